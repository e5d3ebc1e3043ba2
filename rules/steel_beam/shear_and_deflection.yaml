system: steel_beam

rules:
  shear_capacity:
    title: Design shear capacity
    symbol: phiV
    unit: kN
    branches:
      - {when: standard is as4100, formula: phi * V_v, cite: as4100 5.11}
      - {formula: phi * V_n, cite: aisc360 G}
  shear_capacity_in_bending:
    title: Design shear capacity, with the moment
    symbol: phiV_m
    unit: kN
    branches:
      - {when: standard is as4100, formula: k_vm * phiV, cite: as4100 shear with bending}
      - {formula: phiV, cite: aisc360 G}
  sideways_shear_capacity:
    title: Design shear capacity, sideways
    symbol: phiV_y
    unit: kN
    branches:
      - {when: standard is as4100, formula: phi * V_vy, cite: as4100 5.11}
      - {formula: phi * V_ny, cite: aisc360 G}
  bearing_capacity:
    title: Design bearing capacity of the web
    symbol: phiR
    unit: kN
    branches:
      - {when: standard is as4100, formula: phi * R_b, cite: as4100 5.13}
      - {formula: "min(R_ny, 0.75 * R_nc)", cite: aisc360 J10}
  deflection_second_moment:
    title: Second moment of area, for deflection
    symbol: I_d
    unit: mm^4
    cite: mechanics
    branches:
      - when: shape is angle and s_top > 0
        because: An angle that is free to move sideways also sags more.
        formula: I_x - I_xy^2 / I_y
      - formula: I_x
  midspan_deflection:
    title: Deflection in service
    symbol: delta
    unit: mm
    formula: 5 * w_sv * L^4 / (384 * E * I_d)
    cite: mechanics
    note: Steel does not creep.

checks:
  shear:
    title: Shear
    demand: V_x
    capacity: phiV_m
    relieved_by: {w_G: &holds Weight holds the beam down., P_G: *holds}
    cite: mechanics
  sideways_shearing:
    title: Sideways shear
    demand: V_y
    capacity: phiV_y
    when: V_y > 0
    otherwise: Nothing loads it sideways.
    cite: mechanics
  bearing:
    title: Bearing of the web
    demand: R_dn
    capacity: phiR
    when: position is spanning
    otherwise: &not_spanning It does not span between bearings.
    cite: mechanics
  deflection:
    title: Deflection
    demand: delta
    capacity: delta_lim
    when: position is spanning
    otherwise: *not_spanning
    cite: mechanics
