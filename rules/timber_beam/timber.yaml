system: timber_beam
chapter: Timber

inputs:
  grade:
    title: Grade
    choices:
      [F34, F27, F22, F17, F14, F11, F8, F7, F5, GL18, GL17, GL13, GL12, GL10, GL8, MGP15, MGP12, MGP10,
       SG15, SG12, SG10, SG8, SG6, SG8_wet, DF_select, DF_no1_better, DF_no1, DF_no2, HF_select, HF_no1,
       HF_no2, SPF_no2, LVL, other]
    note: For LVL or other, give the properties too.
    spellings:
      SG8_wet: [wet SG8]
      DF_select:
        [DF SS, DF Select Structural, DF-L SS, DF-L Select Structural, Douglas fir SS,
         Douglas fir Select Structural, Douglas fir-larch SS,
         Douglas fir-larch Select Structural]
      DF_no1_better:
        [DF No. 1 and Better, DF No. 1 & Btr, DF-L No. 1 and Better, DF-L No. 1 & Btr,
         Douglas fir No. 1 and Better, Douglas fir No. 1 & Btr,
         Douglas fir-larch No. 1 and Better, Douglas fir-larch No. 1 & Btr]
      DF_no1:
        [DF No. 1, "DF #1", DF-L No. 1, DF-L No 1, "DF-L #1", Douglas fir No. 1,
         Douglas fir No 1, "Douglas fir #1", Douglas fir-larch No. 1, Douglas fir-larch No 1,
         "Douglas fir-larch #1"]
      DF_no2:
        [DF No. 2, "DF #2", DF-L No. 2, DF-L No 2, "DF-L #2", Douglas fir No. 2,
         Douglas fir No 2, "Douglas fir #2", Douglas fir-larch No. 2, Douglas fir-larch No 2,
         "Douglas fir-larch #2"]
      HF_select:
        [HF SS, HF Select Structural, Hem-fir SS, Hem-fir Select Structural]
      HF_no1:
        [HF No. 1, "HF #1", Hem-fir No. 1, Hem-fir No 1, "Hem-fir #1"]
      HF_no2:
        [HF No. 2, "HF #2", Hem-fir No. 2, Hem-fir No 2, "Hem-fir #2"]
      SPF_no2:
        [SPF No. 2, "SPF #2", SPF No. 1/No. 2, SPF No. 1, Spruce-pine-fir No. 2,
         Spruce-pine-fir No 2, "Spruce-pine-fir #2", Spruce-pine-fir No. 1/No. 2,
         Spruce-pine-fir No. 1]
      other: [stated, custom]
  species:
    title: Species
    choices: {pine: pine or another softwood, douglas_fir: Douglas fir, hardwood: a hardwood}
    spellings: {pine: [softwood, radiata, radiata pine], douglas_fir: [oregon]}
    default: pine
  seasoned:
    title: It is seasoned when it is built in
    yes_no: yes
    cite: mechanics
    otherwise:
      branches: [{when: grade is SG8_wet, value: no}, {value: yes}]
    cautions:
      - when: not given(seasoned) and (family is f_grade or grade is other) and d_min > 100[mm]
        text: Timber this thick is often supplied green, and then creeps more. Say whether it is seasoned.
  moisture_content:
    {title: Moisture content in service, symbol: EMC, unit: "%", min: 0 %, max: 100 %, default: 15 %}
  density:
    title: Density
    symbol: rho
    unit: kg/m^3
    min: 200 kg/m^3
    max: 1400 kg/m^3
    cite: mechanics
    otherwise:
      branches:
        - {when: family is sg and seasoned, formula: rho_g, cite: nzs-as1720.1-2022 Table ZZ2.1}
        - when: species is hardwood or family is f_grade and f_bg >= 36[MPa]
          value: 1100 kg/m^3
          cite: timber-grades density
        - {when: not seasoned, value: 900 kg/m^3, cite: timber-grades density}
        - {value: 600 kg/m^3, cite: timber-grades density}
  bending_strength:
    <<: &stated
      unit: MPa
      above: 0 MPa
      max: 150 MPa
      strength: yes
      note: >-
        In place of the grade's. It is the characteristic value, or for the NDS the reference value
        with any size factor of dimension lumber.
    title: Stated bending strength
    symbol: f_bs
  tensile_strength: {<<: *stated, title: Stated tensile strength, symbol: f_ts}
  shear_strength: {<<: *stated, title: Stated shear strength, symbol: f_ss, max: 15 MPa}
  bearing_strength: {<<: *stated, title: Stated strength across the grain, symbol: f_ps, max: 40 MPa}
  elastic_modulus:
    {title: Stated mean modulus, symbol: E_s, unit: MPa, min: 1000 MPa, max: 30000 MPa}
  least_modulus:
    title: Stated lower-bound modulus
    symbol: E_ls
    unit: MPa
    min: 500 MPa
    max: 30000 MPa
    note: For deflection in New Zealand. In the NDS it is E_min, for buckling.

rules:
  damp:
    title: Its moisture content in service is over 15 %
    yes_no: yes
    cite: mechanics
    branches: [{when: EMC > 0.15, value: yes}, {value: no}]
  properties_stated:
    title: The engineer states the properties
    yes_no: yes
    cite: timber-grades catalogue
    branches: [{when: family is stated, value: yes}, {value: no}]
    valid:
      - when: >-
          family is stated or standard is nds and family is lumber or standard is nzs1720 and family is sg
          or standard is as1720 and family is not sg and family is not lumber
        message: >-
          This grade belongs to another standard. Choose one of this standard's, or give "grade: other"
          and its properties.
      - when: family is not lumber or 1.49[in] <= d_min <= 4[in]
        message: >-
          This grade's values are for lumber 2 to 4 in thick. For a built-up beam, give pieces. For a
          timber, give "grade: other" and its properties from Table 4D of the NDS Supplement.
      - when: seasoned or family is f_grade or family is lumber or grade is SG8_wet or grade is other
        message: This grade's values are for seasoned timber. Choose another, or leave seasoned out.
      - when: grade is not SG8_wet or not seasoned
        message: Wet SG8 is not seasoned. Leave seasoned out.
  basic_bending_strength:
    title: Bending strength
    symbol: f_b
    unit: MPa
    cite: timber-grades catalogue
    branches:
      - {when: properties_stated or given(f_bs), formula: f_bs}
      - {when: family is mgp, formula: f_bM, cite: as1720.1-2010 Table H3.1}
      - formula: f_bg
  basic_tensile_strength:
    title: Tensile strength
    symbol: f_t
    unit: MPa
    cite: timber-grades catalogue
    branches:
      - {when: properties_stated or given(f_ts) or grade is SG8_wet, formula: f_ts}
      - {when: family is mgp, formula: f_tM, cite: as1720.1-2010 Table H3.1}
      - {when: family is f_grade and species is hardwood, formula: f_th}
      - formula: f_tg
  basic_shear_strength:
    title: Shear strength
    symbol: f_s
    unit: MPa
    cite: timber-grades catalogue
    branches:
      - {when: properties_stated or given(f_ss), formula: f_ss}
      - {when: family is mgp, formula: f_sM, cite: as1720.1-2010 Table H3.1}
      - when: family is sg and species is douglas_fir
        formula: min(f_sg, 3[MPa])
        cite: nzs-as1720.1-2022 Table ZZ2.1
      - formula: f_sg
  basic_bearing_strength:
    title: Strength across the grain
    symbol: f_p
    unit: MPa
    cite: timber-grades catalogue
    branches:
      - {when: properties_stated or given(f_ps), formula: f_ps}
      - {when: family is f_grade or family is glulam, formula: f_pS, cite: as1720.1-2010 Table H2.2}
      - formula: f_pg
  mean_modulus:
    title: Mean modulus
    symbol: E
    unit: MPa
    cite: timber-grades catalogue
    branches: [{when: properties_stated or given(E_s), formula: E_s}, {formula: E_g}]
  lower_modulus:
    title: Lower-bound modulus
    symbol: E_min
    unit: MPa
    cite: timber-grades catalogue
    branches:
      - {when: properties_stated or given(E_s) or given(E_ls) or grade is SG8_wet, formula: E_ls}
      - formula: E_lg
    valid:
      - when: E_min <= E
        message: The lower bound exceeds the mean. Correct least_modulus or elastic_modulus.

  sized_bending_strength:
    title: Bending strength at this size
    symbol: f'_b
    unit: MPa
    cite: as1720.1-2010 Table H2.1
    branches:
      - when: d_max > 300[mm] and family is not glulam
        formula: f_b * (300[mm] / d_max)^0.167
      - formula: f_b
  sized_tensile_strength:
    title: Tensile strength at this size
    symbol: f'_t
    unit: MPa
    cite: as1720.1-2010 Table H2.1
    branches:
      - when: d_max > 150[mm] and family is not mgp
        formula: f_t * (150[mm] / d_max)^0.167
      - formula: f_t
  capacity_factor:
    title: Capacity factor
    symbol: phi
    unit: ""
    cite: as1720.1-2010 Table 2.1
    branches:
      - {when: standard is nzs1720, value: 0.8, cite: nzs-as1720.1-2022 ZZ2.3}
      - when: grade is LVL
        table: {rows: n_cat, values: {1: 0.95, 2: 0.90, 3: 0.80}}
      - when: family is glulam or grade is MGP15 or family is f_grade and f_bg >= 42[MPa]
        because: It is glulam, MGP15, or F17 or better.
        table: {rows: n_cat, values: {1: 0.95, 2: 0.85, 3: 0.75}}
      - table: {rows: n_cat, values: {1: 0.90, 2: 0.70, 3: 0.60}}
  material_constant:
    title: Material constant for buckling
    symbol: rho_b
    unit: ""
    cite: as1720.1-2010 Appendix E2
    branches:
      - when: family is sg and seasoned and not given(f_bs) and not given(E_s)
        formula: rho_bg
        cite: nzs-as1720.1-2022 Table ZZ3.1
      - {when: seasoned, formula: 14.71 * (E / f'_b)^-0.480 * 0.25^-0.061}
      - formula: 11.63 * (E / f'_b)^-0.435 * 0.25^-0.110
