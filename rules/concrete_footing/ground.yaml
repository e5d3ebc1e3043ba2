system: concrete_footing
chapter: Ground

inputs:
  site_class:
    title: Class of the site
    cite: as2870-2011 site classes
    choices:
      A: "A: sand or rock, which does not move"
      S: "S: slightly reactive, to 20 mm"
      M: "M: moderately reactive, to 40 mm"
      M-D: "M-D: moderately reactive, to a depth"
      H1: "H1: highly reactive, to 60 mm"
      H1-D: "H1-D: highly reactive, to a depth"
      H2: "H2: very highly reactive, to 75 mm"
      H2-D: "H2-D: very highly reactive, to a depth"
      E: "E: extremely reactive"
      E-D: "E-D: extremely reactive, to a depth"
      P: "P: a problem site"
      not_expansive: not expansive
      expansive: expansive
    spellings: {not_expansive: [non-expansive, stable], expansive: [reactive]}
    note: By AS 2870. Where that is not used, say whether the soil is expansive.
    cautions:
      - when: site_class is not A and site_class is not not_expansive and site_class is not P
        text: >-
          The site is reactive, and the footing is NOT designed for the movement of its clay. Design
          it for that separately, for walls that crack as readily as these.
      - when: site_class is P
        text: >-
          This is a problem site, and the footing is NOT designed for its movement or settlement.
          Design it for that separately.
  ground:
    title: Ground
    choices:
      reported: as the geotechnical report gives it
      good_ground: good ground, by NZS 3604
      crystalline_bedrock: crystalline bedrock, by the IBC
      sedimentary_rock: sedimentary or foliated rock, by the IBC
      gravel: gravel or sandy gravel, by the IBC
      sand: sand, or silty or clayey sand or gravel, by the IBC
      clay: clay or silt, by the IBC
    spellings:
      crystalline_bedrock: [bedrock]
      sedimentary_rock: [foliated rock]
      gravel: [sandy gravel]
      sand: [silty sand, clayey sand, silty gravel, clayey gravel]
      clay: [silt, sandy clay, silty clay, clayey silt, sandy silt]
    default: reported
    cite: mechanics
    valid:
      - when: >-
          ground is reported or ground is good_ground and standard is nzs3101
          or ground is not good_ground and standard is aci318
        message: >-
          This ground's values are presumed in another country, and Australia presumes none. Leave
          ground out, and give allowable_bearing or design_bearing from the geotechnical report.
      - when: ground is not good_ground or site_class is A or site_class is not_expansive
        message: >-
          Ground that moves is not good ground. Leave ground out, and give allowable_bearing or
          design_bearing from the geotechnical report.
  allowable_bearing:
    title: Allowable bearing pressure, for unfactored loads
    symbol: q_a
    <<: &pressure {unit: kPa, other_unit: psf, min: 0 kPa, max: 20000 kPa, strength: yes}
    cite: ibc-2024-soils Table 1806.2
    otherwise:
      table:
        rows: ground
        values:
          reported: "-"
          good_ground: "-"
          crystalline_bedrock: 574.5
          sedimentary_rock: 191.5
          gravel: 143.6
          sand: 95.76
          clay: 71.82
    cautions:
      - when: q_a > 600[kPa]
        text: The allowable_bearing is over 600 kPa (12,500 psf). Confirm it, and its unit.
  design_bearing:
    <<: *pressure
    title: Design bearing strength, for factored loads
    symbol: q_d
    note: The ultimate strength, times its reduction factor.
    cite: nzs3604 good ground
    otherwise:
      branches:
        - {when: ground is good_ground, formula: "0.5 * 300[kPa]"}
        - refuse: >-
            The ground's strength is not given. Give allowable_bearing or design_bearing from the
            geotechnical report; or, in New Zealand or the United States, name the ground.
    cautions:
      - when: q_d > 1000[kPa]
        text: The design_bearing is over 1000 kPa (21,000 psf). Confirm it, and its unit.

rules:
  ground_is_presumed:
    title: The IBC presumes the ground's values
    yes_no: yes
    cite: mechanics
    branches: [{when: ground is reported or ground is good_ground, value: no}, {value: yes}]
  bearing_is_allowable:
    title: The ground's pressure is an allowable one
    yes_no: yes
    cite: mechanics
    branches:
      - when: given(q_a) and given(q_d)
        refuse: The ground has two strengths. Give only one of allowable_bearing and design_bearing.
      - {when: (ground_is_presumed or given(q_a)) and not given(q_d), value: yes}
      - value: no
    valid:
      - when: site_class is A or site_class is not A
        message: Give site_class.
  piers_stand_alone:
    title: Each pier stands on its own length of footing
    yes_no: yes
    cite: footing-statics ground
    note: Otherwise the footing is one rigid beam under the whole wall.
    branches:
      - {when: count(N_1 over piers and combinations and senses where not seated) > 0, value: no}
      - when: not bearing_is_allowable and max(q_1 over piers and combinations and senses) <= q_d
        value: yes
      - when: >-
          bearing_is_allowable
          and count(N_1_s over piers and service_combinations and senses where not seated_s) == 0
          and max(q_1_s over piers and service_combinations and senses) <= q_a
        value: yes
      - value: no
  least_weight:
    title: Least weight of the footing
    symbol: g_min
    unit: kN/m
    cite: footing-statics ground
    branches:
      - when: bearing_is_allowable or sliding_is_allowable
        formula: >-
          max(max(g_req over combinations and senses), max(g_req_s over service_combinations and senses))
      - formula: max(g_req over combinations and senses)
  stays_down:
    title: The footing neither lifts nor tips
    yes_no: yes
    cite: mechanics
    branches: [{when: g_min < g_ft, value: yes}, {value: no}]
  bearing_pressure:
    title: Greatest pressure on the ground
    symbol: q_max
    unit: kPa
    other_unit: psf
    cite: footing-statics ground
    branches:
      - when: bearing_is_allowable
        because: The loads are those in service.
        formula: max(q_s over piers and service_combinations and senses)
      - because: The loads are factored.
        formula: max(q over piers and combinations and senses)
  bearing_limit:
    title: Pressure that the ground may take
    symbol: q_lim
    unit: kPa
    other_unit: psf
    cite: mechanics
    branches: [{when: bearing_is_allowable, formula: q_a}, {formula: q_d}]

checks:
  stability:
    title: Lifting and tipping
    demand: g_min
    capacity: g_ft
    strict: yes
    cite: footing-statics ground
    relieved_by: &steadied
      w_G: &weight Weight steadies a footing.
      P_G: *weight
  bearing:
    title: Bearing on the ground
    demand: q_max
    capacity: q_lim
    when: stays_down
    otherwise: The footing lifts or tips.
    cite: footing-statics ground
    relieved_by: *steadied
