"""What the tests share: Dong's wall, a way to write files, and a way to run the command."""

import io
import json
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

import wallcalc
from wallcalc._authoring.survey import survey_of
from wallcalc._cli.main import main
from wallcalc._library.library import load_library

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = sorted(ROOT.glob("examples/*.yaml"))
BUILDINGS = [path for path in EXAMPLES if "\nbuilding:" in path.read_text(encoding="utf-8")]
LOOSE_WALLS = [path for path in EXAMPLES if path not in BUILDINGS]
# A report of the flats' twenty walls is slow, and the other examples hold all of its systems.
REPORTED = [path for path in EXAMPLES if path.stem != "flats"]

DONG = {
    "thickness": "200 mm",
    "height": "3 m",
    "length": "1 m",
    "unit_weight": "19 kN/m^3",
    "flexural_strength": "0.38 MPa",
    "hazard_factor": "0.15",
    "soil_class": "Ce",
}


def without_parts(name):
    """The path of an example. That of a house has its capacities typed in, and no parts."""
    typed = ROOT / "tests/houses" / name
    return typed if typed.exists() else ROOT / "examples" / name


def dong(name="North wall", **inputs):
    inputs = {key: value for key, value in (DONG | inputs).items() if value is not None}
    return {"name": name, "system": "rammed_earth", "checks": ["seismic_bending"], "inputs": inputs}


def dong_ratio(t=0.2, height=3.0, z=0.15, f_t=380.0):
    """Dong's Eq. 4 on class Ce, in metres and kPa: worked apart from the rules."""
    return 57 * z * 1.3 * (1 + 0.085 * height) * height**2 / (4 * (0.6 * f_t + 9.5 * height) * t)


def kandamby(**inputs):
    """Wall B, whose compression check enters the unconfirmed Table 6.1."""
    loads = {"load_above": "23.42 kN/m", "floor_load_1": "28 kN/m", "floor_load_2": "7.88 kN/m"}
    sizes = {"thickness": "250 mm", "height": "2.73 m", "compressive_strength": "3.06 MPa"}
    return {
        "name": "Wall B",
        "system": "rammed_earth",
        "checks": ["compression"],
        "inputs": loads | sizes | inputs,
        "overrides": {"design_axial_load": {"value": "119.44 kN/m", "reason": "From the paper"}},
    }


@cache
def library_survey():
    """Every built-in system, linked once for all the tests that look at the whole library."""
    return survey_of(load_library())


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    is_text = isinstance(content, str)
    text = textwrap.dedent(content) if is_text else yaml.safe_dump(content, sort_keys=False)
    path.write_text(text.lstrip("\n"), encoding="utf-8")
    return path


def edit(path, old, new):
    content = Path(path).read_bytes()
    assert old.encode() in content
    Path(path).write_bytes(content.replace(old.encode(), new.encode(), 1))


def pack(rules):
    """Write the pack "pack", with the one system "toy". Its rules start on line 2."""
    write("pack/rules/toy.yaml", "system: toy\n" + textwrap.dedent(rules).lstrip("\n"))
    return "pack"


def toy(find=(), checks=(), *, strict=True, overrides=None, **inputs):
    wall = {"system": "toy", "checks": list(checks), "find": list(find), "inputs": inputs}
    return wallcalc.check(wall | {"overrides": overrides}, packs=["pack"], strict=strict)


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def cli(*arguments):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(argument) for argument in arguments])
    return Run(status, out.getvalue(), err.getvalue())


def wall_with_lintels():
    """A project of one wall, whose two openings have timber lintels of a depth to be chosen."""
    wall = yaml.safe_load((ROOT / "examples/rammed_earth_with_openings.yaml").read_text())
    wall["name"] = "North"
    wall["inputs"] |= {"lintel": "L1", "lintel_bearing_length": "300 mm"}
    timber = {"standard": "as1720", "grade": "F17", "breadth": "290 mm"}
    lintel = {"system": "timber_beam", "inputs": timber | {"span_over_deflection": "600"}}
    choice = {"choose": "depth", "among": ["90 mm", "140 mm", "190 mm", "240 mm"], "each": "yes"}
    return {"parts": {"L1": lintel | choice}, "walls": [wall]}
