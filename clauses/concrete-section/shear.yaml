source: concrete-section

clauses:
  fitments:
    title: Fitments that count in shear
    summary: >-
      Fitments count only if they have the least area, and are close enough along and across the
      beam. Otherwise the section is taken to have none.
    evidence: secondary
    through: jca-1234/INNOCALC
    uses: [concrete-section section]
    inputs:
      fitment_area:
        {title: Area of the legs of one fitment, symbol: A_sv, unit: mm^2, min: 0 mm^2, default: 0 mm^2}
      fitment_spacing: {title: Spacing of the fitments, symbol: s, unit: mm, min: 25 mm, max: 3 m}
      leg_spacing: {title: Spacing of their legs across the beam, symbol: s_w, unit: mm, min: 0 mm}
      fitment_yield_strength:
        {title: Yield strength of the fitments, symbol: f_yf, unit: MPa, min: 200 MPa, max: 560 MPa}
      aggregate_size:
        {title: Greatest size of aggregate, symbol: d_g, unit: mm, min: 10 mm, max: 40 mm, default: 20 mm}
      section_tension:
        {title: Design tension on the section, symbol: N_star, unit: kN, min: 0 kN, default: 0 kN}
      section_moment: {title: Design moment on the section, symbol: M_star, unit: kN*m, min: 0 kN*m}
      section_shear: {title: Design shear on the section, symbol: V_star, unit: kN, min: 0 kN}
    rules:
      fitment_stress:
        title: Stress that the fitments may take
        symbol: f_sv
        unit: MPa
        branches:
          - {when: standard is aci318, formula: "min(f_yf, 60[ksi])", cite: aci318-19 stirrups}
          - formula: min(f_yf, 500[MPa])
      least_fitment_area:
        title: Least area of a fitment's legs
        symbol: A_sv_min
        unit: mm^2
        branches:
          - {when: standard is as3600, formula: 0.08 * f_rt * b * s / f_sv, cite: as3600-2018 8.2.1.7}
          - {when: standard is nzs3101, formula: f_rt * b * s / (16*f_sv), cite: nzs3101-2006 stirrups}
          - {formula: "max(0.75*f_rt, 50[psi]) * b * s / f_sv", cite: aci318-19 stirrups}
      widest_fitment_spacing:
        title: Greatest spacing of fitments
        symbol: s_max
        unit: mm
        branches:
          - when: standard is as3600
            formula: min(0.75*D, 500[mm])
            cite: as3600-2018 spacing of fitments
          - {when: standard is nzs3101, formula: "min(d/2, 600[mm])", cite: nzs3101-2006 stirrups}
          - {formula: "min(d/2, 24[in])", cite: aci318-19 stirrups}
      widest_leg_spacing:
        title: Greatest spacing of their legs
        symbol: s_w_max
        unit: mm
        branches:
          - {when: standard is aci318, formula: "min(d, 24[in])", cite: aci318-19 stirrups}
          - when: standard is as3600
            formula: min(D, 600[mm])
            cite: as3600-2018 spacing of fitments
          - because: No limit was found for NZS 3101, so that of AS 3600 is taken.
            formula: min(D, 600[mm])
            cite: as3600-2018 spacing of fitments
      fitments_count:
        title: There are fitments that count
        yes_no: yes
        branches:
          - {when: A_sv > 0 and A_sv >= A_sv_min and s <= s_max and s_w <= s_w_max, value: yes}
          - value: no
      fitments_close:
        title: The fitments are close enough for their whole strength to count
        yes_no: yes
        branches:
          - when: standard is as3600 and s <= min(0.5*D, 300[mm])
            value: yes
            cite: as3600-2018 spacing of fitments
          - {when: standard is nzs3101 and s <= s_max/2, value: yes, cite: nzs3101-2006 stirrups}
          - when: standard is aci318 and s <= s_max/2 and s_w <= s_w_max/2
            value: yes
            cite: aci318-19 stirrups
          - value: no

  shear:
    title: Strength in shear
    summary: >-
      The concrete and the fitments share the shear, until the web crushes. Tension along the beam
      lessens the concrete's share. A beam without fitments is held to the shear at which its
      standard asks for them.
    evidence: secondary
    through: first principles
    uses: [concrete-section fitments]
    rules:
      concrete_shear:
        title: Shear that the concrete takes
        symbol: V_c
        unit: kN
        branches:
          - when: standard is as3600
            formula: k_v * b * d_v * min(f_rt, 8[MPa])
            cite: as3600-2018 8.2.4
          - when: standard is nzs3101 and N_star > 0
            formula: k_n * k_d * k_a * v_b * b * d
            cite: [nzs3101-2006 9.3.9.3.4, nzs3101-2006 shear with tension]
          - when: standard is nzs3101
            formula: k_d * k_a * v_b * b * d
            cite: nzs3101-2006 9.3.9.3.4
          - formula: min(max(v_c - N_star/(6*b*D), 0), 5*f_rt) * b * d
            cite: aci318-19 shear
        valid:
          - when: f'_c <= 65[MPa]
            message: These rules for shear cover concrete of up to 65 MPa. Design for no more.
      fitment_shear:
        title: Shear that the fitments take
        symbol: V_s
        unit: kN
        branches:
          - when: standard is as3600 and fitments_close
            formula: A_sv * f_sv * d_v * cot(theta_v) / s
            cite: [as3600-2018 8.2.5.2, as3600-2018 8.2.4]
          - when: standard is as3600
            because: At this spacing only the least area counts.
            formula: A_sv_min * f_sv * d_v * cot(theta_v) / s
            cite: [as3600-2018 8.2.5.2, as3600-2018 8.2.4]
          - when: standard is nzs3101 and fitments_close
            formula: A_sv * f_sv * d / s
            cite: nzs3101-2006 stirrups
          - when: standard is nzs3101
            formula: min(A_sv * f_sv * d / s, 0.33 * f_rt * b * d)
            cite: nzs3101-2006 stirrups
          - {when: fitments_close, formula: A_sv * f_sv * d / s, cite: aci318-19 stirrups}
          - {formula: "min(A_sv * f_sv * d / s, 4 * f_rt * b * d)", cite: aci318-19 stirrups}
      shear_factor:
        title: Capacity factor in shear
        symbol: phi_v
        unit: ""
        branches:
          - {when: standard is as3600 and fitments_count, value: 0.75, cite: as3600-2018 Table 2.2.2}
          - {when: standard is as3600, value: 0.7, cite: as3600-2018 Table 2.2.2}
          - {when: standard is nzs3101, value: 0.75, cite: nzs3101-2006 2.3.2.2}
          - {value: 0.75, cite: aci318-19 shear}
      concrete_shear_capacity:
        {title: Design capacity of the concrete in shear, symbol: phiV_c, unit: kN, formula: phi_v * V_c}
      web_crushing_capacity:
        title: Design shear at which the web crushes
        symbol: phiV_max
        unit: kN
        branches:
          - when: standard is as3600
            formula: 0.7 * 0.55 * 0.9*f'_c * b * d_v * cot(36[deg]) / (1 + cot(36[deg])^2)
            cite: [as3600-2018 web crushing, as3600-2018 8.2.4]
          - when: standard is nzs3101
            formula: phi_v * min(0.2*f'_c, 8[MPa]) * b * d
            cite: nzs3101-2006 stirrups
          - {formula: phi_v * (V_c + 8 * f_rt * b * d), cite: aci318-19 stirrups}
      shear_capacity:
        title: Design capacity in shear
        symbol: phiV_u
        unit: kN
        branches:
          - {when: fitments_count, formula: "min(phiV_c + phi_v*V_s, phiV_max)"}
          - {when: standard is as3600, formula: k_s * phiV_c, cite: as3600-2018 8.2.1.6}
          - {when: standard is nzs3101, formula: 0.5 * phiV_c, cite: nzs3101-2006 9.3.9.4.13}
          - {formula: "min(phiV_c, phi_v * f_rt * b * d)", cite: aci318-19 stirrups}
