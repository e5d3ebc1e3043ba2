system: au_building

# These examples are of building-statics, which every country shares. Each is worked by hand in its
# comment. Round pressures stand in for the site.
examples:
  - title: A gable roof on a box
    # The roof spans 6 m and rises 1.5 m. With its mitred eaves a long wall has 24 + 4.25 m², and an
    # end wall 3.25 m² and a gable of 4.5 m².
    # Wind along x meets 6.3 × 1.5 m of wall and the gable; along y, 8.3 × 1.5 m and 9 × 1.5 m of slope.
    # The level weighs 200 + 31.5 + 4.5 kN, and the earthquake is 0.09 × 3.68 of that.
    inputs: &house
      <<: &box
        city: Perth
        soil_class: Ce
        wind_region: A1
        terrain_category: TC2
        eaves_overhang: 0 m
        roof_dead_pressure: 0.5 kPa
        roof_shape: flat
        wall_height: 3 m
        wall_thickness: 300 mm
        wall_weight: 100 kN
        wall_rigidity: 100 mm
        walls:
          - &south {name: South, start: [0 m, 0 m], end: [8 m, 0 m]}
          - &north {name: North, start: [0 m, 6 m], end: [8 m, 6 m]}
          - &west {name: West, start: [0 m, 0 m], end: [0 m, 6 m]}
          - &east {name: East, start: [8 m, 0 m], end: [8 m, 6 m]}
      roof_shape: gable
      roof_pitch: 26.565 deg
      eaves_overhang: 0.5 m
      gable_weight: 0.5 kPa
    overrides: &pressures
      outer_wall_pressure: 0.8 kPa
      wall_racking_pressure_x: 1 kPa
      wall_racking_pressure_y: 1 kPa
      roof_racking_pressure_y: 0.5 kPa
      roof_uplift_pressure: 1 kPa
      eaves_uplift_pressure: 2 kPa
      roof_down_pressure: 0.4 kPa
    expect:
      tributary_roof_area: [24.0 m^2, 24.0 m^2, 0.0 m^2, 0.0 m^2]
      dead_load_above: [1.766 kN/m, 1.766 kN/m, 0.646 kN/m, 0.646 kN/m]
      roof_imposed_load: [0.883 kN/m, 0.883 kN/m, 0.135 kN/m, 0.135 kN/m]
      wind_uplift: [4.06 kN/m, 4.06 kN/m, 1.083 kN/m, 1.083 kN/m]
      roof_lift: [4.06 kN/m, 4.06 kN/m, 1.083 kN/m, 1.083 kN/m]
      wind_downforce: [1.41 kN/m, 1.41 kN/m, 0.217 kN/m, 0.217 kN/m]
      applied_load: &balanced [436.0 kN, 15.75 kN, 0.0 kN, 78.0 kN, 25.2 kN]
      load_at_ground: *balanced
      shear_in_storey: &shears [[13.95 kN, 19.20 kN, 78.16 kN, 78.16 kN]]
      shear_in_walls: *shears
      # Equal walls resist a torque by 3/50 and 4/50 a metre. So a long wall takes
      # 0.5 + 0.6 × 3/50 + 0.3 × 0.8 × 3/50 = 0.5504, and an end wall 0.5784; and 16.56 kN of its own.
      wind_shear: [6.97 kN, 6.97 kN, 9.60 kN, 9.60 kN]
      earthquake_shear: [59.58 kN, 59.58 kN, 61.77 kN, 61.77 kN]
      # 78.16 kN × 8 m / (8 × 6 m).
      chord_force: 13.03 kN
      face_wind_pressure: [0.80 kPa, 0.80 kPa, 0.80 kPa, 0.80 kPa]
      face_acceleration: [0.177, 0.177, 0.177, 0.177]
      anchorage_acceleration: [0.177, 0.177, 0.177, 0.177]
      vertical_acceleration: 0
      design_category: II
      head_loads_in_means: yes
      roof_is_offset: [no, no, no, no]
      on_footing: [yes, yes, yes, yes]
      plan_support_spacing: [8.00 m, 8.00 m, 6.00 m, 6.00 m]
      corner_at_start: [150 mm, 150 mm, 150 mm, 150 mm]
      corner_at_end: [150 mm, 150 mm, 150 mm, 150 mm]
  - title: Widths that the walls state, under a hip
    # The 15 m² of eaves are shared along 28 m of wall. Each end wall takes its triangle of 9 m² too.
    inputs:
      <<: *house
      plan_length: 8 m
      plan_width: 6 m
      roof_shape: hip
      gable_weight: 0 kPa
      walls:
        - {name: South, direction: x, x: 0 m, y: 0 m, length: 8 m, roof_width: 3 m}
        - {name: North, direction: x, x: 0 m, y: 6 m, length: 8 m, roof_width: 3 m}
        - {name: West, direction: y, x: 0 m, y: 0 m, length: 6 m}
        - {name: East, direction: y, x: 8 m, y: 0 m, length: 6 m}
        - {name: Nib, direction: y, x: 3 m, y: 0 m, length: 0.3 m, bracing: no}
    expect:
      dead_load_above: [1.768 kN/m, 1.768 kN/m, 1.018 kN/m, 1.018 kN/m, 0.000 kN/m]
      plan_support_spacing: [8.00 m, 8.00 m, 6.00 m, 6.00 m, 0.30 m]
  - title: A hip roof that is higher than it is drawn
    # It is drawn 3.75 m high, so 1 m stands upright, and the roof rises 2.5 m. Along x the wind meets
    # 6.3 × 2.5 m of wall, and a triangle of 7.5 m².
    inputs: {<<: *house, roof_shape: hip, gable_weight: 0 kPa, roof_height: 4.75 m, diaphragm: rigid}
    overrides: {wall_racking_pressure_x: 1 kPa, roof_racking_pressure_x: 0.5 kPa,
                wall_racking_pressure_y: 1 kPa, roof_racking_pressure_y: 0.5 kPa}
    expect:
      upstand_height: 1.00 m
      height_over_head: [1.00 m, 1.00 m, 1.00 m, 1.00 m]
      wind_shear: [9.75 kN, 9.75 kN, 16.00 kN, 16.00 kN]
    cautions: [The greater is used]
  - title: A slab roof bears off centre, as a floor does
    # It spans 3 m each side of the spine, which has half of its load on either side.
    inputs:
      <<: *box
      roof_dead_pressure: 6 kPa
      roofs: [{name: Slab, supports: [South, Spine, North]}]
      walls: [*south, *north, *west, *east, &spine {name: Spine, start: [0 m, 3 m], end: [8 m, 3 m]}]
    expect:
      dead_load_above: [0.0 kN/m, 0.0 kN/m, 0.0 kN/m, 0.0 kN/m, 0.0 kN/m]
      floor_dead_load: [9.0 kN/m, 9.0 kN/m, 0.0 kN/m, 0.0 kN/m, 18.0 kN/m]
      roof_is_offset: [yes, yes, no, no, yes]
      far_floor_share: [0.00, 0.00, 0.00, 0.00, 0.50]
      seismic_weight: 538.0 kN
    cautions: [a floor's offset]
  - title: A loft under a slab roof
    inputs:
      <<: *box
      roof_dead_pressure: 6 kPa
      roofs: [{name: Slab, supports: [South, Spine, North]}]
      floors:
        - &floor
          {name: Floor, span_direction: y, dead_pressure: 1 kPa,
           outline: &outline [[0 m, 0 m], [8 m, 0 m], [8 m, 6 m], [0 m, 6 m]]}
      walls: [*south, *north, *west, *east, *spine]
    expect: {far_floor_share: [0.00, 0.00, 0.00, 0.00, 0.00]}
  - title: A loft on a spine wall, and snow that counts as weight
    # 250 kN of walling, 48 m² × (0.5 + 0.25) kPa of roof, and 48 m² × (1 + 0.3 × 1.5) kPa of loft.
    inputs:
      {<<: *box, roof_seismic_surcharge: 0.25 kPa, floors: [*floor],
       walls: [*south, *north, *west, *east, *spine]}
    expect:
      tributary_floor_area: [12.0 m^2, 12.0 m^2, 0.0 m^2, 0.0 m^2, 24.0 m^2]
      far_floor_share: [0.00, 0.00, 0.00, 0.00, 0.50]
      seismic_weight: 355.6 kN
  - title: A veranda on a beam and three posts, and a point load
    # The beam takes 1 m of roof, and weighs 0.25 kN/m. Each span is 4 m.
    inputs:
      <<: *box
      roof_pitch: 20 deg
      gable_weight: 0.5 kPa
      roofs:
        - {name: Main, shape: gable, span_direction: y, outline: *outline}
        - {name: Veranda, span_direction: y, pitch: 0 deg,
           outline: [[0 m, -2 m], [8 m, -2 m], [8 m, 0 m], [0 m, 0 m]]}
      beams: [{name: Beam, start: [0 m, -2 m], end: [8 m, -2 m], weight: 0.25 kN/m}]
      posts:
        - {name: P1, at: [0 m, -2 m]}
        - {name: P2, at: [4 m, -2 m], load_capacity: 8 kN, uplift_capacity: 5 kN}
        - {name: P3, at: [8 m, -2 m]}
      walls:
        - *south
        - {<<: *north, point_loads: [{name: Tank, at: 2 m, dead: 8 kN, imposed: 16 kN, uplift: 4 kN}]}
        - {<<: *west, added_dead_load: 1 kN/m, added_uplift: 2 kN/m}
        - *east
    overrides: {uplift_on_roof: 1 kPa, uplift_on_eaves: 1.5 kPa, downforce_on_roof: 0.5 kPa}
    expect:
      tributary_roof_area: [32.0 m^2, 24.0 m^2, 0.0 m^2, 0.0 m^2]
      wind_uplift: [4.50 kN/m, 3.50 kN/m, 2.00 kN/m, 0.00 kN/m]
      imposed_load_above: [0.00 kN/m, 2.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      # The gables are 3 m × 1.092 m each.
      dead_load_above: [2.00 kN/m, 2.50 kN/m, 1.273 kN/m, 0.273 kN/m]
      beam_start_reaction: &spans
        - &span [1.50 kN, 0.50 kN, 0.00 kN, 3.00 kN, 1.00 kN]
        - *span
      beam_end_reaction: *spans
      beam_moment:
        - &moments [1.50 kN*m, 0.50 kN*m, 0.00 kN*m, 3.00 kN*m, 1.00 kN*m]
        - *moments
      post_load: [*span, [3.00 kN, 1.00 kN, 0.00 kN, 6.00 kN, 2.00 kN], *span]
      # 1.2 × 3 + 2 kN down, and 6 kN up.
      post_compression: 0.700
      post_uplift: 1.200
  - title: The larger of two roofs gives the building its shape and ridge
    # The wall between them has the gable's end above it, which the wind can reach.
    inputs:
      wall_height: 3 m
      wall_thickness: 300 mm
      walls: [*south, *north, *west, *east, &inner {name: Inner, start: [5 m, 0 m], end: [5 m, 6 m]}]
      roofs:
        - {name: Main, shape: gable, pitch: 45 deg, outline: [[0 m, 0 m], [5 m, 0 m], [5 m, 6 m], [0 m, 6 m]]}
        - {name: Wing, shape: flat, outline: [[5 m, 0 m], [8 m, 0 m], [8 m, 6 m], [5 m, 6 m]]}
    expect: {roof_shape: gable, ridge_direction: y, roof_height: 4.25 m, ridge_rise: [2.50 m, 0.00 m]}
    cautions: [span the short way]
  - title: An inner wall whose gable rises above the next roof takes the outer pressure
    inputs:
      wall_height: 3 m
      wall_thickness: 300 mm
      walls: [*south, *north, *west, *east, *inner, {name: Screen, start: [0 m, 3 m], end: [2 m, 3 m]}]
      roofs:
        - {name: Main, shape: gable, pitch: 20 deg, span_direction: y,
           outline: [[0 m, 0 m], [5 m, 0 m], [5 m, 6 m], [0 m, 6 m]]}
        - {name: Wing, shape: flat, outline: [[5 m, 0 m], [8 m, 0 m], [8 m, 6 m], [5 m, 6 m]]}
    overrides: {outer_wall_pressure: 0.8 kPa, inner_wall_pressure: 0.6 kPa}
    expect: {face_wind_pressure: [0.8 kPa, 0.8 kPa, 0.8 kPa, 0.8 kPa, 0.8 kPa, 0.6 kPa]}

  - title: A flexible roof that overhangs its last bracing, onto a wall that does not brace
    # The earthquake is a half of the weight. Along y, the 124 kN of the roof and the long walls
    # gives the first line 2.5/8 and the second 6.4/8. The east wall gives the second line 8/5 of its
    # 50 kN. Each line has its own wall's 50 kN too.
    inputs:
      <<: *box
      diaphragm: flexible
      walls: [*south, *north, *west, {<<: *east, bracing: no}, *inner]
    overrides: {base_shear: 137 kN, wall_racking_pressure_x: 1 kPa, wall_racking_pressure_y: 1 kPa}
    expect:
      flexible_earthquake_shear: [68.5 kN, 68.5 kN, 44.4 kN, 0.0 kN, 114.6 kN]
      earthquake_shear: [93.5 kN, 93.5 kN, 69.4 kN, 50.0 kN, 139.6 kN]
      # The face is 1.5 m high, and runs 0.15 m past each end: 2.65 m, and 6.4 + 0.15 × 8/5 m.
      wind_shear: [4.72 kN, 4.72 kN, 3.97 kN, 0.00 kN, 9.96 kN]
      shear_in_walls: [[9.45 kN, 12.45 kN, 137.0 kN, 137.0 kN]]
      plan_support_spacing: [5.00 m, 5.00 m, 6.00 m, 6.00 m, 6.00 m]
      plan_overhang: [3.00 m, 3.00 m, 0.00 m, 0.00 m, 0.00 m]
  - title: A skew wall
    # With its cosines of 0.8 and 0.6, the storey's stiffnesses are 2.64, 2.36 and 0.48 of a wall's.
    # Rigid, it takes 0.267 and 0.2 of the two loads; a long wall 0.393 and 0.08; an end wall 0.08
    # and 0.44. Flexible, its line takes 3/6.3 of the wind along x, and pushes 0.75 of that along y.
    inputs:
      <<: *box
      walls: [*south, *north, *west, *east, {name: Skew, start: [2 m, 1.5 m], end: [6 m, 4.5 m]}]
    overrides: {face_force: 100 kN, base_shear: 100 kN}
    expect:
      rigid_wind_shear: [40.1 kN, 40.1 kN, 44.7 kN, 44.7 kN, 33.3 kN]
      rigid_earthquake_shear: [46.8 kN, 46.8 kN, 54.2 kN, 54.2 kN, 33.3 kN]
      flexible_wind_shear: [26.2 kN, 26.2 kN, 53.1 kN, 53.1 kN, 59.5 kN]
      # Of 274 kN, its line has its own 50 kN and half of 124 kN.
      flexible_earthquake_shear: [29.6 kN, 29.6 kN, 52.3 kN, 52.3 kN, 51.1 kN]
  - title: A pierced wall, and a wall in two lengths
    # As cantilevers the south wall's piers have 0.393. By the textbook it has
    # 1 / (1.336 − 0.766 + 0.950) = 0.658. Each half of the north wall has 0.254, or 0.374 if joined.
    inputs:
      <<: *box
      walls:
        - {<<: *south, openings: [{name: Door, at: 3.5 m, width: 1 m, head: 2 m}]}
        - {<<: *north, name: North 1, end: [4 m, 6 m]}
        - {<<: *north, name: North 2, start: [4 m, 6 m]}
        - *west
        - *east
    expect:
      coupling_ratio: [1.674, 1.000, 1.000, 1.000]
      stiffness_along_x: [[300.0 mm], [462.1 mm], [394.7 mm], [300.0 mm]]
      plan_support_spacing: [8.00 m, 8.00 m, 8.00 m, 6.00 m, 6.00 m]
  - title: A pier that carries on across a joint
    # The two piers of North 1 are 2 m long. With the joint open, the first takes 50 / 200 of the run.
    # As half of a pier of 4 m, the second is 12 / 5.25 as stiff, and takes 114.3 / 392.9. Those are
    # 0.462 and 0.538 of their sum. Each toe has 1.5 times its pier's share, over its length.
    inputs:
      <<: *box
      walls:
        - {<<: *north, name: North 1, end: [6 m, 6 m], openings: [{at: 2 m, width: 2 m, head: 2 m}]}
        - {<<: *north, name: North 2, start: [8 m, 6 m], end: [6 m, 6 m]}
        - *south
        - *west
        - *east
    expect:
      pier_beyond_start: [0.00 m, 0.00 m, 0.00 m, 0.00 m, 0.00 m]
      pier_beyond_end: [2.00 m, 2.00 m, 0.00 m, 0.00 m, 0.00 m]
      pier_middle: [1.00 m, 5.00 m, 1.00 m, 4.00 m, 3.00 m, 3.00 m]
      toe_factor: [0.347 1/m, 0.403 1/m, 0.750 1/m, 0.1875 1/m, 0.250 1/m, 0.250 1/m]
  - title: Each of two joints in one line may hold while the other does not
    # In bending, a pier's stiffness goes with the cube of its length. The middle wall has most when
    # it is joined to the long one alone: 90 / (10 + 270). The long one has most with no joint.
    inputs:
      <<: *box
      diaphragm: flexible
      walls:
        - {<<: *north, name: North 1, end: [2 m, 6 m], shear_rigidity: 10 mm, bends_only: yes}
        - {name: North 2, start: [2 m, 6 m], end: [4 m, 6 m], shear_rigidity: 10 mm, bends_only: yes}
        - {<<: *north, name: North 3, start: [4 m, 6 m], shear_rigidity: 80 mm, bends_only: yes}
        - *south
        - *west
        - *east
    overrides: {face_force: 100 kN}
    expect: {wind_shear: [12.5 kN, 16.1 kN, 40.0 kN, 50.0 kN, 50.0 kN, 50.0 kN]}
  - title: Inner walls that do not brace share their own weight, and end in the open
    # Joined, the longer one takes 3/4 of 0.2 × 200 kN. Their bond beam has support at one end only.
    inputs:
      <<: *box
      walls:
        - {name: Inner 1, start: [5 m, 0 m], end: [5 m, 1 m], bracing: no}
        - {name: Inner 2, start: [5 m, 1 m], end: [5 m, 4 m], bracing: no}
        - *south
        - *north
        - *west
        - *east
    overrides: {earthquake_share: 500 kN, level_acceleration: 0.2}
    expect:
      earthquake_shear: [20.0 kN, 30.0 kN, 510 kN, 510 kN, 510 kN, 510 kN]
      toe_factor: [1.500 1/m, 0.500 1/m, 0.1875 1/m, 0.1875 1/m, 0.250 1/m, 0.250 1/m]
      plan_overhang: [4.00 m, 4.00 m, 0.00 m, 0.00 m, 0.00 m, 0.00 m]
  - title: The joint of one long wall may hold while that of the other does not
    # Joined, a half is 5.25 / 3.5625 as stiff. It then takes 147.4 / (294.7 + 200) of the wind.
    inputs:
      <<: *box
      walls:
        - &north_west {<<: *north, name: North 1, end: [4 m, 6 m]}
        - &north_east {<<: *north, name: North 2, start: [4 m, 6 m]}
        - {<<: *south, name: South 1, end: [4 m, 0 m]}
        - {<<: *south, name: South 2, start: [4 m, 0 m]}
        - *west
        - *east
    overrides: {face_force: 100 kN}
    expect: {rigid_wind_shear: [29.8 kN, 29.8 kN, 29.8 kN, 29.8 kN, 50.0 kN, 50.0 kN]}
  - title: Walls in one line share their own weight, and the overturning above, by stiffness
    # Joined, North 2 is three times as stiff as North 1. So it takes 3/4 of what acts on the run,
    # where it would take a half alone: 80 kN·m from above, and 0.2 × 100 kN of their lower halves.
    inputs:
      <<: *box
      floor_depth: 0 mm
      floors: [*floor]
      walls:
        - {<<: *north_west, shear_rigidity: 50 mm}
        - {<<: *north_east, shear_rigidity: 150 mm}
        - *south
        - *west
        - *east
        - {<<: *north, name: Upper north, storey: 2}
        - {<<: *south, name: Upper south, storey: 2}
        - {<<: *west, name: Upper west, storey: 2}
        - {<<: *east, name: Upper east, storey: 2}
    overrides:
      own_wind_moment: 80 kN*m
      own_earthquake_moment: 80 kN*m
      earthquake_share: 500 kN
      level_acceleration: 0.2
    expect:
      wind_moment_above: &above
        [40 kN*m, 60 kN*m, 80 kN*m, 80 kN*m, 80 kN*m, 0 kN*m, 0 kN*m, 0 kN*m, 0 kN*m]
      earthquake_moment_above: *above
      earthquake_shear: [510 kN, 515 kN, 510 kN, 510 kN, 510 kN, 510 kN, 510 kN, 510 kN, 510 kN]
  - title: Each pier of a joined wall takes its worst share of the overturning above
    # Alone, each pier of North 1 has half of 60 kN·m. Joined, the second has 114.3 / 278.6 of 80 kN·m.
    inputs: &pierced_under_a_storey
      <<: *box
      floor_depth: 0 mm
      floors: [*floor]
      walls:
        - {<<: *north, name: North 1, end: [6 m, 6 m], openings: [{at: 2 m, width: 2 m, head: 2 m}]}
        - {<<: *north, name: North 2, start: [6 m, 6 m], shear_rigidity: 50 mm}
        - *south
        - *west
        - *east
        - {<<: *north, name: Upper north, storey: 2}
        - {<<: *south, name: Upper south, storey: 2}
        - {<<: *west, name: Upper west, storey: 2}
        - {<<: *east, name: Upper east, storey: 2}
    overrides: {own_wind_moment: 80 kN*m, own_earthquake_moment: 80 kN*m}
    expect: &moment_shares
      joined_moment_share: [0.478, 0.522, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
  - title: The same, with no earthquake
    inputs: *pierced_under_a_storey
    overrides: {own_wind_moment: 80 kN*m, own_earthquake_moment: 0 kN*m}
    expect: *moment_shares
  - title: A wall with no stiffness leaves its weight to the wall that carries on from it
    inputs:
      <<: *box
      walls: [*north_west, {<<: *north_east, shear_rigidity: 0 mm}, *south, *west, *east]
    overrides: {earthquake_share: 500 kN, level_acceleration: 0.2}
    expect: {earthquake_shear: [520 kN, 20.0 kN, 510 kN, 510 kN, 510 kN]}
  - title: A cross wall that does not brace holds the wall, but not its bond beam
    inputs: {<<: *box, walls: [*south, *north, *west, *east, {<<: *inner, bracing: no}]}
    expect:
      plan_support_spacing: [5.00 m, 5.00 m, 6.00 m, 6.00 m, 6.00 m]
      plan_unbraced_span: [8.00 m, 8.00 m, 0.00 m, 0.00 m, 0.00 m]
  - title: A wing with no bracing at its end racks its side walls
    # The earthquake is a half of the weight. About the north wall, the wing has (5 + 40) kN at 2.5 m
    # and 10 kN at 5 m. Its side walls are 2 m apart. Its chords have 139.5 / 11 × 5² / (2 × 2).
    inputs:
      <<: *box
      diaphragm: flexible
      roofs:
        - {name: Main, span_direction: y, outline: *outline}
        - {name: Wing, span_direction: x, outline: [[3 m, 6 m], [5 m, 6 m], [5 m, 11 m], [3 m, 11 m]]}
      walls:
        - {name: Wing west, start: [3 m, 6 m], end: [3 m, 11 m], wall_weight_total: 40 kN}
        - {name: Wing east, start: [5 m, 6 m], end: [5 m, 11 m], wall_weight_total: 40 kN}
        - {name: End, start: [3 m, 11 m], end: [5 m, 11 m], wall_weight_total: 20 kN, bracing: no}
        - *south
        - *north
        - *west
        - *east
    overrides: {base_shear: 139.5 kN}
    expect:
      # The south wall has 112 kN of weight, the north 112 + 55 + 162.5/6, and each end 50 + 23.25.
      flexible_earthquake_shear: [40.6 kN, 40.6 kN, 0.0 kN, 56.0 kN, 97.0 kN, 36.6 kN, 36.6 kN]
      chord_force: 79.3 kN
    cautions: [by more than its own width]
  - title: A light frame, beside walls whose modulus is known only within bounds
    # 10 kN/mm over 2 GPa, and over 0.5 GPa.
    inputs: &framed
      <<: *box
      wall_least_modulus: 500 MPa
      wall_greatest_modulus: 2 GPa
      walls: [*south, {<<: *north, racking_stiffness: 10 kN/mm}, *west, *east]
    expect: {stiffness_along_x: [[105.0 mm], [105.0 mm], [105.0 mm], [120.0 mm]]}
  - title: The same, with the modulus given
    inputs: {<<: *framed, wall_modulus: 1.5 GPa}
    expect: {relative_stiffness: [150.0 mm, 10.0 mm, 150.0 mm, 150.0 mm]}

  - title: Two storeys, with a screen that does not brace
    # The levels, at 3 m and 6.2 m, weigh 500 + 48 × 1.45 and 250 + 24 kN, so they share 500 kN as
    # 250.7 to 249.3. Rigid, a long wall takes 0.5504 of a storey's shear and an end wall 0.5784.
    # The screen tips under its whole weight, at 0.9097 g, on a lever of 3.2 m.
    inputs: &two_storeys
      <<: *box
      diaphragm: rigid
      floor_depth: 200 mm
      floors: [*floor]
      walls:
        - *south
        - *north
        - *west
        - *east
        - {<<: *spine, bracing: no}
        - &south_2 {<<: *south, name: South 2, storey: 2}
        - &north_2 {<<: *north, name: North 2, storey: 2, solidity: 0.4}
        - &west_2 {<<: *west, name: West 2, storey: 2}
        - &east_2 {<<: *east, name: East 2, storey: 2}
        - {<<: *spine, name: Screen, storey: 2, bracing: no}
    overrides: {base_shear: 500 kN, wall_racking_pressure_x: 1 kPa, wall_racking_pressure_y: 1 kPa}
    expect:
      weight_of_level: [569.6 kN, 274.0 kN]
      level_forces: [250.7 kN, 249.3 kN]
      dead_load_above:
        [14.00 kN/m, 14.00 kN/m, 16.67 kN/m, 16.67 kN/m, 12.50 kN/m,
         1.50 kN/m, 1.50 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      floor_imposed_load:
        [2.25 kN/m, 2.25 kN/m, 0.00 kN/m, 0.00 kN/m, 4.50 kN/m,
         0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      # Half of 6.3 × 1.5 m and of 8.3 × 1.5 m, on the same lever.
      wind_moment_above:
        [15.12 kN*m, 15.12 kN*m, 19.92 kN*m, 19.92 kN*m, 0 kN*m, 0 kN*m, 0 kN*m, 0 kN*m, 0 kN*m, 0 kN*m]
      earthquake_moment_above:
        [439 kN*m, 439 kN*m, 461 kN*m, 461 kN*m, 291 kN*m, 0 kN*m, 0 kN*m, 0 kN*m, 0 kN*m, 0 kN*m]
      solidity_above: [1.0, 0.4, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
      wall_topmost: [no, no, no, no, no, yes, yes, yes, yes, yes]
      on_footing: [yes, yes, yes, yes, yes, no, no, no, no, no]
  - title: An upper wall on a beam
    # Each end of its 4 m pier bears with 1.5/4 of its moment. The beam gives each long wall one of
    # those forces in all, at a point in its middle.
    inputs: &on_a_beam
      <<: *two_storeys
      beams: [{name: Beam, start: [4 m, 0 m], end: [4 m, 6 m]}]
      walls:
        [*south, *north, *west, *east, *south_2, *north_2, *west_2, *east_2,
         {name: Upper, start: [4 m, 1 m], end: [4 m, 5 m], storey: 2}]
    overrides:
      {own_wind_moment: 100 kN*m, own_earthquake_moment: 200 kN*m, uplift_on_roof: 1 kPa,
       downforce_on_roof: 0.5 kPa}
    expect:
      beam_overturning_force: [150.0 kN]
      # The roof's two stretches come first.
      stretch_start: [0 m, 0 m, 4.0 m, 0 m, 4.0 m, 0 m, 0 m, 0 m]
      stretch_end: [8.0 m, 8.0 m, 4.0 m, 8.0 m, 4.0 m, 8.0 m, 6.0 m, 6.0 m]
      stretch_wind_overturning: [0 kN, 0 kN, 37.5 kN, 0 kN, 37.5 kN, 0 kN, 0 kN, 0 kN]
      stretch_earthquake_overturning: [0 kN, 0 kN, 75.0 kN, 0 kN, 75.0 kN, 0 kN, 0 kN, 0 kN]
      # Nine walls, the floor and the roof. Overturning adds no weight.
      applied_load: [972.0 kN, 12.0 kN, 72.0 kN, 48.0 kN, 24.0 kN]
  - title: The same, with a post under the middle of the beam
    # It takes a third of each end's 75 kN.
    inputs: {<<: *on_a_beam, posts: [{name: Post, at: [4 m, 3 m]}]}
    overrides: {own_wind_moment: 100 kN*m, own_earthquake_moment: 200 kN*m}
    expect: {post_overturning_force: [50.0 kN]}
  - title: Two storeys whose walls state their widths of floor
    inputs:
      <<: *box
      floor_depth: 200 mm
      floor_dead_pressure: 1 kPa
      walls:
        [{<<: *south, floor_width: 3 m}, {<<: *north, floor_width: 3 m}, *west, *east,
         *south_2, *north_2, *west_2, *east_2]
    expect:
      floor_dead_load: [3.0 kN/m, 3.0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m]
      weight_of_level: [469.6 kN, 224.0 kN]
