system: earthbag_with_openings
title: Earthbag wall with openings
summary: >-
  A wall of tamped, earth-filled bags, checked pier by pier by the research models of Croft, under
  each combination of AS/NZS 1170.0, or of ASCE 7 for strength in the United States.
scope: >-
  A straight wall of separate polypropylene bags, lapped by half their length and one bag thick, with
  a pier or a cross wall on both sides of every opening. Its top may be raked or gabled. Its head is
  pinned to a roof beam and held sideways, and its loads bear on its centre line. Pins and bars are
  spread evenly. Its height is at most 4 m and ten contact widths, limits which are wallcalc's. A pier
  under racking is at least two bags long.
units: si
# Racking calls for in_plane_shear, which a wall without it need not answer.
default_checks:
  [face_sliding, face_bending, face_deflection, bending_with_overturning, bag_compression,
   lintel_bearing, point_bearing, point_fixing, uplift,
   foot_sliding, overturning, upper_overturning, roof_pins, lintel_bending, lintel_shear,
   lintel_uplift, head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam,
   footing_bearing, footing_stability, footing_sliding]
default_find:
  [lintel_moment, lintel_shear_force, lintel_uplift_moment, head_reaction, head_shear, head_uplift,
   bond_beam_moment, footing_line_load, least_footing_weight, greatest_footing_sliding_force,
   point_bearing_force, point_uplift]
chapters:
  Geometry:
    [height, height_at_end, peak_height, peak_at, length, bag_length, bag_height, contact_width,
     overall_thickness, head, corner_at_start, corner_at_end, openings, pier_stands, pier_length,
     pier_height, tributary_width]
  Materials:
    [bag_weight, rendered, render_weight, wired, reinforced, stabilised, face_weight, areal_weight,
     safety_factor, material_number]
  Loads:
    [combinations, head_loads, head_loads_in_means, tributary_roof_area, tributary_floor_area,
     greatest_head_load, least_head_load, wall_shear, wall_moment]
  Compression:
  Face load:
  Shear and stability: [in_plane_shear]
  Rods: [rods, rod_end_distance, rod_spacing, listed_rods, rod_weight]
  Details:
    [lintel, lintel_breadth, lintel_utilisation, bond_beam_part,
     head_fixings, head_fixings_part, jamb_posts, jamb_posts_part,
     roof_pins, lintel_moment_capacity, lintel_shear_capacity, lintel_uplift_capacity,
     lintel_shear_force, lintel_bending, lintel_shear, lintel_uplift, head_fixing_across_capacity,
     head_fixing_along_capacity, head_fixing_uplift_capacity, head_fixing_across, head_fixing_along,
     head_fixing_uplift, bond_beam_capacity, bond_beam_span, bond_beam_moment, bond_beam, on_footing,
     bond_beam_uplift_capacity, bond_beam_uplift_bending,
     footing_width, footing_length, footing_weight, bearing_capacity, footing_friction_coefficient,
     footing_side_resistance, footing_line_load, greatest_footing_sliding_force, footing_bearing,
     footing_stability, footing_sliding, beam_bearing_length, point_fixing_capacity, point_bearing_force,
     point_uplift, point_bearing, point_fixing]
not_checked:
  - Pins ploughing through the fill or tearing the bags.
  - Sliding between the bags under face load and racking together.
  - Crushing at the edge of a bed under face load.
  - Buckling below Euler's load, and the extra moment from a lean or the wall's own deflection.
  - Settlement and racking drift (the wired test wall drifted more than 100 mm).
  - The bags over and under an opening, corners, buttresses, and the thrust of a beam down a rake.
  - Cyclic response to earthquake (every test was static).
  - Any lintel, head fixing, bond beam or footing whose capacity is not given. Its force is reported.
  - The strength of a footing that is not a part, and the lever of the shear over its depth.
  - Cracking of the render, decay of the bags in sunlight, moisture and fire.
cautions:
  - >-
    These are research models with no safety factor: the engineer's factor is the only margin on
    them. They were tried on one sand-filled wall of each kind, 1 m high and without openings. A
    full-size wall is an extrapolation.

uses:
  - system: earthbag
    take: [height, length, pinned_courses]
    symbols: {height: H, length: L, bag_length: l_g}
  - system: earthbag
    take: [face_weight, pin_resistance, deflection_limit]
    bind: {height: top_height}
    symbols:
      {length: L, bag_length: l_g, face_weight: q_g, pin_moment: M_pin, pin_resistance: V_pin}
  - as-nzs1170.0-2002 4.2.1, 4.2.2
  - clause: wall-statics lintel capacity
    take:
      [lintel, lintel_bending, lintel_shear, lintel_uplift, greatest_pier_load, first_opening_centre,
       first_opening_width, last_opening_centre, last_opening_width, jamb_posts_part]
  - clause: wall-statics head fixings
    take:
      [head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam, bond_beam_part,
       foot_reaction, pier_shear, greatest_load_moment, face_width, head_fixings_part]
    bind: {thickness: contact_width}
  - clause: wall-statics footing stability
    take:
      [footing_bearing, footing_line_load, footing_stability, footing_sliding,
       greatest_footing_sliding_force, footing_part]
    bind: {thickness: contact_width}
  - wall-statics elevation
  - wall-statics in a building
  - wallcalc-estimates earthbag modulus
  - kept-names earthbag with openings

inputs:
  render_weight:
    title: Weight of the render on both faces, per area of wall
    symbol: g_r
    unit: kPa
    min: 0 kPa
    max: 10 kPa
    note: With what fills the grooves between courses. It loads the wall, and never steadies a pier.
    cite: mechanics
    otherwise:
      branches:
        - {when: rendered, refuse: The wall is rendered. Give render_weight.}
        - {because: The wall is not rendered., value: 0 kPa}
  overall_thickness:
    title: Overall thickness
    symbol: t_o
    unit: mm
    above: 0 mm
    max: 3000 mm
    otherwise: b + h
    cite: mechanics
    note: No strength depends on it. Left out, it is that of a bag with rounded sides.
    valid:
      - when: t_o >= b
        message: overall_thickness is less than the contact_width. Correct one of them.

rules:
  areal_weight:
    title: Weight of the wall per area of face
    symbol: g_w
    unit: kPa
    formula: q_g + g_r
    cite: mechanics
    valid:
      - when: not raked or 0.5[m] <= H_low and H_top <= 4[m]
        message: These rules cover earthbag walls from 0.5 m to 4 m high. Change the rake or the gable.
      - when: not raked or not given(n_p) or n_p * h <= H_low
        message: More courses are pinned than the wall's low end has. Check pinned_courses.
  earthen:
    title: The wall is of earth
    yes_no: yes
    branches: [{value: yes}]
    cite: mechanics
  material:
    title: Material
    choices: {earthbag: earthbags}
    branches: [{value: earthbag}]
    cite: mechanics
