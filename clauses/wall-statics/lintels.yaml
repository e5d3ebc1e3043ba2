source: wall-statics

clauses:
  lintels:
    title: Forces in the lintels
    summary: >-
      A lintel is simply supported, and carries all the walling and load above it, with no arching.
      Its span runs between the middles of its bearings. No walling is counted against uplift.
      Under a rake, the walling is as high as its highest point. A lintel under a narrower opening
      spans the whole bay, and takes the load on the head too. With listed loads, the moment is found
      at each twentieth of the span, or under a point load near there.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load]
    inputs:
      lintel_part_weight:
        {title: Weight of its lintel, field_of: openings, symbol: g_lin, unit: kN/m, default: 0 kN/m,
         from_part: yes}
      lintel_part_depth:
        {title: Depth of its lintel, field_of: openings, symbol: d_lin, unit: mm, default: 0 mm,
         from_part: yes}
      wall_topmost: {title: No wall stands on this one, yes_no: yes, default: yes}
      pier_on_lintel:
        {title: A pier above is seen to end over one of its openings, yes_no: yes, default: no}
      openings_line_up:
        title: The piers of the wall above stand on piers
        yes_no: yes
        default: no
        note: >-
          Say yes if each opening lies under one at least as wide, or under a wall with no openings
          whose ends stand on piers.
    lists:
      lintel_stations:
        title: Station
        series: {from: 0, to: 1, step: 0.05}
        fields:
          share_of_span: {title: Share of the span, symbol: xi_l, unit: ""}
    rules:
      lintel_head_share:
        title: Share of the load on the head that reaches the lintel
        symbol: s_head
        unit: ""
        branches:
          - when: >-
              not topmost_opening and next(x_o by j_o else 0) <= x_o and x_e <= next(x_e by j_o else 0)
            because: The lintel of the opening above spans this one.
            value: 0
          - {value: 1}
      lintel_clear_span:
        title: Clear span of the lintel
        symbol: b_cl
        unit: m
        branches:
          - {when: topmost_opening or s_head == 0, formula: b_o}
          - {because: The lintel above bears on this one., formula: b_bay}
      lintel_span:
        title: Span of the lintel
        symbol: l_s
        unit: m
        branches:
          - {when: given(l_b), formula: b_cl + l_b}
          - because: With no bearing given, the span runs to a quarter of each pier.
            formula: b_cl + min((L_near + L_far) / 4, b_cl)
      walling_on_lintel:
        title: Height of walling on the lintel
        symbol: h_wall
        unit: m
        branches:
          - {when: s_head > 0, formula: H_bay - h_o}
          - formula: next(s_o by j_o else 0) - h_o
      lintel_excess_weight:
        title: Weight of the lintel, beyond that of the walling in whose place it lies
        symbol: g_lx
        unit: kN/m
        formula: max(g_lin - g_w*min(d_lin, h_wall), 0)
      even_lintel_load:
        title: Load on the lintel, with all that is above spread evenly
        symbol: w_e
        unit: kN/m
        branches:
          - when: given(g_lin)
            formula: max(s_head*n_max + k_G*(g_w*h_wall + g_lx) over combinations)
          - formula: max(s_head*n_max + k_G*g_w*h_wall over combinations)
      lintel_line_load:
        title: Greatest load on the lintel
        symbol: w_l
        unit: kN/m
        formula: w_e
        cautions:
          - when: not wall_topmost and not head_loads_in_means
            text: >-
              openings_line_up is taken on trust, but for the first and last opening of each wall,
              which a building compares. Confirm on the elevations that no pier ends on a lintel.
        valid:
          - when: head_loads_in_means or not pier_on_lintel
            message: >-
              A pier of the wall above ends over an opening of this one, and loads its lintel with
              its weight and overturning. Line the openings up; or work out the load, and put it
              under "overrides" as lintel_line_load.
          - when: head_loads_in_means or wall_topmost or openings_line_up or pier_on_lintel
            message: >-
              A wall stands on this one, and a pier of it may bear on this lintel with its weight
              and overturning. If each opening lies under one at least as wide, or under a wall with
              no openings whose ends stand on piers, give "openings_line_up: yes". If not, work out
              the load, and put it under "overrides" as lintel_line_load.
      lintel_even_load:
        title: Load that is spread evenly on the lintel
        symbol: w_ev
        unit: kN/m
        branches:
          - {when: given(g_lin), formula: s_head*w_gt + k_G*(g_w*h_wall + g_lx) + (w_l - w_e)}
          - formula: s_head*w_gt + k_G*g_w*h_wall + (w_l - w_e)
        note: The last term is whatever an override of lintel_line_load adds.
      lintel_start:
        title: Distance to the start of the span
        symbol: x_l
        unit: m
        branches:
          - {when: b_cl > b_o, formula: "max(min((x_b1 + x_b2 - l_s)/2, L - l_s), 0)"}
          - formula: max(min((x_o + x_e - l_s)/2, L - l_s), 0)
      load_start_on_span:
        title: Start of the load's part on the span
        symbol: x_ql1
        unit: m
        formula: min(max(x_q1 - x_l, 0), l_s)
      load_end_on_span:
        title: End of the load's part on the span
        symbol: x_ql2
        unit: m
        formula: min(max(x_q2 - x_l, 0), l_s)
      share_on_span:
        title: Share of the load that lies on the span
        symbol: r_ql
        unit: ""
        formula: s_head * (x_ql2 - x_ql1) / (x_q2 - x_q1)
      near_bearing_share:
        title: Share of the load that reaches the near bearing
        symbol: r_ql1
        unit: ""
        branches:
          - when: at_a_point and not given(l_b)
            because: &jamb With no bearing given, the shortest gives a point load its greatest reaction.
            formula: s_head * r_q1
          - formula: r_ql * (1 - (x_ql1 + x_ql2)/(2*l_s))
      far_bearing_share:
        title: Share of the load that reaches the far bearing
        symbol: r_ql2
        unit: ""
        branches:
          - {when: at_a_point and not given(l_b), because: *jamb, formula: s_head * r_q2}
          - formula: r_ql * (x_ql1 + x_ql2)/(2*l_s)
      station_distance:
        title: Distance along the span
        symbol: x_st
        unit: m
        formula: >-
          mean(x_ql1/2 + x_ql2/2 over head_loads
          where at_a_point and abs(x_qs - x_l - xi_l*l_s) <= l_s/40 else xi_l*l_s)
      station_moment_arm:
        title: Moment at the station, per unit of the load
        symbol: a_ql
        unit: m
        formula: >-
          r_ql * (1 - (x_ql1 + x_ql2)/(2*l_s)) * x_st
          - s_head * (max(x_st - x_ql1, 0)^2 - max(x_st - x_ql2, 0)^2) / (2*(x_q2 - x_q1))
      lintel_near_reaction:
        title: Reaction at the near end of the lintel
        symbol: R_l1
        unit: kN
        formula: max(w_ev*l_s/2 + sum(P_max*r_ql1 over head_loads) over combinations)
      lintel_far_reaction:
        title: Reaction at the far end of the lintel
        symbol: R_l2
        unit: kN
        formula: max(w_ev*l_s/2 + sum(P_max*r_ql2 over head_loads) over combinations)
      lintel_reaction:
        title: Reaction and shear of the lintel
        symbol: R_l
        unit: kN
        branches:
          - {when: uneven, formula: "max(R_l1, R_l2)"}
          - formula: w_l * l_s / 2
      lintel_moment:
        title: Moment in the lintel
        symbol: M_l
        unit: kN*m
        branches:
          - when: uneven
            formula: >-
              max(w_ev*x_st*(l_s - x_st)/2 + sum(P_max*a_ql over head_loads)
              over lintel_stations and combinations)
          - formula: w_l * l_s^2 / 8
      lintel_uplift_moment:
        title: Moment in the lintel under uplift
        symbol: M_u
        unit: kN*m
        branches:
          - when: uneven
            formula: >-
              max(max(-s_head*w_lt*x_st*(l_s - x_st)/2 - sum(P_min*a_ql over head_loads), 0)
              over lintel_stations and combinations)
          - formula: s_head * u_h * l_s^2 / 8
      lintel_uplift_reaction:
        title: Reaction of the lintel under uplift
        symbol: R_u
        unit: kN
        branches:
          - when: uneven
            formula: >-
              max(max(-s_head*w_lt*l_s/2
              - min(sum(P_min*r_ql1 over head_loads), sum(P_min*r_ql2 over head_loads)), 0)
              over combinations)
          - formula: s_head * u_h * l_s / 2
