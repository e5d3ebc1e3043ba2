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
       slope_coefficient_y, downwind_roof_coefficient_x, downwind_roof_coefficient_y]
    <<: *for_each_roof

lists:
  trial_ridges:
    title: Ridge
    cite: mechanics
    fields:
      trial_ridge: {title: Ridge along, choices: [x, y]}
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
      - when: steep_skillion and abs(cos(phi_ro)) > 0.01
        because: &behind_high_side >-
          In a wind on the high side, what lies behind the rise is the roof, which may be sucked harder
          than the leeward wall. The two are averaged over the face.
        formula: >-
          (1 - r_rg) * min(C_pe_l_x_r over trial_ridges)
          + r_rg * min(min(C_pe_l_x_r over trial_ridges),
          min(C_pe_d_x_r over trial_ridges where trial_ridge is y))
        cite: [as-nzs1170.2-2021 Table 5.2, as-nzs1170.2-2021 Table 5.3]
      - formula: min(C_pe_l_x_r over trial_ridges where ridge_applies or steep_skillion)
  leeward_of_roof_y:
    title: Leeward wall coefficient under each roof, wind along y
    symbol: C_l_r_y
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.2
    branches:
      - {when: typical, formula: C_pe_l_y}
      - when: steep_skillion and abs(sin(phi_ro)) > 0.01
        because: *behind_high_side
        formula: >-
          (1 - r_rg) * min(C_pe_l_y_r over trial_ridges)
          + r_rg * min(min(C_pe_l_y_r over trial_ridges),
          min(C_pe_d_y_r over trial_ridges where trial_ridge is x))
        cite: [as-nzs1170.2-2021 Table 5.2, as-nzs1170.2-2021 Table 5.3]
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

# In these examples the dynamic pressure is 1.006 kPa, and the enclosing rectangle is 12 m by 9 m.
examples:
  - title: A low wing beside a hipped house
    # The hip's suction is 0.6 and the wing's 0.9. At a mean height of 3.246 m the hip's upwind slope
    # has 0.184 along x and 0.111 along y. Under the wing the leeward wall has −0.433 and −0.5.
    inputs: &winged
      wind_region: A2
      terrain_category: TC2
      wall_height: 2.7 m
      wall_thickness: 300 mm
      walls:
        - {name: South, start: [0 m, 0 m], end: [12 m, 0 m]}
        - {name: Middle, start: [0 m, 3 m], end: [12 m, 3 m]}
        - {name: North, start: [0 m, 9 m], end: [12 m, 9 m]}
        - {name: West, start: [0 m, 0 m], end: [0 m, 9 m]}
        - {name: East, start: [12 m, 0 m], end: [12 m, 9 m]}
      roofs:
        - &main
          {name: Main, shape: hip, pitch: 20 deg, span_direction: y,
           outline: [[0 m, 3 m], [12 m, 3 m], [12 m, 9 m], [0 m, 9 m]]}
        - &wing
          {name: Wing, shape: skillion, pitch: 5 deg, span_direction: y,
           outline: [[0 m, 0 m], [12 m, 0 m], [12 m, 3 m], [0 m, 3 m]]}
    expect:
      roof_uplift_pressure: 0.805 kPa
      uplift_on_roof: [0.805 kPa, 1.107 kPa]
      uplift_on_eaves: [1.308 kPa, 1.610 kPa]
      downforce_on_roof: [0.487 kPa, 0.503 kPa]
      slope_pressure_x: 0.710 kPa
      slope_pressure_y: 0.644 kPa
      wall_racking_pressure_x: 1.026 kPa
      wall_racking_pressure_y: 1.087 kPa
  - title: An override of the building's uplift reaches the wing too
    inputs: *winged
    overrides: {roof_uplift_pressure: 2 kPa}
    expect: {uplift_on_roof: [2.000 kPa, 2.302 kPa]}
  - title: Wind on the high side of a steep skillion sucks on the roof behind it
    # It rises 9 m × tan 20° = 3.276 m, which is 0.708 of the face down to mid-height. The roof has
    # −0.6 and the leeward wall −0.5, so the walls take 1.006 kPa × 0.9 × (0.7 + 0.571).
    inputs:
      <<: *winged
      roofs:
        - &steep
          {name: Roof, shape: skillion, pitch: 20 deg, span_direction: y, uplift_coefficient: 1.2,
           down_coefficient: 0.3}
    expect: {wall_racking_pressure_x: 1.026 kPa, wall_racking_pressure_y: 1.151 kPa}
  - title: The same, spanning the long way
    # It rises 4.368 m, or 0.764 of the face, and the leeward wall has −0.433.
    inputs: {<<: *winged, roofs: [{<<: *steep, span_direction: x}]}
    expect: {wall_racking_pressure_x: 1.142 kPa, wall_racking_pressure_y: 1.087 kPa}
  - title: A steep skillion needs the engineer's coefficients
    inputs: {<<: *winged, roofs: [*main, {<<: *wing, pitch: 15 deg}]}
    refused: {uplift_on_roof: uplift_coefficient, downforce_on_roof: down_coefficient}
  - title: A steep skillion that has them
    # 1.006 kPa × (1.2 + 0.2), × (1.2 + 0.7) and × (0.3 + 0.3).
    inputs:
      <<: *winged
      roofs: [*main, {<<: *wing, pitch: 15 deg, uplift_coefficient: 1.2, down_coefficient: 0.3}]
    expect:
      uplift_on_roof: [0.805 kPa, 1.409 kPa]
      uplift_on_eaves: [1.308 kPa, 1.912 kPa]
      downforce_on_roof: [0.487 kPa, 0.604 kPa]
      wall_racking_pressure_y: 1.087 kPa
  - title: Gables that cross, with the x axis to the north
    # The wing spans 12 m, so the mean height is 3.792 m, and the upwind slopes have 0.147 along x and
    # 0.063 along y. The wind along x has a direction multiplier of 0.95.
    inputs: &crossed
      <<: *winged
      orientation: 0 deg
      roofs: [{<<: *main, shape: gable}, {<<: *wing, shape: gable, pitch: 20 deg, span_direction: x}]
    expect: {roof_racking_pressure_x: 0.000 kPa, slope_pressure_x: 0.611 kPa, slope_pressure_y: 0.600 kPa}
  - title: A roof whose racking coefficient is given
    inputs: {<<: *winged, roofs: [{<<: *main, racking_coefficient: 1}, *wing]}
    expect: {slope_pressure_x: 0.906 kPa, slope_pressure_y: 0.906 kPa}
  - title: A gable roof that is skew to the plan slopes both ways, and lifts as a flat one
    # At 4 m its upwind slopes have 0.133 and 0.044.
    inputs:
      <<: *winged
      roof_height: 4 m
      roofs: [{name: Roof, shape: gable, pitch: 20 deg, span_direction: 30 deg}]
    expect: {uplift_on_roof: [1.107 kPa], slope_pressure_x: 0.664 kPa, slope_pressure_y: 0.584 kPa}
  - title: A flat roof
    inputs: {<<: *winged, roofs: [{name: Roof, shape: flat}]}
    expect: {uplift_on_roof: [1.107 kPa], slope_pressure_x: 0.000 kPa, wall_racking_pressure_x: 1.026 kPa}
  - title: A skillion under 10°, whose rise counts as wall
    inputs: {<<: *winged, roof_shape: skillion, roof_pitch: 5 deg, roofs: [{name: Roof}]}
    expect: {uplift_on_roof: [1.107 kPa], downforce_on_roof: [0.503 kPa], slope_pressure_y: 0.000 kPa}
  - title: The largest roof gives the building its shape
    inputs: {<<: *winged, roofs: [{<<: *main, shape: skillion, pitch: 5 deg}, *wing]}
    expect: {roof_shape: skillion, roof_pitch: 5.0 deg}
  - title: A wind class serves every roof alike
    inputs: &classed
      wind_class: N2
      wall_height: 2.7 m
      wall_thickness: 300 mm
      walls:
        - {name: South, start: [0 m, 0 m], end: [12 m, 0 m]}
        - {name: North, start: [0 m, 9 m], end: [12 m, 9 m]}
        - {name: West, start: [0 m, 0 m], end: [0 m, 9 m]}
        - {name: East, start: [12 m, 0 m], end: [12 m, 9 m]}
      roofs: [{<<: *main, shape: gable}, {<<: *wing, shape: hip, pitch: 20 deg}]
    expect:
      {uplift_on_roof: [0.960 kPa, 0.960 kPa], slope_pressure_x: 0.920 kPa,
       slope_pressure_y: 0.920 kPa, highest_eaves: 2.70 m, highest_ridge: 3.79 m}
  - title: A wing that is too steep for a wind class
    inputs: {<<: *classed, roofs: [*main, {<<: *wing, shape: hip, pitch: 40 deg}]}
    refused: {site_wind_speed: pitch up to 35}
  - title: A roof's own coefficient, with a wind class
    inputs: {<<: *classed, roofs: [*main, {<<: *wing, uplift_coefficient: 1.3}]}
    refused: {uplift_on_roof: one set of coefficients}
  - title: A skillion rises over its whole span
    # 4 m × tan 20°, and 6 m × tan 20° below.
    inputs: &shed
      {plan_length: 12 m, plan_width: 8 m, roof_height: 7.2 m, roof_pitch: 20 deg,
       roof_shape: skillion, wind_class: N2}
    expect: {half_roof_rise: 1.456 m}
    refused: {site_wind_speed: ridge up to 8.5 m}
  - title: A skillion that spans the long way
    inputs: {<<: *shed, ridge_direction: y}
    expect: {half_roof_rise: 2.184 m}
  - title: A flat roof has its eaves at its mean height
    inputs: {<<: *shed, roof_shape: flat, roof_pitch: 0 deg}
    refused: {site_wind_speed: eaves up to 6 m}
  - title: A plan that is turned on the drawing
    # Its long walls lie 36.87° anticlockwise of the drawing's x axis, and so run due east.
    inputs:
      wind_region: A2
      orientation: 126.87 deg
      wall_thickness: 300 mm
      walls:
        - {name: South, start: [0 m, 0 m], end: [8 m, 6 m]}
        - {name: East, start: [8 m, 6 m], end: [5 m, 10 m]}
        - {name: North, start: [5 m, 10 m], end: [-3 m, 4 m]}
        - {name: West, start: [-3 m, 4 m], end: [0 m, 0 m]}
    expect:
      {plan_length: 10.0 m, plan_width: 5.0 m, plan_bearing: 90.0 deg, direction_multiplier_x: 1.000,
       direction_multiplier_y: 0.950}
