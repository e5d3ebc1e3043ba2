"""The example houses, made worse in ways that only the building and its walls together can see."""

import re

import numpy as np
import pytest
import yaml

import wallcalc
from support import cli, without_parts, write


def example(name="house"):
    return yaml.safe_load(without_parts(f"{name}.yaml").read_text(encoding="utf-8"))


def inputs_of(project, name):
    return next(wall["inputs"] for wall in project["walls"] if wall["name"] == name)


def checked(project, name):
    results = wallcalc.check_project(project, strict=False)
    return next(result for result in results if result.name == name)


def refusal(project):
    with pytest.raises(wallcalc.UndecidedError) as raised:
        wallcalc.check_project(project)
    return str(raised.value)


def test_the_example_answers_every_load():
    cautions = [text for wall in wallcalc.check_project(example()) for text in wall.cautions]
    assert not [text for text in cautions if "Unanswered" in text or "shear_factor" in text]


def test_a_load_with_no_verdict_says_what_to_give():
    project = example()
    del project["inputs"]["head_fixing_across_capacity"]
    (caution,) = [text for text in checked(project, "West").cautions if "Unanswered" in text]
    assert "(anchorage_acceleration)" in caution
    assert "give head_fixing_across_capacity" in caution


def test_a_slim_pier_takes_the_wind_on_the_doors_beside_it():
    project = example()
    inputs_of(project, "North")["openings"] = [
        {"name": "D1", "at": "3.3 m", "width": "2.4 m", "head": "2.1 m"},
        {"name": "D2", "at": "6.3 m", "width": "2.4 m", "head": "2.1 m"},
    ]
    north = checked(project, "North")
    pressure = north.values["face_wind_pressure"].si
    assert north.checks["wind_bending"].demand == pytest.approx(pressure * 3.0 * 2.7**2 / 8)


def test_an_inner_wall_does_not_close_a_gap_in_the_outer_ones():
    project = example()
    inputs_of(project, "West")["end"] = ["0 m", "2 m"]
    assert "do not enclose" in refusal(project)


def test_overturning_from_an_upper_pier_reaches_the_pier_beneath_it():
    project = example("two_storey_house")
    door = {"name": "D", "at": "3 m", "width": "1 m", "head": "2.1 m"}
    windows = [
        {
            "name": f"W{n}",
            "at": f"{3 + 2.2 * n:.1f} m",
            "width": "1.2 m",
            "sill": "1 m",
            "head": "2.1 m",
        }
        for n in range(4)
    ]
    inputs_of(project, "North")["openings"] = [door]
    inputs_of(project, "Upper north")["openings"] = windows
    lower, upper = (checked(project, name).values for name in ("North", "Upper north"))
    first_pier = lower["pier_moment_above"].si[:, 0].max()
    share_upstairs = upper["pier_share"].si[0]
    assert share_upstairs > 3 * lower["pier_share"].si[0]
    assert first_pier >= 0.99 * share_upstairs * lower["earthquake_moment_above"].si


def test_the_terminal_gives_the_one_fault_and_not_its_echo_in_every_wall():
    project = example()
    inputs_of(project, "West")["openings"] = [{"at": "7.5 m", "width": "1 m", "head": "2 m"}]
    run = cli("check", write("house.yaml", project))
    (fault,) = run.err.splitlines()
    assert "beyond the end of the wall" in fault
    assert "beyond the end" not in run.out
    assert len(run.out.splitlines()) < 70


def test_a_low_wall_must_say_how_its_head_is_held():
    project = example()
    inputs_of(project, "Hall")["height"] = "2.1 m"
    assert "lower than its storey" in refusal(project)


def test_a_low_outer_wall_takes_half_of_the_wind_on_its_infill():
    project = example()
    inputs_of(project, "West").update(height="1.2 m", head="held")
    west = checked(project, "West")
    pressure = west.values["face_wind_pressure"].si
    assert west.checks["head_fixing_across"].demand == pytest.approx(pressure * 2.7 / 2)


def test_a_slab_roof_bears_off_centre():
    project = example()
    project["building"]["inputs"]["roof_dead_pressure"] = "6 kPa"
    check = checked(project, "North").checks["eccentricity_limit"]
    assert (check.status, check.demand) == ("fail", pytest.approx(0.3 / 3))
    project["inputs"]["floor_offset"] = "40 mm"
    assert checked(project, "North").checks["eccentricity_limit"].demand == pytest.approx(0.040)


def test_a_wall_that_the_wind_lifts_has_no_capacity_below_zero():
    project = example()
    project["building"]["inputs"].update(city="Cairns", wind_region="C")
    project["inputs"]["hold_down_capacity"] = "0 kN/m"
    north = checked(project, "North")
    assert north.checks["wind_bending"].status == "fail"
    assert not [name for name, check in north.checks.items() if check.capacity < 0]


def test_a_lintel_takes_the_upper_pier_that_ends_on_it():
    project = example("two_storey_house")
    lined_up = checked(project, "South").checks["lintel_bending"].demand
    inputs_of(project, "Upper south")["openings"][0]["at"] = "6 m"
    upper, lower = (checked(project, name) for name in ("Upper south", "South"))
    # The 6 m pier ends at the middle of the door, and tips on a lever of two thirds of its length.
    moment = lower.values["earthquake_moment_above"].si
    toe = upper.values["pier_share"].si[0] * moment / 4
    assert lower.checks["lintel_bending"].demand > lined_up + toe * 1.2 / 4


def test_earth_walling_stops_at_six_and_a_half_metres():
    project = example("two_storey_house")
    project["inputs"]["height"] = "3.2 m"
    project["building"]["inputs"]["roof_height"] = "7.4 m"
    assert "6.5 m above the base" in refusal(project)


def test_a_house_moved_to_brisbane_cannot_keep_the_wind_of_perth():
    project = example()
    project["building"]["inputs"]["city"] = "Brisbane"
    assert "has less wind" in refusal(project)


def test_a_house_with_an_upper_floor_is_not_of_importance_level_one():
    project = example("two_storey_house")
    project["building"]["inputs"]["importance_level"] = 1
    assert "nobody lives or works" in refusal(project)


def test_a_wall_with_a_free_head_must_say_whether_it_braces():
    project = example()
    inputs_of(project, "Hall").update(height="1.2 m", head="free")
    assert "takes no shear" in refusal(project)
    inputs_of(project, "Hall")["bracing"] = False
    assert checked(project, "Hall").status == "pass"


def test_an_override_of_a_load_says_that_it_reaches_no_other_wall():
    project = example()
    project["walls"][2]["overrides"] = {"dead_load_above": {"value": "9 kN/m", "reason": "A tank"}}
    results = wallcalc.check_project(project)
    warned = [wall.name for wall in results if "this wall alone" in " ".join(wall.cautions)]
    assert warned == ["West"]


def test_a_wall_under_no_floor_uses_no_factor_of_a_floor():
    assert "floor_combination_factor" not in checked(example(), "North").values


def test_the_plan_breaks_each_wall_at_its_openings(tmp_path):
    project = example()
    wallcalc.write_report(project, tmp_path / "house.html", detail="summary")
    page = (tmp_path / "house.html").read_text(encoding="utf-8")
    corners = re.findall(
        r'"M(\S+) (\S+)L\S+ \S+L(\S+) (\S+)L[^"]*" fill="#fff" stroke="#fff"', page
    )
    drawn = np.array(corners, dtype=float) * [1, -1, 1, -1]
    # The first opening is 1.8 m wide, which gives the scale and the origin.
    metres = (drawn - np.tile(drawn[0, :2], 2)) * 1.8 / (drawn[0, 2] - drawn[0, 0])
    metres = np.sort(metres.reshape(-1, 2, 2), axis=1).reshape(-1, 4)
    metres += np.tile([2.4, 7.85] - metres[0, :2], 2)
    expected = [
        [2.4, 7.85, 4.2, 8.15],
        [7.8, 7.85, 9.6, 8.15],
        [2.7, -0.15, 3.6, 0.15],
        [7.8, -0.15, 9.0, 0.15],
        [11.85, 3.4, 12.15, 4.6],
    ]
    assert metres == pytest.approx(np.array(expected), abs=0.005)
