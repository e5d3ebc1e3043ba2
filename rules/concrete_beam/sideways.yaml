system: concrete_beam
chapter: Sideways bending and tension

uses:
  - clause: concrete-section bending
    bind:
      {breadth: side_block_breadth, effective_depth: side_effective_depth, steel_area: side_steel_area}
    prefix: side
    subscript: y
    label: sideways
  - clause: concrete-section least steel
    take: [least_steel_area]
    bind: {breadth: depth, depth: breadth, effective_depth: side_effective_depth}
    prefix: side
    subscript: y
    label: sideways

inputs:
  side_effective_depth:
    title: Distance from one side to the bars of the other
    symbol: d_y
    unit: mm
    above: 0 mm
    cite: mechanics
    otherwise:
      branches:
        - {when: n_b == 1 and n_t <= 1, because: A lone bar lies in the middle., formula: b / 2}
        - {when: n_t > 1, formula: "b - c_b - max(d_b, d_bt)/2"}
        - formula: b - c_b - d_b/2
    valid:
      - when: b/2 <= d_y and d_y < b and (n_b > 1 or n_t > 1 or d_y == b/2)
        message: The bars cannot lie there. Correct side_effective_depth, cover or breadth.

rules:
  bends_sideways:
    title: A load acts on its side
    yes_no: yes
    branches: [{when: w_yW + w_yE > 0, value: yes}, {value: no}]
    cite: mechanics
  pulled:
    title: It is in tension
    yes_no: yes
    branches: [{when: N_W + N_E > 0, value: yes}, {value: no}]
    cite: mechanics
  bottom_side_bar_area:
    title: Area of the bottom bar at one side
    symbol: A_yb
    unit: mm^2
    branches:
      - {when: n_b == 1 and n_t > 1, because: A lone bar lies in the middle., value: 0 mm^2}
      - formula: A_st / n_b
    cite: mechanics
  top_side_bar_area:
    title: Area of the top bar at one side
    symbol: A_yt
    unit: mm^2
    branches:
      - {when: n_t == 0 or n_t == 1 and n_b > 1, value: 0 mm^2}
      - formula: A_top / n_t
    cite: mechanics
  side_steel_area:
    {title: Area of the bars at one side, symbol: A_y, unit: mm^2, formula: A_yb + A_yt, cite: mechanics}
  bottom_bar_offset:
    {title: Distance of the bottom bars from mid-depth, symbol: y_b, unit: mm, formula: d - D/2,
     cite: mechanics}
  top_bar_offset:
    {title: Distance of the top bars from mid-depth, symbol: y_t, unit: mm, formula: d_top - D/2,
     cite: mechanics}
  side_block_breadth:
    title: Height of the concrete that balances the bars of one side
    symbol: b_y
    unit: mm
    branches:
      - {when: A_yt == 0, formula: D - 2*y_b}
      - formula: D - 2*abs(A_yb*y_b - A_yt*y_t) / A_y
    note: >-
      The block is centred on the level of those bars. Otherwise it would bend the beam up or down
      as well.
    cite: mechanics
  tension_factor:
    title: Capacity factor in tension
    symbol: phi_t
    unit: ""
    branches:
      - {when: standard is as3600, value: 0.85, cite: as3600-2018 Table 2.2.2}
      - {when: standard is nzs3101, value: 0.85, cite: nzs3101-2006 2.3.2.2}
      - {value: 0.9, cite: aci318-19 bending}
  tension_capacity:
    title: Design capacity in tension
    symbol: phiN_t
    unit: kN
    branches:
      - {when: d == D/2, formula: phi_t * f_y * A_st}
      - when: A_top == 0
        because: Bottom bars alone cannot balance a pull at mid-depth.
        value: 0 kN
      - because: The two layers share a pull at mid-depth by the lever rule, until one yields.
        formula: phi_t * f_y * (y_b + y_t) / max(y_t/A_st, y_b/A_top)
    cite: mechanics
  upright_bending_share:
    title: Share of the section that bending up or down uses
    symbol: u_x
    unit: ""
    branches:
      - {when: hogs and phiM_hog > 0, formula: "max(M_sag/phiM_u, M_hog/phiM_hog)"}
      - formula: M_sag / phiM_u
    cite: mechanics
  sideways_bending_share:
    title: Share of the section that sideways bending uses
    symbol: u_y
    unit: ""
    branches: [{when: bends_sideways, formula: M_y / phiM_u_y}, {value: 0}]
    cite: mechanics
  tension_share:
    title: Share of the section that tension uses
    symbol: u_N
    unit: ""
    branches: [{when: pulled and phiN_t > 0, formula: N_t / phiN_t}, {value: 0}]
    cite: mechanics

checks:
  sideways_bending:
    title: Sideways bending
    demand: M_y
    capacity: phiM_u_y
    <<: &where_it_bends {when: bends_sideways, otherwise: No load acts on its side.}
    cite: concrete-section bending
  side_least_steel:
    title: Least area of the bars at one side
    demand: A_min_y
    capacity: A_y
    relieved_by: {f'_c: Weaker concrete cracks sooner and so needs less steel.}
    limit: yes
    <<: *where_it_bends
    cite: concrete-section least steel
  side_ductility:
    title: Ductility in sideways bending
    demand: k_u_y
    capacity: k_u_max
    relieved_by: {f_y: Weaker bars yield before the concrete crushes.}
    limit: yes
    <<: *where_it_bends
    cite: concrete-section bending
  axial_tension:
    title: Tension
    demand: N_t
    capacity: phiN_t
    when: pulled
    otherwise: Nothing pulls along it.
    cite: mechanics
  combined:
    title: Bending about both axes, with tension
    demand: u_x + u_y + u_N
    capacity: 1
    when: >-
      (bends_sideways or pulled) and (not hogs or phiM_hog > 0) and (not pulled or phiN_t > 0)
    otherwise: Only one action needs the bars, or the top bars that one needs are missing.
    note: >-
      One corner bar serves all three. A ductile section's surface of strength bulges outward, so
      the plane through the three separate capacities lies within it.
    cite: mechanics
