source: ibc-2024-soils
title: "International Building Code, chapter 18: soils and foundations"
short: IBC
authors: International Code Council
edition: "2024"
note: Read in a copy of the code in thexqin/us-building-codes-dataset.

clauses:
  Table 1806.2:
    title: Presumed values of the ground
    summary: >-
      Each class of ground has an allowable pressure beneath a footing, another on its side, and a
      resistance to sliding. Mud, organic soil, peat and unprepared fill have none. The increase of a
      third goes only with the alternative combinations, and is not taken.
    evidence: read

  "1806.3.2":
    title: Sliding on clay or silt
    summary: The cohesion is 130 psf on the area in contact, up to half of the dead load.
    evidence: read

  "1809.4":
    title: Least width and depth of a footing
    summary: A footing is at least 12 in wide, and its underside at least 12 in below the ground.
    evidence: read

  "1809.8":
    title: Least thickness of a plain footing
    summary: >-
      It is at least 8 in thick, which is asked of a reinforced footing too. The 6 in that is allowed
      for some houses is not taken.
    evidence: read
