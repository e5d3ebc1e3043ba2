system: au_building
chapter: Diaphragms
uses: [building-statics collectors]
default_checks: [roof_diaphragm, floor_diaphragm]
default_find: [diaphragm_shear, collector_force]
gives: {wind_chord_force: wind_chord_force, earthquake_chord_force: earthquake_chord_force}

examples:
  - title: A box, whose walls are as long as its roof
    # Each line takes half of 96 kN: 6 kN/m on 8 m, and 8 kN/m on 6 m. The chords have
    # 96 × 8 / (8 × 6) along the long walls, and 96 × 6 / (8 × 8) along the short.
    inputs: &box
      city: Perth
      soil_class: Ce
      wind_region: A1
      terrain_category: TC2
      eaves_overhang: 0 m
      roof_dead_pressure: 0.5 kPa
      roof_shape: flat
      diaphragm: flexible
      roof_shear_rating: 10 kN/m
      wall_height: 3 m
      wall_thickness: 300 mm
      wall_weight: 100 kN
      wall_rigidity: 100 mm
      walls:
        - &south {name: South, start: [0 m, 0 m], end: [8 m, 0 m]}
        - &north {name: North, start: [0 m, 6 m], end: [8 m, 6 m]}
        - &west {name: West, start: [0 m, 0 m], end: [0 m, 6 m]}
        - &east {name: East, start: [8 m, 0 m], end: [8 m, 6 m]}
    overrides: &forces
      base_shear: 96 kN
      wall_racking_pressure_x: 1 kPa
      wall_racking_pressure_y: 1 kPa
    expect:
      diaphragm_shear: [6.00 kN/m, 6.00 kN/m, 8.00 kN/m, 8.00 kN/m]
      collector_force: [0.0 kN, 0.0 kN, 0.0 kN, 0.0 kN]
      earthquake_chord_force: [16.0 kN, 16.0 kN, 9.0 kN, 9.0 kN]
      # The roof takes the wind on 1.5 m of wall, which is 8.3 m and 6.3 m long over its faces.
      wind_chord_force: [2.075 kN, 2.075 kN, 0.886 kN, 0.886 kN]
      roof_diaphragm: 0.800
      floor_diaphragm: no_verdict
      floor_shear_flow: [0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
  - title: A short inner wall collects from the rest of its line
    # Of 274 kN that shakes, the inner line takes half of the roof and of the long walls, and its own
    # 50 kN: 112 kN at 0.5 g. That is 9.33 kN/m on 6 m, and 4 m of it lie beyond the wall.
    # The south wall has 112 kN and five sixths of the inner wall's.
    inputs:
      <<: *box
      roof_shear_rating: 9 kN/m
      walls: [*south, *north, *west, *east, {name: Inner, start: [4 m, 0 m], end: [4 m, 2 m]}]
    overrides: {<<: *forces, base_shear: 137 kN}
    expect:
      diaphragm_shear: [9.60 kN/m, 7.52 kN/m, 6.75 kN/m, 6.75 kN/m, 9.33 kN/m]
      collector_force: [0.0 kN, 0.0 kN, 0.0 kN, 0.0 kN, 37.3 kN]
      earthquake_chord_force: [22.8 kN, 22.8 kN, 12.8 kN, 12.8 kN, 37.3 kN]
      roof_diaphragm: fail
  - title: A narrow wing brings its shear to part of a line
    # The north line takes 4 m of the wing's span and 3 m of the main roof's, so the wing brings 4/7
    # of its shear along 2 m. The line of each side of the wing takes 1.5 m from 6 m, and 1 m from 14 m.
    inputs:
      <<: *box
      roofs:
        - {name: Main, span_direction: y, outline: &plan [[0 m, 0 m], [8 m, 0 m], [8 m, 6 m], [0 m, 6 m]]}
        - {name: Wing, span_direction: x, outline: [[3 m, 6 m], [5 m, 6 m], [5 m, 14 m], [3 m, 14 m]]}
      walls:
        - *south
        - *north
        - *west
        - *east
        - {name: Wing west, start: [3 m, 6 m], end: [3 m, 14 m]}
        - {name: Wing east, start: [5 m, 6 m], end: [5 m, 14 m]}
        - {name: End, start: [3 m, 14 m], end: [5 m, 14 m]}
    overrides: *forces
    expect: {sheared_length: [8.0 m, 3.5 m, 2.0 m, 6.0 m, 10.0 m, 10.0 m, 6.0 m]}
  - title: A floor takes the shear of both storeys
    # The whole 96 kN reaches the lower walls, and each short one takes half of it on 6 m.
    inputs:
      <<: *box
      floor_depth: 200 mm
      floor_dead_pressure: 0.5 kPa
      floor_shear_rating: 20 kN/m
      floors: [{name: First floor, span_direction: y, outline: *plan}]
      walls:
        - *south
        - *north
        - *west
        - *east
        - {<<: *south, name: South 2, storey: 2}
        - {<<: *north, name: North 2, storey: 2}
        - {<<: *west, name: West 2, storey: 2}
        - {<<: *east, name: East 2, storey: 2}
    overrides: *forces
    expect: {floor_diaphragm: 0.400, storey_is_roofed: [no, yes]}
