source: building-statics

clauses:
  floor sides:
    title: Floors on both sides of an inner wall
    summary: >-
      A floor spans to the nearest parallel wall that also carries it. An inner wall's width of floor
      goes first to its longer span, up to half of that span, and only the rest to its other side. A
      roof that bears as a floor does is divided in the same way.
    evidence: secondary
    through: first principles
    uses: [building-statics take-down]
    rules:
      offset_width:
        title: Width of floor or heavy roof that bears off the centre line
        symbol: b_off
        unit: m
        branches: [{when: roof_bears_as_floor, formula: b_f + b_r}, {formula: b_f}]
      span_to_other:
        title: Span to the other wall, if it faces this one and shares its floor
        symbol: l_fl
        unit: m
        branches:
          - when: >-
              other(s) == s and other(i_d) == i_d and other(b_off) > 0
              and min(other(a_w + L), a_w + L) - max(other(a_w), a_w) > t
            formula: other(c_w) - c_w
          - value: 0
      span_before:
        title: Span of the floor before the wall's line
        symbol: l_fl1
        unit: m
        formula: min(-l_fl over others where l_fl < -t else 0)
      span_after:
        title: Span of the floor beyond the wall's line
        symbol: l_fl2
        unit: m
        formula: min(l_fl over others where l_fl > t else 0)
      far_floor_share:
        title: Share of the floor that bears on the wall's other side
        symbol: r_far
        unit: ""
        branches:
          - {when: external or b_off == 0, value: 0}
          - when: b_f > 0 and b_off > b_f
            because: The floor and the roof may lie on opposite sides, and differ in weight.
            value: 0
          - formula: >-
              max(min(b_off - max(l_fl1, l_fl2)/2, min(l_fl1, l_fl2)/2), 0) / b_off
