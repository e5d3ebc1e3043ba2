source: nzs-as1720.1-2022
title: "Timber structures, Part 1: Design methods, as modified for New Zealand"
short: NZS AS 1720.1
authors: Standards New Zealand
edition: "2022"
note: The standard itself was not read. Its equations for beams are those of AS 1720.1.

clauses:
  ZZ2.3:
    title: Capacity factor
    summary: It is 0.8 for sawn timber, whatever the category of the member.
    evidence: secondary
    through: &copy Constratum/engineering-standards

  Table ZZ2.1:
    title: Structural grades
    summary: >-
      Each grade has its strengths, a density, and a mean and a lower-bound modulus. A lone beam
      takes the lower bound here. Douglas fir is weaker in shear than radiata pine.
    evidence: secondary
    through: *copy

  Table ZZ3.1:
    title: Material constant for beams
    summary: Each dry structural grade has its own.
    evidence: secondary
    through: *copy
