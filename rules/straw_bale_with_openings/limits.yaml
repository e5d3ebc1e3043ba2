# The guideline's limits on openings. The other limits are those of straw_bale.
system: straw_bale_with_openings
chapter: Limits

inputs:
  bale_length: {title: Length of a bale, symbol: l_c, unit: in, min: 24 in, max: 120 in}
  outside_corners:
    title: The wall ends at outside corners
    yes_no: yes
    default: yes

rules:
  structural:
    title: The wall bears or braces
    symbol: structural
    yes_no: yes
    cite: mechanics
    note: >-
      The guideline sets its limits for a wall that bears. They are applied to one that braces too,
      since its capacity in racking stands among them.
    branches: [{when: bearing or max(V_w over combinations) > 0, value: yes}, {value: no}]
  lintel_overlap:
    title: Length by which the lintel runs past the opening
    symbol: l_ov
    unit: in
    cite: mechanics
    note: It may cover the whole of an end pier, but only half of one that it shares.
    formula: >-
      min(l_b, x_o, L - x_e,
      min(L_p/2 over piers where x_pe == x_b1 and x_p > 0 or x_p == x_b2 and x_pe < L else L))

checks:
  guideline_corners:
    title: "Superseded guideline: openings clear of corners"
    demand: l_c
    capacity: min(x_o, L - x_e)
    when: california_guideline and bearing and outside_corners
    otherwise: The guideline is not used, or the wall bears nothing or has no outside corner.
    limit: yes
    cite: california-straw 18944.40(k)
  guideline_lintels:
    title: "Superseded guideline: bearing of each lintel"
    demand: max(b_cl / 2, 24[in])
    capacity: l_ov
    when: california_guideline and bearing
    otherwise: The guideline is not used, or the wall bears nothing.
    limit: yes
    cite: california-straw 18944.40(k)
