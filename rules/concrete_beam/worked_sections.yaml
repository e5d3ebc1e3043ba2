system: concrete_beam

examples:
  - title: A section to AS 3600, as concreteproperties and JesseBonanno's charts find it
    inputs: &section
      standard: as3600
      breadth: 300 mm
      depth: 300 mm
      effective_depth: 245 mm
      steel_area: 603 mm^2
      concrete_strength: 25 MPa
      yield_strength: 500 MPa
    expect:
      {neutral_axis: 54.5 mm, moment_capacity: 56.4 kN*m, shear_capacity: 23.15 kN,
       least_steel_area: 132.2 mm^2}

  - title: A deeper section needs fitments sooner, as JesseBonanno's charts find
    inputs: {<<: *section, depth: 500 mm, effective_depth: 440 mm}
    expect: {shear_capacity: 29.70 kN, least_steel_area: 204.5 mm^2}

  - title: A beam 750 mm deep always needs fitments
    inputs: {<<: *section, depth: 750 mm, effective_depth: 690 mm}
    expect: {shear_capacity: 0.00 kN}

  - title: The cracked section of a textbook's beam
    source: warner-2007
    at: Example 3.1
    inputs: &textbook
      {<<: *section, depth: 450 mm, effective_depth: 390 mm, steel_area: 1350 mm^2,
       concrete_strength: 32 MPa}
    expect: {concrete_modulus: 30100 MPa, cracked_neutral_axis: 125 mm, cracked_inertia: 821e6 mm^4}
    within: {cracked_neutral_axis: 1 mm, cracked_inertia: 5e6 mm^4}   # as if it took n = 6.6

  - title: The strength of a textbook's beam, with the book's own stress block
    source: warner-2007
    at: Example 3.8
    inputs: {<<: *textbook, steel_area: 1800 mm^2}
    overrides: {block_stress_ratio: 0.85, block_depth_ratio: 0.83}
    expect: {neutral_axis: 133 mm, nominal_moment: 302 kN*m}
    within: {nominal_moment: 1 kN*m}

  - title: A section to NZS 3101, whose strength in bending concreteproperties finds too
    inputs:
      {country: nz, breadth: 300 mm, depth: 200 mm, effective_depth: 150 mm, steel_area: 226 mm^2,
       concrete_strength: 25 MPa, yield_strength: 500 MPa}
    expect:
      {moment_capacity: 13.56 kN*m, basic_shear_stress: 0.601 MPa, concrete_shear_capacity: 20.3 kN,
       shear_capacity: 10.1 kN, least_steel_area: 126 mm^2}

  - title: Too much steel to yield, by AS 3600
    inputs: &crowded
      {<<: *section, breadth: 200 mm, effective_depth: 240 mm, steel_area: 2400 mm^2, span: 2 m}
    expect: {neutral_axis_ratio: 0.699, moment_capacity: 65.90 kN*m, ductility: fail}

  - title: Too much steel to yield, by NZS 3101
    inputs: {<<: *crowded, standard: nzs3101}
    expect: {moment_capacity: 87.17 kN*m, ductile_axis_ratio: 0.409, ductility: fail}

  - title: Too much steel for tension to control, by ACI 318
    inputs:
      {standard: aci318, breadth: 10 in, depth: 16 in, effective_depth: 13.5 in, steel_area: 1900 mm^2,
       concrete_strength: 4000 psi, yield_strength: 60 ksi, span: 10 ft}
    expect: {moment_capacity: 169.7 kN*m, ductile_axis_ratio: 0.372, ductility: fail}
