source: kept-names

clauses:
  # A pack that uses or cites a released clause of building-statics is given its part of this one.
  building-statics:
    title: A building that gives its actions wall by wall
    summary: >-
      The earthquake is given for the weight at each wall's head, and the wind for one roof. A level's
      force is raised in proportion for any weight that posts carry.
    evidence: secondary
    through: first principles
    uses:
      - building-statics chords
      - building-statics supports
      - building-statics balance
      - building-statics storey balance
      - kept-names shares
    inputs:
      roof_uplift_pressure: {title: Uplift on the roof, symbol: p_u, unit: kPa, min: 0 kPa}
      eaves_uplift_pressure: {title: Uplift on the eaves, symbol: p_ue, unit: kPa, min: 0 kPa}
      roof_down_pressure: {title: Downward wind on the roof, symbol: p_d, unit: kPa, min: 0 kPa}
      roof_racking_pressure_x: {title: Racking on the roof along x, symbol: p_rx, unit: kPa}
      roof_racking_pressure_y: {title: Racking on the roof along y, symbol: p_ry, unit: kPa}
      uplift_on_roof: {title: Uplift on each roof, symbol: p_ur, unit: kPa, min: 0 kPa, otherwise: p_u}
      uplift_on_eaves:
        {title: Uplift where the wind gets under it, symbol: p_er, unit: kPa, min: 0 kPa, otherwise: p_ue}
      downforce_on_roof:
        {title: Downward wind on each roof, symbol: p_dr, unit: kPa, min: 0 kPa, otherwise: p_d}
      slope_pressure_x: {title: Greatest racking on a slope along x, symbol: p_sx, unit: kPa, otherwise: p_rx}
      slope_pressure_y: {title: Greatest racking on a slope along y, symbol: p_sy, unit: kPa, otherwise: p_ry}
    rules:
      level_forces:
        title: Earthquake force at the level
        symbol: F_lv
        unit: kN
        list: yes
        formula: sum(F_h over walls per storey) * W_lv / sum(W_i per storey)
