source: concrete-section

clauses:
  bending:
    title: Strength in bending
    summary: >-
      Plane sections stay plane, and the concrete crushes at a strain of 0.003 under a rectangular
      block of stress. Bars that have not yielded by then take the stress that their strain gives.
    evidence: secondary
    through: first principles, compared with concreteproperties 0.7.0 and mento 0.5.2
    uses: [concrete-section section]
    rules:
      crushing_strain:
        {title: Strain at which the concrete crushes, symbol: varepsilon_cu, unit: "", value: 0.003}
      yield_strain:
        title: Strain at which the bars yield
        symbol: varepsilon_y
        unit: ""
        formula: f_y / E_s
        valid:
          - when: standard is aci318 or f_y <= 500[MPa]
            message: These rules cover bars of up to 500 MPa. Give a yield_strength of no more.
      block_stress_ratio:
        title: Stress in the block, over the concrete's strength
        symbol: alpha
        unit: ""
        branches:
          - when: standard is as3600
            formula: max(0.85 - 0.0015*f'_c, 0.67)
            empirical: {f'_c: MPa}
            cite: as3600-2018 8.1.3
          - when: standard is nzs3101
            formula: min(max(0.85 - 0.004*(f'_c - 55), 0.75), 0.85)
            empirical: {f'_c: MPa}
            cite: nzs3101-2006 7.4.2.7
          - {value: 0.85, cite: aci318-19 bending}
      block_depth_ratio:
        title: Depth of the block, over that of the neutral axis
        symbol: gamma
        unit: ""
        branches:
          - when: standard is as3600
            formula: max(0.97 - 0.0025*f'_c, 0.67)
            empirical: {f'_c: MPa}
            cite: as3600-2018 8.1.3
          - when: standard is nzs3101
            formula: min(max(0.85 - 0.008*(f'_c - 30), 0.65), 0.85)
            empirical: {f'_c: MPa}
            cite: nzs3101-2006 7.4.2.7
          - formula: min(max(0.85 - 0.05*(f'_c - 4000)/1000, 0.65), 0.85)
            empirical: {f'_c: psi}
            cite: aci318-19 bending
      balanced_axis_ratio:
        title: Neutral axis parameter at which the bars just yield
        symbol: k_ub
        unit: ""
        formula: varepsilon_cu / (varepsilon_cu + varepsilon_y)
      elastic_steel_index:
        title: Stiffness of the bars, over the strength of the block
        symbol: m_s
        unit: ""
        formula: p_w * E_s * varepsilon_cu / (alpha * gamma * f'_c)
      neutral_axis_ratio:
        title: Neutral axis parameter
        symbol: k_u
        unit: ""
        branches:
          - when: p_w * f_y <= alpha * gamma * f'_c * k_ub
            because: The bars yield.
            formula: p_w * f_y / (alpha * gamma * f'_c)
          - because: The concrete crushes before the bars yield.
            formula: (sqrt(m_s^2 + 4*m_s) - m_s) / 2
      neutral_axis: {title: Depth of the neutral axis, symbol: d_n, unit: mm, formula: k_u * d}
      nominal_moment:
        title: Strength in bending
        symbol: M_u
        unit: kN*m
        formula: alpha * f'_c * b * gamma * d_n * (d - gamma*d_n/2)
      bending_factor:
        title: Capacity factor in bending
        symbol: phi_b
        unit: ""
        branches:
          - when: standard is as3600
            formula: min(max(1.24 - 13*k_u/12, 0.65), 0.85)
            cite: as3600-2018 Table 2.2.2
          - {when: standard is nzs3101, value: 0.85, cite: nzs3101-2006 2.3.2.2}
          - formula: >-
              min(max(0.65 + 0.25*(varepsilon_cu*(1 - k_u)/k_u - varepsilon_y)/0.003, 0.65), 0.9)
            cite: aci318-19 bending
      moment_capacity:
        {title: Design capacity in bending, symbol: phiM_u, unit: kN*m, formula: phi_b * M_u}
      ductile_axis_ratio:
        title: Greatest neutral axis parameter of a ductile section
        symbol: k_u_max
        unit: ""
        branches:
          - {when: standard is as3600, value: 0.36, cite: as3600-2018 8.1.5}
          - {when: standard is nzs3101, formula: 0.75 * k_ub, cite: nzs3101-2006 limits on steel}
          - formula: varepsilon_cu / (varepsilon_cu + varepsilon_y + 0.003)
            cite: aci318-19 bending

  least steel:
    title: Least steel in tension
    summary: The bars must be stronger than the concrete that cracks around them.
    evidence: secondary
    through: first principles
    uses: [concrete-section section]
    rules:
      least_steel_area:
        title: Least area of the bars in tension
        symbol: A_min
        unit: mm^2
        branches:
          - when: standard is as3600
            formula: 0.20 * (D/d)^2 * 0.6*f_rt / f_y * b * d
            cite: as3600-2018 8.1.6.1
          - when: standard is nzs3101
            formula: max(f_rt/4, 1.4[MPa]) / f_y * b * d
            cite: nzs3101-2006 limits on steel
          - formula: max(3*f_rt, 200[psi]) / f_y * b * d
            cite: aci318-19 least steel
