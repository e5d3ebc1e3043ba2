source: wall-statics

clauses:
  footing part:
    title: A footing that is designed as a part
    summary: >-
      It is given each kind of load at the foot of each pier, unfactored. The walling under a sill is
      shared between the jambs. A listed load spreads half of the wall's height each way. Posts or a
      frame that carry a load in the wall's place are taken to stand on the footing, but not to
      steady it. The openings are taken as solid under the load on the face.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load, wall-statics face load, wall-statics racking, wall-statics parts]
    inputs:
      footing:
        title: Footing
        note: Name a type under "parts".
        part:
          gives:
            country: country
            floor_combination_factor: psi_c
            floor_long_term_factor: psi_l
            floor_earthquake_factor: psi_E
            vertical_acceleration: a_z
            footings_tied: footings_tied
            wall_length: L
            length: L_ft
            wall_thickness: t_all
            load_offset: e_ft
            acceleration: a_ft
            sideways_wind: r_fW
            sideways_earthquake: r_fE
            sideways_wind_moment: m_fW
            sideways_earthquake_moment: m_fE
            pier_start: x_p
            pier_end: x_pe
            pier_stands: pier_stands
            pier_walling: W_ft
            pier_dead: P_fG
            pier_dead_moment: M_fG
            pier_steadying_dead: P_fS
            pier_steadying_moment: M_fS
            pier_imposed: P_fQ
            pier_imposed_moment: M_fQ
            pier_roof_imposed: P_fR
            pier_roof_moment: M_fR
            pier_downforce: P_fD
            pier_downforce_moment: M_fD
            pier_uplift: P_fU
            pier_uplift_moment: M_fU
            pier_earthquake: P_fE
            pier_earthquake_moment: M_fE
            pier_wind_shear: V_fW
            pier_earthquake_shear: V_fE
            pier_wind_overturning: O_fW
            pier_earthquake_overturning: O_fE
            pier_heaped_dead: h_fG
            pier_heaped_imposed: h_fQ
            pier_heaped_roof: h_fR
            pier_heaped_downforce: h_fD
          takes:
            u_ft: utilisation
            G_ft: weight
            R_fW: wind_resistance
            R_fE: earthquake_resistance
          needed: on_footing
      footing_utilisation:
        {title: Utilisation of its footing, symbol: u_ft, unit: "", default: 0, from_part: yes}
      footing_wind_resistance:
        <<: &resistance {unit: kN, default: 0 kN, from_part: yes}
        title: Wind force that the ground under its footing resists
        symbol: R_fW
      footing_earthquake_resistance:
        {<<: *resistance, title: Earthquake force that the ground under its footing resists, symbol: R_fE}
      footings_tied:
        title: The footings are tied together, and the building is checked for sliding
        yes_no: yes
        default: no
        note: A building gives it.
        cautions:
          - when: footings_tied
            text: Sliding is left to the building as a whole. The ties between footings are not checked.
      overall_thickness: {title: Overall thickness, symbol: t_all, unit: mm, above: 0 mm}
      footing_length: {title: Length of the strip footing, symbol: L_ft, unit: m, above: 0 m}
      footing_weight: {title: Weight of the strip footing, symbol: G_ft, unit: kN/m, min: 0 kN/m}
    rules:
      footing_load_offset:
        {title: Offset of the loads on the head from the wall's middle, symbol: e_ft, unit: mm, value: 0 mm}
      footing_acceleration:
        title: Earthquake on the footing, over its weight
        symbol: a_ft
        unit: ""
        formula: a_f
        still_takes: [a_f]
      footing_face_height:
        title: Height of wall whose face load reaches the footing
        symbol: h_ft
        unit: m
        branches: [{when: head is free, formula: H_top}, {formula: H_top / 2}]
      footing_face_lever:
        title: Lever of that load
        symbol: z_ft
        unit: m
        branches: [{when: head is free, formula: H_top / 2}, {because: The head is held., value: 0 m}]
      footing_wind_across:
        {title: Wind across the footing, symbol: r_fW, unit: kN/m, formula: p * h_ft, still_takes: [p]}
      footing_earthquake_across:
        {title: Earthquake across the footing, symbol: r_fE, unit: kN/m, formula: a_ft * g_w * h_ft}
      footing_wind_moment_across:
        {title: Moment of the wind across the footing, symbol: m_fW, unit: kN*m/m, formula: r_fW * z_ft}
      footing_earthquake_moment_across:
        title: Moment of the earthquake across the footing
        symbol: m_fE
        unit: kN*m/m
        formula: r_fE * z_ft

      walling_under_sill:
        title: Walling under and beside the opening that bears on the footing
        symbol: W_sl
        unit: kN
        branches:
          - {when: previous(x_b1 by j_o else L) == x_b1, because: It lies over another., value: 0 kN}
          - formula: max(g_w * (b_bay*h_o - A_op), 0)
      walling_on_footing:
        title: Walling that the pier brings to the footing
        symbol: W_ft
        unit: kN
        formula: W_p + sum(W_sl over openings where x_b1 == x_pe or x_b2 == x_p) / 2
      walling_moment_on_footing:
        title: Its moment about the pier's middle
        symbol: M_fwl
        unit: kN*m
        formula: >-
          M_wt + (sum(W_sl over openings where x_b1 == x_pe) - sum(W_sl over openings where x_b2 == x_p))
          * L_p/4
      footing_load_share:
        title: Share of the listed load that the pier carries, beyond its loads per metre
        symbol: r_qf
        unit: ""
        formula: r_q - b_t*i_mean
      footing_load_lever:
        title: Moment of that share, per unit of the load
        symbol: a_qp
        unit: m
        formula: a_q - b_un*a_l*i_mean
      steadying_load_on_footing:
        {title: Permanent load that steadies the footing, symbol: P_fS, unit: kN, formula: G_hd + W_ft}
      steadying_moment_on_footing:
        {title: Moment of the load that steadies it, symbol: M_fS, unit: kN*m, formula: M_hd + M_fwl}
      dead_load_on_footing:
        title: Permanent load of the pier on the footing
        symbol: P_fG
        unit: kN
        formula: G_hd + W_ft
        still_takes: &dead [G_a, G_f]
      dead_moment_on_footing:
        title: Moment of the permanent load
        symbol: M_fG
        unit: kN*m
        formula: M_hd + M_fwl
        still_takes: *dead
      imposed_load_on_footing:
        title: Imposed load of floors on the footing
        symbol: P_fQ
        unit: kN
        formula: max((Q_a + Q_f)*b_t + sum((Q_ak + Q_fk)*r_qf over head_loads), 0)
        still_takes: &imposed [Q_a, Q_f]
      imposed_moment_on_footing:
        title: Moment of the floors' load
        symbol: M_fQ
        unit: kN*m
        formula: (Q_a + Q_f)*b_un*a_l + sum((Q_ak + Q_fk)*a_qp over head_loads)
        still_takes: *imposed
      roof_load_on_footing:
        title: Imposed load of the roof on the footing
        symbol: P_fR
        unit: kN
        formula: max(Q_r*b_t + sum(Q_rk*r_qf over head_loads), 0)
        still_takes: [Q_r]
      roof_moment_on_footing:
        title: Moment of the roof's imposed load
        symbol: M_fR
        unit: kN*m
        formula: Q_r*b_un*a_l + sum(Q_rk*a_qp over head_loads)
        still_takes: [Q_r]
      downforce_on_footing:
        title: Downward wind on the footing
        symbol: P_fD
        unit: kN
        formula: max(D_g*b_t + sum(D_gk*r_qf + P_Wq*r_q over head_loads), 0)
        still_takes: [D_g]
      downforce_moment_on_footing:
        title: Moment of the downward wind
        symbol: M_fD
        unit: kN*m
        formula: D_g*b_un*a_l + sum(D_gk*a_qp + P_Wq*a_q over head_loads)
        still_takes: [D_g]
      roof_weight_lifted:
        title: Weight that the wind takes off the wall, where something else holds the roof down
        symbol: u_rf
        unit: kN/m
        formula: max(min(U_r, G_a + G_f) - U_g, 0)
      uplift_on_footing:
        title: Uplift on the footing
        symbol: P_fU
        unit: kN
        formula: max((U_g + u_rf)*b_t + sum(U_gk*r_qf + P_Wq*r_q over head_loads), 0)
        still_takes: [U_g]
      uplift_moment_on_footing:
        title: Moment of the uplift
        symbol: M_fU
        unit: kN*m
        formula: (U_g + u_rf)*b_un*a_l + sum(U_gk*a_qp + P_Wq*a_q over head_loads)
        still_takes: [U_g]
      earthquake_on_footing:
        title: Earthquake from the end of an upper pier, up or down
        symbol: P_fE
        unit: kN
        formula: sum(P_Eq*r_q over head_loads)
      earthquake_moment_on_footing:
        {title: Moment of that earthquake, symbol: M_fE, unit: kN*m, formula: sum(P_Eq*a_q over head_loads)}

      wind_shear_on_footing:
        {title: Wind shear on the footing, symbol: V_fW, unit: kN, formula: r_p * V_W, still_takes: [V_W]}
      earthquake_shear_on_footing:
        title: Earthquake shear on the footing
        symbol: V_fE
        unit: kN
        formula: r_p * V_E
        still_takes: [V_E]
      footing_share_from_above:
        title: The pier's share of the overturning by upper walls
        symbol: r_fa
        unit: ""
        formula: min(r_p * max(rho_s/rho_a, 1), 1)
      wind_overturning_on_footing:
        title: Overturning of the footing by wind
        symbol: O_fW
        unit: kN*m
        formula: V_fW*H_p + r_fa*M_aW
        still_takes: [M_aW]
      earthquake_overturning_on_footing:
        title: Overturning of the footing by earthquake
        symbol: O_fE
        unit: kN*m
        formula: V_fE*H_p + r_fa*M_aE
        still_takes: [M_aE]

      footing_spread_start:
        title: Start of the length of footing over which the load spreads
        symbol: x_f1
        unit: m
        formula: max(x_q1 - H_low/2, x_t1)
      footing_spread_end:
        title: End of the length of footing over which the load spreads
        symbol: x_f2
        unit: m
        formula: min(x_q2 + H_low/2, x_t2)
      place_on_footing:
        title: Place just beyond the start of that length
        symbol: x_fs
        unit: m
        formula: min(max(before(x_f1 over head_loads else 0), x_p) + 1[mm], x_pe)
      heaping_on_footing:
        title: Load per metre there, over the pier's mean, per unit of the load
        symbol: i_fq
        unit: 1/m
        branches:
          - {when: x_f1 <= x_fs < x_f2, formula: "r_q / max(x_f2 - x_f1, min(H_low/2, b_t)) - r_q/b_t"}
          - formula: -r_q/b_t
      dead_load_heaped:
        title: Permanent load over the pier's mean, at its worst place
        symbol: h_fG
        unit: kN/m
        formula: max(max(sum((G_ak + G_fk)*i_fq over head_loads) over stretches), 0) + g_w*(H_p - H_pm)
        still_takes: *dead
      imposed_load_heaped:
        title: Load of floors over the pier's mean, at its worst place
        symbol: h_fQ
        unit: kN/m
        formula: max(max(sum((Q_ak + Q_fk)*i_fq over head_loads) over stretches), 0)
        still_takes: *imposed
      roof_load_heaped:
        title: Imposed load of the roof over the pier's mean, at its worst place
        symbol: h_fR
        unit: kN/m
        formula: max(max(sum(Q_rk*i_fq over head_loads) over stretches), 0)
        still_takes: [Q_r]
      downforce_heaped:
        title: Downward wind over the pier's mean, at its worst place
        symbol: h_fD
        unit: kN/m
        formula: max(max(sum(D_gk*i_fq over head_loads) over stretches), 0)
        still_takes: [D_g]
    checks:
      footing_part:
        title: The footing, as a part
        demand: u_ft
        capacity: 1
        with_part: footing
        when: on_footing
        otherwise: An upper wall has no footing.
