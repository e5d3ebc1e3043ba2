system: au_building

# These examples are of building-statics, which every country shares.
examples:
  - title: A box whose walls enclose it
    # Half of 200 kN of walling, and 12 kN of roof. The base shear is 0.09 × 3.68 of that.
    inputs: &box
      city: Perth
      soil_class: Ce
      wind_region: A1
      terrain_category: TC2
      roof_pitch: 25 deg
      roof_shape: hip
      eaves_overhang: 0 m
      roof_dead_pressure: 0.5 kPa
      floor_depth: 200 mm
      wall_height: 3 m
      wall_thickness: 300 mm
      wall_weight: 50 kN
      wall_rigidity: 100 mm
      walls:
        - &south {name: South, start: [0 m, 0 m], end: [6 m, 0 m]}
        - &north {name: North, start: [0 m, 4 m], end: [6 m, 4 m]}
        - &west {name: West, start: [0 m, 0 m], end: [0 m, 4 m]}
        - &east {name: East, start: [6 m, 0 m], end: [6 m, 4 m]}
    expect:
      tributary_roof_area: [8.00 m^2, 8.00 m^2, 4.00 m^2, 4.00 m^2]
      weight_of_level: [112.0 kN]
      base_shear: 37.09 kN

  # Walls.
  - title: A wall beyond the plan that is stated
    inputs: {<<: *box, plan_length: 5 m}
    refused: {base_shear: stands outside the plan}
  - title: A length that is not the distance between the ends
    inputs: {<<: *box, walls: [*south, *north, *west, {<<: *east, length: 5 m}]}
    refused: {base_shear: distance between its ends}
  - title: Walls that overlap
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {name: Twin, start: [5.9 m, 0 m], end: [5.9 m, 4 m]}]
    refused: {base_shear: overlaps another}
  - title: A gap in the storeys
    inputs: {<<: *box, walls: [*south, *north, *west, *east, {<<: *east, name: High, storey: 3}]}
    refused: {base_shear: with no gap}
  - title: Piers written as walls, with no wind from the doors between them
    inputs: {<<: *box, walls: [*south, *north, *west, &pier {<<: *east, end: [6 m, 0.6 m]}]}
    refused: {face_wind_pressure: do not enclose}
  - title: The same, under a roof that is drawn
    inputs:
      <<: *box
      roofs: [&roof {name: Roof, outline: &outline [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]}]
      walls: [*south, *north, *west, *pier]
    refused: {face_wind_pressure: no room}
  - title: A doorway written as a gap between two walls
    inputs:
      <<: *box
      roofs: [*roof]
      walls: [*south, *north, *west, *pier, {name: East 2, start: [6 m, 1.6 m], end: [6 m, 4 m]}]
    refused: {wall_enclosed: do not enclose}
  - title: A garden wall
    inputs:
      <<: *box
      roofs: [*roof]
      walls: [*south, *north, *west, *east, {name: Garden, start: [6 m, 0 m], end: [10 m, 0 m]}]
    refused: {face_wind_pressure: Check a garden wall on its own}
  - title: An outer wall said to be an inner one
    inputs: {<<: *box, walls: [*south, *north, *west, {<<: *east, external: no}]}
    refused: {face_wind_pressure: edge of the plan}
  - title: A recess, whose sides are found to be outer walls
    inputs:
      <<: *box
      walls:
        - *south
        - *north
        - {name: West, start: [0 m, 0.15 m], end: [0 m, 3.85 m]}
        - {name: East 1, start: [6 m, 0 m], end: [6 m, 1 m]}
        - {name: Side 1, start: [6 m, 1 m], end: [5 m, 1 m]}
        - {name: Back, start: [5 m, 1 m], end: [5 m, 3 m]}
        - {name: Side 2, start: [5 m, 3 m], end: [6 m, 3 m]}
        - {name: East 2, start: [6 m, 3 m], end: [6 m, 4 m]}
    expect: {wall_external: [yes, yes, yes, yes, yes, yes, yes, yes], enclosed_area: [22.0 m^2]}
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
  - title: A roof below the walls
    inputs: {<<: *box, roof_height: 2.5 m}
    refused: {design_roof_height: below the heads}
  - title: A flat roof that slopes
    inputs: {<<: *box, roof_shape: flat}
    refused: {design_roof_height: it is not flat}
  - title: A roof with no pitch
    inputs:
      {wall_height: 3 m, wall_thickness: 300 mm, roof_shape: gable, walls: [*south, *north, *west, *east]}
    refused: {pitch_of_roof: pitch}

  # Bracing.
  - title: No bracing in one direction
    inputs: {<<: *box, walls: [*south, *north, {<<: *west, bracing: no}, {<<: *east, bracing: no}]}
    refused: {wind_shear: no bracing along y}
  - title: Nothing to resist torsion
    inputs:
      <<: *box
      diaphragm: rigid
      walls: [*south, {<<: *north, bracing: no}, *west, {<<: *east, bracing: no}]
    refused: {wind_shear: Nothing resists torsion}
  - title: A flexible roof braced on one side
    inputs: {<<: *box, walls: [*south, *north, *west, {<<: *east, bracing: no}]}
    refused: {wind_shear: cannot resist torsion}
  - title: A modulus that its material cannot have
    inputs:
      <<: *box
      wall_modulus: 500 MPa
      walls: [*south, *north, *west, {<<: *east, least_modulus: 2 GPa}]
    refused: {relative_stiffness: does not fit the wall's material}
  - title: Bracing of two materials, with no moduli
    inputs: {<<: *box, walls: [*south, *north, *west, {<<: *east, material_number: 4}]}
    refused: {relative_stiffness: modulus}
  - title: A partition of another material, which does not brace, calls for no moduli
    inputs:
      <<: *box
      walls:
        - *south
        - *north
        - *west
        - *east
        - {name: Partition, start: [3 m, 0 m], end: [3 m, 4 m], material_number: 4, bracing: no}
    expect:
      relative_stiffness: [100 mm, 100 mm, 100 mm, 100 mm, 0 mm]
      bracing_assumed: [yes, yes, yes, yes, no]
  - title: A nib that braces by default
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {name: Nib, start: [3 m, 0 m], end: [3 m, 0.6 m]}]
    expect: {relative_stiffness: [100 mm, 100 mm, 100 mm, 100 mm, 100 mm]}
    cautions: [A short wall]
  - title: A sheet roof that is said to be rigid
    inputs: {<<: *box, diaphragm: rigid}
    expect: {seismic_weight: 112.0 kN, diaphragm: rigid}
    cautions: [too light to be a slab]

  # One storey on another.
  - title: An upper wall with none beneath it
    inputs:
      <<: &floored
        <<: *box
        floor_dead_pressure: 1 kPa
        floors: [{name: Floor, span_direction: y, outline: *outline}]
      walls:
        - *south
        - *north
        - *west
        - *east
        - &south_2 {<<: *south, name: South 2, storey: 2}
        - &north_2 {<<: *north, name: North 2, storey: 2}
        - &west_2 {<<: *west, name: West 2, storey: 2}
        - &east_2 {<<: *east, name: East 2, storey: 2}
        - {name: Upper, start: [3 m, 0 m], end: [3 m, 4 m], storey: 2}
    refused: {dead_load_above: does not stand}
  - title: An upper storey with no floor
    inputs: {<<: *box, walls: [*south, *north, *west, *east, *south_2, *north_2, *west_2, *east_2]}
    refused: {floor_dead_load: the whole floor}
  - title: A thick wall on a thin one
    inputs:
      <<: *floored
      walls:
        [*south, *north, *west, *east, *south_2, *north_2, *west_2,
         &thick {<<: *east_2, overall_thickness: 450 mm}]
    refused: {dead_load_above: thicker than the one}
  - title: A thick wall whose overhang is carried
    inputs:
      <<: *floored
      walls:
        [*south, *north, *west, *east, *south_2, *north_2, *west_2, {<<: *thick, overhang_carried: yes}]
    expect:
      wall_seated: [yes, yes, yes, yes, yes, yes, yes, yes]
      base_height: [0.0 m, 0.0 m, 0.0 m, 0.0 m, 3.2 m, 3.2 m, 3.2 m, 3.2 m]
    cautions: [overhang]
  - title: A thinner wall that is flush with one face of the wall below
    inputs:
      <<: *floored
      walls:
        [*south, *north, *west, *east, *south_2, *north_2, *west_2,
         {<<: *east_2, start: [6.05 m, 0 m], end: [6.05 m, 4 m], overall_thickness: 200 mm}]
    expect:
      wall_seated: [yes, yes, yes, yes, yes, yes, yes, yes]
      offset_above: [0 mm, 0 mm, 0 mm, 50 mm, 0 mm, 0 mm, 0 mm, 0 mm]
  - title: A cavity wall on a solid one
    inputs:
      <<: *floored
      walls:
        [*south, *north, *west, *east, *south_2, *north_2, *west_2,
         &cavity {<<: *east_2, bearing_leaf_offset: 90 mm, other_leaf_offset: -90 mm,
                  other_leaf_weight: 24 kN}]
    refused: {dead_load_above: leaf on leaf}
  - title: The same, on a slab that centres its load
    inputs:
      <<: *floored
      walls:
        [*south, *north, *west, *east, *south_2, *north_2, *west_2, {<<: *cavity, load_centred: yes}]
    expect: {leaves_stacked: [no, no, no, no, no, no, no, no]}
    cautions: [centres a wall's load]
  - title: A cavity wall on another
    # 24 kN on 4 m.
    inputs:
      <<: *floored
      walls:
        [{<<: *cavity, name: East, storey: 1}, *south, *north, *west, *south_2, *north_2, *west_2, *cavity]
    expect:
      other_leaf_weight_above: [6.0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m]
      leaves_stacked: [yes, no, no, no, no, no, no, no]

  # Widths that the walls state.
  - title: A roof that is not wholly carried
    inputs:
      <<: *box
      walls: [&south_roofed {<<: *south, roof_width: 2 m}, {<<: *north, roof_width: 1 m}, *west, *east]
    refused: {dead_load_above: the whole roof}
  - title: A roof that is counted twice
    inputs: {<<: *box, walls: [{<<: *south, roof_width: 4 m}, {<<: *north, roof_width: 4 m}, *west, *east]}
    refused: {dead_load_above: more roof than}
  - title: A roof that is all put on one side
    inputs: {<<: *box, walls: [{<<: *south, roof_width: 4 m}, *north, *west, *east]}
    refused: {dead_load_above: not centred}
  - title: A roof that is both drawn and stated
    inputs: {<<: *box, roofs: [*roof], walls: [*south_roofed, *north, *west, *east]}
    refused: {dead_load_above: Remove every roof_width}
  - title: A floor that is both drawn and stated
    inputs: {<<: *floored, walls: [&south_floored {<<: *south, floor_width: 2 m}, *north, *west, *east]}
    refused: {dead_load_above: Remove every floor_width}
  - title: A floor that is not wholly carried
    inputs:
      <<: &stated_floor {<<: *box, floor_dead_pressure: 1 kPa}
      walls: [*south_floored, *north, *west, *east, *south_2, *north_2, *west_2, *east_2]
    refused: {floor_dead_load: Give each its floor_width}
  - title: A floor that is all put on one side
    inputs:
      <<: *stated_floor
      walls: [{<<: *south, floor_width: 4 m}, *north, *west, *east, *south_2, *north_2, *west_2, *east_2]
    refused: {floor_dead_load: not centred under}
  - title: A floor that is counted twice
    inputs:
      <<: *stated_floor
      walls: [{<<: *south, floor_width: 4 m}, {<<: *north, floor_width: 4 m}, *west, *east]
    refused: {floor_dead_load: more floor than}
  - title: Part of the roof on a wall that stops a storey below it
    inputs:
      <<: *floored
      walls:
        - *south
        - *north
        - *west
        - *east
        - &spine {name: Spine, start: [0 m, 2 m], end: [6 m, 2 m], roof_width: 2 m}
        - {<<: *south_2, roof_width: 1 m}
        - {<<: *north_2, roof_width: 1 m}
        - *west_2
        - *east_2
    refused: {dead_load_above: walls of the top storey}
  - title: A roof on a dwarf wall
    inputs:
      <<: *box
      walls:
        - {<<: *south, roof_width: 1 m}
        - {<<: *north, roof_width: 1 m}
        - *west
        - *east
        - {<<: *spine, height: 0.9 m}
    refused: {dead_load_above: does not reach the roof}
  - title: A gable roof that spans the long way, with no word of its ridge
    inputs: &long_span
      <<: *box
      roof_shape: gable
      gable_weight: 0.3 kPa
      walls: [*south, *north, {<<: *west, roof_width: 3 m}, {<<: *east, roof_width: 3 m}]
    refused: {dead_load_above: Give ridge_direction}
  - title: The same, with its ridge given
    # 3 m × tan 25°.
    inputs: {<<: *long_span, ridge_direction: y}
    expect: {gable_height: [1.399 m, 1.399 m, 0.000 m, 0.000 m]}
  - title: A floor on the heads of the top storey
    inputs: {<<: *stated_floor, walls: [*south_floored, *north, *west, *east]}
    expect: {floor_dead_load: [2.0 kN/m, 0.0 kN/m, 0.0 kN/m, 0.0 kN/m]}
    cautions: [loft]

  # Weights, and their units.
  - title: A roof that weighs nothing
    inputs: {<<: *box, roof_dead_pressure: 0.4 Pa}
    refused: {seismic_weight: No roof is so light}
  - title: A loft on no wall
    inputs: *stated_floor
    refused: {dead_load_above: no wall carries a floor}
  - title: Partitions on no floor
    inputs: {<<: *box, partition_pressure: 0.5 kPa}
    refused: {level_forces: no wall carries one}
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
    inputs: {<<: *floored, floor_dead_pressure: 4.8 Pa}
    refused: {dead_load_above: No floor is so light}
  - title: A gable in pascals
    inputs: {<<: *box, roof_shape: gable, gable_weight: 0.3 Pa}
    refused: {dead_load_above: No gable is so light}
  - title: A loft's width in millimetres
    inputs: {<<: *stated_floor, walls: [{<<: *south, floor_width: 2 mm}, *north, *west, *east]}
    refused: {dead_load_above: a strip under 25 mm}
  - title: A tank in newtons
    inputs: {<<: *box, walls: [{<<: *south, added_dead_load: 3 N/m}, *north, *west, *east]}
    refused: {dead_load_above: Correct added_dead_load}
  - title: A veranda's uplift in newtons
    inputs: {<<: *box, walls: [{<<: *south, added_uplift: 2 N/m}, *north, *west, *east]}
    refused: {dead_load_above: Correct added_uplift}
  - title: A guard that is overridden with "no"
    inputs: *box
    overrides: {weights_plausible: no}
    refused: {dead_load_above: is overridden}
