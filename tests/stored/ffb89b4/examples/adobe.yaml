# An exterior bearing wall of a single-storey adobe house, with the test results of its units.
project: {name: Adobe house, job: "2431", revision: A}
report: {paper: letter}
name: South wall
system: adobe
inputs:
  position: exterior
  thickness: 14 in
  height: 9'-6"
  length: 8 ft
  support_spacing: 18 ft
  storeys: 1
  wind_speed: 90 mph
  seismic_design_category: A
  unit_weight: 110 pcf
  service_load: 840 plf
  unit_strengths: [340 psi, 365 psi, 310 psi, 390 psi, 355 psi]
  rupture_moduli: [62 psi, 58 psi, 71 psi, 55 psi, 66 psi]
