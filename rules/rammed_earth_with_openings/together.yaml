system: rammed_earth_with_openings
chapter: Shear and stability

uses:
  - wall-statics face and overturning
  - clause: as3700-2011 7.4.2
    bind: {precompression: shut_precompression, section_modulus: shut_section_modulus}
    prefix: shut
    subscript: sh
    label: of the shut part

rules:
  pier_tie_force:
    title: Capacity of the pier's ties
    symbol: T_tie
    unit: kN
    cite: mechanics
    branches:
      - when: pier_has_rods
        because: What uplift leaves of the rods is counted at its own lever.
        formula: min(n_rp * T_rd, max(-N_hl, 0))
      - formula: T_c * L_p
  pier_overturns:
    title: The pier overturns under some combination
    yes_no: yes
    cite: mechanics
    branches: [{when: max(M_ov - M_r over combinations) > 0, value: yes}, {value: no}]
  shut_precompression:
    title: Mean stress on the shut part of the joint
    symbol: sigma_sh
    unit: MPa
    note: The pull of the ties is left out, since less overturning would not bring it.
    cite: mechanics
    branches:
      - {when: s_hd > 0, formula: N_jt / (s_hd * L_p * t)}
      - {because: The whole joint is open., value: 0 MPa}
  shut_section_modulus:
    title: Section modulus of the shut part of the joint
    symbol: Z_sh
    unit: mm^3
    formula: s_hd * Z_d
    cite: mechanics
  joint_bending_moment:
    title: Moment on the joint
    symbol: M_jf
    unit: kN*m
    note: That across the joint includes the moment of the load on the head.
    cite: mechanics
    branches:
      - when: pier_overturns
        because: &overturns The pier overturns with no load on its face, so it is judged on that.
        formula: M_ov
      - when: s_hd == 0
        because: &open Overturning alone opens the whole joint, so it is judged on that.
        formula: M_al
      - {when: head is free, formula: M_ac + M_F}
      - formula: M_ac + M_F * (1 - xi_j)
  joint_bending_capacity:
    title: Capacity of the joint against that moment
    symbol: M_jc
    unit: kN*m
    note: >-
      Either the joint does not crack at the corner where the stresses of the two moments add, or it
      opens at the heel and its shut part resists alone, or its bonded bars resist both moments.
    cite: [as3700-2011 7.4.2, mechanics]
    branches:
      - {when: pier_overturns, because: *overturns, formula: M_r}
      - {when: s_hd == 0, because: *open, formula: "max(N_jt + T_sp, 0) * L_p/2"}
      - formula: >-
          max(max(min(M_cv, phi*f'_mt*Z_d + N_jt*t/6) - M_al*t/L_p, M_cv_sh) - U_ea*t/6, M_jrf)
  greatest_joint_load:
    title: Greatest load on the joint
    symbol: N_jg
    unit: kN
    formula: N_max - k_G*(1 - xi_j)*g_w*L_p*H_pm
    cite: mechanics
  joint_toe_force:
    title: Force on the joint's toe
    symbol: N_jtoe
    unit: kN
    note: The ties count only as far as the toe can bear them.
    cite: mechanics
    branches:
      - when: pier_has_rods
        formula: max(N_jg, min(N_jg + T_rk_g, beta_e*N_c*min(L_p/2, d_rh) - 3*M_ac/t))
      - formula: max(N_jg, min(N_jg + T_tie, N_c*L_p/2 - 3*M_ac/t))
  joint_toe_capacity:
    title: Moment at which the joint's toe crushes
    symbol: M_jtoe
    unit: kN*m
    cite: mechanics
    branches:
      - when: pier_has_rods
        formula: N_jtoe * max(L_p - N_jtoe/N_c, 0) / 2 + (N_jtoe - N_jg) * (d_rt - L_p/2)
      - formula: N_jtoe * max(L_p - N_jtoe/N_c, 0) / 2

checks:
  bending_with_overturning:
    title: Face load with overturning along the wall
    demand: M_jf
    capacity: M_jc
    helped_by: rods
    when: k_W + k_E > 0 or pier_overturns
    otherwise: Neither wind nor earthquake acts.
    cite: [as3700-2011 7.4.2, wall-statics face and overturning]
    relieved_by:
      a_z: With a floor's imposed load it acts down, and steadies the wall.
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
      f'_t: AS 3700 caps very weak earth below what it allows a wall with no strength.
      U_gk: Uplift eases a toe that its weight crushes. toe_compression takes the whole weight.
  toe_with_bending:
    title: Crushing of each pier's toe, with the load on the face
    demand: (k_W + k_E*k_al)*(V_p*xi_j*H_p + M_pa) + abs(M_hg + k_G*M_wt) + 3*M_ac/t * N_jtoe/N_c
    capacity: M_jtoe
    helped_by: rods
    unit: kN*m
    when: M_ac > 0
    otherwise: No load acts on the face.
    cite: [nzs4297-1998 6.4.3.2, wall-statics face and overturning]
    note: >-
      The moment across the joint counts as the axial load that would stress the face as much. That
      lengthens the toe, and the last term is the restoring moment that is lost.
    relieved_by:
      N_max: Weight steadies a pier, until it takes up half of the pier's capacity.
