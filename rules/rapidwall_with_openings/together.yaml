# Face load on a pier that is also being overturned along the wall.
system: rapidwall_with_openings
chapter: In-plane load

uses:
  - wall-statics acting together

rules:
  moment_with_face_load:
    title: Moment on the section that acts with the face load
    symbol: M_al
    unit: kN*m
    cite: mechanics
    note: The moment of the vertical loads always acts in full.
    branches:
      - {when: at_foot, formula: M_d - (1 - r_al) * M_p}
      - formula: M_d - (1 - r_al) * M_pa
  toe_share:
    title: Share of the spare axial capacity that overturning takes up at the toe
    symbol: u_toe
    unit: ""
    cite: mechanics
    note: Once the heel is in tension, the toe is taken at twice the mean force, and Eq. 13.2 applies.
    formula: max(min(N_d + 6*M_al/L_p, 2*N_d) - N_pk, 0) / (N_c - N_pk)
  overturning_share:
    title: Share of the pier's spare strength that overturning takes up
    symbol: u_M
    unit: ""
    cite: mechanics
    branches:
      - when: S_star > φR_m or N_pk >= N_c
        because: The pier fails in its own plane, which leaves nothing.
        value: 1
      - when: 6 * M_al / L_p > N_d and φR_m > 0
        because: The heel is in tension, so both moments pull on the same bars.
        formula: max(M_al / φR_m, u_toe)
      - because: The whole section is in compression.
        formula: u_toe

checks:
  bending_with_overturning:
    title: Face load with overturning along the wall
    demand: r_ac * (M_W + M_E) + u_M * M_fc
    capacity: M_fc
    unit: kN*m
    when: M_W + M_E > 0 and M_d > 0
    otherwise: Face load and overturning do not act together.
    cite: mechanics
    note: >-
      The guidelines give no interaction, so the two utilisations are added, each at its greatest in
      the pier's height. The overturning is stated as the moment on the face that would use as much.
    relieved_by:
      G_ak: Weight holds down the end that the moment lifts.
      G_fk: Weight holds down the end that the moment lifts.

# The wall weighs 2.456 kPa, and its axial capacity is 425 kN/m × 6 m = 2550 kN.
examples:
  - title: A wind whose overturning leaves the whole section in compression
    # Under 1.2G + W the foot has 479.8 kN and 270 kN·m, so the toe takes 270 / (2550 − 479.8). The
    # face has 16.40 kN·m on 24.36.
    inputs: &pressed
      <<: &solid
        height: 2.7 m
        length: 6 m
        fill: concrete
        concrete_strength: 25 MPa
        fill_unit_weight: 24 kN/m^3
        core_area: 86000 mm^2/m
        supports: pinned_fixed
        eccentricity: 20 mm
        steel_yield_strength: 500 MPa
        face_moment_capacity: 5 kN*m/m
        continuous_bars: yes
        reinforcement: 452 mm^2/m
        dead_load_above: 10 kN/m
        face_wind_pressure: 0 kPa
        face_acceleration: 0
      dead_load_above: 60 kN/m
      face_wind_pressure: 3 kPa
      wind_shear: 100 kN
    expect: {face_bending: 0.673, bending_with_overturning: 0.804}
  - title: A wind that each action alone would survive
    # Under 0.9G + W the face has 16.40 kN·m on 28.94, and the foot 1205 kN·m on 2253.
    inputs: {<<: *solid, face_wind_pressure: 3 kPa, wind_shear: 150 kN, wind_moment_above: 800 kN*m}
    expect: {face_bending: 0.574, in_plane_bending: pass, bending_with_overturning: 1.102}
  - title: An earthquake that acts mainly along the wall
    # Under 0.9G + E the face has 0.3 × 6.715 kN·m on 28.94, and the foot 1905 kN·m on 2253.
    inputs:
      {<<: *solid, face_acceleration: 0.5, earthquake_shear: 150 kN, earthquake_moment_above: 1500 kN*m}
    expect: {in_plane_bending: 0.845, bending_with_overturning: 0.915}
  - title: With no bars, a pier whose heel opens has nothing left
    # 1 + 16.40 / 24.36.
    inputs: {<<: *pressed, continuous_bars: no, starter_bars: 452 mm^2/m, wind_shear: 200 kN}
    expect: {bending_with_overturning: 1.673}
  - title: A pier that its weight alone crushes
    inputs: {<<: *pressed, dead_load_above: 500 kN/m}
    expect: {bending_with_overturning: fail}
  - title: A wall that is not overturned
    inputs: {<<: *pressed, wind_shear: 0 kN}
    expect: {bending_with_overturning: no_verdict}
