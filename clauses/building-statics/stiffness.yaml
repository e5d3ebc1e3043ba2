source: building-statics

clauses:
  stiffness:
    title: Stiffness of the bracing walls
    summary: >-
      A wall resists shear along its own line only. Walls of one material share one modulus, which
      cancels. The true stiffness of a pierced wall lies between that of its piers as cantilevers and
      that of the textbook method: the solid wall, less the strip of its openings, plus fixed piers.
      So the shear is shared in each way, and each wall takes the worst. A joining is any number of
      walls that follow each other in one line, taken as one wall.
    evidence: secondary
    through: first principles
    uses: [building-statics take-down]
    lists:
      joinings: {title: Joining, measured: walling, belongs_to: {run: runs}}
      joining_piers:
        {title: Pier, measured: walling, belongs_to: {pier: wall_piers, joining: joinings}}
      stiffness_models:
        title: Stiffness
        only: model_differs
        fields:
          stiffness_model:
            title: Taken as
            key: as
            symbol: model
            choices:
              cantilevers: each pier a cantilever
              joined: with no joint between walls in line
              coupled: piers fixed into the walling over and under the openings
              soft: cantilevers of the least modulus, beside light frames
        items:
          Cantilevers: {as: cantilevers}
          Coupled: {as: coupled}
          Joined: {as: joined}
          Soft: {as: soft}
    rules:
      model_differs:
        title: It differs from the others
        yes_no: yes
        branches:
          - {when: model is joined and count(L_pj where L_pj > L_pr) == 0, value: no}
          - {when: model is soft and max(k_fr) == 0, value: no}
          - value: yes
      moduli_needed:
        title: The walls' moduli are needed
        yes_no: yes
        branches:
          - {when: count(s where bracing and given(E_w)) > 0, value: yes}
          - when: >-
              max(count(1 over materials per storey
              where count(s per material where bracing and k_fr == 0) > 0)) > 1
            because: A storey's bracing mixes materials.
            value: yes
          - value: no
      relative_stiffness:
        title: Relative stiffness, with its piers as cantilevers
        symbol: K_w
        unit: mm
        branches:
          - {when: not bracing, value: 0}
          - {when: k_fr > 0 and moduli_needed, formula: "k_fr / 1[GPa]"}
          - when: k_fr > 0
            because: >-
              Beside a light frame, the other walls are first taken to be as stiff as they can be.
            formula: k_fr / E_st
          - {when: moduli_needed, formula: "R_s * E_w / 1[GPa]"}
          - formula: R_s
        valid:
          - when: K_w > 0 or count(r_up per wall where K_w of upper > 0) == 0
            message: A bracing wall stands on this one, which is not bracing. Make them agree.
      stiffest_modulus:
        title: Greatest modulus that the storey's bracing can have
        symbol: E_st
        unit: MPa
        formula: max(E_hi per storey where bracing and k_fr == 0 else 1[GPa])
      pier_middle: {title: Distance to its middle, symbol: x_pr, unit: m, measured: walling}
      pier_width: {title: Length, symbol: L_pr, unit: m, measured: walling}
      pier_top: {title: Height, symbol: H_pr, unit: m, measured: walling}
      pier_joined_width:
        {title: Length with any pier that it touches, symbol: L_pj, unit: m, measured: walling}
      pier_joined_top:
        {title: Height of that joined pier, symbol: H_pj, unit: m, measured: walling}
      pier_beyond_start:
        {title: Length of pier beyond the wall's start, symbol: L_bs, unit: m, measured: walling}
      pier_beyond_end:
        {title: Length of pier beyond the wall's end, symbol: L_be, unit: m, measured: walling}
      pier_clear_height:
        {title: Height beside the openings, symbol: h_pr, unit: m, measured: walling}
      cantilever_factor:
        title: Stiffness as a cantilever, over modulus and thickness
        symbol: k_pr
        unit: ""
        formula: 1 / (4*(H_pr/L_pr)^3 + 3*H_pr/L_pr)
      joined_factor:
        title: Its part of the same for the joined pier
        symbol: k_pj
        unit: ""
        formula: (L_pr/L_pj) / (4*(H_pj/L_pj)^3 + 3*H_pj/L_pj)
      wall_is_joined:
        title: It acts together with a wall that carries on from it
        symbol: joined_on
        yes_no: yes
        branches:
          - {when: L_bs + L_be > 0 and k_fr == 0 and (K_w > 0 or not bracing), value: yes}
          - value: no
      joining_is_whole: {title: It is the whole run, yes_no: yes, measured: walling}
      joining_pier_width:
        {title: Length with the piers that it touches there, symbol: L_jg, unit: m, measured: walling}
      joining_pier_top: {title: Height of that joined pier, symbol: H_jg, unit: m, measured: walling}
      shear_deformation_factor:
        title: Factor on a pier's shear deformation
        symbol: c_sd
        unit: ""
        branches: [{when: bends_only, value: 0}, {value: 3}]
      lone_pier_factor:
        title: Stiffness of the pier alone, over modulus and thickness
        symbol: k_lp
        unit: ""
        formula: 1 / (4*(H_pr/L_pr)^3 + c_sd*H_pr/L_pr)
      pier_stiffness_scale:
        title: Modulus times thickness, as the wall's stiffness implies
        symbol: K_sc
        unit: mm
        branches:
          - {when: bracing, formula: K_w / sum(k_lp per wall)}
          - {because: "Walls that do not brace share only their own weight.", formula: t}
      joining_pier_stiffness:
        title: Relative stiffness of the pier in the joining
        symbol: K_jg
        unit: mm
        formula: K_sc * (L_pr/L_jg) / (4*(H_jg/L_jg)^3 + c_sd*H_jg/L_jg)
      joined_stiffness:
        title: Relative stiffness, with no joint between walls in line
        symbol: K_jn
        unit: mm
        branches:
          - {when: joined_on and bracing, formula: sum(K_jg per wall where joining_is_whole)}
          - formula: K_w
      run_length: {title: Length of the run, symbol: L_rn, unit: m, formula: sum(L per run)}
      run_height:
        {title: Its mean height, symbol: H_rn, unit: m, formula: sum(L * (H + H_e)/2 per run) / L_rn}
      strip_height:
        title: Height of the strip that holds its openings
        symbol: h_sp
        unit: m
        formula: min(max(z_j per run else 0) - min(s_j per run else 0), H_rn)
      fixed_factor:
        title: Stiffness of its piers within that strip, fixed at both ends
        symbol: k_fx
        unit: ""
        note: Where a pier is shorter than the strip, the rest of its height is solid walling.
        branches:
          - when: h_sp > 0
            formula: >-
              sum((L_pr/L_pj) / ((h_pr/L_pj)^3 + 3*h_pr/L_pj
              + 3 * max(h_sp - h_pr, 0) * sum(L_pr per run) / (L_pj * L_rn)) per run)
          - value: 0
      coupling_ratio:
        title: Stiffness by the textbook method, over that as cantilevers
        symbol: r_cp
        unit: ""
        branches:
          - when: k_fx > 0
            formula: >-
              max(1 / ((4*(H_rn/L_rn)^3 + 3*H_rn/L_rn - (h_sp/L_rn)^3 - 3*h_sp/L_rn + 1/k_fx)
              * sum(k_pj per run)), 1)
          - {because: The run has no opening., value: 1}
      model_stiffness:
        title: Relative stiffness
        symbol: K_m
        unit: mm
        branches:
          - when: model is soft and k_fr > 0 and not moduli_needed
            formula: >-
              K_w * E_st / max(min(E_lo per storey where bracing and k_fr == 0 else E_st), 1[MPa])
          - {when: model is cantilevers or model is soft or k_fr > 0 or K_w == 0, formula: K_w}
          - {when: model is joined, formula: K_jn}
          - formula: K_jn * r_cp
      stiffness_along_x:
        title: Stiffness of the storey along x
        symbol: K_xx
        unit: mm
        formula: sum(K_m * u_x^2 over walls per storey)
        valid:
          - when: K_xx > 0
            message: This storey has no bracing along x. Add a bracing wall in that direction.
      stiffness_along_y:
        title: Stiffness of the storey along y
        symbol: K_yy
        unit: mm
        formula: sum(K_m * u_y^2 over walls per storey)
        valid:
          - when: K_yy > 0
            message: This storey has no bracing along y. Add a bracing wall in that direction.
      skew_stiffness:
        title: Stiffness that ties the two axes together
        symbol: K_xy
        unit: mm
        formula: sum(K_m * u_x * u_y over walls per storey)
        valid:
          - when: K_xy^2 < 0.999999 * K_xx * K_yy
            message: The bracing walls of this storey all run one way. Add one across them.
      has_skew_bracing:
        title: Some bracing lies along neither axis
        symbol: skew
        yes_no: yes
        branches:
          - {when: count(s per storey where bracing and u_x * u_y != 0) > 0, value: yes}
          - {value: no}
