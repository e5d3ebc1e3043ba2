"""The straw bale house against a calculation in plain Python, and houses that must not pass."""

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

SILL, HEAD = 32 / 12, 80 / 12
WALLS = {
    "North": Wall(28, 8, 48, ((6, 3, SILL, HEAD), (19, 3, SILL, HEAD)), lintel_bearing=2),
    "South": Wall(28, 8, 48, ((6, 3, 0, HEAD), (17, 4, SILL, HEAD)), lintel_bearing=2),
    "West": Wall(22, 8, 48),
    "East": Wall(22, 8, 48, ((9, 4, SILL, HEAD),), lintel_bearing=2),
}

# A strip of the wall 1 in wide, in pounds and inches.
BALE, SKIN, STRENGTH, SHEAR_MODULUS, YIELD = 23, 1.5, 1400, 50, 60_000
MESH = math.pi * 0.04**2 / 2
MODULUS = 57_000 * math.sqrt(STRENGTH)
THICKNESS, LEVER, DEPTH = BALE + 2 * SKIN, BALE + SKIN, BALE + 1.5 * SKIN
INERTIA = (THICKNESS**3 - BALE**3) / 12
STEEL = MESH * 29e6 / MODULUS
AXIS = math.sqrt(STEEL**2 + 2 * STEEL * DEPTH) - STEEL
CRACKED_INERTIA = AXIS**3 / 3 + STEEL * (DEPTH - AXIS) ** 2


def amplification(axial, span):
    bending = span**2 / (math.pi**2 * MODULUS * CRACKED_INERTIA)
    return 1 / (1 - axial * (1 / (SHEAR_MODULUS * BALE) + bending))


def face_load_ratios(w, span):
    moment, reaction = w * span**2 / 8, w * span / 4
    in_shear = span**2 / (8 * SHEAR_MODULUS * BALE)
    in_bending = 5 * span**4 / (384 * MODULUS)
    sandwich, skins = 1 / (in_shear + in_bending / INERTIA), SKIN**3 / 6 / in_bending
    tension = moment * (sandwich * THICKNESS / 2 / INERTIA + skins * 3 / SKIN**2)
    ultimate = MESH * YIELD * (DEPTH - MESH * YIELD / (1.7 * STRENGTH))
    return {
        "skin_cracking": tension / (sandwich + skins) / (4 * math.sqrt(STRENGTH)),
        "deflection": w * (in_shear + in_bending / CRACKED_INERTIA) / (span / 180),
        "interface_shear": 2 * reaction * SKIN * LEVER / 2 / INERTIA / 3,
        "ultimate_load": 4 * moment / ultimate,
        "staple_tension": reaction / (32 / 3),
        "plaster_shear": 1.5 * reaction / SKIN / (1.1 * math.sqrt(STRENGTH)),
        "plaster_bending": reaction * 3 / (SKIN**2 / 6) / (1.6 * math.sqrt(STRENGTH)),
        "mesh_tension": 2 * moment / LEVER / MESH / YIELD,
    }


def pier_ratios(wall, case):
    span, gathered = 12 * wall.height, case.width / case.length
    growth = amplification(case.most_at_foot / 12, span)
    w = growth * (case.wind + case.shaking) * gathered / 144
    on_skin = case.toe_load(wall.height) / 2 / 12 + w * span**2 / 4 / LEVER
    on_head = case.most_at_foot - case.dead_factor * wall.weight * wall.height
    return face_load_ratios(w, span) | {
        "staple_anchorage": growth * case.anchorage * gathered * wall.height / 4 / 128,
        "bearing_compression": on_skin / (SKIN / 2) / (0.33 * STRENGTH),
        "head_load": on_head / 800,
        "lintel_bearing": case.lintel_reaction / 2 / 800,
        "racking": case.shear / case.length / 360,
        "uplift": max(-case.least.least, 0) / 200,
        "overturning": case.hold_down(wall.height) / 1500,
    }


def wall_ratios(wall, loads):
    each = [pier_ratios(wall, case) for case in cases(wall, loads)]
    return {name: max(ratios[name] for ratios in each) for name in each[0]}


def test_the_house_passes_and_agrees_with_the_separate_calculation():
    loads = loads_on_house(WALLS, 26 / 12, speed=100, short_period=0.3, roof_weight=12, eaves=2.5)
    results = wallcalc.check_project(example("straw_house.yaml"))
    assert [result.name for result in results] == list(WALLS)
    for result in results:
        expected = wall_ratios(WALLS[result.name], loads[result.name])
        found = utilisations(result, expected)
        assert found == pytest.approx(expected, rel=1e-4)
        assert result.status == "pass"


SLIM_PIER = [
    {"name": "D1", "at": "8 ft", "width": "4 ft", "head": "80 in"},
    {"name": "D2", "at": "13 ft", "width": "4 ft", "head": "80 in"},
]
STEEP_ROOF = {
    "roof_height": "18 ft",
    "roof_pitch": "60 deg",
    "roof_racking_coefficient": 1.2,
    "roof_down_coefficient": 0.6,
}
AT_THE_CORNER = [{"name": "D1", "at": "3 ft", "width": "3 ft", "head": "80 in"}]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"site": {"wind_speed": "170 mph"}}, "skin_cracking"),
        ({"site": {"wind_speed": "170 mph"}}, "uplift"),
        ({"site": {"short_period_acceleration": 1, "one_second_acceleration": 0.4}}, "racking"),
        (
            {"site": {"roof_snow_pressure": "50 psf", "roof_seismic_surcharge": "10 psf"}},
            "head_load",
        ),
        ({"site": STEEP_ROOF}, "irc_building_height"),
        ({"north": {"openings": SLIM_PIER}}, "skin_cracking"),
        ({"north": {"openings": AT_THE_CORNER}}, "guideline_corners"),
        ({"north": {"wall_weight": "65 psf"}}, "irc_wall_weight"),
        ({"north": {"bales_laid": "on_edge"}}, "guideline_laying"),
        ({"north": {"allowable_hold_down": "0 lbf"}}, "overturning"),
    ],
)
def test_a_bad_house_fails(changes, check):
    north = north_wall(changed(example("straw_house.yaml"), **changes))
    assert (north.status, north.checks[check].status) == ("fail", "fail")


@pytest.mark.parametrize(
    ("inputs", "remedy"),
    [
        ({"plaster": "other"}, "allowable_racking"),
        ({"california_guideline": False}, "allowable_head_load"),
        ({"allowable_uplift": None}, "allowable_uplift"),
        ({"allowable_hold_down": None}, "allowable_hold_down"),
        ({"head": "free"}, "free head"),
        ({"plaster_strength": "300 psi", "skin_modulus": "300 ksi"}, "allowable_racking"),
    ],
)
def test_a_load_with_no_capacity_leaves_the_house_undecided(inputs, remedy):
    with pytest.raises(wallcalc.WallcalcError, match=remedy):
        wallcalc.check_project(changed(example("straw_house.yaml"), every_wall=inputs))


def test_the_spacing_of_supports_is_held_against_the_plan():
    north = north_wall(changed(example("straw_house.yaml"), north={"support_spacing": "20 ft"}))
    assert "further apart than support_spacing" in str(north.faults)


def test_infill_of_earth_plaster_asks_for_no_capacity_that_a_frame_supplies():
    absent = {"plaster": "other", "allowable_uplift": None, "allowable_hold_down": None}
    project = changed(example("straw_house.yaml"), every_wall=absent)
    loads = ["dead_load_above", "roof_imposed_load", "wind_uplift", "wind_downforce"]
    loads += ["wind_shear", "earthquake_shear"]
    project["walls"][0]["carried_by"] = dict.fromkeys(loads, "A braced timber frame")
    assert north_wall(project).status == "pass"


def test_the_limits_of_the_irc_pass_no_wall():
    project = example("straw_house.yaml")
    checks = ["irc_bale_size", "irc_storeys", "irc_building_height", "irc_wall_weight"]
    project["walls"][0]["checks"] = checks
    assert north_wall(project).status == "undecided"


def test_snow_comes_through_the_same_bearing_as_an_off_centre_roof():
    snow = {"roof_snow_pressure": "30 psf", "roof_seismic_surcharge": "0 psf"}
    centred, offset = (
        north_wall(changed(example("straw_house.yaml"), site=snow | {"roof_bears_as_floor": off}))
        for off in (False, True)
    )
    assert (centred.checks["head_load"].status, offset.checks["head_load"].status) == (
        "pass",
        "fail",
    )


def test_walls_of_unlike_plasters_need_their_moduli():
    earth = {"plaster": "other", "allowable_racking": "200 plf", "allowable_head_load": "800 plf"}
    with pytest.raises(wallcalc.WallcalcError, match="modulus"):
        wallcalc.check_project(changed(example("straw_house.yaml"), north=earth))


def test_a_shared_modulus_that_was_meant_for_earth_is_refused():
    project = changed(example("straw_house.yaml"), every_wall={"modulus": "500 MPa"})
    with pytest.raises(wallcalc.UndecidedError, match="a modulus of its own"):
        wallcalc.check_project(project)
