system: steel_beam

inputs:
  load_height:
    title: Where the load bears
    choices: {top: on its top, shear_centre: at or below its shear centre}
    spellings: {top: [top flange], shear_centre: [shear center, bottom, bottom flange]}
    note: The flange of a tee or an angle is at the height of its shear centre.
    cite: mechanics
    otherwise:
      branches: [{when: shape is angle, value: shear_centre}, {value: top}]
  ends:
    title: How its ends are held against twist
    choices: {held: "held at top and bottom, as when built in", seated: fixed by the bottom flange alone}
    default: held
    valid:
      - when: ends is held or standard is as4100
        message: AISC 360 needs the ends to be held against twist. Build them in, or stiffen them.
  restraint_spacing:
    title: Spacing of what holds its top against moving sideways
    symbol: s_top
    unit: m
    min: 0 m
    max: 100 m
    note: Zero means that it is held all along. Left out, it is held only at its ends.
    otherwise: L
    cite: mechanics
  bottom_restraint_spacing:
    title: Spacing of what holds its bottom against moving sideways
    symbol: s_bot
    unit: m
    min: 0 m
    max: 100 m
    note: It counts under uplift. An angle that is held all along is taken to be held both ways.
    cite: mechanics
    otherwise:
      branches: [{when: shape is angle and s_top == 0, value: 0}, {formula: L}]

lists:
  senses:
    title: Bending
    cite: mechanics
    fields:
      sense: {title: Sense, choices: [sagging, uplift, toes, back]}
      sideways: {title: It is sideways, yes_no: yes}
    items:
      Sagging: {sense: sagging, sideways: no}
      Uplift: {sense: uplift, sideways: no}
      Sideways, toes compressed: {sense: toes, sideways: yes}
      Sideways, back compressed: {sense: back, sideways: yes}

rules:
  compressed_element:
    title: Element in compression
    symbol: element
    cite: mechanics
    choices:
      flange: "an outstand, evenly"
      tip: "an outstand, most at its tip"
      web: a web between two flanges
    branches:
      - {when: shape is channel and sense is back, value: web}
      - when: sense is toes or (shape is tee and sideways) or (shape is not channel and sense is sagging)
        value: tip
      - value: flange
  width_ratio:
    title: Clear width of that element, over its thickness
    symbol: r_bt
    unit: ""
    cite: mechanics
    branches:
      - when: (shape is not channel and sense is sagging) or (shape is not tee and sense is back)
        formula: d_1 / t_w
      - {when: shape is tee, formula: b_o / (2*t_f)}
      - formula: b_o / t_f
  bending_modulus:
    title: Least elastic modulus
    symbol: Z
    unit: mm^3
    cite: mechanics
    branches: [{when: sideways, formula: Z_y}, {formula: Z_x}]
  unbraced_length:
    title: Length over which it can buckle
    symbol: L_b
    unit: m
    cite: mechanics
    branches:
      - when: sideways and shape is not angle and I_y <= I_x
        because: A beam that is bent about its minor axis does not buckle laterally.
        value: 0
      - {when: sideways, formula: L}
      - {when: position is on_wall, formula: s_an}
      - {when: sense is sagging, formula: "min(s_top, L)"}
      - formula: min(s_bot, L)
  evenly_loaded:
    title: That length is the whole span, under an even load
    yes_no: yes
    cite: mechanics
    branches:
      - {when: position is spanning and L_b == L and not uneven and not sideways, value: yes}
      - value: no
  sideways_buckling_moment:
    title: Elastic buckling moment, when bent sideways
    symbol: M_oy
    unit: kN*m
    cite: mechanics
    formula: pi / (1.4*L) * sqrt(E*I_2 * G*J)
    note: The span is lengthened as for a load on top, since the load may press on a toe.
  design_moment_capacity:
    title: Design moment capacity
    symbol: phiM
    unit: kN*m
    branches:
      - {when: standard is as4100, formula: phi * M_b, cite: as4100 5.6.1}
      - {when: shape is angle, formula: phi * M_na, cite: aisc360 F10}
      - {when: sideways and L_b == 0, formula: phi * M_nf, cite: aisc360 F6}
      - {when: sideways, formula: "phi * min(M_nf, M_oy)", cite: aisc360 F6}
      - {when: shape is tee, formula: phi * M_nt, cite: aisc360 F9}
      - {formula: phi * M_nc, cite: aisc360 F2}
  moment_capacity:
    title: Design moment capacity, sagging
    symbol: phiM_sag
    unit: kN*m
    formula: min(phiM over senses where sense is sagging)
    cite: mechanics
  uplift_capacity:
    title: Design moment capacity, under uplift
    symbol: phiM_hog
    unit: kN*m
    formula: min(phiM over senses where sense is uplift)
    cite: mechanics
  sideways_capacity:
    title: Design moment capacity, sideways
    symbol: phiM_y
    unit: kN*m
    formula: min(phiM over senses where sideways)
    cite: mechanics
  tension_capacity:
    title: Design capacity in tension
    symbol: phiN_t
    unit: kN
    formula: phi * f_y * A
    cite: mechanics
    note: The whole section yields. Holes and splices are not allowed for.
  upright_moment:
    title: Moment in that sense
    symbol: M_star
    unit: kN*m
    cite: mechanics
    branches: [{when: sense is sagging, formula: M_sag}, {formula: M_hog}]
  combined_ratio:
    title: Sum of the shares that bending and tension take
    symbol: u_c
    unit: ""
    cite: mechanics
    formula: N_t/phiN_t + M_y/phiM_y + max(M_hog/phiM_hog, M_sag/phiM_sag)
    note: A straight sum, which neither standard makes stricter.

checks:
  bending:
    title: Sagging, with lateral buckling
    demand: M_sag
    capacity: phiM_sag
    cite: mechanics
  uplift:
    title: Bending under uplift, with lateral buckling
    demand: M_hog
    capacity: phiM_hog
    when: M_hog > 0
    otherwise: Nothing lifts it.
    relieved_by: {w_G: &holds Weight holds the beam down., P_G: *holds}
    cite: mechanics
  sideways_bending:
    title: Sideways bending
    demand: M_y
    capacity: phiM_y
    when: M_y > 0
    otherwise: Nothing loads it sideways.
    cite: mechanics
  axial_tension:
    title: Tension
    demand: N_t
    capacity: phiN_t
    when: N_t > 0
    otherwise: Nothing pulls it.
    cite: mechanics
  combined:
    title: Bending both ways, with tension
    demand: u_c
    capacity: 1
    when: M_y > 0 or N_t > 0
    otherwise: It is bent one way only.
    relieved_by: {w_G: *holds, P_G: *holds}
    cite: mechanics
