"""The example house, worked from its site to each wall's checks with no help from the engine.

All is in kilonewtons and metres. The rigid roof is solved with a stiffness matrix, where the rules
use the centre of rigidity.
"""

import math
from typing import NamedTuple

import numpy as np
import pytest

import wallcalc
from support import ROOT

PLAN = {"x": 12, "y": 8}
ACROSS = {"x": "y", "y": "x"}
HEIGHT, THICKNESS, EAVES, ROOF_HEIGHT = 2.7, 0.3, 0.6, 3.5
FACE_WEIGHT, ROOF_WEIGHT, ROOF_IMPOSED = 19 * THICKNESS, 0.4, 0.25
COMPRESSIVE, FLEXURAL, BOND = 3000, 380, 150
TIES, DOWELS, HEAD_FIXINGS = 8, 20, 3


class Opening(NamedTuple):
    start: float
    width: float
    sill: float = 0
    head: float = 2.1


class Wall(NamedTuple):
    direction: str
    x: float
    y: float
    length: float
    openings: tuple = ()
    roof_width: float = 0
    is_outer: bool = True


WALLS = {
    "North": Wall("x", 0, 8, 12, (Opening(2.4, 1.8), Opening(7.8, 1.8, 0.9)), roof_width=4),
    "South": Wall("x", 0, 0, 12, (Opening(2.7, 0.9), Opening(7.8, 1.2, 0.9)), roof_width=4),
    "West": Wall("y", 0, 0, 8),
    "East": Wall("y", 12, 0, 8, (Opening(3.4, 1.2, 0.9),)),
    "Living room": Wall("y", 6, 0, 6.5, is_outer=False),
    "Hall": Wall("x", 6, 4, 4.8, is_outer=False),
}

# AS/NZS 1170.2: region A1 for 500 years, in terrain category 2, from the worst direction.
WIND_SPEED = 45 * 0.91
DYNAMIC = 0.5 * 1.2 * WIND_SPEED**2 / 1000
OUTER_PRESSURE, INNER_PRESSURE = DYNAMIC * (0.7 + 0.3), DYNAMIC * (0.3 + 0.4)
ROOF_UPLIFT, EAVES_UPLIFT = DYNAMIC * (0.6 + 0.2), DYNAMIC * (0.6 + 0.7)
# Table 5.3(B) at 20 degrees falls from 0.2 to 0 as h/d goes from 0.25 to 0.5.
UPWIND_SLOPE = {way: 0.2 * (0.5 - ROOF_HEIGHT / depth) / 0.25 for way, depth in PLAN.items()}
ROOF_DOWN = DYNAMIC * (max(UPWIND_SLOPE.values()) + 0.3)

# AS 1170.4: Perth on class Ce, taken elastically.
BASE_SHEAR_FACTOR = 0.09 * 3.68
FACE_ACCELERATION = 0.09 * 1.3 * (1 + 0.17 * HEIGHT)

# AS/NZS 1170.0, for a house with no floor: the factors on G, Q, W and E.
COMBINATIONS = [
    (1.35, 0, 0, 0),
    (1.2, 1.5, 0, 0),
    (1.2, 0, 1, 0),
    (0.9, 0, 1, 0),
    (1, 0, 0, 1),
    (0.9, 0, 0, 1),
]

# NZS 4297 Table 6.1 at a slenderness of 9, half-way between 0.94 and 0.88.
AXIAL_CAPACITY = 0.91 * 0.6 * COMPRESSIVE * THICKNESS


def piers(wall):
    """The length of each, with the openings beside it: -1 marks the one before, 1 the next."""
    starts = [0, *(opening.start + opening.width for opening in wall.openings)]
    ends = [*(opening.start for opening in wall.openings), wall.length]
    sides = zip((None, *wall.openings), (*wall.openings, None), strict=True)
    return [
        (end - start, {opening: side for side, opening in ((-1, near), (1, far)) if opening})
        for start, end, (near, far) in zip(starts, ends, sides, strict=True)
    ]


def pier_stiffness(length):
    """A cantilever that bends and shears, with E = 1 and G = 0.4."""
    inertia, area = THICKNESS * length**3 / 12, THICKNESS * length
    return 1 / (HEIGHT**3 / (3 * inertia) + 1.2 * HEIGHT / (0.4 * area))


def stiffness(wall):
    return sum(pier_stiffness(length) for length, _ in piers(wall))


def weight(wall):
    holes = sum(opening.width * (opening.head - opening.sill) for opening in wall.openings)
    return FACE_WEIGHT * (wall.length * HEIGHT - holes)


def eaves_width(wall):
    area = (12 + 2 * EAVES) * (8 + 2 * EAVES) - 12 * 8
    return area / (2 * (12 + 8)) if wall.is_outer else 0


def line(wall):
    return wall.y if wall.direction == "x" else wall.x


def middle(wall):
    half = wall.length / 2
    return np.array([wall.x + half, wall.y] if wall.direction == "x" else [wall.x, wall.y + half])


def seismic_weight(wall):
    return weight(wall) / 2 + ROOF_WEIGHT * (wall.roof_width + eaves_width(wall)) * wall.length


SEISMIC_WEIGHT = sum(map(seismic_weight, WALLS.values()))
BASE_SHEAR = BASE_SHEAR_FACTOR * SEISMIC_WEIGHT
MASS_CENTRE = sum(seismic_weight(wall) * middle(wall) for wall in WALLS.values()) / SEISMIC_WEIGHT


def racking(way):
    """On the upper half of the walls, and on the end or the side of the hip."""
    breadth, rise = PLAN[ACROSS[way]], 2 * (ROOF_HEIGHT - HEIGHT)
    roof_area = rise * breadth / 2 if way == "x" else rise * (breadth + 2 * EAVES)
    wall_area = (breadth + THICKNESS) * HEIGHT / 2
    return 0.9 * DYNAMIC * ((0.7 + 0.4) * wall_area + (UPWIND_SLOPE[way] + 0.6) * roof_area)


def movement(way, x, y):
    """Of a point, in this direction, when the roof slides along x, slides along y, or turns."""
    return np.array([1, 0, -y] if way == "x" else [0, 1, x])


def rigid_share(wall, way, point):
    """Of a unit force through this point."""
    rows = {each: movement(each.direction, each.x, each.y) for each in WALLS.values()}
    matrix = sum(stiffness(each) * np.outer(row, row) for each, row in rows.items())
    return abs(stiffness(wall) * rows[wall] @ np.linalg.solve(matrix, movement(way, *point)))


def parallel_to(wall):
    return [each for each in WALLS.values() if each.direction == wall.direction]


def direct_share(wall):
    return stiffness(wall) / sum(map(stiffness, parallel_to(wall)))


def flexible_share(wall):
    lines = sorted(map(line, parallel_to(wall)))
    index = lines.index(line(wall))
    width = (lines[min(index + 1, len(lines) - 1)] - lines[max(index - 1, 0)]) / 2
    return width / PLAN[ACROSS[wall.direction]]


def wind_shear(wall):
    rigid = max(racking(way) * rigid_share(wall, way, (6, 4)) for way in PLAN)
    return max(rigid, racking(wall.direction) * max(direct_share(wall), flexible_share(wall)))


def earthquake_at_head(wall):
    shift = 0.1 * np.array([PLAN["x"], PLAN["y"]])
    along, across = (
        max(rigid_share(wall, way, MASS_CENTRE + side * shift) for side in (-1, 1))
        for way in (wall.direction, ACROSS[wall.direction])
    )
    along = max(along, direct_share(wall))
    rigid = BASE_SHEAR * max(along + 0.3 * across, 0.3 * along + across)
    spread = SEISMIC_WEIGHT - sum(weight(each) / 2 for each in parallel_to(wall))
    flexible = BASE_SHEAR_FACTOR * (weight(wall) / 2 + flexible_share(wall) * spread)
    return max(rigid, flexible)


def earthquake_shear(wall):
    return earthquake_at_head(wall) + BASE_SHEAR_FACTOR * weight(wall) / 2


def shaken_width(opening):
    """The solid width that stands for the walling over and under an opening."""
    over, under = 1 - (opening.head / HEIGHT) ** 2, 1 - (1 - opening.sill / HEIGHT) ** 2
    return opening.width * (over**2 + under**2)


def shut_length(length, load, moment):
    if moment == 0:
        return length if load >= 0 else 0
    return min(max(3 * (length / 2 - moment / load), 0), length)


def sliding_capacity(shut, load):
    """AS 3700 7.5.4.1, with bond only where the joint is shut."""
    return 0.6 * BOND * shut * THICKNESS + 0.3 * load


def rocking_capacity(length, load):
    return load * (length / 2 - load / AXIAL_CAPACITY / 2)


def lintel_moment(length, beside, line_load, face_weight):
    """Of the reactions at the jambs, about the pier's middle. Racking one way adds to it."""
    reactions = {
        side: (line_load + face_weight * (HEIGHT - opening.head)) * opening.width / 2
        for opening, side in beside.items()
    }
    return abs(sum(reaction * side * length / 2 for side, reaction in reactions.items()))


def pier_checks(wall, length, beside, combination):
    """The demand and the capacity of each check, for one pier under one combination."""
    dead, imposed, wind, quake = combination
    carried = length + sum(opening.width for opening in beside) / 2
    shaken = length + sum(map(shaken_width, beside)) / 2
    over_openings = sum(opening.width * (HEIGHT - opening.head) for opening in beside) / 2
    own = dead * FACE_WEIGHT * (length * HEIGHT + over_openings)
    upper_half = dead * FACE_WEIGHT * length * HEIGHT / 2

    roof = wall.roof_width + eaves_width(wall)
    uplift = ROOF_UPLIFT * wall.roof_width + EAVES_UPLIFT * eaves_width(wall)
    most = (dead * ROOF_WEIGHT + imposed * ROOF_IMPOSED + wind * ROOF_DOWN) * roof * carried
    least = (dead * ROOF_WEIGHT * roof - wind * uplift) * carried
    assert least + TIES * length > 0, "The ties hold the roof, so the wall itself is not lifted."
    on_head = max(least, 0)

    pressure = wind * (OUTER_PRESSURE if wall.is_outer else INNER_PRESSURE)
    shaking = quake * FACE_ACCELERATION * FACE_WEIGHT
    wind_moment, quake_moment = (w * HEIGHT**2 / 8 for w in (pressure * carried, shaking * shaken))
    precompression = upper_half / (length * THICKNESS)
    bending = (0.6 * FLEXURAL + precompression) * length * THICKNESS**2 / 6
    squashing = AXIAL_CAPACITY * length

    share = pier_stiffness(length) / stiffness(wall)
    shear = share * (wind * wind_shear(wall) + quake * earthquake_shear(wall))
    least_moment, most_moment = (
        shear * HEIGHT + lintel_moment(length, beside, load / carried, dead * FACE_WEIGHT)
        for load in (least, most)
    )
    across = (pressure + shaking) * HEIGHT / 2
    head_shut = shut_length(length, on_head, lintel_moment(length, beside, on_head / carried, 0))
    foot_shut = shut_length(length, on_head + own, least_moment)
    head, lifts, foot = (
        max(sliding_capacity(shut, load), DOWELS * length)
        for shut, load in (
            (head_shut, on_head),
            (min(head_shut, foot_shut), on_head),
            (foot_shut, on_head + own),
        )
    )
    holding = own + TIES * length
    return {
        "wind_bending": (wind_moment, bending),
        "seismic_bending": (quake_moment, bending),
        "compression": (most + own, squashing),
        "compression_with_bending": (
            most + own + 6 * (wind_moment + quake_moment) / THICKNESS,
            squashing,
        ),
        "uplift": (max(-least, 0), upper_half + TIES * length),
        "head_sliding": (shear, head),
        "joint_sliding": (shear, lifts),
        "foot_sliding": (math.hypot(shear, across * carried), foot),
        "overturning": (least_moment, rocking_capacity(length, least + holding)),
        "toe_compression": (most_moment, rocking_capacity(length, most + holding)),
        "head_fixing_across": (across, HEAD_FIXINGS),
    }


@pytest.fixture(scope="module")
def results():
    return {wall.name: wall for wall in wallcalc.check_project(ROOT / "examples/house.yaml")}


def test_the_site_and_the_whole_building(results):
    values = results["North"].building.values
    assert results.keys() == WALLS.keys()
    assert values["site_wind_speed"].si == pytest.approx(WIND_SPEED)
    assert values["base_shear"].si / 1000 == pytest.approx(BASE_SHEAR)
    for way, centre in zip(PLAN, MASS_CENTRE, strict=True):
        assert values[f"storey_wind_shear_{way}"].si / 1000 == pytest.approx(racking(way))
        assert values[f"mass_centre_{way}"].si == pytest.approx(centre)


@pytest.mark.parametrize("name", WALLS)
def test_each_wall_takes_its_share(results, name):
    values = results[name].values
    assert values["wind_shear"].si / 1000 == pytest.approx(wind_shear(WALLS[name]))
    assert values["earthquake_shear"].si / 1000 == pytest.approx(earthquake_shear(WALLS[name]))


@pytest.mark.parametrize("name", WALLS)
def test_the_demand_and_capacity_of_each_check(results, name):
    wall = WALLS[name]
    cases = [pier_checks(wall, *pier, factors) for pier in piers(wall) for factors in COMBINATIONS]
    for check in cases[0]:
        found, pairs = results[name].checks[check], [case[check] for case in cases]
        worst = max(demand / capacity for demand, capacity in pairs)
        assert found.utilisation == pytest.approx(worst), check
        assert pytest.approx((found.demand / 1000, found.capacity / 1000)) in pairs, check
