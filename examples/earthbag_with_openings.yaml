# A wall with a door, under a heavy roof. Its loads are unfactored: the rules combine them. The
# material values and the safety factor are illustrations: give your own, from tests.
name: Front wall
system: earthbag_with_openings
inputs:
  height: 2.4 m
  length: 6 m
  openings:
    - {name: D1, at: 2.4 m, width: 0.9 m, head: 2.1 m}
  lintel_bearing_length: 300 mm
  bag_length: 600 mm
  bag_height: 125 mm
  contact_width: 500 mm          # the flat bed, not the bag's full width
  bag_weight: 750 N
  wired: yes
  rendered: yes                  # no check counts its strength
  render_weight: 1 kPa
  fabric_strength: 12 N/mm
  earth_pressure_coefficient: 0.33
  bending_stiffness: 60 kN*m^2   # of one bag's length, without render
  foot_friction_coefficient: 0.4

  pinned_courses: 3
  pin_count: 20
  pin_diameter: 10 mm
  pin_lever: 50 mm
  steel_yield_strength: 500 MPa

  dead_load_above: 8 kN/m
  roof_imposed_load: 1 kN/m
  wind_uplift: 2 kN/m
  face_wind_pressure: 0.4 kPa
  service_pressure: 0.3 kPa
  face_acceleration: 0.05
  wind_shear: 3 kN
  earthquake_shear: 4 kN
  safety_factor: 2.5             # Croft's models have none of their own
