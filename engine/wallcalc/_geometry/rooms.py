"""Finds the spaces that the walls of a storey enclose."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely
from shapely import Polygon

from wallcalc._geometry.layout import Wall
from wallcalc._geometry.shapes import TOLERANCE, Segment, polygons_in
from wallcalc._geometry.sheet import Point

_OVERSHOOT = 1e-5
"""Lines that only touch may miss each other by rounding, so each is carried a little further."""


def rooms_of(walls: Sequence[Wall], *, close_gaps: bool) -> list[Polygon]:
    """Bounded by centre lines; and, if gaps are to be closed, by lines across those too."""
    lines = [line for wall in walls for line in _lines_of(wall)]
    if close_gaps:
        lines += [Segment(wall.point(end), to) for wall, end, to in gaps_in_line(walls)]
        lines += _gaps_around(walls)
    longer = [line.part(-_OVERSHOOT, line.length + _OVERSHOOT) for line in lines if line.length]
    noded = shapely.union_all(shapely.linestrings([(each.start, each.end) for each in longer]))
    return polygons_in(shapely.polygonize(list(shapely.get_parts(noded))))


def _lines_of(wall: Wall) -> Iterator[Segment]:
    """Its centre line, and a short line to each wall that it meets without crossing it.

    Lines that carry on from each other may pass side by side, so a tick across the end ties them.
    """
    yield wall.extended
    for end, meetings in enumerate(wall.ends):
        point = wall.point(end)
        if not any(each.beyond or each.taken_up for each in meetings):
            along = end * wall.axis.length
            yield Segment(wall.axis.at(along, -_OVERSHOOT), wall.axis.at(along, _OVERSHOOT))
        for other, beyond, taken_up in meetings:
            if not beyond and not taken_up and other.index > wall.index:
                yield Segment(point, other.point(other.nearer_end(point)))


def loose_ends(wall: Wall) -> list[int]:
    return [end for end, meetings in enumerate(wall.ends) if not meetings]


def gaps_in_line(walls: Sequence[Wall]) -> Iterator[tuple[Wall, int, Point]]:
    """Each loose end that faces the end of another wall in its line, with that other end."""
    for wall in walls:
        for end in loose_ends(wall):
            if facing := facing_across_gap(wall, end, walls):
                yield wall, end, facing.point(facing.nearer_end(wall.point(end)))


def facing_across_gap(wall: Wall, end: int, walls: Sequence[Wall]) -> Wall | None:
    point = wall.point(end)
    ahead = []
    for other in walls:
        along, left = wall.axis.locate(other.axis.middle)
        is_ahead = along > wall.axis.length if end else along < 0
        if is_ahead and abs(left) <= wall.reach and wall.axis.is_parallel_to(other.axis):
            ahead.append(other)
    return min(ahead, key=lambda other: other.axis.distance_to(point), default=None)


def _gaps_around(walls: Sequence[Wall]) -> list[Segment]:
    """The parts of a line drawn tight around all the walls that start from a loose end."""
    ends = [point for wall in walls for point in (wall.extended.start, wall.extended.end)]
    loose = [wall.point(end) for wall in walls for end in loose_ends(wall)]
    hull = shapely.convex_hull(shapely.multipoints(ends))
    if not isinstance(hull, Polygon):
        return []
    ring = hull.exterior
    on_hull = [end for end in ends if ring.distance(shapely.Point(end)) <= TOLERANCE]
    on_hull.sort(key=lambda end: ring.project(shapely.Point(end)))
    return [
        Segment(*pair)
        for pair in pairwise([*on_hull, on_hull[0]])
        if any(math.dist(point, end) <= TOLERANCE for point in pair for end in loose)
    ]
