source: wall-statics

clauses:
  top:
    title: The top of a wall
    summary: >-
      The top runs straight from the start of the wall to its peak, and straight on to its end. With
      no peak it is raked, and with no height at the end it is level.
    evidence: secondary
    through: first principles
    inputs:
      length:
        title: Wall length
        symbol: L
        unit: m
        above: 0 m
      height:
        title: Wall height
        symbol: H
        unit: m
        above: 0 m
      height_at_end:
        title: Height at the end of the wall
        symbol: H_end
        unit: m
        min: 0.1 m
        max: 15 m
        otherwise: H
        note: For a raked top. The wall's height is then that at its start.
      peak_height:
        title: Height of the gable's peak
        symbol: H_pk
        unit: m
        min: 0.1 m
        max: 15 m
        otherwise: H + (H_end - H) * x_pk/L
        note: For a gable of the wall's own material, measured from the foot of the wall.
        valid:
          - when: H_pk >= H + (H_end - H) * x_pk/L
            message: >-
              The peak lies below the line between the wall's ends. Measure peak_height from the
              foot of the wall; or, for a valley, enter two walls.
      peak_at:
        title: Distance to the gable's peak
        symbol: x_pk
        unit: m
        above: 0 m
        max: 100 m
        otherwise: L / 2
        valid:
          - when: x_pk < L
            message: The peak is not within the wall. Correct peak_at, or give height_at_end instead.
    rules:
      raked:
        title: The top is raked or gabled
        yes_no: yes
        branches:
          - {when: given(H_end) or given(H_pk), value: yes}
          - {value: no}
      top_height:
        title: Greatest height of the wall
        symbol: H_top
        unit: m
        branches:
          - {when: raked, formula: "max(H, H_pk, H_end)"}
          - formula: H
      low_height:
        title: Least height of the wall
        symbol: H_low
        unit: m
        formula: min(H, H_end)
      rise_from_start:
        title: Gradient of the top, from the start to the peak
        symbol: i_start
        unit: ""
        formula: (H_pk - H) / x_pk
      rise_from_end:
        title: Gradient of the top, from the end to the peak
        symbol: i_end
        unit: ""
        formula: (H_pk - H_end) / (L - x_pk)

  part of the top:
    title: The top of a part of a wall
    summary: >-
      The face of any length of wall is a trapezium, with a triangle on it if it holds the peak.
    evidence: secondary
    through: first principles
    uses: [wall-statics top]
    inputs:
      part_start: {title: Distance to the part, symbol: x_1, unit: m}
      part_end: {title: Distance to its far end, symbol: x_2, unit: m}
    rules:
      near_height:
        title: Height at the near end
        symbol: H_1
        unit: m
        formula: min(H + i_start*x_1, H_end + i_end*(L - x_1))
      far_height:
        title: Height at the far end
        symbol: H_2
        unit: m
        formula: min(H + i_start*x_2, H_end + i_end*(L - x_2))
      triangle_height:
        title: Height of the triangle under the peak
        symbol: H_tri
        unit: m
        branches:
          - when: x_1 < x_pk < x_2
            formula: H_pk - H_1 - (H_2 - H_1) * (x_pk - x_1)/(x_2 - x_1)
          - {because: The peak lies elsewhere., value: 0 m}
      full_height:
        title: Greatest height
        symbol: H_max
        unit: m
        branches:
          - {when: not raked, formula: H}
          - {when: x_1 < x_pk < x_2, formula: "max(H_1, H_pk, H_2)"}
          - formula: max(H_1, H_2)
      mean_height:
        title: Mean height
        symbol: H_mean
        unit: m
        branches:
          - {when: raked, formula: (H_1 + H_2 + H_tri) / 2}
          - formula: H
      face_area_moment:
        title: First moment of the face about its middle
        symbol: S_face
        unit: m^3
        formula: (x_2 - x_1) * ((H_2 - H_1)*(x_2 - x_1) + H_tri*(2*x_pk - x_1 - x_2)) / 12
