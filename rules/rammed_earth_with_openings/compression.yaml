system: rammed_earth_with_openings
chapter: Compression

uses:
  - clause: nzs4297-1998 6.4.3.3
    bind: {thickness: buckling_thickness, height: pier_height}
  - nzs4297-1998 6.4.3.2
  - wall-statics point loads
  - wall-statics heaped load

inputs:
  compressive_strength:
    title: Compressive strength
    symbol: f_e
    unit: MPa
    strength: yes
    above: 0 MPa
    max: 50 MPa
    cautions:
      - when: f_e > 3.99[MPa]
        text: >-
          The compressive strength exceeds the 3.99 MPa of the best wall panel that Kandamby quotes.
          Confirm that it is a design value for walls: cubes test much stronger.
  base_height:
    title: Height of the wall's foot above the base
    symbol: h_0
    unit: m
    min: 0 m
    default: 0 m
  floor_offset:
    title: Offset of the floor's load from the centre line
    symbol: e_f
    unit: mm
    min: 0 mm
    max: 1000 mm
    otherwise: t / 3
    cite: kandamby-2018 Eqs 1, 2
    cautions:
      - when: e_f < t/6
        text: The floor's offset is under a sixth of the thickness. Confirm that the detail centres it.

rules:
  pier_least_size:
    title: Thinner side of the pier
    symbol: t_p
    unit: mm
    formula: min(t, L_p)
    cite: mechanics
  buckling_thickness:
    title: Thickness on which the pier buckles
    symbol: t_b
    unit: mm
    cite: mechanics
    branches:
      - {when: L_p < L, formula: t_p}
      - {because: The pier is the whole wall., formula: t}
  effective_height_factor:
    title: Effective height factor
    symbol: a_v
    unit: ""
    cite: mechanics
    branches:
      - {when: head is free, because: A cantilever buckles over twice its height., value: 2}
      - {value: 1}
  floor_load:
    title: Load of the floor
    symbol: F
    unit: kN/m
    formula: n_off
    cite: mechanics
  far_floor_load:
    title: Least load of the floor on the other side
    symbol: F_far
    unit: kN/m
    formula: r_far * min(k_G, gamma_s) * G_f
    cite: mechanics
    note: It steadies the nearer floor, so it has no imposed load.
  pier_by_pier:
    title: Loads are listed, or the wall above stands off centre
    yes_no: yes
    cite: mechanics
    branches: [{when: uneven or e_up > 0, value: yes}, {value: no}]
  pier_floor_load:
    title: Load of the floor on the pier
    symbol: F_p
    unit: kN
    formula: N_off + (F - n_off) * b_t
    cite: mechanics
    note: The last term is whatever an override of floor_load adds.
  far_pier_floor_load:
    title: Least load on the pier of the floor on the other side
    symbol: F_farp
    unit: kN
    formula: r_far * min(k_G, gamma_s) * G_fp
    cite: mechanics
  heaped_floor_load:
    title: Load of the nearer floor, as if its worst metre ran along the pier
    symbol: F_pk
    unit: kN
    formula: (1 - r_far) * (F_p - N_off + n_po*L_p)
    cite: mechanics
  pier_eccentricity:
    title: Equivalent eccentricity on the pier
    symbol: e_p
    unit: mm
    cite: [as-nzs1170.0-2002 4.2, "kandamby-2018 Eqs 1, 2"]
    note: The load from above steadies the floor's, so it is taken at its least.
    branches:
      - when: F_pk > 1[N]
        formula: max(((F_pk - F_farp)*e_f + N_up*e_up) / (F_pk + F_farp + N_up), e_up)
      - {because: No floor bears on the pier., formula: e_up}
  steadying_load_above:
    title: Least load on the pier from above
    symbol: N_up
    unit: kN
    formula: max(gamma_s*(G_hd - G_fp) - k_W*U_gp, 0)
    cite: as-nzs1170.0-2002 4.2
  eccentricity:
    title: Equivalent eccentricity
    symbol: e
    unit: mm
    cite: [as-nzs1170.0-2002 4.2, "kandamby-2018 Eqs 1, 2"]
    branches:
      - {when: pier_by_pier, because: The worst pier governs., formula: max(e_p over piers)}
      - when: F > 0 and r_far > 0
        because: Floors on the two sides turn the wall in opposite senses.
        formula: >-
          ((1 - r_far)*F - F_far) * e_f / ((1 - r_far)*F + F_far + max(gamma_s*G_a - k_W*U_g, 0))
      - when: F > 0
        because: The load from above steadies the floor's, so it is taken at its least.
        formula: F * e_f / (F + max(gamma_s*G_a - k_W*U_g, 0))
      - {because: No floor bears on the wall., value: 0 mm}
  eccentricity_ratio:
    title: Eccentricity over thickness
    symbol: r_e
    unit: ""
    formula: e / t
    cite: kandamby-2018 Eqs 1, 2
    valid:
      - when: r_e <= 0.33
        message: >-
          The floor or heavy roof is too far off centre for NZS 4297 Table 6.1, with so little load
          above it. Detail its bearing nearer the centre line, and give floor_offset; or centre the
          wall above.
  bearing_area:
    title: Bedded area per length of wall
    symbol: A_b
    unit: m^2/m
    formula: t
    cite: mechanics
  required_bearing:
    title: Length of bearing that the lintel needs
    symbol: l_r
    unit: mm
    formula: R_l / (phi_c * f_e * t)
    cite: nzs4297-1998 5.3.1.3
    note: The lintel bears on the whole thickness.
  available_bearing:
    title: Length of bearing that the piers offer
    symbol: l_a
    unit: mm
    cite: mechanics
    branches:
      - {when: given(l_b), formula: "min(l_b, L_n / 2)"}
      - {formula: L_n / 2}
  shorter_pier:
    title: Length of the shorter pier beside the opening
    symbol: L_n
    unit: m
    formula: min(L_near, L_far)
    cite: mechanics
  head_bearing_capacity:
    title: Capacity of the earth under a beam, per length of its bearing
    symbol: n_pt
    unit: kN/m
    cite: nzs4297-1998 5.3.1.3
    branches:
      - when: max(P_off over combinations) > 0
        because: A beam that bears off centre presses on a width that is centred under its load.
        formula: phi_c * f_e * max(t - 2*e_f, 0)
      - formula: phi_c * f_e * t

checks:
  compression:
    title: Compression of each pier
    demand: N_pk
    capacity: N_c * L_p
    unit: kN
    cite: nzs4297-1998 6.4.3.2
    relieved_by: &centred
      Q_fq: &moved Where the means include the listed loads, more of one here leaves less elsewhere.
      U_gq: *moved
      G_ak: A load on the centre line lessens the eccentricity.
      G_fk: The weight of a floor on the other side balances the imposed load on the nearer one.
    cautions:
      - when: t < 200[mm]
        text: The earth is thinner than the 200 mm of Kandamby's load-bearing walls.
  compression_with_bending:
    title: Compression with the load on the face
    demand: N_pk + 6 * (M_W/t + M_E/t_p)
    capacity: N_c * L_p
    unit: kN
    cite: [nzs4297-1998 6.4.3.2, mechanics]
    note: The moment counts as the axial load that would stress the face as much.
    relieved_by: *centred
  eccentricity_limit:
    title: Eccentricity within a sixth of the thickness
    demand: e
    capacity: t / 6
    limit: yes
    cite: kandamby-2018 Eqs 1, 2
    relieved_by: *centred
  height_limit:
    title: Effective height within 18 thicknesses
    demand: a_v * H_p
    capacity: lambda_max * t_p
    limit: yes
    cite: kandamby-2018 6.B
    valid:
      - when: h_0 + H_top <= 6.5[m]
        message: >-
          The method covers earth walling up to 6.5 m above the base, and this wall's head is
          higher. Use another method, or another material.
  lintel_bearing:
    title: Bearing under each lintel
    demand: l_r
    capacity: l_a
    cite: nzs4297-1998 5.3.1.3
