"""An adobe house against a calculation in plain Python, and houses that must not pass."""

import math

import pytest

import wallcalc
from library.allowable_stress import (
    Wall,
    cases,
    changed,
    example,
    loads_on_house,
    north_wall,
    utilisations,
)

THICKNESS, DENSITY, SILL, HEAD = 14 / 12, 110, 32 / 12, 80 / 12
WEIGHT = THICKNESS * DENSITY
WALLS = {
    "North": Wall(28, 8, WEIGHT, ((6, 3, SILL, HEAD), (19, 3, SILL, HEAD)), lintel_bearing=1),
    "South": Wall(28, 8, WEIGHT, ((6, 3, 0, HEAD), (17, 4, SILL, HEAD)), lintel_bearing=1),
    "West": Wall(22, 8, WEIGHT),
    "East": Wall(22, 8, WEIGHT, ((9, 4, SILL, HEAD),), lintel_bearing=1),
}


def house():
    """The plan of the straw bale house, at a quieter site, with buttresses on its long walls."""
    project = example("straw_house.yaml")
    project["inputs"] = {
        "height": "8 ft",
        "thickness": "14 in",
        "unit_weight": "110 pcf",
        "unit_strengths": ["340 psi"] * 5,
        "rupture_moduli": ["60 psi"] * 5,
        "lintel_bearing_length": "12 in",
        "allowable_flexural_tension": "4 psi",
        "allowable_shear_stress": "4 psi",
        "allowable_uplift": "200 plf",
    }
    for wall in project["walls"]:
        wall["system"] = "adobe"
        wall["inputs"] |= {"support_spacing": "22 ft", "buttressed": True}
    return changed(project, {"short_period_acceleration": 0.15, "one_second_acceleration": 0.06})


def pier_ratios(wall, case):
    height, area = wall.height, case.length * THICKNESS
    modulus = area * THICKNESS / 6
    shaken = case.length + sum(
        width / 2 * min((1 - (head / height) ** 2) ** 2 + (1 - (1 - sill / height) ** 2) ** 2, 1)
        for _, width, sill, head in case.beside
    )
    line_load = case.wind * case.width + case.shaking * shaken
    tension = max(
        line_load * depth * (height - depth) / 2 / modulus
        - case.dead_factor * DENSITY * depth
        - max(case.least.least, 0) / THICKNESS
        for depth in (height * step / 2000 for step in range(1001))
    )
    bending = line_load * height**2 / 8 / modulus
    across = (case.wind + case.anchorage) * case.width * height / 2
    return {
        "compression": (case.toe_load(height) / THICKNESS + bending) / 144 / 30,
        "lintel_bearing": case.lintel_reaction / THICKNESS / 144 / 30,
        "face_bending": max(tension, 0) / 144 / 4,
        "shear": math.hypot(case.shear, across) / area / 144 / 4,
        "uplift": max(-case.least.least, 0) / 200,
        "overturning": case.hold_down(height) / 1500,
        "length_limit": 2 / case.length,
    }


def wall_ratios(wall, loads):
    each = [pier_ratios(wall, case) for case in cases(wall, loads)]
    return {name: max(ratios[name] for ratios in each) for name in each[0]}


def test_the_house_passes_and_agrees_with_the_separate_calculation():
    loads = loads_on_house(
        WALLS, THICKNESS, speed=100, short_period=0.15, roof_weight=12, eaves=2.5
    )
    results = wallcalc.check_project(house())
    assert [result.name for result in results] == list(WALLS)
    for result in results:
        expected = wall_ratios(WALLS[result.name], loads[result.name])
        assert utilisations(result, expected) == pytest.approx(expected, rel=1e-4)
        assert result.status == "pass"


SLIM_PIER = [
    {"name": "D1", "at": "8 ft", "width": "3 ft", "head": "80 in"},
    {"name": "D2", "at": "12.5 ft", "width": "3 ft", "head": "80 in"},
]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"north": {"openings": SLIM_PIER}}, "length_limit"),
        ({"north": {"thickness": "9 in"}}, "thickness_limit"),
        ({"north": {"allowable_flexural_tension": "0 psi"}}, "face_bending"),
        ({"north": {"lintel_bearing_length": "1.5 in"}}, "lintel_bearing"),
    ],
)
def test_a_bad_house_fails(changes, check):
    north = north_wall(changed(house(), **changes))
    assert (north.status, north.checks[check].status) == ("fail", "fail")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"site": {"short_period_acceleration": 0.2}}, "must be engineered by IBC 2101.2"),
        ({"site": {"wind_speed": "145 mph"}}, "110 mph"),
        ({"every_wall": {"allowable_shear_stress": None}}, "allowable_shear_stress"),
        ({"every_wall": {"allowable_flexural_tension": None}}, "allowable_flexural_tension"),
    ],
)
def test_a_house_beyond_the_rules_is_undecided(changes, words):
    with pytest.raises(wallcalc.WallcalcError, match=words):
        wallcalc.check_project(changed(house(), **changes))


def in_australia(**site):
    project = house()
    plan = ("plan_", "roof_height", "roof_pitch", "roof_shape", "eaves_", "roof_dead", "diaphragm")
    inputs = {k: v for k, v in project["building"]["inputs"].items() if k.startswith(plan)}
    inputs |= {"soil_class": "Ae", "importance_level": 2, "terrain_category": "TC2"}
    project["building"] = {"system": "au_building", "inputs": inputs | {"hill_height": "0 m"}}
    typed = {"design_wind_speed": "100 mph", "seismic_design_category": "A"}
    return changed(project, site, typed)


def test_an_australian_building_gives_adobe_its_own_wind_and_storeys():
    north = north_wall(in_australia(city="Karratha", wind_region="D"))
    assert north.status != "pass"
    assert "110 mph" in str(north.faults)
    assert north.values["storey_count"].value == 1
