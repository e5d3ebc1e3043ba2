system: us_building
title: United States building braced by walls
summary: >-
  Works out the wind, the earthquake and the weight on a building by ASCE 7, and gives each wall its
  unfactored share. Each wall's own system combines them and makes the checks.
scope: >-
  A building of risk category I, II or III, up to 60 ft in mean roof height and not classed as open,
  with a rectangular plan, a gable or hip roof, and walls in two directions. The walls carry the
  whole of the roof and floors. Each upper wall stands on walls below, on the same centre line.
units: us
default_find: [site_wind_speed, design_category, base_shear, chord_force]
not_checked:
  - >-
    The roof and floors themselves, as members and as diaphragms, and the bond beams as chords. The
    chord force leaves out the standard's own least earthquake force on a diaphragm.
  - Gables under face load. They are taken to be framed and braced by the roof.
  - The ties of an upper wall's foot to its floor.
  - Overturning of the roof above the walls' heads.
  - The standard's torsional and diagonal wind cases, and the higher wind on a single fastener.
  - Seismic irregularities other than torsion, overstrength, and the limits on each kind of bracing.
  - Drifting and unbalanced snow, tornadoes, flood, porches, parapets, chimneys, soil and fire.
  - Deflection, drift between storeys, and settlement.

uses:
  - clause: building-statics chords
    bind: {accidental_eccentricity: design_accidental_eccentricity}
  - building-statics supports

gives:
  design_wind_speed: site_wind_speed
  storey_count: storey_count
  building_height: building_height
  short_period_acceleration: short_period_acceleration
  seismic_design_category: design_category
  braces_building: wall_bracing
  exterior: wall_external

chapters:
  Plan and walls:
    [walls, plan_length, plan_width, roof_height, roof_pitch, roof_shape, ridge_direction,
     eaves_overhang, storey_count, storey_height, head_level, top_level, on_footing,
     design_roof_height, roof_rise, building_height, wall_middle_x, wall_middle_y, wall_topmost,
     base_height, as_high_as_storey, open_width_above, solidity_above, plan_support_spacing]
  Site wind:
    [asce_edition, wind_speed, exposure, topographic_factor, site_elevation, site_wind_speed,
     design_velocity_pressure]
  Wind pressures:
    [enclosure, outer_wall_pressure, wall_racking_pressure_x, wall_racking_pressure_y,
     roof_racking_pressure_x, roof_racking_pressure_y, roof_uplift_pressure, eaves_uplift_pressure,
     roof_down_pressure]
  Roof and floor loads:
  Loads taken down:
    [dead_load_above, roof_imposed_load, floor_dead_load, floor_imposed_load, imposed_load_above,
     wind_uplift, wind_downforce, roof_lift, roof_is_offset]
  Wind on the building:
    [face_wind_pressure, storey_wind_shear_x, storey_wind_shear_y, storey_wind_shear,
     level_wind_force]
  Seismic weight: [weight_at_head, level_weight, seismic_weight]
  Earthquake:
    [base_shear, design_category, bracing_allowed, seismic_snow_counted, storey_forces,
     level_earthquake_force, storey_earthquake_shear, mass_centre_x, mass_centre_y,
     face_acceleration, anchorage_acceleration, vertical_acceleration]
  Sharing among the walls:
    [wind_shear, earthquake_shear, wind_moment_above, earthquake_moment_above]
  Bond beams: [chord_force]

inputs:
  plan_length: {title: Length of the plan along x, symbol: L_x, unit: ft, above: 0 ft}
  plan_width: {title: Width of the plan along y, symbol: L_y, unit: ft, above: 0 ft}
  roof_pitch: {title: Pitch of the roof, symbol: theta, unit: deg, min: 0 deg, max: 60 deg}
  eaves_overhang:
    title: Overhang of the eaves
    symbol: e_eaves
    unit: ft
    min: 0 ft
    max: 16 ft
    note: On plan, from the centre line of the outer wall.
  ridge_direction:
    title: Direction of the ridge
    choices: [x, y]
    cite: mechanics
    otherwise:
      branches: [{when: L_x >= L_y, value: x}, {value: y}]

rules:
  building_height:
    title: Height to the top of the roof
    symbol: h_top
    unit: ft
    cite: mechanics
    formula: z_t + h_r

sketches:
  - title: Plan of the lowest storey
    shapes:
      - draw: box
        when: s == 1 and direction is x
        from: [x_0, y_0 - t/2]
        to: [x_0 + L, y_0 + t/2]
        fill: utilisation
        gaps: {along: x, start: opening_start, end: opening_end}
      - draw: box
        when: s == 1 and direction is y
        from: [x_0 - t/2, y_0]
        to: [x_0 + t/2, y_0 + L]
        fill: utilisation
        gaps: {along: y, start: opening_start, end: opening_end}
      - {draw: dimension, from: [0, -max(t)], to: [L_x, -max(t)], side: below, show: L_x}
      - {draw: dimension, from: [-max(t), 0], to: [-max(t), L_y], side: left, show: L_y}
  - title: Plan of the second storey
    when: max(s) > 1
    shapes:
      - draw: box
        when: s == 2 and direction is x
        from: [x_0, y_0 - t/2]
        to: [x_0 + L, y_0 + t/2]
        fill: utilisation
        gaps: {along: x, start: opening_start, end: opening_end}
      - draw: box
        when: s == 2 and direction is y
        from: [x_0 - t/2, y_0]
        to: [x_0 + t/2, y_0 + L]
        fill: utilisation
        gaps: {along: y, start: opening_start, end: opening_end}
      - {draw: dimension, from: [0, -max(t)], to: [L_x, -max(t)], side: below, show: L_x}
      - {draw: dimension, from: [-max(t), 0], to: [-max(t), L_y], side: left, show: L_y}
  - title: Plans of the higher storeys, rising up the page
    when: max(s) > 2
    shapes:
      - draw: box
        when: s > 2 and direction is x
        from: [x_0, y_0 - t/2 + 1.25 * (s - 3) * L_y]
        to: [x_0 + L, y_0 + t/2 + 1.25 * (s - 3) * L_y]
        fill: utilisation
        gaps: {along: x, start: opening_start, end: opening_end}
      - draw: box
        when: s > 2 and direction is y
        from: [x_0 - t/2, y_0 + 1.25 * (s - 3) * L_y]
        to: [x_0 + t/2, y_0 + L + 1.25 * (s - 3) * L_y]
        fill: utilisation
        gaps: {along: y, start: opening_start, end: opening_end}
      - {draw: dimension, from: [0, -max(t)], to: [L_x, -max(t)], side: below, show: L_x}
      - {draw: dimension, from: [-max(t), 0], to: [-max(t), L_y], side: left, show: L_y}
