source: beam-statics

clauses:
  listed loads:
    title: Where listed loads bend a beam most
    summary: >-
      The load is even from the near bearing, and from each edge of a listed load, to the next edge.
      So the shear is greatest at an edge, and the moment is greatest where the shear that starts
      from some edge has fallen to zero. The moment is found at each such place.
    evidence: secondary
    through: first principles
    uses: [beam-statics loads]
    lists:
      edge_loads: {title: Edge of load, between: loads}
      edges:
        title: Edge
        fields:
          at_near_edge: {title: It is the near edge, key: near, symbol: c_q1, unit: "", default: 0}
          at_far_edge: {title: It is the far edge, key: far, symbol: c_q2, unit: "", default: 0}
        items: {Near edge: {near: 1}, Far edge: {far: 1}}
    rules:
      far_share:
        title: Share of the load that reaches the far bearing
        symbol: r_q2
        unit: ""
        formula: (x_q1 + x_q2) / (2*L)
      load_length: {title: Length of the load, symbol: l_q, unit: m, formula: x_q2 - x_q1}
      edge_distance:
        title: Distance to the edge
        symbol: x_ed
        unit: m
        formula: c_q1*before(x_q1 over loads else 0) + c_q2*before(x_q2 over loads else 0)
        note: The first has no load before it, and stands for the near bearing.

  peak moment:
    title: Peak of the moment beyond an edge
    summary: It is worked once for the loads at their greatest, and once at their least.
    evidence: secondary
    through: first principles
    uses: [beam-statics listed loads]
    inputs:
      even_load: {title: Even load, symbol: w, unit: kN/m}
      listed_force: {title: Listed load, symbol: P, unit: kN, field_of: loads}
    rules:
      edge_shear:
        title: Shear at the edge
        symbol: V_ed
        unit: kN
        formula: w*(L/2 - x_ed) + sum(P*(1 - r_q2 - min(max((x_ed - x_q1)/l_q, 0), 1)) over loads)
      edge_line_load:
        title: Load just beyond the edge
        symbol: w_ed
        unit: kN/m
        formula: w + sum(P/l_q over loads where x_q1 <= x_ed < x_q2)
      peak_distance:
        title: Distance to where that shear falls to zero
        symbol: x_pk
        unit: m
        formula: min(max(x_ed + V_ed * sign(w_ed) / max(abs(w_ed), 1e-9[kN/m]), 0), L)
        note: Where no load lies beyond the edge, the edge itself is taken.
      peak_moment:
        title: Moment there
        symbol: M_pk
        unit: kN*m
        formula: >-
          w*x_pk*(L - x_pk)/2
          + sum(P*((1 - r_q2)*x_pk - (max(x_pk - x_q1, 0)^2 - max(x_pk - x_q2, 0)^2)/(2*l_q)) over loads)

  forces:
    title: Forces in a beam under each combination
    summary: >-
      The beam is simply supported in both planes. A beam that lies on a wall bends in its upright
      plane only under uplift, between its anchors, and as much over them as between them.
    evidence: secondary
    through: first principles
    uses:
      - beam-statics spans
      - clause: beam-statics peak moment
        bind: {even_load: greatest_even_load, listed_force: greatest_force}
      - clause: beam-statics peak moment
        bind: {even_load: least_even_load, listed_force: least_force}
        prefix: least
        subscript: u
        label: least load
    rules:
      hogging_moment:
        title: Moment under uplift
        symbol: M_hog
        unit: kN*m
        branches:
          - {when: position is on_wall, formula: "max(-w_min, 0) * s_an^2 / 8"}
          - {when: in_spans, formula: "round(max(M_spu over spans), 1e-9[kN*m])"}
          - when: uneven
            formula: round(max(max(-M_pk_u, 0) over edges and edge_loads), 1e-9[kN*m])
          - formula: max(-w_min, 0) * L^2 / 8
      sagging_moment:
        title: Moment under the greatest load
        symbol: M_sag
        unit: kN*m
        branches:
          - {when: position is on_wall, formula: M_hog}
          - {when: in_spans, formula: max(M_spd over spans)}
          - {when: uneven, formula: max(M_pk over edges and edge_loads)}
          - formula: w_max * L^2 / 8
      downward_reaction:
        title: Greatest reaction
        symbol: R_dn
        unit: kN
        branches:
          - {when: position is on_wall, because: It bears all along., value: 0 kN}
          - {when: in_spans, formula: n_sp * max(V_spd + F_ohd over spans and span_ends)}
          - when: uneven
            formula: w_max*L/2 + max(sum(P_max*(1 - r_q2) over loads), sum(P_max*r_q2 over loads))
          - formula: w_max * L / 2
      upward_reaction:
        title: Reaction under uplift
        symbol: R_up
        unit: kN
        branches:
          - {when: position is on_wall, formula: "max(-w_min, 0) * s_an / 2"}
          - {when: in_spans, formula: n_sp * max(V_spu + F_ohu over spans and span_ends)}
          - when: uneven
            formula: >-
              max(-w_min*L/2 - min(sum(P_min*(1 - r_q2) over loads), sum(P_min*r_q2 over loads)), 0)
          - formula: max(-w_min, 0) * L / 2
      shear_force:
        title: Greatest shear, up or down
        symbol: V_x
        unit: kN
        branches:
          - {when: in_spans, formula: max(V_sp over spans)}
          - when: uneven
            because: Where some loads lift and others press, the shear may be greatest within the span.
            formula: max(R_dn, R_up, max(abs(V_ed_u) over edges and edge_loads))
          - formula: max(R_dn, R_up)
      sideways_load:
        title: Sideways load
        symbol: w_y
        unit: kN/m
        formula: k_W*w_yW + k_E*w_yE
      sideways_moment: {title: Sideways moment, symbol: M_y, unit: kN*m, formula: w_y * L^2 / 8}
      sideways_shear: {title: Sideways shear, symbol: V_y, unit: kN, formula: w_y * L / 2}
      tension: {title: Tension along it, symbol: N_t, unit: kN, formula: k_W*N_W + k_E*N_E}

  equal deflection:
    title: The even load that deflects a span as much as a listed load
    summary: >-
      It follows from the influence line of the middle of the span. No point of a simple span sags
      3 % more than its middle, so listed loads take that much more.
    evidence: secondary
    through: first principles
    uses: [beam-statics loads]
    rules:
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

  deflection:
    title: Loads for the deflection of a beam
    summary: >-
      Each kind of load is turned into the even load that deflects the middle of the span as much.
      Under AS/NZS 1170.0 the short-term factor is 0.7 for roofs and for the lightly used floors, and
      1 for others. Under ASCE 7 the whole live load acts. Wind is left out.
    evidence: secondary
    through: first principles, with the factors of AS/NZS 1170.0 from Constratum/engineering-standards
    uses: [beam-statics equal deflection, beam-statics spans]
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
      service_dead_load:
        title: Permanent load, for deflection
        symbol: w_Ge
        unit: kN/m
        branches:
          - when: in_spans
            formula: >-
              max(max(k_sp * (w_Gs + w_wl + sum(P_G*r_sp*i_q_sp over loads)),
              k_oh * sum((w_Gs + w_wl)*c_oh^2/2 + sum(P_G*a_oh over loads) over span_ends)) over spans)
          - formula: w_Gs + w_wl + sum(P_G*i_q over loads)
      service_imposed_load:
        title: Imposed load of floors, for deflection
        symbol: w_Qe
        unit: kN/m
        branches:
          - when: in_spans
            formula: >-
              max(max(k_sp * (w_Q + sum(P_Q*r_sp*i_q_sp over loads)),
              k_oh * sum(w_Q*c_oh^2/2 + sum(P_Q*a_oh over loads) over span_ends)) over spans)
          - formula: w_Q + sum(P_Q*i_q over loads)
      service_roof_load:
        title: Imposed load of the roof, for deflection
        symbol: w_Re
        unit: kN/m
        branches:
          - when: in_spans
            formula: >-
              max(max(k_sp * (w_R + sum(P_R*r_sp*i_q_sp over loads)),
              k_oh * sum(w_R*c_oh^2/2 + sum(P_R*a_oh over loads) over span_ends)) over spans)
          - formula: w_R + sum(P_R*i_q over loads)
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
