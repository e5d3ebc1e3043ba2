system: rapidwall_with_openings

examples:
  - title: An end pier that carries on into another wall
    # Two piers of 2 m. In bending, a third of a pier of 6 m is nine times as stiff as either.
    inputs: &joined
      length: 6 m
      height: 3 m
      openings: [{at: 2 m, width: 2 m, head: 2 m}]
      pier_beyond_end: 4 m
    expect: {pier_share: [0.500, 0.900], joined_stiffness_ratio: 5.00}
  - title: The same, with its shear deformation
    # It is (4 × 1.5² + 3) / (4 × 0.5² + 3) = 3 times as stiff.
    inputs: {<<: *joined, modulus: 20 GPa}
    expect: {pier_share: [0.500, 0.750], joined_stiffness_ratio: 2.00}
  - title: A wall from which nothing carries on
    inputs: {<<: *joined, pier_beyond_end: 0 m}
    expect: {pier_share: [0.500, 0.500], joined_stiffness_ratio: 1.00}
