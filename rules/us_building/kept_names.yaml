system: us_building

uses:
  - clause: kept-names us_building
    bind: {accidental_eccentricity: design_accidental_eccentricity}
