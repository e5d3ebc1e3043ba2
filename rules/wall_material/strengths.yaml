# No two strengths share an input. A wall takes a strength only if one of its own inputs is given here.
system: wall_material

inputs:
  unit_weights:
    title: Unit weights of the specimens
    symbol: gamma_i
    unit: kN/m^3
    list: yes
    min: 8 kN/m^3
    max: 30 kN/m^3
    note: As dry as the walls will be.
  unit_weight:
    title: Unit weight
    symbol: gamma
    unit: kN/m^3
    min: 8 kN/m^3
    max: 30 kN/m^3
    otherwise: mean(gamma_i)
    cite: mechanics
    note: Weight both loads a wall and steadies it, so the mean is taken, with no margin.
    valid:
      - when: not given(gamma_i) or min(gamma_i) <= gamma <= max(gamma_i)
        message: unit_weight lies outside the range of unit_weights. Leave it out.

  compressive_results:
    <<: &results {unit: MPa, list: yes, above: 0 MPa, max: 60 MPa, strength: yes}
    title: Compressive strengths of the specimens
    symbol: f_ci
  compressive_distribution:
    <<: &distribution
      choices: [normal, lognormal]
      spellings: {normal: [Gaussian], lognormal: [log normal]}
      default: normal
    title: Distribution of the compressive strengths
  known_compressive_variation:
    <<: &variation {unit: "", min: 0.05, max: 1}
    title: Known coefficient of variation in compression
    symbol: V_Xc
  compressive_shape_factor:
    <<: &share {unit: "", above: 0, max: 1}
    title: Strength of a wall in compression, over that of such a specimen
    symbol: k_ac
    note: >-
      The platens confine a cube or a short cylinder, which then tests stronger than a wall. No source
      for the factor was available, so take it from your standard of test. It is 1 for wall panels.
  compressive_strength:
    title: Characteristic compressive strength of the walls
    symbol: f_e
    unit: MPa
    above: 0 MPa
    max: 50 MPa
    strength: yes
    otherwise: k_ac * X_k_c
    cite: mechanics
    valid:
      - when: not (given(f_e) and given(f_ci)) or f_e <= k_ac * X_k_c
        message: compressive_strength exceeds what compressive_results support. Leave it out.

  flexural_results: {<<: *results, title: Flexural strengths of the specimens, symbol: f_ti}
  flexural_distribution: {<<: *distribution, title: Distribution of the flexural strengths}
  known_flexural_variation: {<<: *variation, title: Known coefficient of variation in bending, symbol: V_Xt}
  flexural_size_factor:
    <<: *share
    title: Strength of a wall in bending, over that of such a specimen
    symbol: k_at
    note: >-
      The two walls of Dong et al. reached 0.71 and 0.58 of the mean of the beams that were cut from
      them. It is 1 for tests of whole walls.
    cautions:
      - when: k_at > 0.71
        text: >-
          The flexural_size_factor exceeds the 0.58 to 0.71 that Dong et al. found for small beams.
          Confirm that the specimens were as large as walls, and broke between lifts.
  flexural_strength:
    title: Characteristic flexural strength of the walls
    symbol: f'_t
    unit: MPa
    min: 0 MPa
    max: 5 MPa
    strength: yes
    otherwise: k_at * X_k_t
    cite: mechanics
    valid:
      - when: not (given(f'_t) and given(f_ti)) or f'_t <= k_at * X_k_t
        message: flexural_strength exceeds what flexural_results support. Leave it out.

  shear_results:
    <<: *results
    title: Shear bond strengths of the specimens
    symbol: f_si
    note: Of a joint between lifts, with no compression across it.
  shear_distribution: {<<: *distribution, title: Distribution of the shear strengths}
  known_shear_variation: {<<: *variation, title: Known coefficient of variation in shear, symbol: V_Xs}
  shear_strength:
    title: Characteristic shear bond strength of the joints
    symbol: f'_s
    unit: MPa
    min: 0 MPa
    max: 0.35 MPa
    strength: yes
    otherwise: min(X_k_s, 0.35[MPa])
    cite: mechanics
    note: AS 3700 allows masonry no more than 0.35 MPa.
    valid:
      - when: not (given(f'_s) and given(f_si)) or f'_s <= X_k_s
        message: shear_strength exceeds what shear_results support. Leave it out.

  plaster_results: {<<: *results, title: Compressive strengths of the plaster's specimens, symbol: f_pi}
  plaster_distribution: {<<: *distribution, title: Distribution of the plaster's strengths}
  known_plaster_variation: {<<: *variation, title: Known coefficient of variation of the plaster, symbol: V_Xp}
  plaster_shape_factor:
    <<: *share
    title: Strength of a standard cylinder of the plaster, over that of such a specimen
    symbol: k_ap
    note: A bale wall's rules are those of concrete. It is 1 for cylinders twice as high as wide.
  plaster_strength:
    title: Characteristic compressive strength of the plaster
    symbol: f'_c
    unit: MPa
    above: 0 MPa
    max: 60 MPa
    strength: yes
    otherwise: k_ap * X_k_p
    cite: mechanics
    valid:
      - when: not (given(f'_c) and given(f_pi)) or f'_c <= k_ap * X_k_p
        message: plaster_strength exceeds what plaster_results support. Leave it out.

examples:
  - title: Cylinders, beams and weighings of one earth
    # 0.8 × 2.14 × (1 − 2.33 × 0.150), and 0.6 × (0.9975 − 2.63 × 0.2260).
    inputs: &earth
      unit_weights: [19 kN/m^3, 19.5 kN/m^3, 20.3 kN/m^3]
      compressive_results: [1.9 MPa, 2.3 MPa, 2.1 MPa, 2.6 MPa, 1.8 MPa]
      compressive_shape_factor: 0.8
      flexural_results: [0.74 MPa, 1.22 MPa, 1.15 MPa, 0.88 MPa]
      flexural_size_factor: 0.6
    expect: {unit_weight: 19.60 kN/m^3, compressive_strength: 1.114 MPa, flexural_strength: 0.242 MPa}
  - title: Each strength has its own distribution
    inputs: {<<: *earth, compressive_distribution: lognormal}
    expect: {compressive_strength: 1.203 MPa, flexural_strength: 0.242 MPa}
  - title: Close results take a variation of 10 %
    # 0.2 × (1 − 3.37 × 0.1), and 10 × (1 − 3.37 × 0.1).
    inputs:
      shear_results: [0.19 MPa, 0.2 MPa, 0.21 MPa]
      plaster_results: [9.5 MPa, 10 MPa, 10.5 MPa]
      plaster_shape_factor: 1
    expect: {shear_strength: 0.1326 MPa, plaster_strength: 6.630 MPa}
  - title: A strong joint counts as no more than masonry
    inputs: {shear_results: [0.9 MPa, 1 MPa, 1.1 MPa]}
    expect: {shear_strength: 0.350 MPa}
  - title: Typed strengths may not exceed the results
    inputs: {<<: *earth, compressive_strength: 2 MPa, flexural_strength: 0.38 MPa}
    refused: {compressive_strength: exceeds what, flexural_strength: exceeds what}
