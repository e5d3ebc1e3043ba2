# A strip under a bracing wall of earth with one door. The loads are unfactored, at the top of the strip.
name: F1
system: concrete_footing
inputs:
  standard: AS 3600
  width: 500 mm
  depth: 400 mm
  concrete_strength: 25 MPa
  steel_area: 339 mm^2           # 3 N12 in the top, and as many in the bottom
  effective_depth: 340 mm
  yield_strength: 500 MPa
  site_class: A
  allowable_bearing: 100 kPa     # these two stand for your geotechnical report
  design_friction: 0.4
  wall_length: 7 m
  wall_thickness: 300 mm
  sideways_wind: 1.2 kN/m
  piers:
    - {name: Left, at: 0 m, to: 3 m, dead: 55 kN, roof_imposed: 4 kN, uplift: 12 kN,
       wind_shear: 8 kN, wind_overturning: 21.6 kN*m}
    - {name: Right, at: 4.5 m, to: 7 m, dead: 46 kN, roof_imposed: 3 kN, uplift: 10 kN,
       wind_shear: 5 kN, wind_overturning: 13.5 kN*m}
