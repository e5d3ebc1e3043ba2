source: as4055-2021
title: Wind loads for housing
short: AS 4055
authors: Standards Australia
edition: "2021"
note: The standard itself was not read, and its values are known from one copy only.

clauses:
  "1.2":
    title: Scope
    summary: >-
      Wind classes serve houses and their outbuildings (classes 1 and 10a of the National
      Construction Code), within limits on height, width, length and pitch.
    evidence: secondary
    through: Elandu/OpenWind-AU
    uses: [as-nzs1170.2-2021 dimensions]
    inputs:
      steepest_pitch: {title: Pitch of the steepest roof, symbol: alpha_s, unit: deg, otherwise: alpha}
      highest_eaves: {title: Height of the highest eaves, symbol: z_ev, unit: m, otherwise: h_d - h_half}
      highest_ridge: {title: Height of the highest ridge, symbol: z_rg, unit: m, otherwise: h_d + h_half}
    rules:
      half_roof_rise:
        title: Half the rise of the roof
        symbol: h_half
        unit: m
        branches:
          - {when: roof_shape is flat, value: 0}
          - {when: roof_shape is skillion and ridge_direction is x, formula: d_y / 2 * tan(alpha)}
          - {when: roof_shape is skillion, formula: d_x / 2 * tan(alpha)}
          - {when: roof_shape is hip, formula: "min(d_x, d_y) / 4 * tan(alpha)"}
          - {when: ridge_direction is x, formula: d_y / 4 * tan(alpha)}
          - {formula: d_x / 4 * tan(alpha)}

  classes:
    title: Wind classes
    summary: >-
      Each class stands for an ultimate gust speed at the house, with its terrain, shielding and
      topography counted. The C classes are cyclonic. Keeping the classes to a return period of 500
      years, that of an ordinary house, is a judgement.
    evidence: secondary
    through: Elandu/OpenWind-AU
    uses: [as4055-2021 1.2, as-nzs1170.0-2002 Table F2, as-nzs1170.1-2002 Table 3.1]
    inputs:
      wind_class:
        title: Wind class
        note: For a house, in place of the wind region and the description of the site.
        choices: [N1, N2, N3, N4, N5, N6, C1, C2, C3, C4]
    rules:
      class_wind_speed:
        title: Ultimate wind speed of the class
        symbol: V_h
        unit: m/s
        table:
          rows: wind_class
          values: {N1: 34, N2: 40, N3: 50, N4: 61, N5: 74, N6: 86, C1: 50, C2: 61, C3: 74, C4: 86}
        valid:
          - when: R_w <= 500 and floor_use is dwelling
            message: >-
              A wind class serves only a house of ordinary importance and life. Give wind_region
              and terrain_category in place of wind_class.
          - when: alpha_s <= 35[deg]
            message: >-
              AS 4055 covers a pitch up to 35°. Give wind_region and terrain_category in place of
              wind_class.
          - when: z_ev <= 6[m] and z_rg <= 8.5[m]
            message: >-
              AS 4055 covers eaves up to 6 m and a ridge up to 8.5 m above the ground. Give
              wind_region and terrain_category in place of wind_class.
          - when: min(d_x, d_y) <= 16[m] and max(d_x, d_y) <= 5 * min(d_x, d_y)
            message: >-
              AS 4055 covers a house up to 16 m wide and five widths long. Give wind_region and
              terrain_category in place of wind_class.

  Tables 3.2:
    title: Net pressure coefficients
    summary: >-
      The net coefficients on walls and roofs, away from corners and edges. Outside, a wall takes
      0.7 and a roof −0.9. The values of the C classes allow for a dominant opening, so they are
      also taken for an N class house that has one.
    evidence: secondary
    through: Elandu/OpenWind-AU
    inputs:
      design_opening_ratio: {title: Ratio of openings, symbol: r_open, unit: "", min: 0}
    rules:
      class_wall_coefficient:
        title: Net coefficient on a wall
        symbol: C_wall
        unit: ""
        branches:
          - {when: r_open <= 1, value: 0.9}
          - {value: 1.22}
      class_uplift_coefficient:
        title: Net coefficient that lifts the roof
        symbol: C_up
        unit: ""
        branches:
          - {when: r_open <= 1, value: 1.0}
          - {value: 1.44}
      class_down_coefficient:
        title: Net coefficient that presses the roof down
        symbol: C_down
        unit: ""
        branches:
          - {when: r_open <= 1, value: 0.63}
          - {value: 0.95}

  Table 5.2(A):
    title: Racking pressure
    summary: >-
      The racking pressure on a vertical face. The standard's tables for sloping roofs are all
      lower, so this one is taken for the roof too.
    evidence: secondary
    through: Elandu/OpenWind-AU
    uses: [as4055-2021 classes]
    rules:
      class_racking_pressure:
        title: Racking pressure of the class
        symbol: p_class
        unit: kPa
        table:
          rows: wind_class
          values:
            N1: 0.66
            N2: 0.92
            N3: 1.44
            N4: 2.14
            N5: 3.16
            N6: 4.26
            C1: 1.44
            C2: 2.14
            C3: 3.16
            C4: 4.26
