system: concrete_beam
title: Reinforced concrete beam
summary: >-
  A lintel, bond beam or post of reinforced concrete, to AS 3600, NZS 3101 or ACI 318. It is checked
  in bending and shear about both axes, in tension, under all of them together, and for deflection.
scope: >-
  A simply supported rectangle of normal-weight concrete. It has one layer of deformed, ductile bars
  at the bottom, and may have one at the top. The bars run its whole length, and are spread evenly
  across it. Any fitments are closed and upright.
default_checks:
  [bars_fit, sagging, least_steel, ductility, hogging, top_least_steel, top_ductility,
   sideways_bending, side_least_steel, side_ductility, axial_tension, combined, shear,
   least_fitments, fitments_spaced, shear_sideways, side_least_fitments, side_fitments_spaced,
   combined_shear, deflection, breadth_fits, depth_fits]
default_find: [moment_capacity]
chapters:
  Section:
    [country, standard, breadth, depth, concrete_strength, aggregate_size, unit_weight, cover,
     bottom_bar, bottom_bar_count, top_bar, top_bar_count, fitment, fitment_spacing, wall_thickness,
     height_available, breadth_fits, depth_fits]
  Loads:
    [span, position, bearing_length, self_weight, dead_load, walling_load, imposed_load,
     roof_imposed_load, wind_downforce, wind_uplift, earthquake_load, sideways_wind,
     sideways_earthquake, wind_tension, earthquake_tension, anchor_spacing, loads, combinations,
     design_method, sagging_moment, hogging_moment, shear_force, sideways_moment, sideways_shear,
     tension, by_strength_design, by_allowable_stress]
  Bending:
  Sideways bending and tension:
  Shear:
  Deflection:
not_checked:
  - Cover for durability and fire, laps, the anchorage of bars and fitments, and crack control.
  - Bearing on the wall at each end, which is a check of the wall.
  - Torsion, compression along the beam, sideways deflection, and detailing for a plastic hinge.
  - The struts and ties of a deep beam.

uses:
  - beam-statics forces
  - beam-statics deflection
  - {clause: beam-statics fit, symbols: {depth: D}}

inputs:
  bearing_length:
    title: Length of each bearing
    symbol: l_b
    unit: mm
    above: 0 mm
    note: The wall checks its own bearing. No capacity of the beam depends on it.

rules:
  design_method:
    title: Method of design
    choices:
      limit_states: limit states, by AS/NZS 1170.0
      strength: strength design, by ASCE 7
      allowable: allowable stress design, by ASCE 7
    branches: [{when: standard is aci318, value: strength}, {value: limit_states}]
    cite: mechanics
  self_weight:
    title: Its own weight
    symbol: g_s
    unit: kN/m
    formula: gamma_c * b * D + (77[kN/m^3] - gamma_c) * (A_st + A_top)
    lightest: yes
    cite: mechanics

sketches:
  - title: Section
    shapes:
      - {draw: box, from: [0, 0], to: [b, D], fill: dots}
      - {draw: strip, from: [0.15*b, D - d], to: [0.85*b, D - d], width: D/30, fill: solid}
      - draw: strip
        from: [0.15*b, d_top]
        to: [0.85*b, d_top]
        width: D/30
        fill: solid
        when: A_top > 0
      - {draw: dimension, from: [0, 0], to: [b, 0], side: below, show: b}
      - {draw: dimension, from: [0, 0], to: [0, D], side: left, show: D}
      - {draw: dimension, from: [b, D - d], to: [b, D], side: right, show: d}
