source: wall-statics

clauses:
  supports:
    title: Spacing of a wall's sideways supports
    summary: >-
      The spacing that the engineer gives is held against the cross walls on the plan. It may be
      less by the wall's thickness, since the plan runs to centre lines.
    evidence: secondary
    through: first principles
    inputs:
      overall_thickness: {title: Overall thickness, symbol: t_o, unit: in, above: 0 in}
      plan_support_spacing:
        title: Spacing of the cross walls on the plan
        symbol: s_plan
        unit: ft
        min: 0 ft
        default: 0 ft
      buttressed:
        title: Buttresses or posts hold the wall between its cross walls
        yes_no: yes
        default: no
        cautions:
          - when: buttressed
            text: Buttresses or posts are taken to hold the wall sideways. They are not checked.
      support_spacing:
        title: Spacing of cross walls or other supports
        symbol: s_L
        unit: ft
        above: 0 ft
        max: 200 ft
        otherwise:
          branches:
            - {when: s_plan > 0, formula: s_plan}
            - refuse: The wall lacks this input, and no plan shows its supports. Give support_spacing.
        valid:
          - when: s_L >= s_plan - t_o or buttressed
            message: >-
              The cross walls on the plan are further apart than support_spacing. A joint between two
              walls in one line holds neither, nor does a low cross wall. Correct it; or, if something
              else holds the wall between them, give "buttressed: yes".

  in a building:
    title: What a building reports for each wall
    summary: >-
      The areas on plan whose load reaches the wall, through beams too, without eaves. No check uses
      them.
    evidence: secondary
    through: first principles
    inputs:
      tributary_roof_area: {title: Area of roof carried, symbol: A_roof, unit: m^2, min: 0 m^2}
      tributary_floor_area: {title: Area of floor carried, symbol: A_floor, unit: m^2, min: 0 m^2}
