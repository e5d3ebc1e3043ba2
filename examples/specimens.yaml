# The characteristic strength of five cylinders of rammed earth.
name: Five cylinders
system: specimens
inputs:
  results: [1.9 MPa, 2.3 MPa, 2.1 MPa, 2.6 MPa, 1.8 MPa]
  distribution: lognormal
