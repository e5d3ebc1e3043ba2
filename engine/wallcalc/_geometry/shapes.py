"""Points, segments and polygons on a plan, and the one tolerance to which they are compared."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.sheet import Point

TOLERANCE = 0.025
"""In metres. Things that come this near to each other meet."""

NOISE = 1e-7
"""In metres. Lengths that differ by less are the same number, reached by different arithmetic."""

STEP = 0.5
"""In metres. A load that varies along a wall is taken as even over steps of up to about this."""

_GRID = 1e-9
"""Areas are cut and joined on a grid. In floating point, edges that nearly coincide upset GEOS."""

_PARALLEL = math.sin(math.radians(1))

Interval = tuple[float, float]


class Segment:
    """A straight line from `start` to `end`. Places on it are distances from its start."""

    __slots__ = ("cos", "end", "length", "sin", "start")

    def __init__(self, start: Point, end: Point) -> None:
        self.start, self.end = start, end
        self.length = math.dist(start, end)
        self.cos = (end[0] - start[0]) / (self.length or 1)
        self.sin = (end[1] - start[1]) / (self.length or 1)

    def at(self, along: float, left: float = 0) -> Point:
        x, y = self.start
        return x + along * self.cos - left * self.sin, y + along * self.sin + left * self.cos

    @property
    def middle(self) -> Point:
        return self.at(self.length / 2)

    @property
    def line(self) -> LineString:
        return LineString([self.start, self.end])

    def locate(self, point: Point) -> Point:
        """How far the point is along the line, and how far to its left."""
        x, y = point[0] - self.start[0], point[1] - self.start[1]
        return x * self.cos + y * self.sin, y * self.cos - x * self.sin

    def nearest(self, point: Point) -> float:
        return min(max(self.locate(point)[0], 0), self.length)

    def distance_to(self, point: Point) -> float:
        return math.dist(self.at(self.nearest(point)), point)

    def part(self, start: float, end: float) -> "Segment":
        return Segment(self.at(start), self.at(end))

    def sine_to(self, other: "Segment") -> float:
        return self.cos * other.sin - self.sin * other.cos

    def is_parallel_to(self, other: "Segment") -> bool:
        return abs(self.sine_to(other)) <= _PARALLEL

    def crossing(self, other: "Segment") -> float:
        """The place at which the other's line crosses this one's. They must not be parallel."""
        return other.locate(self.start)[1] / self.sine_to(other)

    def shadow_of(self, other: "Segment") -> Interval:
        """The places between which the other lies, seen at right angles to this one."""
        first, second = self.locate(other.start)[0], self.locate(other.end)[0]
        return min(first, second), max(first, second)

    def beside(self, other: "Segment", reach: float) -> Interval | None:
        """The part of this segment along which the other runs, no further away than `reach`."""
        if not self.is_parallel_to(other):
            return None
        start, end = self.shadow_of(other)
        start, end = max(start, 0), min(end, self.length)
        if end - start <= NOISE or abs(other.locate(self.at((start + end) / 2))[1]) > reach:
            return None
        return start, end


def turned(point: Point, angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def polygons_in(shape: BaseGeometry) -> list[Polygon]:
    """Its parts, less any that is too thin to be more than a trace of arithmetic."""
    parts = [shape] if isinstance(shape, Polygon) else shapely.get_parts(shape)
    return [p for p in parts if isinstance(p, Polygon) and p.area > NOISE * p.length]


def _as_one(shape: BaseGeometry) -> BaseGeometry:
    parts = polygons_in(shape)
    return parts[0] if len(parts) == 1 else shapely.MultiPolygon(parts)


def united(shapes: Iterable[BaseGeometry]) -> BaseGeometry:
    parts = [each for each in shapes if not each.is_empty]
    return parts[0] if len(parts) == 1 else _as_one(shapely.union_all(parts, grid_size=_GRID))


def common(shape: BaseGeometry, other: BaseGeometry) -> BaseGeometry:
    return _as_one(shapely.intersection(shape, other, grid_size=_GRID))


def without(shape: BaseGeometry, other: BaseGeometry) -> BaseGeometry:
    return _as_one(shapely.difference(shape, other, grid_size=_GRID))


def edges_of(shape: BaseGeometry) -> list[Segment]:
    """The edges of every ring, each drawn with the inside to its left."""
    edges = []
    for polygon in polygons_in(shape):
        for number, ring in enumerate(shapely.get_rings(polygon)):
            points = [(x, y) for x, y in shapely.get_coordinates(ring).tolist()]
            if ring.is_ccw == bool(number):
                points.reverse()
            edges += [Segment(*pair) for pair in pairwise(points) if math.dist(*pair) > NOISE]
    return edges


def grown(shape: BaseGeometry, by: float) -> BaseGeometry:
    """With each edge moved outward, and its corners kept sharp."""
    return shape.buffer(by, join_style="mitre")


def welded(shapes: Sequence[BaseGeometry]) -> BaseGeometry:
    """As one shape, with no crack between those that come within the tolerance of each other."""
    if len(shapes) == 1:
        return shapes[0]
    return grown(united(grown(each, TOLERANCE) for each in shapes), -TOLERANCE)


def cross_section(edges: Iterable[Segment], x: float) -> list[Interval]:
    """The intervals of y over which the line at this x lies within the edges."""
    crossings = sorted(y_at(edge, x) for edge in edges if (edge.start[0] < x) != (edge.end[0] < x))
    return list(zip(crossings[::2], crossings[1::2], strict=True))


def y_at(segment: Segment, x: float) -> float:
    return segment.start[1] + (x - segment.start[0]) * segment.sin / segment.cos


def bands(cuts: Iterable[float]) -> list[Interval]:
    """The intervals between some places."""
    return [(start, end) for start, end in pairwise(sorted(cuts)) if end - start > NOISE]


def steps(start: float, end: float) -> list[Interval]:
    count = max(math.ceil((end - start - TOLERANCE / 5) / STEP), 1)
    return list(pairwise(start + (end - start) * number / count for number in range(count + 1)))


def joined(intervals: Iterable[Interval]) -> list[Interval]:
    """In order, with those that overlap or touch made one."""
    result: list[Interval] = []
    for start, end in sorted(intervals):
        if result and start <= result[-1][1] + NOISE:
            result[-1] = result[-1][0], max(result[-1][1], end)
        else:
            result.append((start, end))
    return result


def gaps(intervals: Sequence[Interval], start: float, end: float) -> Iterator[Interval]:
    """What the intervals leave of the stretch from `start` to `end`."""
    for first, last in [*joined(intervals), (end, end)]:
        if min(first, end) - start > NOISE:
            yield start, min(first, end)
        start = max(start, last)
