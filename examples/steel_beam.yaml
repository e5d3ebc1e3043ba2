# A channel over a wide door, with walling and a roof on it. Its loads are unfactored.
name: Door lintel
system: steel_beam
inputs:
  standard: as4100
  section: 200 PFC
  span: 3 m
  bearing_length: 150 mm
  span_over_deflection: 600
  walling_load: 3.5 kN/m
  dead_load: 2 kN/m
  roof_imposed_load: 1 kN/m
  wind_uplift: 4 kN/m
  sideways_wind: 1 kN/m
