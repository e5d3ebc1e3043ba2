source: building-statics

clauses:
  sharing:
    title: Shear and overturning of each wall
    summary: >-
      Unless the roof and floors are said to be rigid or flexible, each wall takes the worse of its
      two shares. The earthquake on the lower half of the wall itself is added. An upper wall's
      overturning goes to the walls beneath, by the length that stands on each. Where the end of an
      upper pier stands over an opening or on a beam, it bears there with the force on its toe.
    evidence: secondary
    through: first principles
    uses: [building-statics rigid, building-statics flexible]
    inputs:
      diaphragm:
        title: The roof and floors, in their own plane
        choices: {rigid: rigid, flexible: flexible, either: "not known, so the worse is taken"}
        default: either
        valid:
          - when: diaphragm is not flexible or not has_floor or max(G_fl else G_f) <= 2.5[kPa]
            message: >-
              A floor over 2.5 kPa (52 psf) is taken to be a slab, which loads the stiffest walls.
              Leave diaphragm out, and each wall takes the worse of its two shares.
          - when: diaphragm is not flexible or max(G_ro) <= 2[kPa]
            message: >-
              A roof over 2 kPa (42 psf) is taken to be a slab, which loads the stiffest walls.
              Leave diaphragm out, and each wall takes the worse of its two shares.
        cautions:
          - when: diaphragm is rigid and min(G_ro) <= 1.5[kPa]
            text: >-
              The roof is said to be rigid, but is too light to be a slab. Confirm that its bracing
              makes it so; or leave diaphragm out, and each wall takes the worse share.
          - when: diaphragm is rigid and has_floor and G_flo <= 1.5[kPa]
            text: >-
              The floors are said to be rigid, but are too light to be slabs. Confirm that their
              bracing makes them so; or leave diaphragm out, and each wall takes the worse share.
    rules:
      wind_shear:
        title: Wind shear along the wall
        symbol: V_Ww
        unit: kN
        load: yes
        branches:
          - {when: diaphragm is rigid, formula: V_Wr}
          - {when: diaphragm is flexible, formula: V_Wf}
          - {formula: "max(V_Wr, V_Wf)"}
        adds_up: min(sum(V_Ww * u_c over walls per storey) / V_c over cases where wind) >= 0.99
      case_cosine:
        title: Cosine of the angle between the wall and the load
        symbol: u_c
        unit: ""
        branches: [{when: along is x, formula: abs(u_x)}, {formula: abs(u_y)}]
      earthquake_share:
        title: The wall's share of the storey's earthquake shear
        symbol: V_Es
        unit: kN
        branches:
          - {when: diaphragm is rigid, formula: V_Er}
          - {when: diaphragm is flexible, formula: V_Ef}
          - {formula: "max(V_Er, V_Ef)"}
        adds_up: min(sum(V_Es * u_c over walls per storey) / V_c over cases where not wind) >= 0.99
      pier_count: {title: Number of its piers, symbol: n_pr, unit: "", formula: count(L_pr per wall)}
      joined_pier_weight:
        title: Greatest weight of walling that shakes the pier
        symbol: W_pj
        unit: kN
        formula: max(r_jg * sum(W_w / n_pr over joining_piers per joining) per pier else 0)
      joined_pier_earthquake_shear:
        title: Earthquake shear along the pier
        symbol: V_Ep
        unit: kN
        branches:
          - {when: r_rn > 0, formula: V_Es * r_pn/r_rn + a_lv * W_pj/2}
          - formula: a_lv * W_pj
      earthquake_shear:
        title: Earthquake shear along the wall, with its own lower half
        symbol: V_Ew
        unit: kN
        load: yes
        branches:
          - when: joined_on
            because: &joined Each pier takes its worst share, of any walls in line that act as one.
            formula: sum(V_Ep per wall)
          - {when: K_w > 0, formula: V_Es + a_lv * W_w/2}
          - because: A wall that slides at its head takes the whole of its own weight to its foot.
            formula: a_lv * W_w
        adds_up: min(sum(V_Ew * u_c over walls per storey) / V_c over cases where not wind) >= 0.99
      own_wind_moment:
        title: Overturning by wind that the wall adds, under its floor
        symbol: M_Wo
        unit: kN*m
        branches: [{when: s == 1, value: 0}, {formula: V_Ww * (H_st + d_f)}]
      own_earthquake_moment:
        title: Overturning by earthquake that the wall adds, under its floor
        symbol: M_Eo
        unit: kN*m
        branches:
          - {when: s == 1, value: 0}
          - {when: K_w > 0, formula: V_Es * (H_st + d_f)}
          - because: Its own weight tips it, and is taken to act at its head.
            formula: V_Ew * (H_st + d_f)
      wind_moment_on_head:
        title: Overturning by wind of the walls that stand on it
        symbol: M_Wh
        unit: kN*m
        formula: sum(r_up * M_Wo of upper per wall)
      joined_pier_wind_moment:
        title: Greatest part of that on the pier
        symbol: M_Wp
        unit: kN*m
        formula: max(r_jg * sum(M_Wh / n_pr over joining_piers per joining) per pier else 0)
      wind_moment_above:
        title: Overturning by wind, from upper walls
        symbol: M_Wa
        unit: kN*m
        load: yes
        branches:
          - {when: joined_on, because: *joined, formula: sum(M_Wp per wall)}
          - formula: M_Wh
        adds_up: sum(M_Wa) >= 0.99 * sum(r_up * M_Wo of upper)
      earthquake_moment_on_head:
        title: Overturning by earthquake of the walls that stand on it
        symbol: M_Eh
        unit: kN*m
        formula: sum(r_up * M_Eo of upper per wall)
      joined_pier_earthquake_moment:
        title: Greatest part of that on the pier
        symbol: M_Ep
        unit: kN*m
        formula: max(r_jg * sum(M_Eh / n_pr over joining_piers per joining) per pier else 0)
      earthquake_moment_above:
        title: Overturning by earthquake, from upper walls
        symbol: M_Ea
        unit: kN*m
        load: yes
        branches:
          - {when: joined_on, because: *joined, formula: sum(M_Ep per wall)}
          - formula: M_Eh
        adds_up: sum(M_Ea) >= 0.99 * sum(r_up * M_Eo of upper)
      joined_shear_share:
        title: The pier's share of its wall's shear
        symbol: r_pV
        unit: ""
        branches:
          - {when: r_rn > 0, formula: r_pn / r_rn}
          - {when: W_pj > 0, formula: W_pj / sum(W_pj per wall)}
          - formula: k_pr / sum(k_pr per wall)
      joined_earthquake_ratio:
        title: Its share with the wall's own weight shaking too, over that
        symbol: r_pE
        unit: ""
        branches: [{when: V_Ep > 0, formula: V_Ep / (r_pV * sum(V_Ep per wall))}, {value: 1}]
      joined_moment_share:
        title: The pier's share of the overturning from upper walls
        symbol: r_pM
        unit: ""
        branches:
          - when: M_Wp > 0 and M_Ep > 0
            formula: max(M_Wp / sum(M_Wp per wall), M_Ep / sum(M_Ep per wall))
          - {when: M_Wp + M_Ep > 0, formula: (M_Wp + M_Ep) / sum(M_Wp + M_Ep per wall)}
          - formula: r_pV
      toe_factor:
        title: Force at the end of the pier, for each unit of its wall's moment
        symbol: k_toe
        unit: 1/m
        branches:
          - when: joined_on
            because: *joined
            formula: 1.5 * max(r_pV, r_pV*r_pE, r_pM) / L_pr
          - formula: 1.5 * k_pr / (L_pr * sum(k_pr per wall))
        note: The pier takes its share by stiffness, on a lever of two thirds of its length.
      wind_toe_force:
        title: Force of wind at the pier's end
        symbol: T_W
        unit: kN
        branches: [{when: kind is toe, formula: k_toe * (M_Wo + M_Wa)}, {value: 0}]
      earthquake_toe_force:
        title: Force of earthquake at the pier's end
        symbol: T_E
        unit: kN
        branches: [{when: kind is toe, formula: k_toe * (M_Eo + M_Ea)}, {value: 0}]
      stretch_wind_overturning:
        title: Force from the end of an upper pier, under wind
        symbol: T_Ws
        unit: kN
        formula: sum(r_ld * T_W per stretch where kind is toe)
      stretch_earthquake_overturning:
        title: Force from the end of an upper pier, under earthquake
        symbol: T_Es
        unit: kN
        formula: sum(r_ld * T_E per stretch where kind is toe)
      beam_overturning_force:
        title: Force on the span from the ends of upper piers, up or down
        symbol: T_bm
        unit: kN
        formula: sum(r_ld * max(T_W, T_E) over shares per beam_span where kind is toe)
      post_overturning_force:
        title: Force on the post from the ends of upper piers, up or down
        symbol: T_po
        unit: kN
        formula: sum(r_ld * max(T_W, T_E) over shares per post where kind is toe)

  storey balance:
    title: The balance of each storey's shear
    summary: >-
      In each case, the forces in a storey's walls must add up to its shear, before any is raised for
      design. That is tried for a rigid roof or floor, unless it is said to be flexible.
    evidence: secondary
    through: first principles
    uses: [building-statics sharing]
    rules:
      shear_in_lines:
        title: Shear that the lines carry
        symbol: V_lns
        unit: kN
        branches:
          - when: wind
            formula: sum(r_bl * F_fc over line_shares per storey where loaded and of_wind)
          - formula: sum(r_bl * F_m over line_shares per storey where loaded and not of_wind)
      shear_in_walls:
        title: Shear that the walls carry
        symbol: V_wls
        unit: kN
        branches:
          - {when: diaphragm is flexible, formula: V_lns}
          - when: along is x
            formula: min(sum(S_c * u_x over walls per storey) over stiffness_models)
          - formula: min(sum(S_c * u_y over walls per storey) over stiffness_models)
        valid:
          - when: >-
              abs(V_wls - V_c) <= 0.001 * V_c and (diaphragm is rigid or abs(V_lns - V_c) <= 0.001 *
              V_c)
            message: >-
              The forces in this storey's walls do not add up to its shear, so some force would be
              lost. Remove any override of a share or of a storey's total, and override what it is
              worked from.
