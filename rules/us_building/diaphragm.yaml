system: us_building
chapter: Diaphragms
uses:
  - clause: building-statics collectors
    bind: {accidental_eccentricity: design_accidental_eccentricity, line_shear_flow: line_shear_flow}
default_checks: [roof_diaphragm, floor_diaphragm]
default_find: [diaphragm_shear, collector_force]
gives: {wind_chord_force: wind_chord_force, earthquake_chord_force: earthquake_chord_force}

inputs:
  shear_ratings:
    title: The ratings of the roof and floors are
    choices: {strength: design strengths, allowable: allowable shears}
    spellings: {strength: [LRFD], allowable: [ASD, allowable stress]}
    default: strength

rules:
  line_shear_flow:
    title: Shear per foot along the line
    symbol: v_ln
    unit: lbf/ft
    branches:
      - {when: shear_ratings is allowable, formula: "max(0.6*v_Wl, 0.7*v_El)", cite: asce7 2.4}
      - {formula: "max(v_Wl, v_El)", cite: building-statics diaphragm}

examples:
  - title: A roof that is rated by its strength
    # Each end wall takes half of 12 kip, on 24 ft.
    inputs: &house
      asce_edition: asce7_16
      wind_speed: 100 mph
      exposure: B
      topographic_factor: 1
      enclosure: enclosed
      roof_racking_coefficient: 0.9
      short_period_acceleration: 0.4
      one_second_acceleration: 0.15
      mapped_one_second_acceleration: 0.1
      seismic_importance_factor: 1
      response_modification_factor: 1.5
      redundancy_factor: 1
      diaphragm: flexible
      roof_shape: flat
      eaves_overhang: 0 ft
      roof_dead_pressure: 15 psf
      roof_live_pressure: 20 psf
      roof_snow_pressure: 0 psf
      roof_shear_rating: 200 plf
      wall_height: 9 ft
      wall_thickness: 18 in
      wall_material: 5
      wall_weight: 8 kip
      wall_rigidity: 4 in
      walls:
        - {name: South, start: [0 ft, 0 ft], end: [36 ft, 0 ft]}
        - {name: North, start: [0 ft, 24 ft], end: [36 ft, 24 ft]}
        - {name: West, start: [0 ft, 0 ft], end: [0 ft, 24 ft]}
        - {name: East, start: [36 ft, 0 ft], end: [36 ft, 24 ft]}
    overrides: &earthquake {base_shear: 12 kip}
    expect: {roof_diaphragm: 1.250}
  - title: The same rating, as an allowable shear
    inputs: {<<: *house, shear_ratings: allowable}
    overrides: *earthquake
    expect: {roof_diaphragm: 0.875}
  - title: Posts under a beam take the combinations for strength
    # Each takes 1.4 × 500 lb.
    inputs:
      <<: *house
      beams: [{start: [10 ft, 30 ft], end: [10 ft, 40 ft], weight: 100 plf}]
      posts: [{at: [10 ft, 30 ft], load_capacity: 1000 lbf}, {at: [10 ft, 40 ft]}]
      roof_uplift_coefficient: 1.3
      roof_down_coefficient: 0
    overrides: *earthquake
    expect: {post_compression: 0.700}
