"""A fault or a caution names its true cause, in the words that the file uses."""

import pytest
import yaml

import wallcalc
from geometry.buildings import alone, box, surface, wall, walls_around, with_walls
from support import without_parts

L_HOUSE = without_parts("l_house.yaml")
GABLED = {"roof_shape": "gable", "gable_weight": "0.3 kPa"}


def faults_of(results):
    building = next(iter(results)).building
    return [str(fault) for each in (building, *results) for fault in each.faults]


def hut(**east):
    walls = walls_around(box(0, 0, 10, 6))
    walls[1] |= east
    return GABLED | {"walls": walls}


def l_house():
    return yaml.safe_load(L_HOUSE.read_text(encoding="utf-8"))


def test_one_tall_wall_is_named_and_the_others_are_not_blamed():
    faults = faults_of(with_walls(hut(height=5.2)).values())
    (fault,) = [each for each in faults if "taller than the others" in each]
    assert "at Wall W2" in fault
    assert not [each for each in faults if "lower than its storey" in each]


def test_one_low_wall_is_still_blamed_itself():
    (fault,) = faults_of(with_walls(hut(height=2.2)).values())
    assert "W2 cannot be decided. This wall is lower than its storey" in fault


def test_low_walls_that_are_said_to_be_held_may_stand_beside_a_tall_one():
    drawing = hut(height=3.0)
    drawing["walls"] = [each | {"head": "held"} for each in drawing["walls"]]
    assert not faults_of(with_walls(drawing).values())


@pytest.mark.parametrize(("peak", "is_cited"), [(3.7, False), (4.1, True)])
def test_only_a_wall_above_its_roof_rests_on_the_bound_for_that(peak, is_cited):
    # The ridge is 2.7 m + 3 m × tan 20° = 3.79 m high.
    building = with_walls(hut(peak_height=peak))["W2"].building
    assert not building.faults
    assert any("wall above its roof" in str(each) for each in building.unconfirmed) == is_cited


def test_an_upper_wall_off_centre_is_not_blamed_on_the_floor():
    upper = walls_around(box(0, 0.14, 10, 6), "U", storey=2)
    upper[0]["overhang_carried"] = True
    drawing = hut() | {
        "floors": [surface("Floor", box(0, 0, 10, 6), 90)],
        "floor_depth": 0.3,
        "floor_dead_pressure": "0.6 kPa",
    }
    drawing["walls"] += upper
    faults = " ".join(map(str, with_walls(drawing)["W1"].faults))
    assert "The wall above stands too far off" in faults
    assert "The floor or heavy roof" not in faults


@pytest.mark.parametrize(("wing_roof_end", "is_courtyard"), [(12, False), (10, True)])
def test_the_ground_beside_an_open_wing_is_no_courtyard(wing_roof_end, is_courtyard):
    wing = [wall("A", (3, 6), (3, 12)), wall("B", (7, 6), (7, 12))]
    roofs = [
        surface("Main", box(0, 0, 10, 6), 90),
        surface("Wing", box(3, 6, 7, wing_roof_end), 0),
    ]
    drawing = hut() | {"roofs": roofs, "framed_gaps": True}
    drawing["walls"] += wing
    (area,) = alone(drawing, "courtyard_area").values["courtyard_area"].si
    assert area == pytest.approx(4 * 6 if is_courtyard else 0)


@pytest.mark.parametrize("point", ["start", "end"])
def test_a_missing_point_is_asked_for_once_as_it_is_written(point):
    house = l_house()
    del house["walls"][1]["inputs"][point]
    faults = wallcalc.check_project(house, strict=False)[0].building.faults
    (fault,) = [str(each) for each in faults if " lacks " in str(each)]
    assert fault.startswith(f"{point}: Building lacks this point in Wall East. Give it as [x, y]")


def test_a_missing_shape_is_asked_for_once_by_its_keys():
    house = l_house()
    del house["building"]["inputs"]["roof_shape"]
    (fault,) = wallcalc.check_project(house, strict=False)[0].building.faults
    assert str(fault).startswith("roof_shape: ")
    assert str(fault).endswith('give shape under "roofs".')


def test_the_loads_on_a_frame_with_no_capacities_make_one_short_caution():
    (frame,) = [each for each in wallcalc.check_project(L_HOUSE) if each.name == "Wing north"]
    (caution,) = [each for each in frame.cautions if each.startswith("Unanswered loads")]
    assert all(name in caution for name in ("dead_load_above", "load_uplift", "face_wind_pressure"))
    assert len(caution) < 350


def test_end_walls_that_are_all_door_are_told_so_with_no_fault_of_arithmetic():
    door = {"openings": [{"name": "D", "at": 0.15, "width": 5.7, "head": 2.4}]}
    drawing = hut(**door)
    drawing["walls"][3] |= door
    faults = " ".join(faults_of(with_walls(drawing).values()))
    assert "The openings leave this wall no pier" in faults
    assert "divides by zero" not in faults
    assert "too few items" not in faults
