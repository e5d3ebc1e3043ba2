source: wall-statics

clauses:
  face and overturning:
    title: Face load together with overturning along the wall
    summary: >-
      The wind that racks a wall also sucks on its face, nearly as hard as any wind does, so both act
      in full. An earthquake acts in full one way, with 30 % the other. Five bed joints of each pier
      are looked at. Where overturning opens a joint, the stress on its shut part is a triangle, and
      only the ties that cross the open part pull. The shut part alone is left to resist the face load.
    evidence: secondary
    through: >-
      first principles. The 30 % is that of AS 1170.4 as struclab.com.au gives it, and the suction on
      a side wall is that of AS/NZS 1170.2 Table 5.2(C)
    uses: [wall-statics face load, wall-statics racking]
    inputs:
      pier_tie_force:
        title: Capacity of the ties that are spread along the pier
        symbol: T_tie
        unit: kN
        min: 0 kN
        default: 0 kN
    lists:
      bed_joints:
        title: Joint
        fields:
          depth_share: {title: Depth below the head over the height, key: depth, symbol: xi_j, unit: ""}
          earthquake_across: {title: Share of the earthquake across, key: across, symbol: k_ac, unit: ""}
          earthquake_along: {title: Share of the earthquake along, key: along, symbol: k_al, unit: ""}
        items:
          0.35 down (across): {depth: 0.35, across: 1, along: 0.3}
          0.5 down (across): {depth: 0.5, across: 1, along: 0.3}
          0.65 down (across): {depth: 0.65, across: 1, along: 0.3}
          0.8 down (across): {depth: 0.8, across: 1, along: 0.3}
          Foot (across): {depth: 1, across: 1, along: 0.3}
          0.35 down (along): {depth: 0.35, across: 0.3, along: 1}
          0.5 down (along): {depth: 0.5, across: 0.3, along: 1}
          0.65 down (along): {depth: 0.65, across: 0.3, along: 1}
          0.8 down (along): {depth: 0.8, across: 0.3, along: 1}
          Foot (along): {depth: 1, across: 0.3, along: 1}
    rules:
      moment_across_joint:
        title: Moment of the face load on the joint
        symbol: M_ac
        unit: kN*m
        branches:
          - {when: head is free, formula: (M_W + k_ac*M_E) * xi_j^2}
          - formula: (M_W + k_ac*M_E) * 4*xi_j*(1 - xi_j)
      moment_along_joint:
        title: Overturning moment on the joint
        symbol: M_al
        unit: kN*m
        note: Uplift can ease a lintel's moment, yet the wind may bring none.
        branches:
          - when: k_E > 0
            formula: k_al*(V_p*xi_j*H_p + M_pa) + abs(M_hl + k_G*M_wt)
          - formula: V_p*xi_j*H_p + M_pa + max(abs(M_hl + k_G*M_wt), k_G*abs(M_hd + M_wt))
      load_on_joint:
        title: Least load on the joint, once the ties hold any uplift
        symbol: N_jt
        unit: kN
        formula: max(N_hl, min(N_hl + T_tie, 0)) + k_G*(W_p - (1 - xi_j)*g_w*L_p*H_pm)
      spare_tie_force:
        title: Capacity of the ties that uplift leaves
        symbol: T_sp
        unit: kN
        formula: max(T_tie + min(N_hl, 0), 0)
      closing_force:
        title: Margin against the joint opening from end to end
        symbol: N_cl
        unit: kN
        formula: 3*(N_jt + T_sp) - 6*M_al/L_p
      shut_share:
        title: Share of the joint that stays shut
        symbol: s_sh
        unit: ""
        note: It solves M = N L (3 − 2s) / 6 + T L (1 − s)(3 + s) / 6.
        branches:
          - {when: N_cl <= 0, because: The whole joint is open., value: 0}
          - formula: min(N_cl / (N_jt + T_sp + sqrt((N_jt + T_sp)^2 + T_sp*N_cl)), 1)

  two directions:
    title: An earthquake across and along a wall at once
    summary: An earthquake acts in full one way, with 30 % the other. Wind acts in full both ways.
    evidence: secondary
    through: AS 1170.4, as struclab.com.au gives it
    lists:
      directions:
        title: Direction
        fields:
          share_across: {title: Share of the earthquake across, key: across, symbol: k_ac, unit: ""}
          share_along: {title: Share of the earthquake along, key: along, symbol: k_al, unit: ""}
        items:
          Mainly across: {across: 1, along: 0.3}
          Mainly along: {across: 0.3, along: 1}

  acting together:
    title: The parts of a combination's face load and racking that act at once
    summary: Wind acts in full both ways. An earthquake is taken mainly across, and then mainly along.
    evidence: secondary
    through: first principles
    uses: [wall-statics two directions]
    rules:
      face_load_share:
        title: Share of the face load that acts with the racking
        symbol: r_ac
        unit: ""
        branches: [{when: k_W == 0, formula: k_ac}, {value: 1}]
      racking_share:
        title: Share of the racking that acts with the face load
        symbol: r_al
        unit: ""
        branches: [{when: k_W == 0, formula: k_al}, {value: 1}]
