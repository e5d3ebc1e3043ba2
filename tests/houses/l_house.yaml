# The house of examples/l_house.yaml, with capacities typed in place of its parts.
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
      - {name: Girder, start: [0 m, 7 m], end: [6 m, 7 m]}
      - {name: Veranda beam, start: [6 m, 9.4 m], end: [16 m, 9.4 m]}
    posts:
      - {name: P1, at: [9.3 m, 9.4 m]}
      - {name: P2, at: [12.7 m, 9.4 m]}
      - {name: P3, at: [16 m, 9.4 m]}
inputs:
  thickness: 300 mm
  height: 2.7 m
  unit_weight: 19 kN/m^3
  compressive_strength: 3 MPa
  flexural_strength: 0.38 MPa
  shear_strength: 0.15 MPa      # the strengths and capacities stand for your own tests and details
  shear_factor: 0.3
  foot_shear_factor: 0.3
  hold_down_capacity: 20 kN/m
  foot_dowel_capacity: 25 kN/m
  dowels_full_height: yes
  lintel_bearing_length: 300 mm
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
      openings: [{name: W3, at: 2.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}]
  - name: West
    system: rammed_earth
    inputs:
      start: [0 m, 0 m]
      end: [0 m, 13 m]
      openings: [{name: W4, at: 9.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}]
  - {name: Hearth, system: rammed_earth, inputs: {start: [9 m, 0 m], end: [9 m, 4 m]}}
