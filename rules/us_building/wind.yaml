system: us_building
chapter: Wind pressures

uses: [asce7 wall cladding, asce7 main system]

inputs:
  inner_wall_pressure:
    title: Net wind pressure on an inner wall, at strength level
    symbol: p_inner
    unit: psf
    above: 0 psf
    max: 200 psf
    note: >-
      Allow for the difference between rooms, and for the building code's least load on a partition.
      Allowable stress design takes only 0.6 of what is given here.
    cautions:
      - when: 0.6 * p_inner < 5[psf]
        text: >-
          The wind on inner walls is under 5 psf at the level of allowable stress. Confirm it against
          the least load on a partition.
      - when: enclosure is partially_enclosed and p_inner < q_d * GC_pi
        text: >-
          inner_wall_pressure is less than the pressure that a dominant opening lets into one room.
          Confirm that the rooms are open to each other.

rules:
  site_wind_speed:
    title: Basic wind speed, from any direction
    symbol: V_site
    unit: mph
    cite: asce7 qh
    formula: V
  effective_wind_area:
    title: Effective wind area
    symbol: A_e
    unit: ft^2
    cite: asce7 wall cladding
    formula: min(H, H_e, L)^2 / 3
    note: The shorter span, by the least width of a third of it. It thus serves for any pier.
  wall_zone:
    title: Zone of the wall
    symbol: zone
    unit: ""
    cite: asce7 wall cladding
    note: A wall that reaches a corner zone takes that zone's suction over its whole length.
    branches:
      - {when: "external and d_cnr >= a - 0.1[in]", value: 4}
      - {value: 5}
