source: building-statics

clauses:
  take-down:
    title: Loads taken down the walls
    summary: >-
      A roof or floor spans simply between its supports, and each face of a hip bears on its own
      edge. Eaves bear on what is under their edge, with their leverage unless others balance them.
      A load goes straight down a pier; over an opening it goes to the jambs, and spreads from there.
      Each wall is cut into stretches of even load.
    evidence: secondary
    through: first principles
    uses: [building-statics loads]
    lists:
      stretches: {title: Stretch, measured: load_paths, belongs_to: {wall: walls}}
      beam_spans: {title: Span, measured: load_paths, belongs_to: {beam: beams}}
      beam_stretches: {title: Stretch, measured: load_paths, belongs_to: {beam_span: beam_spans}}
      shares:
        title: Share
        measured: load_paths
        belongs_to: {stretch: stretches, load: loads, beam_stretch: beam_stretches, post: posts}
    rules:
      load_spread:
        title: Spread of a concentrated load, each way, at the wall's foot
        symbol: b_sp
        unit: m
        formula: min(H, H_e) / 2
        note: This is about 27° from the vertical, which is steeper than is usually taken.
      stretch_start: {title: From, symbol: a_1, unit: m, measured: load_paths}
      stretch_end: {title: To, symbol: a_2, unit: m, measured: load_paths}
      load_share: {title: Share of the load, symbol: r_ld, unit: "", measured: load_paths}
      share_route:
        title: How it arrives
        symbol: route
        measured: load_paths
        choices:
          direct: directly
          ledger: on the face of a taller wall
          above: down a wall or post
          corner: from a lintel at the corner
        cautions:
          - when: route is ledger
            text: >-
              A roof meets a taller wall below its head. Its weight is taken to bear on that wall as a
              floor's does. Design its ledger and fixings, and the wall under them.
      share_is_off_centre:
        title: It bears to one side of the wall's centre line
        symbol: at_edge
        yes_no: yes
        branches:
          - {when: route is ledger or (off_centre and route is direct), value: yes}
          - value: no
      stretch_dead:
        title: Permanent load on the centre line
        symbol: G_st
        unit: kN
        formula: sum(r_ld * G_ld per stretch where not at_edge)
      stretch_floor_dead:
        title: Permanent load of its floor
        symbol: G_sf
        unit: kN
        formula: sum(r_ld * G_ld per stretch where at_edge)
      stretch_roof_imposed:
        title: Imposed load of the roof
        symbol: R_st
        unit: kN
        formula: sum(r_ld * R_ld per stretch)
      stretch_imposed_above:
        title: Imposed load on the centre line
        symbol: Q_st
        unit: kN
        formula: sum(r_ld * Q_ld per stretch where not at_edge)
      stretch_floor_imposed:
        title: Imposed load of its floor
        symbol: Q_sf
        unit: kN
        formula: sum(r_ld * Q_ld per stretch where at_edge)
      stretch_uplift:
        {title: Wind uplift, symbol: U_st, unit: kN, formula: sum(r_ld * U_ld per stretch)}
      stretch_downforce:
        {title: Downward wind, symbol: D_st, unit: kN, formula: sum(r_ld * D_ld per stretch)}
      head_loads_in_means: {title: The stretches make up the means, yes_no: yes, value: yes}
      tributary_roof_area:
        title: Area of roof that reaches the wall, without eaves
        symbol: A_tr
        unit: m^2
        formula: sum(r_ld * A_cl per wall) + sum(r_ld * A_op per wall where kind is open_roof)
      tributary_floor_area:
        title: Area of floor that reaches the wall
        symbol: A_tf
        unit: m^2
        formula: sum(r_ld * A_fl per wall)
      dead_load_above:
        title: Permanent load from the roof and upper walls
        symbol: g_a
        unit: kN/m
        load: yes
        formula: sum(G_st per wall) / L
      floor_dead_load:
        title: Weight of the floor that bears on the wall
        symbol: g_f
        unit: kN/m
        load: yes
        formula: sum(G_sf per wall) / L
      roof_imposed_load:
        title: Imposed load from the roof
        symbol: q_r
        unit: kN/m
        load: yes
        formula: sum(R_st per wall) / L
      imposed_load_above:
        title: Imposed load of floors, through upper walls
        symbol: q_a
        unit: kN/m
        load: yes
        formula: sum(Q_st per wall) / L
      floor_imposed_load:
        title: Imposed load of the floor that bears on the wall
        symbol: q_f
        unit: kN/m
        load: yes
        formula: sum(Q_sf per wall) / L
      wind_uplift:
        title: Wind uplift from the roof
        symbol: w_up
        unit: kN/m
        load: yes
        formula: sum(U_st per wall) / L
      wind_downforce:
        title: Downward wind from the roof
        symbol: w_dn
        unit: kN/m
        load: yes
        formula: sum(D_st per wall) / L
      roof_lift:
        title: Uplift on the wall's roof, whatever holds it down
        symbol: w_lift
        unit: kN/m
        formula: w_up
      roof_is_offset:
        title: Its own roof bears off centre
        yes_no: yes
        branches:
          - when: >-
              roof_bears_as_floor and count(r_ld per wall where is_roof and off_centre and route is
              direct) > 0
            value: yes
          - value: no
      far_side_of_floor:
        title: Least share of its floor on either side
        symbol: r_ff
        unit: ""
        measured: load_paths
      far_side_of_roof:
        {title: Least share of its roof on either side, symbol: r_fr, unit: "", measured: load_paths}
      far_floor_share:
        title: Share of the floor that bears on the wall's other side
        symbol: r_far
        unit: ""
        branches:
          - {when: external or g_f == 0, value: 0}
          - when: roof_is_offset and q_f > 0
            because: The floor and the roof may lie on opposite sides, and differ in weight.
            value: 0
          - {when: roof_is_offset, formula: r_fr * min(G_ro) / max(G_ro)}
          - formula: r_ff * G_flo / max(G_fl else G_f)

  beams:
    title: Forces in beams and posts
    summary: >-
      A beam spans simply between its ends and any posts along it. An end may overhang a post, and
      then levers on the span next to it. Its forces, and those of each post, are unfactored, and
      are given for each kind of load, on all the spans and overhangs at once.
    evidence: secondary
    through: first principles
    uses: [building-statics take-down]
    lists:
      actions:
        title: Kind of load
        fields:
          action: {title: Kind, choices: [permanent, roof_imposed, imposed, uplift, downforce]}
        items:
          Permanent: {action: permanent}
          Imposed on roofs: {action: roof_imposed}
          Other imposed: {action: imposed}
          Wind uplift: {action: uplift}
          Downward wind: {action: downforce}
    rules:
      load_force:
        title: Force
        symbol: F_ld
        unit: kN
        branches:
          - {when: action is permanent, formula: G_ld}
          - {when: action is roof_imposed, formula: R_ld}
          - {when: action is imposed, formula: Q_ld}
          - {when: action is uplift, formula: U_ld}
          - formula: D_ld
      beam_span_length: {title: Span, symbol: l_bs, unit: m, measured: load_paths}
      beam_stretch_start: {title: From, symbol: a_b1, unit: m, measured: load_paths}
      beam_stretch_end: {title: To, symbol: a_b2, unit: m, measured: load_paths}
      beam_stretch_force:
        title: Load on the stretch
        symbol: F_bs
        unit: kN
        formula: sum(r_ld * F_ld over shares per beam_stretch)
        valid:
          - when: max(-a_b1, a_b2 - l_bs) <= l_bs / 3
            message: >-
              This beam overhangs its last post by more than a third of the span next to it. Add a
              post under its end, or shorten it.
      beam_start_reaction:
        title: Reaction at the start of the span
        symbol: R_b1
        unit: kN
        formula: sum(F_bs * (1 - (a_b1 + a_b2) / (2 * l_bs)) over beam_stretches per beam_span)
      beam_end_reaction:
        title: Reaction at the end of the span
        symbol: R_b2
        unit: kN
        formula: sum(F_bs over beam_stretches per beam_span) - R_b1
      start_reaction_passed:
        title: Reaction at the start, if the stretch lies beyond it
        symbol: R_p1
        unit: kN
        branches: [{when: a_b1 >= 0, formula: R_b1}, {value: 0}]
      beam_stretch_shear:
        title: Shear at the end of the stretch
        symbol: V_bs
        unit: kN
        note: On an overhang beyond the span, the reaction at the end is left out.
        formula: R_p1 - running_sum(F_bs over beam_stretches per beam_span)
      beam_stretch_moment:
        title: Moment at the end of the stretch
        symbol: M_bs
        unit: kN*m
        formula: >-
          V_bs * a_b2 + running_sum(F_bs * (a_b1 + a_b2) / 2 over beam_stretches per beam_span)
          + R_b2 * max(a_b2 - l_bs, 0)
      beam_stretch_peak:
        title: Greatest moment in the stretch
        symbol: M_bp
        unit: kN*m
        branches:
          - when: F_bs > 0 and -F_bs <= V_bs < 0 and a_b1 >= 0 and a_b2 <= l_bs
            because: The shear passes through zero here.
            formula: M_bs + V_bs^2 * (a_b2 - a_b1) / (2 * F_bs)
          - formula: M_bs
      beam_moment:
        title: Greatest moment in the span, or over a post that it overhangs
        symbol: M_bm
        unit: kN*m
        formula: max(max(M_bp, -M_bs) over beam_stretches per beam_span else 0)
      post_load:
        title: Load on the post
        symbol: N_po
        unit: kN
        formula: sum(r_ld * F_ld over shares per post)

  balance:
    title: The balance of vertical load
    summary: >-
      For each kind of load, what is put on the building must equal what reaches the ground through
      its lowest walls and posts.
    evidence: secondary
    through: first principles
    uses: [building-statics beams]
    rules:
      applied_load:
        {title: Load put on the building, symbol: F_on, unit: kN, formula: sum(F_ld over loads)}
      load_at_ground:
        title: Load that reaches the ground
        symbol: F_gr
        unit: kN
        note: What a lintel passes to the cross wall at a corner is counted once.
        formula: >-
          sum(r_ld * F_ld over shares where (s == 1 or s_po == 1) and route is not corner)
          + sum(F_ld over loads where kind is walling and i_st == 1)
        valid:
          - when: abs(F_gr - F_on) <= 0.001 * F_on
            message: >-
              The load that reaches the ground is not the load that is put on. Remove any override of
              a share; if there is none, please report this plan as a fault in wallcalc.
