system: cavity_rammed_earth_with_openings
title: Cavity rammed earth wall with openings
summary: >-
  Two leaves of cement-stabilised rammed earth, tied through rigid insulation. Each leaf takes its
  share of the loads, and is checked pier by pier by the rules for a solid wall, under each
  combination of AS/NZS 1170.0, or of ASCE 7 for strength in the United States.
scope: >-
  A straight wall whose head is at most 6.5 m above the base, with a pier or a cross wall on both
  sides of every opening. Its top may be raked or gabled. Its leaves are of one earth, have the same
  openings, and are joined at the head by a bond beam. One leaf carries the roof, floors and beams,
  and it is the same leaf in any wall above. Each leaf's slenderness is at most 18.
units: si
default_checks:
  [wind_bending, seismic_bending, bending_with_floor, compression, compression_with_bending,
   eccentricity_limit, height_limit, leaf_thickness, lintel_bearing, point_bearing, point_fixing,
   uplift, head_sliding, joint_sliding, foot_sliding, overturning, upper_overturning, toe_compression,
   bending_with_overturning, toe_with_bending, hold_down, cavity_ties, lintel_bending, lintel_shear,
   lintel_uplift, head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam,
   footing_bearing, footing_stability, footing_sliding]
default_find:
  [hold_down_force, lintel_moment, lintel_shear_force, lintel_uplift_moment, head_reaction,
   head_shear, head_uplift, bond_beam_moment, footing_line_load, least_footing_weight,
   greatest_footing_sliding_force, point_bearing_force, point_uplift]
chapters:
  Geometry:
    [outer_thickness, inner_thickness, cavity_width, height, height_at_end, peak_height, peak_at,
     length, head, heads_joined, bearing_leaf, corner_at_start, corner_at_end, openings, leaves,
     thickness_of_leaf, pier_stands, pier_length, pier_height, tributary_width, leaf_thickness]
  Materials: [unit_weight, density, cracked, compressive_strength, flexural_strength, shear_strength,
     material_number]
  Loads:
    [combinations, head_loads, head_loads_in_means, offset_above, tributary_roof_area,
     tributary_floor_area, greatest_head_load, least_head_load, wall_shear, wall_moment]
  Compression:
  Bending and uplift:
  Shear and stability:
  Rods and bars: [rods, rods_in_both_leaves, rod_end_distance, rod_spacing, listed_rods, rod_weight]
  Details:
    [lintel, lintel_breadth, lintel_utilisation, bond_beam_part,
     head_fixings, head_fixings_part, jamb_posts, jamb_posts_part,
     lintel_moment_capacity, lintel_shear_capacity, lintel_uplift_capacity, lintel_shear_force,
     lintel_bending, lintel_shear, lintel_uplift, head_fixing_across_capacity,
     head_fixing_along_capacity, head_fixing_uplift_capacity, head_fixing_across, head_fixing_along,
     head_fixing_uplift, bond_beam_capacity, bond_beam_span, bond_beam_moment, bond_beam, on_footing,
     bond_beam_uplift_capacity, bond_beam_uplift_bending,
     footing_width, footing_length, footing_weight, bearing_capacity, footing_friction_coefficient,
     footing_side_resistance, footing_line_load, greatest_footing_sliding_force, footing_bearing,
     footing_stability, footing_sliding, beam_bearing_length, point_fixing_capacity, point_bearing_force,
     point_uplift, point_bearing, point_fixing]
not_checked:
  - The weight of insulation, lintels, plaster and cladding, and the thrust of a bond beam down a rake.
  - Diagonal cracking, and the walling over and under an opening as it spans between piers.
  - Kandamby's limit of 18 thicknesses on the length between cross walls.
  - The stiffness of the cavity's ties, and the bond beam as it passes load from leaf to leaf.
  - The offset of the bearing leaf's load on a footing that is not a part.
  - Any lintel, fixing, bond beam or footing whose capacity is not given. Its force is reported.
  - The strength of a footing that is not a part, and the lever of the shear over its depth.
  - Erosion, moisture, shrinkage, fire and thermal resistance.

# The lintels, the head fixings and the footing carry both leaves together.
uses:
  - {system: cavity_rammed_earth, take: [leaf_thickness, earth_thickness]}
  - {system: rammed_earth_with_openings, take: [height, length, unit_weight, earthen, material]}
  - as-nzs1170.0-2002 4.2.1, 4.2.2
  - wall-statics lintel capacity
  - {clause: wall-statics head fixings, bind: {thickness: earth_thickness}}
  - clause: wall-statics footing stability
    bind: {thickness: earth_thickness, footing_load_offset: footing_load_offset}
  - {clause: wall-statics elevation, take: [point_bearing_force, point_fixing]}
  - wall-statics in a building
  - wallcalc-estimates rammed earth modulus
  - kept-names cavity rammed earth with openings

inputs:
  cavity_width:
    title: Width of the cavity
    symbol: t_c
    unit: mm
    above: 0 mm
    max: 500 mm

rules:
  footing_load_offset:
    title: Offset of the loads on the head from the wall's middle
    symbol: e_ft
    unit: mm
    formula: abs(e_bl)
    cite: mechanics
  areal_weight:
    title: Weight of the wall per area of face
    symbol: g_w
    unit: kPa
    formula: gamma * t
    cite: mechanics
  overall_thickness:
    title: Overall thickness
    symbol: t_w
    unit: mm
    formula: t + t_c
    cite: mechanics
