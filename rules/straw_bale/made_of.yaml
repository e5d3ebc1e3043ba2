system: straw_bale
chapter: Materials

inputs:
  made_of:
    title: Material
    note: Name a wall_material. The wall takes the strength of its plaster from it.
    part:
      takes: {f'_c: plaster_strength}

examples:
  - title: The strength of a plaster, from three cylinders
    # 2000 × (1 − 3.37 × 0.1).
    parts:
      M1:
        system: wall_material
        inputs: {plaster_results: [1800 psi, 2000 psi, 2200 psi], plaster_shape_factor: 1}
    inputs: {made_of: M1}
    expect: {plaster_strength: 1326 psi}
