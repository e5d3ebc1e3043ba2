system: earthbag_with_openings
chapter: Compression

uses:
  - wall-statics heaped load

rules:
  lintel_seat_width:
    title: Width on which the lintel bears
    symbol: t_seat
    unit: mm
    cite: mechanics
    branches: [{when: given(b_lin), formula: "min(b_lin, b)"}, {formula: b}]
  toe_stress:
    title: Greatest stress under the pier
    symbol: sigma_toe
    unit: kPa
    branches:
      - when: uneven or raked
        because: The pier's heaviest metre may lie at its toe.
        formula: max(N_max + 6*M_pg/L_p, N_pk + 6*M_p/L_p) / A_w_b
      - formula: N_max / A_w_b + 6 * M_pg / (A_w_b * L_p)
    cite: mechanics
    note: The whole bed is taken to stay shut, as the check of overturning requires.
  buckling_head_load:
    title: Load at the head with the same tendency to buckle the pier
    symbol: N_e
    unit: kN
    formula: N_pk - (1 - 0.532) * k_G * W_b
    cite: mechanics
    note: >-
      A column pinned at both ends buckles under its own weight at 18.57 EI/H², and under a load at
      its head at π² EI/H². So 0.532 of the pier's own bags count.
  head_bearing_capacity:
    title: Capacity of the bags under a beam, per length of its bearing
    symbol: n_pt
    unit: kN/m
    formula: sigma_c / F_s * b
    cite: [croft-2011 Eq. 1, croft-2011 6.2]

checks:
  bag_compression:
    title: Crushing of each pier's bottom course
    demand: sigma_toe
    capacity: sigma_c / F_s
    cite: [croft-2011 Eq. 1, croft-2011 6.2]
    valid:
      - when: sigma_toe > sigma_c / F_s or N_e <= N_E_b / F_s
        message: >-
          The pier may buckle before it crushes, and Croft has no model for that. Lower the wall,
          lighten its load or use wider bags.
  lintel_bearing:
    title: Crushing of the bags under each lintel
    demand: R_l
    capacity: sigma_c / F_s * t_seat * min(l_b, l_g / 2, L_near / 2, L_far / 2)
    cite: [croft-2011 Eq. 1, croft-2011 6.2]
    note: No more than half a bag is counted, since a pier one bag long may bear two lintels.
