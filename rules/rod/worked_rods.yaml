system: rod

examples:
  - title: An M16 bolt of class 4.6
    source: as4100
    at: steelas 0.2.0, M16 4.6/S with the thread in the shear plane
    inputs: {size: M16, grade: "4.6", standard: as4100}
    expect: {tension_capacity: 50.1 kN, shear_capacity: 28.6 kN}
  - title: An M20 bolt of class 8.8
    source: as4100
    at: steelas 0.2.0, M20 8.8/S with the thread in the shear plane
    inputs: {size: M20, grade: "8.8", design_method: limit_states}
    expect: {tension_capacity: 163 kN, shear_capacity: 92.7 kN}
  - title: A ⅝ in rod, by allowable stress
    # 0.75 × 58 × 0.3068, and half of it. The stress area is 0.2260 in², as the tables have it.
    inputs: &inch {size: 5/8 in, grade: F1554 grade 36, design_method: allowable}
    expect:
      {nominal_bolt_tension: 13.35 kip, tension_capacity: 6.67 kip, shear_capacity: 4.00 kip,
       yield_capacity: 4.9 kip}
  - title: Under allowable loads, only allowable values of the tests count
    inputs:
      {<<: *inch, tension_force: 3 kip, shear_force: 1 kip, allowable_anchorage: 4 kip,
       allowable_dowel_load: 2 kip, anchorage_capacity: 8 kip, dowel_capacity: 4 kip}
    expect: {anchorage: 0.750, bearing: 0.500, hold: 1.250}
  - title: The same rod, by strength design
    inputs: {size: 5/8", grade: F1554-36, design_method: LRFD}
    expect: {tension_capacity: 10.01 kip, shear_capacity: 6.01 kip}
  - title: A rod that passes in tension and in shear, but not in both
    # 30 / 50.13 and 15 / 28.59. It yields at 156.7 × 240, of which 0.9 counts.
    inputs: &loaded
      {size: M16, grade: "4.6", standard: as4100, tension_force: 30 kN, shear_force: 15 kN,
       anchorage_capacity: 40 kN, dowel_capacity: 20 kN}
    expect:
      {tension: 0.598, yielding: 0.887, anchorage: 0.750, shear: 0.525, tension_with_shear: 1.123,
       bearing: 0.750, holding_capacity: 33.84 kN, unfactored_yield_force: 37.60 kN,
       ranking_diameter: 16 mm}
  - title: A bar, whose yield strength stands for its tensile strength
    # 0.8 × 201.1 × 500.
    inputs: {size: N16, grade: 500N, standard: as4100, tension_force: 50 kN, anchorage_capacity: 45 kN}
    expect: {tension_capacity: 80.42 kN, anchorage: 1.111, shear: no_verdict}
  - title: A bar of a bolt's class
    inputs: {<<: *loaded, size: N16}
    expect: {ranking_diameter: 0 mm}
    refused: {tension: not made in this grade}
  - title: Australian factors under American loads
    inputs: {<<: *loaded, design_method: allowable}
    refused: {tension: another country's rules}
  - title: No standard
    inputs: {size: M16, grade: "4.6"}
    refused: {tension_capacity: Give standard}
  - title: A sleeved rod that claims a bond
    inputs: {<<: *loaded, sleeved: yes, bond_capacity: 20 kN/m}
    refused: {bond_capacity: not reinforcement}
