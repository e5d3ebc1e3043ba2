system: rail
title: Rail
default_checks: [bending, length]
not_checked: [Rot.]
inputs:
  span: {title: Span, symbol: L, unit: m}
  quality: {title: Quality, symbol: k, unit: "", default: 1}
lists:
  loads:
    title: Load
    fields: {line_load: {title: Load, symbol: w, unit: kN/m, load: yes}}
  sizes:
    title: Size
    cite: mechanics
    choose: size
    fields:
      strength: {title: Strength, symbol: M_c, unit: kN*m}
      mass: {title: Weight, symbol: m, unit: kN/m}
    items:
      Large box: {strength: 9 kN*m, mass: 0.9 kN/m}
      Small box: {strength: 1 kN*m, mass: 0.1 kN/m}
      Middle box: {strength: 5 kN*m, mass: 0.5 kN/m}
rules:
  weight: {title: Weight, symbol: g, unit: kN/m, formula: m, lightest: yes, cite: mechanics}
checks:
  bending: {title: Bending, demand: w * L^2/8, capacity: k * M_c, cite: rails 1}
  length:
    title: Length
    demand: L
    capacity: 10[m]
    cautions: [{when: "L > 3[m]", text: It is a long rail.}]
    cite: mechanics
