system: us_building
title: United States building braced by walls
summary: >-
  Works out the wind, the earthquake and the weight on a building by ASCE 7, and gives each wall its
  unfactored share. Each wall's own system combines them and makes the checks.
scope: >-
  A building of risk category I, II or III, up to 60 ft in mean roof height and not classed as open,
  of straight walls on any plan. Its roofs and floors span between walls and beams. Each upper wall
  stands on walls or beams.
units: us
default_checks: [beam_bending, beam_shear, beam_uplift_bending, post_compression, post_uplift]
default_find:
  [site_wind_speed, design_category, base_shear, chord_force, applied_load, load_at_ground,
   shear_in_storey, shear_in_walls, beam_start_reaction, beam_end_reaction, beam_moment,
   beam_overturning_force, post_load, post_overturning_force]
not_checked:
  - >-
    The roof and floors themselves, but for their shear once roof_shear_rating or floor_shear_rating
    is given. Openings in them, laps in chords, and the ties that collect beyond a wall's ends.
  - The standard's own least earthquake force on a diaphragm, and its overstrength on collectors.
  - Framed gables under face load. They are taken to be braced by the roof.
  - Posts and their footings, but against capacities that are given; and the fixings of beams.
  - Beams under sideways load, or as chords and collectors.
  - The ties of an upper wall's foot to its floor.
  - Overturning of the roof above the walls' heads.
  - The standard's torsional and diagonal wind cases, and the higher wind on a single fastener.
  - Seismic irregularities other than torsion, overstrength, and the limits on each kind of bracing.
  - Drifting and unbalanced snow, tornadoes, flood, parapets, chimneys, soil and fire.
  - Deflection, drift between storeys, and settlement.

uses:
  - clause: building-statics chords
    bind: {accidental_eccentricity: design_accidental_eccentricity}
  - building-statics supports
  - building-statics sketch
  - building-statics balance
  - building-statics post capacity
  - clause: building-statics storey balance
    bind: {accidental_eccentricity: design_accidental_eccentricity}

gives:
  country: country
  design_wind_speed: site_wind_speed
  storey_count: storey_count
  building_height: building_height
  short_period_acceleration: short_period_acceleration
  seismic_design_category: design_category
  braces_building: wall_bracing
  exterior: wall_external

chapters:
  Plan and walls:
    [walls, wall_openings, point_loads, roofs, roof_corners, floors, floor_corners, beams, posts,
     plan_length, plan_width, roof_height, roof_pitch, roof_shape, ridge_direction, eaves_overhang,
     storey_count, height_of_level, top_level, head_level, on_footing, base_height,
     design_roof_height, roof_rise, building_height, as_high_as_storey, bracing_assumed, wall_topmost, offset_above,
     solidity_above, plan_support_spacing, plan_unbraced_span, plan_overhang]
  Site wind:
    [asce_edition, wind_speed, exposure, topographic_factor, site_elevation, site_wind_speed,
     design_velocity_pressure]
  Wind pressures:
    [enclosure, outer_wall_pressure, wall_racking_pressure_x, wall_racking_pressure_y,
     roof_racking_pressure_x, roof_racking_pressure_y, roof_uplift_pressure, eaves_uplift_pressure,
     roof_down_pressure]
  Roof and floor loads:
  Loads taken down:
    [permanent_force, roof_imposed_force, imposed_force, uplift_force, downward_force,
     tributary_roof_area, tributary_floor_area, dead_load_above, roof_imposed_load, floor_dead_load,
     floor_imposed_load, imposed_load_above, wind_uplift, wind_downforce, roof_lift, roof_is_offset]
  Beams and posts:
    [beam_start_reaction, beam_end_reaction, beam_moment, post_load, beam_design_moment,
     beam_uplift_moment, beam_design_shear, beam_bending, beam_shear, beam_uplift_bending, beam,
     post_compression, post_uplift]
  Wind on the building: [face_wind_pressure, face_force, height_over_head, weight_over_head]
  Seismic weight: [mass_weight, weight_of_level, seismic_weight]
  Earthquake:
    [base_shear, design_category, bracing_allowed, seismic_snow_counted, level_forces,
     face_acceleration, anchorage_acceleration, vertical_acceleration]
  Sharing among the walls:
    [shear_in_storey, wind_shear, earthquake_shear, wind_moment_above, earthquake_moment_above]
  Diaphragms: [diaphragm_shear, roof_diaphragm, floor_diaphragm]
  Bond beams: [chord_force, collector_force, wind_chord_force, earthquake_chord_force]
  Sliding: [footings_tied, building_sliding]
  Balance: [applied_load, load_at_ground, shear_in_walls]

inputs:
  plan_length:
    title: Length of the plan along x
    symbol: L_x
    unit: ft
    above: 0 ft
    note: Of the rectangle that encloses the walls' centre lines.
    otherwise: X_ext
    cite: building-statics plan
  plan_width:
    title: Width of the plan along y
    symbol: L_y
    unit: ft
    above: 0 ft
    note: Of the rectangle that encloses the walls' centre lines.
    otherwise: Y_ext
    cite: building-statics plan
  roof_pitch:
    title: Pitch of the roof
    symbol: theta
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
  eaves_overhang:
    title: Overhang of the eaves
    symbol: e_eaves
    unit: ft
    min: 0 ft
    max: 16 ft
    note: On plan, from the centre line of the outer wall.

rules:
  beam_design_method:
    title: How a beam's loads are combined
    choices: {limit_states: by AS/NZS 1170.0, strength: for strength by ASCE 7}
    value: strength
    cite: mechanics
  country: {title: Country, choices: {us: the United States}, value: us, cite: mechanics}
  building_height:
    title: Height to the top of the roof
    symbol: h_top
    unit: ft
    cite: mechanics
    formula: z_t + h_r
