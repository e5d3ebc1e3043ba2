system: rapidwall_with_openings

# The expected values come from a calculation made apart from the engine.
examples:
  - title: A door and a window, under two more storeys
    inputs: &lower
      <<: &pierced
        <<: &filled
          <<: &concrete
            height: 2.7 m
            fill: concrete
            concrete_strength: 25 MPa
            fill_unit_weight: 24 kN/m^3
            core_area: 86000 mm^2/m
            supports: pinned_fixed
            eccentricity: 20 mm
            steel_yield_strength: 500 MPa
            joint_interface: smooth
          face_moment_capacity: 5 kN*m/m
        continuous_bars: yes
        reinforcement: 452 mm^2/m
        bar_area: 113 mm^2
        length: 8 m
        openings:
          - {name: D1, at: 2 m, width: 0.9 m, head: 2.1 m}
          - {name: W1, at: 5 m, width: 1.2 m, sill: 0.9 m, head: 2.1 m}
      openings_line_up: yes
      open_width_above: 2.1 m
      lintel_bearing_length: 250 mm
      dead_load_above: 30 kN/m
      imposed_load_above: 4 kN/m
      floor_dead_load: 12 kN/m
      floor_imposed_load: 4 kN/m
      face_wind_pressure: 1 kPa
      face_acceleration: 0.2
      wind_shear: 30 kN
      wind_moment_above: 90 kN*m
      earthquake_shear: 80 kN
      earthquake_moment_above: 250 kN*m
    expect:
      pier_limit: 0.278
      axial: 0.241
      uplift: 0.000
      face_bending: 0.346
      in_plane_shear: 0.536
      in_plane_bending: 0.646
      joint_shear: 0.130
      joint_steel: 0.342
      lintel_bending: 0.308
      lintel_shear: 0.822
      lintel_uplift: 0.000
      lintel_bearing: 0.340
      shear_rigidity: 27.57 mm
      areal_weight: 2.456 kPa
      overturning_moment: 466.0 kN*m
      head_reaction: 1.350 kN/m
      overall_thickness: 120 mm
      material_number: 3
      material: filled_rapidwall
      earthen: no
      least_modulus: 15000 MPa
      greatest_modulus: 45000 MPa
      open_centre: 4.250 m
      open_spread: 1.590 m
    cautions: [engineer's own, openings_line_up]
  - title: A floor that is too light to be a slab
    # 12 kN/m over 6 m is 2 kPa.
    inputs: {<<: *lower, floor_width: 6 m}
    expect: {axial: 0.241}
    cautions: [slab's own weight]
  - title: A vertical earthquake
    # 1.6 × (42 + 2.456 × 0.6) + 0.4 × 8 now governs, over half of a 1.45 m span, on 25 kN.
    inputs: {<<: *lower, open_width_above: 0 m, vertical_acceleration: 0.6}
    expect:
      dead_factor: [1.35, 1.20, 1.20, 1.20, 0.90, 1.60, 0.30]
      lintel_shear: 2.110
  - title: Under a solid wall, the lintels carry all that is above
    inputs: {<<: *lower, openings_line_up: no}
    expect: {lintel_bending: 0.696, lintel_shear: 1.861, lintel_bearing: 0.585}
  - title: So they do where the wall carries a roof
    inputs: {<<: *lower, roof_width: 2 m}
    expect: {lintel_shear: 1.861}
  - title: And where the wall above has too few openings
    inputs: {<<: *lower, open_width_above: 1.2 m}
    expect: {lintel_shear: 1.861}
  - title: A pier above may stand on a lintel
    inputs: {<<: *lower, openings_line_up: no, wall_topmost: no}
    refused: {lintel_shear: may bear on this lintel}
  - title: The engineer's own load on such a lintel
    # 40 × (1.2 + 0.25) / 2, on 25 kN.
    inputs: {<<: *lower, openings_line_up: no, wall_topmost: no}
    overrides: {lintel_line_load: 40 kN/m}
    expect: {lintel_shear: 1.160, lintel_bending: pass, lintel_bearing: pass}
  - title: A capacity under face load that the bars cannot give
    # They yield at 226 kN/m, which on 47 mm is 10.6 kN·m/m.
    inputs: {<<: *lower, face_moment_capacity: 11 kN*m/m}
    refused: {face_bending: more than the bars could give}
  - title: Lintels of the engineer's own design
    inputs:
      <<: *lower
      openings_line_up: no
      lintel_moment_capacity: 30 kN*m
      lintel_shear_capacity: 70 kN
    expect: {lintel_bending: 0.562, lintel_shear: 0.665, lintel_bearing: 0.585}
    cautions: [replaces that of section 10]
  - title: Beside walls of another material
    inputs: {<<: *lower, modulus: 25 GPa}
    expect: {in_plane_shear: 0.519, in_plane_bending: 0.644, shear_rigidity: 19.59 mm}
  - title: Too few bars
    inputs: {<<: *lower, reinforcement: 150 mm^2/m}
    expect: {in_plane_bending: 1.183, joint_steel: 1.032}
    refused: {in_plane_shear: starter bar in every core}
  - title: Bars that stop at the slab add nothing
    inputs: {<<: *lower, reinforcement: 1256 mm^2/m, starter_bars: 452 mm^2/m}
    expect: {in_plane_bending: 0.646}
  - title: So heavy that the ends of the piers crush
    inputs: {<<: *lower, dead_load_above: 200 kN/m}
    expect: {axial: 1.034, face_bending: 3.904, in_plane_bending: 1.542}
  - title: A floor said to be centred
    inputs: {<<: *lower, eccentricity: 0 mm}
    expect: {axial: 0.241}
    cautions: [load is centred]
  - title: A free head
    inputs: {<<: *lower, head: free}
    refused: {axial: held at both ends}
  - title: Too tall for the charts
    inputs: {<<: *lower, height: 3.2 m}
    refused: {axial: 3 m}
  - title: No panel over the openings
    inputs: {<<: *lower, height: 2.1 m}
    refused: {lintel_bending: Under 150 mm, lintel_shear: Under 150 mm}
  - title: Two leaves
    inputs: {<<: *lower, double_leaf: yes}
    refused: {axial: one leaf}
  - title: Concrete too light to be ordinary
    inputs: {<<: *lower, fill_unit_weight: 16 kN/m^3}
    refused: {axial: ordinary concrete}
  - title: A pier that may have no whole core
    inputs: {<<: *lower, length: 6.5 m}
    expect: {pier_limit: 1.667}
  - title: Under a sheet roof that the wind lifts
    inputs: &lifted
      <<: *pierced
      dead_load_above: 2 kN/m
      roof_imposed_load: 1.2 kN/m
      wind_uplift: 7 kN/m
      wind_downforce: 1 kN/m
      face_wind_pressure: 1.2 kPa
      face_acceleration: 0.3
      wind_shear: 20 kN
      earthquake_shear: 15 kN
    expect:
      axial: 0.036
      uplift: 0.043
      face_bending: 0.343
      in_plane_bending: 0.085
      joint_shear: 0.046
      joint_steel: 0.383
      lintel_bending: 0.146
      lintel_shear: 0.260
      lintel_bearing: 0.027
    refused: {lintel_uplift: lintel_uplift_capacity}
  - title: The same, with lintels designed for it
    inputs: {<<: *lifted, lintel_uplift_capacity: 8 kN*m}
    expect: {lintel_uplift: 0.384}
  - title: The same, with starter bars alone
    inputs: {<<: *lifted, continuous_bars: no, starter_bars: 452 mm^2/m}
    expect: {uplift: fail, face_bending: fail, in_plane_bending: fail}
    cautions: [hold a roof down]
  - title: A solid wall that its weight keeps in compression
    inputs: &solid
      <<: *filled
      length: 6 m
      continuous_bars: no
      starter_bars: 452 mm^2/m
      dead_load_above: 60 kN/m
      face_wind_pressure: 1 kPa
      face_acceleration: 0.2
      earthquake_shear: 40 kN
      earthquake_moment_above: 100 kN*m
    expect:
      axial: 0.212
      face_bending: 0.224
      in_plane_shear: 0.234
      in_plane_bending: 0.238
      joint_shear: 0.057
      shear_rigidity: 257.89 mm
      open_centre: 0.000 m
      open_spread: 0.000 m
      lintel_bending: no_verdict
  - title: In tension at its head only
    inputs: {<<: *solid, earthquake_shear: 5 kN, earthquake_moment_above: 330 kN*m}
    expect: {in_plane_bending: fail}
  - title: With no bars to tie it, a pier is not steadied by the lintel on its toe
    # The long pier takes 0.9643 of 27 kN·m. On its middle it has 0.9 × (10 + 6.63) × 3 = 44.9 kN,
    # which keeps it shut to 22.5 kN·m. The lintel's 20.7 kN, if centred, would make that 32.8.
    inputs: &garage
      <<: *solid
      length: 8 m
      openings: [{name: D1, at: 3 m, width: 4 m, head: 2.1 m}]
      dead_load_above: 10 kN/m
      earthquake_shear: 10 kN
      earthquake_moment_above: 0 kN*m
    expect: {in_plane_bending: fail}
  - title: Yet it stands under its weight alone
    # The short pier has 1.35 × 16.63 = 22.45 kN, and 30.98 kN at its jamb: (22.45 + 4 × 30.98) / 425.
    inputs: {<<: *garage, earthquake_shear: 0 kN}
    expect: {in_plane_bending: 0.344}
  - title: A filled panel with no capacity given for its face or its joint
    inputs:
      <<: *concrete
      length: 6 m
      continuous_bars: no
      dead_load_above: 60 kN/m
      face_wind_pressure: 1 kPa
      face_acceleration: 0
    refused: {face_bending: face_moment_capacity, joint_shear: starter_bars}
  - title: An empty panel, with trial numbers in place of chart readings
    inputs: &cottage
      <<: &empty
        height: 2.7 m
        length: 4 m
        openings: [{name: D1, at: 1.5 m, width: 1 m, head: 2.4 m}]
        fill: unfilled
        lining_weight: 0.1 kPa
        supports: pinned_fixed
        eccentricity: 20 mm
        axial_reading: 40 kN/m
        lintel_moment_reading: 1 kN*m
        lintel_bearing_length: 200 mm
        dead_load_above: 3 kN/m
        roof_imposed_load: 1 kN/m
        face_wind_pressure: 0.6 kPa
        face_acceleration: 0.2
      bracing: no
      earthquake_shear: 0.5 kN
      foot_fixing_capacity: 3 kN/m
    expect:
      pier_limit: 0.333
      axial: 0.211
      uplift: 0.000
      face_bending: 0.543
      in_plane_shear: 0.016
      in_plane_bending: 0.326
      joint_shear: 0.360
      lintel_bending: 0.950
      lintel_uplift: 0.000
      lintel_bearing: 0.523
      shear_rigidity: 0 mm
      areal_weight: 0.492 kPa
      material: hollow_rapidwall
      overturning_moment: 1.4 kN*m
      lintel_shear: no_verdict
      joint_steel: no_verdict
  - title: An empty panel neither braces a building nor grips its slab
    inputs: *empty
    refused: {shear_rigidity: concrete-filled walls only, joint_shear: foot_fixing_capacity}
  - title: With nothing on its face, it needs no fixings
    inputs: {<<: *empty, face_wind_pressure: 0 kPa, face_acceleration: 0}
    expect: {joint_shear: 0.000, face_bending: no_verdict}
  - title: In a building, the lintels carry what lies on them, whatever is said of the openings
    inputs: {<<: *lower, head_loads_in_means: yes}
    expect: {lintel_shear: 1.861}
  - title: A beam is not spread along the whole wall
    # It spreads over 1.35 m: 1.35 × (60 + 148.1 + 6.63) / 425. Its bearing has 270 kN on 0.5 m.
    inputs:
      <<: *solid
      head_loads: [{from: 3 m, dead: 200 kN}]
      beam_bearing_length: 500 mm
      point_fixing_capacity: 10 kN
    expect: {axial: 0.682, point_bearing: 1.271, point_fixing: 0.000}
  - title: Uplift on one metre of an untied wall
    # 60 kN exceeds 0.9 × 60 kN/m there, though the wall as a whole is pressed down.
    inputs: {<<: *solid, head_loads: [{from: 0 m, to: 1 m, uplift: 60 kN}]}
    expect: {uplift: fail}
  - title: A wall above that stands within the eccentricity
    inputs: {<<: *solid, offset_above: 20 mm}
    expect: {axial: 0.212, offset_limit: 1.000}
  - title: And one that stands beyond it
    inputs: {<<: *solid, offset_above: 30 mm}
    expect: {offset_limit: 1.500}
    cautions: [at least offset_above]
  - title: Under a rake, a lintel is as deep as at its lower jamb
    # The top is 2.7 m high at the door's near jamb, and 2.85 m at the window's.
    inputs: {<<: *lifted, height: 2.6 m, height_at_end: 3 m}
    expect: {lintel_depth: [600 mm, 750 mm]}
  - title: A gable that rises beyond the charts
    inputs: {<<: *solid, peak_height: 3.3 m}
    refused: {axial: 3 m}
  - title: A lintel under a window reaches only to its sill
    inputs:
      <<: *lifted
      openings:
        - {name: D1, at: 2 m, width: 1 m, head: 1.8 m}
        - {name: W1, at: 2 m, width: 1 m, sill: 2.1 m, head: 2.5 m}
    expect: {lintel_depth: [300 mm, 200 mm]}
  - title: Shear is not waived under a point load
    inputs: {<<: *cottage, head_loads: [{from: 1.6 m, dead: 2 kN}]}
    refused: {lintel_shear: no shear strength}
  - title: A beam on a pier adds to the load on its jamb
    # 1.2 × 2 + 1.5 × 1.2 kN/m, and on the first pier 1.2 × 10 kN over 1.35 m.
    inputs: {<<: *lifted, head_loads: [{from: 1 m, dead: 10 kN}]}
    expect: {direct_pier_load: [13.09 kN/m, 4.20 kN/m, 4.20 kN/m]}
