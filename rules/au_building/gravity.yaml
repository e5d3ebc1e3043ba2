system: au_building
chapter: Roof and floor loads

uses:
  - as-nzs1170.1-2002 Table 3.2
  - as-nzs1170.0-2002 Table 4.1

inputs:
  roof_dead_pressure:
    title: Weight of the roof, on plan
    symbol: g_roof
    unit: kPa
    min: 0 kPa
    max: 15 kPa
    note: >-
      With its framing and ceiling. It also holds the roof down against the wind, so give the true
      weight, with no margin.

rules:
  floor_imposed_pressure:
    title: Imposed load on the floors
    symbol: q_floor
    unit: kPa
    cite: [as-nzs1170.1-2002 Table 3.1, as-nzs1170.1-2002 2.3]
    formula: q_use + q_part
  floor_loads_carried:
    title: Any floor load that is given stands on a wall
    yes_no: yes
    cite: mechanics
    branches:
      - when: (given(h_store) or given(q_part) and q_part > 0) and not has_floor
        refuse: >-
          storage_height or partition_pressure loads a floor, but no wall carries one. Draw
          it under "floors". If it is on the ground, remove that load.
      - value: yes
    cautions:
      - when: given(floor_use) and floor_use is not dwelling and not has_floor
        text: >-
          No wall carries a floor, so floor_use puts no load on the walls. If there is a loft or an
          upper floor, draw it under "floors".

examples:
  - title: A house
    inputs: {floor_use: dwelling}
    expect:
      {floor_imposed_pressure: 1.50 kPa, floor_combination_factor: 0.40,
       floor_long_term_factor: 0.40, floor_earthquake_factor: 0.30,
       roof_imposed_pressure: 0.250 kPa}
  - title: An office with movable partitions
    inputs: {floor_use: office, partition_pressure: 0.5 kPa}
    expect:
      {floor_imposed_pressure: 3.50 kPa, floor_combination_factor: 0.40,
       floor_long_term_factor: 0.40, floor_earthquake_factor: 0.30,
       roof_imposed_pressure: 0.250 kPa}
    cautions: [least_roof_area]
  - title: A store, stacked 2.5 m high
    inputs: {floor_use: storage, storage_height: 2.5 m}
    expect:
      {floor_imposed_pressure: 6.00 kPa, floor_combination_factor: 0.60,
       floor_long_term_factor: 0.60, floor_earthquake_factor: 0.60}
  - title: A wall that carries little roof
    inputs: {least_roof_area: 10 m^2}
    errata:
      - of: roof_imposed_pressure
        printed: 0.69 kPa
        right: 0.30 kPa
        reason: Elandu/EngCalcs-AS1170 takes the root of the area, unlike two other copies.
  - title: Too little for partitions
    inputs: {partition_pressure: 0.2 kPa}
    refused: {floor_imposed_pressure: at least 0.5 kPa}
  - title: Stored goods on the floor of a dwelling
    inputs: {storage_height: 3 m}
    refused: {floor_imposed_pressure: not loaded for storage}
