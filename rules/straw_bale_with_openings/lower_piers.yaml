# The panel's properties are found where the wall is highest. Under a rake, they are scaled to each pier.
system: straw_bale_with_openings
chapter: Face load

rules:
  height_share:
    title: Height of the pier, over the wall's greatest
    symbol: r_H
    unit: ""
    formula: H_p / H_top
    cite: mechanics
  pier_buckling_load:
    title: Buckling load of the pier
    symbol: N_crp
    unit: lbf/ft
    cite: mechanics
    branches:
      - {when: raked, formula: 1 / (r_H^2 / N_cr + (1 - r_H^2) / (G_c * A_c))}
      - formula: N_cr
  pier_primary_stiffness:
    title: Stiffness of the pier as a sandwich
    symbol: K_pp
    unit: lbf/in^2/ft
    other_unit: kPa/mm
    cite: mechanics
    branches:
      - {when: raked, formula: 1 / (r_H^4 / K_p + (r_H^2 - r_H^4) * H_top^2 / (8 * G_c * A_c))}
      - formula: K_p
  pier_secondary_stiffness:
    title: Stiffness of the pier's skins alone
    symbol: K_sp
    unit: lbf/in^2/ft
    other_unit: kPa/mm
    formula: K_s / r_H^4
    cite: mechanics
  pier_total_stiffness:
    title: Total stiffness of the pier
    symbol: K_Tp
    unit: lbf/in^2/ft
    other_unit: kPa/mm
    cite: mechanics
    branches:
      - {when: raked, formula: K_T * (K_pp + K_sp) / (K_p + K_s)}
      - formula: K_T
  pier_deflection_limit:
    title: Limit on the pier's deflection
    symbol: Delta_maxp
    unit: in
    formula: Delta_max * r_H
    cite: donahue-2012 report
  pier_ultimate_pressure:
    title: Ultimate face load on the pier
    symbol: w_up
    unit: psf
    formula: w_u / r_H^2
    cite: donahue-2012 sheet 3
