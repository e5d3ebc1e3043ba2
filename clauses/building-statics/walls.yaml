source: building-statics
title: Statics of a building braced by walls
short: Statics
authors: The wallcalc project
edition: "1"
note: >-
  Equilibrium for a plan of any shape. It is no standard, and belongs to no country. What is measured
  from the drawing is measured to 25 mm. The margins by which inputs must agree with each other are
  set by judgement.

# This clause is the whole of what a building and its walls exchange.
clauses:
  walls:
    title: The walls of a building
    summary: >-
      Each wall is placed by the ends of its centre line. It offers its size, weight, stiffness and
      openings, and is given its unfactored actions and the places at which they act.
    evidence: secondary
    through: first principles
    uses: [kept-names materials]
    lists:
      storeys: {title: Storey, groups: wall_storey}
      materials:
        {title: Material, groups: [material, material_number], belongs_to: {storey: storeys}}
      runs:
        title: Run
        measured: walling
        belongs_to: {storey: storeys}
        note: Walls of one material that carry on from each other.
      walls:
        title: Wall
        members: yes
        belongs_to: {storey: storeys, material: materials, run: runs}
        points: {start: [wall_x, wall_y], end: [drawn_end_x, drawn_end_y]}
        fields:
          wall_x: {title: Start along x, key: x, symbol: x_0, unit: m}
          wall_y: {title: Start along y, key: y, symbol: y_0, unit: m}
          drawn_end_x: {title: End along x, key: end_x, symbol: x_e, unit: m, list: yes}
          drawn_end_y: {title: End along y, key: end_y, symbol: y_e, unit: m}
          wall_direction:
            title: Direction
            key: direction
            symbol: direction
            choices: [x, y]
            note: With a length, it places a wall that has no end.
            otherwise:
              branches:
                - {when: "abs(y_e - y_0) <= 1[mm]", value: x}
                - {when: "abs(x_e - x_0) <= 1[mm]", value: y}
                - refuse: >-
                    This wall lies along neither x nor y, and a rule needs to know which. Write that
                    rule with the cosine and sine of the wall's direction, u_x and u_y.
          wall_storey:
            title: Storey
            key: storey
            symbol: s
            unit: ""
            whole: yes
            min: 1
            default: 1
          wall_length:
            title: Length
            key: length
            take: length
            symbol: L
            unit: m
            above: 0 m
            list: yes
            otherwise: sqrt((x_e - x_0)^2 + (y_e - y_0)^2)
            valid:
              - when: not given(y_e) or abs(L - sqrt((x_e - x_0)^2 + (y_e - y_0)^2)) <= 25[mm]
                message: >-
                  This wall's length is not the distance between its ends. Leave the length out.
              - when: not (given(y_e) and given(direction))
                message: This wall's end gives its direction. Leave the direction out.
          wall_height: {title: Height, key: height, take: height, symbol: H, unit: m, above: 0 m}
          wall_height_at_end:
            title: Height at its end
            key: height_at_end
            take: height_at_end
            symbol: H_e
            unit: m
            above: 0 m
            otherwise: H
          wall_peak_height:
            title: Height at any peak
            key: peak_height
            take: peak_height
            symbol: H_pk
            unit: m
            above: 0 m
            otherwise: (H + H_e) / 2
          wall_peak_at:
            title: Distance to that peak
            key: peak_at
            take: peak_at
            symbol: x_pk
            unit: m
            min: 0 m
            otherwise: L / 2
          wall_head: {title: Head, key: head, symbol: head, choices: [held, free], default: held}
          wall_thickness:
            title: Overall thickness
            key: overall_thickness
            take: overall_thickness
            symbol: t
            unit: mm
            above: 0 mm
          wall_weight:
            title: Weight
            key: wall_weight_total
            take: wall_weight_total
            symbol: W_w
            unit: kN
            above: 0 kN
          wall_rigidity:
            title: Stiffness over modulus
            key: shear_rigidity
            take: shear_rigidity
            symbol: R_s
            unit: mm
            min: 0 mm
          wall_racking_stiffness:
            title: Stiffness, if it is a light frame
            key: racking_stiffness
            take: racking_stiffness
            symbol: k_fr
            unit: kN/mm
            min: 0 kN/mm
            default: 0 kN/mm
          wall_bends_only:
            title: Its stiffness leaves out shear deformation
            key: bends_only
            take: bends_only
            symbol: bends_only
            yes_no: yes
            default: no
          wall_solidity:
            title: Solidity
            key: solidity
            take: solidity
            symbol: rho_s
            unit: ""
            min: 0
            default: 1
          wall_of_earth:
            title: Built of earth
            key: earthen
            take: earthen
            symbol: earthen
            yes_no: yes
            otherwise:
              branches: [{when: earthen_by_number, value: yes}, {value: no}]
          wall_least_modulus:
            title: Least modulus of its material
            key: least_modulus
            take: least_modulus
            symbol: E_lo
            unit: MPa
            min: 0 MPa
            otherwise:
              branches: [{when: moduli_by_number, formula: E_least}, {value: 0}]
          wall_greatest_modulus:
            title: Greatest modulus of its material
            key: greatest_modulus
            take: greatest_modulus
            symbol: E_hi
            unit: MPa
            above: 0 MPa
            otherwise:
              branches: [{when: moduli_by_number, formula: E_most}, {value: 200 GPa}]
          wall_modulus:
            title: Elastic modulus
            key: modulus
            symbol: E_w
            unit: MPa
            above: 0 MPa
            note: Every bracing wall needs it if one gives it, or if those of a storey mix materials.
            valid:
              - when: E_lo <= E_w <= E_hi
                message: >-
                  This modulus does not fit the wall's material, and would misplace the shear. If it
                  is shared with walls of another material, give this wall a modulus of its own.
          wall_bearing_offset:
            title: Inward offset of a bearing leaf
            key: bearing_leaf_offset
            take: bearing_leaf_offset
            symbol: e_bl
            unit: mm
            default: 0 mm
          wall_other_offset:
            title: Inward offset of the other leaf
            key: other_leaf_offset
            take: other_leaf_offset
            symbol: e_ol
            unit: mm
            default: 0 mm
          wall_other_leaf_weight:
            title: Weight of the other leaf
            key: other_leaf_weight
            take: other_leaf_weight
            symbol: W_ol
            unit: kN
            min: 0 kN
            default: 0 kN
          wall_bracing:
            title: Braces the building
            key: bracing
            symbol: bracing
            yes_no: yes
            default: yes
            cautions:
              - when: not bracing
                text: >-
                  A wall that is not bracing takes no share of the storey's shear. Its head must be
                  held sideways, yet be free to slide along it.
              - when: bracing and not given(bracing) and L < H/2
                text: >-
                  A short wall is taken to brace the building, and a flexible roof loads it however
                  weak it is. If it is not meant to, give it "bracing: no".
          wall_external:
            title: Outer wall
            key: external
            symbol: external
            yes_no: yes
            otherwise:
              branches: [{when: exposed, value: yes}, {value: no}]
            valid:
              - when: external or not exposed
                message: This wall is on the edge of the plan. Remove its "external".
          roof_width:
            title: Width of roof carried
            symbol: b_r
            unit: m
            min: 0 m
            default: 0 m
            note: In place of drawing the roofs. On plan, and without the eaves, which are added.
          floor_width:
            title: Width of floor carried
            symbol: b_f
            unit: m
            min: 0 m
            default: 0 m
            note: In place of drawing the floors. Of the floor that bears on the wall's head.
            cautions:
              - when: b_f > 0 and s == max(s)
                text: >-
                  A loft's floor is taken to bear on this wall of the top storey, and its weight holds
                  the roof down. Leave out of floor_width any floor at the wall's foot.
          added_dead_load:
            title: Further permanent load on its head
            symbol: g_x
            unit: kN/m
            min: 0 kN/m
            default: 0 kN/m
            note: As of a tank, on the centre line. It steadies the wall, so add no margin.
          wall_bond_beam_weight:
            title: Weight that its bond beam adds
            key: bond_beam_excess_weight
            take: bond_beam_excess_weight
            symbol: g_bx
            unit: kN/m
            min: 0 kN/m
            default: 0 kN/m
          added_uplift:
            title: Further ultimate wind uplift on its head
            symbol: w_x
            unit: kN/m
            min: 0 kN/m
            default: 0 kN/m
            note: As of an awning, before any weight is taken off.
          overhang_carried:
            title: Its overhang of a thinner wall below is carried
            yes_no: yes
            default: no
            cautions:
              - when: overhang_carried
                text: What carries a wall's overhang of the thinner one below is not checked.
          load_centred:
            title: A slab or beam centres its load on the wall below
            yes_no: yes
            default: no
            cautions:
              - when: load_centred
                text: The slab or beam that centres a wall's load on the one below is not checked.
        shows: [tributary_roof_area, tributary_floor_area]
        gives:
          # Where it stands.
          on_footing: on_footing
          base_height: base_height
          as_high_as_storey: as_high_as_storey
          bracing_assumed: bracing_assumed
          plan_support_spacing: plan_support_spacing
          plan_unbraced_span: plan_unbraced_span
          plan_overhang: plan_overhang
          corner_at_start: corner_at_start
          corner_at_end: corner_at_end
          pier_beyond_start: pier_beyond_start
          pier_beyond_end: pier_beyond_end
          wall_is_joined: wall_is_joined
          joined_piers: wall_piers
          joined_pier_middle: pier_middle
          joined_shear_share: joined_shear_share
          joined_earthquake_ratio: joined_earthquake_ratio
          joined_moment_share: joined_moment_share
          # What stands on it.
          wall_topmost: wall_topmost
          solidity_above: solidity_above
          offset_above: offset_above
          leaves_stacked: leaves_stacked
          other_leaf_weight_above: other_leaf_weight_above
          height_over_head: height_over_head
          weight_over_head: weight_over_head
          # The mean loads on its head.
          tributary_roof_area: tributary_roof_area
          tributary_floor_area: tributary_floor_area
          dead_load_above: dead_load_above
          roof_imposed_load: roof_imposed_load
          imposed_load_above: imposed_load_above
          floor_dead_load: floor_dead_load
          floor_imposed_load: floor_imposed_load
          wind_uplift: wind_uplift
          wind_downforce: wind_downforce
          roof_lift: roof_lift
          roof_is_offset: roof_is_offset
          far_floor_share: far_floor_share
          floor_combination_factor: floor_combination_factor
          floor_long_term_factor: floor_long_term_factor
          floor_earthquake_factor: floor_earthquake_factor
          # Where those loads lie.
          head_loads: stretches
          head_loads_in_means: head_loads_in_means
          load_start: stretch_start
          load_end: stretch_end
          load_dead: stretch_dead
          load_roof_imposed: stretch_roof_imposed
          load_imposed_above: stretch_imposed_above
          load_floor_dead: stretch_floor_dead
          load_floor_imposed: stretch_floor_imposed
          load_uplift: stretch_uplift
          load_downforce: stretch_downforce
          load_wind_overturning: stretch_wind_overturning
          load_earthquake_overturning: stretch_earthquake_overturning
          # Wind and earthquake, on its face and along it.
          face_wind_pressure: face_wind_pressure
          face_acceleration: face_acceleration
          anchorage_acceleration: anchorage_acceleration
          vertical_acceleration: vertical_acceleration
          wind_shear: wind_shear
          earthquake_shear: earthquake_shear
          wind_moment_above: wind_moment_above
          earthquake_moment_above: earthquake_moment_above
      wall_openings:
        title: Opening
        key: openings
        belongs_to: {wall: walls}
        optional: yes
        fields:
          wall_opening_start:
            {title: Distance to its near jamb, key: at, take: opening_start, symbol: x_j, unit: m}
          wall_opening_width: {title: Width, key: width, take: opening_width, symbol: b_j, unit: m}
          wall_opening_head:
            {title: Height of its head, key: head, take: opening_head, symbol: z_j, unit: m}
          wall_opening_sill:
            title: Height of its sill
            key: sill
            take: opening_sill
            symbol: s_j
            unit: m
            default: 0 m
      point_loads:
        title: Point load
        key: point_loads
        belongs_to: {wall: walls}
        optional: yes
        note: Unfactored, on the centre line of the wall's head.
        fields:
          point_load_at:
            title: Distance from the wall's start
            key: at
            symbol: x_P
            unit: m
            min: 0 m
            valid:
              - when: x_P <= L
                message: This point load lies beyond the end of its wall. Correct its "at".
              - when: P_G + P_Q + P_U >= 0.05[kN]
                message: >-
                  This point load is under 0.05 kN (11 lbf). Give it a force, or correct its unit.
          point_dead_load:
            title: Permanent load
            key: dead
            symbol: P_G
            unit: kN
            min: 0
            max: 2000 kN
            default: 0
          point_imposed_load:
            title: Imposed load
            key: imposed
            symbol: P_Q
            unit: kN
            min: 0
            max: 2000 kN
            default: 0
          point_uplift:
            title: Ultimate wind uplift, before any weight is taken off
            key: uplift
            symbol: P_U
            unit: kN
            min: 0
            max: 2000 kN
            default: 0
