system: earthbag_with_openings
chapter: Face load

rules:
  pier_deflection:
    title: Deflection of the pier at mid-height
    symbol: delta_b
    unit: mm
    formula: 5 * p_sp * l_g * H_p^4 / (384 * EI)
    cite: mechanics
    cautions:
      - >-
        Elastic deflection over-predicts the load at span/250, by up to 2.7 times in Croft's
        Table 5.
  pier_deflection_limit:
    title: Deflection limit of the pier
    symbol: delta_max_b
    unit: mm
    formula: delta_max * H_p / H_top
    cite: croft-2011 5.2

checks:
  face_sliding:
    title: Sliding of each pier under face load
    demand: v_b
    capacity: v_R_b / F_r
    cite: ["croft-2011 Eqs 2, 3", croft-2011 6.2]
    relieved_by: {N_h: Load on a joint raises its friction.}
    cautions:
      - when: v_b * F_r <= v_R_b and v_b * F_s > v_R_b - (1 - gamma_s)*mu*q_g*h
        text: >-
          Sliding under face load would fail if 0.9 were put on the bags' weight as well as the
          safety factor. Confirm that your factor allows for lighter bags.
  face_bending:
    title: Bending of each pier under face load
    demand: m_b
    capacity: m_R_b / F_r
    cite: [croft-2011 Eqs 4 to 6, croft-2011 6.2]
    relieved_by: {N_h: Load on a joint holds it closed.}
    cautions:
      - when: m_b * F_r <= m_R_b and m_b * F_s > m_R_b - (1 - gamma_s)*q_g*x_b*b/6
        text: >-
          Bending under face load would fail if 0.9 were put on the bags' weight as well as the
          safety factor. Confirm that your factor allows for lighter bags.
  face_deflection:
    title: Deflection of each pier under face load
    demand: delta_b
    capacity: delta_a_b / F_s
    cite: [croft-2011 5.2, croft-2011 6.2]
    note: The safety factor applies here too, because the stiffness is as uncertain as the strength.
    relieved_by: {N_h: Load on a joint keeps it from opening or sliding in service.}
