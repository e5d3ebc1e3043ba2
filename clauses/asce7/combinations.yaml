source: asce7

clauses:
  "2.3":
    title: Load combinations for strength design
    summary: >-
      As in 2016. Wind and earthquake are at strength level, and never act together. Lr stands for
      the greatest of roof live load, snow and rain; with earthquake the standard asks for snow
      alone. No live load takes the lesser factor that the standard allows for light occupancies.
      A building enters the snow of the 2022 edition at 0.7 of its value. So with earthquake Lr takes
      0.215, which covers both 0.2S of 2016 and 0.15S of 2022. The other factors already cover both.
    evidence: secondary
    through: Ricyteach/asce7, and two other copies
    uses: [wall-statics country]
    lists:
      strength_combinations:
        in_place_of: combinations
        when: by_strength_design
        items:
          1.4D: {G: 1.4}
          1.2D + 1.6L + 0.5Lr: {G: 1.2, L: 1.6, Q: 0.5}
          1.2D + 1.6Lr + L: {G: 1.2, L: 1, Q: 1.6}
          1.2D + 1.6Lr + 0.5W: {G: 1.2, Q: 1.6, W: 0.5}
          1.2D + W + L + 0.5Lr: {G: 1.2, W: 1, L: 1, Q: 0.5}
          0.9D + W: {G: 0.9, W: 1}
          1.2D + E + L + 0.215Lr: {G: 1.2, E: 1, Ev: 1, L: 1, Q: 0.215}
          0.9D + E: {G: 0.9, E: 1, Ev: -1}

  2.4 for parts:
    title: Load combinations for allowable stress design, of a part
    summary: Those of 2.4, for a part whose standard gives allowable stresses.
    evidence: secondary
    through: Ricyteach/asce7, and two other copies
    uses: [wall-statics country]
    lists:
      allowable_combinations:
        in_place_of: combinations
        when: by_allowable_stress
        items:
          D: {G: 1}
          D + L: {G: 1, L: 1}
          D + Lr: {G: 1, Q: 1}
          D + 0.75L + 0.75Lr: {G: 1, L: 0.75, Q: 0.75}
          D + 0.6W: {G: 1, W: 0.6}
          D + 0.75L + 0.75Lr + 0.45W: {G: 1, L: 0.75, Q: 0.75, W: 0.45}
          0.6D + 0.6W: {G: 0.6, W: 0.6}
          D + 0.7E: {G: 1, E: 0.7, Ev: 0.7}
          D + 0.75L + 0.75Lr + 0.525E: {G: 1, L: 0.75, Q: 0.75, E: 0.525, Ev: 0.525}
          0.6D + 0.7E: {G: 0.6, E: 0.7, Ev: -0.7}

  "2.4":
    title: Load combinations for allowable stress design
    summary: >-
      As in 2016. Wind and earthquake are given at strength level, and never act together. Loads
      that vary take 0.75 when several act at once, and dead load takes 0.6 where it steadies. Lr
      stands for the greatest of roof live load, snow and rain; with earthquake the standard asks
      for snow alone. The vertical earthquake acts down where dead load harms, and up where it helps.
    evidence: secondary
    through: Ricyteach/asce7, and two other copies
    inputs:
      vertical_acceleration:
        title: Vertical earthquake, as a share of the dead load
        symbol: a_v
        unit: ""
        min: 0
        max: 0.6
        load: yes
        note: It is 0.2 S_DS.
    lists:
      combinations:
        title: Combination
        fields:
          static_dead_factor: {title: Factor on dead load, key: D, symbol: k_D, unit: ""}
          imposed_factor: {title: Factor on floor live load, key: L, symbol: k_Q, unit: "", default: 0}
          roof_imposed_factor: {title: Factor on roof load, key: Lr, symbol: k_R, unit: "", default: 0}
          wind_factor: {title: Factor on wind, key: W, symbol: k_W, unit: "", default: 0}
          earthquake_factor: {title: Factor on earthquake, key: E, symbol: k_E, unit: "", default: 0}
          vertical_factor:
            {title: Factor on vertical earthquake, key: Ev, symbol: k_V, unit: "", default: 0}
        items:
          D: {D: 1}
          D + L: {D: 1, L: 1}
          D + Lr: {D: 1, Lr: 1}
          D + 0.75L + 0.75Lr: {D: 1, L: 0.75, Lr: 0.75}
          D + 0.6W: {D: 1, W: 0.6}
          D + 0.75L + 0.75Lr + 0.45W: {D: 1, L: 0.75, Lr: 0.75, W: 0.45}
          0.6D + 0.6W: {D: 0.6, W: 0.6}
          D + 0.7E: {D: 1, E: 0.7, Ev: 0.7}
          D + 0.75L + 0.75Lr + 0.525E: {D: 1, L: 0.75, Lr: 0.75, E: 0.525, Ev: 0.525}
          0.6D + 0.7E: {D: 0.6, E: 0.7, Ev: -0.7}
    rules:
      dead_factor:
        title: Factor on dead load, with the vertical earthquake
        symbol: k_G
        unit: ""
        formula: k_D + k_V * a_v
