system: adobe_with_openings
chapter: Materials

inputs:
  made_of:
    title: Material
    note: Name a wall_material. The wall takes its unit weight, since the IBC judges the units' own results.
    part:
      takes: {gamma: unit_weight}

examples:
  - title: The unit weight of an adobe, from three units
    # (104 + 110 + 116) / 3.
    parts:
      M1:
        system: wall_material
        inputs: {unit_weights: [104 pcf, 110 pcf, 116 pcf]}
    inputs: {made_of: M1}
    expect: {unit_weight: 110.0 pcf}
