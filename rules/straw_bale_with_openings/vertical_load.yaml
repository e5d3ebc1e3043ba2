system: straw_bale_with_openings
chapter: Vertical load

inputs:
  floor_offset:
    title: Offset of the floor's load from the centre line
    symbol: e_f
    unit: in
    min: 0 in
    otherwise: (t_c + t_s) / 2
    cite: mechanics
    note: Unless it is given, the whole floor bears on one skin.
    valid:
      - when: e_f <= t_o / 2
        message: A floor that hangs from the face of the wall is outside these rules. Bear it on top.

rules:
  offset_load:
    title: Load that the floor's offset moves to the nearer skin
    symbol: n_e
    unit: lbf/ft
    cite: king-2006 note 2
    note: Of the loads that are given per metre.
    branches:
      - when: G_f + Q_f > 0 and r_far > 0
        because: The floor on the other side offsets the nearer one by its weight alone.
        formula: ((1 - r_far)*n_off - r_far*k_G*G_f) * e_f / (t_c + t_s)
      - when: G_f + Q_f > 0
        formula: n_off * e_f / (t_c + t_s)
      - {because: No floor bears on the wall., value: 0}
  pier_skin_shift:
    title: Load that the offsets move to the pier's nearer skin
    symbol: n_ep
    unit: lbf/ft
    cite: king-2006 note 2
    branches:
      - {when: uneven or e_up > 0, formula: (m_F + m_up) / (t_c + t_s)}
      - formula: n_e * b_t / L_p
  pier_head_load:
    title: Load on the pier's head, as if both skins were loaded like the nearer
    symbol: P
    unit: lbf/ft
    cite: mechanics
    note: It includes the walling over the openings, and any moment from upper walls.
    branches:
      - when: bearing
        formula: >-
          n_pg + k_G*(W_p/L_p - g_w*H_pm) + 2*n_ep + 6 * M_pa / L_p^2
      - {because: Nothing bears on the wall., value: 0}
  bearing:
    title: Something bears on the wall
    symbol: bearing
    yes_no: yes
    cite: mechanics
    branches:
      - {when: max(N_hg over piers and combinations) > 0, value: yes}
      - {value: no}
  pier_axial_load:
    title: Vertical load at the foot of the pier
    symbol: N
    unit: lbf/ft
    formula: n_pg + (N_max - N_hg) / L_p
    cite: mechanics
  toe_skin_load:
    title: Vertical load on the nearer skin, at the toe
    symbol: N_s
    unit: lbf/ft
    formula: n_t / 2 + n_ep
    cite: king-2006 note 2
  listed_skin_shift:
    title: Part of the listed load that the floor's offset moves to the nearer skin
    symbol: P_e
    unit: lbf
    cite: king-2006 note 2
    branches:
      - {when: floor_bears, formula: ((1 - r_far)*P_off - r_far*k_G*G_fk) * e_f / (t_c + t_s)}
      - {because: No floor bears on the wall., value: 0}
  even_skin_shift:
    title: The same, of the load that is spread evenly
    symbol: n_ee
    unit: lbf/ft
    cite: mechanics
    branches:
      - {when: head_loads_in_means, formula: n_e - sum(P_e over head_loads) / L}
      - formula: n_e
  lintel_skin_shift:
    title: Part of the lintel's reaction that the offsets move to the nearer skin
    symbol: R_e
    unit: lbf
    cite: mechanics
    formula: >-
      max(s_head*n_ee*l_s/2 + max(sum(P_e*r_ql1 over head_loads), sum(P_e*r_ql2 over head_loads))
      over combinations) + R_l * e_up / (t_c + t_s)
  head_bearing_capacity:
    title: Allowable load on the head, per length of a bearing
    symbol: n_pt
    unit: lbf/ft
    formula: n_a
    cite: mechanics
  lintel_bearing_load:
    title: Load under the end of the lintel
    symbol: n_l
    unit: lbf/ft
    cite: mechanics
    formula: (R_l + 2*R_e) / l_a
    note: The floor's offset is added at its greatest.
    cautions:
      - when: given(b_lin) and b_lin < t_o
        text: The lintel is narrower than the wall. Seat it on a plate that reaches both skins.

checks:
  lintel_bearing:
    title: Bearing under each lintel
    demand: n_l
    capacity: n_a
    when: bearing
    otherwise: Nothing bears on the wall.
    answers: [n_max]
    cite: mechanics
    relieved_by:
      Q_fq: &moved Where the means include the listed loads, more of one here leaves less elsewhere.
      G_fq: *moved
      G_aq: *moved
