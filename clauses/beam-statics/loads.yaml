source: beam-statics
title: Statics of a simply supported beam
short: Statics
authors: The wallcalc project
edition: "1"
note: Equilibrium and elastic deflection. It is no standard, and belongs to no country or material.

# The inputs of this clause are all that a wall or a building may give to a beam. The beam's own
# system supplies self_weight, and design_method with the choices limit_states, strength and allowable.
clauses:
  loads:
    title: Loads on a beam
    summary: >-
      The loads are unfactored, and the beam's own standard combines them. Some are spread evenly
      along the span, and others are listed, each over a length or at a point. The greatest load has
      the wind pressing down. The least has it lifting, and no imposed load.
    evidence: secondary
    through: first principles
    uses:
      - clause: as-nzs1170.0-2002 4.2.1, 4.2.2
        bind: {floor_imposed_load: imposed_load, imposed_load_above: imposed_load}
      - asce7 2.4 for parts
    inputs:
      span:
        title: Span
        symbol: L
        unit: m
        min: 0.05 m
        max: 100 m
        note: Between the middles of its bearings. On several posts, it is the longest span.
      position:
        title: How it lies
        choices:
          spanning: spanning between its ends
          on_wall: lying on a wall, and spanning sideways
          upright: upright, as a post
        default: spanning
      self_weight: {title: Its own weight, symbol: g_s, unit: kN/m, min: 0 kN/m}
      dead_load:
        <<: &line_load {unit: kN/m, min: 0 kN/m, max: 5000 kN/m, default: 0 kN/m, load: yes}
        title: Permanent load, besides its own weight
        symbol: w_G
      walling_load:
        <<: *line_load
        title: Weight of walling on it
        symbol: w_wl
        note: It is a permanent load that does not hold the beam down against uplift.
      imposed_load: {<<: *line_load, title: Imposed load of floors, symbol: w_Q}
      roof_imposed_load: {<<: *line_load, title: Imposed load of the roof, symbol: w_R}
      wind_downforce: {<<: *line_load, title: Downward load of the wind, symbol: w_D}
      wind_uplift: {<<: *line_load, title: Uplift of the wind, symbol: w_U}
      earthquake_load: {<<: *line_load, title: "Earthquake, up or down", symbol: w_E}
      sideways_wind: {<<: *line_load, title: "Wind, sideways", symbol: w_yW}
      sideways_earthquake: {<<: *line_load, title: "Earthquake, sideways", symbol: w_yE}
      wind_tension:
        <<: &force {unit: kN, min: 0 kN, max: 50000 kN, default: 0 kN, load: yes}
        title: Tension from wind
        symbol: N_W
      earthquake_tension: {<<: *force, title: Tension from earthquake, symbol: N_E}
      anchor_spacing:
        title: Spacing of what holds it down on its wall
        symbol: s_an
        unit: m
        min: 0 m
        max: 100 m
        default: 0 m
        note: For a beam that lies on a wall. Zero means that it is held down all along.
    lists:
      spans:
        title: Span
        optional: yes
        note: For a beam on several posts, or one that overhangs. They stand in order along it.
        fields:
          span_length:
            title: Length of the span
            key: length
            symbol: l_sp
            unit: m
            min: 0.001 m
            max: 100 m
            valid:
              - when: l_sp <= L + 0.1[mm]
                message: This is longer than the beam's span. Give the longest as its span.
              - when: max(l_sp over spans) >= L - 0.1[mm]
                message: None of these is as long as the beam's span. Correct them, or remove them.
              - when: position is spanning
                message: Only a beam that spans between bearings has several spans. Remove them.
          overhang_before:
            <<: &overhang {unit: m, min: 0 m, max: 30 m, default: 0 m}
            title: Overhang before it
            symbol: c_sp1
            valid:
              - when: c_sp1 == 0 or c_sp1 <= l_sp/3 and previous(l_sp else 0) == 0
                message: Only the first span may have this, of at most a third of its length.
          overhang_after:
            <<: *overhang
            title: Overhang after it
            symbol: c_sp2
            valid:
              - when: c_sp2 == 0 or c_sp2 <= l_sp/3 and next(l_sp else 0) == 0
                message: Only the last span may have this, of at most a third of its length.
      loads:
        title: Load
        optional: yes
        fields:
          load_start:
            {title: Distance to its start, key: from, symbol: x_qs, unit: m, min: 0 m, max: 100 m}
          load_end:
            title: Distance to its end
            key: to
            symbol: x_qe
            unit: m
            min: 0 m
            max: 100 m
            otherwise: x_qs
            note: Left out, the load is at a point.
            valid:
              - when: x_qs <= x_qe <= L_all + 0.1[mm]
                message: This load runs backwards, or beyond the span. Correct its from or to.
              - when: position is spanning
                message: Only a beam that spans between its ends takes listed loads. Remove them.
          load_dead: {<<: *force, title: Permanent load, key: dead, symbol: P_G}
          load_imposed: {<<: *force, title: Imposed load of floors, key: imposed, symbol: P_Q}
          load_roof_imposed:
            {<<: *force, title: Imposed load of the roof, key: roof_imposed, symbol: P_R}
          load_downforce: {<<: *force, title: Downward load of the wind, key: downforce, symbol: P_D}
          load_uplift: {<<: *force, title: Uplift of the wind, key: uplift, symbol: P_U}
          load_wind: {<<: *force, title: "Wind, up or down", key: wind, symbol: P_W}
          load_earthquake: {<<: *force, title: "Earthquake, up or down", key: earthquake, symbol: P_E}
    rules:
      by_allowable_stress:
        title: The loads are combined for allowable stress
        yes_no: yes
        branches: [{when: design_method is allowable, value: yes}, {value: no}]
      in_spans:
        title: Its spans are listed
        yes_no: yes
        branches: [{when: count(l_sp over spans) > 0, value: yes}, {value: no}]
      whole_length:
        title: Whole length of the beam
        symbol: L_all
        unit: m
        branches: [{when: in_spans, formula: sum(c_sp1 + l_sp + c_sp2)}, {formula: L}]
      uneven:
        title: Loads or spans are listed
        yes_no: yes
        branches: [{when: count(x_qs over loads) > 0 or in_spans, value: yes}, {value: no}]
      listed_floor_load:
        title: Imposed load of floors among the listed loads
        symbol: Q_list
        unit: kN
        formula: sum(P_Q over loads)
      permanent_load:
        title: Even permanent load, with its own weight
        symbol: w_Gs
        unit: kN/m
        branches:
          - {when: position is upright, because: Its weight runs along it., formula: w_G}
          - formula: w_G + g_s
      greatest_even_load:
        title: Even load at its greatest
        symbol: w_max
        unit: kN/m
        formula: k_G*(w_Gs + w_wl) + k_Q*w_Q + k_R*w_R + k_W*w_D + k_E*w_E
      least_even_load:
        title: Even load at its least
        symbol: w_min
        unit: kN/m
        formula: k_G*w_Gs - k_W*w_U - k_E*w_E
      greatest_force:
        title: Listed load at its greatest
        symbol: P_max
        unit: kN
        formula: k_G*P_G + k_Q*P_Q + k_R*P_R + k_W*(P_D + P_W) + k_E*P_E
      least_force:
        title: Listed load at its least
        symbol: P_min
        unit: kN
        formula: k_G*P_G - k_W*(P_U + P_W) - k_E*P_E
      at_a_point:
        title: The load is at a point
        yes_no: yes
        branches: [{when: "x_qe - x_qs < 1[mm]", value: yes}, {value: no}]
      load_near_edge:
        title: Distance to the near edge of the load
        symbol: x_q1
        unit: m
        branches:
          - when: at_a_point
            because: A point is given a width of 0.2 mm, so that one formula serves every load.
            formula: max(min(x_qs, L_all) - 0.1[mm], 0)
          - formula: x_qs
      load_far_edge:
        title: Distance to the far edge of the load
        symbol: x_q2
        unit: m
        branches:
          - {when: at_a_point, formula: "min(x_qe + 0.1[mm], L_all)"}
          - formula: min(x_qe, L_all)
