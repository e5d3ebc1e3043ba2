source: aci318-19
title: Building code requirements for structural concrete
short: ACI 318
authors: American Concrete Institute
edition: "2019"
note: >-
  The code itself was not read, so most clauses are named for their subjects. Its inch-pound formulas
  are used, for concrete of normal weight. No rule for a special moment frame is applied.

# A formula that has a counterpart in AS 3600 and NZS 3101 is a branch in clauses/concrete-section.
clauses:
  bending:
    title: Strength in bending
    summary: >-
      The block is at 0.85 f'c, and gets shallower above 4000 psi. A beam is controlled by tension:
      its bars strain 0.003 beyond yield, and its factor is 0.9. That falls to 0.65 if they just yield.
    <<: &in_mento {evidence: secondary, through: mento 0.5.2}

  least steel:
    title: Least steel in a beam
    summary: >-
      The bars' yield force is at least 3 √f'c, and 200 psi, on the effective area. No relief is taken
      for bars that are a third more than the moment needs.
    <<: *in_mento

  shear:
    title: The concrete's share of the shear
    summary: >-
      The stress rises with the ratio of steel, to at most 5 √f'c. It is less in a deep section without
      stirrups, and a sixth of any mean tensile stress comes off it. The factor is 0.75.
    <<: *in_mento
    uses: [concrete-section fitments]
    rules:
      size_effect_factor:
        title: Factor for the size effect
        symbol: lambda_s
        unit: ""
        formula: min(sqrt(2 / (1 + d/10[in])), 1)
      concrete_shear_stress:
        title: Shear stress that the concrete takes, with no tension
        symbol: v_c
        unit: MPa
        other_unit: psi
        branches:
          - {when: fitments_count, formula: "max(2, 8*p_w^(1/3)) * f_rt"}
          - formula: 8 * lambda_s * p_w^(1/3) * f_rt

  stirrups:
    title: Strength, least area and spacing of stirrups
    summary: >-
      They are needed once the shear stress exceeds φ √f'c, and count for at most 60 ksi and 8 √f'c.
      They lie within half the effective depth of each other, and their legs within the whole of it.
      Neither spacing exceeds 24 in, and both are halved if they take more than 4 √f'c.
    <<: *in_mento

  elastic properties:
    title: Elastic modulus and modulus of rupture
    summary: The modulus is 33 w^1.5 √f'c, with w taken as 145 lb/ft³. Concrete cracks at 7.5 √f'c.
    <<: *in_mento

  Table 24.2.3.5:
    title: Effective moment of inertia
    summary: The section is whole up to two thirds of its cracking moment, and then nears the cracked one.
    <<: &in_programs {evidence: secondary, through: several public programs that agree}

  "24.2.4.1":
    title: Long-term deflection
    summary: It adds up to twice the deflection under the lasting load, and less with top bars.
    <<: *in_programs

  plain footings:
    title: Strength of a plain footing
    summary: >-
      The lowest 2 in, cast against the soil, are not counted. The rest takes 5 √f'c in bending and
      4/3 √f'c in shear, with a capacity factor of 0.6. That factor is recalled, and the rest is known
      from a worked example to an earlier edition, at stepbystep.com.
    evidence: unconfirmed
