system: au_building

examples:
  - title: A box whose walls enclose it
    inputs: &box
      city: Perth
      soil_class: Ce
      wind_region: A1
      terrain_category: TC2
      plan_length: 6 m
      plan_width: 4 m
      roof_height: 3.5 m
      roof_pitch: 25 deg
      roof_shape: hip
      eaves_overhang: 0 m
      roof_dead_pressure: 0.5 kPa
      floor_depth: 200 mm
      wall_height: 3 m
      wall_thickness: 300 mm
      wall_material: 1
      wall_weight: 50 kN
      wall_rigidity: 100 mm
      walls:
        - &south {name: South, direction: x, x: 0 m, y: 0 m, length: 6 m, roof_width: 2 m}
        - &north {name: North, direction: x, x: 0 m, y: 4 m, length: 6 m, roof_width: 2 m}
        - &west {name: West, direction: y, x: 0 m, y: 0 m, length: 4 m}
        - &east {name: East, direction: y, x: 6 m, y: 0 m, length: 4 m}
    expect:
      level_weight: [112.0 kN, 112.0 kN, 112.0 kN, 112.0 kN]
      base_shear: 37.09 kN
  - title: Openings above count only where they repeat those below
    # The upper wall's opening is centred 4 m along the plan, as is that of the second wall.
    inputs:
      <<: *box
      walls:
        - {<<: *south, length: 2 m, open_width: 1.5 m, open_centre: 1 m}
        - {<<: *south, name: Rest, x: 2 m, length: 4 m, open_width: 1.5 m, open_centre: 2 m}
        - {<<: *south, name: Upper, storey: 2, open_width: 1.5 m, open_centre: 4 m}
    expect: {open_width_above: [0.00 m, 1.50 m, 0.00 m]}
  - title: A wall beyond the plan
    inputs:
      <<: *box
      walls: [*south, *north, *west, {<<: *east, x: 7 m}]
    refused: {base_shear: stands outside the plan}
  - title: A wall that is too long
    inputs:
      <<: *box
      walls: [*south, *north, *west, {<<: *east, length: 5 m}]
    refused: {base_shear: runs outside the plan}
  - title: Walls that overlap
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {<<: *east, name: Twin, x: 5.9 m}]
    refused: {base_shear: overlaps another}
  - title: A gap in the storeys
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {<<: *east, name: High, storey: 3}]
    refused: {base_shear: with no gap}
  - title: An upper wall with none beneath it
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {<<: *east, name: Upper, storey: 2, x: 3 m}]
    refused: {head_level: does not stand wholly}
  - title: No bracing in one direction
    inputs:
      <<: *box
      walls: [*south, *north, {<<: *west, bracing: no}, {<<: *east, bracing: no}]
    refused: {wind_shear: no bracing along y}
  - title: Nothing to resist torsion
    inputs:
      <<: *box
      diaphragm: rigid
      walls: [*south, {<<: *north, bracing: no}, *west, {<<: *east, bracing: no}]
    refused: {wind_shear: Nothing resists torsion}
  - title: A flexible roof braced on one side
    inputs:
      <<: *box
      walls: [*south, *north, *west, {<<: *east, bracing: no}]
    refused: {wind_shear: cannot resist torsion}
  - title: A roof that is not wholly carried
    inputs:
      <<: *box
      walls: [*south, {<<: *north, roof_width: 1 m}, *west, *east]
    refused: {dead_load_above: the whole roof}
  - title: A roof that is counted twice
    inputs:
      <<: *box
      walls: [{<<: *south, roof_width: 4 m}, {<<: *north, roof_width: 4 m}, *west, *east]
    refused: {dead_load_above: more roof than}
  - title: A roof that is all put on one side
    inputs:
      <<: *box
      walls: [{<<: *south, roof_width: 4 m}, {<<: *north, roof_width: 0 m}, *west, *east]
    refused: {dead_load_above: not centred}
  - title: A roof below the walls
    inputs:
      <<: *box
      roof_height: 2.5 m
    refused: {design_roof_height: below the heads}
  - title: Piers written as walls, with no wind from the doors between them
    inputs:
      <<: *box
      walls: [*south, *north, *west, {<<: *east, length: 0.6 m}]
    refused: {face_wind_pressure: do not enclose}
  - title: An outer wall said to be an inner one
    inputs:
      <<: *box
      walls: [*south, *north, *west, {<<: *east, external: no}]
    refused: {face_wind_pressure: edge of the plan}
  - title: A floor that is not wholly carried
    inputs:
      <<: &floored {<<: *box, floor_dead_pressure: 1 kPa}
      walls:
        - {<<: *south, roof_width: 0 m, floor_width: 2 m}
        - {<<: *north, roof_width: 0 m}
        - *west
        - {<<: *south, name: South 2, storey: 2}
        - {<<: *north, name: North 2, storey: 2}
    refused: {floor_dead_load: the whole floor}
  - title: An upper wall on one end of a long one
    inputs:
      <<: *floored
      walls:
        - {<<: *south, roof_width: 1.5 m, floor_width: 0.5 m}
        - *north
        - *west
        - *east
        - {<<: *south, name: Upper, storey: 2, length: 2 m, roof_width: 1.5 m}
      framed_gaps: yes
    refused: {dead_load_above: where the load above changes}
  - title: A missing side, which an inner wall does not make up for
    inputs:
      <<: *box
      walls:
        - *south
        - *north
        - *west
        - {<<: *east, length: 0.6 m}
        - {<<: *east, name: Hall, x: 3 m, y: 0.6 m, length: 3 m}
    refused: {face_wind_pressure: meets no other}
  - title: A recess whose sides are outer walls, and walls that stop at each other's faces
    inputs:
      <<: *box
      walls:
        - *south
        - *north
        - {<<: *west, y: 0.15 m, length: 3.7 m}
        - {<<: *east, length: 1 m}
        - {<<: *east, name: Back, x: 5 m, y: 1 m, length: 2 m}
        - {<<: *east, name: East 2, y: 3 m, length: 1 m}
        - {name: Side 1, direction: x, x: 5 m, y: 1 m, length: 1 m, external: yes}
        - {name: Side 2, direction: x, x: 5 m, y: 3 m, length: 1 m, external: yes}
    overrides: {outer_wall_pressure: 1 kPa}
    expect:
      face_wind_pressure: [1.0 kPa, 1.0 kPa, 1.0 kPa, 1.0 kPa, 1.0 kPa, 1.0 kPa, 1.0 kPa, 1.0 kPa]
  - title: A thick wall on a thin one
    inputs:
      <<: *box
      walls:
        [*south, *north, *west, *east, {<<: *east, name: Upper, storey: 2, overall_thickness: 450 mm}]
    refused: {head_level: thicker than the one}
  - title: A thick wall whose overhang is carried
    inputs:
      <<: *box
      walls:
        - *east
        - {<<: *east, name: Upper, storey: 2, overall_thickness: 450 mm, overhang_carried: yes}
    expect: {base_height: [0.00 m, 3.20 m]}
    cautions: [overhang]
  - title: A cavity wall on a solid one
    inputs:
      <<: *box
      walls:
        - *east
        - &cavity {<<: *east, name: Upper, storey: 2, bearing_leaf_offset: 90 mm,
                   other_leaf_offset: -90 mm, other_leaf_weight: 24 kN}
    refused: {head_level: leaf on leaf}
  - title: The same, on a slab that centres its load
    inputs: {<<: *box, walls: [*east, {<<: *cavity, load_centred: yes}]}
    expect: {base_height: [0.00 m, 3.20 m], leaves_stacked: [no, no]}
    cautions: [centres a wall's load]
  - title: A cavity wall on another
    # 24 kN on 4 m.
    inputs: {<<: *box, walls: [{<<: *cavity, name: Lower, storey: 1}, *cavity]}
    expect: {other_leaf_weight_above: [6.00 kN/m, 0.00 kN/m], leaves_stacked: [yes, no]}
  - title: A modulus of earth on a Rapidwall wall
    inputs:
      <<: *box
      wall_modulus: 500 MPa
      walls: [*south, *north, *west, {<<: *east, material_number: 3}]
    refused: {direct_share: does not fit the wall's material}
  - title: Infill over a low wall, and heavy gables
    # A gable rises 2 m × tan 25° = 0.933 m.
    inputs:
      <<: *box
      roof_shape: gable
      gable_weight: 5 kPa
      walls: [*south, {<<: *north, height: 1.2 m}, *west, *east]
    expect:
      as_high_as_storey: [yes, no, yes, yes]
      height_over_head: [0.000 m, 1.800 m, 0.933 m, 0.933 m]
      weight_over_head: [0.00 kN/m, 0.00 kN/m, 4.66 kN/m, 4.66 kN/m]
    cautions: [too heavy to be a framed one]
  - title: A slab roof bears as a floor does
    inputs: {<<: *box, roof_dead_pressure: 6 kPa}
    expect:
      dead_load_above: [0.0 kN/m, 0.0 kN/m, 0.0 kN/m, 0.0 kN/m]
      floor_dead_load: [12.0 kN/m, 12.0 kN/m, 0.0 kN/m, 0.0 kN/m]
      seismic_weight: 244.0 kN
    cautions: [a floor's offset]
  - title: A storey that is set back, under a roof that may be flexible
    inputs:
      plan_length: 16 m
      plan_width: 8 m
      wall_height: 3 m
      wall_thickness: 300 mm
      wall_material: 1
      wall_rigidity: 100 mm
      walls:
        - {name: South, direction: x, x: 0 m, y: 0 m, length: 16 m}
        - {name: North, direction: x, x: 0 m, y: 8 m, length: 16 m}
        - {name: West, direction: y, x: 0 m, y: 0 m, length: 8 m}
        - {name: Middle, direction: y, x: 9 m, y: 0 m, length: 8 m}
        - {name: East, direction: y, x: 16 m, y: 0 m, length: 8 m}
        - {name: South 2, direction: x, x: 0 m, y: 0 m, length: 9 m, storey: 2}
        - {name: North 2, direction: x, x: 0 m, y: 8 m, length: 9 m, storey: 2}
        - {name: West 2, direction: y, x: 0 m, y: 0 m, length: 8 m, storey: 2}
        - {name: East 2, direction: y, x: 9 m, y: 0 m, length: 8 m, storey: 2}
    refused: {tributary_width: set back}
  - title: Part of the roof on a wall that stops a storey below it
    inputs:
      <<: *floored
      walls:
        - {<<: *south, roof_width: 0 m, floor_width: 1 m}
        - {<<: *south, name: Spine, y: 2 m, roof_width: 2 m, floor_width: 2 m}
        - {<<: *north, roof_width: 0 m, floor_width: 1 m}
        - *west
        - *east
        - {<<: *south, name: South 2, storey: 2, roof_width: 1 m}
        - {<<: *north, name: North 2, storey: 2, roof_width: 1 m}
        - {<<: *west, name: West 2, storey: 2}
        - {<<: *east, name: East 2, storey: 2}
    refused: {dead_load_above: walls of the top storey}
  - title: A gable roof that spans the long way, with no word of its ridge
    inputs: &long_span
      <<: *box
      roof_shape: gable
      gable_weight: 0.3 kPa
      walls:
        - {<<: *south, roof_width: 0 m}
        - {<<: *north, roof_width: 0 m}
        - {<<: *west, roof_width: 3 m}
        - {<<: *east, roof_width: 3 m}
    refused: {gable_height: Give ridge_direction}
  - title: The same, with its ridge given
    # 3 m × tan 25°.
    inputs: {<<: *long_span, ridge_direction: y}
    expect: {gable_height: [1.399 m, 1.399 m, 0.000 m, 0.000 m]}
  - title: A floor on the heads of the top storey
    inputs: {<<: *floored, walls: [{<<: *south, floor_width: 2 m}, *north, *west, *east]}
    expect: {floor_dead_load: [2.0 kN/m, 0.0 kN/m, 0.0 kN/m, 0.0 kN/m]}
    cautions: [loft]
  - title: A partition of another material, which does not brace, calls for no moduli
    inputs:
      <<: *box
      walls:
        - *south
        - *north
        - *west
        - *east
        - {<<: *east, name: Partition, x: 3 m, material_number: 4, bracing: no}
    expect:
      direct_share: [0.50, 0.50, 0.50, 0.50, 0.00]
      bracing_assumed: [yes, yes, yes, yes, no]
  - title: A nib that braces by default
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {<<: *east, name: Nib, x: 3 m, length: 0.6 m}]
    expect: {direct_share: [0.500, 0.500, 0.333, 0.333, 0.333]}
    cautions: [A short wall]
  - title: Further loads go down the walls, and into the seismic weight
    # Below the upper west wall are its 50 kN on 4 m, and 3 + 1 kN/m. The seismic weight is that of
    # six whole walls, a roof of 12 kN, a floor of 24 + 0.3 × 36 kN, and 4 kN/m on 4 m.
    inputs:
      <<: *floored
      roof_height: 6.7 m
      walls:
        - {<<: *south, roof_width: 0 m, floor_width: 2 m}
        - {<<: *north, roof_width: 0 m, floor_width: 2 m}
        - {<<: *west, added_dead_load: 1 kN/m, added_uplift: 2 kN/m}
        - *east
        - {<<: *south, name: South 2, storey: 2}
        - {<<: *north, name: North 2, storey: 2}
        - {<<: *west, name: West 2, storey: 2, added_dead_load: 3 kN/m, added_uplift: 0.5 kN/m}
        - {<<: *east, name: East 2, storey: 2}
    overrides: {roof_uplift_pressure: 1 kPa}
    expect:
      seismic_weight: 362.8 kN
      dead_load_above:
        [9.33 kN/m, 9.33 kN/m, 16.5 kN/m, 12.5 kN/m, 1.0 kN/m, 1.0 kN/m, 3.0 kN/m, 0.0 kN/m]
      wind_uplift: [2.0 kN/m, 2.0 kN/m, 2.5 kN/m, 0.0 kN/m, 2.0 kN/m, 2.0 kN/m, 0.5 kN/m, 0.0 kN/m]
  - title: Category I takes a tenth of the weight, where the static method gives less
    # That gives 0.08 × 2.35 × 0.77 / 2 = 0.072 of 112 kN, and 0.08 × 0.8 × 1.51 = 0.097 on a face.
    inputs:
      <<: *box
      city: Melbourne
      wind_region: A5
      soil_class: Ae
      structural_ductility_factor: 2
      structural_performance_factor: 0.77
    expect:
      design_category: I
      static_base_shear: 8.107 kN
      base_shear: 11.20 kN
      face_acceleration: [0.100, 0.100, 0.100, 0.100]
  - title: A roof that weighs nothing
    inputs: {<<: *box, roof_dead_pressure: 0.4 Pa}
    refused: {seismic_weight: No roof is so light}
  - title: A sheet roof that is said to be rigid
    inputs: {<<: *box, diaphragm: rigid}
    expect: {seismic_weight: 112.0 kN, diaphragm: rigid}
    cautions: [too light to be a slab]
  - title: A loft on no wall
    inputs: *floored
    refused: {dead_load_above: no wall carries a floor}
  - title: Partitions on no floor
    inputs: {<<: *box, partition_pressure: 0.5 kPa}
    refused: {storey_forces: no wall carries one}
  - title: A gable's weight under a hip roof
    inputs: {<<: *box, gable_weight: 0.3 kPa}
    refused: {dead_load_above: a hip roof has no gable}
  - title: Eaves in millimetres
    inputs: {<<: *box, eaves_overhang: 0.6 mm}
    refused: {dead_load_above: unit of eaves_overhang}
  - title: A floor's depth in millimetres
    inputs: {<<: *box, floor_depth: 0.2 mm}
    refused: {dead_load_above: Correct floor_depth}
  - title: A floor in pascals
    inputs: {<<: *box, floor_dead_pressure: 4.8 Pa}
    refused: {dead_load_above: No floor is so light}
  - title: A gable in pascals
    inputs: {<<: *box, roof_shape: gable, gable_weight: 0.3 Pa}
    refused: {dead_load_above: No gable is so light}
  - title: A loft's width in millimetres
    inputs: {<<: *floored, walls: [{<<: *south, floor_width: 2 mm}, *north, *west, *east]}
    refused: {dead_load_above: a strip under 25 mm}
  - title: A tank in newtons
    inputs: {<<: *box, walls: [{<<: *south, added_dead_load: 3 N/m}, *north, *west, *east]}
    refused: {dead_load_above: Correct added_dead_load}
  - title: A veranda's uplift in newtons
    inputs: {<<: *box, walls: [{<<: *south, added_uplift: 2 N/m}, *north, *west, *east]}
    refused: {dead_load_above: Correct added_uplift}
