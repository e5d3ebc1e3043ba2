"""What a roof, a floor or anything else can stand on: the walls, beams and posts of a storey."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from wallcalc._geometry.layout import Post, Wall
from wallcalc._geometry.shapes import STEP, TOLERANCE, Interval, Segment, bands
from wallcalc._geometry.sheet import Point


class Support(NamedTuple):
    """Loads find it along `line`, which for a wall runs on to the walls that it meets."""

    kind: Literal["wall", "beam", "post"]
    number: int
    name: str
    axis: Segment
    line: Segment
    reach: float

    def bearing(self, start: Point, end: Point, amount: float) -> "Bearing":
        """A load between two points of its line. The line is shrunk to fit the support itself."""
        scale = self.axis.length / self.line.length
        first, last = sorted(self.line.nearest(point) * scale for point in (start, end))
        return Bearing(self, first, last, amount)

    def bearing_near(self, point: Point, amount: float) -> "Bearing":
        """A small load that belongs to no particular length of it."""
        place = self.axis.nearest(point)
        return Bearing(self, max(place - STEP, 0), min(place + STEP, self.axis.length), amount)


class Bearing(NamedTuple):
    """Some load, spread evenly between two places along a support, or on one place."""

    support: Support
    start: float
    end: float
    amount: float


def of_wall(wall: Wall) -> Support:
    return Support("wall", wall.index, wall.name, wall.axis, wall.extended, wall.reach)


def of_post(post: Post) -> Support:
    spot = Segment(post.at, post.at)
    return Support("post", post.number, post.name, spot, spot, TOLERANCE)


def under_point(supports: Iterable[Support], point: Point) -> list[Bearing]:
    """Shares of a point load. A post takes it before a wall does, and a wall before a beam.

    What runs on through the point takes it, and not what stops against that. Walls that meet at a
    corner share it equally.
    """
    near = [each for each in supports if each.line.distance_to(point) <= each.reach]
    for kind in ("post", "wall", "beam"):
        if alike := [each for each in near if each.kind == kind]:
            arms = {each: 1 + _passes(each, point) for each in alike}
            through = [
                each
                for each in alike
                if sum(arms[other] for other in alike if other.axis.is_parallel_to(each.axis)) > 1
            ]
            if kind == "beam":
                through = [each for each in alike if _passes(each, point)]
            total = sum(arms[each] for each in through or alike)
            places = ((each, each.axis.nearest(point)) for each in through or alike)
            return [Bearing(each, at, at, arms[each] / total) for each, at in places]
    return []


def _passes(support: Support, point: Point) -> bool:
    return support.reach < support.axis.nearest(point) < support.axis.length - support.reach


def along_line(
    supports: Sequence[Support], line: Segment, further_reach: float = 0
) -> Iterator[tuple[Interval, Support | None]]:
    """Each stretch of a line, with what runs along under it. A beam comes before a wall."""
    beside = [
        (stretch, each)
        for each in supports
        if each.kind != "post" and (stretch := line.beside(each.line, each.reach + further_reach))
    ]
    for band in bands([0, line.length, *(place for stretch, _ in beside for place in stretch)]):
        middle = sum(band) / 2
        here = [each for (start, end), each in beside if start < middle < end]
        yield band, preferred(here, line.at(middle)) if here else None


def preferred(supports: Sequence[Support], point: Point) -> Support:
    """Of several that lie in one place: a beam, or else the wall that is really there."""
    return min(supports, key=lambda each: (each.kind != "beam", each.axis.distance_to(point)))


def nearest(supports: Sequence[Support], point: Point) -> tuple[Support | None, float]:
    """Where the lines of several pass through the point, it is the one that is really there."""
    lines = [each for each in supports if each.kind != "post"]
    support = min(
        lines,
        key=lambda each: each.line.distance_to(point) + each.axis.distance_to(point) / 100,
        default=None,
    )
    return support, support.line.distance_to(point) if support else math.inf
