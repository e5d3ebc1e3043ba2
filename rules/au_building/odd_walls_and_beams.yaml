# Walls that are unlike their fellows, and beams that run past their posts.
system: au_building

examples:
  - title: A gable that rises a little above its roof
    # The ridge is 2.7 m + 3 m × tan 20° = 3.792 m high, and a fifth of 2.7 m is allowed.
    inputs:
      <<: &hut
        city: Perth
        soil_class: Ce
        wind_region: A1
        terrain_category: TC2
        gable_weight: 0.3 kPa
        wall_weight: 50 kN
        wall_rigidity: 100 mm
        roof_shape: gable
        roof_pitch: 20 deg
        roof_dead_pressure: 0.4 kPa
        eaves_overhang: 0 m
        wall_height: 2.7 m
        wall_thickness: 300 mm
        walls:
          - &south {name: South, start: [0 m, 0 m], end: [10 m, 0 m]}
          - &north {name: North, start: [0 m, 6 m], end: [10 m, 6 m]}
          - &west {name: West, start: [0 m, 0 m], end: [0 m, 6 m]}
          - &east {name: East, start: [10 m, 0 m], end: [10 m, 6 m]}
      walls: [*south, *north, *west, {<<: *east, peak_height: 4 m}]
    expect:
      head_excess: [0 m, 0 m, 0 m, 0.208 m]
      allowed_head_excess: [0.54 m, 0.54 m, 0.54 m, 0.54 m]
      as_high_as_storey: [yes, yes, yes, yes]
  - title: One wall that lifts the roof off the others
    inputs:
      <<: *hut
      walls: [*south, *north, *west, {<<: *east, height: 5.2 m}]
    refused: {as_high_as_storey: taller than the others}
  - title: A line of bracing with no stiffness
    inputs:
      <<: *hut
      walls: [*south, *north, *west, {<<: *east, shear_rigidity: 0 mm}]
    refused: {flexible_wind_shear: has no stiffness}
  - title: A beam that overhangs both of its posts
    # 2 kN/m × (4² / 8 − 1² / 2) m².
    inputs:
      <<: *hut
      beams: [{name: Beam, start: [4 m, 7 m], end: [4 m, 13 m], weight: 2 kN/m}]
      posts: [{name: P1, at: [4 m, 8 m]}, {name: P2, at: [4 m, 12 m]}]
    expect:
      post_load: [&post [6.00 kN, 0.00 kN, 0.00 kN, 0.00 kN, 0.00 kN], *post]
      beam_moment: [[3.00 kN*m, 0.00 kN*m, 0.00 kN*m, 0.00 kN*m, 0.00 kN*m]]
