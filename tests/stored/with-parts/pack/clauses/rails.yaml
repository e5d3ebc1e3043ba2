source: rails
title: Rails
short: Rails
clauses:
  "1": {title: Strength of a rail, summary: A rail has the strength of its size., evidence: unconfirmed}
