# A load-bearing straw bale house, 28 ft by 22 ft. One hip roof covers its outline.
project: {name: Bale cottage, job: "2602", revision: A}
report: {paper: letter, detail: summary}   # "--detail full" adds the derivation
building:
  system: us_building
  inputs:
    asce_edition: asce7_16
    wind_speed: 100 mph
    exposure: B
    topographic_factor: 1
    enclosure: enclosed
    roof_racking_coefficient: 0.8   # these three stand for your own readings of the standard
    roof_uplift_coefficient: 0.9
    roof_down_coefficient: 0.2
    short_period_acceleration: 0.3 g
    one_second_acceleration: 0.12 g
    mapped_one_second_acceleration: 0.08 g
    seismic_importance_factor: 1
    response_modification_factor: 1.5
    redundancy_factor: 1
    diaphragm: flexible
    roof_pitch: 20 deg
    roof_shape: hip
    eaves_overhang: 2.5 ft
    roof_dead_pressure: 12 psf
    roof_live_pressure: 20 psf
    roof_snow_pressure: 0 psf
    roof_shear_rating: 150 plf
    shear_ratings: allowable
    footings_tied: yes
# The test results, the bolts' bearing, the anchorage and the ground stand for your own.
parts:
  Plaster:
    system: wall_material
    inputs:
      plaster_results: [1850 psi, 2050 psi, 1900 psi, 2200 psi, 1950 psi]
      plaster_shape_factor: 1
  L1:
    system: timber_beam
    inputs: {grade: DF No. 2, breadth: 7 in, pieces: 2, depth: 5.5 in, density: 34 lbm/ft^3,
             span_over_deflection: 360}
  BB1:
    system: timber_beam
    inputs: {grade: DF No. 1, breadth: 13.25 in, depth: 3.5 in, density: 34 lbm/ft^3}
  HF1:
    system: wall_bolts
    inputs: {size: 5/8 in, grade: F1554 grade 36, spacing: 24 in, embedment: 24 in,
             allowable_bearing_load: 500 lbf}
  FF1:
    system: wall_bolts
    inputs: {size: 1/2 in, grade: F1554 grade 36, spacing: 32 in, embedment: 7 in,
             allowable_bearing_load: 600 lbf}
  R1:
    system: rod
    choose: size
    inputs: {grade: F1554 grade 36, allowable_anchorage: 3000 lbf}
  F1:
    system: concrete_footing
    inputs: {width: 28 in, depth: 16 in, embedment: 12 in, concrete_strength: 2500 psi,
             site_class: not_expansive, ground: sand}
inputs:
  height: 8 ft
  bale_thickness: 23 in
  bale_height: 16 in
  bale_length: 46 in
  bales_laid: flat
  bale_dry_density: 7.5 pcf
  straw_shear_modulus: 50 psi       # Donahue's value, fitted to one test
  plaster: lime_cement              # California's superseded guideline gives its allowable loads
  skin_thickness: 1.5 in
  made_of: Plaster
  wire_diameter: 0.08 in            # 14 gauge welded mesh
  wire_spacing: 2 in
  mesh_yield_strength: 60 ksi
  staple_capacity: 32 lbf
  staple_spacing: 3 in
  wall_weight: 48 psf
  lintel_bearing_length: 24 in
  lintel: L1
  bond_beam: BB1
  head_fixings: HF1
  foot_fixings: FF1
  rods: R1
  rod_end_distance: 8 in            # one at each end of every pier
  rod_spacing: 6 ft
  footing: F1
walls:
  - name: North
    system: straw_bale
    inputs:
      start: [0 ft, 22 ft]
      end: [28 ft, 22 ft]
      openings:
        - {name: W1, at: 6 ft, width: 3 ft, sill: 32 in, head: 80 in}
        - {name: W2, at: 19 ft, width: 3 ft, sill: 32 in, head: 80 in}
  - name: South
    system: straw_bale
    inputs:
      start: [0 ft, 0 ft]
      end: [28 ft, 0 ft]
      openings:
        - {name: D1, at: 6 ft, width: 3 ft, head: 80 in}
        - {name: W3, at: 17 ft, width: 4 ft, sill: 32 in, head: 80 in}
  - name: West
    system: straw_bale
    inputs: {start: [0 ft, 0 ft], end: [0 ft, 22 ft]}
  - name: East
    system: straw_bale
    inputs:
      start: [28 ft, 0 ft]
      end: [28 ft, 22 ft]
      openings:
        - {name: W4, at: 9 ft, width: 4 ft, sill: 32 in, head: 80 in}
