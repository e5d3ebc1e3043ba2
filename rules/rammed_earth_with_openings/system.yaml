system: rammed_earth_with_openings
title: Rammed earth wall with openings
summary: >-
  A wall of cement-stabilised rammed earth, with or without rods, checked pier by pier under each
  combination of AS/NZS 1170.0, or of ASCE 7 for strength in the United States: in bending after Dong
  et al., and in compression after Kandamby.
scope: >-
  A straight wall whose head is at most 6.5 m above the base, with a pier or a cross wall on both
  sides of every opening. Its top may be raked or gabled. Its slenderness is at most 18.
units: si
default_checks:
  [wind_bending, seismic_bending, bending_with_floor, compression, compression_with_bending,
   eccentricity_limit, height_limit, lintel_bearing, point_bearing, point_fixing, uplift,
   head_sliding, joint_sliding, foot_sliding, overturning, upper_overturning, toe_compression,
   bending_with_overturning, toe_with_bending, hold_down, lintel_bending, lintel_shear, lintel_uplift,
   head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam, footing_bearing,
   footing_stability, footing_sliding]
default_find:
  [hold_down_force, lintel_moment, lintel_shear_force, lintel_uplift_moment, head_reaction,
   head_shear, head_uplift, bond_beam_moment, footing_line_load, least_footing_weight,
   greatest_footing_sliding_force, point_bearing_force, point_uplift]
chapters:
  Geometry:
    [thickness, height, height_at_end, peak_height, peak_at, length, head, corner_at_start,
     corner_at_end, openings, pier_stands, pier_length, pier_height, tributary_width]
  Materials:
    [unit_weight, density, cracked, compressive_strength, flexural_strength, shear_strength, shear_factor,
     foot_shear_factor, material_number]
  Loads:
    [combinations, head_loads, head_loads_in_means, offset_above, tributary_roof_area,
     tributary_floor_area, greatest_head_load, least_head_load, wall_shear, wall_moment, pier_wind_moment,
     pier_earthquake_moment]
  Compression:
  Bending and uplift:
  Shear and stability:
  Rods and bars: [rods, rod_end_distance, rod_spacing, listed_rods, rod_weight]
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
  - The weight of lintels, plaster and cladding, and the thrust of a bond beam down a rake.
  - Diagonal cracking, and the walling over and under an opening as it spans between piers.
  - Kandamby's limit of 18 thicknesses on the length between cross walls.
  - Cover to bars, their laps, and the earth as it spans between them.
  - Any lintel, fixing, bond beam or footing whose capacity is not given. Its force is reported.
  - The strength of a footing that is not a part, and the lever of the shear over its depth.
  - Erosion, moisture, shrinkage, fire and thermal resistance.

uses:
  - rammed-earth wall
  - {clause: rammed-earth section, bind: {length: pier_length}}
  - as-nzs1170.0-2002 4.2.1, 4.2.2
  - wall-statics face load
  - wall-statics racking
  - wall-statics offset above
  - wall-statics in a building
  - wall-statics elevation
  - wallcalc-estimates rammed earth modulus
  - kept-names rammed earth with openings

rules:
  areal_weight:
    title: Weight of the wall per area of face
    symbol: g_w
    unit: kPa
    formula: gamma * t
    cite: mechanics
    valid:
      - when: H_top <= 6.5[m]
        message: The method covers earth walls up to a height of 6.5 m. Use another method.
  overall_thickness:
    title: Overall thickness
    symbol: t_o
    unit: mm
    formula: t
    cite: mechanics
  earthen:
    title: The wall is of earth
    yes_no: yes
    branches: [{value: yes}]
    cite: mechanics
  material:
    title: Material
    choices: {rammed_earth: rammed earth}
    branches: [{value: rammed_earth}]
    cite: mechanics
