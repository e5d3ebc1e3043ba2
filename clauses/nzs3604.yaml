source: nzs3604
title: Timber-framed buildings
short: NZS 3604
authors: Standards New Zealand
edition: "2011"
note: The standard itself was not read.

clauses:
  good ground:
    title: Good ground
    summary: >-
      It has an ultimate bearing strength of 300 kPa. It is not compressible or expansive, and will
      not move by 25 mm or more. Against factored loads it takes a factor of 0.5, from the range of
      0.45 to 0.60 in B1/VM4.
    evidence: secondary
    through: several quotations that agree, and one program for the factor
