source: reinforced-earth
title: Rods and bars in rammed earth
short: Reinforced earth
authors: The wallcalc project
edition: "1"
note: >-
  It is no standard. NZS 4297 and HB 195 could not be read, so this is the cracked section of
  reinforced concrete, with factors that are set on the safe side by judgement.

clauses:
  factors:
    title: Strains and limits
    summary: >-
      The earth takes no tension. Its compression is a block at the pier's axial capacity, which
      already holds the capacity factor and the reduction for slenderness.
    evidence: unconfirmed
    uses: [wall-statics rod parts]
    rules:
      crushing_strain:
        {title: Strain at which the earth crushes, symbol: varepsilon_u, unit: "", value: 0.003}
      block_depth_factor:
        {title: Depth of the block over that of the neutral axis, symbol: beta_e, unit: "", value: 0.8}
      rocking_limit:
        {title: Greatest rotation of a pier on its toe, symbol: theta_u, unit: "", value: 0.005}
      steel_modulus: {title: Elastic modulus of steel, symbol: E_st, unit: MPa, value: 200000 MPa}
      rod_force_at_crushing_strain:
        title: Force in an elastic rod at that strain
        symbol: K_rd
        unit: kN
        formula: A_rd * E_st * varepsilon_u

  heel rods:
    title: The rods that pull against overturning
    summary: >-
      The rod at the heel pulls hardest. Another pulls in proportion to its distance beyond the pier's
      middle, and the neutral axis is kept on the toe's side of that. So no inner rod counts for more
      than its strain allows, and no anchorage need be ductile. The worse direction counts.
    evidence: unconfirmed
    uses: [wall-statics rod places]
    rules:
      pier_middle: {title: Distance to the pier's middle, symbol: x_pm, unit: m, formula: (x_p + x_pe)/2}
      start_rod_arms:
        title: Sum of the distances from the middle to the rods before it
        symbol: S_r1
        unit: m
        formula: sum(x_pm - x_rd over rod_places where x_p < x_rd < x_pm)
      end_rod_arms:
        title: Sum of the distances from the middle to the rods beyond it
        symbol: S_r2
        unit: m
        formula: sum(x_rd - x_pm over rod_places where x_pm < x_rd < x_pe)
      pulling_rods:
        title: Pull of all the rods over that of the heel's
        symbol: n_rt
        unit: ""
        branches:
          - {when: &alone "d_rh <= L_p/2 + 1[mm]", because: No rod lies beyond the middle., value: 1}
          - formula: min(S_r1 / (L_p/2 - e_r1), S_r2 / (L_p/2 - e_r2))
      pull_depth:
        title: Distance from the toe to the rods' pull
        symbol: d_rt
        unit: m
        branches:
          - {when: *alone, formula: d_rh}
          - formula: >-
              L_p/2 + min(sum((x_pm - x_rd)^2 over rod_places where x_p < x_rd < x_pm) / S_r1,
              sum((x_rd - x_pm)^2 over rod_places where x_pm < x_rd < x_pe) / S_r2)

  in plane:
    title: A pier with rods, bent in its plane
    summary: >-
      The pier rocks on a toe that is loaded to its axial capacity. The heel's rod pulls with what
      uplift leaves of its capacity, but no harder than it is stretched when the toe crushes, or when
      the pier has turned through 1 in 200. A rod with no bond stretches over its whole height.
    evidence: unconfirmed
    uses: [reinforced-earth factors, reinforced-earth heel rods]
    inputs:
      rocking_load: {title: Load on the joint, symbol: N_rk, unit: kN}
      rocking_moment: {title: Moment on the joint, symbol: M_rk, unit: kN*m}
    rules:
      rocking_balance:
        title: Term of the balance of forces
        symbol: B_rk
        unit: kN
        formula: n_rt * (K_rd + U_rp) - N_rk
      rocking_axis_depth:
        title: Depth of the neutral axis, if the rods stay elastic
        symbol: c_rk
        unit: m
        formula: (sqrt(B_rk^2 + 4*beta_e*N_c * n_rt*K_rd*d_rh) - B_rk) / (2*beta_e*N_c)
      rocking_stretch:
        title: Stretch of the heel's rod at the greatest rotation
        symbol: Delta_rk
        unit: mm
        formula: theta_u * max(d_rh - c_rk, 0)
      stretched_rod_force:
        title: Force that the heel's rod can be stretched to
        symbol: T_st
        unit: kN
        formula: >-
          min(K_rd * (d_rh - c_rk)/c_rk, max(A_rd*E_st*Delta_rk/H_p, sqrt(A_rd*E_st*Delta_rk*u_rb)))
      rocking_pull:
        title: Pull of the rods against overturning
        symbol: T_rk
        unit: kN
        formula: max(min(n_rt * (min(T_rd, T_st) - U_rp), beta_e*N_c*L_p/2 - N_rk), 0)
      rocking_toe_force:
        title: Force on the toe
        symbol: C_rk
        unit: kN
        formula: max(N_rk + T_rk - n_rp*max(U_rp - T_rd, 0), 0)
        note: The last term is any uplift that is too much for the rods.
      rocking_capacity:
        title: Moment that the pier and its rods resist
        symbol: M_rkc
        unit: kN*m
        formula: max(C_rk * (L_p - C_rk/N_c)/2 + T_rk * (d_rt - L_p/2), 0)
      moment_about_rods:
        title: Moment about the rods' pull
        symbol: M_rr
        unit: kN*m
        formula: M_rk + N_rk*(d_rt - L_p/2)
      needed_heel_force:
        title: Force that overturning needs in the heel's rod
        symbol: T_rkn
        unit: kN
        note: Where the toe is too weak for any pull to balance the moment, the lever is half the depth.
        formula: >-
          max(2*M_rr / (d_rt + sqrt(max(d_rt^2 - 2*M_rr/N_c, 0))) - N_rk, 0) / n_rt

  face bending:
    title: A pier with bonded bars, bent by load on its face
    summary: >-
      The bars stand on the centre line, and may be a twentieth of the thickness out of place. Each
      reinforces two thicknesses of wall to either side. A bar pulls with what uplift leaves of its
      capacity, but no harder than its strain or its bond allows. The greatest axial load acts on the
      deflection at which the earth crushes.
    evidence: unconfirmed
    uses: [reinforced-earth factors]
    inputs:
      face_axial_load: {title: Least load where the moment is greatest, symbol: N_fb, unit: kN}
    rules:
      bar_width:
        title: Greatest width of the pier that one bar must reinforce
        symbol: b_bar
        unit: m
        formula: >-
          max(2*e_r1, 2*e_r2, max(x_rd - x_ra over rod_places where x_p < x_ra and x_rd < x_pe else 0))
      bars_close_enough:
        title: The bars reinforce the whole pier
        yes_no: yes
        branches:
          - when: b_bar > 4*t or L_p < t
            because: Its bars are too far apart, or it is shorter than it is thick.
            value: no
            cautions:
              - >-
                Bars do not count against face load in a pier that is shorter than it is thick, or
                where they are over four thicknesses apart, or over two from its end.
          - value: yes
      bar_depth: {title: Depth to the bars, symbol: d_fb, unit: mm, formula: t/2 - t/20}
      block_force:
        title: Force of the block, per unit of its depth
        symbol: q_fb
        unit: kN/m
        formula: N_c * L_p / t
      face_balance:
        title: Term of the balance of forces across the wall
        symbol: B_fb
        unit: kN
        formula: n_rp * (K_rd + U_rp) - N_fb
      face_axis_depth:
        title: Depth of the neutral axis across the wall, if the bars stay elastic
        symbol: c_fb
        unit: mm
        formula: (sqrt(B_fb^2 + 4*beta_e*q_fb * n_rp*K_rd*d_fb) - B_fb) / (2*beta_e*q_fb)
      strained_bar_force:
        title: Force in an elastic bar when the face crushes
        symbol: T_el
        unit: kN
        formula: K_rd * (d_fb - c_fb) / c_fb
      bonded_bar_force:
        title: Force that the bond can build up in a bar
        symbol: T_bd
        unit: kN
        note: The bond is greatest where the shear is, at a support.
        branches:
          - {when: head is free, formula: u_rb * H_low/2}
          - formula: u_rb * H_low/4
      face_pull:
        title: Pull of the bars against the face load
        symbol: T_fb
        unit: kN
        formula: n_rp * max(min(min(T_rd, T_el) - U_rp, T_bd), 0)
      face_block_depth:
        title: Depth of the block
        symbol: a_fb
        unit: mm
        branches:
          - when: min(T_ra, T_bd, T_el) >= T_ry
            because: The bars yield before they slip, and before the earth crushes.
            formula: max(N_fb + T_fb, 0) / q_fb
          - because: The bars may not yield, so the neutral axis does not rise.
            formula: beta_e * c_fb
      cracked_deflection:
        title: Deflection at which the earth crushes
        symbol: delta_fb
        unit: mm
        formula: varepsilon_u/c_fb * (a_v*H_p)^2 / 10
      cracked_section_capacity:
        title: Moment that the cracked section resists
        symbol: M_cs
        unit: kN*m
        formula: max(N_fb + T_fb, 0) * max(t - a_fb, 0)/2 - (T_fb + n_rp*U_rp) * (t/2 - d_fb)
      bending_capacity_with_bars:
        title: Moment that is left for the face load
        symbol: M_fb
        unit: kN*m
        formula: max(M_cs - N_max*delta_fb, 0)
