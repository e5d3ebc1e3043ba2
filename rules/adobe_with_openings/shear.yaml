system: adobe_with_openings
chapter: Shear and stability

inputs:
  allowable_shear_stress:
    title: Allowable shear stress in the joints
    symbol: F_v
    unit: psi
    min: 0 psi
    max: 30 psi
    strength: yes
    note: >-
      A mean on the gross section, with no help from weight. It must also hold under the tie beam,
      and on any membrane at the foot.
    cite: mechanics
    cautions:
      - when: F_v > R_req_1 / 3
        text: >-
          allowable_shear_stress is over a third (wallcalc's own margin) of the least modulus of
          rupture that the IBC asks of a unit. Its 30 psi is for compression. Support this by test.
    otherwise:
      branches:
        - refuse: >-
            Section 2109 of the IBC gives adobe no strength in shear. Give allowable_shear_stress;
            or, in a building, say under "carried_by" what carries the wind and the earthquake.
  bolt_spacing:
    {title: Spacing of the bolts at the head, symbol: s_b, unit: in, min: 1 in, max: 240 in}

rules:
  built_of_adobe: {title: The wall is of adobe, yes_no: yes, value: yes, cite: mechanics}
  cross_shear:
    title: Greatest force across the pier, at head or foot
    symbol: V_x
    unit: lbf
    formula: (k_W*p + k_E*max(a_h, a_f)*g_w) * b_t * H_p/2 + M_off / H_pm
    cite: mechanics
    note: The openings are taken as solid.
  shear_stress:
    title: Mean shear stress in the pier
    symbol: f_v
    unit: psi
    formula: sqrt(V_p^2 + V_x^2) / (L_p * t)
    cite: mechanics
    note: The forces along and across the wall are taken to act together.
  bolt_force:
    title: Shear on one bolt at the head
    symbol: V_1
    unit: lbf
    formula: max(sqrt(V_p^2 + (r_h*b_t)^2) / L_p over combinations and piers) * s_b
    cite: mechanics
    note: Only the bolts in the piers are counted.

checks:
  shear:
    title: Shear in each pier
    demand: f_v
    capacity: F_v
    when: f_v > 0
    otherwise: No shear acts.
    cite: mechanics
  head_bolts:
    title: Shear on the bolts at the head
    demand: V_1
    capacity: V_b
    when: given(d_b) or given(s_b) or given(l_e)
    otherwise: If bolts tie the head, give bolt_diameter, bolt_embedment and bolt_spacing.
    cite: ibc-2024 2109.2.3.1
