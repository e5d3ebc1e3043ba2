system: earthbag_with_openings

# The bags weigh 10 kPa of face, and are allowed 290.9 kPa. The comments give the working.
examples:
  - title: A girder truss on the bags
    # It presses with 18 kN on 145.5 kN/m, and lifts with 12 kN. Each spreads over 1.2 m: so the
    # ties take 10 − 5.4 kN/m, and the foot 1.35 × (30 + 10 / 1.2). Where it lifts, only the top
    # course resists the wind's 0.6 kN/m, with (1.188 + 0.63 × 1.25) / 2.
    inputs:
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
        bending_stiffness: 100 kN*m^2
        safety_factor: 2
        face_wind_pressure: 0.5 kPa
        face_acceleration: 0.05
        dead_load_above: 6 kN/m
      hold_down_capacity: 10 kN/m
      beam_bearing_length: 200 mm
      point_fixing_capacity: 24 kN
      head_loads: [{name: Girder, from: 3 m, dead: 10 kN, roof_imposed: 4 kN, uplift: 21 kN}]
    expect:
      point_bearing: 0.619
      point_fixing: 0.500
      uplift: 0.460
      bag_compression: 0.356
      face_sliding: 0.607
      earthen: yes
      material: earthbag
      least_modulus: 1 MPa
      greatest_modulus: 200 MPa

  - title: A load on one half of the wall
    # Under 1.35G its 40.5 kN lies 1.5 m off the middle, against (48.6 + 40.5 + 144) × 6 / 6.
    # The bare half holds 0.9 × 6 kN/m, so 0.6 kN/m slides on (1.188 + 0.63 × 6.65) / 2.
    inputs: {<<: *bags, head_loads: [{from: 0 m, to: 3 m, dead: 30 kN}]}
    expect: {overturning: 0.261, face_sliding: 0.223, upper_overturning: 0.000}

  - title: A gable of bags
    # It sags 5 × 0.5 × 0.6 × 3⁴ / (384 × 100), of 12 mm / 2. The wind tips it with 30 kN·m, against
    # (32.4 + 150) × 6 / 6 / 2. Under the peak, 1.35 × (6 + 30) bears on 0.5 m.
    inputs: {<<: *bags, height: 2 m, peak_height: 3 m, wind_shear: 10 kN}
    expect:
      pier_self_weight: [150.0 kN]
      face_deflection: 0.527
      overturning: 0.329
      bag_compression: 0.334
  - title: A gable that is too high
    inputs: {<<: *bags, peak_height: 4.5 m}
    refused: {face_bending: 4 m high}

  - title: Racking opens the corner of the joint that the wind bends
    # At 0.834 m down, 0.3265 + 10 × 0.834 × 0.5 / 6², on (5.4 + 8.34) × 0.5 / 6 / 2.
    inputs: {<<: *bags, wind_shear: 10 kN}
    expect: {bending_with_overturning: 0.773, face_bending: 0.576}

  - title: A door against a corner
    # 1.35 × (6 + 3) × 1.15 / 2 bears on 0.15 m of the cross wall.
    inputs:
      <<: *bags
      corner_at_start: 150 mm
      lintel_bearing_length: 250 mm
      openings: [{at: 0.15 m, width: 0.9 m, head: 2.1 m}]
    expect: {lintel_bearing: 0.320}

  - title: A floor's beam off the centre line
    inputs: {<<: *bags, floor_centred: no, head_loads: [{from: 3 m, floor_dead: 5 kN}]}
    refused: {face_bending: off the centre line}
