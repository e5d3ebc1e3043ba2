# A ground-floor wall of a house in Newcastle, carrying a floor on each side.
project: {name: House at Newcastle, job: "2417", revision: A}
name: North wall
system: rammed_earth
inputs:
  thickness: 250 mm
  height: 2.7 m
  length: 3.6 m
  unit_weight: 19 kN/m^3
  flexural_strength: 0.38 MPa
  compressive_strength: 3 MPa
  city: Newcastle
  soil_class: Ce
  load_above: 23 kN/m
  floor_load_1: 28 kN/m
  floor_load_2: 8 kN/m
  lintel_load: 1 kN/m
  beam_reaction: 60 kN
