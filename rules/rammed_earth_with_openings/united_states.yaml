system: rammed_earth_with_openings

examples:
  - title: In the United States the loads are combined by ASCE 7
    # The vertical earthquake adds 0.1 × 10 kN/m to the seventh, and takes it from the last.
    inputs:
      country: us
      dead_load_above: 10 kN/m
      roof_imposed_load: 2 kN/m
      imposed_load_above: 5 kN/m
      wind_downforce: 1 kN/m
      vertical_acceleration: 0.1
    expect:
      steadying_factor: "0.900"
      greatest_head_load:
        [14.00 kN/m, 21.00 kN/m, 20.20 kN/m, 15.70 kN/m, 19.00 kN/m, 10.00 kN/m, 18.43 kN/m, 8.00 kN/m]
