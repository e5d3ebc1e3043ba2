system: concrete_beam
chapter: Shear

uses:
  - clause: concrete-section shear
    bind: {effective_depth: shear_depth, steel_area: shear_steel_area}
    names: {steel_ratio: shear_steel_ratio}
    symbols: {steel_ratio: p_v}
  - clause: concrete-section shear
    bind:
      breadth: depth
      depth: breadth
      effective_depth: side_effective_depth
      steel_area: side_steel_area
      fitment_area: side_fitment_area
      leg_spacing: side_leg_spacing
      section_moment: greatest_sideways_moment
      section_shear: greatest_sideways_shear
    prefix: side
    subscript: y
    label: sideways
    names: {steel_ratio: side_shear_steel_ratio}
    symbols: {steel_ratio: p_v_y}

rules:
  shear_depth:
    title: Effective depth in shear
    symbol: d_s
    unit: mm
    branches:
      - {when: A_top > 0 and hogs, because: Either layer may be in tension., formula: "min(d, d_top)"}
      - formula: d
    cite: mechanics
  shear_steel_area:
    title: Area of the bars in tension, for shear
    symbol: A_s
    unit: mm^2
    branches: [{when: A_top > 0 and hogs, formula: "min(A_st, A_top)"}, {formula: A_st}]
    cite: mechanics
  fitment_area:
    title: Area of the upright legs of one fitment
    symbol: A_sv
    unit: mm^2
    branches: [{when: has_fitments, formula: n_f * pi * d_bf^2 / 4}, {value: 0 mm^2}]
    cite: mechanics
  leg_spacing:
    title: Spacing of the upright legs
    symbol: s_w
    unit: mm
    formula: (b - 2*c - d_bf) / (n_f - 1)
    cite: mechanics
  side_fitment_area:
    title: Area of the level legs of one fitment
    symbol: A_sv_y
    unit: mm^2
    branches:
      - {when: has_fitments and n_b > 1 and n_t > 1, formula: 2 * pi * d_bf^2 / 4}
      - {because: Only a fitment with a bar in each corner is counted., value: 0 mm^2}
    cite: mechanics
  side_leg_spacing:
    {title: Spacing of the level legs, symbol: s_w_y, unit: mm, formula: D - 2*c - d_bf, cite: mechanics}
  section_tension:
    title: Greatest tension
    symbol: N_star
    unit: kN
    branches: [{when: pulled, formula: max(N_t over combinations)}, {value: 0 kN}]
    note: The capacity in shear is found once, under the worst of every combination.
    cite: mechanics
  section_moment:
    title: Greatest moment, up or down
    symbol: M_star
    unit: kN*m
    formula: max(max(M_sag, M_hog) over combinations)
    cite: mechanics
  section_shear:
    title: Greatest shear of any combination
    symbol: V_star
    unit: kN
    formula: max(V_x over combinations)
    cite: mechanics
  greatest_sideways_moment:
    title: Greatest sideways moment
    symbol: M_star_y
    unit: kN*m
    formula: max(M_y over combinations)
    cite: mechanics
  greatest_sideways_shear:
    title: Greatest sideways shear
    symbol: V_star_y
    unit: kN
    formula: max(V_y over combinations)
    cite: mechanics

checks:
  shear:
    title: Shear
    demand: V_x
    capacity: phiV_u
    note: The shear is taken at the middle of the bearing, with no relief for load near it.
    cite: concrete-section shear
  least_fitments:
    title: Least area of the fitments
    demand: A_sv_min
    capacity: A_sv
    relieved_by: &weaker_concrete {f'_c: Weaker concrete cracks sooner and so needs less steel.}
    <<: &where_fitments_matter
      limit: yes
      when: has_fitments and (fitments_count or V_star > phiV_u)
      otherwise: No fitments are counted in this shear.
      cite: concrete-section fitments
  fitments_spaced:
    title: Spacing of the fitments and of their legs
    demand: max(s / s_max, s_w / s_w_max)
    capacity: 1
    <<: *where_fitments_matter
  shear_sideways:
    title: Sideways shear
    demand: V_y
    capacity: phiV_u_y
    when: bends_sideways
    otherwise: No load acts on its side.
    cite: concrete-section shear
  side_least_fitments:
    title: Least area of the fitments, sideways
    demand: A_sv_min_y
    capacity: A_sv_y
    relieved_by: *weaker_concrete
    <<: &where_side_fitments_matter
      <<: *where_fitments_matter
      when: bends_sideways and A_sv_y > 0 and (fitments_count_y or V_star_y > phiV_u_y)
  side_fitments_spaced:
    title: Spacing of the fitments and of their legs, sideways
    demand: max(s / s_max_y, s_w_y / s_w_max_y)
    capacity: 1
    <<: *where_side_fitments_matter
  combined_shear:
    title: Shear in both directions together
    demand: V_x / phiV_u + V_y / phiV_u_y
    capacity: 1
    when: bends_sideways and phiV_u > 0 and phiV_u_y > 0
    otherwise: No load acts on its side, or one direction has no capacity.
    cite: mechanics
