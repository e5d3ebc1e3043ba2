system: light_frame

# Under 0.9G + W, a hold-down at the sixth point needs 1.5 × 19.2 / 2.4 − 1.04 = 10.96 kN.
examples:
  - title: A rod beside each end stud
    # Its lever is 1.9 m in place of 1.6, and it holds 2.3² / 4.4 m of 2 kN/m. It yields at 18.20 kN.
    # As dowels the two give 5 × (2 − (11.64 + 2.40) / 20) kN.
    parts: &rods
      R1: {system: rod, inputs: {size: M12, grade: "4.6", anchorage_capacity: 20 kN, dowel_capacity: 5 kN}}
    inputs: &wall
      thickness: 90 mm
      height: 2.4 m
      length: 2.4 m
      wall_weight: 0.4 kPa
      racking_capacity: 6 kN/m
      dead_load_above: 0 kN/m
      face_wind_pressure: 0 kPa
      face_acceleration: 0
      wind_uplift: 2 kN/m
      wind_shear: 8 kN
      footing_weight: 6 kN/m
      rods: R1
      rod_end_distance: 100 mm
    expect:
      {end_hold_down_force: [11.64 kN], end_hold_down: 0.639, tie_down: 0.132, foot_fixing: 1.233,
       rod_weight: 0.319}
  - title: Rods that are far from the end studs
    parts: *rods
    inputs: {<<: *wall, rod_end_distance: 400 mm}
    expect: {end_hold_down: fail}
    cautions: [within 300 mm]
  - title: A pier that the listed rods miss
    parts: *rods
    inputs:
      {<<: *wall, length: 4.8 m, openings: [{at: 2.4 m, width: 0.9 m, head: 2.1 m}], rod_positions: [0.1 m, 2.3 m]}
    expect: {tie_down: fail, end_hold_down: fail}
