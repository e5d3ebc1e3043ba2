source: building-statics

clauses:
  diaphragm:
    title: Shear in the roof and floors
    summary: >-
      A line of bracing takes the design shears of its walls evenly from the roof or floor, along all
      the length for which that meets the line. Where one side meets it for less, as a wing does, that
      side brings its share by span. The whole of a storey's shear is taken to pass through the floor
      at its head, and again through any at its foot.
    evidence: secondary
    through: first principles
    uses: [building-statics sharing]
    inputs:
      roof_shear_rating:
        title: Rated shear of the roof, in its own plane
        symbol: v_rr
        <<: &rating
          unit: kN/m
          other_unit: lbf/ft
          min: 0 kN/m
          max: 2000 kN/m
          strength: yes
          note: >-
            A design strength, with its reduction factor, of the weakest of them and of their fixings
            to the bond beams. It is set against wind and earthquake at their ultimate level.
      floor_shear_rating:
        {<<: *rating, title: "Rated shear of the floors, in their own plane", symbol: v_fr}
    rules:
      line_length:
        {title: Length of roof or floor along it, symbol: L_ln, unit: m, measured: bracing}
      short_side_length:
        {title: That length on its shorter side, symbol: L_sd, unit: m, measured: bracing}
      short_side_share:
        {title: "That side's share, by span", symbol: r_sd, unit: "", measured: bracing}
      sheared_length:
        title: Length that brings the line its shear
        symbol: L_sh
        unit: m
        branches: [{when: r_sd * L_ln > L_sd, formula: L_sd / r_sd}, {formula: L_ln}]
      line_wind_flow:
        title: Shear per metre along the line, from wind
        symbol: v_Wl
        unit: kN/m
        formula: sum(V_Ww over line_walls per line) / L_sh
      line_earthquake_flow:
        title: Shear per metre along the line, from earthquake
        symbol: v_El
        unit: kN/m
        formula: sum(V_Es over line_walls per line) / L_sh
      line_shear_flow:
        title: Shear per metre along the line
        symbol: v_ln
        unit: kN/m
        formula: max(v_Wl, v_El)
      diaphragm_shear:
        title: Shear per metre in the roof or floor along the wall
        symbol: v_dw
        unit: kN/m
        other_unit: lbf/ft
        formula: max(max(v_Wl, v_El) over line_walls per wall else 0)
        note: It is at the ultimate level. A wall that does not brace takes none.
      storey_is_roofed:
        title: A roof bears on the storey
        yes_no: yes
        branches:
          - {when: count(G_ld over loads per storey where is_roof) > 0, value: yes}
          - value: no
      floor_shear_flow:
        title: Shear per metre in the floor, along the line
        symbol: v_lf
        unit: kN/m
        other_unit: lbf/ft
        branches: [{when: has_floor, formula: v_ln}, {value: 0}]
    checks:
      roof_diaphragm:
        title: Shear in the roof, along each line of bracing
        demand: v_ln
        capacity: v_rr
        with_input: v_rr
        when: given(v_rr) and storey_is_roofed
        otherwise: It is made where a roof bears, once roof_shear_rating is given.
        left_to_design: Roof diaphragm
      floor_diaphragm:
        title: Shear in the floors, along each line of bracing
        demand: v_lf
        capacity: v_fr
        with_input: v_fr
        when: given(v_fr) and has_floor
        otherwise: It is made for a building with an upper floor, once floor_shear_rating is given.
        left_to_design: Floor diaphragm

  collectors:
    title: The bond beam of each wall, as a chord or a collector
    summary: >-
      An outer wall, and any bracing in line with one, is a chord under the load across it. Along a
      line of bracing, the bond beam collects the shear from beyond its walls and from over their
      openings. It is taken to carry, at one place, all that the piers take beyond what reaches their
      own lengths. Where a line runs on past its walls, a tie must run on with it.
    evidence: secondary
    through: first principles
    uses: [building-statics chords, building-statics diaphragm]
    rules:
      storey_chord_force:
        title: Tension in the storey's chords
        symbol: N_cs
        unit: kN
        formula: >-
          max(F_c/B_d * max(max(B_d, 2*b_ov)^2 / (8*D_d), b_cv^2 / (2*D_cv))
          over lines per storey where loaded else 0)
      outer_walls_in_line:
        title: Outer walls in the line
        symbol: n_ol
        unit: ""
        formula: count(s over line_walls per line where external)
      wall_chord_tension:
        title: Tension in the wall's bond beam, as a chord
        symbol: N_cw
        unit: kN
        branches:
          - when: u_c < 0.72 and (external or max(n_ol over line_walls per wall else 0) > 0)
            because: It lies more across the load than along it.
            formula: N_cs / sqrt(1 - u_c^2)
          - value: 0
      pier_part_of_wall:
        title: The pier's share of its wall's shear
        symbol: r_pw
        unit: ""
        formula: k_pr / sum(k_pr per wall)
      least_wind_flow:
        title: Wind shear that reaches each metre of the wall
        symbol: v_Wp
        unit: kN/m
        formula: min(v_Wl * L_sh / L_ln over line_walls per wall else 0)
      least_earthquake_flow:
        title: Earthquake shear that reaches each metre of the wall
        symbol: v_Ep
        unit: kN/m
        formula: min(v_El * L_sh / L_ln over line_walls per wall else 0)
      collected_wind:
        title: Wind shear that the wall's piers draw from beyond their own lengths
        symbol: C_Ww
        unit: kN
        formula: sum(max(r_pw*V_Ww - v_Wp*L_pr, 0) per wall)
      collected_earthquake:
        title: Earthquake shear that the wall's piers draw from beyond their own lengths
        symbol: C_Ew
        unit: kN
        formula: sum(max(r_pw*V_Es - v_Ep*L_pr, 0) per wall)
      line_wind_collector:
        title: Force in the line's collector, from wind
        symbol: C_Wl
        unit: kN
        formula: sum(C_Ww over line_walls per line)
      line_earthquake_collector:
        title: Force in the line's collector, from earthquake
        symbol: C_El
        unit: kN
        formula: sum(C_Ew over line_walls per line)
      collector_force:
        title: Force in the wall's bond beam, as a collector
        symbol: N_cl
        unit: kN
        formula: max(max(C_Wl, C_El) over line_walls per wall else 0)
        note: It is at the ultimate level, with no overstrength.
      wind_chord_force:
        title: Tension in the wall's bond beam from wind, as a chord or collector
        symbol: N_bW
        unit: kN
        formula: max(max(N_cw over cases where wind), max(C_Wl over line_walls per wall else 0))
      earthquake_chord_force:
        title: Tension in the wall's bond beam from earthquake, as a chord or collector
        symbol: N_bE
        unit: kN
        formula: max(max(N_cw over cases where not wind), max(C_El over line_walls per wall else 0))
