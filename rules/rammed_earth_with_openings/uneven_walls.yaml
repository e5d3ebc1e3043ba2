system: rammed_earth_with_openings

# Walls with listed loads, rakes, stacked openings and corners. Each weighs 6 kPa of face.
# The comments give the working.
examples:
  - title: A girder truss on a lintel
    # Under 1.2G + 1.5Q, 18 kN stands 0.6 m along a span of 2.2 m, which also carries 7.2 kN/m.
    # Under 0.9G + W it lifts with 11 kN. Under 1.35G, 229.5 kN bears on 7.894 m of footing.
    inputs:
      <<: &wall
        <<: &earth
          thickness: 300 mm
          unit_weight: 20 kN/m^3
          compressive_strength: 2 MPa
          flexural_strength: 0.38 MPa
          face_wind_pressure: 1 kPa
          face_acceleration: 0.1
          dead_load_above: 0 kN/m
          footing_width: 500 mm
          footing_weight: 5 kN/m
          bearing_capacity: 100 kPa
        length: 8 m
        height: 3 m
        openings: [{at: 2 m, width: 2 m, head: 2 m}]
      lintel_bearing_length: 200 mm
      beam_bearing_length: 100 mm
      point_fixing_capacity: 22 kN
      head_loads: [{name: Girder, from: 2.5 m, dead: 10 kN, roof_imposed: 4 kN, uplift: 20 kN}]
    expect:
      lintel_near_reaction: [21.01 kN]
      lintel_far_reaction: [12.83 kN]
      lintel_reaction: [21.01 kN]
      lintel_moment: [11.31 kN*m]
      lintel_uplift_moment: [4.80 kN*m]
      lintel_uplift_reaction: [8.00 kN]
      permanent_head_load: [7.50 kN, 2.50 kN]
      permanent_head_moment: [6.75 kN*m, -4.75 kN*m]
      point_bearing: 0.500
      point_fixing: 0.500
      head_uplift: 0.000 kN/m
      footing_bearing: 0.581
      eccentricity_limit: 0.000
      bending_with_floor: no_verdict
      earthen: yes
      material: rammed_earth
      least_modulus: 100 MPa
      greatest_modulus: 12000 MPa

  - title: Means that are less than the listed loads scale them down
    # Each 16 kN becomes 8 kN, so 1.2G + 1.5Q is 55.2 kN. The near jamb takes 0.75 of it, and
    # 7.2 kN/m × 3.5 m / 2. It bears on 200 mm by 220 mm. In wind nothing steadies the floor's load.
    inputs:
      <<: *wall
      head_loads_in_means: yes
      roof_is_offset: yes
      floor_offset: 40 mm
      beam_bearing_length: 200 mm
      dead_load_above: 1 kN/m
      roof_imposed_load: 1 kN/m
      imposed_load_above: 1 kN/m
      floor_dead_load: 1 kN/m
      floor_imposed_load: 1 kN/m
      wind_uplift: 1 kN/m
      wind_downforce: 1 kN/m
      head_loads:
        - {from: 2.5 m, to: 2.5 m, dead: 16 kN, roof_imposed: 16 kN, imposed_above: 16 kN,
           floor_dead: 16 kN, floor_imposed: 16 kN, uplift: 16 kN, downforce: 16 kN}
    expect:
      permanent_head_load: [12.00 kN, 4.00 kN]
      permanent_head_moment: [12.00 kN*m, -8.00 kN*m]
      lintel_reaction: [54.00 kN]
      point_bearing: 1.045
      eccentricity_limit: 0.800
      bending_with_floor: pass

  - title: A roof that something else holds down lifts no part of the wall
    inputs:
      <<: *wall
      head_loads_in_means: yes
      dead_load_above: 2 kN/m
      roof_lift: 3 kN/m
      head_loads: [{from: 0 m, to: 4 m, dead: 8 kN, uplift: 24 kN}, {from: 6 m, dead: 8 kN}]
    expect: {head_uplift: 0.000 kN/m, uplift: 0.000}

  - title: A long wall does not dilute its loads
    # 1.35 × (100 / 1.35 + 16.2) against 327.6 kN/m, and 6 kN/m against 0.9 × 6 × 1.35.
    inputs:
      <<: *earth
      length: 12 m
      height: 2.7 m
      head_loads: [{from: 6 m, dead: 100 kN}, {from: 0 m, to: 2 m, uplift: 12 kN}]
    expect:
      compression: 0.372
      toe_compression: 0.000
      head_uplift: 6.00 kN/m
      uplift: 0.823
      point_bearing_force: [135.0 kN, 0.0 kN]
      point_uplift: [0.0 kN, 0.0 kN]

  - title: A gable of earth
    # The long pier has 20 m² of face. It takes 1 × 6.5 × 4² / 8 = 13 kN·m, on (228 + 30) × 0.09.
    inputs:
      <<: *earth
      length: 8 m
      height: 2.4 m
      peak_height: 4 m
      head_fixing_along_capacity: 10 kN
      openings: [{at: 1 m, width: 1 m, head: 2 m}]
    expect:
      pier_height: [2.80 m, 4.00 m]
      bay_height: [3.20 m]
      wall_weight_total: 141.6 kN
      pier_weight: [18.6 kN, 123.0 kN]
      pier_weight_moment: [1.70 kN*m, -29.80 kN*m]
      pier_joint_depth: [1.300 m, 1.667 m]
      wind_bending: 0.560
      height_limit: 0.741
  - title: An opening above the rake
    inputs: {<<: *wall, height_at_end: 0.5 m}
    refused: {wind_bending: rises above the head}

  - title: A narrow window over a door
    # The door's lintel takes 1.35 × (10 + 6 × 2), and the window's 1.35 × (10 + 6 × 0.5).
    inputs: &stacked
      <<: *earth
      length: 6 m
      height: 4 m
      dead_load_above: 10 kN/m
      openings:
        - {at: 2 m, width: 2 m, head: 2 m}
        - {at: 2.5 m, width: 1 m, sill: 2.5 m, head: 3.5 m}
    expect:
      lintel_line_load: [29.70 kN/m, 17.55 kN/m]
      lintel_span: [3.00 m, 2.00 m]
      weight_over_opening: [12.0 kN, 6.0 kN]
      opening_mass_width: [2.00 m, 2.00 m]
      shear_rigidity: 15.79 mm
  - title: A window as wide as its door takes the load off the door's lintel
    inputs:
      <<: *stacked
      openings:
        - {at: 2 m, width: 2 m, head: 2 m}
        - {at: 2 m, width: 2 m, sill: 2.5 m, head: 3.5 m}
    expect: {lintel_line_load: [4.05 kN/m, 17.55 kN/m], lintel_span: [3.00 m, 3.00 m]}
  - title: A lintel that bears the jamb of a window spans the whole bay
    # The bay runs from 2 m to 4.5 m, so both spans gain 3.5 m / 4.
    inputs:
      <<: *stacked
      head_loads: [{from: 3 m, dead: 1 kN}]
      openings:
        - {at: 2 m, width: 2 m, head: 2 m}
        - {at: 3.5 m, width: 1 m, sill: 2.5 m, head: 3.5 m}
    expect: {lintel_span: [3.375 m, 1.875 m], lintel_start: [1.5625 m, 3.0625 m]}

  - title: A door against a corner
    # The cross wall takes 1.15 m of the head, and 6 kN of walling. Under 1.35G the footing has
    # 211.3 kN and 130.8 kN·m, so it bears on 4.762 m. The one pier is 3.85 m long.
    inputs: &cornered
      <<: *earth
      length: 6 m
      height: 3 m
      dead_load_above: 10 kN/m
      corner_at_start: 150 mm
      corner_at_end: 150 mm
      openings: [{at: 0.15 m, width: 2 m, head: 2 m}]
    expect: {footing_bearing: 0.887, shear_rigidity: 70.92 mm, available_bearing: [150 mm]}
  - title: The cross wall takes half of a beam on the middle of that lintel
    # The beam is 1.85 m before the footing's middle, and half of it leaves at 3 m before.
    inputs: {<<: *cornered, head_loads: [{from: 1.15 m, dead: 10 kN}]}
    expect: {share_on_start_corner: [0.50], share_on_end_corner: [0.00], footing_load_arm: [-0.35 m]}
  - title: Openings that leave no pier
    inputs: {<<: *cornered, openings: [{at: 0.15 m, width: 5.7 m, head: 2 m}]}
    refused: {lintel_bearing: no pier, wall_weight_total: no pier}

  - title: A thinner wall above, flush on one face
    # For each metre, under 0.9G + W: 0.911 + 18 × 0.03, on (60 + 84.3) × 0.015.
    inputs:
      <<: *earth
      length: 4 m
      height: 2.7 m
      flexural_strength: 0.1 MPa
      dead_load_above: 20 kN/m
      offset_above: 30 mm
      plan_support_spacing: 5 m
    expect: {eccentricity_limit: 0.600, bending_with_floor: 0.670, bond_beam_moment: 4.219 kN*m}

  - title: Overturning opens the joint that the wind bends
    # At mid-height 14.58 kN and ties of 20 kN hold 10.8 kN·m, with 0.8316 of the joint shut.
    # It resists 228 × 0.8316 × 0.03 + 14.58 × 0.05 against 1.8225 kN·m.
    inputs: &racked
      <<: *earth
      length: 2 m
      height: 2.7 m
      wind_shear: 8 kN
      hold_down_capacity: 10 kN/m
    expect: {bending_with_overturning: 0.284, wind_bending: 0.241}
  - title: A joint that is open from end to end resists no face load
    inputs: {<<: *racked, head: free, wind_shear: 30 kN, hold_down_capacity: 0 kN/m}
    expect: {bending_with_overturning: fail, wind_bending: pass}
  - title: A free head bends most at its foot
    # 1 × 2 × 2.7² / 2, on (228 + 48.6) × 0.03.
    inputs: {<<: *racked, head: free, wind_shear: 0 kN}
    expect: {bending_with_overturning: 0.879}
  - title: A pier that overturns is judged on that, and not on its open joint
    # 30 × 2.7, against 29.16 × (2 − 29.16 / 327.6) / 2.
    inputs: {<<: *racked, wind_shear: 30 kN, hold_down_capacity: 0 kN/m}
    expect: {overturning: 2.907, bending_with_overturning: 2.907}
  - title: An upper joint that overturning opens, in a pier that stands
    # At 0.35 of the way down, 20 kN·m against 0.9 × 6 × 0.945 × 2 × 1. The foot has 27.86.
    inputs: {<<: *racked, wind_shear: 0 kN, wind_moment_above: 20 kN*m, hold_down_capacity: 0 kN/m}
    expect: {overturning: 0.718, bending_with_overturning: 1.960}

  - title: The wind on the face crushes a toe that would bear either load alone
    # Under 1.2G + W at 0.65 of the way down, 505.27 kN lies on a wall that bears 327.6 kN/m, and
    # holds 115.62 kN·m. It takes 100, and the face's 1.6585 kN·m costs 25.58.
    inputs:
      <<: *racked
      dead_load_above: 200 kN/m
      wind_shear: 0 kN
      wind_moment_above: 100 kN*m
    expect: {toe_compression: 0.926, compression_with_bending: 0.891, toe_with_bending: 1.086}

  - title: A wall above one half does not steady the floor on the other
    # Under 1.2G + 1.5Q the bare half has 6.9 × 100 / (6.9 + 0.9) mm, against 50 mm.
    inputs: &terrace
      <<: *earth
      length: 8 m
      height: 2.7 m
      dead_load_above: 1 kN/m
      floor_dead_load: 2 kN/m
      floor_imposed_load: 3 kN/m
      head_loads: [{from: 0 m, to: 4 m, dead: 80 kN}]
    expect: {eccentricity_limit: 1.769}
  - title: A door in the wall above leaves no part of this one bare
    # Near its middle, 1.8 m of the 2.7 m carries 20 kN/m: 6.9 × 100 / (6.9 + 0.9 × 14.33).
    inputs:
      <<: *terrace
      head_loads: [{from: 0 m, to: 3.55 m, dead: 71 kN}, {from: 4.45 m, to: 8 m, dead: 71 kN}]
    expect: {eccentricity_limit: 0.697}
  - title: A floor that ends where the wall above it does
    # 6.9 × 100 / (6.9 + 18), wherever there is a floor.
    inputs:
      <<: *earth
      length: 8 m
      height: 2.7 m
      head_loads: [{from: 0 m, to: 4 m, dead: 80 kN, floor_dead: 8 kN, floor_imposed: 12 kN}]
    expect: {eccentricity_limit: 0.554}
  - title: A floor's beam on a long wall
    # 13.8 kN spreads over 1.35 m: 10.22 × 100 / (10.22 + 18).
    inputs:
      <<: *earth
      length: 8 m
      height: 2.7 m
      dead_load_above: 20 kN/m
      head_loads: [{from: 3 m, floor_dead: 4 kN, floor_imposed: 6 kN}]
    expect: {eccentricity_limit: 0.724}
  - title: A loft with nothing above it
    # The table gives 0.27 at a third. 1.2 × (2 + 16.2) + 1.5 × 3 bears on 0.27 × 360 kN/m.
    inputs: {<<: *terrace, dead_load_above: 0 kN/m, head_loads: []}
    expect: {eccentricity_limit: 2.000, compression: 0.271}
