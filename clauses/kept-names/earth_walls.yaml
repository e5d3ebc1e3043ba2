source: kept-names

clauses:
  cavity rammed earth with openings:
    title: The number of cavity rammed earth, and the mean uplift on each leaf
    summary: A building once told materials apart by number, and loads were once even.
    evidence: secondary
    through: first principles
    rules:
      material_number: {title: Number that tells materials apart, symbol: i_m, unit: "", value: 2}
      leaf_head_uplift:
        title: Greatest mean uplift on the head, per leaf
        symbol: u_h_L
        unit: kN/m
        formula: max(max(-n_min_L, 0) over combinations)

  earthbag with openings:
    title: The number of earthbags
    summary: A building once told materials apart by number.
    evidence: secondary
    through: first principles
    rules:
      material_number: {title: Number that tells materials apart, symbol: i_m, unit: "", value: 4}
