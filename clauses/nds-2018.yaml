source: nds-2018
title: National Design Specification for Wood Construction
short: NDS
authors: American Wood Council
edition: "2018"
later_editions: "2024"
note: The specification itself was not read. Only its allowable stress design is used.

clauses:
  adjustments:
    title: Adjusted design values
    summary: >-
      Each reference value is multiplied by the factors that apply to it. Bearing and stiffness take
      none for duration. No gain is taken for flat use, for repetitive members or for a short seat.
      The factors for wet service, heat and incising were not found, so the engineer gives them.
    evidence: secondary
    through: &copies xcfem/xc and Kodestruct.Design
    inputs:
      service_factor:
        title: Factor for wet service, heat and incising
        symbol: C_Mti
        unit: ""
        above: 0
        max: 1
        note: The least product of C_M, C_t and C_i among the design values. It is applied to them all.
        otherwise:
          branches:
            - when: damp
              refuse: >-
                The timber may be in wet service, whose factors are not built in. Give service_factor.
            - value: 1
    rules:
      allowable_bending_stress:
        title: Allowable bending stress, before buckling
        symbol: F_b_star
        unit: psi
        formula: f_b * C_D * C_Mti * C_F
      allowable_tensile_stress:
        {title: Allowable tensile stress, symbol: F'_t, unit: psi, formula: f_t * C_D * C_Mti * C_Ft}
      allowable_shear_stress:
        {title: Allowable shear stress, symbol: F'_v, unit: psi, formula: f_s * C_D * C_Mti}
      allowable_bearing_stress:
        {title: Allowable bearing stress, symbol: F'_cp, unit: psi, formula: f_p * C_Mti}

  Table 2.3.2:
    title: Duration of load
    summary: >-
      The shortest load of a combination sets the factor. It is 1.6 for wind or earthquake, 1.25 for
      a roof's live load, 1.15 for snow, 1 for a floor's live load and 0.9 for dead load. A load that
      is zero shortens nothing.
    evidence: secondary
    through: *copies
    rules:
      load_duration_factor:
        title: Factor for the duration of load
        symbol: C_D
        unit: ""
        branches:
          - {when: brief_load_acts, value: 1.6}
          - {when: roof_load_acts and snow, value: 1.15}
          - {when: roof_load_acts, value: 1.25}
          - {when: floor_load_acts, value: 1}
          - {because: Only dead load acts., value: 0.9}

  Table 4A:
    title: Size factors of dimension lumber
    summary: >-
      The Supplement's values are for lumber 2 to 4 in thick, and narrow pieces are stronger. Each
      row here is the green dressed size of a nominal width. A size between two takes the wider.
    evidence: secondary
    through: *copies
    rules:
      thin_lumber_factor:
        title: Size factor of lumber 2 or 3 in thick
        symbol: C_F2
        unit: ""
        table:
          rows: &widths {by: d_max, between: higher, below: hold, above: hold}
          values:
            {3.5625 in: 1.5, 4.625 in: 1.4, 5.625 in: 1.3, 7.5 in: 1.2, 9.5 in: 1.1, 11.5 in: 1.0,
             13.5 in: 0.9}
      thick_lumber_factor:
        title: Size factor of lumber 4 in thick
        symbol: C_F4
        unit: ""
        table:
          rows: *widths
          values:
            {3.5625 in: 1.5, 4.625 in: 1.4, 5.625 in: 1.3, 7.5 in: 1.3, 9.5 in: 1.2, 11.5 in: 1.1,
             13.5 in: 1.0}
      size_factor:
        title: Size factor in bending
        symbol: C_F
        unit: ""
        branches:
          - when: (family is stated or given(f_bs)) and d_max > 12[in]
            formula: (12[in] / d_max)^(1/9)
            cite: nds-2018 deep timbers
          - {when: family is stated or given(f_bs), because: &stated It is in the stated value., value: 1}
          - {when: "d_min < 3.5[in]", formula: C_F2}
          - formula: C_F4
      tension_size_factor:
        title: Size factor in tension
        symbol: C_Ft
        unit: ""
        branches:
          - {when: family is stated or given(f_ts), because: *stated, value: 1}
          - formula: C_F2

  deep timbers:
    title: Size factor of timbers
    summary: A timber more than 12 in deep is weaker in bending, by the ninth root of its depth.
    evidence: unconfirmed
    through: recall of the specification

  Table 3.3.3:
    title: Effective length of a beam
    summary: >-
      It depends on how the span is loaded. The rows for an even load and for one central load serve
      a span that is held only at its ends. Every other case takes the table's general rule.
    evidence: secondary
    through: xcfem/xc, Kodestruct.Design and other programs
    rules:
      centrally_loaded:
        title: Besides its own weight, it is loaded only at its middle
        yes_no: yes
        branches:
          - when: >-
              uneven and w_G + w_wl + w_Q + w_R + w_D + w_E == 0
              and max(abs(x_qs - L/2) + abs(x_qe - L/2) over loads) < L/100
            value: yes
          - value: no
      effective_length:
        title: Effective length, with the top in compression
        symbol: l_e
        unit: in
        branches:
          - when: position is spanning and L_ay == L and centrally_loaded
            formula: min(1.80*L, 1.37*L + 3*d)
          - when: position is spanning and L_ay == L and not uneven
            formula: min(2.06*L, 1.63*L + 3*d)
          - formula: max(min(2.06*L_ay, 1.63*L_ay + 3*d), 1.84*L_ay)
      uplift_effective_length:
        title: Effective length, with the bottom in compression
        symbol: l_eu
        unit: in
        formula: max(min(2.06*L_a, 1.63*L_a + 3*d), 1.84*L_a)
      sideways_effective_length:
        title: Effective length in sideways bending
        symbol: l_ey
        unit: in
        formula: max(min(2.06*L_a, 1.63*L_a + 3*b_1), 1.84*L_a)

  Eq. 3.3-5:
    title: Slenderness of a beam
    summary: A beam that is no deeper than it is broad cannot buckle.
    evidence: secondary
    through: *copies
    rules:
      sagging_slenderness_ratio:
        title: Slenderness, with the top in compression
        symbol: R_B
        unit: ""
        branches:
          - {when: d <= b_1, because: &flat It does not bend about its stronger axis., value: 0}
          - formula: sqrt(l_e * d / b_1^2)
      uplift_slenderness_ratio:
        title: Slenderness, with the bottom in compression
        symbol: R_Bu
        unit: ""
        branches:
          - {when: d <= b_1, because: *flat, value: 0}
          - formula: sqrt(l_eu * d / b_1^2)
      sideways_slenderness_ratio:
        title: Slenderness in sideways bending
        symbol: R_By
        unit: ""
        branches:
          - {when: b_1 <= d, because: *flat, value: 0}
          - formula: sqrt(l_ey * b_1 / d^2)

  Eq. 3.3-6:
    title: Beam stability factor
    summary: It follows from the ratio of the buckling stress to the allowable stress.
    evidence: secondary
    through: *copies
    inputs:
      slenderness_ratio: {title: Slenderness, symbol: R, unit: ""}
    rules:
      buckling_stress:
        {title: Buckling stress, symbol: F_bE, unit: psi, formula: 1.2 * E_min * C_Mti / R^2}
      buckling_ratio:
        {title: Buckling stress over allowable stress, symbol: r_bE, unit: "", formula: F_bE / F_b_star}
      beam_stability_factor:
        title: Beam stability factor
        symbol: C_L
        unit: ""
        branches:
          - {when: R == 0, value: 1}
          - formula: (1 + r_bE)/1.9 - sqrt(((1 + r_bE)/1.9)^2 - r_bE/0.95)

  greatest slenderness:
    title: Greatest slenderness of a beam
    summary: It may not exceed 50.
    evidence: secondary
    through: a design program that cites the limit

  combined loads:
    title: Bending both ways, and with tension
    summary: >-
      The ratios of stress to allowable stress add up to 1 at most. Bending about the weaker axis is
      magnified as the beam nears buckling about the stronger.
    evidence: unconfirmed
    through: recall of the specification

  3.5.2:
    title: Creep
    summary: The lasting part of the deflection is 1.5 times as much in dry timber, and twice in green or damp.
    evidence: secondary
    through: *copies
