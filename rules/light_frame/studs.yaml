# Forces are per length of pier: one stud takes them times the spacing of the studs.
system: light_frame
chapter: Studs

inputs:
  floor_offset:
    title: Offset of the floor's load from the centre line
    symbol: e_f
    unit: mm
    min: 0 mm
    max: 1000 mm
    otherwise: t / 2
    cite: mechanics
    note: Unless it is given, the floor bears at the face of the studs.
  stud_load_capacity:
    title: Design capacity of the studs in compression, per length of pier
    symbol: n_c
    unit: kN/m
    min: 0 kN/m
    max: 2000 kN/m
    strength: yes
    note: For the tallest stud and the longest-lasting load, with the plates that it bears on.
  stud_moment_capacity:
    title: Design moment capacity of the studs, per length of pier
    symbol: m_c
    unit: kN*m/m
    min: 0 kN*m/m
    max: 200 kN*m/m
    strength: yes
    note: What is left to them while they carry stud_load, or any uplift.
  end_stud_capacity:
    title: Design capacity in compression of the studs at each end of each pier
    symbol: C_c
    unit: kN
    min: 0 kN
    max: 2000 kN
    strength: yes

rules:
  stud_load:
    title: Greatest load on the studs, per length of pier
    symbol: n_st
    unit: kN/m
    formula: max(n_pg + k_G*(W_p + g_w*L_p*(H_p - H_pm))/L_p over combinations)
    cite: mechanics
  stud_moment:
    title: Greatest moment in the studs, per length of pier
    symbol: m_st
    unit: kN*m/m
    formula: max((M_W + M_E)/L_p + n_pg*e_up + n_po*max(e_f - e_up, 0) over combinations)
    cite: mechanics
    note: The moment of the loads that bear off centre is taken in full over the whole height.
  end_stud_force:
    title: Further load on the studs at each end of the pier
    symbol: C_e
    unit: kN
    formula: >-
      1.5 * max(k_rl, 1) * max(M_p over combinations) / L_p
      + max(R_l over openings where x_b1 == x_pe or x_b2 == x_p else 0)
    cite: mechanics
    note: The overturning, on the lever of the hold-downs, is added to the greater lintel's reaction.

checks:
  stud_compression:
    title: Compression in the studs
    demand: n_st
    capacity: n_c
    when: given(n_c)
    otherwise: Design them for this load, or give stud_load_capacity.
    left_to_design: Studs
    cite: mechanics
  stud_bending:
    title: Bending of the studs
    demand: m_st
    capacity: m_c
    when: given(m_c)
    otherwise: Design them for this moment with their load, or give stud_moment_capacity.
    left_to_design: Studs
    cite: mechanics
  end_studs:
    title: Studs at the jambs and ends
    demand: C_e
    capacity: C_c
    when: given(C_c)
    otherwise: Design them for this load, or give end_stud_capacity.
    left_to_design: Studs
    cite: mechanics
