system: wall_bolts
title: Bolts into a wall's head or foot
summary: >-
  A row of bolts that joins a wall to its bond beam, plate or footing. Their steel is checked in shear
  and tension together, and their hold against the IBC's table for adobe, or against tested capacities.
scope: >-
  Bolts on the centre line of each pier, no further apart than their spacing, and no further than half
  of it from the pier's ends. Those over an opening are not counted. The loads are already combined.
units: si
default_checks: [steel, bearing, pull_out, hold]
default_find: [bolt_count]
chapters:
  Bolts: [size, grade, spacing, embedment, design_method, standard]
  Loads: [piers, bolt_count, bolt_shear_force, bolt_tension]
  Steel: [steel]
  Hold:
    [in_adobe, bearing_capacity, allowable_bearing_load, pull_out_capacity, allowable_pull_out, bearing,
     pull_out, hold]
not_checked:
  - Splitting near an end or an edge, and bolts that stand closer together than those of the tests.
  - The plate or beam round a bolt, and its washer, but as your tested capacities cover them.
  - Corrosion, and slack from shrinkage or settlement.

uses:
  - fasteners steel
  - {clause: ibc-2024 2109.2.3.1, bind: {bolt_diameter: diameter, bolt_embedment: embedment}}

inputs:
  spacing: {title: Greatest spacing of the bolts, symbol: s, unit: mm, min: 75 mm, max: 3 m}
  embedment: {title: Length of each bolt in the wall, symbol: l_e, unit: mm, min: 25 mm, max: 6 m}
  in_adobe: {title: The bolts are set in adobe, yes_no: yes, default: no}
  bearing_capacity:
    title: Design capacity of one bolt in shear, in any direction
    symbol: V_hd
    unit: kN
    above: 0 kN
    max: 300 kN
    strength: yes
    note: From tests at this size and embedment. It is the least in the wall and in the plate or beam.
    cite: mechanics
    otherwise:
      branches:
        - refuse: >-
            These loads are factored, and no source gives a bolt's design capacity in shear. Give
            bearing_capacity, from tests.
  allowable_bearing_load:
    title: Allowable shear on one bolt, in any direction
    symbol: V_ha
    unit: lbf
    above: 0 lbf
    max: 60 kip
    strength: yes
    note: It takes the place of bearing_capacity in allowable stress design.
    cite: ibc-2024 2109.2.3.1
    otherwise:
      branches:
        - {when: in_adobe, formula: V_b}
        - refuse: >-
            These loads are for allowable stress, and the IBC gives a bolt's shear only in adobe. Give
            allowable_bearing_load, from tests.
    cautions:
      - when: given(V_ha) and in_adobe
        text: The allowable_bearing_load stands in place of the IBC's table for adobe. Support it by test.
  pull_out_capacity:
    title: Design capacity of one bolt in tension
    symbol: N_hd
    unit: kN
    above: 0 kN
    max: 500 kN
    strength: yes
    note: From tests, as bearing_capacity is. No code gives a value for earth or bales.
  allowable_pull_out:
    title: Allowable tension on one bolt
    symbol: N_ha
    unit: lbf
    above: 0 lbf
    max: 100 kip
    strength: yes
    note: It takes the place of pull_out_capacity in allowable stress design.

lists:
  piers:
    title: Pier
    fields:
      pier_length: {title: Length, key: length, symbol: L_p, unit: m, min: 0 m, max: 100 m}
      shear_across:
        <<: &force {unit: kN, min: 0 kN, max: 50000 kN, default: 0 kN, load: yes}
        title: Greatest shear across the wall
        symbol: V_y
      shear_along: {<<: *force, title: Greatest shear along the wall, symbol: V_x}
      uplift: {<<: *force, title: Greatest net uplift, symbol: U}

rules:
  bolt_count:
    title: Number of bolts in the pier
    symbol: n
    unit: ""
    formula: max(ceil((L_p - 1[mm]) / s), 1)
    cite: mechanics
  bolt_shear_force:
    title: Shear on one bolt
    symbol: V
    unit: kN
    formula: sqrt(V_x^2 + V_y^2) / n
    cite: mechanics
    note: The greatest forces across, along and upward are taken to act together.
  bolt_tension: {title: Tension in one bolt, symbol: N, unit: kN, formula: U / n, cite: mechanics}
  bearing_resistance:
    title: Shear that one bolt holds, for these loads
    symbol: V_hc
    unit: kN
    cite: mechanics
    branches: [{when: by_allowable_stress, formula: V_ha}, {formula: V_hd}]
  pull_out_resistance:
    title: Tension that one bolt holds, for these loads
    symbol: N_hc
    unit: kN
    cite: mechanics
    branches: [{when: by_allowable_stress, formula: N_ha}, {formula: N_hd}]

checks:
  steel:
    title: Steel in shear and tension together
    demand: V/V_sc + N/N_tc
    capacity: 1
    cite: mechanics
    note: The standards' own curves were not read. A straight line is the safe bound of any such curve.
  bearing:
    title: Bearing of each bolt
    demand: V
    capacity: V_hc
    when: V > 0
    otherwise: No shear acts.
    cite: mechanics
  pull_out:
    title: Pull-out of each bolt
    demand: N
    capacity: N_hc
    when: N > 0
    otherwise: The bolts take no uplift.
    cite: mechanics
  hold:
    title: Bearing and pull-out together
    demand: V/V_hc + N/N_hc
    capacity: 1
    when: V > 0 and N > 0
    otherwise: Shear and uplift do not both act.
    cite: mechanics

sketches:
  - title: Two of the bolts, along the wall
    shapes:
      - {draw: box, from: [0, 0], to: [2*s, 1.3*l_e], fill: courses}
      - {draw: box, from: [0, 1.3*l_e], to: [2*s, 1.5*l_e], fill: hatch}
      - {draw: line, from: [s/2, 0.3*l_e], to: [s/2, 1.6*l_e]}
      - {draw: line, from: [1.5*s, 0.3*l_e], to: [1.5*s, 1.6*l_e]}
      - {draw: dimension, from: [s/2, 1.6*l_e], to: [1.5*s, 1.6*l_e], side: above, show: s}
      - {draw: dimension, from: [2*s, 0.3*l_e], to: [2*s, 1.3*l_e], side: right, show: l_e}

examples:
  - title: M12 bolts in rammed earth
    # Each of four takes 10 / 4 kN of shear and 2 kN of tension. Their steel holds 15.1 and 27.0 kN.
    inputs: &earth
      design_method: limit_states
      size: M12
      grade: "4.6"
      spacing: 600 mm
      embedment: 400 mm
      bearing_capacity: 5 kN
      pull_out_capacity: 8 kN
      piers: [{length: 2 m, shear_across: 6 kN, shear_along: 8 kN, uplift: 8 kN}]
    expect: {bolt_count: [4], steel: "0.239", bearing: "0.500", pull_out: "0.250", hold: "0.750"}
  - title: Bolts of 3/4 in take the IBC's 300 lb in adobe
    inputs: &adobe
      design_method: allowable
      in_adobe: yes
      size: 3/4 in
      grade: F1554 grade 36
      spacing: 24 in
      embedment: 15 in
      piers: [{length: 8 ft, shear_along: 900 lbf}]
    expect: {bearing: "0.750", pull_out: no_verdict, hold: no_verdict}
  - title: The table needs its embedment
    inputs: {<<: *adobe, embedment: 12 in}
    refused: {bearing: so short a bolt}
  - title: The table serves no other material, and nor does a design capacity
    inputs: {<<: *adobe, in_adobe: no, bearing_capacity: 5 kN}
    refused: {bearing: Give allowable_bearing_load}
  - title: Under allowable loads, only allowable values of the tests count
    # Each of four takes 225 lb of shear and 100 lb of tension.
    inputs:
      <<: *adobe
      allowable_bearing_load: 450 lbf
      allowable_pull_out: 400 lbf
      pull_out_capacity: 8 kN
      piers: [{length: 8 ft, shear_along: 900 lbf, uplift: 400 lbf}]
    expect: {bearing: "0.500", pull_out: "0.250"}
    cautions: [Support it by test]
  - title: Nor does it serve factored loads
    inputs: {<<: *adobe, design_method: strength}
    refused: {bearing: from tests}
