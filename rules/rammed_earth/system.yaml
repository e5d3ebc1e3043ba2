system: rammed_earth
title: Solid rammed earth wall
summary: >-
  An unreinforced wall of cement-stabilised rammed earth, checked as masonry: under face load after
  Dong et al., and in compression after Kandamby.
scope: >-
  A solid, unreinforced panel without openings, held sideways at its head and its foot. In
  compression its slenderness is at most 18, and its eccentricity at most 0.33 of its thickness.
  The methods are meant for houses of one or two storeys, with at most 6.5 m of earth walling.
units: si
in_building: rammed_earth_with_openings
default_checks: [seismic_bending, compression, eccentricity_limit]
chapters:
  Geometry: [thickness, height, length]
  Materials: [unit_weight, density, cracked, compressive_strength, flexural_strength, shear_strength]
  Loads:
  Compression:
  Earthquake:
  Wind:
  Shear and stability:
  Limits:
  Thermal:
not_checked:
  - Wind, uplift and load along the wall, unless given. The hazard gives face load only.
  - The Handbook's limits, and the limit of 18 thicknesses on length, unless asked for.
  - Face load acting together with compression.
  - The weight that plaster, cladding or fixtures add to the wall.
  - Overturning from storeys above, diagonal cracking, and shear across the thickness.
  - The connections at head and foot, the bond beam and the footing.
  - Openings, piers, lintels and bearing directly under a beam.
  - Erosion, moisture, shrinkage and fire.

uses:
  - rammed-earth wall

sketches:
  - title: Section
    shapes:
      - {draw: box, from: [0, 0], to: [t, H], fill: courses}
      - {draw: ground, from: [0, 0], to: [t, 0]}
      - {draw: support, from: [t, H], side: right}
      - {draw: pressure, from: [0, 0], to: [0, H], side: left, show: w}
      - {draw: force, from: [t/2, H], side: above, show: N_star}
      - {draw: force, from: [0, H/2], side: left, show: P_t}
      - {draw: dimension, from: [0, 0], to: [t, 0], side: below, show: t}
      - {draw: dimension, from: [t, 0], to: [t, H], side: right, show: H}
  - title: Section under wind
    when: given(p) or given(V_des)
    shapes:
      - {draw: box, from: [0, 0], to: [t, H], fill: courses}
      - {draw: ground, from: [0, 0], to: [t, 0]}
      - {draw: support, from: [t, H], side: right}
      - {draw: pressure, from: [0, 0], to: [0, H], side: left, show: p}
      - {draw: dimension, from: [0, 0], to: [t, 0], side: below, show: t}
  - title: Elevation
    shapes:
      - {draw: box, from: [0, 0], to: [L, H], fill: courses}
      - {draw: ground, from: [0, 0], to: [L, 0]}
      - {draw: force, from: [0, H], side: left, show: V_star}
      - {draw: force, from: [L/2, H], side: above, show: G_a}
      - {draw: dimension, from: [0, 0], to: [L, 0], side: below, show: L}
      - {draw: dimension, from: [L, 0], to: [L, H], side: right, show: H}
