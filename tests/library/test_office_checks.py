"""A check that a pack adds to a built-in system is made by default, or named as not made."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import yaml

import wallcalc
from support import DONG, cli, dong_ratio, kandamby, without_parts, write
from wallcalc._library.library import load_library

HEIGHT = {"title": "Office height", "demand": "H", "capacity": "8 * t", "cite": "mechanics"}
FIRE = {
    "inputs": {"fire_thickness": {"title": "Thickness for fire", "symbol": "t_fi", "unit": "mm"}},
    "checks": {"fire": {"title": "Fire", "demand": "t_fi", "capacity": "t", "cite": "mechanics"}},
}
WALL_B = {"name": "B", "system": "rammed_earth", "inputs": DONG | kandamby()["inputs"]}
WALL_B["overrides"] = kandamby()["overrides"]


def add(system, **content):
    write(f"office/rules/{system}.yaml", {"system": system, **content})


def house(**inputs):
    project = yaml.safe_load(without_parts("house.yaml").read_text(encoding="utf-8"))
    project["inputs"] |= inputs
    return write("house.yaml", project | {"packs": ["office"]})


def test_it_is_made_for_a_wall_on_its_own():
    add("rammed_earth", checks={"office_height": HEIGHT})
    result = wallcalc.check(WALL_B, packs=["office"])
    assert (result.status, result.governing) == ("fail", "office_height")
    assert result.utilisation == pytest.approx(2.73 / (8 * 0.25))


def test_a_choice_of_checks_that_leaves_it_out_says_so():
    add("rammed_earth", checks={"office_height": HEIGHT})
    result = wallcalc.check(kandamby(), packs=["office"])
    assert list(result.checks) == ["compression"]
    assert result.cautions[0].startswith("Check not made: Office height")


def test_in_a_building_it_is_made_with_the_packs_own_inputs_or_named_and_the_record_stands():
    add("rammed_earth", inputs=FIRE["inputs"], checks=FIRE["checks"] | {"office_height": HEIGHT})
    add(
        "au_building",
        inputs={"limit": {"symbol": "h_office", "unit": "m"}},
        checks={"plan": {"demand": "d_x", "capacity": "h_office", "cite": "mechanics"}},
    )
    project = yaml.safe_load(house().read_text(encoding="utf-8"))
    project["walls"][0]["inputs"]["fire_thickness"] = "150 mm"
    run = cli("check", write("house.yaml", project), "--json", "--out=r.json")
    assert run.status == 1, run.err
    north, south = run.json["walls"][:2]
    assert north["checks"]["office_height"]["utilisation"] == pytest.approx(2.7 / (8 * 0.3))
    assert north["checks"]["fire"]["utilisation"] == pytest.approx(0.5)
    assert south["checks"]["fire"]["status"] == "no_verdict"
    assert (
        "Check not made: Fire (fire). It needs Thickness for fire (fire_thickness)."
        in (south["cautions"])
    )
    assert run.json["building"]["cautions"][0].startswith("Check not made: Plan")
    verification = wallcalc.verify("r.json")
    assert (verification.finding, verification.follows_as_issued) == ("stands", True)


def test_in_a_building_it_sees_each_pier_unless_it_needs_a_rule_for_the_whole_wall():
    by_pier = {"demand": "0.1[m^3]", "capacity": "Z", "cite": "mechanics"}
    whole = {"demand": "0.1[m^3] * W_s / W_s", "capacity": "Z", "cite": "mechanics"}
    named = load_library().system("rammed_earth").quantities
    for check in (by_pier, whole):
        check["capacity"] = named["section_modulus"].symbol
    whole["demand"] = whole["demand"].replace("W_s", named["self_weight"].symbol)
    add("rammed_earth", checks={"by_pier": by_pier, "whole": whole})
    north = cli("check", house(), "--json").json["walls"][0]
    assert north["checks"]["by_pier"]["capacity"] == pytest.approx(2.4 * 0.3**2 / 6)
    assert north["checks"]["whole"]["capacity"] == pytest.approx(12 * 0.3**2 / 6)
    assert any(text.startswith("Whole: this check needs rules") for text in north["cautions"])


@pytest.mark.parametrize(
    "name", ["adobe", "cavity_rammed_earth", "earthbag", "rammed_earth", "rapidwall", "straw_bale"]
)
def test_any_symbol_of_the_named_system_can_be_used_in_a_building(name):
    system = load_library().system(name)
    symbols = {n: q.symbol for n, q in system.quantities.items() if q.kind == "number"}
    checks = {
        f"office_{n}": {"demand": f"{s} - {s}", "capacity": f"{s} - {s}", "cite": "mechanics"}
        for n, s in symbols.items()
    }
    add(name, checks=checks)
    stand_in = load_library(["office"]).system(system.in_building)
    assert set(checks) <= set(stand_in.default_checks)


def test_what_is_not_made_is_named_wherever_a_verdict_is_shown():
    add("rammed_earth", **FIRE)
    run = cli("check", write("w.yaml", WALL_B | {"packs": ["office"]}), "--out=r.html")
    assert run.status == 0
    assert "Check not made: Fire" in run.out
    assert "Check not made: Fire" in Path("r.html").read_text(encoding="utf-8")
    shutil.move("office", "moved")
    assert wallcalc.verify("r.html").finding == "follows as issued"


def test_the_workbench_names_it_beside_the_verdict():
    from starlette.testclient import TestClient

    from wallcalc._web.app import app_of
    from wallcalc._web.workbench import workbench_for

    add("rammed_earth", **FIRE)
    app = app_of(workbench_for(None, [Path("office")]))
    view = TestClient(app, base_url="http://127.0.0.1").post("/api/view", json={"walls": [WALL_B]})
    assert "check not made" in view.json()["overview"]
    assert "Thickness for fire" in view.json()["result"]


def test_in_a_batch_it_is_made_for_the_walls_that_can_have_it():
    branches = [{"when": "t < 300[mm]", "formula": "t_fi"}, {"value": "100 mm"}]
    rules = {"least": {"unit": "mm", "branches": branches, "cite": "mechanics"}}
    checks = {"fire": FIRE["checks"]["fire"] | {"demand": "least"}}
    add("rammed_earth", inputs=FIRE["inputs"], rules=rules, checks=checks)
    wall = WALL_B | {"inputs": WALL_B["inputs"] | {"thickness": (np.array([250, 400]), "mm")}}
    result = wallcalc.check(wall, packs=["office"])
    assert result.status.tolist() == ["pass", "pass"]
    assert result.checks["fire"].status.tolist() == ["no_verdict", "pass"]


def test_its_inputs_are_demanded_if_it_is_named_or_alone_answers_a_load():
    rail = {"rail": {"symbol": "P_rail", "unit": "mm", "load": True}}
    checks = {"fire": FIRE["checks"]["fire"] | {"demand": "t_fi + P_rail"}}
    add("rammed_earth", inputs=FIRE["inputs"] | rail, checks=checks)
    for change in ({"checks": ["fire"]}, {"inputs": WALL_B["inputs"] | {"rail": "1 mm"}}):
        with pytest.raises(wallcalc.UndecidedError, match="fire_thickness"):
            wallcalc.check(WALL_B | change, packs=["office"])


@pytest.mark.parametrize("stated", [{}, {"default_checks": ["office_height"]}])
def test_a_system_that_uses_a_whole_system_keeps_its_checks(stated):
    add("ours", uses=[{"system": "rammed_earth"}], checks={"office_height": HEIGHT}, **stated)
    wall = WALL_B | {"system": "ours", "packs": ["office"]}
    result = cli("check", write("w.yaml", wall), "--json").json["walls"][0]
    built_in = load_library().system("rammed_earth")
    assert set(result["checks"]) >= {"office_height", *built_in.default_checks}
    assert result["not_checked"] == list(built_in.not_checked)
    ratio = dong_ratio(t=0.25, height=2.73)
    assert result["checks"]["seismic_bending"]["utilisation"] == pytest.approx(ratio, rel=0.01)


def test_a_system_made_from_a_whole_one_stands_in_a_building():
    add("ours", uses=[{"system": "rammed_earth_with_openings"}], checks={"office_height": HEIGHT})
    project = yaml.safe_load(house().read_text(encoding="utf-8"))
    plain = cli("check", "house.yaml", "--json").json["walls"][0]["checks"]
    project["walls"][0]["system"] = "ours"
    checks = cli("check", write("house.yaml", project), "--json").json["walls"][0]["checks"]
    assert checks.pop("office_height")["utilisation"] == pytest.approx(2.7 / (8 * 0.3))
    assert checks == plain


def test_a_symbol_that_is_handed_on_does_not_take_the_place_of_the_stand_ins():
    ledge = {"ledge": {"symbol": "L_p", "unit": "m", "default": "0.1 m"}}
    check = {"demand": "L_p", "capacity": "100[m]", "cite": "mechanics"}
    add("rammed_earth", inputs=ledge, checks={"ledge": check})
    add("rammed_earth_with_openings", checks={"pier": check})
    west = cli("check", house(), "--json").json["walls"][2]["checks"]
    assert (west["ledge"]["demand"], west["pier"]["demand"]) == pytest.approx((0.1, 8))
