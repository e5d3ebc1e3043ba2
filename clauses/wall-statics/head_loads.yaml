source: wall-statics

# These clauses need a list named combinations, and its factors: k_G on permanent load, k_Q on a
# floor's imposed load, k_R on a roof's, k_W on wind and k_E on earthquake.
clauses:
  head loads:
    title: Loads on the head, and where they lie
    summary: >-
      The loads are unfactored. Some are spread evenly along the head, and others are listed, each
      over a length or at a point. Under each combination the greatest load has the wind pressing
      down. The least has it lifting, and no imposed load. A force from the overturning of a wall
      above acts down in the one, and up in the other.
    evidence: secondary
    through: first principles
    uses: [wall-statics top]
    inputs:
      dead_load_above:
        title: Permanent load on the centre line
        symbol: G_a
        unit: kN/m
        load: yes
        min: 0 kN/m
        max: 5000 kN/m
      roof_imposed_load:
        title: Imposed load of the roof
        symbol: Q_r
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      imposed_load_above:
        title: Imposed load through upper walls
        symbol: Q_a
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      floor_dead_load:
        title: Permanent load of the floor on this wall
        symbol: G_f
        unit: kN/m
        load: yes
        min: 0 kN/m
        max: 1000 kN/m
        default: 0 kN/m
      floor_imposed_load:
        title: Imposed load of the floor on this wall
        symbol: Q_f
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      wind_uplift:
        title: Uplift of the wind, before any weight is taken off
        symbol: U_g
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      wind_downforce:
        title: Downward load of the wind
        symbol: D_g
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      roof_lift:
        title: Uplift on the roof, even if something else holds it down
        symbol: U_r
        unit: kN/m
        min: 0 kN/m
        default: 0 kN/m
      far_floor_share:
        title: Share of the floor that bears on the wall's other side
        symbol: r_far
        unit: ""
        min: 0
        max: 0.5
        default: 0
        note: It is a half under equal spans, and zero where the floor lies to one side.
      roof_is_offset:
        title: The roof bears off centre, as a floor does
        yes_no: yes
        default: no
      head_loads_in_means:
        title: The loads per metre already include the listed loads
        yes_no: yes
        default: no
        note: A building says yes. With no, the listed loads add to those per metre.
    lists:
      head_loads:
        title: Load
        optional: yes
        fields:
          load_start:
            {title: Distance to its start, key: from, symbol: x_qs, unit: m, min: 0 m, max: 100 m}
          load_end:
            title: Distance to its end
            key: to
            symbol: x_qe
            unit: m
            min: 0 m
            max: 100 m
            otherwise: x_qs
            note: Left out, the load is at a point.
            valid:
              - when: x_qs <= x_qe <= L + 0.1[mm]
                message: This load runs backwards, or beyond the wall. Correct its from or to.
          load_dead:
            <<: &force {unit: kN, min: 0 kN, max: 50000 kN, default: 0 kN, load: yes}
            title: Permanent load on the centre line
            key: dead
            symbol: G_aq
          load_roof_imposed:
            {<<: *force, title: Imposed load of the roof, key: roof_imposed, symbol: Q_rq}
          load_imposed_above:
            {<<: *force, title: Imposed load through upper walls, key: imposed_above, symbol: Q_aq}
          load_floor_dead:
            {<<: *force, title: Permanent load of the floor, key: floor_dead, symbol: G_fq}
          load_floor_imposed:
            {<<: *force, title: Imposed load of the floor, key: floor_imposed, symbol: Q_fq}
          load_uplift: {<<: *force, title: Uplift of the wind, key: uplift, symbol: U_gq}
          load_downforce:
            {<<: *force, title: Downward load of the wind, key: downforce, symbol: D_gq}
          load_wind_overturning:
            {<<: *force, title: Overturning by wind, key: wind_overturning, symbol: P_Wq}
          load_earthquake_overturning:
            {<<: *force, title: Overturning by earthquake, key: earthquake_overturning, symbol: P_Eq}
    rules:
      uneven:
        title: Loads are listed along the head
        yes_no: yes
        branches:
          - {when: count(x_qs over head_loads) > 0, value: yes}
          - {value: no}
      at_a_point:
        title: The load is at a point
        yes_no: yes
        branches:
          - {when: "x_qe - x_qs < 1[mm]", value: yes}
          - {value: no}
      load_near_edge:
        title: Distance to the near edge of the load
        symbol: x_q1
        unit: m
        branches:
          - when: at_a_point
            because: A point is given a width of 0.2 mm, so that one formula serves every load.
            formula: max(min(x_qs, L) - 0.1[mm], 0)
          - formula: x_qs
      load_far_edge:
        title: Distance to the far edge of the load
        symbol: x_q2
        unit: m
        branches:
          - {when: at_a_point, formula: "min(x_qe + 0.1[mm], L)"}
          - formula: min(x_qe, L)
      floor_listed:
        title: A listed load bears off the centre line
        yes_no: yes
        branches:
          - {when: uneven and (roof_is_offset or sum(G_fq + Q_fq over head_loads) > 0), value: yes}
          - {value: no}
      listed_floor_load:
        title: Imposed load of floors among the listed loads
        symbol: Q_list
        unit: kN
        branches:
          - {when: not uneven, value: 0 kN}
          - formula: sum(Q_aq + Q_fq over head_loads)

      # A mean that is overridden, or carried by something else, scales the listed loads down.
      acting_dead_load:
        title: Listed permanent load on the centre line that acts
        symbol: G_ak
        unit: kN
        branches:
          - {when: head_loads_in_means and sum(G_aq) > G_a*L, formula: G_aq * G_a*L / sum(G_aq)}
          - formula: G_aq
      acting_roof_imposed_load:
        title: Listed imposed load of the roof that acts
        symbol: Q_rk
        unit: kN
        branches:
          - {when: head_loads_in_means and sum(Q_rq) > Q_r*L, formula: Q_rq * Q_r*L / sum(Q_rq)}
          - formula: Q_rq
      acting_imposed_load_above:
        title: Listed imposed load through upper walls that acts
        symbol: Q_ak
        unit: kN
        branches:
          - when: Q_aq > 0 and head_loads_in_means and sum(Q_aq) > Q_a*L
            formula: Q_aq * Q_a*L / sum(Q_aq)
          - formula: Q_aq
      acting_floor_dead_load:
        title: Listed permanent load of the floor that acts
        symbol: G_fk
        unit: kN
        branches:
          - when: G_fq > 0 and head_loads_in_means and sum(G_fq) > G_f*L
            formula: G_fq * G_f*L / sum(G_fq)
          - formula: G_fq
      acting_floor_imposed_load:
        title: Listed imposed load of the floor that acts
        symbol: Q_fk
        unit: kN
        branches:
          - when: Q_fq > 0 and head_loads_in_means and sum(Q_fq) > Q_f*L
            formula: Q_fq * Q_f*L / sum(Q_fq)
          - formula: Q_fq
      acting_uplift:
        title: Listed uplift that acts
        symbol: U_gk
        unit: kN
        branches:
          - {when: head_loads_in_means and sum(U_gq) > U_g*L, formula: U_gq * U_g*L / sum(U_gq)}
          - formula: U_gq
      acting_downforce:
        title: Listed downward wind that acts
        symbol: D_gk
        unit: kN
        branches:
          - {when: head_loads_in_means and sum(D_gq) > D_g*L, formula: D_gq * D_g*L / sum(D_gq)}
          - formula: D_gq
      acting_roof_lift:
        title: Listed uplift on the roof, even if something else holds it down
        symbol: U_rk
        unit: kN
        branches:
          - when: head_loads_in_means and U_r > U_g and U_gq > 0
            formula: U_gq * min(U_r*L / sum(U_gq), 1)
          - formula: U_gk

      reversible_force:
        title: Force from overturning above, up or down
        symbol: P_rev
        unit: kN
        formula: k_W*P_Wq + k_E*P_Eq
      offset_force:
        title: Listed load that bears off the centre line
        symbol: P_off
        unit: kN
        branches:
          - {when: roof_is_offset, formula: k_G*G_fk + k_Q*Q_fk + k_R*Q_rk + k_W*D_gk}
          - formula: k_G*G_fk + k_Q*Q_fk
      greatest_force:
        title: Listed load at its greatest
        symbol: P_max
        unit: kN
        formula: k_G*(G_ak + G_fk) + k_Q*(Q_ak + Q_fk) + k_R*Q_rk + k_W*D_gk + P_rev
        valid:
          - when: Q_list == 0 or max(k_Q over combinations) > 0
            message: No combination takes a floor's imposed load. Correct the override of its factor.
      least_force:
        title: Listed load at its least
        symbol: P_min
        unit: kN
        branches:
          - when: U_rk > U_gk
            because: &held Something else holds the roof down, yet the wind takes its weight off the wall.
            formula: min(k_G*(G_ak + G_fk) - k_W*U_gk, max(k_G*(G_ak + G_fk) - k_W*U_rk, 0)) - P_rev
          - formula: k_G*(G_ak + G_fk) - k_W*U_gk - P_rev

      offset_head_load:
        title: Load that bears off the centre line
        symbol: n_off
        unit: kN/m
        note: Of the loads that are given per metre.
        branches:
          - when: roof_is_offset
            because: What loads the roof comes through the same bearing as its weight.
            formula: k_G*G_f + k_Q*Q_f + k_R*Q_r + k_W*D_g
          - formula: k_G*G_f + k_Q*Q_f
      greatest_head_load:
        title: Greatest load on the head
        symbol: n_max
        unit: kN/m
        branches:
          - when: uneven and not head_loads_in_means
            because: &mean It is the mean along the wall, with the listed loads.
            formula: >-
              k_G*(G_a + G_f) + k_Q*(Q_a + Q_f) + k_R*Q_r + k_W*D_g
              + sum(P_max - P_rev over head_loads) / L
          - formula: k_G*(G_a + G_f) + k_Q*(Q_a + Q_f) + k_R*Q_r + k_W*D_g
      least_head_load:
        title: Least load on the head
        symbol: n_min
        unit: kN/m
        branches:
          - when: uneven and not head_loads_in_means
            because: *mean
            formula: >-
              min(k_G*(G_a + G_f) - k_W*U_g, max(k_G*(G_a + G_f) - k_W*U_r, 0))
              + sum(P_min + P_rev over head_loads) / L
          - when: U_r > U_g
            because: *held
            formula: min(k_G*(G_a + G_f) - k_W*U_g, max(k_G*(G_a + G_f) - k_W*U_r, 0))
          - formula: k_G*(G_a + G_f) - k_W*U_g
      greatest_even_load:
        title: Part of the greatest load that is spread evenly
        symbol: w_gt
        unit: kN/m
        formula: round(n_max - sum(P_max - P_rev over head_loads) / L, 1e-9[kN/m])
        note: It is rounded, so that a part of the wall with no load has exactly none.
      least_even_load:
        title: Part of the least load that is spread evenly
        symbol: w_lt
        unit: kN/m
        branches:
          - when: head_loads_in_means and U_r > U_g
            because: A roof that something else holds down lifts no part of the wall.
            formula: >-
              round(max(n_min - sum(P_min + P_rev over head_loads) / L,
              -k_W * (U_g - sum(U_gk over head_loads) / L)), 1e-9[kN/m])
          - formula: round(n_min - sum(P_min + P_rev over head_loads) / L, 1e-9[kN/m])

  offset above:
    title: A wall above that stands off centre
    summary: >-
      All the load that does not come from a floor acts on the centre line of the wall above. That
      is taken to lie on the same side as the floor's load.
    evidence: secondary
    through: first principles
    inputs:
      offset_above:
        title: Offset of the wall above from the centre line
        symbol: e_up
        unit: mm
        load: yes
        min: 0 mm
        max: 1000 mm
        default: 0 mm
