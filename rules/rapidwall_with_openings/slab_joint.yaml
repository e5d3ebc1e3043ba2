system: rapidwall_with_openings
chapter: Slab joint

inputs:
  starter_bars:
    title: Bars across each slab joint, per length of wall
    symbol: A_st
    unit: mm^2/m
    min: 0 mm^2/m
    max: 10000 mm^2/m
    strength: yes
    cite: rapidwall-guidelines 12.1
    otherwise:
      branches:
        - {when: continuous_bars, formula: A_s1}
        - refuse: A wall with no continuous bars needs starter bars. Give starter_bars.
  foot_fixing_capacity:
    title: Design shear capacity of the fixings at the foot, in any direction
    symbol: v_fix
    unit: kN/m
    min: 0 kN/m
    max: 200 kN/m
    strength: yes
    note: Per length of pier, for a panel with no concrete in it.

rules:
  through_bars:
    title: Bars that run up the wall and cross its joints
    symbol: A_sj
    unit: mm^2/m
    formula: min(A_s1, A_st)
    cite: mechanics
    note: Only these carry tension from one storey to the next.
  joint_reaction:
    title: Force across the pier's joint, at head or foot
    symbol: R_j
    unit: kN
    formula: max(R_f, (k_W*p*(H_pf + h_ov) + k_E*max(a_h, a_f)*(g_w*H_pf + g_ov)) * b_t/2)
    cite: mechanics
  joint_force:
    title: Force on the pier's joint, along and across the wall
    symbol: V_j
    unit: kN
    formula: sqrt(V_p^2 + R_j^2)
    cite: mechanics
  joint_area:
    title: Area of concrete across the pier's joint
    symbol: A_cv
    unit: mm^2
    formula: A_c * L_p
    cite: rapidwall-guidelines 12.1
  joint_steel_area:
    title: Area of bars left for shear friction
    symbol: A_vf
    unit: mm^2
    formula: max(A_st * L_p - A_t, 0)
    cite: rapidwall-guidelines 12.1
  joint_normal_stress:
    title: Effective normal stress (Eq. 12.2)
    symbol: sigma_e
    unit: MPa
    formula: rho_v * f_sy + max(min(N_hl, G_hd), 0) / (t * L_p)
    cite: rapidwall-guidelines 12.1
    note: >-
      The least load on the head clamps the joint, with no factor above 1, and is spread over the
      whole panel. So the result holds for a slab at the head as well as at the foot.
  joint_resistance:
    title: Design resistance of the pier's joint
    symbol: V_jc
    unit: kN
    cite: rapidwall-guidelines 12.1
    branches:
      - when: fill is concrete
        formula: V_r
      - when: given(v_fix)
        formula: v_fix * L_p
        cite: mechanics
      - when: V_j == 0
        because: Nothing acts on the joint.
        value: 0 kN
      - refuse: >-
          Shear friction needs concrete across the joint. Give foot_fixing_capacity, or say under
          carried_by what takes the loads on the face and along the wall.

checks:
  joint_shear:
    title: Shear at each pier's slab joint
    demand: V_j
    capacity: V_jc
    cite: rapidwall-guidelines 12.1
    relieved_by: &clamped
      G_ak: Weight clamps the joint.
      G_fk: Weight clamps the joint.
  joint_steel:
    title: Bars across the slab joint, for friction and uplift
    demand: A_vf_min + A_t
    capacity: A_st * L_p
    unit: mm^2
    when: fill is concrete
    otherwise: The joint has no concrete, and relies on its fixings.
    cite: rapidwall-guidelines 12.1
    relieved_by: *clamped
