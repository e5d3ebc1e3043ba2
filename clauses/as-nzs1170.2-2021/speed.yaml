source: as-nzs1170.2-2021
title: "Structural design actions, Part 2: Wind actions"
short: AS/NZS 1170.2
authors: Standards Australia and Standards New Zealand
edition: "2021"
note: >-
  The standard itself was not read, but for a few pages shown in Constratum/engineering-standards.
  Only its Australian regions are recorded.

clauses:
  dimensions:
    title: Dimensions of the building
    summary: >-
      The wind is found at the mean height of the roof, on a rectangular, enclosed building that
      stands on the ground.
    evidence: secondary
    through: darryllshanks/windactionsAU and skane88/utilityscripts
    inputs:
      plan_length:
        title: Length of the plan, along x
        symbol: d_x
        unit: m
        min: 1 m
        max: 200 m
        note: Between the centre lines of the outer walls.
      plan_width:
        title: Width of the plan, along y
        symbol: d_y
        unit: m
        min: 1 m
        max: 200 m
        note: Between the centre lines of the outer walls.
      roof_height:
        title: Mean height of the roof
        symbol: h
        unit: m
        min: 1 m
        note: From the ground to halfway between the eaves and the ridge.
        valid:
          - when: h < 25[m]
            message: These wind rules are for a roof_height under 25 m.
      design_roof_height:
        {title: "Mean height of the roof, for design", symbol: h_d, unit: m, otherwise: h}
      roof_pitch: {title: Pitch of the roof, symbol: alpha, unit: deg, min: 0 deg, max: 60 deg}
      roof_shape:
        title: Shape of the roof
        choices: [gable, hip, skillion, flat]
      ridge_direction:
        title: Direction of the ridge
        choices: {x: along x, y: along y}
        otherwise:
          branches:
            - {when: d_x >= d_y, because: The ridge follows the longer side., value: x}
            - {because: The ridge follows the longer side., value: y}

  Table 3.1:
    title: Regional wind speed
    summary: >-
      The gust speed of each region, by return period. Regions C and D take their coastal values,
      with no reduction for distance inland.
    evidence: secondary
    through: Elandu/OpenWind-AU, skane88/utilityscripts and darryllshanks/windactionsAU
    uses: [as-nzs1170.0-2002 Table F2]
    inputs:
      wind_region:
        title: Wind region
        choices: [A0, A1, A2, A3, A4, A5, B1, B2, C, D]
    rules:
      regional_wind_speed:
        title: Regional wind speed
        symbol: V_R
        unit: m/s
        table:
          rows: wind_region
          columns:
            by: R_w
            at: [100, 200, 250, 500, 1000, 2000, 2500, 5000, 10000]
            between: higher
            below: hold
            above: refuse
          values:
            A0: [41, 43, 43, 45, 46, 48, 48, 50, 51]
            A1: [41, 43, 43, 45, 46, 48, 48, 50, 51]
            A2: [41, 43, 43, 45, 46, 48, 48, 50, 51]
            A3: [41, 43, 43, 45, 46, 48, 48, 50, 51]
            A4: [41, 43, 43, 45, 46, 48, 48, 50, 51]
            A5: [41, 43, 43, 45, 46, 48, 48, 50, 51]
            B1: [48, 52, 53, 57, 60, 63, 64, 67, 69]
            B2: [48, 52, 53, 57, 60, 63, 64, 67, 69]
            C: [56, 61, 62, 66, 70, 73, 74, 78, 81]
            D: [66, 72, 74, 80, 85, 90, 91, 95, 99]

  Table 3.2:
    title: Wind direction multiplier
    summary: >-
      The strongest winds do not come equally from all eight compass directions. Without the
      building's orientation, the greatest of the eight multipliers serves every face.
    evidence: secondary
    through: Elandu/OpenWind-AU, skane88/utilityscripts and darryllshanks/windactionsAU
    uses: [as-nzs1170.2-2021 Table 3.1]
    rules:
      direction_multiplier:
        title: Direction multiplier, for the worst direction
        symbol: M_d
        unit: ""
        table:
          rows: wind_region
          values:
            A0: 1.00
            A1: 1.00
            A2: 1.00
            A3: 1.00
            A4: 1.00
            A5: 1.00
            B1: 0.95
            B2: 0.90
            C: 0.90
            D: 0.90

  "2.3":
    title: Wind along the building's axes
    summary: >-
      A face takes the greatest site speed within 45° of its normal, and at least 30 m/s. The
      tables here are worked out from Table 3.2, for the worse of two opposite faces. They are exact
      at the compass points, and err on the safe side between them.
    evidence: secondary
    through: skane88/utilityscripts, darryllshanks/windactionsAU and Elandu/OpenWind-AU
    uses: [as-nzs1170.2-2021 Table 3.1]
    inputs:
      orientation:
        title: Bearing of the drawing's x axis, clockwise from true north
        symbol: theta_x
        unit: deg
        min: 0 deg
        max: 360 deg
        note: Left out, the worst wind direction serves every face.
      plan_bearing: {title: Bearing of the plan's x axis, symbol: theta_p, unit: deg, otherwise: theta_x}
    rules:
      direction_multiplier_x:
        title: Direction multiplier, wind along x
        symbol: M_d_x
        unit: ""
        table:
          rows: wind_region
          columns:
            by: theta_p
            at: [0 deg, 45 deg, 90 deg, 135 deg, 180 deg, 225 deg, 270 deg, 315 deg, 360 deg]
            between: interpolate
            below: refuse
            above: refuse
          values:
            A0: [0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95]
            A1: [0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95]
            A2: [0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95]
            A3: [0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95]
            A4: [1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
            A5: [0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95]
            B1: [0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.95]
            B2: [0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90]
            C: [0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90]
            D: [0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90]
      direction_multiplier_y:
        title: Direction multiplier, wind along y
        symbol: M_d_y
        unit: ""
        table:
          rows: wind_region
          columns:
            by: theta_p
            at: [0 deg, 45 deg, 90 deg, 135 deg, 180 deg, 225 deg, 270 deg, 315 deg, 360 deg]
            between: interpolate
            below: refuse
            above: refuse
          values:
            A0: [1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00]
            A1: [1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00]
            A2: [1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00]
            A3: [1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00]
            A4: [1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
            A5: [1.00, 1.00, 0.95, 1.00, 1.00, 1.00, 0.95, 1.00, 1.00]
            B1: [0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.95]
            B2: [0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90]
            C: [0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90]
            D: [0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90, 0.90]

  Table 3.3:
    title: Climate change multiplier
    summary: Speeds are raised by a twentieth in the regions that cyclones reach.
    evidence: secondary
    through: Elandu/OpenWind-AU and skane88/utilityscripts
    uses: [as-nzs1170.2-2021 Table 3.1]
    rules:
      climate_multiplier:
        title: Climate change multiplier
        symbol: M_c
        unit: ""
        branches:
          - {when: wind_region is B2 or wind_region is C or wind_region is D, value: 1.05}
          - {value: 1.0}

  Table 4.1:
    title: Terrain and height multiplier
    summary: >-
      The wind grows with height, and rough ground slows it. Region A0 takes category 2 whatever its
      terrain, a rule that two of the four copies omit.
    evidence: secondary
    through: Elandu/OpenWind-AU, skane88/utilityscripts and Constratum/engineering-standards
    uses: [as-nzs1170.2-2021 dimensions, as-nzs1170.2-2021 Table 3.1]
    inputs:
      terrain_category:
        title: Terrain category
        note: Give that of the most open direction. It serves for all.
        choices:
          TC1: TC1, open water or bare flat land
          TC2: TC2, open country
          TC2.5: TC2.5, three to nine buildings a hectare
          TC3: TC3, suburbs or dense forest
          TC4: TC4, closely packed tall buildings
        spellings:
          TC1: [1, 1.0, category 1, cat 1]
          TC2: [2, 2.0, category 2, cat 2]
          TC2.5: [2.5, "2,5", "TC2,5", category 2.5, cat 2.5]
          TC3: [3, 3.0, category 3, cat 3]
          TC4: [4, 4.0, category 4, cat 4]
    rules:
      terrain_multiplier:
        title: Terrain and height multiplier
        symbol: M_z_cat
        unit: ""
        branches:
          - when: wind_region is A0
            because: Region A0 takes category 2 in any terrain.
            table:
              rows: {by: h_d, between: interpolate, below: hold, above: refuse}
              values: {3 m: 0.91, 5 m: 0.91, 10 m: 1.00, 15 m: 1.05, 20 m: 1.08, 30 m: 1.12}
          - table:
              rows: terrain_category
              columns:
                by: h_d
                at: [3 m, 5 m, 10 m, 15 m, 20 m, 30 m]
                between: interpolate
                below: hold
                above: refuse
              values:
                TC1: [0.97, 1.01, 1.08, 1.12, 1.14, 1.18]
                TC2: [0.91, 0.91, 1.00, 1.05, 1.08, 1.12]
                TC2.5: [0.87, 0.87, 0.92, 0.97, 1.01, 1.06]
                TC3: [0.83, 0.83, 0.83, 0.89, 0.94, 1.00]
                TC4: [0.75, 0.75, 0.75, 0.75, 0.75, 0.80]

  "4.3":
    title: Shielding
    summary: >-
      Buildings upwind shelter one that is no taller, the more so the closer they stand. They are
      counted in a 45° sector that reaches 20 roof heights. Trees do not count, nor do buildings on
      ground steeper than 1 in 5.
    evidence: secondary
    through: pages of the standard shown in Constratum/engineering-standards
    uses: [as-nzs1170.2-2021 dimensions, as-nzs1170.2-2021 4.4]
    inputs:
      shielding_buildings:
        title: Number of shielding buildings
        symbol: n_s
        unit: ""
        whole: yes
        min: 0
        default: 0
        note: In the least sheltered direction. It serves for all.
      shielding_height:
        {title: Mean height of the shielding buildings, symbol: h_s, unit: m, min: 1 m, max: 350 m}
      shielding_breadth:
        {title: Mean breadth of the shielding buildings, symbol: b_s, unit: m, min: 1 m, max: 350 m}
    rules:
      shielding_parameter:
        title: Shielding parameter
        symbol: s_s
        unit: ""
        formula: h_d * (10/n_s + 5) / sqrt(h_s * b_s)
      shielding_multiplier:
        title: Shielding multiplier
        symbol: M_s
        unit: ""
        branches:
          - {when: n_s == 0, because: No shielding is counted., value: 1.0}
          - {when: h_s < h_d, because: Lower buildings give no shielding., value: 1.0}
          - when: H_hill > 0 and H_hill / (2*L_u) > 0.2 and x_crest < L_2
            because: Buildings on ground steeper than 0.2 give no shielding.
            value: 1.0
          - table:
              rows: {by: s_s, between: interpolate, below: hold, above: hold}
              values: {1.5: 0.7, 3: 0.8, 6: 0.9, 12: 1.0}
            cautions:
              - >-
                The shielding is applied to wind from every direction. Confirm that no 45° sector
                has less.

  "4.4":
    title: Topography
    summary: >-
      Wind speeds up near the crest of a hill or escarpment, and over high ground in region A4. The
      pages seen ignore a hill under 10 m. One copy, which claims a later amendment, ignores it only
      under the lesser of 0.4h and 5 m, and that safer limit is taken. No lee multiplier is applied.
    evidence: secondary
    through: pages of the standard shown in Constratum/engineering-standards, and Elandu/OpenWind-AU
    uses: [as-nzs1170.2-2021 dimensions, as-nzs1170.2-2021 Table 3.1]
    inputs:
      hill_height:
        title: Height of the hill or escarpment
        symbol: H_hill
        unit: m
        min: 0 m
        max: 2300 m
        default: 0 m
        note: Take the section that speeds the wind most. It serves for all directions.
        valid:
          - when: given(H_hill) or not (given(L_u) or given(x_crest) or given(escarpment))
            message: A hill is described, but not its height. Give hill_height.
          - when: >-
              not given(H_hill) or H_hill > 0
              or not (given(L_u) or given(x_crest) and x_crest > 0 or given(escarpment) and escarpment)
            message: >-
              A hill or escarpment is described, but hill_height is zero. Give its height. If the site
              is flat, remove hill_half_length, crest_distance and escarpment.
          - when: H_hill == 0 or H_hill >= 0.5[m]
            message: No hill is under 0.5 m high. Correct the unit, or give 0 m for a flat site.
      hill_half_length:
        title: Distance upwind from the crest to half the hill's height
        symbol: L_u
        unit: m
        min: 0.5 m
        max: 20000 m
      crest_distance:
        title: Distance of the site from the crest
        symbol: x_crest
        unit: m
        min: 0 m
        max: 20000 m
        default: 0 m
      escarpment:
        title: The site is on the level ground behind an escarpment
        yes_no: yes
        default: no
        cautions:
          - when: not given(escarpment) and x_crest > 0
            text: >-
              The ground is taken to fall away beyond the crest. If the site is on level ground behind
              it, the wind is stronger: give "escarpment: yes".
      site_elevation:
        title: Height of the site above sea level
        symbol: E_site
        unit: m
        min: -20 m
        max: 2300 m
        default: 0 m
        cautions:
          - when: not given(E_site)
            text: >-
              The site is taken to lie no more than 500 m above the sea. Region A4 has more wind on
              higher ground: give site_elevation.
    rules:
      hill_vertical_scale:
        title: Vertical scale of the hill's effect
        symbol: L_1
        unit: m
        formula: max(0.36 * L_u, 0.4 * H_hill)
      hill_horizontal_scale:
        title: Reach of the hill's effect
        symbol: L_2
        unit: m
        branches:
          - {when: escarpment, formula: 10 * L_1}
          - {formula: 4 * L_1}
      hill_multiplier:
        title: Hill shape multiplier
        symbol: M_h
        unit: ""
        branches:
          - when: H_hill < min(0.4*h, 5[m]) or H_hill / (2*L_u) < 0.05
            because: The hill is too low or too gentle to count.
            value: 1.0
          - when: x_crest >= L_2
            because: The site is beyond the reach of the hill.
            value: 1.0
          - when: H_hill / (2*L_u) > 0.45 and x_crest <= H_hill / 4
            because: The site is at the crest of a steep slope. The peak is taken at any height.
            formula: 1 + 0.71 * (1 - x_crest/L_2)
          - formula: 1 + H_hill / (3.5 * (h + L_1)) * (1 - x_crest/L_2)
      topographic_multiplier:
        title: Topographic multiplier
        symbol: M_t
        unit: ""
        cautions:
          - when: not given(H_hill)
            text: >-
              The site is taken as flat. On or near a hill, ridge or escarpment the wind is
              stronger: give hill_height, or 0 m to confirm that there is none.
        branches:
          - when: wind_region is A4 and E_site > 500[m]
            formula: M_h * (1 + 0.00015 * E_site / 1[m])
          - {when: H_hill == 0, because: The ground is flat., value: 1.0}
          - {when: wind_region is A0, formula: 0.5 + 0.5 * M_h}
          - {formula: M_h}

  "2.2":
    title: Site wind speed
    summary: The site's speed is the region's, times the multipliers for the climate and the site.
    evidence: secondary
    through: pages of the standard shown in Constratum/engineering-standards
    uses:
      - as-nzs1170.2-2021 Table 3.2
      - as-nzs1170.2-2021 Table 3.3
      - as-nzs1170.2-2021 Table 4.1
      - as-nzs1170.2-2021 4.3
      - as-nzs1170.2-2021 4.4

  "2.4":
    title: Design wind pressure
    summary: >-
      A pressure is the dynamic pressure of the design speed, times a shape factor. The building is
      taken to be too stiff to respond dynamically.
    evidence: secondary
    through: Elandu/OpenWind-AU and skane88/utilityscripts
    rules:
      air_density: {title: Density of air, symbol: rho_air, unit: kg/m^3, value: 1.2 kg/m^3}

  "3.3":
    title: Direction multiplier for cladding
    summary: >-
      In regions B2, C and D, cladding and what directly carries it get no reduction for direction.
      A wall under face load is treated as such, which is the safe reading.
    evidence: secondary
    through: Elandu/OpenWind-AU and darryllshanks/windactionsAU
