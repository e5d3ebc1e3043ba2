source: as4100
title: Steel structures
short: AS 4100
authors: Standards Australia
edition: "1998"
later_editions: "2020"
note: >-
  The standard itself was not read. Open copies of NZS 3404:1997 give the same equations for these
  beams and bolts, so it also serves New Zealand. That standard was not read either, and nothing
  that it asks for earthquake is checked.

clauses:
  grade 300:
    title: Yield stress of grade 300 steel
    summary: It falls with thickness, by one table for rolled sections and another for plate.
    evidence: secondary
    through: &copies steelas 0.2.0, Constratum/engineering-standards and skane88/utilityscripts
    rules:
      grade_300_yield:
        title: Yield stress of the thickest part
        symbol: f_300
        unit: MPa
        branches:
          - when: welded and max(t_f, t_w) <= 8[mm] or not welded and max(t_f, t_w) < 11[mm]
            value: 320
          - {when: "welded and max(t_f, t_w) <= 12[mm]", value: 310}
          - {when: "max(t_f, t_w) <= 17[mm] or welded and max(t_f, t_w) <= 20[mm]", value: 300}
          - {when: not welded, value: 280}
          - refuse: No yield stress is known for plate over 20 mm thick. Give yield_strength.

  "5.2":
    title: Section moment capacity
    summary: >-
      A compact section reaches its plastic moment, but no more than 1.5 times its yield moment. A
      slenderer element in compression lowers that. The plastic modulus of a tee, an angle or a
      channel on its side is always above that cap.
    evidence: secondary
    through: *copies
    rules:
      element_slenderness:
        title: Slenderness of that element
        symbol: lambda_e
        unit: ""
        formula: r_bt * sqrt(f_y / 250[MPa])
      plasticity_limit:
        title: Plasticity limit
        symbol: lambda_ep
        unit: ""
        branches:
          - {when: element is web, value: 30}
          - {when: welded, value: 8}
          - value: 9
      yield_limit:
        title: Yield limit
        symbol: lambda_ey
        unit: ""
        table:
          rows: element
          columns: {by: welded, at: [no, yes]}
          values: {flange: [16, 14], tip: [25, 22], web: [45, 35]}
      compact_modulus:
        title: Effective modulus if compact
        symbol: Z_c
        unit: mm^3
        branches:
          - {when: shape is channel and not sideways, formula: "min(S_x, 1.5*Z)"}
          - formula: 1.5 * Z
      effective_modulus:
        title: Effective section modulus
        symbol: Z_e
        unit: mm^3
        branches:
          - {when: lambda_e <= lambda_ep, formula: Z_c}
          - when: lambda_e <= lambda_ey
            formula: Z + (Z_c - Z) * (lambda_ey - lambda_e) / (lambda_ey - lambda_ep)
          - {when: element is tip, formula: Z * (lambda_ey / lambda_e)^2}
          - formula: Z * lambda_ey / lambda_e
      section_moment: {title: Section moment capacity, symbol: M_s, unit: kN*m, formula: f_y * Z_e}

  "5.6.3":
    title: Effective length
    summary: >-
      Load on the top of the beam lengthens it by 1.4, and each end that only sits on its bottom
      flange adds a little more. The ends are free to turn in plan. Uplift takes the same factors.
    evidence: secondary
    through: *copies
    rules:
      load_height_factor:
        title: Factor for the height of the load
        symbol: k_lh
        unit: ""
        table: {rows: load_height, values: {top: 1.4, shear_centre: 1}}
      twist_restraint_factor:
        title: Factor for the restraint of the ends
        symbol: k_t
        unit: ""
        branches:
          - {when: ends is seated, formula: 1 + 2 * (d_1/L_b) * (t_f/(2*t_w))^3}
          - value: 1
      effective_length: {title: Effective length, symbol: L_e, unit: m, formula: k_t * k_lh * L_b}

  "5.6.1":
    title: Member moment capacity
    summary: >-
      Lateral buckling lowers the section's capacity. A tee is weaker with its stem in compression.
      Its monosymmetry constant is the exact one, for which the copies give the approximation
      0.8 d_f (2 I_cy/I_y − 1). The clause for angles was not found.
    evidence: secondary
    through: *copies
    uses: [as4100 5.2, as4100 5.6.3]
    inputs:
      angle_capacity:
        title: Design moment capacity of the angle, from its maker
        symbol: phiM_a
        unit: kN*m
        min: 0 kN*m
        max: 500 kN*m
        strength: yes
        note: For this span and restraint. It serves for uplift too, so give the lesser.
        valid:
          - when: shape is angle and standard is as4100
            message: Only an angle to AS 4100 takes a capacity. Remove it.
    rules:
      moment_modification_factor:
        title: Moment modification factor
        symbol: alpha_m
        unit: ""
        branches:
          - {when: evenly_loaded, value: 1.13}
          - {because: It is safe for any shape of moment., value: 1}
      sideways_euler_load:
        {title: Euler load for sideways buckling, symbol: P_y, unit: kN,
         formula: pi^2 * E * I_y / L_e^2}
      reference_moment:
        title: Reference buckling moment
        symbol: M_o
        unit: kN*m
        branches:
          - {when: sideways, formula: M_oy}
          - {when: shape is channel, formula: sqrt(P_y * (G*J + pi^2*E*I_w/L_e^2))}
          - {when: sense is sagging, formula: sqrt(P_y * (G*J + beta_x^2*P_y/4)) + beta_x*P_y/2}
          - formula: sqrt(P_y * (G*J + beta_x^2*P_y/4)) - beta_x*P_y/2
      slenderness_reduction_factor:
        title: Slenderness reduction factor
        symbol: alpha_s
        unit: ""
        formula: 0.6 * (sqrt((M_s/M_o)^2 + 3) - M_s/M_o)
      member_moment:
        title: Member moment capacity
        symbol: M_b
        unit: kN*m
        branches:
          - {when: L_b == 0, formula: M_s}
          - {when: shape is not angle or sideways, formula: "min(alpha_m * alpha_s, 1) * M_s"}
          - {when: given(phiM_a), formula: "min(phiM_a / phi, M_s)"}
          - refuse: >-
              The rule of AS 4100 for an angle that can buckle is not known here. Give angle_capacity
              from its maker's table, or "restraint_spacing: 0 m" if it is held all along.

  "5.11":
    title: Shear
    summary: >-
      A stocky web yields at 0.6 of the yield stress. Where the stress is uneven, as in a stem or
      across a flange, its peak lowers the capacity. A flange's peak is 1.5 times its mean.
    evidence: secondary
    through: *copies
    rules:
      shear_area:
        title: Area of the web or stem
        symbol: A_w
        unit: mm^2
        branches: [{when: welded, formula: d_1 * t_w}, {formula: d * t_w}]
      peak_shear_ratio:
        title: Peak shear stress in the stem, over its mean
        symbol: r_v
        unit: ""
        formula: A_w * (d - y_c)^2 / (2*I_x)
      web_shear:
        title: Nominal shear capacity
        symbol: V_v
        unit: kN
        branches:
          - {when: shape is channel, formula: 0.6 * f_yw * A_w}
          - formula: 0.6 * f_yw * A_w * min(2 / (0.9 + r_v), 1)
      flange_shear:
        title: Nominal shear capacity, sideways
        symbol: V_vy
        unit: kN
        formula: 0.6 * f_y * n_f * b * t_f * 2 / (0.9 + 1.5)

  shear with bending:
    title: Shear together with bending
    summary: >-
      Above three quarters of the section's moment capacity, the shear capacity falls, to 0.6 of
      itself. The greatest moment and the greatest shear are taken to act at one place.
    evidence: secondary
    through: one unnamed open copy
    rules:
      shear_interaction_factor:
        title: Factor on the shear capacity, for bending
        symbol: k_vm
        unit: ""
        formula: min(max(2.2 - 1.6 * max(M_star/(phi*M_s) over senses where not sideways), 0.6), 1)

  "5.13":
    title: Bearing of the web
    summary: >-
      The web over a bearing must neither yield nor buckle. The rules for open sections were not
      found, so this is a cautious form of them. The web yields on the bare length of the bearing.
      It buckles as a pinned strut, or as a cantilever if its top is free, over that length and half
      of its clear depth. The strut follows the curve of 6.3.3, with a section constant of 0.5.
    evidence: secondary
    through: OneSteel's design capacity tables for hollow sections (2002), and steelas 0.2.0 for the curve
    rules:
      web_strut_slenderness:
        title: Modified slenderness of the web as a strut
        symbol: lambda_n
        unit: ""
        branches:
          - {when: ends is held and shape is channel, formula: "3.5 * d_1/t_w * sqrt(f_yw / 250[MPa])"}
          - formula: 7 * d_1/t_w * sqrt(f_yw / 250[MPa])
      web_curve_slenderness:
        title: Slenderness on the strut curve
        symbol: lambda_c
        unit: ""
        formula: max(lambda_n + 0.5 * 2100*(lambda_n - 13.5) / (lambda_n^2 - 15.3*lambda_n + 2050), 13.5)
      web_curve_factor:
        title: Factor of the strut curve
        symbol: xi_c
        unit: ""
        formula: ((lambda_c/90)^2 + 1 + 0.00326*(lambda_c - 13.5)) / (2 * (lambda_c/90)^2)
      web_reduction_factor:
        title: Slenderness reduction factor of the web
        symbol: alpha_c
        unit: ""
        formula: xi_c * (1 - sqrt(1 - (90 / (xi_c*lambda_c))^2))
      web_bearing:
        title: Nominal bearing capacity
        symbol: R_b
        unit: kN
        formula: f_yw * t_w * min(l_b, alpha_c * (l_b + d_1/2))
