system: rapidwall_with_openings

examples:
  - title: A wall that carries on into another takes its shares from the building
    inputs: &joined
      length: 6 m
      height: 3 m
      openings: [{at: 2 m, width: 2 m, head: 2 m}]
      wall_is_joined: yes
      joined_piers: [{at: 5 m, shear: 0.9, moment: 0.7}, {at: 1 m, shear: 0.2, moment: 0.3}]
    expect: {pier_share: [0.200, 0.900], pier_moment_share: [0.300, 0.700], bends_only: yes}
  - title: A wall from which nothing carries on, with its shear deformation
    inputs: {<<: *joined, wall_is_joined: no, modulus: 20 GPa}
    expect: {pier_share: [0.500, 0.500], pier_moment_share: [0.500, 0.500], bends_only: no}
