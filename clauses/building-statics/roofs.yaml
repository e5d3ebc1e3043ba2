source: building-statics

clauses:
  roof:
    title: The shape and height of the roofs
    summary: >-
      A roof's eaves are level with the highest wall that it must clear. The building's pitch, shape
      and ridge are those of its largest roof. Any height that the roofs do not account for is taken
      to be an upright face on the outer walls.
    evidence: secondary
    through: first principles
    uses: [building-statics storeys, building-statics stated widths]
    inputs:
      roof_height: {title: Mean height of the roof, symbol: h, unit: m, above: 0 m, otherwise: h_m}
      roof_pitch: {title: Pitch of the roof, symbol: alpha, unit: deg, min: 0 deg, max: 60 deg}
      roof_shape: {title: Shape of the roof, choices: [gable, hip, skillion, flat]}
      ridge_direction: {title: Direction of the ridge, choices: [x, y]}
    rules:
      drawn_roof_area: {title: Area within its outline, symbol: A_dr, unit: m^2, measured: layout}
      main_roof:
        title: It is the largest roof
        yes_no: yes
        branches: [{when: "not roofs_drawn or A_dr >= 0.999 * max(A_dr)", value: yes}, {value: no}]
      main_roof_shape:
        title: Shape of the largest roof
        choices: [gable, hip, skillion, flat]
        branches:
          - {when: count(s_r where main_roof and own_shape is gable) > 0, value: gable}
          - {when: count(s_r where main_roof and own_shape is skillion) > 0, value: skillion}
          - {when: count(s_r where main_roof and own_shape is hip) > 0, value: hip}
          - value: flat
      main_roof_pitch:
        title: Pitch of the largest roof
        symbol: alpha_m
        unit: deg
        branches:
          - when: count(s_r where main_roof and given(alpha_0)) == 0 and roof_shape is flat
            value: 0
          - formula: max(alpha_0 where main_roof)
      roof_short_way:
        {title: Direction in which it is narrower, symbol: phi_s, unit: deg, measured: layout}
      drawn_span_angle:
        title: Direction of its span as drawn, from the plan's x
        symbol: phi_d
        unit: deg
        branches: [{when: given(phi_r), formula: phi_r - phi_p}, {formula: phi_s}]
      ridge_along_x:
        title: The ridge runs along x
        yes_no: yes
        branches:
          - when: span_drawn and max(sin(phi_d)^2 where main_roof) >= 0.5
            because: It lies across the span of the largest roof.
            value: yes
          - {when: not span_drawn and L_x >= L_y, because: It follows the longer side., value: yes}
          - value: no
      span_drawn:
        title: The drawing shows which way the roof spans
        yes_no: yes
        branches:
          - {when: has_walls and (roofs_drawn or count(s_r where given(phi_r)) > 0), value: yes}
          - value: no
      span_angle_of_roof:
        title: Direction of its span, from the plan's x
        symbol: phi_ro
        unit: deg
        branches:
          - {when: given(phi_r) or (roofs_drawn and not given(ridge_direction)), formula: phi_d}
          - {when: ridge_direction is x, value: 90}
          - value: 0
        valid:
          - when: >-
              not (given(ridge_direction) and given(phi_r) and main_roof)
              or ridge_along_x and ridge_direction is x or not ridge_along_x and ridge_direction is y
            message: ridge_direction does not lie across this roof's span. Leave it out.
        cautions:
          - when: roofs_drawn and not given(phi_r) and shape_of_roof is not hip
            text: A roof is taken to span the short way. Give its span_direction.
      shape_of_roof:
        title: Shape
        choices: [gable, hip, skillion, flat]
        branches:
          - {when: given(own_shape) and own_shape is gable, value: gable}
          - {when: given(own_shape) and own_shape is hip, value: hip}
          - {when: given(own_shape) and own_shape is skillion, value: skillion}
          - {when: given(own_shape), value: flat}
          - {when: roof_shape is gable, value: gable}
          - {when: roof_shape is hip, value: hip}
          - {when: roof_shape is skillion, value: skillion}
          - value: flat
      pitch_of_roof:
        title: Pitch
        symbol: alpha_r
        unit: deg
        branches:
          - {when: given(alpha_0), formula: alpha_0}
          - {when: given(own_shape) and own_shape is flat, value: 0}
          - {when: given(alpha) or roof_shape is flat, formula: alpha}
          - formula: alpha_0
        valid:
          - when: shape_of_roof is not flat or alpha_r <= 3[deg]
            message: This roof slopes by more than 3°, so it is not flat. Give it the shape skillion.
      steepest_pitch:
        title: Pitch of the steepest roof
        symbol: alpha_s
        unit: deg
        branches: [{when: has_walls, formula: max(alpha_r)}, {formula: alpha}]
      roof_area: {title: Area without eaves, symbol: A_ro, unit: m^2, measured: cover}
      roof_centre_x: {title: Centre along x, symbol: x_ro, unit: m, measured: cover}
      roof_centre_y: {title: Centre along y, symbol: y_ro, unit: m, measured: cover}
      eaves_height:
        {title: Height of its eaves in the storey, symbol: h_ev, unit: m, measured: cover}
      ridge_rise: {title: Rise from eaves to ridge, symbol: h_rg, unit: m, measured: cover}
      rise_share:
        title: Share of its level's wind face that is the roof's rise
        symbol: r_rg
        unit: ""
        formula: h_rg / (h_rg + h_ev/2)
      drawn_roof_height:
        title: Mean height of the highest roof, as drawn
        symbol: h_m
        unit: m
        formula: max(z_f + h_ev + h_rg/2 over roofs)
      design_roof_height:
        title: Mean height of the roof, for design
        symbol: h_d
        unit: m
        branches:
          - when: has_walls
            because: It is at least what the walls and the pitch give.
            formula: max(h, h_m)
          - {because: No walls are given., formula: h}
        valid:
          - when: not has_walls or h >= max(z_f + h_ev over roofs)
            message: roof_height is below the heads of the top walls. Correct it, or their heights.
        cautions:
          - when: has_walls and abs(h - h_m) > 0.1 * h_d
            text: >-
              roof_height differs by more than a tenth from the mean height that the walls and the
              pitch give. The greater is used, and any excess takes wind as a wall does. Confirm all
              three, or leave roof_height out.
      upstand_height:
        title: Height of the upright face between the top walls and the roof
        symbol: h_up
        unit: m
        branches:
          - {when: "h_d - h_m > 100[mm]", formula: h_d - h_m}
          - {because: "The roof is no higher than it is drawn, but for rounding.", value: 0}
      added_rise:
        title: Further rise of the roof, for the height that is given
        symbol: h_add
        unit: m
        formula: 2 * (h_d - h_m) - h_up
      roof_rise:
        title: Rise of the roof above the top walls
        symbol: h_r
        unit: m
        formula: max(max(z_f + h_ev + h_rg over roofs) + h_up + h_add - z_t, 0)

  enclosure:
    title: Outer walls, and what stands on them
    summary: >-
      A room is a space that walls enclose and that roofs or floors wholly cover. A wall is an outer
      one if any of it has no room on one side, or rises above the roof beside it. A gable, or the
      infill over a low wall, spans from the wall's head to the roof.
    evidence: secondary
    through: first principles
    uses: [building-statics roof]
    inputs:
      framed_gaps:
        title: Gaps between the outer walls are framed from floor to roof
        yes_no: yes
        default: no
        cautions:
          - when: framed_gaps
            text: >-
              No wall takes wind from the gaps between the outer walls. What fills them must span
              from floor to roof, and carry any gable above. So must the infill over a low wall.
              Give "external: yes" on any inner wall that a gap lays open to the wind.
      gable_weight:
        title: Weight of a gable, for each unit of its face
        symbol: w_g
        unit: kPa
        min: 0 kPa
        max: 20 kPa
        cautions:
          - when: w_g > 1[kPa]
            text: >-
              The gable is too heavy to be a framed one, and is not checked under wind or earthquake.
              Its weight steadies the wall below. If it is of the wall's own material, give the wall
              a peak_height instead.
    rules:
      enclosed_area: {title: Area of its rooms, symbol: A_enc, unit: m^2, measured: cover}
      enclosed_centre_x:
        {title: Centre of its rooms along x, symbol: x_enc, unit: m, measured: cover}
      enclosed_centre_y:
        {title: Centre of its rooms along y, symbol: y_enc, unit: m, measured: cover}
      courtyard_area:
        {title: Area within its walls that is open, symbol: A_yd, unit: m^2, measured: cover}
      floored_area:
        {title: Area of its rooms with a floor drawn, symbol: A_fd, unit: m^2, measured: cover}
      wall_is_exposed: {title: Faces the weather, symbol: exposed, yes_no: yes, measured: cover}
      wall_has_loose_end:
        {title: An end meets nothing, symbol: loose_end, yes_no: yes, measured: cover}
      wall_faces_a_gap:
        {title: A gap parts it from the next, symbol: gap, yes_no: yes, measured: cover}
      uncovered_length:
        {title: Length under no roof or floor, symbol: L_un, unit: m, measured: cover}
      head_shortfall:
        {title: Depth of its head below the roof or floor, symbol: h_sh, unit: m, measured: cover}
      head_excess:
        {title: Height of its top above the roof or floor, symbol: h_ex, unit: m, measured: cover}
      gable_height:
        {title: Greatest height of the gable above the wall, symbol: h_g, unit: m, measured: cover}
      infill_height:
        {title: Greatest height from its head to the roof, symbol: h_in, unit: m, measured: cover}
      allowed_head_excess:
        title: Height by which its top may rise above the roof or floor
        symbol: h_exa
        unit: m
        formula: k_ex * min(H, H_e)
        cite: wallcalc-estimates wall above its roof
      wall_falls_short:
        title: An outer wall that is lower than its roof or floor, with no word of its head
        symbol: falls_short
        yes_no: yes
        branches: [{when: h_sh > 0 and exposed and not given(head), value: yes}, {value: no}]
      unreached_level:
        title: Level of the roof or floor that outer walls fall short of
        symbol: h_un
        unit: m
        formula: max(min(H, H_e) + h_sh per storey where falls_short else 0)
      wall_at_unreached_level:
        title: It reaches the level that others fall short of
        symbol: reaches_level
        yes_no: yes
        branches: [{when: "abs(min(H, H_e) - h_un) <= 25[mm]", value: yes}, {value: no}]
      wall_matches_others:
        title: It is not the only wall to reach the roof or floor
        yes_no: yes
        branches:
          - when: >-
              reaches_level and count(s per storey where reaches_level) == 1
              and count(s per storey where falls_short) > 1
            refuse: >-
              This wall is taller than the others, so the roof or floor is set on its head and misses
              theirs. Correct its height; or, for a gable, give peak_height. If the others do stop
              short, give each "head: free" or "head: held".
          - value: yes
      as_high_as_storey:
        title: As high as its storey
        yes_no: yes
        branches: [{when: h_sh == 0, value: yes}, {value: no}]
        valid:
          - when: h_sh == 0 or given(head) or count(s per storey where not wall_matches_others) == 0
            message: The heads cannot be placed while wall_matches_others is overridden with "no".
          - when: h_ex == 0 or head is free or h_ex <= h_exa
            message: >-
              This wall rises above the roof, which cannot hold its top. Lower it to the roof, or
              correct the roof's pitch. Check a parapet as a wall of its own, with "head: free".
        cautions:
          - when: bracing and h_sh > 0
            text: >-
              A bracing wall is lower than its storey. Tie its head to the roof or floor for its
              whole shear, or say that it is not bracing.
      height_over_head:
        title: Height of the gable and infill that stand on the wall
        symbol: h_ov
        unit: m
        branches:
          - {when: not external or framed_gaps, formula: h_g}
          - {when: s == n_st and h_up > 0, formula: h_in + h_up}
          - formula: h_in
      weight_over_head:
        title: Weight of the gable, where it is highest
        symbol: g_ov
        unit: kN/m
        branches: [{when: h_g > 0, formula: w_g * h_g}, {value: 0}]
      wall_enclosed:
        title: The wall is part of a closed and covered storey
        yes_no: yes
        branches:
          - when: external and not framed_gaps and (gap or (loose_end and not roofs_drawn))
            refuse: >-
              The outer walls do not enclose this storey: an end of this one meets no other. Write
              doors and windows as openings of a wall, so that its piers take their wind; or give the
              building "framed_gaps: yes".
          - when: L_un > min(L, H) / 2
            refuse: >-
              No roof or floor covers this wall, so nothing holds its head, and the wind on it is not
              that on a building. Draw the roof or floor over it. Check a garden wall on its own.
          - when: A_enc == 0
            refuse: >-
              This storey has no room that its walls enclose and a roof or floor wholly covers. Close
              the walls, or correct the outlines. An open shelter is outside these rules.
          - value: yes
        cautions:
          - when: A_yd > 0 and external
            text: >-
              A space within the walls is not wholly covered, and is taken to be a courtyard. If it
              is a room, draw the rest of its roof.
