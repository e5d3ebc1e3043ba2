system: us_building

# The expected values come from a separate calculation.
examples:
  - title: Wind on a house in open country, with one side in three walls
    inputs: &house
      asce_edition: asce7_16
      wind_speed: 115 mph
      exposure: C
      topographic_factor: 1
      enclosure: enclosed
      roof_racking_coefficient: 0.9
      roof_uplift_coefficient: 0.9
      roof_down_coefficient: 0.3
      short_period_acceleration: 0.4
      one_second_acceleration: 0.15
      mapped_one_second_acceleration: 0.1
      seismic_importance_factor: 1
      response_modification_factor: 1.5
      redundancy_factor: 1
      roof_height: 12 ft
      roof_pitch: 25 deg
      roof_shape: hip
      eaves_overhang: 0 ft
      roof_dead_pressure: 15 psf
      roof_live_pressure: 20 psf
      roof_snow_pressure: 0 psf
      wall_height: 9 ft
      wall_thickness: 18 in
      wall_material: 5
      wall_weight: 8 kip
      wall_rigidity: 4 in
      walls:
        - {name: South 1, start: [0 ft, 0 ft], end: [6 ft, 0 ft]}
        - {name: South 2, start: [6 ft, 0 ft], end: [32 ft, 0 ft]}
        - {name: South 3, start: [32 ft, 0 ft], end: [36 ft, 0 ft]}
        - {name: North, start: [0 ft, 24 ft], end: [36 ft, 24 ft]}
        - {name: West, start: [0 ft, 0 ft], end: [0 ft, 24 ft]}
        - {name: East, start: [36 ft, 0 ft], end: [36 ft, 24 ft]}
    expect:
      country: us
      beam_design_method: strength
      site_wind_speed: 115 mph
      exposure_coefficient: 0.849
      velocity_pressure: 24.43 psf
      corner_width: 3.00 ft
      wall_zone: [5, 4, 5, 5, 5, 5]
      face_wind_pressure:
        [37.91 psf, 29.41 psf, 38.60 psf, 34.88 psf, 34.88 psf, 34.88 psf]
      wall_racking_pressure_x: 24.92 psf
      wall_racking_pressure_y: 26.99 psf
      roof_racking_pressure_x: 18.69 psf
      roof_racking_pressure_y: 18.69 psf
      roof_uplift_pressure: 23.09 psf
      eaves_uplift_pressure: 35.30 psf
      roof_down_pressure: 10.63 psf
      building_height: 15.00 ft
  - title: A long, flat-roofed building on a hill, partially enclosed, by the 2022 edition
    inputs:
      {asce_edition: asce7_22, wind_speed: 140 mph, exposure: D, topographic_factor: 1.2,
       site_elevation: 5000 ft, enclosure: partially_enclosed, roof_height: 35 ft,
       roof_pitch: 10 deg, plan_length: 50 ft, plan_width: 150 ft, roof_racking_coefficient: 0,
       roof_uplift_coefficient: 1.3, roof_down_coefficient: 0, wall_storey: [1]}
    overrides: {wall_zone: 5, effective_wind_area: 600 ft^2}
    expect:
      exposure_coefficient: 1.199
      velocity_pressure: 60.26 psf
      corner_width: 5.00 ft
      outer_wall_pressure: [65.05 psf]
      wall_racking_pressure_x: 56.60 psf
      wall_racking_pressure_y: 45.71 psf
      roof_racking_pressure_x: 8.00 psf
      roof_racking_pressure_y: 8.00 psf
      roof_uplift_pressure: 84.77 psf
      eaves_uplift_pressure: 91.43 psf
      roof_down_pressure: 28.17 psf
  - title: A light wind, where the least pressures govern
    inputs: {<<: *house, wind_speed: 90 mph, exposure: B}
    expect:
      {wall_racking_pressure_y: 16.00 psf, roof_racking_pressure_y: 8.00 psf}
  - title: The least pressure on a wall's face
    inputs: {<<: *house, wind_speed: 85 mph, exposure: B}
    expect:
      face_wind_pressure: [16.00 psf, 16.00 psf, 16.00 psf, 16.00 psf, 16.00 psf, 16.00 psf]
  - title: Too tall for the walls' coefficients
    inputs: {asce_edition: asce7_16, exposure: B, roof_height: 61 ft}
    refused: {exposure_coefficient: over 60 ft}

  - title: Earthquake on the house
    inputs: *house
    expect:
      design_category: C
      period: 0.104 s
      response_coefficient: 0.2667
      seismic_weight: 36.96 kip
      base_shear: 9.86 kip
      level_forces: [9.86 kip]
      face_acceleration: 0.160
      anchorage_acceleration: [0.2720, 0.2720, 0.2720, 0.2720, 0.2480, 0.2480]
      vertical_acceleration: 0.080
      floor_earthquake_factor: 1.00
      floor_combination_factor: 1.00
      floor_long_term_factor: 1.00
      roof_imposed_pressure: 20.0 psf
    cautions: [Not every kind of wall]
  - title: Snow that counts as weight, with redundancy and a rigid roof
    inputs:
      {<<: *house, roof_snow_pressure: 50 psf, roof_seismic_surcharge: 10 psf,
       redundancy_factor: 1.3, diaphragm: rigid}
    expect:
      roof_imposed_pressure: 50.0 psf
      seismic_weight: 45.60 kip
      level_forces: [15.81 kip]
      anchorage_factor: [1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
  - title: A material that does not say whether it is earth
    inputs: {<<: *house, wall_material: 9}
    refused: {bracing_allowed: built of earth}
  - title: Earth that braces in category C
    inputs: {<<: *house, wall_material: 1}
    refused: {level_forces: may not brace}
  - title: Earth that braces in category B, with the R of plain masonry
    # 0.3 / 1.5 of the house's 36.96 kip.
    inputs: &earth
      {<<: *house, wall_of_earth: yes, short_period_acceleration: 0.3, one_second_acceleration: 0.12}
    expect:
      design_category: B
      level_forces: [7.39 kip]
  - title: Earth with a greater R
    inputs: {<<: *earth, response_modification_factor: 2}
    refused: {level_forces: 1.5 or less}
  - title: Earth that does not brace, in category D
    inputs:
      <<: *house
      short_period_acceleration: 0.6
      walls:
        - {name: Screen, length: 9 ft, earthen: yes, bracing: no}
        - {name: North, length: 36 ft}
    refused: {bracing_allowed: even where it does not brace}
  - title: Straw bale with the R of a timber frame
    inputs: {<<: *house, response_modification_factor: 6.5}
    refused: {level_forces: 4 or less}
  - title: Snow, with no word on its seismic weight
    inputs: {<<: *house, roof_snow_pressure: 50 psf}
    refused: {level_forces: Give roof_seismic_surcharge}
  - title: Heavy snow, with too little of it as seismic weight
    inputs: {<<: *house, roof_snow_pressure: 50 psf, roof_seismic_surcharge: 9 psf}
    refused: {level_forces: a fifth of it}
  - title: A design acceleration that the mapped one rules out
    inputs: {<<: *house, mapped_one_second_acceleration: 0.55}
    refused: {design_category: under half of the mapped}
  - title: Too little suction on a flat roof
    inputs: {<<: *house, roof_pitch: 0 deg, roof_uplift_coefficient: 0.3}
    refused: {roof_uplift_pressure: along a ridge}
  - title: Too little suction on a hip roof
    inputs: {<<: *house, roof_uplift_coefficient: 0.3}
    refused: {eaves_uplift_pressure: along a ridge}
  - title: A steep roof whose two coefficients were subtracted, and that has no downward wind
    # For a tall building at 45°, the figure gives 0.3 and −0.6.
    inputs: {<<: *house, roof_pitch: 45 deg, roof_racking_coefficient: 0.2, roof_down_coefficient: 0}
    expect: {least_racking_coefficient: 0.90, least_down_coefficient: 0.30}
    refused: {roof_racking_pressure_y: add up, roof_down_pressure: presses harder}
  - title: Design accelerations that have changed places
    inputs: {<<: *house, short_period_acceleration: 0.15, one_second_acceleration: 0.4}
    refused: {level_forces: changed places}
  - title: A one-second acceleration with a zero too many
    inputs: {<<: *house, one_second_acceleration: 0.015, mapped_one_second_acceleration: 0.01}
    refused: {design_category: No site has}
  - title: Soft ground in category D, with no factor for redundancy
    inputs: {<<: *house, one_second_acceleration: 0.45}
    expect:
      design_category: D
      level_forces: [9.86 kip]
    cautions: [only on soft ground, usually 1.3]
  - title: Loads in kPa that were typed as psf
    inputs: {<<: *house, roof_live_pressure: 1 psf, roof_dead_pressure: 0.6 psf}
    refused: {roof_imposed_pressure: under 12 psf, dead_load_above: No roof is so light}
  - title: Snow by the 2022 edition
    inputs:
      {asce_edition: asce7_22, roof_live_pressure: 20 psf, roof_snow_pressure: 50 psf,
       snow_load_factor: 0.8}
    expect: {roof_imposed_pressure: 40.0 psf}
  - title: A floor, with no word on its seismic weight
    inputs: {floor_width: [6 ft]}
    refused: {floor_earthquake_factor: Give floor_earthquake_factor}
  - title: A quiet site, where the least forces govern
    inputs: &quiet
      {short_period_acceleration: 0.05, one_second_acceleration: 0.03,
       mapped_one_second_acceleration: 0.02, seismic_importance_factor: 1,
       response_modification_factor: 6}
    overrides: {top_level: 10 ft}
    expect: {design_category: A, response_coefficient: 0.0100, face_acceleration: 0.100}
    cautions: [the walls' ductility]
  - title: The one-second acceleration bounds the base shear
    inputs:
      {<<: *quiet, short_period_acceleration: 0.3, one_second_acceleration: 0.07,
       response_modification_factor: 1.5, seismic_importance_factor: 1.25}
    overrides: {top_level: 40 ft}
    expect: {design_category: B, response_coefficient: 0.1834, face_acceleration: 0.150}
    cautions: [lowers the base shear]
  - title: The one-second acceleration sets the category
    inputs: {<<: *quiet, short_period_acceleration: 0.3, one_second_acceleration: 0.20}
    expect: {design_category: D}
  - title: Beside a fault
    inputs:
      {<<: *quiet, short_period_acceleration: 1.2, one_second_acceleration: 0.9,
       mapped_one_second_acceleration: 0.8}
    expect: {design_category: E, least_response_coefficient: 0.0667}
  - title: An essential facility
    inputs: {<<: *quiet, seismic_importance_factor: 1.5}
    refused: {face_acceleration: risk category IV}
  - title: The ridge follows the longer side
    inputs: {plan_length: 24 ft, plan_width: 36 ft}
    expect: {ridge_direction: y}
  - title: The vertical earthquake in the combinations for allowable stress
    inputs: {short_period_acceleration: 0.8}
    # 1 + 0.14 S_DS, 1 + 0.105 S_DS and 0.6 − 0.14 S_DS.
    expect: {dead_factor: [1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 0.600, 1.112, 1.084, 0.488]}

  - title: A floor's live load, with no wall to carry it
    inputs: {<<: *house, floor_imposed_pressure: 40 psf}
    refused: {level_forces: no wall carries a floor}
  - title: A plan in inches that was typed as feet
    inputs: {<<: *house, plan_length: 720 ft}
    refused: {sizes_plausible: Correct plan_length}
  - title: A soft end wall makes the house torsionally irregular
    # The mass, moved by 1.8 ft, is 7.8 ft from the centre of rigidity. J is 2880 in·ft², so the mean
    # drift is 1/6 + 6 × 7.8/2880, and the east edge drifts 18 × 7.8/2880 more.
    inputs: &twisting
      <<: *house
      accidental_eccentricity: 0.05
      walls:
        - &south {name: South, start: [0 ft, 0 ft], end: [36 ft, 0 ft]}
        - &north {name: North, start: [0 ft, 24 ft], end: [36 ft, 24 ft]}
        - &west {name: West, start: [0 ft, 0 ft], end: [0 ft, 24 ft]}
        - &east {name: East, start: [36 ft, 0 ft], end: [36 ft, 24 ft], shear_rigidity: 2 in}
    expect:
      twist_ratio: 1.2665
      torsional_amplification: 1.114
      design_accidental_eccentricity: 0.0557
    cautions: [torsionally irregular]
  - title: The same in category B, which asks for no amplification
    inputs: &twisting_in_b
      <<: *twisting
      short_period_acceleration: 0.3
      one_second_acceleration: 0.12
      accidental_eccentricity: 0
    expect: {design_accidental_eccentricity: 0.000}
  - title: An extreme irregularity in category B
    # 15.8 ft from the centre of rigidity, and J is 1728 in·ft².
    inputs:
      <<: *twisting_in_b
      walls: [*south, *north, *west, {<<: *east, shear_rigidity: 0.5 in}]
    expect: {twist_ratio: 1.470, design_accidental_eccentricity: 0.050}
    cautions: [not waived]
