source: beam-statics

clauses:
  fit:
    title: Room for a beam in its wall
    summary: >-
      Its strength and its seats count the whole section, so the whole section must lie within the wall.
      A millimetre is allowed for the rounding of units.
    evidence: secondary
    through: first principles
    inputs:
      breadth: {title: Breadth, symbol: b, unit: mm, above: 0 mm}
      depth: {title: Depth, symbol: d, unit: mm, above: 0 mm}
      wall_thickness:
        <<: &room {unit: mm, min: 0 mm, max: 30 m, default: 0 mm, note: Zero sets no limit.}
        title: Thickness of the wall in which it lies
        symbol: b_room
      height_available: {<<: *room, title: Height of wall in which it must lie, symbol: d_room}
    checks:
      breadth_fits:
        title: Breadth beyond the wall's thickness
        demand: max(b - b_room, 0)
        capacity: 1[mm]
        limit: yes
        when: b_room > 0
        otherwise: No wall limits its breadth.
      depth_fits:
        title: Depth beyond the wall over the opening
        demand: max(d - d_room, 0)
        capacity: 1[mm]
        limit: yes
        when: d_room > 0
        otherwise: No wall limits its depth.
