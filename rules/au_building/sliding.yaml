system: au_building
chapter: Sliding
uses: [building-statics sliding]
default_checks: [building_sliding]
gives: {footings_tied: footings_tied}

examples:
  - title: A box on tied footings
    # The earthquake is 0.25 of the 224 kN at the roof, and as much again on the lower 200 kN.
    inputs: &box
      city: Perth
      soil_class: Ce
      wind_region: A1
      terrain_category: TC2
      eaves_overhang: 0 m
      roof_dead_pressure: 0.5 kPa
      roof_shape: flat
      footings_tied: yes
      wall_height: 3 m
      wall_thickness: 300 mm
      wall_weight: 100 kN
      wall_rigidity: 100 mm
      wall_wind_resistance: 10 kN
      wall_earthquake_resistance: 30 kN
      walls:
        - {name: South, start: [0 m, 0 m], end: [8 m, 0 m]}
        - {name: North, start: [0 m, 6 m], end: [8 m, 6 m]}
        - {name: West, start: [0 m, 0 m], end: [0 m, 6 m]}
        - {name: East, start: [8 m, 0 m], end: [8 m, 6 m]}
    overrides: {base_shear: 56 kN, wall_racking_pressure_x: 1 kPa, wall_racking_pressure_y: 1 kPa}
    expect: {sliding_force: [18.9 kN, 24.9 kN, 106.0 kN, 106.0 kN], building_sliding: 0.883}
