system: timber_beam
title: Timber beam
summary: >-
  A lintel, bond beam or jamb post of timber, by AS 1720.1, NZS AS 1720.1 or the NDS. It is checked
  under each combination for bending both ways, buckling, tension, shear and bearing, and for
  deflection with creep.
scope: >-
  A simply supported rectangle with no notch, hole or splice, whose ends are held against twisting.
  It may be several like pieces side by side, which share the load but do not act as one.
default_checks:
  [bending, uplift_bending, sideways_bending, bending_both_ways, bending_with_tension, shear, bearing,
   deflection, slenderness_limit, breadth_fits, depth_fits]
chapters:
  Beam:
    [standard, country, position, span, breadth, depth, pieces, restraint_spacing, bearing_length,
     wall_thickness, height_available, breadth_fits, depth_fits]
  Timber:
    [grade, species, seasoned, moisture_content, density, bending_strength, tensile_strength,
     shear_strength, bearing_strength, elastic_modulus, least_modulus]
  Loads:
    [combinations, self_weight, dead_load, walling_load, imposed_load, roof_imposed_load, snow,
     wind_downforce, wind_uplift, earthquake_load, sideways_wind, sideways_earthquake, wind_tension,
     earthquake_tension, anchor_spacing, loads, by_allowable_stress, by_strength_design, sagging_moment,
     hogging_moment, sideways_moment, shear_force, sideways_shear, tension]
  Bending:
  Shear and bearing:
  Deflection:
not_checked:
  - Splices, notches, bolt holes and connections, and the fixing of its ends against uplift.
  - Compression along the beam, and twisting from a load off its centre line.
  - Sideways deflection, deflection under wind or from shear, vibration and shrinkage.
  - Decay, termites and fire.

uses:
  - beam-statics forces
  - beam-statics deflection
  - beam-statics fit
  - timber-grades catalogue

inputs:
  standard:
    title: Standard
    choices: {as1720: AS 1720.1, nzs1720: NZS AS 1720.1, nds: the NDS}
    spellings:
      as1720: [AS 1720.1-2010, "AS 1720.1:2010"]
      nzs1720: [NZS 1720.1, NZS AS 1720, "NZS AS 1720.1:2022", NZS AS 1720.1-2022]
      nds: [NDS 2018, NDS 2015, AWC NDS]
    cite: mechanics
    otherwise:
      branches:
        - {when: not given(country), refuse: "Give standard: as1720, nzs1720 or nds."}
        - {when: country is au, value: as1720}
        - {when: country is nz, value: nzs1720}
        - {value: nds}
    valid:
      - when: >-
          not given(country) or country is au and standard is as1720
          or country is nz and standard is nzs1720 or country is us and standard is nds
        message: This is another country's standard. Leave standard out.
  breadth:
    title: Breadth
    symbol: b
    unit: mm
    min: 19 mm
    max: 1200 mm
    note: The actual size across the wall, of all the pieces together.
  depth:
    title: Depth
    symbol: d
    unit: mm
    min: 19 mm
    max: 2000 mm
    note: The actual size, and not the nominal. For a post it is the size along the wall.
  pieces:
    {title: Pieces side by side, symbol: n_p, unit: "", whole: yes, min: 1, max: 12, default: 1}
  restraint_spacing:
    title: Spacing of what holds its top sideways
    symbol: L_ay
    unit: m
    min: 0 m
    max: 100 m
    otherwise: L_a
    cite: mechanics
    note: Rafters or joists that are fixed to it count. Walling that rests on it does not.
  bearing_length: {title: Length of each seat, symbol: l_b, unit: mm, min: 1 mm, max: 5 m}
  snow:
    title: The roof's imposed load may be snow
    yes_no: yes
    cite: mechanics
    otherwise:
      branches: [{when: standard is as1720, value: no}, {value: yes}]

rules:
  design_method:
    title: Method of design
    choices:
      limit_states: limit states, by AS/NZS 1170.0
      strength: strength design, by ASCE 7
      allowable: allowable stress design, by ASCE 7
    cite: mechanics
    branches: [{when: standard is nds, value: allowable}, {value: limit_states}]
  self_weight:
    title: Its own weight
    symbol: g_s
    unit: kN/m
    formula: rho * 9.81[m/s^2] * b * d
    lightest: yes
    cite: mechanics
  piece_breadth: {title: Breadth of one piece, symbol: b_1, unit: mm, formula: b / n_p, cite: mechanics}
  larger_side:
    {title: Larger side of a piece, symbol: d_max, unit: mm, formula: "max(b_1, d)", cite: mechanics}
  smaller_side:
    {title: Smaller side of a piece, symbol: d_min, unit: mm, formula: "min(b_1, d)", cite: mechanics}
  held_length:
    title: Length between the places where it cannot twist
    symbol: L_a
    unit: m
    cite: mechanics
    branches:
      - {when: position is on_wall, because: It is held flat on its wall., formula: s_an}
      - formula: L

  brief_load_acts:
    title: Wind or earthquake acts
    yes_no: yes
    cite: mechanics
    branches:
      - when: >-
          k_W > 0 and (w_D + w_U + w_yW > 0 or N_W + sum(P_D + P_U + P_W over loads) > 0)
          or k_E > 0 and (w_E + w_yE > 0 or a_z > 0 or N_E + sum(P_E over loads) > 0)
        value: yes
      - value: no
  roof_load_acts:
    title: The roof's imposed load acts
    yes_no: yes
    cite: mechanics
    branches:
      - {when: k_R > 0 and (w_R > 0 or sum(P_R over loads) > 0), value: yes}
      - value: no
  floor_load_acts:
    title: A floor's imposed load acts
    yes_no: yes
    cite: mechanics
    branches:
      - {when: k_Q > 0 and (w_Q > 0 or Q_list > 0), value: yes}
      - value: no

sketches:
  - title: Section
    shapes:
      - {draw: box, from: [0, 0], to: [b, d], fill: hatch}
      - {draw: dimension, from: [0, 0], to: [b, 0], side: below, show: b}
      - {draw: dimension, from: [b, 0], to: [b, d], side: right, show: d}
  - title: Span
    when: position is spanning
    shapes:
      - {draw: box, from: [0, 0], to: [L, d], fill: plain}
      - {draw: support, from: [0, 0], side: below}
      - {draw: support, from: [L, 0], side: below}
      - {draw: pressure, from: [0, d], to: [L, d], side: above, show: w_sv}
      - {draw: dimension, from: [0, 0], to: [L, 0], side: below, show: L}
