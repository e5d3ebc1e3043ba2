system: au_building
chapter: Wind pressures

inputs:
  eaves_overhang:
    title: Overhang of the eaves
    symbol: e_eaves
    unit: m
    min: 0 m
    max: 5 m
    note: On plan, from the centre line of the outer wall.
  dominant_opening:
    title: A wall has a dominant opening
    yes_no: yes
    default: no
    note: >-
      Say yes if a door or window may be open or broken in a storm, and is larger than all other
      openings together. In cyclonic wind one is always assumed.
  opening_ratio:
    title: Openings in one wall, over those in all other surfaces
    symbol: r_wall
    unit: ""
    min: 0

rules:
  design_opening_ratio:
    title: Ratio of openings for internal pressure
    symbol: r_open
    unit: ""
    cite: as-nzs1170.2-2021 Table 5.1
    branches:
      - when: cyclonic
        because: In a cyclone, debris is taken to break a door or window.
        value: 6
        cautions:
          - when: >-
              (given(dominant_opening) and not dominant_opening) or (given(r_wall) and r_wall <= 3)
            text: A dominant opening is assumed in cyclonic wind, whatever openings are given.
      - {when: dominant_opening, because: A wall has a dominant opening., value: 6}
      - {when: given(r_wall), formula: r_wall}
      - because: Doors and windows are taken to stay shut and whole in a storm.
        value: 1

  dynamic_pressure:
    title: Dynamic wind pressure
    symbol: q_h
    unit: kPa
    cite: [as-nzs1170.2-2021 2.4, as-nzs1170.2-2021 2.3]
    formula: 0.5 * rho_air * max(V_sit, 30[m/s])^2
  face_dynamic_pressure:
    title: Dynamic pressure for the face of a wall
    symbol: q_face
    unit: kPa
    cite: as-nzs1170.2-2021 3.3
    branches:
      - when: cyclonic and not given(wind_class)
        because: In this region a wall's face gets no reduction for direction.
        formula: 0.5 * rho_air * max(V_sit / M_d, 30[m/s])^2
      - formula: q_h
  dynamic_pressure_x:
    title: Dynamic pressure, wind along x
    symbol: q_h_x
    unit: kPa
    cite: as-nzs1170.2-2021 2.3
    formula: 0.5 * rho_air * max(V_sit * M_d_x / M_d, 30[m/s])^2
  dynamic_pressure_y:
    title: Dynamic pressure, wind along y
    symbol: q_h_y
    unit: kPa
    cite: as-nzs1170.2-2021 2.3
    formula: 0.5 * rho_air * max(V_sit * M_d_y / M_d, 30[m/s])^2

  outer_wall_pressure:
    title: Net wind pressure on an outer wall
    symbol: p_outer
    unit: kPa
    cite: [as-nzs1170.2-2021 2.4, as-nzs1170.2-2021 5.4.3]
    note: >-
      The worse of inward and outward. No wind pressure here is reduced for area, or raised by the
      local factors that apply to cladding and its fixings.
    branches:
      - {when: given(wind_class), formula: q_h * C_wall, cite: as4055-2021 Tables 3.2}
      - formula: q_face * K_c * max(C_pe_w - C_p_i_min, C_p_i_max - C_pe_o)
  inner_wall_pressure:
    title: Net wind pressure on an inner wall
    symbol: p_inner
    unit: kPa
    cite: as-nzs1170.2-2021 5.3.3
    formula: q_face * (max(C_p_i_max, abs(C_p_i_min)) + 0.4)

  wall_racking_pressure_x:
    title: Racking pressure on walls and gables, wind along x
    symbol: p_wall_x
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.2, as-nzs1170.2-2021 5.4.3]
    branches:
      - {when: given(wind_class), formula: p_class, cite: as4055-2021 Table 5.2(A)}
      - when: given(theta_x)
        formula: q_h_x * K_c_e * (C_pe_w - C_l_x)
      - formula: q_h * K_c_e * (C_pe_w - C_l_x)
  roof_racking_pressure_x:
    title: Racking pressure on the roof's elevation, wind along x
    symbol: p_roof_x
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.3, as-nzs1170.2-2021 5.4.3]
    branches:
      - when: roof_shape is skillion or (roof_shape is gable and ridge_direction is x)
        because: The wind meets a gable or a skillion, which counts as wall.
        value: 0 kPa
      - {when: given(wind_class), formula: p_class, cite: as4055-2021 Table 5.2(A)}
      - when: alpha_x == 0
        because: Under 10°, the upwind slope is sucked at least as hard as the downwind one.
        value: 0 kPa
      - when: given(theta_x)
        formula: q_h_x * K_c_e * C_pe_k_x
      - formula: q_h * K_c_e * C_pe_k_x
  wall_racking_pressure_y:
    title: Racking pressure on walls and gables, wind along y
    symbol: p_wall_y
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.2, as-nzs1170.2-2021 5.4.3]
    branches:
      - {when: given(wind_class), formula: p_class, cite: as4055-2021 Table 5.2(A)}
      - when: given(theta_x)
        formula: q_h_y * K_c_e * (C_pe_w - C_l_y)
      - formula: q_h * K_c_e * (C_pe_w - C_l_y)
  roof_racking_pressure_y:
    title: Racking pressure on the roof's elevation, wind along y
    symbol: p_roof_y
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.3, as-nzs1170.2-2021 5.4.3]
    branches:
      - when: roof_shape is skillion or (roof_shape is gable and ridge_direction is y)
        because: The wind meets a gable or a skillion, which counts as wall.
        value: 0 kPa
      - {when: given(wind_class), formula: p_class, cite: as4055-2021 Table 5.2(A)}
      - when: alpha_y == 0
        because: Under 10°, the upwind slope is sucked at least as hard as the downwind one.
        value: 0 kPa
      - when: given(theta_x)
        formula: q_h_y * K_c_e * C_pe_k_y
      - formula: q_h * K_c_e * C_pe_k_y

  roof_uplift_pressure:
    title: Wind uplift on the roof
    symbol: p_up
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.3, as-nzs1170.2-2021 5.4.3]
    note: On plan, with no weight deducted. The worst zone is taken over the whole roof.
    branches:
      - {when: given(wind_class), formula: q_h * C_up, cite: as4055-2021 Tables 3.2}
      - formula: q_h * K_c * (C_p_i_max - C_pe_r)
  eaves_uplift_pressure:
    title: Wind uplift on the eaves
    symbol: p_eaves
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.3, as-nzs1170.2-2021 Table 5.2]
    note: The roof's suction acts above, and the windward wall's pressure beneath.
    branches:
      - {when: given(wind_class), formula: q_h * (0.7 + 0.9), cite: as4055-2021 Tables 3.2}
      - formula: q_h * (C_pe_w - C_pe_r)
  roof_down_pressure:
    title: Downward wind pressure on the roof
    symbol: p_down
    unit: kPa
    cite: [as-nzs1170.2-2021 Table 5.3, as-nzs1170.2-2021 5.4.3]
    branches:
      - {when: given(wind_class), formula: q_h * C_down, cite: as4055-2021 Tables 3.2}
      - formula: q_h * K_c * max(C_pe_p - C_p_i_min, 0)

examples:
  - title: A gabled house in open country near Sydney
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 5 m, roof_pitch: 25 deg, roof_shape: gable,
       wind_region: A2, terrain_category: TC2}
    expect:
      {outer_wall_pressure: 1.006 kPa, inner_wall_pressure: 0.704 kPa,
       wall_racking_pressure_x: 0.996 kPa, roof_racking_pressure_x: 0.000 kPa,
       wall_racking_pressure_y: 1.087 kPa, roof_racking_pressure_y: 0.679 kPa,
       roof_uplift_pressure: 1.107 kPa, eaves_uplift_pressure: 1.610 kPa,
       roof_down_pressure: 0.503 kPa}
  - title: The same house in Darwin, where a door is taken to break
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 5 m, roof_pitch: 25 deg, roof_shape: gable,
       wind_region: C, terrain_category: TC2, dominant_opening: no}
    expect:
      {outer_wall_pressure: 3.027 kPa, inner_wall_pressure: 2.767 kPa,
       wall_racking_pressure_x: 1.913 kPa, roof_racking_pressure_x: 0.000 kPa,
       wall_racking_pressure_y: 2.087 kPa, roof_racking_pressure_y: 1.305 kPa,
       roof_uplift_pressure: 2.887 kPa, eaves_uplift_pressure: 3.092 kPa,
       roof_down_pressure: 1.575 kPa}
    cautions: [dominant opening is assumed]
  - title: A hipped house in Brisbane, with its x axis to the north
    inputs:
      {plan_length: 14 m, plan_width: 9 m, roof_height: 4 m, roof_pitch: 17.5 deg, roof_shape: hip,
       wind_region: B1, terrain_category: TC3, orientation: 0 deg}
    expect:
      {outer_wall_pressure: 1.212 kPa, inner_wall_pressure: 0.848 kPa,
       wall_racking_pressure_x: 1.145 kPa, roof_racking_pressure_x: 0.693 kPa,
       wall_racking_pressure_y: 1.145 kPa, roof_racking_pressure_y: 0.624 kPa,
       roof_uplift_pressure: 0.909 kPa, eaves_uplift_pressure: 1.515 kPa,
       roof_down_pressure: 0.467 kPa}
  - title: A tall hipped house, with its x axis to the east
    inputs:
      {plan_length: 9 m, plan_width: 7 m, roof_height: 7 m, roof_pitch: 22.5 deg, roof_shape: hip,
       wind_region: A1, terrain_category: TC2, orientation: 90 deg}
    expect:
      {outer_wall_pressure: 1.087 kPa, inner_wall_pressure: 0.761 kPa,
       wall_racking_pressure_x: 1.125 kPa, roof_racking_pressure_x: 0.631 kPa,
       wall_racking_pressure_y: 1.016 kPa, roof_racking_pressure_y: 0.530 kPa,
       roof_uplift_pressure: 0.870 kPa, eaves_uplift_pressure: 1.414 kPa,
       roof_down_pressure: 0.375 kPa}
  - title: A nearly flat roof, with a dominant opening
    inputs:
      {plan_length: 16 m, plan_width: 8 m, roof_height: 6 m, roof_pitch: 5 deg, roof_shape: gable,
       wind_region: A2, terrain_category: TC2, dominant_opening: yes}
    expect:
      {outer_wall_pressure: 1.327 kPa, inner_wall_pressure: 1.213 kPa,
       wall_racking_pressure_x: 0.942 kPa, roof_racking_pressure_x: 0.000 kPa,
       wall_racking_pressure_y: 1.130 kPa, roof_racking_pressure_y: 0.000 kPa,
       roof_uplift_pressure: 1.751 kPa, eaves_uplift_pressure: 1.883 kPa,
       roof_down_pressure: 0.852 kPa}
  - title: A long hall with its ridge along y
    inputs:
      {plan_length: 6 m, plan_width: 30 m, roof_height: 4 m, roof_pitch: 30 deg, roof_shape: gable,
       wind_region: A2, terrain_category: TC2, opening_ratio: 2}
    expect:
      {outer_wall_pressure: 1.272 kPa, inner_wall_pressure: 1.112 kPa,
       wall_racking_pressure_x: 1.200 kPa, roof_racking_pressure_x: 0.893 kPa,
       wall_racking_pressure_y: 0.815 kPa, roof_racking_pressure_y: 0.000 kPa,
       roof_uplift_pressure: 1.296 kPa, eaves_uplift_pressure: 1.610 kPa,
       roof_down_pressure: 0.880 kPa}
  - title: A long hall with its ridge along x
    inputs:
      {plan_length: 30 m, plan_width: 6 m, roof_height: 4 m, roof_pitch: 30 deg, roof_shape: gable,
       wind_region: A2, terrain_category: TC2, opening_ratio: 2.5}
    expect:
      {outer_wall_pressure: 1.272 kPa, inner_wall_pressure: 1.112 kPa,
       wall_racking_pressure_x: 0.815 kPa, roof_racking_pressure_x: 0.000 kPa,
       wall_racking_pressure_y: 1.200 kPa, roof_racking_pressure_y: 0.893 kPa,
       roof_uplift_pressure: 1.400 kPa, eaves_uplift_pressure: 1.610 kPa,
       roof_down_pressure: 0.880 kPa}
  - title: A long, steep shed, whose leeward wall is sucked harder than its ends
    # 1.006 kPa × 0.9 × (0.7 + 0.75 × 1.085), and 1.006 kPa × (0.75 × 1.085 + 0.4).
    inputs:
      {plan_length: 50 m, plan_width: 5 m, roof_height: 4 m, roof_pitch: 30 deg, roof_shape: gable,
       wind_region: A2, terrain_category: TC2, dominant_opening: yes}
    expect: {outer_wall_pressure: 1.371 kPa, inner_wall_pressure: 1.221 kPa}
  - title: Uplift on a hipped roof
    # 1.006 kPa × (0.2 + 0.6).
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 4 m, roof_pitch: 20 deg, roof_shape: hip,
       wind_region: A2, terrain_category: TC2}
    expect: {roof_uplift_pressure: 0.805 kPa}
  - title: A low hipped roof on a tall house
    inputs:
      {plan_length: 10 m, plan_width: 8 m, roof_height: 8 m, roof_pitch: 12 deg, roof_shape: hip,
       wind_region: A2, terrain_category: TC3}
    expect:
      {roof_racking_pressure_x: 0.087 kPa, roof_racking_pressure_y: 0.075 kPa,
       roof_uplift_pressure: 1.155 kPa, roof_down_pressure: 0.000 kPa}
  - title: A hipped roof under 10°
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 3 m, roof_pitch: 8 deg, roof_shape: hip,
       wind_region: A2, terrain_category: TC2}
    expect:
      {wall_racking_pressure_x: 0.996 kPa, roof_racking_pressure_x: 0.000 kPa,
       wall_racking_pressure_y: 1.087 kPa, roof_racking_pressure_y: 0.000 kPa}
  - title: The least design speed, 30 m/s
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 5 m, roof_pitch: 25 deg, roof_shape: gable,
       wind_region: A2, terrain_category: TC4, shielding_buildings: 10, shielding_height: 20 m,
       shielding_breadth: 20 m}
    expect:
      {outer_wall_pressure: 0.540 kPa, wall_racking_pressure_x: 0.535 kPa,
       wall_racking_pressure_y: 0.583 kPa}
  - title: Wind class N2
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 5 m, roof_pitch: 25 deg, roof_shape: gable,
       wind_class: N2}
    expect:
      {site_wind_speed: 40 m/s, outer_wall_pressure: 0.864 kPa, inner_wall_pressure: 0.672 kPa,
       wall_racking_pressure_x: 0.920 kPa, wall_racking_pressure_y: 0.920 kPa,
       roof_racking_pressure_x: 0.000 kPa, roof_racking_pressure_y: 0.920 kPa,
       roof_uplift_pressure: 0.960 kPa, eaves_uplift_pressure: 1.536 kPa,
       roof_down_pressure: 0.605 kPa}
  - title: Wind class C2
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 4 m, roof_pitch: 20 deg, roof_shape: hip,
       wind_class: C2}
    expect:
      {site_wind_speed: 61 m/s, outer_wall_pressure: 2.724 kPa, inner_wall_pressure: 2.589 kPa,
       wall_racking_pressure_x: 2.140 kPa, wall_racking_pressure_y: 2.140 kPa,
       roof_racking_pressure_x: 2.140 kPa, roof_racking_pressure_y: 2.140 kPa,
       roof_uplift_pressure: 3.215 kPa, eaves_uplift_pressure: 3.572 kPa,
       roof_down_pressure: 2.121 kPa}
  - title: Wind class N3, with a dominant opening
    inputs:
      {plan_length: 8 m, plan_width: 12 m, roof_height: 4 m, roof_pitch: 20 deg, roof_shape: gable,
       wind_class: N3, dominant_opening: yes}
    expect:
      {site_wind_speed: 50 m/s, outer_wall_pressure: 1.830 kPa, inner_wall_pressure: 1.739 kPa,
       wall_racking_pressure_x: 1.440 kPa, wall_racking_pressure_y: 1.440 kPa,
       roof_racking_pressure_x: 1.440 kPa, roof_racking_pressure_y: 0.000 kPa,
       roof_uplift_pressure: 2.160 kPa, eaves_uplift_pressure: 2.400 kPa,
       roof_down_pressure: 1.425 kPa}
