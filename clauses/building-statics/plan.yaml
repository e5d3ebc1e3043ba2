source: building-statics

clauses:
  plan:
    title: The plan
    summary: >-
      The plan's axes follow the direction of most of its walling, and its size is that of the
      rectangle that encloses the walls' centre lines. An end that comes within 25 mm of another
      wall's face is joined to that wall.
    evidence: secondary
    through: first principles
    uses: [building-statics walls, building-statics frame]
    inputs:
      plan_length: {title: Length of the plan along x, symbol: L_x, unit: m, otherwise: X_ext}
      plan_width: {title: Width of the plan along y, symbol: L_y, unit: m, otherwise: Y_ext}
    rules:
      has_walls:
        title: Walls are given
        yes_no: yes
        branches: [{when: given(L) or given(x_e), value: yes}, {value: no}]
      wall_end_x:
        title: End of the wall, along x
        symbol: x_1
        unit: m
        branches:
          - {when: given(y_e), formula: x_e}
          - {when: direction is x, formula: x_0 + L}
          - formula: x_0
        valid:
          - when: count(1 over storeys) == max(s)
            message: A storey has no walls. Number the storeys from 1, with no gap.
      wall_end_y:
        title: End of the wall, along y
        symbol: y_1
        unit: m
        branches:
          - {when: given(y_e), formula: y_e}
          - {when: direction is y, formula: y_0 + L}
          - formula: y_0
      plan_angle:
        {title: Angle of the plan's axes on the drawing, symbol: phi_p, unit: deg, measured: layout}
      extent_x: {title: Extent of the walls along x, symbol: X_ext, unit: m, measured: layout}
      extent_y: {title: Extent of the walls along y, symbol: Y_ext, unit: m, measured: layout}
      plan_centre_x: {title: Middle of the plan along x, symbol: x_c, unit: m, measured: layout}
      plan_centre_y: {title: Middle of the plan along y, symbol: y_c, unit: m, measured: layout}
      wall_cosine: {title: Cosine of the wall's direction, symbol: u_x, unit: "", measured: layout}
      wall_sine: {title: Sine of the wall's direction, symbol: u_y, unit: "", measured: layout}
      wall_place_x: {title: Middle of the wall along x, symbol: x_w, unit: m, measured: layout}
      wall_place_y: {title: Middle of the wall along y, symbol: y_w, unit: m, measured: layout}
      corner_at_start:
        {title: Length within the corner at its start, symbol: c_s, unit: m, measured: layout}
      corner_at_end:
        {title: Length within the corner at its end, symbol: c_e, unit: m, measured: layout}
      plan_along:
        title: Size of the plan along the wall
        symbol: D_w
        unit: m
        formula: abs(u_x) * L_x + abs(u_y) * L_y
      bracing_assumed:
        title: Braces the building by default
        yes_no: yes
        branches: [{when: given(bracing), value: no}, {value: yes}]

  storeys:
    title: Storeys and levels
    summary: >-
      A storey is as high as its tallest wall, where a raked wall counts at its lower end. Its level
      is at the heads of its walls.
    evidence: secondary
    through: first principles
    uses: [building-statics plan]
    inputs:
      floor_depth:
        title: Depth of each upper floor
        symbol: d_f
        unit: mm
        min: 0 mm
        max: 2000 mm
        note: From the heads of the walls below to the feet of those above.
    rules:
      storey_count: {title: Number of storeys, symbol: n_st, unit: "", formula: max(s)}
      storey_number:
        {title: Number of the storey, symbol: i_st, unit: "", formula: max(s per storey)}
      height_of_storey:
        {title: Height of the storey, symbol: H_st, unit: m, formula: "max(min(H, H_e) per storey)"}
      storey_foot:
        title: Height of the storey's foot above the base
        symbol: z_f
        unit: m
        branches:
          - {when: i_st == 1, value: 0}
          - formula: running_sum(H_st + d_f) - H_st - d_f
      height_of_level:
        {title: Height of the level above the base, symbol: z_lv, unit: m, formula: z_f + H_st}
      top_level: {title: Height of the top walls' heads, symbol: z_t, unit: m, formula: max(z_lv)}
      head_level:
        {title: Height of the wall's level, symbol: z_h, unit: m, for_each: walls, formula: z_lv}
      base_height:
        {title: Height of the wall's foot, symbol: z_b, unit: m, for_each: walls, formula: z_f}
      on_footing:
        title: Stands on a footing
        yes_no: yes
        branches: [{when: s == 1, value: yes}, {value: no}]

  supports:
    title: Cross walls that hold a wall sideways
    summary: >-
      Walls that carry on from each other span as one, between the ends of that run and the cross
      walls that hold it. A cross wall holds it if it touches it, meets no opening, has three
      quarters of its height, and runs back far enough without an opening of its own. One that does
      not brace is free to slide at its head, so it is no support to the bond beam. The bond beam
      is not taken to lean on the roof or floor, whose sideways strength is not checked. So it
      cantilevers to any end with no bracing across it, on an inner wall as on an outer one.
    evidence: secondary
    through: first principles
    uses: [building-statics enclosure, wallcalc-estimates cross walls]
    lists:
      joints: {title: Cross wall, measured: walling, belongs_to: {wall: walls}}
    rules:
      joint_height: {title: Height of the cross wall, symbol: H_j, unit: m, measured: walling}
      joint_return:
        {title: Its unbroken length from the face, symbol: L_j, unit: m, measured: walling}
      joint_in_opening: {title: It meets an opening, yes_no: yes, measured: walling}
      joint_holds:
        title: It holds the wall
        yes_no: yes
        branches:
          - when: not joint_in_opening and H_j >= 0.75 * min(H, H_e) and L_j >= k_ret * min(H, H_e)
            value: yes
          - value: no
      plan_support_spacing:
        {title: Longest span between cross walls, symbol: s_plan, unit: m, measured: spans}
      plan_unbraced_span:
        title: Longest span between bracing that passes a cross wall which does not brace
        symbol: s_unb
        unit: m
        measured: spans
      plan_overhang:
        title: Length of wall that runs on to an end with no bracing across it
        symbol: b_plan
        unit: m
        measured: spans
      corner_distance:
        {title: Distance to the nearer outer corner, symbol: d_cnr, unit: m, measured: walling}
