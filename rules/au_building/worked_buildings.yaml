system: au_building

# The expected values come from a separate calculation, which goes down the building storey by
# storey and solves each rigid floor with a stiffness matrix. Round pressures stand in for the site.
examples:
  - title: One storey under a gable roof, taking the worse of rigid and flexible
    inputs: &house
      <<: &site
        city: Perth
        soil_class: Ce
        wind_region: A1
        terrain_category: TC2
        plan_length: 12 m
        plan_width: 8 m
        roof_height: 4 m
        roof_pitch: 25 deg
        roof_shape: gable
        eaves_overhang: 0.6 m
        roof_dead_pressure: 0.4 kPa
        gable_weight: 0.5 kPa
        wall_height: 3 m
        wall_thickness: 300 mm
        wall_material: 1
      walls:
        - {name: South, direction: x, x: 0 m, y: 0 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 200 mm, roof_width: 4 m}
        - {name: North, direction: x, x: 0 m, y: 8 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 300 mm, roof_width: 4 m}
        - {name: West, direction: y, x: 0 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 180 mm}
        - {name: East, direction: y, x: 12 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 120 mm}
        - {name: Inner, direction: y, x: 4 m, y: 0 m, length: 5 m,
           wall_weight_total: 75 kN, shear_rigidity: 80 mm}
    overrides: &pressures
      outer_wall_pressure: 0.8 kPa
      inner_wall_pressure: 0.6 kPa
      wall_racking_pressure_x: 1.0 kPa
      wall_racking_pressure_y: 1.1 kPa
      roof_racking_pressure_x: 0.4 kPa
      roof_racking_pressure_y: 0.5 kPa
      roof_uplift_pressure: 0.9 kPa
      eaves_uplift_pressure: 1.4 kPa
      roof_down_pressure: 0.3 kPa
      roof_imposed_pressure: 0.25 kPa
    expect:
      base_shear: 130.3 kN
      chord_force: 24.4 kN
      seismic_weight: 393.5 kN
      dead_load_above: [1.85 kN/m, 1.85 kN/m, 0.72 kN/m, 0.72 kN/m, 0.00 kN/m]
      roof_imposed_load: [1.16 kN/m, 1.16 kN/m, 0.16 kN/m, 0.16 kN/m, 0.00 kN/m]
      wind_uplift: [4.49 kN/m, 4.49 kN/m, 0.89 kN/m, 0.89 kN/m, 0.00 kN/m]
      wind_downforce: [1.39 kN/m, 1.39 kN/m, 0.19 kN/m, 0.19 kN/m, 0.00 kN/m]
      weight_at_head: [112.3 kN, 112.3 kN, 65.8 kN, 65.8 kN, 37.5 kN]
      wind_shear: [10.2 kN, 12.3 kN, 15.9 kN, 12.8 kN, 16.7 kN]
      earthquake_shear: [98.9 kN, 112.9 kN, 84.9 kN, 79.5 kN, 62.7 kN]
      face_wind_pressure: [0.80 kPa, 0.80 kPa, 0.80 kPa, 0.80 kPa, 0.60 kPa]
      face_acceleration: [0.177, 0.177, 0.177, 0.177, 0.177]
      anchorage_acceleration: [0.177, 0.177, 0.177, 0.177, 0.177]
      signed_wind_along: [9.0 kN, 11.4 kN, 13.8 kN, 12.8 kN, 6.9 kN]
      signed_wind_across: [2.4 kN, -2.4 kN, -0.8 kN, 0.8 kN, 0.0 kN]
      signed_earthquake_along: [58.7 kN, 71.7 kN, 54.7 kN, 48.7 kN, 27.0 kN]
      signed_earthquake_across: [8.1 kN, -8.1 kN, -5.7 kN, 6.0 kN, -0.3 kN]
      vertical_acceleration: 0
      design_category: II
  - title: A rigid hip roof
    inputs:
      <<: *house
      roof_shape: hip
      gable_weight: 0 kPa
      ridge_direction: x
      roof_height: 4 m
      diaphragm: rigid
    overrides: *pressures
    expect:
      base_shear: 127.9 kN
      wind_shear: [6.9 kN, 9.4 kN, 15.9 kN, 12.8 kN, 7.1 kN]
      earthquake_shear: [97.6 kN, 111.4 kN, 83.7 kN, 78.4 kN, 39.5 kN]
  - title: A flexible gable roof, higher by its pitch than roof_height says
    inputs:
      <<: *house
      roof_shape: gable
      ridge_direction: y
      roof_height: 3.2 m
      diaphragm: flexible
    overrides: *pressures
    expect:
      base_shear: 133.4 kN
      wind_shear: [11.4 kN, 11.4 kN, 6.5 kN, 12.9 kN, 19.4 kN]
      earthquake_shear: [96.5 kN, 96.5 kN, 53.3 kN, 66.8 kN, 65.5 kN]
    cautions: [The greater is used]
  - title: A hip roof with its ridge along y
    inputs:
      <<: *house
      roof_shape: hip
      gable_weight: 0 kPa
      ridge_direction: y
      roof_height: 4.5 m
      diaphragm: either
    overrides: *pressures
    expect:
      base_shear: 127.9 kN
      wind_shear: [11.7 kN, 14.1 kN, 13.9 kN, 11.2 kN, 14.6 kN]
      earthquake_shear: [97.6 kN, 111.4 kN, 83.7 kN, 78.4 kN, 62.7 kN]
  - title: Three storeys, with moduli, a wall that stands on two, and one that is not bracing
    inputs:
      <<: *site
      roof_height: 10.5 m
      floor_depth: 300 mm
      floor_dead_pressure: 2 kPa
      walls:
        - {name: South 1a, direction: x, x: 0 m, y: 0 m, length: 7 m,
           wall_weight_total: 105 kN, shear_rigidity: 120 mm, floor_width: 4 m, modulus: 2 GPa}
        - {name: South 1b, direction: x, x: 7 m, y: 0 m, length: 5 m,
           wall_weight_total: 75 kN, shear_rigidity: 60 mm, floor_width: 4 m, modulus: 2 GPa}
        - {name: North 1, direction: x, x: 0 m, y: 8 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 300 mm, floor_width: 4 m, modulus: 2 GPa}
        - {name: West 1, direction: y, x: 0 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 180 mm, modulus: 2 GPa}
        - {name: East 1, direction: y, x: 12 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 120 mm, modulus: 2 GPa}
        - {name: Inner 1, direction: y, x: 4 m, y: 0 m, length: 5 m,
           wall_weight_total: 75 kN, shear_rigidity: 80 mm, modulus: 5 GPa}
        - {name: Screen, direction: y, x: 9 m, y: 2 m, length: 3 m,
           wall_weight_total: 45 kN, shear_rigidity: 30 mm, bracing: no}
        - {name: South 2, direction: x, x: 0 m, y: 0 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 200 mm, storey: 2, floor_width: 4 m, modulus: 1 GPa}
        - {name: North 2, direction: x, x: 0 m, y: 8 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 300 mm, storey: 2, floor_width: 4 m, modulus: 1 GPa}
        - {name: West 2, direction: y, x: 0 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 180 mm, storey: 2, modulus: 1 GPa}
        - {name: East 2, direction: y, x: 12 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 120 mm, storey: 2, modulus: 1 GPa}
        - {name: South 3, direction: x, x: 0 m, y: 0 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 200 mm, storey: 3, roof_width: 4 m, modulus: 1 GPa}
        - {name: North 3, direction: x, x: 0 m, y: 8 m, length: 12 m,
           wall_weight_total: 180 kN, shear_rigidity: 300 mm, storey: 3, roof_width: 4 m, modulus: 1 GPa}
        - {name: West 3, direction: y, x: 0 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 180 mm, storey: 3, modulus: 1 GPa}
        - {name: East 3, direction: y, x: 12 m, y: 0 m, length: 8 m,
           wall_weight_total: 120 kN, shear_rigidity: 120 mm, storey: 3, modulus: 1 GPa}
    overrides: {<<: *pressures, floor_imposed_pressure: 1.5 kPa}
    expect:
      base_shear: 688.6 kN
      chord_force: 59.8 kN
      seismic_weight: 2086.4 kN
      dead_load_above:
        [39.85 kN/m, 39.85 kN/m, 39.85 kN/m, 30.72 kN/m, 30.72 kN/m, 0.00 kN/m, 0.00 kN/m,
         16.85 kN/m, 16.85 kN/m, 15.72 kN/m, 15.72 kN/m, 1.85 kN/m, 1.85 kN/m, 0.72 kN/m, 0.72 kN/m]
      roof_imposed_load:
        [1.16 kN/m, 1.16 kN/m, 1.16 kN/m, 0.16 kN/m, 0.16 kN/m, 0.00 kN/m, 0.00 kN/m, 1.16 kN/m,
         1.16 kN/m, 0.16 kN/m, 0.16 kN/m, 1.16 kN/m, 1.16 kN/m, 0.16 kN/m, 0.16 kN/m]
      wind_uplift:
        [4.49 kN/m, 4.49 kN/m, 4.49 kN/m, 0.89 kN/m, 0.89 kN/m, 0.00 kN/m, 0.00 kN/m, 4.49 kN/m,
         4.49 kN/m, 0.89 kN/m, 0.89 kN/m, 4.49 kN/m, 4.49 kN/m, 0.89 kN/m, 0.89 kN/m]
      wind_downforce:
        [1.39 kN/m, 1.39 kN/m, 1.39 kN/m, 0.19 kN/m, 0.19 kN/m, 0.00 kN/m, 0.00 kN/m, 1.39 kN/m,
         1.39 kN/m, 0.19 kN/m, 0.19 kN/m, 1.39 kN/m, 1.39 kN/m, 0.19 kN/m, 0.19 kN/m]
      weight_at_head:
        [173.6 kN, 124.0 kN, 297.6 kN, 120.0 kN, 120.0 kN, 37.5 kN, 22.5 kN, 297.6 kN, 297.6 kN,
         120.0 kN, 120.0 kN, 112.3 kN, 112.3 kN, 65.8 kN, 65.8 kN]
      wind_shear:
        [24.9 kN, 12.4 kN, 46.7 kN, 46.1 kN, 53.5 kN, 48.8 kN, 0.0 kN, 23.7 kN, 28.4 kN, 46.4 kN,
         38.6 kN, 10.0 kN, 11.9 kN, 19.6 kN, 16.3 kN]
      earthquake_shear:
        [243.4 kN, 123.7 kN, 475.4 kN, 313.7 kN, 334.3 kN, 284.3 kN, 8.2 kN, 309.6 kN, 370.0 kN,
         350.5 kN, 305.8 kN, 160.7 kN, 184.5 kN, 163.9 kN, 146.3 kN]
      floor_dead_load:
        [8.00 kN/m, 8.00 kN/m, 8.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 8.00 kN/m,
         8.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      floor_imposed_load:
        [6.00 kN/m, 6.00 kN/m, 6.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 6.00 kN/m,
         6.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      imposed_load_above:
        [6.00 kN/m, 6.00 kN/m, 6.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m,
         0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      wind_moment_above:
        [64.7 kN*m, 46.2 kN*m, 133.1 kN*m, 217.5 kN*m, 181.3 kN*m, 0.0 kN*m, 0.0 kN*m, 32.9 kN*m,
         39.4 kN*m, 64.6 kN*m, 53.8 kN*m, 0.0 kN*m, 0.0 kN*m, 0.0 kN*m, 0.0 kN*m]
      earthquake_moment_above:
        [738.5 kN*m, 527.5 kN*m, 1543.9 kN*m, 1506.9 kN*m, 1301.0 kN*m, 0.0 kN*m, 0.0 kN*m,
         357.7 kN*m, 436.2 kN*m, 425.7 kN*m, 367.6 kN*m, 0.0 kN*m, 0.0 kN*m, 0.0 kN*m, 0.0 kN*m]
      face_acceleration:
        [0.177, 0.177, 0.177, 0.177, 0.177, 0.177, 0.177, 0.242, 0.242, 0.242, 0.242, 0.308, 0.308,
         0.308, 0.308]
      on_footing: [yes, yes, yes, yes, yes, yes, yes, no, no, no, no, no, no, no, no]

  - title: A base shear of 0.1275 W, at Perth on class Ce with limited ductility
    inputs: {<<: *house, structural_ductility_factor: 2, structural_performance_factor: 0.77}
    overrides: {seismic_weight: 1000 kN}
    expect: {period: 0.142 s, period_shape_factor: 3.68, base_shear: 127.5 kN}
    cautions: [below its elastic value]
  - title: Hobart takes its greater hazard, and lies in another wind region
    inputs: {<<: *house, city: Hobart}
    expect: {hazard_factor: 0.080, design_category: I}
    cautions: [not the region]
  - title: Hobart to the 2007 edition
    inputs: {city: Hobart, hazard_edition: of_2007}
    expect: {hazard_factor: 0.030, design_hazard: 0.080}
    cautions: [a greater hazard]
  - title: Brisbane to the 2024 edition
    inputs: {city: Brisbane, hazard_edition: of_2024}
    expect: {hazard_factor: 0.080}
  - title: A town with no 2024 hazard, at importance level 1
    inputs: {city: York, importance_level: 1}
    expect: {hazard_factor: 0.140, design_hazard: 0.105}
    cautions: [No 2024 hazard]
  - title: A 2024 hazard is not invented
    inputs: {city: York, hazard_edition: of_2024}
    refused: {hazard_factor: No 2024 hazard}
  - title: A hazard factor below the town's
    inputs: {city: Perth, hazard_factor: 0.05}
    refused: {hazard_factor: less than the hazard}
  - title: A tall building at a low hazard
    inputs: {city: Sydney, soil_class: Ce, hazard_text: unamended}
    overrides: {overall_height: 26 m, top_level: 24 m, period: 2 s}
    expect: {design_category: II, period_shape_factor: 0.4685, height_coefficient: 0.0833 1/m}
  - title: Category III
    inputs: {<<: *house, importance_level: 4, roof_height: 8 m}
    refused: {storey_forces: category III}
  # The inner wall meets the south wall 4 m along, and stops short of the north wall.
  - title: What the plan says of each wall's supports and roof
    inputs: *house
    overrides: {roof_uplift_pressure: 1 kPa, eaves_uplift_pressure: 0 kPa}
    expect:
      plan_support_spacing: [8.00 m, 12.00 m, 8.00 m, 8.00 m, 5.00 m]
      roof_lift: [4.00 kN/m, 4.00 kN/m, 0.00 kN/m, 0.00 kN/m, 0.00 kN/m]
      roof_is_offset: [no, no, no, no, no]
  - title: A slab roof bears off centre on the walls that carry it or its eaves
    inputs: {<<: *house, roof_dead_pressure: 5 kPa}
    expect: {roof_is_offset: [yes, yes, yes, yes, no]}
  # The lines at 0 and 9 m take 9/2 m, and 12² / (2 × 9) m with the overhang of 3 m. The east wall
  # gives the second line 12/9 of the 20 kN on its walling. The 140 kN of the long walls is spread.
  - title: A flexible roof that overhangs its last bracing, onto a wall that does not brace
    inputs:
      <<: *site
      diaphragm: flexible
      walls:
        - {name: South, direction: x, x: 0 m, y: 0 m, length: 12 m,
           wall_weight_total: 140 kN, shear_rigidity: 200 mm, roof_width: 4 m}
        - {name: North, direction: x, x: 0 m, y: 8 m, length: 12 m,
           wall_weight_total: 140 kN, shear_rigidity: 200 mm, roof_width: 4 m}
        - {name: West, direction: y, x: 0 m, y: 0 m, length: 8 m,
           wall_weight_total: 40 kN, shear_rigidity: 100 mm}
        - {name: Inner, direction: y, x: 9 m, y: 0 m, length: 8 m,
           wall_weight_total: 40 kN, shear_rigidity: 100 mm}
        - {name: East, direction: y, x: 12 m, y: 0 m, length: 8 m,
           wall_weight_total: 40 kN, shear_rigidity: 100 mm, bracing: no}
    overrides:
      walling_at_head: [70 kN, 70 kN, 20 kN, 20 kN, 20 kN]
      weight_at_head: [70 kN, 70 kN, 20 kN, 20 kN, 20 kN]
      storey_forces: [70 kN, 70 kN, 20 kN, 20 kN, 20 kN]
    expect:
      flexible_earthquake_shear: [100.0 kN, 100.0 kN, 72.5 kN, 140.0 kN, 0.0 kN]
      earthquake_shear: [170.0 kN, 170.0 kN, 92.5 kN, 160.0 kN, 40.0 kN]
  # The south wall's upper storey is in two parts, of 9 m and 3 m, and (3/12)³ is the least.
  - title: The solidity of the walls above
    inputs:
      <<: *site
      floor_depth: 300 mm
      walls:
        - {name: South, direction: x, x: 0 m, y: 0 m, length: 12 m}
        - {name: North, direction: x, x: 0 m, y: 8 m, length: 12 m}
        - {name: South 2a, direction: x, x: 0 m, y: 0 m, length: 9 m, storey: 2}
        - {name: South 2b, direction: x, x: 9 m, y: 0 m, length: 3 m, storey: 2}
        - {name: North 2, direction: x, x: 0 m, y: 8 m, length: 12 m, storey: 2, solidity: 0.4}
    expect: {solidity_above: [0.0156, 0.400, 1.000, 1.000, 1.000]}
