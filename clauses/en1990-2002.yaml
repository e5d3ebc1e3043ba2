source: en1990-2002
title: "Eurocode: Basis of structural design"
short: EN 1990
authors: European Committee for Standardization
edition: "2002"
note: The standard itself was not read.

clauses:
  Annex D:
    title: Characteristic value from a few tests
    summary: >-
      The characteristic value is the one under which a further result has a 5 % chance of falling. It
      lies some standard deviations below the mean: more of them for fewer results, and fewer if the
      scatter is already known. For a lognormal distribution the same is done with the logarithms.
    evidence: secondary
    through: two copies of Table D1, which agree with Student's t distribution to 0.02
    cautions:
      - >-
        Test results are assessed by EN 1990, which is not the local rule. AS 3700 Appendix H, NZS 4298
        and the ASTM methods were not available, and may give less.
    inputs:
      results:
        title: Test results
        symbol: x_i
        unit: MPa
        list: yes
        above: 0 MPa
        strength: yes
        note: One for each specimen, all of one material and one kind of test.
      distribution:
        title: Distribution of the results
        choices: {normal: normal, lognormal: lognormal}
        spellings: {normal: [Gaussian], lognormal: [log normal]}
        default: normal
      known_variation:
        title: Coefficient of variation, if it is known from earlier tests
        symbol: V_X
        unit: ""
        min: 0.05
        max: 1
        note: Give an upper estimate. The least that is accepted, 0.05, is set by judgement.
      least_variation:
        title: Least coefficient of variation to be taken from the results
        symbol: V_min
        unit: ""
        min: 0
        max: 1
        default: 0
    rules:
      result_count:
        title: Number of results
        symbol: n
        unit: ""
        formula: count(x_i)
        valid:
          - when: n >= 3
            message: A characteristic strength needs at least three results. Test more specimens.
      mean_result: {title: Mean of the results, symbol: m, unit: MPa, formula: mean(x_i)}
      sample_variation:
        title: Coefficient of variation of the results
        symbol: V_s
        unit: ""
        formula: stdev(x_i) / m
        cautions:
          - when: not given(V_X) and max(V_s, V_min) < 0.1
            text: >-
              The results vary by less than 10 %, which a few specimens may do by chance. EN 1990 is
              recalled as taking no less: for that, give a least_variation of 0.1.
      variation:
        title: Coefficient of variation that is taken
        symbol: V
        unit: ""
        branches:
          - when: given(V_X) and V_s > V_X
            because: The results scatter more than was expected.
            formula: V_s
            cautions: ["The results scatter more than the known variation. Confirm it, or leave it out."]
          - {when: given(V_X), formula: V_X}
          - {when: V_s < V_min, because: The results may lie close by chance., formula: V_min}
          - formula: V_s
      tabulated:
        title: Table D1 has this number of results
        yes_no: yes
        branches:
          - {when: n <= 6 or n == 8 or n == 10 or n == 20 or n == 30, value: yes}
          - value: no
      student_quantile:
        title: Student's t at 95 %, with n − 1 degrees of freedom
        symbol: t_95
        unit: ""
        formula: 1.64485 + 1.52377/(n - 1) + 1.42020/(n - 1)^2 + 0.98300/(n - 1)^3 + 0.43388/(n - 1)^4
        note: It is Fisher's series, which is within 0.0001 from seven results on.
      fractile_factor:
        title: Fractile factor
        symbol: k_n
        unit: ""
        branches:
          - when: tabulated and given(V_X)
            table:
              rows: {by: n, between: refuse, below: refuse, above: refuse}
              values: {3: 1.89, 4: 1.83, 5: 1.80, 6: 1.77, 8: 1.74, 10: 1.72, 20: 1.68, 30: 1.67}
          - when: tabulated
            table:
              rows: {by: n, between: refuse, below: refuse, above: refuse}
              values: {3: 3.37, 4: 2.63, 5: 2.33, 6: 2.18, 8: 2.00, 10: 1.92, 20: 1.76, 30: 1.73}
          - when: given(V_X)
            because: &exact Off the rows of Table D1, the expression that it tabulates is used.
            formula: 1.645 * sqrt(1 + 1/n)
          - because: *exact
            formula: t_95 * sqrt(1 + 1/n)
      log_mean: {title: Mean of the logarithms, symbol: m_y, unit: "", formula: "mean(ln(x_i / 1[MPa]))"}
      log_deviation:
        title: Standard deviation of the logarithms
        symbol: s_y
        unit: ""
        branches:
          - when: given(V_X) or V_s < V_min
            formula: max(sqrt(ln(1 + V^2)), stdev(ln(x_i / 1[MPa])))
          - formula: stdev(ln(x_i / 1[MPa]))
      characteristic_strength:
        title: Characteristic strength
        symbol: X_k
        unit: MPa
        branches:
          - {when: distribution is normal, formula: m * (1 - k_n*V)}
          - formula: exp(m_y - k_n*s_y) * 1[MPa]
        valid:
          - when: X_k > 0
            message: >-
              The results scatter too widely to give a strength. Look for a mistyped result, test more
              specimens, or take the distribution as lognormal.
