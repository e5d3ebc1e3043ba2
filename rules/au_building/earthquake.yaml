system: au_building
chapter: Earthquake

uses:
  - as-nzs1170.0-2002 Table F2
  - as1170.4-2024 towns
  - as1170.4-2007 directions
  - clause: as1170.4-2007 section 6
    take: [base_shear]
    names: {base_shear: static_base_shear}
    symbols: {base_shear: V_6}
    bind: &bindings
      return_period: earthquake_return_period
      hazard_factor: hazard_factor
      structure_height: top_level
      storey_weights: weight_of_level
      structural_ductility_factor: structural_ductility_factor
      structural_performance_factor: structural_performance_factor
  - clause: as1170.4-2007 exponent k
    bind: {structure_height: top_level}
  - clause: as1170.4-2007 section 6
    take: [storey_forces]
    names: {storey_forces: level_forces, level_weightings: weighting_of_level}
    symbols: {storey_forces: F_lv, level_weightings: u_lv}
    bind:
      storey_weights: weight_of_level
      level_heights: height_of_weight
      distribution_exponent: distribution_exponent
      base_shear: base_shear
  - clause: as1170.4-2007 section 8
    take: [seismic_coefficient]
    bind:
      design_hazard: design_hazard
      structure_height: top_level
      attachment_height: head_level
  - clause: as1170.4-2007 Table 2.1
    take: [design_category]
    bind: {design_hazard: design_hazard}

inputs:
  hazard_factor:
    title: Hazard factor
    symbol: Z
    unit: ""
    suffixes: [g]
    above: 0
    max: 0.6
    load: yes
    otherwise: Z_town
    cite: as1170.4-2024 towns
    valid:
      - when: not given(Z) or not given(city) or Z >= Z_town
        message: hazard_factor is less than the hazard of the city. Correct or remove one.
    cautions:
      - when: not 0.03 <= Z <= 0.22
        text: The hazard factor lies outside 0.03 to 0.22, the range of mainland towns. Confirm it.
      - when: >-
          given(city) and given(wind_region) and not (
          town_region is A0 and wind_region is A0 or town_region is A1 and wind_region is A1
          or town_region is A2 and wind_region is A2 or town_region is A3 and wind_region is A3
          or town_region is A4 and wind_region is A4 or town_region is A5 and wind_region is A5
          or town_region is B1 and wind_region is B1 or town_region is B2 and wind_region is B2
          or town_region is C and wind_region is C or town_region is D and wind_region is D)
        text: >-
          wind_region is not the region in which the town appears to lie. The one given is used.
          Confirm it on the map of AS/NZS 1170.2.
  structural_ductility_factor:
    title: Structural ductility factor
    symbol: mu
    unit: ""
    min: 1
    max: 2
    default: 1
    note: >-
      No value was found for unreinforced earth, so the default is elastic. The bound is the value
      for concrete walls of limited ductility.
  structural_performance_factor:
    title: Structural performance factor
    symbol: S_p
    unit: ""
    min: 0.77
    max: 1
    default: 1
    note: The default is elastic. The bound is the value for concrete walls of limited ductility.
    cautions:
      - when: S_p / mu < 1
        text: >-
          The earthquake is reduced below its elastic value. Confirm structural_ductility_factor and
          structural_performance_factor for these walls, and detail the walls to suit.

rules:
  overall_height:
    title: Height to the top of the roof
    symbol: h_top
    unit: m
    cite: mechanics
    formula: z_t + h_r
    valid:
      - when: h_d < 25[m]
        message: The walls and pitch put the mean roof height at 25 m or more, beyond the wind rules.
  base_shear:
    title: Base shear, for design
    symbol: V
    unit: kN
    cite: as1170.4-2007 section 6
    branches:
      - when: design_category is I
        formula: max(V_6, k_I * W_t)
        cite: as1170.4-2007 category I
      - formula: V_6
  height_of_weight:
    title: Height at which the level's weight acts
    symbol: h_lv
    unit: m
    list: yes
    cite: mechanics
    formula: z_lv
    valid:
      - when: design_category is not III
        message: >-
          The building is in earthquake design category III, which is outside these rules. Analyse
          it by other means, and check each wall alone under the actions found.
      - when: floor_loads_carried
        message: The earthquake cannot be worked out while this is overridden with "no".
  face_acceleration:
    title: Earthquake on the wall's face, as a share of its weight
    symbol: a_face
    unit: ""
    load: yes
    cite: as1170.4-2007 section 8
    branches:
      - when: design_category is I
        formula: max(a_d, k_I)
        cite: as1170.4-2007 category I
      - formula: a_d
    note: The acceleration at the wall's head is taken over its whole height.
  anchorage_acceleration:
    title: Earthquake on the fixings at the wall's head, as a share of its weight
    symbol: a_fix
    unit: ""
    load: yes
    cite: as1170.4-2007 section 8
    formula: a_face
  vertical_acceleration:
    title: Vertical earthquake, as a share of the permanent load
    symbol: a_v
    cite: as1170.4-2007 section 6
    value: 0
    note: The static method is applied horizontally only.

examples:
  - title: A base shear of 0.1275 W, at Perth on class Ce with limited ductility
    inputs: &box
      city: Perth
      soil_class: Ce
      wind_region: A1
      structural_ductility_factor: 2
      structural_performance_factor: 0.77
      roof_pitch: 25 deg
      roof_shape: hip
      eaves_overhang: 0 m
      roof_dead_pressure: 0.5 kPa
      wall_height: 3 m
      wall_thickness: 300 mm
      wall_weight: 50 kN
      walls:
        - {name: South, start: [0 m, 0 m], end: [6 m, 0 m]}
        - {name: North, start: [0 m, 4 m], end: [6 m, 4 m]}
        - {name: West, start: [0 m, 0 m], end: [0 m, 4 m]}
        - {name: East, start: [6 m, 0 m], end: [6 m, 4 m]}
    overrides: {seismic_weight: 1000 kN}
    expect: {period: 0.142 s, period_shape_factor: 3.68, base_shear: 127.5 kN}
    cautions: [below its elastic value]
  - title: Category I takes a tenth of the weight, where the static method gives less
    # That gives 0.08 × 2.35 × 0.77 / 2 = 0.072 of 112 kN, and 0.08 × 0.8 × 1.51 = 0.097 on a face.
    inputs: {<<: *box, city: Melbourne, wind_region: A5, soil_class: Ae}
    expect:
      design_category: I
      static_base_shear: 8.107 kN
      base_shear: 11.20 kN
      face_acceleration: [0.100, 0.100, 0.100, 0.100]
  - title: Category III
    inputs: {<<: *box, importance_level: 4, roof_height: 8 m}
    refused: {level_forces: category III}
  - title: Hobart takes its greater hazard, and lies in another wind region
    inputs: {<<: *box, city: Hobart}
    expect: {hazard_factor: 0.080, design_category: I}
    cautions: [not the region]
  - title: Hobart to the 2007 edition
    inputs: {city: Hobart, hazard_edition: of_2007}
    expect: {hazard_factor: 0.030, design_hazard: 0.080}
    cautions: [a greater hazard]
  - title: Brisbane to the 2024 edition
    inputs: {city: Brisbane, hazard_edition: of_2024}
    expect: {hazard_factor: 0.080}
  - title: A town with no 2024 hazard, at importance level 1
    inputs: {city: York, importance_level: 1}
    expect: {hazard_factor: 0.140, design_hazard: 0.105}
    cautions: [No 2024 hazard]
  - title: A 2024 hazard is not invented
    inputs: {city: York, hazard_edition: of_2024}
    refused: {hazard_factor: No 2024 hazard}
  - title: A hazard factor below the town's
    inputs: {city: Perth, hazard_factor: 0.05}
    refused: {hazard_factor: less than the hazard}
  - title: A tall building at a low hazard
    inputs: {city: Sydney, soil_class: Ce, hazard_text: unamended}
    overrides: {overall_height: 26 m, top_level: 24 m, period: 2 s}
    expect: {design_category: II, period_shape_factor: 0.4685, height_coefficient: 0.0833 1/m}
