system: rammed_earth_with_openings
chapter: Compression

uses:
  - rammed-earth eccentricity
  - wall-statics stations

inputs:
  floor_offset:
    title: Offset of the floor's load from the centre line
    symbol: e_f
    unit: mm
    min: 0 mm
    max: 1000 mm
    otherwise: t / 3
    cite: kandamby-2018 Eqs 1, 2
    cautions:
      - when: e_f < t/6
        text: The floor's offset is under a sixth of the thickness. Confirm that the detail centres it.

rules:
  steadying_factor:
    title: Factor on permanent load that steadies
    symbol: k_Gs
    unit: ""
    cite: mechanics
    branches:
      - {when: design_method is strength, formula: min(k_D over combinations), cite: asce7 2.3}
      - {formula: gamma_s, cite: as-nzs1170.0-2002 4.2}
  floor_load:
    title: Load of the floor
    symbol: F
    unit: kN/m
    formula: n_off
    cite: mechanics
  far_floor_load:
    title: Least load of the floor on the other side
    symbol: F_far
    unit: kN/m
    formula: r_far * min(k_G, k_Gs) * G_f
    cite: mechanics
    note: It steadies the nearer floor, so it has no imposed load.
  pier_by_pier:
    title: A floor's load or its steadying is uneven, or the wall above stands off centre
    yes_no: yes
    cite: mechanics
    branches:
      - {when: e_up > 0 or floor_listed or uneven and max(F over combinations) > 0, value: yes}
      - {value: no}
  pier_floor_load:
    title: Load of the floor on the pier
    symbol: F_p
    unit: kN
    formula: N_off + (F - n_off) * b_t
    cite: mechanics
    note: The last term is whatever an override of floor_load adds.
  far_pier_floor_load:
    title: Least load on the pier of the floor on the other side
    symbol: F_farp
    unit: kN
    formula: r_far * min(k_G, k_Gs) * G_fp
    cite: mechanics
  pier_eccentricity:
    title: Equivalent eccentricity on the pier
    symbol: e_p
    unit: mm
    cite: kandamby-2018 Eqs 1, 2
    note: The load from above steadies the floor's, so it is taken at its least.
    branches:
      - when: F_p > 1[N]
        formula: >-
          max((((1 - r_far)*F_p - F_farp)*e_f + N_up*e_up) / ((1 - r_far)*F_p + F_farp + N_up), e_up)
      - {because: No floor bears on the pier., formula: e_up}
  steadying_load_above:
    title: Least load on the pier from above
    symbol: N_up
    unit: kN
    formula: max(k_Gs*(G_hd - G_fp) - k_W*U_gp, 0)
    cite: mechanics
  listed_steadying_load:
    title: Least listed load from above
    symbol: P_up
    unit: kN
    formula: k_Gs*G_ak - k_W*U_gk
    cite: mechanics
  nearby_floor_load:
    title: Load of the nearer floor, as if that near the place ran along the pier
    symbol: F_n
    unit: kN
    formula: >-
      (1 - r_far) * (F_p + L_p*sum(P_off*i_qf over head_loads) - sum(P_off*r_qd over head_loads))
    cite: mechanics
  nearby_far_floor_load:
    title: Least load of the floor on the other side, likewise
    symbol: F_farn
    unit: kN
    formula: >-
      r_far * min(k_G, k_Gs)
      * (G_fp + L_p*sum(G_fk*i_qf over head_loads) - sum(G_fk*r_qd over head_loads))
    cite: mechanics
  nearby_listed_load:
    title: Least listed load from above, per metre near the place
    symbol: n_upn
    unit: kN/m
    cite: wall-statics stations
    branches:
      - when: carries_on
        because: The joint with the next wall may or may not hold.
        formula: min(sum(P_up*i_qn over head_loads), sum(P_up*i_qj over head_loads))
      - formula: sum(P_up*i_qn over head_loads)
  nearby_load_above:
    title: Least load from above, likewise
    symbol: N_upn
    unit: kN
    formula: max(k_Gs*(G_hd - G_fp) - k_W*U_gp + L_p*n_upn - sum(P_up*r_qd over head_loads), 0)
    cite: mechanics
  place_eccentricity:
    title: Equivalent eccentricity at the pier's worst place
    symbol: e_n
    unit: mm
    formula: >-
      max(((F_n - F_farn)*e_f + N_upn*e_up) / (F_n + F_farn + N_upn) over wall_stations
      where x_p <= x_n <= x_pe and floor_at_place and F_n > 1[N] else 0)
    cite: ["kandamby-2018 Eqs 1, 2", wall-statics stations]
  worst_pier_eccentricity:
    title: Equivalent eccentricity that governs the pier
    symbol: e_pg
    unit: mm
    cite: ["kandamby-2018 Eqs 1, 2", wall-statics stations]
    branches:
      - {when: not uneven, formula: e_p}
      - when: e_n > 0 and sum(P_off*(r_q - r_qd) over head_loads) == 0
        because: Uplift on a far part of the pier does not lift the place where the floor bears.
        formula: max(e_n, e_up)
      - formula: max(e_p, e_n)
  eccentricity:
    title: Equivalent eccentricity
    symbol: e
    unit: mm
    cite: kandamby-2018 Eqs 1, 2
    branches:
      - {when: pier_by_pier, because: The worst pier governs., formula: max(e_pg over piers)}
      - when: F > 0 and r_far > 0
        because: Floors on the two sides turn the wall in opposite senses.
        formula: >-
          ((1 - r_far)*F - F_far) * e_f / ((1 - r_far)*F + F_far + max(k_Gs*G_a - k_W*U_g, 0))
      - when: F > 0
        because: The load from above steadies the floor's, so it is taken at its least.
        formula: F * e_f / (F + max(k_Gs*G_a - k_W*U_g, 0))
      - {because: No floor bears on the wall., value: 0 mm}
