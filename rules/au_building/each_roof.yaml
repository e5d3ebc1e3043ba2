system: au_building
chapter: Wind pressures

# The pressures of wind_pressures.yaml are for the building's own roof_shape, roof_pitch and
# ridge_direction. Any other roof takes those pressures with the difference that its own coefficients
# make, so an override of one of them reaches every roof.
uses:
  - as-nzs1170.2-2021 Table 5.2
  - as-nzs1170.2-2021 Table 5.3
  - clause: as-nzs1170.2-2021 Table 5.2
    take: [leeward_coefficient_x, leeward_coefficient_y]
    <<: &for_each_roof
      bind: {roof_shape: shape_of_roof, roof_pitch: pitch_of_roof, ridge_direction: trial_ridge}
      prefix: each
      subscript: r
      label: for each roof
  - clause: as-nzs1170.2-2021 Table 5.3
    take:
      [roof_suction_coefficient, greatest_pressing_coefficient, slope_coefficient_x,
       slope_coefficient_y]
    <<: *for_each_roof

lists:
  trial_ridges:
    title: Ridge
    cite: mechanics
    fields:
      trial_ridge: {title: Along, choices: [x, y]}
    items:
      Ridge along x: {trial_ridge: x}
      Ridge along y: {trial_ridge: y}

rules:
  ridge_applies:
    title: The roof is taken with its ridge this way
    yes_no: yes
    cite: mechanics
    note: A roof that is skew to the plan's axes takes the worse of the two.
    branches:
      - {when: trial_ridge is x and abs(sin(phi_ro)) > 0.01, value: yes}
      - {when: trial_ridge is y and abs(cos(phi_ro)) > 0.01, value: yes}
      - value: no
  steep_skillion:
    title: It is a skillion of 10° or more
    yes_no: yes
    cite: as-nzs1170.2-2021 Table 5.3
    branches: [{when: "shape_of_roof is skillion and alpha_r >= 10[deg]", value: yes}, {value: no}]
  roof_is_typical:
    title: It has the building's own shape, pitch and ridge
    symbol: typical
    yes_no: yes
    cite: mechanics
    branches:
      - {when: given(C_ur) or given(C_dr) or given(C_kr) or steep_skillion, value: no}
      - {when: shape_of_roof is flat and roof_shape is flat, value: yes}
      - {when: alpha_r != alpha, value: no}
      - {when: shape_of_roof is hip and roof_shape is hip, value: yes}
      - when: >-
          (shape_of_roof is gable and roof_shape is gable
          or shape_of_roof is skillion and roof_shape is skillion)
          and (ridge_direction is x and abs(cos(phi_ro)) <= 0.01
          or ridge_direction is y and abs(sin(phi_ro)) <= 0.01)
        value: yes
      - value: no
    valid:
      - when: not (given(wind_class) and (given(C_ur) or given(C_dr) or given(C_kr)))
        message: >-
          A wind class has one set of coefficients for every roof. Remove this roof's own, or give
          wind_region and terrain_category in place of wind_class.
  roofs_differ:
    title: Some roof needs coefficients of its own
    yes_no: yes
    cite: mechanics
    branches: [{when: has_walls and count(s_r where not typical) > 0, value: yes}, {value: no}]

  suction_on_roof:
    title: Greatest suction on each roof
    symbol: C_s_r
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - when: given(C_ur) or steep_skillion
        because: &read_by_engineer >-
          The engineer's reading is taken, unless the tables give more for a gable roof or a hip.
        formula: min(-C_ur, min(C_pe_r_r over trial_ridges where ridge_applies))
      - formula: min(C_pe_r_r over trial_ridges where ridge_applies)
  pressing_on_roof:
    title: Greatest pressure on each roof
    symbol: C_p_r
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - when: given(C_dr) or steep_skillion
        because: *read_by_engineer
        formula: max(C_dr, max(C_pe_p_r over trial_ridges where ridge_applies))
      - formula: max(C_pe_p_r over trial_ridges where ridge_applies)
  racking_on_roof_x:
    title: Racking coefficient of each roof's slopes, wind along x
    symbol: C_k_x
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: typical, formula: C_pe_k_x}
      - when: given(C_kr)
        because: *read_by_engineer
        formula: max(C_kr, max(C_pe_k_x_r over trial_ridges where ridge_applies))
      - formula: max(C_pe_k_x_r over trial_ridges where ridge_applies)
  racking_on_roof_y:
    title: Racking coefficient of each roof's slopes, wind along y
    symbol: C_k_y
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: typical, formula: C_pe_k_y}
      - when: given(C_kr)
        because: *read_by_engineer
        formula: max(C_kr, max(C_pe_k_y_r over trial_ridges where ridge_applies))
      - formula: max(C_pe_k_y_r over trial_ridges where ridge_applies)
  leeward_of_roof_x:
    title: Leeward wall coefficient under each roof, wind along x
    symbol: C_l_r_x
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.2
    branches:
      - {when: typical, formula: C_pe_l_x}
      - formula: min(C_pe_l_x_r over trial_ridges where ridge_applies or steep_skillion)
  leeward_of_roof_y:
    title: Leeward wall coefficient under each roof, wind along y
    symbol: C_l_r_y
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.2
    branches:
      - {when: typical, formula: C_pe_l_y}
      - formula: min(C_pe_l_y_r over trial_ridges where ridge_applies or steep_skillion)
  worst_leeward_coefficient_x:
    title: Leeward wall coefficient for the worst roof, wind along x
    symbol: C_l_x
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.2
    branches: [{when: roofs_differ, formula: min(C_l_r_x)}, {formula: C_pe_l_x}]
  worst_leeward_coefficient_y:
    title: Leeward wall coefficient for the worst roof, wind along y
    symbol: C_l_y
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.2
    branches: [{when: roofs_differ, formula: min(C_l_r_y)}, {formula: C_pe_l_y}]

  uplift_on_roof:
    title: Wind uplift on each roof
    symbol: p_ur
    unit: kPa
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: typical or given(wind_class), formula: p_up}
      - formula: max(p_up + q_h * K_c * (C_pe_r - C_s_r), 0)
  uplift_on_eaves:
    title: Wind uplift on its eaves, and wherever it is open beneath
    symbol: p_er
    unit: kPa
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: typical or given(wind_class), formula: p_eaves}
      - formula: max(p_eaves + q_h * (C_pe_r - C_s_r), 0)
  downforce_on_roof:
    title: Downward wind on each roof
    symbol: p_dr
    unit: kPa
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: typical or given(wind_class), formula: p_down}
      - formula: max(p_down + q_h * K_c * (C_p_r - max(C_pe_p, C_p_i_min)), 0)
  slope_pressure_x:
    title: Greatest racking pressure on any roof's slopes, wind along x
    symbol: p_sx
    unit: kPa
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: not roofs_differ, formula: p_roof_x}
      - {when: given(wind_class), formula: "max(p_roof_x, p_class)", cite: as4055-2021 Table 5.2(A)}
      - {when: given(theta_x), formula: p_roof_x + q_h_x * K_c_e * (max(C_k_x) - C_pe_k_x)}
      - formula: p_roof_x + q_h * K_c_e * (max(C_k_x) - C_pe_k_x)
  slope_pressure_y:
    title: Greatest racking pressure on any roof's slopes, wind along y
    symbol: p_sy
    unit: kPa
    cite: as-nzs1170.2-2021 Table 5.3
    branches:
      - {when: not roofs_differ, formula: p_roof_y}
      - {when: given(wind_class), formula: "max(p_roof_y, p_class)", cite: as4055-2021 Table 5.2(A)}
      - {when: given(theta_x), formula: p_roof_y + q_h_y * K_c_e * (max(C_k_y) - C_pe_k_y)}
      - formula: p_roof_y + q_h * K_c_e * (max(C_k_y) - C_pe_k_y)
