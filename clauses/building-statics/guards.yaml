source: building-statics

clauses:
  guards:
    title: Sizes and weights that a building can have
    summary: >-
      A size or weight far outside what is built is taken to have the wrong unit. A floor or a gable
      that is given a weight must stand on some wall.
    evidence: secondary
    through: first principles
    uses: [building-statics stated widths agree]
    rules:
      sizes_plausible:
        title: The building's sizes are plausible
        yes_no: yes
        branches:
          - when: min(L_x, L_y) < 1[m] or max(L_x, L_y) > 200[m]
            cite: &ranges wallcalc-estimates building ranges
            refuse: >-
              A plan is from 1 m to 200 m (3.3 ft to 656 ft) each way. Correct plan_length or
              plan_width, or its unit.
          - when: X_ext > L_x + max(t) or Y_ext > L_y + max(t)
            refuse: >-
              A wall stands outside the plan. Correct its place; or leave out plan_length and
              plan_width, which are then measured.
          - when: count(e_ro where 0 < e_ro < 25[mm]) > 0
            cite: *ranges
            refuse: >-
              The eaves overhang by less than 25 mm (1 in). Correct the unit of eaves_overhang, or
              give 0 if there are none.
          - when: given(d_f) and 0 < d_f < 25[mm]
            cite: *ranges
            refuse: No floor is under 25 mm (1 in) deep. Correct floor_depth or its unit.
          - value: yes
        cautions:
          - when: count(e_ro where 0 < e_ro < min(t) / 2) > 0
            text: >-
              The eaves end within the walls' thickness, as they are measured from the centre line.
              Confirm eaves_overhang, and its unit.
          - when: max(A_enc) < 0.95 * L_x * L_y
            text: >-
              The plan is not a rectangle. Its wind coefficients are those of the rectangle that
              encloses it.
      weights_plausible:
        title: The building's weights are plausible
        yes_no: yes
        branches:
          - when: min(G_ro) < 2[psf]
            cite: *ranges
            refuse: >-
              No roof is so light as this, under 0.096 kPa (2 psf). Correct roof_dead_pressure, or the
              roof's dead_pressure, or its unit.
          - when: given(G_f) and G_f < 2[psf] or count(G_fl where G_fl < 2[psf]) > 0
            cite: *ranges
            refuse: >-
              No floor is so light as this, under 0.096 kPa (2 psf). Correct floor_dead_pressure, or
              the floor's dead_pressure, or its unit.
          - when: given(w_g) and 0 < w_g < 1[psf]
            cite: *ranges
            refuse: >-
              No gable is so light as this, under 0.048 kPa (1 psf). Correct gable_weight or its unit.
          - value: yes
        cautions:
          - when: has_floor and 2[psf] <= G_flo < 6[psf]
            text: >-
              The floor weighs under 0.29 kPa (6 psf), which is little for joists and boards. Confirm
              floor_dead_pressure, and its unit.
      lightest_floor:
        title: Weight of the lightest floor
        symbol: G_flo
        unit: kPa
        formula: min(G_fl else G_f)
      wall_loads_plausible:
        title: What the wall is said to carry is plausible
        yes_no: yes
        branches:
          - when: 0 < b_r < 25[mm] or 0 < b_f < 25[mm]
            cite: *ranges
            refuse: >-
              The wall carries a strip under 25 mm (1 in) wide. Correct the unit of its roof_width
              or floor_width.
          - when: 0 < g_x < 0.05[kN/m] or g_x > 300[kN/m]
            cite: *ranges
            refuse: >-
              A further load is from 0.05 to 300 kN/m (3.4 to 20,500 plf). Correct added_dead_load or
              its unit, or leave it out.
          - when: 0 < w_x < 0.05[kN/m] or w_x > 300[kN/m]
            cite: *ranges
            refuse: >-
              A further uplift is from 0.05 to 300 kN/m (3.4 to 20,500 plf). Correct added_uplift or
              its unit, or leave it out.
          - value: yes
      weights_carried:
        title: Every weight that is given stands on a wall
        yes_no: yes
        branches:
          - when: given(G_f) and not has_floor
            refuse: >-
              floor_dead_pressure is given, but no wall carries a floor. Draw it under "floors". If
              the only floor is on the ground, remove floor_dead_pressure.
          - when: given(w_g) and w_g > 0 and not roofs_drawn and max(h_g) == 0 and roof_shape is hip
            refuse: >-
              gable_weight is given, but a hip roof has no gable, and takes less wind. Give
              "roof_shape: gable", or remove gable_weight.
          - value: yes
      drawing_sound:
        title: The building is one that these rules can take
        yes_no: yes
        branches:
          - when: >-
              sizes_plausible and weights_plausible and weights_carried and stated_roof_agrees
              and count(i_st where not stated_floor_agrees) == 0
              and count(s where not (wall_enclosed and wall_loads_plausible and stated_wall_reaches
              and wall_seated)) == 0
            value: yes
          - refuse: The loads cannot be taken down while one of these is overridden with "no".
