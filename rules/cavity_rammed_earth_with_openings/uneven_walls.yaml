system: cavity_rammed_earth_with_openings

# The outer leaf weighs 3.2 kPa and bears 138.24 kN/m. The inner weighs 4 kPa and bears 196.8 kN/m.
# The comments give the working.
examples:
  - title: A girder truss on the inner leaf
    # It presses with 36 kN on 240 kN/m, and lifts with 12 kN. Each spreads over 1.2 m: so
    # (30 + 1.2 × 9.6) / 196.8, and 10 kN/m against 0.9 × 4 × 1.2.
    inputs:
      <<: &wall
        outer_thickness: 160 mm
        inner_thickness: 200 mm
        cavity_width: 50 mm
        bearing_leaf: inner
        heads_joined: yes
        wall_topmost: yes
        height: 2.4 m
        length: 4 m
        unit_weight: 20 kN/m^3
        compressive_strength: 2 MPa
        flexural_strength: 0.38 MPa
        face_wind_pressure: 1 kPa
        face_acceleration: 0.1
        dead_load_above: 0 kN/m
      beam_bearing_length: 200 mm
      point_fixing_capacity: 24 kN
      head_loads: [{name: Girder, from: 2 m, dead: 20 kN, roof_imposed: 8 kN, uplift: 30 kN}]
    expect:
      point_bearing: 0.750
      point_fixing: 0.500
      point_bearing_force: [36.0 kN]
      compression: 0.211
      uplift: 2.315
      leaf_head_uplift: [0.0 kN/m, 3.0 kN/m]
      earthen: yes
      material: rammed_earth
      least_modulus: 100 MPa
      greatest_modulus: 12000 MPa

  - title: A listed load does not steady the other leaf
    # The outer leaf takes 4 kN at 2.4 m, and 27.65 kN holds it on a lever of 1.9 m.
    inputs: {<<: *wall, wind_shear: 9 kN, head_loads: [{from: 0 m, to: 4 m, dead: 40 kN}]}
    expect: {overturning: 0.183}

  - title: A leaf above stands where the spread load lies, and a beam stays on the bearing leaf
    # The other leaf takes 10 kN of the 40. Under the beam: 1.35 × (20 / 1.2 + 9.6) / 196.8.
    inputs: &lower
      <<: *wall
      wall_topmost: no
      head_loads_in_means: yes
      dead_load_above: 15 kN/m
      other_leaf_load: 2.5 kN/m
      head_loads: [{from: 0 m, to: 2 m, dead: 40 kN}, {from: 3 m, dead: 20 kN}]
    expect: {other_leaf_share: [0.25, 0.00], compression: 0.180}
  - title: The other leaf carries more than is spread
    # Its 50 kN is all of the 40 and half of the 20: 1.35 × (20 + 7.68) / 138.24.
    inputs: {<<: *lower, other_leaf_load: 12.5 kN/m}
    expect: {other_leaf_share: [1.00, 0.50], compression: 0.270}

  - title: A raked wall, under one that stands off centre
    # The outer leaf governs: 2.8 / (18 × 0.16), and 20 / (160 / 6).
    inputs: {<<: *wall, height_at_end: 2.8 m, offset_above: 20 mm, dead_load_above: 5 kN/m}
    expect: {height_limit: 0.972, wall_weight_total: 74.88 kN, eccentricity_limit: 0.750}

  - title: A door against a corner, under a window
    # The door's lintel carries 0.2 m of walling and the window's 0.1 m. On the inner leaf that is
    # 1.35 × (10 + 0.4) × 1.2 / 2, on 240 kN/m × 0.1 m.
    inputs:
      <<: *wall
      dead_load_above: 10 kN/m
      corner_at_start: 100 mm
      lintel_bearing_length: 200 mm
      openings:
        - {at: 0.1 m, width: 1 m, head: 1.8 m}
        - {at: 0.1 m, width: 1 m, sill: 2 m, head: 2.3 m}
    expect: {lintel_bearing: 0.351}
