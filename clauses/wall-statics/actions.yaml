source: wall-statics

# These clauses need a list named combinations, and its factors: k_G on permanent load, k_Q on a
# floor's imposed load, k_R on a roof's, k_W on wind and k_E on earthquake.
clauses:
  vertical load:
    title: Vertical load under each combination
    summary: >-
      The loads are unfactored, and spread evenly along the head. Under each combination the
      greatest load has the wind pressing down. The least has it lifting, and no imposed load.
    evidence: secondary
    through: first principles
    uses: [wall-statics weight]
    inputs:
      dead_load_above:
        title: Permanent load on the centre line
        symbol: G_a
        unit: kN/m
        load: yes
        min: 0 kN/m
        max: 5000 kN/m
      roof_imposed_load:
        title: Imposed load of the roof
        symbol: Q_r
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      imposed_load_above:
        title: Imposed load through upper walls
        symbol: Q_a
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      floor_dead_load:
        title: Permanent load of the floor on this wall
        symbol: G_f
        unit: kN/m
        load: yes
        min: 0 kN/m
        max: 1000 kN/m
        default: 0 kN/m
      floor_imposed_load:
        title: Imposed load of the floor on this wall
        symbol: Q_f
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      wind_uplift:
        title: Uplift of the wind, before any weight is taken off
        symbol: U_g
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      wind_downforce:
        title: Downward load of the wind
        symbol: D_g
        unit: kN/m
        load: yes
        min: 0 kN/m
        default: 0 kN/m
      roof_lift:
        title: Uplift on the roof, even if something else holds it down
        symbol: U_r
        unit: kN/m
        min: 0 kN/m
        default: 0 kN/m
      far_floor_share:
        title: Share of the floor that bears on the wall's other side
        symbol: r_far
        unit: ""
        min: 0
        max: 0.5
        default: 0
        note: It is a half under equal spans, and zero where the floor lies to one side.
      roof_is_offset:
        title: The roof bears off centre, as a floor does
        yes_no: yes
        default: no
    rules:
      offset_head_load:
        title: Load that bears off the centre line
        symbol: n_off
        unit: kN/m
        branches:
          - when: roof_is_offset
            because: What loads the roof comes through the same bearing as its weight.
            formula: k_G*G_f + k_Q*Q_f + k_R*Q_r + k_W*D_g
          - formula: k_G*G_f + k_Q*Q_f
      greatest_head_load:
        title: Greatest load on the head
        symbol: n_max
        unit: kN/m
        formula: k_G*(G_a + G_f) + k_Q*(Q_a + Q_f) + k_R*Q_r + k_W*D_g
      least_head_load:
        title: Least load on the head
        symbol: n_min
        unit: kN/m
        branches:
          - when: U_r > U_g
            because: Something else holds the roof down, yet the wind takes its weight off the wall.
            formula: min(k_G*(G_a + G_f) - k_W*U_g, max(k_G*(G_a + G_f) - k_W*U_r, 0))
          - formula: k_G*(G_a + G_f) - k_W*U_g
      greatest_pier_load:
        title: Greatest load at the foot of the pier
        symbol: N_max
        unit: kN
        formula: n_max*b_t + k_G*W_p
      least_pier_load:
        title: Least load at the foot of the pier
        symbol: N_min
        unit: kN
        formula: n_min*b_t + k_G*W_p
      head_uplift:
        title: Greatest net uplift on the head
        symbol: u_h
        unit: kN/m
        formula: max(max(-n_min, 0) over combinations)

  face load:
    title: Load on the face under each combination
    summary: >-
      A pier spans from foot to head, or is a cantilever if the head is free. It takes the wind on
      its whole tributary width. The walling over and under an opening shakes with it, and counts as
      the full-height width that gives at least the same moment. The head also takes half of the
      load on any gable or infill that stands on it.
    evidence: secondary
    through: first principles
    uses: [wall-statics weight]
    inputs:
      face_wind_pressure:
        title: Net ultimate wind pressure on the face
        symbol: p
        unit: kPa
        load: yes
        min: 0 kPa
      face_acceleration:
        title: Earthquake force on the face, over the weight
        symbol: a_f
        unit: ""
        load: yes
        min: 0
      anchorage_acceleration:
        title: Earthquake on the fixings at the head, as a share of the wall's weight
        symbol: a_h
        unit: ""
        load: yes
        min: 0
        otherwise: a_f
      head:
        title: Head of the wall
        choices: {held: held sideways by a roof or floor, free: free}
        default: held
        valid:
          - when: given(head) or as_high_as_storey
            message: >-
              This wall is lower than its storey. Give it "head: free"; or, if something holds its
              head sideways, "head: held".
          - when: head is held or h_ov == 0
            message: >-
              A gable or infill stands on this wall, and a free head cannot take its wind. Hold the
              head. Or, if the infill is framed from floor to roof, give the building
              "framed_gaps: yes".
          - when: head is held or on_footing
            message: >-
              A free head needs a footing to fix the wall's foot, and the wall below is not checked
              for that moment. Hold the head.
          - when: head is held or not bracing_assumed
            message: >-
              A wall with a free head takes no shear from the roof or floor. Give it "bracing: no";
              or, if its head is tied to them along its length, "bracing: yes".
      bracing_assumed: {title: Braces the building by default, yes_no: yes, default: no}
      as_high_as_storey: {title: As high as its storey, yes_no: yes, default: yes}
      on_footing: {title: Stands on a footing, yes_no: yes, default: yes}
      height_over_head:
        title: Height of any gable or infill on the head
        symbol: h_ov
        unit: m
        min: 0 m
        default: 0 m
      weight_over_head:
        title: Weight of that gable, where it is highest
        symbol: g_ov
        unit: kN/m
        min: 0 kN/m
        default: 0 kN/m
        note: For the earthquake across the head only. Count it in dead_load_above as well.
    rules:
      opening_mass_width:
        title: Width of solid wall that stands for the opening
        symbol: b_m
        unit: m
        branches:
          - when: head is free
            formula: b_o * (1 - (h_o^2 - s_o^2)/H^2)
          - formula: b_o * min((1 - (h_o/H)^2)^2 + (1 - (1 - s_o/H)^2)^2, 1)
      shaken_width:
        title: Width of wall that shakes with the pier
        symbol: b_E
        unit: m
        formula: L_p + (before(b_m by x_o else 0) + after(b_m by x_o else 0)) / 2
      unit_moment:
        title: Moment of a unit load up the pier
        symbol: m_1
        unit: m^2
        branches:
          - {when: head is free, because: A free head makes a cantilever., formula: H^2 / 2}
          - {formula: H^2 / 8}
      pier_wind_moment:
        title: Moment of the wind on the face
        symbol: M_W
        unit: kN*m
        formula: k_W * p * b_t * m_1
      pier_earthquake_moment:
        title: Moment of the earthquake on the face
        symbol: M_E
        unit: kN*m
        formula: k_E * a_f * g_w * b_E * m_1
      foot_reaction:
        title: Force across the foot of the pier
        symbol: R_f
        unit: kN
        note: The openings are taken as solid.
        branches:
          - {when: head is free, formula: (k_W*p + k_E*a_f*g_w) * b_t * H}
          - {formula: (k_W*p + k_E*a_f*g_w) * b_t * H/2}
      head_reaction:
        title: Greatest force across the head
        symbol: r_h
        unit: kN/m
        branches:
          - {when: head is free, value: 0 kN/m}
          - formula: max(k_W*p*(H + h_ov) + k_E*max(a_h, a_f)*(g_w*H + g_ov) over combinations) / 2
        still_takes: [p, a_f, a_h]

  racking:
    title: Load along the wall under each combination
    summary: >-
      The shear acts at the head, either way. The piers share it, and any moment from upper walls,
      by stiffness. A lintel bears at its jamb, so what one reaction on a pier exceeds the other by
      has a moment about the pier's middle. No other pier helps to resist that moment.
    evidence: secondary
    through: first principles
    uses: [wall-statics stiffness, wall-statics vertical load]
    inputs:
      wind_shear:
        title: Wind shear along the wall
        symbol: V_W
        unit: kN
        load: yes
        min: 0 kN
        default: 0 kN
      earthquake_shear:
        title: Earthquake shear along the wall
        symbol: V_E
        unit: kN
        load: yes
        min: 0 kN
        default: 0 kN
      wind_moment_above:
        title: Overturning by wind from upper walls
        symbol: M_aW
        unit: kN*m
        load: yes
        min: 0 kN*m
        default: 0 kN*m
      earthquake_moment_above:
        title: Overturning by earthquake from upper walls
        symbol: M_aE
        unit: kN*m
        load: yes
        min: 0 kN*m
        default: 0 kN*m
      solidity_above:
        title: Least solidity of the walls above
        symbol: rho_a
        unit: ""
        above: 0
        max: 1
        default: 1
    rules:
      wall_shear:
        title: Shear along the wall
        symbol: V_w
        unit: kN
        formula: k_W*V_W + k_E*V_E
      wall_moment:
        title: Overturning moment at the foot of the wall
        symbol: M_w
        unit: kN*m
        formula: V_w*H + k_W*M_aW + k_E*M_aE
      pier_shear:
        title: Shear along the pier
        symbol: V_p
        unit: kN
        formula: r_p * V_w
        adds_up: sum(V_p over piers) >= 0.99 * V_w
      pier_moment_above:
        title: Overturning of the pier by upper walls
        symbol: M_pa
        unit: kN*m
        branches:
          - when: rho_s > rho_a
            because: >-
              The wall above is more open, so its moment gathers in fewer piers. The stiffest may
              stand on this one.
            formula: min(r_p * rho_s / rho_a, 1) * (k_W*M_aW + k_E*M_aE)
          - formula: r_p * (k_W*M_aW + k_E*M_aE)
        adds_up: sum(M_pa over piers) >= 0.99 * (k_W*M_aW + k_E*M_aE)
      pier_moment:
        title: Overturning moment at the foot of the pier
        symbol: M_p
        unit: kN*m
        formula: V_p*H + M_pa
        adds_up: sum(M_p over piers) >= 0.99 * M_w
      unbalanced_width:
        title: Width of opening carried at the far jamb, less that at the near one
        symbol: b_un
        unit: m
        formula: (after(b_o by x_o else 0) - before(b_o by x_o else 0)) / 2
      unbalanced_weight:
        title: Walling carried at the far jamb, less that at the near one
        symbol: DeltaW
        unit: kN
        formula: (after(W_o by x_o else 0) - before(W_o by x_o else 0)) / 2
      reaction_arm:
        title: Distance from the pier's middle to a lintel's reaction
        symbol: a_l
        unit: m
        branches:
          - when: given(l_b)
            because: The reaction acts at the middle of its bearing.
            formula: (L_p - min(l_b, L_p/2)) / 2
          - {because: "With no bearing given, the reaction acts at the jamb.", formula: L_p / 2}
      least_load_moment:
        title: Moment at the foot of the pier, with its lintels under the least load
        symbol: M_pl
        unit: kN*m
        formula: M_p + abs(n_min*b_un + k_G*DeltaW) * a_l
      greatest_load_moment:
        title: Moment at the foot of the pier, with its lintels under the greatest load
        symbol: M_pg
        unit: kN*m
        formula: M_p + abs(n_max*b_un + k_G*DeltaW) * a_l
      head_shear:
        title: Greatest shear along the head
        symbol: V_h
        unit: kN
        formula: max(V_w over combinations)
        still_takes: [V_W, V_E]

  lintels:
    title: Forces in the lintels
    summary: >-
      A lintel is simply supported, and carries all the walling and load above it, with no arching.
      Its span runs between the middles of its bearings. No walling is counted against uplift.
      The load of a wall above is spread evenly, which is safe only if none of its piers ends on a
      lintel.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load]
    inputs:
      wall_topmost: {title: No wall stands on this one, yes_no: yes, default: yes}
      pier_on_lintel:
        {title: A pier above is seen to end over one of its openings, yes_no: yes, default: no}
      openings_line_up:
        title: The piers of the wall above stand on piers
        yes_no: yes
        default: no
        note: >-
          Say yes if each opening lies under one at least as wide, or under a wall with no openings
          whose ends stand on piers.
    rules:
      lintel_span:
        title: Span of the lintel
        symbol: l_s
        unit: m
        branches:
          - {when: given(l_b), formula: b_o + l_b}
          - because: With no bearing given, the span runs to a quarter of each pier.
            formula: >-
              b_o + min((x_o - previous(x_e by x_o else 0) + next(x_o by x_o else L) - x_e) / 4, b_o)
      even_lintel_load:
        title: Load on the lintel, with all that is above spread evenly
        symbol: w_e
        unit: kN/m
        formula: max(n_max + k_G*g_w*(H - h_o) over combinations)
      lintel_line_load:
        title: Greatest load on the lintel
        symbol: w_l
        unit: kN/m
        formula: w_e
        cautions:
          - when: not wall_topmost
            text: >-
              openings_line_up is taken on trust, but for the first and last opening of each wall,
              which a building compares. Confirm on the elevations that no pier ends on a lintel.
        valid:
          - when: not pier_on_lintel
            message: >-
              A pier of the wall above ends over an opening of this one, and loads its lintel with
              its weight and overturning. Line the openings up; or work out the load, and put it
              under "overrides" as lintel_line_load.
          - when: wall_topmost or openings_line_up or pier_on_lintel
            message: >-
              A wall stands on this one, and a pier of it may bear on this lintel with its weight
              and overturning. If each opening lies under one at least as wide, or under a wall with
              no openings whose ends stand on piers, give "openings_line_up: yes". If not, work out
              the load, and put it under "overrides" as lintel_line_load.
      lintel_reaction:
        title: Reaction and shear of the lintel
        symbol: R_l
        unit: kN
        formula: w_l * l_s / 2
      lintel_moment:
        title: Moment in the lintel
        symbol: M_l
        unit: kN*m
        formula: w_l * l_s^2 / 8
      lintel_uplift_moment:
        title: Moment in the lintel under uplift
        symbol: M_u
        unit: kN*m
        formula: u_h * l_s^2 / 8
      lintel_uplift_reaction:
        title: Reaction of the lintel under uplift
        symbol: R_u
        unit: kN
        formula: u_h * l_s / 2
