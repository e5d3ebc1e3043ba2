source: building-statics

clauses:
  seismic weight:
    title: Seismic weight at each level
    summary: >-
      A level takes its roofs and floors, and the walls from mid-height below to mid-height above.
      Each mass acts where it lies. The lower half of the lowest storey goes straight to the ground.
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
    lists:
      masses: {title: Mass, measured: bracing, belongs_to: {storey: storeys, load: loads}}
    rules:
      mass_share: {title: Share of the load at this level, symbol: r_m, unit: "", measured: bracing}
      mass_x: {title: Centre along x, symbol: x_ms, unit: m, measured: bracing}
      mass_y: {title: Centre along y, symbol: y_ms, unit: m, measured: bracing}
      mass_weight:
        title: Seismic weight
        symbol: W_m
        unit: kN
        branches:
          - {when: Q_ld > 0, formula: r_m * (G_ld + psi_E * Q_ld)}
          - {when: is_roof and given(Q_s), formula: r_m * (G_ld + Q_s * (A_cl + A_op))}
          - formula: r_m * G_ld
      weight_of_level:
        title: Seismic weight of the level
        symbol: W_lv
        unit: kN
        list: yes
        formula: sum(W_m per storey)

  storey wind:
    title: Wind on each level, and on each wall's face
    summary: >-
      A level takes the wind on the building's outline, from mid-height of its storey to mid-height
      of the next. A gable, a skillion and any upstand take the walls' pressure. The end of a hip is
      a triangle, and the side of a roof is a rectangle as long as its eaves.
    evidence: secondary
    through: first principles
    uses: [building-statics take-down]
    inputs:
      outer_wall_pressure: {title: Net pressure on an outer wall, symbol: p_o, unit: kPa, min: 0 kPa}
      inner_wall_pressure: {title: Net pressure on an inner wall, symbol: p_i, unit: kPa, min: 0 kPa}
      wall_racking_pressure_x: {title: Racking on the walls along x, symbol: p_wx, unit: kPa}
      wall_racking_pressure_y: {title: Racking on the walls along y, symbol: p_wy, unit: kPa}
      slope_pressure_x: {title: Greatest racking on a roof's slopes along x, symbol: p_sx, unit: kPa}
      slope_pressure_y: {title: Greatest racking on a roof's slopes along y, symbol: p_sy, unit: kPa}
    lists:
      wind_faces: {title: Face, measured: bracing, belongs_to: {storey: storeys}}
    rules:
      face_wind_pressure:
        title: Wind pressure on the wall's face
        symbol: p_f
        unit: kPa
        load: yes
        branches:
          - {when: external, formula: p_o}
          - {when: h_ov > 0, because: Its gable rises above the next roof., formula: "max(p_o, p_i)"}
          - formula: p_i
        valid: [{when: wall_enclosed, message: The wind cannot be found while this is overridden.}]
      face_axis: {title: Wind along, choices: [x, y], measured: bracing}
      face_slopes: {title: It slopes, yes_no: yes, measured: bracing}
      face_area: {title: Area across the wind, symbol: A_fc, unit: m^2, measured: bracing}
      face_centre: {title: Its centre across the wind, symbol: c_fc, unit: m, measured: bracing}
      face_force:
        title: Wind force
        symbol: F_fc
        unit: kN
        branches:
          - {when: face_axis is x and face_slopes, formula: "max(p_sx, 0) * A_fc"}
          - {when: face_axis is x, formula: p_wx * A_fc}
          - {when: face_slopes, formula: "max(p_sy, 0) * A_fc"}
          - formula: p_wy * A_fc

  storey shear:
    title: Shear in each storey
    summary: >-
      Wind and earthquake each act along the two axes of the plan. A storey's shear is the sum of the
      forces at and above its head, and acts through their centre.
    evidence: secondary
    through: first principles
    uses: [building-statics seismic weight, building-statics storey wind]
    inputs:
      level_forces:
        {title: Earthquake force at the level, symbol: F_lv, unit: kN, list: yes, min: 0 kN}
    lists:
      cases:
        title: Case
        fields:
          case_is_wind: {title: Wind, symbol: wind, key: wind, yes_no: yes}
          case_axis: {title: Along, symbol: along, key: along, choices: [x, y]}
        items:
          Wind along x: {wind: yes, along: x}
          Wind along y: {wind: yes, along: y}
          Earthquake along x: {wind: no, along: x}
          Earthquake along y: {wind: no, along: y}
    rules:
      level_acceleration:
        title: Earthquake force at the level, over its weight
        symbol: a_lv
        unit: ""
        formula: F_lv / sum(W_m per storey)
      force_at_level:
        title: Force at the level
        symbol: F_c
        unit: kN
        branches:
          - {when: not wind, formula: F_lv}
          - {when: along is x, formula: sum(F_fc per storey where face_axis is x)}
          - formula: sum(F_fc per storey where face_axis is y)
      moment_at_level:
        title: Its moment about the origin, anticlockwise
        symbol: T_c
        unit: kN*m
        branches:
          - {when: not wind and along is x, formula: -a_lv * sum(W_m * y_ms per storey)}
          - {when: not wind, formula: a_lv * sum(W_m * x_ms per storey)}
          - {when: along is x, formula: -sum(F_fc * c_fc per storey where face_axis is x)}
          - formula: sum(F_fc * c_fc per storey where face_axis is y)
      shear_in_storey:
        title: Shear in the storey
        symbol: V_c
        unit: kN
        formula: running_sum(F_c over storeys by -i_st)
      shear_arm:
        title: Its lever about the origin
        symbol: d_V
        unit: m
        formula: running_sum(T_c over storeys by -i_st) / running_sum(F_c over storeys by -i_st)
