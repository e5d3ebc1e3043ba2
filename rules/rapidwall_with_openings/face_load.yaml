system: rapidwall_with_openings
chapter: Face load

uses: [wallcalc-estimates filled panel]

inputs:
  face_moment_capacity:
    title: Design moment capacity under face load, with no axial load
    symbol: φM_g
    unit: kN*m/m
    min: 0 kN*m/m
    max: 30 kN*m/m
    strength: yes
    note: Of a filled panel that spans from floor to floor. The guidelines give none.

rules:
  ribs:
    title: Direction of the ribs
    choices: {parallel: parallel to the span, perpendicular: perpendicular to the span}
    cite: rapidwall-guidelines Table 9.1
    branches:
      - {because: The ribs are upright and a pier spans from foot to head., value: parallel}
  unit_face_capacity:
    title: Design moment capacity per length of pier
    symbol: φM_f
    unit: kN*m/m
    cite: rapidwall-guidelines section 9
    branches:
      - when: fill is not concrete
        formula: φM
      - when: given(φM_g)
        formula: φM_g
        cautions:
          - The capacity under face load is the engineer's own. The guidelines give none for a filled panel.
      - refuse: >-
          The guidelines give no capacity under face load for a panel filled with concrete. Give
          face_moment_capacity, or say under carried_by what takes face_wind_pressure and
          face_acceleration.
    valid:
      - when: >-
          fill is not concrete or given(A_s1) and φM_f <= A_s1 * f_sy * b/2 or φM_f <= M_0
        message: >-
          face_moment_capacity is more than the bars could give, yielding on a lever of half the
          core. Correct it or reinforcement. If tests support it, override unit_face_capacity.
  axial_share:
    title: Share of the pier's strength that axial load takes up
    symbol: u_N
    unit: ""
    cite: mechanics
    branches:
      - when: N_t == 0
        formula: N_pk / N_c
      - when: N_t < T_c
        formula: max(N_pk / N_c, N_t / T_c)
      - because: The uplift leaves nothing.
        value: 1
  pier_face_capacity:
    title: Design moment capacity of the pier under face load
    symbol: M_fc
    unit: kN*m
    formula: φM_f * L_p * max(1 - u_N, 0)
    cite: mechanics
    note: >-
      The guidelines do not combine face load with axial load. That the capacity falls in a straight
      line, to nothing at the axial capacity, is a judgement with no source.

checks:
  face_bending:
    title: Bending of each pier under face load
    demand: M_W + M_E
    capacity: M_fc
    when: p > 0 or a_f > 0
    otherwise: No load acts on the face.
    cite: rapidwall-guidelines section 9
    relieved_by:
      G_ak: Weight offsets the uplift.
      G_fk: Weight offsets the uplift.
