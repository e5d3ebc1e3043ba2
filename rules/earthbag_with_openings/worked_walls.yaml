system: earthbag_with_openings

# The expected values come from a calculation made apart from the engine.
examples:
  - title: A door and a window under a heavy roof
    inputs:
      <<: &house
        <<: &bags
          height: 2.4 m
          length: 6 m
          bag_length: 600 mm
          bag_height: 125 mm
          contact_width: 500 mm
          bag_weight: 750 N
          wired: yes
          fabric_strength: 12 N/mm
          earth_pressure_coefficient: 0.33
          bending_stiffness: 60 kN*m^2
          foot_friction_coefficient: 0.5
          pinned_courses: 3
          pin_count: 24
          pin_diameter: 12 mm
          pin_lever: 50 mm
          steel_yield_strength: 500 MPa
          safety_factor: 2
          face_wind_pressure: 0.5 kPa
          face_acceleration: 0.05
          dead_load_above: 6 kN/m
        length: 8.4 m
        openings:
          - {name: D1, at: 1.8 m, width: 0.9 m, head: 2.1 m}
          - {name: W1, at: 5.1 m, width: 0.9 m, sill: 0.9 m, head: 2.1 m}
        lintel_bearing_length: 250 mm
        rendered: yes
        render_weight: 1 kPa
        reinforced: yes
        bar_diameter: 12 mm
        bar_spacing: 600 mm
        pin_count: 28
        service_pressure: 0.3 kPa
        roof_imposed_load: 1 kN/m
        wind_uplift: 2 kN/m
        wind_downforce: 0.5 kN/m
        wind_shear: 4 kN
        earthquake_shear: 6 kN
    expect:
      lintel_bearing: 0.200
      face_sliding: 0.335
      face_bending: 0.736
      face_deflection: 0.371
      bag_compression: 0.378
      in_plane_shear: 0.330
      overturning: 0.540
      foot_sliding: 0.185
      roof_pins: 0.476
      uplift: 0.000
      wall_weight_total: 189.1 kN
      shear_rigidity: 179.9 mm
      overall_thickness: 625 mm
      material_number: 4
      bond_beam_moment: 5.82 kN*m
      footing_line_load: 38.49 kN/m
    cautions: [research models]

  - title: A vertical earthquake
    # 6 × 2.4 / 0.9, on (0.8 × 36 + 144) × 6 / 6 over the safety factor.
    inputs:
      {<<: *bags, earthquake_shear: 6 kN, vertical_acceleration: 0.1, imposed_load_above: 1 kN/m}
    expect:
      dead_factor: [1.35, 1.20, 1.20, 1.20, 0.90, 1.10, 0.80]
      imposed_factor: [0.00, 1.50, 0.60, 0.40, 0.00, 0.40, 0.00]
      overturning: 0.185

  - title: Every detail has a capacity
    inputs:
      <<: *house
      lintel_moment_capacity: 4 kN*m
      lintel_shear_capacity: 10 kN
      lintel_uplift_capacity: 1 kN*m
      head_fixing_across_capacity: 2 kN/m
      head_fixing_along_capacity: 10 kN
      head_fixing_uplift_capacity: 1 kN/m
      bond_beam_capacity: 3 kN*m
      bond_beam_span: 4 m
      footing_width: 700 mm
      footing_weight: 8 kN/m
      bearing_capacity: 150 kPa
      footing_friction_coefficient: 0.4
    expect:
      lintel_bending: 0.523
      lintel_shear: 0.728
      lintel_uplift: 0.000
      head_fixing_across: 0.330
      head_fixing_along: 0.600
      head_fixing_uplift: 0.000
      bond_beam: 0.440
      footing_bearing: 0.479
      footing_stability: 0.000
      footing_sliding: 0.104

  - title: Ties hold a light roof down, but leave no weight on the bags
    inputs:
      <<: *house
      dead_load_above: 1 kN/m
      hold_down_capacity: 2 kN/m
    expect:
      # The middle pier holds 1.1 kN/m × 3.3 m with 2.4 m of ties.
      uplift: 0.756
      lintel_bearing: 0.105
      face_sliding: 0.835
      face_bending: 1.171
      face_deflection: 0.371
      bag_compression: 0.290
      in_plane_shear: 0.593
      overturning: 0.559
      foot_sliding: 0.236
      roof_pins: 0.476

  - title: A roof that is given no uplift does not steady the wall in a storm
    inputs:
      <<: *house
      wind_uplift: 0 kN/m
    expect:
      lintel_bearing: 0.200
      face_sliding: 0.835
      face_bending: 1.171
      face_deflection: 0.371
      bag_compression: 0.378
      in_plane_shear: 0.470
      overturning: 0.540
      foot_sliding: 0.196
      roof_pins: 0.476

  - title: Plain bags, with no opening and no racking
    inputs:
      <<: *bags
      wired: no
    expect:
      face_sliding: 0.420
      face_bending: 0.576
      face_deflection: 0.450
      bag_compression: 0.278
      foot_sliding: 0.103
      roof_pins: 0.177

  - title: Bars more than a bag apart, in a wind that opens a joint in service
    inputs:
      <<: *bags
      reinforced: yes
      bar_spacing: 1200 mm
      face_wind_pressure: 2.5 kPa
    expect:
      face_sliding: 1.116
      face_bending: 2.880
      face_deflection: fail
      bag_compression: 0.278
      foot_sliding: 0.444
      roof_pins: 0.884

  - title: A lower wall, with a floor on its centre line
    inputs:
      <<: &lower
        <<: *bags
        dead_load_above: 20 kN/m
        floor_dead_load: 2 kN/m
        floor_imposed_load: 3 kN/m
        wind_shear: 10 kN
        wind_moment_above: 20 kN*m
        bending_stiffness: 100 kN*m^2
      floor_centred: yes
    expect:
      face_sliding: 0.083
      face_bending: 0.282
      face_deflection: 0.270
      bag_compression: 0.438
      in_plane_shear: 0.263
      overturning: 0.335
      upper_overturning: 0.337
      foot_sliding: 0.171
      roof_pins: 0.522
    cautions: [carries a floor]

  - title: Weak fabric tears
    inputs:
      <<: *bags
      fabric_strength: 1 N/mm
      earth_pressure_coefficient: 0.1
      dead_load_above: 20 kN/m
      wind_shear: 10 kN
      bending_stiffness: 100 kN*m^2
    expect:
      in_plane_shear: 0.333
      bag_compression: 1.485

  - title: Bags near their crushing strength
    inputs:
      <<: *bags
      fabric_strength: 2 N/mm
      dead_load_above: 14 kN/m
      wind_shear: 10 kN
    expect:
      in_plane_shear: 0.481
      bag_compression: 2.116

  - title: The pins take half of the wind on a gable
    inputs: {<<: *bags, height_over_head: 1.5 m, weight_over_head: 0.5 kN/m}
    expect: {roof_pins: 0.287}

  - title: A roof that lifts, with no ties
    inputs: {<<: *house, dead_load_above: 1 kN/m}
    refused: {uplift: hold_down_capacity}

  - title: A floor off the centre line
    inputs: {<<: *lower, floor_centred: no}
    refused: {face_bending: off the centre line, bag_compression: off the centre line}

  - title: A lintel whose bearing is not given
    inputs: {<<: *bags, openings: [{name: D1, at: 2.4 m, width: 0.9 m, head: 2.1 m}]}
    expect: {lintel_moment: [4.921 kN*m]}
    refused: {lintel_bearing: lintel_bearing_length}

  - title: Fabric stronger than its own strips
    inputs: {<<: *bags, strip_loads: [400 N, 420 N], strip_width: 50 mm}
    refused: {bag_compression: strip_loads}

  - title: A free head
    inputs:
      <<: *bags
      head: free
      face_acceleration: 0.5
      footing_width: 700 mm
      footing_weight: 8 kN/m
      bearing_capacity: 150 kPa
    expect:
      head_reaction: 0.000 kN/m
      foot_reaction: [0.0 kN, 0.0 kN, 0.0 kN, 7.2 kN, 7.2 kN, 72.0 kN, 72.0 kN]
    refused:
      {face_bending: held sideways, bag_compression: held sideways, footing_bearing: tips its footing}

  - title: Render of no stated weight
    inputs: {<<: *bags, rendered: yes}
    refused: {face_bending: render_weight}

  - title: A pier near its buckling load
    inputs: {<<: *bags, bending_stiffness: 10 kN*m^2}
    refused: {bag_compression: may buckle}

  - title: A pier under two bags long cannot be racked
    inputs: {<<: *house, length: 7 m}
    refused: {in_plane_shear: two bags long}

  - title: A pier shorter than one bag
    inputs: {<<: *house, length: 6.4 m}
    refused: {face_bending: length of one bag}

  - title: A wall that lifts its footing
    inputs:
      <<: *bags
      wind_shear: 400 kN
      footing_width: 700 mm
      footing_weight: 8 kN/m
      bearing_capacity: 150 kPa
    refused: {footing_bearing: overturns its footing}

  - title: A lintel half as broad as the bags' bed presses twice as hard
    parts:
      L1:
        system: timber_beam
        inputs:
          {standard: as1720, grade: F17, breadth: 250 mm, depth: 140 mm, span_over_deflection: 300}
    inputs: {<<: *house, lintel: L1}
    expect: {lintel_seat_width: [250 mm, 250 mm], lintel_bearing: 0.40}
