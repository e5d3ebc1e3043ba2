# A rammed earth house at Perth, 12 m by 8 m. With no roof drawn, one covers its outline.
project: {name: Farmhouse, job: "2601", revision: A}
building:
  system: au_building
  inputs:
    city: Perth
    soil_class: Ce
    importance_level: 2
    wind_region: A1
    terrain_category: TC2
    hill_height: 0 m
    roof_pitch: 20 deg
    roof_shape: hip
    eaves_overhang: 0.6 m
    roof_dead_pressure: 0.4 kPa
    roof_shear_rating: 10 kN/m
    footings_tied: yes
# The test results, anchorages and ground stand for your own. Each size left to "choose" is found.
parts:
  Site earth:
    system: wall_material
    inputs:
      unit_weight: 19 kN/m^3
      compressive_results: [4.6 MPa, 5.2 MPa, 4.9 MPa, 5.6 MPa, 4.7 MPa]
      compressive_shape_factor: 0.8
      flexural_results: [0.78 MPa, 0.92 MPa, 0.85 MPa, 0.74 MPa, 0.88 MPa]
      flexural_size_factor: 0.58
      shear_strength: 0.15 MPa
  L1:
    system: timber_beam
    choose: depth
    among: [90 mm, 140 mm, 190 mm, 240 mm]
    each: yes
    inputs: {grade: F17, species: hardwood, seasoned: yes, density: 900 kg/m^3, breadth: 290 mm,
             span_over_deflection: 600}
  BB1:
    system: concrete_beam
    inputs: {breadth: 300 mm, depth: 200 mm, concrete_strength: 25 MPa, cover: 40 mm,
             bottom_bar: N16, bottom_bar_count: 2, top_bar: N16, top_bar_count: 2,
             fitment: R10, fitment_spacing: 150 mm}
  HF1:
    system: wall_bolts
    inputs: {size: M12, grade: "4.6", spacing: 400 mm, embedment: 600 mm, bearing_capacity: 6 kN}
  R1:
    system: rod
    choose: size
    inputs: {grade: 500N, anchorage_capacity: 45 kN, dowel_capacity: 15 kN, bond_capacity: 30 kN/m}
  F1:
    system: concrete_footing
    choose: width
    among: [450 mm, 600 mm, 750 mm, 900 mm]
    inputs: {depth: 500 mm, concrete_strength: 25 MPa, steel_area: 804 mm^2, effective_depth: 430 mm,
             yield_strength: 500 MPa, site_class: A, design_bearing: 150 kPa, design_friction: 0.4}
inputs:
  thickness: 300 mm
  height: 2.7 m
  made_of: Site earth
  shear_factor: 0.3             # under a concrete bond beam
  foot_shear_factor: 0.3        # cast on concrete; on a membrane it would be 0
  lintel: L1
  lintel_bearing_length: 300 mm
  bond_beam: BB1
  head_fixings: HF1
  rods: R1
  rod_end_distance: 150 mm      # one at each end of every pier
  rod_spacing: 900 mm
  footing: F1
walls:
  - name: North
    system: rammed_earth
    inputs:
      start: [0 m, 8 m]
      end: [12 m, 8 m]
      openings:
        - {name: D1, at: 2.4 m, width: 1.8 m, head: 2.1 m}
        - {name: W1, at: 7.8 m, width: 1.8 m, sill: 0.9 m, head: 2.1 m}
  - name: South
    system: rammed_earth
    inputs:
      start: [0 m, 0 m]
      end: [12 m, 0 m]
      openings:
        - {name: D2, at: 2.7 m, width: 0.9 m, head: 2.1 m}
        - {name: W2, at: 7.8 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: West
    system: rammed_earth
    inputs: {start: [0 m, 0 m], end: [0 m, 8 m]}
  - name: East
    system: rammed_earth
    inputs:
      start: [12 m, 0 m]
      end: [12 m, 8 m]
      openings:
        - {name: W3, at: 3.4 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
  - name: Living room
    system: rammed_earth
    inputs: {start: [6 m, 0 m], end: [6 m, 6.5 m]}
  - name: Hall
    system: rammed_earth
    inputs: {start: [6 m, 4 m], end: [10.8 m, 4 m]}
