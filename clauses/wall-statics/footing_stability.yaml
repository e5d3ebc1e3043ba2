source: wall-statics

clauses:
  footing stability:
    title: Lifting, tipping and sliding of a strip footing
    summary: >-
      Ties and dowels fix a wall to its footing, and only weight holds the two down. They slide
      together, against friction and whatever bears on the footing's sides. The ground's resistance
      is the engineer's to give.
    evidence: secondary
    through: first principles
    uses: [wall-statics footing]
    inputs:
      footing_friction_coefficient:
        title: Design coefficient of friction under the footing
        symbol: mu_ft
        unit: ""
        strength: yes
        min: 0
        max: 1
        default: 0
        note: With its reduction factor. A membrane under the footing lowers it.
      footing_side_resistance:
        title: Design resistance to sliding, from soil or a slab beside the footing
        symbol: r_ft
        unit: kN/m
        strength: yes
        min: 0 kN/m
        max: 200 kN/m
        default: 0 kN/m
        note: Per length of footing. Give the lesser of that along the wall and that across it.
    rules:
      footing_tipping_width:
        title: Width on which the footing tips sideways
        symbol: B_tip
        unit: mm
        branches:
          - {when: given(B_f), formula: B_f}
          - {because: The footing is at least as wide as its wall., formula: t_all}
      footing_holding_force:
        title: Force that the footing needs against lifting and tipping
        symbol: N_ft
        unit: kN
        note: It tips about its very edge. The check of bearing allows for the ground's strength.
        branches:
          - {when: head is free, formula: "2 * max(M_fl/L_ft, M_ft/B_tip)"}
          - formula: 2 * M_fl/L_ft
      least_footing_weight:
        title: Least weight of the footing
        symbol: G_req
        unit: kN/m
        branches:
          - when: on_footing
            formula: max(max((N_ft - N_fw) / (k_G*L_ft) over combinations), 0)
          - {because: The wall has no footing., value: 0 kN/m}
        cautions:
          - when: G_req > 0 and not given(G_ft)
            text: >-
              The wall's own weight does not hold it down, so it relies on its footing's. Give
              footing_weight to have that checked.
        still_takes: [U_g]
      footing_inertia:
        title: Earthquake force on the footing itself
        symbol: E_ft
        unit: kN
        note: It is shaken no harder than the face of the wall.
        formula: k_E*a_f * G_ft*L_ft
        still_takes: [a_f]
      footing_force_across:
        title: Force across the footing
        symbol: R_ft
        unit: kN
        note: The openings are taken as solid.
        branches:
          - {when: head is free, formula: (k_W*p + k_E*a_f*g_w) * L * H_top}
          - formula: (k_W*p + k_E*a_f*g_w) * L * H_top/2
        still_takes: [p, a_f]
      footing_sliding_force:
        title: Sliding force of the wall on its footing
        symbol: V_ft
        unit: kN
        note: The forces along and across the wall are taken to act together.
        formula: sqrt(V_w^2 + R_ft^2)
        still_takes: [V_W, V_E]
      greatest_footing_sliding_force:
        title: Greatest sliding force of the wall on its footing
        symbol: V_fg
        unit: kN
        branches:
          - {when: on_footing, formula: max(V_ft over combinations)}
          - {because: The wall has no footing., value: 0 kN}
    checks:
      footing_stability:
        title: Lifting and tipping of the footing
        demand: G_req
        capacity: G_ft
        when: on_footing and given(G_ft)
        otherwise: For a wall on a footing, give footing_weight.
        without_part: footing
        relieved_by: &steadied
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.
      footing_sliding:
        title: Sliding of the footing
        demand: V_ft + E_ft
        capacity: mu_ft * max(N_l, 0) + r_ft * L_ft
        unit: kN
        when: on_footing and (given(mu_ft) or given(r_ft))
        otherwise: >-
          For a wall on a footing, give footing_weight, with footing_friction_coefficient or
          footing_side_resistance.
        without_part: footing
        relieved_by: *steadied
