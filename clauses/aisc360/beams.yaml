source: aisc360
title: Specification for structural steel buildings
short: AISC 360
authors: American Institute of Steel Construction
edition: "2022"
note: >-
  Beams are designed by load and resistance factors. Z is an elastic modulus here and S a plastic
  one, which is the reverse of the specification's use.

clauses:
  F1:
    title: General provisions for flexure
    summary: >-
      The ends are held against twist. An even load on a span that is held only at its ends has a
      modification factor of 1.14.
    evidence: secondary
    through: &scan a machine-read scan of the specification, and pyaisc360 0.1.1 for its 2016 edition
    rules:
      modulus_ratio:
        {title: Root of the modulus over the yield stress, symbol: k_y, unit: "",
         formula: sqrt(E / f_y)}
      buckling_modification_factor:
        title: Lateral-torsional buckling modification factor
        symbol: C_b
        unit: ""
        branches:
          - {when: evenly_loaded, value: 1.14}
          - {because: It is safe for any shape of moment., value: 1}
      top_load_ratio:
        title: Effect of a load on top, over the buckling moment
        symbol: u_h
        unit: ""
        cite: mechanics
        formula: 0.55 * d/n_f * sqrt(pi^2*E*I_y / (G*J*L_b^2 + pi^2*E*I_w))
        note: By the energy method, for a central load. An even load has 0.46 in place of 0.55.
      top_load_factor:
        title: Factor for the height of the load
        symbol: C_h
        unit: ""
        cite: mechanics
        branches:
          - when: load_height is top
            because: The specification has no term for it, but a load on top hastens buckling.
            formula: sqrt(1 + u_h^2) - u_h
          - value: 1

  F2:
    title: Channels bent about their major axis
    summary: A channel with compact flanges yields, or buckles laterally if its unbraced length is long.
    evidence: secondary
    through: *scan
    uses: [aisc360 F1]
    rules:
      plastic_moment:
        title: Plastic moment
        symbol: M_p
        unit: kN*m
        formula: f_y * S_x
        valid:
          - when: b / t_f <= 0.38 * k_y
            message: This channel's flanges are not compact. Thicken them, or narrow them.
      effective_radius:
        {title: Effective radius of gyration, symbol: r_ts, unit: mm,
         formula: sqrt(sqrt(I_y * I_w) / Z_x)}
      torsion_ratio:
        {title: Torsional stiffness ratio, symbol: j_t, unit: "",
         formula: J * sqrt(I_y / I_w) / (2*Z_x)}
      plastic_length:
        {title: Greatest unbraced length for yielding, symbol: L_p, unit: m,
         formula: 1.76 * sqrt(I_y/A) * k_y}
      inelastic_length:
        title: Greatest unbraced length for inelastic buckling
        symbol: L_r
        unit: m
        formula: 1.95 * r_ts * E/(0.7*f_y) * sqrt(j_t + sqrt(j_t^2 + 6.76*(0.7*f_y/E)^2))
      channel_moment:
        title: Nominal moment of the channel
        symbol: M_nc
        unit: kN*m
        branches:
          - {when: L_b <= L_p, formula: M_p}
          - when: L_b <= L_r
            formula: min(C_b * C_h * (M_p - (M_p - 0.7*f_y*Z_x) * (L_b - L_p)/(L_r - L_p)), M_p)
          - formula: min(C_b * C_h * Z_x * pi^2*E/(L_b/r_ts)^2 * sqrt(1 + 0.078*j_t*(L_b/r_ts)^2), M_p)

  F6:
    title: Flanges bent sideways
    summary: >-
      The flanges yield or buckle locally. The plastic moment is taken as 1.5 times the yield moment,
      where the specification allows up to 1.6. A tee's flange is treated as a channel's.
    evidence: secondary
    through: pyaisc360 0.1.1, for the 2016 edition
    uses: [aisc360 F1]
    rules:
      flange_slenderness:
        title: Slenderness of the flange
        symbol: lambda_f
        unit: ""
        branches: [{when: shape is tee, formula: b / (2*t_f)}, {formula: b / t_f}]
      sideways_flange_moment:
        title: Nominal moment of the flanges, sideways
        symbol: M_nf
        unit: kN*m
        formula: f_y * Z_y * min(1.5, 1.5 - 0.8 * (lambda_f/k_y - 0.38) / (1 - 0.38))
        note: No flange that is allowed here is slender.

  F9:
    title: Tees
    summary: >-
      A tee yields, buckles laterally, or buckles locally in whichever part is in compression. With
      the stem in tension the specification allows more than the yield moment, which is not used.
    evidence: secondary
    through: *scan
    uses: [aisc360 F1]
    rules:
      stem_term:
        title: Term for the stem, negative in compression
        symbol: B_t
        unit: ""
        branches:
          - {when: sense is sagging, formula: -2.3 * d/L_b * sqrt(I_y/J)}
          - formula: 2.3 * d/L_b * sqrt(I_y/J)
      tee_local_moment:
        title: Moment at which the tee yields or buckles locally
        symbol: M_lt
        unit: kN*m
        branches:
          - {when: sense is uplift, formula: "f_y * min(Z_x, 0.7*I_x/y_c)"}
          - {when: d/t_w <= 0.84*k_y, formula: f_y * Z_x}
          - formula: (1.43 - 0.515 * d/(t_w*k_y)) * f_y * Z_x
        note: No stem that is allowed here is slender.
      tee_moment:
        title: Nominal moment of the tee
        symbol: M_nt
        unit: kN*m
        branches:
          - {when: L_b == 0, formula: M_lt}
          - formula: min(M_lt, C_h * 1.95*E/L_b * sqrt(I_y*J) * (B_t + sqrt(1 + B_t^2)))

  F10:
    title: Single angles
    summary: >-
      An angle yields, buckles laterally, or buckles at a toe. An equal angle under upright load is
      taken about the axis along its leg. Any other that is free to move is taken about its principal
      axes, with the worse sign of its monosymmetry, and its greatest stress is held to the least
      that either axis allows. The longer leg is taken to have its toe in compression.
    evidence: secondary
    through: *scan
    uses: [aisc360 F1]
    rules:
      by_leg_axis:
        title: It is an equal angle, free to buckle under upright load
        yes_no: yes
        branches: [{when: d == b and L_b > 0 and not sideways, value: yes}, {value: no}]
      angle_yield_moment:
        title: Yield moment of the angle
        symbol: M_ya
        unit: kN*m
        branches:
          - {when: by_leg_axis, formula: 0.8 * f_y * Z_x}
          - {when: L_b == 0 or sideways, formula: f_y * Z}
          - formula: f_y * Z_u
      leg_factor:
        title: Moment at which a leg yields or buckles, over the yield moment
        symbol: k_leg
        unit: ""
        branches:
          - {when: "max(d, b)/t_w <= 0.91*k_y", formula: "min(2.43 - 1.72 * max(d, b)/(t_w*k_y), 1.5)"}
          - formula: 0.71 * (k_y * t_w / max(d, b))^2
      long_leg_term:
        {title: Term for the unequal legs, symbol: u_w, unit: "",
         formula: 4.4 * beta_w * sqrt(I_2/A) / (L_b*t_w)}
      angle_buckling_ratio:
        title: Yield moment over the elastic buckling moment
        symbol: r_cr
        unit: ""
        branches:
          - when: by_leg_axis and sense is sagging
            formula: M_ya * L_b^2 / (0.58*E*b^4*t_w*C_b*C_h * (sqrt(1 + 0.88*(L_b*t_w/b^2)^2) - 1))
          - when: by_leg_axis
            formula: M_ya * L_b^2 / (0.58*E*b^4*t_w*C_b*C_h * (sqrt(1 + 0.88*(L_b*t_w/b^2)^2) + 1))
          - formula: f_y*Z_1 * 8*L_b / (9*E*sqrt(A*I_2)*t_w*C_b*C_h * (sqrt(1 + u_w^2) - u_w))
      angle_moment:
        title: Nominal moment of the angle
        symbol: M_na
        unit: kN*m
        branches:
          - {when: L_b == 0, formula: k_leg * M_ya}
          - {when: r_cr <= 1, formula: "min(1.92 - 1.17*sqrt(r_cr), k_leg) * M_ya"}
          - formula: min((0.92 - 0.17/r_cr) / r_cr, k_leg) * M_ya

  G:
    title: Shear
    summary: >-
      A stocky web, stem or flange yields at 0.6 of the yield stress. A slenderer stem or flange
      buckles first. A channel's web is always stocky here.
    evidence: secondary
    through: *scan
    uses: [aisc360 F6]
    rules:
      nominal_shear:
        title: Nominal shear strength
        symbol: V_n
        unit: kN
        branches:
          - {when: shape is channel, formula: 0.6 * f_yw * d * t_w}
          - formula: 0.6 * f_yw * d * t_w * min(1.1*sqrt(1.2) * k_y * t_w/d, 1)
      nominal_sideways_shear:
        title: Nominal shear strength, sideways
        symbol: V_ny
        unit: kN
        formula: 0.6 * f_y * n_f * b * t_f * min(1.1*sqrt(1.2) * k_y / lambda_f, 1)

  J10:
    title: Bearing of the web at an end
    summary: >-
      The web over a bearing yields, with a resistance factor of 1, or cripples, with one of 0.75.
      The rules are for a web between two flanges, and are also put to a stem that stands on one.
    evidence: secondary
    through: pyaisc360 0.1.1, for the 2016 edition
    rules:
      web_yielding:
        {title: Nominal strength in web yielding, symbol: R_ny, unit: kN,
         formula: f_yw * t_w * (2.5*(t_f + r_1) + l_b)}
      web_crippling:
        title: Nominal strength in web crippling
        symbol: R_nc
        unit: kN
        formula: 0.4*t_w^2 * (1 + max(3*l_b/d, 4*l_b/d - 0.2) * (t_w/t_f)^1.5) * sqrt(E*f_yw*t_f/t_w)
