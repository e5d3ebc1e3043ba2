source: kept-names

clauses:
  adobe with openings:
    title: The number of adobe
    summary: A building once told materials apart by number.
    evidence: secondary
    through: first principles
    rules:
      material_number: {title: Number that tells materials apart, symbol: i_m, unit: "", value: 6}
