source: wall-statics

# A wall that takes rods supplies pier_rod_tension (T_rp): the force in each pier's worst rod.
clauses:
  rod uplift:
    title: Uplift on each rod
    summary: >-
      The rods take all the net uplift straight to what is below the wall. The head spans simply from
      rod to rod, and so over each opening. Beyond an end rod it overhangs, and prises that rod up.
    evidence: secondary
    through: first principles
    uses: [wall-statics rod places, wall-statics vertical load]
    rules:
      rod_peak:
        title: Place at which a load pulls hardest on the rod
        symbol: x_rh
        unit: m
        branches:
          - {when: n_rd == 1 and 2*x_rd <= L, formula: L}
          - {when: n_rd == 1 or i_rd == 1 and b_c1 == 0, value: 0 m}
          - {when: i_rd == n_rd and b_c2 == 0, formula: L}
          - formula: x_rd
      rod_head_length:
        title: Length of head that the rod holds down
        symbol: l_rd
        unit: m
        formula: (x_rh - x_ra)^2 / (2*(x_rd - x_ra)) + (x_rb - x_rh)^2 / (2*(x_rb - x_rd))
      load_start_by_rod:
        title: Start of the load's part beside the rod
        symbol: x_qr1
        unit: m
        formula: min(max(x_q1, x_ra), x_rb)
      load_end_by_rod:
        title: End of the load's part beside the rod
        symbol: x_qr2
        unit: m
        formula: min(max(x_q2, x_ra), x_rb)
      load_peak_by_rod:
        title: Place in that part which pulls hardest on the rod
        symbol: x_qrh
        unit: m
        formula: min(max(x_rh, x_qr1), x_qr2)
      rod_load_share:
        title: Share of the load that reaches the rod
        symbol: r_qr
        unit: ""
        branches:
          - when: n_rd == 1
            because: The head pivots on one end of the wall, or on the other.
            formula: max((x_q1 + x_q2) / (2*x_rd), (2*L - x_q1 - x_q2) / (2*(L - x_rd)))
          - formula: >-
              ((x_qrh - x_qr1) * ((x_qr1 + x_qrh)/2 - x_ra) / (x_rd - x_ra)
              + (x_qr2 - x_qrh) * (x_rb - (x_qrh + x_qr2)/2) / (x_rb - x_rd)) / (x_q2 - x_q1)
      rod_uplift:
        title: Net uplift on the rod
        symbol: U_rd
        unit: kN
        branches:
          - when: uneven
            because: A point load that presses down bears on the wall, and relieves no rod.
            formula: >-
              max(-w_lt*l_rd - sum(P_min*r_qr over head_loads where P_min < 0 or not at_a_point), 0)
          - formula: max(-n_min, 0) * l_rd
      pier_rod_uplift:
        title: Greatest net uplift on a rod of the pier
        symbol: U_rp
        unit: kN
        formula: max(U_rd over rod_places where x_p < x_rd < x_pe else 0)
      tie_uplift:
        title: Net uplift on the pier's ties, as if its worst place ran along it
        symbol: u_tp
        unit: kN/m
        branches:
          - {when: pier_has_rods, formula: n_rp * max(U_rp over combinations) / L_p}
          - formula: max(max(-n_pl, 0) over combinations)
      rod_at_load:
        title: A rod stands at the load
        yes_no: yes
        for_each: head_loads
        note: A rod within 100 mm of the load is taken to be its fixing.
        branches:
          - when: has_rods and count(x_rd over rod_places where abs(x_rd - x_qs) <= 100[mm]) > 0
            value: yes
          - value: no
      rod_at_load_capacity:
        title: Tension that a rod at the point load holds
        symbol: T_rq
        unit: kN
        branches: [{when: rod_at_load, formula: T_rd}, {because: No rod stands there., value: 0 kN}]

  head between rods:
    title: The head, as it spans between rods
    summary: >-
      The bond beam carries the uplift to the rods, with that of any point load which has no rod at it.
      It spans simply from rod to rod, and overhangs an end rod unless a cross wall holds that end.
    evidence: secondary
    through: first principles
    uses: [wall-statics rod parts, wall-statics bond beam parts]
    inputs:
      bond_beam_uplift_capacity:
        title: Moment capacity of the bond beam, upward
        symbol: M_buc
        unit: kN*m
        strength: yes
        min: 0 kN*m
        max: 5000 kN*m
        note: It is an allowable moment in straw and adobe, and otherwise a design strength.
    rules:
      uplift_between_rods:
        title: Uplift of the point load that the head carries to the rods
        symbol: U_qr
        unit: kN
        branches: [{when: at_a_point and not rod_at_load, formula: U_gk}, {value: 0 kN}]
      rod_before_load:
        title: Distance to the rod before the load, or to the wall's start
        symbol: x_qa
        unit: m
        formula: max(x_rd over rod_places where x_rd <= x_qs else 0)
      rod_after_load:
        title: Distance to the rod after the load, or to the wall's end
        symbol: x_qb
        unit: m
        formula: min(x_rd over rod_places where x_rd > x_qs else L)
      lever_between_rods:
        title: Moment in the head, per unit of the load
        symbol: a_qr
        unit: m
        branches:
          - {when: x_qa == 0 and b_c1 == 0, because: &overhang The head overhangs., formula: x_qb - x_qs}
          - {when: x_qb == L and b_c2 == 0, because: *overhang, formula: x_qs - x_qa}
          - formula: (x_qs - x_qa) * (x_qb - x_qs) / (x_qb - x_qa)
      point_moment_between_rods:
        title: Moment of point uplift between rods
        symbol: M_rq
        unit: kN*m
        note: Each load in one span adds its own greatest moment.
        branches:
          - when: uneven and has_rods and n_rd > 0
            formula: >-
              max(max(sum(U_qr*a_qr over head_loads where x_qa == x_rd),
              sum(U_qr*a_qr over head_loads where x_qb == x_rd)) over rod_places)
          - value: 0 kN*m
      bond_beam_uplift_moment:
        title: Upward moment in the bond beam
        symbol: M_bu
        unit: kN*m
        formula: u_h * l_bu^2 / 8 + max(k_W over combinations) * M_rq
    checks:
      bond_beam_uplift_bending:
        title: Bending of the bond beam between rods, under uplift
        demand: M_bu
        capacity: M_buc
        when: given(M_buc)
        otherwise: Design it for this force, or give bond_beam_uplift_capacity.
        with_part: rods
        without_part: bond_beam
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.

  rod parts:
    title: Rods that are designed as parts
    summary: >-
      One type of rod serves the whole wall. It is given the greatest tension in any of them, under
      the wall's own combinations.
    evidence: secondary
    through: first principles
    uses: [wall-statics rod uplift]
    inputs:
      rods:
        title: Rods
        note: Name a type under "parts", and give rod_end_distance or rod_positions.
        part:
          gives: {design_method: design_method, tension_force: T_rg}
          takes:
            u_rd: utilisation
            T_rd: holding_capacity
            T_rs: tension_capacity
            T_ra: anchorage_resistance
            T_ry: unfactored_yield_force
            V_rs: shear_capacity
            V_rb: dowel_resistance
            u_rb: bond_capacity
            A_rd: stress_area
      rod_utilisation:
        {title: Utilisation of its rods, symbol: u_rd, unit: "", default: 0, from_part: yes}
      rod_steel_capacity:
        <<: &force {unit: kN, default: 0 kN, from_part: yes}
        title: Capacity of a rod's steel in tension
        symbol: T_rs
      rod_anchorage_capacity: {<<: *force, title: Capacity of a rod's anchorage, symbol: T_ra}
      rod_yield_force: {<<: *force, title: Force at which a rod yields, symbol: T_ry}
      rod_shear_capacity: {<<: *force, title: Capacity of a rod's steel in shear, symbol: V_rs}
      rod_bearing_capacity: {<<: *force, title: Capacity of the wall to bear on a rod, symbol: V_rb}
      rod_bond_capacity:
        {title: Capacity of a rod's bond, symbol: u_rb, unit: kN/m, default: 0 kN/m, from_part: yes}
      rod_area: {title: Area of a rod, symbol: A_rd, unit: mm^2, default: 0 mm^2, from_part: yes}
    rules:
      greatest_rod_tension:
        title: Greatest tension in a rod
        symbol: T_rg
        unit: kN
        formula: max(T_rp over piers and combinations where pier_has_rods else 0)
    checks:
      rods:
        title: The rods, as a part
        demand: u_rd
        capacity: 1
        with_part: rods

  weight on rods:
    title: The weight that the rods pick up
    summary: >-
      A rod holds nothing down but by weight. A pier's rods can lift the pier, the walling that it
      bears, and the footing under its tributary width. The uplift is taken at the pier's worst place.
      The footing's own checks still take the whole uplift.
    evidence: secondary
    through: first principles
    uses: [wall-statics head between rods]
    rules:
      lifted_weight:
        title: Weight that the pier's rods can pick up
        symbol: G_rp
        unit: kN
        branches:
          - {when: given(G_ft), formula: k_G * (W_p + G_ft*b_t)}
          - {when: -n_pl*L_p <= k_G*W_p, because: The walling is enough., formula: k_G * W_p}
          - refuse: The rods lift more than the wall weighs. Name a footing, or give footing_weight.
    checks:
      rod_weight:
        title: Weight that holds each pier's rods down
        demand: max(-n_pl, 0) * L_p
        capacity: G_rp
        unit: kN
        when: has_rods and on_footing
        otherwise: The wall has no footing, so what is below it takes the uplift.
        with_part: rods
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.

  rods as dowels:
    title: Rods against sliding
    summary: >-
      Each rod resists the lesser of what tension leaves of its tested bearing, and of its steel. The
      utilisations in tension and in shear are added, at the anchorage as in the steel. Friction does not
      add to the rods.
    evidence: secondary
    through: first principles
    uses: [wall-statics rod parts, wall-statics face load]
    inputs:
      pulling_rods: {title: Rods that pull against overturning, symbol: n_rt, unit: ""}
      bar_bending_tension: {title: Tension in each rod from face load, symbol: T_rf, unit: kN}
    rules:
      anchored_bending_tension:
        title: Tension at each rod's anchorage from face load
        symbol: T_rfa
        unit: kN
        branches:
          - {when: head is free, formula: T_rf}
          - {because: The face load bends neither end of the pier., value: 0 kN}
      pulling_dowel_capacity:
        title: Capacity as a dowel of a rod that pulls against overturning
        symbol: V_rt
        unit: kN
        formula: >-
          max(min(V_rb * (1 - (T_rp + T_rfa)/max(T_ra, 1[N])), V_rs * (1 - (T_rp + T_rf)/T_rs)), 0)
      other_dowel_capacity:
        title: Capacity as a dowel of any other rod
        symbol: V_ro
        unit: kN
        formula: >-
          max(min(V_rb * (1 - (U_rp + T_rfa)/max(T_ra, 1[N])), V_rs * (1 - (U_rp + T_rf)/T_rs)), 0)
      pier_dowel_capacity:
        title: Capacity of the pier's rods as dowels
        symbol: V_rp
        unit: kN
        branches:
          - {when: pier_has_rods and V_rb > 0, formula: n_rt*V_rt + (n_rp - n_rt)*V_ro}
          - {because: No rods are counted as dowels., value: 0 kN}

  rods through a sill:
    title: Rods as the anchors of a sill plate
    summary: Only the rod at the heel pulls against overturning, and the face load stretches none.
    evidence: secondary
    through: first principles
    uses: [wall-statics rods as dowels]
    rules:
      pulling_rods: {title: Rods that pull against overturning, symbol: n_rt, unit: "", value: 1}
      bar_bending_tension:
        {title: Tension in each rod from face load, symbol: T_rf, unit: kN, value: 0 kN}
      sill_anchor_capacity:
        title: Capacity of the sill's anchors that is counted
        symbol: v_sa
        unit: kN/m
        branches:
          - {when: given(v_fix), formula: v_fix}
          - formula: min(V_rp / L_p over piers and combinations)
