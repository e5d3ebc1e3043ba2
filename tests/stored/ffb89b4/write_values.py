"""Prints values.json. Run it with release ffb89b4 installed.

Each value is its name, unit and lists. Numbers are kept for buildings, and for the office's hut.
"""

import json
import subprocess
from pathlib import Path

HERE = Path(__file__).parent


def form_of(values):
    return [" ".join([name, each["unit"], *each.get("lists", ())]) for name, each in values.items()]


def rounded(value):
    if isinstance(value, list):
        return list(map(rounded, value))
    return float(f"{value:.9g}") if isinstance(value, float) else value


if __name__ == "__main__":
    stored, forms = {}, {}
    for path in [*sorted(HERE.glob("examples/*.yaml")), HERE / "office_hut.yaml"]:
        run = subprocess.run(["wallcalc", "check", path, "--json"], capture_output=True)
        result = json.loads(run.stdout)
        parts = {}
        for part in [*filter(None, [result.get("building")]), *result["walls"]]:
            form = ";".join(sorted(form_of(part["values"])))
            parts[part["name"]] = {"form": forms.setdefault(form, len(forms))}
            if part is result.get("building") or path.stem == "office_hut":
                numbers = {name: rounded(each["si"]) for name, each in part["values"].items()}
                parts[part["name"]]["si"] = numbers
        stored[path.relative_to(HERE).as_posix()] = parts
    print(json.dumps({"files": stored, "forms": list(forms)}, separators=(",", ":")))
