source: building-statics

clauses:
  stated widths:
    title: Widths of roof and floor that the walls state
    summary: >-
      In place of drawn roofs or floors, each wall may state the width that it carries. The widths
      must cover the plan. The topmost outer walls then share the eaves evenly, and the end walls of
      a hip take its triangles as well.
    evidence: secondary
    through: first principles
    uses: [building-statics storeys]
    rules:
      roof_is_stated:
        title: The walls state their widths of roof
        yes_no: yes
        branches:
          - when: roofs_drawn and max(b_r) > 0
            refuse: The roof is drawn, and walls give a roof_width too. Remove every roof_width.
          - when: count(s_fl) > 0 and max(b_f) > 0
            refuse: A floor is drawn, and walls give a floor_width too. Remove every floor_width.
          - {when: max(b_r) > 0, value: yes}
          - value: no
      roof_area_carried:
        title: Area of roof that the walls state, without eaves
        symbol: A_r
        unit: m^2
        formula: sum(b_r * L)
      stated_roof_length:
        title: Length of the roof, if the widths fill the plan
        symbol: L_sr
        unit: m
        branches:
          - {when: roof_is_stated and given(L_x) and A_r >= 0.99 * L_x * L_y, formula: L_x}
          - value: 0
      stated_roof_width:
        title: Width of that roof
        symbol: B_sr
        unit: m
        branches: [{when: L_sr > 0, formula: L_y}, {value: 0}]

  stated widths agree:
    title: Stated widths, held against the plan
    summary: >-
      The widths times the lengths must add up to the area that is covered, and be centred on it.
      Only a wall that reaches a roof or floor can carry it.
    evidence: secondary
    through: first principles
    uses: [building-statics enclosure, building-statics stacking]
    rules:
      eaves_width:
        title: Width of eaves carried
        symbol: b_e
        unit: m
        branches:
          - when: external and topmost
            formula: >-
              ((L_x + 2*max(e_ro)) * (L_y + 2*max(e_ro)) - L_x * L_y)
              / min(2*(L_x + L_y), sum(L where external and topmost))
          - value: 0
      stated_roof_agrees:
        title: The stated roof fits the plan
        yes_no: yes
        branches:
          - {when: not roof_is_stated, value: yes}
          - when: A_r < 0.99 * max(A_ro)
            refuse: >-
              The walls do not carry the whole roof. Leave out every roof_width, and the roof is shared
              for you; or make the widths times the lengths add up to its area.
          - when: A_r > 1.25 * max(A_ro)
            refuse: >-
              The walls carry over a quarter more roof than the plan has, and weight steadies a wall.
              Reduce roof_width, leaving out the eaves.
          - when: >-
              abs(sum(b_r * L * x_w) / A_r - max(x_ro)) > 0.05 * L_x
              or abs(sum(b_r * L * y_w) / A_r - max(y_ro)) > 0.05 * L_y
            refuse: >-
              The roof that the walls carry is not centred on the plan, so some wall has too little
              of it. Correct each wall's roof_width.
          - when: sum(b_r * L where s == n_st) < 0.99 * max(A_enc where i_st == n_st)
            refuse: >-
              Some of the top storey's roof is put on walls below it. Move that roof_width to the
              walls of the top storey.
          - when: >-
              not span_drawn and not given(ridge_direction) and roof_shape is not hip and alpha > 0
              and sum(b_r * L * sin(max(phi_ro) - angle(u_x, u_y))^2) < A_r / 2
            refuse: >-
              The ridge is taken to follow the longer side, yet most of the roof bears on the walls
              that cross it. Give ridge_direction.
          - value: yes
        cautions:
          - when: roof_is_stated and A_r > 1.05 * max(A_ro)
            text: >-
              The walls carry more roof than the plan has, and weight steadies a wall. The eaves are
              added for you: leave them out of roof_width.
      stated_floor_area:
        title: Area of floor that the storey's walls state
        symbol: A_sf
        unit: m^2
        formula: sum(b_f * L per storey)
      stated_floor_agrees:
        title: The floor over the storey is carried
        yes_no: yes
        branches:
          - when: A_sf > 1.25 * L_x * L_y
            refuse: >-
              The walls of this storey carry over a quarter more floor than the plan has, and weight
              steadies a wall. Reduce floor_width.
          - {when: i_st == n_st, value: yes}
          - when: A_sf == 0 and next(A_fd else 0) < next(A_enc else 0) / 2
            refuse: >-
              The walls of this storey do not carry the whole floor above them. Draw it under the
              building's "floors", with its outline and span_direction.
          - {when: A_sf == 0, value: yes}
          - when: A_sf < 0.99 * next(A_enc else 0)
            refuse: >-
              The walls of this storey do not carry the whole floor above them. Give each its
              floor_width, so that the widths times the lengths add up to the area of the storey above.
          - when: >-
              abs(sum(b_f * L * x_w per storey) / A_sf - next(x_enc else 0)) > 0.05 * L_x
              or abs(sum(b_f * L * y_w per storey) / A_sf - next(y_enc else 0)) > 0.05 * L_y
            refuse: >-
              The floor that this storey carries is not centred under the storey above, so some wall
              has too little of it. Correct each wall's floor_width.
          - value: yes
        cautions:
          - when: i_st < n_st and A_sf == 0 and next(A_fd else 0) < 0.9 * next(A_enc else 0)
            text: Over a tenth of the storey above has no floor drawn, and is taken to be a void.
      stated_wall_reaches:
        title: The wall reaches what it states
        yes_no: yes
        branches:
          - when: b_r + b_f > 0 and (head is free or not (external or as_high_as_storey))
            refuse: >-
              This wall does not reach the roof or floor, so it cannot carry one. Give its roof_width
              or floor_width to the walls that do.
          - value: yes
