system: us_building
chapter: Wind pressures

# A roof takes the building's three coefficients unless it gives its own. Either must be at least what
# the standard's figure gives at that roof's pitch.
uses:
  - asce7 main system
  - clause: asce7 least roof coefficients
    take: [least_racking_coefficient, least_down_coefficient]
    bind: {roof_pitch: pitch_of_roof}
    <<: &for_each_roof {prefix: each, subscript: r, label: for each roof}
  - clause: asce7 main system
    take:
      [roof_uplift_pressure, eaves_uplift_pressure, roof_down_pressure,
       roof_racking_pressure_x, roof_racking_pressure_y]
    bind:
      roof_uplift_coefficient: uplift_coefficient_of_roof
      roof_down_coefficient: down_coefficient_of_roof
      roof_racking_coefficient: racking_coefficient_of_roof
    <<: *for_each_roof

rules:
  uplift_on_roof:
    title: Wind uplift on each roof
    symbol: p_ur
    unit: psf
    cite: asce7 main system
    branches: [{when: given(C_ur), formula: p_up_r}, {formula: p_up}]
    valid: &enough_suction
      - when: not given(C_ur) or C_ur >= C_p_up_min
        message: >-
          Wind along a ridge, or over a flat roof, gives more suction than this roof's
          uplift_coefficient. Read the standard's figure for that direction too.
  uplift_on_eaves:
    title: Wind uplift on its eaves, and wherever it is open beneath
    symbol: p_er
    unit: psf
    cite: asce7 main system
    branches: [{when: given(C_ur), formula: p_eaves_r}, {formula: p_eaves}]
    valid: *enough_suction
  downforce_on_roof:
    title: Downward wind on each roof
    symbol: p_dr
    unit: psf
    cite: asce7 main system
    branches: [{when: given(C_dr), formula: p_down_r}, {formula: p_down}]
    valid:
      - when: >-
          given(C_dr) and C_dr >= C_p_down_min_r
          or not given(C_dr) and (not given(alpha_0) or C_p_down >= C_p_down_min_r)
        message: >-
          The wind presses harder than this on a roof of this pitch. Give this roof its
          down_coefficient, the second of the figure's two values for the windward slope.
  racking_on_roof_x:
    title: Racking pressure on each roof's slopes, wind along x
    symbol: p_k_x
    unit: psf
    cite: asce7 main system
    branches:
      - {when: shape_of_roof is skillion, because: A skillion's rise counts as wall., value: 0}
      - {when: given(C_kr), formula: p_roof_x_r}
      - formula: p_roof_x
    valid: &enough_racking
      - when: >-
          shape_of_roof is skillion or given(C_kr) and C_kr >= C_p_rack_min_r
          or not given(C_kr) and (not given(alpha_0) or C_p_rack >= C_p_rack_min_r)
        message: >-
          The standard's figure gives more racking for a roof of this pitch. Give this roof its
          racking_coefficient, in which pressure on one slope and suction on the other add up.
  racking_on_roof_y:
    title: Racking pressure on each roof's slopes, wind along y
    symbol: p_k_y
    unit: psf
    cite: asce7 main system
    branches:
      - {when: shape_of_roof is skillion, because: A skillion's rise counts as wall., value: 0}
      - {when: given(C_kr), formula: p_roof_y_r}
      - formula: p_roof_y
    valid: *enough_racking
  suction_behind_rise:
    title: Suction on each roof that is a skillion of 10° or more
    symbol: C_sk
    unit: ""
    cite: asce7 monoslope
    note: The roof's greatest suction is taken over all of it.
    branches:
      - {when: "shape_of_roof is not skillion or alpha_r < 10[deg]", value: 0}
      - {when: given(C_ur), formula: C_ur}
      - formula: C_p_up
  monoslope_coefficient_x:
    title: Further racking coefficient under a steep skillion, wind along x
    symbol: C_ms_x
    unit: ""
    cite: asce7 monoslope
    branches:
      - when: has_walls and max(C_sk) > 0
        formula: max(r_rg * max(C_sk + C_p_l_x, 0) where abs(cos(phi_ro)) > 0.01 else 0)
      - value: 0
  monoslope_coefficient_y:
    title: Further racking coefficient under a steep skillion, wind along y
    symbol: C_ms_y
    unit: ""
    cite: asce7 monoslope
    branches:
      - when: has_walls and max(C_sk) > 0
        formula: max(r_rg * max(C_sk + C_p_l_y, 0) where abs(sin(phi_ro)) > 0.01 else 0)
      - value: 0
  slope_pressure_x:
    title: Greatest racking pressure on any roof's slopes, wind along x
    symbol: p_sx
    unit: psf
    cite: asce7 main system
    formula: max(p_k_x)
  slope_pressure_y:
    title: Greatest racking pressure on any roof's slopes, wind along y
    symbol: p_sy
    unit: psf
    cite: asce7 main system
    formula: max(p_k_y)

# In these examples the velocity pressure is 24.43 psf.
examples:
  - title: A steep wing needs more than a low main roof
    inputs: &winged
      asce_edition: asce7_16
      wind_speed: 115 mph
      exposure: C
      topographic_factor: 1
      enclosure: enclosed
      roof_racking_coefficient: 0
      roof_uplift_coefficient: 0.9
      roof_down_coefficient: 0
      wall_height: 9 ft
      wall_thickness: 18 in
      walls:
        - {name: South, start: [0 ft, 0 ft], end: [36 ft, 0 ft]}
        - {name: North, start: [0 ft, 30 ft], end: [36 ft, 30 ft]}
        - {name: West, start: [0 ft, 0 ft], end: [0 ft, 30 ft]}
        - {name: East, start: [36 ft, 0 ft], end: [36 ft, 30 ft]}
      roofs:
        - &main
          {name: Main, shape: skillion, pitch: 5 deg, span_direction: y,
           outline: [[0 ft, 10 ft], [36 ft, 10 ft], [36 ft, 30 ft], [0 ft, 30 ft]]}
        - &wing
          {name: Wing, shape: gable, pitch: 30 deg, span_direction: y,
           outline: [[0 ft, 0 ft], [36 ft, 0 ft], [36 ft, 10 ft], [0 ft, 10 ft]]}
    expect: {low_slope_factor: 1.00, uplift_on_roof: [23.09 psf, 23.09 psf]}
    refused: {slope_pressure_y: racking_coefficient, downforce_on_roof: down_coefficient}
  - title: The same, with the wing's own coefficients
    # 24.43 psf × (0.85 × 1.3 + 0.18), × 0.85 × (1.3 + 0.8), × (0.85 × 0.3 + 0.18) and × 0.85 × 0.9.
    inputs:
      <<: *winged
      roofs:
        - *main
        - {<<: *wing, uplift_coefficient: 1.3, down_coefficient: 0.3, racking_coefficient: 0.9}
    expect:
      uplift_on_roof: [23.09 psf, 31.39 psf]
      uplift_on_eaves: [35.30 psf, 43.6 psf]
      downforce_on_roof: [4.40 psf, 10.63 psf]
      slope_pressure_x: 18.69 psf
      slope_pressure_y: 18.69 psf
  - title: A roof's own coefficients, below the least of the figure
    inputs:
      <<: *winged
      roofs:
        - *main
        - {<<: *wing, uplift_coefficient: 0.6, down_coefficient: 0.1, racking_coefficient: 0.3}
    refused:
      {uplift_on_eaves: along a ridge, downforce_on_roof: presses harder, slope_pressure_x: add up}
  - title: Wind on the high side of a steep skillion sucks on the roof behind it
    # It rises 30 ft × tan 15° = 8.04 ft, which is 0.641 of the face down to mid-height. Along y the
    # walls take 24.43 psf × 0.85 × (0.8 + 0.5 + 0.641 × (0.9 − 0.5)).
    inputs:
      <<: *winged
      roofs: [&steep {name: Roof, shape: skillion, pitch: 15 deg, span_direction: y}]
    expect: {monoslope_coefficient_x: 0.000, wall_racking_pressure_y: 32.3 psf}
  - title: The same, spanning the long way, with a suction of its own
    # It rises 9.65 ft: 0.682 × (1.2 − 0.46).
    inputs: {<<: *winged, roofs: [{<<: *steep, span_direction: x, uplift_coefficient: 1.2}]}
    expect: {monoslope_coefficient_x: 0.505, monoslope_coefficient_y: 0.000}
  - title: The largest roof gives the building its shape
    inputs: *winged
    expect: {roof_shape: skillion}
  - title: The same, for a gable roof
    inputs: {<<: *winged, roofs: [{<<: *main, shape: gable, pitch: 20 deg}, *wing]}
    expect: {roof_shape: gable}
  - title: The same, for a hip roof
    inputs: {<<: *winged, roofs: [{<<: *main, shape: hip, pitch: 20 deg}, *wing]}
    expect: {roof_shape: hip}
  - title: The same, for a flat roof
    inputs: {<<: *winged, roofs: [{<<: *main, shape: flat, pitch: 0 deg}, *wing]}
    expect: {roof_shape: flat}
