"""Divides a hip roof into its faces. Each rises from one edge, and bears on that edge."""

from collections.abc import Iterator, Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.shapes import (
    NOISE,
    TOLERANCE,
    Interval,
    Segment,
    bands,
    common,
    cross_section,
    edges_of,
    grown,
    polygons_in,
    steps,
    united,
    without,
)
from wallcalc._geometry.sheet import Point
from wallcalc._geometry.surfaces import Surface

_HalfPlane = tuple[float, float, float]
"""The points at which a·x + b·y + c is not negative."""


def faces_of(roof: Surface, hipped: Sequence[Segment]) -> dict[Segment, BaseGeometry]:
    """All slopes are alike, so a point belongs to the edge from whose line it has risen least.

    An edge reaches only as far as the hips or valleys at its ends, which halve its corners.
    """
    wedges = {edge: _wedge(edge, roof.edges, hipped) for edge in hipped}
    x0, y0, x1, y1 = roof.outline.bounds
    frame = [(x0 - 1, y0 - 1), (x1 + 1, y0 - 1), (x1 + 1, y1 + 1), (x0 - 1, y1 + 1)]
    is_convex = roof.outline.convex_hull.area - roof.outline.area <= NOISE * roof.outline.length
    faces: dict[Segment, BaseGeometry] = {}
    left = roof.outline
    for edge in hipped:
        others = [other for other in hipped if other is not edge]
        if is_convex:
            faces[edge] = common(
                roof.outline, _within(frame, [_lower(edge, each) for each in others])
            )
            continue
        lost = [_within(frame, [*wedges[other], _lower(other, edge)]) for other in others]
        faces[edge] = common(left, without(_within(frame, wedges[edge]), united(lost)))
        left = without(left, faces[edge])
    for scrap in [] if is_convex else polygons_in(left):
        centre = scrap.centroid
        edge = min(hipped, key=lambda each: each.distance_to((centre.x, centre.y)))
        faces[edge] = united([faces[edge], scrap])
    return faces


def _inside_of(edge: Segment) -> _HalfPlane:
    """Its value at a point is the distance from the edge's line."""
    return -edge.sin, edge.cos, edge.start[0] * edge.sin - edge.start[1] * edge.cos


def _square_to(edge: Segment, point: Point, sign: int) -> _HalfPlane:
    a, b = sign * edge.cos, sign * edge.sin
    return a, b, -a * point[0] - b * point[1]


def _are_in_line(edge: Segment, other: Segment) -> bool:
    """And they face the same way."""
    ends = ((edge, other.start), (edge, other.end), (other, edge.start), (other, edge.end))
    is_alike = edge.cos * other.cos + edge.sin * other.sin > 0
    return is_alike and all(abs(line.locate(point)[1]) <= TOLERANCE for line, point in ends)


def _lower(edge: Segment, other: Segment) -> _HalfPlane:
    """Where the slope from `edge` is lower than that from `other`."""
    if not _are_in_line(edge, other):
        own, others = _inside_of(edge), _inside_of(other)
        a, b, c = (theirs - mine for mine, theirs in zip(own, others, strict=True))
        return a, b, c
    # Two edges in one line have one slope, which they share at the middle of the gap between them.
    start, end = edge.shadow_of(other)
    if start > 0:
        return _square_to(edge, edge.at((edge.length + start) / 2), -1)
    return _square_to(edge, edge.at(end / 2), 1)


def _wedge(edge: Segment, edges: Sequence[Segment], hipped: Sequence[Segment]) -> list[_HalfPlane]:
    wedge = [_inside_of(edge)]
    for other in edges:
        if other in hipped and (other.end == edge.start or other.start == edge.end):
            turn = other.sine_to(edge) if other.end == edge.start else edge.sine_to(other)
            is_valley = turn < 0 and not _are_in_line(edge, other)
            wedge.append(_lower(other, edge) if is_valley else _lower(edge, other))
    return wedge


def _within(corners: Sequence[Point], half_planes: Sequence[_HalfPlane]) -> Polygon:
    """The part of a convex polygon that lies in them all."""
    for a, b, c in half_planes:
        heights = [a * x + b * y + c for x, y in corners]
        kept = []
        for index, (corner, height) in enumerate(zip(corners, heights, strict=True)):
            (x, y), before = corners[index - 1], heights[index - 1]
            if (before < 0) != (height < 0):
                part = before / (before - height)
                kept.append((x + part * (corner[0] - x), y + part * (corner[1] - y)))
            if height >= 0:
                kept.append(corner)
        corners = kept
    hull = shapely.convex_hull(shapely.multipoints(corners)) if corners else None
    return hull if isinstance(hull, Polygon) else Polygon()


def along_edge(face: BaseGeometry, edge: Segment) -> Iterator[tuple[Interval, float]]:
    """The area of the face that stands over each step of its edge's line."""
    outline = edges_of(face.simplify(10 * NOISE))
    sides = [Segment(edge.locate(side.start), edge.locate(side.end)) for side in outline]

    def depth(place: float) -> float:
        return sum(far - near for near, far in cross_section(sides, place))

    for first, last in bands(side.start[0] for side in sides):
        quarter = (last - first) / 4
        is_even = abs(depth(first + quarter) - depth(last - quarter)) <= NOISE
        for start, end in [(first, last)] if is_even else steps(first, last):
            yield (start, end), depth((start + end) / 2) * (end - start)


def span_of(roof: Surface) -> float:
    """Twice the depth of its deepest face, less any thin spike that rounding has left on it."""
    depths = [0.0]
    for edge, face in faces_of(roof, roof.edges).items():
        body = grown(grown(face, -TOLERANCE), TOLERANCE)
        depths += [edge.locate(side.start)[1] for side in edges_of(body)]
    return 2 * max(depths)
