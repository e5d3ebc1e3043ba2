system: fence
title: Fence
default_checks: [rail_bending, weight]
inputs:
  rail_capacity: {title: Capacity of the rails, symbol: M_r, unit: kN*m}
  density: {title: Weight of the panels, symbol: g, unit: kN/m, default: 0 kN/m}
  ground: {title: Load that the ground bears, symbol: W_c, unit: kN, default: 100 kN}
  standing: {title: It stands, yes_no: yes, default: yes}
  made_of:
    title: Material
    part: {takes: {g: unit_weight}}
  rail:
    title: Rail
    field_of: bays
    part:
      gives: {span: L, line_load: w}
      takes: {u: utilisation, g_r: weight}
      needed: standing
  rail_utilisation:
    {title: Utilisation, field_of: bays, symbol: u, unit: "", default: 0, from_part: yes}
  rail_weight: {title: Weight of the rail, field_of: bays, symbol: g_r, unit: kN/m, default: 0}
lists:
  bays:
    title: Bay
    optional: yes
    fields:
      width: {title: Width, symbol: L, unit: m}
      load: {title: Load, symbol: q, unit: kN/m, default: 1 kN/m, load: yes}
  cases:
    title: Case
    cite: mechanics
    fields: {factor: {title: Factor, symbol: k, unit: ""}}
    items: {Calm: {factor: 1}, Storm: {factor: 2}}
rules:
  design_load: {title: Load, symbol: w, unit: kN/m, formula: k * q, cite: mechanics}
  moment:
    {title: Moment, symbol: M, unit: kN*m, formula: max(w over cases) * L^2/8, cite: mechanics}
  total: {title: Weight, symbol: W, unit: kN, formula: sum((g + g_r) * L), cite: mechanics}
checks:
  rail_bending:
    {title: Rails, demand: M, capacity: M_r, when: given(M_r), otherwise: Give it.,
     without_part: rail, cite: mechanics}
  rail:
    {title: Each rail, demand: u, capacity: 1, when: standing, otherwise: It lies flat.,
     with_part: rail, cite: mechanics}
  weight: {title: Weight, demand: W, capacity: W_c, cite: mechanics}
