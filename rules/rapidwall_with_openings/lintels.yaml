system: rapidwall_with_openings
chapter: Lintels

inputs:
  # These two serve a wall that stands alone. A building lists the loads where they lie.
  open_width_above:
    title: Width of the openings above, if they repeat this wall's
    symbol: b_oa
    unit: m
    min: 0 m
    default: 0 m
  roof_width: {title: Width of roof carried, symbol: b_r, unit: m, min: 0 m, default: 0 m}

rules:
  open_width:
    title: Width of all the openings
    symbol: b_op
    unit: m
    formula: sum(b_o over openings)
    cite: mechanics
  lintel_line_load:
    title: Greatest load on the lintel
    symbol: w_l
    unit: kN/m
    cite: rapidwall-guidelines section 10
    branches:
      - when: not (uneven or head_loads_in_means) and openings_line_up and b_oa >= b_op and b_r == 0
        because: >-
          The openings above repeat these, so the walls above load the piers. The lintel carries its
          floor, and a storey's height of walling for itself and the sill above.
        formula: max(k_G*(G_f + g_w*H_bay) + k_Q*Q_f over combinations)
        cautions:
          - >-
            The lintels take no load from the piers above, since openings_line_up is yes. Confirm
            each jamb on the elevations.
      - because: The lintel carries all that is above it, with no arching.
        formula: w_all
  lintel_depth:
    title: Depth of the panel over the opening
    symbol: D_l
    unit: mm
    branches:
      - {when: not topmost_opening, formula: next(s_o by j_o else 0) - h_o}
      - when: raked
        because: It is taken at the lower jamb.
        formula: >-
          min(H + i_start*x_o, H + i_start*x_e, H_end + i_end*(L - x_o), H_end + i_end*(L - x_e)) - h_o
      - formula: H - h_o
    cite: rapidwall-guidelines section 10
    valid:
      - when: D_l >= 150[mm]
        message: >-
          Under 150 mm of panel is left over this opening. Lower its head, or design a lintel and
          give lintel_moment_capacity and lintel_shear_capacity.
  lintel_moment_resistance:
    title: Design moment capacity that is counted
    symbol: M_lr
    unit: kN*m
    cite: rapidwall-guidelines section 10
    branches:
      - when: given(M_lc)
        formula: M_lc
        cautions: [The lintels' moment capacity is the engineer's own, and replaces that of section 10.]
      - formula: φM_uo
        cautions:
          - when: fill is not concrete and D_l > min(D_l over openings)
            text: One reading serves every lintel of the wall. Take it for the shallowest.
  lintel_shear_resistance:
    title: Design shear capacity that is counted
    symbol: V_lr
    unit: kN
    cite: rapidwall-guidelines section 10
    branches:
      - when: given(V_lc)
        formula: V_lc
        cautions: [The lintels' shear capacity is the engineer's own, and replaces that of section 10.]
      - when: fill is not concrete and sum(r_ql over head_loads where at_a_point) > 0
        refuse: >-
          A point load bears on this lintel, and the guidelines give no shear strength for an unfilled
          one. Design a lintel, and give lintel_shear_capacity.
      - when: D_l > 0
        because: The panel over the opening is the lintel.
        formula: φV_l
  lintel_uplift_resistance:
    title: Design moment capacity that is counted, upward
    symbol: M_ur
    unit: kN*m
    cite: rapidwall-guidelines section 10
    branches:
      - when: given(M_uc)
        formula: M_uc
      - when: M_u == 0
        because: Nothing lifts the lintel.
        value: 0 kN*m
      - refuse: >-
          The roof lifts this lintel, and the guidelines give no capacity for that. Give
          lintel_uplift_capacity, or say under carried_by what takes wind_uplift.
  shorter_pier:
    title: Length of the shorter pier beside the opening
    symbol: L_n
    unit: m
    formula: min(L_near, L_far)
    cite: mechanics
  available_bearing:
    title: Length of pier that takes the lintel's reaction
    symbol: l_a
    unit: mm
    cite: mechanics
    branches:
      - {when: given(l_b), formula: "min(l_b, L_n / 2)"}
      - {formula: "min(L_n / 2, b_o)"}
  direct_pier_load:
    title: Greatest load per metre that lies on the pier itself
    symbol: n_pd
    unit: kN/m
    cite: mechanics
    branches:
      - when: uneven
        formula: max(w_gt + n_pg - (N_hg - sum(P_max*r_qd over head_loads)) / L_p over combinations)
      - formula: max(n_max over combinations)

checks:
  lintel_bending:
    title: Bending of each lintel
    demand: M_l
    capacity: M_lr
    cite: rapidwall-guidelines section 10
    relieved_by:
      G_aq: Where the means include the listed loads, more of one here leaves less elsewhere.
  lintel_shear:
    title: Shear in each lintel
    demand: V_l
    capacity: V_lr
    when: >-
      fill is concrete or given(V_lc) or max(D_l, h_wall) / l_s >= 0.5
      or sum(r_ql over head_loads where at_a_point) > 0
    otherwise: Section 10.1 waives shear for an unfilled lintel less than half as deep as its span.
    note: The waiver is not taken under a point load, which can shear a lintel that it hardly bends.
    cite: rapidwall-guidelines 10.2.2
    relieved_by: &steadied
      G_ak: Weight offsets the uplift.
      G_fk: Weight offsets the uplift.
  lintel_uplift:
    title: Bending of each lintel under uplift
    demand: M_u
    capacity: M_ur
    cite: mechanics
    relieved_by: *steadied
  lintel_bearing:
    title: Load on the jamb under each lintel
    demand: max(n_pd over piers where x_pe == x_b1 or x_p == x_b2) + R_l / l_a
    capacity: φR
    cite: rapidwall-guidelines section 11
    note: Holding the jamb to the wall's axial capacity is a judgement with no source.
