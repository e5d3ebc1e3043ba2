source: concrete-section
title: A rectangular section of reinforced concrete
short: Concrete
authors: The wallcalc project
edition: "1"
note: >-
  What AS 3600, NZS 3101 and ACI 318 have in common. Where they differ, a step cites the standard
  whose formula it takes.

# Bind breadth, depth, effective_depth and steel_area to use these clauses for another face.
clauses:
  section:
    title: The section and its materials
    summary: >-
      The concrete is of normal weight, and the bars are deformed, ductile and fully anchored. Only
      the bars in tension are counted.
    evidence: secondary
    through: first principles
    uses: [wall-statics country]
    inputs:
      standard:
        title: Standard
        choices: {as3600: "AS 3600:2018", nzs3101: "NZS 3101:2006", aci318: ACI 318-19}
        spellings:
          as3600: [AS 3600, AS 3600-2018]
          nzs3101: [NZS 3101, NZS 3101-2006, NZS 3101.1]
          aci318: [ACI 318, "ACI 318:2019", ACI 318-2019, ACI]
        otherwise:
          branches:
            - {when: country is au, value: as3600}
            - {when: country is nz, value: nzs3101}
            - value: aci318
        valid:
          - when: >-
              not (given(standard) and given(country)) or country is au and standard is as3600
              or country is nz and standard is nzs3101 or country is us and standard is aci318
            message: This is another country's standard. Leave standard out.
      breadth: {title: Breadth, symbol: b, unit: mm, min: 50 mm, max: 5 m}
      depth: {title: Overall depth, symbol: D, unit: mm, min: 50 mm, max: 5 m}
      effective_depth: {title: Effective depth, symbol: d, unit: mm, above: 0 mm, max: 5 m}
      steel_area: {title: Area of the bars in tension, symbol: A_st, unit: mm^2, above: 0 mm^2}
      concrete_strength:
        title: Strength of the concrete
        symbol: f'_c
        unit: MPa
        other_unit: psi
        min: 17 MPa
        max: 100 MPa
        strength: yes
        valid:
          - when: standard is aci318 or f'_c >= 20[MPa]
            message: This standard covers concrete of 20 MPa or more. Specify a stronger grade.
      yield_strength:
        {title: Yield strength of the bars, symbol: f_y, unit: MPa, min: 200 MPa, max: 560 MPa}
    rules:
      root_strength:
        title: Square root of the concrete's strength, as a stress
        symbol: f_rt
        unit: MPa
        other_unit: psi
        branches:
          - {when: standard is aci318, formula: "sqrt(f'_c * 1[psi])"}
          - formula: sqrt(f'_c * 1[MPa])
      steel_modulus:
        title: Elastic modulus of the bars
        symbol: E_s
        unit: MPa
        branches:
          - {when: standard is aci318, value: 29000 ksi, cite: aci318-19 bending}
          - value: 200000 MPa
      steel_ratio: {title: Ratio of steel, symbol: p_w, unit: "", formula: A_st / (b*d)}

  bars:
    title: Sizes and grades of bars
    summary: >-
      A metric bar's number is its diameter in millimetres, and a US bar's in eighths of an inch. N, HD
      and HR bars are taken at 500 MPa, D at 300 MPa, R at 250 MPa, and US bars at 60 ksi.
    evidence: secondary
    through: the bars' own designations, and the grades in concreteproperties 0.7.0 and mento 0.5.2
