source: beam-statics

clauses:
  forces:
    title: Forces in a beam under each combination
    summary: >-
      The beam is simply supported in both planes. With listed loads, the moment is found at each
      twentieth of the span, or under a point load near there. A beam that lies on a wall bends in its
      upright plane only under uplift, between its anchors, and as much over them as between them.
    evidence: secondary
    through: first principles
    uses: [beam-statics loads]
    lists:
      stations:
        title: Station
        series: {from: 0, to: 1, step: 0.05}
        fields:
          share_of_span: {title: Share of the span, symbol: xi, unit: ""}
    rules:
      far_share:
        title: Share of the load that reaches the far bearing
        symbol: r_q2
        unit: ""
        formula: (x_q1 + x_q2) / (2*L)
      station_distance:
        title: Distance along the span
        symbol: x_st
        unit: m
        formula: mean(x_qs over loads where at_a_point and abs(x_qs - xi*L) <= L/40 else xi*L)
      station_moment_arm:
        title: Moment at the station, per unit of the load
        symbol: a_q
        unit: m
        formula: >-
          (1 - r_q2) * x_st - (max(x_st - x_q1, 0)^2 - max(x_st - x_q2, 0)^2) / (2*(x_q2 - x_q1))
      hogging_moment:
        title: Moment under uplift
        symbol: M_hog
        unit: kN*m
        branches:
          - {when: position is on_wall, formula: "max(-w_min, 0) * s_an^2 / 8"}
          - when: uneven
            formula: max(max(-w_min*x_st*(L - x_st)/2 - sum(P_min*a_q over loads), 0) over stations)
          - formula: max(-w_min, 0) * L^2 / 8
      sagging_moment:
        title: Moment under the greatest load
        symbol: M_sag
        unit: kN*m
        branches:
          - {when: position is on_wall, formula: M_hog}
          - when: uneven
            formula: max(w_max*x_st*(L - x_st)/2 + sum(P_max*a_q over loads) over stations)
          - formula: w_max * L^2 / 8
      downward_reaction:
        title: Greatest reaction
        symbol: R_dn
        unit: kN
        branches:
          - {when: position is on_wall, because: It bears all along., value: 0 kN}
          - when: uneven
            formula: w_max*L/2 + max(sum(P_max*(1 - r_q2) over loads), sum(P_max*r_q2 over loads))
          - formula: w_max * L / 2
      upward_reaction:
        title: Reaction under uplift
        symbol: R_up
        unit: kN
        branches:
          - {when: position is on_wall, formula: "max(-w_min, 0) * s_an / 2"}
          - when: uneven
            formula: >-
              max(-w_min*L/2 - min(sum(P_min*(1 - r_q2) over loads), sum(P_min*r_q2 over loads)), 0)
          - formula: max(-w_min, 0) * L / 2
      shear_force:
        title: Greatest shear, up or down
        symbol: V_x
        unit: kN
        branches:
          - when: uneven
            because: Where some loads lift and others press, the shear may be greatest within the span.
            formula: >-
              max(R_dn, R_up, max(abs(w_min*(L/2 - x_st) + sum(P_min*(1 - r_q2
              - min(max((x_st - x_q1)/(x_q2 - x_q1), 0), 1)) over loads)) over stations))
          - formula: max(R_dn, R_up)
      sideways_load:
        title: Sideways load
        symbol: w_y
        unit: kN/m
        formula: k_W*w_yW + k_E*w_yE
      sideways_moment: {title: Sideways moment, symbol: M_y, unit: kN*m, formula: w_y * L^2 / 8}
      sideways_shear: {title: Sideways shear, symbol: V_y, unit: kN, formula: w_y * L / 2}
      tension: {title: Tension along it, symbol: N_t, unit: kN, formula: k_W*N_W + k_E*N_E}

  deflection:
    title: Loads for the deflection of a beam
    summary: >-
      Each kind of load is turned into the even load that deflects the middle of the span as much.
      No point of a simple span sags 3 % more than its middle, so listed loads take that much more.
      Under AS/NZS 1170.0 the short-term factor is 0.7 for roofs and for the lightly used floors, and
      1 for others. Under ASCE 7 the whole live load acts. Wind is left out.
    evidence: secondary
    through: first principles, with the factors of AS/NZS 1170.0 from Constratum/engineering-standards
    uses: [beam-statics loads]
    inputs:
      span_over_deflection:
        title: Least ratio of span to deflection
        symbol: n_def
        unit: ""
        min: 100
        max: 5000
        note: >-
          For the whole deflection, with creep. No source gives a limit for a lintel under earth. The
          IRC asks for 600 under masonry veneer, and AS 3600 and AS 4100 for 250 in general.
    rules:
      deflection_limit:
        {title: Greatest deflection allowed, symbol: delta_lim, unit: mm, formula: L / n_def}
      near_half_area:
        title: Area of the influence line under the load, in the span's near half
        symbol: I_q1
        unit: m^4
        formula: >-
          (1.5*L^2*(min(x_q2, L/2)^2 - min(x_q1, L/2)^2) - (min(x_q2, L/2)^4 - min(x_q1, L/2)^4)) / 48
      far_half_area:
        title: Area of the influence line under the load, in the span's far half
        symbol: I_q2
        unit: m^4
        formula: >-
          (1.5*L^2*(min(L - x_q1, L/2)^2 - min(L - x_q2, L/2)^2)
          - (min(L - x_q1, L/2)^4 - min(L - x_q2, L/2)^4)) / 48
      even_load_factor:
        title: Even load that deflects as much, per unit of the load
        symbol: i_q
        unit: 1/m
        formula: 1.03 * (I_q1 + I_q2) / (x_q2 - x_q1) * 384 / (5 * L^4)
      service_dead_load:
        title: Permanent load, for deflection
        symbol: w_Ge
        unit: kN/m
        formula: w_Gs + w_wl + sum(P_G*i_q over loads)
      service_imposed_load:
        title: Imposed load of floors, for deflection
        symbol: w_Qe
        unit: kN/m
        formula: w_Q + sum(P_Q*i_q over loads)
      service_roof_load:
        title: Imposed load of the roof, for deflection
        symbol: w_Re
        unit: kN/m
        formula: w_R + sum(P_R*i_q over loads)
      long_term_load:
        title: Load that stays, and creeps
        symbol: w_lt
        unit: kN/m
        branches:
          - {when: w_Qe == 0, formula: w_Ge}
          - formula: w_Ge + psi_l*w_Qe
      service_load:
        title: Whole load in service
        symbol: w_sv
        unit: kN/m
        branches:
          - {when: design_method is not limit_states, formula: w_Ge + w_Qe + w_Re}
          - {when: w_Qe == 0 or psi_l <= 0.4, formula: w_Ge + 0.7*(w_Qe + w_Re)}
          - formula: w_Ge + w_Qe + 0.7*w_Re
