system: adobe_with_openings

examples:
  - title: In Australia, only nine tenths of the roof's weight resists its uplift
    # 0.6 × (8 − 0.9 × 6), where ASCE 7 gives 0.6 × (8 − 6).
    inputs: &lifted
      country: au
      height: 2.4 m
      length: 4 m
      dead_load_above: 6 kN/m
      wind_uplift: 8 kN/m
      vertical_acceleration: 0
    expect: {head_uplift: 1.560 kN/m}
    cautions: [no check to AS/NZS 1170.0]
  - title: In the United States, all of it does
    inputs: {<<: *lifted, country: us}
    expect: {head_uplift: 1.200 kN/m}
