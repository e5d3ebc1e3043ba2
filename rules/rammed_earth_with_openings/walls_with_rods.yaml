system: rammed_earth_with_openings

# The short pier weighs 18.47 kN, and its toe bears 0.91 × 0.6 × 3 MPa × 300 mm = 491.4 kN/m.
# An N16 bar holds 60 kN, by its anchorage. The comments give the working, under 0.9G + W.
examples:
  - title: Bars at a pier's ends
    # 40.5 kN·m needs 47.92 kN on the toe, of which the weight gives 16.62. At 60 kN, the pier resists
    # 76.62 × (1.2 − 0.156) / 2 + 60 × 0.45 = 67.00 kN·m. The dowels give 10 × (2 − 31.30 / 60) kN.
    parts: &bars
      R1:
        system: rod
        inputs: &n16
          {size: N16, grade: 500N, anchorage_capacity: 60 kN, dowel_capacity: 10 kN, bond_capacity: 40 kN/m}
    inputs: &racked
      <<: &pier
        <<: &earth
          thickness: 300 mm
          height: 2.7 m
          length: 1.2 m
          unit_weight: 19 kN/m^3
          compressive_strength: 3 MPa
          flexural_strength: 0.38 MPa
          shear_strength: 0.15 MPa
          dead_load_above: 0 kN/m
          face_wind_pressure: 1 kPa
          face_acceleration: 0
          rods: R1
        rod_end_distance: 150 mm
      wind_shear: 15 kN
    expect:
      {hold_down_force: [31.30 kN], hold_down: 0.522, rods: 0.522, overturning: 0.604,
       toe_compression: 0.604, upper_overturning: 0.000, toe_with_bending: pass, foot_sliding: 1.021,
       joint_sliding: 1.015}
  - title: One bar at its middle needs twice the force, and is not stretched to it
    # It reaches 47.73 kN when the toe crushes, and so resists 34.40 kN·m.
    parts: *bars
    inputs: {<<: *racked, rod_positions: [0.6 m]}
    expect: {hold_down_force: [61.13 kN], overturning: 1.177}
  - title: Earth that is too weak for the toe does not ease the bar
    # No pull can balance 40.5 kN·m, so the bar is given 40.5 / 0.3 − 16.62 kN.
    parts: *bars
    inputs: {<<: *racked, rod_positions: [0.6 m], compressive_strength: 0.9 MPa}
    expect: {hold_down_force: [118.4 kN], overturning: fail, joint_sliding: fail}
  - title: An inner bar counts by its distance from the middle
    # It counts for 0.45 / 1.35. The two pull 80 kN at 2.625 m from the toe, and resist 257.3 kN·m.
    parts: *bars
    inputs: {<<: *racked, length: 3 m, rod_spacing: 900 mm, wind_shear: 60 kN}
    expect: {pulling_rods: [1.333], pull_depth: [2.625 m], hold_down_force: [30.44 kN], overturning: 0.630}
  - title: Rods in sleeves hold the pier down, but do not reinforce it
    # They stretch to 44.64 kN. At mid-height 0.4375 of the joint counts, and resists 2.211 kN·m.
    parts: &sleeved
      R1: {system: rod, inputs: {<<: *n16, bond_capacity: 0 kN/m, dowel_capacity: 0 kN, sleeved: yes}}
    inputs: *racked
    expect: {overturning: 0.764, bending_with_overturning: 0.4946, pier_reinforced: [no], foot_sliding: fail}
  - title: Tension takes some of a dowel's steel
    # 49.86 × (1 − 39.40 / 80.42) at the heel, and 49.86 × (1 − 8.10 / 80.42) at the toe.
    parts: {R1: {system: rod, inputs: {<<: *n16, dowel_capacity: 60 kN}}}
    inputs: *racked
    expect: {foot_sliding: 0.2147}
  - title: Face load stretches no dowel that is not bonded
    # The heel's anchorage leaves 60 × (1 − 31.30 / 60), and the steel at the toe gives 49.86.
    parts: {R1: {system: rod, inputs: {<<: *n16, dowel_capacity: 60 kN, bond_capacity: 0 kN/m}}}
    inputs: *racked
    expect: {foot_sliding: 0.1920}
  - title: Bars mend a cracked pier
    # Bond lets each pull 27 kN. With the axis at 87.8 mm they resist 6.348 kN·m, less 0.414 for
    # deflection. At 0.65 down, overturning takes 26.33 / 63.51 of that.
    parts: *bars
    inputs: {<<: *racked, cracked: yes}
    expect: {wind_bending: 0.1843, bending_with_overturning: 0.286}
  - title: Bars that yield before they slip
    # Each pulls 27.14 kN, on a block 31.8 mm deep: 7.579 kN·m, less 0.486.
    parts:
      R1:
        system: rod
        inputs: {size: N12, grade: 300E, anchorage_capacity: 40 kN, bond_capacity: 60 kN/m}
    inputs: {<<: *pier, cracked: yes}
    expect: {wind_bending: 0.1542}
  - title: A reinforced cantilever
    # Under 1.2G + W, the face crushes with 43.07 kN in each bar: 10.643 kN·m, less 1.949. The foot's
    # 4.374 kN·m may pull each with 32.4 kN, which leaves the two 20 × (1 − 32.4 / 60) kN as dowels.
    parts: *bars
    inputs: {<<: *pier, cracked: yes, head: free}
    expect: {wind_bending: 0.503, foot_sliding: 0.352}
  - title: Bars that are too far apart to reinforce the earth between them
    parts: *bars
    inputs: {<<: *pier, cracked: yes, length: 3 m}
    expect: {wind_bending: 2.632}
    cautions: [four thicknesses apart]
  - title: Rods hold the roof down on each side of a door
    # A jamb's rod holds (0.9 + 2.1) / 2 m of the head. Each pier lifts 30 kN of its 0.9 × 35.40.
    parts: *bars
    inputs: &lifted
      <<: *pier
      length: 6 m
      openings: [{at: 2.1 m, width: 1.8 m, head: 2.1 m}]
      rod_spacing: 900 mm
      wind_uplift: 10 kN/m
    expect: {pier_rod_count: [3, 3], tie_spacing: 2.100 m, uplift: 0.250, rod_weight: 0.942}
  - title: Rods give the earth back none of the friction or bending that uplift takes
    # 2.734 / (7.909 − 30 × 0.05), and 4.05 / (0.3 × (31.857 − 30)).
    parts: *sleeved
    inputs: *lifted
    expect: {uplift: 0.250, wind_bending: 0.4265, foot_sliding: 7.27}
  - title: Rods that lift more than the wall weighs
    parts: *bars
    inputs: {<<: *lifted, wind_uplift: 14 kN/m}
    refused: {rod_weight: give footing_weight}
  - title: They pick up the footing, whose own check still sees the uplift
    # 42 / (0.9 × (35.40 + 18)), and (84 / 0.9 − 70.79) / 36.
    parts: *bars
    inputs: {<<: *lifted, wind_uplift: 14 kN/m, footing_weight: 6 kN/m}
    expect: {rod_weight: 0.874, footing_stability: 0.626}
  - title: A rod under a girder is its fixing
    # It holds 20 kN, with 0.9 m of the even uplift.
    parts: *bars
    inputs: {<<: *lifted, head_loads: [{from: 1.05 m, uplift: 20 kN}]}
    expect: {point_fixing: 0.333, uplift: 0.483, point_moment_between_rods: 0.00 kN*m}
  - title: A girder over the door has no rod, and loads those at the jambs
    parts: *bars
    inputs: {<<: *lifted, head_loads: [{from: 3 m, uplift: 20 kN}]}
    expect: {point_fixing: no_verdict, uplift: 0.417}
  - title: The bond beam carries a girder's uplift to the rods on each side
    # 20 kN at the middle of 2.1 m gives 10.5 kN·m, and 10 kN/m gives 5.51 more. The load by the first
    # rod and that on the last overhang are in other spans.
    parts: *bars
    inputs: &girders
      <<: *lifted
      bond_beam_uplift_capacity: 10 kN*m
      head_loads: [{from: 0 m, uplift: 5 kN}, {from: 3 m, uplift: 20 kN}, {from: 6 m, uplift: 5 kN}]
    expect:
      {lever_between_rods: [0.150 m, 0.525 m, 0.150 m], bond_beam_uplift_bending: 1.601}
  - title: A typed tie_spacing does not shorten that span
    parts: *bars
    inputs: {<<: *lifted, bond_beam_uplift_capacity: 10 kN*m, tie_spacing: 0.9 m}
    expect: {bond_beam_uplift_bending: 0.551}
  - title: A bond beam that is a part takes them too
    # Its own 0.9 × 0.179 kN/m leaves 15.92 kN·m, on 0.85 × 42 MPa × 290 × 70² / 6.
    parts:
      <<: *bars
      BB1:
        system: timber_beam
        inputs: {grade: F17, species: hardwood, density: 900 kg/m^3, breadth: 290 mm, depth: 70 mm}
    inputs: {<<: *girders, country: au, bond_beam: BB1, face_wind_pressure: 0 kPa}
    expect: {bond_beam_part: 1.883}
  - title: An even load of the roof does not help the footing under a girder at its end
    # With none, 1.2 × 20.87 + 1.5 × 40 kN lies 0.388 m from the middle, on 0.424 m × 0.4 m.
    inputs:
      <<: *earth
      rods: none
      roof_imposed_load: 3 kN/m
      head_loads: [{from: 0.05 m, roof_imposed: 40 kN}]
      footing_width: 400 mm
      footing_weight: 2 kN/m
      bearing_capacity: 500 kPa
    expect: {footing_bearing: 1.003}
  - title: A lone rod off centre is prised up
    # 12 kN × 0.6 / 0.4, and 5 kN × 1.2 / 0.4.
    parts: *bars
    inputs:
      {<<: *earth, rod_positions: [0.4 m], wind_uplift: 10 kN/m, head_loads: [{from: 1.2 m, uplift: 5 kN}]}
    # The point load bends the overhang as 8 × 5 × 0.8 / 1.6² kN/m bends a span.
    expect: {uplift: 0.550, tie_spacing: 1.600 m, bond_beam_point_uplift: 12.50 kN/m}
  - title: And so is one towards the other end
    parts: *bars
    inputs: {<<: *earth, rod_positions: [0.8 m], wind_uplift: 10 kN/m}
    expect: {uplift: 0.300}
  - title: A cross wall holds the head beyond a corner opening
    # The first rod holds (1.65 + 0.84) / 2 m.
    parts: *bars
    inputs: {<<: *lifted, corner_at_start: 300 mm, openings: [{at: 0 m, width: 1.5 m, head: 2.1 m}]}
    expect: {uplift: 0.2075, tie_spacing: 1.650 m}
  - title: A narrow pier has one rod
    parts: *bars
    inputs: {<<: *lifted, openings: [{at: 0.4 m, width: 1.8 m, head: 2.1 m}]}
    expect: {pier_rod_count: [1, 5], tie_spacing: 2.150 m}
  - title: Rods beside typed dowels
    parts: *bars
    inputs: {<<: *racked, foot_dowel_capacity: 25 kN/m, dowels_full_height: yes}
    expect: {joint_sliding: 0.500}
  - title: A rod through a door
    parts: *bars
    inputs: {<<: *lifted, rod_positions: [0.15 m, 3 m, 5.85 m]}
    refused: {uplift: passes through an opening}
  - title: A rod that is listed twice
    parts: *bars
    inputs: {<<: *lifted, rod_positions: [0.15 m, 0.15 m, 5.85 m]}
    refused: {uplift: within 50 mm of the next}
  - title: Rods with no places
    parts: *bars
    inputs: *earth
    refused: {uplift: Give rod_end_distance}
