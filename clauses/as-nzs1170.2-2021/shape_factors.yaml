source: as-nzs1170.2-2021

clauses:
  slopes:
    title: The building as the wind meets it
    summary: >-
      The external coefficients depend on the building's proportions along the wind, and on the
      slope that faces it. A roof under 10° counts as flat, as does a gable roof or a skillion with
      the wind along its ridge.
    evidence: secondary
    through: skane88/utilityscripts and swenmc/sw_en
    uses: [as-nzs1170.2-2021 dimensions]
    rules:
      facing_pitch_x:
        title: Slope that faces wind along x
        symbol: alpha_x
        unit: deg
        branches:
          - when: (roof_shape is gable or roof_shape is skillion) and ridge_direction is x
            because: The wind meets a gable end.
            value: 0 deg
          - when: roof_shape is flat or alpha < 10[deg]
            because: A roof under 10° counts as flat.
            value: 0 deg
          - {formula: alpha}
      depth_ratio_x:
        {title: "Depth over breadth, wind along x", symbol: r_d_x, unit: "", formula: d_x / d_y}
      height_ratio_x:
        {title: "Height over depth, wind along x", symbol: r_h_x, unit: "", formula: h_d / d_x}
      facing_pitch_y:
        title: Slope that faces wind along y
        symbol: alpha_y
        unit: deg
        branches:
          - when: (roof_shape is gable or roof_shape is skillion) and ridge_direction is y
            because: The wind meets a gable end.
            value: 0 deg
          - when: roof_shape is flat or alpha < 10[deg]
            because: A roof under 10° counts as flat.
            value: 0 deg
          - {formula: alpha}
      depth_ratio_y:
        {title: "Depth over breadth, wind along y", symbol: r_d_y, unit: "", formula: d_y / d_x}
      height_ratio_y:
        {title: "Height over depth, wind along y", symbol: r_h_y, unit: "", formula: h_d / d_y}

  Table 5.2:
    title: External pressure on walls
    summary: >-
      The wind presses on the windward wall, and sucks at the leeward and side walls. A side wall is
      given the suction of its windward end throughout.
    evidence: secondary
    through: darryllshanks/windactionsAU, skane88/utilityscripts and swenmc/sw_en
    uses: [as-nzs1170.2-2021 slopes]
    inputs:
      worst_leeward_coefficient_x:
        title: Leeward wall coefficient for the worst of its roofs, wind along x
        symbol: C_l_x
        unit: ""
        otherwise: C_pe_l_x
      worst_leeward_coefficient_y:
        title: Leeward wall coefficient for the worst of its roofs, wind along y
        symbol: C_l_y
        unit: ""
        otherwise: C_pe_l_y
    rules:
      windward_coefficient: {title: Windward wall coefficient, symbol: C_pe_w, value: 0.7}
      side_coefficient: {title: Side wall coefficient, symbol: C_pe_s, value: -0.65}
      leeward_coefficient_x:
        title: Leeward wall coefficient, wind along x
        symbol: C_pe_l_x
        unit: ""
        table:
          rows: {by: r_d_x, between: interpolate, below: hold, above: hold}
          columns:
            by: alpha_x
            at: [0 deg, 10 deg, 15 deg, 20 deg, 25 deg]
            between: interpolate
            below: refuse
            above: hold
          values: &leeward_wall
            0.1: [-0.5, -0.3, -0.3, -0.4, -0.75]
            0.3: [-0.5, -0.3, -0.3, -0.4, -0.5]
            1: [-0.5, -0.3, -0.3, -0.4, -0.5]
            2: [-0.3, -0.3, -0.3, -0.4, -0.5]
            4: [-0.2, -0.3, -0.3, -0.4, -0.5]
      leeward_coefficient_y:
        title: Leeward wall coefficient, wind along y
        symbol: C_pe_l_y
        unit: ""
        table:
          rows: {by: r_d_y, between: interpolate, below: hold, above: hold}
          columns:
            by: alpha_y
            at: [0 deg, 10 deg, 15 deg, 20 deg, 25 deg]
            between: interpolate
            below: refuse
            above: hold
          values: *leeward_wall
      wall_suction_coefficient:
        title: Greatest suction on any wall
        symbol: C_pe_o
        unit: ""
        formula: min(C_pe_s, C_l_x, C_l_y)

  Table 5.3:
    title: External pressure on roofs
    summary: >-
      An upwind slope has two cases, one pressing more and one lifting more. A downwind slope is
      always sucked, and a flat roof most at its windward edge. From 45° the pressing case is
      0.8 sin α, tabulated here and rounded up. A copy of an older edition has more lift at 15°.
    evidence: secondary
    through: darryllshanks/windactionsAU, skane88/utilityscripts and swenmc/sw_en
    uses: [as-nzs1170.2-2021 slopes]
    rules:
      roof_pressing_coefficient_x:
        title: Roof coefficient that presses most, wind along x
        symbol: C_pe_p_x
        unit: ""
        branches:
          - when: alpha_x == 0
            because: This is the greatest in any zone of a flat roof.
            value: 0.2
          - when: >-
              (15[deg] < alpha_x < 20[deg] and r_h_x < 0.5)
              or (20[deg] < alpha_x < 25[deg] and r_h_x > 0.5)
            because: Values of opposite sign are not interpolated, so a suction counts as zero.
            table:
              rows: {by: r_h_x, between: interpolate, below: hold, above: hold}
              columns:
                by: alpha_x
                at: [15 deg, 20 deg, 25 deg]
                between: interpolate
                below: refuse
                above: hold
              values: &upwind_without_suction
                0.25: [0, 0.2, 0.3]
                0.5: [0, 0, 0.2]
                1: [0, 0, 0]
          - table:
              rows: {by: r_h_x, between: interpolate, below: hold, above: hold}
              columns:
                by: alpha_x
                at: [10 deg, 15 deg, 20 deg, 25 deg, 30 deg, 35 deg, 45 deg, 50 deg, 55 deg, 60 deg]
                between: interpolate
                below: refuse
                above: hold
              values: &upwind_pressing
                0.25: [-0.3, 0, 0.2, 0.3, 0.4, 0.5, 0.57, 0.62, 0.66, 0.70]
                0.5: [-0.4, -0.3, 0, 0.2, 0.3, 0.4, 0.57, 0.62, 0.66, 0.70]
                1: [-0.6, -0.5, -0.3, 0, 0.2, 0.3, 0.57, 0.62, 0.66, 0.70]
      roof_lifting_coefficient_x:
        title: Upwind roof coefficient that lifts most, wind along x
        symbol: C_pe_u_x
        unit: ""
        table:
          rows: {by: r_h_x, between: interpolate, below: hold, above: hold}
          columns:
            by: alpha_x
            at: [0 deg, 10 deg, 15 deg, 20 deg, 25 deg, 30 deg, 35 deg, 45 deg]
            between: interpolate
            below: refuse
            above: hold
          values: &upwind_lifting
            0.25: [-0.9, -0.7, -0.5, -0.3, -0.2, -0.2, 0, 0]
            0.5: [-0.9, -0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0]
            1: [-1.3, -1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0]
      downwind_roof_coefficient_x:
        title: Downwind roof coefficient, wind along x
        symbol: C_pe_d_x
        unit: ""
        branches:
          - when: alpha_x > 20[deg] and d_y > 3 * d_x
            because: The building is broad. The value for 25° is taken from 20° up.
            formula: -0.06 * (7 + min(d_y / d_x, 8))
          - table:
              rows: {by: r_h_x, between: interpolate, below: hold, above: hold}
              columns:
                by: alpha_x
                at: [10 deg, 15 deg, 20 deg]
                between: interpolate
                below: refuse
                above: hold
              values: &downwind
                0.25: [-0.3, -0.5, -0.6]
                0.5: [-0.5, -0.5, -0.6]
                1: [-0.7, -0.6, -0.6]
      roof_pressing_coefficient_y:
        title: Roof coefficient that presses most, wind along y
        symbol: C_pe_p_y
        unit: ""
        branches:
          - when: alpha_y == 0
            because: This is the greatest in any zone of a flat roof.
            value: 0.2
          - when: >-
              (15[deg] < alpha_y < 20[deg] and r_h_y < 0.5)
              or (20[deg] < alpha_y < 25[deg] and r_h_y > 0.5)
            because: Values of opposite sign are not interpolated, so a suction counts as zero.
            table:
              rows: {by: r_h_y, between: interpolate, below: hold, above: hold}
              columns:
                by: alpha_y
                at: [15 deg, 20 deg, 25 deg]
                between: interpolate
                below: refuse
                above: hold
              values: *upwind_without_suction
          - table:
              rows: {by: r_h_y, between: interpolate, below: hold, above: hold}
              columns:
                by: alpha_y
                at: [10 deg, 15 deg, 20 deg, 25 deg, 30 deg, 35 deg, 45 deg, 50 deg, 55 deg, 60 deg]
                between: interpolate
                below: refuse
                above: hold
              values: *upwind_pressing
      roof_lifting_coefficient_y:
        title: Upwind roof coefficient that lifts most, wind along y
        symbol: C_pe_u_y
        unit: ""
        table:
          rows: {by: r_h_y, between: interpolate, below: hold, above: hold}
          columns:
            by: alpha_y
            at: [0 deg, 10 deg, 15 deg, 20 deg, 25 deg, 30 deg, 35 deg, 45 deg]
            between: interpolate
            below: refuse
            above: hold
          values: *upwind_lifting
      downwind_roof_coefficient_y:
        title: Downwind roof coefficient, wind along y
        symbol: C_pe_d_y
        unit: ""
        branches:
          - when: alpha_y > 20[deg] and d_x > 3 * d_y
            because: The building is broad. The value for 25° is taken from 20° up.
            formula: -0.06 * (7 + min(d_x / d_y, 8))
          - table:
              rows: {by: r_h_y, between: interpolate, below: hold, above: hold}
              columns:
                by: alpha_y
                at: [10 deg, 15 deg, 20 deg]
                between: interpolate
                below: refuse
                above: hold
              values: *downwind
      roof_suction_coefficient:
        title: Greatest suction on any zone of the roof
        symbol: C_pe_r
        unit: ""
        branches:
          - {when: alpha_x == 0 and alpha_y == 0, formula: "min(C_pe_u_x, C_pe_u_y)"}
          - {when: alpha_x == 0, formula: "min(C_pe_u_x, C_pe_u_y, C_pe_d_y)"}
          - {when: alpha_y == 0, formula: "min(C_pe_u_x, C_pe_d_x, C_pe_u_y)"}
          - {formula: "min(C_pe_u_x, C_pe_d_x, C_pe_u_y, C_pe_d_y)"}
      greatest_pressing_coefficient:
        title: Greatest pressure on any zone of the roof
        symbol: C_pe_p
        unit: ""
        formula: max(C_pe_p_x, C_pe_p_y)
      slope_coefficient_x:
        title: Upwind slope's coefficient less the downwind one's, wind along x
        symbol: C_pe_k_x
        unit: ""
        branches:
          - {when: alpha_x == 0 or roof_shape is skillion, value: 0}
          - formula: max(C_pe_p_x - C_pe_d_x, 0)
      slope_coefficient_y:
        title: Upwind slope's coefficient less the downwind one's, wind along y
        symbol: C_pe_k_y
        unit: ""
        branches:
          - {when: alpha_y == 0 or roof_shape is skillion, value: 0}
          - formula: max(C_pe_p_y - C_pe_d_y, 0)

  "5.3.4":
    title: Volume factor
    summary: >-
      A large opening into a small volume raises the internal pressure, by 8.5 % at most. That
      greatest value is taken for any dominant opening.
    evidence: secondary
    through: skane88/utilityscripts, Constratum/engineering-standards and d-b-w-gain/Tertius-Web
    rules:
      volume_factor: {title: "Volume factor, at its greatest", symbol: K_v, value: 1.085}

  Table 5.1:
    title: Internal pressure
    summary: >-
      With no dominant opening the inside stays between −0.3 and +0.2. With one, it follows the
      outside of the wall that has the opening, whichever way that faces. A ratio
      between two rows takes the higher. Openings in the roof are not covered.
    evidence: secondary
    through: skane88/utilityscripts and d-b-w-gain/Tertius-Web
    uses: [as-nzs1170.2-2021 Table 5.2, as-nzs1170.2-2021 5.3.4]
    inputs:
      design_opening_ratio: {title: Ratio of openings, symbol: r_open, unit: "", min: 0}
    rules:
      internal_pressure_coefficient:
        title: Internal pressure coefficient
        symbol: C_p_i_max
        unit: ""
        branches:
          - {when: r_open <= 1, value: 0.2}
          - {when: r_open <= 2, formula: 0.7 * C_pe_w * K_v}
          - {when: r_open <= 3, formula: 0.85 * C_pe_w * K_v}
          - {formula: C_pe_w * K_v}
      internal_suction_coefficient:
        title: Internal suction coefficient
        symbol: C_p_i_min
        unit: ""
        branches:
          - {when: r_open <= 1, value: -0.3}
          - {formula: C_pe_o * K_v}

  "5.3.3":
    title: Internal walls
    summary: >-
      A wall that seals one room from another takes a coefficient of 0.4. The one copy leaves it
      unclear whether that is net, or added to the building's internal coefficient. It is added.
    evidence: secondary
    through: Constratum/engineering-standards

  "5.4.3":
    title: Combination factor
    summary: >-
      Pressures on two surfaces seldom peak together, so their sum takes a factor of 0.9. The inside
      counts as a surface only when its coefficient reaches 0.4 in size.
    evidence: secondary
    through: d-b-w-gain/Tertius-Web and darryllshanks/windactionsAU
    uses: [as-nzs1170.2-2021 Table 5.1]
    rules:
      racking_combination_factor:
        {title: "Combination factor, windward with leeward", symbol: K_c_e, value: 0.9}
      internal_combination_factor:
        title: Combination factor, outside with inside
        symbol: K_c
        unit: ""
        branches:
          - {when: "min(C_p_i_max, abs(C_p_i_min)) >= 0.4", value: 0.9}
          - {because: The internal pressure is too small to count as a surface., value: 1.0}
