system: concrete_footing
chapter: Sliding

inputs:
  design_friction:
    title: Design coefficient of friction under it, for factored loads
    symbol: mu_d
    <<: &friction {unit: "", min: 0, max: 1, strength: yes}
    note: With its reduction factor. A membrane under the footing lowers it.
  side_resistance:
    title: Design resistance of the soil beside it, for factored loads
    symbol: r_d
    unit: kN/m
    min: 0 kN/m
    max: 200 kN/m
    default: 0 kN/m
    strength: yes
    note: Per length of footing, and across it only. It counts with design_friction.
  allowable_friction:
    <<: *friction
    title: Allowable coefficient of friction under it, for unfactored loads
    symbol: mu_a
    cite: ibc-2024-soils Table 1806.2
    otherwise:
      table:
        rows: ground
        values:
          reported: "-"
          good_ground: "-"
          crystalline_bedrock: 0.70
          sedimentary_rock: 0.35
          gravel: 0.35
          sand: 0.25
          clay: "-"
  footings_tied:
    title: The footings are tied together, and the building is checked for sliding
    yes_no: yes
    default: no

rules:
  sliding_is_allowable:
    title: The resistance to sliding is an allowable one
    yes_no: yes
    cite: mechanics
    branches:
      - when: given(mu_a) and given(mu_d)
        refuse: The ground has two frictions. Give only one of allowable_friction and design_friction.
      - {when: (ground_is_presumed or given(mu_a)) and not given(mu_d), value: yes}
      - value: no
  lateral_bearing:
    title: Allowable pressure on its side, for each foot of depth
    symbol: p_l
    unit: lbf/ft^3
    cite: ibc-2024-soils Table 1806.2
    table:
      rows: ground
      values:
        {reported: 0, good_ground: 0, crystalline_bedrock: 1200, sedimentary_rock: 400, gravel: 200,
         sand: 150, clay: 100}
  allowable_side_resistance:
    title: Allowable resistance of the soil beside it
    symbol: r_a
    unit: kN/m
    cite: mechanics
    branches:
      - {when: ground_is_presumed, formula: "p_l * (z_g^2 - max(z_g - D, 0)^2) / 2"}
      - value: 0 kN/m
  design_grip:
    title: Design resistance under the footing
    symbol: F_d
    unit: kN
    formula: mu_d * max(N_2, 0)
    cite: mechanics
  allowable_grip:
    title: Allowable resistance under the footing
    symbol: F_a
    unit: kN
    branches:
      - {when: not stays_down, because: The footing lifts or tips., value: 0 kN, cite: mechanics}
      - when: ground is clay and not given(mu_a)
        formula: min(130[psf] * L_2_s * B_2_s, min(N_2_s over senses)/2)
        cite: ibc-2024-soils 1806.3.2
      - {formula: mu_a * N_2_s, cite: mechanics}
  design_sliding_force:
    title: Force that would slide the footing
    symbol: H_d
    unit: kN
    formula: sqrt(H_l^2 + max(H_x - r_d*L_ft, 0)^2) + H_f
    cite: mechanics
  service_sliding_force:
    title: Force that would slide the footing, in service
    symbol: H_a
    unit: kN
    formula: sqrt(H_l_s^2 + max(H_x_s - r_a*L_ft, 0)^2) + H_f_s
    cite: mechanics
  is_pushed:
    title: Wind or earthquake pushes the footing
    yes_no: yes
    cite: mechanics
    branches: [{when: max(H_l + H_x + H_f) > 0, value: yes}, {value: no}]

  # A building whose footings are tied adds these up.
  wind_resistance:
    title: Ultimate wind force that the ground under this footing resists
    symbol: R_W
    unit: kN
    cite: mechanics
    branches:
      - when: sliding_is_allowable
        formula: min(F_a / s_W over service_combinations and senses where s_W > 0)
      - formula: min(F_d / k_W over combinations and senses where k_W > 0)
  earthquake_resistance:
    title: Ultimate earthquake force that it resists, besides the footing's own
    symbol: R_E
    unit: kN
    cite: mechanics
    branches:
      - when: sliding_is_allowable
        formula: min((F_a - H_f_s) / s_E over service_combinations and senses where s_E > 0)
      - formula: min((F_d - H_f) / k_E over combinations and senses where k_E > 0)

checks:
  sliding:
    title: Sliding, under factored loads
    demand: H_d
    capacity: F_d
    when: is_pushed and not footings_tied and not sliding_is_allowable
    otherwise: It is made for an untied footing that is pushed, and has a design friction.
    cite: footing-statics ground
    relieved_by: &steadied
      w_G: &weight Weight steadies a footing.
      P_G: *weight
  service_sliding:
    title: Sliding, under the loads in service
    demand: H_a
    capacity: F_a
    when: is_pushed and not footings_tied and sliding_is_allowable and stays_down
    otherwise: It is made for an untied footing that is pushed, and has an allowable friction.
    cite: footing-statics ground
    relieved_by: *steadied
