"""Batches, sweeps and sizing of a building whose geometry differs from row to row."""

import numpy as np
import pytest

import wallcalc
from drawn_house import drawn_house, inputs_of
from support import cli, write


def house_with(what, value):
    house = drawn_house()
    hearth, loft = inputs_of(house, "Hearth"), inputs_of(house, "Building")["floors"][0]
    if what == "door":
        inputs_of(house, "South")["openings"][0]["width"] = value
    elif what == "hearth":
        hearth["start"][0] = hearth["end"][0] = value
    elif what == "loft":
        loft["outline"][0][0] = loft["outline"][3][0] = value
    elif what == "tank":
        inputs_of(house, "North")["point_loads"][0]["at"] = value
    else:
        house["inputs"][what] = value
    return house


def passes(what, value):
    results = wallcalc.check_project(house_with(what, value), strict=False)
    return all(result.status == "pass" for result in results)


@pytest.mark.parametrize(
    ("what", "metres"),
    [
        ("thickness", [0.25, 0.6, 5]),
        ("height", [2.1, 2.8, 7]),
        ("door", [0.6, 2.5, 4, 50]),
        ("hearth", [0, 1, 2.5, 5]),
        ("loft", [1, 3, 7]),
        ("tank", [0, 1, 6, 7]),
    ],
)
def test_a_batch_agrees_with_its_buildings_one_by_one_though_one_is_impossible(what, metres):
    batch = wallcalc.check_project(house_with(what, (np.array(metres), "m")), strict=False)
    assert {"pass", "undecided"} <= set(batch[0].status)
    for row, value in enumerate(metres):
        singles = wallcalc.check_project(house_with(what, f"{value} m"), strict=False)
        for single, among in zip(singles, batch, strict=True):
            assert among.status[row] == single.status
            if single.status != "undecided":
                ratios = [among.checks[name].utilisation[row] for name in single.checks]
                expected = [check.utilisation for check in single.checks.values()]
                assert ratios == pytest.approx(expected, nan_ok=True)
                for name in ("head_uplift", "footing_line_load", "wind_shear"):
                    assert among.values[name].si[row] == pytest.approx(single.values[name].si)


def test_a_sweep_of_x_moves_the_whole_wall():
    swept = wallcalc.sweep(drawn_house(), {"x": ["1 m", "3 m"]}, wall="Hearth")
    singles = [wallcalc.check_project(house_with("hearth", at))[-1] for at in ("1 m", "3 m")]
    assert swept.utilisation == pytest.approx([single.utilisation for single in singles])
    command = "sweep", write("house.yaml", drawn_house()), "--wall", "Hearth", "--vary"
    assert cli(*command, "x=1,3m").out.startswith("x (m)")
    assert "Move the wall by its x or its y" in cli(*command, "start=1,3m").err
    assert "The building reads this" in cli(*command, "roof_pitch=10,20deg").err
    assert "overlaps another" in cli(*command, "x=0,6m").err


@pytest.mark.parametrize(
    ("name", "what", "options"),
    [
        ("height", "height", {"within": ("2 m", "4 m")}),
        ("opening_width", "door", {"wall": "South", "within": ("3 m", "5 m")}),
        ("x", "hearth", {"wall": "Hearth", "within": ("5 m", "6.5 m")}),
    ],
)
def test_the_answer_passes_and_one_step_more_does_not(name, what, options):
    found = wallcalc.solve(drawn_house(), name, step="0.25 m", goal="greatest", **options)
    # East gives a peak_height, which would otherwise follow its height.
    assert found.message.count("Beware") == (name == "height")
    assert passes(what, found.value)
    assert not passes(what, f"{float(found.value.removesuffix(' m')) + 0.25} m")


def test_the_report_of_a_moved_wall_records_both_its_ends():
    command = "solve", write("house.yaml", drawn_house()), "--for", "x", "--step", "1m"
    assert "Name the wall" in cli(*command).err
    assert "no natural range" in cli(*command, "--wall", "Hearth").err
    report = cli(*command, "--wall=Hearth", "--within=4m:6m", "--goal=greatest", "--json").json
    hearth = report["record"]["walls"][-1]["wall"]["inputs"]
    assert (hearth["start"], hearth["end"]) == (["5 m", "4 m"], ["5 m", "2 m"])
