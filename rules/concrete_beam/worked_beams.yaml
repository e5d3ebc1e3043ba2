system: concrete_beam

# Each comment gives the separate calculation, in N and mm unless it says otherwise.
examples:
  # Sideways, one N16 and one N12 lie 25.0 below mid-depth, so the block is 249.9 high.
  # In shear, d_v = 217.8 and 0.75 × (0.15 + 0.08 cot 36°) × 5 × 300 × 217.8 = 63.73 kN.
  - title: A lintel under weight, uplift and wind on its side
    inputs: &lintel
      country: au
      span: 2.4 m
      bearing_length: 300 mm
      breadth: 300 mm
      depth: 300 mm
      concrete_strength: 25 MPa
      cover: 40 mm
      bottom_bar: N16
      bottom_bar_count: 2
      top_bar: N12
      top_bar_count: 2
      fitment: R10
      fitment_spacing: 200 mm
      dead_load: 3 kN/m
      walling_load: 4 kN/m
      roof_imposed_load: 1 kN/m
      wind_uplift: 8 kN/m
      sideways_wind: 1.5 kN/m
      span_over_deflection: 600
    expect:
      {self_weight: 2.193 kN/m, sagging: 0.234, hogging: 0.106, side_moment_capacity: 30.25 kN*m,
       combined: 0.242, shear_capacity: 63.73 kN, total_deflection: 2.94 mm, bars_fit: 0.507,
       least_steel: pass, ductility: pass, top_least_steel: pass, top_ductility: pass,
       side_least_steel: pass, side_ductility: pass, least_fitments: 0.611, fitments_spaced: 0.889,
       side_least_fitments: 0.611, side_fitments_spaced: 0.889, shear: pass, shear_sideways: pass,
       combined_shear: pass, deflection: 0.736}

  # The top bars are the smaller layer, and the bottom bars the shallower.
  - title: Under uplift, shear counts the lesser layer
    inputs: *lintel
    expect: {shear_steel_area: 226.2 mm^2, shear_depth: 242 mm}

  # Without them, 0.7 × 0.10 × 5 × 300 × 217.8 = 22.87 kN.
  - title: Fitments that are too far apart do not count
    inputs: {<<: *lintel, fitment_spacing: 250 mm, dead_load: 12 kN/m}
    expect: {shear_capacity: 22.87 kN, shear: fail, fitments_spaced: 1.111}

  # One N12 at 254 bears on a block 92 high.
  - title: With no top bars, uplift and tension fail it
    inputs: &bottom_bars_only
      standard: as3600
      span: 2 m
      breadth: 300 mm
      depth: 200 mm
      concrete_strength: 25 MPa
      cover: 40 mm
      bottom_bar: N12
      bottom_bar_count: 2
      dead_load: 6 kN/m
      wind_uplift: 8 kN/m
      wind_tension: 1 kN
      sideways_wind: 1 kN/m
      shrinkage_strain: 0.0007
      span_over_deflection: 500
    # M_cr = 3.247 kN·m against 3.726 kN·m, so I_ef = 81.2e6.
    expect:
      {hogging: fail, axial_tension: fail, combined: no_verdict, side_moment_capacity: 11.48 kN*m,
       total_deflection: 2.148 mm, layer_width: 44 mm}

  - title: A light load leaves it uncracked
    inputs: {<<: *bottom_bars_only, dead_load: 2 kN/m}
    expect: {effective_inertia: 120e6 mm^4}

  - title: A lone bar lies in the middle
    inputs: {<<: *bottom_bars_only, breadth: 200 mm, bottom_bar_count: 1}
    expect: {side_moment_capacity: 4.08 kN*m}

  - title: A lone bar under two top bars is at neither side
    inputs: {<<: *bottom_bars_only, bottom_bar_count: 1, top_bar: N12, top_bar_count: 2}
    expect: {side_moment_capacity: 11.48 kN*m}

  # 0.023 + 4 / 22.12 + 30 / 192.3 = 0.360.
  - title: A bond beam with four bars, as a chord
    inputs: &bond_beam
      standard: as3600
      position: on_wall
      span: 4 m
      breadth: 300 mm
      depth: 200 mm
      concrete_strength: 25 MPa
      cover: 40 mm
      bottom_bar: N12
      bottom_bar_count: 2
      top_bar: N12
      top_bar_count: 2
      fitment: R10
      fitment_spacing: 100 mm
      sideways_wind: 2 kN/m
      wind_tension: 30 kN
      wind_uplift: 3 kN/m
      anchor_spacing: 1.2 m
    expect:
      {side_moment_capacity: 22.12 kN*m, tension_capacity: 192.3 kN, combined: 0.360,
       side_mid_depth_strain: 0.000411, side_shear_capacity: 113.7 kN, deflection: no_verdict}

  # The strain at mid-depth is 0.001688, so k_v = 0.1132 and the struts lie at 40.82°.
  - title: Heavy tension lessens the strength in shear
    inputs: {<<: *bond_beam, wind_tension: 190 kN, sideways_wind: 5.2 kN/m}
    expect: {side_shear_capacity: 93.53 kN, combined: fail}

  # The strain at mid-depth is 15 000 / (2 × 200 000 × 226.2).
  - title: A chord that is held down all along, and takes only tension
    inputs: {<<: *bond_beam, sideways_wind: 0 kN/m, anchor_spacing: 0 m}
    expect: {combined: 0.156, mid_depth_strain: 0.000166, least_steel: no_verdict}

  # 7.81 / 11.76 + 60 / 96.1 = 1.288.
  - title: Two bars at mid-depth carry the bending or the tension, but not both
    inputs:
      standard: as3600
      position: on_wall
      span: 5 m
      breadth: 300 mm
      depth: 150 mm
      concrete_strength: 25 MPa
      cover: 40 mm
      bottom_bar: N12
      bottom_bar_count: 2
      bars_at_mid_depth: yes
      sideways_earthquake: 2.5 kN/m
      earthquake_tension: 60 kN
      wind_uplift: 3 kN/m
      anchor_spacing: 1.2 m
    expect:
      {hogging_capacity: 6.32 kN*m, sideways_bending: 0.664, axial_tension: 0.624, combined: 1.288,
       side_shear_capacity: 12.00 kN}

  # d = 442, k_d = 0.975, k_a = 0.85, I_ef = 819.8e6.
  - title: A deep beam to NZS 3101, with small aggregate
    inputs: &new_zealand
      standard: nzs3101
      span: 4 m
      breadth: 300 mm
      depth: 500 mm
      concrete_strength: 25 MPa
      aggregate_size: 10 mm
      cover: 40 mm
      bottom_bar: HD16
      bottom_bar_count: 3
      top_bar: HD12
      top_bar_count: 2
      fitment: R10
      fitment_spacing: 200 mm
      fitment_yield_strength: 300 MPa
      dead_load: 20 kN/m
      imposed_load: 5 kN/m
      span_over_deflection: 300
    expect: {moment_capacity: 107.2 kN*m, shear_capacity: 125.7 kN, total_deflection: 12.87 mm}

  # k_n = 1 − 12 × 50 000 / (150 000 × 25) = 0.84. In tension, 0.85 × 500 × 226.2 × 386 / 192.
  - title: The same beam in tension, with close stirrups
    inputs: {<<: *new_zealand, fitment_spacing: 100 mm, earthquake_tension: 50 kN}
    expect: {shear_capacity: 196.2 kN, tension_capacity: 193.3 kN}

  # The moment, the concrete's shear and the least steel are mento's. At 6 in, the stirrups count
  # for only 4 √f'c. In service, M = 26.40 kip·ft and I_ef = 757.7 in⁴.
  - title: A beam to ACI 318, under a point load
    inputs: &american
      country: us
      span: 12 ft
      breadth: 10 in
      depth: 16 in
      concrete_strength: 4000 psi
      cover: 1.5 in
      bottom_bar: "#5"
      bottom_bar_count: 2
      fitment: "#4"
      fitment_spacing: 6 in
      dead_load: 0.8 kip/ft
      loads: [{from: 4 ft, dead: 4 kip}]
      span_over_deflection: 240
    expect:
      {moment_capacity: 49.21 kN*m, concrete_shear_capacity: 57.76 kN, least_steel_area: 294 mm^2,
       shear_capacity: 38.96 kip, service_moment: 26.40 kip*ft, total_deflection: 0.729 in,
       hogging: no_verdict, sagging: fail}

  # 0.75 × (2 + 8) × 63.25 psi × 136.9 in², and 0.9 × 60 ksi × 2 × 0.614 in².
  - title: With close stirrups, the web crushes first
    inputs: {<<: *american, fitment_spacing: 3 in, top_bar: "#5", top_bar_count: 2}
    expect: {shear_capacity: 64.93 kip, tension_capacity: 66.3 kip}

  # 0.75 × 63.25 psi × 136.9 in².
  - title: Without stirrups, ACI 318 allows φ √f'c
    inputs:
      {standard: aci318, breadth: 10 in, depth: 16 in, effective_depth: 13.6875 in,
       steel_area: 0.614 in^2, concrete_strength: 4000 psi, yield_strength: 60 ksi}
    expect: {shear_capacity: 6.49 kip}

  # 10 kN × 1 m × 3 m / 4 m in service, 1.35 times that by strength, and (20 − 9) × 0.75 upward.
  - title: A weightless beam under one point load
    inputs:
      {<<: *lintel, span: 4 m, dead_load: 0 kN/m, walling_load: 0 kN/m, roof_imposed_load: 0 kN/m,
       wind_uplift: 0 kN/m, loads: [{from: 1 m, dead: 10 kN, uplift: 20 kN}]}
    overrides: {self_weight: 0 kN/m}
    expect: {service_moment: 7.50 kN*m, sagging: 0.263, hogging: 0.366, section_shear: 10.12 kN}
    within: {section_shear: 0.01 kN}
  - title: A weightless beam on three posts
    # 1.35 × 10 kN × 4 m / 4.
    inputs:
      {<<: *lintel, span: 4 m, dead_load: 0 kN/m, walling_load: 0 kN/m, roof_imposed_load: 0 kN/m,
       wind_uplift: 0 kN/m, spans: [{length: 3 m}, {length: 4 m}], loads: [{from: 5 m, dead: 10 kN}]}
    overrides: {self_weight: 0 kN/m}
    expect: {service_moment: 13.5 kN*m}
