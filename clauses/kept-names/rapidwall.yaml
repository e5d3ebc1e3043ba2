source: kept-names

clauses:
  rapidwall with openings:
    title: The number of Rapidwall, and the spread of its openings
    summary: A building once told materials apart by number, and compared openings by their spread.
    evidence: secondary
    through: first principles
    rules:
      material_number: {title: Number that tells materials apart, symbol: i_m, unit: "", value: 3}
      open_centre:
        title: Distance to the centre of the openings
        symbol: x_op
        unit: m
        branches:
          - {when: b_op > 0, formula: sum(b_o * (x_o + b_o/2) over openings) / b_op}
          - {value: 0 m}
      open_spread:
        title: Spread of the openings about their centre
        symbol: r_op
        unit: m
        note: It is their radius of gyration.
        branches:
          - when: b_op > 0
            formula: sqrt(sum(b_o * ((x_o + b_o/2 - x_op)^2 + b_o^2/12) over openings) / b_op)
          - {value: 0 m}
