system: concrete_footing
chapter: Strength

uses:
  - {clause: concrete-section bending, bind: &along {breadth: width}}
  - {clause: concrete-section least steel, bind: *along}
  - {clause: concrete-section shear, bind: *along}
  - <<: &across
      bind: &cross_section {breadth: unit_length, steel_area: cross_steel_in_unit_length}
      prefix: cross
      subscript: x
      label: across
    clause: concrete-section bending
    take: [moment_capacity, neutral_axis_ratio]
  - {<<: *across, clause: concrete-section least steel, take: [least_steel_area]}
  - <<: *across
    clause: concrete-section shear
    take: [concrete_shear_capacity]
    bind: {<<: *cross_section, fitment_area: cross_fitment_area}

inputs:
  steel_area:
    title: Area of the bars along it, in each of the top and the bottom
    symbol: A_st
    unit: mm^2
    min: 0 mm^2
    max: 50000 mm^2
    default: 0 mm^2
    note: The footing bends both ways, so give the lesser. With bars in one face only, it is plain.
  cross_steel_area:
    title: Area of the bars across its bottom, per length
    symbol: a_sx
    unit: mm^2/m
    min: 0 mm^2/m
    max: 20000 mm^2/m
    default: 0 mm^2/m
  effective_depth:
    title: Effective depth
    symbol: d
    unit: mm
    min: 50 mm
    max: 3 m
    note: The least of any bars that are given, each from the far face.
    valid:
      - when: d <= D - 25[mm]
        message: The bars lie outside the footing, or have no cover. Correct effective_depth.
  plain_bending_strength:
    title: Design stress of plain concrete in bending
    symbol: f_pb
    <<: &stress {unit: MPa, other_unit: psi, min: 0 MPa, max: 5 MPa, strength: yes}
    otherwise:
      branches:
        - {when: standard is as3600, formula: 0.6 * 0.6*f_rt, cite: as3600-2018 20.4.2}
        - {when: standard is aci318, formula: 0.6 * 5*f_rt, cite: aci318-19 plain footings}
        - refuse: &not_found >-
            No strength of plain concrete was found for NZS 3101. Give plain_bending_strength and
            plain_shear_strength, with their reduction factors; or reinforce the footing both ways.
          cite: mechanics
  plain_shear_strength:
    <<: *stress
    title: Design stress of plain concrete in shear
    symbol: f_pv
    max: 1.5 MPa
    otherwise:
      branches:
        - when: standard is as3600
          formula: 0.6 * 0.15 * (f'_c * 1[MPa]^2)^(1/3)
          cite: as3600-2018 20.4.3
        - {when: standard is aci318, formula: 0.6 * 4/3*f_rt, cite: aci318-19 plain footings}
        - {refuse: *not_found, cite: mechanics}

rules:
  unit_length: {title: Length that is taken across, symbol: b_1, unit: m, value: 1 m, cite: mechanics}
  cross_steel_in_unit_length:
    {title: Area of the bars across in it, symbol: A_sx, unit: mm^2, formula: a_sx * b_1, cite: mechanics}
  cross_fitment_area:
    {title: Area of fitments in the outstand, symbol: A_svx, unit: mm^2, value: 0 mm^2, cite: mechanics}
  plain_depth:
    title: Depth of plain concrete that counts
    symbol: D_p
    unit: mm
    branches:
      - {when: standard is aci318, formula: "D - 2[in]", cite: aci318-19 plain footings}
      - {formula: "D - 50[mm]", cite: as3600-2018 20.4.1}
  bars_count:
    title: The bars along it have their least area
    yes_no: yes
    cite: concrete-section least steel
    branches:
      - {when: A_st > 0 and A_st >= A_min, value: yes}
      - value: no
        cautions:
          - when: A_st > 0
            text: The bars along the footing are less than the least steel, so it is checked as plain.
  cross_bars_count:
    title: The bars across it have their least area, and are ductile
    yes_no: yes
    cite: concrete-section least steel
    branches: [{when: a_sx > 0 and A_sx >= A_min_x and k_u_x <= k_u_max, value: yes}, {value: no}]
  bending_capacity_along:
    title: Design capacity in bending along the footing
    symbol: M_lc
    unit: kN*m
    cite: mechanics
    branches: [{when: bars_count, formula: phiM_u}, {formula: f_pb * B * D_p^2 / 6}]
  shear_capacity_along:
    title: Design capacity in shear along the footing
    symbol: V_lc
    unit: kN
    cite: mechanics
    branches:
      - {when: not bars_count, formula: f_pv * B * D_p}
      - when: standard is as3600 and max(M_l over piers and combinations and senses) <= f_pb*B*D_p^2/6
        because: The footing does not need its bars, so it may be taken as plain.
        formula: max(phiV_u, f_pv * B * D_p)
      - formula: phiV_u
  bending_capacity_across:
    title: Design capacity in bending across the footing
    symbol: m_oc
    unit: kN*m/m
    cite: mechanics
    branches: [{when: cross_bars_count, formula: phiM_u_x / b_1}, {formula: f_pb * D_p^2 / 6}]
  shear_capacity_across:
    title: Design capacity in shear across the footing
    symbol: v_oc
    unit: kN/m
    cite: mechanics
    branches: [{when: cross_bars_count, formula: phiV_c_x / b_1}, {formula: f_pv * D_p}]

checks:
  bending_across:
    title: Bending across the footing
    demand: m_o
    capacity: m_oc
    <<: &across_it
      when: stays_down and c_o > 0
      otherwise: The footing has no outstand, or it lifts or tips.
      cite: footing-statics forces across
      relieved_by: &steadied
        w_G: &weight Weight steadies a footing.
        P_G: *weight
  shear_across: {<<: *across_it, title: Shear across the footing, demand: v_o, capacity: v_oc}
  bending_along:
    title: Bending along the footing
    demand: M_l
    capacity: M_lc
    <<: &along_it
      when: stays_down
      otherwise: The footing lifts or tips.
      cite: footing-statics forces along
      relieved_by: *steadied
  shear_along: {<<: *along_it, title: Shear along the footing, demand: V_l, capacity: V_lc}
  ductility:
    title: Depth of the neutral axis
    demand: k_u
    capacity: k_u_max
    limit: yes
    when: bars_count
    otherwise: The footing is plain.
    cite: concrete-section bending
