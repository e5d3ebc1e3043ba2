# Each listed load goes to the bearing leaf, but for the weight and the overturning of a leaf above.
system: cavity_rammed_earth_with_openings
chapter: Loads

rules:
  permanent_point_loads:
    title: Permanent load that comes at points
    symbol: G_pts
    unit: kN
    formula: sum(G_ak over head_loads where at_a_point)
    cite: mechanics
  other_leaf_share:
    title: The other leaf's share of the listed permanent load
    symbol: s_n
    unit: ""
    cite: mechanics
    branches:
      - when: not head_loads_in_means or G_n == 0
        because: None of the listed load is the weight of a leaf above.
        value: 0
      - when: not at_a_point and G_n*L < G_a*L - G_pts
        because: The leaf above is taken to weigh most where the spread permanent load is greatest.
        formula: G_n*L / (G_a*L - G_pts)
      - {when: not at_a_point, value: 1}
      - when: G_n*L > G_a*L - G_pts
        because: The spread loads are too small to hold all of other_leaf_load.
        formula: 1 - (G_a - G_n)*L / G_pts
      - {because: A beam bears on the bearing leaf., value: 0}
  leaf_listed_dead_load:
    title: Listed permanent load on the leaf's centre line
    symbol: G_ak_L
    unit: kN
    cite: mechanics
    branches: [{when: s_b > 0, formula: (1 - s_n) * G_ak}, {formula: s_n * G_ak}]
  leaf_listed_roof_imposed_load:
    title: Listed imposed load of the roof on the leaf
    symbol: Q_rk_L
    unit: kN
    formula: s_b * Q_rk
    cite: mechanics
  leaf_listed_imposed_load_above:
    title: Listed imposed load through upper walls on the leaf
    symbol: Q_ak_L
    unit: kN
    formula: s_b * Q_ak
    cite: mechanics
  leaf_listed_floor_dead_load:
    title: Listed permanent load of the floor on the leaf
    symbol: G_fk_L
    unit: kN
    formula: s_b * G_fk
    cite: mechanics
  leaf_listed_floor_imposed_load:
    title: Listed imposed load of the floor on the leaf
    symbol: Q_fk_L
    unit: kN
    formula: s_b * Q_fk
    cite: mechanics
  leaf_listed_uplift:
    title: Listed uplift on the leaf
    symbol: U_gk_L
    unit: kN
    formula: s_b * U_gk
    cite: mechanics
  leaf_listed_roof_lift:
    title: Listed uplift on the leaf's roof, even if something else holds it down
    symbol: U_rk_L
    unit: kN
    formula: s_b * U_rk
    cite: mechanics
  leaf_listed_downforce:
    title: Listed downward wind on the leaf
    symbol: D_gk_L
    unit: kN
    formula: s_b * D_gk
    cite: mechanics
  leaf_reversible_force:
    title: Force on the leaf from overturning above, up or down
    symbol: P_rev_L
    unit: kN
    formula: max(s_b, s_r) * P_rev
    cite: mechanics
    note: Leaves above share it as they share the racking, but a beam brings it all to the bearing leaf.
