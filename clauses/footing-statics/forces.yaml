source: footing-statics

clauses:
  forces along:
    title: Bending and shear along a footing
    summary: >-
      Under an opening, or beyond the wall, the footing alone carries the ground's pressure, its own
      weight, and whatever passes from pier to pier. These are found at five sections on each side of
      each pier, and are never less than those of an even pressure under the pier's own length of
      footing. Under a pier the wall presses wherever the ground does, until its heel needs holding down.
      The footing then hangs from a tie at the heel, for as far as the pier's toe.
    evidence: secondary
    through: first principles
    uses: [footing-statics ground]
    lists:
      sections:
        title: Section
        fields:
          section_side: {title: One if it lies after the pier, key: after, symbol: i_s, unit: ""}
          section_share: {title: Share of the way from the pier, key: share, symbol: xi, unit: ""}
        items:
          Whole way before: {after: 0, share: 1}
          Three quarters before: {after: 0, share: 0.75}
          Half way before: {after: 0, share: 0.5}
          A quarter before: {after: 0, share: 0.25}
          Near jamb: {after: 0, share: 0}
          Far jamb: {after: 1, share: 0}
          A quarter after: {after: 1, share: 0.25}
          Half way after: {after: 1, share: 0.5}
          Three quarters after: {after: 1, share: 0.75}
          Whole way after: {after: 1, share: 1}
    rules:
      section_place:
        title: Distance to the section
        symbol: x_s
        unit: m
        branches: [{when: i_s == 0, formula: x_p - xi*(x_p - x_a)}, {formula: x_pe + xi*(x_b - x_pe)}]
      free_end:
        title: Distance to where the footing has no moment or shear
        symbol: x_0
        unit: m
        branches: [{when: piers_stand_alone, formula: x_a}, {formula: -a_o}]
      bearing_length:
        title: Length that bears
        symbol: L_b
        unit: m
        branches: [{when: piers_stand_alone, formula: L_1}, {formula: L_2}]
      bearing_start:
        title: Distance to that length
        symbol: x_q
        unit: m
        branches:
          - {when: piers_stand_alone, formula: "x_a + 2*max(e_1, 0)"}
          - formula: 2*max(M_2/N_2, 0) - a_o
      ground_line_load:
        title: Push of the ground along it
        symbol: w_b
        unit: kN/m
        branches: [{when: piers_stand_alone, formula: N_1 / L_b}, {formula: N_2 / L_b}]
      force_before:
        title: Load of earlier piers that the footing brings
        symbol: N_e
        unit: kN
        branches:
          - {when: piers_stand_alone, value: 0 kN}
          - formula: running_sum(N_p over piers by x_p) - N_p
      moment_before:
        title: Their moment about the wall's start
        symbol: M_e
        unit: kN*m
        branches:
          - {when: piers_stand_alone, value: 0 kN*m}
          - formula: running_sum(N_p*x_m + M_p over piers by x_p) - N_p*x_m - M_p
      section_shear_force:
        title: Shear at the section
        symbol: V_sc
        unit: kN
        formula: w_b*min(max(x_s - x_q, 0), L_b) - k_G*g_ft*(x_s - x_0) - N_e - i_s*N_p
      section_bending:
        title: Moment at the section, sagging positive
        symbol: M_sc
        unit: kN*m
        formula: >-
          w_b*(max(x_s - x_q, 0)^2 - max(x_s - x_q - L_b, 0)^2)/2 - k_G*g_ft*(x_s - x_0)^2/2
          - (N_e*x_s - M_e) - i_s*(N_p*(x_s - x_m) - M_p)
      heel_tension:
        title: Pull of the tie at the pier's heel
        symbol: T_h
        unit: kN
        formula: max(1.5*abs(M_p)/L_p - N_p/2, 0)
        note: The pier bears on the third at its toe, and is held within a sixth of its heel.
      hanging_moment:
        title: Moment of the footing that hangs from that tie
        symbol: M_h
        unit: kN*m
        formula: min(T_h, k_G*g_ft*L_p/2)^2 / (2*k_G*g_ft)
      free_length:
        title: Longer length of its own footing beside the pier
        symbol: c_f
        unit: m
        formula: max(x_p - x_a, x_b - x_pe)
      spread_shear:
        title: Shear at the jamb, if the pier's load spreads evenly
        symbol: V_ev
        unit: kN
        formula: max(N_p, 0) * c_f / (x_b - x_a)
      moment_along:
        title: Greatest moment along the footing, up or down
        symbol: M_l
        unit: kN*m
        formula: >-
          max(max(abs(M_sc) over sections), max(abs(M_sc) over sections where xi == 0) + M_h, V_ev*c_f/2)
      shear_force_along:
        title: Greatest shear along the footing
        symbol: V_l
        unit: kN
        formula: max(max(abs(V_sc) over sections), T_h, V_ev)

  forces across:
    title: Bending and shear across a footing
    summary: >-
      The wider outstand is a cantilever from the wall's face, with the ground's pressure at its tip.
      Its own weight is not taken off.
    evidence: secondary
    through: first principles
    uses: [footing-statics ground]
    rules:
      outstand:
        {title: Wider outstand beyond the wall, symbol: c_o, unit: mm, formula: "max(B - t, 0)/2 + e_w"}
      loaded_outstand:
        title: Part of it that the ground presses
        symbol: c_q
        unit: mm
        branches: [{when: piers_stand_alone, formula: "min(c_o, B_1)"}, {formula: "min(c_o, B_2)"}]
      shear_force_across: {title: Shear at the wall's face, symbol: v_o, unit: kN/m, formula: q * c_q}
      moment_across:
        {title: Moment at the wall's face, symbol: m_o, unit: kN*m/m, formula: v_o * (c_o - c_q/2)}
