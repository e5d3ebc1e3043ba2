system: timber_beam
chapter: Shear and bearing

rules:
  resultant_shear:
    title: Shear both ways together
    symbol: V
    unit: kN
    formula: sqrt(V_x^2 + V_y^2)
    cite: mechanics
    note: Both stresses peak at the middle of the section, at right angles.
  shear_capacity:
    title: Shear capacity
    symbol: V_d
    unit: kN
    cite: mechanics
    branches:
      - {when: standard is nds, formula: F'_v * 2 * b * d / 3, cite: nds-2018 adjustments}
      - {formula: phi * k_1 * k_4 * k_6 * f_s * 2 * b * d / 3, cite: as1720.1-2010 3.2.5}
  least_shear_capacity:
    title: Shear capacity under the longest-lasting load
    symbol: V_dmin
    unit: kN
    formula: min(V_d over combinations)
    cite: mechanics
  seat_capacity:
    title: Bearing capacity of the timber at each seat
    symbol: N_dp
    unit: kN
    cite: mechanics
    branches:
      - {when: standard is nds, formula: F'_cp * b * l_b, cite: nds-2018 adjustments}
      - {formula: phi * k_1 * k_4 * k_6 * f_p * b * l_b, cite: as1720.1-2010 3.2.6.1}

checks:
  shear:
    title: Shear
    demand: V
    capacity: V_d
    cite: mechanics
    relieved_by: {w_G: &weight Weight acts against uplift., P_G: *weight}
  bearing:
    title: Bearing of the timber
    demand: R_dn
    capacity: N_dp
    when: position is spanning
    otherwise: It has no seats.
    cite: mechanics
