system: us_building
chapter: Roof and floor loads

inputs:
  roof_dead_pressure:
    title: Weight of the roof, on plan
    symbol: D_roof
    unit: psf
    min: 0 psf
    max: 300 psf
    note: >-
      With its framing and ceiling. It also holds the roof down against the wind, so give the true
      weight, with no margin.
  roof_live_pressure:
    {title: Live load on the roof, symbol: L_roof, unit: psf, above: 0 psf, max: 300 psf}
  roof_snow_pressure:
    title: Snow or rain on the roof, whichever is greater
    symbol: S_roof
    unit: psf
    min: 0 psf
    max: 500 psf
    note: The design load on the roof's plan, not the load on the ground.
    valid:
      - when: S_roof == 0 or S_roof >= 2[psf]
        message: >-
          No design snow or rain is under 2 psf, by wallcalc's own estimate. Correct the number or its
          unit, or give 0 psf.
  snow_load_factor:
    title: Factor on snow in allowable stress design, by ASCE 7-22
    symbol: k_snow
    unit: ""
    min: 0.7
    max: 1
    note: >-
      It is 0.7 for snow from that edition's maps. Give 1 for rain, or for snow that is already at the
      level of allowable stress.
  floor_imposed_pressure:
    title: Live load on the floors
    symbol: L_floor
    unit: psf
    above: 0 psf
    max: 500 psf
    valid:
      - when: L_floor >= 10[psf]
        message: Even an attic takes 10 psf, by wallcalc's own estimate. Correct the number or its unit.
  floor_earthquake_factor:
    title: Share of the floors' live load that counts as seismic weight
    symbol: psi_E
    unit: ""
    min: 0
    max: 1
    cite: mechanics
    otherwise:
      branches:
        - {when: not has_floor, because: "No wall carries a floor, so it has no effect.", value: 1}
        - refuse: >-
            Give floor_earthquake_factor, the share of the floors' live load that counts as seismic
            weight, such as stored goods. It may be 0.

rules:
  floor_loads_carried:
    title: Any floor load that is given stands on a wall
    yes_no: yes
    cite: mechanics
    branches:
      - when: given(L_floor) and not has_floor
        refuse: >-
          floor_imposed_pressure is given, but no wall carries a floor. Draw it under "floors".
          If the only floor is on the ground, remove floor_imposed_pressure.
      - value: yes
  roof_imposed_pressure:
    title: Roof live load, snow or rain, whichever is greatest
    symbol: Q_roof
    unit: psf
    cite: mechanics
    branches:
      - when: L_roof < 12[psf]
        cite: wallcalc-estimates least loads
        refuse: No ordinary roof has a live load under 12 psf. Correct roof_live_pressure or its unit.
      - when: asce_edition is asce7_22 and S_roof > 0
        because: >-
          The walls and parts combine loads as in 2016, so snow is first brought to that level. Their
          factors for strength then give at least those of 2022.
        formula: max(L_roof, k_snow * S_roof)
      - formula: max(L_roof, S_roof)
  floor_combination_factor:
    title: Share of the floors' live load that acts with wind
    symbol: psi_c
    cite: mechanics
    value: 1
    note: For a wall whose own combinations ask for it. No reduction is taken.
  floor_long_term_factor:
    title: Share of the floors' live load that stays for long
    symbol: psi_l
    cite: mechanics
    value: 1
    note: For a wall whose own combinations ask for it. No reduction is taken.
