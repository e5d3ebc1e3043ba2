"""The example house, worked from its site to each wall's checks with no help from the engine.

All is in kilonewtons and metres. The rigid roof is solved with a stiffness matrix, where the rules
use the centre of rigidity.
"""

import math
from typing import NamedTuple

import numpy as np
import pytest

import wallcalc
from library import hand_statics as hand
from library.hand_statics import LineLoad, Opening
from support import without_parts

PLAN = {"x": 12, "y": 8}
ACROSS = {"x": "y", "y": "x"}
HEIGHT, THICKNESS, EAVES = 2.7, 0.3, 0.6
RISE = 4 * math.tan(math.radians(20))
ROOF_HEIGHT = HEIGHT + RISE / 2
FACE_WEIGHT, ROOF_WEIGHT, ROOF_IMPOSED = 19 * THICKNESS, 0.4, 0.25
COMPRESSIVE, FLEXURAL, BOND = 3000, 380, 150
TIES, DOWELS, HEAD_FIXINGS = 8, 20, 3


class Wall(NamedTuple):
    """It runs from `start` in its direction, on a line that is `line` across the plan."""

    direction: str
    line: float
    length: float
    openings: tuple = ()
    start: float = 0

    @property
    def is_outer(self):
        return self.line in (0, PLAN[ACROSS[self.direction]])

    @property
    def piers(self):
        return hand.piers_of(self.length, self.openings)

    @property
    def walling(self):
        carried, under_sills = hand.walling(self.length, HEIGHT, self.openings)
        return FACE_WEIGHT * (carried + under_sills)

    @property
    def roof(self):
        return hand.hip_face(self.length, 8, step=0.5) if self.is_outer else LineLoad()

    @property
    def eaves(self):
        return hand.eaves(self.length, EAVES) if self.is_outer else LineLoad()


WALLS = {
    "North": Wall("x", 8, 12, (Opening(2.4, 1.8, 0, 2.1), Opening(7.8, 1.8, 0.9, 2.1))),
    "South": Wall("x", 0, 12, (Opening(2.7, 0.9, 0, 2.1), Opening(7.8, 1.2, 0.9, 2.1))),
    "West": Wall("y", 0, 8),
    "East": Wall("y", 12, 8, (Opening(3.4, 1.2, 0.9, 2.1),)),
    "Living room": Wall("y", 6, 6.5),
    "Hall": Wall("x", 4, 4.8, start=6),
}
STIFFNESSES = (hand.as_cantilevers, hand.by_the_textbook)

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


def along_its_line(wall):
    """The upper half of its walling, and its eaves, by their place on the plan."""
    load = 0.5 * wall.walling + ROOF_WEIGHT * wall.eaves
    return LineLoad(*((wall.start + a, wall.start + b, w) for a, b, w in load.parts))


def masses_across(way):
    """For an earthquake this way: the weight that lies across it, and that on each line."""
    spread = hand.even(PLAN[ACROSS[way]], ROOF_WEIGHT * PLAN[way])
    crossing = [along_its_line(wall) for wall in WALLS.values() if wall.direction != way]
    lines = {w.line: along_its_line(w).total for w in WALLS.values() if w.direction == way}
    return sum(crossing, spread), lines


def mass_centre(way):
    spread, lines = masses_across(ACROSS[way])
    moment = spread.moment_about(0) + sum(line * weight for line, weight in lines.items())
    return moment / SEISMIC_WEIGHT


SEISMIC_WEIGHT = sum(wall.walling.total for wall in WALLS.values()) / 2 + ROOF_WEIGHT * 13.2 * 9.2
BASE_SHEAR = BASE_SHEAR_FACTOR * SEISMIC_WEIGHT
MASS_CENTRE = np.array([mass_centre(way) for way in PLAN])


def racking(way):
    """On the upper half of the walls, and on the end or the side of the hip."""
    breadth = PLAN[ACROSS[way]]
    walls = LineLoad((-THICKNESS / 2, breadth + THICKNESS / 2, HEIGHT / 2))
    side = LineLoad((-EAVES, breadth + EAVES, RISE))
    roof = RISE / 4 * hand.hip_face(8, 8, step=0.002) if way == "x" else side
    return 0.9 * DYNAMIC * ((0.7 + 0.4) * walls + (UPWIND_SLOPE[way] + 0.6) * roof)


def movement(way, x, y):
    """Of a point, in this direction, when the roof slides along x, slides along y, or turns."""
    return np.array([1, 0, -y] if way == "x" else [0, 1, x])


def rigid_share(wall, way, point, method):
    """Of a unit force through this point. Torsion relieves no wall of its share by stiffness."""
    stiffness = {each: method(each.length, HEIGHT, each.openings) for each in WALLS.values()}
    rows = {each: movement(each.direction, each.line, each.line) for each in WALLS.values()}
    matrix = sum(stiffness[each] * np.outer(row, row) for each, row in rows.items())
    share = abs(stiffness[wall] * rows[wall] @ np.linalg.solve(matrix, movement(way, *point)))
    parallel = sum(value for each, value in stiffness.items() if each.direction == way)
    return max(share, stiffness[wall] / parallel if wall.direction == way else 0)


def wind_shear(wall):
    rigid = max(
        racking(way).total * rigid_share(wall, way, (6, 4), method)
        for way in PLAN
        for method in STIFFNESSES
    )
    _, lines = masses_across(wall.direction)
    return max(rigid, hand.by_lever(racking(wall.direction), lines, wall.line))


def rigid_earthquake(wall, method):
    shift = 0.1 * np.array([PLAN["x"], PLAN["y"]])
    one, other = (
        max(rigid_share(wall, way, MASS_CENTRE + side * shift, method) for side in (-1, 1))
        for way in PLAN
    )
    return BASE_SHEAR * max(one + 0.3 * other, 0.3 * one + other)


def earthquake_shear(wall):
    spread, lines = masses_across(wall.direction)
    flexible = BASE_SHEAR_FACTOR * (lines[wall.line] + hand.by_lever(spread, lines, wall.line))
    at_head = max(flexible, *(rigid_earthquake(wall, method) for method in STIFFNESSES))
    return at_head + BASE_SHEAR_FACTOR * wall.walling.total / 2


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


def pier_checks(wall, pier, combination, shears):
    """The demand and the capacity of each check, for one pier under one combination."""
    dead, imposed, wind, quake = combination
    length, carried = pier.length, pier.width_carried
    shaken = length + sum(map(shaken_width, pier.beside)) / 2
    own = (dead * FACE_WEIGHT * hand.walling(wall.length, HEIGHT, wall.openings)[0]).on(pier)
    upper_half = dead * FACE_WEIGHT * length * HEIGHT / 2

    roof = wall.roof + wall.eaves
    uplift = ROOF_UPLIFT * wall.roof + EAVES_UPLIFT * wall.eaves
    most = ((dead * ROOF_WEIGHT + imposed * ROOF_IMPOSED + wind * ROOF_DOWN) * roof).on(pier)
    least = (dead * ROOF_WEIGHT * roof + -wind * uplift).on(pier)
    unlifted = (dead * ROOF_WEIGHT * roof).on(pier)
    assert least.force + TIES * length > 0, "The ties hold the roof, so the wall is not lifted."
    on_head, head_moment = (least.force, least.moment) if least.force > 0 else (0, 0)

    pressure = wind * (OUTER_PRESSURE if wall.is_outer else INNER_PRESSURE)
    shaking = quake * FACE_ACCELERATION * FACE_WEIGHT
    wind_moment, quake_moment = (w * HEIGHT**2 / 8 for w in (pressure * carried, shaking * shaken))
    precompression = upper_half / (length * THICKNESS)
    bending = (0.6 * FLEXURAL + precompression) * length * THICKNESS**2 / 6
    squashing, heaped = AXIAL_CAPACITY * length, most.most * length + own.force

    share = hand.cantilever(length, HEIGHT) / hand.as_cantilevers(
        wall.length, HEIGHT, wall.openings
    )
    shear = share * (wind * shears[0] + quake * shears[1])
    least_moment, most_moment, unlifted_moment = (
        shear * HEIGHT + abs(load.moment + own.moment) for load in (least, most, unlifted)
    )
    across = (pressure + shaking) * HEIGHT / 2
    head_shut = shut_length(length, on_head, abs(head_moment))
    foot_shut = min(
        shut_length(length, on_head + own.force, least_moment),
        shut_length(length, on_head + own.force, shear * HEIGHT + abs(head_moment + own.moment)),
        shut_length(length, unlifted.force + own.force, unlifted_moment),
    )
    head, lifts, foot = (
        max(sliding_capacity(shut, load), DOWELS * length)
        for shut, load in (
            (head_shut, on_head),
            (min(head_shut, foot_shut), on_head),
            (foot_shut, on_head + own.force),
        )
    )
    holding = own.force + TIES * length
    return {
        "wind_bending": (wind_moment, bending),
        "seismic_bending": (quake_moment, bending),
        "compression": (heaped, squashing),
        "compression_with_bending": (
            heaped + 6 * (wind_moment + quake_moment) / THICKNESS,
            squashing,
        ),
        "uplift": (max(-least.least, 0) * length, upper_half + TIES * length),
        "head_sliding": (shear, head),
        "joint_sliding": (shear, lifts),
        "foot_sliding": (math.hypot(shear, across * carried), foot),
        "overturning": (least_moment, rocking_capacity(length, least.force + holding)),
        "toe_compression": (most_moment, rocking_capacity(length, most.force + holding)),
        "head_fixing_across": (across, HEAD_FIXINGS),
    }


@pytest.fixture(scope="module")
def results():
    return {wall.name: wall for wall in wallcalc.check_project(without_parts("house.yaml"))}


def test_the_site_and_the_whole_building(results):
    values = results["North"].building.values
    assert results.keys() == WALLS.keys()
    assert values["site_wind_speed"].si == pytest.approx(WIND_SPEED)
    assert values["base_shear"].si / 1000 == pytest.approx(BASE_SHEAR)
    shears = [racking("x").total, racking("y").total, BASE_SHEAR, BASE_SHEAR]
    assert values["shear_in_storey"].si.ravel() / 1000 == pytest.approx(shears)
    assert values["shear_arm"].si.ravel() == pytest.approx([-4, 6, -MASS_CENTRE[1], MASS_CENTRE[0]])


@pytest.mark.parametrize("name", WALLS)
def test_each_wall_takes_its_share(results, name):
    values = results[name].values
    assert values["wind_shear"].si / 1000 == pytest.approx(wind_shear(WALLS[name]))
    assert values["earthquake_shear"].si / 1000 == pytest.approx(earthquake_shear(WALLS[name]))


@pytest.mark.parametrize("name", WALLS)
def test_the_demand_and_capacity_of_each_check(results, name):
    wall = WALLS[name]
    shears = wind_shear(wall), earthquake_shear(wall)
    cases = [pier_checks(wall, pier, each, shears) for pier in wall.piers for each in COMBINATIONS]
    for check in cases[0]:
        found, pairs = results[name].checks[check], [case[check] for case in cases]
        worst = max(demand / capacity for demand, capacity in pairs)
        assert found.utilisation == pytest.approx(worst), check
        assert pytest.approx((found.demand / 1000, found.capacity / 1000)) in pairs, check
