system: timber_beam

examples:
  # These capacities are those of Constratum/engineering-standards, at its commit 4cebb41.
  - title: SG8 under permanent load
    inputs: &pine {country: nz, grade: SG8, breadth: 90 mm, depth: 190 mm, span: 2.4 m}
    overrides: {duration_factor: 0.57}
    expect:
      {sagging_slenderness: 9.379, least_moment_capacity: 3.457 kN*m, least_shear_capacity: 19.75 kN}
  - title: Slender SG8 under a load of five months
    inputs: {<<: *pine, breadth: 45 mm}
    overrides: {duration_factor: 0.8}
    expect:
      {stability_factor: 0.787, least_moment_capacity: 1.910 kN*m, least_shear_capacity: 13.86 kN}

  # These are those of timberas 0.3.0.
  - title: Seasoned F17 under a load of five months
    inputs: &hardwood
      {country: au, grade: F17, species: hardwood, breadth: 90 mm, depth: 240 mm, span: 4 m}
    overrides: {duration_factor: 0.8}
    expect:
      {material_constant: 0.985, least_moment_capacity: 20.48 kN*m, least_shear_capacity: 35.25 kN}
  - title: MGP10 under permanent load
    inputs: &graded {country: au, grade: MGP10, breadth: 45 mm, depth: 190 mm, span: 2.4 m}
    overrides: {duration_factor: 0.57}
    expect: {least_moment_capacity: 1.412 kN*m, least_shear_capacity: 5.686 kN}

  - title: Bearing of a known species
    # 0.85 × 0.8 × 0.91 × 23 × 90 × 75 N. Elandu's 110.48 kN is 1.15 times that, away from the end.
    inputs: {<<: *hardwood, strength_group: SD2, moisture_content: 18 %, bearing_length: 75 mm}
    overrides: {duration_factor: 0.8, downward_reaction: 96.07 kN}
    expect: {bearing: 1.000, basic_tensile_strength: 25.0 MPa}
  - title: MGP12 between two sizes
    inputs: {<<: *graded, grade: MGP12, depth: 220 mm}
    expect:
      {sized_bending_strength: 24.0 MPa, sized_tensile_strength: 11.0 MPa, capacity_factor: 0.70}
  - title: MGP15 in a hospital
    inputs: {<<: *graded, grade: MGP15, category: 3}
    expect: {sized_bending_strength: 36.0 MPa, capacity_factor: 0.75}
  - title: Douglas fir in New Zealand
    inputs: {<<: *pine, species: douglas_fir}
    expect: {basic_shear_strength: 3.0 MPa}
  - title: An 8 × 8 timber gains nothing from its size
    # 0.9 × 1200 × 7.5³ / 6 lb·in.
    inputs:
      {country: us, grade: other, bending_strength: 1200 psi, breadth: 7.5 in, depth: 7.5 in, span: 5 ft}
    expect: {size_factor: 1.00, least_moment_capacity: 75.94 kip*in}
  - title: A joist that is too slender for the NDS
    # The square root of 1.84 × 288 × 11.25 / 1.5², over 50.
    inputs: &joist
      {country: us, grade: DF_no2, breadth: 1.5 in, depth: 11.25 in, span: 24 ft, wind_uplift: 50 plf}
    expect: {slenderness_limit: 1.029}
  - title: The same joist with no uplift
    # The square root of (1.63 × 288 + 3 × 11.25) × 11.25 / 1.5², over 50.
    inputs: {<<: *joist, wind_uplift: 0 plf}
    expect: {slenderness_limit: 1.003}
  - title: A joist that is broader and deeper than the room in its wall
    # 38.1 − 30 and 285.75 − 200, each over 1 mm.
    inputs: {<<: *joist, wall_thickness: 30 mm, height_available: 200 mm}
    expect: {breadth_fits: 8.10, depth_fits: 85.75}

  - title: Listed spans that are all shorter than the span
    inputs: {<<: *joist, spans: [{length: 2 ft}]}
    refused: {bending: as long as the beam's span}
  - title: A timber is no dimension lumber
    inputs: {<<: *joist, breadth: 5.5 in}
    refused: {bending: Table 4D}
  - title: A grade of another country
    inputs: {<<: *pine, grade: F17}
    refused: {bending: another standard}
  - title: A standard of another country
    inputs: {<<: *pine, standard: as1720}
    refused: {bending: another country}
  - title: No standard and no country
    inputs: {grade: F17, breadth: 90 mm, depth: 240 mm, span: 4 m}
    refused: {bending: Give standard}
  - title: Green timber with no factor for creep
    inputs: {<<: *hardwood, seasoned: no, span_over_deflection: 300}
    refused: {deflection: creep_factor}
  - title: Damp lumber with no factor for wet service
    inputs: {<<: *joist, moisture_content: 22 %}
    refused: {bending: service_factor}
