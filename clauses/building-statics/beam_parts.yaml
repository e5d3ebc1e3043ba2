source: building-statics

clauses:
  beam parts:
    title: Beams that are designed as parts
    summary: >-
      A beam's type gets its spans and each unfactored load along it, and its own standard combines
      them. The type adds its own weight, which also goes down to the beam's supports.
    evidence: secondary
    through: first principles
    uses: [building-statics beams]
    inputs:
      beam_type:
        title: Beam
        key: type
        field_of: beams
        note: Name a type under "parts".
        part:
          gives:
            country: country
            floor_combination_factor: psi_c
            floor_long_term_factor: psi_l
            floor_earthquake_factor: psi_E
            vertical_acceleration: a_v
            position: beam_position
            span: l_bx
            span_length: l_bs
            overhang_before: c_b1
            overhang_after: c_b2
            load_start: x_bq1
            load_end: x_bq2
            load_dead: P_bG
            load_imposed: P_bQ
            load_roof_imposed: P_bR
            load_downforce: P_bD
            load_uplift: P_bU
            load_wind: P_bW
            load_earthquake: P_bE
          takes: {u_bm: utilisation, g_b: self_weight}
      beam_utilisation:
        {title: Utilisation of the beam, field_of: beams, symbol: u_bm, unit: "", default: 0,
         from_part: yes}
    rules:
      beam_position: {title: How a beam lies, choices: {spanning: between bearings}, value: spanning}
      beam_longest_span: {title: Longest span, symbol: l_bx, unit: m, formula: max(l_bs per beam)}
      beam_overhang_before:
        title: Overhang before the span
        symbol: c_b1
        unit: m
        formula: max(max(-a_b1 per beam_span else 0), 0)
      beam_overhang_after:
        title: Overhang after the span
        symbol: c_b2
        unit: m
        formula: round(max(max(a_b2 - l_bs per beam_span else 0), 0), 1e-9[m])
      beam_span_start:
        title: Distance along the beam to the span
        symbol: x_bs
        unit: m
        formula: running_sum(c_b1 + l_bs per beam) - l_bs
      beam_load_start:
        {title: Start along the beam, symbol: x_bq1, unit: m, formula: "max(x_bs + a_b1, 0)"}
      beam_load_end:
        {title: End along the beam, symbol: x_bq2, unit: m, formula: "max(x_bs + a_b2, x_bq1)"}
      beam_dead_load:
        title: Permanent load, without the beam's own weight
        symbol: P_bG
        unit: kN
        formula: max(sum(r_ld * G_ld per beam_stretch) - g_b * (a_b2 - a_b1), 0)
      beam_imposed_load:
        {title: Imposed load, symbol: P_bQ, unit: kN, formula: sum(r_ld * Q_ld per beam_stretch)}
      beam_roof_load:
        {title: Imposed load of roofs, symbol: P_bR, unit: kN,
         formula: sum(r_ld * R_ld per beam_stretch)}
      beam_downforce:
        {title: Downward wind, symbol: P_bD, unit: kN, formula: sum(r_ld * D_ld per beam_stretch)}
      beam_uplift:
        {title: Wind uplift, symbol: P_bU, unit: kN, formula: sum(r_ld * U_ld per beam_stretch)}
      beam_wind_overturning:
        title: Force from the end of an upper pier, under wind
        symbol: P_bW
        unit: kN
        formula: sum(r_ld * T_W per beam_stretch where kind is toe)
      beam_earthquake_overturning:
        title: Force from the end of an upper pier, under earthquake
        symbol: P_bE
        unit: kN
        formula: sum(r_ld * T_E per beam_stretch where kind is toe)
    checks:
      beam: {title: "Each beam, as a part", demand: u_bm, capacity: 1, with_part: beam_type}

  beam capacity:
    title: Beams of a given capacity
    summary: >-
      For a proprietary beam or girder truss. The greatest forces of each kind of load are added, as
      if they met at one place, and no weight is counted against uplift. The moment capacity must
      also serve over a post that the beam overhangs.
    evidence: secondary
    through: first principles
    uses:
      - building-statics beam parts
      - clause: as-nzs1170.0-2002 4.2.1, 4.2.2
        take: [dead_factor, imposed_factor, roof_imposed_factor, wind_factor, earthquake_factor]
        bind:
          {floor_imposed_load: beam_floor_load, imposed_load_above: beam_floor_load,
           design_method: beam_design_method}
        # A building may have combinations of its own, for its walls.
        names:
          combinations: beam_combinations
          static_dead_factor: beam_static_dead_factor
          dead_factor: beam_dead_factor
          imposed_factor: beam_imposed_factor
          roof_imposed_factor: beam_roof_imposed_factor
          wind_factor: beam_wind_factor
          earthquake_factor: beam_earthquake_factor
          vertical_factor: beam_vertical_factor
        symbols:
          {static_dead_factor: k_Db, dead_factor: k_Gb, imposed_factor: k_Qb, roof_imposed_factor: k_Rb,
           wind_factor: k_Wb, earthquake_factor: k_Eb, vertical_factor: k_Vb, companion_factor: k_cb}
    inputs:
      beam_design_method:
        title: How a beam's loads are combined
        choices: {limit_states: by AS/NZS 1170.0, strength: for strength by ASCE 7}
      beam_moment_capacity:
        <<: &capacity {field_of: beams, unit: kN*m, min: 0 kN*m, max: 50000 kN*m, strength: yes}
        title: Design moment capacity
        key: moment_capacity
        symbol: M_bmc
      beam_uplift_capacity:
        {<<: *capacity, title: "Design moment capacity, upward", key: uplift_capacity, symbol: M_buc}
      beam_shear_capacity:
        title: Design shear capacity
        key: shear_capacity
        field_of: beams
        symbol: V_bmc
        unit: kN
        min: 0 kN
        max: 50000 kN
        strength: yes
    rules:
      beam_floor_load:
        title: Greatest mean imposed load on any span
        symbol: q_bm
        unit: kN/m
        formula: max(sum(P_bQ per beam_span) / l_bs else 0)
      downward_action_factor:
        title: Factor on the kind of load, pressing down
        symbol: k_act
        unit: ""
        branches:
          - {when: action is permanent, formula: k_Gb}
          - {when: action is roof_imposed, formula: k_Rb}
          - {when: action is imposed, formula: k_Qb}
          - {when: action is downforce, formula: k_Wb}
          - value: 0
      beam_toe_force:
        title: Factored force from the ends of upper piers
        symbol: T_bd
        unit: kN
        formula: sum(k_Wb*P_bW + k_Eb*P_bE over beam_stretches per beam_span)
        note: It has a lever of at most a third of the span, which is the longest overhang.
      beam_greatest_reaction:
        {title: Greater reaction, symbol: R_bx, unit: kN, formula: "max(abs(R_b1), abs(R_b2))"}
      beam_design_moment:
        title: Design moment
        symbol: M_bd
        unit: kN*m
        formula: max(sum(k_act * M_bm over actions) + T_bd*l_bs/3 over beam_spans per beam)
      beam_uplift_moment:
        title: Design moment, upward
        symbol: M_bu
        unit: kN*m
        formula: >-
          max(k_Wb * sum(M_bm over actions where action is uplift) + T_bd*l_bs/3
          over beam_spans per beam)
      beam_design_shear:
        title: Design shear, up or down
        symbol: V_bd
        unit: kN
        formula: >-
          max(max(sum(k_act * R_bx over actions), k_Wb * sum(R_bx over actions where action is uplift))
          + T_bd over beam_spans per beam)
    checks:
      beam_bending:
        title: Bending of each beam
        demand: M_bd
        capacity: M_bmc
        when: given(M_bmc)
        otherwise: Name the beam's type, or give its moment_capacity.
        without_part: beam_type
      beam_shear:
        title: Shear in each beam
        demand: V_bd
        capacity: V_bmc
        when: given(V_bmc)
        otherwise: Name the beam's type, or give its shear_capacity.
        without_part: beam_type
      beam_uplift_bending:
        title: Bending of each beam under uplift
        demand: M_bu
        capacity: M_buc
        when: given(M_buc)
        otherwise: Name the beam's type, or give its uplift_capacity.
        without_part: beam_type

  post capacity:
    title: Posts of a given capacity
    summary: >-
      A post's loads are combined as a beam's are, and no weight is counted against uplift. Each capacity
      is the least of the post, its fixings, its footing and the ground.
    evidence: secondary
    through: first principles
    uses: [building-statics beam capacity]
    inputs:
      post_load_capacity:
        <<: &post_capacity {field_of: posts, unit: kN, min: 0 kN, max: 50000 kN, strength: yes}
        title: Design capacity, with its footing
        key: load_capacity
        symbol: N_poc
      post_uplift_capacity:
        <<: *post_capacity
        title: Design capacity in uplift, with its footing
        key: uplift_capacity
        symbol: U_poc
    rules:
      post_design_load:
        title: Design load on the post
        symbol: N_pod
        unit: kN
        formula: >-
          sum(k_act * max(N_po, 0) over actions) + max(k_Wb, k_Eb) * abs(T_po)
          + k_Wb * sum(max(-N_po, 0) over actions where action is uplift)
        note: The last term is uplift on an overhang, which levers the post down.
      post_design_uplift:
        title: Design uplift on the post
        symbol: U_pod
        unit: kN
        formula: >-
          k_Wb * sum(max(N_po, 0) over actions where action is uplift) + max(k_Wb, k_Eb) * abs(T_po)
          + sum(k_act * max(-N_po, 0) over actions)
    checks:
      post_compression:
        title: Load on each post
        demand: N_pod
        capacity: N_poc
        with_input: N_poc
        when: given(N_poc)
        otherwise: Give the post's load_capacity.
        left_to_design: Posts
      post_uplift:
        title: Uplift on each post
        demand: U_pod
        capacity: U_poc
        with_input: U_poc
        when: given(U_poc)
        otherwise: Give the post's uplift_capacity.
        left_to_design: Posts
