system: au_building
title: Australian building braced by walls
summary: >-
  Works out the wind, the earthquake and the weight on a building from its site and its plan, and
  gives each wall its unfactored share. Each wall's own system combines them and makes the checks.
scope: >-
  An enclosed building in Australia, in earthquake design category I or II, of straight walls on any
  plan. Its roofs and floors span between walls and beams. Each upper wall stands on walls or beams.
units: si
default_checks: [beam_bending, beam_shear, beam_uplift_bending, post_compression, post_uplift]
default_find:
  [site_wind_speed, design_category, base_shear, chord_force, applied_load, load_at_ground,
   shear_in_storey, shear_in_walls, beam_start_reaction, beam_end_reaction, beam_moment,
   beam_overturning_force, post_load, post_overturning_force]
not_checked:
  - >-
    The roof and floors themselves, but for their shear once roof_shear_rating or floor_shear_rating
    is given. Openings in them, laps in chords, and the ties that collect beyond a wall's ends.
  - Framed gables under face load. They are taken to be braced by the roof.
  - The ties of an upper wall's foot to its floor.
  - Overturning of the roof above the walls' heads, and the drag of wind along the roof.
  - Posts and their footings, but against capacities that are given; and the fixings of beams.
  - Beams under sideways load, or as chords and collectors.
  - Parapets, chimneys, snow, earth pressure and fire.
  - Deflection, drift between storeys, and settlement.

uses:
  - as-nzs1170.2-2021 dimensions
  - building-statics chords
  - building-statics supports
  - building-statics sketch
  - building-statics balance
  - building-statics post capacity
  - building-statics storey balance

# For the parts, and for the limits that codes put on walls of straw bale and adobe.
gives:
  country: country
  site_gust_speed: site_wind_speed
  storey_count: storey_count
  building_height: overall_height
  braces_building: wall_bracing
  exterior: wall_external

chapters:
  Plan and walls:
    [walls, wall_openings, point_loads, roofs, roof_corners, floors, floor_corners, beams, posts,
     plan_length, plan_width, roof_height, roof_pitch, roof_shape, ridge_direction, eaves_overhang,
     storey_count, height_of_level, top_level, head_level, on_footing, base_height,
     design_roof_height, roof_rise, as_high_as_storey, bracing_assumed, wall_topmost, offset_above,
     solidity_above, plan_support_spacing, plan_unbraced_span, plan_overhang]
  Site wind:
  Wind pressures:
  Roof and floor loads: [floor_combination_factor, floor_long_term_factor]
  Loads taken down:
    [permanent_force, roof_imposed_force, imposed_force, uplift_force, downward_force,
     tributary_roof_area, tributary_floor_area, dead_load_above, roof_imposed_load, floor_dead_load,
     floor_imposed_load, imposed_load_above, wind_uplift, wind_downforce, roof_lift, roof_is_offset]
  Beams and posts:
    [beam_start_reaction, beam_end_reaction, beam_moment, post_load, beam_design_moment,
     beam_uplift_moment, beam_design_shear, beam_bending, beam_shear, beam_uplift_bending, beam,
     post_compression, post_uplift]
  Wind on the building: [face_wind_pressure, face_force, height_over_head, weight_over_head]
  Seismic weight: [mass_weight, weight_of_level]
  Earthquake: [towns, base_shear, design_category, level_forces]
  Sharing among the walls:
    [shear_in_storey, wind_shear, earthquake_shear, wind_moment_above, earthquake_moment_above]
  Diaphragms: [diaphragm_shear, roof_diaphragm, floor_diaphragm]
  Bond beams: [chord_force, collector_force, wind_chord_force, earthquake_chord_force]
  Sliding: [footings_tied, building_sliding]
  Balance: [applied_load, load_at_ground, shear_in_walls]

inputs:
  plan_length:
    title: Length of the plan, along x
    symbol: d_x
    unit: m
    min: 1 m
    max: 200 m
    note: Of the rectangle that encloses the walls' centre lines.
    otherwise: X_ext
    cite: building-statics plan
  plan_width:
    title: Width of the plan, along y
    symbol: d_y
    unit: m
    min: 1 m
    max: 200 m
    note: Of the rectangle that encloses the walls' centre lines.
    otherwise: Y_ext
    cite: building-statics plan
  roof_height:
    title: Mean height of the roof
    symbol: h
    unit: m
    min: 1 m
    note: From the ground to halfway between the eaves and the ridge.
    otherwise: h_m
    cite: building-statics roof
    valid:
      - when: h < 25[m]
        message: These wind rules are for a roof_height under 25 m.
  roof_pitch:
    title: Pitch of the roof
    symbol: alpha
    unit: deg
    min: 0 deg
    max: 60 deg
    note: For each roof that gives no pitch of its own.
    otherwise: alpha_m
    cite: building-statics roof
  roof_shape:
    title: Shape of the roof
    choices: [gable, hip, skillion, flat]
    spellings:
      gable: [gabled, gable roof]
      hip: [hipped, hip roof, hipped roof]
      skillion: [shed, monoslope, monopitch, lean-to, skillion roof]
      flat: [flat roof]
    note: For each roof that gives no shape of its own.
    cite: building-statics roof
    otherwise:
      branches:
        - {when: main_roof_shape is gable, value: gable}
        - {when: main_roof_shape is hip, value: hip}
        - {when: main_roof_shape is skillion, value: skillion}
        - value: flat
  ridge_direction:
    title: Direction of the ridge
    choices: {x: along x, y: along y}
    cite: building-statics roof
    otherwise:
      branches: [{when: ridge_along_x, value: x}, {value: y}]

rules:
  beam_design_method:
    title: How a beam's loads are combined
    choices: {limit_states: by AS/NZS 1170.0, strength: for strength by ASCE 7}
    value: limit_states
    cite: mechanics
  country: {title: Country, choices: {au: Australia}, value: au, cite: mechanics}
