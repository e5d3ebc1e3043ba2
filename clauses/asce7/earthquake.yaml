source: asce7

clauses:
  design values:
    title: Design earthquake and seismic design category
    summary: >-
      For risk categories I to III, the category is the worse of those that the short-period and
      the one-second accelerations give. A mapped one-second acceleration of 0.75 makes it E.
    evidence: secondary
    through: IBC 2021, section 1613
    inputs:
      short_period_acceleration:
        title: Design spectral acceleration at short periods
        symbol: S_DS
        unit: ""
        suffixes: [g]
        above: 0
        max: 3
      one_second_acceleration:
        title: Design spectral acceleration at one second
        symbol: S_D1
        unit: ""
        suffixes: [g]
        above: 0
        max: 4
      mapped_one_second_acceleration:
        title: Mapped spectral acceleration at one second
        symbol: S_1
        unit: ""
        suffixes: [g]
        above: 0
        max: 3
      seismic_importance_factor:
        title: Seismic importance factor
        symbol: I_e
        unit: ""
        min: 1
        max: 1.5
        valid:
          - when: I_e < 1.5
            message: A building of risk category IV is outside these rules.
    rules:
      design_category:
        title: Seismic design category
        choices: [A, B, C, D, E]
        branches:
          - when: S_D1 < S_1 / 2
            cite: wallcalc-estimates one-second acceleration
            refuse: >-
              one_second_acceleration is under half of the mapped value, which no site allows.
              Correct one of them.
          - when: not S_DS / 10 <= S_D1 <= 2 * S_DS
            cite: wallcalc-estimates one-second acceleration
            refuse: >-
              No site has these two design accelerations. Correct short_period_acceleration or
              one_second_acceleration, which may have changed places.
          - {when: S_1 >= 0.75, value: E}
          - {when: S_DS >= 0.50 or S_D1 >= 0.20, value: D}
          - {when: S_DS >= 0.33 or S_D1 >= 0.133, value: C}
          - {when: S_DS >= 0.167 or S_D1 >= 0.067, value: B}
          - {value: A}
        cautions:
          - when: S_D1 > S_DS
            text: >-
              one_second_acceleration exceeds short_period_acceleration, as it does only on soft
              ground. Confirm that they have not changed places.

  base shear:
    title: Base shear, by equivalent lateral force
    summary: >-
      The base shear is a share of the seismic weight, between an upper bound that falls with the
      period and several lower bounds. It is spread by weight and height. The further relief for
      very long periods is not taken. Plain masonry has an R of 1.5, and may brace a building only in
      categories A and B.
    evidence: secondary
    through: the package asce7-16, and Kodestruct/Kodestruct.Design
    uses: [asce7 design values]
    inputs:
      response_modification_factor:
        title: Response modification coefficient
        symbol: R
        unit: ""
        min: 1
        max: 8
        note: >-
          No value was found for earth or straw. Plain masonry has 1.5. One value serves for both
          directions, so give the least of the building's bracing walls.
        cautions:
          - when: R > 1.5
            text: >-
              An R over 1.5 counts on the walls' ductility. Confirm response_modification_factor for
              these walls, and detail them to suit.
      redundancy_factor:
        title: Redundancy factor
        symbol: rho
        unit: ""
        min: 1
        max: 2
        note: It raises the forces along the walls, but not those on their faces.
        cautions:
          - when: rho < 1.3 and (design_category is D or design_category is E)
            text: >-
              In this seismic design category redundancy_factor is usually 1.3. Confirm that the
              building earns less.
      top_level: {title: Height of the highest level, symbol: h_n, unit: ft, above: 0 ft}
      weight_at_head: {title: Seismic weight, symbol: w_x, unit: kip, list: yes, min: 0 kip}
      level_heights: {title: Height of that weight, symbol: h_x, unit: ft, list: yes, above: 0 ft}
    rules:
      period:
        title: Approximate period
        symbol: T_a
        unit: s
        formula: 0.02 * h_n^0.75
        empirical: {h_n: ft}
      least_response_coefficient:
        title: Least seismic response coefficient
        symbol: C_s_min
        unit: ""
        branches:
          - when: S_1 >= 0.6
            formula: max(0.044 * S_DS * I_e, 0.01, 0.5 * S_1 / (R / I_e))
          - formula: max(0.044 * S_DS * I_e, 0.01)
      response_coefficient:
        title: Seismic response coefficient
        symbol: C_s
        unit: ""
        formula: max(min(S_DS, S_D1 * 1[s] / T_a) / (R / I_e), C_s_min)
        cautions:
          - when: design_category is not A and design_category is not B
            text: >-
              Not every kind of wall may brace a building in this seismic design category. Confirm
              that the building code allows these walls here, at this height.
          - when: S_D1 * 1[s] / T_a < S_DS
            text: >-
              The one-second acceleration lowers the base shear, which is rare in so low a building.
              Confirm it, and that the site class allows this bound.
      seismic_weight: {title: Effective seismic weight, symbol: W, unit: kip, formula: sum(w_x)}
      base_shear: {title: Seismic base shear, symbol: V_base, unit: kip, formula: C_s * W}
      distribution_exponent:
        title: Exponent of the distribution
        symbol: k
        unit: ""
        table:
          rows: {by: T_a, between: interpolate, below: hold, above: hold}
          values: {0.5 s: 1, 2.5 s: 2}
      storey_forces:
        title: Earthquake force on each weight, with redundancy
        symbol: F_x
        unit: kip
        list: yes
        formula: rho * V_base * w_x * (h_x / h_n)^k / sum(w_x * (h_x / h_n)^k)

  "12.8.4.3":
    title: Torsional irregularity, and amplified accidental torsion
    summary: >-
      A building with rigid diaphragms is torsionally irregular if one edge of a storey drifts over
      1.2 times the mean of its two edges, with the mass moved by 5 % of the plan. Over 1.4, the
      irregularity is extreme. In categories C and above, the accidental torsion of such a building
      is multiplied by the square of that ratio over 1.2, up to 3. In category B it is needed, with
      no amplification, only if the irregularity is extreme.
    evidence: secondary
    through: the manuals of Tekla Structural Designer, WoodWorks Shearwalls and ideCAD
    rules:
      standard_accidental_eccentricity:
        {title: Accidental eccentricity before amplification, symbol: epsilon_0, value: 0.05}

  "12.11":
    title: Earthquake on a wall's face, and on its anchorage
    summary: >-
      A structural wall takes a share of its own weight, never less than a tenth. Its anchorage
      takes more, and up to twice as much again where a flexible diaphragm spans far.
    evidence: secondary
    through: the package asce7-16, and Kodestruct/Kodestruct.Design
    uses: [asce7 design values]
    inputs:
      flexible_span:
        {title: Span of the flexible diaphragm that holds the wall, symbol: L_f, unit: ft, min: 0 ft}
    rules:
      face_acceleration:
        title: Earthquake on the wall's face, as a share of its weight
        symbol: a_face
        unit: ""
        load: yes
        formula: max(0.4 * S_DS * I_e, 0.1)
      anchorage_factor:
        title: Amplification for the diaphragm's flexibility
        symbol: k_a
        unit: ""
        formula: min(1 + L_f / 100[ft], 2)
      anchorage_acceleration:
        title: Earthquake on the fixings at the wall's head, as a share of its weight
        symbol: a_fix
        unit: ""
        load: yes
        formula: max(0.4 * S_DS, 0.2) * k_a * I_e

  Ev:
    title: Vertical earthquake
    summary: A share of the dead load acts up or down, together with the horizontal earthquake.
    evidence: secondary
    through: Ricyteach/asce7
    uses: [asce7 design values]
    rules:
      vertical_acceleration:
        title: Vertical earthquake, as a share of the dead load
        symbol: a_v
        unit: ""
        load: yes
        formula: 0.2 * S_DS
