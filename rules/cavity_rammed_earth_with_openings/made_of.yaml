system: cavity_rammed_earth_with_openings
chapter: Materials

inputs:
  made_of:
    title: Material
    note: Name a wall_material. The wall takes whichever of its values it gives.
    part:
      takes:
        {gamma: unit_weight, f_e: compressive_strength, f'_t: flexural_strength, f'_s: shear_strength}

examples:
  - title: The flexural strength of an earth, from three beams
    # 0.6 × 0.8 × (1 − 3.37 × 0.125).
    parts:
      M1:
        system: wall_material
        inputs: {flexural_results: [0.7 MPa, 0.8 MPa, 0.9 MPa], flexural_size_factor: 0.6}
    inputs: {made_of: M1}
    expect: {flexural_strength: 0.2778 MPa}
