source: wall-statics

clauses:
  loads off centre:
    title: Moments of the loads that bear off a pier's centre line
    summary: >-
      Each is per length of pier, at its worst place. A floor on the other side offsets the nearer
      one by its weight alone. Under a wall that stands off centre, no load is taken to act nearer
      the middle than that wall does.
    evidence: secondary
    through: first principles
    uses: [wall-statics vertical load, wall-statics offset above]
    inputs:
      floor_offset: {title: Offset of the floor's load from the centre line, symbol: e_f, unit: mm, min: 0 mm}
    rules:
      floor_bears:
        title: A floor bears on the wall
        yes_no: yes
        branches:
          - {when: G_f + Q_f > 0 or sum(G_fk + Q_fk over head_loads) > 0, value: yes}
          - {value: no}
      floor_line_moment:
        title: Moment of the floor's load, per length of pier
        symbol: m_F
        unit: kN*m/m
        branches:
          - {when: floor_bears and r_far > 0, formula: ((1 - r_far)*n_po - r_far*k_G*G_fp/L_p) * e_f}
          - {when: floor_bears, formula: n_po * e_f}
          - {because: No floor bears on the wall., value: 0}
      upper_line_moment:
        title: Further moment from the offset of the wall above, per length of pier
        symbol: m_up
        unit: kN*m/m
        branches:
          - {when: e_up > 0, formula: "n_pg*e_up - min(n_po*e_up, m_F)"}
          - {because: No wall stands off centre on this one., value: 0}
