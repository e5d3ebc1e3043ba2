system: adobe_with_openings
title: Adobe wall with openings
summary: >-
  A wall of adobe masonry, held pier by pier to the empirical limits of the IBC, and checked by
  statics for what those leave out, under each combination of ASCE 7 for allowable stress.
scope: >-
  A straight, solid wall that is held at its head by a continuous tie beam, with a pier or a cross
  wall on both sides of every opening. Its top may be raked or gabled. The building has one storey
  (two if engineered), and the allowable-stress wind speed is 110 mph or less. The seismic design
  category is A; or B or C, if something else braces the building.
units: us
default_checks:
  [compression, eccentricity_limit, lintel_bearing, face_bending, shear, uplift, overturning,
   thickness_limit, height_limit, support_limit, length_limit, mean_strength, unit_strength,
   mean_rupture, unit_rupture, moisture_limit, lintel_bending, lintel_shear, lintel_uplift,
   head_fixing_across, head_fixing_along, head_fixing_uplift, head_bolts, bond_beam, footing_bearing,
   bending_with_overturning, point_bearing, point_fixing]
default_find:
  [hold_down_force, lintel_moment, lintel_shear_force, lintel_uplift_moment, head_reaction,
   head_shear, head_uplift, bond_beam_moment, footing_line_load, point_bearing_force, point_uplift]
chapters:
  Geometry:
    [thickness, height, height_at_end, peak_height, peak_at, length, head, corner_at_start, corner_at_end,
     openings, pier_stands, pier_length, pier_height, tributary_width]
  Materials:
    [unit_weight, unit_strengths, rupture_moduli, mean_strength, unit_strength, mean_rupture,
     unit_rupture, moisture_limit,
     material_number]
  Loads:
    [combinations, head_loads, head_loads_in_means, offset_above, tributary_roof_area,
     tributary_floor_area, greatest_head_load, least_head_load, wall_shear, wall_moment]
  Limits:
    [design_wind_speed, site_gust_speed, wind_speed, seismic_design_category, braces_building,
     storey_count, exterior, support_spacing, thickness_limit, height_limit, support_limit,
     length_limit]
  Bending and compression:
  Shear and stability: [allowable_uplift, allowable_hold_down, uplift, hold_down_force, overturning]
  Rods: [rods, rod_end_distance, rod_spacing, listed_rods, rod_weight]
  Details:
    [lintel, lintel_breadth, lintel_utilisation, bond_beam_part,
     head_fixings, head_fixings_part, jamb_posts, jamb_posts_part,
     lintel_moment_capacity, lintel_shear_capacity, lintel_uplift_capacity, lintel_shear_force,
     lintel_bending, lintel_shear, lintel_uplift, head_fixing_across_capacity,
     head_fixing_along_capacity, head_fixing_uplift_capacity, head_fixing_across, head_fixing_along,
     head_fixing_uplift, bolt_spacing, bolt_force, head_bolts, bond_beam_capacity, bond_beam_span,
     bond_beam_moment, bond_beam, on_footing, footing_width, footing_weight, bearing_capacity,
     bond_beam_uplift_capacity, bond_beam_uplift_bending,
     footing_line_load, footing_bearing,
     beam_bearing_length, point_fixing_capacity, point_bearing_force, point_uplift, point_bearing,
     point_fixing]
not_checked:
  - >-
    Appendix A of TMS 402-16, which the IBC also asks for, but for its limit on the seismic design
    category.
  - The walling over and under an opening as it spans between piers, and the thrust of a tie beam down a rake.
  - Any lintel, fixing, tie beam or footing whose capacity is not given. Its force is reported.
  - The sliding, tipping and strength of a footing that is not a part.
  - The IBC's least sizes of a tie beam, and the weight of plaster and lintels.
  - The units' shrinkage cracks and absorption, mortar, the stabilised lowest course, and finishes.
cautions:
  - >-
    The loads are combined for allowable stress design by ASCE 7. Every capacity that you give this
    wall is taken as an allowable one.

uses:
  - asce7 2.4
  - wall-statics hold-downs
  - wall-statics rod places
  - wall-statics weight on rods
  - wall-statics supports
  - wall-statics allowable details
  - wall-statics loads off centre
  - wall-statics face and overturning
  - wall-statics in a building
  - wall-statics elevation
  - wallcalc-estimates adobe modulus
  - kept-names adobe with openings
  - system: adobe
    take:
      [compression, thickness_limit, height_limit, support_limit, mean_strength, unit_strength,
       mean_rupture, unit_rupture, moisture_limit, unit_weight, greatest_height, least_length]
    bind:
      support_spacing: support_spacing
      height: pier_height
      allowed_height: allowed_height
      wind_speed: wind_speed
      storeys: storey_count
      position: position
      compressive_stress: compressive_stress
    symbols: {rupture_moduli: f_r, least_length: L_least, most_storeys: n_most}

inputs:
  thickness: {title: Wall thickness, symbol: t, unit: in, min: 2 in, max: 72 in}
  height: {title: Unsupported height, symbol: H, unit: ft, min: 1 ft, max: 40 ft}
  length: {title: Wall length, symbol: L, unit: ft, min: 3 in, max: 200 ft}

rules:
  areal_weight:
    title: Weight of the wall per area of face
    symbol: g_w
    unit: psf
    formula: gamma * t
    cite: mechanics
  overall_thickness: {title: Overall thickness, symbol: t_o, unit: in, formula: t, cite: mechanics}
  earthen:
    title: The wall is of earth
    yes_no: yes
    branches: [{value: yes}]
    cite: mechanics
  material:
    title: Material
    choices: {adobe: adobe}
    branches: [{value: adobe}]
    cite: mechanics
