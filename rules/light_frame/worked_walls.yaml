system: light_frame

# Each expected value is worked by hand, in the comment above it.
examples:
  - title: A door, a window, and a pier too narrow to count
    # The piers are 0.6, 2.4 and 1.2 m long, and carry 1.05, 3.6 and 1.95 m of wall.
    inputs: &wall
      <<: &frame
        thickness: 90 mm
        height: 2.4 m
        length: 6.6 m
        wall_weight: 0.4 kPa
        openings:
          - {name: D1, at: 0.6 m, width: 0.9 m, head: 2.1 m}
          - {name: W1, at: 3.9 m, width: 1.5 m, sill: 0.9 m, head: 2.1 m}
        dead_load_above: 2 kN/m
        roof_imposed_load: 1 kN/m
        wind_uplift: 4 kN/m
        face_wind_pressure: 1 kPa
        face_acceleration: 0.2
      racking_capacity: 6 kN/m
      wind_shear: 12 kN
      earthquake_shear: 5 kN
    expect:
      rated_length: [0.0 m, 2.4 m, 1.2 m]
      # 12 / (6 × 3.6), and 6 × 3.6 / 24 mm.
      racking: 0.556
      racking_stiffness: 0.900 kN/mm
      solidity: 0.545
      # (4 − 0.9 × 2) kN/m, times the width carried over the length.
      tie_down_force: [3.850 kN/m, 3.300 kN/m, 3.575 kN/m]
      # The middle pier: 1.5 × (8 × 2.4 + 0.039) / 2.4, less half of 0.9 × 2.448 kN.
      end_hold_down_force: [0.00 kN, 10.92 kN, 11.50 kN]
      # The middle pier: (1.2 × 2 + 1.6) × 1.5 + 1.2 × 0.4 × (2.4 + 0.3 × 1.2/2.4).
      stud_load: [8.260 kN/m, 7.224 kN/m, 7.742 kN/m]
      # 1 kPa × 2.4²/8, times the width carried over the length.
      stud_moment: [1.260 kN*m/m, 1.080 kN*m/m, 1.170 kN*m/m]
      tie_down: no_verdict
      end_hold_down: no_verdict
      stud_bending: no_verdict
      earthen: no
      material: light_frame
      overall_thickness: 90 mm
    cautions: [only if it is tied down, hold-downs are not checked]
  - title: A solid wall with every capacity given
    inputs:
      <<: *wall
      length: 3 m
      openings: []
      tie_down_capacity: 4 kN/m
      end_hold_down_capacity: 15 kN
      foot_fixing_capacity: 5 kN/m
      stud_load_capacity: 20 kN/m
      stud_moment_capacity: 1.5 kN*m/m
      end_stud_capacity: 20 kN
    expect:
      racking: 0.667
      tie_down: 0.550
      # 1.5 × 12 × 2.4/3 = 14.4 kN, less half of 0.9 × 2.88 kN.
      end_hold_down: 0.874
      end_studs: 0.720
      # 4 kN/m along the wall, and 1.2 across it.
      foot_fixing: 0.835
      # (4 + 1.2 × 0.96) / 20, and 0.72 / 1.5.
      stud_compression: 0.258
      stud_bending: 0.480
  - title: Under a rake, the lower pier takes more and the taller is too narrow
    # The piers rise to 2.8, 3.3 and 3.6 m. The first takes 12 × (2/2.8) / (2/2.8 + 2/3.3) = 6.492 kN.
    inputs:
      <<: *wall
      length: 6 m
      height_at_end: 3.6 m
      openings: [{at: 2 m, width: 0.5 m, head: 2 m}, {at: 4.5 m, width: 0.5 m, head: 2 m}]
    expect: {rated_length: [2.0 m, 2.0 m, 0.0 m], racking: 0.541, racking_stiffness: 0.792 kN/mm}
  - title: A rating that covers narrow piers, at a drift that was measured
    # 12 / (6 × 4.2), and 6 × 4.2 / 12 mm.
    inputs: {<<: *wall, greatest_pier_aspect: 4, racking_drift: 0.5 %}
    expect: {racking: 0.476, racking_stiffness: 2.100 kN/mm}
  - title: No pier is wide enough
    inputs: {<<: *wall, length: 1 m, openings: []}
    expect: {racking: fail}
    cautions: [too narrow to be rated]
  - title: A floor at the face, and a girder truss
    # Under 1.2G + W + Q + 0.5R: 0.72 + (1.2 + 3) × 0.045. The truss lifts 9 − 0.9 × 4 kN.
    inputs:
      <<: *wall
      length: 3 m
      openings: []
      floor_dead_load: 1 kN/m
      floor_imposed_load: 3 kN/m
      head_loads: [{from: 1.5 m, dead: 4 kN, uplift: 9 kN}]
      point_fixing_capacity: 6 kN
    expect: {stud_moment: [0.909 kN*m/m], point_fixing: 0.900}
  - title: A wall that does not brace needs no rating
    inputs: {<<: *frame, bracing: no, earthquake_shear: 1.5 kN}
    expect:
      racking: no_verdict
      racking_force: [0.0 kN, 1.0 kN, 0.5 kN]
      unbraced_limit: pass
      racking_stiffness: 1e-6 kN/mm
  - title: Nor can it take the wind
    inputs: {<<: *frame, bracing: no, wind_shear: 5 kN}
    expect: {unbraced_limit: fail}
  - title: A wall that braces needs its rating
    inputs: {<<: *frame, wind_shear: 5 kN}
    refused: {racking: Give racking_capacity}
  - title: No shear acts, under a floor of plant
    inputs: {<<: *frame, floor_combination_factor: 1.2}
    expect: {racking: pass, imposed_factor: [0.0, 1.6, 0.0, 1.2, 0.0, 1.2, 0.0]}
