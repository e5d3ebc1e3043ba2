# Face load on a pier that is also being overturned along the wall.
system: adobe_with_openings
chapter: Bending and compression

rules:
  pier_tie_force:
    title: Force in the ties, which take all the net uplift and no more
    symbol: T_tie
    unit: lbf
    formula: max(-N_hl, 0)
    cite: mechanics
  held_shut_share:
    title: Share of the joint that stays shut, with any hold-down
    symbol: s_hd
    unit: ""
    cite: mechanics
    branches:
      - when: heel_rod_holds and T_rd > U_rp
        because: The joint must open well past the rod to stretch it.
        formula: >-
          max(min((1.5*N_jt + 3*((T_rd - U_rp)*d_rh - M_al)/L_p) / (N_jt + T_rd - U_rp), d_rh/(2*L_p)),
          s_sh)
      - when: s_sh < 5/6 and given(T_a) and T_a > 0
        because: The joint opens past the hold-down, which lies a sixth of the way from the heel.
        formula: max(min((1.5*N_jt + 2.5*T_a - 3*M_al/L_p) / (N_jt + T_a), 5/6), s_sh)
      - formula: s_sh
  joint_bending_excess:
    title: Bending stress across the joint, less its mean compression
    symbol: f_x
    unit: psi
    formula: (M_ac + M_off*(1 - xi_j)) / (L_p * t^2 / 6) - N_jt / (L_p * t)
    cite: mechanics
  joint_tension:
    title: Tension that the joint needs, under face load with overturning
    symbol: f_tj
    unit: psi
    cite: mechanics
    note: >-
      The joint may stay whole, and the stresses add at its corner. Or it may open at the heel, and its
      shut part resists the face load, with no help from the hold-down's pull. The lesser need governs.
    branches:
      - {when: M_ac == 0, because: No face load bends this joint., value: 0}
      - when: s_hd > 0
        formula: max(min(f_x + M_al / (t * L_p^2 / 6), f_x / s_hd), 0)
      - formula: max(f_x + M_al / (t * L_p^2 / 6), 0)

checks:
  bending_with_overturning:
    title: Tension from face load with overturning
    demand: f_tj
    capacity: F_t
    helped_by: rods
    when: f_tj > 0
    otherwise: Weight keeps the shut part of each joint in compression.
    cite: mechanics
    relieved_by:
      G_ak: Weight holds the joints shut.
      G_fk: Weight holds the joints shut.
