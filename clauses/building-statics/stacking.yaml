source: building-statics

clauses:
  stacking:
    title: Walls that stand on walls
    summary: >-
      An upper wall stands for its whole length on walls or beams of the storey below. Its centre
      line may lie to one side of theirs, as when they are flush on one face.
    evidence: secondary
    through: first principles
    uses: [building-statics storeys]
    lists:
      seats: {title: Wall above, measured: load_paths, belongs_to: {wall: walls, upper: walls}}
    rules:
      seat_share:
        title: Share of the upper wall that it carries
        symbol: r_up
        unit: ""
        measured: load_paths
      seat_offset:
        {title: Distance between their centre lines, symbol: e_up, unit: mm, measured: load_paths}
      seat_is_direct:
        {title: It stands directly on it, symbol: direct, yes_no: yes, measured: load_paths}
      wall_topmost:
        title: No wall stands on it
        symbol: topmost
        yes_no: yes
        branches: [{when: count(r_up per wall) == 0, value: yes}, {value: no}]
      wall_seated:
        title: It stands within the wall below
        yes_no: yes
        branches:
          - {when: s == 1, value: yes}
          - when: >-
              not overhang_carried
              and max(e_up + (t of upper - t)/2 per upper where direct else 0) > 10[mm]
            refuse: >-
              This wall overhangs the one on which it stands, being thicker than the one below or off
              to one side. Make them agree; or, if a slab or beam bears its whole thickness, give it
              "overhang_carried: yes".
          - when: >-
              not load_centred and max(max(abs(e_bl of upper - e_bl), abs(e_ol of upper - e_ol))
              per upper where direct else 0) > 10[mm]
            refuse: >-
              This wall or the one below has a cavity, and they do not stand leaf on leaf, bearing
              leaf on bearing leaf. Make them agree; or, if a slab or beam centres this wall's load
              on the one below, give it "load_centred: yes".
          - value: yes
      centred_length:
        title: Length of wall whose load a slab or beam centres
        symbol: L_cn
        unit: m
        branches: [{when: load_centred, formula: L}, {value: 0}]
      offset_above:
        title: Offset of the wall above from this one's centre line
        symbol: e_a
        unit: mm
        load: yes
        formula: max(e_up per wall where direct and L_cn of upper == 0 else 0)
      solidity_above:
        title: Least solidity of the walls above
        symbol: rho_a
        unit: ""
        note: A wall that covers only part of this one counts as the cube of that part.
        formula: max(min(min(rho_s of upper * (r_up * L of upper / L)^3 per wall else 1), 1), 0.0001)
      other_leaf_weight_above:
        title: Weight of the leaves above that carry no roof or floor
        symbol: g_ol
        unit: kN/m
        formula: sum(r_up * W_ol of upper per wall) / L
      leaves_stacked:
        title: A cavity wall stands on it, leaf on leaf
        yes_no: yes
        branches:
          - {when: g_ol > 0 and sum(L_cn of upper per wall) == 0, value: yes}
          - {value: no}
