source: wall-statics

clauses:
  footing:
    title: Bearing under a strip footing
    summary: >-
      The whole wall, with its footing, bears on the ground under each combination. The footing of
      a wall with a free head also takes the moment of the load on its face. Posts or a frame that
      carry a load in the wall's place are taken to stand on the footing, but not to steady it.
      What a lintel brings to a cross wall leaves this footing, at the end of the wall.
    evidence: secondary
    through: first principles
    uses: [wall-statics footing part]
    inputs:
      overall_thickness: {title: Overall thickness, symbol: t_all, unit: mm, above: 0 mm}
      footing_width:
        title: Width of the strip footing
        symbol: B_f
        unit: mm
        above: 0 mm
        max: 20000 mm
        valid:
          - when: B_f >= t_all
            message: The footing is narrower than its wall. Widen it.
      footing_length:
        title: Length of the strip footing
        symbol: L_ft
        unit: m
        above: 0 m
        max: 100 m
        otherwise: L
        cite: mechanics
        note: It runs equally far beyond each end of the wall.
        valid:
          - when: L <= L_ft <= L + 2*H_low
            message: >-
              A footing is at least as long as its wall, and counts for no more than the wall's height
              beyond each end. Correct this wall's footing_length.
        cautions:
          - when: L_ft > L
            text: >-
              The footing is taken to be rigid beyond the wall's ends, and to serve no other wall
              there. Design it for that.
      footing_weight:
        title: Weight of the strip footing
        symbol: G_ft
        unit: kN/m
        min: 0 kN/m
        max: 300 kN/m
        cautions:
          - when: given(B_f) and G_ft > 25[kN/m^2] * B_f
            text: The footing weighs more than concrete 1 m deep, and its weight steadies it. Confirm it.
      bearing_capacity:
        title: Design bearing capacity of the ground, for factored loads
        symbol: q_c
        unit: kPa
        strength: yes
        min: 0 kPa
        max: 20000 kPa
        cautions:
          - when: q_c > 1000[kPa]
            text: The bearing_capacity is over 1000 kPa. Confirm it, and its unit.
    rules:
      plain_footing_load:
        title: The top is level and evenly loaded, and no lintel bears on a cross wall
        yes_no: yes
        branches:
          - {when: uneven or raked or cornered, value: no}
          - {value: yes}
      share_on_start_corner:
        title: Share of the load that the cross wall at the start carries
        symbol: r_qc1
        unit: ""
        formula: >-
          max(r_q1 + max(min(x_q2, x_b1) - x_q1, 0)/(x_q2 - x_q1) over openings where x_b1 < b_c1 else 0)
      share_on_end_corner:
        title: Share of the load that the cross wall at the end carries
        symbol: r_qc2
        unit: ""
        formula: >-
          max(r_q2 + max(x_q2 - max(x_q1, x_b2), 0)/(x_q2 - x_q1)
          over openings where x_b2 > L - b_c2 else 0)
      footing_load_arm:
        title: Moment about the footing's middle, per unit of the load
        symbol: a_qf
        unit: m
        branches:
          - {when: cornered, formula: (x_q1 + x_q2 - L)/2 + (r_qc1 - r_qc2) * L/2}
          - formula: (x_q1 + x_q2 - L)/2
      weight_on_start_corner:
        title: Walling that the cross wall at the start carries
        symbol: W_c1
        unit: kN
        formula: sum(W_o/2 over openings where x_b1 < b_c1)
      weight_on_end_corner:
        title: Walling that the cross wall at the end carries
        symbol: W_c2
        unit: kN
        formula: sum(W_o/2 over openings where x_b2 > L - b_c2)
      opening_area_moment:
        title: First moment of the openings about the wall's middle
        symbol: S_op
        unit: m^3
        formula: sum(b_o * (h_o - s_o) * (x_o + b_o/2 - L/2) over openings)
      wall_weight_moment:
        title: Moment of the walling about the footing's middle
        symbol: M_fw
        unit: kN*m
        branches:
          - when: raked or cornered
            formula: >-
              g_w * (L * ((H_end - H)*L + (H_pk - H - (H_end - H)*x_pk/L) * (2*x_pk - L)) / 12
              - S_op) + (W_c1 - W_c2) * L/2
          - formula: -g_w * S_op
      footing_line_load:
        title: Greatest mean load on what is below the wall
        symbol: n_f
        unit: kN/m
        formula: max(n_max + k_G*W_w/L over combinations)
        still_takes: [G_a, G_f, Q_a, Q_f, Q_r, D_g]
      greatest_ground_load:
        title: Greatest load on the ground
        symbol: N_g
        unit: kN
        branches:
          - {when: not cornered, formula: n_max*L + k_G*(W_w + G_ft*L_ft)}
          - formula: >-
              w_gt*(L - b_c1 - b_c2) + sum((P_max - P_rev)*(1 - r_qc1 - r_qc2) over head_loads)
              + k_G*(W_w - W_c1 - W_c2 + G_ft*L_ft)
        still_takes: [G_a, G_f, Q_a, Q_f, Q_r, D_g]
      least_footing_load:
        title: Least load of the wall on its footing
        symbol: N_fw
        unit: kN
        branches:
          - {when: not cornered and (not uneven or U_r <= U_g), formula: n_min*L + k_G*W_w}
          - formula: >-
              w_lt*(L - b_c1 - b_c2) + sum((P_min + P_rev)*(1 - r_qc1 - r_qc2) over head_loads)
              + k_G*(W_w - W_c1 - W_c2)
      least_ground_load:
        title: Least load on the ground
        symbol: N_l
        unit: kN
        formula: N_fw + k_G*G_ft*L_ft
        still_takes: [U_g]
      footing_moment_along:
        title: Moment along the footing
        symbol: M_fl
        unit: kN*m
        note: It goes with the least load. Openings to one side put the wall's weight to the other.
        branches:
          - {when: plain_footing_load, formula: M_w + k_G*g_w * abs(S_op)}
          - formula: >-
              M_w + abs(k_G*M_fw + w_lt*(b_c1 - b_c2)*L/2 + sum((P_min + P_rev)*a_qf over head_loads))
        still_takes: [V_W, V_E, M_aW, M_aE, U_g]
      greatest_footing_moment_along:
        title: Moment along the footing, under the greatest load
        symbol: M_fg
        unit: kN*m
        branches:
          - {when: plain_footing_load, formula: M_fl}
          - formula: >-
              M_w + abs(k_G*M_fw + w_gt*(b_c1 - b_c2)*L/2 + sum((P_max - P_rev)*a_qf over head_loads))
        still_takes: [V_W, V_E, M_aW, M_aE, G_a, G_f, Q_a, Q_f, Q_r, D_g]
      even_passing_load:
        title: Even part of the greatest load that is not permanent
        symbol: w_ps
        unit: kN/m
        formula: max(w_gt - k_G*(G_a + G_f - sum(G_ak + G_fk over head_loads)*i_mean), 0)
      lopsided_ground_load:
        title: Load on the ground, with the listed loads at their greatest and the rest permanent
        symbol: N_ls
        unit: kN
        note: An even load centres one that lies to one side, and may be absent.
        branches: [{when: uneven, formula: N_g - w_ps*(L - b_c1 - b_c2)}, {formula: N_g}]
      lopsided_footing_moment:
        title: Moment along the footing, under that load
        symbol: M_ls
        unit: kN*m
        branches:
          - when: uneven
            formula: >-
              M_w + abs(k_G*M_fw + (w_gt - w_ps)*(b_c1 - b_c2)*L/2
              + sum((P_max - P_rev)*a_qf over head_loads))
          - formula: M_fg
        still_takes: [V_W, V_E, M_aW, M_aE, G_a, G_f, Q_a, Q_f, Q_r, D_g]
      footing_moment:
        title: Moment across the footing
        symbol: M_ft
        unit: kN*m
        note: The openings are taken as solid.
        branches:
          - {when: head is free, formula: (k_W*p + k_E*a_f*g_w) * L * H_top^2/2}
          - {because: The head is held., value: 0 kN*m}
        still_takes: [p, a_f]
      bearing_pressure:
        title: Pressure under the footing
        symbol: q
        unit: kPa
        note: >-
          The footing is rigid, and centred under the wall. The pressure is uniform over the length and
          width that balance the moments at the foot of the wall. No soil beside the footing helps.
        branches:
          - when: N_l*L_ft <= 2*M_fl or N_g*L_ft <= 2*M_fg or N_ls*L_ft <= 2*M_ls
            refuse: >-
              The wall lifts or overturns its footing. Make the footing heavier; or, if it runs beyond
              the wall, give footing_length.
          - when: N_l*B_f <= 2*M_ft
            refuse: The wall tips its footing sideways. Widen the footing, or hold the wall's head.
          - formula: >-
              max(N_g / ((L_ft - 2*M_fg/N_g) * (B_f - 2*M_ft/N_g)),
              N_ls / ((L_ft - 2*M_ls/N_ls) * (B_f - 2*M_ft/N_ls)),
              N_l / ((L_ft - 2*M_fl/N_l) * (B_f - 2*M_ft/N_l)))
    checks:
      footing_bearing:
        title: Bearing under the strip footing
        demand: q
        capacity: q_c
        when: on_footing and given(q_c)
        otherwise: For a wall on a footing, give bearing_capacity, footing_width and footing_weight.
        without_part: footing
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.
