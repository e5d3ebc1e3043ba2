system: cavity_rammed_earth_with_openings
chapter: Loads

inputs:
  bearing_leaf:
    title: Leaf that carries the roof and floors
    choices: {inner: the inner leaf, outer: the outer leaf}
    note: Their weight steadies the leaf that it stands on, so neither choice is safe for both.
  heads_joined:
    title: A bond beam joins the heads of both leaves
    yes_no: yes
  wall_topmost: {title: No wall stands on this one, yes_no: yes}
  # A building settles these two.
  leaves_stacked: {title: A cavity wall stands on it leaf on leaf, yes_no: yes, default: no}
  other_leaf_weight_above:
    title: Weight of the leaves above that carry no roof or floor
    symbol: G_na
    unit: kN/m
    min: 0 kN/m
  other_leaf_load:
    title: Part of the permanent load that stands on the other leaf
    symbol: G_n
    unit: kN/m
    min: 0 kN/m
    note: The other leaf is the one that carries no roof or floor.
    cite: mechanics
    otherwise:
      branches:
        - {when: wall_topmost, because: No wall stands on this one., value: 0 kN/m}
        - {when: leaves_stacked, formula: G_na}
        - refuse: >-
            A wall stands on this one. Give other_leaf_load: the weight of walling on the leaf that
            carries no roof or floor, which may be zero.
    valid:
      - when: G_n <= G_a
        message: other_leaf_load is a part of dead_load_above, and cannot exceed it. Reduce it.
      - when: wall_topmost or not leaves_stacked or abs(G_n - G_na) <= 0.01 * G_na
        message: >-
          other_leaf_load is not the weight of the leaves that stand on that leaf. Remove it, and
          the building works it out.
  tie_capacity:
    title: Design capacity of the cavity's ties, per area of face
    symbol: p_tie
    unit: kPa
    strength: yes
    min: 0 kPa
    max: 500 kPa
    note: The lesser of their capacities in tension and in compression.
  hold_down_capacity:
    title: Design capacity of ties from the roof to the footing, in the bearing leaf
    symbol: T_c
    unit: kN/m
    strength: yes
    min: 0 kN/m
    max: 200 kN/m
    default: 0 kN/m
    note: Per length of pier, spread evenly along it. No tie can cross a door or a window.
  other_leaf_hold_down_capacity:
    title: Design capacity of ties from the bond beam to the footing, in the other leaf
    symbol: T_n
    unit: kN/m
    strength: yes
    min: 0 kN/m
    max: 200 kN/m
    default: 0 kN/m
  leaf_dowel_capacity:
    title: Design shear capacity of dowels at the foot of each leaf
    symbol: v_d
    unit: kN/m
    strength: yes
    min: 0 kN/m
    max: 200 kN/m
    default: 0 kN/m
    note: Per length of pier. It stands in for the joint's own capacity, and is not added to it.
    cautions:
      - when: v_d > 0
        text: The dowels themselves are not checked.

lists:
  leaves:
    title: Leaf
    cite: as3700-2011 cavity walls
    fields:
      leaf_side: {title: Side, key: side, symbol: side, choices: [outer, inner]}
    items:
      Outer: {side: outer}
      Inner: {side: inner}

rules:
  leaf_seat_width:
    title: Width of the leaf on which the lintel bears
    symbol: t_seat
    unit: mm
    formula: min(b_lin - t_c - (t_o + t_i - t_L), t_L)
    cite: mechanics
    note: The lintel may lie flush with the far face of the other leaf.
    valid:
      - when: t_seat > 0
        message: The lintel is too narrow to bear on both leaves. Make it as broad as the wall.
  thickness_of_leaf:
    title: Thickness of the leaf
    symbol: t_L
    unit: mm
    cite: mechanics
    branches: [{when: side is outer, formula: t_o}, {formula: t_i}]
    valid:
      - when: heads_joined
        message: >-
          These rules need both leaves held at the head, and racked together. Join them with a bond
          beam, or design the loose leaf and its ties as a veneer by other means.
  bearing_share:
    title: The leaf's share of the roof and floors
    symbol: s_b
    unit: ""
    cite: mechanics
    branches:
      - when: side is outer and bearing_leaf is outer or side is inner and bearing_leaf is inner
        value: 1
      - value: 0
    adds_up: max(s_b over leaves) == 1 and min(s_b over leaves) == 0
  bearing_leaf_offset:
    title: Inward offset of the bearing leaf from the wall's centre line
    symbol: e_bl
    unit: mm
    cite: mechanics
    branches: [{when: bearing_leaf is inner, formula: (t_o + t_c)/2}, {formula: -(t_i + t_c)/2}]
  other_leaf_offset:
    title: Inward offset of the other leaf from the wall's centre line
    symbol: e_ol
    unit: mm
    cite: mechanics
    branches: [{when: bearing_leaf is inner, formula: -(t_i + t_c)/2}, {formula: (t_o + t_c)/2}]
  other_leaf_weight:
    title: Weight of the other leaf
    symbol: W_ol
    unit: kN
    formula: W_w * sum((1 - s_b) * t_L over leaves) / sum(t_L over leaves)
    cite: mechanics
  racking_share:
    title: The leaf's share of the load along the wall
    symbol: s_r
    unit: ""
    formula: t_L / sum(t_L over leaves)
    cite: mechanics
    note: The heads move together, and along the wall a leaf's stiffness goes with its thickness.
  wind_share:
    title: The leaf's share of the wind on the face
    symbol: s_w
    unit: ""
    cite: [dong section 4.2, mechanics]
    branches:
      - when: given(p_tie)
        because: The ties make the leaves bend together, so each takes load by its stiffness.
        formula: t_L^3 / sum(t_L^3 over leaves)
        cautions:
          - >-
            The leaves share the wind through their ties. The one wall tested had equal leaves, 8 mm
            steel ties and a 50 mm cavity filled with rigid board.
      - because: No tie_capacity is given, so each leaf must take the whole wind alone.
        value: 1

  leaf_dead_load_above:
    title: Permanent load on the leaf's centre line
    symbol: G_a_L
    unit: kN/m
    load: yes
    cite: mechanics
    branches: [{when: s_b > 0, formula: G_a - G_n}, {formula: G_n}]
    adds_up: sum(G_a_L over leaves) >= 0.99 * G_a
  leaf_roof_imposed_load:
    title: Imposed load of the roof on the leaf
    symbol: Q_r_L
    unit: kN/m
    load: yes
    formula: s_b * Q_r
    cite: mechanics
    adds_up: sum(Q_r_L over leaves) >= 0.99 * Q_r
  leaf_imposed_load_above:
    title: Imposed load through upper walls on the leaf
    symbol: Q_a_L
    unit: kN/m
    load: yes
    formula: s_b * Q_a
    cite: mechanics
    adds_up: sum(Q_a_L over leaves) >= 0.99 * Q_a
  leaf_floor_dead_load:
    title: Permanent load of the floor on the leaf
    symbol: G_f_L
    unit: kN/m
    load: yes
    formula: s_b * G_f
    cite: mechanics
    adds_up: sum(G_f_L over leaves) >= 0.99 * G_f
  leaf_floor_imposed_load:
    title: Imposed load of the floor on the leaf
    symbol: Q_f_L
    unit: kN/m
    load: yes
    formula: s_b * Q_f
    cite: mechanics
    adds_up: sum(Q_f_L over leaves) >= 0.99 * Q_f
  leaf_wind_uplift:
    title: Uplift of the wind on the leaf
    symbol: U_g_L
    unit: kN/m
    load: yes
    formula: s_b * U_g
    cite: mechanics
    adds_up: sum(U_g_L over leaves) >= 0.99 * U_g
  leaf_roof_lift:
    title: Uplift on the leaf's roof, even if something else holds it down
    symbol: U_r_L
    unit: kN/m
    formula: s_b * U_r
    cite: mechanics
  leaf_wind_downforce:
    title: Downward load of the wind on the leaf
    symbol: D_g_L
    unit: kN/m
    load: yes
    formula: s_b * D_g
    cite: mechanics
    adds_up: sum(D_g_L over leaves) >= 0.99 * D_g
  leaf_face_wind_pressure:
    title: Wind pressure on the leaf
    symbol: p_L
    unit: kPa
    load: yes
    formula: s_w * p
    cite: mechanics
    adds_up: sum(p_L over leaves) >= 0.99 * p
  leaf_wind_shear:
    title: Wind shear along the leaf
    symbol: V_W_L
    unit: kN
    load: yes
    formula: s_r * V_W
    cite: mechanics
  leaf_earthquake_shear:
    title: Earthquake shear along the leaf
    symbol: V_E_L
    unit: kN
    load: yes
    formula: s_r * V_E
    cite: mechanics
  leaf_wall_shear:
    title: Shear along the wall, per leaf
    symbol: V_w_L
    unit: kN
    formula: k_W*V_W_L + k_E*V_E_L
    cite: mechanics
    adds_up: sum(V_w_L over leaves) >= 0.99 * V_w
  leaf_wall_moment:
    title: Overturning moment at the foot of the wall, per leaf
    symbol: M_w_L
    unit: kN*m
    formula: V_w_L*H_top + k_W*M_aW_L + k_E*M_aE_L
    cite: mechanics
    adds_up: sum(M_w_L over leaves) >= 0.99 * M_w
  leaf_wind_moment_above:
    title: Overturning of the leaf by wind from upper walls
    symbol: M_aW_L
    unit: kN*m
    load: yes
    formula: s_r * M_aW
    cite: mechanics
    adds_up: sum(M_aW_L over leaves) >= 0.99 * M_aW
  leaf_earthquake_moment_above:
    title: Overturning of the leaf by earthquake from upper walls
    symbol: M_aE_L
    unit: kN*m
    load: yes
    formula: s_r * M_aE
    cite: mechanics
    adds_up: sum(M_aE_L over leaves) >= 0.99 * M_aE
  leaf_lintel_line_load:
    title: Greatest load on the lintel, per leaf
    symbol: w_l_L
    unit: kN/m
    formula: w_e_L + max(w_l - w_e, 0)
    cite: mechanics
    note: Whatever an override of lintel_line_load adds may stand on either leaf.
  leaf_hold_down_capacity:
    title: Design capacity of the leaf's hold-downs
    symbol: T_c_L
    unit: kN/m
    cite: mechanics
    branches: [{when: s_b > 0, formula: T_c}, {formula: T_n}]
