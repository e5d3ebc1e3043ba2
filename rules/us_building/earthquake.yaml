system: us_building
chapter: Earthquake

uses:
  - clause: asce7 base shear
    bind: {weight_at_head: weight_of_level, level_heights: height_of_weight}
    names: {storey_forces: level_forces}
    symbols: {storey_forces: F_lv}
  - asce7 12.11
  - asce7 Ev
  - asce7 2.4

inputs:
  accidental_eccentricity:
    title: Accidental eccentricity, as a share of the plan
    symbol: epsilon
    unit: ""
    min: 0
    max: 0.25
    note: It is raised if the building is torsionally irregular. A flexible diaphragm needs none.
    cautions:
      - when: epsilon < 0.05
        text: accidental_eccentricity is under the usual 0.05. Confirm that the standard waives it.
  orthogonal_share:
    title: Share of the earthquake that acts at right angles as well
    symbol: kappa
    unit: ""
    min: 0
    max: 1
    note: Give 0 if the two directions may be taken apart. A flexible diaphragm needs none.

rules:
  bracing_allowed:
    title: The walls suit the seismic design category, and R
    yes_no: yes
    cite: asce7 base shear
    note: Earth with no reinforcement is held to the limits of plain masonry.
    branches:
      - when: R > 1.5 and count(L where bracing and earthen) > 0
        refuse: >-
          Walls of earth brace the building, and can claim no more than plain masonry. Give a
          response_modification_factor of 1.5 or less.
      - when: >-
          design_category is not A and design_category is not B
          and count(L where bracing and earthen) > 0
        refuse: >-
          Plain masonry may not brace a building in seismic design category C or above, and these
          rules count no reinforcement in earth. Brace it with other walls. If the building official
          accepts these, override bracing_allowed.
      - when: (design_category is D or design_category is E) and count(L where earthen) > 0
        cite: tms402-2016 A.1.2
        refuse: >-
          Adobe is barred from seismic design category D and above even where it does not brace, and
          other earth is held to the same. If the building official accepts these walls, override
          bracing_allowed.
      - when: R > 4 and count(L where bracing and k_fr == 0) > 0
        cite: wallcalc-estimates response modification
        refuse: >-
          Straw bale, Rapidwall or another solid wall braces the building, and cannot claim the
          ductility of a frame. Give a response_modification_factor of 4 or less.
      - value: yes
  seismic_snow_counted:
    title: Enough of the snow counts as seismic weight
    yes_no: yes
    cite: mechanics
    branches:
      - when: S_roof > 0 and not given(Q_s)
        refuse: >-
          The roof has snow or rain. Give roof_seismic_surcharge, the part of it that counts as
          seismic weight. It may be 0 psf under rain, or under light snow.
      - when: S_roof > 30[psf] and Q_s < S_roof / 5
        cite: wallcalc-estimates seismic snow
        refuse: The roof has over 30 psf of snow. Give a fifth of it or more as roof_seismic_surcharge.
      - value: yes
  height_of_weight:
    title: Height at which the level's weight acts
    symbol: h_lv
    unit: ft
    list: yes
    cite: mechanics
    formula: z_lv
    cautions:
      - when: asce_edition is asce7_22
        text: The wind follows ASCE 7-22, but the earthquake and the combinations follow ASCE 7-16.
    valid:
      - when: bracing_allowed and seismic_snow_counted and floor_loads_carried
        message: The earthquake cannot be worked out while one of these is overridden with "no".
  flexible_span:
    title: Span of the flexible diaphragm that holds the wall
    symbol: L_f
    unit: ft
    cite: asce7 12.11
    branches:
      - {when: diaphragm is rigid, value: 0}
      - {because: The diaphragm is taken to span the whole plan., formula: D_w}
