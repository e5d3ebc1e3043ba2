source: as-nzs1170.0-2002
title: "Structural design actions, Part 0: General principles"
short: AS/NZS 1170.0
authors: Standards Australia and Standards New Zealand
edition: "2002"
note: The standard itself was not read.

clauses:
  "4.2":
    title: Combinations of actions
    summary: >-
      The ultimate combinations include 1.35G, 1.2G + 1.5Q and 0.9G + W. Where weight helps a wall
      against wind, nine tenths of it counts. With wind or earthquake, at most 0.6 of a floor's
      distributed imposed load acts.
    evidence: secondary
    through: Constratum/engineering-standards
    rules:
      stabilising_load_factor:
        title: Factor on permanent load that helps
        symbol: gamma_s
        value: 0.9
        note: ASCE 7 takes the same in strength design.
      permanent_alone_factor:
        title: Factor on permanent load acting alone
        symbol: gamma_a
        value: 1.35
      permanent_combined_factor:
        title: Factor on permanent load acting with others
        symbol: gamma_c
        value: 1.2

  Table F2:
    title: Return periods for the ultimate limit state
    summary: >-
      The importance level and the design life set how rare a wind and an earthquake a building in
      Australia must stand. A life between two rows takes the longer, and one under 25 years takes
      25. The National Construction Code has a table of its own, which was not read.
    evidence: secondary
    through: Constratum/engineering-standards and darryllshanks/windactionsAU
    inputs:
      importance_level:
        title: Importance level
        symbol: IL
        unit: ""
        whole: yes
        min: 1
        max: 4
        default: 2
        spellings: {1: [IL1, level 1], 2: [IL2, level 2], 3: [IL3, level 3], 4: [IL4, level 4]}
      design_life:
        title: Design life, in years
        symbol: N_life
        unit: ""
        suffixes: [years, year, yrs, yr]
        above: 0
        default: 50
        valid:
          - when: IL < 4 or N_life <= 50
            message: >-
              Table F2 has no return period for importance level 4 with a life over 50 years. Such
              a building needs a study of its own hazard.
        cautions:
          - when: N_life < 50
            text: >-
              A design life under 50 years lowers the wind and the earthquake. Confirm that the
              building authority accepts it.
    rules:
      wind_return_period:
        title: Return period of the wind, in years
        symbol: R_w
        unit: ""
        note: >-
          For level 1 and 50 years the copies give 100, or 200 in cyclonic regions. The longer is
          taken everywhere.
        table:
          rows: {by: N_life, between: higher, below: hold, above: hold}
          columns: {by: IL, at: [1, 2, 3, 4], between: higher, below: refuse, above: refuse}
          values:
            25: [100, 200, 500, 1000]
            50: [200, 500, 1000, 2500]
            100: [500, 1000, 2500, "-"]
      earthquake_return_period:
        title: Return period of the earthquake, in years
        symbol: R_e
        unit: ""
        note: The table is blank for level 1 and 25 years, where the value for 50 years is taken.
        table:
          rows: {by: N_life, between: higher, below: hold, above: hold}
          columns: {by: IL, at: [1, 2, 3, 4], between: higher, below: refuse, above: refuse}
          values:
            25: [250, 250, 500, 1000]
            50: [250, 500, 1000, 2500]
            100: [250, 1000, 2500, "-"]

  Table 4.1:
    title: Factors on a floor's distributed imposed load
    summary: >-
      Only a part of a floor's imposed load stays for long, or is there during a storm or an
      earthquake. The part is smaller in homes, offices, shops and car parks than on other floors.
    evidence: secondary
    through: Constratum/engineering-standards and Elandu/EngCalcs-AS1170
    uses: [as-nzs1170.1-2002 Table 3.1]
    rules:
      floor_combination_factor:
        title: Combination factor of the floors
        symbol: psi_c
        unit: ""
        branches:
          - when: &lightly_used >-
              floor_use is dwelling or floor_use is residential or floor_use is office
              or floor_use is shop or floor_use is light_vehicles
            value: 0.4
          - value: 0.6
      floor_long_term_factor:
        title: Long-term factor of the floors
        symbol: psi_l
        unit: ""
        branches:
          - {when: *lightly_used, value: 0.4}
          - {value: 0.6}
      floor_earthquake_factor:
        title: Earthquake combination factor of the floors
        symbol: psi_E
        unit: ""
        branches:
          - {when: *lightly_used, value: 0.3}
          - {value: 0.6}
