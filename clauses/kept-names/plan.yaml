source: kept-names

clauses:
  plan:
    title: Walls that lie along x and y
    summary: >-
      Each wall is placed from the corner of the plan, and is compared with every other. None of
      this can be found for a wall that lies along neither axis.
    evidence: secondary
    through: first principles
    uses: [building-statics supports, building-statics take-down]
    inputs:
      wall_open_width:
        title: Width of its openings
        field_of: walls
        key: open_width
        take: open_width
        symbol: b_op
        unit: m
        min: 0 m
        default: 0 m
      wall_open_centre:
        title: Distance to the centre of its openings
        field_of: walls
        key: open_centre
        take: open_centre
        symbol: x_op
        unit: m
        min: 0 m
        default: 0 m
      wall_open_spread:
        title: Spread of its openings about that centre
        field_of: walls
        key: open_spread
        take: open_spread
        symbol: r_op
        unit: m
        min: 0 m
        default: 0 m
      wall_first_opening_centre:
        title: Distance to the centre of its first opening
        field_of: walls
        key: first_opening_centre
        take: first_opening_centre
        symbol: x_o1
        unit: m
        min: 0 m
        default: 0 m
      wall_first_opening_width:
        title: Width of its first opening
        field_of: walls
        key: first_opening_width
        take: first_opening_width
        symbol: b_o1
        unit: m
        min: 0 m
        default: 0 m
      wall_last_opening_centre:
        title: Distance to the centre of its last opening
        field_of: walls
        key: last_opening_centre
        take: last_opening_centre
        symbol: x_on
        unit: m
        min: 0 m
        default: 0 m
      wall_last_opening_width:
        title: Width of its last opening
        field_of: walls
        key: last_opening_width
        take: last_opening_width
        symbol: b_on
        unit: m
        min: 0 m
        default: 0 m
    lists:
      others: {title: Other wall, copy_of: walls}
    rules:
      plan_corner_x:
        title: Corner of the plan, along x
        symbol: x_org
        unit: m
        branches: [{when: given(x_e), formula: x_c - L_x/2}, {value: 0}]
      plan_corner_y:
        title: Corner of the plan, along y
        symbol: y_org
        unit: m
        branches: [{when: given(x_e), formula: y_c - L_y/2}, {value: 0}]
      wall_axis:
        title: "Axis: 1 along x, 2 along y"
        symbol: i_d
        unit: ""
        table: {rows: direction, values: {x: 1, y: 2}}
      plan_across:
        title: Size of the plan across the wall
        symbol: B_w
        unit: m
        branches: [{when: direction is x, formula: L_y}, {formula: L_x}]
      wall_start:
        title: Start of the wall, along its line
        symbol: a_w
        unit: m
        branches:
          - {when: direction is x, formula: "min(x_0, x_1) - x_org"}
          - formula: min(y_0, y_1) - y_org
      wall_line:
        title: Line on which the wall stands
        symbol: c_w
        unit: m
        branches: [{when: direction is x, formula: y_0 - y_org}, {formula: x_0 - x_org}]
      wall_middle_x:
        title: Middle of the wall, along x
        symbol: x_m
        unit: m
        formula: x_w - x_org
      wall_middle_y:
        title: Middle of the wall, along y
        symbol: y_m
        unit: m
        formula: y_w - y_org
      sheltered_length:
        title: Length of parallel walls that face it, on its more open side
        symbol: L_s
        unit: m
        formula: >-
          min(
          sum(max(min(other(a_w + L), a_w + L) - max(other(a_w), a_w), 0) over others
          where other(s) == s and other(i_d) == i_d and other(c_w) < c_w),
          sum(max(min(other(a_w + L), a_w + L) - max(other(a_w), a_w), 0) over others
          where other(s) == s and other(i_d) == i_d and other(c_w) > c_w))
        replaced_by: [wall_is_exposed]
      wall_sheltered:
        title: Sheltered on both sides
        symbol: sheltered
        yes_no: yes
        branches: [{when: L_s > 0 and L_s >= L - t, value: yes}, {value: no}]
        replaced_by: [wall_is_exposed]
      storey_height:
        title: Height of the storey
        symbol: H_s
        unit: m
        for_each: walls
        formula: H_st
        same_as: height_of_storey
      walls_in_storey:
        title: Number of walls in the storey
        symbol: n_w
        unit: ""
        for_each: walls
        formula: count(s per storey)
      bearing_length:
        title: Length over which the other wall stands above this one
        symbol: L_b
        unit: m
        branches:
          - when: other(s) > s and other(i_d) == i_d and abs(other(c_w) - c_w) <= n_st * 1[mm]
            formula: max(min(other(a_w + L), a_w + L) - max(other(a_w), a_w), 0)
          - value: 0
        replaced_by: [dead_load_above, imposed_load_above]
      wall_sense:
        title: "1 if the wall is drawn towards +x or +y, or else -1"
        symbol: i_fw
        unit: ""
        branches: [{when: x_1 + y_1 > x_0 + y_0, value: 1}, {value: -1}]
      open_place:
        title: Centre of its openings, from the corner of the plan
        symbol: a_op
        unit: m
        formula: a_w + L/2 + i_fw * (x_op - L/2)
      first_opening_place:
        title: Centre of its first opening, from the corner of the plan
        symbol: a_o1
        unit: m
        formula: a_w + L/2 + i_fw * (x_o1 - L/2)
      last_opening_place:
        title: Centre of its last opening, from the corner of the plan
        symbol: a_on
        unit: m
        formula: a_w + L/2 + i_fw * (x_on - L/2)
      open_width_above:
        title: Width of the openings directly above, if they repeat this wall's
        symbol: b_oa
        unit: m
        note: They are taken to repeat them if their width, centre and spread agree within 10 mm.
        formula: >-
          sum(other(b_op) over others where other(s) == s + 1 and L_b > 10[mm]
          and max(abs(other(b_op) - b_op), abs(other(a_op) - a_op),
          abs(other(r_op) - r_op)) <= 10[mm])
        given_as: open_width_above
      first_opening_overhang:
        title: Distance by which a pier above ends within its first opening
        symbol: e_o1
        unit: m
        note: The edges compared are the ends of each wall above, and its first and last openings.
        formula: >-
          max(b_o1/2 - min(
          abs(abs(other(a_w + L/2) - a_o1) - other(L)/2),
          abs(abs(other(a_o1) - a_o1) - other(b_o1)/2),
          abs(abs(other(a_on) - a_o1) - other(b_on)/2))
          over others where other(s) == s + 1 and L_b > 10[mm] else 0)
        replaced_by: [pier_on_lintel]
      last_opening_overhang:
        title: Distance by which a pier above ends within its last opening
        symbol: e_on
        unit: m
        note: The edges compared are the ends of each wall above, and its first and last openings.
        formula: >-
          max(b_on/2 - min(
          abs(abs(other(a_w + L/2) - a_on) - other(L)/2),
          abs(abs(other(a_o1) - a_on) - other(b_o1)/2),
          abs(abs(other(a_on) - a_on) - other(b_on)/2))
          over others where other(s) == s + 1 and L_b > 10[mm] else 0)
        replaced_by: [pier_on_lintel]
      pier_on_lintel:
        title: A pier above is seen to end over one of its openings
        yes_no: yes
        branches:
          - {when: "not topmost and max(e_o1, e_on) > 10[mm]", value: yes}
          - {value: no}
        given_as: pier_on_lintel
      outer_length:
        title: Length of the wall, if it is an outer one
        symbol: L_ext
        unit: m
        branches: [{when: external, formula: L}, {value: 0}]
        replaced_by: [plan_support_spacing]
      wall_in_run:
        title: The other wall is this one, or continues it
        symbol: in_run
        yes_no: yes
        branches:
          - when: >-
              other(s) == s and other(i_d) == i_d and abs(other(c_w) - c_w) <= t/2
              and (min(other(L_ext), L_ext) > 0
              or other(a_w) <= a_w + L + t and other(a_w + L) >= a_w - t)
            value: yes
          - value: no
        replaced_by: [plan_support_spacing]
      run_start:
        title: Start of the run, from the wall's start
        symbol: d_1
        unit: m
        formula: min(other(a_w) over others where in_run) - a_w
        replaced_by: [plan_support_spacing]
      run_end:
        title: End of the run, from the wall's start
        symbol: d_2
        unit: m
        formula: max(other(a_w + L) over others where in_run) - a_w
        replaced_by: [plan_support_spacing]
      cross_wall_place:
        title: Line of the other wall, from this one's start
        symbol: d_c
        unit: m
        formula: other(c_w) - a_w
        replaced_by: [plan_support_spacing]
      cross_wall_meets:
        title: The other wall meets the run, and holds it
        symbol: meets
        yes_no: yes
        branches:
          - when: >-
              other(s) == s and other(i_d) != i_d and d_1 < d_c < d_2
              and other(a_w) - t <= c_w <= other(a_w + L) + t and other(H) >= 0.75 * H
            value: yes
          - value: no
        replaced_by: [plan_support_spacing]
      first_quarter_span:
        title: Span at the middle of the wall's first quarter
        symbol: s_q1
        unit: m
        formula: >-
          min(d_c over others where meets and d_c > L/8 else d_2)
          - max(d_c over others where meets and d_c <= L/8 else d_1)
        replaced_by: [plan_support_spacing]
      second_quarter_span:
        title: Span at the middle of the wall's second quarter
        symbol: s_q2
        unit: m
        formula: >-
          min(d_c over others where meets and d_c > L*3/8 else d_2)
          - max(d_c over others where meets and d_c <= L*3/8 else d_1)
        replaced_by: [plan_support_spacing]
      third_quarter_span:
        title: Span at the middle of the wall's third quarter
        symbol: s_q3
        unit: m
        formula: >-
          min(d_c over others where meets and d_c > L*5/8 else d_2)
          - max(d_c over others where meets and d_c <= L*5/8 else d_1)
        replaced_by: [plan_support_spacing]
      fourth_quarter_span:
        title: Span at the middle of the wall's fourth quarter
        symbol: s_q4
        unit: m
        formula: >-
          min(d_c over others where meets and d_c > L*7/8 else d_2)
          - max(d_c over others where meets and d_c <= L*7/8 else d_1)
        replaced_by: [plan_support_spacing]
      enclosing_length:
        title: Length that the wall encloses, with its corners
        symbol: L_o
        unit: m
        branches: [{when: external, formula: L + t}, {value: 0}]
        replaced_by: [wall_enclosed]
      outer_walls_met:
        title: Other outer walls met, at the end that meets fewer
        symbol: n_end
        unit: ""
        note: An end meets a wall if it lies within half a thickness of that wall's centre line.
        formula: >-
          min(
          count(other(L) over others where other(s) == s and other(L_o) > 0
          and max(other(x_0) - x_0, x_0 - other(x_1), other(y_0) - y_0, y_0 - other(y_1))
          <= max(other(t), t)/2 + 10[mm]),
          count(other(L) over others where other(s) == s and other(L_o) > 0
          and max(other(x_0) - x_1, x_1 - other(x_1), other(y_0) - y_1, y_1 - other(y_1))
          <= max(other(t), t)/2 + 10[mm])) - 1
        replaced_by: [wall_enclosed]
