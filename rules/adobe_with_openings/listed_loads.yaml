system: adobe_with_openings

examples:
  - title: A beam on the end of a wall does not steady its head
    # 1.5 × 0.6 × 10,000 / 10.
    inputs: &wall
      thickness: 14 in
      height: 8 ft
      length: 10 ft
      unit_weight: 110 pcf
      dead_load_above: 0 lbf/ft
      vertical_acceleration: 0
      wind_moment_above: 10 kip*ft
      head_loads: [{from: 10 ft, dead: 500 lbf}]
    expect: {hold_down_force: [900 lbf]}
    refused: {support_spacing: Give support_spacing}
  - title: The plan gives the spacing of the supports
    inputs: {<<: *wall, plan_support_spacing: 16 ft}
    expect: {support_spacing: 16 ft}
  - title: A bond beam runs on to an end that nothing braces
    inputs: {<<: *wall, plan_support_spacing: 16 ft, plan_overhang: 10 ft}
    expect: {bond_beam_span: 20.0 ft}
