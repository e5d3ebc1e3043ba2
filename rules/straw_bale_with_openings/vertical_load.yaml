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
    branches:
      - when: G_f + Q_f > 0 and r_far > 0
        because: The floor on the other side offsets the nearer one by its weight alone.
        formula: ((1 - r_far)*n_off - r_far*k_G*G_f) * e_f / (t_c + t_s)
      - when: G_f + Q_f > 0
        formula: n_off * e_f / (t_c + t_s)
      - {because: No floor bears on the wall., value: 0}
  pier_head_load:
    title: Load on the pier's head, as if both skins were loaded like the nearer
    symbol: P
    unit: lbf/ft
    cite: mechanics
    note: It includes the walling over the openings, and any moment from upper walls.
    branches:
      - when: bearing
        formula: >-
          (N_max - k_G*g_w*L_p*H + 2*n_e*b_t) / L_p + 6 * M_pa / L_p^2
      - {because: Nothing bears on the wall., value: 0}
  bearing:
    title: Something bears on the wall
    symbol: bearing
    yes_no: yes
    cite: mechanics
    branches:
      - {when: max(n_max over combinations) > 0, value: yes}
      - {value: no}
  pier_axial_load:
    title: Vertical load at the foot of the pier
    symbol: N
    unit: lbf/ft
    formula: N_max / L_p
    cite: mechanics
  toe_skin_load:
    title: Vertical load on the nearer skin, at the toe
    symbol: N_s
    unit: lbf/ft
    formula: n_t / 2 + n_e * b_t / L_p
    cite: king-2006 note 2
  lintel_bearing_load:
    title: Load under the end of the lintel
    symbol: n_l
    unit: lbf/ft
    cite: mechanics
    formula: (R_l + max(n_e over combinations) * l_s) / l_a
    note: The floor's offset is added at its greatest.

checks:
  lintel_bearing:
    title: Bearing under each lintel
    demand: n_l
    capacity: n_a
    when: bearing
    otherwise: Nothing bears on the wall.
    answers: [n_max]
    cite: mechanics
