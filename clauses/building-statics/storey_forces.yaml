source: building-statics

clauses:
  seismic weight:
    title: Seismic weight at each level
    summary: >-
      A level takes its roof or floor, and the walls from mid-height below to mid-height above. The
      weight is kept wall by wall, each part at the middle of the wall that carries it. The lower
      half of the lowest storey goes straight to the ground.
    evidence: secondary
    through: first principles
    uses: [building-statics take-down]
    inputs:
      floor_earthquake_factor:
        {title: Share of a floor's imposed load in an earthquake, symbol: psi_E, unit: "", min: 0}
      roof_seismic_surcharge:
        title: Snow or other load on the roof that counts as seismic weight
        symbol: Q_s
        unit: kPa
        min: 0 kPa
        max: 25 kPa
        cautions:
          - when: Q_s > Q_r
            text: >-
              roof_seismic_surcharge is more than the imposed load on the roof. It adds to the
              earthquake only, so the walls are not checked for carrying all of its weight.
    rules:
      walling_at_head:
        title: Weight of walling that acts at the wall's head
        symbol: W_h
        unit: kN
        branches:
          - {when: topmost, formula: W_w/2 + g_g * L}
          - formula: W_w/2 + sum(other(W_w/L) * L_b over others where other(s) == s + 1) / 2
      weight_at_head:
        title: Seismic weight at the wall's head
        symbol: W_i
        unit: kN
        list: yes
        branches:
          - when: given(Q_s)
            formula: W_h + (g_r - g_g + Q_s * (b_r + b_e) + g_f + psi_E * q_f) * L
          - when: b_f > 0
            formula: W_h + (g_r - g_g + g_f + psi_E * q_f) * L
          - formula: W_h + (g_r - g_g + g_f) * L
      level_weight:
        title: Seismic weight of the level
        symbol: W_l
        unit: kN
        formula: sum(other(W_i) over others where other(s) == s)

  storey earthquake:
    title: Earthquake shear in each storey
    summary: >-
      A storey's shear is the sum of the forces at and above its head, and is the same in both
      directions. It acts through their centre, which for one storey is the centre of mass.
    evidence: secondary
    through: first principles
    uses: [building-statics seismic weight]
    inputs:
      storey_forces:
        title: Earthquake force on the weight at each wall's head
        symbol: F_h
        unit: kN
        list: yes
        min: 0 kN
    rules:
      level_earthquake_force:
        title: Earthquake force at the level
        symbol: F_E
        unit: kN
        formula: sum(other(F_h) over others where other(s) == s)
        valid:
          - {when: W_l > 0, message: "The level has no weight. Check the walls' sizes and weights."}
        adds_up: abs(sum(other(F_h) over others where other(s) == s) - F_E) <= 0.01 * F_E
      storey_earthquake_shear:
        title: Earthquake shear in the storey
        symbol: V_E
        unit: kN
        formula: sum(other(F_h) over others where other(s) >= s)
      mass_centre_x:
        title: Centre of mass, along x
        symbol: x_M
        unit: m
        formula: >-
          sum(other(F_h * x_m) over others where other(s) >= s)
          / sum(other(F_h) over others where other(s) >= s)
      mass_centre_y:
        title: Centre of mass, along y
        symbol: y_M
        unit: m
        formula: >-
          sum(other(F_h * y_m) over others where other(s) >= s)
          / sum(other(F_h) over others where other(s) >= s)

  storey wind:
    title: Wind on each storey and on each wall's face
    summary: >-
      A storey takes the wind on all that is above its mid-height, over the whole breadth of the
      plan, through the plan's centre. A gable takes the walls' pressure, the end of a hip is a
      triangle, and the side of any roof is a rectangle as long as its eaves. The outer walls must
      meet end to end. A gable, or the infill over a low outer wall, spans from its head to the roof.
    evidence: secondary
    through: first principles
    uses: [building-statics roof]
    inputs:
      outer_wall_pressure: {title: Net pressure on an outer wall, symbol: p_o, unit: kPa, min: 0 kPa}
      inner_wall_pressure: {title: Net pressure on an inner wall, symbol: p_i, unit: kPa, min: 0 kPa}
      wall_racking_pressure_x: {title: Racking on the walls along x, symbol: p_wx, unit: kPa}
      wall_racking_pressure_y: {title: Racking on the walls along y, symbol: p_wy, unit: kPa}
      roof_racking_pressure_x: {title: Racking on the roof along x, symbol: p_rx, unit: kPa}
      roof_racking_pressure_y: {title: Racking on the roof along y, symbol: p_ry, unit: kPa}
      framed_gaps:
        title: Gaps between the outer walls are framed from floor to roof
        yes_no: yes
        default: no
        cautions:
          - when: framed_gaps
            text: >-
              No wall takes wind from the gaps between the outer walls. What fills them must span
              from floor to roof, and carry any gable above. So must the infill over a low wall.
              Give "external: yes" on any inner wall that a gap lays open to the wind.
    rules:
      face_wind_pressure:
        title: Wind pressure on the wall's face
        symbol: p_f
        unit: kPa
        load: yes
        branches: [{when: external, formula: p_o}, {formula: p_i}]
        valid:
          - when: framed_gaps or not external or n_end > 0
            message: >-
              The outer walls do not enclose this storey: an end of this one meets no other. Write
              doors and windows as openings of a wall, so that its piers take their wind. Give the
              sides of a recess "external: yes". Or give the building "framed_gaps: yes".
          - when: >-
              sum(other(L_o) over others where other(s) == s) >= 2 * (
              max(other(x_m) over others where other(s) == s)
              - min(other(x_m) over others where other(s) == s)
              + max(other(y_m) over others where other(s) == s)
              - min(other(y_m) over others where other(s) == s)) or framed_gaps
            message: >-
              The outer walls do not enclose this storey. Write doors and windows as openings of a
              wall, so that its piers take their wind; or give the building "framed_gaps: yes".
      enclosing_length:
        title: Length that the wall encloses, with its corners
        symbol: L_o
        unit: m
        branches: [{when: external, formula: L + t}, {value: 0}]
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
      height_over_head:
        title: Height of the gable and infill that stand on the wall
        symbol: h_ov
        unit: m
        branches:
          - {when: external and not framed_gaps and not as_high_as_storey, formula: h_g + H_s - H}
          - formula: h_g
      weight_over_head:
        title: Weight of the gable, where it is highest
        symbol: g_ov
        unit: kN/m
        branches: [{when: h_g > 0, formula: w_g * h_g}, {value: 0}]
      roof_wind_force_x:
        title: Wind force on the roof, along x
        symbol: F_rx
        unit: kN
        branches:
          - when: ridge_direction is y
            formula: max(p_rx, 0) * h_r * (L_y + 2*e_o)
          - {when: roof_shape is gable, formula: p_wx * h_r * L_y / 2}
          - formula: max(p_rx, 0) * h_r * L_y / 2
      roof_wind_force_y:
        title: Wind force on the roof, along y
        symbol: F_ry
        unit: kN
        branches:
          - when: ridge_direction is x
            formula: max(p_ry, 0) * h_r * (L_x + 2*e_o)
          - {when: roof_shape is gable, formula: p_wy * h_r * L_x / 2}
          - formula: max(p_ry, 0) * h_r * L_x / 2
      storey_wind_shear_x:
        title: Wind shear in the storey, along x
        symbol: V_Wx
        unit: kN
        formula: F_rx + p_wx * (L_y + max(t)) * (z_t - z_h + H_s/2)
      storey_wind_shear_y:
        title: Wind shear in the storey, along y
        symbol: V_Wy
        unit: kN
        formula: F_ry + p_wy * (L_x + max(t)) * (z_t - z_h + H_s/2)
      storey_wind_shear:
        title: Wind shear in the storey, along the wall
        symbol: V_W
        unit: kN
        branches: [{when: direction is x, formula: V_Wx}, {formula: V_Wy}]
      level_wind_force:
        title: Wind force at the level, along the wall
        symbol: F_W
        unit: kN
        branches:
          - {when: s == n_st, formula: V_W}
          - formula: V_W - max(other(V_W) over others where other(s) > s and other(i_d) == i_d else 0)
