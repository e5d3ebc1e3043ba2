# One wall under two more storeys, with a door and a window. Its loads are unfactored.
name: Ground floor wall
system: rapidwall_with_openings
inputs:
  height: 2.7 m
  length: 8 m
  openings:
    - {name: D1, at: 2 m, width: 0.9 m, head: 2.1 m}
    - {name: W1, at: 5 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  wall_topmost: no
  openings_line_up: yes
  open_width_above: 2.1 m
  fill: concrete
  concrete_strength: 25 MPa
  fill_unit_weight: 24 kN/m^3
  core_area: 86000 mm^2/m           # confirm it on the maker's drawing
  supports: pinned_fixed
  eccentricity: 20 mm
  continuous_bars: yes
  reinforcement: 452 mm^2/m
  steel_yield_strength: 500 MPa
  joint_interface: smooth
  bar_area: 113 mm^2
  lintel_bearing_length: 250 mm
  face_moment_capacity: 5 kN*m/m    # stands for your own calculation
  face_wind_pressure: 1 kPa
  face_acceleration: 0.2
  dead_load_above: 30 kN/m
  imposed_load_above: 4 kN/m
  floor_dead_load: 12 kN/m
  floor_imposed_load: 4 kN/m
  earthquake_shear: 80 kN
  earthquake_moment_above: 250 kN*m
