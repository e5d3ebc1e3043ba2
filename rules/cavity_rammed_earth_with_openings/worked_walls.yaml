system: cavity_rammed_earth_with_openings

# The expected values come from a calculation made apart from the engine.
examples:
  - title: A door and a window, with the roof on the inner leaf and no ties counted
    inputs:
      <<: &house
        <<: &earth
          outer_thickness: 160 mm
          inner_thickness: 200 mm
          cavity_width: 50 mm
          bearing_leaf: inner
          heads_joined: yes
          wall_topmost: yes
          height: 2.7 m
          unit_weight: 19 kN/m^3
          compressive_strength: 2 MPa
          flexural_strength: 0.38 MPa
          shear_strength: 0.2 MPa
          face_wind_pressure: 1 kPa
          face_acceleration: 0.2
          dead_load_above: 1.8 kN/m
        length: 12 m
        openings:
          - {name: D1, at: 2.4 m, width: 1.8 m, head: 2.1 m}
          - {name: W1, at: 7.8 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
        roof_imposed_load: 1 kN/m
        wind_uplift: 4 kN/m
        wind_downforce: 1 kN/m
        wind_shear: 15 kN
        earthquake_shear: 30 kN
        hold_down_capacity: 5 kN/m
    expect:
      lintel_bearing: 0.037
      compression: 0.104
      height_limit: 0.938
      wind_bending: 1.276
      seismic_bending: 0.607
      uplift: 0.371
      head_sliding: 0.103
      joint_sliding: 0.108
      foot_sliding: 0.112
      overturning: 0.469
      toe_compression: 0.469
      hold_down: 0.714
      leaf_thickness: 0.625
      cavity_ties: no_verdict
      wall_weight_total: 181.0 kN
      shear_rigidity: 170.8 mm
      overall_thickness: 410 mm
      material_number: 2
      bearing_leaf_offset: 105 mm
      footing_load_offset: 105 mm
      other_leaf_offset: -125 mm
      other_leaf_weight: 80.44 kN
      lintel_moment: [11.69 kN*m, 11.69 kN*m]
      bond_beam_moment: 33.24 kN*m
      footing_line_load: 22.79 kN/m

  - title: A vertical earthquake
    inputs: {<<: *house, vertical_acceleration: 0.1, imposed_load_above: 1 kN/m}
    expect:
      dead_factor: [1.35, 1.20, 1.20, 1.20, 0.90, 1.10, 0.80]
      imposed_factor: [0.00, 1.50, 0.60, 0.40, 0.00, 0.40, 0.00]

  - title: Ties share the wind, and every detail has a capacity
    inputs:
      <<: *house
      tie_capacity: 2 kPa
      other_leaf_hold_down_capacity: 3 kN/m
      leaf_dowel_capacity: 10 kN/m
      lintel_bearing_length: 200 mm
      lintel_moment_capacity: 12 kN*m
      lintel_shear_capacity: 20 kN
      lintel_uplift_capacity: 5 kN*m
      head_fixing_across_capacity: 3 kN/m
      head_fixing_along_capacity: 40 kN
      head_fixing_uplift_capacity: 4 kN/m
      bond_beam_capacity: 6 kN*m
      bond_beam_span: 4 m
      footing_width: 600 mm
      footing_weight: 8 kN/m
      bearing_capacity: 150 kPa
      footing_friction_coefficient: 0.4
    expect:
      cavity_ties: 0.500
      lintel_bearing: 0.133
      compression: 0.104
      height_limit: 0.938
      wind_bending: 0.540
      seismic_bending: 0.607
      uplift: 0.371
      head_sliding: 0.108
      joint_sliding: 0.108
      foot_sliding: 0.112
      overturning: 0.345
      toe_compression: 0.345
      upper_overturning: 0.234
      hold_down: 0.714
      lintel_bending: 0.358
      lintel_shear: 0.429
      lintel_uplift: 0.238
      head_fixing_across: 0.616
      head_fixing_along: 0.750
      head_fixing_uplift: 0.595
      bond_beam: 0.616
      footing_bearing: 0.380
      footing_stability: 0.000
      footing_sliding: 0.526
    cautions: [8 mm steel ties]

  - title: The roof lifts a thin outer leaf that is not tied down
    inputs:
      <<: *house
      bearing_leaf: outer
      hold_down_capacity: 0 kN/m
      wind_uplift: 6 kN/m
    expect:
      bearing_leaf_offset: -125 mm
      other_leaf_offset: 105 mm
      lintel_bearing: 0.042
      compression: 0.129
      height_limit: 0.938
      wind_bending: fail
      seismic_bending: pass
      uplift: 1.779
      head_sliding: fail
      joint_sliding: fail
      foot_sliding: 3.308
      overturning: 1.272
      toe_compression: 0.465

  - title: A lower wall, with a floor on one leaf and walling on both
    inputs:
      <<: &lower
        <<: *earth
        length: 4 m
        wall_topmost: no
        dead_load_above: 20 kN/m
        floor_dead_load: 2 kN/m
        floor_imposed_load: 3 kN/m
        wind_shear: 20 kN
        wind_moment_above: 60 kN*m
      other_leaf_load: 8 kN/m
    expect:
      bending_with_floor: 0.495
      compression_with_bending: 0.421
      eccentricity_limit: 0.780
      compression: 0.266
      height_limit: 0.938
      wind_bending: 0.851
      seismic_bending: 0.517
      head_sliding: 0.126
      foot_sliding: 0.126
      overturning: 0.490
      toe_compression: 0.490
      upper_overturning: 0.491

  - title: A free head makes a cantilever of each leaf
    inputs:
      <<: *earth
      length: 4 m
      height: 1.4 m
      dead_load_above: 0 kN/m
      head: free
      footing_width: 600 mm
      footing_weight: 8 kN/m
      bearing_capacity: 150 kPa
      openings:
        - {name: W1, at: 1.5 m, width: 1.2 m, sill: 0.6 m, head: 1.1 m}
    expect:
      lintel_bearing: 0.009
      compression: 0.051
      height_limit: 0.972
      wind_bending: 1.332
      seismic_bending: 0.699
      foot_sliding: 0.100
      head_reaction: 0.000 kN/m
      footing_bearing: 0.265

  - title: Cracked leaves stand by their weight
    inputs:
      <<: *earth
      length: 4 m
      cracked: yes
    expect:
      head_sliding: 0.000
      joint_sliding: 0.000
      compression: 0.088
      height_limit: 0.938
      wind_bending: 9.252
      seismic_bending: 5.625
      foot_sliding: 0.609

  - title: A pier shorter than its thicker leaf is thick
    inputs:
      <<: *earth
      length: 0.18 m
    expect:
      compression: 0.094
      height_limit: 0.938
      wind_bending: 0.851
      seismic_bending: 0.517
      foot_sliding: 0.063

  - title: A short wall overturns, and lifts its footing
    inputs:
      <<: *earth
      length: 1.5 m
      wind_shear: 20 kN
      footing_width: 600 mm
      footing_weight: 4 kN/m
      bearing_capacity: 150 kPa
    expect:
      compression: 0.088
      height_limit: 0.938
      wind_bending: 0.851
      seismic_bending: 0.517
      head_sliding: 0.309
      foot_sliding: 2.742
      overturning: 3.066
      toe_compression: 3.066
    refused: {footing_bearing: overturns its footing}

  - title: Dowels of the full height hold the joints of each leaf
    # The inner leaf takes 200/360 of 20 kN, on 1.5 m of dowels.
    inputs:
      <<: *earth
      length: 1.5 m
      wind_shear: 20 kN
      leaf_dowel_capacity: 10 kN/m
      dowels_full_height: yes
    expect: {joint_sliding: 0.741}

  - title: A free head on a membrane stands by its weight
    # The outer leaf takes the whole wind: 0.98 kN·m on each metre, against 0.9 × 4.256 × 0.16 / 6.
    inputs: {<<: *earth, length: 4 m, height: 1.4 m, head: free, foot_shear_factor: 0}
    expect: {wind_bending: 9.594}

  - title: A free head that tips its footing sideways
    inputs:
      <<: *earth
      length: 4 m
      head: free
      footing_width: 450 mm
      footing_weight: 4 kN/m
      bearing_capacity: 150 kPa
    refused: {footing_bearing: tips its footing}

  - title: A thick leaf does not save a slender one
    inputs: {<<: *earth, length: 4 m, outer_thickness: 125 mm}
    expect: {height_limit: 1.200}
    refused: {compression: too slender}

  - title: A wall above, whose weight is not shared out
    inputs: *lower
    refused: {compression: other_leaf_load, overturning: other_leaf_load}

  - title: The other leaf carries the leaves above it
    inputs: &stacked {<<: *lower, leaves_stacked: yes, other_leaf_weight_above: 8 kN/m}
    expect: {compression: 0.266, eccentricity_limit: 0.780}

  - title: Less on the other leaf than stands on it
    inputs: {<<: *stacked, other_leaf_load: 7.4 kN/m}
    refused: {compression: not the weight of the leaves}

  - title: The engineer's own load on a lintel reaches each leaf
    # Spread evenly, the lintel would take 1.35 × (22 + 6.84 × 0.6) = 35.24 kN/m, and its outer
    # leaf 13.26. That leaf takes the other 24.76 as well: 38.02 × 0.6 / (0.6 × 2000 × 0.16 × 0.2).
    inputs:
      <<: *stacked
      floor_imposed_load: 0 kN/m
      lintel_bearing_length: 200 mm
      openings: [{name: D1, at: 1.5 m, width: 1 m, head: 2.1 m}]
    overrides: {lintel_line_load: 60 kN/m}
    expect: {lintel_bearing: 0.594, lintel_moment: [10.80 kN*m]}

  - title: More on the other leaf than the wall carries
    inputs: {<<: *lower, other_leaf_load: 21 kN/m}
    refused: {compression: cannot exceed}

  - title: Heads that are not joined
    inputs: {<<: *house, heads_joined: no}
    refused: {wind_bending: veneer, overturning: veneer}

  # Under 1.2G + 1.5Q, e/t = (8.28 − 1.44) / (3 × 11.34).
  - title: Floors on both sides of the bearing leaf
    inputs:
      {<<: *earth, length: 4 m, floor_dead_load: 4 kN/m, floor_imposed_load: 6 kN/m, far_floor_share: 0.4}
    expect: {eccentricity_limit: 1.206}

  - title: An overturning moment that the leaves would not get
    inputs: *house
    overrides: {wall_moment: 500 kN*m}
    refused: {overturning: do not add up}

  - title: A lintel 10 mm narrower than the wall
    # The inner leaf takes (1.2 × 4.152 + 1.5) × 1.05 kN, on 0.6 × 2 MPa and 190 × 300 mm.
    # That counts the whole lintel, 0.604 kN/m, less the 3.8 × 0.14 of the leaf in whose place it lies.
    parts:
      L1:
        system: timber_beam
        inputs:
          {standard: as1720, grade: F17, breadth: 400 mm, depth: 140 mm, span_over_deflection: 300}
    inputs: {<<: *house, lintel: L1, lintel_bearing_length: 300 mm}
    expect: {lintel_bearing: 0.0995}
