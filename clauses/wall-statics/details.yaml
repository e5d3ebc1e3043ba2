source: wall-statics

# What the engineer details. Each force is reported, and has a verdict once its capacity is given.
clauses:
  lintel capacity:
    title: Lintels of a given capacity
    summary: >-
      Each lintel's forces are set against the capacities that the engineer gives.
    evidence: secondary
    through: first principles
    uses: [wall-statics lintels]
    inputs:
      lintel_moment_capacity:
        title: Design moment capacity of the lintels
        symbol: M_lc
        unit: kN*m
        strength: yes
        min: 0 kN*m
        max: 5000 kN*m
      lintel_shear_capacity:
        title: Design shear capacity of the lintels
        symbol: V_lc
        unit: kN
        strength: yes
        min: 0 kN
        max: 5000 kN
      lintel_uplift_capacity:
        title: Design moment capacity of the lintels, upward
        symbol: M_uc
        unit: kN*m
        strength: yes
        min: 0 kN*m
        max: 5000 kN*m
    rules:
      lintel_shear_force:
        title: Greatest shear in the lintel, up or down
        symbol: V_l
        unit: kN
        formula: max(R_l, R_u)
    checks:
      lintel_bending:
        title: Bending of each lintel
        demand: M_l
        capacity: M_lc
        when: given(M_lc)
        otherwise: Design it for this force, or give lintel_moment_capacity.
      lintel_shear:
        title: Shear in each lintel
        demand: V_l
        capacity: V_lc
        when: given(V_lc)
        otherwise: Design it for this force, or give lintel_shear_capacity.
        relieved_by:
          G_a: Weight steadies a wall.
          G_f: Weight steadies a wall.
      lintel_uplift:
        title: Bending of each lintel under uplift
        demand: M_u
        capacity: M_uc
        when: given(M_uc)
        otherwise: Design it for this force, or give lintel_uplift_capacity.
        relieved_by:
          G_a: Weight steadies a wall.
          G_f: Weight steadies a wall.

  head fixings:
    title: Head fixings and the bond beam
    summary: >-
      The fixings carry the forces between the wall's head and the roof or floor. The bond beam
      spans sideways, simply supported, under the force across the head. Posts or a frame that carry
      a load in the wall's place are taken to pass it through both.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load, wall-statics face load, wall-statics racking]
    inputs:
      head_fixing_across_capacity:
        title: Design capacity of the head fixing across the wall
        symbol: r_fix
        unit: kN/m
        strength: yes
        min: 0 kN/m
        max: 500 kN/m
      head_fixing_along_capacity:
        title: Design capacity of all the head fixings along the wall
        symbol: V_fix
        unit: kN
        strength: yes
        min: 0 kN
        max: 10000 kN
      head_fixing_uplift_capacity:
        title: Design capacity of the head fixing in uplift
        symbol: u_fix
        unit: kN/m
        strength: yes
        min: 0 kN/m
        max: 500 kN/m
      bond_beam_capacity:
        title: Design moment capacity of the bond beam, sideways
        symbol: M_bc
        unit: kN*m
        strength: yes
        min: 0 kN*m
        max: 5000 kN*m
      bond_beam_span:
        title: Span of the bond beam between sideways supports
        symbol: l_bb
        unit: m
        min: 0.05 m
        max: 100 m
        otherwise: L
        cite: mechanics
        cautions:
          - when: l_bb < L
            text: The bond beam spans less than the wall. What holds it between is not checked.
    rules:
      head_gap:
        title: Width of the gap that the opening leaves in the head
        symbol: b_gap
        unit: m
        branches:
          - {when: h_o >= H, because: The opening reaches the head., formula: b_o}
          - {value: 0 m}
      fixed_head_share:
        title: Least share of a pier's tributary width that can hold fixings
        symbol: s_fix
        unit: ""
        branches:
          - when: max(h_o else 0) >= H
            because: No fixing stands in an opening that reaches the head.
            formula: >-
              min(1 - (before(b_gap by x_o else 0) + after(b_gap by x_o else 0)) / (2*b_t)
              over piers)
          - {value: 1}
      bond_beam_moment:
        title: Sideways moment in the bond beam
        symbol: M_b
        unit: kN*m
        formula: r_h * l_bb^2 / 8
    checks:
      head_fixing_across:
        title: Head fixing, across the wall
        demand: r_h
        capacity: s_fix * r_fix
        when: given(r_fix)
        otherwise: Design it for this force, or give head_fixing_across_capacity.
      head_fixing_along:
        title: Head fixing, along the wall
        demand: V_h
        capacity: V_fix
        when: given(V_fix)
        otherwise: Design it for this force, or give head_fixing_along_capacity.
      head_fixing_uplift:
        title: Head fixing, in uplift
        demand: u_h
        capacity: s_fix * u_fix
        when: given(u_fix)
        otherwise: Design it for any net uplift, or give head_fixing_uplift_capacity.
        still_takes: [U_g, G_a, G_f]
        relieved_by:
          G_a: Weight steadies a wall.
          G_f: Weight steadies a wall.
      bond_beam:
        title: Sideways bending of the bond beam
        demand: M_b
        capacity: M_bc
        when: given(M_bc)
        otherwise: Design it for this force, or give bond_beam_capacity.

  footing:
    title: Bearing under a strip footing
    summary: >-
      The whole wall, with its footing, bears on the ground under each combination. The footing of
      a wall with a free head also takes the moment of the load on its face. Posts or a frame that
      carry a load in the wall's place are taken to stand on the footing, but not to steady it.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load, wall-statics face load, wall-statics racking]
    inputs:
      overall_thickness: {title: Overall thickness, symbol: t_all, unit: mm, above: 0 mm}
      footing_width:
        title: Width of the strip footing
        symbol: B_f
        unit: mm
        above: 0 mm
        max: 20000 mm
        valid:
          - when: B_f >= t_all
            message: The footing is narrower than its wall. Widen it.
      footing_length:
        title: Length of the strip footing
        symbol: L_ft
        unit: m
        above: 0 m
        max: 100 m
        otherwise: L
        cite: mechanics
        note: It runs equally far beyond each end of the wall.
        valid:
          - when: L <= L_ft <= L + 2*H
            message: >-
              A footing is at least as long as its wall, and counts for no more than the wall's height
              beyond each end. Correct this wall's footing_length.
        cautions:
          - when: L_ft > L
            text: >-
              The footing is taken to be rigid beyond the wall's ends, and to serve no other wall
              there. Design it for that.
      footing_weight:
        title: Weight of the strip footing
        symbol: G_ft
        unit: kN/m
        min: 0 kN/m
        max: 300 kN/m
        cautions:
          - when: given(B_f) and G_ft > 25[kN/m^2] * B_f
            text: The footing weighs more than concrete 1 m deep, and its weight steadies it. Confirm it.
      bearing_capacity:
        title: Design bearing capacity of the ground, for factored loads
        symbol: q_c
        unit: kPa
        strength: yes
        min: 0 kPa
        max: 20000 kPa
        cautions:
          - when: q_c > 1000[kPa]
            text: The bearing_capacity is over 1000 kPa. Confirm it, and its unit.
    rules:
      footing_line_load:
        title: Greatest mean load on what is below the wall
        symbol: n_f
        unit: kN/m
        formula: max(n_max + k_G*W_w/L over combinations)
        still_takes: [G_a, G_f, Q_a, Q_f, Q_r, D_g]
      greatest_ground_load:
        title: Greatest load on the ground
        symbol: N_g
        unit: kN
        formula: n_max*L + k_G*(W_w + G_ft*L_ft)
        still_takes: [G_a, G_f, Q_a, Q_f, Q_r, D_g]
      least_ground_load:
        title: Least load on the ground
        symbol: N_l
        unit: kN
        formula: n_min*L + k_G*(W_w + G_ft*L_ft)
        still_takes: [U_g]
      footing_moment_along:
        title: Moment along the footing
        symbol: M_fl
        unit: kN*m
        note: Openings to one side of the middle put the wall's weight to the other.
        formula: M_w + k_G*g_w * abs(sum(b_o * (h_o - s_o) * (x_o + b_o/2 - L/2) over openings))
        still_takes: [V_W, V_E, M_aW, M_aE]
      footing_moment:
        title: Moment across the footing
        symbol: M_ft
        unit: kN*m
        note: The openings are taken as solid.
        branches:
          - {when: head is free, formula: (k_W*p + k_E*a_f*g_w) * L * H^2/2}
          - {because: The head is held., value: 0 kN*m}
        still_takes: [p, a_f]
      bearing_pressure:
        title: Pressure under the footing
        symbol: q
        unit: kPa
        note: >-
          The footing is rigid, and centred under the wall. The pressure is uniform over the length and
          width that balance the moments at the foot of the wall. No soil beside the footing helps.
        branches:
          - when: N_l*L_ft <= 2*M_fl
            refuse: >-
              The wall lifts or overturns its footing. Make the footing heavier; or, if it runs beyond
              the wall, give footing_length.
          - when: N_l*B_f <= 2*M_ft
            refuse: The wall tips its footing sideways. Widen the footing, or hold the wall's head.
          - formula: >-
              max(N_g / ((L_ft - 2*M_fl/N_g) * (B_f - 2*M_ft/N_g)),
              N_l / ((L_ft - 2*M_fl/N_l) * (B_f - 2*M_ft/N_l)))
    checks:
      footing_bearing:
        title: Bearing under the strip footing
        demand: q
        capacity: q_c
        when: on_footing and given(q_c)
        otherwise: For a wall on a footing, give bearing_capacity, footing_width and footing_weight.
        relieved_by:
          G_a: Weight steadies a wall.
          G_f: Weight steadies a wall.
