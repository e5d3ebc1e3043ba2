# A lintel over a 2.1 m opening in an earth wall. Its loads are unfactored: the rules combine them.
name: Lintel L1
system: concrete_beam
inputs:
  standard: AS 3600
  span: 2.4 m
  breadth: 300 mm
  depth: 300 mm
  concrete_strength: 25 MPa
  cover: 40 mm
  bottom_bar: N16
  bottom_bar_count: 2
  top_bar: N12
  top_bar_count: 2
  fitment: R10
  fitment_spacing: 200 mm
  dead_load: 3 kN/m
  walling_load: 4 kN/m
  roof_imposed_load: 1 kN/m
  wind_uplift: 8 kN/m
  sideways_wind: 1.5 kN/m
  span_over_deflection: 600       # your own limit: no source gives one under earth
