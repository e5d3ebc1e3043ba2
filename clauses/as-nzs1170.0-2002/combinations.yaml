source: as-nzs1170.0-2002

clauses:
  4.2.1, 4.2.2:
    title: Combinations for strength and stability
    summary: >-
      Wind and earthquake are at their ultimate level, and never act together. Weight that holds a
      wall takes 0.9. A roof's imposed load acts with neither, and has no long-term part. Snow and
      the pressure of earth or water are left out. A vertical earthquake, where one is given,
      acts down with the whole weight and up with 0.9 of it.
    evidence: secondary
    through: Constratum/engineering-standards and Elandu/EngCalcs-AS1170
    uses: [asce7 2.3]
    inputs:
      floor_imposed_load:
        {title: Imposed load of the floor on this wall, symbol: Q_f, unit: kN/m, load: yes,
         min: 0 kN/m, default: 0 kN/m, cite: mechanics}
      imposed_load_above:
        {title: Imposed load through upper walls, symbol: Q_a, unit: kN/m, load: yes,
         min: 0 kN/m, default: 0 kN/m, cite: mechanics}
      listed_floor_load:
        {title: Imposed load of floors among the listed loads, symbol: Q_list, unit: kN, min: 0 kN,
         default: 0 kN, cite: mechanics}
      floor_combination_factor:
        title: Combination factor of the floors
        symbol: psi_c
        unit: ""
        min: 0.4
        max: 1.2
        default: 0.4
      floor_long_term_factor:
        title: Long-term factor of the floors
        symbol: psi_l
        unit: ""
        min: 0.4
        max: 1
        default: 0.4
      floor_earthquake_factor:
        title: Earthquake combination factor of the floors
        symbol: psi_E
        unit: ""
        min: 0.3
        max: 1
        default: 0.3
      vertical_acceleration:
        title: Vertical earthquake, as a share of the permanent load
        symbol: a_z
        unit: ""
        min: 0
        max: 0.6
        default: 0
        load: yes
        cite: mechanics
        note: In the United States it is 0.2 S_DS.
        cautions:
          - when: a_z > 0 and design_method is limit_states
            text: >-
              The loads are combined by AS/NZS 1170.0, with the vertical earthquake added. That is no
              check to ASCE 7, for which give "country: us".
    lists:
      combinations:
        title: Combination
        fields:
          static_dead_factor:
            title: Factor on permanent load
            symbol: k_D
            unit: ""
            key: G
          roof_imposed_factor:
            title: Factor on the whole imposed load
            symbol: k_R
            unit: ""
            key: Q
            default: 0
          long_term_factor:
            title: Factor on its long-term part
            symbol: k_l
            unit: ""
            key: Ql
            default: 0
          wind_factor:
            title: Factor on wind
            symbol: k_W
            unit: ""
            key: W
            default: 0
          earthquake_factor:
            title: Factor on earthquake
            symbol: k_E
            unit: ""
            key: E
            default: 0
          companion_factor:
            title: Factor on its part in a storm or earthquake
            symbol: k_c
            unit: ""
            key: Qc
            default: 0
          vertical_factor:
            title: Factor on vertical earthquake
            symbol: k_V
            unit: ""
            key: Ev
            default: 0
          floor_factor:
            title: Factor on a floor's live load
            symbol: k_LL
            unit: ""
            key: L
            default: 0
        items:
          1.35G: {G: 1.35}
          1.2G + 1.5Q: {G: 1.2, Q: 1.5}
          1.2G + 1.5ψlQ: {G: 1.2, Ql: 1.5}
          1.2G + W + ψcQ: {G: 1.2, W: 1, Qc: 1}
          0.9G + W: {G: 0.9, W: 1}
          G + E + ψEQ: {G: 1, E: 1, Qc: 1, Ev: 1}
          0.9G + E: {G: 0.9, E: 1, Ev: -1}
    rules:
      dead_factor:
        title: Factor on permanent load, with any vertical earthquake
        symbol: k_G
        unit: ""
        branches:
          - {when: design_method is not limit_states, formula: k_D + k_V * a_z, cite: mechanics}
          - {when: a_z > 0, formula: k_D + k_V * a_z}
          - formula: k_D
      imposed_factor:
        title: Factor on a floor's imposed load
        symbol: k_Q
        unit: ""
        branches:
          - {when: design_method is not limit_states, formula: k_LL, cite: mechanics}
          - {when: Q_f + Q_a == 0 and Q_list == 0, because: The wall carries no floor., value: 0}
          - when: a_z > 0
            because: This earthquake is not the standard's own, so it takes as much floor load as wind.
            formula: k_R + k_l*psi_l + k_c*psi_c
          - formula: k_R + k_l*psi_l + k_c*(k_W*psi_c + k_E*psi_E)
