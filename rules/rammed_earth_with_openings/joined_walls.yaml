system: rammed_earth_with_openings

# Walls that are one part of a longer line, or of a higher one. The comments give the working.
examples:
  - title: End piers that carry on into other walls
    # The building gives two piers their shares. The other, of the three of 2 m, keeps its third.
    inputs:
      <<: &earth
        thickness: 300 mm
        unit_weight: 20 kN/m^3
        dead_load_above: 0 kN/m
      length: 10 m
      height: 3 m
      openings: [{at: 2 m, width: 2 m, head: 2 m}, {at: 6 m, width: 2 m, head: 2 m}]
      wall_is_joined: yes
      joined_piers: [{at: 9 m, shear: 0.5, moment: 0.4}, {at: 1 m, shear: 0.2, moment: 0.3}]
    expect: {pier_share: [0.200, 0.333, 0.500], pier_moment_share: [0.300, 0.333, 0.400]}
  - title: A joined pier's share of an earthquake may differ from its share of the wind
    inputs:
      <<: *earth
      length: 6 m
      height: 3 m
      openings: [{at: 2 m, width: 2 m, head: 2 m}]
      wind_shear: 10 kN
      earthquake_shear: 10 kN
      wall_is_joined: yes
      joined_piers:
        - {at: 1 m, shear: 0.2, earthquake: 2, moment: 0.5}
        - {at: 5 m, shear: 0.8, earthquake: 0.75, moment: 0.5}
    expect:
      pier_shear:
        [&none [0.00 kN, 0.00 kN], *none, *none, &wind [2.00 kN, 8.00 kN], *wind,
         &earthquake [4.00 kN, 6.00 kN], *earthquake]
  - title: The load that steadies a beam spreads on into the next wall
    # Under 1.35G the beam's 2.7 kN lies on 0.675 m, and 0.9 × 27 kN on 2.7 m: 4 × 100 / (4 + 9).
    inputs: &beam
      <<: *earth
      length: 8 m
      height: 2.7 m
      pier_beyond_start: 5 m
      head_loads: [{from: 0 m, dead: 27 kN, floor_dead: 2 kN}, {from: 4 m, to: 8 m, dead: 10 kN}]
    expect: {eccentricity_limit: 0.615}
  - title: The same beam on a short length at the end of a long wall
    # The beam lies on 0.6 m, and what steadies it on 0.6 + 1.35 m: 4.5 × 100 / (4.5 + 12.46).
    inputs:
      <<: *beam
      length: 0.6 m
      pier_beyond_start: 0 m
      pier_beyond_end: 5 m
      head_loads: [{from: 0 m, dead: 27 kN, floor_dead: 2 kN}]
    expect: {eccentricity_limit: 0.531}
  - title: Uplift far along the pier does not lift the place where a beam bears
    # The wind lifts more than all the weight on the pier, but none of it near the beam. Its
    # 1.35 × 2 kN lies on 0.675 m. At 0.6 m, 0.9 × 27 kN lies on 1.95 m: 4 × 100 / (4 + 12.46).
    inputs:
      <<: *earth
      length: 8 m
      height: 2.7 m
      head_loads: [{from: 0 m, dead: 27 kN, floor_dead: 2 kN}, {from: 4 m, to: 8 m, uplift: 40 kN}]
    expect: {eccentricity_limit: 0.486}
  - title: A floor whose load lies between two of the places that are looked at
    # Nothing steadies it, so it has its whole offset of 100 mm. A well steadied beam does not hide it.
    inputs:
      <<: *earth
      length: 8 m
      height: 2.7 m
      head_loads:
        [{from: 0 m, dead: 27 kN, floor_dead: 2 kN}, {from: 6.05 m, to: 6.15 m, floor_dead: 2 kN}]
    expect: {eccentricity_limit: 2.00}
  - title: A pier beside a bay that is higher than itself
    # The low pier is 4 m high, and carries wall up to 4.5 m high: 4.5² / 8. The other has 6² / 8.
    inputs:
      {length: 6 m, height: 3 m, height_at_end: 6 m, openings: [{at: 2 m, width: 2 m, head: 2 m}]}
    expect: {pier_unit_moment: [2.531 m^2, 4.500 m^2], loaded_height: [4.50 m, 6.00 m]}
  - title: A bond beam passes a cross wall that does not brace
    inputs: {length: 8 m, plan_support_spacing: 5 m, plan_unbraced_span: 8 m}
    expect: {bond_beam_span: 8.00 m}
