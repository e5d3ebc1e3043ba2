source: fasteners
title: Threaded rods, bolts and deformed bars
short: Fasteners
authors: The wallcalc project
edition: "1"
note: It is no standard. It lists sizes and grades, and sets each against its own country's standard.

clauses:
  sizes:
    title: Sizes and grades
    summary: >-
      Threads are ISO metric coarse or Unified coarse. A deformed bar is a plain circle of its nominal
      diameter. No tensile strength was found for bars, so their yield strength stands for it. A
      yield strength is the one that the grade's name states. Class 8.8 has 800 MPa up to M16, which
      is the safer of two copies; steelas takes 830 MPa in every size.
    evidence: secondary
    through: steelas 0.2.0, sw_en, utilityscripts, xc, and public tables of Unified threads
    lists:
      sizes:
        title: Size
        choose: size
        spellings:
          1/2 in: [1/2, 0.5 in, 1/2", ½ in]
          5/8 in: [5/8, 0.625 in, 5/8", ⅝ in]
          3/4 in: [3/4, 0.75 in, 3/4", ¾ in]
          7/8 in: [7/8, 0.875 in, 7/8", ⅞ in]
          1 in: [1"]
          N12: [D12, HD12]
          N16: [D16, HD16]
          N20: [D20, HD20]
          No. 4: ["#4", No 4]
          No. 5: ["#5", No 5]
          No. 6: ["#6", No 6]
          No. 7: ["#7", No 7]
          No. 8: ["#8", No 8]
        fields:
          diameter: {title: Nominal diameter, symbol: d_f, unit: mm}
          pitch: {title: Pitch of the thread, symbol: p_f, unit: mm}
          size_series:
            title: Series of the size
            key: series
            symbol: size_series
            choices: &series
              metric_rod: metric threaded rod
              inch_rod: inch threaded rod
              metric_bar: metric deformed bar
              inch_bar: inch deformed bar
        items:
          M12: {diameter: 12 mm, pitch: 1.75 mm, series: metric_rod}
          M16: {diameter: 16 mm, pitch: 2 mm, series: metric_rod}
          M20: {diameter: 20 mm, pitch: 2.5 mm, series: metric_rod}
          M24: {diameter: 24 mm, pitch: 3 mm, series: metric_rod}
          M30: {diameter: 30 mm, pitch: 3.5 mm, series: metric_rod}
          M36: {diameter: 36 mm, pitch: 4 mm, series: metric_rod}
          1/2 in: {diameter: 0.5 in, pitch: 1.954 mm, series: inch_rod}
          5/8 in: {diameter: 0.625 in, pitch: 2.309 mm, series: inch_rod}
          3/4 in: {diameter: 0.75 in, pitch: 2.54 mm, series: inch_rod}
          7/8 in: {diameter: 0.875 in, pitch: 2.822 mm, series: inch_rod}
          1 in: {diameter: 1 in, pitch: 3.175 mm, series: inch_rod}
          N12: {diameter: 12 mm, pitch: 0 mm, series: metric_bar}
          N16: {diameter: 16 mm, pitch: 0 mm, series: metric_bar}
          N20: {diameter: 20 mm, pitch: 0 mm, series: metric_bar}
          N24: {diameter: 24 mm, pitch: 0 mm, series: metric_bar}
          No. 4: {diameter: 0.5 in, pitch: 0 mm, series: inch_bar}
          No. 5: {diameter: 0.625 in, pitch: 0 mm, series: inch_bar}
          No. 6: {diameter: 0.75 in, pitch: 0 mm, series: inch_bar}
          No. 7: {diameter: 0.875 in, pitch: 0 mm, series: inch_bar}
          No. 8: {diameter: 1 in, pitch: 0 mm, series: inch_bar}
      grades:
        title: Grade
        choose: grade
        spellings:
          "4.6": [class 4.6, grade 4.6, 4.6/S]
          "4.8": [class 4.8, grade 4.8]
          "5.8": [class 5.8, grade 5.8]
          "8.8": [class 8.8, grade 8.8, 8.8/S]
          F1554 grade 36: [F1554-36, ASTM F1554 grade 36, grade 36]
          F1554 grade 55: [F1554-55, ASTM F1554 grade 55, grade 55]
          F1554 grade 105: [F1554-105, ASTM F1554 grade 105, grade 105]
          500N: [D500N]
        fields:
          yield_strength: {title: Yield strength, key: yield, symbol: f_yf, unit: MPa}
          small_size_strength:
            {title: Tensile strength up to 16 mm, key: small, symbol: f_u16, unit: MPa}
          large_size_strength:
            {title: Tensile strength over 16 mm, key: large, symbol: f_u20, unit: MPa}
          grade_series:
            {title: Series of the grade, key: series, symbol: grade_series, choices: *series}
        items:
          "4.6": {yield: 240 MPa, small: 400 MPa, large: 400 MPa, series: metric_rod}
          "4.8": {yield: 320 MPa, small: 420 MPa, large: 420 MPa, series: metric_rod}
          "5.8": {yield: 400 MPa, small: 520 MPa, large: 520 MPa, series: metric_rod}
          "8.8": {yield: 640 MPa, small: 800 MPa, large: 830 MPa, series: metric_rod}
          F1554 grade 36: {yield: 36 ksi, small: 58 ksi, large: 58 ksi, series: inch_rod}
          F1554 grade 55: {yield: 55 ksi, small: 517 MPa, large: 517 MPa, series: inch_rod}
          F1554 grade 105: {yield: 105 ksi, small: 860 MPa, large: 860 MPa, series: inch_rod}
          300E: {yield: 300 MPa, small: 300 MPa, large: 300 MPa, series: metric_bar}
          500E: {yield: 500 MPa, small: 500 MPa, large: 500 MPa, series: metric_bar}
          500N: {yield: 500 MPa, small: 500 MPa, large: 500 MPa, series: metric_bar}
          Grade 40: {yield: 40 ksi, small: 40 ksi, large: 40 ksi, series: inch_bar}
          Grade 60: {yield: 60 ksi, small: 60 ksi, large: 60 ksi, series: inch_bar}
    rules:
      made_in_grade:
        title: The size is made in this grade
        yes_no: yes
        branches:
          - when: >-
              size_series is metric_rod and grade_series is metric_rod
              or size_series is inch_rod and grade_series is inch_rod
              or size_series is metric_bar and grade_series is metric_bar
              or size_series is inch_bar and grade_series is inch_bar
            value: yes
          - value: no
      ranking_diameter:
        title: Diameter by which sizes are ranked
        symbol: d_rank
        unit: mm
        lightest: yes
        branches:
          - {when: made_in_grade, formula: d_f}
          - because: Sizes of other series are passed over first, so a choice ends on one of this grade.
            value: 0 mm
      tensile_strength:
        title: Tensile strength
        symbol: f_uf
        unit: MPa
        branches:
          - when: not made_in_grade
            refuse: >-
              This size is not made in this grade. Give an M size a class such as 4.6, an inch rod a
              grade of F1554, an N bar 500N, 500E or 300E, and a numbered bar Grade 40 or Grade 60.
          - {when: "d_f <= 16[mm]", formula: f_u16}
          - formula: f_u20

  steel:
    title: Capacity of the steel of one rod, bolt or bar
    summary: >-
      Loads that are combined by AS/NZS 1170.0 go with AS 4100, and those of ASCE 7 with AISC 360. A
      deformed bar is treated as a bolt of its own diameter.
    evidence: secondary
    through: first principles
    uses: [fasteners sizes]
    inputs:
      design_method:
        title: Method of design
        choices:
          limit_states: limit states, by AS/NZS 1170.0
          strength: strength design, by ASCE 7
          allowable: allowable stress design, by ASCE 7
        spellings: {strength: [LRFD], allowable: [ASD]}
        note: That by which the loads are combined. Left out, the loads are factored.
      standard:
        title: Standard for the steel
        choices: {as4100: AS 4100 or NZS 3404, aisc360: AISC 360}
        spellings: {as4100: [NZS 3404], aisc360: [AISC, AISC 360-22]}
        otherwise:
          branches:
            - when: not given(design_method)
              refuse: Nothing says how the loads are combined. Give standard or design_method.
            - {when: design_method is limit_states, value: as4100}
            - value: aisc360
        valid:
          - when: >-
              not given(design_method) or standard is as4100 and design_method is limit_states
              or standard is aisc360 and design_method is not limit_states
            message: The loads are combined by another country's rules. Leave standard out.
    rules:
      by_allowable_stress:
        title: The loads are combined for allowable stress
        yes_no: yes
        branches:
          - {when: given(design_method) and design_method is allowable, value: yes}
          - value: no
      tension_capacity:
        title: Capacity of the steel in tension
        symbol: N_tc
        unit: kN
        branches:
          - {when: standard is as4100, formula: phiN_tf, cite: as4100 bolts}
          - {formula: k_bolt * R_nt, cite: aisc360 J3.7}
      shear_capacity:
        title: Capacity of the steel in shear
        symbol: V_sc
        unit: kN
        branches:
          - {when: standard is as4100, formula: phiV_f, cite: as4100 bolts}
          - {formula: k_bolt * R_nv, cite: aisc360 J3.7}

  yield:
    title: Yielding of a long rod
    summary: >-
      A long rod is a member as well as a bolt. It takes the factors that the standards give to the
      yielding of a member: 0.9, or a safety factor of 1.67.
    evidence: secondary
    through: steelas 0.2.0 for AS 4100, and the factors on yielding in bending of AISC 360
