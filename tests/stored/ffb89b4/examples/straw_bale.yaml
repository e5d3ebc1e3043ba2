# An infill wall of a post-and-beam house. The frame carries the roof.
project: {name: Post-and-beam house, job: "2431", revision: A}
name: West wall
system: straw_bale
inputs:
  height: 9 ft
  load_bearing: no
  bale_thickness: 18 in
  bale_height: 14 in
  straw_shear_modulus: 50 psi   # Donahue's value, fitted to one test
  skin_thickness: 1.5 in
  plaster_strength: 1400 psi
  wire_diameter: 0.08 in        # 14 gauge welded mesh
  wire_spacing: 2 in
  mesh_yield_strength: 60 ksi
  staple_capacity: 32 lbf       # allowable, for 16 gauge staples with 1.75 in legs
  staple_spacing: 4 in

  # Wind and earthquake to ASCE 7. A service-level lateral_pressure can stand in their place.
  wind_speed: 115 mph
  exposure_coefficient: 0.70
  topographic_factor: 1
  directionality_factor: 0.85
  external_pressure_coefficient: 1.3
  internal_pressure_coefficient: 0.18
  short_period_acceleration: 1.0 g
  seismic_importance_factor: 1
  wall_weight: 48 psf
