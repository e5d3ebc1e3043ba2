source: office
title: Notes of an office
clauses:
  "1": {title: Our own rules, summary: Made up for a test., evidence: read}
