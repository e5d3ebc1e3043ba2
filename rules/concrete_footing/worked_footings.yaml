system: concrete_footing

# The expected values are worked by hand, as the comments show. The strip weighs 4.23 kN/m.
examples:
  - title: A plain strip under a solid wall
    # (1.2 × 34.23 + 1.5 × 10) / 0.6 is 93.46 kPa, on outstands of 150 mm. The concrete takes 1.8 MPa
    # in bending and 0.263 MPa in shear, on a depth of 250 mm.
    inputs:
      <<: &loaded
        <<: &strip
          standard: as3600
          width: 600 mm
          depth: 300 mm
          concrete_strength: 25 MPa
          site_class: A
          wall_length: 4 m
          wall_thickness: 300 mm
        dead_load: 30 kN/m
        imposed_load: 10 kN/m
      design_bearing: 150 kPa
    expect:
      weight: 4.23 kN/m
      wall_seat: 0.750
      least_depth: 0.667
      least_width: no_verdict
      stability: 0.000
      bearing: 0.623
      bending_across: 0.0561
      shear_across: 0.213
      bending_along: 0.000
      sliding: no_verdict
  - title: An allowable pressure takes unfactored loads, on a reactive site
    # 44.23 / 0.6 is 73.72 kPa. The concrete still takes factored loads.
    inputs: {<<: *loaded, allowable_bearing: 100 kPa, site_class: H1}
    expect: {bearing: 0.737, shear_across: 0.213}
    cautions: [NOT designed for the movement]
  - title: An edge beam that is flush with its wall
    # 51 kN/m of the 56.08 stand 150 mm off centre, which leaves 327.2 mm to bear them.
    inputs: {<<: *loaded, design_bearing: 150 kPa, kind: edge_beam, edge_distance: 0 mm, site_class: P}
    expect: {bearing: 1.143, bending_across: 0.411, shear_across: 0.782}
    cautions: [problem site]
  - title: An edge beam must say where its wall stands
    inputs: {<<: *loaded, design_bearing: 150 kPa, kind: edge_beam}
    refused: {bearing: edge_distance}
  - title: A ground with no strength
    inputs: *loaded
    refused: {bearing: strength is not given}
  - title: A ground with two strengths
    inputs: {<<: *loaded, design_bearing: 150 kPa, allowable_bearing: 100 kPa}
    refused: {bearing: two strengths}
  - title: A ground with two frictions
    inputs: {<<: *loaded, design_bearing: 150 kPa, design_friction: 0.4, allowable_friction: 0.3}
    refused: {stability: two frictions}
  - title: Australia presumes no ground
    inputs: {<<: *loaded, ground: gravel}
    refused: {bearing: Australia presumes none}

  - title: A plain strip breaks under a wide door
    # Each pier spreads 1.35 × 90 kN along 4 m, and 1 m of that is under the door: 15.19 kN·m, against
    # 11.25. With the strip, 144.3 kN lies 0.421 m off the middle of those 4 m.
    inputs: &door
      <<: *strip
      design_bearing: 150 kPa
      wall_length: 8 m
      piers: [{at: 0 m, to: 3 m, dead: 90 kN}, {at: 5 m, to: 8 m, dead: 90 kN}]
    expect: {bearing: 0.508, bending_along: 1.350, shear_along: 0.769}
  - title: Bars carry it
    # The 200 kN of the bars have a lever of 240 - 8.21 mm, so 39.41 kN·m. In shear, 0.7 × 0.1 × 5 MPa
    # acts on 600 mm by 216 mm. Across, 500 mm² a metre give 49.69 kN·m and 75.6 kN.
    inputs: &reinforced
      <<: *door
      steel_area: 400 mm^2
      cross_steel_area: 500 mm^2/m
      effective_depth: 240 mm
      yield_strength: 500 MPa
    expect:
      bending_along: 0.385
      shear_along: 0.670
      ductility: pass
      bending_capacity_across: 49.69 kN*m/m
      shear_capacity_across: 75.6 kN/m
  - title: Too few bars count for nothing
    inputs: {<<: *reinforced, steel_area: 200 mm^2}
    expect: {bending_along: 1.350}
    cautions: [checked as plain]
  - title: A deep strip that does not need its bars needs no fitments
    inputs: {<<: *reinforced, depth: 800 mm, effective_depth: 740 mm, steel_area: 800 mm^2}
    expect: {shear_capacity_along: 118.4 kN}
  - title: A short pier is too heavy for its own length, so the whole strip bears it
    # 270 kN and two of 13.5 kN lie evenly on 6 m: 55.21 kN/m with the strip, 49.5 without. At the
    # jamb of the middle pier, 49.5 × 2.5²/2 - 13.5 × 1.5 is 134.4 kN·m.
    inputs:
      <<: *strip
      design_bearing: 150 kPa
      wall_length: 6 m
      piers:
        - {at: 0 m, to: 2 m, dead: 10 kN}
        - {at: 2.5 m, to: 3.5 m, dead: 200 kN}
        - {at: 4 m, to: 6 m, dead: 10 kN}
        - {at: 6 m, to: 6 m, stands: no}
    expect: {piers_stand_alone: no, bearing: 0.613, bending_along: 11.95}

  - title: A hold-down lifts the strip, which slides
    # Under 0.9G + W, 18 kN and 15.23 kN stand against 27 + 10 × 0.3 kN·m, and bear on 2.194 m. The tie
    # pulls 1.5 × 30/4 - 9 = 2.25 kN. The strip needs (2 × 30/4 - 18) / 3.6, or no weight.
    inputs: &pushed
      <<: *strip
      design_bearing: 150 kPa
      design_friction: 0.25
      piers: [{dead: 20 kN, wind_shear: 10 kN, wind_overturning: 27 kN*m}]
    expect:
      stability: 0.000
      sliding: 1.204
      shear_along: 0.057
      bending_along: 0.0591
      wind_resistance: 8.31 kN
      earthquake_resistance: 8.31 kN
  - title: Uplift tips it
    # The wall has 18 - 20 kN, and needs 15. So the strip must weigh 17 / 3.6 kN/m.
    inputs: {<<: *pushed, wind_uplift: 5 kN/m}
    expect: {stability: 1.116, bearing: no_verdict, piers_stand_alone: no}

  - title: Good ground in New Zealand
    inputs: &in_new_zealand {<<: *loaded, standard: nzs3101, ground: good_ground}
    expect: {bearing: 0.623}
    refused: {bending_across: NZS 3101, shear_across: NZS 3101}
  - title: Expansive ground is not good
    inputs: {<<: *in_new_zealand, site_class: expansive}
    refused: {bearing: not good ground}

  - title: Sand in the United States
    # The strip weighs 300 lbf/ft. D + L is 1800 lbf/ft on 2 ft, and 1.2D + 1.6L is 2360. Its outstand
    # of 6 in has 10 in of concrete, at 150 psi and 40 psi. Under 0.6D + 0.6W, 0.25 × 7800 lbf resist
    # 1200 lbf along, and 1200 - 750 across.
    inputs: &in_sand
      standard: aci318
      width: 24 in
      depth: 12 in
      embedment: 12 in
      unit_weight: 150 lbf/ft^3
      concrete_strength: 2500 psi
      site_class: not_expansive
      ground: sand
      wall_length: 10 ft
      wall_thickness: 12 in
      dead_load: 1000 lbf/ft
      imposed_load: 500 lbf/ft
      sideways_wind: 200 lbf/ft
      pier_wind_shear: 2000 lbf
    expect:
      least_depth: 0.667
      least_width: 0.500
      least_embedment: 1.000
      bending_capacity_across: 2500 lbf*ft/ft
      shear_capacity_across: 4800 lbf/ft
      service_sliding: 0.657
      wind_resistance: 3250 lbf
      earthquake_resistance: 2786 lbf
  - title: The same, with no wind
    inputs: {<<: *in_sand, sideways_wind: 0 lbf/ft, pier_wind_shear: 0 lbf}
    expect: {bearing: 0.450, shear_across: 0.123}
  - title: Clay holds by cohesion
    # 130 psf on 2 ft by 10 - 2 × 1200/7800 ft.
    inputs:
      <<: *in_sand
      ground: clay
      sideways_wind: 0 lbf/ft
      steel_area: 0.8 in^2
      effective_depth: 8.5 in
      yield_strength: 60 ksi
    expect: {service_sliding: 0.476}
  - title: A footing that lifts resists nothing
    inputs: {<<: *in_sand, wind_uplift: 2000 lbf/ft}
    expect: {stability: fail, wind_resistance: 0 lbf}
  - title: An allowable friction from a report
    # 10 kN against 0.3 × 36.92 kN.
    inputs:
      <<: *strip
      design_bearing: 150 kPa
      allowable_friction: 0.3
      piers: [{dead: 20 kN, wind_shear: 10 kN}]
    expect: {service_sliding: 0.903}
