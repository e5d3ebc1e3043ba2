"""Characteristic strengths against scipy's, and materials that are named once for a job."""

import json

import pytest
import yaml

import wallcalc
from support import ROOT, cli, without_parts, write

ORACLE = json.loads((ROOT / "tests/oracles/specimens.json").read_text(encoding="utf-8"))
ROWS_OF_TABLE_D1 = {3, 4, 5, 6, 8, 10, 20, 30}
STRENGTHS = ("unit_weight", "compressive_strength", "flexural_strength", "shear_strength")


def in_megapascals(results):
    return [f"{each} MPa" for each in results]


@pytest.mark.parametrize("method", ["normal", "lognormal", "normal, known", "lognormal, known"])
def test_specimens_agree_with_scipy(method):
    distribution, _, known = method.partition(", ")
    shared = {"distribution": distribution} | ({"known_variation": 0.3} if known else {})
    for case in ORACLE:
        inputs = shared | {"results": in_megapascals(case["results"])}
        found = wallcalc.check({"system": "specimens", "inputs": inputs}).values
        # The table's own factors are up to 0.012 from the exact ones.
        margin = 0.007 if len(case["results"]) in ROWS_OF_TABLE_D1 else 0.0002
        assert found["characteristic_strength"].value == pytest.approx(case[method], rel=margin)


@pytest.mark.parametrize("bad", [0, -2])
def test_a_result_of_zero_or_less_is_refused(bad):
    with pytest.raises(wallcalc.UndecidedError, match="more than 0 MPa"):
        wallcalc.check({"system": "specimens", "inputs": {"results": in_megapascals([2, 3, bad])}})


def house_of(**material):
    project = yaml.safe_load(without_parts("house.yaml").read_text(encoding="utf-8"))
    project["parts"] = {"Earth": {"system": "wall_material", "inputs": material}}
    project["inputs"]["made_of"] = "Earth"
    return project


# Their mean is 5 MPa, and they vary by 20 %.
TESTED = {"compressive_results": in_megapascals([4, 5, 6]), "compressive_shape_factor": 0.9}


def test_a_tested_strength_feeds_every_wall_and_the_rest_stay_as_shared():
    project = house_of(**TESTED, compressive_distribution="normal", unit_weight="20 kN/m^3")
    project["walls"][2]["inputs"]["made_of"] = "none"
    found = [[wall.values[n].value for n in STRENGTHS] for wall in wallcalc.check_project(project)]
    tested = pytest.approx([20, 0.9 * 5 * (1 - 3.37 * 0.2), 0.38, 0.15])
    assert found == [tested, tested, pytest.approx([19, 3, 0.38, 0.15]), tested, tested, tested]


def test_scattered_results_decide_no_wall():
    project = house_of(**TESTED | {"compressive_results": in_megapascals([2, 5, 8])})
    with pytest.raises(wallcalc.UndecidedError, match="scatter too widely"):
        wallcalc.check_project(project)


def test_the_report_names_the_method_and_verifies():
    write("job.yaml", house_of(**TESTED))
    assert "not the local rule" in " ".join(
        cli("check", "job.yaml", "--out", "job.html").out.split()
    )
    assert cli("verify", "job.html").status == 0


@pytest.mark.parametrize(
    ("example", "taken", "material"),
    [
        ("rammed_earth", "flexural_strength", "0.3 MPa"),
        ("cavity_rammed_earth", "flexural_strength", "0.3 MPa"),
        ("cavity_rammed_earth_with_openings", "compressive_strength", "2.5 MPa"),
        ("adobe", "unit_weight", "17 kN/m^3"),
        ("adobe_with_openings", "unit_weight", "17 kN/m^3"),
        ("straw_bale", "plaster_strength", "9 MPa"),
        ("straw_bale_with_openings", "plaster_strength", "9 MPa"),
    ],
)
def test_a_material_gives_what_typing_would(example, taken, material):
    wall = yaml.safe_load((ROOT / f"examples/{example}.yaml").read_text(encoding="utf-8"))
    wall["inputs"][taken] = material
    typed = wallcalc.check(wall)
    wall["parts"] = {"M": {"system": "wall_material", "inputs": {taken: wall["inputs"].pop(taken)}}}
    wall["inputs"]["made_of"] = "M"
    named = wallcalc.check(wall)
    assert named.values[taken].si == pytest.approx(typed.values[taken].si)
    assert named.utilisation == pytest.approx(typed.utilisation)


def test_the_strength_of_earth_is_not_taken_for_that_of_plaster():
    wall = yaml.safe_load((ROOT / "examples/straw_bale.yaml").read_text(encoding="utf-8"))
    wall["parts"] = {"Earth": {"system": "wall_material", "inputs": TESTED}}
    wall["inputs"]["made_of"] = "Earth"
    with pytest.raises(wallcalc.InputError, match="gives nothing that is needed"):
        wallcalc.check(wall)
