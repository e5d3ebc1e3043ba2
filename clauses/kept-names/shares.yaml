source: kept-names

clauses:
  shares:
    title: Shares of the shear among walls along x and y
    summary: >-
      Each pier is taken as a cantilever. Under a flexible roof or floor, all weight but that of the
      walls along the load is spread evenly over the plan.
    evidence: secondary
    through: first principles
    uses: [kept-names mean loads, building-statics stiffness]
    inputs:
      accidental_eccentricity:
        {title: Accidental eccentricity as a share of the plan, symbol: epsilon, unit: "", min: 0}
      orthogonal_share:
        {title: Share of the earthquake in the other direction, symbol: kappa, unit: "", min: 0}
    rules:
      bracing_length:
        title: Length of wall that braces
        symbol: L_br
        unit: m
        branches: [{when: bracing, formula: L}, {value: 0}]
        replaced_by: [relative_stiffness]
      storey_stiffness_x:
        title: Stiffness of the storey, along x
        symbol: K_x
        unit: mm
        for_each: walls
        formula: sum(K_w * u_x^2 per storey)
        replaced_by: [relative_stiffness]
      storey_stiffness_y:
        title: Stiffness of the storey, along y
        symbol: K_y
        unit: mm
        for_each: walls
        formula: sum(K_w * u_y^2 per storey)
        replaced_by: [relative_stiffness]
      rigidity_centre_x:
        title: Centre of rigidity, along x
        symbol: x_R
        unit: m
        formula: sum(K_w * c_w per storey where direction is y) / K_y
        replaced_by: [centre_of_rigidity_x]
      rigidity_centre_y:
        title: Centre of rigidity, along y
        symbol: y_R
        unit: m
        formula: sum(K_w * c_w per storey where direction is x) / K_x
        replaced_by: [centre_of_rigidity_y]
      torsion_arm:
        title: Distance from the centre of rigidity
        symbol: d_R
        unit: m
        branches: [{when: direction is x, formula: c_w - y_R}, {formula: c_w - x_R}]
        replaced_by: [wind_shear, earthquake_share]
      torsional_stiffness:
        title: Torsional stiffness of the storey
        symbol: J_s
        unit: m^3
        for_each: walls
        formula: sum(K_w * d_R^2 per storey)
        replaced_by: [wind_shear, earthquake_share]
      direct_share:
        title: Share of the storey's shear, by stiffness
        symbol: r_V
        unit: ""
        branches: [{when: direction is x, formula: K_w / K_x}, {formula: K_w / K_y}]
        replaced_by: [wind_shear, earthquake_share]
      torsion_share:
        title: Share of the storey's torque
        symbol: r_T
        unit: 1/m
        formula: K_w * d_R / J_s
        replaced_by: [wind_shear, earthquake_share]
      signed_wind_along:
        title: Signed shear, from wind along the wall
        symbol: S_W1
        unit: kN
        branches:
          - {when: direction is x, formula: V_Wx * (r_V + r_T * (L_y/2 - y_R))}
          - {formula: V_Wy * (r_V + r_T * (L_x/2 - x_R))}
        replaced_by: [rigid_wind_shear]
      signed_wind_across:
        title: Signed shear, from wind across the wall
        symbol: S_W2
        unit: kN
        branches:
          - {when: direction is x, formula: V_Wy * r_T * (x_R - L_x/2)}
          - {formula: V_Wx * r_T * (y_R - L_y/2)}
        replaced_by: [rigid_wind_shear]
      signed_earthquake_along:
        title: Signed shear, from an earthquake along the wall
        symbol: S_E1
        unit: kN
        branches:
          - {when: direction is x, formula: V_E * (r_V + r_T * (y_M - y_R))}
          - {formula: V_E * (r_V + r_T * (x_M - x_R))}
        replaced_by: [rigid_earthquake_shear]
      signed_earthquake_across:
        title: Signed shear, from an earthquake across the wall
        symbol: S_E2
        unit: kN
        branches:
          - {when: direction is x, formula: V_E * r_T * (x_R - x_M)}
          - {formula: V_E * r_T * (y_R - y_M)}
        replaced_by: [rigid_earthquake_shear]
      earthquake_along:
        title: Shear from an earthquake along the wall, with accidental torsion
        symbol: V_E1
        unit: kN
        formula: max(r_V * V_E, abs(S_E1) + abs(r_T) * epsilon * B_w * V_E)
        replaced_by: [rigid_earthquake_shear]
      earthquake_across:
        title: Shear from an earthquake across the wall, with accidental torsion
        symbol: V_E2
        unit: kN
        formula: abs(S_E2) + abs(r_T) * epsilon * D_w * V_E
        replaced_by: [rigid_earthquake_shear]
      line_before:
        title: Line of bracing before the wall's, or else its own
        symbol: c_1
        unit: m
        formula: >-
          max(other(c_w) over others where other(s) == s and other(i_d) == i_d
          and other(K_w) > 0 and other(c_w) < c_w - 1[mm] else c_w)
        replaced_by: [flexible_wind_shear, flexible_earthquake_shear]
      line_after:
        title: Line of bracing after the wall's, or else its own
        symbol: c_2
        unit: m
        formula: >-
          min(other(c_w) over others where other(s) == s and other(i_d) == i_d
          and other(K_w) > 0 and other(c_w) > c_w + 1[mm] else c_w)
        replaced_by: [flexible_wind_shear, flexible_earthquake_shear]
      tributary_width:
        title: Tributary width of the wall's line
        symbol: b_t
        unit: m
        note: An outermost line takes any overhang, with its leverage.
        branches:
          - {when: c_1 == c_w, formula: c_2^2 / (2 * (c_2 - c_w))}
          - {when: c_2 == c_w, formula: (B_w - c_1)^2 / (2 * (c_w - c_1))}
          - formula: (c_2 - c_1) / 2
        replaced_by: [flexible_wind_shear, flexible_earthquake_shear]
      share_of_line:
        title: Share of its line, by stiffness
        symbol: r_L
        unit: ""
        branches:
          - when: K_w > 0
            formula: >-
              K_w / sum(other(K_w) over others
              where other(s) == s and other(i_d) == i_d and abs(other(c_w) - c_w) <= 1[mm])
          - value: 0
        replaced_by: [flexible_wind_shear, flexible_earthquake_shear]
      own_earthquake_force:
        title: Earthquake force on the wall's own walling
        symbol: F_o
        unit: kN
        formula: F_h * W_h / W_i
        replaced_by: [flexible_earthquake_shear]
      lever_share:
        title: Share that the line takes of a force on the other wall's line
        symbol: r_o
        unit: ""
        branches:
          - when: c_1 == c_w or (other(c_w) >= c_w and c_2 > c_w)
            formula: max((c_2 - other(c_w)) / (c_2 - c_w), 0)
          - formula: max((other(c_w) - c_1) / (c_w - c_1), 0)
        replaced_by: [flexible_earthquake_shear]
      unbraced_earthquake_force:
        title: Earthquake force that the line takes from walls that do not brace
        symbol: F_n
        unit: kN
        branches:
          - {when: count(L where not bracing) == 0, because: Every wall braces., value: 0}
          - formula: >-
              sum(other(F_o) * r_o over others
              where other(s) == s and other(i_d) == i_d and other(K_w) == 0)
        replaced_by: [flexible_earthquake_shear]
      tributary_earthquake_force:
        title: Earthquake force that enters the wall's line through it
        symbol: F_t
        unit: kN
        branches:
          - when: K_w > 0
            formula: >-
              F_o + r_L * F_n + r_L * (b_t / B_w)
              * (F_E - sum(other(F_o) over others where other(s) == s and other(i_d) == i_d))
          - value: 0
        replaced_by: [flexible_earthquake_shear]
      diaphragm_span:
        title: Span of the roof or floor, or twice its cantilever
        symbol: L_d
        unit: m
        formula: >-
          max(B_w,
          2 * min(other(c_w) over others where other(s) == s and other(i_d) == i_d and other(K_w) > 0),
          2 * min(B_w - other(c_w) over others
          where other(s) == s and other(i_d) == i_d and other(K_w) > 0))
        replaced_by: [chord_force]
