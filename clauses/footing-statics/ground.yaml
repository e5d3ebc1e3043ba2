source: footing-statics

# Bind the five load factors to use this clause under other combinations.
clauses:
  ground:
    title: What the ground must give, under each combination
    summary: >-
      The pressure is even, over the length and the width that balance the moments at the footing's
      underside. Each pier may stand alone on its own length of footing; or the footing may be one
      rigid beam under them all, and must then be strong enough for that. Wind and earthquake act
      along and across the wall together. No soil beside the footing steadies it.
    evidence: secondary
    through: first principles
    uses: [footing-statics loads]
    inputs:
      piers_stand_alone: {title: Each pier stands on its own length of footing, yes_no: yes}
    rules:
      pier_force:
        title: Load of the pier on the footing
        symbol: N_p
        unit: kN
        branches:
          - {when: not pier_stands, value: 0 kN}
          - when: is_greatest
            formula: >-
              k_G*(P_G + w_G*L_p) + k_Q*(P_Q + w_Q*L_p) + k_R*(P_R + w_R*L_p) + k_W*P_D + k_E*P_E
          - formula: k_G*(P_S + w_G*L_p) - k_W*(P_U + w_U*L_p) - k_E*P_E
      pier_overturning:
        title: Overturning of the pier, at the footing's underside
        symbol: O_p
        unit: kN*m
        formula: k_W*(O_W + V_W*D) + k_E*(O_E + V_E*D)
      pier_moment:
        title: Moment about the pier's middle
        symbol: M_p
        unit: kN*m
        branches:
          - {when: not pier_stands, value: 0 kN*m}
          - when: is_greatest
            formula: i_V*O_p + k_G*M_G + k_Q*M_Q + k_R*M_R + k_W*M_D + k_E*M_E
          - formula: i_V*O_p + k_G*M_S - k_W*M_U - k_E*M_E
      pier_passing_load:
        title: Imposed load on the pier
        symbol: Q_p
        unit: kN
        branches:
          - {when: pier_stands and is_greatest, formula: k_Q*(P_Q + w_Q*L_p) + k_R*(P_R + w_R*L_p)}
          - value: 0 kN
      pier_passing_moment:
        title: Moment of that load about the pier's middle
        symbol: M_Qp
        unit: kN*m
        branches: [{when: pier_stands and is_greatest, formula: k_Q*M_Q + k_R*M_R}, {value: 0 kN*m}]
      heaped_load:
        title: Load over the mean, where it is heaped
        symbol: h_p
        unit: kN/m
        branches:
          - {when: is_greatest, formula: k_G*h_G + k_Q*h_Q + k_R*h_R + k_W*h_D}
          - formula: k_G*h_G
      sideways_moment:
        title: Moment across the footing, at its underside
        symbol: m_x
        unit: kN*m/m
        formula: k_W*(m_W + r_W*z_x) + k_E*(m_E + (r_E + a_f*g_ft/2)*z_x)
      pier_moment_across:
        title: Moment across the pier's own length of footing
        symbol: M_xp
        unit: kN*m
        formula: m_x*(min(x_b, L) - max(x_a, 0)) + abs(N_p)*e_w + abs(N_p - k_G*P_wl)*e_h

      lone_force:
        title: Load on the ground, if the pier stands alone
        symbol: N_1
        unit: kN
        formula: N_p + k_G*g_ft*(x_b - x_a)
      lone_eccentricity:
        title: Its eccentricity along the wall
        symbol: e_1
        unit: m
        formula: (M_p + N_p*(x_m - (x_a + x_b)/2)) / N_1
      lone_length:
        {title: Length that bears it, symbol: L_1, unit: m, formula: x_b - x_a - 2*abs(e_1)}
      lone_lean_force:
        title: That load, with the least imposed load that has the same moment
        symbol: N_1q
        unit: kN
        formula: N_1 - max(Q_p - 2*abs(M_Qp + Q_p*(x_m - (x_a + x_b)/2)) / (x_b - x_a), 0)
        note: An even imposed load centres one that lies to one side, and may be absent.
      lone_lean_length:
        title: Length that bears the lesser load
        symbol: L_1q
        unit: m
        formula: x_b - x_a - 2*abs(e_1)*N_1/N_1q
      lone_width: {title: Width that bears it, symbol: B_1, unit: mm, formula: B - 2*M_xp/N_1}
      pier_is_seated:
        title: The pier alone bears on a sixth of its length and width, or more
        symbol: seated
        yes_no: yes
        branches:
          - {when: N_1q > 0 and L_1q >= (x_b - x_a)/6 and B_1 >= B/6, value: yes}
          - value: no
      lone_pressure:
        {title: Pressure under it, symbol: q_1, unit: kPa, formula: "(max(N_1/L_1, N_1q/L_1q) + h_p) / B_1"}

      wall_force: {title: Load of the whole wall, symbol: N_w, unit: kN, formula: sum(N_p over piers)}
      whole_force:
        {title: Whole load on the ground, symbol: N_2, unit: kN, formula: N_w + k_G*g_ft*L_ft}
      whole_moment:
        title: Moment about the footing's middle
        symbol: M_2
        unit: kN*m
        formula: sum(M_p + N_p*(x_m - L/2) over piers)
      whole_moment_across:
        {title: Moment across the whole footing, symbol: M_x2, unit: kN*m, formula: sum(M_xp over piers)}
      centring_load:
        title: Imposed load beyond the least that has the same moment
        symbol: Q_2
        unit: kN
        formula: max(sum(Q_p over piers) - 2*abs(sum(M_Qp + Q_p*(x_m - L/2) over piers)) / L, 0)
        note: It centres a load that lies to one side, and may be absent.
      needed_weight:
        title: Weight that the footing needs against lifting and tipping
        symbol: g_req
        unit: kN/m
        formula: max(max(2*abs(M_2)/L_ft + Q_2, 2*M_x2/B) - N_w, 0) / (k_G*L_ft)
        note: It tips about its very edge. The check of bearing allows for the ground's strength.
      whole_length:
        {title: Length that bears the whole load, symbol: L_2, unit: m, formula: L_ft - 2*abs(M_2)/N_2}
      whole_lean_length:
        title: Length that bears the load, less that which centres it
        symbol: L_2q
        unit: m
        formula: L_ft - 2*abs(M_2) / (N_2 - Q_2)
      whole_width:
        {title: Width that bears the whole load, symbol: B_2, unit: mm, formula: B - 2*M_x2/N_2}
      pressure:
        title: Pressure on the ground
        symbol: q
        unit: kPa
        branches:
          - {when: piers_stand_alone, formula: q_1}
          - formula: (max(N_2/L_2, (N_2 - Q_2)/L_2q) + h_p) / B_2

      force_along:
        title: Force along the footing
        symbol: H_l
        unit: kN
        formula: sum(k_W*V_W + k_E*V_E over piers)
      force_across:
        {title: Force across the footing, symbol: H_x, unit: kN, formula: (k_W*r_W + k_E*r_E) * L}
      inertia:
        {title: Earthquake force on the footing itself, symbol: H_f, unit: kN, formula: k_E*a_f*g_ft*L_ft}
