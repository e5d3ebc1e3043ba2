source: wall-statics

clauses:
  jamb posts:
    title: Posts at the jambs of an opening
    summary: >-
      A post at each jamb spans from the foot of the wall to its head, with its breadth across the wall.
      It takes the face load on half of the bay, in place of the pier. It carries no vertical load, and
      no load along the wall.
    evidence: secondary
    through: first principles
    uses: [wall-statics face load, wall-statics parts]
    inputs:
      jamb_posts:
        title: Jamb post
        field_of: openings
        note: Name a type of beam under "parts". One stands at each jamb.
        part:
          gives:
            country: country
            vertical_acceleration: a_z
            span: l_jp
            position: jamb_post_position
            sideways_wind: w_jW
            sideways_earthquake: w_jE
          takes: {u_jp: utilisation}
    rules:
      jamb_post_position: {title: How a jamb post lies, choices: {upright: upright}, value: upright}
      jamb_post_span:
        title: Span of the jamb posts
        symbol: l_jp
        unit: m
        formula: H_bay
        valid:
          - when: head is held
            message: A jamb post needs a head that is held. Remove jamb_posts, or hold the head.
      jamb_post_wind:
        title: Wind on each jamb post
        symbol: w_jW
        unit: kN/m
        formula: p * b_bay / 2
      jamb_post_earthquake:
        title: Earthquake on each jamb post
        symbol: w_jE
        unit: kN/m
        formula: a_f * g_w * b_m / 2
    checks:
      jamb_posts_part:
        title: Each jamb post, as a part
        demand: u_jp
        capacity: 1
        with_part: jamb_posts
        cautions:
          - >-
            Fix the opening's frame, lintel and sill to its posts, so that they push no pier sideways.
            The posts' deflection, and their fixings at head and foot, are not checked.
