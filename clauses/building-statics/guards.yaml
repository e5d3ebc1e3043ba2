source: building-statics

# The take-down applies these, and supplies the weights G_r and G_f that they name.
clauses:
  guards:
    title: Sizes and weights that a building can have
    summary: >-
      A size or weight far outside what is built is taken to have the wrong unit. A floor or a gable
      that is given a weight must stand on some wall.
    evidence: secondary
    through: first principles
    uses: [building-statics roof]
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
          - when: 0 < e_o < 25[mm]
            cite: *ranges
            refuse: >-
              The eaves overhang by less than 25 mm (1 in). Correct the unit of eaves_overhang, or
              give 0 if there are none.
          - when: given(d_f) and 0 < d_f < 25[mm]
            cite: *ranges
            refuse: No floor is under 25 mm (1 in) deep. Correct floor_depth or its unit.
          - value: yes
        cautions:
          - when: 0 < e_o < min(t) / 2
            text: >-
              The eaves end within the walls' thickness, as they are measured from the centre line.
              Confirm eaves_overhang, and its unit.
      weights_plausible:
        title: The building's weights are plausible
        yes_no: yes
        branches:
          - when: G_r < 2[psf]
            cite: *ranges
            refuse: >-
              No roof is so light as this, under 0.096 kPa (2 psf). Correct roof_dead_pressure or its
              unit.
          - when: given(G_f) and G_f < 2[psf]
            cite: *ranges
            refuse: >-
              No floor is so light as this, under 0.096 kPa (2 psf). Correct floor_dead_pressure or
              its unit.
          - when: given(w_g) and 0 < w_g < 1[psf]
            cite: *ranges
            refuse: >-
              No gable is so light as this, under 0.048 kPa (1 psf). Correct gable_weight or its unit.
          - value: yes
        cautions:
          - when: given(G_f) and 2[psf] <= G_f < 6[psf]
            text: >-
              The floor weighs under 0.29 kPa (6 psf), which is little for joists and boards. Confirm
              floor_dead_pressure, and its unit.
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
          - when: given(G_f) and max(b_f) == 0
            refuse: >-
              floor_dead_pressure is given, but no wall carries a floor. Give floor_width to the
              walls on which it bears. If the only floor is on the ground, remove
              floor_dead_pressure.
          - when: given(w_g) and w_g > 0 and roof_shape is hip
            refuse: >-
              gable_weight is given, but a hip roof has no gable, and takes less wind. Give
              "roof_shape: gable", or remove gable_weight.
          - value: yes
