# A hardwood lintel under earth and a roof. Its loads are unfactored: the rules combine them.
name: Living room lintel
system: timber_beam
inputs:
  standard: as1720
  grade: F17
  species: hardwood
  seasoned: yes
  breadth: 290 mm
  depth: 190 mm
  span: 2.7 m
  bearing_length: 300 mm
  span_over_deflection: 600
  walling_load: 3.5 kN/m
  dead_load: 2 kN/m
  roof_imposed_load: 1 kN/m
  wind_uplift: 4 kN/m
  sideways_wind: 1.2 kN/m
