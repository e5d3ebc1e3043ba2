# What a building asks of a wall, and Croft did not test.
system: earthbag_with_openings
chapter: Shear and stability

uses:
  - wall-statics rod places
  - wall-statics weight on rods

inputs:
  hold_down_capacity:
    title: Design capacity of ties from the roof to the footing
    symbol: T_c
    unit: kN/m
    strength: yes
    min: 0 kN/m
    max: 200 kN/m
    note: Per length of pier. They take uplift only, and are not counted against overturning.
    cite: mechanics
    otherwise:
      branches:
        - when: min(n_pl over piers and combinations) >= 0
          because: The wind does not lift the roof.
          value: 0 kN/m
        - refuse: >-
            The wind lifts the roof, and loose bags cannot hold it down. Give hold_down_capacity, or
            rods in each pier; or say under carried_by what else carries wind_uplift.
  foot_friction_coefficient:
    title: Friction coefficient under the bottom course
    symbol: mu_f
    unit: ""
    strength: yes
    min: 0
    max: 1.2
    note: On the footing or its damp-proof course, from a test. Croft gives no value.

rules:
  pier_rod_tension:
    title: Tension in the pier's worst rod
    symbol: T_rp
    unit: kN
    formula: U_rp
    note: No joint between bags may open, so a rod takes uplift only.
    cite: mechanics
  pier_tie_capacity:
    title: Capacity of the pier's ties
    symbol: u_tc
    unit: kN/m
    cite: mechanics
    branches: [{when: pier_has_rods, formula: n_rp * T_rd / L_p}, {formula: T_c}]
  lintel_tipping_moment:
    title: Moment of the vertical loads about the pier's middle
    symbol: M_lp
    unit: kN*m
    branches:
      - {when: uneven and N_h > 0, formula: abs(M_hp + k_G*M_wt)}
      - formula: abs(N_h/b_t*b_un*a_l + k_G*M_wt)
    cite: mechanics
    note: The ties take any uplift straight to the footing.
  pier_pins:
    title: Pins that stand in the pier
    symbol: n_pp
    unit: ""
    formula: floor(n_pin * L_p / L)
    cite: mechanics
    note: The pins are spread evenly along the wall. Those over an opening are not counted.
  pier_head_force:
    title: Force on the pier's pins
    symbol: V_hp
    unit: kN
    formula: >-
      sqrt(V_p^2 + ((k_W*p*(H_p + h_ov) + k_E*max(a_h, a_f)*(g_w*H_p + g_ov)) * b_t/2)^2)
    cite: mechanics
    note: The forces along and across the wall act together, with half of that on any gable.

checks:
  uplift:
    title: Holding the roof down
    demand: u_tp
    capacity: u_tc
    helped_by: rods
    note: No tie can cross a door or a window, so each pier's ties hold its whole tributary width.
    cite: mechanics
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
  foot_sliding:
    title: Sliding at the foot of each pier
    demand: sqrt(V_p^2 + R_f^2)
    capacity: min(mu_f, mu) * (N_h + k_G*W_b) / F_s
    answers: [V_W, V_E]
    cite: [mechanics, croft-2011 6.2]
    note: The forces along and across the wall are taken to act together. No cohesion is counted.
    relieved_by: &pressed
      N_h: Load on a joint holds it shut, and raises its friction.
  overturning:
    title: Lifting of each pier's heel
    demand: k_z * M_p + M_lp / F_r
    capacity: V_o_b * H_p / F_r
    note: The lintels' moment comes from the weight that steadies the pier, and takes the same factor.
    answers: [V_W, V_E]
    cautions:
      - when: M_p*F_r + M_lp <= V_o_b * H_p and M_p*F_s + M_lp > (N_h + gamma_s*W_b) * L_p / 6
        text: >-
          The heel would lift if 0.9 were put on the bags' weight as well as the safety factor.
          Confirm that your factor allows for lighter bags.
    cite: [mechanics, croft-2011 6.2]
    relieved_by: *pressed
  upper_overturning:
    title: Lifting of each pier's top course, under upper walls
    demand: M_pa
    capacity: N_bal * L_p / (6 * F_r)
    cite: [mechanics, croft-2011 6.2]
    relieved_by: *pressed
  roof_pins:
    title: Bending of the roof pins in each pier
    demand: V_hp
    capacity: n_pp / n_pin * V_pin / F_s
    answers: [V_W, V_E]
    cite: [croft-2011 5.5.1.3, croft-2011 6.2]
