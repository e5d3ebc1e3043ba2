system: rammed_earth_with_openings

# Walls with something above or below them. The comments give the working.
examples:
  - title: A wall that is lower than its storey must say how its head is held
    inputs:
      <<: &wall
        thickness: 300 mm
        height: 2.7 m
        length: 4 m
        unit_weight: 19 kN/m^3
        compressive_strength: 2 MPa
        flexural_strength: 0.38 MPa
        shear_strength: 0.2 MPa
        face_wind_pressure: 1 kPa
        face_acceleration: 0.1
        dead_load_above: 0 kN/m
      as_high_as_storey: no
    refused: {wind_bending: lower than its storey}

  - title: A vertical earthquake takes weight off a cracked wall
    # 0.1 × 5.7 × 2.7² / 8, on 0.8 × 19 × 1.35 × 0.3² / 6.
    inputs: {<<: *wall, cracked: yes, vertical_acceleration: 0.1, imposed_load_above: 1 kN/m}
    expect:
      dead_factor: [1.35, 1.20, 1.20, 1.20, 0.90, 1.10, 0.80]
      imposed_factor: [0.00, 1.50, 0.60, 0.40, 0.00, 0.40, 0.00]
      seismic_bending: 1.688
    cautions: [no check to ASCE 7]

  - title: The head takes half of the wind on a gable
    # 1 × (2.7 + 2) / 2.
    inputs: {<<: *wall, height_over_head: 2 m}
    expect: {head_reaction: 2.350 kN/m}
  - title: The head takes half of the earthquake on a gable
    # 0.3 × (5.7 × 2.7 + 11.4) / 2.
    inputs: {<<: *wall, height_over_head: 2 m, weight_over_head: 11.4 kN/m, face_acceleration: 0.3}
    expect: {head_reaction: 4.02 kN/m}
  - title: Infill on a free head
    inputs: {<<: *wall, head: free, height_over_head: 1 m}
    refused: {wind_bending: cannot take its wind}
  - title: A free head on an upper storey
    inputs: {<<: *wall, head: free, on_footing: no}
    refused: {wind_bending: needs a footing}

  - title: The footing of a free head bears on part of its width
    # Under 0.9G + W each metre has 18.35 kN and 3.645 kN·m, so it bears on 600 − 397 mm.
    inputs: &cantilever
      <<: *wall
      head: free
      footing_width: 600 mm
      footing_weight: 5 kN/m
      bearing_capacity: 100 kPa
    expect: {footing_bearing: 0.905}
  - title: A free head tips a narrow footing
    inputs: {<<: *cantilever, footing_width: 350 mm}
    refused: {footing_bearing: tips its footing}
  - title: A footing narrower than its wall
    inputs: {<<: *cantilever, head: held, footing_width: 150 mm}
    refused: {footing_bearing: narrower than its wall}
  - title: A bond beam that spans less than the wall
    # 1.35 × 2² / 8.
    inputs: {<<: *wall, bond_beam_span: 2 m}
    expect: {bond_beam_moment: 0.675 kN*m}
    cautions: [spans less than the wall]

  - title: A lintel under another wall
    inputs: &lower
      <<: *wall
      wall_topmost: no
      dead_load_above: 20 kN/m
      openings: [{name: D1, at: 1.5 m, width: 1 m, head: 2.1 m}]
    refused: {lintel_bearing: openings_line_up, lintel_moment: openings_line_up}
  - title: A lintel under an opening
    # 1.35 × (20 + 5.7 × 0.6).
    inputs: {<<: *lower, openings_line_up: yes}
    expect: {lintel_line_load: [31.62 kN/m]}
  - title: A wall with no lintel, under another
    inputs: {<<: *wall, wall_topmost: no}
    expect: {lintel_bearing: no_verdict}

  - title: Earth in a third storey
    inputs: {<<: *wall, base_height: 5.9 m}
    refused: {height_limit: 6.5 m above the base}

  - title: A membrane takes the bond from the foot, and leaves that of the head
    # The head: 10 / (0.6 × 200 × 1.2). The foot: √(10² + 5.4²) / (0.1 × 0.9 × 61.56).
    inputs: {<<: *wall, wind_shear: 10 kN, foot_shear_factor: 0.1}
    expect: {head_sliding: 0.0694, foot_sliding: 2.051}
  - title: A free head on a membrane stands by its weight
    # 3.645 kN·m on each metre, against 0.9 × 15.39 kN × 0.3 m / 6.
    inputs: {<<: *wall, head: free, foot_shear_factor: 0}
    expect: {wind_bending: 5.263}

  - title: A floor bends the wall with the wind
    # For each metre, under 1.2G + W + 0.4Q: 0.911 + 14 × 0.1 = 2.311 kN·m. The precompression is
    # (9.23 + 24 + 14) / 300 = 0.157 MPa, so the capacity is (0.06 + 0.157, at most 0.18) × 15.
    inputs: &floored
      <<: *wall
      flexural_strength: 0.1 MPa
      dead_load_above: 20 kN/m
      floor_dead_load: 10 kN/m
      floor_imposed_load: 5 kN/m
    expect: {bending_with_floor: 0.856}
  - title: The wind adds to the stress on the face
    # For each metre, 1.2 × 15.39 + 6 × 0.911 / 0.3 = 36.69 kN, against 0.91 × 0.6 × 600.
    inputs: *wall
    expect: {compression_with_bending: 0.1120, bending_with_floor: no_verdict}
  - title: A floor beyond the table, with nothing above it to centre the load
    inputs: {<<: *floored, dead_load_above: 0 kN/m, floor_offset: 120 mm}
    refused: {compression: give floor_offset}
  - title: A wall that the wind lifts has no bending capacity, and none below zero
    # No earthquake acts with the wind: 0.1 × 5.7 × 2.7² / 8 against (0.228 + 0.023) × 15.
    inputs: {<<: *wall, wind_uplift: 20 kN/m}
    expect: {wind_bending: fail, uplift: fail, seismic_bending: 0.138}

  - title: A lintel that bears on the toe restores nothing
    # Under 0.9G + W the first pier takes 0.9 × (10 + 15.39) × 3 = 68.55 kN on its middle, and
    # 0.9 × (10 + 3.42) × 2 = 24.16 kN at its jamb, 1.5 m away. It takes 0.9393 of the shear. So
    # (101.44 + 36.23) / (92.71 × (3 − 92.71/327.6) / 2). With both on its middle, it would pass.
    inputs: &garage
      <<: *wall
      length: 8 m
      dead_load_above: 10 kN/m
      wind_shear: 40 kN
      openings: [{name: D1, at: 3 m, width: 4 m, head: 2.1 m}]
    expect: {overturning: 1.093}
  - title: So it does at the other end of the wall
    inputs: {<<: *garage, openings: [{name: D1, at: 1 m, width: 4 m, head: 2.1 m}]}
    expect: {overturning: 1.093}

  - title: Short dowels move the sliding up into the earth
    # The load lies 27 / 23.5 = 1.15 m from the middle of the lowest joint, so it is open.
    # The friction near the head is 0.3 × 0.9 × 2 × 1.5 = 0.81 kN.
    inputs: &dowelled
      <<: *wall
      length: 1.5 m
      dead_load_above: 2 kN/m
      wind_shear: 10 kN
      hold_down_capacity: 20 kN/m
      foot_dowel_capacity: 10 kN/m
    expect: {foot_sliding: 0.680, head_sliding: pass, overturning: pass, joint_sliding: 12.35}
    cautions: [dowels_full_height]
  - title: Dowels of the full height hold every joint
    # 10 / (10 × 1.5).
    inputs: {<<: *dowelled, dowels_full_height: yes}
    expect: {joint_sliding: 0.667}

  - title: A free head does not brace a building by default
    inputs: {<<: *wall, head: free, bracing_assumed: yes}
    refused: {wind_bending: takes no shear}
  - title: An opening in the wrong unit
    inputs: {<<: *wall, openings: [{name: D1, at: 1 m, width: 1.8 mm, head: 2.1 m}]}
    refused: {wind_bending: Correct its units}

  - title: Uplift on a lintel does not help to keep the foot shut
    # Under 0.9G + W with no uplift, each pier has 0.9 × (30 + 15.39 + 6.84) = 47.01 kN, and
    # 2.7 + 0.9 × 26.84 × 0.5 = 14.78 kN·m. So 3 × (0.5 − 0.3144) of its foot stays shut.
    # Uplift leaves 29.01 kN: √(1² + 4.05²) / (0.6 × 200 × 0.3 × 0.5569 + 0.3 × 29.01).
    inputs:
      <<: *wall
      length: 6 m
      dead_load_above: 10 kN/m
      wind_uplift: 6 kN/m
      wind_shear: 2 kN
      openings: [{name: D1, at: 1 m, width: 4 m, head: 2.1 m}]
    expect: {foot_sliding: 0.1451}
