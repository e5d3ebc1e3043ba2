source: building-statics

clauses:
  sliding:
    title: Sliding of a building whose footings are tied together
    summary: >-
      The footings slide as one, under the lowest storey's shear and the load on the lower half of its
      walls. Each resists under its least weight, less the uplift, by its own country's combinations.
      Only footings that are designed as parts count. The rest of a slab is taken to hold itself, and
      no soil beside the footings helps.
    evidence: secondary
    through: first principles
    uses: [building-statics storey shear]
    inputs:
      footings_tied:
        title: The footings are tied together, or are one slab
        yes_no: yes
        default: no
      wall_wind_resistance:
        <<: &resistance {field_of: walls, unit: kN, default: 0 kN}
        title: Wind force that the ground under it resists
        take: footing_wind_resistance
        symbol: R_gW
      wall_earthquake_resistance:
        <<: *resistance
        title: Earthquake force that the ground under it resists
        take: footing_earthquake_resistance
        symbol: R_gE
    rules:
      lowest_storey_push:
        title: Force at the foot of the storey
        symbol: H_c
        unit: kN
        branches:
          - {when: not wind, formula: V_c + a_lv * sum(W_w per storey) / 2}
          - {when: along is x, formula: "V_c + p_wx * (L_y + max(t)) * H_st / 2"}
          - formula: V_c + p_wy * (L_x + max(t)) * H_st / 2
      sliding_force:
        title: Force that would slide the building
        symbol: H_sl
        unit: kN
        formula: max(H_c over storeys where i_st == 1)
      sliding_resistance:
        title: Force that the ground resists
        symbol: R_sl
        unit: kN
        branches:
          - {when: wind, formula: sum(R_gW over walls where on_footing)}
          - formula: sum(R_gE over walls where on_footing)
    checks:
      building_sliding:
        title: Sliding of the building as a whole
        demand: H_sl
        capacity: R_sl
        with_input: footings_tied
        when: footings_tied
        otherwise: The footings are not tied together, so each is checked alone.
