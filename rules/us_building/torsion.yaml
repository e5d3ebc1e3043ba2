system: us_building
chapter: Sharing among the walls

rules:
  arm_of_plan_centre:
    title: Lever of the plan's middle about the centre of rigidity
    symbol: e_mid
    unit: m
    cite: mechanics
    branches: [{when: along is x, formula: y_K - y_c}, {formula: x_c - x_K}]
  twist_radius:
    title: Torsional stiffness over that along the load
    symbol: r_tw
    unit: m^2
    cite: mechanics
    branches:
      - {when: along is x, formula: J_K / (K_xx - K_xy^2 / K_yy)}
      - formula: J_K / (K_yy - K_xy^2 / K_xx)
  edge_drift_ratio:
    title: Drift at the plan's worse edge over the mean drift
    symbol: r_edge
    unit: ""
    cite: asce7 12.8.4.3
    note: The worse of the two sides to which the centre of mass may be moved.
    formula: >-
      1 + max(
      abs(e_V + epsilon_0 * B_c) / abs(r_tw + (e_V + epsilon_0 * B_c) * e_mid),
      abs(e_V - epsilon_0 * B_c) / abs(r_tw + (e_V - epsilon_0 * B_c) * e_mid)
      ) * B_c/2
  twist_ratio:
    title: Greatest ratio of edge drift to mean drift
    symbol: r_twist
    unit: ""
    cite: asce7 12.8.4.3
    formula: max(r_edge over storeys and cases and stiffness_models where not wind)
    note: The worst storey and direction serve for all, which is on the safe side.
  torsional_amplification:
    title: Amplification of accidental torsion
    symbol: A_x
    unit: ""
    cite: asce7 12.8.4.3
    formula: min((r_twist / 1.2)^2, 3)
  design_accidental_eccentricity:
    title: Accidental eccentricity for design, as a share of the plan
    symbol: epsilon_d
    unit: ""
    cite: asce7 12.8.4.3
    branches:
      - when: design_category is not A and design_category is not B and r_twist > 1.2
        because: The building is torsionally irregular.
        formula: max(epsilon, A_x * epsilon_0)
        cautions:
          - >-
            If its roof and floors are rigid, the building is torsionally irregular: one edge drifts
            over 1.2 times the mean. Accidental torsion is amplified for that. Check the standard's
            other rules for such a building, on its analysis, drift and diaphragm connections.
          - when: r_twist > 1.4 and design_category is not C
            text: >-
              The torsional irregularity is extreme: one edge drifts over 1.4 times the mean. Confirm
              that the standard allows that in this seismic design category, and with this
              redundancy_factor; or move the bracing towards the edge that drifts.
      - when: design_category is B and r_twist > 1.4
        formula: max(epsilon, epsilon_0)
        cautions:
          - >-
            If its roof and floors are rigid, the building has an extreme torsional irregularity:
            one edge drifts over 1.4 times the mean. Accidental torsion is therefore not waived.
      - formula: epsilon
