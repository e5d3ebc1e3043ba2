# Each pier, under each combination, is one of Croft's walls. These are the loads that it is given.
system: earthbag_with_openings
chapter: Loads

uses:
  - system: earthbag
    take:
      [face_shear, face_sliding_resistance, face_moment, face_bending_resistance, allowed_deflection,
       in_plane_shear, overturning_resistance, resistance_factor, buckling_load, face_weight]
    bind:
      length: modelled_length
      height: pier_height
      self_weight: pier_self_weight
      top_load: pier_top_line_load
      deflection_limit: pier_deflection_limit
      pinned_courses: pinned_courses
      normal_load: pier_top_load
      foot_load: greatest_pier_load
      lateral_pressure: pier_pressure
      service_pressure: pier_service_pressure
      design_shear: pier_design_shear
      bags_above_step: pier_pinned_bags
    prefix: pier
    subscript: b
    label: per pier
    names: {in_plane_shear: in_plane_shear}
    symbols: {bag_length: l_g}

inputs:
  service_pressure:
    title: Wind pressure on the face in service
    symbol: p_s
    unit: kPa
    load: yes
    min: 0 kPa
    max: 50 kPa
    otherwise: p
    cite: mechanics
    note: Left out, the ultimate pressure stands for it.
    valid:
      - when: p_s <= p
        message: service_pressure exceeds the ultimate face_wind_pressure. Correct one of them.
    cautions:
      - when: p_s < p / 4
        text: >-
          The service_pressure is less than a quarter of the ultimate pressure (wallcalc's own
          threshold). Confirm that both describe the same wind.
  floor_centred:
    title: Any floor or heavy roof bears on the wall's centre line
    yes_no: yes

rules:
  # Every model of a pier needs this rule, so it carries the limits that they share.
  modelled_length:
    title: Length of the pier, as one of Croft's walls
    symbol: L_w
    unit: m
    formula: L_p
    cite: mechanics
    valid:
      - when: head is held
        message: >-
          Croft's models are for a wall that is held sideways at its head. Hold it with a roof or a
          bond beam, or design it by other means.
      - when: G_f + Q_f == 0 and sum(G_fk + Q_fk over head_loads) == 0 or floor_centred
        message: >-
          Croft has no model for a load off the centre line. Centre the floor or heavy roof with a
          bearing strip and give "floor_centred: yes", or say under carried_by what else carries it.
    cautions:
      - when: Q_f + Q_a > 0 or Q_list > 0
        text: The wall carries a floor. Croft's models were made for walls that carry only a roof.
  pier_self_weight:
    title: Weight of the pier's own bags
    symbol: W_b
    unit: kN
    formula: q_b * H_pm * L_w
    cite: mechanics
  roof_without_uplift:
    title: The wall carries a roof, but is given no uplift
    yes_no: yes
    cite: mechanics
    branches:
      - {when: U_g > 0 or sum(U_gk over head_loads) > 0, value: no}
      - {when: Q_r > 0 or sum(Q_rk over head_loads) > 0, value: yes}
      - {value: no}
  pier_top_load:
    title: Least load on the pier's head
    symbol: N_h
    unit: kN
    load: yes
    cite: mechanics
    note: Hold-downs press nothing down, and the bags over an opening are not counted.
    branches:
      - when: k_W > 0 and roof_without_uplift
        because: >-
          The wall carries a roof but is given no uplift. Whatever holds that roof down, the wind
          may take its weight off the bags.
        value: 0 kN
      - formula: max(N_hl, 0)
  pier_top_line_load:
    title: Least load per metre of the pier's head
    symbol: N_0_b
    unit: kN/m
    cite: mechanics
    branches:
      - when: uneven
        because: Load on one part of a pier does not steady the rest against face load.
        formula: min(N_h / L_w, max(n_pl, 0))
      - formula: N_h / L_w
  balanced_top_load:
    title: Part of the least load that is balanced about the pier's middle
    symbol: N_bal
    unit: kN
    cite: mechanics
    note: Load that reaches one jamb and not the other steadies nothing.
    branches:
      - {when: uneven, formula: "max(N_h - abs(M_hp)/a_l, 0)"}
      - formula: N_h * (1 - abs(b_un)/b_t)
  vertical_allowance:
    title: Allowance for the vertical earthquake on the bags
    symbol: k_z
    unit: ""
    cite: mechanics
    note: Croft's models count the bags' whole weight, so the loads are raised in its place.
    branches:
      - {when: a_z > 0, formula: 1 / (1 - k_E * a_z)}
      - {value: 1}
  pier_design_shear:
    title: Racking load on the pier, with that allowance
    symbol: V_pd
    unit: kN
    load: yes
    formula: k_z * V_p
    cite: mechanics
  pier_pressure:
    title: Pressure on the pier's own face
    symbol: p_p
    unit: kPa
    load: yes
    formula: k_z * (k_W*p + k_E*a_f*g_w) * b_face / L_p
    cite: mechanics
    note: The openings are taken as solid, under the earthquake as under the wind.
  pier_service_pressure:
    title: Pressure on the pier's own face in service
    symbol: p_sp
    unit: kPa
    load: yes
    formula: p_s * b_face / L_p
    cite: mechanics
