# An L of rammed earth, with a skillion wing and a veranda. A girder truss spans the mouth of the L.
project: {name: L-shaped house, job: "2604", revision: A}
building:
  system: au_building
  inputs:
    city: Canberra
    soil_class: Ce
    importance_level: 2
    wind_region: A3
    terrain_category: TC2
    hill_height: 0 m
    roof_shape: gable
    roof_pitch: 22.5 deg
    roof_dead_pressure: 0.4 kPa
    eaves_overhang: 0.6 m
    gable_weight: 0.3 kPa
    roof_shear_rating: 15 kN/m
    footings_tied: yes
    roofs:
      - name: Main roof
        span_direction: y
        outline: [[0 m, 0 m], [16 m, 0 m], [16 m, 7 m], [0 m, 7 m]]
      - name: Wing roof
        shape: skillion
        pitch: 5 deg
        span_direction: x
        outline: [[0 m, 7 m], [6 m, 7 m], [6 m, 13 m], [0 m, 13 m]]
      - name: Veranda
        shape: skillion
        pitch: 5 deg
        span_direction: y
        dead_pressure: 0.2 kPa
        eaves_overhang: 0.3 m
        outline: [[6 m, 7 m], [16 m, 7 m], [16 m, 9.4 m], [6 m, 9.4 m]]
    beams:
      - {name: Girder, start: [0 m, 7 m], end: [6 m, 7 m],
         moment_capacity: 20 kN*m, uplift_capacity: 20 kN*m, shear_capacity: 15 kN}
      - {name: Veranda beam, start: [6 m, 9.4 m], end: [16 m, 9.4 m], type: VB1}
    posts:      # each capacity stands for the least of a post, its brackets and its pad
      - {name: P1, at: [9.3 m, 9.4 m], load_capacity: 15 kN, uplift_capacity: 10 kN}
      - {name: P2, at: [12.7 m, 9.4 m], load_capacity: 15 kN, uplift_capacity: 10 kN}
      - {name: P3, at: [16 m, 9.4 m], load_capacity: 15 kN, uplift_capacity: 10 kN}
inputs:
  thickness: 300 mm
  height: 2.7 m
  made_of: Site earth
  shear_factor: 0.3
  foot_shear_factor: 0.3
  lintel_bearing_length: 300 mm
  lintel: L1
  bond_beam: BB1
  head_fixings: HF1
  rods: R1
  rod_end_distance: 150 mm
  rod_spacing: 900 mm
  footing: F1
  beam_bearing_length: 90 mm
  point_fixing_capacity: 15 kN    # a maker's bracket under each beam
walls:
  - name: South
    system: rammed_earth
    inputs:
      start: [0 m, 0 m]
      end: [16 m, 0 m]
      openings:
        - {name: W1, at: 2.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
        - {name: D1, at: 6.5 m, width: 1 m, head: 2.1 m}
        - {name: W2, at: 11.5 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
  - {name: East, system: rammed_earth, inputs: {start: [16 m, 0 m], end: [16 m, 7 m]}}
  - name: Terrace
    system: rammed_earth
    inputs:
      start: [16 m, 7 m]
      end: [6 m, 7 m]
      openings: [{name: SD1, at: 3.2 m, width: 3.6 m, head: 2.1 m}]
  - name: Wing east
    system: rammed_earth
    inputs: {start: [6 m, 7 m], end: [6 m, 13 m], height: 3.225 m}
  - name: Wing north
    system: light_frame
    inputs:
      start: [0 m, 13 m]
      end: [6 m, 13 m]
      height_at_end: 3.225 m
      thickness: 90 mm
      wall_weight: 0.4 kPa
      racking_capacity: 6 kN/m
      stud_load_capacity: 20 kN/m
      stud_moment_capacity: 2 kN*m/m
      end_stud_capacity: 40 kN
      lintel: L2
      rods: R2
      openings: [{name: W3, at: 2.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}]
  - name: West
    system: rammed_earth
    inputs:
      start: [0 m, 0 m]
      end: [0 m, 13 m]
      openings: [{name: W4, at: 9.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}]
  - {name: Hearth, system: rammed_earth, inputs: {start: [9 m, 0 m], end: [9 m, 4 m]}}
parts:      # the test results, anchorages and ground stand for your own
  Site earth:
    system: wall_material
    inputs: {unit_weight: 19 kN/m^3, flexural_strength: 0.38 MPa, shear_strength: 0.15 MPa,
             compressive_results: [4.6 MPa, 5.2 MPa, 4.9 MPa, 5.6 MPa, 4.7 MPa], compressive_shape_factor: 0.8}
  L1: {system: steel_beam, choose: section, among: tee, each: yes,
       inputs: {load_height: shear_centre, span_over_deflection: 600}}
  L2: {system: timber_beam, inputs: {grade: MGP10, breadth: 90 mm, depth: 140 mm, density: 550 kg/m^3, span_over_deflection: 300}}
  VB1: {system: steel_beam, choose: section, among: PFC, inputs: {bearing_length: 90 mm, span_over_deflection: 300}}
  BB1: {system: timber_beam, choose: depth, among: [70 mm, 90 mm, 140 mm],
        inputs: {grade: F17, species: hardwood, seasoned: yes, density: 900 kg/m^3, breadth: 290 mm}}
  HF1: {system: wall_bolts, inputs: {size: M12, grade: 4.6, spacing: 400 mm, embedment: 600 mm, bearing_capacity: 6 kN}}
  R1: {system: rod, choose: size,
       inputs: {grade: 500N, anchorage_capacity: 45 kN, dowel_capacity: 15 kN, bond_capacity: 30 kN/m}}
  R2: {system: rod, inputs: {size: M12, grade: 4.6, anchorage_capacity: 20 kN, dowel_capacity: 4 kN}}
  F1: {system: concrete_footing, choose: width, among: [450 mm, 600 mm, 750 mm, 900 mm], each: yes,
       inputs: {depth: 500 mm, concrete_strength: 25 MPa, steel_area: 804 mm^2, effective_depth: 430 mm,
                yield_strength: 500 MPa, site_class: A, design_bearing: 150 kPa, design_friction: 0.4}}
