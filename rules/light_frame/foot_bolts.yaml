system: light_frame

examples:
  - title: Bolts through the bottom plate, beside a door at a corner
    # The pier takes 6 kN along and 1 × 1.2 × 3 kN across, on four bolts that each hold 5 kN.
    parts:
      B1:
        system: wall_bolts
        inputs: {size: M12, grade: "4.6", spacing: 600 mm, embedment: 100 mm, bearing_capacity: 5 kN}
    inputs:
      thickness: 90 mm
      height: 2.4 m
      length: 4 m
      wall_weight: 0.4 kPa
      openings: [{at: 0 m, width: 2 m, head: 2.1 m}]
      corner_at_start: 150 mm
      face_wind_pressure: 1 kPa
      face_acceleration: 0
      wind_shear: 6 kN
      foot_fixings: B1
    expect: {foot_fixings_part: "0.350"}
