source: footing-statics
title: Statics of a footing under a wall
short: Statics
authors: The wallcalc project
edition: "1"
note: Equilibrium, with an even pressure on part of the ground. It is no standard.

clauses:
  loads:
    title: A footing, and the loads on it
    summary: >-
      The loads are unfactored, and act at the top of the footing. They come down the wall's piers.
      Each pier has its own length of footing, which runs to the middle of the opening on each side,
      or to the footing's end. A moment along the wall is about the pier's middle, and is positive
      if the load lies towards the wall's end.
    evidence: secondary
    through: first principles
    uses:
      - clause: as-nzs1170.0-2002 4.2.1, 4.2.2
        bind: {floor_imposed_load: imposed_load, imposed_load_above: imposed_load}
    inputs:
      kind:
        title: Kind of footing
        choices: {strip: a strip, edge_beam: a beam that is cast and tied with a slab}
        spellings: {strip: [strip footing], edge_beam: [slab, slab edge, slab beam]}
        default: strip
      width: {title: Width, symbol: B, unit: mm, min: 100 mm, max: 5 m}
      depth: {title: Overall depth, symbol: D, unit: mm, min: 100 mm, max: 3 m}
      wall_length: {title: Length of the wall, symbol: L, unit: m, min: 0.1 m, max: 200 m}
      length:
        title: Length of the footing
        symbol: L_ft
        unit: m
        min: 0.1 m
        max: 200 m
        otherwise: L
        note: It runs equally far beyond each end of the wall.
        valid:
          - when: L_ft >= L
            message: The footing is shorter than its wall. Correct its length.
      wall_thickness: {title: Thickness of the wall, symbol: t, unit: mm, min: 30 mm, max: 5 m}
      edge_distance:
        title: Distance from the wall's face to the footing's edge
        symbol: c_e
        unit: mm
        min: 0 mm
        max: 5 m
        otherwise:
          branches:
            - {when: kind is strip, because: The wall is centred on it., formula: "max(B - t, 0) / 2"}
            - refuse: >-
                An edge beam is seldom centred under its wall. Give edge_distance, which is 0 mm
                where they are flush.
      load_offset:
        title: Offset of the loads on the wall's head from its centre line
        symbol: e_h
        unit: mm
        min: 0 mm
        max: 1000 mm
        default: 0 mm
      unit_weight:
        title: Unit weight of the concrete
        symbol: gamma_c
        unit: kN/m^3
        min: 21 kN/m^3
        max: 26 kN/m^3
        default: 23.5 kN/m^3
      added_weight:
        title: Weight of slab, stem wall or soil on the footing
        symbol: g_x
        unit: kN/m
        min: 0 kN/m
        max: 100 kN/m
        default: 0 kN/m
        note: It loads the ground and steadies the footing, so give only what would lift with it.
        cautions:
          - when: g_x > gamma_c * B * D
            text: The added_weight exceeds the footing's own, and steadies it. Confirm it.
      dead_load:
        <<: &line_load {unit: kN/m, min: 0 kN/m, max: 5000 kN/m, default: 0 kN/m, load: yes}
        title: Permanent load along each pier, with its weight
        symbol: w_G
      imposed_load: {<<: *line_load, title: Imposed load of floors along each pier, symbol: w_Q}
      roof_imposed_load: {<<: *line_load, title: Imposed load of the roof along each pier, symbol: w_R}
      wind_uplift: {<<: *line_load, title: Uplift of the wind along each pier, symbol: w_U}
      sideways_wind: {<<: *line_load, title: Wind across the footing, symbol: r_W}
      sideways_earthquake: {<<: *line_load, title: Earthquake across the footing, symbol: r_E}
      sideways_wind_moment:
        <<: &line_moment {unit: kN*m/m, min: 0, max: 5000 kN*m/m, default: 0, load: yes}
        title: Moment of the wind across the footing
        symbol: m_W
      sideways_earthquake_moment:
        {<<: *line_moment, title: Moment of the earthquake across the footing, symbol: m_E}
      acceleration:
        title: Earthquake force on the footing itself, over its weight
        symbol: a_f
        unit: ""
        min: 0
        max: 10
        default: 0
        load: yes
    lists:
      piers:
        title: Pier
        default: Wall
        only: pier_stands
        fields:
          pier_start:
            {title: Distance to it, key: at, symbol: x_p, unit: m, min: 0 m, max: 200 m, default: 0 m}
          pier_end:
            title: Distance to its far end
            key: to
            symbol: x_pe
            unit: m
            min: 0 m
            max: 200 m
            otherwise: L
          pier_stands: {title: It stands, key: stands, yes_no: yes, default: yes}
          pier_dead:
            <<: &force {unit: kN, min: 0 kN, max: 500000 kN, default: 0 kN, load: yes}
            title: Permanent load, with its weight
            key: dead
            symbol: P_G
          pier_dead_moment:
            <<: &moment {unit: kN*m, default: 0 kN*m}
            title: Moment of the permanent load
            key: dead_moment
            symbol: M_G
          pier_steadying_dead:
            title: Permanent load that steadies it
            key: steadying_dead
            symbol: P_S
            unit: kN
            min: 0 kN
            otherwise: P_G
            valid:
              - when: P_S <= P_G + 0.001[kN]
                message: More steadies this pier than its whole permanent load. Correct steadying_dead.
          pier_steadying_moment:
            title: Moment of the load that steadies it
            key: steadying_moment
            symbol: M_S
            unit: kN*m
            otherwise: M_G
          pier_walling:
            title: Walling, of the permanent load
            key: walling
            symbol: P_wl
            unit: kN
            min: 0 kN
            default: 0 kN
          pier_imposed: {<<: *force, title: Imposed load of floors, key: imposed, symbol: P_Q}
          pier_imposed_moment:
            {<<: *moment, title: Moment of the floors' load, key: imposed_moment, symbol: M_Q}
          pier_roof_imposed:
            {<<: *force, title: Imposed load of the roof, key: roof_imposed, symbol: P_R}
          pier_roof_moment:
            {<<: *moment, title: Moment of the roof's imposed load, key: roof_moment, symbol: M_R}
          pier_downforce: {<<: *force, title: Downward load of the wind, key: downforce, symbol: P_D}
          pier_downforce_moment:
            {<<: *moment, title: Moment of the downward wind, key: downforce_moment, symbol: M_D}
          pier_uplift: {<<: *force, title: Uplift of the wind, key: uplift, symbol: P_U}
          pier_uplift_moment:
            {<<: *moment, title: Moment of the uplift, key: uplift_moment, symbol: M_U}
          pier_earthquake: {<<: *force, title: "Earthquake, up or down", key: earthquake, symbol: P_E}
          pier_earthquake_moment:
            {<<: *moment, title: Moment of that earthquake, key: earthquake_moment, symbol: M_E}
          pier_wind_shear: {<<: *force, title: Wind shear along it, key: wind_shear, symbol: V_W}
          pier_earthquake_shear:
            {<<: *force, title: Earthquake shear along it, key: earthquake_shear, symbol: V_E}
          pier_wind_overturning:
            <<: &overturning {unit: kN*m, min: 0 kN*m, default: 0 kN*m, load: yes}
            title: Overturning by wind
            key: wind_overturning
            symbol: O_W
          pier_earthquake_overturning:
            {<<: *overturning, title: Overturning by earthquake, key: earthquake_overturning, symbol: O_E}
          pier_heaped_dead:
            <<: *line_load
            title: Permanent load over its mean, where that is heaped
            key: heaped_dead
            symbol: h_G
          pier_heaped_imposed:
            {<<: *line_load, title: Load of floors over its mean, key: heaped_imposed, symbol: h_Q}
          pier_heaped_roof:
            {<<: *line_load, title: Load of the roof over its mean, key: heaped_roof, symbol: h_R}
          pier_heaped_downforce:
            {<<: *line_load, title: Downward wind over its mean, key: heaped_downforce, symbol: h_D}
      senses:
        title: Case
        fields:
          is_greatest: {title: The vertical load is at its greatest, key: greatest, yes_no: yes}
          push: {title: Direction of the shear, key: push, symbol: i_V, unit: ""}
        items:
          "Greatest load, pushed to the end": {greatest: yes, push: 1}
          "Greatest load, pushed to the start": {greatest: yes, push: -1}
          "Least load, pushed to the end": {greatest: no, push: 1}
          "Least load, pushed to the start": {greatest: no, push: -1}
    rules:
      self_weight:
        {title: Weight of the footing, symbol: g_s, unit: kN/m, formula: gamma_c * B * D, lightest: yes}
      weight: {title: Weight with what lies on it, symbol: g_ft, unit: kN/m, formula: g_s + g_x}
      wall_offset:
        title: Offset of the wall from the footing's centre line
        symbol: e_w
        unit: mm
        formula: abs(max(B - t, 0)/2 - c_e)
      overrun: {title: Length beyond each end of the wall, symbol: a_o, unit: m, formula: (L_ft - L) / 2}
      listed_floor_load:
        title: Imposed load of floors that the piers list
        symbol: Q_list
        unit: kN
        formula: sum(P_Q + h_Q*L_p over piers)
      standing_mark:
        title: One if the pier stands
        symbol: i_p
        unit: ""
        branches: [{when: pier_stands, value: 1}, {value: 0}]
      earlier_pier_end:
        title: Distance to the end of the pier before, or zero if there is none
        symbol: x_prev
        unit: m
        formula: previous(running_max(i_p*x_pe by x_p) by x_p else 0)
      later_pier_reach:
        title: Distance from the next pier to the wall's end, or zero if there is none
        symbol: a_next
        unit: m
        formula: previous(running_max(i_p*(L - x_p) by -x_p) by -x_p else 0)
      pier_length:
        title: Length of the pier
        symbol: L_p
        unit: m
        formula: x_pe - x_p
        valid:
          - when: not pier_stands or x_p < x_pe <= L + 0.1[mm]
            message: This pier runs backwards, or beyond the wall. Correct its at or to.
          - when: not pier_stands or x_prev <= x_p
            message: This pier overlaps another. Correct its at or to.
      pier_middle: {title: Distance to its middle, symbol: x_m, unit: m, formula: x_p + L_p/2}
      bed_start:
        title: Start of the pier's own length of footing
        symbol: x_a
        unit: m
        branches: [{when: x_prev > 0, formula: (x_prev + x_p)/2}, {formula: -a_o}]
      bed_end:
        title: End of the pier's own length of footing
        symbol: x_b
        unit: m
        branches: [{when: a_next > 0, formula: (x_pe + L - a_next)/2}, {formula: L + a_o}]
      sideways_lever:
        title: Lever of the force across the footing
        symbol: z_x
        unit: mm
        branches:
          - {when: kind is edge_beam, because: The slab takes that force at the top., value: 0 mm}
          - formula: D

  service combinations:
    title: Combinations for an allowable pressure
    summary: >-
      In the United States they are those of ASCE 7 for allowable stress. Elsewhere no load is
      factored, the whole imposed load of floors acts with wind or earthquake, and those two stay at
      their ultimate level, since no source gives the share of them to take.
    evidence: secondary
    through: first principles
    uses:
      - footing-statics loads
      - clause: asce7 2.4
        bind: {vertical_acceleration: vertical_acceleration}
        names:
          combinations: service_combinations
          static_dead_factor: service_static_dead_factor
          dead_factor: service_dead_factor
          imposed_factor: service_imposed_factor
          roof_imposed_factor: service_roof_factor
          wind_factor: service_wind_factor
          earthquake_factor: service_earthquake_factor
          vertical_factor: service_vertical_factor
        symbols:
          static_dead_factor: s_D
          dead_factor: s_G
          imposed_factor: s_Q
          roof_imposed_factor: s_R
          wind_factor: s_W
          earthquake_factor: s_E
          vertical_factor: s_V
    lists:
      unfactored_combinations:
        in_place_of: service_combinations
        when: by_limit_states
        items:
          G + Q: {D: 1, L: 1, Lr: 1}
          G + Q + W: {D: 1, L: 1, W: 1}
          G + Q + E: {D: 1, L: 1, E: 1, Ev: 1}
    rules:
      by_limit_states:
        title: The loads are combined by AS/NZS 1170.0
        yes_no: yes
        branches: [{when: design_method is limit_states, value: yes}, {value: no}]
