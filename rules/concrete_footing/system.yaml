system: concrete_footing
title: Concrete footing under a wall
summary: >-
  A strip, or the edge beam of a slab, plain or reinforced. It is checked for lifting, tipping,
  bearing and sliding, and for its own bending and shear across its width and along its length.
scope: >-
  A straight footing of one rectangular section, on level ground that does not swell, shrink or
  settle unevenly. The wall stands directly on it, and is tied to it wherever it would lift or slide.
units: si
default_checks:
  [wall_seat, least_depth, least_width, least_embedment, stability, bearing, sliding, service_sliding,
   bending_across, shear_across, bending_along, shear_along, ductility]
default_find: [weight]
not_checked:
  - Reactive or expansive clay, fill, settlement, frost, slopes, scour and liquefaction.
  - The loss of bearing strength under a leaning load, and torsion of the footing.
  - Bending and shear along it when only a part of an imposed load acts.
  - Cover, laps, the anchorage of bars and hold-downs, and crack control.
  - The slab, any stem wall, and the ties between footings.

uses:
  - footing-statics forces along
  - footing-statics forces across
  - footing-statics service combinations
  - clause: footing-statics ground
    bind:
      dead_factor: service_dead_factor
      imposed_factor: service_imposed_factor
      roof_imposed_factor: service_roof_factor
      wind_factor: service_wind_factor
      earthquake_factor: service_earthquake_factor
    prefix: service
    subscript: s
    label: in service

chapters:
  Sizes:
    [standard, kind, width, depth, length, wall_length, wall_thickness, edge_distance, embedment,
     unit_weight, added_weight, self_weight, weight, wall_offset]
  Loads: [piers, combinations, service_combinations]
  Ground:
  Sliding:
  Strength:

inputs:
  embedment:
    title: Depth of its underside below the ground
    symbol: z_g
    unit: mm
    min: 0 mm
    max: 4 m

rules:
  design_method:
    title: Method of design
    choices:
      limit_states: limit states, by AS/NZS 1170.0
      strength: strength design, by ASCE 7
    cite: mechanics
    branches: [{when: standard is aci318, value: strength}, {value: limit_states}]
  least_footing_depth:
    title: Least depth of the footing
    symbol: D_min
    unit: mm
    branches:
      - {when: standard is aci318, value: 8 in, cite: ibc-2024-soils 1809.8}
      - because: It is asked of a reinforced footing too, and also in New Zealand.
        value: 200 mm
        cite: as3600-2018 20.4.1

checks:
  wall_seat:
    {title: The wall stands within the footing, demand: t + c_e, capacity: B, limit: yes, cite: mechanics}
  least_depth: {title: Least depth, demand: D_min, capacity: D, limit: yes, cite: mechanics}
  least_width:
    title: Least width
    demand: 12[in]
    capacity: B
    <<: &in_the_ibc
      limit: yes
      when: standard is aci318
      otherwise: This is a limit of the United States.
      cite: ibc-2024-soils 1809.4
  least_embedment: {<<: *in_the_ibc, title: Least depth below the ground, demand: "12[in]", capacity: z_g}

sketches:
  - title: Section
    shapes:
      - {draw: box, from: [0, 0], to: [B, D], fill: dots}
      - {draw: box, from: [c_e, D], to: [c_e + t, D + t], fill: courses}
      - {draw: ground, from: [0, 0], to: [B, 0]}
      - {draw: dimension, from: [0, 0], to: [B, 0], side: below, show: B}
      - {draw: dimension, from: [B, 0], to: [B, D], side: right, show: D}
      - {draw: dimension, from: [c_e, D + t], to: [c_e + t, D + t], side: above, show: t}
