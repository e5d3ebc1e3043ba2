# One earth, by its tests. In a project it goes under "parts", and each wall is "made_of" it.
name: Stabilised earth
system: wall_material
find: [unit_weight, compressive_strength, flexural_strength, shear_strength]
inputs:
  unit_weight: 19 kN/m^3
  compressive_results: [4.6 MPa, 5.2 MPa, 4.9 MPa, 5.6 MPa, 4.7 MPa]
  compressive_shape_factor: 0.8   # stands for the factor in your own standard of test
  flexural_results: [0.78 MPa, 0.92 MPa, 0.85 MPa, 0.74 MPa, 0.88 MPa]
  flexural_size_factor: 0.58
  shear_strength: 0.15 MPa
