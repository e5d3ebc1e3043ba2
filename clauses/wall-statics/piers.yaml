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
      is one pier. Each carries its own width and half of each opening beside it.
    evidence: secondary
    through: first principles
    inputs:
      length:
        title: Wall length
        symbol: L
        unit: m
        above: 0 m
      height:
        title: Wall height
        symbol: H
        unit: m
        above: 0 m
      lintel_bearing_length:
        title: Length of each lintel's bearing
        symbol: l_b
        unit: mm
        above: 0 mm
        max: 5000 mm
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
      piers: {title: Pier, between: openings}
    rules:
      opening_end:
        title: Distance to the far jamb
        symbol: x_e
        unit: m
        formula: x_o + b_o
        valid:
          - when: x_e <= L
            message: This opening runs beyond the end of the wall. Correct its at or width.
          - when: x_o >= previous(x_o + b_o by x_o else 0)
            message: >-
              This opening overlaps the one before it. Move or narrow one of them; or, if one is over
              the other, enter them as one.
          - when: x_o >= previous(x_o + b_o by x_o else 0) + 1[mm] and x_e <= L - 1[mm]
            message: >-
              This opening has no pier on one side to bear its lintel. Enter touching openings as
              one. At the end of a wall, leave a pier, or end the wall at the jamb and design the
              lintel and its post apart.
          - when: h_o <= H
            message: This opening rises above the head of the wall. Correct its head.
          - when: s_o < h_o
            message: This opening's sill is not below its head. Correct one of them.
          - when: s_o >= h_o or min(b_o, h_o - s_o) >= 20[mm]
            message: This opening is under 20 mm wide or high. Correct its units, or leave it out.
          - when: s_o == 0 or s_o >= 5[mm]
            message: This opening's sill is under 5 mm high. Correct its unit, or leave it out for a door.
      # A building compares these four with those of the wall above.
      first_opening_centre:
        title: Distance to the centre of the first opening
        symbol: x_o1
        unit: m
        formula: (min(x_o else 0) + min(x_e else 0)) / 2
      first_opening_width:
        title: Width of the first opening
        symbol: b_o1
        unit: m
        formula: min(x_e else 0) - min(x_o else 0)
      last_opening_centre:
        title: Distance to the centre of the last opening
        symbol: x_on
        unit: m
        formula: (max(x_o else 0) + max(x_e else 0)) / 2
      last_opening_width:
        title: Width of the last opening
        symbol: b_on
        unit: m
        formula: max(x_e else 0) - max(x_o else 0)
      pier_start:
        title: Distance to the pier
        symbol: x_p
        unit: m
        formula: before(x_e by x_o else 0)
      pier_length:
        title: Length of the pier
        symbol: L_p
        unit: m
        formula: after(x_o by x_o else L) - x_p
      tributary_width:
        title: Width of wall that the pier carries
        symbol: b_t
        unit: m
        formula: L_p + (before(b_o by x_o else 0) + after(b_o by x_o else 0)) / 2
        adds_up: sum(b_t over piers) >= 0.99 * L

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
      wall_weight_total:
        title: Weight of the wall, net of openings
        symbol: W_w
        unit: kN
        formula: g_w * (L*H - sum((x_e - x_o) * (h_o - s_o) over openings))
      weight_over_opening:
        title: Weight of walling over the opening
        symbol: W_o
        unit: kN
        formula: g_w * b_o * (H - h_o)
      pier_weight:
        title: Weight of the pier and the walling that it bears
        symbol: W_p
        unit: kN
        formula: g_w*L_p*H + (before(W_o by x_o else 0) + after(W_o by x_o else 0)) / 2

  stiffness:
    title: Sharing shear between piers
    summary: >-
      Each pier is a cantilever of the wall's full height, which bends and shears. The shear modulus
      is taken as 0.4 of the elastic modulus. The heads move together, and the walling over and
      under the openings couples nothing.
    evidence: secondary
    through: first principles
    uses: [wall-statics piers]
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
        formula: t / (4*(H/L_p)^3 + 3*H/L_p)
      shear_rigidity:
        title: Stiffness of the wall over its modulus
        symbol: R_s
        unit: mm
        formula: sum(R_p over piers)
      solidity:
        title: "Solidity: stiffness over that with no openings"
        symbol: rho_s
        unit: ""
        formula: (4*(H/L)^3 + 3*H/L) * sum(1 / (4*(H/L_p)^3 + 3*H/L_p) over piers)
      pier_share:
        title: The pier's share of the shear
        symbol: r_p
        unit: ""
        formula: R_p / sum(R_p over piers)
        note: An override of the wall's stiffness changes its share of a storey, and not the piers' shares.
        valid:
          - {when: R_s >= 0, message: The wall's stiffness is negative. Correct its override.}
