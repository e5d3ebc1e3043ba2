source: wall-statics

clauses:
  hold-down forces:
    title: Forces in the hold-downs at the ends of a pier
    summary: >-
      Against overturning, a pier bears on the third of its length at the toe, and is held down
      within a sixth of its length from the heel. No bond or return wall helps, and other ties take
      any net uplift. Where it has rods, the one at the heel acts alone at its own lever, and takes
      its uplift as well.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load, wall-statics racking, wall-statics rod parts]
    rules:
      bearing_on_head:
        title: Least load that presses on the pier's head
        symbol: N_h
        unit: lbf
        formula: max(N_hl, 0)
      foot_hold_down_force:
        title: Force that the heel needs at the foot
        symbol: T_f
        unit: lbf
        formula: 1.5 * (M_p + abs(M_hp + k_G*M_wt)) / L_p - (N_h + k_G*W_p) / 2
        note: The lintels bear at the jambs. The ties take their uplift straight to the footing.
      head_hold_down_force:
        title: Force that the heel needs at the head
        symbol: T_h
        unit: lbf
        branches:
          - {when: uneven, formula: "1.5*M_pa/L_p - max(N_h/2 - abs(M_hp)/(2*a_l), 0)"}
          - formula: 1.5 * M_pa / L_p - N_h * (1 - abs(b_un)/b_t) / 2
        note: Load that reaches one jamb and not the other steadies nothing.
      hold_down_force:
        title: Force in the pier's hold-down
        symbol: T_d
        unit: lbf
        branches:
          - when: pier_has_rods
            formula: max(T_rp over combinations where max(T_f, T_h) > 0 else 0)
          - formula: max(max(T_f, T_h, 0) over combinations)
      heel_rod_holds:
        title: The heel's rod lies beyond the third on which the pier bears
        yes_no: yes
        branches: [{when: pier_has_rods and d_rh > L_p/3, value: yes}, {value: no}]
      rod_lever_ratio:
        title: Lever of a hold-down at the sixth point, over that of the heel's rod
        symbol: k_rl
        unit: ""
        branches:
          - {when: heel_rod_holds, formula: (2*L_p/3) / (d_rh - L_p/6)}
          - {because: No rod holds the heel., value: 1}
      pier_rod_tension:
        title: Tension in the pier's worst rod
        symbol: T_rp
        unit: lbf
        formula: U_rp + k_rl * max(T_f, T_h, 0)
