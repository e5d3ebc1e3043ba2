system: light_frame
title: Light framed wall
summary: >-
  A wall of timber or steel studs. Its racking is checked pier by pier against a rated capacity. The
  forces in its studs, lintels, ties and fixings are reported, and each has a verdict once its
  capacity is given.
scope: >-
  A straight, sheathed or braced frame, with a pier or a cross wall on both sides of every opening.
  Its top may be raked or gabled. Its studs run in one length from foot to head.
units: si
default_checks:
  [racking, tie_down, end_hold_down, foot_fixing, stud_compression, stud_bending, end_studs,
   lintel_bending, lintel_shear, lintel_uplift, point_bearing, point_fixing, head_fixing_across,
   head_fixing_along, head_fixing_uplift, bond_beam, footing_bearing, footing_stability,
   footing_sliding, unbraced_limit]
default_find:
  [racking_force, tie_down_force, end_hold_down_force, foot_force, stud_load, stud_moment, end_stud_force,
   lintel_moment, lintel_shear_force, lintel_uplift_moment, point_bearing_force, point_uplift,
   head_reaction, head_shear, head_uplift, bond_beam_moment, footing_line_load, least_footing_weight,
   greatest_footing_sliding_force]
chapters:
  Geometry:
    [thickness, height, height_at_end, peak_height, peak_at, length, head, corner_at_start,
     corner_at_end, openings, pier_stands, pier_length, pier_height, tributary_width]
  Materials: [wall_weight]
  Loads:
    [combinations, head_loads, head_loads_in_means, offset_above, tributary_roof_area,
     tributary_floor_area, greatest_head_load, least_head_load, wall_shear, wall_moment]
  Racking:
  Holding down:
  Rods: [rods, rod_end_distance, rod_spacing, listed_rods, rod_weight]
  Studs:
  Details:
    [lintel, lintel_breadth, lintel_utilisation, bond_beam_part,
     head_fixings, head_fixings_part, jamb_posts, jamb_posts_part, foot_fixings, foot_fixings_part,
     lintel_moment_capacity, lintel_shear_capacity, lintel_uplift_capacity, lintel_shear_force,
     lintel_bending, lintel_shear, lintel_uplift, beam_bearing_length, head_bearing_capacity,
     point_fixing_capacity, point_bearing_force, point_uplift, point_bearing, point_fixing,
     head_fixing_across_capacity, head_fixing_along_capacity, head_fixing_uplift_capacity,
     head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam_capacity, bond_beam_span,
     bond_beam_moment, bond_beam, on_footing, footing_width, footing_length, footing_weight,
     bond_beam_uplift_capacity, bond_beam_uplift_bending,
     bearing_capacity, footing_friction_coefficient, footing_side_resistance, footing_line_load,
     greatest_footing_sliding_force, footing_bearing, footing_stability, footing_sliding]
not_checked:
  - >-
    Any stud, tie-down, hold-down, lintel, fixing, top plate or footing whose capacity is not given.
    Its force is reported, and it is left to design.
  - The jamb studs and sill trimmers under face load, the plates between studs, and the cladding.
  - Deflection, drift, shrinkage, durability and fire.
cautions:
  - >-
    The loads are combined for strength, by the worse of AS/NZS 1170.0 and ASCE 7. Every capacity
    that you give is taken as a design strength, with its reduction factor, and not an allowable load.

uses:
  - light-frame combinations
  - wall-statics lintel capacity
  - wall-statics offset above
  - wall-statics in a building
  - wall-statics elevation
  # A frame's piers share the shear by their rated lengths, and not as solid cantilevers.
  - {clause: wall-statics hold-down forces, bind: &shares {pier_share: pier_share, solidity: solidity}}
  - wall-statics rod places
  - wall-statics weight on rods
  - wall-statics rods through a sill
  - wall-statics foot bolts
  - {clause: wall-statics head fixings, bind: *shares}
  - {clause: wall-statics footing stability, bind: *shares}

inputs:
  thickness: {title: Depth of the studs, symbol: t, unit: mm, min: 35 mm, max: 600 mm}
  height: {title: Height between supports, symbol: H, unit: m, min: 0.2 m, max: 15 m}
  length: {title: Wall length, symbol: L, unit: m, min: 0.1 m, max: 60 m}
  wall_weight:
    title: Weight of the frame, linings and cladding, per area of face
    symbol: W_s
    unit: kPa
    min: 0.05 kPa
    max: 3 kPa
    cautions:
      - when: W_s > 1[kPa]
        text: The wall_weight is heavy for a frame, and it steadies the wall. Confirm it.

rules:
  areal_weight:
    {title: Weight of the wall per area of face, symbol: g_w, unit: kPa, formula: W_s, cite: mechanics}
  overall_thickness: {title: Overall thickness, symbol: t_o, unit: mm, formula: t, cite: mechanics}
  earthen:
    title: The wall is of earth
    yes_no: yes
    branches: [{value: no}]
    cite: mechanics
  material:
    title: Material
    choices: {light_frame: light frame}
    branches: [{value: light_frame}]
    cite: mechanics
