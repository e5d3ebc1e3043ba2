system: light_frame
chapter: Racking

inputs:
  # The building reads this as well.
  bracing: {title: Braces the building, yes_no: yes, default: yes}
  racking_capacity:
    title: Rated design capacity in racking, per length of pier
    symbol: v_c
    unit: kN/m
    min: 0 kN/m
    max: 50 kN/m
    strength: yes
    note: >-
      At the ultimate (strength) level, with its reduction factor: not a nominal or an allowable
      value. Give the lesser of the ratings for wind and earthquake, for a pier of this wall's height.
    cite: mechanics
    otherwise:
      branches:
        - refuse: >-
            A framed wall braces only by its rating. Give racking_capacity; or, in a building, give
            the wall "bracing: no".
  greatest_pier_aspect:
    title: Greatest height over length of a pier that the rating covers
    symbol: r_max
    unit: ""
    min: 0.5
    max: 8
    otherwise: r_us
    cite: light-frame rated piers
  racking_drift:
    title: Drift at the rated capacity, over the height
    symbol: theta_r
    unit: "%"
    min: 0.1 %
    max: 4 %
    otherwise: theta_us
    cite: light-frame drift
    note: It sets the wall's stiffness, and so its share of a storey's shear.

rules:
  rated_length:
    title: Length of the pier that is rated
    symbol: L_r
    unit: m
    cite: mechanics
    branches:
      - {when: H_p <= r_max * L_p, formula: L_p}
      - {because: The pier is too narrow for the rating., value: 0 m}
  sharing_length:
    title: Length of the pier that draws shear
    symbol: L_v
    unit: m
    cite: mechanics
    branches:
      - {when: sum(L_r over piers) > 0, formula: L_r}
      - {because: "No pier is rated, yet the shear must go somewhere.", formula: L_p}
  pier_share:
    title: The pier's share of the shear
    symbol: r_p
    unit: ""
    formula: (L_v/H_p) / sum(L_v/H_p over piers)
    cite: mechanics
    note: The heads move together, so a lower pier drifts more, and takes more per metre.
  solidity:
    title: "Solidity: stiffness over that with no openings"
    symbol: rho_s
    unit: ""
    formula: min(sum(L_v/H_p over piers) * H_top/L, 1)
    cite: mechanics
  racking_stiffness:
    title: Stiffness of the wall in racking
    symbol: k_fr
    unit: kN/mm
    cite: mechanics
    branches:
      - when: bracing and v_c > 0
        formula: v_c * sum(L_v/H_p over piers) / theta_r
      - because: The wall resists no shear. A building knows a frame by a stiffness above zero.
        value: 1e-6 kN/mm
  pier_racking_capacity:
    title: Design capacity of the pier in racking
    symbol: V_c
    unit: kN
    cite: mechanics
    branches:
      - {when: V_W + V_E > 0, formula: v_c * L_r}
      - {because: No shear acts along the wall., value: 0 kN}
  racking_force:
    title: Greatest shear along the pier
    symbol: V_r
    unit: kN
    formula: max(V_p over combinations)
    cite: mechanics

checks:
  racking:
    title: Racking of each pier
    demand: V_r
    capacity: V_c
    when: bracing or given(v_c) and sum(L_r over piers) > 0
    otherwise: >-
      The wall does not brace, yet an earthquake racks it by its own weight. Design its lining for
      this force, or give racking_capacity.
    cite: mechanics
    cautions:
      - when: bracing and V_W + V_E > 0 and sum(L_r over piers) == 0
        text: >-
          Every pier is too narrow to be rated. Widen one; give greatest_pier_aspect, if the rating
          covers narrower piers; or, in a building, give the wall "bracing: no".
  unbraced_limit:
    title: No wind along a wall that does not brace
    demand: V_W
    capacity: 0
    when: not bracing
    otherwise: The wall braces.
    limit: yes
    cite: mechanics
