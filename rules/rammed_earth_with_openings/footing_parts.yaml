system: rammed_earth_with_openings

# The walling weighs 6 kPa. The expected values are worked by hand, as the comments show.
examples:
  - title: A footing takes each kind of load from each pier
    # Each pier carries 3 m of the head, 36 kN of its own, 5.4 kN over the window and 5.4 kN under it.
    # The point load lies on the middle of the first, and spreads over 2.5 m of its 3 m.
    parts: &types
      F1:
        system: concrete_footing
        inputs:
          {standard: as3600, width: 600 mm, depth: 500 mm, concrete_strength: 25 MPa, site_class: A,
           design_bearing: 200 kPa, design_friction: 0.5}
    inputs: &wall
      thickness: 300 mm
      height: 3 m
      length: 6 m
      unit_weight: 20 kN/m^3
      dead_load_above: 4 kN/m
      roof_imposed_load: 1 kN/m
      floor_imposed_load: 2 kN/m
      wind_uplift: 3 kN/m
      wind_downforce: 0.5 kN/m
      face_wind_pressure: 1 kPa
      face_acceleration: 0.1
      wind_shear: 10 kN
      earthquake_shear: 8 kN
      wind_moment_above: 4 kN*m
      openings: [{at: 2 m, width: 2 m, sill: 0.9 m, head: 2.1 m}]
      head_loads: [{from: 1 m, dead: 30 kN}]
      footing: F1
    expect:
      dead_load_on_footing: [88.8 kN, 58.8 kN]
      dead_moment_on_footing: [14.8 kN*m, -14.8 kN*m]
      imposed_load_on_footing: [6.0 kN, 6.0 kN]
      roof_load_on_footing: [3.0 kN, 3.0 kN]
      uplift_on_footing: [9.0 kN, 9.0 kN]
      uplift_moment_on_footing: [3.0 kN*m, -3.0 kN*m]
      wind_overturning_on_footing: [17.0 kN*m, 17.0 kN*m]
      earthquake_overturning_on_footing: [12.0 kN*m, 12.0 kN*m]
      dead_load_heaped: [2.00 kN/m, 0.00 kN/m]
      footing_wind_across: 1.50 kN/m
      footing_earthquake_across: 0.90 kN/m
      # 0.5 × (0.9 × (147.6 + 42.3) - 18), and 0.45 × 189.9 - 4.23.
      footing_wind_resistance: 76.5 kN
      footing_earthquake_resistance: 81.2 kN
      footing_part: pass
  - title: A free head tips its footing, under two windows that lie one above the other
    parts: *types
    inputs:
      <<: *wall
      head: free
      face_wind_pressure: 3 kPa
      openings:
        - {at: 2 m, width: 2 m, sill: 0.5 m, head: 1 m}
        - {at: 2 m, width: 2 m, sill: 1.5 m, head: 2 m}
    expect: {walling_under_sill: [6.0 kN, 0.0 kN], footing_wind_moment_across: 13.5 kN*m/m, footing_part: fail}
  - title: An upper wall that shares the type has no footing
    parts: *types
    inputs: {<<: *wall, on_footing: no}
    expect: {footing_part: no_verdict}
