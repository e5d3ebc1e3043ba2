"""`wallcalc test` finds buildings whose results depend on how they are drawn."""

import re

import pytest
import yaml

import wallcalc
from geometry.buildings import SITE, box, walls_around
from support import cli, write
from wallcalc._authoring.redrawing import as_typed

STATED = {"overall_thickness": 0.3, "wall_weight_total": "90 kN", "shear_rigidity": "100 mm"}
WALLS = [
    {key: each[key] for key in ("name", "start", "end", "height")} | STATED
    for each in walls_around(box(0, 0, 10, 6))
]


DEMANDS = {"sound": "sum(L)", "along_x": "sum(L * u_x^2)", "squares": "sum(L^2) / 10.8[m]"}


def example(title, walls, **overrides):
    inputs = as_typed(SITE | {"roof_shape": "hip", "walls": walls})
    return {
        "title": title,
        "inputs": inputs,
        "overrides": overrides,
        "expect": {"extent_x": "10 m"},
    }


def test_it_finds_a_rule_of_direction_a_fail_that_splitting_hides_and_a_lost_load():
    renamed = [each | {"name": each["name"].lower()} for each in WALLS]
    system = {
        "system": "office_building",
        "uses": [{"system": "au_building"}],
        "checks": {
            name: {"demand": demand, "capacity": "25[m]", "cite": "mechanics"}
            for name, demand in DEMANDS.items()
        },
        "examples": [example("A box", WALLS), example("A leak", renamed, load_share=0.01)],
    }
    write("pack/rules/office.yaml", system)
    run = cli("test", "pack")
    assert run.status == 1
    assert "office_building: 2 buildings turned, mirrored, reversed and split" in run.out
    assert "sound:" not in run.out
    assert re.search(r"squares: It turns from a fail to a pass .* split in two", run.out)
    assert re.search(r'load_at_ground: It does not balance .*"A leak"', run.out)
    found = re.search(r'along_x: It changes .*"A box", turned by 90°. Its .*? ({.*})', run.out)
    building = {"system": "office_building", "inputs": yaml.safe_load(found[1])}
    turned = wallcalc.check(building | {"checks": ["along_x"]}, packs=["pack"])
    assert turned.utilisation == pytest.approx(2 * 6 / 25)


def test_it_finds_a_walls_check_that_splitting_hides_or_that_depends_on_its_direction():
    studs = {"thickness": "90 mm", "wall_weight": "0.4 kPa", "racking_capacity": "50 kN/m"}
    demands = {"too_long": "L", "near_start": "min(x_o over openings else 0)"}
    walls = {
        "system": "office_wall",
        "uses": [{"system": "light_frame"}],
        "default_checks": list(demands),
        "checks": {
            name: {"demand": demand, "capacity": "9.9[m]", "cite": "mechanics"}
            for name, demand in demands.items()
        },
        "examples": [
            {"title": "Studs", "inputs": studs | {"length": "3.3 m"}, "expect": {"too_long": 0.333}}
        ],
    }
    door = {"openings": [{"name": "Door", "at": 1.0, "width": 1.0, "head": 2.1}]}
    building = {
        "system": "office_building",
        "uses": [{"system": "au_building"}],
        "checks": {"sound": {"demand": "sum(L)", "capacity": "99[m]", "cite": "mechanics"}},
        "examples": [example("A box", [WALLS[0] | door, *WALLS[1:]])],
    }
    write("pack/rules/wall.yaml", walls)
    write("pack/rules/building.yaml", building)
    out = cli("test", "pack").out
    assert "and split, with walls of office_wall; 2 results found" in out
    assert re.search(r"too_long: It turns from a fail to a pass for W\d, .* split in two", out)
    assert re.search(r"near_start: It changes for W1, .* drawn from its other end", out)
