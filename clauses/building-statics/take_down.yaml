source: building-statics

clauses:
  roof:
    title: The roof, its eaves and its gables
    summary: >-
      The walls' roof widths cover the plan. The topmost outer walls share the eaves evenly, and
      those that lie across the ridge of a gable roof carry the gable above them.
    evidence: secondary
    through: first principles
    uses: [building-statics storeys]
    inputs:
      roof_height: {title: Mean height of the roof, symbol: h, unit: m, above: 0 m}
      roof_pitch: {title: Pitch of the roof, symbol: alpha, unit: deg, min: 0 deg, max: 60 deg}
      roof_shape:
        title: Shape of the roof
        choices: [gable, hip]
        spellings: {gable: [gabled, gable roof], hip: [hipped, hip roof, hipped roof]}
      ridge_direction: {title: Direction of the ridge, choices: [x, y]}
      eaves_overhang: {title: Overhang of the eaves, symbol: e_o, unit: m, min: 0 m}
      gable_weight:
        title: Weight of a gable, for each unit of its face
        symbol: w_g
        unit: kPa
        min: 0 kPa
        max: 20 kPa
        cautions:
          - when: w_g > 1[kPa]
            text: >-
              The gable is too heavy to be a framed one, and is not checked under wind or earthquake.
              Its weight steadies the wall below. Design the gable, and its ties to the roof.
    rules:
      roof_span:
        title: Span of the roof, across its ridge
        symbol: B_r
        unit: m
        branches: [{when: ridge_direction is x, formula: L_y}, {formula: L_x}]
        valid:
          - when: >-
              given(ridge_direction) or roof_shape is hip or alpha == 0
              or sum(b_r * L where direction is x and ridge_direction is y
              or direction is y and ridge_direction is x) <= sum(b_r * L) / 2
            message: >-
              The ridge is taken to follow the longer side, yet most of the roof bears on the walls
              that cross it. Give ridge_direction.
      design_roof_height:
        title: Mean height of the roof, for design
        symbol: h_d
        unit: m
        branches:
          - when: given(L)
            because: It is at least what the walls and the pitch give.
            formula: max(h, z_t + B_r * tan(alpha) / 4)
          - {because: No walls are given., formula: h}
        valid:
          - when: not given(L) or h >= z_t
            message: roof_height is below the heads of the top walls. Correct it, or their heights.
        cautions:
          - when: given(L) and abs(h - z_t - B_r * tan(alpha) / 4) > 0.1 * h_d
            text: >-
              roof_height differs by more than a tenth from the mean height that the walls and the
              pitch give. The greater is used. Confirm all three.
      roof_rise:
        {title: Rise of the roof above the top walls, symbol: h_r, unit: m, formula: 2*(h_d - z_t)}
      roof_area_carried:
        title: Area of roof that the walls carry, without eaves
        symbol: A_r
        unit: m^2
        formula: sum(b_r * L)
        valid:
          - when: A_r >= 0.99 * L_x * L_y
            message: >-
              The walls do not carry the whole roof. Give each its roof_width, so that the widths
              times the lengths add up to the area of the plan.
          - when: A_r <= 1.25 * L_x * L_y
            message: >-
              The walls carry over a quarter more roof than the plan has, and weight steadies a wall.
              Reduce roof_width, leaving out the eaves.
          - when: >-
              abs(sum(b_r * L * x_m) / A_r - L_x/2) <= 0.05 * L_x
              and abs(sum(b_r * L * y_m) / A_r - L_y/2) <= 0.05 * L_y
            message: >-
              The roof that the walls carry is not centred on the plan, so some wall has too little
              of it. Correct each wall's roof_width.
          - when: n_st == 1 or sum(b_r * L where s == n_st) >= 0.99 * L_x * L_y or top_set_back
            message: >-
              The top storey fills the plan, but some of the roof is put on walls below it. Move that
              roof_width to the walls of the top storey.
        cautions:
          - when: A_r > 1.05 * L_x * L_y
            text: >-
              The walls carry more roof than the plan has, and weight steadies a wall. The eaves are
              added for you: leave them out of roof_width.
      top_set_back:
        title: The top storey leaves part of the plan to a lower roof
        yes_no: yes
        branches:
          - when: >-
              max(x_1 where s == n_st) - min(x_0 where s == n_st) < L_x - max(t)
              or max(y_1 where s == n_st) - min(y_0 where s == n_st) < L_y - max(t)
              or count(L where s == n_st and external and t/2 < c_w < B_w - t/2) > 0
            value: yes
          - value: no
      eaves_width:
        title: Width of eaves carried
        symbol: b_e
        unit: m
        branches:
          - when: external and topmost
            formula: >-
              ((L_x + 2*e_o) * (L_y + 2*e_o) - L_x * L_y)
              / min(2*(L_x + L_y), sum(L where external and topmost))
          - value: 0
      gable_height:
        title: Greatest height of the gable above the wall
        symbol: h_g
        unit: m
        branches:
          - when: >-
              roof_shape is gable and external and topmost
              and (direction is x and ridge_direction is y or direction is y and ridge_direction is x)
            formula: tan(alpha) * max(min(B_r/2, a_w + L, B_r - a_w), 0)
          - value: 0
      gable_load:
        title: Weight of the gable above the wall
        symbol: g_g
        unit: kN/m
        note: The area of the triangle between the wall's ends, spread along the wall.
        branches:
          - when: h_g > 0
            formula: >-
              w_g * tan(alpha) / L
              * (((a_w + L)^2 - a_w^2)/2 - max(a_w + L - B_r/2, 0)^2 + max(a_w - B_r/2, 0)^2)
          - value: 0

  take-down:
    title: Loads taken down the walls
    summary: >-
      Each wall takes its own widths of roof and floor. What an upper wall carries goes straight
      down with its weight, and is spread evenly along each wall beneath it. No imposed load is
      reduced for area. A heavy roof bears off the centre line, so its weight counts as a floor's.
    evidence: secondary
    through: first principles
    uses: [building-statics roof, building-statics guards]
    inputs:
      roof_dead_pressure: {title: Weight of the roof on plan, symbol: G_r, unit: kPa, min: 0 kPa}
      roof_imposed_pressure: {title: Imposed load on the roof, symbol: Q_r, unit: kPa, min: 0 kPa}
      roof_uplift_pressure: {title: Uplift on the roof, symbol: p_u, unit: kPa, min: 0 kPa}
      eaves_uplift_pressure: {title: Uplift on the eaves, symbol: p_ue, unit: kPa, min: 0 kPa}
      roof_down_pressure: {title: Downward wind on the roof, symbol: p_d, unit: kPa, min: 0 kPa}
      floor_imposed_pressure: {title: Imposed load on a floor, symbol: Q_f, unit: kPa, min: 0 kPa}
      floor_dead_pressure:
        title: Weight of each upper floor, with finishes and light partitions
        symbol: G_f
        unit: kPa
        above: 0 kPa
        max: 20 kPa
        load: yes
      roof_bears_as_floor:
        title: The roof bears off centre, as a floor does
        yes_no: yes
        note: A lighter roof is taken to sit on a centred plate. The bound is set by judgement.
        otherwise:
          branches: [{when: "G_r > 1.5[kPa]", value: yes}, {value: no}]
        cautions:
          - when: roof_bears_as_floor
            text: The roof and its loads bear on the walls with a floor's offset.
          - when: not roof_bears_as_floor and G_r > 1.5[kPa]
            text: A heavy roof is taken to bear on the walls' centre lines. Confirm the detail.
    rules:
      offset_roof_load:
        title: Weight of roof that bears as a floor
        symbol: g_o
        unit: kN/m
        branches: [{when: roof_bears_as_floor, formula: G_r * (b_r + b_e)}, {value: 0}]
      roof_is_offset:
        title: Its own roof bears off centre
        yes_no: yes
        branches: [{when: g_o > 0, value: yes}, {value: no}]
      own_roof_load:
        title: Weight of the wall's own roof, gable and further load
        symbol: g_r
        unit: kN/m
        branches:
          - {when: roof_bears_as_floor, formula: g_g + g_x}
          - formula: G_r * (b_r + b_e) + g_g + g_x
        valid:
          - when: A_r > 0 and sum(other(b_r + b_f) over others where other(s) == s) > 0
            message: No wall of this storey carries a roof or a floor. Give roof_width or floor_width.
          - when: sizes_plausible and weights_plausible and wall_loads_plausible and weights_carried
            message: The loads cannot be taken down while one of these is overridden with "no".
      floor_dead_load:
        title: Weight of the floor that bears on the wall
        symbol: g_f
        unit: kN/m
        load: yes
        branches: [{when: b_f > 0, formula: G_f * b_f + g_o}, {formula: g_o}]
        valid:
          - when: s == n_st or A_c >= 0.99 * L_x * L_y
            message: >-
              The walls of this storey do not carry the whole floor above them. Give each its
              floor_width, so that the widths times the lengths add up to the area of the plan.
          - when: >-
              b_f == 0 or sum(other(b_f * L) over others where other(s) == s) <= 1.25 * L_x * L_y
            message: >-
              The walls of this storey carry over a quarter more floor than the plan has, and weight
              steadies a wall. Reduce floor_width.
          - when: >-
              s == n_st or
              abs(sum(other(b_f * L * x_m) over others where other(s) == s) / A_c
              + sum(other(b_r * L * x_m) over others where other(s) <= s) / A_c - L_x/2) <= 0.05 * L_x
              and abs(sum(other(b_f * L * y_m) over others where other(s) == s) / A_c
              + sum(other(b_r * L * y_m) over others where other(s) <= s) / A_c - L_y/2) <= 0.05 * L_y
            message: >-
              The floor that this storey carries is not centred on the plan, so some wall has too
              little of it. Correct each wall's floor_width.
      area_covered:
        title: Area of the floor over the storey, and of any lower roof
        symbol: A_c
        unit: m^2
        formula: >-
          sum(other(b_f * L) over others where other(s) == s)
          + sum(other(b_r * L) over others where other(s) <= s)
      floor_imposed_load:
        title: Imposed load of the floor that bears on the wall
        symbol: q_f
        unit: kN/m
        load: yes
        branches: [{when: b_f > 0, formula: Q_f * b_f}, {value: 0}]
      dead_load_above:
        title: Permanent load from the roof and upper walls
        symbol: g_a
        unit: kN/m
        load: yes
        branches:
          - {when: topmost, formula: g_r}
          - formula: g_r + sum(other(g_r + g_f + W_w/L) * L_b over others) / L
        valid:
          - when: >-
              topmost or 1.25 * (g_a + g_f) >=
              g_r + g_f + max(other(g_a + g_f + W_w/L) over others where L_b > 10[mm] else 0)
            message: >-
              The walls above load one part of this wall over a quarter more than its mean. Divide
              it into separate walls where the load above changes.
      imposed_load_above:
        title: Imposed load of floors, through upper walls
        symbol: q_a
        unit: kN/m
        load: yes
        branches:
          - {when: topmost, value: 0}
          - formula: sum(other(q_f) * L_b over others) / L
      roof_imposed_load:
        title: Imposed load from the roof
        symbol: q_r
        unit: kN/m
        load: yes
        branches:
          - {when: topmost, formula: Q_r * (b_r + b_e)}
          - formula: Q_r * (b_r + sum(other(b_r + b_e) * L_b over others) / L)
      wind_uplift:
        title: Wind uplift from the roof
        symbol: w_up
        unit: kN/m
        load: yes
        branches:
          - {when: topmost, formula: p_u * b_r + p_ue * b_e + w_x}
          - formula: p_u * b_r + w_x + sum(other(p_u * b_r + p_ue * b_e + w_x) * L_b over others) / L
      roof_lift:
        title: Uplift on the wall's roof, whatever holds it down
        symbol: w_lift
        unit: kN/m
        formula: w_up
      wind_downforce:
        title: Downward wind from the roof
        symbol: w_dn
        unit: kN/m
        load: yes
        branches:
          - {when: topmost, formula: p_d * (b_r + b_e)}
          - formula: p_d * (b_r + sum(other(b_r + b_e) * L_b over others) / L)
