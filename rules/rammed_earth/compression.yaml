system: rammed_earth
chapter: Compression

inputs:
  compressive_strength:
    title: Compressive strength
    symbol: f_e
    unit: MPa
    strength: yes
    above: 0 MPa
    max: 50 MPa
    otherwise: f_lo
    cite: kandamby-2018 Table 1
    valid:
      - when: not (given(f_e) and given(earth_type)) or f_e <= f_top
        message: >-
          compressive_strength exceeds every panel of this earth_type in Table 1. If it comes from
          your own tests, leave earth_type out.
    cautions:
      - when: f_e > 3.99[MPa]
        text: >-
          The compressive strength exceeds the 3.99 MPa of the best wall panel that Kandamby quotes.
          Confirm that it is a design value for walls: cubes test much stronger.
  floor_offset_1:
    title: Offset of the first floor's load from the centre line
    symbol: e_1
    unit: mm
    min: 0 mm
    max: 1000 mm
    otherwise: t / 3
    cite: kandamby-2018 Eqs 1, 2
  floor_offset_2:
    title: Offset of the second floor's load, the other way
    symbol: e_2
    unit: mm
    min: 0 mm
    max: 1000 mm
    otherwise: t / 3
    cite: kandamby-2018 Eqs 1, 2
  lintel_load:
    title: Design load of a lintel, bond beam or stair
    symbol: P_l
    unit: kN/m
    load: yes
    min: 0 kN/m
    max: 2000 kN/m
    note: Taken on the centre line. Give a load that bears off centre as a floor load.

uses:
  - rammed-earth section
  - rammed-earth eccentricity
  - nzs4297-1998 6.4.3.3
  - nzs4297-1998 6.4.3.4

rules:
  eccentricity:
    title: Equivalent eccentricity
    symbol: e
    unit: mm
    cite: kandamby-2018 Eqs 1, 2
    branches:
      - when: P_1 + P_2 > 0
        formula: abs(P_1*e_1 - P_2*e_2) / (P + P_1 + P_2)
      - because: No floor bears on the wall.
        value: 0 mm
    note: >-
      With every load at its greatest. The load from above is taken on the wall's centre line.
    cautions:
      - when: P_1 > 0 and P_2 > 0 and not (given(G_1) and given(G_2))
        text: >-
          The two floors offset each other, and one known only by its design load is never taken as
          empty. Give the dead and imposed load of each floor, to have that checked.
      - when: >-
          P_1 + P_2 > 0 and P > 0 and not (given(P_c) and given(l_o) or given(G_a) and given(G_1))
        text: >-
          The load from above steadies the wall, and its least value is not known. Give the roof and
          the upper wall in place of load_above, or check the wall again with 0.9 of their weight.
      - when: P_1 > 0 and given(e_1) and e_1 < t/6 or P_2 > 0 and given(e_2) and e_2 < t/6
        text: >-
          A floor's offset is under a sixth of the thickness, which is that of a floor bearing on
          the whole wall. Confirm that the detail centres its load.
  self_weight:
    title: Weight of the wall
    symbol: G_w
    formula: gamma * t * H
    unit: kN/m
    cite: mechanics
  known_floor_imposed_load:
    title: Imposed load of the floors, as far as it is known
    symbol: Q_f_k
    unit: kN/m
    cite: mechanics
    branches:
      - {when: given(Q_1) and given(Q_2), formula: Q_1 + Q_2}
      - {when: given(Q_1), formula: Q_1}
      - {formula: Q_2}
  design_axial_load:
    title: Design axial load at the foot
    symbol: N_star
    unit: kN/m
    load: yes
    cite: [kandamby-2018 6.C, kandamby-2018 Appendix 1]
    branches:
      - when: >-
          given(G_a) and (given(Q_1) or given(Q_2))
          and gamma_c*G_a + 1.5*Q_f_k > max(gamma_a*G_a, P + P_1 + P_2 + P_l + P_b)
        because: The permanent and imposed loads outweigh the design loads that are given.
        formula: gamma_c*G_a + 1.5*Q_f_k + gamma_G*G_w
        cite: as-nzs1170.0-2002 4.2
        cautions:
          - >-
            1.2 times permanent_load, with 1.5 times the floors' imposed load, exceeds load_above
            and the other design loads together, and is used in their place. Check that they
            describe the same wall.
      - when: given(G_a) and gamma_a*G_a > P + P_1 + P_2 + P_l + P_b
        because: The permanent load alone outweighs the design loads that are given.
        formula: gamma_a*G_a + gamma_G*G_w
        cite: as-nzs1170.0-2002 4.2
        cautions:
          - >-
            1.35 times permanent_load exceeds load_above and the other design loads together, and is
            used in their place. Check that they describe the same wall.
      - formula: P + P_1 + P_2 + P_l + P_b + gamma_G * G_w
  beam_stress:
    title: Stress from the beam, once spread
    symbol: sigma_b
    formula: W_b / (l_e * t)
    unit: kPa
    cite: kandamby-2018 6.C
  required_strength:
    title: Compressive strength required
    symbol: f_req
    formula: N_e / (k * phi_c * A_b)
    unit: MPa
    cite: [kandamby-2018 6.C, nzs4297-1998 6.4.3.2]

checks:
  compression:
    title: Compression with vertical bending
    demand: N_e
    capacity: N_c
    cite: nzs4297-1998 6.4.3.2
    answers: [N_star]
    relieved_by: &steadied
      P: A load on the centre line lessens the eccentricity.
      G_a: A load on the centre line lessens the eccentricity.
      P_1: Floors on opposite sides offset each other.
      P_2: Floors on opposite sides offset each other.
    note: The thickness is that of the earth. Kandamby counts 50 mm of plaster as well.
    valid:
      - when: >-
          H <= 6.5[m] and (not given(h_0) or h_0 + H <= 6.5[m])
          and (not given(h_w) or h_w <= 6.5[m])
        message: >-
          The method covers earth walling up to a height of 6.5 m, which height, base_height or
          walling_height puts this wall beyond. Design it by another method.
    cautions:
      - when: given(H_u) and H + H_u > 6.5[m]
        text: With the upper wall, the height exceeds the 6.5 m to which earth walling is limited.
      - when: t < 200[mm]
        text: The earth is thinner than the 200 mm of Kandamby's load-bearing walls.
      - &lifted
        when: (given(U) and U > 0 or given(U_g) and U_g > 0) and e > 0
        text: Uplift lessens the load that steadies a floor's eccentricity. That is not checked.
  eccentricity_limit:
    title: Eccentricity within a sixth of the thickness
    demand: e_max
    capacity: t / 6
    limit: yes
    cite: kandamby-2018 Eqs 1, 2
    relieved_by: *steadied
    cautions: [*lifted]

examples:
  - title: Wall A, at the stair
    source: kandamby-2018
    at: Section 6.A
    inputs:
      {thickness: 250 mm, load_above: 47.56 kN/m, floor_load_1: 7.58 kN/m, floor_load_2: 0 kN/m}
    expect: {eccentricity_ratio: 0.046, eccentricity_limit: pass}
  - title: Wall B, location 1
    source: kandamby-2018
    at: Section 6.A
    inputs:
      thickness: 250 mm
      load_above: 19.97 kN/m
      floor_load_1: 10.41 kN/m
      floor_offset_1: 41.667 mm  # t/6
      floor_load_2: 0 kN/m
    expect: {eccentricity_ratio: 0.057, eccentricity_limit: pass}
  - title: Wall B, location 2
    source: kandamby-2018
    at: Sections 6.A and 6.C
    inputs: &wall_b
      thickness: 250 mm
      height: 2.73 m
      compressive_strength: 3.06 MPa
      load_above: 23.42 kN/m
      floor_load_1: 28.00 kN/m
      floor_load_2: 7.88 kN/m
    overrides: {design_axial_load: 119.44 kN/m}
    expect: {eccentricity_ratio: 0.113, eccentricity_limit: pass, compression: pass}
    errata:
      - of: slenderness
        printed: "10.90"
        right: "10.92"
        reason: The paper rounds 2.73 / 0.25 down.
      - of: reduction_factor
        printed: 0.625
        right: 0.624
        reason: The paper enters the table at 10.90.
      - of: required_strength
        printed: 1.274 MPa
        right: 1.276 MPa
        reason: The paper divides by its rounded 0.625.
  - title: Wall B, with the paper's rounded slenderness
    source: kandamby-2018
    at: Section 6.C
    inputs: *wall_b
    overrides: {design_axial_load: 119.44 kN/m, slenderness: 10.90, eccentricity_ratio: 0.113}
    expect: {reduction_factor: 0.625}
  - title: Wall B, with the paper's rounded factor
    source: kandamby-2018
    at: Section 6.C
    inputs: *wall_b
    overrides: {design_axial_load: 119.44 kN/m, reduction_factor: 0.625}
    expect: {required_strength: 1.274 MPa}
  - title: Wall B, without its plaster
    source: kandamby-2018
    at: Sections 6.C and 8.A
    inputs: {<<: *wall_b, thickness: 200 mm}
    overrides: {design_axial_load: 119.44 kN/m}
    errata:
      - of: reduction_factor
        printed: 0.625
        right: 0.549
        reason: The wall is 200 mm of earth. The paper counts plaster to reach 250 mm.
      - of: required_strength
        printed: 1.274 MPa
        right: 1.81 MPa
        reason: Without the plaster the wall is both more slender and smaller in area.
  - title: The beam on wall B
    source: kandamby-2018
    at: Section 6.C
    inputs: &beam
      thickness: 200 mm
      height: 2.73 m
      length: 1.37 m  # not stated; the paper spreads the load over this much
      unit_weight: 20 kN/m^3
      beam_load: 51.42 kN/m
      beam_span: 4.65 m  # 1.10 and 3.55
      load_above: 19.97 kN/m
      floor_load_1: 10.41 kN/m
      floor_load_2: 0 kN/m
      lintel_load: 1.01 kN/m
    expect: {beam_reaction: 119.55 kN}
    errata:
      - of: beam_stress
        printed: 436.31 kPa
        right: 437.92 kPa
        reason: The paper rounds half the height from 1.365 to 1.37 m.
      - of: design_axial_load
        printed: 119.44 kN/m
        right: 134.26 kN/m
        reason: >-
          The paper leaves out the slab's 10.41 kN/m, and does not factor the wall's weight. It also
          weighs 2.8 m of wall, and rounds the beam's spread.
  - title: The paper's own sum, with no slab and no factor on the wall's weight
    source: kandamby-2018
    at: Section 6.C
    inputs: {<<: *beam, height: 2.8 m, floor_load_1: 0 kN/m, beam_reaction: 119.55 kN}
    overrides: {beam_spread_length: 1.37 m, dead_load_factor: 1}
    expect: {self_weight: 11.2 kN/m, beam_stress: 436.31 kPa, design_axial_load: 119.44 kN/m}
  - title: The load that the beam carries, from wall C's column of Table 2
    source: kandamby-2018
    at: Appendix 1.E
    inputs:
      load_above: 23.42 kN/m
      floor_load_1: 28.00 kN/m
      floor_load_2: 0 kN/m
      lintel_load: 0 kN/m
    overrides: {self_weight: 0 kN/m, beam_line_load: 0 kN/m}
    expect: {design_axial_load: 51.42 kN/m}

  - title: A beam on a wall shorter than the spread
    inputs: {height: 2.7 m, length: 0.9 m, beam_reaction: 45 kN}
    expect: {beam_line_load: 50.00 kN/m}
  - title: A squat wall with no floor takes the first cell of Table 6.1
    inputs: &plain
      thickness: 500 mm
      height: 2.5 m
      unit_weight: 20 kN/m^3
      compressive_strength: 2 MPa
      load_above: 25 kN/m
      floor_load_1: 0 kN/m
      floor_load_2: 0 kN/m
      lintel_load: 0 kN/m
      beam_reaction: 0 kN
    expect: {reduction_factor: "1.000", design_axial_load: 60.00 kN/m, compression: "0.1000"}
  - title: The last cell of Table 6.1
    inputs: &corner
      <<: *plain
      thickness: 200 mm
      height: 3.6 m
      load_above: 0 kN/m
      floor_load_1: 10 kN/m
      floor_offset_1: 66 mm
    expect:
      reduction_factor: "0.110"
      masonry_reduction_factor: "0.1087"
      compression: 1.142
      eccentricity_limit: "1.980"
  - title: End fixity shortens the wall
    inputs: {<<: *plain, thickness: 200 mm, height: 3.2 m, effective_height_factor: 0.75}
    expect: {slenderness: "12.00", reduction_factor: "0.820"}
  - title: Too slender for Table 6.1
    inputs: {<<: *corner, height: 3.7 m}
    refused: {compression: Table 6.1}
  - title: Too eccentric for Table 6.1
    inputs: {<<: *corner, floor_offset_1: 70 mm}
    refused: {compression: Table 6.1}
  - title: A pier buckles along its length, if that is its thinner side
    inputs:
      <<: *plain
      thickness: 450 mm
      length: 0.2 m
      height: 3 m
      unit_weight: 19 kN/m^3
      load_above: 0 kN/m
      beam_reaction: 85 kN
    expect: {slenderness: "15.00", compression: 1.185, height_limit: 0.833}
  - title: The permanent load alone outweighs the design load
    inputs: {<<: *plain, permanent_load: 100 kN/m}
    expect: {design_axial_load: 170.0 kN/m, compression: 0.2833}
    cautions: [permanent_load]
  - title: The permanent load and a floor's imposed load outweigh the design loads
    inputs: &crowded
      <<: *plain
      permanent_load: 100 kN/m
      floor_load_1: 80 kN/m
      floor_imposed_load: 40 kN/m
    expect: {design_axial_load: 215.0 kN/m}
    cautions: [permanent_load]
  - title: The same, with two floors
    inputs: {<<: *crowded, floor_load_2: 32 kN/m, floor_imposed_load_2: 20 kN/m}
    expect: {design_axial_load: 245.0 kN/m}
  - title: The same, with the second floor alone
    inputs:
      {<<: *plain, permanent_load: 100 kN/m, floor_load_2: 32 kN/m, floor_imposed_load_2: 20 kN/m}
    expect: {design_axial_load: 185.0 kN/m}
  - title: Earth walling above 6.5 m
    inputs: {<<: *plain, base_height: 5 m}
    refused: {compression: 6.5 m}
  - title: Stronger than any panel of its soil
    inputs: {<<: *plain, compressive_strength: 3 MPa, earth_type: clay}
    refused: {compression: earth_type}
  - title: A unit weight that the density belies
    inputs: {<<: *plain, density: 1400 kg/m^3}
    refused: {compression: density}
  - title: More fixity than a wall can have
    inputs: {<<: *plain, effective_height_factor: 0.5}
    refused: {compression: "0.75"}
