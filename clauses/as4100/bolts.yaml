source: as4100

clauses:
  bolts:
    title: A bolt or threaded rod in tension and in shear
    summary: >-
      Tension acts on the stress area of the thread. Shear passes through the thread, and acts on its
      core at 0.62 of the tensile strength. Both take a capacity factor of 0.8.
    evidence: secondary
    through: steelas 0.2.0, and Constratum's engineering-standards
    inputs:
      diameter: {title: Nominal diameter, symbol: d_f, unit: mm, above: 0 mm}
      pitch: {title: Pitch of the thread, symbol: p_f, unit: mm, min: 0 mm}
      tensile_strength: {title: Tensile strength, symbol: f_uf, unit: MPa, above: 0 MPa}
    rules:
      stress_area:
        title: Tensile stress area
        symbol: A_s
        unit: mm^2
        formula: pi * (d_f - 0.9382*p_f)^2 / 4
      core_area:
        title: Area of the core
        symbol: A_c
        unit: mm^2
        formula: pi * (d_f - 1.22687*p_f)^2 / 4
      bolt_capacity_factor: {title: Capacity factor of a bolt, symbol: phi_f, unit: "", value: 0.8}
      bolt_tension_capacity:
        title: Design capacity of the bolt in tension
        symbol: phiN_tf
        unit: kN
        formula: phi_f * A_s * f_uf
      bolt_shear_capacity:
        title: Design capacity of the bolt in shear
        symbol: phiV_f
        unit: kN
        formula: phi_f * 0.62 * f_uf * A_c
