source: wall-statics

# What the engineer details. Each force is reported, and has a verdict once its capacity is given.
clauses:
  lintel capacity:
    title: Lintels of a given capacity
    summary: >-
      Each lintel's forces are set against the capacities that the engineer gives.
    evidence: secondary
    through: first principles
    uses: [wall-statics lintels, wall-statics lintel parts, wall-statics jamb posts]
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
        without_part: lintel
      lintel_shear:
        title: Shear in each lintel
        demand: V_l
        capacity: V_lc
        when: given(V_lc)
        otherwise: Design it for this force, or give lintel_shear_capacity.
        without_part: lintel
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.
      lintel_uplift:
        title: Bending of each lintel under uplift
        demand: M_u
        capacity: M_uc
        when: given(M_uc)
        otherwise: Design it for this force, or give lintel_uplift_capacity.
        without_part: lintel
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.

  head fixings:
    title: Head fixings and the bond beam
    summary: >-
      The fixings carry the forces between the wall's head and the roof or floor. The bond beam
      spans sideways, simply supported, under the force across the head. Posts or a frame that carry
      a load in the wall's place are taken to pass it through both.
    evidence: secondary
    through: first principles
    uses: [wall-statics racking, wall-statics bond beam parts, wall-statics head bolts]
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
      plan_support_spacing:
        title: Spacing of the cross walls on the plan
        symbol: s_plan
        unit: m
        min: 0 m
        default: 0 m
      plan_unbraced_span:
        title: Span on the plan that passes a cross wall which does not brace
        symbol: s_unb
        unit: m
        min: 0 m
        default: 0 m
      plan_overhang:
        title: Length that runs on to an end with no bracing across it
        symbol: b_plan
        unit: m
        min: 0 m
        default: 0 m
      bond_beam_span:
        title: Span of the bond beam between sideways supports
        symbol: l_bb
        unit: m
        min: 0.05 m
        max: 100 m
        otherwise:
          branches:
            - when: 2 * b_plan > max(s_plan, s_unb)
              because: A cantilever has the moment of a span of twice its length.
              formula: 2 * b_plan
            - when: s_unb > s_plan
              because: A cross wall that does not brace is no support to the bond beam.
              formula: s_unb
            - {when: s_plan > 0, formula: s_plan}
            - formula: L
        cite: mechanics
        cautions:
          - when: s_plan == 0 and l_bb < L
            text: The bond beam spans less than the wall. What holds it between is not checked.
          - when: l_bb < max(s_plan, s_unb, 2 * b_plan)
            text: >-
              The bond beam spans less than the distance between supports on the plan. What holds it
              between them is not checked.
    rules:
      head_gap:
        title: Width of the gap that the opening leaves in the head
        symbol: b_gap
        unit: m
        branches:
          - {when: h_o >= H_bay, because: The opening reaches the head., formula: b_o}
          - {value: 0 m}
      fixed_head_share:
        title: Least share of a pier's tributary width that can hold fixings
        symbol: s_fix
        unit: ""
        branches:
          - when: max(h_o else 0) >= H_low
            because: No fixing stands in an opening that reaches the head.
            formula: >-
              min(1 - sum(b_gap over openings where x_b1 == x_pe or x_b2 == x_p) / (2*b_t)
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
        without_part: head_fixings
      head_fixing_along:
        title: Head fixing, along the wall
        demand: V_h
        capacity: V_fix
        when: given(V_fix)
        otherwise: Design it for this force, or give head_fixing_along_capacity.
        without_part: head_fixings
      head_fixing_uplift:
        title: Head fixing, in uplift
        demand: u_h
        capacity: s_fix * u_fix
        when: given(u_fix)
        otherwise: Design it for any net uplift, or give head_fixing_uplift_capacity.
        without_part: head_fixings
        still_takes: [U_g, G_a, G_f]
        relieved_by:
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.
      bond_beam:
        title: Sideways bending of the bond beam
        demand: M_b
        capacity: M_bc
        when: given(M_bc)
        otherwise: Design it for this force, or give bond_beam_capacity.
        without_part: bond_beam
