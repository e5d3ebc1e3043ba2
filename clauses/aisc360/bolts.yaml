source: aisc360

clauses:
  J3.7:
    title: A bolt or threaded rod in tension and in shear
    summary: >-
      The nominal stress acts on the unthreaded area. Table J3.2 gives a threaded rod 0.75 of its
      tensile strength in tension, and 0.450 in shear through the thread. The resistance factor is
      0.75, and the safety factor 2.00.
    evidence: read
    inputs:
      diameter: {title: Nominal diameter, symbol: d_f, unit: in, above: 0 in}
      tensile_strength: {title: Tensile strength, symbol: f_uf, unit: ksi, above: 0 ksi}
      by_allowable_stress: {title: The loads are combined for allowable stress, yes_no: yes}
    rules:
      unthreaded_area: {title: Unthreaded area, symbol: A_b, unit: in^2, formula: pi * d_f^2 / 4}
      nominal_bolt_tension:
        title: Nominal strength of the rod in tension
        symbol: R_nt
        unit: kip
        formula: 0.75 * f_uf * A_b
      nominal_bolt_shear:
        title: Nominal strength of the rod in shear
        symbol: R_nv
        unit: kip
        formula: 0.450 * f_uf * A_b
      available_bolt_share:
        title: Available strength of the rod over its nominal strength
        symbol: k_bolt
        unit: ""
        branches:
          - {when: by_allowable_stress, because: The safety factor Ω is 2.00., formula: 1 / 2.00}
          - {because: The resistance factor φ is 0.75., value: 0.75}
