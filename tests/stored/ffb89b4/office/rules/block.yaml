system: office_block
title: A block wall, checked by its means
default_checks: [bearing, sliding]
default_find: [point_loads, start, tributary_roof_area, material]
inputs:
  length: {title: Length, symbol: L, unit: m}
  height: {title: Height, symbol: H, unit: m}
  overall_thickness: {title: Thickness, symbol: t, unit: mm}
  material: {title: Block, choices: [dense, light], default: dense}
  start: {title: Week in which it is begun, symbol: n_wk, unit: "", default: 3}
  point_loads: {title: Number of hooks, symbol: n_P, unit: "", default: 0}
  head: {title: Depth of the bond beam, symbol: d_b, unit: mm, default: 200 mm}
  tributary_roof_area: {title: Area for the gutter, symbol: A_g, unit: m^2, default: 1 m^2}
  pier_on_lintel: {title: A pier stands on a lintel, yes_no: yes}
  dead_load_above: {title: Dead, symbol: g, unit: kN/m, load: yes}
  roof_imposed_load: {title: Imposed, symbol: q, unit: kN/m, load: yes}
  wind_uplift: {title: Uplift, symbol: w_u, unit: kN/m, load: yes}
  wind_downforce: {title: Downforce, symbol: w_d, unit: kN/m, load: yes}
  face_wind_pressure: {title: Pressure, symbol: p, unit: kPa, load: yes}
  face_acceleration: {title: Acceleration, symbol: a, unit: "", load: yes}
  anchorage_acceleration: {title: On fixings, symbol: a_f, unit: "", load: yes}
  wind_shear: {title: Wind, symbol: V_w, unit: kN, load: yes}
  earthquake_shear: {title: Earthquake, symbol: V_e, unit: kN, load: yes}
rules:
  wall_weight_total: {title: Weight, symbol: W, unit: kN, formula: "19[kN/m^3] * L * H * t", cite: office 1}
  shear_rigidity: {title: Rigidity, symbol: R_s, unit: mm, formula: t / (4*(H/L)^3 + 3*H/L), cite: office 1}
  material_number: {title: Material, symbol: i_m, unit: "", value: 1, cite: office 1}
  racking_stiffness: {title: A ratio of ours, symbol: k_r, unit: "", formula: L / H, cite: office 1}
checks:
  bearing:
    title: Bearing
    demand: g + q + w_d + w_u + (p + (a + a_f) * W / (L*H)) * H
    capacity: "100[kN/m]"
    cite: office 1
    valid: [{when: not pier_on_lintel, message: No lintel is designed for a pier.}]
  sliding: {title: Sliding, demand: "max(V_w, V_e)", capacity: W / 2, cite: office 1}
