source: nzs3101-2006
title: Concrete structures standard
short: NZS 3101
authors: Standards New Zealand
edition: "2006"
note: >-
  The standard itself was not read. Where the programs consulted give no clause number, the clause is
  named for its subject. No rule for a plastic hinge is applied.

# A formula that has a counterpart in AS 3600 and ACI 318 is a branch in clauses/concrete-section.
clauses:
  "2.3.2.2":
    title: Strength reduction factors
    summary: The factor is 0.85 in bending, with or without tension, and 0.75 in shear.
    <<: &in_bending {evidence: secondary, through: concreteproperties 0.7.0}

  "5.2.3":
    title: Elastic modulus of concrete
    summary: It is 4700 √f'c at a density of 2300 kg/m³, which is taken.
    <<: *in_bending

  "5.2.5":
    title: Modulus of rupture
    summary: For deflection, concrete of normal weight cracks at 0.6 √f'c.
    <<: *in_bending

  "7.4.2.7":
    title: Rectangular stress block
    summary: The block gets shallower above 30 MPa, and its share of the strength falls above 55 MPa.
    <<: *in_bending

  limits on steel:
    title: Least and greatest steel in a beam
    summary: >-
      The bars' yield force is at least √f'c/4, and 1.4 MPa, on the effective area. The neutral axis
      lies within three quarters of its balanced depth.
    <<: &in_beams
      evidence: secondary
      through: structcalcnz's RC-Beam-Designer, and another New Zealand program

  "9.3.9.3.4":
    title: The concrete's share of the shear
    summary: >-
      The stress rises with the ratio of steel, and counts no concrete stronger than 50 MPa. It is
      less with small aggregate, and in a deep section. One copy takes the whole stress from 19 mm
      aggregate; 20 mm is taken here.
    <<: *in_beams
    uses: [concrete-section fitments]
    rules:
      basic_shear_stress:
        title: Basic shear stress
        symbol: v_b
        unit: MPa
        formula: min(max(0.07 + 10*p_w, 0.08), 0.2) * min(f_rt, sqrt(50)*1[MPa])
      aggregate_factor:
        title: Factor for the size of aggregate
        symbol: k_a
        unit: ""
        formula: min(0.85 + 0.015*(d_g - 10), 1)
        empirical: {d_g: mm}
      member_depth_factor:
        {title: Factor for the depth, symbol: k_d, unit: "", formula: "min((400[mm] / d)^0.25, 1)"}

  shear with tension:
    title: The concrete's share of the shear, under tension
    summary: It falls to nothing at a mean tensile stress of a twelfth of the concrete's strength.
    evidence: unconfirmed
    uses: [concrete-section fitments]
    rules:
      axial_tension_factor:
        title: Factor for tension
        symbol: k_n
        unit: ""
        formula: max(1 - 12*N_star / (b*D*f'_c), 0)

  "9.3.9.4.13":
    title: Where stirrups are needed
    summary: >-
      They are needed once the shear exceeds half of the concrete's capacity. No exception is taken
      for a shallow beam.
    <<: *in_beams

  stirrups:
    title: Strength, least area and spacing of stirrups
    summary: >-
      They lie within half the effective depth and 600 mm of each other, and half as far apart if they
      take more than 0.33 √f'c. The whole shear stress is at most 0.2 f'c and 8 MPa.
    <<: *in_beams

  creep:
    title: Long-term deflection
    summary: It adds up to twice the deflection under the lasting load, and less with top bars.
    <<: *in_beams
