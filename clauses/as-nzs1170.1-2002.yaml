source: as-nzs1170.1-2002
title: "Structural design actions, Part 1: Permanent, imposed and other actions"
short: AS/NZS 1170.1
authors: Standards Australia and Standards New Zealand
edition: "2002"
note: The standard itself was not read.

clauses:
  Table 3.1:
    title: Imposed load on floors
    summary: >-
      The distributed load for each use of a floor. The table's concentrated loads, and the
      reduction for a large area, are not applied.
    evidence: secondary
    through: Elandu/EngCalcs-AS1170
    inputs:
      floor_use:
        title: Use of the upper floors
        note: Where uses are mixed, give the heaviest.
        default: dwelling
        choices:
          dwelling: a self-contained dwelling
          residential: other residential rooms
          office: offices
          classroom: classrooms
          dining: dining rooms
          communal_kitchen: a communal kitchen
          commercial_kitchen: a commercial kitchen
          workroom: light workrooms, laundries or laboratories
          reading_room: reading rooms with books
          fixed_seating: public fixed seating, or worship
          corridor: public corridors, or a museum
          assembly: crowds, dancing or a gymnasium
          stage: a stage
          shop: shops
          factory: a factory, plant room or file room
          storage: general storage
          light_vehicles: parking for light vehicles
      storage_height:
        {title: Height of the stored goods, symbol: h_store, unit: m, min: 0.3 m, max: 15 m}
    rules:
      floor_use_pressure:
        title: Imposed load for the use of the floors
        symbol: q_use
        unit: kPa
        valid:
          - when: not given(h_store) or floor_use is storage
            message: >-
              storage_height is given, but the floors are not loaded for storage. Give
              "floor_use: storage", or remove it.
        branches:
          - when: floor_use is storage
            formula: 2.4[kPa/m] * h_store
          - table:
              rows: floor_use
              values:
                dwelling: 1.5
                residential: 2.0
                office: 3.0
                classroom: 3.0
                dining: 2.0
                communal_kitchen: 3.0
                commercial_kitchen: 5.0
                workroom: 3.0
                reading_room: 4.0
                fixed_seating: 4.0
                corridor: 4.0
                assembly: 5.0
                stage: 7.5
                shop: 4.0
                factory: 5.0
                storage: "-"
                light_vehicles: 2.5

  "2.3":
    title: Movable partitions
    summary: Partitions that can be moved are allowed for by a distributed load of 0.5 kPa or more.
    evidence: secondary
    through: Elandu/EngCalcs-AS1170
    inputs:
      partition_pressure:
        title: Allowance for movable partitions
        symbol: q_part
        unit: kPa
        min: 0 kPa
        max: 10 kPa
        default: 0 kPa
        valid:
          - when: q_part == 0 or q_part >= 0.5[kPa]
            message: >-
              Movable partitions count for at least 0.5 kPa. Raise partition_pressure, or leave it
              out if there are none.

  Table 3.2:
    title: Imposed load on roofs
    summary: >-
      A roof walked on only for upkeep takes 0.25 kPa, and more on a member that carries less than
      14 m² of it. The roof of a house takes 0.25 kPa. One copy has the root of the area, where two
      have the area itself.
    evidence: secondary
    through: d-b-w-gain/Tertius-Web and Elandu/EngCalcs-AS1170
    uses: [as-nzs1170.1-2002 Table 3.1]
    inputs:
      least_roof_area:
        {title: Least plan area of roof that a wall carries, symbol: A_roof, unit: m^2, above: 0}
    rules:
      roof_imposed_pressure:
        title: Imposed load on the roof
        symbol: q_roof
        unit: kPa
        branches:
          - when: given(A_roof)
            formula: max(1.8[kN] / A_roof + 0.12[kPa], 0.25[kPa])
          - when: floor_use is dwelling
            because: It is the roof of a house, walked on only for upkeep.
            value: 0.25 kPa
          - value: 0.25 kPa
            cautions:
              - >-
                Each wall under the roof is taken to carry at least 14 m² of it. If one carries
                less, give least_roof_area.
