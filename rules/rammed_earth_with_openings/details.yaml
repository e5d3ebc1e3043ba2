system: rammed_earth_with_openings
chapter: Details

uses:
  - wall-statics lintel capacity
  - wall-statics head fixings
  - wall-statics footing stability

rules:
  steadying_force:
    title: Force that the pier needs against overturning
    symbol: N_s
    unit: kN
    formula: N_c/2 * (L_p - sqrt(max(L_p^2 - 8*M_pl/N_c, 0))) + max(4*M_pl/L_p - N_c*L_p/2, 0)
    note: The last term acts only where the toe crushes, which no hold-down can mend.
    cite: mechanics
  toe_steadying_force:
    title: Force that the pier needs, with its lintels under the greatest load
    symbol: N_sg
    unit: kN
    formula: N_c/2 * (L_p - sqrt(max(L_p^2 - 8*M_pg/N_c, 0)))
    cite: mechanics
  joint_steadying_force:
    title: Force that the upper joint needs against overturning
    symbol: N_sj
    unit: kN
    formula: N_c/2 * (L_p - sqrt(max(L_p^2 - 8*M_oj/N_c, 0))) + max(4*M_oj/L_p - N_c*L_p/2, 0)
    note: The last term acts only where the toe crushes, which no hold-down can mend.
    cite: mechanics
  hold_down_force:
    title: Force in the pier's hold-downs
    symbol: T
    unit: kN
    branches:
      - when: pier_has_rods
        because: It is the force in one rod, at its own lever.
        formula: max(T_rp over combinations)
      - formula: max(max(N_s - N_min, N_sg - N_max, N_sj - N_j, -n_pl*L_p, 0) over combinations)
    note: The ties are taken to carry all the net uplift, which keeps the joint at the head shut.
    cite: mechanics
  pier_hold_down_capacity:
    title: Capacity against that force
    symbol: T_hc
    unit: kN
    cite: mechanics
    branches: [{when: pier_has_rods, formula: T_rd}, {formula: T_c * L_p}]

checks:
  hold_down:
    title: Hold-downs of each pier
    demand: T
    capacity: T_hc
    when: given(T_c) or pier_has_rods
    otherwise: No ties are counted. If a pier needs them, name rods or give hold_down_capacity.
    without_part: rods
    helped_by: rods
    cite: mechanics
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      Q_rk: &crushed No tie helps a toe that is crushed, and toe_compression fails it.
      Q_ak: *crushed
      f_e: *crushed
      Q_fk: *crushed
      D_gk: *crushed
      U_gk: Uplift eases a toe that is crushed, and toe_compression still fails it.
