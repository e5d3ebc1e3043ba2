system: office_building
title: A building whose pressures are given
default_find: [chord_force, storeys, loads]
uses:
  - {clause: building-statics chords, bind: {accidental_eccentricity: office_eccentricity}}
  - building-statics supports
gives: {tributary_roof_area: office_area}
inputs:
  roof_shape: {title: Shape of the roof, choices: [gable, hip]}
  seismic_coefficient: {title: Seismic coefficient, symbol: C_d, unit: "", default: 0.1}
  office_eccentricity: {title: Accidental eccentricity, symbol: e_acc, unit: "", default: 0.1}
  floor_combination_factor: {title: Combination factor, symbol: psi_c, unit: "", default: 0.4}
  floor_long_term_factor: {title: Long-term factor, symbol: psi_l, unit: "", default: 0.4}
  vertical_acceleration: {title: Vertical earthquake, symbol: a_v, unit: "", default: 0}
lists:
  cases:
    title: Case
    cite: office 1
    fields: {case_factor: {title: Factor, symbol: F_c, unit: ""}}
    items: {Low: {case_factor: 1}, High: {case_factor: 2}}
rules:
  storey_forces: {title: Force, symbol: F_q, unit: kN, list: yes, formula: C_d * W_i, cite: office 1}
  face_acceleration: {title: On the face, symbol: a_face, unit: "", formula: max(F_c) * C_d, cite: office 1}
  anchorage_acceleration: {title: On fixings, symbol: a_fix, unit: "", formula: a_face, cite: office 1}
  storeys: {title: Storeys, symbol: n_own, unit: "", formula: n_st, cite: building-statics storeys}
  loads:
    {title: Greatest shear, symbol: V_c, unit: kN, formula: max(V_E), cite: building-statics storey earthquake}
  office_area: {title: A strip, symbol: A_own, unit: m^2, formula: "L * 1[m]", cite: office 1}
  uplift_on_roof:
    {title: A factor, symbol: k_up, unit: "", table: {rows: roof_shape, values: {gable: 1, hip: 0.8}}, cite: office 1}
