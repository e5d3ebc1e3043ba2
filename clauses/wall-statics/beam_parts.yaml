source: wall-statics

# Each part gets unfactored loads, since its own standard combines them.
clauses:
  parts:
    title: What a wall tells its parts of the building
    summary: A part that combines its own loads needs the country, and the factors on the floors.
    evidence: secondary
    through: first principles
    uses: [wall-statics country, wall-statics head loads]
    inputs:
      floor_combination_factor:
        {title: Combination factor of the floors, symbol: psi_c, unit: "", min: 0.4, max: 1.2}
      floor_long_term_factor:
        {title: Long-term factor of the floors, symbol: psi_l, unit: "", min: 0.4, max: 1}
      floor_earthquake_factor:
        {title: Earthquake combination factor of the floors, symbol: psi_E, unit: "", min: 0, max: 1}
      vertical_acceleration:
        title: Vertical earthquake, as a share of the permanent load
        symbol: a_z
        unit: ""
        min: 0
        max: 0.6
        default: 0
    rules:
      listed_loads_in_means:
        title: Share of the listed loads that the loads per metre hold, on each metre
        symbol: i_mean
        unit: 1/m
        branches: [{when: head_loads_in_means, formula: 1 / L}, {value: 0}]

  lintel parts:
    title: Lintels that are designed as parts
    summary: >-
      A lintel takes its share of each load on the head, and the walling over it, with no arching.
      Sideways it takes the face load on half of its opening, and on the walling over it: half of that
      if the wall's head is held and no opening spans it. Its own weight adds to that of the walling in
      whose place it lies.
    evidence: secondary
    through: first principles
    uses: [wall-statics lintels, wall-statics face load, wall-statics parts,
           wall-statics bond beam weight]
    inputs:
      overall_thickness: {title: Overall thickness, symbol: t_all, unit: mm, above: 0 mm}
      lintel:
        title: Lintel
        field_of: openings
        note: Name a type under "parts".
        part:
          gives:
            country: country
            floor_combination_factor: psi_c
            floor_long_term_factor: psi_l
            floor_earthquake_factor: psi_E
            vertical_acceleration: a_z
            span: l_s
            position: lintel_position
            bearing_length: l_bl
            wall_thickness: t_all
            height_available: h_room
            dead_load: w_lG
            walling_load: w_lw
            imposed_load: w_lQ
            roof_imposed_load: w_lR
            wind_downforce: w_lD
            wind_uplift: w_lU
            sideways_wind: w_lW
            sideways_earthquake: w_lE
            load_start: x_ql1
            load_end: x_ql2
            load_dead: P_lG
            load_imposed: P_lQ
            load_roof_imposed: P_lR
            load_downforce: P_lD
            load_uplift: P_lU
            load_wind: P_lW
            load_earthquake: P_lE
          takes: {u_lin: utilisation, b_lin: breadth, d_lin: depth, g_lin: self_weight}
      lintel_breadth:
        title: Breadth of its lintel
        field_of: openings
        symbol: b_lin
        unit: mm
        above: 0 mm
        from_part: yes
      lintel_utilisation:
        title: Utilisation of its lintel
        field_of: openings
        symbol: u_lin
        unit: ""
        default: 0
        from_part: yes
    rules:
      lintel_position:
        {title: How a lintel lies, choices: {spanning: between its ends}, value: spanning}
      lintel_seat_length:
        title: Length on which the lintel sits
        symbol: l_bl
        unit: mm
        formula: min(l_b, L_near/2, L_far/2)
      lintel_room:
        title: Least height of wall over the opening
        symbol: h_room
        unit: mm
        branches:
          - {when: not topmost_opening, formula: next(s_o by j_o else 0) - h_o}
          - when: raked
            formula: >-
              round(min(H + i_start*x_o, H + i_start*x_e, H_end + i_end*(L - x_o), H_end + i_end*(L - x_e))
              - h_o, 1[mm])
          - formula: round(H - h_o, 1[mm])
        cautions:
          - when: h_room == 0
            text: The opening reaches the head, so its lintel stands above the wall. Leave room for it.
      lintel_dead_load:
        title: Even permanent load on the lintel
        symbol: w_lG
        unit: kN/m
        formula: s_head * max(G_a + G_f - sum(G_ak + G_fk over head_loads)*i_mean, 0)
      lintel_imposed_load:
        title: Even imposed load of floors on the lintel
        symbol: w_lQ
        unit: kN/m
        formula: >-
          s_head * max(Q_a + Q_f - sum(Q_ak + Q_fk over head_loads)*i_mean, 0) + max(w_l - w_e, 0)
        note: The last term is whatever an override of lintel_line_load adds.
      lintel_roof_load:
        title: Even imposed load of the roof on the lintel
        symbol: w_lR
        unit: kN/m
        formula: s_head * max(Q_r - sum(Q_rk over head_loads)*i_mean, 0)
      lintel_downforce:
        title: Even downward wind on the lintel
        symbol: w_lD
        unit: kN/m
        formula: s_head * max(D_g - sum(D_gk over head_loads)*i_mean, 0)
      lintel_wind_uplift:
        title: Even uplift on the lintel
        symbol: w_lU
        unit: kN/m
        formula: s_head * max(U_g - sum(U_gk over head_loads)*i_mean, 0)
      lintel_walling_load:
        title: Weight of walling on the lintel
        symbol: w_lw
        unit: kN/m
        branches:
          - when: g_bx > 0 and not head_loads_in_means
            because: Only a building counts the bond beam among the loads on the head.
            formula: g_w*h_wall + s_head*g_bx
          - formula: g_w * h_wall
      lintel_face_height:
        title: Height of walling whose face load reaches the lintel
        symbol: h_lf
        unit: m
        branches: [{when: head is held and s_head > 0, formula: h_wall / 2}, {formula: h_wall}]
      lintel_sideways_wind:
        title: Wind on the lintel's side
        symbol: w_lW
        unit: kN/m
        branches:
          - when: s_head == 0
            because: The opening above bears on its sill.
            formula: p * (h_lf + (h_o - s_o)/2 + next(h_o - s_o by j_o else 0)/2)
          - formula: p * (h_lf + (h_o - s_o)/2)
      lintel_sideways_earthquake:
        title: Earthquake on the lintel's side
        symbol: w_lE
        unit: kN/m
        formula: a_f * (g_w*h_lf + g_lin)
      lintel_listed_dead:
        {title: Permanent load on the span, symbol: P_lG, unit: kN, formula: r_ql * (G_ak + G_fk)}
      lintel_listed_imposed:
        {title: Load of floors on the span, symbol: P_lQ, unit: kN, formula: r_ql * (Q_ak + Q_fk)}
      lintel_listed_roof_load:
        {title: Imposed load of the roof on the span, symbol: P_lR, unit: kN, formula: r_ql * Q_rk}
      lintel_listed_downforce:
        {title: Downward wind on the span, symbol: P_lD, unit: kN, formula: r_ql * D_gk}
      lintel_listed_uplift:
        {title: Uplift on the span, symbol: P_lU, unit: kN, formula: r_ql * U_gk}
      lintel_listed_wind:
        {title: Overturning by wind on the span, symbol: P_lW, unit: kN, formula: r_ql * P_Wq}
      lintel_listed_earthquake:
        {title: Overturning by earthquake on the span, symbol: P_lE, unit: kN, formula: r_ql * P_Eq}
    checks:
      lintel:
        title: Each lintel, as a part
        demand: u_lin
        capacity: 1
        with_part: lintel
        cautions:
          - when: given(b_lin) and b_lin < t_all/2 and h_room > d_lin
            text: >-
              The lintel is under half as broad as its wall. What holds up the walling on each side of
              it, such as a plate, is not checked.

  bond beam weight:
    title: Weight of a bond beam that is designed as a part
    summary: >-
      The wall's height includes its bond beam. So the beam adds what it weighs beyond the walling in
      whose place it lies. A building puts that on the wall's head, and in its seismic weight.
    evidence: secondary
    through: first principles
    uses: [wall-statics weight, wall-statics face load]
    inputs:
      bond_beam_part_weight:
        {title: Weight of its bond beam, symbol: g_bb, unit: kN/m, default: 0 kN/m, from_part: yes}
      bond_beam_part_depth:
        {title: Depth of its bond beam, symbol: d_bb, unit: mm, default: 0 mm, from_part: yes}
    rules:
      bond_beam_excess_weight:
        title: Weight that the bond beam adds
        symbol: g_bx
        unit: kN/m
        branches:
          - {when: given(g_bb) and head is held, formula: "max(g_bb - g_w*d_bb, 0)"}
          - value: 0

  bond beam parts:
    title: A bond beam that is designed as a part
    summary: >-
      It spans sideways between its supports under the load across the head, and is at the same time
      a chord or a collector of the roof or floor. Between whatever holds it down it takes the uplift
      at its worst place, with no help from the roof's weight. That includes each point load with no
      rod at it, as if it lay in the middle of the longest gap.
    evidence: secondary
    through: first principles
    uses:
      - wall-statics vertical load
      - wall-statics parts
      - wall-statics bond beam weight
      - {clause: wall-statics point loads, take: [rod_at_load_capacity]}
    inputs:
      bond_beam:
        title: Bond beam
        note: Name a type under "parts".
        part:
          gives:
            country: country
            vertical_acceleration: a_z
            span: l_bb
            position: bond_beam_position
            sideways_wind: w_bW
            sideways_earthquake: w_bE
            wind_tension: N_bW
            earthquake_tension: N_bE
            wind_uplift: w_bU
            anchor_spacing: l_bu
          takes: {u_bb: utilisation, g_bb: self_weight, d_bb: depth}
          needed: head_is_held
      bond_beam_utilisation:
        {title: Utilisation of its bond beam, symbol: u_bb, unit: "", default: 0, from_part: yes}
      wind_chord_force:
        title: Tension in the bond beam from wind, as a chord or collector
        symbol: N_bW
        unit: kN
        min: 0 kN
        default: 0 kN
      earthquake_chord_force:
        title: Tension in the bond beam from earthquake, as a chord or collector
        symbol: N_bE
        unit: kN
        min: 0 kN
        default: 0 kN
      tie_spacing:
        title: Greatest spacing of what holds the bond beam down
        symbol: s_bu
        unit: m
        min: 0 m
        max: 100 m
        otherwise:
          branches:
            - when: max(s_rg, s_hg) > 0 or U_g == 0 and sum(U_gk over head_loads) == 0
              formula: max(s_rg, s_hg)
            - refuse: >-
                The wind lifts the bond beam, and nothing says where it is held down. Name the wall's
                rods or head_fixings, or give tie_spacing.
        note: Zero means that it is held down all along. That of any rods or bolts counts, if it is greater.
      rod_gap:
        {title: Greatest span of the head between rods, symbol: s_rg, unit: m, default: 0 m, from_part: yes}
      point_moment_between_rods:
        {title: Moment of point uplift between rods, symbol: M_rq, unit: kN*m, default: 0, from_part: yes}
    rules:
      bond_beam_uplift_span:
        {title: Span of the bond beam under uplift, symbol: l_bu, unit: m, formula: "max(s_bu, s_rg, s_hg)"}
      head_is_held:
        title: The head is held
        yes_no: yes
        branches: [{when: head is held, value: yes}, {value: no}]
      bond_beam_position: {title: How a bond beam lies, choices: {on_wall: on the wall}, value: on_wall}
      bond_beam_wind:
        title: Wind across the head
        symbol: w_bW
        unit: kN/m
        formula: p * (H_top + h_ov) / 2
        still_takes: [p]
      bond_beam_earthquake:
        title: Earthquake across the head
        symbol: w_bE
        unit: kN/m
        formula: max(a_h, a_f) * ((g_w*H_top + g_ov)/2 + g_bx)
        still_takes: [a_f, a_h]
      point_load_place:
        {title: Distance to the load, symbol: x_pU, unit: m, formula: before(x_qs over head_loads else 0)}
      bond_beam_point_uplift:
        title: Even uplift that stands for the point loads
        symbol: w_bP
        unit: kN/m
        note: >-
          A load counts in full at its own place, and for nothing one gap away. One on an
          overhang may bend the beam more.
        branches:
          - when: l_bu > 0 and sum(U_gk over head_loads where at_a_point) > 0
            formula: >-
              max(2/l_bu * max(sum(U_gk * max(1 - abs(x_qs - x_pU)/l_bu, 0)
              over head_loads where at_a_point and T_rq == 0) over stretches), 8*M_rq / l_bu^2)
          - value: 0
      bond_beam_uplift:
        title: Uplift on the head, at its worst place
        symbol: w_bU
        unit: kN/m
        branches:
          - when: uneven
            formula: >-
              max(U_g - sum(U_gk over head_loads)*i_mean, 0)
              + max(sum(U_gk*i_q1 over head_loads where not at_a_point) over stretches) + w_bP
          - formula: U_g
    checks:
      bond_beam_part:
        title: The bond beam, as a part
        demand: u_bb
        capacity: 1
        with_part: bond_beam
        when: head_is_held
        otherwise: A free head has no bond beam.
        cautions:
          - when: not head_loads_in_means and g_bx > G_a + G_f
            text: The bond beam adds more weight than dead_load_above holds. Count it there.
