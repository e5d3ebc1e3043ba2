system: wall_material
title: Material of a job's walls
summary: >-
  The unit weight and strengths of one material, for every wall that is made_of it. Each strength is
  typed, or is worked out from its own test results by EN 1990.
scope: >-
  Rammed earth, adobe, or the plaster of a bale wall. Each set of results is of one kind of test, on
  three or more specimens taken at random.
chapters:
  Weight: [unit_weights, unit_weight]
  Compression: [compressive_results, compressive_shape_factor, compressive_strength]
  Bending: [flexural_results, flexural_size_factor, flexural_strength]
  Shear: [shear_results, shear_strength]
  Plaster: [plaster_results, plaster_shape_factor, plaster_strength]
not_checked:
  - The methods of test, and whether the specimens were made and cured as the walls are.

uses:
  - clause: en1990-2002 Annex D
    take: [characteristic_strength]
    bind:
      results: compressive_results
      distribution: compressive_distribution
      known_variation: known_compressive_variation
      least_variation: least_variation
    prefix: compressive
    subscript: c
    label: in compression
  - clause: en1990-2002 Annex D
    take: [characteristic_strength]
    bind:
      results: flexural_results
      distribution: flexural_distribution
      known_variation: known_flexural_variation
      least_variation: least_variation
    prefix: flexural
    subscript: t
    label: in bending
  - clause: en1990-2002 Annex D
    take: [characteristic_strength]
    bind:
      results: shear_results
      distribution: shear_distribution
      known_variation: known_shear_variation
      least_variation: least_variation
    prefix: shear
    subscript: s
    label: in shear
  - clause: en1990-2002 Annex D
    take: [characteristic_strength]
    bind:
      results: plaster_results
      distribution: plaster_distribution
      known_variation: known_plaster_variation
      least_variation: least_variation
    prefix: plaster
    subscript: p
    label: of the plaster

rules:
  least_variation:
    title: Least coefficient of variation to be taken from the results
    symbol: V_min
    unit: ""
    value: 0.1
    cite: mechanics
    note: A few results may lie close by chance. EN 1990 is recalled as taking no less than this.
