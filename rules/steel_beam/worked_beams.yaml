system: steel_beam

# Where no source is named, the numbers come from the programs named in the title, or from a separate
# calculation that integrates the section numerically.
examples:
  - title: A 150 PFC over 3 m, by steelas
    inputs: {standard: as4100, section: 150 PFC, span: 3 m}
    expect:
      {yield_strength: 320 MPa, plastic_modulus: 129e3 mm^3, torsion_constant: 56.6e3 mm^4,
       sideways_second_moment: 1.286e6 mm^4, warping_constant: 4.56e9 mm^6,
       moment_capacity: 19.6 kN*m, shear_capacity: 156 kN}
    within: {sideways_second_moment: 3e3 mm^4, warping_constant: 2e7 mm^6}
  - title: A 200 PFC over a door, with capacities by steelas
    inputs:
      {country: nz, section: 200 PFC, span: 3 m, bearing_length: 150 mm, span_over_deflection: 600,
       walling_load: 3.5 kN/m, dead_load: 2 kN/m, roof_imposed_load: 1 kN/m, wind_uplift: 4 kN/m,
       sideways_wind: 1 kN/m, wind_tension: 20 kN}
    expect:
      {self_weight: 0.225 kN/m, moment_capacity: 31.0 kN*m, shear_capacity: 207 kN,
       bearing_capacity: 164.6 kN, bending: 0.304, uplift: 0.072, sideways_bending: 0.089,
       axial_tension: 0.025, combined: 0.364, shear: 0.061, sideways_shearing: 0.006, bearing: 0.076,
       deflection: 0.355}
    cautions: [NZS 3404]
  - title: The same channel, seated at its ends and held at its middle
    inputs: {standard: as4100, section: 200 PFC, span: 3 m, ends: seated, restraint_spacing: 1.5 m}
    expect: {moment_capacity: 37.9 kN*m}
    within: {moment_capacity: 0.1 kN*m}
  - title: The same channel on a wall, and held down all along
    inputs: {standard: as4100, section: 200 PFC, span: 3 m, position: on_wall}
    expect: {moment_capacity: 59.7 kN*m, bearing: no_verdict, deflection: no_verdict}
  - title: A channel on three posts, which overhangs the first
    # The 4 m span has 2 m² × 1.174 kN/m of permanent moment, and 2 kN·m from the point load.
    inputs:
      {standard: as4100, section: 150 PFC, span: 4 m, bearing_length: 90 mm, span_over_deflection: 250,
       spans: [{length: 2.5 m, overhang_before: 0.5 m}, {length: 4 m}],
       loads: [{from: 0 m, to: 7 m, dead: 7 kN, uplift: 21 kN}, {from: 5 m, imposed: 2 kN}]}
    expect:
      sagging_moment: [3.17 kN*m, 5.82 kN*m, 4.02 kN*m, 3.62 kN*m, 2.11 kN*m, 2.95 kN*m, 2.11 kN*m]
      hogging_moment: [0.20 kN*m, 0.18 kN*m, 0.18 kN*m, 3.18 kN*m, 3.89 kN*m, 0.15 kN*m, 0.13 kN*m]
      downward_reaction: [6.3 kN, 8.6 kN, 6.8 kN, 6.4 kN, 4.2 kN, 5.3 kN, 4.2 kN]
      upward_reaction: [0.2 kN, 0.1 kN, 0.1 kN, 6.4 kN, 7.8 kN, 0.1 kN, 0.1 kN]
      service_dead_load: 1.20 kN/m
      service_imposed_load: 0.824 kN/m
      shear: 0.028
      deflection: 0.22
  - title: The thickest channel, by steelas
    inputs: {standard: as4100, section: 380 PFC}
    expect: {yield_strength: 280 MPa}
  - title: A welded tee
    source: steel-sections
    at: A consultant's calculation sheet, Scribd 628394295
    inputs: {section: 250x10 on 300x10 tee}
    expect:
      {area: 5500 mm^2, centroid_height: 64.1 mm, second_moment: 36.1e6 mm^4,
       sideways_second_moment: 22.5e6 mm^4, section_modulus: 184e3 mm^3,
       torsion_constant: 183e3 mm^4, monosymmetry: -165.6 mm}
    within: {monosymmetry: 0.2 mm}
  - title: That tee by its dimensions, with walling on its flange
    inputs:
      {standard: as4100, shape: tee, depth: 260 mm, breadth: 300 mm, web_thickness: 10 mm,
       flange_thickness: 10 mm, span: 3 m, load_height: shear_centre, bearing_length: 150 mm}
    expect:
      {yield_strength: 310 MPa, moment_capacity: 29.28 kN*m, uplift_capacity: 44.57 kN*m,
       sideways_capacity: 50.65 kN*m, shear_capacity: 375.5 kN, bearing_capacity: 135.2 kN}
  - title: A tee of thick plate
    inputs:
      {standard: as4100, shape: tee, depth: 300 mm, breadth: 300 mm, web_thickness: 25 mm,
       flange_thickness: 25 mm}
    refused: {yield_strength: over 20 mm}
  - title: A tee with no dimensions
    inputs: {shape: tee}
    refused:
      {depth: needs its depth, breadth: needs its breadth, web_thickness: needs its web_thickness,
       flange_thickness: needs its flange_thickness, standard: Give the standard}
  - title: An unequal angle, by sectionproperties
    inputs: {section: 150x100x10 UA}
    expect:
      {area: 2296 mm^2, second_moment: 5.29e6 mm^4, least_second_moment: 1.09e6 mm^4,
       torsion_constant: 71.7e3 mm^4, principal_angle: 23.8 deg}
    within: {area: 2 mm^2, torsion_constant: 1.5e3 mm^4}
  - title: A sharp angle that is held all along
    inputs:
      {<<: &angle {standard: as4100, shape: angle, depth: 150 mm, breadth: 100 mm, web_thickness: 10 mm,
                   welded: no, span: 2 m},
       restraint_spacing: 0 m}
    expect:
      {moment_capacity: 20.40 kN*m, uplift_capacity: 22.45 kN*m, sideways_capacity: 5.87 kN*m,
       deflection_second_moment: 5.576e6 mm^4}
  - title: That angle, free to buckle
    inputs: *angle
    expect: {deflection_second_moment: 3.663e6 mm^4}
    refused: {moment_capacity: angle_capacity}
  - title: That angle, with its maker's capacity
    inputs: {<<: *angle, angle_capacity: 9 kN*m}
    expect: {moment_capacity: 9.00 kN*m}

  # pyaisc360 was given the published properties, and a channel's fillets raise those a little.
  - title: An American channel that is held every 2 ft, by pyaisc360
    inputs:
      {country: us, section: C 8x11.5, span: 15 ft, restraint_spacing: 2 ft, bearing_length: 4 in,
       dead_load: 1000 plf}
    expect:
      {moment_capacity: 26.0 kip*ft, uplift_capacity: 9.65 kip*ft, sideways_capacity: 3.14 kip*ft,
       shear_capacity: 34.2 kip, sideways_shear_capacity: 34.3 kip, bearing_capacity: 34.8 kip,
       shear: 0.310}
    within: {moment_capacity: 0.3 kip*ft, uplift_capacity: 0.9 kip*ft, sideways_capacity: 0.15 kip*ft}
  - title: That channel over 6 ft, loaded at its shear centre, by pyaisc360
    inputs: {standard: aisc360, section: C 8x11.5, span: 6 ft, load_height: shear_centre}
    expect: {moment_capacity: 24.4 kip*ft}
    within: {moment_capacity: 0.7 kip*ft}
  - title: A wide American tee, by pyaisc360
    inputs: {standard: aisc360, section: WT 4x9, span: 6 ft}
    expect:
      {moment_capacity: 2.84 kip*ft, uplift_capacity: 2.84 kip*ft, sideways_capacity: 6.16 kip*ft,
       shear_capacity: 18.2 kip}
    within: {moment_capacity: 0.03 kip*ft, uplift_capacity: 0.03 kip*ft, sideways_capacity: 0.03 kip*ft}
  - title: A tee whose stem buckles, by pyaisc360
    inputs: {standard: aisc360, section: WT 7x15, grade: a992, span: 6 ft, restraint_spacing: 0 ft}
    expect: {moment_capacity: 11.74 kip*ft, shear_capacity: 50.4 kip}
    within: {moment_capacity: 0.1 kip*ft}
  - title: An equal angle over 6 ft, by pyaisc360
    inputs: {standard: aisc360, section: L 4x4x1/4, span: 6 ft}
    expect: {moment_capacity: 34.85 kip*in, uplift_capacity: 38.99 kip*in}
    within: {moment_capacity: 0.5 kip*in, uplift_capacity: 0.6 kip*in}
  - title: A slender, sharp angle with unequal legs, by pyaisc360
    inputs: &slender
      {standard: aisc360, shape: angle, depth: 7 in, breadth: 4 in, web_thickness: 0.25 in, span: 12 ft}
    expect: {angle_monosymmetry: 4.37 in, moment_capacity: 4.01 kip*ft}
    within: {angle_monosymmetry: 0.05 in, moment_capacity: 0.02 kip*ft}
  - title: That angle, held all along
    inputs: {<<: *slender, restraint_spacing: 0 ft}
    expect: {moment_capacity: 5.94 kip*ft}
