source: wall-statics

clauses:
  rod places:
    title: Where the rods stand
    summary: >-
      A rod runs from below a pier to the head, so none can pass through an opening. By rule, each
      pier has one at each end, and others evenly between. A pier that is shorter than three end
      distances has one at its middle. Listed positions take the place of the rule.
    evidence: secondary
    through: first principles
    uses: [wall-statics piers]
    inputs:
      rod_capacity:
        {title: Tension that each rod holds, symbol: T_rd, unit: kN, default: 0 kN, from_part: yes}
      rod_end_distance:
        title: Distance from each end of a pier to its rod
        symbol: e_rd
        unit: mm
        min: 50 mm
        max: 2000 mm
        otherwise:
          branches:
            - refuse: >-
                The wall has rods, but no places for them. Give rod_end_distance, with or without
                rod_spacing; or give rod_positions.
      rod_spacing:
        title: Greatest spacing of the rods in a pier
        symbol: s_rd
        unit: mm
        min: 100 mm
        max: 20000 mm
        note: Left out, there are rods at the ends only.
    lists:
      listed_rods:
        title: Listed rod
        optional: yes
        fields:
          rod_positions:
            title: Distance to the rod
            key: at
            symbol: x_rq
            unit: m
            list: yes
            min: 0 m
            max: 100 m
      rod_places:
        title: Rod
        series: {from: 1, to: 100, step: 1}
        only: rod_stands
        fields:
          rod_number: {title: Number along the wall, symbol: i_rd, unit: ""}
    rules:
      has_rods:
        title: The wall has rods
        yes_no: yes
        branches: [{when: given(T_rd), value: yes}, {value: no}]
      rods_listed:
        title: The rods' positions are listed
        yes_no: yes
        branches: [{when: count(x_rq over listed_rods) > 0, value: yes}, {value: no}]
      listed_rod_number:
        title: Number of the listed rod along the wall
        symbol: i_rq
        unit: ""
        formula: running_sum(sign(x_rq) by x_rq)
        valid:
          - when: count(x_p over piers where x_p + 50[mm] <= x_rq <= x_pe - 50[mm]) > 0
            message: >-
              This rod passes through an opening, or lies beyond the wall, or is within 50 mm of a
              pier's end. Move it into a pier.
          - when: next(x_rq by x_rq else L + 1[m]) - x_rq >= 50[mm]
            message: This rod is within 50 mm of the next. Move one, or leave it out.
      pier_rod_count:
        title: Rods in the pier
        symbol: n_rp
        unit: ""
        branches:
          - {when: "not pier_stands or L_p < 100[mm]", because: There is no room for one., value: 0}
          - {when: rods_listed, formula: count(x_rq over listed_rods where x_p < x_rq < x_pe)}
          - {when: L_p < 3*e_rd, because: The pier is too short for two., value: 1}
          - {when: given(s_rd), formula: "ceil((L_p - 2*e_rd - 0.1[mm]) / s_rd) + 1"}
          - {because: There is one at each end., value: 2}
      pier_has_rods:
        title: The pier has rods
        yes_no: yes
        branches: [{when: has_rods and n_rd > 0 and n_rp > 0, value: yes}, {value: no}]
      rod_count:
        title: Rods in the wall
        symbol: n_rd
        unit: ""
        branches:
          - {when: rods_listed, formula: max(i_rq over listed_rods)}
          - formula: sum(n_rp over piers)
        valid:
          - {when: n_rd <= 100, message: The wall has over 100 rods. Enter it as two walls.}
      rod_stands:
        title: A rod stands here
        yes_no: yes
        branches: [{when: given(T_rd) and i_rd <= n_rd, value: yes}, {value: no}]
      pier_last_rod:
        title: Number of the pier's last rod
        symbol: i_rp
        unit: ""
        formula: running_sum(n_rp)
      pier_rod_spacing:
        title: Spacing of the pier's rods, by rule
        symbol: s_rp
        unit: m
        branches:
          - {when: n_rp > 1, formula: (L_p - 2*e_rd) / (n_rp - 1)}
          - value: 0 m
      rod_position:
        title: Distance to the rod
        symbol: x_rd
        unit: m
        branches:
          - {when: rods_listed, formula: sum(x_rq over listed_rods where i_rq == i_rd)}
          - formula: >-
              sum((x_p + x_pe)/2 + (i_rd - i_rp + (n_rp - 1)/2) * s_rp over piers
              where i_rp - n_rp < i_rd <= i_rp)
      rod_before:
        title: Distance to the rod before, or to the wall's start
        symbol: x_ra
        unit: m
        formula: previous(x_rd else 0)
      rod_after:
        title: Distance to the next rod, or to the wall's end
        symbol: x_rb
        unit: m
        branches: [{when: i_rd < n_rd, formula: next(x_rd else L)}, {formula: L}]
      first_rod_inset:
        title: Distance from the pier's start to its first rod
        symbol: e_r1
        unit: m
        formula: min(x_rd - x_p over rod_places where x_p < x_rd < x_pe else L_p)
      last_rod_inset:
        title: Distance from the pier's last rod to its end
        symbol: e_r2
        unit: m
        formula: min(x_pe - x_rd over rod_places where x_p < x_rd < x_pe else L_p)
      heel_rod_depth:
        title: Distance from the toe to the rod at the heel
        symbol: d_rh
        unit: m
        formula: L_p - max(e_r1, e_r2)
        note: The pier may be pushed either way, so the shorter lever counts.
      rod_gap:
        title: Greatest span of the head between rods
        symbol: s_rg
        unit: m
        note: An end that overhangs its rod counts twice, unless its lintel bears on a cross wall.
        branches:
          - {when: not has_rods or n_rd == 0, because: The wall has no rods., value: 0 m}
          - formula: >-
              max(max(max(x_rd - x_ra, x_rb - x_rd) over rod_places),
              (2 - sign(b_c1)) * min(x_rd over rod_places),
              (2 - sign(b_c2)) * (L - max(x_rd over rod_places)))
    sketches:
      - title: Rods
        when: has_rods
        shapes:
          - {draw: box, from: [x_p, 0], to: [x_pe, H_pm], fill: dots, name_item: yes, when: pier_stands}
          - {draw: box, from: [x_o, s_o], to: [x_e, h_o], fill: plain}
          - draw: box
            from: ["x_rd - 15[mm]", 0]
            to: ["x_rd + 15[mm]", H_low]
            fill: solid
            when: rod_stands
          - {draw: ground, from: [0, 0], to: [L, 0]}
          - {draw: dimension, from: [0, 0], to: [L, 0], side: below, show: L}
