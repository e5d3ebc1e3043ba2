source: as1720.1-2010
title: "Timber structures, Part 1: Design methods"
short: AS 1720.1
authors: Standards Australia
edition: "2010"
note: The standard itself was not read.

clauses:
  Table 2.1:
    title: Capacity factors
    summary: >-
      The factor falls as more depends on the member, and is higher for the better-controlled
      products. The row for LVL rests on one copy.
    evidence: secondary
    through: &copies timberas, Elandu/OpenCalcs-AS1720 and Constratum/engineering-standards
    inputs:
      category:
        title: Category of the member
        symbol: n_cat
        unit: ""
        whole: yes
        min: 1
        max: 3
        default: 2
        note: >-
          It is 1 for a secondary member, or one that holds up less than 25 m²; 2 for a primary
          member; and 3 for one in a building that must work after a disaster.

  Table 2.3:
    title: Duration of load
    summary: >-
      Timber is weaker under a load that lasts. The factor is 1 for seconds, 0.94 for five days, 0.8
      for five months and 0.57 for fifty years. Here wind and earthquake last for seconds, a roof's
      imposed load for days, and snow or a floor's whole imposed load for months. A load that is zero
      shortens nothing.
    evidence: secondary
    through: *copies
    rules:
      duration_factor:
        title: Factor for the duration of load
        symbol: k_1
        unit: ""
        branches:
          - {when: brief_load_acts, value: 1}
          - when: floor_load_acts and k_l == 0
            because: The floor's load may act without the roof's, so the roof's shortens nothing.
            value: 0.8
          - {when: roof_load_acts and snow, value: 0.8}
          - {when: roof_load_acts, value: 0.94}
          - {because: Only permanent and long-term loads act., value: 0.57}

  2.4.2.3:
    title: Moisture
    summary: >-
      Seasoned timber loses up to three tenths of its strength as its moisture in service rises from
      15 to 25 %. The gain that thin unseasoned timber may take is not taken.
    evidence: secondary
    through: Elandu/OpenCalcs-AS1720 and Constratum/engineering-standards
    rules:
      moisture_factor:
        title: Factor for moisture
        symbol: k_4
        unit: ""
        branches:
          - {when: seasoned and damp, formula: "max(1 - 0.3 * (EMC - 0.15) / 0.1, 0.7)"}
          - value: 1

  2.4.3:
    title: Temperature
    summary: Seasoned timber loses a tenth of its strength in the hot north of Australia.
    evidence: secondary
    through: *copies
    inputs:
      hot_climate: {title: It is in the hot north of Australia, yes_no: yes, default: no}
    rules:
      temperature_factor:
        title: Factor for temperature
        symbol: k_6
        unit: ""
        branches:
          - {when: standard is as1720 and seasoned and hot_climate, value: 0.9}
          - value: 1

  3.2.1.1:
    title: Bending
    summary: >-
      The capacity is the factored strength times the section modulus, reduced for buckling. No gain
      is taken for members that share their load.
    evidence: secondary
    through: *copies

  3.2.1.2:
    title: Bending both ways
    summary: The two ratios of moment to capacity add up to 1 at most.
    evidence: secondary
    through: Elandu/OpenCalcs-AS1720

  Eq. 3.2(4) to 3.2(7):
    title: Slenderness of a beam
    summary: >-
      It depends on how far apart the restraints are, and on whether they hold the edge that is in
      compression. A beam that bends about its weaker axis cannot buckle. Restraints on the tension
      edge count here only if they at least halve the span, and never for more than a continuous one.
    evidence: secondary
    through: *copies
    rules:
      sagging_slenderness:
        title: Slenderness, with the top in compression
        symbol: S_1
        unit: ""
        branches:
          - {when: d < b_1, because: &flat It bends about its weaker axis., value: 0}
          - formula: 1.25 * d/b_1 * sqrt(L_ay/d)
      uplift_slenderness:
        title: Slenderness, with the bottom in compression
        symbol: S_1u
        unit: ""
        branches:
          - {when: d < b_1, because: *flat, value: 0}
          - when: L_ay <= L_a/2 and L_ay/d <= 64 * (b_1 / (rho_b*d))^2
            because: The edge that is in tension counts as held all along.
            formula: min(2.25*d/b_1, 1.25 * d/b_1 * sqrt(L_a/d))
          - when: L_ay <= L_a/2
            because: The restraints of the top now hold the edge that is in tension.
            formula: >-
              min(max((d/b_1)^1.35 * (L_ay/d)^0.25, 2.25*d/b_1), 1.25 * d/b_1 * sqrt(L_a/d))
          - formula: 1.25 * d/b_1 * sqrt(L_a/d)
      sideways_slenderness:
        title: Slenderness in sideways bending
        symbol: S_1y
        unit: ""
        branches:
          - {when: b_1 <= d, because: *flat, value: 0}
          - formula: 1.25 * b_1/d * sqrt(L_a/b_1)

  3.2.4:
    title: Stability factor
    summary: A slender beam buckles sideways before it reaches its strength.
    evidence: secondary
    through: *copies
    inputs:
      slenderness: {title: Slenderness, symbol: S, unit: ""}
    rules:
      stability_factor:
        title: Stability factor
        symbol: k_12
        unit: ""
        branches:
          - {when: rho_b*S <= 10, value: 1}
          - {when: rho_b*S <= 20, formula: 1.5 - 0.05*rho_b*S}
          - formula: 200 / (rho_b*S)^2

  3.2.5:
    title: Shear
    summary: The factored shear strength acts on two thirds of the section.
    evidence: secondary
    through: *copies

  3.2.6.1:
    title: Bearing across the grain
    summary: The factored bearing strength acts on the seat. At a member's end a short seat gains nothing.
    evidence: secondary
    through: *copies

  3.4.1:
    title: Tension
    summary: The factored tensile strength acts on the section.
    evidence: secondary
    through: *copies

  3.5.2:
    title: Bending with tension
    summary: >-
      At the edge in tension, the ratios for tension and for bending add up to 1 at most, with no
      reduction for buckling. The relief that tension gives to the other edge is not taken.
    evidence: secondary
    through: Constratum/engineering-standards

  Appendix E2:
    title: Material constant for beams
    summary: >-
      It follows from the ratio of stiffness to strength. A quarter of the load is taken as temporary,
      as for Table 3.1, whose values differ from the formula's by up to 3 %.
    evidence: secondary
    through: *copies

  Table H2.1:
    title: Strength of large sections
    summary: >-
      Sawn timber is weaker in bending beyond 300 mm, and in tension beyond 150 mm. Glulam is weaker
      in tension only. The larger side of a piece is taken, whichever way it bends.
    evidence: secondary
    through: *copies

  Table H2.2:
    title: Bearing strength by strength group
    summary: >-
      An F grade does not fix the strength across the grain, which goes by the species. Unless its
      group is given, the weakest is taken.
    evidence: secondary
    through: Elandu/OpenCalcs-AS1720
    inputs:
      strength_group:
        title: Strength group of the species
        choices: [SD1, SD2, SD3, SD4, SD5, SD6, SD7, SD8, S1, S2, S3, S4, S5, S6, S7]
        otherwise:
          branches: [{when: seasoned, value: SD8}, {value: S7}]
    rules:
      group_bearing_strength:
        title: Bearing strength of the group
        symbol: f_pS
        unit: MPa
        table:
          rows: strength_group
          values:
            {SD1: 26, SD2: 23, SD3: 19, SD4: 17, SD5: 13, SD6: 10, SD7: 8.6, SD8: 6.8,
             S1: 17, S2: 13, S3: 10, S4: 8.6, S5: 6.8, S6: 5.5, S7: 4.4}
        valid:
          - when: >-
              seasoned or strength_group is S1 or strength_group is S2 or strength_group is S3
              or strength_group is S4 or strength_group is S5 or strength_group is S6
              or strength_group is S7
            message: The SD groups are for seasoned timber. Give a strength_group from S1 to S7.

  Table H3.1:
    title: Strength of machine-graded pine
    summary: It falls with the size of the piece. A size between two rows takes the larger.
    evidence: secondary
    through: timberas
    rules:
      pine_grade:
        title: Grade of the pine
        choices: [MGP10, MGP12, MGP15]
        branches:
          - {when: grade is MGP10, value: MGP10}
          - {when: grade is MGP12, value: MGP12}
          - {value: MGP15}
      pine_bending:
        title: Bending strength of the pine
        symbol: f_bM
        unit: MPa
        table:
          rows: &sizes
            {by: d_max, between: higher, below: hold, above: refuse,
             above_means: larger than any graded size}
          columns: &grades {by: pine_grade, at: [MGP10, MGP12, MGP15]}
          values:
            {140 mm: [17, 28, 39], 190 mm: [16, 25, 36], 240 mm: [15, 24, 33], 290 mm: [14, 22, 31]}
      pine_tension:
        title: Tensile strength of the pine
        symbol: f_tM
        unit: MPa
        table:
          rows: *sizes
          columns: *grades
          values:
            {140 mm: [7.7, 12, 18], 190 mm: [7.1, 12, 17], 240 mm: [6.6, 11, 16],
             290 mm: [6.1, 9.9, 14]}
      pine_shear:
        title: Shear strength of the pine
        symbol: f_sM
        unit: MPa
        table:
          rows: *sizes
          columns: *grades
          values:
            {140 mm: [2.6, 3.5, 4.3], 190 mm: [2.5, 3.3, 4.1], 240 mm: [2.4, 3.2, 4.0],
             290 mm: [2.3, 3.1, 3.8]}

  creep:
    title: Creep
    summary: >-
      Seasoned timber that stays dry deflects twice as much under a lasting load. The standard's
      table was not found, so the factor for other timber must be given. One copy gives glulam 1.5,
      which is not taken.
    evidence: secondary
    through: a New Zealand design program, and an engineers' forum
