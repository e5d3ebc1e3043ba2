# One bearing wall with a door. Its loads are unfactored: the rules combine them.
name: South wall
system: adobe_with_openings
inputs:
  thickness: 14 in
  height: 8 ft
  length: 20 ft
  openings:
    - {name: D1, at: 8 ft, width: 3 ft, head: 80 in}
  lintel_bearing_length: 12 in
  support_spacing: 20 ft
  storey_count: 1
  design_wind_speed: 105 mph
  seismic_design_category: A
  unit_weight: 110 pcf
  unit_strengths: [340 psi, 365 psi, 310 psi, 390 psi, 355 psi]
  rupture_moduli: [62 psi, 58 psi, 71 psi, 55 psi, 66 psi]
  dead_load_above: 180 plf
  roof_imposed_load: 220 plf
  wind_uplift: 200 plf
  face_wind_pressure: 21 psf
  face_acceleration: 0.1
  vertical_acceleration: 0.03
  wind_shear: 1500 lbf
  earthquake_shear: 3000 lbf
  allowable_flexural_tension: 4 psi   # these three stand for your own tests and details
  allowable_shear_stress: 4 psi
  allowable_uplift: 100 plf
