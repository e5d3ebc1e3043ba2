# The house of examples/straw_house.yaml, with capacities typed in place of its parts.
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
  plaster_strength: 1400 psi
  wire_diameter: 0.08 in            # 14 gauge welded mesh
  wire_spacing: 2 in
  mesh_yield_strength: 60 ksi
  staple_capacity: 32 lbf
  staple_spacing: 3 in
  wall_weight: 48 psf
  lintel_bearing_length: 24 in
  allowable_uplift: 200 plf         # these two stand for your own details
  allowable_hold_down: 1500 lbf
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
