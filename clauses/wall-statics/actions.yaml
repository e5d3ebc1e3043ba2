source: wall-statics

# These clauses need a list named combinations, and its factors: k_G on permanent load, k_Q on a
# floor's imposed load, k_R on a roof's, k_W on wind and k_E on earthquake.
clauses:

  face load:
    title: Load on the face under each combination
    summary: >-
      A pier spans from foot to head, or is a cantilever if the head is free. It takes the wind on
      its whole tributary width, at the greatest height of that width. The walling over and under an opening shakes with it, and counts as
      the full-height width that gives at least the same moment. The head also takes half of the
      load on any gable or infill that stands on it.
    evidence: secondary
    through: first principles
    uses:
      - wall-statics weight
      - clause: wall-statics part of the top
        take: [full_height]
        bind: {part_start: tributary_start, part_end: tributary_end}
        prefix: tributary
        subscript: t
        label: for the width that the pier carries
        names: {full_height: tributary_height}
        symbols: {full_height: H_tr}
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
      jamb_post_utilisation:
        title: Utilisation of its jamb posts
        field_of: openings
        symbol: u_jp
        unit: ""
        default: 0
        from_part: yes
    rules:
      posted:
        title: Posts stand at the jambs of an opening
        yes_no: yes
        branches:
          - {when: pierced and count(x_o over openings where given(u_jp)) > 0, value: yes}
          - value: no
      posts_hold:
        title: The opening has jamb posts that pass
        yes_no: yes
        for_each: openings
        branches: [{when: given(u_jp) and u_jp <= 1, value: yes}, {value: no}]
      face_width:
        title: Width whose face load bends the pier
        symbol: b_face
        unit: m
        branches:
          - when: posted
            because: Jamb posts take the face load of their bay.
            formula: >-
              b_t - (max(b_bay over openings where posts_hold and x_b2 == x_p else 0)
              + max(b_bay over openings where posts_hold and x_b1 == x_pe else 0)) / 2
          - formula: b_t
      posted_mass_width:
        title: Width whose earthquake goes to the jamb posts beside the pier
        symbol: b_jpE
        unit: m
        formula: >-
          (max(b_m over openings where posts_hold and x_b2 == x_p else 0)
          + max(b_m over openings where posts_hold and x_b1 == x_pe else 0)) / 2
      tributary_start:
        title: Distance to the width that the pier carries
        symbol: x_t1
        unit: m
        formula: x_p - before(b_bay by x_o else 0) / 2
      tributary_end:
        title: Distance to the far side of that width
        symbol: x_t2
        unit: m
        formula: x_pe + after(b_bay by x_o else 0) / 2
      opening_mass_width:
        title: Width of solid wall that stands for the opening
        symbol: b_m
        unit: m
        branches:
          - when: not topmost_opening or previous(x_b1 by j_o else L) == x_b1
            because: A bay of several openings is taken as solid.
            formula: b_bay
          - when: head is free
            formula: b_o * (1 - (h_o^2 - s_o^2)/H_bay^2)
          - formula: b_o * min((1 - (h_o/H_bay)^2)^2 + (1 - (1 - s_o/H_bay)^2)^2, 1)
      shaken_width:
        title: Width of wall that shakes with the pier
        symbol: b_E
        unit: m
        branches:
          - {when: not pierced, formula: L_p}
          - when: posted
            formula: L_p + (before(b_m by x_o else 0) + after(b_m by x_o else 0)) / 2 - b_jpE
          - formula: L_p + (before(b_m by x_o else 0) + after(b_m by x_o else 0)) / 2
      unit_moment:
        title: Moment of a unit load up the wall, where it is highest
        symbol: m_1
        unit: m^2
        branches:
          - {when: head is free, because: A free head makes a cantilever., formula: H_top^2 / 2}
          - {formula: H_top^2 / 8}
      loaded_height:
        title: Height over which the pier takes the load on the face
        symbol: H_pf
        unit: m
        branches: [{when: raked, formula: H_tr}, {formula: H_p}]
      pier_unit_moment:
        title: Moment of a unit load up the pier
        symbol: m_1p
        unit: m^2
        branches:
          - {when: raked, formula: m_1 * (H_tr/H_top)^2}
          - formula: m_1
      pier_wind_moment:
        title: Moment of the wind on the face
        symbol: M_W
        unit: kN*m
        formula: k_W * p * b_face * m_1p
      pier_earthquake_moment:
        title: Moment of the earthquake on the face
        symbol: M_E
        unit: kN*m
        formula: k_E * a_f * g_w * b_E * m_1p
      foot_reaction:
        title: Force across the foot of the pier
        symbol: R_f
        unit: kN
        note: The openings are taken as solid.
        branches:
          - {when: head is free, formula: (k_W*p + k_E*a_f*g_w) * b_t * H_pf}
          - {formula: (k_W*p + k_E*a_f*g_w) * b_t * H_pf/2}
      head_reaction:
        title: Greatest force across the head
        symbol: r_h
        unit: kN/m
        branches:
          - {when: head is free, value: 0 kN/m}
          - formula: >-
              max(k_W*p*(H_top + h_ov) + k_E*max(a_h, a_f)*(g_w*H_top + g_ov) over combinations) / 2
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
        formula: V_w*H_top + k_W*M_aW + k_E*M_aE
      pier_shear:
        title: Shear along the pier
        symbol: V_p
        unit: kN
        branches:
          - when: joined_on and k_E > 0
            formula: r_p * max(r_jE over joined_piers where x_p < x_jp < x_pe else 1) * V_w
          - formula: r_p * V_w
        adds_up: sum(V_p over piers) >= 0.99 * V_w
      pier_moment_share:
        title: The pier's share of the overturning from upper walls
        symbol: r_pM
        unit: ""
        branches:
          - {when: joined_on, formula: max(r_jM over joined_piers where x_p < x_jp < x_pe else r_p)}
          - formula: r_p
      pier_moment_above:
        title: Overturning of the pier by upper walls
        symbol: M_pa
        unit: kN*m
        branches:
          - when: rho_s > rho_a
            because: >-
              The wall above is more open, so its moment gathers in fewer piers. The stiffest may
              stand on this one.
            formula: min(r_pM * rho_s / rho_a, 1) * (k_W*M_aW + k_E*M_aE)
          - formula: r_pM * (k_W*M_aW + k_E*M_aE)
        adds_up: sum(M_pa over piers) >= 0.99 * (k_W*M_aW + k_E*M_aE)
      pier_moment:
        title: Overturning moment at the foot of the pier
        symbol: M_p
        unit: kN*m
        formula: V_p*H_p + M_pa
        adds_up: sum(M_p over piers) >= 0.99 * (M_w - V_w*(H_top - H_low))
      least_load_moment:
        title: Moment at the foot of the pier, with its lintels under the least load
        symbol: M_pl
        unit: kN*m
        formula: M_p + abs(M_hl + k_G*M_wt)
      greatest_load_moment:
        title: Moment at the foot of the pier, with its lintels under the greatest load
        symbol: M_pg
        unit: kN*m
        formula: M_p + abs(M_hg + k_G*M_wt)
      head_shear:
        title: Greatest shear along the head
        symbol: V_h
        unit: kN
        formula: max(V_w over combinations)
        still_takes: [V_W, V_E]
