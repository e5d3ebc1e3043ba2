source: beam-statics

clauses:
  spans:
    title: A beam on several posts
    summary: >-
      Each span is simply supported, and the first and last may overhang. The listed loads are placed
      from the very start of the beam. An overhang is taken to add to the forces of its span, and
      never to relieve them. A post between two spans takes twice the greatest reaction.
    evidence: secondary
    through: first principles
    uses:
      - beam-statics loads
      - clause: beam-statics peak moment
        take: [peak_moment, far_share]
        bind:
          <<: &in_the_span
            {span: span_length, load_near_edge: near_edge_in_span, load_far_edge: far_edge_in_span}
          even_load: greatest_even_load
          listed_force: greatest_force_in_span
        prefix: span
        subscript: sp
        label: in the span
      - clause: beam-statics peak moment
        take: [peak_moment, edge_shear]
        bind: {<<: *in_the_span, even_load: least_even_load, listed_force: least_force_in_span}
        prefix: least_span
        subscript: spu
        label: least load in the span
      - clause: beam-statics equal deflection
        take: [even_load_factor]
        bind: *in_the_span
        prefix: span
        subscript: sp
        label: in the span
    lists:
      span_ends:
        title: End
        fields:
          is_far_end: {title: It is the far end, key: far, symbol: c_far, unit: ""}
        items: {Near: {far: 0}, Far: {far: 1}}
    rules:
      span_start:
        title: Distance to the start of the span
        symbol: x_sp
        unit: m
        formula: running_sum(c_sp1 + l_sp) - l_sp
      near_edge_in_span:
        title: Distance into the span of the load's near edge
        symbol: x_sp1
        unit: m
        formula: min(max(x_q1 - x_sp, 0), l_sp - 0.001[mm])
      far_edge_in_span:
        title: Distance into the span of the load's far edge
        symbol: x_sp2
        unit: m
        formula: max(min(x_q2 - x_sp, l_sp), x_sp1 + 0.001[mm])
      share_in_span:
        title: Share of the load that is in the span
        symbol: r_sp
        unit: ""
        formula: max(min(x_q2, x_sp + l_sp) - max(x_q1, x_sp), 0) / (x_q2 - x_q1)
      greatest_force_in_span:
        {title: Load in the span at its greatest, symbol: P_spx, unit: kN, formula: r_sp * P_max}
      least_force_in_span:
        {title: Load in the span at its least, symbol: P_spn, unit: kN, formula: r_sp * P_min}
      overhang_length:
        {title: Overhang at that end, symbol: c_oh, unit: m, formula: (1 - c_far)*c_sp1 + c_far*c_sp2}
      overhang_load_start:
        title: Distance out along the overhang to the load
        symbol: x_oh1
        unit: m
        formula: min(max((1 - c_far)*(x_sp - x_q2) + c_far*(x_q1 - x_sp - l_sp), 0), c_oh)
      overhang_load_end:
        title: Distance out along the overhang to the load's other edge
        symbol: x_oh2
        unit: m
        formula: min(max((1 - c_far)*(x_sp - x_q1) + c_far*(x_q2 - x_sp - l_sp), 0), c_oh)
      share_on_overhang:
        title: Share of the load that is on the overhang
        symbol: r_oh
        unit: ""
        formula: (x_oh2 - x_oh1) / (x_q2 - x_q1)
      overhang_lever:
        title: Moment at the post, per unit of the load
        symbol: a_oh
        unit: m
        formula: r_oh * (x_oh1 + x_oh2) / 2
      overhang_load:
        title: Downward load on the overhang
        symbol: F_ohd
        unit: kN
        formula: w_max*c_oh + sum(P_max*r_oh over loads)
      overhang_lift:
        title: Upward load on the overhang
        symbol: F_ohu
        unit: kN
        formula: max(-w_min, 0)*c_oh + sum(max(-P_min, 0)*r_oh over loads)
      overhang_hogging:
        title: Moment at the post, from that downward load
        symbol: M_ohd
        unit: kN*m
        formula: w_max*c_oh^2/2 + sum(P_max*a_oh over loads)
      overhang_sagging:
        title: Moment at the post, from that upward load
        symbol: M_ohu
        unit: kN*m
        formula: max(-w_min, 0)*c_oh^2/2 + sum(max(-P_min, 0)*a_oh over loads)
      overhang_leverage:
        title: Shear that the overhangs add to the span
        symbol: V_oh
        unit: kN
        formula: sum(max(M_ohd, M_ohu) over span_ends) / l_sp
      share_at_end:
        title: Share of the load in the span that reaches that end
        symbol: r_end
        unit: ""
        formula: (1 - c_far)*(1 - r_q2_sp) + c_far*r_q2_sp
      span_end_shear:
        title: Downward shear at that end
        symbol: V_spd
        unit: kN
        formula: w_max*l_sp/2 + sum(P_spx*r_end over loads) + V_oh
      span_end_lift:
        title: Upward shear at that end
        symbol: V_spu
        unit: kN
        formula: max(-w_min*l_sp/2 - sum(P_spn*r_end over loads), 0) + V_oh
      span_sagging:
        title: Sagging moment of the span
        symbol: M_spd
        unit: kN*m
        formula: max(M_pk_sp over edges and edge_loads) + max(M_ohu over span_ends)
      span_hogging:
        title: Hogging moment of the span
        symbol: M_spu
        unit: kN*m
        formula: max(max(-M_pk_spu over edges and edge_loads), 0) + max(M_ohd over span_ends)
      span_shear:
        title: Greatest shear in the span and its overhangs
        symbol: V_sp
        unit: kN
        formula: >-
          max(max(max(V_spd, V_spu, F_ohd, F_ohu) over span_ends),
          max(abs(V_ed_spu) over edges and edge_loads) + V_oh)
      spans_at_a_post:
        {title: Most spans on one post, symbol: n_sp, unit: "", formula: "min(count(l_sp), 2)"}
      span_deflection_factor:
        title: Even load on the longest span that serves for this one, per unit of its own
        symbol: k_sp
        unit: ""
        formula: (l_sp / L)^2
        note: It gives the same moment, and at least as great a deflection for its length.
      tip_deflection_factor:
        title: Even load on the longest span that serves for an overhang, per unit of its moment
        symbol: k_oh
        unit: 1/m^2
        formula: 384/5 * (max(c_sp1, c_sp2) + l_sp) / (6 * L^3)
        note: The tip's deflection is set against twice the overhang.
