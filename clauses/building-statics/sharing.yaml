source: building-statics

clauses:
  stiffness:
    title: Stiffness of the bracing walls
    summary: >-
      A wall resists shear along its own line only. Walls of one material share one modulus, which
      cancels. Every storey needs bracing in both directions.
    evidence: secondary
    through: first principles
    uses: [building-statics storeys]
    rules:
      bracing_length:
        title: Length of wall that braces
        symbol: L_br
        unit: m
        branches: [{when: bracing, formula: L}, {value: 0}]
      relative_stiffness:
        title: Relative stiffness
        symbol: K_w
        unit: mm
        branches:
          - {when: not bracing, value: 0}
          - when: >-
              count(L where bracing and given(E_w)) > 0
              or count(L over walls and others
              where bracing and other(s) == s and other(L_br) > 0 and other(i_m) != i_m) > 0
            because: The walls' moduli are given, or a storey's bracing mixes materials.
            formula: R_s * E_w / 1[GPa]
          - formula: R_s
        valid:
          - when: >-
              s == n_st or K_w > 0 or sum(L_b over others where other(K_w) > 0) <= 10[mm]
            message: A bracing wall stands on this one, which is not bracing. Make them agree.
      storey_stiffness_x:
        title: Stiffness of the storey, along x
        symbol: K_x
        unit: mm
        formula: sum(other(K_w) over others where other(s) == s and other(i_d) == 1)
        valid:
          - when: K_x > 0
            message: This wall's storey has no bracing along x. Add a bracing wall in that direction.
      storey_stiffness_y:
        title: Stiffness of the storey, along y
        symbol: K_y
        unit: mm
        formula: sum(other(K_w) over others where other(s) == s and other(i_d) == 2)
        valid:
          - when: K_y > 0
            message: This wall's storey has no bracing along y. Add a bracing wall in that direction.

  rigid:
    title: Shares under a rigid roof or floor
    summary: >-
      The roof or floor slides and turns about the centre of rigidity, and each wall resists by its
      stiffness. Signed shares are for a load towards +x or +y. In the design value, torsion never
      relieves a wall, the accidental eccentricity acts the worse way, and part of the earthquake
      acts at right angles as well.
    evidence: secondary
    through: first principles
    uses:
      - building-statics stiffness
      - building-statics storey earthquake
      - building-statics storey wind
    inputs:
      accidental_eccentricity:
        {title: Accidental eccentricity as a share of the plan, symbol: epsilon, unit: "", min: 0}
      orthogonal_share:
        {title: Share of the earthquake in the other direction, symbol: kappa, unit: "", min: 0}
    rules:
      rigidity_centre_x:
        title: Centre of rigidity, along x
        symbol: x_R
        unit: m
        formula: >-
          sum(other(K_w * c_w) over others where other(s) == s and other(i_d) == 2)
          / sum(other(K_w) over others where other(s) == s and other(i_d) == 2)
        valid: [{when: K_y > 0, message: The storey has no stiffness. Correct its override.}]
      rigidity_centre_y:
        title: Centre of rigidity, along y
        symbol: y_R
        unit: m
        formula: >-
          sum(other(K_w * c_w) over others where other(s) == s and other(i_d) == 1)
          / sum(other(K_w) over others where other(s) == s and other(i_d) == 1)
        valid: [{when: K_x > 0, message: The storey has no stiffness. Correct its override.}]
      torsion_arm:
        title: Distance from the centre of rigidity
        symbol: d_R
        unit: m
        branches: [{when: direction is x, formula: c_w - y_R}, {formula: c_w - x_R}]
      torsional_stiffness:
        title: Torsional stiffness of the storey
        symbol: J_s
        unit: m^3
        formula: sum(other(K_w * d_R^2) over others where other(s) == s)
        valid:
          - when: J_s > sum(other(K_w * t^2) over others where other(s) == s)
            message: >-
              Nothing resists torsion in this storey, since the lines of its bracing walls meet at
              one point. Add a bracing wall on another line.
      direct_share:
        title: Share of the storey's shear, by stiffness
        symbol: r_V
        unit: ""
        formula: K_w / sum(other(K_w) over others where other(s) == s and other(i_d) == i_d)
        valid: [{when: "min(K_x, K_y) > 0", message: The storey has no stiffness. Correct its override.}]
      torsion_share:
        title: Share of the storey's torque
        symbol: r_T
        unit: 1/m
        formula: K_w * d_R / sum(other(K_w * d_R^2) over others where other(s) == s)
        valid: [{when: J_s > 0, message: The storey has no stiffness. Correct its override.}]
        adds_up: sum(other(r_T * d_R) over others where other(s) == s) >= 0.99
      signed_wind_along:
        title: Signed shear, from wind along the wall
        symbol: S_W1
        unit: kN
        branches:
          - {when: direction is x, formula: V_Wx * (r_V + r_T * (L_y/2 - y_R))}
          - {formula: V_Wy * (r_V + r_T * (L_x/2 - x_R))}
      signed_wind_across:
        title: Signed shear, from wind across the wall
        symbol: S_W2
        unit: kN
        branches:
          - {when: direction is x, formula: V_Wy * r_T * (x_R - L_x/2)}
          - {formula: V_Wx * r_T * (y_R - L_y/2)}
      rigid_wind_shear:
        title: Wind shear, if the roof or floor is rigid
        symbol: V_Wr
        unit: kN
        formula: max(r_V * V_W, abs(S_W1), abs(S_W2))
      signed_earthquake_along:
        title: Signed shear, from an earthquake along the wall
        symbol: S_E1
        unit: kN
        branches:
          - {when: direction is x, formula: V_E * (r_V + r_T * (y_M - y_R))}
          - {formula: V_E * (r_V + r_T * (x_M - x_R))}
      signed_earthquake_across:
        title: Signed shear, from an earthquake across the wall
        symbol: S_E2
        unit: kN
        branches:
          - {when: direction is x, formula: V_E * r_T * (x_R - x_M)}
          - {formula: V_E * r_T * (y_R - y_M)}
      earthquake_along:
        title: Shear from an earthquake along the wall, with accidental torsion
        symbol: V_E1
        unit: kN
        formula: max(r_V * V_E, abs(S_E1) + abs(r_T) * epsilon * B_w * V_E)
      earthquake_across:
        title: Shear from an earthquake across the wall, with accidental torsion
        symbol: V_E2
        unit: kN
        formula: abs(S_E2) + abs(r_T) * epsilon * D_w * V_E
      rigid_earthquake_shear:
        title: Earthquake shear, if the roof or floor is rigid
        symbol: V_Er
        unit: kN
        formula: max(V_E1 + kappa * V_E2, kappa * V_E1 + V_E2)

  flexible:
    title: Shares under a flexible roof or floor
    summary: >-
      The roof or floor spans simply between lines of bracing, and overhangs the outermost. A wall
      along the load acts on its own line; all other weight, that of the cross walls included, is
      spread evenly over the plan. A line's force stays in it down to the ground, and its walls
      share it by stiffness.
    evidence: secondary
    through: first principles
    uses:
      - building-statics stiffness
      - building-statics storey earthquake
      - building-statics storey wind
    rules:
      line_before:
        title: Line of bracing before the wall's, or else its own
        symbol: c_1
        unit: m
        formula: >-
          max(other(c_w) over others where other(s) == s and other(i_d) == i_d
          and other(K_w) > 0 and other(c_w) < c_w - 1[mm] else c_w)
        valid:
          - when: >-
              min(K_x, K_y) > 0 and
              min(other(c_w) over others where other(s) == s and other(i_d) == i_d and other(K_w) > 0)
              < B_w/2 <
              max(other(c_w) over others where other(s) == s and other(i_d) == i_d and other(K_w) > 0)
            message: >-
              A flexible roof or floor cannot resist torsion, and in this wall's direction the
              bracing lies to one side of the plan. Add a bracing wall on the other side; or, if
              it is so, give "diaphragm: rigid".
          - when: >-
              s == 1 or
              max(other(c_w) over others where other(s) == s and other(i_d) == i_d)
              - min(other(c_w) over others where other(s) == s and other(i_d) == i_d) >= 0.9 * B_w
            message: >-
              This storey is set back, but a flexible roof or floor is taken to spread its weight
              over the whole plan. Such a building is decided only with "diaphragm: rigid".
      line_after:
        title: Line of bracing after the wall's, or else its own
        symbol: c_2
        unit: m
        formula: >-
          min(other(c_w) over others where other(s) == s and other(i_d) == i_d
          and other(K_w) > 0 and other(c_w) > c_w + 1[mm] else c_w)
      tributary_width:
        title: Tributary width of the wall's line
        symbol: b_t
        unit: m
        note: An outermost line takes any overhang, with its leverage.
        branches:
          - {when: c_1 == c_w, formula: c_2^2 / (2 * (c_2 - c_w))}
          - {when: c_2 == c_w, formula: (B_w - c_1)^2 / (2 * (c_w - c_1))}
          - formula: (c_2 - c_1) / 2
      share_of_line:
        title: Share of its line, by stiffness
        symbol: r_L
        unit: ""
        branches:
          - when: K_w > 0
            formula: >-
              K_w / sum(other(K_w) over others
              where other(s) == s and other(i_d) == i_d and abs(other(c_w) - c_w) <= 1[mm])
          - value: 0
      flexible_wind_shear:
        title: Wind shear, if the roof or floor is flexible
        symbol: V_Wf
        unit: kN
        formula: >-
          r_L * sum(other(r_L * F_W * b_t / B_w) over others
          where other(s) >= s and other(i_d) == i_d and abs(other(c_w) - c_w) <= n_st * 1[mm])
      own_earthquake_force:
        title: Earthquake force on the wall's own walling
        symbol: F_o
        unit: kN
        formula: F_h * W_h / W_i
      lever_share:
        title: Share that the line takes of a force on the other wall's line
        symbol: r_o
        unit: ""
        branches:
          - when: c_1 == c_w or (other(c_w) >= c_w and c_2 > c_w)
            formula: max((c_2 - other(c_w)) / (c_2 - c_w), 0)
          - formula: max((other(c_w) - c_1) / (c_w - c_1), 0)
      unbraced_earthquake_force:
        title: Earthquake force that the line takes from walls that do not brace
        symbol: F_n
        unit: kN
        branches:
          - {when: count(L where not bracing) == 0, because: Every wall braces., value: 0}
          - formula: >-
              sum(other(F_o) * r_o over others
              where other(s) == s and other(i_d) == i_d and other(K_w) == 0)
      tributary_earthquake_force:
        title: Earthquake force that enters the wall's line through it
        symbol: F_t
        unit: kN
        branches:
          - when: K_w > 0
            formula: >-
              F_o + r_L * F_n + r_L * (b_t / B_w)
              * (F_E - sum(other(F_o) over others where other(s) == s and other(i_d) == i_d))
          - value: 0
      flexible_earthquake_shear:
        title: Earthquake shear, if the roof or floor is flexible
        symbol: V_Ef
        unit: kN
        formula: >-
          r_L * sum(other(F_t) over others
          where other(s) >= s and other(i_d) == i_d and abs(other(c_w) - c_w) <= n_st * 1[mm])

  sharing:
    title: Shear and overturning of each wall
    summary: >-
      Unless the roof and floors are said to be rigid or flexible, each wall takes the worse of its
      two shares. The earthquake on the lower half of the wall itself is added. An upper wall's
      overturning goes to the walls beneath, by the length that stands on each.
    evidence: secondary
    through: first principles
    uses: [building-statics rigid, building-statics flexible]
    inputs:
      diaphragm:
        title: The roof and floors, in their own plane
        choices: {rigid: rigid, flexible: flexible, either: "not known, so the worse is taken"}
        default: either
        valid:
          - when: diaphragm is not flexible or max(b_f) == 0 or G_f <= 2.5[kPa]
            message: >-
              A floor over 2.5 kPa (52 psf) is taken to be a slab, which loads the stiffest walls.
              Leave diaphragm out, and each wall takes the worse of its two shares.
          - when: diaphragm is not flexible or G_r <= 2[kPa]
            message: >-
              A roof over 2 kPa (42 psf) is taken to be a slab, which loads the stiffest walls.
              Leave diaphragm out, and each wall takes the worse of its two shares.
        cautions:
          - when: diaphragm is rigid and G_r <= 1.5[kPa]
            text: >-
              The roof is said to be rigid, but is too light to be a slab. Confirm that its bracing
              makes it so; or leave diaphragm out, and each wall takes the worse share.
          - when: diaphragm is rigid and given(G_f) and G_f <= 1.5[kPa]
            text: >-
              The floors are said to be rigid, but are too light to be slabs. Confirm that their
              bracing makes them so; or leave diaphragm out, and each wall takes the worse share.
    rules:
      wind_shear:
        title: Wind shear along the wall
        symbol: V_Ww
        unit: kN
        load: yes
        branches:
          - {when: diaphragm is rigid, formula: V_Wr}
          - {when: diaphragm is flexible, formula: V_Wf}
          - {formula: "max(V_Wr, V_Wf)"}
        adds_up: sum(other(V_Ww) over others where other(s) == s and other(i_d) == i_d) >= 0.99 * V_W
      earthquake_share:
        title: The wall's share of the storey's earthquake shear
        symbol: V_Es
        unit: kN
        branches:
          - {when: diaphragm is rigid, formula: V_Er}
          - {when: diaphragm is flexible, formula: V_Ef}
          - {formula: "max(V_Er, V_Ef)"}
        adds_up: sum(other(V_Es) over others where other(s) == s and other(i_d) == i_d) >= 0.99 * V_E
      earthquake_shear:
        title: Earthquake shear along the wall, with its own lower half
        symbol: V_Ew
        unit: kN
        load: yes
        branches:
          - {when: K_w > 0, formula: V_Es + (F_h / W_i) * W_w/2}
          - because: A wall that slides at its head takes the whole of its own weight to its foot.
            formula: (F_h / W_i) * W_w
        adds_up: sum(other(V_Ew) over others where other(s) == s and other(i_d) == i_d) >= 0.99 * V_E
      wind_moment_above:
        title: Overturning by wind, from upper walls
        symbol: M_Wa
        unit: kN*m
        load: yes
        branches:
          - {when: topmost, value: 0}
          - formula: sum(other(V_Ww * (H_s + d_f) / L) * L_b over others)
        adds_up: >-
          s == n_st or
          sum(other(M_Wa) over others where other(s) == s and other(i_d) == i_d) >= 0.99 *
          sum(other(V_Ww * (H_s + d_f)) over others where other(s) > s and other(i_d) == i_d)
      earthquake_moment_above:
        title: Overturning by earthquake, from upper walls
        symbol: M_Ea
        unit: kN*m
        load: yes
        branches:
          - {when: topmost, value: 0}
          - formula: sum(other(V_Es * (H_s + d_f) / L) * L_b over others)
        adds_up: >-
          s == n_st or
          sum(other(M_Ea) over others where other(s) == s and other(i_d) == i_d) >= 0.99 *
          sum(other(V_Es * (H_s + d_f)) over others where other(s) > s and other(i_d) == i_d)

  chords:
    title: Chords of the roof and floors
    summary: >-
      A roof or floor is a deep beam under its level's force, with the bond beams at its edges as
      chords. It is taken to span the whole plan, with no help from inner walls, or to cantilever
      beyond the last line of bracing if that is worse.
    evidence: secondary
    through: first principles
    uses: [building-statics sharing]
    rules:
      diaphragm_span:
        title: Span of the roof or floor, or twice its cantilever
        symbol: L_d
        unit: m
        formula: >-
          max(B_w,
          2 * min(other(c_w) over others where other(s) == s and other(i_d) == i_d and other(K_w) > 0),
          2 * min(B_w - other(c_w) over others
          where other(s) == s and other(i_d) == i_d and other(K_w) > 0))
      chord_force:
        title: Greatest tension in a bond beam, as a chord
        symbol: N_ch
        unit: kN
        formula: max(max(F_W, F_E) * L_d^2 / (8 * B_w * D_w) over walls)
        note: It is at the ultimate level. Detail the bond beams and their laps for it.
