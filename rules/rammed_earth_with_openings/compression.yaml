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
  required_bearing:
    title: Length of bearing that the lintel needs
    symbol: l_r
    unit: mm
    cite: nzs4297-1998 5.3.1.3
    branches:
      - {when: given(b_lin), formula: R_l / (phi_c * f_e * t_seat)}
      - {because: The lintel bears on the whole thickness., formula: R_l / (phi_c * f_e * t)}
  lintel_seat_width:
    title: Width on which the lintel bears
    symbol: t_seat
    unit: mm
    formula: min(b_lin, t)
    cite: mechanics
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
      G_ak: A load on the centre line lessens the eccentricity.
      G_fk: The weight of a floor on the other side balances the imposed load on the nearer one.
    valid:
      - when: e <= t/3 or e_up <= t/3
        message: >-
          The wall above stands too far off this one's centre line for NZS 4297 Table 6.1. Move it
          nearer; or, if a slab or beam centres its load, give that wall "load_centred: yes".
      - when: e <= t/3 or e_up > t/3
        message: >-
          The floor or heavy roof is too far off centre for NZS 4297 Table 6.1, with so little load
          above it. Detail its bearing nearer the centre line, and give floor_offset; or centre the
          wall above.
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
