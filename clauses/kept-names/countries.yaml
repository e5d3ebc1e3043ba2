source: kept-names

clauses:
  au_building:
    title: The Australian earthquake, wall by wall
    summary: Each wall's weight takes the acceleration of its level.
    evidence: secondary
    through: first principles
    uses: [kept-names shares]
    inputs:
      distribution_exponent: {title: Exponent of the distribution, symbol: k, unit: ""}
    rules:
      level_heights:
        title: Height at which the weight acts
        symbol: h_i
        unit: m
        list: yes
        formula: z_h
        same_as: height_of_weight
      level_weightings:
        title: Weighting of each level
        symbol: u_i
        unit: kN
        list: yes
        formula: W_i * (h_i / 1[m])^k
        replaced_by: [level_forces]
      storey_forces:
        title: Force at each level, wall by wall
        symbol: F_i
        unit: kN
        list: yes
        formula: F_lv * u_i / sum(u_i per storey)
        replaced_by: [level_forces]

  us_building:
    title: The American earthquake and wind, wall by wall
    summary: Each wall's weight takes the acceleration of its level.
    evidence: secondary
    through: first principles
    uses: [kept-names shares]
    rules:
      level_heights:
        title: Height at which the weight acts
        symbol: h_x
        unit: ft
        list: yes
        formula: z_h
        same_as: height_of_weight
      storey_forces:
        title: Earthquake force on each weight, with redundancy
        symbol: F_x
        unit: kip
        list: yes
        formula: F_lv * W_i / sum(W_i per storey)
        replaced_by: [level_forces]
      length_near_wall:
        title: Length of outer wall in this line, out to a corner width beyond each end
        symbol: L_a
        unit: ft
        formula: >-
          sum(max(min(other(a_w + L), a_w + L + a) - max(other(a_w), a_w - a), 0) over others
          where other(s) == s and other(i_d) == i_d and abs(other(c_w) - c_w) <= 1[mm]
          and other(L_o) > 0)
        replaced_by: [wall_zone]
