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
