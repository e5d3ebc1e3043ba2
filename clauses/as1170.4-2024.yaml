source: as1170.4-2024
title: "Structural design actions, Part 4: Earthquake actions in Australia"
short: AS 1170.4:2024
authors: Standards Australia
edition: "2024"
note: >-
  The standard itself was not read, nor any list of its changes. One implementation of it has the
  factors and spectra of the 2007 edition, which are used here. Its section 8 was not found.

clauses:
  towns:
    title: Hazard factors of towns, in 2007 and 2024
    summary: >-
      The 500-year hazard factor of each listed town, with the 2024 value where one was found. The
      wind region is where the town falls on a simplified map, and is only a guide.
    evidence: secondary
    through: >-
      brisaluminium.com.au for Table 3.2 of 2007, struclab.com.au for 2024, and Geoscience
      Australia's wind regions in d-b-w-gain/Tertius-Web
    inputs:
      hazard_edition:
        title: Edition for the town's hazard
        choices:
          safer: the greater of 2007 and 2024
          of_2007: AS 1170.4-2007
          of_2024: AS 1170.4:2024
        default: safer
    rules:
      town_hazard_factor:
        title: Hazard factor of the town
        symbol: Z_town
        unit: ""
        branches:
          - when: hazard_edition is of_2007
            formula: Z_2007
            cautions:
              - when: in_2024 and Z_2024 > Z_2007
                text: The 2024 edition gives this town a greater hazard than the one used.
          - when: hazard_edition is of_2024 and not in_2024
            refuse: >-
              No 2024 hazard is known for this town. Read it from the standard, and give
              hazard_factor in place of hazard_edition.
          - {when: hazard_edition is of_2024, formula: Z_2024}
          - {when: in_2024, formula: "max(Z_2007, Z_2024)"}
          - formula: Z_2007
            cautions: [No 2024 hazard is known for this town. That of 2007 is used; confirm it.]
    lists:
      towns:
        title: Town
        choose: city
        note: >-
          For a site in no listed town, leave city out and give hazard_factor, read from the maps of
          AS 1170.4.
        fields:
          hazard_factor_2007: {title: Hazard factor in 2007, key: Z_2007, symbol: Z_2007, unit: ""}
          hazard_factor_2024: {title: Hazard factor in 2024, key: Z_2024, symbol: Z_2024, unit: ""}
          hazard_known_2024:
            {title: Its 2024 hazard is known, key: in_2024, symbol: in_2024, yes_no: yes, default: no}
          town_wind_region:
            title: Wind region of the town, as a guide
            key: wind
            symbol: town_region
            choices: [A0, A1, A2, A3, A4, A5, B1, B2, C, D, none]
        items:
          Adelaide: {Z_2007: 0.10, Z_2024: 0.10, in_2024: yes, wind: A5}
          Albany: {Z_2007: 0.08, wind: A1}
          Albury/Wodonga: {Z_2007: 0.09, wind: A0}
          Alice Springs: {Z_2007: 0.08, wind: A0}
          Ballarat: {Z_2007: 0.08, wind: A5}
          Ballidu: {Z_2007: 0.15, wind: A1}
          Bathurst: {Z_2007: 0.08, wind: A3}
          Bendigo: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A5}
          Brisbane: {Z_2007: 0.05, Z_2024: 0.08, in_2024: yes, wind: B1}
          Broome: {Z_2007: 0.12, Z_2024: 0.12, in_2024: yes, wind: C}
          Bundaberg: {Z_2007: 0.11, Z_2024: 0.11, in_2024: yes, wind: C}
          Burnie: {Z_2007: 0.07, wind: A4}
          Cairns: {Z_2007: 0.06, wind: C}
          Camden: {Z_2007: 0.09, wind: A2}
          Canberra: {Z_2007: 0.08, Z_2024: 0.08, in_2024: yes, wind: A3}
          Carnarvon: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: D}
          Christmas Island: {Z_2007: 0.15, wind: B2}
          Cocos Islands: {Z_2007: 0.08, wind: C}
          Coffs Harbour: {Z_2007: 0.05, wind: A2}
          Cooma: {Z_2007: 0.08, wind: A3}
          Corrigin: {Z_2007: 0.14, wind: A0}
          Cunderdin: {Z_2007: 0.22, Z_2024: 0.22, in_2024: yes, wind: A1}
          Dampier: {Z_2007: 0.12, Z_2024: 0.12, in_2024: yes, wind: D}
          Darwin: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: C}
          Derby: {Z_2007: 0.09, wind: C}
          Dowerin: {Z_2007: 0.20, Z_2024: 0.20, in_2024: yes, wind: A1}
          Dubbo: {Z_2007: 0.08, wind: A0}
          Esperance: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A1}
          Geelong: {Z_2007: 0.10, Z_2024: 0.10, in_2024: yes, wind: A5}
          Geraldton: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: B2}
          Gippsland: {Z_2007: 0.10, wind: A5}
          Gladstone: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: C}
          Gold Coast: {Z_2007: 0.05, wind: B1}
          Goomalling: {Z_2007: 0.16, Z_2024: 0.16, in_2024: yes, wind: A1}
          Gosford: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A2}
          Goulburn: {Z_2007: 0.09, wind: A3}
          Grafton: {Z_2007: 0.05, wind: B1}
          Heard Island: {Z_2007: 0.10, wind: none}
          Hobart: {Z_2007: 0.03, Z_2024: 0.08, in_2024: yes, wind: A4}
          Karratha: {Z_2007: 0.12, Z_2024: 0.12, in_2024: yes, wind: D}
          Katoomba: {Z_2007: 0.09, wind: A3}
          Kellerberrin: {Z_2007: 0.14, wind: A1}
          Latrobe Valley: {Z_2007: 0.10, Z_2024: 0.10, in_2024: yes, wind: A5}
          Launceston: {Z_2007: 0.04, wind: A4}
          Lismore: {Z_2007: 0.05, wind: B1}
          Lord Howe Island: {Z_2007: 0.06, wind: A2}
          Lorne: {Z_2007: 0.10, wind: A5}
          Mackay: {Z_2007: 0.07, wind: C}
          Macquarie Island: {Z_2007: 0.60, wind: none}
          Maitland: {Z_2007: 0.10, wind: A2}
          Meckering: {Z_2007: 0.20, Z_2024: 0.20, in_2024: yes, wind: A1}
          Melbourne: {Z_2007: 0.08, Z_2024: 0.08, in_2024: yes, wind: A5}
          Mittagong: {Z_2007: 0.09, wind: A2}
          Morisset: {Z_2007: 0.10, wind: A2}
          Newcastle: {Z_2007: 0.11, Z_2024: 0.11, in_2024: yes, wind: A2}
          Noosa: {Z_2007: 0.08, wind: B1}
          Norfolk Island: {Z_2007: 0.08, wind: B1}
          Northam: {Z_2007: 0.14, wind: A1}
          Orange: {Z_2007: 0.08, wind: A0}
          Perth: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A1}
          Port Augusta: {Z_2007: 0.11, Z_2024: 0.11, in_2024: yes, wind: A5}
          Port Hedland: {Z_2007: 0.12, Z_2024: 0.12, in_2024: yes, wind: D}
          Port Lincoln: {Z_2007: 0.10, Z_2024: 0.10, in_2024: yes, wind: A5}
          Port Macquarie: {Z_2007: 0.06, wind: A2}
          Port Pirie: {Z_2007: 0.10, wind: A5}
          Robe: {Z_2007: 0.10, wind: A5}
          Rockhampton: {Z_2007: 0.08, wind: C}
          Shepparton: {Z_2007: 0.09, wind: A0}
          Sydney: {Z_2007: 0.08, Z_2024: 0.08, in_2024: yes, wind: A2}
          Tamworth: {Z_2007: 0.07, wind: A3}
          Taree: {Z_2007: 0.08, wind: A2}
          Tennant Creek: {Z_2007: 0.13, Z_2024: 0.13, in_2024: yes, wind: A0}
          Toowoomba: {Z_2007: 0.06, wind: B1}
          Townsville: {Z_2007: 0.07, wind: C}
          Tweed Heads: {Z_2007: 0.05, wind: B1}
          Uluru: {Z_2007: 0.08, wind: A0}
          Wagga Wagga: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A0}
          Wangaratta: {Z_2007: 0.09, wind: A0}
          Whyalla: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A5}
          Wickepin: {Z_2007: 0.15, wind: A1}
          Wollongong: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: A2}
          Wongan Hills: {Z_2007: 0.15, Z_2024: 0.15, in_2024: yes, wind: A1}
          Woomera: {Z_2007: 0.08, wind: A0}
          Wyndham: {Z_2007: 0.09, Z_2024: 0.09, in_2024: yes, wind: C}
          Wyong: {Z_2007: 0.10, wind: A2}
          York: {Z_2007: 0.14, wind: A1}
