source: as3600-2018
title: Concrete structures
short: AS 3600
authors: Standards Australia
edition: "2018"
note: >-
  The standard itself was not read. Where the programs consulted give no clause number, the clause is
  named for its subject. Bars and fitments are of Class N.

# A formula that has a counterpart in NZS 3101 and ACI 318 is a branch in clauses/concrete-section.
clauses:
  Table 2.2.2:
    title: Capacity reduction factors
    summary: >-
      In bending the factor falls from 0.85 to 0.65 as the neutral axis deepens. It is 0.85 in
      tension. In shear it is 0.75 with the least fitments, and otherwise 0.7.
    <<: &in_bending
      evidence: secondary
      through: concreteproperties 0.7.0 and jca-1234/INNOCALC

  elastic modulus:
    title: Elastic modulus of concrete
    summary: The mean modulus is listed for each standard grade.
    <<: *in_bending

  "8.1.3":
    title: Rectangular stress block
    summary: The stress and the depth of the block both fall as the concrete gets stronger.
    <<: *in_bending

  "8.1.5":
    title: Limit on the neutral axis
    summary: Without steel in compression, the neutral axis lies within 0.36 of the effective depth.
    <<: &in_one_program
      evidence: secondary
      through: jca-1234/INNOCALC

  "8.1.6.1":
    title: Least strength in bending
    summary: >-
      A section is at least 1.2 times as strong as its cracking moment, at a tensile strength of
      0.6 √f'c. A rectangle with this area of steel is deemed to be so.
    <<: &in_shear
      evidence: secondary
      through: JesseBonanno/AS3600-Concrete-Beam-Charts and jca-1234/INNOCALC

  "8.2.1.6":
    title: Where fitments are needed
    summary: >-
      They are needed once the shear exceeds the concrete's capacity, or as little as half of it in a
      deep section. One copy asks for them in any beam 750 mm deep or more, and that is followed.
    <<: *in_shear
    uses: [concrete-section section]
    rules:
      unreinforced_shear_share:
        title: Share of the concrete's capacity that may be used without fitments
        symbol: k_s
        unit: ""
        branches:
          - {when: "D >= 750[mm]", value: 0}
          - {formula: "min(max((1000 - D)/700, 0.5), 1)", empirical: {D: mm}}

  "8.2.1.7":
    title: Least fitments
    summary: Their yield force is at least 0.08 √f'c on the area of web between them.
    <<: *in_shear

  "8.2.4":
    title: The concrete's share of the shear
    summary: >-
      The simplified method is used. With tension along the beam, the general method is used where it
      gives less. Without fitments, some copies cap the simplified factor at 0.15 and more at 0.10,
      which is taken.
    <<: *in_shear
    uses: [concrete-section fitments]
    rules:
      effective_shear_depth:
        title: Effective shear depth
        symbol: d_v
        unit: mm
        formula: min(max(0.72*D, 0.9*d), d)
        note: The cap is not the standard's. It acts where the bars lie far from the face.
      mid_depth_strain:
        title: Strain at mid-depth
        symbol: varepsilon_x
        unit: ""
        formula: min((max(M_star/d_v, V_star) + V_star + 0.5*N_star) / (2*E_s*A_st), 0.003)
      aggregate_interlock_factor:
        title: Factor for the size of aggregate
        symbol: k_dg
        unit: ""
        formula: max(32 / (16 + d_g), 0.8)
        empirical: {d_g: mm}
      simplified_shear_coefficient:
        title: Coefficient of the concrete's shear, by the simplified method
        symbol: k_vo
        unit: ""
        branches:
          - {when: fitments_count, value: 0.15}
          - {formula: "min(200 / (1000 + 1.3*d_v), 0.10)", empirical: {d_v: mm}}
      shear_coefficient:
        title: Coefficient of the concrete's shear
        symbol: k_v
        unit: ""
        branches:
          - {when: N_star == 0, formula: k_vo}
          - {when: fitments_count, formula: "min(k_vo, 0.4 / (1 + 1500*varepsilon_x))"}
          - formula: min(k_vo, 0.4 / (1 + 1500*varepsilon_x) * 1300[mm] / (1000[mm] + k_dg*d_v))
      strut_angle:
        title: Angle of the struts
        symbol: theta_v
        unit: deg
        branches:
          - {when: N_star == 0, value: 36 deg}
          - formula: max(36[deg], 29[deg] + 7000[deg]*varepsilon_x)

  "8.2.5.2":
    title: The fitments' share of the shear
    summary: Each fitment that a crack crosses, at the angle of the struts, yields.
    <<: *in_shear

  web crushing:
    title: Crushing of the web
    summary: The struts limit the shear, however many fitments there are.
    <<: *in_shear

  spacing of fitments:
    title: Spacing of fitments
    summary: >-
      They lie within half the depth and 300 mm of each other. Three quarters of the depth and 500 mm
      will do where the least fitments carry the shear. Their legs lie within the depth and 600 mm.
    <<: *in_one_program

  "8.5.3":
    title: Deflection by the simplified calculation
    summary: >-
      The stiffness lies between that of the cracked and the whole section. Shrinkage lowers the
      cracking moment. Creep and shrinkage add up to twice the deflection under the lasting load.
    <<: *in_one_program
