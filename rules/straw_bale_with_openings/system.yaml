system: straw_bale_with_openings
title: Plastered straw bale wall with openings
summary: >-
  A bale wall with a reinforced plaster skin on each face, checked pier by pier under each
  combination of ASCE 7 for allowable stress: under face load and vertical load after King and
  Donahue, and in racking and uplift against allowable loads.
scope: >-
  A straight wall that is held at its head, with a pier or a cross wall on both sides of every
  opening. Its top may be raked or gabled. Its two skins are alike, are bonded to the straw, behave
  as weak concrete, and bear on the plates. Each has steel mesh at mid-thickness, continuous over the
  height and stapled to the plates. The roof bears on the centre line.
units: us
default_checks:
  [skin_cracking, deflection, interface_shear, ultimate_load, staple_tension, staple_anchorage,
   plaster_shear, plaster_bending, bale_tension, bond_tension, mesh_tension, bearing_compression,
   head_load, lintel_bearing, racking, mesh_with_racking, staples_with_racking, uplift, overturning,
   irc_bale_size, irc_storeys,
   irc_building_height, irc_wall_weight, guideline_thickness, guideline_height, guideline_length,
   guideline_laying, guideline_density, guideline_moisture, guideline_corners, guideline_lintels,
   lintel_bending, lintel_shear, lintel_uplift, head_fixing_across, head_fixing_along,
   head_fixing_uplift, foot_fixing, bond_beam, footing_bearing, point_bearing, point_fixing]
default_find:
  [hold_down_force, lintel_moment, lintel_shear_force, lintel_uplift_moment, head_reaction,
   head_shear, head_uplift, foot_force, bond_beam_moment, footing_line_load, point_bearing_force,
   point_uplift]
chapters:
  Geometry:
    [height, height_at_end, peak_height, peak_at, length, head, corner_at_start, corner_at_end,
     bale_thickness, bale_height, skin_thickness, openings, pier_stands, pier_length, pier_height,
     tributary_width]
  Materials:
    [wall_weight, plaster, plaster_strength, skin_modulus, straw_shear_modulus, wire_diameter,
     wire_spacing, mesh_area, mesh_yield_strength, staple_capacity, staple_spacing,
     modulus, material_number]
  Loads:
    [combinations, head_loads, head_loads_in_means, offset_above, tributary_roof_area,
     tributary_floor_area, greatest_head_load, least_head_load, wall_shear, wall_moment, amplification,
     pier_pressure]
  Face load:
    [skin_cracking, deflection, interface_shear, ultimate_load, staple_tension, staple_anchorage,
     plaster_shear, plaster_bending, bale_tension, bond_tension, mesh_tension]
  Vertical load: [allowable_head_load, head_load, bearing_compression]
  Racking and uplift:
    [bracing, allowable_uplift, allowable_hold_down, uplift, hold_down_force, overturning]
  Rods: [rods, rod_end_distance, rod_spacing, listed_rods, rod_weight]
  Limits:
    [irc_bale_size, irc_storeys, irc_building_height, irc_wall_weight, guideline_thickness,
     guideline_height, guideline_length, guideline_laying, guideline_density, guideline_moisture]
  Details:
    [lintel, lintel_breadth, lintel_utilisation, bond_beam_part,
     head_fixings, head_fixings_part, jamb_posts, jamb_posts_part, foot_fixings, foot_fixings_part,
     lintel_moment_capacity, lintel_shear_capacity, lintel_uplift_capacity, lintel_shear_force,
     lintel_bending, lintel_shear, lintel_uplift, head_fixing_across_capacity,
     head_fixing_along_capacity, head_fixing_uplift_capacity, head_fixing_across, head_fixing_along,
     head_fixing_uplift, foot_fixing_capacity, foot_force, foot_fixing, bond_beam_capacity,
     bond_beam_span, bond_beam_moment, bond_beam, on_footing, footing_width, footing_weight,
     bond_beam_uplift_capacity, bond_beam_uplift_bending,
     bearing_capacity, footing_line_load, footing_bearing,
     beam_bearing_length, point_fixing_capacity, point_bearing_force, point_uplift, point_bearing,
     point_fixing]
not_checked:
  - >-
    Compliance with the IRC. Its tables for face load, vertical load and bracing are not known here,
    nor any limit on the proportions of a bracing pier.
  - >-
    Cracking of the plaster under face load and racking together. The mesh and staples are checked
    for both, with the skins taken as cracked.
  - The walling over and under an opening as it spans between piers, and the thrust of a plate down a rake.
  - Any lintel, fixing, plate, bond beam or footing whose capacity is not given. Its force is reported.
  - The sliding, tipping and strength of a footing that is not a part.
  - Girts, through-ties, laps in the mesh, and drift.
  - Creep, settlement of the bales, impact, moisture in service, and fire.
cautions:
  - >-
    The loads are combined for allowable stress design by ASCE 7. Every capacity that you give this
    wall is taken as an allowable one.

uses:
  - asce7 2.4
  - california-straw 18944.40(e)
  - wall-statics hold-downs
  - wall-statics rod places
  - wall-statics weight on rods
  - wall-statics rods through a sill
  - wall-statics foot bolts
  - wall-statics supports
  - wall-statics allowable details
  - wall-statics loads off centre
  - wall-statics in a building
  - wall-statics elevation
  - wallcalc-estimates bale wall modulus
  - kept-names straw bale with openings
  # The limits, and the properties of the panel, where the wall is highest.
  - system: straw_bale
    take:
      [overall_thickness, buckling_load, deflection_limit, total_stiffness, ultimate_pressure,
       irc_bale_size, irc_storeys, irc_building_height, irc_wall_weight, guideline_thickness,
       guideline_height, guideline_length, guideline_laying, guideline_density, guideline_moisture]
    bind:
      support_spacing: support_spacing
      height: top_height
      vertical_load: pier_head_load
      structural: structural
    symbols: {overall_thickness: t_o, wall_weight: W_s, ultimate_moment: M_ult}
  # Each pier is a panel of its own height.
  - system: straw_bale
    take:
      [skin_cracking, deflection, interface_shear, ultimate_load, staple_tension, plaster_shear,
       plaster_bending, bale_tension, bond_tension, mesh_tension, head_load, bearing_compression,
       amplification]
    bind:
      height: pier_height
      buckling_load: pier_buckling_load
      deflection_limit: pier_deflection_limit
      primary_stiffness: pier_primary_stiffness
      secondary_stiffness: pier_secondary_stiffness
      total_stiffness: pier_total_stiffness
      ultimate_pressure: pier_ultimate_pressure
      lateral_pressure: pier_pressure
      vertical_load: pier_head_load
      axial_load: pier_axial_load
      skin_load: toe_skin_load
      amplified_hinge_force: hinge_force
    symbols:
      {overall_thickness: t_o, primary_moment: M_sw}

inputs:
  height: {title: Height between supports, symbol: H, unit: ft, min: 3 ft, max: 30 ft}
  length: {title: Wall length, symbol: L, unit: ft, min: 1 ft, max: 200 ft}
  # The building reads these two as well.
  bracing: {title: Braces the building, yes_no: yes, default: yes}
  modulus:
    title: Elastic modulus of the plaster, for sharing shear
    symbol: E_w
    unit: ksi
    other_unit: MPa
    above: 0 ksi
    note: A building needs it where a storey mixes materials, or kinds of plaster.

rules:
  thickness:
    title: Thickness that resists racking
    symbol: t
    unit: in
    formula: 2 * t_s
    cite: mechanics
    note: The straw is too soft to help. Beside other materials, give the plaster's modulus.
    valid:
      - when: not given(E_w) or not bracing or E_s / 2 <= E_w <= 2 * E_s
        message: >-
          modulus is not within half to twice that of the plaster (wallcalc's own margin), and would
          misplace the shear. If it was meant for other walls, give this one a modulus of its own.
  areal_weight:
    {title: Weight of the wall per area of face, symbol: g_w, unit: psf, formula: W_s, cite: mechanics}
  earthen:
    title: The wall is of earth
    yes_no: yes
    branches: [{value: no}]
    cite: mechanics
  material:
    title: Material
    choices: {cement_plaster: bales in cement plaster, soft_plaster: bales in a soft plaster}
    cite: mechanics
    branches:
      - when: given(plaster) and plaster is other
        because: Its plaster is far softer than one with cement.
        value: soft_plaster
      - value: cement_plaster
