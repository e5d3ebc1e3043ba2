system: adobe_with_openings

# The expected values come from a calculation made apart from the engine.
examples:
  - title: A door and a window under a light roof
    inputs: &wall
      <<: &adobe
        thickness: 14 in
        height: 8 ft
        length: 20 ft
        openings:
          - {name: D1, at: 4 ft, width: 3 ft, sill: 0 in, head: 80 in}
          - {name: W1, at: 12 ft, width: 4 ft, sill: 32 in, head: 80 in}
        lintel_bearing_length: 12 in
        support_spacing: 20 ft
        storey_count: 1
        design_wind_speed: 105 mph
        seismic_design_category: A
        unit_weight: 110 pcf
        dead_load_above: 150 plf
        roof_imposed_load: 220 plf
        wind_uplift: 260 plf
        wind_downforce: 50 plf
        face_wind_pressure: 22 psf
        face_acceleration: 0.1
        anchorage_acceleration: 0.24
        vertical_acceleration: 0.03
        wind_shear: 2000 lbf
        earthquake_shear: 3500 lbf
      allowable_flexural_tension: 4 psi
      allowable_shear_stress: 4 psi
      allowable_uplift: 200 plf
      allowable_hold_down: 1500 lbf
      bolt_diameter: 0.75 in
      bolt_embedment: 15 in
      bolt_spacing: 12 in
    expect:
      wall_weight_total: 15913 lbf
      first_opening_centre: 5.5 ft
      first_opening_width: 3.0 ft
      last_opening_centre: 14.0 ft
      last_opening_width: 4.0 ft
      overall_thickness: 14 in
      material_number: 6
      material: adobe
      earthen: yes
      least_modulus: 30 MPa
      greatest_modulus: 5000 MPa
      wind_speed: 81.3 mph
      compression: 0.828
      lintel_bearing: 0.268
      face_bending: 0.954
      shear: 0.408
      # The middle pier holds 66 lb/ft × 8.5 ft with 5 ft of ties.
      uplift: 0.561
      overturning: 0.538
      head_bolts: 0.914
      eccentricity_limit: 0.000
      thickness_limit: 0.714
      height_limit: 0.686
      support_limit: 0.833
      length_limit: 0.500
  - title: A loft on an inner wall, 3 in off its centre line
    inputs:
      <<: *wall
      exterior: no
      floor_dead_load: 60 plf
      floor_imposed_load: 240 plf
      floor_offset: 3 in
    expect:
      compression: 1.000
      lintel_bearing: 0.371
      face_bending: 1.071
      shear: 0.411
      overturning: 0.447
      thickness_limit: 0.571
      # The wind lifts the whole roof off, so the floor acts alone: 3 in on 14/6 in.
      eccentricity_limit: 1.286
  - title: A floor with no offset given bears at the face
    inputs: {<<: *wall, floor_dead_load: 60 plf}
    expect: {eccentricity_limit: 3.000}
    cautions: [Give floor_offset]
  - title: With no capacities, nothing but compression is decided
    inputs: *adobe
    expect: {compression: 0.828}
    refused:
      face_bending: Give allowable_flexural_tension
      shear: Give allowable_shear_stress
      uplift: Give allowable_uplift
      overturning: Give allowable_hold_down
  - title: A thick wall under a light face load needs no tension
    # 0.6 × 5 psf over 1.7 times the pier's length gives 0.43 psi, and its weight 3.7 psi.
    inputs: {<<: *adobe, thickness: 24 in, face_wind_pressure: 5 psf, face_acceleration: 0}
    expect: {face_bending: no_verdict}
  - title: A bolt that is too short
    inputs: {<<: *wall, bolt_embedment: 12 in}
    refused: {head_bolts: so short a bolt}
  - title: A bracing wall in seismic design category B
    inputs: {<<: *wall, seismic_design_category: B}
    refused: {compression: must be engineered}
  - title: A pier above that ends over an opening, whatever is said of them
    inputs: {<<: *wall, wall_topmost: no, openings_line_up: yes, pier_on_lintel: yes}
    refused: {lintel_bearing: ends over an opening}
  - title: A cyclone, whatever design wind speed is given
    # 70 m/s is 156.6 mph, or 121.3 mph at the level of allowable stress.
    inputs: {<<: *wall, site_gust_speed: 70 m/s}
    expect: {wind_speed: 121.3 mph}
    refused: {compression: 110 mph}
  - title: The earthquake of category D, said to be of category A
    # Below D, 0.4 × 0.5 × 1.25 is the most.
    inputs: {<<: *wall, face_acceleration: 0.3}
    refused: {compression: below seismic design category D}
  - title: The allowable compression, taken for shear
    inputs: {<<: *wall, allowable_shear_stress: 30 psi}
    expect: {shear: 0.054}
    cautions: [is for compression]
  - title: A free head
    inputs: {<<: *wall, head: free}
    refused: {compression: free head}
  # Under D + 0.75L + 0.45W: (120 − 30) × 3 in / (150 + 150 − 117), on 14/6 in.
  - title: A loft of equal spans on both sides
    inputs:
      <<: *wall
      floor_dead_load: 60 plf
      floor_imposed_load: 240 plf
      floor_offset: 3 in
      far_floor_share: 0.5
    expect: {eccentricity_limit: 0.632}
  - title: Overturning opens the joint that the wind bends
    # Under 0.6D + 0.6W, 0.35 of the way down: 2.942 psi of bending, less 1.283 of weight. The joint has
    # 2156 lb and 6720 lb·ft, which leave 1.5 − 3 × 6720 / (2156 × 10) = 0.565 of it shut.
    inputs: &solid
      <<: *adobe
      length: 10 ft
      openings: []
      dead_load_above: 0 plf
      roof_imposed_load: 0 plf
      wind_uplift: 0 plf
      wind_downforce: 0 plf
      face_acceleration: 0
      earthquake_shear: 0 lbf
      wind_shear: 4000 lbf
      allowable_flexural_tension: 4 psi
    expect: {bending_with_overturning: 0.734}
  - title: A hold-down keeps it shut as far as itself
    # 1.658 psi over 5/6.
    inputs: {<<: *solid, wind_shear: 6000 lbf, allowable_hold_down: 3000 lbf}
    expect: {bending_with_overturning: 0.498}
  - title: A beam is not spread along the whole wall
    # 4000 lb over 4 ft is 5.95 psi, and the wall adds 6.11. Its bearing takes 30 × 14 × 8 lb.
    inputs:
      <<: *solid
      face_wind_pressure: 0 psf
      wind_shear: 0 lbf
      vertical_acceleration: 0
      head_loads: [{from: 5 ft, dead: 4000 lbf}]
      beam_bearing_length: 8 in
      point_fixing_capacity: 500 lbf
    expect: {compression: 0.402, point_bearing: 1.190, point_fixing: 0.000}
  - title: A wall above that stands off centre
    # 3 in on 14/6 in. Under 0.6D + 0.6W the span has (12.93 − 3.667)² / 51.72 = 1.659 psi, and
    # under D + 0.6W only 0.899 psi. To each the load adds its own stress times 18/14 − 1.
    inputs: {<<: *solid, dead_load_above: 336 plf, offset_above: 3 in}
    expect: {eccentricity_limit: 1.286, face_bending: 0.50}
  - title: A gable is too high at its peak
    # 12 ft on 10 × 14 in.
    inputs: {<<: *solid, peak_height: 12 ft}
    expect: {height_limit: 1.029}
  - title: With no hold-down, a joint that would open from end to end must stay whole
    # At 0.8 of the way down: 2.069 psi across the wall and 10.971 along it, less 2.933 of weight.
    inputs: {<<: *solid, wind_shear: 8000 lbf}
    expect: {bending_with_overturning: 2.527}
  - title: A lintel half as broad as the wall
    # 150 + 220 + 171.1 lb/ft, over spans of 4 and 5 ft, on 12 × 7 in.
    parts:
      L1:
        system: timber_beam
        inputs:
          {standard: nds, grade: DF_no1, breadth: 7 in, pieces: 2, depth: 7.25 in,
           span_over_deflection: 300}
    inputs: {<<: *wall, lintel: L1}
    expect: {lintel_bearing_stress: [12.88 psi, 16.10 psi]}
