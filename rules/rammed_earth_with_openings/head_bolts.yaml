system: rammed_earth_with_openings

examples:
  - title: Short bolts at the head lift only the earth above their ends
    # Each pier is 1 m long, and gathers 2 m of wall. Its uplift is (3 − 0.9) × 2 kN, against
    # 0.9 × 6 kPa × 0.4 m of earth. Each of its two bolts takes 1.921 kN of shear, and 2.1 kN of tension.
    parts:
      B1: &bolts
        system: wall_bolts
        inputs:
          {size: M12, grade: "4.6", spacing: 600 mm, embedment: 400 mm, bearing_capacity: 5 kN,
           pull_out_capacity: 8 kN}
    inputs: &bolted
      thickness: 300 mm
      height: 2.4 m
      length: 4 m
      unit_weight: 20 kN/m^3
      openings: [{at: 1 m, width: 2 m, head: 2.1 m}]
      dead_load_above: 1 kN/m
      wind_uplift: 3 kN/m
      face_wind_pressure: 1 kPa
      face_acceleration: 0
      wind_shear: 6 kN
      head_fixings: B1
    expect: {uplift: 1.944, joint_depth: 0.400 m, tie_spacing: 2.600 m, head_fixings_part: 0.647}
  - title: Rods take the uplift from the bolts
    parts:
      B1: *bolts
      R1: {system: rod, inputs: {size: M12, grade: "4.6", anchorage_capacity: 20 kN}}
    inputs: {<<: *bolted, rods: R1, rod_end_distance: 150 mm}
    expect: {head_bolts_uplift: [0.000 kN, 0.000 kN], tie_spacing: 2.300 m, head_fixings_part: 0.384}
  - title: No bolts stand beside a door at a corner
    # The one pier gathers 3 m of wall, and takes all the shear.
    parts: {B1: *bolts}
    inputs: {<<: *bolted, openings: [{at: 0 m, width: 2 m, head: 2.1 m}], corner_at_start: 150 mm}
    expect: {head_fixings_part: 0.547}
  - title: With no ties, a wall above overturns on the bolts
    # Each pier takes 1.2 kN·m, and its heel needs 1.5 × 1.2 − 0.9 × 2 / 2 kN.
    parts: {B1: *bolts}
    inputs: &under {<<: *bolted, wind_uplift: 0 kN/m, wind_moment_above: 2.4 kN*m}
    expect: {head_bolts_uplift: [2.700 kN, 2.700 kN]}
  - title: Typed ties take that from them
    parts: {B1: *bolts}
    inputs: {<<: *under, hold_down_capacity: 10 kN/m}
    expect: {head_bolts_uplift: [0.000 kN, 0.000 kN]}
