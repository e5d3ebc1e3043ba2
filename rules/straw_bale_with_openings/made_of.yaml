system: straw_bale_with_openings
chapter: Materials

inputs:
  made_of:
    title: Material
    note: Name a wall_material. The wall takes the strength of its plaster from it.
    part:
      takes: {f'_c: plaster_strength}
