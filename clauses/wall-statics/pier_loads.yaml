source: wall-statics

clauses:
  shares of a load:
    title: The way of each listed load to the piers
    summary: >-
      What lies on a pier stays on it. What lies over a bay goes to its two jambs, by the lever rule.
    evidence: secondary
    through: first principles
    uses: [wall-statics head loads, wall-statics piers]
    rules:
      load_start_over_bay:
        title: Start of the load's part over the bay
        symbol: x_qb1
        unit: m
        formula: min(max(x_q1, x_b1), x_b2)
      load_end_over_bay:
        title: End of the load's part over the bay
        symbol: x_qb2
        unit: m
        formula: min(max(x_q2, x_b1), x_b2)
      near_jamb_share:
        title: Share of the load that reaches the bay's near jamb
        symbol: r_q1
        unit: ""
        formula: (x_qb2 - x_qb1)/(x_q2 - x_q1) * (x_b2 - (x_qb1 + x_qb2)/2) / b_bay
      far_jamb_share:
        title: Share of the load that reaches the bay's far jamb
        symbol: r_q2
        unit: ""
        formula: (x_qb2 - x_qb1)/(x_q2 - x_q1) - r_q1
      direct_share:
        title: Share of the load that lies on the pier
        symbol: r_qd
        unit: ""
        formula: max(min(x_q2, x_pe) - max(x_q1, x_p), 0) / (x_q2 - x_q1)
      start_jamb_share:
        title: Share of the load that a lintel brings to the pier's start
        symbol: r_qs
        unit: ""
        formula: before(r_q2 over openings by x_o else 0)
      end_jamb_share:
        title: Share of the load that a lintel brings to the pier's end
        symbol: r_qe
        unit: ""
        formula: after(r_q1 over openings by x_o else 0)
      load_share:
        title: Share of the load that the pier carries
        symbol: r_q
        unit: ""
        branches:
          - {when: pierced, formula: r_qd + r_qs + r_qe}
          - formula: r_qd
      load_moment_arm:
        title: Moment about the pier's middle, per unit of the load
        symbol: a_q
        unit: m
        branches:
          - when: pierced
            formula: r_qd * (max(x_q1 - x_p, 0) - max(x_pe - x_q2, 0)) / 2 + (r_qe - r_qs) * a_l
          - formula: (x_q1 + x_q2 - L) / 2
      further_share:
        title: Share of the load that the pier carries, beyond what is in the loads per metre
        symbol: r_qx
        unit: ""
        branches:
          - {when: head_loads_in_means, formula: r_q - b_t/L}
          - formula: r_q

  vertical load:
    title: Vertical load under each combination
    summary: >-
      Each pier carries the even load on its tributary width, and its share of each listed load. A
      moment is about the pier's middle, and is positive if the load lies towards the wall's end.
    evidence: secondary
    through: first principles
    uses: [wall-statics weight, wall-statics shares of a load, wall-statics worst places]
    rules:
      greatest_pier_head_load:
        title: Greatest load on the pier's head
        symbol: N_hg
        unit: kN
        branches:
          - {when: uneven, formula: w_gt*b_t + sum(P_max*r_q over head_loads)}
          - formula: n_max * b_t
      least_pier_head_load:
        title: Least load on the pier's head
        symbol: N_hl
        unit: kN
        branches:
          - {when: uneven, formula: w_lt*b_t + sum(P_min*r_q over head_loads)}
          - formula: n_min * b_t
      greatest_head_moment:
        title: Moment of the greatest load on the pier's head
        symbol: M_hg
        unit: kN*m
        branches:
          - {when: uneven, formula: w_gt*b_un*a_l + sum(P_max*a_q over head_loads)}
          - formula: n_max * b_un * a_l
      least_head_moment:
        title: Moment of the least load on the pier's head
        symbol: M_hl
        unit: kN*m
        branches:
          - {when: uneven, formula: w_lt*b_un*a_l + sum(P_min*a_q over head_loads)}
          - formula: n_min * b_un * a_l
      pressing_head_moment:
        title: Moment of the least load, where ties take all the uplift
        symbol: M_hp
        unit: kN*m
        branches:
          - when: N_hl > 0
            because: What presses on the head lies within the pier.
            formula: sign(M_hl) * min(abs(M_hl), N_hl*L_p/2)
          - {because: Nothing presses on the pier's head., value: 0 kN*m}
      permanent_head_load:
        title: Permanent load on the pier's head
        symbol: G_hd
        unit: kN
        branches:
          - {when: uneven, formula: (G_a + G_f)*b_t + sum((G_ak + G_fk)*r_qx over head_loads)}
          - formula: (G_a + G_f) * b_t
      permanent_head_moment:
        title: Moment of the permanent load on the pier's head
        symbol: M_hd
        unit: kN*m
        branches:
          - when: not uneven
            formula: (G_a + G_f) * b_un * a_l
          - when: head_loads_in_means
            formula: >-
              (G_a + G_f - sum(G_ak + G_fk over head_loads)/L) * b_un*a_l
              + sum((G_ak + G_fk)*a_q over head_loads)
          - formula: (G_a + G_f)*b_un*a_l + sum((G_ak + G_fk)*a_q over head_loads)
      pier_floor_dead_load:
        title: Permanent load of the floor on the pier
        symbol: G_fp
        unit: kN
        formula: G_f*b_t + sum(G_fk*r_qx over head_loads)
      pier_floor_imposed_load:
        title: Imposed load of the floor on the pier
        symbol: Q_fp
        unit: kN
        formula: Q_f*b_t + sum(Q_fk*r_qx over head_loads)
      pier_wind_uplift:
        title: Uplift of the wind on the pier
        symbol: U_gp
        unit: kN
        formula: U_g*b_t + sum(U_gk*r_qx over head_loads)
      pier_offset_load:
        title: Load that bears off the pier's centre line
        symbol: N_off
        unit: kN
        formula: n_off*b_t + sum(P_off*r_qx over head_loads)
      greatest_pier_load:
        title: Greatest load at the foot of the pier
        symbol: N_max
        unit: kN
        formula: N_hg + k_G*W_p
      least_pier_load:
        title: Least load at the foot of the pier
        symbol: N_min
        unit: kN
        formula: N_hl + k_G*W_p

      # Each takes the listed loads that lie on the pier at their worst place, in place of their mean.
      greatest_pier_line_load:
        title: Greatest load per metre of the pier, from its head
        symbol: n_pg
        unit: kN/m
        branches:
          - when: uneven
            formula: >-
              (N_hg - sum(P_max*r_qd over head_loads)) / L_p
              + max(sum(P_max*i_qp over head_loads),
              max(n_sg over stretches where x_p < x_s1 < x_pe else 0))
          - formula: N_hg / L_p
      least_pier_line_load:
        title: Least load per metre of the pier, from its head
        symbol: n_pl
        unit: kN/m
        branches:
          - when: uneven
            formula: >-
              (N_hl - sum(P_min*r_qd over head_loads)) / L_p
              + min(n_l0, min(n_s1 over stretches where x_p < x_s1 < x_pe else n_l0),
              min(n_s2 over stretches where x_p < x_s2 < x_pe else n_l0))
          - formula: N_hl / L_p
      offset_pier_line_load:
        title: Greatest load per metre that bears off the pier's centre line
        symbol: n_po
        unit: kN/m
        branches:
          - when: uneven
            formula: >-
              (N_off - sum(P_off*r_qd over head_loads)) / L_p
              + max(sum(P_off*i_qp over head_loads),
              max(n_so over stretches where x_p < x_s1 < x_pe else 0))
          - formula: N_off / L_p
      head_uplift:
        title: Greatest net uplift on the head
        symbol: u_h
        unit: kN/m
        branches:
          - when: uneven
            because: It is taken at the worst place. A point load has a fixing of its own.
            formula: max(max(-w_lt - n_sh, 0) over stretches and combinations)
          - formula: max(max(-n_min, 0) over combinations)

  heaped load:
    title: A pier under its heaviest metre
    summary: A long pier may not dilute a load that is heaped on part of it, or the weight of a gable.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load]
    rules:
      heaped_pier_load:
        title: Greatest load at the foot of the pier, as if its worst metre ran along it
        symbol: N_pk
        unit: kN
        branches:
          - {when: uneven or raked, formula: N_max - N_hg + n_pg*L_p + k_G*g_w*L_p*(H_p - H_pm)}
          - formula: N_max

  worst places:
    title: The listed loads per metre, where they are heaped
    summary: >-
      A point load on a pier spreads a quarter of the wall's least height each way, as NZS 4297
      allows for earth, but not beyond the pier. Any other load stays on its own length. The load per
      metre changes only where a load starts or ends, so it is found 1 mm beyond each such place.
    evidence: secondary
    through: first principles, with the spread from Kandamby, section 6.C
    uses: [wall-statics head loads, wall-statics piers]
    lists:
      stretches: {title: Stretch, between: head_loads}
    rules:
      spread_start:
        title: Start of the length over which the load spreads
        symbol: x_w1
        unit: m
        branches:
          - when: at_a_point
            formula: max(x_qs - H_low/4, max(x_p over piers where x_p < x_q2 and x_q1 < x_pe else x_q1))
          - formula: x_q1
      spread_end:
        title: End of the length over which the load spreads
        symbol: x_w2
        unit: m
        branches:
          - when: at_a_point
            formula: min(x_qe + H_low/4, min(x_pe over piers where x_p < x_q2 and x_q1 < x_pe else x_q2))
          - formula: x_q2
      place_after_start:
        title: Place just beyond the start of a load
        symbol: x_s1
        unit: m
        formula: min(before(x_w1 else 0) + 1[mm], L - 1[mm])
      place_after_end:
        title: Place just beyond the end of a load
        symbol: x_s2
        unit: m
        formula: min(before(x_w2 else 0) + 1[mm], L - 1[mm])
      intensity_after_start:
        title: Load per metre just beyond a start, per unit of the load
        symbol: i_q1
        unit: 1/m
        branches: [{when: x_w1 <= x_s1 < x_w2, formula: 1 / (x_w2 - x_w1)}, {value: 0}]
      intensity_after_end:
        title: Load per metre just beyond an end, per unit of the load
        symbol: i_q2
        unit: 1/m
        branches: [{when: x_w1 <= x_s2 < x_w2, formula: 1 / (x_w2 - x_w1)}, {value: 0}]
      intensity_at_pier:
        title: Load per metre at the start of the pier, per unit of the load
        symbol: i_qp
        unit: 1/m
        branches: [{when: "x_w1 <= x_p + 1[mm] < x_w2", formula: 1 / (x_w2 - x_w1)}, {value: 0}]
      greatest_load_after_start:
        title: Greatest listed load just beyond a start
        symbol: n_sg
        unit: kN/m
        formula: sum(P_max*i_q1 over head_loads)
      offset_load_after_start:
        title: Listed load off the centre line, just beyond a start
        symbol: n_so
        unit: kN/m
        formula: sum(P_off*i_q1 over head_loads)
      least_load_after_start:
        title: Least listed load just beyond a start
        symbol: n_s1
        unit: kN/m
        formula: sum(P_min*i_q1 over head_loads)
      least_load_after_end:
        title: Least listed load just beyond an end
        symbol: n_s2
        unit: kN/m
        formula: sum(P_min*i_q2 over head_loads)
      least_load_at_pier:
        title: Least listed load at the start of the pier
        symbol: n_l0
        unit: kN/m
        formula: sum(P_min*i_qp over head_loads)
      least_load_on_fixings:
        title: Least listed load on the head fixings, without point loads
        symbol: n_sh
        unit: kN/m
        formula: >-
          min(sum(P_min*i_q1 over head_loads where not at_a_point),
          sum(P_min*i_q2 over head_loads where not at_a_point))
