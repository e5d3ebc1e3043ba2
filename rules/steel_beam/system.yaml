system: steel_beam
title: Steel beam
summary: >-
  A steel channel, tee or angle, as a lintel or a beam. Its properties are worked out from its
  dimensions. It is checked to AS 4100, which also serves New Zealand, or to AISC 360.
scope: >-
  One rolled or welded section, simply supported, with its ends held against twist. A channel's web
  is upright. A tee or an angle lies on its flange, with its stem or other leg pointing up.
default_checks:
  [bending, uplift, sideways_bending, axial_tension, combined, shear, sideways_shearing, bearing,
   deflection, breadth_fits, depth_fits]
default_find: [moment_capacity, self_weight]
not_checked:
  - >-
    Twist from a load that misses the shear centre. That lies behind a channel's web, and where the
    plates of a tee or an angle meet. Hold the beam against it, or check it yourself.
  - Bending of a flange across its breadth, under the walling that stands on it.
  - The web under a point load within the span, and whatever lies under the bearings.
  - Welds, bolts, holes, splices and the fixings of its ends.
  - Compression along the beam, deflection sideways or under wind, fire and corrosion.

uses:
  - beam-statics forces
  - beam-statics deflection
  - beam-statics fit
  - steel-sections torsion

chapters:
  Section:
    [standard, country, section, shape, depth, breadth, web_thickness, flange_thickness, root_radius,
     toe_radius, flange_taper, welded, area, second_moment, sideways_second_moment, section_modulus,
     sideways_section_modulus, torsion_constant, warping_constant, self_weight]
  Steel: [grade, yield_strength, web_yield_strength, elastic_modulus]
  Span and restraint:
    [span, position, bearing_length, load_height, ends, restraint_spacing, bottom_restraint_spacing,
     anchor_spacing, wall_thickness, height_available, breadth_fits, depth_fits]
  Loads:
    [dead_load, walling_load, imposed_load, roof_imposed_load, wind_downforce, wind_uplift,
     earthquake_load, sideways_wind, sideways_earthquake, wind_tension, earthquake_tension, loads,
     spans, by_strength_design, by_allowable_stress, combinations, sagging_moment, hogging_moment,
     shear_force, downward_reaction]
  Bending:
    [angle_capacity, moment_capacity, uplift_capacity, sideways_capacity, tension_capacity, bending,
     uplift, sideways_bending, axial_tension, combined]
  Shear and bearing: [shear_capacity, bearing_capacity, shear, sideways_shearing, bearing]
  Deflection: [span_over_deflection, midspan_deflection, deflection]

inputs:
  standard:
    title: Standard
    choices: {as4100: AS 4100, aisc360: AISC 360}
    spellings:
      as4100: [AS 4100-1998, "AS 4100:1998", NZS 3404, "NZS 3404:1997"]
      aisc360: [AISC, AISC 360-22, AISC 360-16, ANSI/AISC 360]
    cite: mechanics
    otherwise:
      branches:
        - when: not given(country)
          refuse: Give the standard, as4100 or aisc360.
        - {when: country is us, value: aisc360}
        - value: as4100
    valid:
      - when: >-
          not given(country) or country is us and standard is aisc360
          or country is not us and standard is as4100
        message: This is another country's standard. Leave it out.
    cautions:
      - when: given(country) and country is nz
        text: >-
          The beam is checked to AS 4100. Open copies of NZS 3404 give the same equations, but its
          rules for earthquake are not applied.
  grade:
    title: Grade of steel
    choices: {grade300: Grade 300, a36: ASTM A36, a992: ASTM A992}
    spellings: {grade300: ["300", 300PLUS, GR300, G300], a36: [ASTM A36], a992: [ASTM A992]}
    cite: steel-sections catalogue
    otherwise:
      branches:
        - {when: standard is aisc360 or given(section) and listed_range is american, value: a36}
        - value: grade300
  yield_strength:
    title: Yield stress
    symbol: f_y
    unit: MPa
    min: 150 MPa
    max: 360 MPa
    strength: yes
    cite: as4100 grade 300
    otherwise:
      branches:
        - {when: grade is grade300, formula: f_300}
        - {when: grade is a36, formula: "36[ksi]", cite: aisc360 F1}
        - {formula: "50[ksi]", cite: aisc360 F1}
  bearing_length:
    {title: Length of each bearing, symbol: l_b, unit: mm, min: 0 mm, max: 10 m}

rules:
  design_method:
    title: Method of design
    cite: mechanics
    choices:
      limit_states: limit states, by AS/NZS 1170.0
      strength: strength design, by ASCE 7
      allowable: allowable stress design, by ASCE 7
    branches: [{when: standard is as4100, value: limit_states}, {value: strength}]
  web_yield_strength:
    title: Yield stress of the web
    symbol: f_yw
    unit: MPa
    cite: as4100 grade 300
    branches:
      - {when: "not given(f_y) and grade is grade300 and not welded and t_w < 11[mm]", value: 320}
      - formula: f_y
  elastic_modulus:
    title: Modulus of elasticity
    symbol: E
    unit: MPa
    branches:
      - {when: standard is as4100, value: 200000, cite: as4100 5.6.1}
      - {formula: "29000[ksi]", cite: aisc360 F1}
  shear_modulus:
    title: Shear modulus
    symbol: G
    unit: MPa
    branches:
      - {when: standard is as4100, value: 80000, cite: as4100 5.6.1}
      - {formula: E / 2.6, cite: mechanics}
  capacity_factor:
    title: Capacity factor
    symbol: phi
    unit: ""
    branches:
      - {when: standard is as4100, value: 0.9, cite: as4100 5.2}
      - {value: 0.9, cite: aisc360 F1}
  self_weight:
    title: Its own weight
    symbol: g_s
    unit: kN/m
    formula: 77[kN/m^3] * A
    lightest: yes
    cite: mechanics

sketches:
  - title: Section
    shapes:
      - {draw: box, from: [0, 0], to: [b, t_f], fill: solid}
      - {draw: box, from: [0, d - t_f], to: [b, d], fill: solid, when: shape is channel}
      - {draw: box, from: [0, 0], to: [t_w, d], fill: solid, when: shape is not tee}
      - {draw: box, from: [(b - t_w)/2, 0], to: [(b + t_w)/2, d], fill: solid, when: shape is tee}
      - {draw: dimension, from: [0, 0], to: [b, 0], side: below, show: b}
      - {draw: dimension, from: [0, 0], to: [0, d], side: left, show: d}
