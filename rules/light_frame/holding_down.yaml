system: light_frame
chapter: Holding down

inputs:
  tie_down_capacity:
    title: Design capacity of the ties from the roof to the footing
    symbol: u_c
    unit: kN/m
    min: 0 kN/m
    max: 200 kN/m
    strength: yes
    note: Per length of pier, through every joint on the way.
  end_hold_down_capacity:
    title: Design capacity of the hold-down at each end of each pier
    symbol: T_c
    unit: kN
    min: 0 kN
    max: 1000 kN
    strength: yes
    note: It ties the end studs to what is below, besides any ties against uplift.
  foot_fixing_capacity:
    title: Design shear capacity of the bottom plate's fixings
    symbol: v_fix
    unit: kN/m
    min: 0 kN/m
    max: 200 kN/m
    strength: yes
    note: Per length of pier, in any direction.

rules:
  tie_down_force:
    title: Net uplift on the pier's ties
    symbol: u_t
    unit: kN/m
    formula: u_tp
    cite: mechanics
    note: No tie can cross a door or a window, and the wall's own weight is not counted.
    cautions:
      - when: u_t > 0 and not (given(u_c) or has_rods)
        text: >-
          The roof lifts this wall, which stands only if it is tied down. The ties are not checked:
          design them for tie_down_force, or give tie_down_capacity.
  end_hold_down_force:
    title: Force in the hold-down at each end of the pier
    symbol: T_e
    unit: kN
    formula: T_d
    cite: mechanics
    cautions:
      - when: T_e > 0 and not (given(T_c) or has_rods)
        text: >-
          Its weight does not keep this wall's piers from overturning. The hold-downs are not
          checked: design them for end_hold_down_force, or give end_hold_down_capacity.
  pier_tie_capacity:
    title: Capacity of the pier's ties
    symbol: u_tc
    unit: kN/m
    cite: mechanics
    branches:
      - {when: pier_has_rods, formula: n_rp * T_rd / L_p}
      - {when: not given(u_c), because: No rod stands in this pier., value: 0 kN/m}
      - formula: u_c
  pier_hold_down_capacity:
    title: Capacity of the hold-down at each end of the pier
    symbol: T_hc
    unit: kN
    cite: mechanics
    branches:
      - {when: "heel_rod_holds and L_p - d_rh <= 300[mm]", formula: T_rd}
      - when: not given(T_c)
        because: The plates cannot hold an end stud down from a rod that is far from it.
        value: 0 kN
        cautions: ["A rod holds an end stud only from within 300 mm, a limit set by judgement."]
      - formula: T_c
  foot_force:
    title: Greatest shear on the bottom plate's fixings
    symbol: v_f
    unit: kN/m
    formula: max(sqrt(V_p^2 + R_f^2) / L_p over combinations and piers)
    cite: mechanics
    note: The forces along and across the wall are taken to act together.

checks:
  tie_down:
    title: Tie-down against uplift
    demand: u_t
    capacity: u_tc
    when: given(u_c) or has_rods
    otherwise: Design it for any net uplift, or give tie_down_capacity.
    without_part: rods
    helped_by: rods
    cite: mechanics
    relieved_by: &weight
      G_ak: Weight steadies a wall.
      G_fk: Weight steadies a wall.
  end_hold_down:
    title: Hold-downs against overturning
    demand: T_e
    capacity: T_hc
    when: given(T_c) or has_rods
    without_part: rods
    helped_by: rods
    otherwise: Design them for this force, or give end_hold_down_capacity.
    cite: mechanics
    relieved_by: *weight
  foot_fixing:
    title: Fixings of the bottom plate
    demand: v_f
    capacity: v_sa
    when: given(v_fix) or V_rb > 0
    helped_by: rods
    otherwise: Design them for this force, or give foot_fixing_capacity.
    without_part: foot_fixings
    cite: mechanics
