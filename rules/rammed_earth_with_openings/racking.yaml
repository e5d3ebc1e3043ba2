system: rammed_earth_with_openings
chapter: Shear and stability

uses:
  - clause: rammed-earth bond
    take: [bond_strength, joint_shut_share]
    bind: {length: pier_length, joint_area: joint_area}
  - clause: rammed-earth bond
    take: [usable_shear_strength]
    bind: {joint_shut_share: joint_bonded_share}
  - clause: rammed-earth bond
    take: [usable_shear_strength]
    bind:
      length: pier_length
      joint_area: joint_area
      shear_factor: foot_shear_factor
      joint_stress: foot_stress
      joint_opening_moment: foot_opening_moment
    prefix: foot
    label: at the foot
    names: {joint_shut_share: foot_shut_share, usable_shear_strength: foot_shear_strength}
    symbols: {bond_strength: f'_bf, joint_shut_share: s_f, usable_shear_strength: f'_mf}
  - as3700-2011 7.5.4.1
  - clause: as3700-2011 7.5.4.1
    bind:
      usable_shear_strength: foot_shear_strength
      joint_stress: foot_stress
      shear_factor: foot_shear_factor
    prefix: foot
    subscript: f
    label: at the foot
  - clause: as3700-2011 7.5.4.1
    bind: {usable_shear_strength: earth_shear_strength, shear_factor: earth_shear_factor}
    prefix: earth
    subscript: e
    label: within the earth

inputs:
  shear_factor:
    title: Shear factor of the upper joint
    symbol: k_v
    unit: ""
    min: 0
    max: 0.3
    default: 0.3
    cite: as3700-2011 7.5.4.1
    cautions:
      - when: not (given(k_v) or given(V_fix) or given(l_hf))
        text: >-
          The head is taken to be bonded to a concrete beam. Under steel, give a shear_factor of 0.2.
          Under timber, fix the plate down into the piers and give head_fixing_along_capacity.
  foot_shear_factor:
    title: Shear factor of the joint at the foot
    symbol: k_vf
    unit: ""
    min: 0
    max: 0.3
    otherwise: k_v
    cite: as3700-2011 7.5.4.1
    note: It is 0.3 on concrete or earth, 0.1 on a slip joint of two layers, and 0 on other membranes.
    cautions:
      - when: not given(k_vf) and k_vf > 0
        text: >-
          The foot is taken to have no membrane under it. On one, give a foot_shear_factor of 0, or
          of 0.1 for a slip joint of two layers.
  foot_dowel_capacity:
    title: Design shear capacity of dowels at the foot
    symbol: v_d
    unit: kN/m
    strength: yes
    min: 0 kN/m
    max: 200 kN/m
    default: 0 kN/m
    note: Per length of pier. It stands in for the joint's own capacity, and is not added to it.
    cautions:
      - when: v_d > 0
        text: The dowels themselves are not checked.
  dowels_full_height:
    title: The dowels run from the footing into the bond beam
    yes_no: yes
    default: no
    note: Then their capacity counts at every joint, and not only at the foot.

rules:
  joint_depth:
    title: Depth of the upper joint below the head
    symbol: z
    unit: m
    cite: mechanics
    branches:
      - {when: given(l_hf), because: The bolts carry the shear to their ends., formula: "min(l_hf, H_top/2)"}
      - when: given(V_fix)
        because: The head fixings carry the shear down into the piers.
        formula: H_top / 2
        cautions: [The head fixings are taken to reach the piers' mid-height.]
      - value: 0 m
  pier_joint_depth:
    title: Mean depth of the pier's upper joint below the head
    symbol: z_p
    unit: m
    cite: mechanics
    branches:
      - {when: raked, formula: z * H_pm/H_top}
      - formula: z
  joint_stress:
    title: Least compression on the upper joint
    symbol: sigma_v
    unit: MPa
    formula: (N_h - U_ea)/A_d + k_G*gamma*z_p
    cite: mechanics
  joint_moment:
    title: Overturning moment at the upper joint
    symbol: M_j
    unit: kN*m
    formula: V_p*z*H_p/H_top + M_pa
    cite: mechanics
  joint_lintel_moment:
    title: Moment on the upper joint of the load over the openings
    symbol: M_lj
    unit: kN*m
    cite: mechanics
    branches:
      - {when: z > 0, formula: abs(M_hl)}
      - when: N_hl > 0 and G_hd > 0
        because: >-
          Uplift passes to the ties or anchors, and not through the joint at the head. What still
          presses on that joint lies where the permanent load does.
        formula: N_hl * abs(M_hd) / G_hd
      - {because: Nothing presses on the joint at the head., value: 0 kN*m}
  joint_opening_moment:
    title: Moment that opens the upper joint
    symbol: M_oj
    unit: kN*m
    formula: M_j + M_lj
    cite: mechanics
  unlifted_joint_load:
    title: Load on the upper joint with no uplift
    symbol: N_j0
    unit: kN
    formula: k_G * (G_hd + g_w*L_p*z_p)
    cite: mechanics
  unlifted_joint_moment:
    title: Moment on the upper joint with no uplift
    symbol: M_j0
    unit: kN*m
    formula: M_j + k_G*abs(M_hd)
    cite: mechanics
  joint_bonded_share:
    title: Share of the upper joint that keeps its bond
    symbol: s_jb
    unit: ""
    cite: mechanics
    note: Uplift can ease a lintel's moment, yet the wind may bring none.
    branches:
      - {when: M_j0 <= N_j0*L_p/6, formula: s_j}
      - when: M_j0 < N_j0*L_p/2
        formula: min(s_j, 3 * (1/2 - M_j0 / (N_j0*L_p)))
      - {because: "With no uplift, the whole joint is open.", value: 0}
  joint_load:
    title: Least load on the upper joint, before any ties
    symbol: N_j
    unit: kN
    formula: N_hl + k_G*g_w*L_p*z_p
    cite: mechanics
  joint_holding_force:
    title: Force that holds the upper joint shut
    symbol: N_rj
    unit: kN
    formula: max(min(N_j + T_c*L_p, N_c*L_p/2), 0)
    cite: mechanics
  head_prising:
    title: Even uplift on the pier's bolts that stands for the overturning by upper walls
    symbol: U_pr
    unit: kN
    cite: mechanics
    note: The bond beam bears on the third at the toe, and the bolts in the third at the heel hold it.
    branches:
      - {when: T_c > 0, because: The ties take it., value: 0 kN}
      - formula: 3 * max(max(1.5*M_pa/L_p - max(N_hl, 0)/2, 0) over combinations)
  foot_stress:
    title: Least compression on the foot
    symbol: sigma_f
    unit: MPa
    formula: (N_h - U_ea + k_G*W_p) / A_d
    cite: mechanics
  foot_opening_moment:
    title: Moment that opens the foot
    symbol: M_of
    unit: kN*m
    formula: >-
      max(M_pl, M_p + abs(M_hp + k_G*M_wt),
      sigma_f*A_d * (M_p + k_G*abs(M_hd + M_wt)) / (k_G*(G_hd + W_p)))
    cite: mechanics
    note: >-
      Uplift can ease a lintel's moment, yet the wind may bring less, or none. So the load is put no
      nearer the pier's middle than it lies without uplift, or with just enough to lift the head.
  earth_shear_factor:
    title: Shear factor of a joint between lifts
    symbol: k_ve
    unit: ""
    value: 0.3
    cite: as3700-2011 7.5.4.1
  earth_shear_strength:
    title: Least bond that may be counted between lifts
    symbol: f'_me
    unit: MPa
    cite: mechanics
    branches:
      - {when: cracked, because: A crack has no bond., value: 0 MPa}
      - formula: min(s_jb, s_f) * f'_s
  through_dowel_capacity:
    title: Capacity of the dowels that cross every joint
    symbol: V_d
    unit: kN
    cite: mechanics
    branches:
      - {when: v_d > 0 and dowels_full_height, formula: v_d * L_p}
      - {because: No dowels run the full height., value: 0 kN}
  holding_force:
    title: Force that holds the pier down
    symbol: N_r
    unit: kN
    formula: max(N_min, min(N_min + T_c*L_p, N_c*L_p/2), 0)
    cite: mechanics
    note: The ties count only as far as the toe can bear them.
  restoring_moment:
    title: Restoring moment of the least load
    symbol: M_r
    unit: kN*m
    branches:
      - {when: pier_has_rods, formula: M_rkc}
      - formula: N_r * max(L_p - N_r/N_c, 0) / 2
    cite: mechanics
    note: >-
      The pier rocks on a toe that is loaded to its axial capacity. No bond or return wall helps.
  foot_overturning_moment:
    title: Moment that overturns the pier
    symbol: M_ov
    unit: kN*m
    cite: mechanics
    branches: [{when: pier_has_rods, formula: M_rk}, {formula: M_pl}]
  joint_restoring_moment:
    title: Restoring moment on the upper joint
    symbol: M_rj
    unit: kN*m
    cite: mechanics
    branches:
      - {when: pier_has_rods, formula: M_rkc_j}
      - formula: N_rj * (L_p - N_rj/N_c) / 2
  toe_moment_capacity:
    title: Moment at which the greatest load crushes the toe
    symbol: M_toe
    unit: kN*m
    branches:
      - {when: pier_has_rods, formula: M_rkc_g}
      - formula: N_t * max(L_p - N_t/N_c, 0) / 2
    cite: mechanics
  toe_force:
    title: Greatest force on the toe
    symbol: N_t
    unit: kN
    formula: max(N_max, min(N_max + T_c*L_p, N_c*L_p/2))
    cite: mechanics

checks:
  head_sliding:
    title: Sliding at the head of each pier
    demand: V_p
    capacity: max(V_c, V_d, V_rp)
    helped_by: rods
    cite: as3700-2011 7.5.4.1
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
  joint_sliding:
    title: Sliding between the lifts of each pier
    demand: V_p
    capacity: max(V_c_e, V_d, V_rp)
    helped_by: rods
    cite: as3700-2011 7.5.4.1
    note: >-
      Any joint from the upper one to the foot may govern. So the least friction, which is at the
      top, is taken with the least bond, which is at the top or the bottom.
    cautions:
      - when: v_d > 0 and V_p > max(V_c_e, V_d, V_rp) and not dowels_full_height
        text: >-
          The earth slides above the ends of the dowels. If they run the wall's full height, give
          "dowels_full_height: yes".
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
  foot_sliding:
    title: Sliding at the foot of each pier
    demand: sqrt(V_p^2 + R_f^2)
    capacity: max(V_c_f, v_d * L_p, V_rp)
    helped_by: rods
    cite: as3700-2011 7.5.4.1
    note: The forces along and across the wall are taken to act together.
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
  overturning:
    title: Overturning of each pier
    demand: M_ov
    capacity: M_r
    helped_by: rods
    cite: mechanics
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      P_rev: Acting up, it can balance a load that lies to one side. Acting down, it crushes the toe.
      U_gk: Uplift eases a toe that its weight crushes. toe_compression takes the whole weight.
  upper_overturning:
    title: Overturning on the upper joint
    demand: M_j
    capacity: max(M_rj - M_lj, 0)
    helped_by: rods
    cite: mechanics
    relieved_by:
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      P_rev: Acting up, it can balance a load that lies to one side. Acting down, it crushes the toe.
      U_gk: Uplift eases a toe that a lintel crushes. toe_compression takes the whole weight.
  toe_compression:
    title: Crushing of each pier's toe
    demand: M_pg
    capacity: M_toe
    helped_by: rods
    cite: nzs4297-1998 6.4.3.2
    relieved_by:
      N_max: Weight steadies a pier, until it takes up half of the pier's capacity.
