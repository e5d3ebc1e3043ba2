# One stud wall with a door and a window. Its loads are unfactored: the rules combine them.
name: Laundry wall
system: light_frame
inputs:
  thickness: 90 mm
  height: 2.4 m
  length: 6.6 m
  openings:
    - {name: D1, at: 0.6 m, width: 0.9 m, head: 2.1 m}
    - {name: W1, at: 3.9 m, width: 1.5 m, sill: 0.9 m, head: 2.1 m}
  wall_weight: 0.4 kPa
  dead_load_above: 2 kN/m
  roof_imposed_load: 1 kN/m
  wind_uplift: 4 kN/m
  face_wind_pressure: 1 kPa
  face_acceleration: 0.2
  wind_shear: 12 kN
  earthquake_shear: 5 kN
  racking_capacity: 6 kN/m        # these three stand for your own rating and details
  tie_down_capacity: 5 kN/m
  end_hold_down_capacity: 15 kN
