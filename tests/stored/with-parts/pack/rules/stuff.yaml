system: stuff
title: Stuff
inputs:
  unit_weight: {title: Weight, symbol: g, unit: kN/m, otherwise: mean(g_i), cite: mechanics}
  weighings: {title: Weighings, symbol: g_i, unit: kN/m, list: yes}
