source: as2870-2011
title: Residential slabs and footings
short: AS 2870
authors: Standards Australia
edition: "2011"
note: The standard itself was not read, and none of its designs for footings is used.

clauses:
  site classes:
    title: Classes of site
    summary: >-
      A site is classed by how far its surface moves as the clay wets and dries. "-D" marks movement
      that is 3 m deep or more, and P is a problem site.
    evidence: secondary
    through: the pages of two geotechnical firms, and the NCC 2022 Housing Provisions, 4.2.2
