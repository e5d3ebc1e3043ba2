source: building-statics

clauses:
  loads:
    title: The loads on a building
    summary: >-
      Each roof, floor, wall and point load is listed once, with its whole force. The wind gets under
      the eaves, and under a roof that is over no room. No imposed load is reduced for area. A heavy
      roof bears off the centre line, so its weight counts as a floor's.
    evidence: secondary
    through: first principles
    uses: [building-statics guards]
    inputs:
      roof_imposed_pressure: {title: Imposed load on the roof, symbol: Q_r, unit: kPa, min: 0 kPa}
      floor_imposed_pressure: {title: Imposed load on a floor, symbol: Q_f, unit: kPa, min: 0 kPa}
      # A country may give these three a value for each roof.
      uplift_on_roof: {title: Uplift on the roof, symbol: p_ur, unit: kPa, min: 0 kPa}
      uplift_on_eaves:
        {title: Uplift where the wind gets under it, symbol: p_er, unit: kPa, min: 0 kPa}
      downforce_on_roof: {title: Downward wind on the roof, symbol: p_dr, unit: kPa, min: 0 kPa}
      roof_bears_as_floor:
        title: The roof bears off centre, as a floor does
        yes_no: yes
        note: A lighter roof is taken to sit on a centred plate. The bound is set by judgement.
        otherwise:
          branches: [{when: "max(G_ro) > 1.5[kPa]", value: yes}, {value: no}]
        cautions:
          - when: roof_bears_as_floor
            text: The roof and its loads bear on the walls with a floor's offset.
          - when: not roof_bears_as_floor and max(G_ro) > 1.5[kPa]
            text: A heavy roof is taken to bear on the walls' centre lines. Confirm the detail.
    lists:
      loads:
        title: Load
        measured: load_paths
        belongs_to:
          {storey: storeys, roof: roofs, floor: floors, wall: walls, point_load: point_loads,
           beam: beams, pier: wall_piers}
      wall_piers: {title: Pier, measured: walling, belongs_to: {wall: walls}}
    rules:
      load_kind:
        title: Kind
        symbol: kind
        measured: load_paths
        choices:
          roof: roof over rooms
          open_roof: roof that is open beneath
          eaves: eaves
          floor: floor
          walling: walling
          gable: framed gable
          beam: own weight of a beam
          point: point load
          added: further load
          stated_roof: stated width of roof
          stated_floor: stated width of floor
          hip_end: end of a hip
          toe: overturning of an upper pier
      load_area: {title: Area, symbol: A_ld, unit: m^2, measured: load_paths}
      load_length: {title: Length, symbol: L_ld, unit: m, measured: load_paths}
      roof_overhang_ratio:
        {title: Overhang over the span behind it, symbol: r_or, unit: "", measured: load_paths}
      floor_overhang_ratio:
        {title: Overhang over the span behind it, symbol: r_of, unit: "", measured: load_paths}
      eaves_ratio:
        title: Eaves at one end of a span, over that span
        symbol: r_oe
        unit: ""
        measured: load_paths
        valid:
          - when: r_oe <= 2/3
            message: >-
              This roof's eaves reach out by more than two thirds of the span behind them, and would
              lift its other end. Give it a smaller eaves_overhang of its own.
      closed_roof_area:
        title: Area of roof over rooms
        symbol: A_cl
        unit: m^2
        branches:
          - {when: kind is roof, formula: A_ld}
          - {when: kind is stated_roof, formula: b_r * L_ld}
          - when: kind is hip_end
            because: The wall takes at least the triangle of the hip, whatever width it states.
            formula: max(A_ld - b_r * L, 0)
          - value: 0
        valid:
          - {when: drawing_sound, message: The loads cannot be taken down while this is overridden.}
          - when: max(r_oe) < 1 and max(r_or) <= 1/3 and max(r_of else 0) <= 1/3
            message: >-
              A roof or floor overhangs its last support by more than a third of the span behind it.
              Add a wall or a beam under its edge, or correct its outline.
      open_roof_area:
        title: Area of roof that the wind gets under
        symbol: A_op
        unit: m^2
        branches:
          - {when: kind is open_roof or kind is eaves, formula: A_ld}
          - {when: kind is stated_roof, formula: b_e * L_ld}
          - value: 0
      loaded_floor_area:
        title: Area of floor
        symbol: A_fl
        unit: m^2
        branches:
          - {when: kind is floor, formula: A_ld}
          - {when: kind is stated_floor, formula: b_f * L_ld}
          - value: 0
      is_roof:
        title: It is part of a roof
        yes_no: yes
        branches: [{when: A_cl + A_op > 0, value: yes}, {value: no}]
      bears_off_centre:
        title: It bears off a wall's centre line
        symbol: off_centre
        yes_no: yes
        branches:
          - {when: A_fl > 0, value: yes}
          - when: is_roof and roof_bears_as_floor and (given(roof_bears_as_floor) or G_ro > 1.5[kPa])
            value: yes
          - value: no
      permanent_force:
        title: Permanent load
        symbol: G_ld
        unit: kN
        branches:
          - {when: is_roof, formula: G_ro * (A_cl + A_op)}
          - {when: kind is floor, formula: G_fl * A_fl}
          - {when: kind is stated_floor, formula: G_f * A_fl}
          - {when: kind is walling, formula: W_w}
          - {when: kind is gable, formula: w_g * A_ld}
          - {when: kind is beam, formula: g_b * L_ld}
          - {when: kind is point, formula: P_G}
          - {when: kind is added, formula: (g_x + g_bx) * L_ld}
          - value: 0
      roof_imposed_force:
        title: Imposed load of a roof
        symbol: R_ld
        unit: kN
        branches: [{when: is_roof, formula: Q_r * (A_cl + A_op)}, {value: 0}]
      imposed_force:
        title: Other imposed load
        symbol: Q_ld
        unit: kN
        branches:
          - {when: A_fl > 0, formula: Q_f * A_fl}
          - {when: kind is point, formula: P_Q}
          - value: 0
      uplift_force:
        title: Wind uplift
        symbol: U_ld
        unit: kN
        branches:
          - {when: is_roof, formula: p_ur * A_cl + p_er * A_op}
          - {when: kind is point, formula: P_U}
          - {when: kind is added, formula: w_x * L_ld}
          - value: 0
      downward_force:
        title: Downward wind
        symbol: D_ld
        unit: kN
        branches: [{when: is_roof, formula: p_dr * (A_cl + A_op)}, {value: 0}]
