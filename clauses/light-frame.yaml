source: light-frame
title: Light framed walls, by their rated capacity
short: Light frame
authors: The wallcalc project
edition: "1"
note: It is no framing standard. The engineer rates the bracing, and designs the members.

clauses:
  combinations:
    title: Combinations for strength, in Australia and the United States
    summary: >-
      Each takes the worse factors of AS/NZS 1170.0 and of ASCE 7-16 for strength design. Q is a
      floor's imposed load, and R is a roof's, or its snow. Wind and earthquake are at their ultimate
      level. The two with earthquake are recalled for ASCE 7; the rest are known through copies.
      The 0.215 covers 0.15 on the snow of ASCE 7-22, which a building enters at 0.7 of its value.
    evidence: unconfirmed
    inputs:
      floor_combination_factor:
        {title: Combination factor of the floors, symbol: psi_c, unit: "", min: 0.4, max: 1.2, default: 0.4}
      vertical_acceleration:
        title: Vertical earthquake, as a share of the permanent load
        symbol: a_z
        unit: ""
        min: 0
        max: 0.6
        default: 0
        load: yes
    lists:
      combinations:
        title: Combination
        fields:
          static_dead_factor: {title: Factor on permanent load, key: G, symbol: k_D, unit: ""}
          floor_factor: {title: Factor on the floors, key: Q, symbol: k_F, unit: "", default: 0}
          roof_imposed_factor: {title: Factor on the roof, key: R, symbol: k_R, unit: "", default: 0}
          wind_factor: {title: Factor on wind, key: W, symbol: k_W, unit: "", default: 0}
          earthquake_factor: {title: Factor on earthquake, key: E, symbol: k_E, unit: "", default: 0}
          vertical_factor:
            {title: Factor on vertical earthquake, key: Ev, symbol: k_V, unit: "", default: 0}
        items:
          1.4G: {G: 1.4}
          1.2G + 1.6Q + 1.6R: {G: 1.2, Q: 1.6, R: 1.6}
          1.2G + 1.6R + 0.5W: {G: 1.2, R: 1.6, W: 0.5}
          1.2G + W + Q + 0.5R: {G: 1.2, W: 1, Q: 1, R: 0.5}
          0.9G + W: {G: 0.9, W: 1}
          1.2G + E + Q + 0.215R: {G: 1.2, E: 1, Ev: 1, Q: 1, R: 0.215}
          0.9G + E: {G: 0.9, E: 1, Ev: -1}
    rules:
      dead_factor:
        title: Factor on permanent load, with any vertical earthquake
        symbol: k_G
        unit: ""
        formula: k_D + k_V * a_z
      imposed_factor:
        title: Factor on a floor's imposed load
        symbol: k_Q
        unit: ""
        branches:
          - when: k_F > 0 and psi_c > k_F
            because: AS/NZS 1170.0 takes more than the whole load of such a floor.
            formula: psi_c
          - formula: k_F

  rated piers:
    title: Piers that count as bracing
    summary: >-
      A pier takes the full rating if it is at most twice as high as it is long. A narrower one is
      not counted.
    evidence: unconfirmed
    rules:
      usual_pier_aspect:
        {title: Usual limit on a rated pier's height over its length, symbol: r_us, unit: "", value: 2}

  drift:
    title: Drift at the rated capacity
    summary: A sheathed frame reaches its design capacity at a drift of about 1 % of its height.
    evidence: unconfirmed
    rules:
      usual_drift: {title: Usual drift at the rated capacity, symbol: theta_us, unit: "%", value: 1 %}
