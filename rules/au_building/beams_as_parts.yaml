system: au_building

examples:
  - title: A rated beam and a channel, which carry nothing but their own weight
    # The first has 1.35 × 2 kN/m on 4 m, less 1.35 kN·m for its overhangs. The second has
    # 1.35 × 0.1735 kN/m on 3 m, against 19.6 kN·m without its factor of 1.13.
    parts:
      B1:
        system: steel_beam
        inputs: {section: 150 PFC, bearing_length: 90 mm, span_over_deflection: 100}
    inputs:
      city: Perth
      soil_class: Ce
      wind_region: A1
      terrain_category: TC2
      importance_level: 2
      hill_height: 0 m
      wall_weight: 50 kN
      wall_rigidity: 100 mm
      roof_shape: hip
      roof_pitch: 20 deg
      roof_dead_pressure: 0.4 kPa
      eaves_overhang: 0 m
      wall_height: 2.7 m
      wall_thickness: 300 mm
      walls:
        - {name: South, start: [0 m, 0 m], end: [10 m, 0 m]}
        - {name: North, start: [0 m, 6 m], end: [10 m, 6 m]}
        - {name: West, start: [0 m, 0 m], end: [0 m, 6 m]}
        - {name: East, start: [10 m, 0 m], end: [10 m, 6 m]}
      beams:
        - {name: Rated, start: [4 m, 7 m], end: [4 m, 13 m], weight: 2 kN/m,
           moment_capacity: 10 kN*m, uplift_capacity: 5 kN*m, shear_capacity: 20 kN}
        - {name: Channel, start: [6 m, 8 m], end: [6 m, 11 m], type: B1}
      posts: [{at: [4 m, 8 m]}, {at: [4 m, 12 m]}, {at: [6 m, 8 m]}, {at: [6 m, 11 m]}]
    expect: {beam_bending: 0.405, beam_shear: 0.405, beam_uplift_bending: 0.000, beam: 0.015}
