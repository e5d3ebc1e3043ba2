source: building-statics

clauses:
  flexible:
    title: Shares under a flexible roof or floor
    summary: >-
      The roof or floor spans simply between lines of bracing, and overhangs the outermost. Each mass,
      and each part of the wind, loads the lines beside it. A line's force comes down where its walls
      stand, and they share it by stiffness. What a skew line pushes sideways adds to the other lines.
      The moment of a part that overhangs is also put, as a couple, into any bracing along its two sides.
    evidence: secondary
    through: first principles
    uses: [building-statics runs, building-statics storey shear]
    lists:
      lines: {title: Line, measured: bracing, belongs_to: {storey: storeys}}
      line_walls: {title: Wall of a line, measured: bracing, belongs_to: {line: lines, wall: walls}}
      line_shares:
        title: Share
        measured: bracing
        belongs_to: {line: lines, mass: masses, wind_face: wind_faces}
    rules:
      line_axis: {title: Braces along, choices: [x, y], measured: bracing}
      line_overhang: {title: Overhang beyond it, symbol: b_ov, unit: m, measured: bracing}
      diaphragm_breadth:
        {title: Breadth of the storey across it, symbol: B_d, unit: m, measured: bracing}
      diaphragm_depth:
        {title: Mean depth of the storey along it, symbol: D_d, unit: m, measured: bracing}
      cantilever_length:
        {title: Length of the part that cantilevers from it, symbol: b_cv, unit: m, measured: bracing}
      cantilever_depth:
        {title: Depth of that part along it, symbol: D_cv, unit: m, measured: bracing}
      couple_share:
        {title: Share of a load across the line, symbol: r_cv, unit: "", measured: bracing}
      line_share: {title: Share for design, symbol: r_ln, unit: "", measured: bracing}
      balancing_share: {title: Share that balances, symbol: r_bl, unit: "", measured: bracing}
      share_is_of_wind: {title: It is of the wind, symbol: of_wind, yes_no: yes, measured: bracing}
      mass_force: {title: Earthquake force, symbol: F_m, unit: kN, formula: a_lv * W_m}
      line_is_loaded:
        title: The case acts along the line
        symbol: loaded
        yes_no: yes
        branches:
          - {when: line_axis is x and along is x or line_axis is y and along is y, value: yes}
          - value: no
      line_force:
        title: Shear in the line
        symbol: V_ln
        unit: kN
        branches:
          - {when: not loaded and max(r_cv else 0) == 0, value: 0}
          - when: not loaded and wind
            because: &couple It holds one side of a part of the roof or floor that cantilevers.
            formula: sum(r_cv * F_fc per line where of_wind)
          - when: not loaded
            because: *couple
            formula: sum(r_cv * F_m per line where not of_wind)
          - {when: wind, formula: sum(r_ln * F_fc per line where of_wind)}
          - formula: sum(r_ln * F_m per line where not of_wind)
        valid:
          - when: b_ov < B_d / 2
            message: >-
              A flexible roof or floor cannot resist torsion, and in this line's direction the
              bracing lies to one side of the plan. Add a bracing wall on the other side; or, if
              it is so, give "diaphragm: rigid".
      line_cosine:
        title: Cosine of the angle between the wall and its line
        symbol: u_ln
        for_each: line_walls
        unit: ""
        branches: [{when: line_axis is x, formula: abs(u_x)}, {formula: abs(u_y)}]
      line_wall_share:
        title: Force along the wall, for each unit in its line
        symbol: r_lw
        unit: ""
        branches:
          - when: sum(K_w over line_walls per line) == 0
            refuse: >-
              The bracing on this wall's line has no stiffness, as when openings leave it no pier.
              Leave a pier, or give the wall "bracing: no".
          - when: joined_on
            formula: >-
              min(max(K_dr * u_ln / (sum(K_m * u_ln^2 over line_walls per line) + DeltaK * u_ln^2)
              over stiffness_models), max(r_rn, 1) / u_ln)
          - formula: max(K_m * u_ln / sum(K_m * u_ln^2 over line_walls per line) over stiffness_models)
      sideways_force:
        title: Force that skew lines push across the load
        symbol: X_c
        unit: kN
        formula: sum(V_ln * abs(sum(r_lw * u_x * u_y / u_ln per line)) over lines per storey)
      skew_factor:
        title: Growth of the lines' forces, for what the other case pushes along them
        symbol: k_sk
        unit: ""
        branches:
          - {when: not skew, value: 1}
          - {when: wind, formula: sqrt(1 + ((sum(X_c over cases where wind) - X_c) / V_c)^2)}
          - formula: sqrt(1 + ((sum(X_c over cases where not wind) - X_c) / V_c)^2)
      flexible_force:
        title: Force along the wall
        symbol: S_f
        unit: kN
        formula: max(k_sk * r_lw * V_ln over line_walls per wall else 0)
        valid:
          - when: "min(min(K_xx, K_yy) over stiffness_models) > 0"
            message: The storey has no stiffness.
      flexible_wind_shear:
        title: Wind shear, if the roof or floor is flexible
        symbol: V_Wf
        unit: kN
        formula: max(S_f over cases where wind)
      flexible_earthquake_shear:
        title: Earthquake shear, if the roof or floor is flexible
        symbol: V_Ef
        unit: kN
        formula: max(S_f over cases where not wind)

  chords:
    title: Chords of the roof and floors
    summary: >-
      A roof or floor is a deep beam under its level's force, with the bond beams at its edges as
      chords. It is taken to span the whole storey, with no help from inner walls, or to cantilever
      beyond a line of bracing if that is worse. A wing that cantilevers has only its own depth.
    evidence: secondary
    through: first principles
    uses: [building-statics sharing]
    rules:
      chord_force:
        title: Greatest tension in a bond beam, as a chord
        symbol: N_ch
        unit: kN
        formula: >-
          max(F_c/B_d * max(max(B_d, 2*b_ov)^2 / (8*D_d), b_cv^2 / (2*D_cv))
          over lines and cases where loaded)
        note: It is at the ultimate level. Detail the bond beams and their laps for it.
        cautions:
          - when: max(b_cv / D_cv) > 1
            text: >-
              Part of a roof or floor runs on past its last bracing by more than its own width. Its
              strength and sway as a cantilever are not checked. Design it, or brace its far end.
