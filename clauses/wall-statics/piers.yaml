source: wall-statics
title: Statics of a wall with openings
short: Statics
authors: The wallcalc project
edition: "1"
note: Equilibrium and geometry. It is no standard, and belongs to no country or material.

clauses:
  piers:
    title: Openings and piers
    summary: >-
      The piers are the full-height lengths of wall beside the openings, so a wall with no opening
      is one pier. Openings that lie one above another form one bay. Each pier carries its own width
      and half of each bay beside it. Beside an opening at a corner, a cross wall stands for the pier.
    evidence: secondary
    through: first principles
    uses:
      - wall-statics top
      - clause: wall-statics part of the top
        bind: {part_start: pier_start, part_end: pier_end}
        prefix: pier
        subscript: p
        label: for the pier
        names: {full_height: pier_height}
        symbols: {full_height: H_p, mean_height: H_pm}
      - clause: wall-statics part of the top
        take: [full_height, mean_height]
        bind: {part_start: bay_start, part_end: bay_end}
        prefix: bay
        subscript: b
        label: for the bay
        names: {full_height: bay_height}
        symbols: {full_height: H_bay, mean_height: H_bm}
      - kept-names openings
    inputs:
      lintel_bearing_length:
        title: Length of each lintel's bearing
        symbol: l_b
        unit: mm
        above: 0 mm
        max: 5000 mm
      corner_at_start:
        title: Length that a cross wall or post takes up at the start
        symbol: c_start
        unit: mm
        min: 0 mm
        max: 2000 mm
        default: 0 mm
      corner_at_end:
        title: Length that a cross wall or post takes up at the end
        symbol: c_end
        unit: mm
        min: 0 mm
        max: 2000 mm
        default: 0 mm
    lists:
      openings:
        title: Opening
        optional: yes
        fields:
          opening_start:
            title: Distance to its near jamb
            symbol: x_o
            unit: m
            key: at
            min: 0 m
            max: 100 m
          opening_width:
            title: Width
            symbol: b_o
            unit: m
            key: width
            above: 0 m
            max: 100 m
          opening_head:
            title: Height of its head
            symbol: h_o
            unit: m
            key: head
            above: 0 m
            max: 30 m
            otherwise: s_o + h_oc
            valid:
              - when: not (given(h_o) and given(h_oc)) or abs(s_o + h_oc - h_o) <= 1[mm]
                message: >-
                  This opening's head is not its sill plus its height. Give only one of head and
                  height, or correct the sill.
          opening_sill:
            title: Height of its sill
            symbol: s_o
            unit: m
            key: sill
            min: 0 m
            max: 30 m
            default: 0 m
          opening_clear_height:
            title: Height from its sill to its head
            symbol: h_oc
            unit: m
            key: height
            above: 0 m
            max: 30 m
            note: In place of head.
      piers: {title: Pier, between: openings, only: pier_stands}
    rules:
      pierced:
        title: The wall has openings
        yes_no: yes
        branches:
          - {when: count(x_o over openings) > 0, value: yes}
          - {value: no}
      opening_end:
        title: Distance to the far jamb
        symbol: x_e
        unit: m
        formula: x_o + b_o
        valid:
          - when: x_e <= L
            message: This opening runs beyond the end of the wall. Correct its at or width.
          - when: (x_o >= 1[mm] or c_start > 0) and (x_e <= L - 1[mm] or c_end > 0)
            message: >-
              This opening has no pier on one side to bear its lintel. Leave a pier; or, if a cross
              wall or a post stands at that end, give corner_at_start or corner_at_end.
          - when: >-
              not raked and h_o <= H or raked
              and h_o <= min(H + i_start*x_o, H + i_start*x_e, H_end + i_end*(L - x_o), H_end + i_end*(L - x_e))
            message: This opening rises above the head of the wall. Correct its head.
          - when: s_o < h_o
            message: This opening's sill is not below its head. Correct one of them.
          - when: s_o >= h_o or min(b_o, h_o - s_o) >= 20[mm]
            message: This opening is under 20 mm wide or high. Correct its units, or leave it out.
          - when: s_o == 0 or s_o >= 5[mm]
            message: This opening's sill is under 5 mm high. Correct its unit, or leave it out for a door.
      pier_start:
        title: Distance to the pier
        symbol: x_p
        unit: m
        branches:
          - {when: not pierced, value: 0 m}
          - formula: before(running_max(x_e by x_o) by x_o else 0)
      pier_end:
        title: Distance to the far end of the pier
        symbol: x_pe
        unit: m
        branches:
          - {when: not pierced, formula: L}
          - formula: after(x_o by x_o else L)
      pier_length:
        title: Length of the pier
        symbol: L_p
        unit: m
        formula: x_pe - x_p
      pier_stands:
        title: A pier stands here
        yes_no: yes
        branches:
          - {when: x_p == 0 and x_pe == L, value: yes}
          - when: x_pe - x_p < 1[mm]
            because: The openings lie one above another, or at the end of the wall.
            value: no
          - when: >-
              x_p == 0 and c_start > 0 and x_pe <= c_start + 10[mm]
              or x_pe == L and c_end > 0 and L - x_p <= c_end + 10[mm]
            because: The lintel bears on the cross wall.
            value: no
          - {value: yes}
      bay_start:
        title: Distance to the bay
        symbol: x_b1
        unit: m
        formula: max(x_pe over piers where x_pe <= x_o else min(x_o))
        valid:
          - when: count(x_p over piers) > 0
            message: >-
              The openings leave this wall no pier. Leave one; or enter the lintel as a beam, in
              place of the wall.
      bay_end:
        title: Distance to the far side of the bay
        symbol: x_b2
        unit: m
        formula: min(x_p over piers where x_p >= x_e else max(x_e))
      bay_width:
        title: Width of the bay
        symbol: b_bay
        unit: m
        formula: x_b2 - x_b1
        valid:
          - when: topmost_opening or h_o + 1[mm] <= next(s_o by j_o else 0)
            message: >-
              This opening overlaps another, or has no pier between them to bear its lintel. Move or
              narrow one of them, or enter them as one.
      opening_order:
        title: "Order of the openings: along the wall, then up each bay"
        symbol: j_o
        unit: m
        formula: x_b1 + s_o/10000
      topmost_opening:
        title: No opening lies over this one
        yes_no: yes
        branches:
          - {when: next(x_b1 by j_o else L) > x_b1, value: yes}
          - {value: no}
      near_support_length:
        title: Length of what bears the near end of the lintel
        symbol: L_near
        unit: m
        formula: x_b1 - max(x_p over piers where x_pe <= x_o else x_b1 - 2*c_start)
        note: A cross wall's centre line is at the end of the wall, so it has twice the corner's length.
      far_support_length:
        title: Length of what bears the far end of the lintel
        symbol: L_far
        unit: m
        formula: min(x_pe over piers where x_p >= x_e else x_b2 + 2*c_end) - x_b2
      tributary_width:
        title: Width of wall that the pier carries
        symbol: b_t
        unit: m
        branches:
          - {when: not pierced, formula: L_p}
          - formula: L_p + (before(b_bay by x_o else 0) + after(b_bay by x_o else 0)) / 2
        adds_up: sum(b_t over piers) >= 0.99 * (L - b_c1 - b_c2)
      cornered:
        title: A lintel bears on a cross wall
        yes_no: yes
        branches:
          - {when: pierced and (min(x_p over piers else L) > 0 or max(x_pe over piers else 0) < L), value: yes}
          - {value: no}
      width_on_start_corner:
        title: Width of wall that the cross wall at the start carries
        symbol: b_c1
        unit: m
        branches:
          - {when: not cornered, value: 0 m}
          - formula: max((x_b1 + x_b2)/2 over openings where x_e <= min(x_p over piers else L) else 0)
      width_on_end_corner:
        title: Width of wall that the cross wall at the end carries
        symbol: b_c2
        unit: m
        branches:
          - {when: not cornered, value: 0 m}
          - formula: max(L - (x_b1 + x_b2)/2 over openings where x_o >= max(x_pe over piers else 0) else 0)
      unbalanced_width:
        title: Width of opening carried at the far jamb, less that at the near one
        symbol: b_un
        unit: m
        branches:
          - {when: not pierced, value: 0 m}
          - formula: (after(b_bay by x_o else 0) - before(b_bay by x_o else 0)) / 2
      reaction_arm:
        title: Distance from the pier's middle to a lintel's reaction
        symbol: a_l
        unit: m
        branches:
          - when: given(l_b)
            because: The reaction acts at the middle of its bearing.
            formula: (L_p - min(l_b, L_p/2)) / 2
          - {because: "With no bearing given, the reaction acts at the jamb.", formula: L_p / 2}

  weight:
    title: Weight of the wall and its piers
    summary: >-
      The walling over an opening bears on the piers beside it, with no arching. That under a sill
      bears on what is below it, and steadies no pier.
    evidence: secondary
    through: first principles
    uses: [wall-statics piers]
    inputs:
      areal_weight:
        title: Weight of the wall per area of face
        symbol: g_w
        unit: kPa
        above: 0 kPa
    rules:
      opening_area:
        title: Area of the opening
        symbol: A_op
        unit: m^2
        formula: (x_e - x_o) * (h_o - s_o)
        valid:
          - {when: b_bay > 0, message: This opening lies in no bay. Correct the override of bay_width.}
      wall_weight_total:
        title: Weight of the wall, net of openings
        symbol: W_w
        unit: kN
        branches:
          - when: raked
            formula: >-
              g_w * (x_pk*(H + H_pk)/2 + (L - x_pk)*(H_pk + H_end)/2
              - sum(A_op over openings))
          - formula: g_w * (L*H - sum(A_op over openings))
      weight_over_opening:
        title: Weight of walling over the opening
        symbol: W_o
        unit: kN
        branches:
          - {when: topmost_opening, formula: g_w * b_bay * (H_bm - h_o)}
          - because: It bears the walling under and beside the opening above.
            formula: >-
              g_w * (b_bay * (next(h_o by j_o else 0) - h_o) - next(A_op by j_o else 0))
      pier_weight:
        title: Weight of the pier and the walling that it bears
        symbol: W_p
        unit: kN
        branches:
          - {when: not pierced, formula: g_w*L_p*H_pm}
          - formula: g_w*L_p*H_pm + sum(W_o over openings where x_b1 == x_pe or x_b2 == x_p) / 2
      unbalanced_weight:
        title: Walling carried at the far jamb, less that at the near one
        symbol: DeltaW
        unit: kN
        branches:
          - {when: not pierced, value: 0 kN}
          - formula: >-
              (sum(W_o over openings where x_b1 == x_pe) - sum(W_o over openings where x_b2 == x_p)) / 2
      pier_weight_moment:
        title: Moment of that weight about the pier's middle
        symbol: M_wt
        unit: kN*m
        branches:
          - {when: raked, formula: DeltaW*a_l + g_w*S_face_p}
          - formula: DeltaW * a_l

  joined piers:
    title: A pier that carries on into another wall
    summary: >-
      Where two walls meet in one line, their end piers may stand as one. The building then says
      what share of the wall's loads each pier takes, with the joints at their worst for it.
    evidence: secondary
    through: first principles
    uses: [wall-statics piers]
    inputs:
      pier_beyond_start:
        <<: &beyond {unit: m, min: 0 m, default: 0 m}
        title: Length for which the first pier carries on beyond the start
        symbol: L_bs
      pier_beyond_end:
        {<<: *beyond, title: Length for which the last pier carries on beyond the end, symbol: L_be}
      wall_is_joined:
        {title: It acts together with a wall that carries on from it, symbol: joined_on, yes_no: yes, default: no}
    lists:
      joined_piers:
        title: Joined pier
        optional: yes
        fields:
          joined_pier_middle: {title: Distance to its middle, key: at, symbol: x_jp, unit: m, min: 0 m}
          joined_shear_share:
            {<<: &share {unit: "", min: 0, max: 1}, title: Share of the shear, key: shear, symbol: r_jV}
          joined_earthquake_ratio:
            title: Share of an earthquake's shear, over that
            key: earthquake
            symbol: r_jE
            unit: ""
            above: 0
            default: 1
          joined_moment_share:
            {<<: *share, title: Share of the overturning from above, key: moment, symbol: r_jM}
    rules:
      carries_on:
        title: An end pier carries on into another wall
        yes_no: yes
        branches:
          - {when: L_bs + L_be > 0, value: yes}
          - {value: no}

  stiffness:
    title: Sharing shear between piers
    summary: >-
      Each pier is a cantilever of its greatest height, which bends and shears. The shear modulus
      is taken as 0.4 of the elastic modulus. The heads move together, and the walling over and
      under the openings couples nothing. Where an end pier carries on into another wall, the building
      gives the shares.
    evidence: secondary
    through: first principles
    uses: [wall-statics joined piers]
    inputs:
      thickness:
        title: Wall thickness
        symbol: t
        unit: mm
        above: 0 mm
    rules:
      pier_rigidity:
        title: Stiffness of the pier over its modulus
        symbol: R_p
        unit: mm
        formula: t / (4*(H_p/L_p)^3 + 3*H_p/L_p)
      shear_rigidity:
        title: Stiffness of the wall over its modulus
        symbol: R_s
        unit: mm
        formula: sum(R_p over piers)
      solidity:
        title: "Solidity: stiffness over that with no openings"
        symbol: rho_s
        unit: ""
        formula: >-
          min((4*(H_top/L)^3 + 3*H_top/L) * sum(1 / (4*(H_p/L_p)^3 + 3*H_p/L_p) over piers), 1)
      pier_share:
        title: The pier's share of the shear
        symbol: r_p
        unit: ""
        branches:
          - when: joined_on
            formula: max(r_jV over joined_piers where x_p < x_jp < x_pe else R_p / sum(R_p over piers))
          - formula: R_p / sum(R_p over piers)
        note: An override of the wall's stiffness changes its share of a storey, and not the piers' shares.
        valid:
          - {when: R_s >= 0, message: The wall's stiffness is negative. Correct its override.}
