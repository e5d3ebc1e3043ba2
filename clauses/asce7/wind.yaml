source: asce7
title: Minimum design loads and associated criteria for buildings and other structures
short: ASCE 7
authors: American Society of Civil Engineers
edition: 2016 and 2022
note: >-
  The standard itself was not read. Wind is known for both editions; earthquake and the load
  combinations, for 2016 only. Where its number is not certain, a clause is named for what it lays
  down. Maps are not reproduced: the engineer reads them.

clauses:
  Kz:
    title: Exposure coefficient
    summary: >-
      The wind grows with height by a power law, which depends on the roughness of the ground
      upwind. Heights under 15 ft count as 15 ft.
    evidence: secondary
    through: Ricyteach/asce7, Kodestruct/Kodestruct.Design and gabe-kafka/building-code-4-agents
    inputs:
      asce_edition:
        title: Edition of ASCE 7
        choices: {asce7_16: ASCE 7-16, asce7_22: ASCE 7-22}
        spellings: {asce7_16: [7-16, 2016], asce7_22: [7-22, 2022]}
      exposure:
        title: Exposure category
        choices: [B, C, D]
        spellings: {B: [exposure B, exp B], C: [exposure C, exp C], D: [exposure D, exp D]}
        note: The most open of all directions.
      design_roof_height: {title: Mean height of the roof, symbol: h_d, unit: ft, above: 0 ft}
    rules:
      power_law_exponent:
        title: Exponent of the wind's profile
        symbol: alpha_z
        unit: ""
        branches:
          - when: asce_edition is asce7_16
            table: {rows: exposure, values: {B: 7, C: 9.5, D: 11.5}}
          - table: {rows: exposure, values: {B: 7.5, C: 9.8, D: 11.5}}
      gradient_height:
        title: Gradient height
        symbol: z_g
        unit: ft
        branches:
          - when: asce_edition is asce7_16
            table: {rows: exposure, values: {B: 1200, C: 900, D: 700}}
          - table: {rows: exposure, values: {B: 3280, C: 2460, D: 1935}}
      tabulated_exposure_coefficient:
        title: Exposure coefficient in Table 26.10-1 of 2022
        symbol: K_tab
        unit: ""
        table:
          rows: {by: h_d, between: interpolate, below: hold, above: refuse}
          columns: {by: exposure, at: [B, C, D]}
          values:
            15 ft: [0.57, 0.85, 1.03]
            20 ft: [0.62, 0.90, 1.08]
            25 ft: [0.66, 0.94, 1.12]
            30 ft: [0.70, 0.98, 1.16]
            40 ft: [0.74, 1.04, 1.22]
            50 ft: [0.79, 1.09, 1.27]
            60 ft: [0.83, 1.13, 1.31]
      exposure_coefficient:
        title: Exposure coefficient at mean roof height
        symbol: K_h
        unit: ""
        branches:
          - when: h_d > 60[ft]
            refuse: The mean roof height is over 60 ft, beyond these rules for low buildings.
          - when: asce_edition is asce7_16
            formula: 2.01 * (max(h_d, 15[ft]) / z_g)^(2 / alpha_z)
          - because: The formula and the table differ by about 0.01, and the greater is taken.
            formula: max(2.41 * (max(h_d, 15[ft]) / z_g)^(2 / alpha_z), K_tab)

  qh:
    title: Velocity pressure
    summary: >-
      The pressure of the strength-level gust at mean roof height. The directionality factor is part
      of it in 2016, and is applied after it in 2022, to the same effect.
    evidence: secondary
    through: runtosolve/ASCE7.jl, Ricyteach/asce7 and gabe-kafka/building-code-4-agents
    uses: [asce7 Kz]
    inputs:
      wind_speed:
        title: Basic wind speed
        symbol: V
        unit: mph
        min: 85 mph
        max: 250 mph
        note: >-
          The 3-second gust at strength level, from the chosen edition's map for the building's risk
          category. An allowable-stress speed gives only 0.6 of the load.
      topographic_factor:
        title: Topographic factor
        symbol: K_zt
        unit: ""
        min: 1
        max: 4
        note: It is 1 on flat ground, and more on a hill, ridge or escarpment.
      site_elevation:
        {title: Ground elevation above sea level, symbol: z_e, unit: ft, min: -300 ft, max: 15000 ft}
    rules:
      elevation_factor:
        title: Ground elevation factor
        symbol: K_e
        unit: ""
        branches:
          - {when: given(z_e), formula: "exp(-0.0000362 * z_e / 1[ft])"}
          - {because: Any site may be taken to be at sea level., value: 1}
      directionality_factor: {title: Directionality factor of a building, symbol: K_d, value: 0.85}
      velocity_pressure:
        title: Velocity pressure at mean roof height
        symbol: q_h
        unit: psf
        branches:
          - when: asce_edition is asce7_16
            formula: 0.00256 * K_h * K_zt * K_d * K_e * V^2
            empirical: {V: mph}
          - formula: 0.00256 * K_h * K_zt * K_e * V^2
            empirical: {V: mph}
      design_velocity_pressure:
        title: Velocity pressure, with directionality
        symbol: q_d
        unit: psf
        branches:
          - {when: asce_edition is asce7_16, formula: q_h}
          - formula: q_h * K_d

  enclosure:
    title: Internal pressure
    summary: >-
      The pressure inside acts either way. It is three times as great if the openings of one wall
      dominate.
    evidence: secondary
    through: gabe-kafka/building-code-4-agents
    inputs:
      enclosure:
        title: Enclosure
        choices:
          enclosed: enclosed
          partially_open: partially open
          partially_enclosed: partially enclosed
        note: Count as open any door or window that may be open or broken in a storm.
    rules:
      internal_pressure_coefficient:
        title: Internal pressure coefficient, either way
        symbol: GC_pi
        unit: ""
        table:
          rows: enclosure
          values: {enclosed: 0.18, partially_open: 0.18, partially_enclosed: 0.55}

  wall cladding:
    title: Wind on a wall, as a component
    summary: >-
      Up to a roof height of 60 ft, a wall's coefficients fall with the logarithm of its effective
      area, from 10 to 500 ft². Suction is greater in zone 5, at the corners, than in zone 4. A roof
      of 10° or less takes a tenth off. The net pressure is at least 16 psf.
    evidence: secondary
    through: >-
      Kodestruct/Kodestruct.Design, runtosolve/ASCE7.jl, and IRC Table R301.2.1(1), which it
      reproduces; for the least pressure, Oasis-Blueprints
    uses: [asce7 qh, asce7 enclosure]
    inputs:
      plan_length: {title: Length of the plan along x, symbol: L_x, unit: ft, above: 0 ft}
      plan_width: {title: Width of the plan along y, symbol: L_y, unit: ft, above: 0 ft}
      roof_pitch: {title: Pitch of the roof, symbol: alpha, unit: deg, min: 0 deg, max: 60 deg}
      steepest_pitch: {title: Pitch of the steepest roof, symbol: alpha_s, unit: deg, otherwise: alpha}
      effective_wind_area: {title: Effective wind area, symbol: A_e, unit: ft^2, above: 0 ft^2}
      wall_zone: {title: Zone of the wall, symbol: zone, unit: "", whole: yes, min: 4, max: 5}
    rules:
      corner_width:
        title: Width of the corner zone
        symbol: a
        unit: ft
        formula: max(min(0.1 * min(L_x, L_y), 0.4 * h_d), 0.04 * min(L_x, L_y), 3[ft])
      area_fraction:
        title: Place of the area between 10 and 500 ft², by logarithm
        symbol: r_A
        unit: ""
        formula: min(max(log10(A_e / 10[ft^2]) / log10(50), 0), 1)
      low_slope_factor:
        title: Factor for the roof's slope
        symbol: k_slope
        unit: ""
        branches: [{when: "alpha_s <= 10[deg]", value: 0.9}, {value: 1}]
      inward_coefficient:
        title: External coefficient, inward
        symbol: GC_p_in
        unit: ""
        formula: k_slope * (1.0 - 0.3 * r_A)
      outward_coefficient:
        title: External coefficient, outward
        symbol: GC_p_out
        unit: ""
        branches:
          - {when: zone == 4, formula: k_slope * (-1.1 + 0.3 * r_A)}
          - formula: k_slope * (-1.4 + 0.6 * r_A)
      inward_wall_pressure:
        {title: Net pressure inward, symbol: p_in, unit: psf, formula: q_d * (GC_p_in + GC_pi)}
      outward_wall_pressure:
        {title: Net pressure outward, symbol: p_out, unit: psf, formula: q_d * (GC_p_out - GC_pi)}
      outer_wall_pressure:
        title: Net wind pressure on an outer wall
        symbol: p_outer
        unit: psf
        formula: max(p_in, -p_out, 16[psf])

  monoslope:
    title: Racking from the suction on a monoslope roof
    summary: >-
      In a wind on the high side, what lies behind the rise is the roof. Whatever its suction exceeds
      the leeward wall's by adds to the racking, and is averaged over the face.
    evidence: secondary
    through: first principles
    inputs:
      monoslope_coefficient_x:
        {title: "Further coefficient, wind along x", symbol: C_ms_x, unit: "", min: 0, default: 0}
      monoslope_coefficient_y:
        {title: "Further coefficient, wind along y", symbol: C_ms_y, unit: "", min: 0, default: 0}

  least roof coefficients:
    title: Least pressure coefficients of a roof
    summary: >-
      The roof's coefficients depend on its pitch, and on its height over its depth. These are the
      least that the figure gives at each pitch, whatever the height. They only bound the engineer's
      own readings.
    evidence: secondary
    through: >-
      Figure 27.3-1 as transcribed in iggalot/ASCE7-Wind-Load-Calculator and in XWind; for tall
      buildings, in XWind alone
    inputs:
      roof_pitch: {title: Pitch of the roof, symbol: alpha, unit: deg, min: 0 deg, max: 60 deg}
    rules:
      least_racking_coefficient:
        title: Least coefficient on the windward slope, less that on the leeward
        symbol: C_p_rack_min
        unit: ""
        table:
          rows: {by: alpha, between: interpolate, below: hold, above: refuse}
          values:
            {10 deg: 0, 15 deg: 0.32, 20 deg: 0.6, 25 deg: 0.8, 35 deg: 0.8, 45 deg: 0.9, 60 deg: 1.2}
      least_down_coefficient:
        title: Least downward coefficient on the windward slope
        symbol: C_p_down_min
        unit: ""
        table:
          rows: {by: alpha, between: interpolate, below: hold, above: refuse}
          values: {20 deg: 0, 25 deg: 0.2, 35 deg: 0.2, 45 deg: 0.3, 60 deg: 0.6}
      least_uplift_coefficient:
        {title: "Least suction coefficient, with wind along the ridge", symbol: C_p_up_min, value: 0.9}

  main system:
    title: Wind on the main wind-force resisting system
    summary: >-
      By the directional procedure for a rigid building. The windward wall's coefficient is 0.8, and
      the leeward wall's falls as the plan deepens. Internal pressure cancels in racking. Every
      surface here takes the velocity pressure at mean roof height. Racking is at least 16 psf on
      the walls and 8 psf on the roof's elevation.
    evidence: secondary
    through: gabe-kafka/building-code-4-agents; for the least pressures, structsuite.com
    uses: [asce7 qh, asce7 enclosure, asce7 least roof coefficients, asce7 monoslope]
    inputs:
      plan_length: {title: Length of the plan along x, symbol: L_x, unit: ft, above: 0 ft}
      plan_width: {title: Width of the plan along y, symbol: L_y, unit: ft, above: 0 ft}
      roof_racking_coefficient:
        title: Roof's pressure coefficient on the windward slope, less that on the leeward
        symbol: C_p_rack
        unit: ""
        min: 0
        max: 2
        note: From the standard's figure, with signs, so that 0.3 and −0.6 give 0.9. Take the worst.
        valid:
          - when: C_p_rack >= C_p_rack_min
            message: >-
              The standard's figure gives more for a roof of this pitch. Pressure on the windward
              slope and suction on the leeward add up. Read the figure again.
      roof_uplift_coefficient:
        title: Roof's greatest suction coefficient, without its sign
        symbol: C_p_up
        unit: ""
        above: 0
        max: 2
        note: From the standard's figure, for any direction. It is taken over the whole roof.
        valid:
          - when: C_p_up >= C_p_up_min
            message: >-
              Wind along a ridge, or over a flat roof, gives more suction than this. Read the
              standard's figure for that direction too.
      roof_down_coefficient:
        title: Roof's greatest downward pressure coefficient
        symbol: C_p_down
        unit: ""
        min: 0
        max: 1
        note: From the standard's figure. Give 0 if the whole roof is always under suction.
        valid:
          - when: C_p_down >= C_p_down_min
            message: >-
              The wind presses harder than this on a roof of this pitch. Read the second of the
              figure's two values for the windward slope.
    rules:
      gust_factor: {title: Gust-effect factor of a rigid building, symbol: G, value: 0.85}
      windward_coefficient: {title: Coefficient of the windward wall, symbol: C_p_w, value: 0.8}
      plan_ratio_x: {title: "Depth over breadth, wind along x", symbol: r_x, unit: "", formula: L_x/L_y}
      plan_ratio_y: {title: "Depth over breadth, wind along y", symbol: r_y, unit: "", formula: L_y/L_x}
      leeward_coefficient_x:
        title: Coefficient of the leeward wall, wind along x
        symbol: C_p_l_x
        unit: ""
        table:
          rows: {by: r_x, between: interpolate, below: hold, above: hold}
          values: &leeward {1: -0.5, 2: -0.3, 4: -0.2}
      leeward_coefficient_y:
        title: Coefficient of the leeward wall, wind along y
        symbol: C_p_l_y
        unit: ""
        table:
          rows: {by: r_y, between: interpolate, below: hold, above: hold}
          values: *leeward
      wall_racking_pressure_x:
        title: Racking pressure on walls and gables, wind along x
        symbol: p_wall_x
        unit: psf
        formula: max(q_d * G * (C_p_w - C_p_l_x + C_ms_x), 16[psf])
      wall_racking_pressure_y:
        title: Racking pressure on walls and gables, wind along y
        symbol: p_wall_y
        unit: psf
        formula: max(q_d * G * (C_p_w - C_p_l_y + C_ms_y), 16[psf])
      roof_racking_pressure_x:
        title: Racking pressure on the roof's elevation, wind along x
        symbol: p_roof_x
        unit: psf
        formula: max(q_d * G * C_p_rack, 8[psf])
      roof_racking_pressure_y:
        title: Racking pressure on the roof's elevation, wind along y
        symbol: p_roof_y
        unit: psf
        formula: max(q_d * G * C_p_rack, 8[psf])
      roof_uplift_pressure:
        title: Wind uplift on the roof
        symbol: p_up
        unit: psf
        formula: q_d * (G * C_p_up + GC_pi)
        note: On plan, with no weight deducted.
      eaves_uplift_pressure:
        title: Wind uplift on the eaves
        symbol: p_eaves
        unit: psf
        formula: q_d * G * (C_p_up + C_p_w)
        note: The roof's suction acts above, and the windward wall's pressure beneath.
      roof_down_pressure:
        title: Downward wind pressure on the roof
        symbol: p_down
        unit: psf
        formula: q_d * (G * C_p_down + GC_pi)
