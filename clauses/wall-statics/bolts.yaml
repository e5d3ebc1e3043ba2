source: wall-statics

# Bolts get loads that the wall has combined, so they take the wall's own method of design.
clauses:
  head bolts:
    title: Head fixings that are designed as a part
    summary: >-
      The bolts in each pier take its share of the shear along the head, and the load across the head
      and the net uplift of its whole tributary width. Those over an opening are not counted. Where the
      pier has rods, they take all the uplift.
    evidence: secondary
    through: first principles
    uses: [wall-statics country, wall-statics face load, wall-statics racking]
    inputs:
      head_fixings:
        title: Head fixings
        note: Name a type of wall_bolts under "parts".
        part:
          gives:
            design_method: design_method
            in_adobe: built_of_adobe
            pier_length: L_hf
            shear_across: V_hfy
            shear_along: V_hfx
            uplift: U_hf
          takes: {u_hf: utilisation, s_hf: spacing, l_hf: embedment}
      head_fixings_utilisation:
        {title: Utilisation of its head fixings, symbol: u_hf, unit: "", default: 0, from_part: yes}
      head_fixing_spacing:
        {title: Spacing of its head fixings, symbol: s_hf, unit: mm, default: 0 mm, from_part: yes}
      head_fixing_embedment:
        {title: Embedment of its head fixings, symbol: l_hf, unit: mm, default: 0 mm, from_part: yes}
      built_of_adobe: {title: The wall is of adobe, yes_no: yes, default: no, from_part: yes}
      pier_has_rods: {title: The pier has rods, yes_no: yes, default: no, from_part: yes}
      head_prising:
        title: Even uplift on the pier's bolts that stands for the overturning by upper walls
        symbol: U_pr
        unit: kN
        default: 0 kN
        from_part: yes
    rules:
      bolt_gap:
        title: Greatest span of the head between bolts that hold it down
        symbol: s_hg
        unit: m
        branches:
          - when: given(s_hf) and count(L_p over piers where not pier_has_rods) > 0
            formula: s_hf + max(b_bay over openings else 0)
          - value: 0
      bolted_length:
        title: Length of the pier that is bolted
        symbol: L_hf
        unit: m
        branches: [{when: pier_stands, formula: L_p}, {value: 0}]
      head_bolts_across:
        title: Greatest force across the pier's head
        symbol: V_hfy
        unit: kN
        branches: [{when: pier_stands, formula: r_h * b_t}, {value: 0}]
      head_bolts_along:
        title: Greatest force along the pier's head
        symbol: V_hfx
        unit: kN
        branches: [{when: pier_stands, formula: r_p * V_h}, {value: 0}]
      head_bolts_uplift:
        title: Greatest net uplift on the pier's bolts
        symbol: U_hf
        unit: kN
        branches:
          - {when: not pier_stands, value: 0}
          - {when: pier_has_rods, because: The rods take it., value: 0}
          - formula: max(max(-n_pl, 0) over combinations) * L_p + U_pr
        still_takes: [U_g, G_a, G_f]
    checks:
      head_fixings_part:
        title: The head fixings, as a part
        demand: u_hf
        capacity: 1
        with_part: head_fixings

  foot bolts:
    title: Fixings of a bottom plate that are designed as a part
    summary: >-
      The bolts in each pier take its shear along and across the wall. Ties and hold-downs take all
      the uplift.
    evidence: secondary
    through: first principles
    inputs:
      foot_fixings:
        title: Foot fixings
        note: Name a type of wall_bolts under "parts".
        part:
          gives:
            design_method: design_method
            in_adobe: built_of_adobe
            pier_length: L_hf
            shear_across: V_ffy
            shear_along: V_ffx
          takes: {u_ff: utilisation}
      foot_fixings_utilisation:
        {title: Utilisation of its foot fixings, symbol: u_ff, unit: "", default: 0, from_part: yes}
    rules:
      foot_bolts_across:
        title: Greatest force across the pier's foot
        symbol: V_ffy
        unit: kN
        branches: [{when: pier_stands, formula: max(R_f over combinations)}, {value: 0}]
      foot_bolts_along:
        title: Greatest force along the pier's foot
        symbol: V_ffx
        unit: kN
        branches: [{when: pier_stands, formula: max(V_p over combinations)}, {value: 0}]
    checks:
      foot_fixings_part:
        title: The foot fixings, as a part
        demand: u_ff
        capacity: 1
        with_part: foot_fixings
