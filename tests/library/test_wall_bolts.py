"""Bolts at a wall's head and foot, as parts."""

import math

import pytest
import yaml

import wallcalc
from support import ROOT

METRIC = {"size": "M12", "grade": "4.6", "spacing": "600 mm", "embedment": "400 mm"}
INCH = {"size": "3/4 in", "grade": "F1554 grade 36", "spacing": "600 mm", "embedment": "15 in"}
TESTED = {"bearing_capacity": "5 kN", "pull_out_capacity": "8 kN"}
ALLOWED = {"allowable_bearing_load": "3 kN", "allowable_pull_out": "4.8 kN"}
# Each pier is 1 m long, so it has two bolts. It gathers 2 m of wall, and half of the shear.
WALL = {
    "length": "4 m",
    "height": "2.4 m",
    "openings": [{"at": "1 m", "width": "2 m", "head": "2.1 m"}],
    "face_wind_pressure": "1 kPa",
    "face_acceleration": 0,
    "anchorage_acceleration": 0,
    "wind_shear": "6 kN",
    "earthquake_shear": "0 kN",
    "dead_load_above": "1 kN/m",
    "floor_dead_load": "0 kN/m",
    "wind_uplift": "3 kN/m",
}
SHEAR = math.hypot(6 / 2, 1 * 1.2 * 2) / 2


def checked(kind, bolts, checks=("head_fixings_part",), slot="head_fixings", **inputs):
    wall = yaml.safe_load((ROOT / f"examples/{kind}.yaml").read_text(encoding="utf-8"))
    wall["inputs"] |= WALL | {slot: "B1"} | inputs
    wall["parts"] = wall.get("parts", {}) | {"B1": {"system": "wall_bolts", "inputs": bolts}}
    return wallcalc.check(wall | ({"checks": list(checks)} if checks else {}))


def forces(result):
    values = result.parts[0].values
    return [values[name].si.max() / 1000 for name in ("bolt_shear_force", "bolt_tension")]


@pytest.mark.parametrize(
    ("kind", "wind", "dead"),
    [
        ("rammed_earth_with_openings", 1, 0.9),
        ("cavity_rammed_earth_with_openings", 1, 0.9),
        ("earthbag_with_openings", 1, 0.9),
        ("rapidwall_with_openings", 1, 0.9),
        ("light_frame", 1, 0.9),
        ("straw_bale_with_openings", 0.6, 0.6),
        ("adobe_with_openings", 0.6, 0.6),
    ],
)
def test_each_bolt_takes_its_share_under_the_walls_own_combinations(kind, wind, dead):
    slender = {"greatest_pier_aspect": 3} if kind == "light_frame" else {}
    result = checked(kind, METRIC | TESTED | ALLOWED, **slender)
    shear, tension = wind * SHEAR, (wind * 3 - dead * 1) * 2 / 2
    assert forces(result) == pytest.approx([shear, tension])
    held = shear / (5 * wind) + tension / (8 * wind)
    assert result.checks["head_fixings_part"].utilisation == pytest.approx(held)


def test_only_adobe_has_a_tabled_capacity():
    result = checked("adobe_with_openings", INCH, wind_uplift="0 kN/m")
    assert result.parts[0].utilisation == pytest.approx(0.6 * SHEAR / (300 * 4.448222e-3))
    with pytest.raises(wallcalc.UndecidedError, match="from tests"):
        checked("straw_bale_with_openings", INCH, wind_uplift="0 kN/m")


def test_uplift_needs_a_tested_pull_out():
    with pytest.raises(wallcalc.UndecidedError, match="allowable_pull_out"):
        checked("adobe_with_openings", INCH)


@pytest.mark.parametrize(("kind", "wind"), [("light_frame", 1), ("straw_bale_with_openings", 0.6)])
def test_bolts_at_the_foot_take_the_shear_and_no_uplift(kind, wind):
    slender = {"greatest_pier_aspect": 3} if kind == "light_frame" else {}
    result = checked(kind, METRIC | TESTED | ALLOWED, (), "foot_fixings", **slender)
    assert forces(result) == pytest.approx([wind * SHEAR, 0])
    assert "foot_fixing" not in result.checks
    assert result.checks["foot_fixings_part"].utilisation == pytest.approx(SHEAR / 5)


def test_the_widest_spacing_that_passes_is_chosen():
    wall = yaml.safe_load((ROOT / "examples/adobe_with_openings.yaml").read_text(encoding="utf-8"))
    wall["inputs"] |= WALL | {"head_fixings": "B1", "wind_uplift": "0 kN/m"}
    inputs = {name: value for name, value in INCH.items() if name != "spacing"}
    spacings = {"choose": "spacing", "among": ["1200 mm", "600 mm", "300 mm"]}
    wall["parts"] = {"B1": {"system": "wall_bolts", "inputs": inputs, **spacings}}
    # The pier's 2.3 kN needs two bolts of 1.33 kN.
    wall["checks"] = ["head_fixings_part"]
    assert wallcalc.check(wall).parts[0].values["spacing"].si == pytest.approx(0.6)


def test_an_opening_at_a_corner_has_no_bolts():
    door = [{"at": "0 m", "width": "2 m", "head": "2.1 m"}]
    result = checked(
        "rammed_earth_with_openings", METRIC | TESTED, openings=door, corner_at_start="150 mm"
    )
    assert forces(result) == pytest.approx([math.hypot(6, 1.2 * 3) / 4, 2.1 * 3 / 4])
