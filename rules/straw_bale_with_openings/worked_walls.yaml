system: straw_bale_with_openings

# The expected values come from a calculation made apart from the engine.
examples:
  - title: A door and a window under a light roof
    inputs: &wall
      <<: &bales
        height: 8 ft
        length: 24 ft
        openings:
          - {name: D1, at: 5 ft, width: 3 ft, sill: 0 in, head: 80 in}
          - {name: W1, at: 14 ft, width: 4 ft, sill: 32 in, head: 80 in}
        bale_thickness: 23 in
        bale_height: 16 in
        bale_length: 46 in
        bales_laid: flat
        bale_dry_density: 7.5 pcf
        straw_shear_modulus: 50 psi
        plaster: cement
        skin_thickness: 1.5 in
        plaster_strength: 1400 psi
        wire_diameter: 0.08 in
        wire_spacing: 2 in
        mesh_yield_strength: 60 ksi
        staple_capacity: 32 lbf
        staple_spacing: 3 in
        wall_weight: 48 psf
        lintel_bearing_length: 24 in
        support_spacing: 24 ft
        storey_count: 1
        building_height: 13 ft
        dead_load_above: 150 plf
        roof_imposed_load: 220 plf
        wind_uplift: 260 plf
        wind_downforce: 50 plf
        face_wind_pressure: 22 psf
        face_acceleration: 0.16
        anchorage_acceleration: 0.25
        vertical_acceleration: 0.08
        wind_shear: 2000 lbf
        earthquake_shear: 3500 lbf
      allowable_uplift: 200 plf
      allowable_hold_down: 1500 lbf
      foot_fixing_capacity: 400 plf
    expect:
      wall_weight_total: 7488 lbf
      shear_rigidity: 0.5867 in
      overall_thickness: 26 in
      material_number: 5
      material: cement_plaster
      earthen: no
      least_modulus: 100 MPa
      greatest_modulus: 35000 MPa
      skin_cracking: 0.835
      deflection: 0.295
      interface_shear: 0.100
      ultimate_load: 0.186
      staple_tension: 0.345
      staple_anchorage: 0.219
      plaster_shear: 0.089
      plaster_bending: 0.491
      mesh_tension: 0.0955
      bearing_compression: 0.258
      head_load: 0.779
      lintel_bearing: 0.814
      racking: 0.430
      # The middle pier holds 66 lb/ft × 9.5 ft with 6 ft of ties.
      uplift: 0.5225
      overturning: 0.658
      foot_fixing: 0.396
      guideline_length: 0.798
      guideline_corners: 0.767
      guideline_lintels: 1.000
      irc_wall_weight: no_verdict
    cautions: [superseded]
  - title: A loft on one skin overloads the head
    inputs: &loft {<<: *wall, floor_dead_load: 40 plf, floor_imposed_load: 160 plf}
    expect:
      bearing_compression: 0.321
      head_load: 1.348
      # (561.5 + 200) lb/ft on half of a 6 ft span, over 2 ft.
      lintel_bearing: 1.428
      uplift: 0.3325
      overturning: 0.615
  - title: A floor that hangs from the face
    inputs: {<<: *loft, floor_offset: 15 in}
    refused: {head_load: hangs from the face}
  - title: An earth plaster, with the engineer's allowable loads
    # The head takes 623.2 lb/ft and the worst pier 154.9 lb/ft.
    inputs: {<<: *wall, plaster: other, allowable_head_load: 400 plf, allowable_racking: 200 plf}
    expect: {head_load: 1.558, racking: 0.774, material_number: 7, least_modulus: 0 MPa}
  - title: A window as near the corner as the guideline allows
    inputs: {<<: *wall, openings: [{name: W1, at: 46 in, width: 3 ft, sill: 32 in, head: 80 in}]}
    expect: {guideline_corners: 1.000, guideline_lintels: 1.000}
  - title: Two lintels cannot both run 24 in over a pier of 3 ft
    inputs:
      <<: *wall
      openings:
        - {name: D1, at: 5 ft, width: 3 ft, head: 80 in}
        - {name: D2, at: 11 ft, width: 3 ft, head: 80 in}
    expect: {guideline_lintels: 1.333}
  - title: A capacity in racking beyond the guideline's
    # The worst pier takes 154.9 lb/ft.
    inputs: {<<: *wall, allowable_racking: 1000 plf}
    expect: {racking: 0.155}
    cautions: [over the 360 plf]
  - title: A modulus that was meant for earth
    # The plaster's is 57,000 √1400 psi, or 14.7 GPa.
    inputs: {<<: *wall, modulus: 500 MPa}
    refused: {shear_rigidity: a modulus of its own}
  - title: The plaster's own modulus
    inputs: {<<: *wall, modulus: 2000 ksi}
    expect: {shear_rigidity: 0.5867 in}
  - title: With no capacities, nothing is decided
    inputs: {<<: *bales, plaster: other}
    refused:
      head_load: Give allowable_head_load
      racking: Give allowable_racking
      uplift: Give allowable_uplift
      overturning: Give allowable_hold_down
  - title: Infill in a braced frame needs no capacities
    inputs:
      <<: *bales
      plaster: other
      dead_load_above: 0 plf
      roof_imposed_load: 0 plf
      wind_uplift: 0 plf
      wind_downforce: 0 plf
      wind_shear: 0 lbf
      earthquake_shear: 0 lbf
    expect:
      skin_cracking: pass
      head_load: no_verdict
      racking: no_verdict
      uplift: pass
      overturning: no_verdict
      guideline_height: no_verdict
  - title: A free head
    inputs: {<<: *wall, head: free}
    refused: {skin_cracking: free head}
  # The middle pier takes (497.5 + 80 − 20) lb/ft × 9.5 / 6, and 37.3 lb/ft of walling, on 800.
  - title: A loft of equal spans on both skins
    inputs: {<<: *loft, far_floor_share: 0.5}
    expect: {head_load: 1.150}
  - title: Under a rake, each pier is a panel of its own height
    # They rise to 115.2 and 144 in. The first has 1 / (0.00239 + 115.2² / (8 × 50 × 23)) psi/in.
    inputs:
      <<: *wall
      length: 20 ft
      height_at_end: 12 ft
      openings: [{name: D1, at: 8 ft, width: 4 ft, head: 80 in}]
    expect:
      pier_deflection_limit: [0.640 in, 0.800 in]
      pier_primary_stiffness: [0.6921 psi/in, 0.4425 psi/in]
      # The skins alone add 0.523 and 0.214 psi/in.
      pier_total_stiffness: [1.215 psi/in, 0.657 psi/in]
      # 1 / (1/13,800 + 1.792e-6 × (H / 8 ft)²) lb/ft.
      pier_buckling_load: [13.3 kip/ft, 13.07 kip/ft]
      # 12 ft on 5.6 × 23 in.
      guideline_height: 1.118
  - title: A girder truss is not spread along the whole wall
    # Its 1000 lb spreads 2 ft each way: (370 + 250) / 800. Its bearing takes 2 × 800 lb.
    inputs: &girder
      <<: *wall
      openings: []
      head_loads: [{from: 10 ft, dead: 600 lbf, roof_imposed: 400 lbf}]
      beam_bearing_length: 24 in
      point_fixing_capacity: 500 lbf
    expect: {head_load: 0.775, point_bearing: 0.625, point_fixing: 0.000}
  - title: A wall above that stands off centre loads one skin more
    # 620 × (1 + 2 × 2 / 24.5), on 800.
    inputs: {<<: *girder, offset_above: 2 in}
    expect: {head_load: 0.902}
  - title: A floor beam on one skin, over the middle of a door
    # (370 + 64) lb/ft on half of 5 ft, and 150 lb of the beam. One skin takes that 150 lb, which
    # counts again at its greatest factor, 1.056. The bearing is 2 ft long.
    inputs:
      <<: *wall
      openings: [{name: D1, at: 5 ft, width: 3 ft, head: 80 in}]
      head_loads: [{from: 6.5 ft, floor_dead: 300 lbf}]
    expect: {lintel_bearing: 0.871}
  - title: A window over a door shares no pier with it
    inputs:
      <<: *wall
      openings:
        - {name: D1, at: 5 ft, width: 3 ft, head: 70 in}
        - {name: W1, at: 5 ft, width: 3 ft, sill: 78 in, head: 90 in}
    expect: {lintel_overlap: [24 in, 24 in]}
  - title: A beam on the centre line loads both skins alike
    inputs:
      length: 10 ft
      bale_thickness: 23 in
      skin_thickness: 1.5 in
      vertical_acceleration: 0
      head_loads: [{from: 6.5 ft, dead: 300 lbf}]
      head_loads_in_means: yes
    expect: {even_skin_shift: [0 plf, 0 plf, 0 plf, 0 plf, 0 plf, 0 plf, 0 plf, 0 plf, 0 plf, 0 plf]}
