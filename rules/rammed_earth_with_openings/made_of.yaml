system: rammed_earth_with_openings
chapter: Materials

inputs:
  made_of:
    title: Material
    note: Name a wall_material. The wall takes whichever of its values it gives.
    part:
      takes:
        {gamma: unit_weight, f_e: compressive_strength, f'_t: flexural_strength, f'_s: shear_strength}
