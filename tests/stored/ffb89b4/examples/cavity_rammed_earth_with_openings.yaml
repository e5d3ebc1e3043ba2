# An insulated wall with a door and a window. Its loads are unfactored: the rules combine them.
name: North wall
system: cavity_rammed_earth_with_openings
inputs:
  outer_thickness: 175 mm
  inner_thickness: 175 mm
  cavity_width: 50 mm
  bearing_leaf: inner
  heads_joined: yes             # by a bond beam across both leaves
  wall_topmost: yes
  height: 2.7 m
  length: 12 m
  openings:
    - {name: D1, at: 2.4 m, width: 1.8 m, head: 2.1 m}
    - {name: W1, at: 7.8 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
  unit_weight: 19 kN/m^3
  compressive_strength: 2 MPa
  flexural_strength: 0.38 MPa
  shear_strength: 0.15 MPa      # the strengths and capacities stand for your own tests and details
  tie_capacity: 2 kPa
  hold_down_capacity: 5 kN/m
  face_wind_pressure: 1 kPa
  face_acceleration: 0.2
  dead_load_above: 1.8 kN/m
  roof_imposed_load: 1 kN/m
  wind_uplift: 4 kN/m
  wind_shear: 15 kN
  earthquake_shear: 30 kN
