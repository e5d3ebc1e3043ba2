system: adobe_with_openings

# The wall weighs 10,267 lb. Under 0.6D + 0.6W, a hold-down at the sixth point needs 7200 − 3080 lb.
examples:
  - title: Rods at the ends
    # Their lever is 7.67 ft in place of 6.67.
    parts: &rods
      R1: {system: rod, inputs: {size: 5/8 in, grade: F1554 grade 36, allowable_anchorage: 4000 lbf}}
    inputs: &wall
      thickness: 14 in
      height: 8 ft
      length: 10 ft
      unit_weight: 110 pcf
      storey_count: 1
      design_wind_speed: 105 mph
      seismic_design_category: A
      dead_load_above: 0 plf
      face_wind_pressure: 20 psf
      face_acceleration: 0
      vertical_acceleration: 0
      wind_shear: 10000 lbf
      allowable_flexural_tension: 4 psi
      rods: R1
      rod_end_distance: 8 in
    expect: {hold_down_force: [3583 lbf], overturning: 0.896, bending_with_overturning: pass}
  - title: A rod at the middle loads the toe
    # (6160 / 10 + 6 × 480 + 3 × 4120 / 10) lb/ft on 14 in.
    parts: *rods
    inputs: {<<: *wall, rod_positions: [5 ft], face_wind_pressure: 0 psf}
    expect: {hold_down_force: [8240 lbf], compression: 0.939}
