system: timber_beam

# Each utilisation is from the separate calculation in tests/library/hand_timber.py.
examples:
  - title: A hardwood lintel under earth, a roof and wind
    inputs:
      {standard: as1720, grade: F17, breadth: 290 mm, depth: 190 mm, span: 2.7 m,
       bearing_length: 300 mm, span_over_deflection: 600, walling_load: 3.5 kN/m, dead_load: 2 kN/m,
       roof_imposed_load: 1 kN/m, wind_uplift: 4 kN/m, sideways_wind: 1.2 kN/m}
    expect:
      {density: 1100 kg/m^3, bending: 0.211, shear: 0.173, bearing: 0.0388, uplift_bending: 0.0244,
       sideways_bending: 0.0115, bending_both_ways: 0.118, deflection: 0.854}
    cautions: [often supplied green]
  - title: A slender glulam beam under a floor, which is damp and in the hot north
    inputs:
      {standard: as1720, grade: GL13, breadth: 65 mm, depth: 395 mm, span: 6 m,
       bearing_length: 90 mm, span_over_deflection: 300, moisture_content: 18 %, hot_climate: yes,
       creep_factor: 2.5, dead_load: 0.5 kN/m, imposed_load: 1 kN/m, wind_uplift: 2 kN/m,
       wind_tension: 20 kN}
    expect:
      {density: 600 kg/m^3, bending: 1.17, shear: 0.171, bearing: 0.309, uplift_bending: 0.580,
       bending_with_tension: 0.246, deflection: 0.556}
  - title: Green timber under a store's floor, whose joists hold its top
    inputs:
      {standard: as1720, grade: F7, seasoned: no, creep_factor: 3, breadth: 50 mm, depth: 350 mm,
       span: 3.6 m, restraint_spacing: 0.9 m, bearing_length: 90 mm, span_over_deflection: 300,
       floor_long_term_factor: 0.6, imposed_load: 2 kN/m, roof_imposed_load: 0.3 kN/m,
       wind_uplift: 2 kN/m}
    expect:
      {density: 900 kg/m^3, bending: 0.704, shear: 0.527, bearing: 0.590, uplift_bending: 0.360,
       deflection: 0.655}
  - title: Two pieces under snow, with close rafters
    inputs:
      {standard: nzs1720, grade: SG8, breadth: 90 mm, pieces: 2, depth: 190 mm, span: 2.4 m,
       restraint_spacing: 0.6 m, bearing_length: 90 mm, span_over_deflection: 300,
       dead_load: 0.8 kN/m, roof_imposed_load: 1.5 kN/m, wind_uplift: 2 kN/m,
       sideways_earthquake: 0.3 kN/m}
    expect:
      {density: 450 kg/m^3, bending: 0.490, shear: 0.143, bearing: 0.111, uplift_bending: 0.144,
       sideways_bending: 0.150, bending_both_ways: 0.254, deflection: 0.544}
  - title: A truss and a short length of floor on a lintel
    inputs:
      {standard: as1720, grade: F17, breadth: 90 mm, depth: 290 mm, span: 3 m,
       bearing_length: 90 mm, span_over_deflection: 300, dead_load: 1 kN/m, loads: [{from: 1.1 m,
       dead: 4 kN, roof_imposed: 3 kN, uplift: 15 kN}, {from: 1.5 m, to: 2.4 m, dead: 5 kN,
       imposed: 4 kN, earthquake: 2 kN}]}
    expect:
      {density: 1100 kg/m^3, bending: 0.424, shear: 0.317, bearing: 0.361, uplift_bending: 0.129,
       deflection: 0.588}
  - title: A flat bond beam that is also a chord
    inputs:
      {standard: nzs1720, grade: SG8, position: on_wall, breadth: 290 mm, depth: 45 mm, span: 4 m,
       anchor_spacing: 1.8 m, wind_uplift: 1 kN/m, sideways_wind: 1 kN/m, wind_tension: 8 kN,
       sideways_earthquake: 1.4 kN/m, earthquake_tension: 12 kN}
    expect:
      {density: 450 kg/m^3, bending: 0.350, uplift_bending: 0.350, sideways_bending: 0.538,
       shear: 0.106, bending_both_ways: 0.734, bending_with_tension: 0.776}
  - title: A thin post of wet timber
    inputs:
      {standard: nzs1720, grade: SG8_wet, tensile_strength: 4 MPa, position: upright,
       breadth: 290 mm, depth: 35 mm, span: 3 m, sideways_wind: 0.8 kN/m, wind_tension: 3 kN}
    expect:
      {density: 900 kg/m^3, sideways_bending: 0.817, shear: 0.0924, bending_with_tension: 0.299}
  - title: LVL with its maker's properties
    inputs:
      {standard: as1720, grade: LVL, bending_strength: 45 MPa, tensile_strength: 25 MPa,
       shear_strength: 4.5 MPa, bearing_strength: 10 MPa, elastic_modulus: 13000 MPa,
       breadth: 63 mm, depth: 360 mm, span: 3 m, bearing_length: 90 mm, span_over_deflection: 300,
       dead_load: 3 kN/m, roof_imposed_load: 2 kN/m}
    expect:
      {density: 600 kg/m^3, bending: 0.359, shear: 0.182, bearing: 0.218, deflection: 0.254}
  - title: A built-up header under snow and wind
    inputs:
      {standard: nds, grade: DF_no2, breadth: 4.5 in, pieces: 3, depth: 9.25 in, span: 6 ft,
       bearing_length: 3 in, span_over_deflection: 240, dead_load: 200 plf, imposed_load: 100 plf,
       roof_imposed_load: 250 plf, wind_uplift: 400 plf, sideways_wind: 60 plf}
    expect:
      {density: 600 kg/m^3, bending: 0.423, shear: 0.247, bearing: 0.168, uplift_bending: 0.0901,
       sideways_bending: 0.118, bending_both_ways: 0.476, deflection: 0.140}
  - title: A green 4 × 12 with a point load, where it does not snow
    inputs:
      {standard: nds, grade: HF_no1, seasoned: no, snow: no, breadth: 3.5 in, depth: 11.25 in,
       span: 10 ft, bearing_length: 3 in, span_over_deflection: 240, roof_imposed_load: 150 plf,
       loads: [{from: 3 ft, dead: 900 lbf, roof_imposed: 700 lbf}]}
    expect:
      {density: 900 kg/m^3, bending: 0.640, shear: 0.396, bearing: 0.458, deflection: 0.366}
  - title: A flat plate on a wall, in an earthquake
    inputs:
      {standard: nds, grade: SPF_no2, position: on_wall, breadth: 11.25 in, depth: 1.5 in,
       span: 14 ft, anchor_spacing: 4 ft, vertical_acceleration: 0.1, wind_uplift: 150 plf,
       sideways_wind: 70 plf, sideways_earthquake: 60 plf, earthquake_tension: 2000 lbf}
    expect:
      {density: 600 kg/m^3, bending: 0.355, uplift_bending: 0.355, sideways_bending: 0.366,
       shear: 0.141, bending_both_ways: 0.760, bending_with_tension: 0.394}
  - title: A deep timber in the wet, with its properties stated
    inputs:
      {standard: nds, grade: other, seasoned: yes, bending_strength: 1200 psi,
       tensile_strength: 600 psi, shear_strength: 150 psi, bearing_strength: 500 psi,
       elastic_modulus: 1400 ksi, least_modulus: 500 ksi, moisture_content: 22 %,
       service_factor: 0.67, breadth: 5.5 in, depth: 15.5 in, span: 12 ft, bearing_length: 6 in,
       span_over_deflection: 360, walling_load: 300 plf, wind_tension: 3000 lbf}
    expect:
      {density: 600 kg/m^3, bending: 0.457, shear: 0.376, bearing: 0.175,
       bending_with_tension: 0.286, deflection: 0.469}
