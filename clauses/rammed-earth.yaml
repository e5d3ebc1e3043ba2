source: rammed-earth
title: What the rules for rammed earth share
short: Rammed earth
authors: The wallcalc project
edition: "1"
note: It is no standard. A solid wall and each pier of a wall with openings use these alike.

clauses:
  wall:
    title: A wall of rammed earth
    summary: Its size, its weight, and whether it has cracked.
    evidence: secondary
    through: first principles
    inputs:
      thickness:
        title: Wall thickness
        symbol: t
        unit: mm
        min: 50 mm
        max: 2000 mm
        note: The earth alone, without plaster.
      height: {title: Height between supports, symbol: H, unit: m, min: 0.2 m, max: 15 m}
      length: {title: Wall length, symbol: L, unit: m, min: 0.1 m, max: 50 m}
      unit_weight:
        title: Unit weight
        symbol: gamma
        unit: kN/m^3
        min: 10 kN/m^3
        max: 30 kN/m^3
        note: >-
          If density is given too, the two may differ by 15 %, for moisture. That margin is a judgement
          with no source.
        valid:
          - when: not given(rho) or 0.85 <= gamma / (rho * 9.81[m/s^2]) <= 1.15
            message: >-
              unit_weight and density differ by more than 15 %, a margin set by judgement. Correct one
              of them.
        cautions:
          - when: given(rho) and not 0.95 <= gamma / (rho * 9.81[m/s^2]) <= 1.05
            text: >-
              The unit weight and the density differ by more than 5 %, a margin set by judgement.
              Confirm both.
          - when: not 16.6[kN/m^3] <= gamma <= 23[kN/m^3]
            text: >-
              The unit weight does not fit the dry densities of 1700 to 2200 kg/m³ that Kandamby quotes
              for rammed earth, with a margin for moisture set by judgement. Confirm it by test.
      density:
        {title: Density of the earth, symbol: rho, unit: kg/m^3, min: 1000 kg/m^3, max: 3000 kg/m^3}
      cracked: {title: Already cracked, yes_no: yes, default: no}

  section:
    title: The section of a wall or a pier
    summary: It is a solid rectangle of earth, without plaster.
    evidence: secondary
    through: first principles
    uses: [rammed-earth wall]
    rules:
      bearing_area:
        title: Bedded area per length of wall
        symbol: A_b
        formula: t
        unit: m^2/m
        cite: mechanics
      joint_area:
        title: Area of the joint
        symbol: A_d
        formula: L * t
        unit: m^2
        cite: mechanics
      section_modulus:
        title: Section modulus
        symbol: Z_d
        formula: L * t^2 / 6
        unit: mm^3
        cite: mechanics

  eccentricity:
    title: Eccentricity as a share of the thickness
    summary: It is the ratio with which Table 6.1 of NZS 4297 is entered.
    evidence: secondary
    through: Kandamby, Eqs 1 and 2
    uses: [rammed-earth wall]
    inputs:
      eccentricity: {title: Equivalent eccentricity, symbol: e, unit: mm, min: 0 mm}
    rules:
      eccentricity_ratio:
        title: Eccentricity over thickness
        symbol: r_e
        unit: ""
        branches:
          - when: 0.33 < e/t <= 1/3
            because: The last column of Table 6.1, 0.33, stands for a third.
            value: 0.33
          - formula: e / t
        cite: kandamby-2018 Eqs 1, 2
        cautions:
          - when: r_e > 1/6
            text: The eccentricity exceeds the limit of a sixth of the thickness.

  bond:
    title: Bond on a bed joint
    summary: >-
      A joint takes no tension, and the stress on its shut part is linear. Only that part keeps its
      bond.
    evidence: secondary
    through: first principles
    uses: [rammed-earth section]
    inputs:
      shear_strength:
        title: Characteristic shear bond strength of the joint
        symbol: f'_s
        unit: MPa
        strength: yes
        min: 0 MPa
        max: 0.35 MPa
        note: >-
          From tests; neither paper measured it. Zero on a membrane or on another material. AS 3700
          allows masonry no more than 0.35 MPa.
        cautions:
          - when: given(f'_t) and f'_s > 1.25*f'_t
            text: The shear strength exceeds 1.25 times the flexural strength, which AS 3700 takes.
      flexural_strength: {title: Characteristic flexural strength, symbol: f'_t, unit: MPa, min: 0}
      shear_factor: {title: Shear factor, symbol: k_v, unit: "", min: 0, max: 0.3}
      joint_stress: {title: Least compression on the joint, symbol: sigma_v, unit: MPa}
      joint_opening_moment: {title: Moment that opens the joint, symbol: M_oj, unit: kN*m, min: 0}
    rules:
      bond_strength:
        title: Shear bond strength of a closed joint
        symbol: f'_b
        unit: MPa
        cite: mechanics
        branches:
          - when: cracked
            because: A crack has no bond.
            value: 0 MPa
          - when: k_v <= 0.2
            because: >-
              AS 3700 gives so low a shear factor to steel and to slip joints. That they have no bond is
              a judgement with no source.
            value: 0 MPa
          - formula: f'_s
      joint_shut_share:
        title: Share of the joint that stays shut
        symbol: s_j
        unit: ""
        cite: mechanics
        branches:
          - when: sigma_v >= 0 and M_oj <= sigma_v*A_d*L/6
            value: 1
          - when: M_oj < sigma_v*A_d*L/2
            because: Overturning opens the heel. Only the length in compression keeps its bond.
            formula: 3 * (1/2 - M_oj / (sigma_v*A_d*L))
          - {because: The whole joint is open., value: 0}
      usable_shear_strength:
        title: Shear bond strength that may be counted
        symbol: f'_ms
        unit: MPa
        cite: mechanics
        branches:
          - {when: s_j > 0, formula: s_j * f'_b}
          - {because: An open joint has no bond., value: 0 MPa}
