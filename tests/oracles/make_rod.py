"""Writes rod.json: the capacities of bolts by AS 4100. Needs steelas 0.2.0."""

import json
from pathlib import Path

from steelas.component.bolt import Bolt

rows = []
for grade in ("4.6", "8.8"):
    for diameter in (12, 16, 20, 24, 30, 36):
        bolt = Bolt(d_f=diameter, bolt_cat=f"{grade}/S", threads_included=True, sig_figs=6)
        rows.append(
            {"diameter": diameter, "grade": grade, "tension": bolt.phiN_tf, "shear": bolt.phiV_f}
        )
lines = ",\n".join(map(json.dumps, rows))
Path(__file__).with_name("rod.json").write_text(f"[\n{lines}\n]\n")
