source: building-statics

clauses:
  sketch:
    title: Sketch of each storey
    summary: >-
      The plan shows the walls of a storey, and the roofs, floors and beams that bear on their heads.
      A double arrow lies along each span. The dimensions are those of the whole building.
    evidence: secondary
    through: first principles
    uses: [building-statics roof]
    sketches:
      - title: Plan
        for_each: storeys
        shapes:
          - {draw: outline, from: [x_rc, y_rc], angle: phi_ro + phi_p, name_item: yes}
          - {draw: outline, from: [x_fc, y_fc], angle: phi_f, name_item: yes}
          - draw: span
            when: not roofs_drawn and not roof_is_stated
            from: [x_ro * cos(phi_p) - y_ro * sin(phi_p), x_ro * sin(phi_p) + y_ro * cos(phi_p)]
            angle: phi_ro + phi_p
            name_item: yes
          - {draw: strip, from: [x_0, y_0], to: [x_1, y_1], width: t, fill: utilisation}
          - draw: gap
            from: [x_0 + (x_1 - x_0) * x_j / L, y_0 + (y_1 - y_0) * x_j / L]
            to: [x_0 + (x_1 - x_0) * (x_j + b_j) / L, y_0 + (y_1 - y_0) * (x_j + b_j) / L]
            width: t
          - {draw: strip, from: [x_b0, y_b0], to: [x_b1, y_b1], width: "80[mm]", fill: solid, name_item: yes}
          - draw: strip
            from: ["x_po - 120[mm]", y_po]
            to: ["x_po + 120[mm]", y_po]
            width: 240[mm]
            fill: solid
            name_item: yes
          # Along two sides of the rectangle that encloses the walls, however the plan is turned.
          - draw: dimension
            from: &corner
              - (x_c - X_ext/2) * cos(phi_p) - (y_c - Y_ext/2) * sin(phi_p)
              - (x_c - X_ext/2) * sin(phi_p) + (y_c - Y_ext/2) * cos(phi_p)
            to:
              - (x_c + X_ext/2) * cos(phi_p) - (y_c - Y_ext/2) * sin(phi_p)
              - (x_c + X_ext/2) * sin(phi_p) + (y_c - Y_ext/2) * cos(phi_p)
            angle: phi_p
            side: below
            show: X_ext
          - draw: dimension
            from: *corner
            to:
              - (x_c - X_ext/2) * cos(phi_p) - (y_c + Y_ext/2) * sin(phi_p)
              - (x_c - X_ext/2) * sin(phi_p) + (y_c + Y_ext/2) * cos(phi_p)
            angle: phi_p
            side: left
            show: Y_ext
