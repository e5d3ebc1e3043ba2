system: cavity_rammed_earth_with_openings

# Each leaf is the short pier of the solid wall's examples, and takes half of the shear.
examples:
  - title: Bars in both leaves
    parts: &bars
      R1: {system: rod, inputs: {size: N16, grade: 500N, anchorage_capacity: 60 kN, bond_capacity: 40 kN/m}}
    inputs: &wall
      outer_thickness: 300 mm
      inner_thickness: 300 mm
      cavity_width: 50 mm
      bearing_leaf: inner
      heads_joined: yes
      wall_topmost: yes
      height: 2.7 m
      length: 1.2 m
      unit_weight: 19 kN/m^3
      compressive_strength: 3 MPa
      flexural_strength: 0.38 MPa
      cracked: yes
      dead_load_above: 0 kN/m
      face_wind_pressure: 1 kPa
      face_acceleration: 0
      wind_shear: 30 kN
      rods: R1
      rod_end_distance: 150 mm
      rods_in_both_leaves: yes
    expect: {overturning: 0.604, hold_down: 0.522, rods: 0.522, wind_bending: 0.1843}
  - title: Bars in the bearing leaf do not hold the other
    # 40.5 kN·m, against 16.62 × (1.2 − 0.034) / 2.
    parts: *bars
    inputs: {<<: *wall, rods_in_both_leaves: no}
    expect: {overturning: 4.179, wind_bending: 2.632}
  - title: Under a free head, face load takes some of the bars' hold as dowels
    # Each leaf is the solid wall's reinforced cantilever.
    parts:
      R1:
        system: rod
        inputs:
          {size: N16, grade: 500N, anchorage_capacity: 60 kN, dowel_capacity: 10 kN, bond_capacity: 40 kN/m}
    inputs: {<<: *wall, head: free, wind_shear: 0 kN}
    expect: {foot_sliding: 0.352}
