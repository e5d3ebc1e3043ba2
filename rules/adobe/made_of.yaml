system: adobe
chapter: Materials

inputs:
  made_of:
    title: Material
    note: Name a wall_material. The wall takes its unit weight, since the IBC judges the units' own results.
    part:
      takes: {gamma: unit_weight}
