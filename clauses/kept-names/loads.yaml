source: kept-names

clauses:
  loads:
    title: Weights and forces, wall by wall
    summary: >-
      A storey's totals are repeated on each of its walls. The weight at a wall's head is that of
      what bears on it, and of the walling from its mid-height to that of the wall above.
    evidence: secondary
    through: first principles
    uses: [kept-names plan, building-statics storey earthquake]
    inputs:
      storey_forces:
        title: Earthquake force on the weight at each wall's head
        symbol: F_h
        unit: kN
        list: yes
        min: 0 kN
    rules:
      roof_span:
        title: Span of the roof, across its ridge
        symbol: B_r
        unit: m
        branches: [{when: ridge_direction is x, formula: L_y}, {formula: L_x}]
      top_set_back:
        title: The top storey leaves part of the plan to a lower roof
        yes_no: yes
        branches:
          - when: >-
              max(x_1 where s == n_st) - min(x_0 where s == n_st) < L_x - max(t)
              or max(y_1 where s == n_st) - min(y_0 where s == n_st) < L_y - max(t)
              or count(L where s == n_st and external and t/2 < c_w < B_w - t/2) > 0
            value: yes
          - value: no
        replaced_by: [stated_roof_agrees]
      area_covered:
        title: Area of the floor over the storey, and of any lower roof
        symbol: A_c
        unit: m^2
        formula: >-
          sum(other(b_f * L) over others where other(s) == s)
          + sum(other(b_r * L) over others where other(s) <= s)
        replaced_by: [stated_floor_agrees]
      gable_load:
        title: Weight of the gable above the wall
        symbol: g_g
        unit: kN/m
        formula: sum(r_ld * G_ld per wall where route is direct and kind is gable) / L
        replaced_by: [dead_load_above]
      offset_roof_load:
        title: Weight of roof that bears as a floor
        symbol: g_o
        unit: kN/m
        formula: sum(r_ld * G_ld per wall where route is direct and is_roof and off_centre) / L
        replaced_by: [floor_dead_load]
      own_roof_load:
        title: Weight of the wall's own roof, gable and further load
        symbol: g_r
        unit: kN/m
        formula: sum(r_ld * G_ld per wall where route is direct and not off_centre) / L
        replaced_by: [dead_load_above]
      walling_at_head:
        title: Weight of walling that acts at the wall's head
        symbol: W_h
        unit: kN
        formula: W_w/2 + g_g * L + sum(r_up * W_w of upper per wall where s of upper == s + 1) / 2
        replaced_by: [weight_of_level]
      seismic_load:
        title: Part of the load that counts as seismic weight, besides walling
        symbol: W_ld
        unit: kN
        branches:
          - {when: kind is gable or kind is hip_end or kind is walling, value: 0}
          - {when: Q_ld > 0, formula: G_ld + psi_E * Q_ld}
          - {when: is_roof and given(Q_s), formula: G_ld + Q_s * (A_cl + A_op)}
          - formula: G_ld
      weight_at_head:
        title: Seismic weight at the wall's head
        symbol: W_i
        unit: kN
        list: yes
        formula: W_h + sum(r_ld * W_ld per wall where route is direct)
        replaced_by: [weight_of_level]
      level_weight:
        title: Seismic weight of the level
        symbol: W_l
        unit: kN
        for_each: walls
        formula: W_lv
        same_as: weight_of_level
      level_earthquake_force:
        title: Earthquake force at the level
        symbol: F_E
        unit: kN
        for_each: walls
        formula: F_lv
        same_as: level_forces
      storey_earthquake_shear:
        title: Earthquake shear in the storey
        symbol: V_E
        unit: kN
        for_each: walls
        formula: max(V_c over cases where not wind)
        replaced_by: [base_shear, level_forces]
      mass_centre_x:
        title: Centre of mass, along x
        symbol: x_M
        unit: m
        for_each: walls
        formula: max(d_V over cases where not wind and along is y) - x_org
        replaced_by: [shear_arm]
      mass_centre_y:
        title: Centre of mass, along y
        symbol: y_M
        unit: m
        for_each: walls
        formula: max(-d_V over cases where not wind and along is x) - y_org
        replaced_by: [shear_arm]
      roof_wind_force_x:
        title: Wind force on the roof, along x
        symbol: F_rx
        unit: kN
        branches:
          - when: ridge_direction is y
            formula: max(p_sx, 0) * h_r * (L_y + 2*max(e_ro))
          - {when: roof_shape is gable, formula: p_wx * h_r * L_y / 2}
          - formula: max(p_sx, 0) * h_r * L_y / 2
        replaced_by: [wall_racking_pressure_x, slope_pressure_x]
      roof_wind_force_y:
        title: Wind force on the roof, along y
        symbol: F_ry
        unit: kN
        branches:
          - when: ridge_direction is x
            formula: max(p_sy, 0) * h_r * (L_x + 2*max(e_ro))
          - {when: roof_shape is gable, formula: p_wy * h_r * L_x / 2}
          - formula: max(p_sy, 0) * h_r * L_x / 2
        replaced_by: [wall_racking_pressure_y, slope_pressure_y]
      storey_wind_shear_x:
        title: Wind shear in the storey, along x
        symbol: V_Wx
        unit: kN
        for_each: walls
        formula: max(V_c over cases where wind and along is x)
        replaced_by: [wall_racking_pressure_x, slope_pressure_x]
      storey_wind_shear_y:
        title: Wind shear in the storey, along y
        symbol: V_Wy
        unit: kN
        for_each: walls
        formula: max(V_c over cases where wind and along is y)
        replaced_by: [wall_racking_pressure_y, slope_pressure_y]
      storey_wind_shear:
        title: Wind shear in the storey, along the wall
        symbol: V_W
        unit: kN
        branches: [{when: direction is x, formula: V_Wx}, {formula: V_Wy}]
        replaced_by: [wind_shear]
      level_wind_force:
        title: Wind force at the level, along the wall
        symbol: F_W
        unit: kN
        branches:
          - {when: s == n_st, formula: V_W}
          - formula: V_W - max(other(V_W) over others where other(s) > s and other(i_d) == i_d else 0)
        replaced_by: [wind_shear]

  mean loads:
    title: Walls that take only the mean loads
    summary: >-
      Such a wall cannot answer a point load, nor a load that is over a quarter more than its mean in
      some part, with the wall's own weight. The bound is set by judgement. Where the walls state their
      widths, only the means of the walls above are compared.
    evidence: secondary
    through: first principles
    uses: [kept-names loads]
    rules:
      stretch_load:
        title: Weight and imposed load on the stretch
        symbol: P_str
        unit: kN
        formula: G_st + G_sf + R_st + Q_st + Q_sf
      mean_head_load:
        title: Mean weight and imposed load on the wall's head
        symbol: p_mean
        unit: kN/m
        formula: sum(P_str per wall) / L
      load_is_concentrated:
        title: The load on the wall's head is far from even
        yes_no: yes
        branches:
          - {when: count(a_1 per wall where a_2 == a_1 and P_str + U_st > 0) > 0, value: yes}
          - when: >-
              not topmost
              and g_r + g_f + max((g_a of upper + g_f of upper + W_w of upper / L of upper) per wall else 0)
              > 1.25 * (g_a + g_f)
            value: yes
          - {when: roof_is_stated and count(x_P) + count(x_b0) == 0, value: no}
          - when: >-
              count(a_1 per wall where U_st > 2 * w_up * (a_2 - a_1)
              or P_str > (1.25 * p_mean + 0.25 * W_w/L) * (a_2 - a_1)) > 0
            value: yes
          - value: no
      concentrated_load:
        title: Point loads, and load heaped on one part of its head
        symbol: P_con
        unit: kN
        load: yes
        given_as: concentrated_load
        branches:
          - when: load_is_concentrated
            formula: sum(max(P_str - p_mean * (a_2 - a_1), U_st - w_up * (a_2 - a_1), 0) per wall)
          - value: 0
