system: cavity_rammed_earth_with_openings
chapter: Rods and bars

uses:
  - wall-statics rod places
  - wall-statics weight on rods

inputs:
  rods_in_both_leaves:
    title: Each leaf has its own rods, in the same places
    yes_no: yes
    default: no
    note: With no, they stand in the leaf that carries the roof. A rod in the cavity holds neither leaf.

rules:
  leaf_has_rods:
    title: The leaf has rods
    yes_no: yes
    cite: mechanics
    branches: [{when: has_rods and (s_b > 0 or rods_in_both_leaves), value: yes}, {value: no}]
  pier_rod_tension:
    title: Tension in the pier's worst rod, in either leaf
    symbol: T_rp
    unit: kN
    formula: max(T_rp_L over leaves where pier_has_rods_L else 0)
    cite: mechanics
