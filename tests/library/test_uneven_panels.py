"""Straw, adobe, Rapidwall and light frames under rakes and listed loads: the invariances."""

from pathlib import Path

import pytest
import yaml

import wallcalc

EXAMPLES = Path(__file__).parents[2] / "examples"
LENGTH = 9.0
BETWEEN_PIERS = [(1.0, 1.4, 0.0, 2.0), (6.5, 1.5, 0.9, 2.1)]  # at, width, sill, head
STACKED_AND_AT_A_CORNER = [(0.1, 1.2, 0.0, 2.0), (4.5, 2.0, 0.0, 1.8), (5.5, 0.8, 2.1, 2.5)]
LOADS = [  # from, to, dead, floor dead, uplift
    (0.0, 2.0, 3.0, 1.0, 5.0),
    (1.5, 7.0, 6.0, 0.0, 9.0),
    (1.7, 1.7, 4.0, 2.0, 8.0),
    (4.0, 4.0, 5.0, 0.0, 9.0),
]
PER_METRE = {
    "dead": ("dead_load_above", 4),
    "roof_imposed": ("roof_imposed_load", 1),
    "imposed_above": ("imposed_load_above", 0.5),
    "floor_dead": ("floor_dead_load", 1),
    "floor_imposed": ("floor_imposed_load", 2),
    "uplift": ("wind_uplift", 6),
    "downforce": ("wind_downforce", 1),
}
HELD_DOWN = {"allowable_uplift": "20 kN/m", "allowable_hold_down": "30 kN"}
OWN_INPUTS = {
    "straw_bale_with_openings": HELD_DOWN,
    "adobe_with_openings": HELD_DOWN,
    "rapidwall_with_openings": {"wall_topmost": True, "openings_line_up": False},
    "light_frame": {
        "stud_load_capacity": "30 kN/m",
        "stud_moment_capacity": "3 kN*m/m",
        "end_stud_capacity": "40 kN",
        "head_bearing_capacity": "60 kN/m",
    },
}
each_system = pytest.mark.parametrize("system", OWN_INPUTS)


def wall(system, **inputs):
    example = yaml.safe_load((EXAMPLES / f"{system}.yaml").read_text(encoding="utf-8"))["inputs"]
    shared = {
        "length": f"{LENGTH} m",
        "height": "2.6 m",
        "offset_above": "15 mm",
        "far_floor_share": 0.2,
        "lintel_bearing_length": "200 mm",
        "lintel_uplift_capacity": "10 kN*m",
        "beam_bearing_length": "300 mm",
        "point_fixing_capacity": "10 kN",
    }
    return {"system": system, "inputs": example | shared | OWN_INPUTS[system] | inputs}


def utilisations(system, **inputs):
    result = wallcalc.check(wall(system, **inputs))
    assert result.status in ("pass", "fail")
    checks = result.checks.items()
    return {name: each.utilisation for name, each in checks if each.status != "no_verdict"}


def ends(start, end, reverse):
    places = (LENGTH - end, LENGTH - start) if reverse else (start, end)
    return [f"{place:.3f} m" for place in places]


def placed(openings, *, reverse=False):
    return [
        {
            "at": ends(at, at + width, reverse)[0],
            "width": f"{width} m",
            "sill": f"{sill} m",
            "head": f"{head} m",
        }
        for at, width, sill, head in openings
    ]


def gable(openings, *, reverse):
    return {
        "height": "2.7 m" if reverse else "2.3 m",
        "height_at_end": "2.3 m" if reverse else "2.7 m",
        "peak_height": "3 m",
        "peak_at": ends(6, 6, reverse)[0],
        "corner_at_end" if reverse else "corner_at_start": "150 mm",
        "openings": placed(openings, reverse=reverse),
        "head_loads": [
            dict(zip(("from", "to"), ends(start, end, reverse), strict=True))
            | {"dead": f"{dead} kN", "floor_dead": f"{floor} kN", "uplift": f"{uplift} kN"}
            for start, end, dead, floor, uplift in LOADS
        ],
    }


@each_system
@pytest.mark.parametrize("openings", [BETWEEN_PIERS, STACKED_AND_AT_A_CORNER])
def test_drawing_the_wall_from_its_other_end_changes_nothing(system, openings):
    forward = utilisations(system, **gable(openings, reverse=False))
    assert utilisations(system, **gable(openings, reverse=True)) == pytest.approx(forward)


@each_system
@pytest.mark.parametrize("offset", ["0 mm", "15 mm"])
@pytest.mark.parametrize("in_means", [False, True])
def test_listed_loads_that_are_even_change_nothing(system, in_means, offset):
    level = {"openings": placed(BETWEEN_PIERS), "offset_above": offset}
    means = {name: f"{load} kN/m" for name, load in PER_METRE.values()}
    listed = [
        {"from": f"{start} m", "to": f"{end} m"}
        | {key: f"{load * (end - start)} kN" for key, (_, load) in PER_METRE.items()}
        for start, end in [(0, 0.5), (0.5, 2), (2, 7.25), (7.25, 9)]
    ]
    rest = means | {"head_loads_in_means": True} if in_means else dict.fromkeys(means, "0 kN/m")
    even = utilisations(system, **level, **means)
    assert utilisations(system, **level, **rest, head_loads=listed) == pytest.approx(even)


def test_a_lower_pier_of_bales_is_the_panel_of_a_level_wall_of_its_height():
    names = ["buckling_load", "primary_stiffness", "total_stiffness", "ultimate_pressure"]
    system = "straw_bale_with_openings"
    raked = wall(system, height_at_end="3.5 m", openings=placed([(3.0, 1.0, 0.0, 2.0)]))
    piers = wallcalc.check(raked | {"find": [f"pier_{name}" for name in names]}).values
    level = wallcalc.check(wall(system, height="2.9 m") | {"find": names}).values
    for name in names:
        assert piers[f"pier_{name}"].si[0] == pytest.approx(level[name].si), name
