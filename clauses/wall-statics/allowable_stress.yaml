source: wall-statics

# For walls that are designed by allowable stress, and are held down by what the engineer details.
clauses:
  hold-downs:
    title: Uplift and overturning, by allowable stress
    summary: >-
      Ties from the roof to the footing take all the net uplift, and a hold-down at each end of each
      pier takes its overturning.
    evidence: secondary
    through: first principles
    uses: [wall-statics hold-down forces, wall-statics allowable stress abroad]
    inputs:
      allowable_uplift:
        title: Allowable uplift on the ties from roof to footing
        symbol: u_a
        unit: lbf/ft
        min: 0 lbf/ft
        max: 15 kip/ft
        strength: yes
        note: Per length of pier, with their anchorage and the weight of footing that they lift.
        cite: mechanics
        otherwise:
          branches:
            - refuse: >-
                The wind lifts the roof, and no source gives this wall a capacity against that. Give
                allowable_uplift, or rods in each pier; or, in a building, say under "carried_by"
                what carries wind_uplift.
      allowable_hold_down:
        title: Allowable force in the hold-down at each end of each pier
        symbol: T_a
        unit: lbf
        min: 0 lbf
        max: 200 kip
        strength: yes
        note: It ties the head to the footing, besides any ties against uplift.
        cite: mechanics
        otherwise:
          branches:
            - refuse: >-
                Its weight does not keep this pier from overturning. Give allowable_hold_down, or
                rods in the pier; or, in a building, say under "carried_by" what carries the shear
                along the wall.
    rules:
      design_method:
        title: Method of design
        choices:
          limit_states: limit states, by AS/NZS 1170.0
          strength: strength design, by ASCE 7
          allowable: allowable stress design, by ASCE 7
        value: allowable
      uplift_resistance:
        title: Capacity of the ties that is counted
        symbol: u_r
        unit: lbf/ft
        branches:
          - {when: min(n_pl over piers and combinations) < 0, formula: u_a}
          - {because: "The roof's weight exceeds its uplift, so it needs no ties.", value: 0}
      toe_load:
        title: Greatest load at the toe of the pier
        symbol: n_t
        unit: lbf/ft
        note: Where the heel lifts, it still exceeds the load on the third at the toe.
        branches:
          - when: k_rl > 1
            because: A rod on a short lever pulls harder, and the toe bears that too.
            formula: >-
              max(N_max/L_p + 6*M_pg/L_p^2, n_pg + k_G*W_p/L_p + 6*M_p/L_p^2)
              + 3 * (k_rl - 1) * max(T_f, T_h, 0) / L_p
          - formula: max(N_max/L_p + 6*M_pg/L_p^2, n_pg + k_G*W_p/L_p + 6*M_p/L_p^2)
      pier_tie_capacity:
        title: Capacity of the pier's ties
        symbol: u_tc
        unit: lbf/ft
        branches:
          - {when: pier_has_rods, formula: n_rp * T_rd / L_p}
          - formula: u_r
      pier_hold_down_capacity:
        title: Capacity of the pier's hold-down
        symbol: T_hc
        unit: lbf
        branches:
          - {when: heel_rod_holds, formula: T_rd}
          - when: pier_has_rods and not given(T_a)
            because: Pushed one way, the pier has no rod beyond its toe.
            value: 0 lbf
          - formula: T_a
    checks:
      uplift:
        title: Holding the roof down
        demand: u_tp
        capacity: u_tc
        helped_by: rods
        note: No tie can cross a door or a window, so each pier's ties hold its whole tributary width.
        relieved_by: &weight
          G_ak: Weight steadies a wall.
          G_fk: Weight steadies a wall.
      overturning:
        title: Hold-downs against overturning
        demand: T_d
        capacity: T_hc
        helped_by: rods
        when: T_d > 0
        otherwise: Its weight alone keeps each pier from overturning.
        relieved_by:
          <<: *weight
          U_gk: &toe A load at the very toe is taken to overturn the pier, and this lifts it off.
          P_rev: *toe
          k_G: *toe

  allowable stress abroad:
    title: Allowable stress design in Australia and New Zealand
    summary: >-
      AS/NZS 1170.0 has no combinations for allowable stress, and these walls have no capacities for
      limit states. So the factors of ASCE 7 are kept, but for one. Its 0.6D + 0.6W lets the whole
      weight resist the wind, where AS/NZS 1170.0 allows 0.9 of it. That weight therefore takes 0.54.
    evidence: secondary
    through: first principles, from ASCE 7 section 2.4 and AS/NZS 1170.0 section 4.2
    uses: [wall-statics country]
    lists:
      combinations_abroad:
        in_place_of: combinations
        when: abroad
        items:
          D: {D: 1}
          D + L: {D: 1, L: 1}
          D + Lr: {D: 1, Lr: 1}
          D + 0.75L + 0.75Lr: {D: 1, L: 0.75, Lr: 0.75}
          D + 0.6W: {D: 1, W: 0.6}
          D + 0.75L + 0.75Lr + 0.45W: {D: 1, L: 0.75, Lr: 0.75, W: 0.45}
          0.54D + 0.6W: {D: 0.54, W: 0.6}
          D + 0.7E: {D: 1, E: 0.7, Ev: 0.7}
          D + 0.75L + 0.75Lr + 0.525E: {D: 1, L: 0.75, Lr: 0.75, E: 0.525, Ev: 0.525}
          0.6D + 0.7E: {D: 0.6, E: 0.7, Ev: -0.7}
    rules:
      abroad:
        title: The wall is outside the United States
        yes_no: yes
        cite: mechanics
        branches:
          - when: given(country) and country is not us
            value: yes
            cautions:
              - >-
                This wall is checked by allowable stress under the local loads. That is no check to
                AS/NZS 1170.0, so confirm that the building authority accepts it.
          - value: no

  allowable details:
    title: Lintels, fixings and footing, by allowable stress
    summary: >-
      The forces are those of allowable stress design, so each capacity is an allowable one. A
      lintel bears on no more than half of the pier beside it.
    evidence: secondary
    through: first principles
    uses:
      - wall-statics lintel capacity
      - wall-statics head fixings
      - wall-statics footing
    inputs:
      lintel_moment_capacity:
        title: Allowable moment of the lintels
        symbol: M_lc
        unit: lbf*ft
        min: 0
        max: 2000 kip*ft
        strength: yes
      lintel_shear_capacity:
        title: Allowable shear of the lintels
        symbol: V_lc
        unit: lbf
        min: 0
        max: 500 kip
        strength: yes
      lintel_uplift_capacity:
        title: Allowable moment of the lintels, upward
        symbol: M_uc
        unit: lbf*ft
        min: 0
        max: 2000 kip*ft
        strength: yes
      head_fixing_across_capacity:
        title: Allowable load on the head fixing, across the wall
        symbol: r_fix
        unit: lbf/ft
        min: 0
        max: 30 kip/ft
        strength: yes
      head_fixing_along_capacity:
        title: Allowable load on all the head fixings, along the wall
        symbol: V_fix
        unit: lbf
        min: 0
        max: 2000 kip
        strength: yes
      head_fixing_uplift_capacity:
        title: Allowable uplift on the head fixing
        symbol: u_fix
        unit: lbf/ft
        min: 0
        max: 30 kip/ft
        strength: yes
      bond_beam_capacity:
        title: Allowable moment of the bond beam, sideways
        symbol: M_bc
        unit: lbf*ft
        min: 0
        max: 2000 kip*ft
        strength: yes
      bearing_capacity:
        title: Allowable pressure on the ground
        symbol: q_c
        unit: psf
        min: 0
        max: 200000 psf
        strength: yes
    rules:
      available_bearing:
        title: Length on which the lintel bears
        symbol: l_a
        unit: in
        formula: min(l_b, L_near / 2, L_far / 2)
