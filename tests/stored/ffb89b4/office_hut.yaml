packs: [office]
building:
  system: office_building
  inputs:
    plan_length: 6 m
    plan_width: 4 m
    roof_height: 2.8 m
    roof_pitch: 20 deg
    roof_shape: gable
    ridge_direction: x
    eaves_overhang: 0.5 m
    gable_weight: 0.3 kPa
    roof_dead_pressure: 0.4 kPa
    roof_imposed_pressure: 0.25 kPa
    roof_uplift_pressure: 0.6 kPa
    eaves_uplift_pressure: 0.9 kPa
    roof_down_pressure: 0.2 kPa
    outer_wall_pressure: 0.8 kPa
    wall_racking_pressure_x: 0.9 kPa
    wall_racking_pressure_y: 0.9 kPa
    roof_racking_pressure_x: 0.3 kPa
    roof_racking_pressure_y: 0.4 kPa
    floor_earthquake_factor: 0.3
    orthogonal_share: 0.3
inputs: {height: 2.4 m, overall_thickness: 300 mm}
walls:
  - name: North
    system: office_block
    inputs: {direction: x, x: 0 m, y: 4 m, length: 6 m, roof_width: 2 m, start: 7, point_loads: 2}
  - name: South
    system: office_block
    inputs: {direction: x, x: 0 m, y: 0 m, length: 6 m, roof_width: 2 m, material: light, head: 150 mm}
  - name: East
    system: office_block
    inputs: {direction: y, x: 6 m, y: 0 m, length: 4 m, open_width: 1 m, open_centre: 2 m}
  - name: West
    system: office_block
    inputs: {direction: y, x: 0 m, y: 0 m, length: 4 m}
