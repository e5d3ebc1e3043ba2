source: timber-grades
title: Properties of the grades of timber
short: Timber grades
authors: Gathered by the wallcalc project
edition: "1"
note: One catalogue of the grades of three standards, none of which was read.

clauses:
  catalogue:
    title: Strength and stiffness of each grade
    summary: >-
      F grades are from Table H2.1 of AS 1720.1, glulam from its Table 7.1, and MGP grades from its
      Table H3.1. SG grades are from Tables ZZ2.1 and ZZ3.1 of NZS AS 1720.1. Douglas fir-larch (DF),
      hem-fir (HF) and spruce-pine-fir (SPF) are from Table 4A of the NDS Supplement, and are
      allowable stresses. Wet SG8, the MGP grades and the tension of the US grades rest on one copy each.
    evidence: secondary
    through: timberas, Constratum/engineering-standards, xcfem/xc and other programs
    lists:
      grades:
        title: Grade
        choose: grade
        file: grades.csv
        fields:
          family:
            title: Kind of grade
            choices:
              f_grade: an F grade
              glulam: glued laminated timber
              mgp: machine-graded pine
              sg: a New Zealand structural grade
              lumber: dimension lumber
              stated: one whose properties are stated
          grade_bending: {title: Bending strength of the grade, symbol: f_bg, unit: MPa}
          grade_tension: {title: Tensile strength of the grade, symbol: f_tg, unit: MPa}
          grade_hardwood_tension:
            {title: Tensile strength of the grade in hardwood, symbol: f_th, unit: MPa}
          grade_shear: {title: Shear strength of the grade, symbol: f_sg, unit: MPa}
          grade_bearing: {title: Bearing strength of the grade, symbol: f_pg, unit: MPa}
          grade_modulus: {title: Mean modulus of the grade, symbol: E_g, unit: MPa}
          grade_least_modulus: {title: Lower-bound modulus of the grade, symbol: E_lg, unit: MPa}
          grade_material_constant: {title: Material constant of the grade, symbol: rho_bg, unit: ""}
          grade_density: {title: Design density of the grade, symbol: rho_g, unit: kg/m^3}

  density:
    title: Density of timber
    summary: >-
      Usual densities, for the beam's own weight alone. They are 1100 kg/m³ for hardwood, which F14
      and above are taken to be, 900 kg/m³ for green softwood, and 600 kg/m³ for dry softwood.
    evidence: unconfirmed
    through: general knowledge of the species
