# One bearing wall with a door. Its loads are unfactored: the rules combine them.
name: South wall
system: straw_bale_with_openings
inputs:
  height: 8 ft
  length: 20 ft
  openings:
    - {name: D1, at: 8 ft, width: 3 ft, head: 80 in}
  support_spacing: 20 ft
  lintel_bearing_length: 24 in
  storey_count: 1
  building_height: 13 ft
  bale_thickness: 23 in
  bale_height: 16 in
  bale_length: 46 in
  bales_laid: flat
  bale_dry_density: 7.5 pcf
  straw_shear_modulus: 50 psi
  plaster: cement
  skin_thickness: 1.5 in
  plaster_strength: 1400 psi
  wire_diameter: 0.08 in
  wire_spacing: 2 in
  mesh_yield_strength: 60 ksi
  staple_capacity: 32 lbf
  staple_spacing: 3 in
  wall_weight: 48 psf
  dead_load_above: 150 plf
  roof_imposed_load: 220 plf
  wind_uplift: 260 plf
  face_wind_pressure: 22 psf
  face_acceleration: 0.16
  vertical_acceleration: 0.08
  wind_shear: 2000 lbf
  earthquake_shear: 3500 lbf
  allowable_uplift: 200 plf
  allowable_hold_down: 1500 lbf
