# The ground-floor walls of the two-storey house in Kandamby (2018), with the loads of its Table 2.
# The walls are taken as built, 200 mm of earth; the paper counts their plaster to reach 250 mm.
# On 200 mm its longest wall, 3.96 m, would fail length_limit. It does not say which wall that is.
project: {name: Two-storey house after Kandamby, job: "2018", revision: A}

inputs:
  thickness: 200 mm
  height: 2.73 m
  unit_weight: 20 kN/m^3
  compressive_strength: 3.06 MPa   # sandy soil, 1:8 mix: the low end of the paper's Table 1

walls:
  - name: Wall A, at the stair
    system: rammed_earth
    checks: &checks [compression, eccentricity_limit, height_limit]
    find: [required_strength]
    inputs:
      # The load from above is worked out, from the roof down.
      roof_load: 0 kN/m
      gable_weight: 5.60 kN/m
      roof_point_load: 14.72 kN   # 8.15 and 6.57
      roof_spread_length: 1.12 m
      upper_unit_weight: 20 kN/m^3
      upper_thickness: 150 mm
      upper_height: 2.74 m
      upper_lintel_load: 0 kN/m
      opening_span: 1.22 m
      opening_height: 1.98 m
      height_over_opening: 0.76 m
      floor_load_1: 7.58 kN/m
      floor_load_2: 0 kN/m
      lintel_load: 32.08 kN/m     # 1.01 of lintel and 31.07 of stair, both on the centre line
      beam_reaction: 0 kN

  - name: Wall B, under the beam
    system: rammed_earth
    checks: *checks
    find: [required_strength]
    inputs:
      length: 1.37 m              # not stated; the paper spreads the beam's load over this much
      load_above: 19.97 kN/m
      floor_load_1: 10.41 kN/m
      floor_load_2: 0 kN/m
      lintel_load: 1.01 kN/m
      beam_load: 51.42 kN/m
      beam_span: 4.65 m
    overrides:
      eccentricity:
        value: 22.6 mm
        reason: The paper takes 0.113 t, from location 2, as the worse of this wall's two sections.

  - name: Wall C
    system: rammed_earth
    checks: *checks
    find: [required_strength]
    inputs:
      load_above: 23.42 kN/m
      floor_dead_load: 12.26 kN/m
      floor_imposed_load: 6.77 kN/m
      floor_load_2: 7.88 kN/m     # wall B's slab, at its least
      lintel_load: 2.02 kN/m
      beam_reaction: 0 kN
