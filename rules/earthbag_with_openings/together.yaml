# Croft's rule is that no part of a joint may open. Under both moments, a corner opens first.
system: earthbag_with_openings
chapter: Shear and stability

uses:
  - wall-statics two directions

rules:
  pressure_with_racking:
    title: Pressure on the pier's face that acts with the racking
    symbol: p_c
    unit: kPa
    formula: (k_W + k_E*k_ac) * p_p
    cite: mechanics
  racking_at_corner:
    title: Moment across each metre that stresses the corner as a unit moment along the pier does
    symbol: r_c
    unit: 1/m
    formula: (k_W + k_E*k_al) * k_z * b / L_p^2
    cite: mechanics
  corner_top_load:
    title: Load per metre of the head that holds the corner shut
    symbol: n_c
    unit: kN/m
    formula: min(N_bal / L_p, N_0_b)
    cite: mechanics
  corner_bag_weight:
    title: Weight of the bags per area, over the pier's greatest height
    symbol: q_cb
    unit: kPa
    formula: W_b / (L_p * H_p)
    cite: mechanics
  corner_equivalent_height:
    title: Height of bags equal to that load and the bars
    symbol: h_c
    unit: m
    formula: (n_c + 6*m_y/b) / q_cb
    cite: mechanics
  corner_joint_depth:
    title: Depth of the joint whose corner opens first
    symbol: x_c
    unit: m
    cite: mechanics
    note: Moment over resistance is greatest here. It is at least one course down.
    branches:
      - when: p_c > 0
        formula: min(max(sqrt(max(h_c^2 + h_c*H_p + 2*r_c*(h_c*V_p - M_pa)/p_c, 0)) - h_c, h), H_p)
      - {because: Nothing presses on the face., formula: H_p}

checks:
  bending_with_overturning:
    title: Face load with overturning along the wall
    demand: p_c*x_c*(H_p - x_c)/2 + r_c*(V_p*x_c + M_pa)
    capacity: ((n_c + q_cb*x_c) * b/6 + m_y) / F_r
    unit: kN*m/m
    when: p_p > 0 and M_p > 0
    otherwise: Face load and racking do not act together.
    cite: [mechanics, croft-2011 Eqs 4 to 6, croft-2011 6.2]
    note: The stresses of the two moments add at a corner of the joint, which may not open.
    relieved_by: {N_h: Load on a joint holds it closed.}
