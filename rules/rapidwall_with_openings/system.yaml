system: rapidwall_with_openings
title: Rapidwall with openings
summary: >-
  A Rapidwall panel, empty or filled with concrete, checked pier by pier to the maker's engineering
  design guidelines under each combination of AS/NZS 1170.0, or of ASCE 7 for strength in the United
  States, with its lintels and slab joints.
scope: >-
  One leaf of the 120 mm panel, made to specification RW-S 1001, with its ribs upright. It is at
  most 3 m high and held at its head, with a pier or a cross wall on both sides of every opening. Its
  top may be raked or gabled. Any concrete fills every core, and is of 25 MPa or more.
units: si
default_checks:
  [axial, uplift, pier_limit, face_bending, in_plane_shear, in_plane_bending,
   bending_with_overturning, joint_shear, joint_steel, lintel_bending, lintel_shear, lintel_uplift,
   lintel_bearing, head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam,
   footing_bearing, point_bearing, point_fixing, offset_limit]
default_find:
  [head_reaction, head_shear, head_uplift, bond_beam_moment, footing_line_load, overturning_moment,
   point_bearing_force, point_uplift]
chapters:
  Geometry:
    [height, height_at_end, peak_height, peak_at, length, head, corner_at_start, corner_at_end,
     openings, pier_stands, pier_length, pier_height, tributary_width]
  Materials:
    [fill, concrete_strength, core_area, fill_unit_weight, lining_weight, areal_weight,
     continuous_bars, reinforcement, steel_yield_strength,
     material_number]
  Loads:
    [combinations, head_loads, head_loads_in_means, offset_above, tributary_roof_area,
     tributary_floor_area, greatest_head_load, least_head_load, wall_shear, wall_moment]
  Axial load:
  Face load:
  In-plane load:
  Slab joint:
  Lintels:
  Details:
    [bond_beam_part,
     head_fixings, head_fixings_part,
     head_fixing_across_capacity, head_fixing_along_capacity, head_fixing_uplift_capacity,
     head_fixing_across, head_fixing_along, head_fixing_uplift, bond_beam_capacity, bond_beam_span,
     bond_beam_moment, bond_beam, on_footing, footing_width, footing_weight, bearing_capacity,
     footing_line_load, overturning_moment, footing_bearing,
     beam_bearing_length, point_fixing_capacity, point_bearing_force, point_uplift, point_bearing,
     point_fixing]
cautions:
  - >-
    The loads are combined by AS/NZS 1170.0, or by ASCE 7 in the United States. The guidelines'
    examples use the older 1.25G + 1.5Q.
not_checked:
  - Shear across the panel under face load.
  - Deflection under face load, and the deflection and least steel of lintels.
  - The forces that lintels and slabs draw by coupling the piers, and the thrust of a beam down a rake.
  - The anchorage and laps of bars, the slab between one wall and the next, and the pressure of wet fill.
  - Any head fixing, bond beam or footing whose capacity is not given. Its force is reported.
  - The sliding, tipping and strength of a footing that is not a part.
  - Storey drift, and the ties against progressive collapse.
  - Creep, and loss of strength in a wet panel.
  - Fire, sound and thermal ratings, which a rapidwall wall outside a building can check.

uses:
  - as-nzs1170.0-2002 4.2.1, 4.2.2
  - wall-statics offset above
  - wall-statics in a building
  - wall-statics joined piers
  - wall-statics elevation
  - wallcalc-estimates Rapidwall modulus
  - kept-names rapidwall with openings
  # Section 14 has its own stiffness, which replaces that of the statics wherever they use it.
  - clause: wall-statics head fixings
    bind: &stiffness
      thickness: panel_thickness
      pier_rigidity: pier_rigidity
      shear_rigidity: shear_rigidity
      pier_share: pier_share
  - {clause: wall-statics footing, bind: *stiffness}
  - clause: wall-statics lintel capacity
    take:
      [lintel_span, lintel_moment, lintel_shear_force, lintel_uplift_moment, lintel_moment_capacity,
       lintel_shear_capacity, lintel_uplift_capacity]
    bind: {lintel_line_load: lintel_line_load}
  - clause: wall-statics lintels
    take: [lintel_line_load]
    names: {lintel_line_load: whole_lintel_load}
    symbols: {lintel_line_load: w_all}
  - {system: rapidwall, take: [reinforcement]}
  # Each pier is checked as the lone wall is. One reading of the charts serves all, at the greatest height.
  - system: rapidwall
    take:
      [panel_thickness, panel_mass, double_leaf, axial_capacity, tension_capacity, shear_capacity,
       in_plane_demand, in_plane_resistance, panel_moment_capacity, joint_steel_ratio,
       joint_shear_capacity, least_joint_steel, required_added_steel, lintel_moment_capacity,
       lintel_shear_capacity]
    bind:
      height: top_height
      chart_height: top_height
      length: pier_length
      governing_axial_force: section_force
      governing_moment: section_moment
      reinforcement: through_bars
      ribs: ribs
      joint_area: joint_area
      joint_steel_area: joint_steel_area
      joint_normal_stress: joint_normal_stress
      governing_joint_tension: pier_uplift
      lintel_span: lintel_span
      lintel_depth: lintel_depth
    names:
      lintel_moment_capacity: panel_lintel_moment_capacity
      lintel_shear_capacity: panel_lintel_shear_capacity
    symbols: {unit_compressive_strength: p_u, greatest_edge_force: n_1, least_edge_force: n_2}

inputs:
  height: {title: Height between supports, symbol: H, unit: m, min: 0.1 m, max: 12 m}
  length: {title: Wall length, symbol: L, unit: m, min: 0.2 m, max: 50 m}
  core_area:
    title: Area of the cores per length of wall
    symbol: A_c
    unit: mm^2/m
    min: 70000 mm^2/m
    max: 94000 mm^2/m
    note: >-
      From the maker's drawing: the 94 mm core, less the ribs. The lower bound is a judgement with
      no source.
  fill_unit_weight:
    title: Unit weight of the fill
    symbol: gamma_f
    unit: kN/m^3
    above: 0 kN/m^3
    max: 26 kN/m^3
    note: The 21 kN/m³ that is asked of concrete is a judgement with no source.
    valid:
      - when: fill is not concrete or gamma_f >= 21[kN/m^3]
        message: >-
          The strengths are for ordinary concrete, which is heavier than this. Correct
          fill_unit_weight, or give "fill: lightweight".
  lining_weight:
    title: Weight of linings and cladding that the wall carries
    symbol: g_l
    unit: kPa
    min: 0 kPa
    max: 3 kPa
    default: 0 kPa

rules:
  areal_weight:
    title: Weight of the wall per area of face
    symbol: g_w
    unit: kPa
    cite: rapidwall-guidelines Table 5.1
    branches:
      - {when: fill is unfilled, formula: "m * 9.81[m/s^2] + g_l"}
      - {formula: "m * 9.81[m/s^2] + gamma_f * A_c + g_l"}
    valid:
      - when: not double_leaf
        message: These rules are for one leaf. Enter each leaf as a wall of its own.
  overall_thickness:
    title: Overall thickness
    symbol: t_o
    unit: mm
    formula: t
    cite: mechanics
  earthen:
    title: The wall is of earth
    yes_no: yes
    branches: [{value: no}]
    cite: mechanics
  material:
    title: Material
    choices: {filled_rapidwall: Rapidwall filled with concrete, hollow_rapidwall: Rapidwall with no concrete}
    branches: [{when: fill is concrete, value: filled_rapidwall}, {value: hollow_rapidwall}]
    cite: mechanics
