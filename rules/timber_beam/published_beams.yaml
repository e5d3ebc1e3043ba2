system: timber_beam

# Each source states the factor for duration, so it is overridden.
examples:
  - title: An unseasoned F11 joist
    source: hb108-2013
    at: Example 5.1
    inputs:
      {standard: as1720, grade: F11, species: hardwood, seasoned: no, breadth: 47 mm, depth: 247 mm,
       span: 2.7 m, restraint_spacing: 450 mm}
    overrides: {duration_factor: 0.94}
    expect: {sagging_slenderness: 8.87, stability_factor: 1.00, least_moment_capacity: 9.75 kN*m}
  - title: A glulam beam under a load of five days
    source: hb108-2013
    at: Example 5.6(a)
    inputs: &glulam
      {standard: as1720, grade: GL12, breadth: 82 mm, depth: 391 mm, span: 4 m, restraint_spacing: 450 mm}
    overrides: {duration_factor: 0.94}
    expect:
      {sagging_slenderness: 6.39, least_moment_capacity: 41.7 kN*m, least_shear_capacity: 71.6 kN}
    within: {least_shear_capacity: 0.15 kN}
  - title: The same beam under permanent load
    source: hb108-2013
    at: Example 5.6(b)
    inputs: *glulam
    overrides: {duration_factor: 0.57}
    expect: {least_moment_capacity: 25.3 kN*m, least_shear_capacity: 43.5 kN}
  - title: An unbraced 4 × 16 with a load at its middle
    source: awc-examples
    at: Example E1.2a
    inputs:
      {standard: nds, grade: DF_select, breadth: 3.5 in, depth: 15.25 in, span: 20 ft,
       loads: [{from: 10 ft, imposed: 1000 lbf}]}
    overrides: {load_duration_factor: 1}
    expect:
      section_modulus: 135.66 in^3
      effective_length: 375 in
      sagging_slenderness_ratio: 21.6
      buckling_stress: 1776 psi
      beam_stability_factor: [0.876, 0.876, 0.876, 0.876, 0.876, 0.876, 0.876, 0.876, 0.876, 0.876]
