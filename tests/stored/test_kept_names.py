"""Kept names cost nothing unless wanted, and nothing written for ffb89b4 is silently ignored."""

import copy
import shutil
from pathlib import Path

import pytest
import yaml

import wallcalc
from support import cli, write
from wallcalc._evaluate.result import trace_of
from wallcalc._library.library import load_library
from wallcalc._model.mentions import formulas_of

STORED = Path(__file__).parent
OFFICE = STORED / "ffb89b4/office"
OLD_HUT = yaml.safe_load((STORED / "release-ffb89b4/hut.yaml").read_text(encoding="utf-8"))
OFFICE_HUT = yaml.safe_load((STORED / "ffb89b4/office_hut.yaml").read_text(encoding="utf-8"))
ENDS = {"North": [0, 4, 6, 4], "South": [6, 0, 0, 0], "West": [0, 0, 0, 4], "East": [6, 4, 6, 0]}


def hut(**building):
    """Of rammed earth, 6 m by 4 m, in the form of ffb89b4."""
    project = copy.deepcopy({key: OLD_HUT[key] for key in ("building", "inputs", "walls")})
    del project["building"]["checks"], project["building"]["find"]
    project["building"] |= building
    for wall in project["walls"]:
        wall["checks"] = ["wind_bending"]
        wall.pop("find", None)
    return project


def drawn(project, moved_by=0):
    for wall in project["walls"]:
        x_0, y_0, x_1, y_1 = (f"{each + moved_by} m" for each in ENDS[wall["name"]])
        wall["inputs"] = {"start": [x_0, y_0], "end": [x_1, y_1]}
    return project


def checked(project, **options):
    return wallcalc.check_project(write("project.yaml", project), **options)


def overriding(name, value):
    return {name: {"value": value, "reason": "Measured"}}


def office_hut():
    shutil.copytree(OFFICE, "office")
    return copy.deepcopy(OFFICE_HUT)


@pytest.mark.parametrize("name", load_library().system_names)
def test_no_live_rule_pairs_walls_or_tells_materials_by_number(name):
    system = load_library().system(name)
    numbers = {"material_number", "wall_material"}
    for item in system.items:
        if not any(cite.startswith("kept-names ") or "wall moduli" in cite for cite in item.cites):
            calls = [call.function for each in formulas_of(item) for call in each.list_calls]
            assert "other" not in calls, item.name
            assert numbers.isdisjoint({item.name, *item.scope.values()}), item.name


@pytest.mark.parametrize("name", ["two_storey_house", "flats", "straw_house"])
def test_checking_works_out_no_kept_name_and_reading_them_changes_nothing(name):
    walls = wallcalc.check_project(STORED / f"ffb89b4/examples/{name}.yaml")
    for result in (walls[0], walls[-1], walls[0].building):
        assert len(result.values) > len(trace_of(result).decided)
    for result in (*walls, walls[0].building):
        assert [n for n, step in trace_of(result).steps.items() if step.quantity.is_kept] == []


def test_a_drawn_building_has_none_unless_it_asks():
    assert "storey_height" not in checked(drawn(hut()))[0].building.values


def test_a_drawn_wall_along_an_axis_is_placed_from_the_corner_of_the_plan():
    project = drawn(hut(find=["wall_direction", "wall_line", "wall_start"]), moved_by=10)
    values = checked(project)[0].building.values
    assert list(values["wall_direction"].si) == ["x", "x", "y", "y"]
    assert values["wall_line"].si == pytest.approx([4, 0, 0, 6])
    assert values["wall_start"].si == pytest.approx([0, 0, 0, 0])


def test_a_skew_wall_has_no_line_and_says_why():
    project = drawn(hut(find=["wall_line"]))
    project["walls"][0]["inputs"]["end"] = project["walls"][3]["inputs"]["start"] = ["5 m", "4 m"]
    with pytest.raises(wallcalc.UndecidedError, match=r"East.*neither x nor y"):
        checked(project)


def test_a_kept_name_can_be_linked_to_and_is_not_offered_as_a_hint():
    wall = {"system": "rammed_earth_with_openings", "checks": [], "find": ["first_opening_width"]}
    door = {"at": "1 m", "width": "0.9 m", "head": "2 m"}
    wall["inputs"] = {"length": "4 m", "height": "2.4 m", "openings": [door]}
    link = {"from": "A", "take": "first_opening_width"}
    taker = {"system": "rammed_earth", "checks": [], "find": ["length"], "inputs": {"length": link}}
    _, result = checked({"walls": [wall | {"name": "A"}, taker]})
    assert result.values["length"].si == pytest.approx(0.9)
    run = cli("check", write("typo.yaml", hut(find=["tributary_widht"])))
    assert "not known" in run.err
    assert "tributary_width" not in run.err


def test_an_override_of_a_storey_total_is_carried_to_the_storey():
    usual = checked(hut())[0].building.values
    weight = f"{2 * usual['seismic_weight'].si} N"
    run = cli(
        "check", write("h.yaml", hut(overrides=overriding("level_weight", weight))), "--out=h.json"
    )
    assert run.status in (0, 1), run.err
    building = wallcalc.check_project("h.yaml")[0].building
    assert building.values["base_shear"].si == pytest.approx(2 * usual["base_shear"].si)
    assert wallcalc.verify("h.json").follows_as_issued


def test_walls_of_one_storey_must_agree_on_it():
    project = hut(overrides=overriding("storey_height", ["2.4 m", "2.4 m", "2.5 m", "2.4 m"]))
    with pytest.raises(wallcalc.UndecidedError, match="storey_height differs within one storey"):
        checked(project)


@pytest.mark.parametrize(
    ("name", "value", "instead"),
    [
        ("storey_wind_shear_x", "9 kN", "wall_racking_pressure_x"),
        ("own_roof_load", "2 kN/m", "dead_load_above"),
        ("tributary_width", "2 m", "flexible_wind_shear"),
    ],
)
def test_an_override_that_would_do_nothing_is_refused(name, value, instead):
    with pytest.raises(wallcalc.InputError, match=f"would have no effect.* set {instead}"):
        checked(hut(overrides=overriding(name, value)))


@pytest.mark.parametrize("name", load_library().system_names)
def test_what_replaces_a_kept_name_is_there(name):
    quantities = load_library().system(name).quantities
    for each in quantities.values():
        for other in (*each.replaced_by, *filter(None, [each.same_as])):
            assert not quantities[other].is_kept or quantities[other].given_as


def test_an_override_that_has_lost_part_of_its_effect_is_cautioned():
    building = checked(hut(overrides=overriding("floor_dead_load", "3 kN/m")))[0].building
    assert any("floor_dead_load does not bear on" in each for each in building.cautions)


def test_an_old_wall_keeps_its_own_names_and_is_cautioned():
    project = office_hut()
    assert cli("check", write("h.yaml", project), "--out=h.html").status == 0
    north, south, *_ = wallcalc.check_project("h.yaml")
    assert (north.values["start"].si, north.values["point_loads"].si) == (7, 2)
    assert south.values["material"].si == "light"
    assert north.values["tributary_roof_area"].si == pytest.approx(6)
    assert any("take each load as even" in each for each in north.cautions)
    assert wallcalc.verify("h.html").follows_as_issued


def test_an_old_wall_is_refused_a_point_load_unless_something_else_carries_it():
    project = office_hut()
    ends = {"start": ["3 m", "0 m"], "end": ["3 m", "4 m"]}
    project["building"]["inputs"]["beams"] = [{"name": "B1", "weight": "2 kN/m", **ends}]
    statuses = [each.status for each in checked(project, strict=False)]
    assert statuses == ["undecided", "undecided", "pass", "pass"]
    for wall in project["walls"][:2]:
        wall["carried_by"] = {"concentrated_load": "Steel post"}
    assert {each.status for each in checked(project)} == {"pass"}


def test_an_old_wall_is_of_one_material_with_a_built_in_one_of_its_number():
    project = hut()
    project["packs"] = office_hut()["packs"]
    project["walls"][3] |= {"system": "office_block", "checks": ["sliding"]}
    project["walls"][3]["inputs"]["overall_thickness"] = "300 mm"
    assert cli("check", write("h.yaml", project), "--out=h.json").status in (0, 1)
    assert wallcalc.verify("h.json").follows_as_issued
    project["walls"][3]["overrides"] = overriding("material_number", "6")
    with pytest.raises(wallcalc.UndecidedError, match="modulus"):
        checked(project)


def test_a_pack_keeps_its_names_in_a_built_in_building_and_its_walls():
    names = ["storeys", "roofs", "beams", "loads", "cases", "lines", "floors", "posts", "runs"]
    counts = {name: {"title": name, "unit": "", "default": 2} for name in names}
    write("pack/rules/building.yaml", {"system": "au_building", "inputs": counts})
    own = ["start", "end", "point_loads", "head_loads", "material", "earthen", "racking_stiffness"]
    own += ["tributary_roof_area", "height_at_end"]
    counts = {name: {"title": name, "unit": "", "default": 2} for name in own}
    write("pack/rules/wall.yaml", {"system": "rammed_earth_with_openings", "inputs": counts})
    usual = checked(hut())[0]
    project = hut(find=names) | {"packs": ["pack"]}
    project["building"]["inputs"]["roofs"] = 3
    project["walls"][0]["find"] = own
    project["walls"][0]["inputs"] |= dict.fromkeys(own, 5)
    north = checked(project)[0]
    assert [north.values[name].si for name in own] == [5] * len(own)
    assert north.building.values["roofs"].si == 3
    assert north.utilisation == pytest.approx(usual.utilisation)
    for name in ("wind_shear", "dead_load_above", "storey_forces"):
        assert north.building.values[name].si == pytest.approx(usual.building.values[name].si)


def test_a_building_on_the_lower_clauses_alone_gives_its_own_shears():
    project = office_hut()
    path = Path("office/rules/building.yaml")
    rules = yaml.safe_load(path.read_text(encoding="utf-8"))
    rules["uses"][0] = "building-statics storey wind"
    rules["default_find"] = []
    formulas = {
        "wind_shear": ("kN", "V_W / 2"),
        "earthquake_shear": ("kN", "V_E / 2"),
        "wind_moment_above": ("kN*m", "0[kN*m]"),
        "earthquake_moment_above": ("kN*m", "0[kN*m]"),
    }
    for name, (unit, formula) in formulas.items():
        rules["rules"][name] = {"title": name, "unit": unit, "formula": formula, "cite": "office 1"}
    write(path, rules)
    del project["building"]["inputs"]["orthogonal_share"]
    north = checked(project)[0]
    # The gable is 4 m by 0.8 m, and the upper half of the wall is 4.3 m by 1.2 m.
    assert north.values["wind_shear"].value == pytest.approx(0.9 * (4 * 0.8 / 2 + 4.3 * 1.2) / 2)


def test_a_clause_of_a_pack_may_use_the_statics_that_its_building_uses_too():
    clause = {"title": "Ours", "evidence": "read", "uses": ["building-statics sharing"]}
    clause["rules"] = {"twice": {"title": "Twice", "unit": "kN", "formula": "2 * r_V * V_W"}}
    write("pack/clauses/ours.yaml", {"source": "ours", "title": "Ours", "clauses": {"1": clause}})
    helper = {"title": "A helper", "symbol": "k_own", "unit": "", "value": 1.5}
    count = {"title": "Storeys", "symbol": "n_st", "unit": "", "formula": "max(s) * k_own / 1.5"}
    reading = {"by": "An engineer", "rules": {"storey_count": count, "storey_foot": helper}}
    statics = {"source": "building-statics", "readings": {"storeys": reading}}
    write("pack/clauses/reading.yaml", statics)
    write("pack/rules/building.yaml", {"system": "us_building", "uses": ["ours 1"]})
    quantities = load_library(["pack"]).system("us_building").quantities
    assert list(quantities["twice"].lists) == ["walls"]
    assert quantities["storey_count"].scope["k_own"] == "own_storey_foot"
    assert list(quantities["storey_foot"].lists) == ["storeys"]
