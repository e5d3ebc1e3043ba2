source: kept-names

clauses:
  straw bale with openings:
    title: The numbers of plasters
    summary: A building once told materials apart by number.
    evidence: secondary
    through: first principles
    rules:
      material_number:
        title: Number that tells materials apart
        symbol: i_m
        unit: ""
        branches: [{when: material is soft_plaster, value: 7}, {value: 5}]
