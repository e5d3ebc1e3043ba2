# Rods hold a pier down, stop it sliding, and, where they are bonded, reinforce it.
system: rammed_earth_with_openings
chapter: Rods and bars

uses:
  - wall-statics rod places
  - wall-statics weight on rods
  - wall-statics rods as dowels
  - reinforced-earth face bending
  - reinforced-earth in plane
  - clause: reinforced-earth in plane
    bind: {rocking_load: greatest_pier_load, rocking_moment: greatest_load_moment}
    prefix: loaded
    subscript: g
    label: under the greatest load
  - clause: reinforced-earth in plane
    bind: {rocking_load: tied_joint_load, rocking_moment: joint_opening_moment}
    prefix: upper
    subscript: j
    label: at the upper joint

rules:
  rocking_load:
    title: Least load on the foot, once the rods take the uplift
    symbol: N_rk
    unit: kN
    formula: max(N_hl, 0) + k_G*W_p
    cite: mechanics
  rocking_moment:
    title: Moment on the foot, once the rods take the uplift
    symbol: M_rk
    unit: kN*m
    formula: M_p + abs(M_hp + k_G*M_wt)
    cite: mechanics
  tied_joint_load:
    title: Least load on the upper joint, once the rods take the uplift
    symbol: N_jr
    unit: kN
    formula: max(N_hl, 0) + k_G*g_w*L_p*z_p
    cite: mechanics
  face_axial_load:
    title: Least load where the moment of the face load is greatest
    symbol: N_fb
    unit: kN
    formula: sigma_d * L_p * t
    cite: mechanics
  uplift_on_earth:
    title: Uplift that the earth feels before the rods stretch
    symbol: U_ea
    unit: kN
    cite: mechanics
    branches:
      - when: pier_has_rods
        because: A rod that is not prestressed takes little until a joint opens.
        formula: T_tie
      - {because: The pier has no rods., value: 0 kN}
  pier_reinforced:
    title: The pier is reinforced against face load
    yes_no: yes
    cite: mechanics
    branches: [{when: pier_has_rods and u_rb > 0 and bars_close_enough, value: yes}, {value: no}]
  reinforced_capacity:
    title: Capacity of the pier's bars against face load
    symbol: M_rf
    unit: kN*m
    cite: mechanics
    branches:
      - {when: pier_reinforced, formula: M_fb}
      - {because: The pier is not reinforced., value: 0 kN*m}
  pier_rod_tension:
    title: Tension in the pier's worst rod
    symbol: T_rp
    unit: kN
    formula: U_rp + max(T_rkn, T_rkn_g, T_rkn_j)
    cite: mechanics
  bar_bending_tension:
    title: Tension in each bar from face load
    symbol: T_rf
    unit: kN
    cite: mechanics
    branches:
      - when: pier_reinforced
        because: The lever is never under half of the depth to the bars.
        formula: (M_W + M_E + M_F) / (n_rp * d_fb/2)
      - {because: The pier is not reinforced., value: 0 kN}
  weight_below_joint:
    title: Weight of the pier below the joint
    symbol: G_jb
    unit: kN
    formula: k_G * (1 - xi_j) * g_w*L_p*H_pm
    cite: mechanics
  joint_rocking_capacity:
    title: Overturning that the joint and its rods resist
    symbol: M_jrk
    unit: kN*m
    formula: max(M_rkc - G_jb*L_p/2, 0)
    note: It is that of the foot, less the most that the weight below the joint can give.
    cite: mechanics
  joint_reinforced_capacity:
    title: Capacity of the reinforced joint against face load, with overturning
    symbol: M_jrf
    unit: kN*m
    cite: mechanics
    note: The utilisations of the two moments are added.
    branches:
      - when: pier_reinforced and M_al < M_jrk
        formula: max(M_rf - max(N_fb - N_jt, 0)*t/2, 0) * (1 - M_al/M_jrk)
      - {because: "The pier is not reinforced, or overturning leaves nothing.", value: 0 kN*m}
  held_shut_share:
    title: Share of the joint that stays shut, with any rods
    symbol: s_hd
    unit: ""
    cite: mechanics
    branches:
      - when: pier_has_rods and T_rk > 0 and N_jt >= 0
        because: The joint must open well past the rods to stretch them.
        formula: >-
          max(min((1.5*N_jt + 3*(T_rk*d_rt - M_al)/L_p) / (N_jt + T_rk), d_rh/(2*L_p)), s_sh)
      - formula: s_sh
