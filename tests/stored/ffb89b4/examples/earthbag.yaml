# A side wall of a small, sheltered store with a light roof. The loads, the material values and the
# safety factor are illustrations: give your own, from tests of your bags and fill.
project: {name: Earthbag store, job: "2431", revision: A}
name: East wall
system: earthbag
find: [in_plane_mode]
inputs:
  height: 2.2 m
  length: 3.6 m
  bag_length: 600 mm
  bag_height: 125 mm
  contact_width: 400 mm          # the flat bed, not the bag's full width
  bag_weight: 600 N
  wired: yes
  reinforced: yes
  bar_diameter: 12 mm
  bar_spacing: 600 mm
  rendered: yes                  # no check counts its strength
  fabric_strength: 12 N/mm
  earth_pressure_coefficient: 0.33
  bending_stiffness: 25 kN*m^2   # of one bag's length, without render

  pinned_courses: 3
  pin_count: 12
  pin_diameter: 12 mm
  pin_lever: 75 mm
  steel_yield_strength: 500 MPa

  normal_load: 7 kN              # the least on the whole wall: 0.9G, less uplift
  greatest_load: 25 kN           # with the render's weight
  dead_load_factor: 1.2
  lateral_pressure: 0.45 kPa
  service_pressure: 0.3 kPa
  design_shear: 3.5 kN
  safety_factor: 2.5             # Croft's models have none of their own
