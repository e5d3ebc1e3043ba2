system: concrete_beam
chapter: Bending

uses:
  - concrete-section bending
  - concrete-section least steel
  - &top_bars
    clause: concrete-section bending
    bind: {effective_depth: top_effective_depth, steel_area: top_steel_area}
    prefix: top
    subscript: t
    label: top bars
  - {<<: *top_bars, clause: concrete-section least steel}

rules:
  sags:
    title: The bottom bars are in tension
    yes_no: yes
    branches:
      - when: max(M_sag over combinations) > 0 or bars_at_mid_depth and hogs
        value: yes
      - value: no
    cite: mechanics
  hogs:
    title: Uplift bends it upward
    yes_no: yes
    branches:
      - {when: w_U + w_E == 0 and not uneven, value: no}
      - {when: max(M_hog over combinations) > 0, value: yes}
      - value: no
    cite: mechanics
  hogging_capacity:
    title: Design capacity under uplift
    symbol: phiM_hog
    unit: kN*m
    branches:
      - {when: bars_at_mid_depth, formula: phiM_u}
      - {when: A_top == 0, because: It has no top bars., value: 0 kN*m}
      - formula: phiM_u_t
    cite: mechanics

checks:
  sagging:
    title: Bending
    demand: M_sag
    capacity: phiM_u
    cite: concrete-section bending
    valid:
      - when: position is on_wall or L <= 50*b and L*D <= 180*b^2
        message: So narrow a beam may buckle sideways, which these rules do not cover. Widen it.
      - when: not given(l_b) or l_b <= L
        message: The bearings overlap. Give the span between their middles, or shorten bearing_length.
    cautions:
      - when: position is spanning and L < 3*D
        text: >-
          The span is less than three depths, so the beam acts partly as an arch. Anchor the bottom
          bars for their whole strength at each bearing.
  least_steel:
    title: Least area of the bottom bars
    demand: A_min
    capacity: A_st
    relieved_by: &weaker_concrete {f'_c: Weaker concrete cracks sooner and so needs less steel.}
    <<: &where_it_sags {limit: yes, when: sags, otherwise: It does not sag.}
    cite: concrete-section least steel
  ductility:
    title: Ductility, with the bottom bars in tension
    demand: k_u
    capacity: k_u_max
    relieved_by: &weaker_bars {f_y: Weaker bars yield before the concrete crushes.}
    <<: *where_it_sags
    cite: concrete-section bending
  hogging:
    title: Bending under uplift
    demand: M_hog
    capacity: phiM_hog
    when: hogs
    otherwise: Nothing bends it upward.
    cite: concrete-section bending
  top_least_steel:
    title: Least area of the top bars
    demand: A_min_t
    capacity: A_top
    relieved_by: *weaker_concrete
    <<: &where_it_hogs
      {limit: yes, when: hogs and A_top > 0, otherwise: No top bars are bent by uplift.}
    cite: concrete-section least steel
  top_ductility:
    title: Ductility, with the top bars in tension
    demand: k_u_t
    capacity: k_u_max
    relieved_by: *weaker_bars
    <<: *where_it_hogs
    cite: concrete-section bending
