source: wall-statics

clauses:
  stations:
    title: The loads near each place on a pier
    summary: >-
      Load on one part of a long pier does not steady a part that is far from it. A place is taken at
      each fortieth of the wall. The loads near it are those on its pier that reach it by mid-height,
      spreading at 45°. That angle is a judgement.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load, wall-statics joined piers]
    lists:
      wall_stations:
        title: Place
        series: {from: 0, to: 1, step: 0.025}
        fields:
          share_of_length: {title: Share of the wall's length, symbol: xi_w, unit: ""}
    rules:
      place_distance: {title: Distance to the place, symbol: x_n, unit: m, formula: xi_w * L}
      nearby_start:
        title: Start of the length near the place
        symbol: x_n1
        unit: m
        formula: max(x_n - H_low/2, max(x_p over piers where x_p <= x_n else 0))
      nearby_end:
        title: End of the length near the place
        symbol: x_n2
        unit: m
        formula: min(x_n + H_low/2, min(x_pe over piers where x_pe >= x_n else L))
      nearby_intensity:
        title: Load per metre near the place, per unit of the load
        symbol: i_qn
        unit: 1/m
        formula: max(min(x_q2, x_n2) - max(x_q1, x_n1), 0) / ((x_q2 - x_q1) * (x_n2 - x_n1))
      nearby_length_beyond:
        title: Length near the place that lies in the next wall
        symbol: L_nb
        unit: m
        branches:
          - {when: x_n1 == 0 and x_n2 == L, formula: "min(H_low/2 - x_n, L_bs) + min(x_n + H_low/2 - L, L_be)"}
          - {when: x_n1 == 0, formula: "min(H_low/2 - x_n, L_bs)"}
          - {when: x_n2 == L, formula: "min(x_n + H_low/2 - L, L_be)"}
          - value: 0 m
      nearby_joined_intensity:
        title: Load per metre near the place, if it spreads on into the next wall
        symbol: i_qj
        unit: 1/m
        branches:
          - {when: at_a_point, formula: i_qn * (x_n2 - x_n1) / (x_n2 - x_n1 + L_nb)}
          - {because: A load along the head is taken to carry on as well., formula: i_qn}
      nearby_floor_intensity:
        title: Load per metre near the place, per unit of a floor's load
        symbol: i_qf
        unit: 1/m
        branches:
          - when: at_a_point and x_w1 <= x_n <= x_w2
            because: A beam does harm, so it keeps its narrower spread.
            formula: 1 / (x_w2 - x_w1)
          - formula: i_qn
      floor_at_place:
        title: A floor bears at the place
        yes_no: yes
        branches:
          - {when: sum(P_off over head_loads where x_w1 <= x_n <= x_w2) > 0, value: yes}
          - when: sum(P_off over head_loads where x_n - L/40 < x_w1 and x_w2 < x_n + L/40) > 0
            because: Its load is so narrow that it may lie between two places.
            value: yes
          - when: n_off > 0 and (not head_loads_in_means or n_off*L > 1.01*sum(P_off over head_loads))
            because: Some of the floor's load is spread evenly.
            value: yes
          - {value: no}
