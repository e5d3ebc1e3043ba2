source: building-statics

clauses:
  rigid:
    title: Shares under a rigid roof or floor
    summary: >-
      The roof or floor slides and turns about the centre of rigidity, and each wall resists the
      movement along its own line. Torsion never relieves a wall, the accidental eccentricity acts
      the worse way, and part of the earthquake acts at right angles as well. Among skew walls, each
      also takes the load from its worst direction.
    evidence: secondary
    through: first principles
    uses: [building-statics runs, building-statics storey shear]
    inputs:
      accidental_eccentricity:
        {title: Accidental eccentricity as a share of the plan, symbol: epsilon, unit: "", min: 0}
      orthogonal_share:
        {title: Share of the earthquake in the other direction, symbol: kappa, unit: "", min: 0}
    rules:
      wall_arm:
        title: Lever of the wall's line about the origin
        symbol: d_0
        unit: m
        formula: x_w * u_y - y_w * u_x
      sway_along_x:
        title: Share of a force along x, by stiffness
        symbol: r_kx
        unit: ""
        formula: K_m * (u_x * K_yy - u_y * K_xy) / (K_xx * K_yy - K_xy^2)
      sway_along_y:
        title: Share of a force along y, by stiffness
        symbol: r_ky
        unit: ""
        formula: K_m * (u_y * K_xx - u_x * K_xy) / (K_xx * K_yy - K_xy^2)
      centre_of_rigidity_x:
        title: Centre of rigidity along x
        symbol: x_K
        unit: m
        formula: sum(r_ky * d_0 over walls per storey)
      centre_of_rigidity_y:
        title: Centre of rigidity along y
        symbol: y_K
        unit: m
        formula: -sum(r_kx * d_0 over walls per storey)
      twist_arm:
        title: Lever of the wall's line about that centre
        symbol: d_K
        unit: m
        formula: d_0 - x_K * u_y + y_K * u_x
      twist_stiffness:
        title: Torsional stiffness of the storey
        symbol: J_K
        unit: m^3
        formula: sum(K_m * d_K^2 over walls per storey)
        valid:
          - when: J_K > min(K_m * t^2 over walls per storey where K_m > 0)
            message: >-
              Nothing resists torsion in this storey, since the lines of its bracing walls meet at
              one point. Add a bracing wall on another line.
      twist_share:
        title: Share of the storey's torque
        symbol: r_J
        unit: 1/m
        formula: K_m * d_K / sum(K_m * d_K^2 over walls per storey)
        valid: [{when: J_K > 0, message: The storey has no stiffness. Correct its override.}]
      shear_eccentricity:
        title: Lever of the shear about the centre of rigidity
        symbol: e_V
        unit: m
        branches:
          - {when: along is y, formula: d_V - x_K}
          - {when: d_V == -y_K, because: The shear passes through that centre., value: 0 m}
          - formula: d_V + y_K
      case_breadth:
        title: Breadth of the plan across the load
        symbol: B_c
        unit: m
        branches: [{when: along is x, formula: L_y}, {formula: L_x}]
      sway_share:
        title: Share of the shear, with no twist
        symbol: r_k
        unit: ""
        branches: [{when: along is x, formula: r_kx}, {formula: r_ky}]
      rigid_force:
        title: Force along the wall, from its start to its end
        symbol: S_c
        unit: kN
        formula: V_c * (r_k + r_J * e_V)
      joint_factor:
        title: Growth of the wall's share, with the joints of its run at their worst
        symbol: k_jt
        unit: ""
        branches:
          - {when: joined_on and bracing, formula: K_dr / (K_m + (r_kx*u_x + r_ky*u_y) * DeltaK)}
          - value: 1
      rigid_design_force:
        title: Force along the wall, for design
        symbol: S_d
        unit: kN
        branches:
          - {when: wind, formula: "k_jt * max(abs(r_k) * V_c, abs(S_c))"}
          - formula: k_jt * max(abs(r_k) * V_c, abs(S_c) + abs(r_J) * epsilon * B_c * V_c)
      rigid_wind_shear:
        title: Wind shear, if the roof or floor is rigid
        symbol: V_Wr
        unit: kN
        branches:
          - when: skew
            formula: sqrt(max(sum(S_d^2 over cases where wind) over stiffness_models))
          - formula: max(S_d over cases and stiffness_models where wind)
      combined_earthquake_force:
        title: Earthquake along one axis, with part of that along the other
        symbol: S_Ek
        unit: kN
        formula: >-
          (1 - kappa) * max(S_d over cases where not wind) + kappa * sum(S_d over cases where not
          wind)
      rigid_earthquake_shear:
        title: Earthquake shear, if the roof or floor is rigid
        symbol: V_Er
        unit: kN
        branches:
          - when: skew
            formula: max(max(S_Ek, sqrt(sum(S_d^2 over cases where not wind))) over stiffness_models)
          - formula: max(S_Ek over stiffness_models)
