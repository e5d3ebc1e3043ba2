system: adobe_with_openings

examples:
  - title: Bolts that are named as a part take the IBC's table
    # Six bolts share 0.6 × 2000 lb, and each may take 300 lb.
    parts:
      B1:
        system: wall_bolts
        inputs: {size: 3/4 in, grade: F1554 grade 36, spacing: 24 in, embedment: 15 in}
    inputs:
      thickness: 14 in
      height: 8 ft
      length: 12 ft
      unit_weight: 110 pcf
      dead_load_above: 200 plf
      face_wind_pressure: 0 psf
      face_acceleration: 0
      vertical_acceleration: 0
      wind_shear: 2000 lbf
      head_fixings: B1
    expect: {head_fixings_part: 0.667}
