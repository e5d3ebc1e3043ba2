# Elastic stresses on the gross section of each pier, which spans from foot to head.
system: adobe_with_openings
chapter: Bending and compression

inputs:
  allowable_flexural_tension:
    title: Allowable flexural tension across the bed joints
    symbol: F_t
    unit: psi
    min: 0 psi
    max: 50 psi
    strength: yes
    note: That of the masonry. The units' modulus of rupture says nothing of the joints.
    cite: mechanics
    cautions:
      - when: F_t > R_req_1 / 3
        text: >-
          allowable_flexural_tension is over a third (wallcalc's own margin) of the least modulus of
          rupture that the IBC asks of a unit, and a joint is weaker than a unit. Support it by test.
    otherwise:
      branches:
        - refuse: >-
            The face load puts the joints in tension, for which the IBC gives adobe no strength. Give
            allowable_flexural_tension; or, in a building, say under "carried_by" what carries
            face_wind_pressure and face_acceleration.
  floor_offset:
    title: Offset of the floor's load from the centre line
    symbol: e_f
    unit: in
    min: 0 in
    max: 72 in
    otherwise: t / 2
    cite: mechanics
    note: Unless it is given, the floor bears at the face of the wall.

rules:
  floor_moment:
    title: Moment of the floor's load
    symbol: M_F
    unit: lbf*ft
    formula: m_F * L_p
    cite: mechanics
  offset_moment:
    title: Moment of all the loads that bear off centre
    symbol: M_off
    unit: lbf*ft
    formula: M_F + m_up * L_p
    cite: mechanics
  steadying_load:
    title: Least load from above, at the pier's worst place
    symbol: N_st
    unit: lbf
    formula: max(k_G*(G_hd - G_fp) - k_W*U_gp - (N_hl - n_pl*L_p), 0)
    cite: mechanics
  eccentricity:
    title: Eccentricity at the head
    symbol: e
    unit: in
    cite: mechanics
    branches:
      - when: M_F > 0
        because: The load from above steadies the floor's, so it is taken at its least.
        formula: max((M_F + N_st*e_up) / ((1 - r_far)*n_po*L_p + r_far*k_G*G_fp + N_st), e_up)
      - formula: e_up
  face_stress:
    title: Bending stress from the face load, at mid-height
    symbol: f_b
    unit: psi
    formula: (M_W + M_E) / (L_p * t^2 / 6)
    cite: mechanics
    valid:
      - when: head is held
        message: These rules cover no wall with a free head. Tie its head to a roof or floor.
  floor_stress:
    title: Bending stress from the loads that bear off centre
    symbol: f_e
    unit: psi
    formula: M_off / (L_p * t^2 / 6)
    cite: mechanics
    note: It is taken at its full value over the whole height.
  weight_stress:
    title: Stress at the foot from the wall's own weight, where it is highest
    symbol: f_g
    unit: psi
    formula: k_G * gamma * H_top
    cite: mechanics
  pier_weight_stress:
    title: Mean stress at the foot from the pier's own weight
    symbol: f_gp
    unit: psi
    formula: f_g * H_pm / H_top
    cite: mechanics
  span_tension:
    title: Greatest excess of the bending stress over the weight above
    symbol: f_s
    unit: psi
    cite: mechanics
    note: It lies above mid-height, where the wall weighs less.
    branches:
      - {when: 4*f_b > f_gp, formula: (4*f_b - f_gp)^2 / (16*f_b)}
      - value: 0
  flexural_tension:
    title: Net tension across the bed joints
    symbol: f_t
    unit: psi
    formula: max(f_s + f_e - max(n_pl, 0) / t, 0)
    cite: mechanics
  compressive_stress:
    title: Greatest compressive stress
    symbol: f_a
    unit: psi
    formula: n_t / t + f_b + f_e
    cite: mechanics
    note: The stress at the toe and the bending stresses are added, though they peak apart.
  lintel_bearing_stress:
    title: Stress under the end of the lintel
    symbol: f_l
    unit: psi
    cite: mechanics
    branches:
      - {when: given(b_lin), formula: "R_l / (l_a * min(b_lin, t))"}
      - {because: The lintel bears on the whole thickness., formula: R_l / (l_a * t)}
  head_bearing_capacity:
    title: Allowable load on the head, per length of a bearing
    symbol: n_pt
    unit: lbf/ft
    formula: F_a * t
    cite: ibc-2024 2109.2.3
    note: The beam, or its padstone, bears on the whole thickness.

checks:
  face_bending:
    title: Tension from bending of each pier
    demand: f_t
    capacity: F_t
    when: f_t > 0
    otherwise: Weight keeps the joints in compression under every combination.
    cite: mechanics
    relieved_by:
      G_ak: Weight holds the joints shut.
      G_fk: Weight holds the joints shut.
  eccentricity_limit:
    title: Load on the head within the middle third
    demand: e
    capacity: t / 6
    limit: yes
    cite: mechanics
    cautions:
      - when: e > t/6 and not given(e_f)
        text: >-
          The floor, or a heavy roof, is taken to bear at the face of the wall. Give floor_offset if
          it bears nearer the middle, as on a tie beam.
    relieved_by:
      G_fk: The weight of a floor on the other side balances the imposed load on the nearer one.
      G_ak: A load on the centre line lessens the eccentricity.
  lintel_bearing:
    title: Bearing under each lintel
    demand: f_l
    capacity: F_a
    cite: ibc-2024 2109.2.3
