source: kept-names
title: Values that earlier releases gave
short: Kept
authors: The wallcalc project
edition: "1"
note: No check needs these. They are kept for the programs and packs that read them.

clauses:
  openings:
    title: The first and last openings of a wall
    summary: The centre and the width of each, or zero for a wall with no opening.
    evidence: secondary
    through: first principles
    rules:
      first_opening_centre:
        title: Distance to the centre of the first opening
        symbol: x_o1
        unit: m
        formula: (min(x_o else 0) + min(x_e else 0)) / 2
      first_opening_width:
        title: Width of the first opening
        symbol: b_o1
        unit: m
        formula: min(x_e else 0) - min(x_o else 0)
      last_opening_centre:
        title: Distance to the centre of the last opening
        symbol: x_on
        unit: m
        formula: (max(x_o else 0) + max(x_e else 0)) / 2
      last_opening_width:
        title: Width of the last opening
        symbol: b_on
        unit: m
        formula: max(x_e else 0) - max(x_o else 0)

  rammed earth with openings:
    title: The number of rammed earth
    summary: A building once told materials apart by number.
    evidence: secondary
    through: first principles
    rules:
      material_number: {title: Number that tells materials apart, symbol: i_m, unit: "", value: 1}
