system: au_building

uses: [building-statics floor sides]

gives: {far_floor_share: far_floor_share}

examples:
  # The spine takes 2.5 m of floor from one side and 1.5 m from the other.
  - title: A loft of unequal spans
    inputs: &plan
      plan_length: 12 m
      plan_width: 8 m
      roof_dead_pressure: 0.4 kPa
      wall_direction: x
      wall_x: 0 m
      wall_y: [0 m, 5 m, 8 m]
      wall_length: [12 m, 12 m, 12 m]
      wall_thickness: 300 mm
      floor_width: [2.5 m, 4 m, 1.5 m]
    expect: {far_floor_share: [0, 0.375, 0]}
  - title: A spine whose width of floor could all lie on one side
    inputs: {<<: *plan, floor_width: [2.5 m, 2.5 m, 1.5 m]}
    expect: {far_floor_share: [0, 0.000, 0]}
  - title: A loft on one side of the spine
    inputs: {<<: *plan, floor_width: [2.5 m, 2.5 m, 0 m]}
    expect: {far_floor_share: [0, 0.000, 0]}
  - title: A heavy roof on the spine
    inputs: {<<: *plan, roof_dead_pressure: 4 kPa, floor_width: 0 m, roof_width: [2.5 m, 4 m, 1.5 m]}
    expect: {far_floor_share: [0, 0.375, 0]}
  - title: A heavy roof and a loft on the spine
    inputs: {<<: *plan, roof_dead_pressure: 4 kPa, roof_width: [2.5 m, 4 m, 1.5 m]}
    expect: {far_floor_share: [0, 0.000, 0]}
