system: au_building
chapter: Site wind

rules:
  cyclonic:
    title: Cyclones reach the site
    yes_no: yes
    cite: as-nzs1170.2-2021 3.3
    branches:
      - when: >-
          given(wind_class)
          and (wind_class is C1 or wind_class is C2 or wind_class is C3 or wind_class is C4)
        value: yes
        cite: as4055-2021 classes
      - {when: given(wind_class), value: no, cite: as4055-2021 classes}
      - {when: wind_region is B2 or wind_region is C or wind_region is D, value: yes}
      - {value: no}
    valid:
      - when: cyclonic or not given(city) or not (town_region is C or town_region is D)
        message: >-
          Cyclones reach this town, but the wind that is given is not cyclonic. Give a C class, or
          the town's wind_region. If the site lies outside that region, give hazard_factor in place
          of city.
      - when: >-
          not given(city) or not given(wind_region) or not (
          town_region is B1 and not cyclonic and wind_region is not B1
          or town_region is B2 and not cyclonic
          or town_region is C and wind_region is B2
          or town_region is D and wind_region is not D)
        message: >-
          wind_region has less wind than the region in which the town appears to lie. Correct it. If
          the site lies outside the town's region, give hazard_factor in place of city.
    cautions:
      - when: given(wind_class) and wind_class is N1 and given(city) and town_region is B1
        text: The town appears to lie in region B1, for which N1 is a low class. Confirm it.
      - when: not cyclonic and given(city) and town_region is B2
        text: The town appears to lie in region B2, which cyclones reach. Confirm the wind given.
      - when: given(wind_class) and wind_class is C1 and given(city) and town_region is D
        text: The town appears to lie in region D, for which C1 is a low class. Confirm it.
  plan_bearing:
    title: Bearing of the plan's x axis
    symbol: theta_p
    unit: deg
    cite: as-nzs1170.2-2021 2.3
    branches:
      - when: has_walls and phi_p != 0
        because: The plan is turned on the drawing.
        formula: theta_x - phi_p - floor(theta_x - phi_p, 360[deg])
      - formula: theta_x
  highest_eaves:
    title: Height of the highest eaves
    symbol: z_ev
    unit: m
    cite: as4055-2021 1.2
    branches:
      - {when: has_walls and not roof_is_stated, formula: max(z_f + h_ev over roofs) + h_up}
      - formula: h_d - h_half
  highest_ridge:
    title: Height of the highest ridge
    symbol: z_rg
    unit: m
    cite: as4055-2021 1.2
    branches:
      - {when: has_walls and not roof_is_stated, formula: z_t + h_r}
      - formula: h_d + h_half
  site_wind_speed:
    title: Site wind speed, from the worst direction
    symbol: V_sit
    unit: m/s
    cite: as-nzs1170.2-2021 2.2
    valid:
      - when: >-
          IL > 1 or floor_use is storage or floor_use is light_vehicles
          or not (given(floor_use) or has_walls and n_st > 1)
        message: >-
          Importance level 1 is kept for a building in which nobody lives or works, but this one's
          floors are in such use. Give importance_level 2 or more, or correct floor_use.
    cautions:
      - when: IL == 1
        text: >-
          Importance level 1 lowers the wind and the earthquake below those of an ordinary house,
          which is level 2. Confirm that nobody lives or works in the building.
      - when: IL > 2 and has_walls and n_st > 1 and not given(floor_use)
        text: >-
          The floors are loaded as a dwelling's, though the building is not of ordinary importance.
          Give floor_use.
    branches:
      - when: >-
          given(wind_class)
          and (given(wind_region) or given(terrain_category) or n_s > 0 or H_hill > 0)
        refuse: >-
          The wind is described twice. Give either wind_class, or wind_region with terrain_category
          and any shielding or hill.
      - {when: given(wind_class), formula: V_h, cite: as4055-2021 classes}
      - formula: V_R * M_c * M_d * M_z_cat * M_s * M_t

examples:
  - title: Open country near Sydney
    inputs: {wind_region: A2, terrain_category: TC2, roof_height: 5 m}
    expect: {wind_return_period: 500, earthquake_return_period: 500, site_wind_speed: 40.95 m/s}
    cautions: [taken as flat]
  - title: A suburb of Brisbane
    inputs: {wind_region: B1, terrain_category: TC3, roof_height: 4 m}
    expect: {site_wind_speed: 44.94 m/s, country: au}
  - title: Open country near Darwin
    inputs: {wind_region: C, terrain_category: TC2, roof_height: 5 m}
    expect: {face_dynamic_pressure: 2.386 kPa}
    errata:
      - of: site_wind_speed
        printed: 54.05 m/s
        right: 56.76 m/s
        reason: Constratum/engineering-standards tabulates the climate multiplier, and omits it.
  - title: Importance level 3, in region D
    inputs: {wind_region: D, terrain_category: TC1, roof_height: 10 m, importance_level: 3}
    expect: {wind_return_period: 1000, earthquake_return_period: 1000, site_wind_speed: 86.75 m/s}
  - title: A life of 25 years
    inputs: {design_life: 25 years}
    expect: {wind_return_period: 200, earthquake_return_period: 250}
    cautions: [under 50 years]
  - title: Importance level 4 for a century
    inputs: {importance_level: 4, design_life: 100 years}
    refused: {wind_return_period: study of its own}
  - title: Terrain between two heights
    inputs: {wind_region: A1, terrain_category: TC1, roof_height: 17.5 m}
    expect: {terrain_multiplier: 1.130}
  - title: Region A0 takes category 2, and half of a hill's effect
    inputs:
      {wind_region: A0, terrain_category: TC1, roof_height: 17.5 m, hill_height: 40 m,
       hill_half_length: 100 m}
    expect: {terrain_multiplier: 1.065, topographic_multiplier: 1.107}
  - title: Shielding by four buildings
    inputs:
      {roof_height: 10 m, shielding_buildings: 4, shielding_height: 10 m, shielding_breadth: 10 m}
    expect: {shielding_parameter: 7.50}
    errata:
      - of: shielding_multiplier
        printed: 0.996
        right: 0.925
        reason: A test of darryllshanks/windactionsAU does not follow the standard's equations.
  - title: Lower buildings give no shielding
    inputs:
      {roof_height: 11 m, shielding_buildings: 4, shielding_height: 10 m, shielding_breadth: 10 m}
    expect: {shielding_multiplier: 1.000}
  - title: Nor do buildings at the top of a cliff
    inputs:
      {roof_height: 4 m, shielding_buildings: 10, shielding_height: 5 m, shielding_breadth: 12 m,
       hill_height: 60 m, hill_half_length: 50 m, crest_distance: 5 m}
    expect: {shielding_multiplier: 1.000}
  - title: Part of the way down a hill
    inputs:
      {wind_region: A2, terrain_category: TC2, roof_height: 5 m, hill_height: 30 m,
       hill_half_length: 100 m, crest_distance: 50 m}
    expect: {site_wind_speed: 46.54 m/s}
  - title: Behind an escarpment
    inputs:
      {wind_region: A2, terrain_category: TC2, roof_height: 5 m, hill_height: 30 m,
       hill_half_length: 100 m, crest_distance: 200 m, escarpment: yes}
    expect: {topographic_multiplier: 1.093}
  - title: Beyond the reach of a hill
    inputs:
      {wind_region: A2, terrain_category: TC2, roof_height: 5 m, hill_height: 30 m,
       hill_half_length: 100 m, crest_distance: 200 m}
    expect: {topographic_multiplier: 1.000}
    cautions: [escarpment]
  - title: The crest of a steep hill
    inputs:
      {wind_region: A2, terrain_category: TC2, roof_height: 5 m, hill_height: 50 m,
       hill_half_length: 40 m}
    expect: {topographic_multiplier: 1.710}
  - title: A hill with no height
    inputs: {wind_region: A2, terrain_category: TC2, roof_height: 5 m, hill_half_length: 100 m}
    refused: {site_wind_speed: Give hill_height}
  - title: High, flat ground in Tasmania
    inputs: {wind_region: A4, terrain_category: TC2, roof_height: 5 m, site_elevation: 900 m}
    expect: {site_wind_speed: 46.48 m/s}
  - title: Tasmania, with no elevation given
    inputs: {wind_region: A4, terrain_category: TC2, roof_height: 5 m}
    expect: {site_wind_speed: 40.95 m/s}
    cautions: [give site_elevation]
  - title: A wind class and a region together
    inputs: {wind_region: C, terrain_category: TC2, roof_height: 5 m, wind_class: N1}
    refused: {site_wind_speed: described twice}
  - title: Too tall for a wind class
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 7.5 m, roof_pitch: 25 deg,
       roof_shape: gable, wind_class: N2}
    refused: {site_wind_speed: eaves up to 6 m}
  - title: Too steep for a wind class
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 5 m, roof_pitch: 40 deg, roof_shape: gable,
       wind_class: N2}
    refused: {site_wind_speed: pitch up to 35}
  - title: Too wide for a wind class
    inputs:
      {plan_length: 20 m, plan_width: 17 m, roof_height: 4 m, roof_pitch: 15 deg, roof_shape: hip,
       wind_class: N2}
    refused: {site_wind_speed: 16 m wide}
  - title: Too important for a wind class
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 5 m, roof_pitch: 25 deg, roof_shape: gable,
       wind_class: N2, importance_level: 3}
    refused: {site_wind_speed: ordinary importance}
  - title: A class that is not cyclonic, at Cairns
    inputs: {city: Cairns, wind_class: N1}
    refused: {cyclonic: Cyclones reach this town}
  - title: A region that is not cyclonic, at Karratha
    inputs: {city: Karratha, wind_region: A1}
    refused: {cyclonic: Cyclones reach this town}
  - title: A class that is not cyclonic, at Geraldton
    inputs: {city: Geraldton, wind_class: N3}
    expect: {cyclonic: no}
    cautions: [region B2]
  - title: Importance level 1
    # 43 m/s for 200 years, times 0.91.
    inputs: {wind_region: A2, terrain_category: TC2, roof_height: 5 m, importance_level: 1}
    expect: {site_wind_speed: 39.13 m/s}
    cautions: [ordinary house]
  - title: Importance level 1, for a dwelling
    inputs:
      {wind_region: A2, terrain_category: TC2, roof_height: 5 m, importance_level: 1,
       floor_use: dwelling}
    refused: {site_wind_speed: nobody lives or works}
  - title: Region A, at Brisbane
    inputs: {city: Brisbane, wind_region: A1}
    refused: {cyclonic: has less wind}
  - title: Region C, at Karratha
    inputs: {city: Karratha, wind_region: C}
    refused: {cyclonic: has less wind}
  - title: The lowest class, at Brisbane
    inputs: {city: Brisbane, wind_class: N1}
    expect: {cyclonic: no}
    cautions: [N1 is a low class]
  - title: A wind class, on ground that is said to be flat
    inputs:
      {plan_length: 12 m, plan_width: 8 m, roof_height: 4 m, roof_pitch: 25 deg, roof_shape: gable,
       wind_class: N2, hill_height: 0 m}
    expect: {site_wind_speed: 40 m/s}
  - title: A hill's length, with its height left at nothing
    inputs:
      {wind_region: A2, terrain_category: TC2, roof_height: 5 m, hill_height: 0 m,
       hill_half_length: 100 m}
    refused: {topographic_multiplier: hill_height is zero}
