source: wallcalc-estimates
title: Estimates made for wallcalc, where the sources give none
short: wallcalc estimate
authors: The wallcalc project
edition: "1"
note: >-
  These numbers come from no standard and no test. Most serve only to refuse a wall whose inputs
  disagree or lie far beyond the evidence. Confirm or replace them as you would any other clause.

clauses:
  straw weight:
    title: Least weight of a plastered bale wall
    summary: >-
      Bales weigh at least 6 pcf. Plaster weighs at least 120 pcf, or 90 pcf if it is weaker than
      1000 psi. All three are set low, to catch a clear mistake in the wall's weight.
    evidence: unconfirmed
    rules:
      least_bale_unit_weight: {title: Least unit weight of the bales, symbol: gamma_c, value: 6 pcf}

  plaster modulus:
    title: Least modulus of a plaster
    summary: A plaster of 1000 psi or more has at least half the modulus that its strength implies.
    evidence: unconfirmed

  adobe thickness:
    title: Exterior adobe walls of two storeys
    summary: >-
      The IBC leaves their least thickness to the engineer. A wall under 14 in is not decided until
      that thickness is given.
    evidence: unconfirmed
    rules:
      thickness_needing_design:
        {title: Thickness below which the designed one is asked for, symbol: t_2, value: 14 in}

  earthbag bounds:
    title: Weight of an earthbag, and proportions of its wall
    summary: >-
      A bag weighs from 6 to 30 kN/m³ over its contact width, and no more than 24 kN/m³ with fully
      rounded sides. A wall has at least four courses, and is no higher than ten times the lesser of
      its contact width and its length.
    evidence: unconfirmed

  one-second acceleration:
    title: Design and mapped one-second accelerations
    summary: >-
      On any site, the design value is at least half of the mapped one. It lies between a tenth of
      the short-period value and twice that value.
    evidence: unconfirmed

  least loads:
    title: Least loads on a roof and a floor in the United States
    summary: >-
      A roof's live load is at least 12 psf, and any snow or rain at least 2 psf. A floor's live load
      is at least the 10 psf of an attic with no storage. The live loads are recalled from the codes.
    evidence: unconfirmed

  building ranges:
    title: Sizes and weights of a building
    summary: >-
      A plan is from 1 m to 200 m each way. Eaves, a floor's depth, and a strip of roof or floor are
      nothing or at least 25 mm. A roof or floor weighs at least 2 psf, and a gable at least 1 psf.
      A further load on a wall is from 0.05 to 300 kN/m. Goods are stacked from 0.3 m to 15 m high.
      A hill is from 0.5 m to 2300 m high, and its distances are up to 20 km. Buildings that shield
      are from 1 m to 350 m in height and breadth. All are set wide, to catch a wrong unit.
    evidence: unconfirmed

  cross walls:
    title: What makes a wall a cross wall
    summary: >-
      A wall holds another sideways if it meets it at 30° or more, and runs back unbroken for a fifth
      of that wall's height. Walls that meet at less carry on from each other. The fifth is recalled
      from Eurocode 6.
    evidence: unconfirmed
    rules:
      least_corner_angle: {title: Least angle of a corner, symbol: theta_cnr, value: 30 deg}
      least_return_ratio: {title: Least return over the height, symbol: k_ret, value: 0.2}

  wall above its roof:
    title: Height by which a wall may rise above the roof that holds it
    summary: >-
      A wall counts as held at its head if it rises above the roof by no more than a fifth of its
      height. Such a cantilever has under a sixth of the moment for which the wall is checked.
    evidence: unconfirmed
    rules:
      greatest_excess_ratio: {title: Greatest rise over the wall's height, symbol: k_ex, value: 0.2}

  response modification:
    title: Greatest R for straw bale and Rapidwall
    summary: >-
      Neither is given more than 4, the value that is recalled for ordinary bearing walls of
      reinforced concrete. That does not show that either earns so much.
    evidence: unconfirmed

  seismic snow:
    title: Snow that counts as seismic weight
    summary: >-
      Where a roof has over 30 psf of snow, at least a fifth of it counts. Both figures are recalled
      from ASCE 7-16.
    evidence: unconfirmed

  wall moduli:
    title: Elastic modulus of a wall, by its material
    summary: >-
      The materials are solid and cavity rammed earth (1 and 2), Rapidwall's concrete fill (3),
      earthbags (4), the plaster of a bale wall (5) and adobe (6). The bounds are set wide, to catch
      a modulus that was meant for another material.
    evidence: unconfirmed
    inputs:
      wall_material: {title: Number that tells materials apart, symbol: i_m, unit: ""}
    rules:
      least_modulus:
        title: Least modulus of the material
        symbol: E_least
        unit: MPa
        table: {rows: i_m, values: {1: 100, 2: 100, 3: 15000, 4: 1, 5: 100, 6: 30}}
      greatest_modulus:
        title: Greatest modulus of the material
        symbol: E_most
        unit: MPa
        table: {rows: i_m, values: {1: 12000, 2: 12000, 3: 45000, 4: 200, 5: 35000, 6: 5000}}

  rammed earth modulus:
    title: Elastic modulus of rammed earth
    summary: The bounds are set wide, to catch a modulus that was meant for another material.
    evidence: unconfirmed
    rules:
      least_modulus: {title: Least modulus of the material, symbol: E_least, unit: MPa, value: 100 MPa}
      greatest_modulus:
        {title: Greatest modulus of the material, symbol: E_most, unit: MPa, value: 12000 MPa}

  earthbag modulus:
    title: Elastic modulus of an earthbag wall
    summary: The bounds are set wide, to catch a modulus that was meant for another material.
    evidence: unconfirmed
    rules:
      least_modulus: {title: Least modulus of the material, symbol: E_least, unit: MPa, value: 1 MPa}
      greatest_modulus:
        {title: Greatest modulus of the material, symbol: E_most, unit: MPa, value: 200 MPa}

  adobe modulus:
    title: Elastic modulus of adobe
    summary: The bounds are set wide, to catch a modulus that was meant for another material.
    evidence: unconfirmed
    rules:
      least_modulus: {title: Least modulus of the material, symbol: E_least, unit: MPa, value: 30 MPa}
      greatest_modulus:
        {title: Greatest modulus of the material, symbol: E_most, unit: MPa, value: 5000 MPa}

  bale wall modulus:
    title: Elastic modulus of the plaster of a bale wall
    summary: >-
      The bounds are set wide, to catch a modulus that was meant for another material. A soft plaster
      has no lower bound.
    evidence: unconfirmed
    rules:
      least_modulus:
        title: Least modulus of the material
        symbol: E_least
        unit: MPa
        table: {rows: material, values: {cement_plaster: 100, soft_plaster: 0}}
      greatest_modulus:
        {title: Greatest modulus of the material, symbol: E_most, unit: MPa, value: 35000 MPa}

  Rapidwall modulus:
    title: Elastic modulus of Rapidwall's concrete fill
    summary: >-
      The bounds are set wide, to catch a modulus that was meant for another material. A panel with no
      concrete does not brace, and has no lower bound.
    evidence: unconfirmed
    rules:
      least_modulus:
        title: Least modulus of the material
        symbol: E_least
        unit: MPa
        table: {rows: material, values: {filled_rapidwall: 15000, hollow_rapidwall: 0}}
      greatest_modulus:
        {title: Greatest modulus of the material, symbol: E_most, unit: MPa, value: 45000 MPa}

  filled panel:
    title: Moment capacity of a filled Rapidwall panel under face load
    summary: >-
      The panel and its plain fill carry no more than 5 kN·m/m. Bars carry no more than their yield
      force, on a lever of half the core.
    evidence: unconfirmed
    rules:
      plain_face_capacity:
        {title: Most that a filled panel carries without bars, symbol: M_0, value: 5 kN*m/m}
