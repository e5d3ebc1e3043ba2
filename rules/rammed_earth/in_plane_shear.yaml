system: rammed_earth
chapter: Shear and stability

inputs:
  shear_force:
    title: Design shear along the head of the wall
    symbol: V_star
    unit: kN
    min: 0 kN
    max: 5000 kN
    load: yes
  joint_depth:
    title: Depth of the joint below the head of the wall
    symbol: z
    unit: m
    min: 0 m
    max: 15 m
    default: 0 m
    note: The joint at the head has the least weight on it, and so the least friction.

uses:
  - as3700-2011 7.5.4.1
  - clause: as3700-2011 7.5.4.1
    bind: {usable_shear_strength: foot_shear_strength, joint_stress: foot_stress}
    prefix: foot
    subscript: f
    label: at the foot
  - rammed-earth bond
  - clause: rammed-earth bond
    bind: {joint_stress: foot_stress, joint_opening_moment: overturning_moment}
    names: {joint_shut_share: foot_shut_share, usable_shear_strength: foot_shear_strength}
    symbols: {joint_shut_share: s_f, usable_shear_strength: f'_mf}
    label: at the foot

rules:
  least_head_load:
    title: Least load on the head of the wall
    symbol: N_h
    unit: kN/m
    cite: as-nzs1170.0-2002 4.2
    branches:
      - when: U_n > 0
        because: A net uplift has used up all the weight on the wall.
        formula: -U_w
      - when: given(U_g)
        formula: gamma_s*G_s - U_g
      - formula: gamma_s * G_s
        cautions:
          - when: G_s > 0
            text: >-
              The whole permanent load is counted on to hold the wall. If wind lifts any of it, give
              wind_uplift.

  # The chosen joint
  joint_stress:
    title: Least compression on the joint
    symbol: sigma_v
    formula: N_h/t + gamma_s*gamma*z
    unit: MPa
    cite: as-nzs1170.0-2002 4.2
    valid:
      - when: z <= H
        message: The joint lies below the foot of the wall. Correct joint_depth.
    cautions:
      - &unbonded
        when: not cracked and k_v <= 0.2 and given(f'_s) and f'_s > 0
        text: shear_strength is not counted, since shear_factor is that of a joint with no bond.
      - when: sigma_v < 0
        text: &tension >-
          The uplift puts a joint in net tension, so it resists no sliding. Tie the roof to the
          footing, and give hold_down_capacity.
  joint_opening_moment:
    title: Overturning moment at the joint
    symbol: M_oj
    unit: kN*m
    cite: mechanics
    branches:
      - {when: z > 0 and given(V_star), formula: V_star * z}
      - {value: 0 kN*m}

  # The foot
  overturning_moment:
    title: Overturning moment at the foot
    symbol: M_o
    formula: V_star * H
    unit: kN*m
    cite: mechanics
    valid:
      - when: H <= 6.5[m]
        message: The method covers earth walls up to a height of 6.5 m. Use another method.
  foot_load:
    title: Least load on the foot, over the whole length
    symbol: N_f
    formula: (N_h + gamma_s*G_w) * L
    unit: kN
    cite: as-nzs1170.0-2002 4.2
  foot_stress:
    title: Least compression on the foot
    symbol: sigma_f
    formula: N_f / A_d
    unit: MPa
    cite: mechanics
    cautions: [*unbonded, {when: sigma_f < 0, text: *tension}]

checks:
  in_plane_shear:
    title: Sliding on a horizontal joint
    demand: V_star
    capacity: V_c
    cite: as3700-2011 7.5.4.1
    answers: [V_star]
    relieved_by: &friction
      G_s: Weight gives friction, and keeps a joint closed.
    cautions:
      - This is a rule for masonry, and neither paper tested rammed earth in shear.
      - when: z > 0 and V_star > phi*f'_b*A_d + k_v*N_h*L
        text: >-
          This shear would slide the joint at the head, which has less friction than the one at
          joint_depth. Dowel the bond beam down to that depth, or leave joint_depth out.
      - when: z > 0 and V_star <= phi*f'_b*A_d + k_v*N_h*L
        text: Joints higher in the wall have less friction, and are not checked.
      - when: H > 6.5[m]
        text: The walling rises above the height of 6.5 m to which earth walling is limited.
  foot_sliding:
    title: Sliding at the foot
    demand: V_star
    capacity: V_c_f
    cite: as3700-2011 7.5.4.1
    answers: [V_star]
    relieved_by: *friction
    cautions:
      - when: f'_mf > 0
        text: Bond is counted at the foot. On a damp-proof membrane, give a shear_strength of zero.

examples:
  - title: Bond and friction at the head
    inputs: &wall
      thickness: 250 mm
      height: 2.7 m
      length: 3 m
      unit_weight: 19 kN/m^3
      shear_force: 30 kN
      shear_strength: 0.08 MPa
      permanent_load: 20 kN/m
      roof_uplift: 0 kN/m
    expect: {shear_capacity: 52.20 kN, in_plane_shear: 0.5747}
  - title: The heel opens, and part of the bond at the foot is lost
    inputs: {<<: *wall, joint_depth: 2.7 m}
    expect: {shear_capacity: 47.69 kN, foot_shear_capacity: 47.69 kN, foot_sliding: 0.629}
  - title: A small shear leaves the foot closed
    inputs: {<<: *wall, shear_force: 10 kN}
    expect: {foot_shear_capacity: 62.59 kN}
  - title: A large shear opens the whole foot
    inputs: {<<: *wall, shear_force: 60 kN, joint_depth: 2.7 m}
    expect: {shear_capacity: 26.59 kN, foot_shear_capacity: 26.59 kN}
  - title: Friction alone, at the foot of a cracked wall under uplift
    inputs: {<<: *wall, cracked: yes, joint_depth: 2.7 m, roof_uplift: 2 kN/m}
    expect: {shear_capacity: 8.588 kN, in_plane_shear: fail}
  - title: A cracked joint has friction alone
    inputs: {<<: *wall, cracked: yes}
    expect: {shear_capacity: 16.20 kN}
  - title: A slip joint
    inputs: {<<: *wall, shear_strength: 0 MPa, shear_factor: 0.1}
    expect: {shear_capacity: 5.400 kN}
  - title: No more than 2 MPa counts
    inputs: {<<: *wall, permanent_load: 600 kN/m}
    expect: {joint_stress: 2.160 MPa, shear_capacity: 486.0 kN}
  - title: A slip joint has no bond, whatever strength is given
    inputs: {<<: *wall, shear_factor: 0.1}
    expect: {shear_capacity: 5.400 kN}
    cautions: [shear_strength is not counted]
  - title: Uplift beyond the load on the joint
    inputs: {<<: *wall, roof_uplift: 19 kN/m}
    expect: {in_plane_shear: fail, foot_sliding: fail}
    cautions: [net tension]
  - title: Ties keep the head closed, but the roof's weight gives no friction
    inputs: {<<: *wall, roof_uplift: 2 kN/m, hold_down_capacity: 2 kN/m}
    expect: {shear_capacity: 36.00 kN}
  - title: The wind lifts part of the roof's weight
    inputs: {<<: *wall, wind_uplift: 8 kN/m}
    expect: {shear_capacity: 45.00 kN}
  - title: A permanent load that leaves no room for its factor
    inputs: {<<: *wall, load_above: 12 kN/m, floor_load_1: 9 kN/m}
    expect: {holding_load: 17.50 kN/m}
  - title: A permanent load beyond the design load
    inputs: {<<: *wall, load_above: 5 kN/m}
    refused: {in_plane_shear: exceeds load_above}
  - title: A permanent load beyond the design load and both floors
    inputs: {<<: *wall, load_above: 5 kN/m, floor_load_1: 5 kN/m, floor_load_2: 5 kN/m}
    refused: {in_plane_shear: exceeds load_above}
  - title: A joint below the wall
    inputs: {<<: *wall, joint_depth: 3 m}
    refused: {in_plane_shear: below the foot}
  - title: A joint at the foot holds, where that at the head would slide
    inputs:
      thickness: 300 mm
      height: 2.7 m
      length: 4 m
      unit_weight: 19 kN/m^3
      shear_force: 15 kN
      shear_strength: 0 MPa
      permanent_load: 1.9 kN/m
      roof_uplift: 0 kN/m
      joint_depth: 2.7 m
    expect: {in_plane_shear: 0.8033}
    cautions: [would slide the joint at the head]
