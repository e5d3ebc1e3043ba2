system: straw_bale_with_openings

# Under 0.6D + 0.6W, a hold-down at the sixth point needs 1.5 × 38,400 / 12 − 1382 = 3418 lb.
examples:
  - title: Three rods, by allowable stress
    # The heel's has a lever of 9.33 ft in place of 8, and the middle one holds 5.33 ft of 120 lb/ft.
    # As anchors they give 2000 × (3 − (3569 + 2 × 640) / 4000) lb.
    parts: &rods
      R1:
        system: rod
        inputs:
          {size: 5/8 in, grade: F1554 grade 36, allowable_anchorage: 4000 lbf, allowable_dowel_load: 2000 lbf}
    inputs: &wall
      height: 8 ft
      length: 12 ft
      bale_thickness: 23 in
      skin_thickness: 1.5 in
      wall_weight: 48 psf
      dead_load_above: 0 plf
      face_wind_pressure: 0 psf
      face_acceleration: 0
      vertical_acceleration: 0
      wind_uplift: 200 plf
      wind_shear: 8000 lbf
      rods: R1
      rod_end_distance: 8 in
      rod_spacing: 6 ft
    expect:
      {hold_down_force: [3569 lbf], overturning: 0.892, uplift: 0.160, rods: 0.892, rod_weight: 0.521,
       foot_fixing: 1.343}
  - title: One rod at the middle has half the lever
    parts: *rods
    inputs: {<<: *wall, rod_positions: [6 ft]}
    expect: {hold_down_force: [8275 lbf], overturning: 2.069}
  - title: One rod at an end holds the wall only one way
    parts: *rods
    inputs: {<<: *wall, rod_positions: [1 ft], wind_uplift: 0 plf}
    expect: {overturning: fail}
