system: rammed_earth_with_openings

# The expected values come from a calculation made apart from the engine.
examples:
  - title: A door and a window under a sheet roof that is tied down
    inputs:
      <<: &earth
        thickness: 300 mm
        height: 2.7 m
        unit_weight: 19 kN/m^3
        compressive_strength: 2 MPa
        flexural_strength: 0.38 MPa
        shear_strength: 0.2 MPa
        face_wind_pressure: 1 kPa
        face_acceleration: 0.2
        dead_load_above: 1.8 kN/m
      length: 12 m
      roof_imposed_load: 1 kN/m
      wind_uplift: 4 kN/m
      wind_downforce: 1 kN/m
      wind_shear: 15 kN
      earthquake_shear: 30 kN
      openings:
        - {name: D1, at: 1.2 m, width: 2.4 m, sill: 0 m, head: 2.1 m}
        - {name: W2, at: 5.4 m, width: 1.8 m, sill: 0.9 m, height: 1.2 m}
      hold_down_capacity: 6 kN/m
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.096
      wind_bending: 0.524
      seismic_bending: 0.369
      uplift: 0.399
      head_sliding: 0.145
      joint_sliding: 0.166
      foot_sliding: 0.154
      overturning: 0.377
      toe_compression: 0.377
      upper_overturning: 0.000
      # The middle pier holds 2.38 kN/m × 3.9 m with 1.8 m of ties.
      hold_down: 0.859
      pier_length: [1.20 m, 1.80 m, 4.80 m]
      wall_weight_total: 143.6 kN
      shear_rigidity: 147.4 mm
      hold_down_force: [5.71 kN, 9.28 kN, 13.57 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 18.59 kN/m
      lintel_moment: [9.63 kN*m, 11.55 kN*m]
      lintel_bearing: 0.057
      overall_thickness: 300 mm
      material_number: 1
      permanent_alone_factor: 1.35
      permanent_combined_factor: 1.2
      lintel_bending: no_verdict

  - title: With no ties, the lifted head cannot take the shear
    inputs:
      <<: *earth
      length: 12 m
      roof_imposed_load: 1 kN/m
      wind_uplift: 4 kN/m
      wind_downforce: 1 kN/m
      wind_shear: 15 kN
      earthquake_shear: 30 kN
      openings:
        - {name: D1, at: 1.2 m, width: 2.4 m, sill: 0 m, head: 2.1 m}
        - {name: W2, at: 5.4 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.096
      wind_bending: 0.563
      seismic_bending: 0.369
      uplift: 0.745
      head_sliding: fail
      joint_sliding: fail
      foot_sliding: 0.154
      overturning: 0.479
      toe_compression: 0.479
      upper_overturning: 0.000
      pier_length: [1.20 m, 1.80 m, 4.80 m]
      wall_weight_total: 143.6 kN
      shear_rigidity: 147.4 mm
      hold_down_force: [5.71 kN, 9.28 kN, 13.57 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 18.59 kN/m
      lintel_moment: [9.63 kN*m, 11.55 kN*m]
      lintel_bearing: 0.057

  - title: Every detail has a capacity
    inputs:
      <<: *earth
      length: 12 m
      roof_imposed_load: 1 kN/m
      wind_uplift: 4 kN/m
      wind_downforce: 1 kN/m
      wind_shear: 15 kN
      earthquake_shear: 30 kN
      openings:
        - {name: D1, at: 1.2 m, width: 2.4 m, sill: 0 m, head: 2.1 m}
        - {name: W2, at: 5.4 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
      hold_down_capacity: 6 kN/m
      lintel_bearing_length: 200 mm
      lintel_moment_capacity: 12 kN*m
      lintel_shear_capacity: 20 kN
      lintel_uplift_capacity: 5 kN*m
      head_fixing_across_capacity: 3 kN/m
      head_fixing_along_capacity: 40 kN
      head_fixing_uplift_capacity: 4 kN/m
      bond_beam_capacity: 6 kN*m
      bond_beam_span: 4 m
      footing_width: 500 mm
      footing_weight: 8 kN/m
      footing_friction_coefficient: 0.4
      bearing_capacity: 150 kPa
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.096
      wind_bending: 0.524
      seismic_bending: 0.369
      uplift: 0.399
      head_sliding: 0.144
      joint_sliding: 0.155
      foot_sliding: 0.154
      overturning: 0.344
      toe_compression: 0.344
      upper_overturning: 0.215
      # The middle pier holds 2.38 kN/m × 3.9 m with 1.8 m of ties.
      hold_down: 0.859
      pier_length: [1.20 m, 1.80 m, 4.80 m]
      wall_weight_total: 143.6 kN
      shear_rigidity: 147.4 mm
      hold_down_force: [5.71 kN, 9.28 kN, 13.57 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 18.59 kN/m
      lintel_moment: [6.56 kN*m, 3.88 kN*m]
      lintel_bearing: 0.140
      lintel_bending: 0.547
      lintel_shear: 0.505
      lintel_uplift: 0.402
      head_fixing_across: 0.513
      head_fixing_along: 0.750
      head_fixing_uplift: 0.595
      bond_beam: 0.513
      footing_bearing: 0.418
      footing_stability: 0.000
      footing_sliding: 0.579

  - title: A 600 mm pier between two 2.4 m doors carries 3 m of wind
    inputs:
      <<: *earth
      length: 8.4 m
      openings:
        - {name: D1, at: 1.5 m, width: 2.4 m, sill: 0 m, head: 2.1 m}
        - {name: D2, at: 4.5 m, width: 2.4 m, sill: 0 m, head: 2.1 m}
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.157
      wind_bending: 1.210
      seismic_bending: 0.448
      uplift: 0.000
      head_sliding: 0.000
      joint_sliding: 0.000
      foot_sliding: 0.166
      overturning: 0.214
      toe_compression: 0.214
      upper_overturning: 0.000
      pier_length: [1.50 m, 0.60 m, 1.50 m]
      wall_weight_total: 71.8 kN
      shear_rigidity: 21.7 mm
      hold_down_force: [0.00 kN, 0.00 kN, 0.00 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 13.97 kN/m
      lintel_moment: [7.54 kN*m, 7.54 kN*m]
      lintel_bearing: 0.095
      tributary_width: [2.70 m, 3.00 m, 2.70 m]
      bond_beam_moment: 13.57 kN*m

  - title: A free head makes a cantilever
    inputs:
      <<: *earth
      length: 4 m
      height: 1.8 m
      dead_load_above: 0 kN/m
      head: free
      openings:
        - {name: W1, at: 1.5 m, width: 1.2 m, sill: 0.9 m, head: 1.5 m}
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.667
      compression: 0.051
      wind_bending: 0.610
      seismic_bending: 0.598
      uplift: 0.000
      head_sliding: 0.000
      joint_sliding: 0.000
      foot_sliding: 0.077
      overturning: 0.075
      toe_compression: 0.075
      upper_overturning: 0.000
      pier_length: [1.50 m, 1.30 m]
      wall_weight_total: 36.9 kN
      shear_rigidity: 48.8 mm
      hold_down_force: [0.00 kN, 0.00 kN]
      head_reaction: 0.000 kN/m
      footing_line_load: 12.47 kN/m
      lintel_moment: [1.04 kN*m]
      lintel_bearing: 0.009

  - title: A lower wall with a floor and no opening
    inputs:
      <<: *earth
      length: 4 m
      dead_load_above: 18 kN/m
      floor_dead_load: 3 kN/m
      floor_imposed_load: 4 kN/m
      wind_shear: 20 kN
      wind_moment_above: 60 kN*m
    expect:
      eccentricity_limit: 0.744
      height_limit: 0.500
      compression: 0.210
      wind_bending: 0.242
      seismic_bending: 0.276
      uplift: 0.000
      head_sliding: 0.131
      foot_sliding: 0.128
      overturning: 0.483
      toe_compression: 0.483
      upper_overturning: 0.421
      pier_length: [4.00 m]
      wall_weight_total: 61.6 kN
      shear_rigidity: 92.2 mm
      hold_down_force: [0.00 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 49.67 kN/m

  - title: A short wall that needs a hold-down fails without one
    inputs:
      <<: *earth
      length: 1.5 m
      wind_shear: 10 kN
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.071
      wind_bending: 0.242
      seismic_bending: 0.276
      uplift: 0.000
      head_sliding: 0.183
      foot_sliding: 1.466
      overturning: 1.628
      toe_compression: 1.628
      upper_overturning: 0.000
      pier_length: [1.50 m]
      wall_weight_total: 23.1 kN
      shear_rigidity: 10.4 mm
      hold_down_force: [15.91 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 23.21 kN/m

  - title: The same wall, held down
    inputs:
      <<: *earth
      length: 1.5 m
      wind_shear: 10 kN
      hold_down_capacity: 20 kN/m
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.071
      wind_bending: 0.242
      seismic_bending: 0.276
      uplift: 0.000
      head_sliding: 0.183
      joint_sliding: 13.717
      foot_sliding: 1.466
      overturning: 0.759
      toe_compression: 0.759
      upper_overturning: 0.000
      hold_down: 0.530
      pier_length: [1.50 m]
      wall_weight_total: 23.1 kN
      shear_rigidity: 10.4 mm
      hold_down_force: [15.91 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 23.21 kN/m

  - title: Dowels hold a foot that would slide
    # The wind gives 10 kN along the wall and 2.025 kN across it, on 1.5 m of dowels.
    inputs:
      <<: *earth
      length: 1.5 m
      wind_shear: 10 kN
      foot_dowel_capacity: 10 kN/m
    expect:
      foot_sliding: 0.680

  - title: A cracked wall stands by its weight
    inputs:
      <<: *earth
      length: 4 m
      cracked: yes
      wind_shear: 1 kN
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.500
      compression: 0.071
      wind_bending: 2.632
      seismic_bending: 3.000
      uplift: 0.000
      head_sliding: 0.514
      joint_sliding: 0.514
      foot_sliding: 0.332
      overturning: 0.023
      toe_compression: 0.023
      upper_overturning: 0.000
      pier_length: [4.00 m]
      wall_weight_total: 61.6 kN
      shear_rigidity: 92.2 mm
      hold_down_force: [0.00 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 23.21 kN/m

  - title: A pier shorter than it is thick is checked on its thinner axis
    inputs:
      <<: *earth
      length: 0.2 m
    expect:
      eccentricity_limit: 0.000
      height_limit: 0.750
      compression: 0.084
      wind_bending: 0.242
      seismic_bending: 0.414
      uplift: 0.000
      head_sliding: 0.000
      foot_sliding: 0.038
      overturning: 0.000
      toe_compression: 0.000
      upper_overturning: 0.000
      pier_length: [0.20 m]
      wall_weight_total: 3.1 kN
      shear_rigidity: 0.0 mm
      hold_down_force: [0.00 kN]
      head_reaction: 1.539 kN/m
      footing_line_load: 23.21 kN/m

  - title: A wall that lifts its footing
    inputs:
      <<: *earth
      length: 1.5 m
      wind_shear: 20 kN
      footing_width: 500 mm
      footing_weight: 4 kN/m
      bearing_capacity: 150 kPa
    refused: {footing_bearing: overturns its footing}

  - title: Openings that overlap
    inputs:
      <<: *earth
      length: 6 m
      openings:
        - {name: D1, at: 1 m, width: 2 m, sill: 0 m, head: 2.1 m}
        - {name: D2, at: 2.5 m, width: 1 m, sill: 0 m, head: 2.1 m}
    refused: {wind_bending: overlaps, wall_weight_total: overlaps}

  - title: Openings that touch
    inputs:
      <<: *earth
      length: 6 m
      openings:
        - {name: D1, at: 1 m, width: 2 m, sill: 0 m, head: 2.1 m}
        - {name: D2, at: 3 m, width: 1 m, sill: 0 m, head: 2.1 m}
    refused: {wind_bending: no pier, wall_weight_total: no pier}

  - title: An opening at the end of the wall
    inputs:
      <<: *earth
      length: 6 m
      openings:
        - {name: D1, at: 0 m, width: 2 m, sill: 0 m, head: 2.1 m}
    refused: {wind_bending: no pier, wall_weight_total: no pier}

  - title: An opening beyond the end
    inputs:
      <<: *earth
      length: 6 m
      openings:
        - {name: D1, at: 5 m, width: 2 m, sill: 0 m, head: 2.1 m}
    refused: {wind_bending: beyond the end, wall_weight_total: beyond the end}

  - title: An opening above the head
    inputs:
      <<: *earth
      length: 6 m
      openings:
        - {name: D1, at: 1 m, width: 2 m, sill: 0 m, head: 3 m}
    refused: {wind_bending: above the head, wall_weight_total: above the head}

  - title: A sill above its head
    inputs:
      <<: *earth
      length: 6 m
      openings:
        - {name: W1, at: 1 m, width: 2 m, sill: 2.2 m, head: 2.1 m}
    refused: {wind_bending: sill is not below, wall_weight_total: sill is not below}
  # Under 1.2G + 1.5Q the offset load is 1.2 × 10 + 1.5 × 2. Under 0.9G + W the roof's uplift of
  # 4 kN/m, though posts resist it, leaves 0.9 × 11.8 − 4 on the wall.
  - title: A slab roof that bears off centre, and is held down by posts
    inputs:
      {<<: *earth, length: 4 m, floor_dead_load: 10 kN/m, roof_imposed_load: 2 kN/m,
       roof_is_offset: yes, roof_lift: 4 kN/m}
    expect:
      offset_head_load:
        [13.50 kN/m, 15.00 kN/m, 12.00 kN/m, 12.00 kN/m, 9.00 kN/m, 10.00 kN/m, 9.00 kN/m]
      least_head_load:
        [15.93 kN/m, 14.16 kN/m, 14.16 kN/m, 10.16 kN/m, 6.62 kN/m, 11.80 kN/m, 10.62 kN/m]
  # Each 5 m pier has 1 / (4 × 0.54³ + 3 × 0.54) = 0.4445, and the solid wall 1.3878. Under a wall
  # of solidity 0.4, each may take 0.5 × 0.6406 / 0.4 of the 100 kN·m, not half of it.
  - title: Overturning from a more open wall above gathers in one pier
    inputs:
      <<: *earth
      length: 12 m
      openings: [{name: D1, at: 5 m, width: 2 m, head: 2.1 m}]
      earthquake_moment_above: 100 kN*m
      solidity_above: 0.4
    expect: {solidity: 0.641, upper_overturning: fail}
  # The lintel bears at the jamb, so each 0.6 m pier's load lies a third of its length off centre,
  # and half of the joint stays shut. The bond is 0.6 × 0.5 × 200 kPa × 0.18 m², against 15 kN.
  - title: Uplift on a lintel does not give the head its bond back
    inputs: &doorway
      <<: *earth
      length: 3.6 m
      openings: [{name: D1, at: 0.6 m, width: 2.4 m, head: 2.1 m}]
      wind_uplift: 4 kN/m
      hold_down_capacity: 15 kN/m
      wind_shear: 30 kN
    expect: {head_sliding: 1.389}
  # The walling over the door puts 4.104 kN on each jamb, and the pier then weighs 13.34 kN. With
  # the head just lifted under 0.9G, 0.5 kN of shear opens the foot by 1.35 + 0.9 × 4.104 × 0.3
  # kN·m, which leaves 3 × (1/2 − 2.458 / (0.9 × 13.34 × 0.6)) = 0.476 of it shut. That is less than
  # the 0.481 left with no uplift. The bond is 0.6 × 0.476 × 200 kPa × 0.18 m².
  - title: Nor does more uplift than just lifts the head give the foot its bond back
    inputs: {<<: *doorway, wind_shear: 1 kN}
    expect: {joint_sliding: 0.0486}
  # Each pier takes 5 kN·m, and at most 1.2 × 1.8 × 1.8 kN on a lever of 0.3 m holds it shut.
  - title: Overturning from above opens the whole head, which then has no bond
    inputs: {<<: *doorway, wind_shear: 1 kN, wind_moment_above: 10 kN*m}
    expect: {head_sliding: fail}
  # Under 1.2G + 1.5Q the nearer floor is 0.6 × 13.8 = 8.28 kN/m, and the other 0.4 × 0.9 × 4 = 1.44.
  # So e = 6.84 × 100 / (9.72 + 1.62) = 60.3 mm. Under G + E + 0.3Q, a metre of wall bends by
  # 1.039 + 0.204 kN·m, and resists (228 + 48.05) kPa × 0.015 m³.
  - title: Floors of unequal span on the two sides
    inputs:
      {<<: *earth, length: 4 m, floor_dead_load: 4 kN/m, floor_imposed_load: 6 kN/m, far_floor_share: 0.4}
    expect: {eccentricity_limit: 1.206, bending_with_floor: 0.300}
  # The first pier, of 0.6 m, holds 1.8 m of the head: 1.539 / (3 / 3) across, and 2.38 / (6 / 3) in uplift.
  - title: No head fixing stands in an opening of the wall's full height
    inputs:
      <<: *doorway
      length: 7.2 m
      openings:
        - {name: D1, at: 0.6 m, width: 2.4 m, head: 2.7 m}
        - {name: W1, at: 5 m, width: 1 m, sill: 0.9 m, height: 1.2 m}
      head_fixing_across_capacity: 3 kN/m
      head_fixing_uplift_capacity: 6 kN/m
    expect: {head_fixing_across: 1.539, head_fixing_uplift: 1.19}
