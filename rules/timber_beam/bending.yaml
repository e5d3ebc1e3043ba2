system: timber_beam
chapter: Bending

uses:
  - as1720.1-2010 Table 2.3
  - as1720.1-2010 2.4.2.3
  - as1720.1-2010 2.4.3
  - as1720.1-2010 Eq. 3.2(4) to 3.2(7)
  - {clause: as1720.1-2010 3.2.4, bind: {slenderness: sagging_slenderness}}
  - clause: as1720.1-2010 3.2.4
    bind: {slenderness: uplift_slenderness}
    <<: &uplift {prefix: uplift, subscript: u, label: under uplift}
  - clause: as1720.1-2010 3.2.4
    bind: {slenderness: sideways_slenderness}
    <<: &sideways {prefix: sideways, subscript: "y", label: sideways}
  - nds-2018 Table 2.3.2
  - nds-2018 Table 4A
  - nds-2018 Table 3.3.3
  - nds-2018 Eq. 3.3-5
  - {clause: nds-2018 Eq. 3.3-6, bind: {slenderness_ratio: sagging_slenderness_ratio}}
  - {clause: nds-2018 Eq. 3.3-6, bind: {slenderness_ratio: uplift_slenderness_ratio}, <<: *uplift}
  - {clause: nds-2018 Eq. 3.3-6, bind: {slenderness_ratio: sideways_slenderness_ratio}, <<: *sideways}

rules:
  section_modulus: {title: Section modulus, symbol: Z, unit: mm^3, formula: b * d^2 / 6, cite: mechanics}
  sideways_section_modulus:
    {title: "Section modulus, sideways", symbol: Z_y, unit: mm^3, formula: n_p * d * b_1^2 / 6,
     cite: mechanics}
  design_bending_stress:
    title: Design stress in bending, before buckling
    symbol: f_bd
    unit: MPa
    cite: mechanics
    branches:
      - {when: standard is nds, formula: F_b_star, cite: nds-2018 adjustments}
      - {formula: phi * k_1 * k_4 * k_6 * f'_b, cite: as1720.1-2010 3.2.1.1}
  moment_capacity:
    title: Moment capacity
    symbol: M_d
    unit: kN*m
    cite: mechanics
    branches:
      - {when: standard is nds, formula: C_L * f_bd * Z, cite: nds-2018 adjustments}
      - {formula: k_12 * f_bd * Z, cite: as1720.1-2010 3.2.1.1}
  least_moment_capacity:
    title: Moment capacity under the longest-lasting load
    symbol: M_dmin
    unit: kN*m
    formula: min(M_d over combinations)
    cite: mechanics
  uplift_moment_capacity:
    title: Moment capacity under uplift
    symbol: M_du
    unit: kN*m
    cite: mechanics
    branches:
      - {when: standard is nds, formula: C_L_u * f_bd * Z, cite: nds-2018 adjustments}
      - {formula: k_12_u * f_bd * Z, cite: as1720.1-2010 3.2.1.1}
  sideways_moment_capacity:
    title: Moment capacity, sideways
    symbol: M_dy
    unit: kN*m
    cite: mechanics
    branches:
      - {when: standard is nds, formula: C_L_y * f_bd * Z_y, cite: nds-2018 adjustments}
      - {formula: k_12_y * f_bd * Z_y, cite: as1720.1-2010 3.2.1.1}
  tension_capacity:
    title: Capacity in tension
    symbol: N_dt
    unit: kN
    cite: mechanics
    branches:
      - {when: standard is nds, formula: F'_t * b * d, cite: nds-2018 adjustments}
      - {formula: phi * k_1 * k_4 * k_6 * f'_t * b * d, cite: as1720.1-2010 3.4.1}

  upright_bending_ratio:
    title: Share of the capacity that is used in the upright plane
    symbol: u_x
    unit: ""
    cite: mechanics
    branches:
      - {when: M_hog > 0, formula: "max(M_sag / M_d, M_hog / M_du)"}
      - formula: M_sag / M_d
  share_of_buckling:
    title: Bending stress about the stronger axis, over its buckling stress
    symbol: u_E
    unit: ""
    cite: nds-2018 combined loads
    note: It is held below 1, by when the beam has failed in bending.
    branches:
      - when: b_1 > d
        formula: min(M_y / Z_y * R_By^2 / (1.2 * E_min * C_Mti), 0.99)
      - formula: min(max(M_sag * R_B^2, M_hog * R_Bu^2) / Z / (1.2 * E_min * C_Mti), 0.99)
  both_ways_ratio:
    title: Share of the capacity that is used in bending both ways
    symbol: u_xy
    unit: ""
    cite: mechanics
    branches:
      - {when: standard is not nds, formula: u_x + M_y / M_dy, cite: as1720.1-2010 3.2.1.2}
      - {when: b_1 > d, formula: u_x / (1 - u_E^2) + M_y / M_dy, cite: nds-2018 combined loads}
      - {formula: u_x + M_y / M_dy / (1 - u_E^2), cite: nds-2018 combined loads}
  tension_edge_ratio:
    title: Share of the capacity that is used at the corner in tension
    symbol: u_t
    unit: ""
    cite: mechanics
    branches:
      - when: standard is nds
        formula: &corner N_t / N_dt + (max(M_sag, M_hog) / Z + M_y / Z_y) / f_bd
        cite: nds-2018 combined loads
      - {formula: *corner, cite: as1720.1-2010 3.5.2}
  greatest_slenderness_ratio:
    title: Greatest slenderness
    symbol: R_Bmax
    unit: ""
    cite: nds-2018 greatest slenderness
    branches:
      - {when: max(M_hog over combinations) > 0, formula: "max(R_B, R_Bu, R_By)"}
      - formula: max(R_B, R_By)

checks:
  bending:
    title: Bending
    demand: M_sag
    capacity: M_d
    when: M_sag > 0
    otherwise: Nothing bends it in its upright plane.
    cite: mechanics
    relieved_by:
      w_G: "On a wall, it bends only under uplift."
  uplift_bending:
    title: Bending under uplift
    demand: M_hog
    capacity: M_du
    when: M_hog > 0
    otherwise: Nothing lifts it.
    cite: mechanics
    relieved_by: &steadied {w_G: &weight Weight acts against uplift., P_G: *weight}
  sideways_bending:
    title: Sideways bending
    demand: M_y
    capacity: M_dy
    when: M_y > 0
    otherwise: Nothing pushes it sideways.
    cite: mechanics
  bending_both_ways:
    title: Bending both ways at once
    demand: u_xy
    capacity: 1
    when: M_y > 0 and M_sag + M_hog > 0
    otherwise: It bends one way at most.
    cite: mechanics
    relieved_by: *steadied
  bending_with_tension:
    title: Bending with tension
    demand: u_t
    capacity: 1
    when: N_t > 0
    otherwise: Nothing pulls along it.
    cite: mechanics
    relieved_by: *steadied
  slenderness_limit:
    title: Slenderness
    demand: R_Bmax
    capacity: 50
    limit: yes
    when: standard is nds
    otherwise: Only the NDS sets a limit.
    cite: mechanics
    relieved_by: *steadied
