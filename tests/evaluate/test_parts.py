"""Parts that are attached to a wall or to its items, and the choice of their sizes."""

import json
from pathlib import Path

import numpy as np
import pytest

import wallcalc
from drawn_house import drawn_house
from support import cli, write

FENCE = """
system: fence
title: Fence
default_checks: [rail_bending, weight]
inputs:
  rail_capacity: {title: Capacity of the rails, symbol: M_r, unit: kN*m}
  density: {title: Weight of the panels, symbol: g, unit: kN/m, default: 0 kN/m}
  ground: {title: Load that the ground bears, symbol: W_c, unit: kN, default: 100 kN}
  standing: {title: It stands, yes_no: yes, default: yes}
  made_of:
    title: Material
    part: {takes: {g: unit_weight}}
  rail:
    title: Rail
    field_of: bays
    part:
      gives: {span: L, line_load: w}
      takes: {u: utilisation, g_r: weight}
      needed: standing
  rail_utilisation:
    {title: Utilisation, field_of: bays, symbol: u, unit: "", default: 0, from_part: yes}
  rail_weight: {title: Weight of the rail, field_of: bays, symbol: g_r, unit: kN/m, default: 0}
lists:
  bays:
    title: Bay
    optional: yes
    fields:
      width: {title: Width, symbol: L, unit: m}
      load: {title: Load, symbol: q, unit: kN/m, default: 1 kN/m, load: yes}
  cases:
    title: Case
    cite: mechanics
    fields: {factor: {title: Factor, symbol: k, unit: ""}}
    items: {Calm: {factor: 1}, Storm: {factor: 2}}
rules:
  design_load: {title: Load, symbol: w, unit: kN/m, formula: k * q, cite: mechanics}
  moment:
    {title: Moment, symbol: M, unit: kN*m, formula: max(w over cases) * L^2/8, cite: mechanics}
  total: {title: Weight, symbol: W, unit: kN, formula: sum((g + g_r) * L), cite: mechanics}
checks:
  rail_bending:
    {title: Rails, demand: M, capacity: M_r, when: given(M_r), otherwise: Give it.,
     without_part: rail, cite: mechanics}
  rail:
    {title: Each rail, demand: u, capacity: 1, when: standing, otherwise: It lies flat.,
     with_part: rail, cite: mechanics}
  weight: {title: Weight, demand: W, capacity: W_c, cite: mechanics}
"""
RAIL = """
system: rail
title: Rail
default_checks: [bending, length]
inputs:
  span: {title: Span, symbol: L, unit: m}
  quality: {title: Quality, symbol: k, unit: "", default: 1}
lists:
  loads:
    title: Load
    fields: {line_load: {title: Load, symbol: w, unit: kN/m, load: yes}}
  sizes:
    title: Size
    cite: mechanics
    choose: size
    fields:
      strength: {title: Strength, symbol: M_c, unit: kN*m}
      mass: {title: Weight, symbol: m, unit: kN/m}
    items:
      Large box: {strength: 9 kN*m, mass: 0.9 kN/m}
      Small box: {strength: 1 kN*m, mass: 0.1 kN/m}
      Middle box: {strength: 5 kN*m, mass: 0.5 kN/m}
      Middle tube: {strength: 4.5 kN*m, mass: 0.3 kN/m}
      Broken tube: {strength: 0 kN*m, mass: 0.2 kN/m}
rules:
  weight: {title: Weight, symbol: g, unit: kN/m, formula: m, lightest: yes, cite: mechanics}
checks:
  bending: {title: Bending, demand: w * L^2/8, capacity: k * M_c, cite: mechanics}
  length: {title: Length, demand: L, capacity: "8[m]", limit: yes, cite: mechanics}
"""
STUFF = """
system: stuff
title: Stuff
inputs:
  unit_weight: {title: Weight, symbol: g, unit: kN/m, otherwise: mean(g_i), cite: mechanics}
  weighings: {title: Weighings, symbol: g_i, unit: kN/m, list: yes}
"""
# In a storm the bays' moments are 2 L² / 8: 1 kN·m and 4 kN·m.
BAYS = [{"name": "Short", "width": "2 m"}, {"name": "Long", "width": "4 m"}]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    for name, text in {"fence": FENCE, "rail": RAIL, "stuff": STUFF}.items():
        write(folder / "rules" / f"{name}.yaml", text)
    return folder


def rail(size=None, **keys):
    return {"system": "rail", "inputs": {"size": size} if size else {}, **keys}


@pytest.fixture
def fence(office):
    def check(parts, bays=BAYS, **inputs):
        wall = {"name": "West", "system": "fence", "inputs": {"bays": bays, **inputs}}
        return wallcalc.check({"parts": parts, **wall}, packs=[office])

    return check


def sizes(result):
    return [part.values["size"].value for part in result.parts]


def test_each_item_has_a_part_under_its_own_loads(fence):
    result = fence({"R1": rail("Middle box")}, rail="R1")
    assert [part.name for part in result.parts] == [
        "Rail R1 at Short of West",
        "Rail R1 at Long of West",
    ]
    # The short rail is at a quarter of its limit on length, which is no measure of its strength.
    assert list(result.values["rail_utilisation"].value) == pytest.approx([0.2, 0.8])
    assert result.parts[1].checks["bending"].at == {"loads": "Storm"}
    assert result.checks["rail"].at == {"bays": "Long"}
    assert result.values["total"].value == pytest.approx(0.5 * 6)
    assert list(result.checks) == ["weight", "rail"]
    assert result.cautions == ()


@pytest.mark.parametrize("size", ["Small box", "Broken tube"])
def test_a_part_that_fails_fails_its_wall(fence, size):
    result = fence({"R1": rail(size)}, rail="R1")
    assert (result.status, result.governing) == ("fail", "rail")


def test_an_item_with_no_part_keeps_the_capacity_that_is_typed(fence):
    bays = [{**BAYS[0], "rail": "none"}, BAYS[1]]
    result = fence({"R1": rail("Large box")}, bays, rail="r1", rail_capacity="2 kN*m")
    assert result.checks["rail_bending"].utilisation == pytest.approx(0.5)
    assert result.checks["rail"].utilisation == pytest.approx(4 / 9)
    assert result.values["total"].value == pytest.approx(0.9 * 4)


def test_a_wall_with_no_part_has_no_check_of_one(fence):
    assert list(fence({}).checks) == ["rail_bending", "weight"]


def test_a_part_that_the_choice_of_checks_leaves_out_is_named(office):
    wall = {"name": "West", "system": "fence", "inputs": {"bays": BAYS[1:], "rail": "R1"}}
    job = {"parts": {"R1": rail("Small box")}, "checks": ["weight"], **wall}
    assert wallcalc.check(job, packs=[office]).cautions == (
        "The choice of checks leaves out a check of: Rail R1 at Long of West.",
    )


def test_a_type_for_every_item_makes_no_item(fence):
    result = fence({"R1": rail("Small box")}, [], rail="R1")
    assert (result.status, result.parts) == ("pass", ())


def test_a_part_that_does_not_apply_is_left_out(fence):
    result = fence({"R1": rail("Small box")}, rail="R1", standing="no")
    assert (result.status, result.parts) == ("pass", ())


@pytest.mark.parametrize(
    ("bays", "inputs", "left"),
    [
        (BAYS, {}, ["Short", "Long"]),
        ([{**BAYS[0], "rail": "R1"}, BAYS[1]], {}, ["Long"]),
        ([{**BAYS[0], "load": "0 kN/m"}, BAYS[1]], {"find": ["moment"]}, ["Long"]),
        (BAYS, {"inputs": {"rail": "R1"}}, []),
        (BAYS, {"inputs": {"rail_capacity": "9 kN*m"}}, []),
        (BAYS, {"inputs": {"standing": "no"}}, []),
        ([], {}, []),
    ],
)
def test_the_parts_that_are_not_designed(office, bays, inputs, left):
    wall = {"system": "fence", **inputs, "inputs": {"bays": bays, **inputs.get("inputs", {})}}
    result = wallcalc.check({"parts": {"R1": rail("Large box")}, **wall}, packs=[office])
    assert [each.item for each in result._trace.undesigned] == left


@pytest.mark.parametrize(
    ("keys", "chosen"),
    [
        ({}, ["Middle tube", "Middle tube"]),
        ({"each": "yes"}, ["Small box", "Middle tube"]),
        ({"among": "box"}, ["Middle box", "Middle box"]),
        ({"among": ["Large box", "small box"], "each": "yes"}, ["Small box", "Large box"]),
    ],
)
def test_the_lightest_that_passes_is_chosen(fence, keys, chosen):
    result = fence({"R1": rail(choose="sizes", **keys)}, rail="R1")
    assert (result.status, sizes(result)) == ("pass", chosen)


def test_the_wall_takes_the_weight_of_what_is_chosen(fence):
    result = fence({"R1": rail(choose="size", each="yes")}, rail="R1")
    assert result.values["total"].value == pytest.approx(0.1 * 2 + 0.3 * 4)


def test_a_choice_that_changes_which_items_count_is_worked_afresh():
    stiff = "  stiff:\n    {title: S, yes_no: yes, cite: mechanics, for_each: cases,\n"
    stiff += (
        '     branches: [{when: "k == 1 or max(g_r) < 0.25[kN/m]", value: yes}, {value: no}]}\n'
    )
    fence = FENCE.replace("rules:\n", f"rules:\n{stiff}")
    write("pack/rules/fence.yaml", fence.replace("title: Case\n", "title: Case\n    only: stiff\n"))
    write("pack/rules/rail.yaml", RAIL)
    wall = {"system": "fence", "inputs": {"bays": BAYS, "rail": "R1"}}
    result = wallcalc.check({"parts": {"R1": rail(choose="size")}, **wall}, packs=["pack"])
    # The middle tube weighs 0.3 kN/m, so the storm no longer counts: 2 kN·m on 4.5.
    assert result.checks["rail"].utilisation == pytest.approx(2 / 4.5)


def test_where_none_passes_the_heaviest_fails(fence):
    result = fence({"R1": rail(choose="size")}, [{"width": "8 m"}], rail="R1")
    assert (result.status, sizes(result)) == ("fail", ["Large box"])


def test_any_input_can_be_chosen_from_a_list(fence):
    result = fence({"R1": rail("Small box", choose="quality", among=[2, 5, 9])}, rail="R1")
    assert result.parts[0].values["quality"].value == 5


def test_each_wall_of_a_batch_has_its_own_choice(fence):
    bays = [{"width": (np.array([2.0, 4.0, 4.4, 8.0]), "m")}]
    result = fence({"R1": rail(choose="size")}, bays, rail="R1")
    assert list(sizes(result)[0]) == ["Small box", "Middle tube", "Middle box", "Large box"]
    assert list(result.status) == ["pass", "pass", "pass", "fail"]


def test_a_material_feeds_each_wall_in_place_of_what_is_shared(office):
    walls = [
        {"name": "West", "system": "fence", "inputs": {"made_of": "Oak"}},
        {"name": "East", "system": "fence"},
    ]
    project = {
        "parts": {"Oak": {"system": "stuff", "inputs": {"weighings": ["2 kN/m", "4 kN/m"]}}},
        "inputs": {"bays": BAYS, "density": "1 kN/m"},
        "walls": walls,
    }
    results = wallcalc.check_project(project, packs=[office])
    assert [each.values["total"].value for each in results] == pytest.approx([18, 6])
    assert [part.name for part in results[0].parts] == ["Material Oak"]


OAK = {"system": "stuff", "inputs": {"unit_weight": "1 kN/m"}}


@pytest.mark.parametrize(
    ("parts", "inputs", "words"),
    [
        ({"R1": rail("Small box")}, {"rail": "R2"}, "Use one of: none, R1"),
        ({"R1": OAK}, {"rail": "R1"}, "no input for span"),
        ({"R1": rail("Small box")}, {"made_of": "R1"}, "has checks, which nothing here heeds"),
        ({"R1": {"system": "stuff"}}, {"made_of": "R1"}, "gives nothing"),
        ({"R1": OAK}, {"made_of": "R1", "density": "2 kN/m"}, "takes this from its material"),
        ({"R1": rail(inputs={"span": "1 m"})}, {"rail": "R1"}, "which it gets from West"),
        ({"R1": rail("Small box", choose="size")}, {"rail": "R1"}, "also gives size"),
        ({"R1": rail(choose="quality")}, {"rail": "R1"}, 'under "among"'),
        ({"R1": rail(choose="sise")}, {"rail": "R1"}, '"size"'),
        ({"R1": rail(choose="size", among="pipe")}, {"rail": "R1"}, "not one of its choices"),
        ({"R1": rail("Small box", each="yes")}, {"rail": "R1"}, 'go with "choose"'),
        ({}, {"rail_utilisation": 0.5}, "Only a part gives this"),
        ({}, {"bays": [{"width": "1 m", "rail_utilisation": 0.5}]}, "no such field"),
        ({"None": rail("Small box")}, {}, "mistaken for"),
        ({"R1": {"system": "rale"}}, {"rail": "R1"}, "no system"),
    ],
)
def test_a_part_that_cannot_be_attached_is_refused(fence, parts, inputs, words):
    with pytest.raises(wallcalc.InputError, match=words):
        fence(parts, **inputs)


def test_a_part_that_could_fail_unseen_is_refused():
    write("pack/rules/fence.yaml", FENCE.replace("demand: u,", "demand: 0,"))
    write("pack/rules/rail.yaml", RAIL)
    wall = {"system": "fence", "inputs": {"bays": BAYS, "rail": "R1"}}
    with pytest.raises(wallcalc.InputError, match="has checks, which nothing here heeds"):
        wallcalc.check({"parts": {"R1": rail("Small box")}, **wall}, packs=["pack"])


@pytest.mark.parametrize(
    ("keys", "inputs", "left"),
    [
        ("", {}, ("Rails",)),
        ("", {"rail_capacity": "9 kN*m"}, ()),
        ("with_input: M_r,", {}, ("Rails",)),
        ("with_input: M_r,", {"rail_capacity": "9 kN*m"}, ()),
    ],
)
def test_a_part_with_no_slot_can_be_left_to_design(keys, inputs, left):
    fence = FENCE.replace("without_part: rail,", f"left_to_design: Rails, {keys}")
    write("pack/rules/fence.yaml", fence)
    wall = {"system": "fence", "inputs": {"bays": BAYS, **inputs}}
    assert wallcalc.check(wall, packs=["pack"]).not_designed == left


def test_what_a_type_lacks_is_asked_for_once(fence):
    with pytest.raises(wallcalc.UndecidedError) as caught:
        fence({"R1": rail()}, rail="R1")
    assert [fault.subject for fault in caught.value.faults] == ["size"]


PROJECT = """
packs: [{office}]
parts:
  R1: {{system: rail, choose: size}}
  Oak: {{system: stuff, inputs: {{weighings: [2 kN/m, 4 kN/m]}}}}
inputs: {{rail: R1, made_of: Oak}}
walls:
  - {{name: West, system: fence, inputs: {{bays: [{{name: A, width: 2 m}}]}}}}
  - {{name: East, system: fence, inputs: {{bays: [{{width: 4 m}}, {{width: 1 m, rail: none}}]}}}}
"""


def test_one_size_serves_every_wall_and_its_report_verifies(office):
    write("job.yaml", PROJECT.format(office=office))
    assert [sizes_of(each) for each in wallcalc.check_project("job.yaml")] == [["Middle tube"]] * 2
    assert cli("check", "job.yaml", "--out", "job.html", "--out", "job.json").status == 0
    types = json.loads(Path("job.json").read_text())["record"]["parts"]
    assert types["R1"]["among"] == ["Middle tube"]
    assert cli("verify", "job.html").status == 0
    assert cli("verify", "job.html", "--extract", "issued").status == 0
    assert cli("check", "issued/project.yaml").status == 0


def sizes_of(result):
    return [part.values["size"].value for part in result.parts if part.system == "rail"]


def test_a_building_has_the_checks_of_its_beams_only_if_it_draws_one():
    house = drawn_house()
    assert "beam_bending" in wallcalc.check_project(house)[0].building.checks
    inputs = house["building"]["inputs"]
    del inputs["beams"], inputs["posts"], inputs["roofs"][1]
    assert "beam_bending" not in wallcalc.check_project(house)[0].building.checks
