source: building-statics

clauses:
  frame:
    title: Roofs, floors, beams and posts
    summary: >-
      Each is drawn on the plan, by points on the centre lines of what carries it. It bears on the
      heads of its storey. With no roof drawn, one covers the top storey.
    evidence: secondary
    through: first principles
    uses: [building-statics walls]
    inputs:
      roof_dead_pressure: {title: Weight of the roof on plan, symbol: G_r, unit: kPa, min: 0 kPa}
      eaves_overhang: {title: Overhang of the eaves, symbol: e_o, unit: m, min: 0 m}
      floor_dead_pressure:
        title: Weight of each upper floor, with finishes and light partitions
        symbol: G_f
        unit: kPa
        above: 0 kPa
        max: 20 kPa
        load: yes
    lists:
      roofs:
        title: Roof
        default: Roof
        belongs_to: {storey: storeys}
        fields:
          drawn_roof_shape:
            title: Shape
            key: shape
            symbol: own_shape
            choices: [gable, hip, skillion, flat]
            spellings:
              {gable: [gabled], hip: [hipped], skillion: [shed, monoslope, monopitch, lean-to]}
            note: Left out, it is the building's roof_shape.
          drawn_roof_pitch:
            title: Pitch
            key: pitch
            symbol: alpha_0
            unit: deg
            min: 0 deg
            max: 60 deg
            note: Left out, it is the building's roof_pitch.
          roof_span_direction:
            title: Direction of its span, from x
            key: span_direction
            symbol: phi_r
            unit: deg
            min: -360 deg
            max: 360 deg
            spellings: {0 deg: [x], 90 deg: [y]}
          weight_of_roof:
            title: Weight on plan
            key: dead_pressure
            symbol: G_ro
            unit: kPa
            min: 0 kPa
            max: 15 kPa
            otherwise: G_r
          eaves_of_roof:
            title: Overhang of its free edges
            key: eaves_overhang
            symbol: e_ro
            unit: m
            min: 0 m
            max: 5 m
            otherwise: e_o
          uplift_coefficient_of_roof:
            title: Greatest suction coefficient outside, without its sign
            key: uplift_coefficient
            symbol: C_ur
            unit: ""
            above: 0
            max: 2
            note: From the wind standard, for this roof and any direction of the wind.
          down_coefficient_of_roof:
            title: Greatest downward pressure coefficient outside
            key: down_coefficient
            symbol: C_dr
            unit: ""
            min: 0
            max: 1
            note: From the wind standard. Give 0 if the whole roof is always under suction.
          racking_coefficient_of_roof:
            title: Pressure coefficient on its windward slope, less that on the leeward
            key: racking_coefficient
            symbol: C_kr
            unit: ""
            min: 0
            max: 2
            note: From the wind standard, with signs, so that 0.3 and −0.6 give 0.9.
          roof_storey:
            title: Storey on which it bears
            key: storey
            symbol: s_r
            unit: ""
            whole: yes
            min: 1
            otherwise:
              branches: [{when: roofs_drawn, value: 1}, {formula: max(s)}]
            valid:
              - {when: s_r <= max(s), message: &no_such_storey No wall has this storey. Correct it.}
      roof_corners:
        title: Corner
        key: outline
        belongs_to: {roof: roofs}
        optional: yes
        points: {at: [roof_corner_x, roof_corner_y]}
        fields:
          roof_corner_x: {title: Along x, key: x, symbol: x_rc, unit: m}
          roof_corner_y: {title: Along y, key: y, symbol: y_rc, unit: m}
      roof_supports:
        title: Support
        key: supports
        belongs_to: {roof: roofs}
        optional: yes
        note: The walls and beams on which it bears, by name. Left out, they are the outermost.
      floors:
        title: Floor
        optional: yes
        belongs_to: {storey: storeys}
        fields:
          floor_span_direction:
            title: Direction of its span, from x
            key: span_direction
            symbol: phi_f
            unit: deg
            min: -360 deg
            max: 360 deg
            spellings: {0 deg: [x], 90 deg: [y]}
          weight_of_floor:
            title: Weight, with finishes and light partitions
            key: dead_pressure
            symbol: G_fl
            unit: kPa
            above: 0 kPa
            max: 20 kPa
            otherwise: G_f
          floor_storey:
            title: Storey on which it bears
            key: storey
            symbol: s_fl
            unit: ""
            whole: yes
            min: 1
            default: 1
            valid: [{when: s_fl <= max(s), message: *no_such_storey}]
            cautions:
              - when: s_fl == max(s)
                text: >-
                  This floor is taken to be a loft on the heads of the top walls, where its weight
                  holds the roof down. Leave out any floor that lies on the ground.
      floor_corners:
        title: Corner
        key: outline
        belongs_to: {floor: floors}
        optional: yes
        points: {at: [floor_corner_x, floor_corner_y]}
        fields:
          floor_corner_x: {title: Along x, key: x, symbol: x_fc, unit: m}
          floor_corner_y: {title: Along y, key: y, symbol: y_fc, unit: m}
      floor_supports:
        title: Support
        key: supports
        belongs_to: {floor: floors}
        optional: yes
        note: The walls and beams on which it bears, by name. Left out, they are all that it crosses.
      beams:
        title: Beam
        optional: yes
        belongs_to: {storey: storeys}
        points: {start: [beam_x, beam_y], end: [beam_end_x, beam_end_y]}
        fields:
          beam_x: {title: Start along x, key: x, symbol: x_b0, unit: m}
          beam_y: {title: Start along y, key: y, symbol: y_b0, unit: m}
          beam_end_x: {title: End along x, key: end_x, symbol: x_b1, unit: m}
          beam_end_y: {title: End along y, key: end_y, symbol: y_b1, unit: m}
          beam_weight:
            title: Its own weight
            key: weight
            symbol: g_b
            unit: kN/m
            min: 0 kN/m
            max: 30 kN/m
            default: 0 kN/m
            note: Left out, it is taken to be part of the weight of the roof or floor.
          beam_storey:
            title: Storey on which it bears
            key: storey
            symbol: s_b
            unit: ""
            whole: yes
            min: 1
            default: 1
            valid: [{when: s_b <= max(s), message: *no_such_storey}]
      posts:
        title: Post
        optional: yes
        belongs_to: {storey: storeys}
        points: {at: [post_x, post_y]}
        fields:
          post_x: {title: Along x, key: x, symbol: x_po, unit: m}
          post_y: {title: Along y, key: y, symbol: y_po, unit: m}
          post_storey:
            title: Storey in which it stands
            key: storey
            symbol: s_po
            unit: ""
            whole: yes
            min: 1
            default: 1
            valid: [{when: s_po <= max(s), message: *no_such_storey}]
    rules:
      roofs_drawn:
        title: The roofs are drawn
        yes_no: yes
        branches: [{when: count(x_rc) > 0, value: yes}, {value: no}]
      has_floor:
        title: Some wall carries a floor
        yes_no: yes
        branches: [{when: count(s_fl) > 0 or max(b_f) > 0, value: yes}, {value: no}]
