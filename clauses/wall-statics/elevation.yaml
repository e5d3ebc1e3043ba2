source: wall-statics

clauses:
  elevation:
    title: Elevation of a wall
    summary: The sketch shows the piers, the openings, the line of the top and the listed loads.
    evidence: secondary
    through: first principles
    uses: [wall-statics piers, wall-statics point loads]
    sketches:
      - title: Elevation
        shapes:
          - {draw: box, from: [0, 0], to: [L, H], fill: courses, when: not raked}
          - draw: box
            from: [x_p, 0]
            to: [x_pe, H]
            fill: courses
            name_item: yes
            when: pier_stands and not raked
          - draw: box
            from: [x_p, 0]
            to: [x_pe, "min(H_1_p, H_2_p)"]
            fill: courses
            name_item: yes
            when: raked and pier_stands
          - {draw: box, from: [x_b1, 0], to: [x_b2, "min(H_1_b, H_2_b)"], fill: courses, when: raked}
          - {draw: line, from: [0, 0], to: [0, H], when: raked}
          - {draw: line, from: [0, H], to: [x_pk, H_pk], when: raked}
          - {draw: line, from: [x_pk, H_pk], to: [L, H_end], when: raked}
          - {draw: line, from: [L, 0], to: [L, H_end], when: raked}
          - {draw: box, from: [x_o, s_o], to: [x_e, h_o], fill: plain, name_item: yes}
          - {draw: ground, from: [0, 0], to: [L, 0]}
          - draw: force
            from: [x_qs, "min(H + i_start*x_qs, H_end + i_end*(L - x_qs))"]
            side: above
            show: P_pt
            when: at_a_point
          - {draw: dimension, from: [0, 0], to: [L, 0], side: below, show: L}
          - {draw: dimension, from: [L, 0], to: [L, H], side: right, show: H, when: not raked}
          - {draw: dimension, from: [0, 0], to: [0, H], side: left, show: H, when: raked}
          - {draw: dimension, from: [L, 0], to: [L, H_end], side: right, show: H_end, when: raked}
