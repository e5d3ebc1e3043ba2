system: rammed_earth_with_openings

# The wall weighs 61.56 kN. The comments give the working, under 0.9G + W.
examples:
  - title: Ties hold a wall to its footing, which must then be heavy enough
    # It needs 2 × 81 / 4 = 40.5 kN, and has 55.40 − 48. So 33.10 kN / (0.9 × 4 m).
    inputs: &tied
      <<: &wall
        thickness: 300 mm
        height: 2.7 m
        length: 4 m
        unit_weight: 19 kN/m^3
        face_wind_pressure: 1 kPa
        face_acceleration: 0.1
        dead_load_above: 0 kN/m
      wind_uplift: 12 kN/m
      wind_shear: 30 kN
    expect:
      least_footing_weight: 9.193 kN/m
      greatest_footing_sliding_force: 30.48 kN
      footing_stability: no_verdict
      footing_sliding: no_verdict
    cautions: [relies on its footing]
  - title: A light footing lifts with its wall
    inputs: {<<: *tied, footing_weight: 4 kN/m}
    expect: {footing_stability: 2.298}
  - title: A footing that stays down, but slides
    # √(30² + 5.4²) / (0.4 × (7.40 + 43.2)).
    inputs: {<<: *tied, footing_weight: 12 kN/m, footing_friction_coefficient: 0.4}
    expect: {footing_stability: 0.766, footing_sliding: 1.506}
  - title: A footing that runs beyond its wall, and is held by a slab
    # (2 × 81 / 6 − 7.40) / (0.9 × 6 × 8), and 30.48 / 60.
    # Under 1.2G + W, 131.5 kN bears on 4.768 m by 0.45 m.
    inputs:
      <<: *tied
      footing_length: 6 m
      footing_width: 450 mm
      footing_weight: 8 kN/m
      footing_side_resistance: 10 kN/m
      bearing_capacity: 150 kPa
    expect: {footing_stability: 0.454, footing_sliding: 0.508, footing_bearing: 0.409}
    cautions: [beyond the wall's ends]
  - title: A footing that is shorter than its wall
    inputs: {<<: *tied, footing_length: 3 m, footing_weight: 8 kN/m}
    refused: {footing_stability: at least as long}
  - title: A free head tips its footing sideways
    # (2 × 14.58 / 0.35 − 55.40) / (0.9 × 4 × 5), and 10.8 / (0.4 × 73.40).
    inputs:
      <<: *wall
      head: free
      footing_width: 350 mm
      footing_weight: 5 kN/m
      footing_friction_coefficient: 0.4
    expect: {footing_stability: 1.551, footing_sliding: 0.368}
  - title: With no width given, the footing is as wide as its wall
    inputs: {<<: *wall, head: free, footing_weight: 5 kN/m}
    expect: {footing_stability: 2.322}
  - title: An upper wall has no footing
    inputs: {<<: *tied, on_footing: no, footing_weight: 4 kN/m, footing_friction_coefficient: 0.4}
    expect:
      least_footing_weight: 0.00 kN/m
      greatest_footing_sliding_force: 0.00 kN
      footing_stability: no_verdict
      footing_sliding: no_verdict
  - title: A footing and a ground in the wrong units
    inputs: {<<: *wall, footing_width: 450 mm, footing_weight: 300 kN/m, bearing_capacity: 10 MPa}
    expect: {footing_bearing: pass}
    cautions: [concrete 1 m deep, over 1000 kPa]
