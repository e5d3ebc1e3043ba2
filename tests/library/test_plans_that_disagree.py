"""What the plan says of supports, stacked openings and floors, against what the engineer says."""

import pytest

import wallcalc
from library.allowable_stress import changed, example, north_wall
from library.test_flats import checked, flats
from library.test_mixed_building import two_storeys

FOOT = 0.3048  # m


def spans(*walls):
    """Each wall is its direction, x, y, length and height, in feet, on a plan of 60 ft by 20 ft."""
    box = [("x", 0, 20, 60, 9), ("y", 0, 0, 20, 9), ("y", 60, 0, 20, 9)]
    keys = ("x", "y", "length", "height")
    items = [
        {"direction": direction} | {key: f"{n} ft" for key, n in zip(keys, sizes, strict=True)}
        for direction, *sizes in [*walls, *box]
    ]
    inputs = {"plan_length": "60 ft", "plan_width": "20 ft", "wall_thickness": "1 ft"}
    inputs |= {"roof_shape": "flat"}
    building = {"system": "us_building", "checks": [], "find": ["plan_support_spacing"]}
    result = wallcalc.check(building | {"inputs": inputs | {"walls": items}})
    return list(result.values["plan_support_spacing"].si[: len(walls)] / FOOT)


SOUTH = ("x", 0, 0, 60, 9)


@pytest.mark.parametrize(
    ("walls", "expected"),
    [
        ([SOUTH, ("y", 10, 0, 20, 9), ("y", 50, 0, 20, 9)], [40, 20, 20]),
        ([SOUTH, ("y", 30, 0, 20, 3)], [60, 20]),
        ([("x", 0, 0, 20, 9), ("x", 20, 0, 20, 9), ("x", 40, 0, 20, 9)], [60, 60, 60]),
        ([("x", 0, 0, 20, 9), ("x", 20, 0, 40, 9), ("y", 20, 0, 8, 8)], [20, 40, 8]),
        (
            [SOUTH, ("x", 0, 10, 12, 9), ("x", 12, 10, 14, 9), ("x", 50, 10, 10, 9)],
            [60, 26, 26, 10],
        ),
    ],
    ids=["middle room", "low cross wall", "divided wall", "divided at a cross wall", "inner walls"],
)
def test_the_longest_span_between_cross_walls(walls, expected):
    assert spans(*walls) == pytest.approx(expected)


def test_dividing_a_wall_does_not_halve_its_span():
    project = changed(example("straw_house.yaml"), north={"openings": None})
    north = project["walls"][0]
    half, middle = north["inputs"] | {"support_spacing": "14 ft"}, ["14 ft", "22 ft"]
    project["walls"].append(north | {"name": "North 2", "inputs": half | {"start": middle}})
    north["inputs"] = half | {"end": middle}
    assert "two walls in one line" in str(north_wall(project).faults[0])


def door(at, width):
    return {"at": f"{at} m", "width": f"{width} m", "head": "2.1 m"}


def places_of_toes(wall):
    """Where the ends of upper piers bear on its lintels, in metres."""
    forces = wall.values["load_earthquake_overturning"].si
    return list(wall.values["load_start"].si[forces > 0])


@pytest.mark.parametrize(
    ("above", "places"),
    [([door(2.7, 0.9)], [2.7]), ([door(0.6, 0.6), door(2.4, 0.6)], [3]), ([door(2.1, 1.5)], [])],
    ids=["shifted", "narrower", "wider"],
)
def test_a_pier_that_ends_over_a_door_loads_it_in_cavity_and_earthbag_walls(above, places):
    """The doors below run from 2.4 to 3.3 m, and the openings are said to line up."""
    project = two_storeys(openings=above)
    project["walls"][5]["inputs"]["openings"] = above
    walls = checked(project)
    for name in ("Cavity", "Bags"):
        assert places_of_toes(walls[name]) == pytest.approx(places)


def test_a_pier_that_ends_over_the_last_window_loads_it_in_rapidwall():
    """The windows below run from 2.4 to 4.5 m, and from 7.5 to 9.6 m."""
    walls = checked(flats({"North 4": {"openings": [door(2.4, 2.1), door(8.1, 2.1)]}}))
    assert places_of_toes(walls["North 3"]) == pytest.approx([8.1])
    assert places_of_toes(walls["North 2"]) == []


def test_slabs_cannot_be_called_flexible():
    with pytest.raises(wallcalc.UndecidedError, match="Leave diaphragm out"):
        wallcalc.check_project(flats(building={"diaphragm": "flexible"}))
