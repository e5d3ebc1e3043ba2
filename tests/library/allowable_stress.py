"""The statics of a one-storey house in plain Python, in pounds and feet, apart from the engine."""

import math
from typing import NamedTuple

import yaml

import wallcalc
from library import hand_statics as hand
from support import without_parts

# Factors on dead, floor live, roof live, wind, earthquake and vertical earthquake.
COMBINATIONS = [
    (1, 0, 0, 0, 0, 0),
    (1, 1, 0, 0, 0, 0),
    (1, 0, 1, 0, 0, 0),
    (1, 0.75, 0.75, 0, 0, 0),
    (1, 0, 0, 0.6, 0, 0),
    (1, 0.75, 0.75, 0.45, 0, 0),
    (0.6, 0, 0, 0.6, 0, 0),
    (1, 0, 0, 0, 0.7, 0.7),
    (1, 0.75, 0.75, 0, 0.525, 0.525),
    (0.6, 0, 0, 0, 0.7, -0.7),
]


class Wall(NamedTuple):
    """Each opening is its start, width, sill and head. `weight` is per area of face."""

    length: float
    height: float
    weight: float
    openings: tuple = ()
    lintel_bearing: float = 0

    @property
    def total_weight(self):
        holes = sum(width * (head - sill) for _, width, sill, head in self.openings)
        return self.weight * (self.length * self.height - holes)

    @property
    def holes(self):
        return [hand.Opening(*each) for each in self.openings]


class Loads(NamedTuple):
    """The first four vary along the wall."""

    dead: hand.LineLoad
    roof_live: hand.LineLoad
    uplift: hand.LineLoad
    downforce: hand.LineLoad
    wind: float
    shaking: float
    anchorage: float
    vertical: float
    wind_shear: float
    earthquake_shear: float


class Case(NamedTuple):
    """One pier under one combination. `most` and `least` are on its head, and `own` is walling."""

    length: float
    width: float
    beside: list
    dead_factor: float
    most: hand.PierLoad
    least: hand.PierLoad
    own: hand.PierLoad
    wind: float
    shaking: float
    anchorage: float
    shear: float
    lintel_reaction: float

    @property
    def most_at_foot(self):
        """Per length, where the load on the head is heaped."""
        return self.most.most + self.own.force / self.length

    def toe_load(self, height):
        """The racking may act either way, so the moment of the loads always adds to it."""
        racking = 6 * self.shear * height / self.length**2
        mean = (self.most.force + self.own.force) / self.length
        off_centre = 6 * abs(self.most.moment + self.own.moment) / self.length**2
        return racking + max(mean + off_centre, self.most_at_foot)

    def hold_down(self, height):
        """By moments about the middle of the third at the toe. Ties take any net uplift."""
        on_head = max(self.least.force, 0)
        within_pier = on_head * self.length / 2
        head_moment = min(max(self.least.moment, -within_pier), within_pier)
        steadying = (on_head + self.own.force) * self.length / 3
        steadying -= abs(head_moment + self.own.moment)
        return max(self.shear * height - steadying, 0) / (2 * self.length / 3)


def cases(wall, loads):
    total = hand.as_cantilevers(wall.length, wall.height, wall.holes)
    walling, _ = hand.walling(wall.length, wall.height, wall.holes)
    bearing = wall.lintel_bearing
    for pier in hand.piers_of(wall.length, wall.holes):
        for dead, _, roof, wind, quake, vertical in COMBINATIONS:
            factor = dead + vertical * loads.vertical
            most = factor * loads.dead + roof * loads.roof_live + wind * loads.downforce
            shear = wind * loads.wind_shear + quake * loads.earthquake_shear
            lintels = [
                max(most.reactions(hole.start - bearing / 2, hole.end + bearing / 2))
                + factor * wall.weight * (wall.height - hole.head) * (hole.width + bearing) / 2
                for hole in pier.beside
            ]
            yield Case(
                length=pier.length,
                width=pier.width_carried,
                beside=pier.beside,
                dead_factor=factor,
                most=most.on(pier, bearing),
                least=(factor * loads.dead + -wind * loads.uplift).on(pier, bearing),
                own=(factor * wall.weight * walling).on(pier, bearing),
                wind=wind * loads.wind,
                shaking=quake * loads.shaking * wall.weight,
                anchorage=quake * max(loads.anchorage, loads.shaking) * wall.weight,
                shear=shear * hand.cantilever(pier.length, wall.height) / total,
                lintel_reaction=max(lintels, default=0),
            )


def loads_on_house(walls, thickness, *, speed, short_period, roof_weight, eaves):
    """Four walls under a flexible hip roof of 20°, in Exposure B by ASCE 7-16, with R = 1.5.

    The roof's coefficients are 0.8, 0.9 and 0.2. North and South run east, and the others north.
    """
    along, across, height = walls["North"].length, walls["West"].length, walls["North"].height
    rise = across / 2 * math.tan(math.radians(20))
    q = 0.00256 * 2.01 * (15 / 1200) ** (2 / 7) * 0.85 * speed**2
    roof_area = (along + 2 * eaves) * (across + 2 * eaves)
    area_place = math.log(height**2 / 3 / 10) / math.log(50)
    on_roof = max(q * 0.85 * 0.8, 8)
    leeward = 0.5 - 0.2 * (along / across - 1)
    wind_x = max(q * 0.85 * (0.8 + leeward), 16) * (across + thickness) * height / 2
    wind_y = max(q * 0.85 * 1.3, 16) * (along + thickness) * height / 2
    wind_x += on_roof * rise * across / 2
    wind_y += on_roof * rise * (along + 2 * eaves)
    found = {}
    for name, wall in walls.items():
        is_long = name in ("North", "South")
        roof, overhang = (
            hand.hip_face(wall.length, across, 0.5 / 0.3048),
            hand.eaves(wall.length, eaves),
        )
        shaken = roof_weight * roof_area / 2 + wall.total_weight
        for other in (
            walls[each] for each in (("West", "East") if is_long else ("North", "South"))
        ):
            face = sum(hand.walling(other.length, other.height, other.holes), hand.LineLoad())
            shaken += other.weight * face.reactions(0, other.length)[name in ("North", "East")] / 2
        found[name] = Loads(
            dead=roof_weight * (roof + overhang),
            roof_live=20 * (roof + overhang),
            uplift=q * ((0.85 * 0.9 + 0.18) * roof + 0.85 * (0.9 + 0.8) * overhang),
            downforce=q * (0.85 * 0.2 + 0.18) * (roof + overhang),
            wind=max(q * (1.4 - 0.6 * area_place + 0.18), 16),
            shaking=max(0.4 * short_period, 0.1),
            anchorage=max(0.4 * short_period, 0.2) * (1 + wall.length / 100),
            vertical=0.2 * short_period,
            wind_shear=(wind_x if is_long else wind_y) / 2,
            earthquake_shear=short_period / 1.5 * shaken,
        )
    return found


def example(name):
    return yaml.safe_load(without_parts(name).read_text(encoding="utf-8"))


def changed(project, site=(), every_wall=(), north=()):
    """A value of None takes the input out."""
    parts = project["building"], project, project["walls"][0]
    for part, changes in zip(parts, (site, every_wall, north), strict=True):
        merged = part["inputs"] | dict(changes)
        part["inputs"] = {name: value for name, value in merged.items() if value is not None}
    return project


def north_wall(project):
    return wallcalc.check_project(project, strict=False)[0]


def utilisations(result, names):
    """A check that has no verdict counts as zero."""
    checks = {name: result.checks[name] for name in names}
    return {name: 0 if c.status == "no_verdict" else c.utilisation for name, c in checks.items()}
