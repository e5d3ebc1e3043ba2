system: earthbag_with_openings

examples:
  - title: Rods hold the roof down
    # Five rods stand 1.4 m apart, and each holds 1.4 × (4 − 0.9) kN.
    parts:
      R1: {system: rod, inputs: {size: M12, grade: "4.6", anchorage_capacity: 10 kN}}
    inputs:
      height: 2.4 m
      length: 6 m
      dead_load_above: 1 kN/m
      wind_uplift: 4 kN/m
      rods: R1
      rod_end_distance: 200 mm
      rod_spacing: 1500 mm
    expect: {uplift: 0.434, rods: 0.434}
