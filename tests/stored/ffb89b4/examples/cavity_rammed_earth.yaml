# The insulated external wall of a single-storey house in Adelaide.
project: {name: House at Adelaide, job: "2431", revision: A}
name: South wall
system: cavity_rammed_earth
checks: [outer_bending, inner_bending, leaf_thickness, thermal]
find: [moment_capacity]
inputs:
  outer_thickness: 175 mm
  inner_thickness: 175 mm
  height: 2.7 m
  length: 3.6 m
  unit_weight: 19 kN/m^3
  flexural_strength: 0.38 MPa   # characteristic, of whole walls
  city: Adelaide
  soil_class: Ce

  thermal_route: heavy
  density: 1900 kg/m^3
  required_added_resistance: 1.0 m^2*K/W   # the top of the range; read your zone's in the NCC
  added_resistance: 1.25 m^2*K/W           # from the board's data sheet
