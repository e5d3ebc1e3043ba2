"""Finds room on a plan for each name, clear of the walls and of the names already written."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._document.strips import Point, Strip

_CLEARANCES = (1.5, 5, 12, 22, 32)
"""From the face of a strip to its name, best first."""
_SHIFTS = (0, -0.15, 0.15, -0.3, 0.3, -0.45, 0.45)
"""Of a name along its strip, as parts of the strip's length."""
_STEPS = 15
"""The places tried along each side of an outline."""
_COST_OF_A_DASHED_LINE = 1
_COST_OF_ANYTHING_ELSE = 100


class FreeSpace:
    """Each place that it gives out is taken from then on."""

    def __init__(
        self, strips: Sequence[Strip], outlines: Iterable[Sequence[Point]], inset_by: float
    ) -> None:
        self._taken: list[BaseGeometry] = [_polygon(strip.corners) for strip in strips]
        rings = (ring for corners in outlines for ring in inset(corners, inset_by))
        self._dashed = [shapely.LineString(_pairs(ring)) for ring in rings]
        length = sum(strip.length for strip in strips)
        self._centre = sum(strip.middle * strip.length for strip in strips) / (length or 1)

    def beside(self, strip: Strip, size: Point) -> Strip:
        """A place along the strip, on the side away from the middle of the plan if that is free."""
        along = strip.along if strip.length > 1.5 * strip.width else 1
        outward = along * 1j
        if ((strip.middle - self._centre) / outward).real < 0:
            outward = -outward
        clear = (strip.width + size.imag) / 2
        travel = along * max(strip.length, size.real)
        places = (
            [Strip.about(strip.middle + side * (clear + gap) + shift * travel, along, size)]
            for gaps in (_CLEARANCES[:2], _CLEARANCES[2:])
            for side, gap, shift in product((outward, -outward), gaps, _SHIFTS)
        )
        return self._take_best(places)[0]

    def within(self, corners: Sequence[Point], size: Point, span: Point) -> list[Strip]:
        """Places for a name and for the arrow of a span, which reaches `span` to each side."""
        arrow = Strip(-span, span, 4)
        below = 1j * (size.imag / 2 + abs(span.imag) + 2.5)
        aside = size.real / 2 + abs(span.real) + 4
        arrangements = [
            (Strip.about(-below / 2, 1, size), arrow.moved(below / 2)),
            (Strip.about(0, 1, size), arrow.moved(aside)),
            (Strip.about(0, -1j, size), arrow.moved(1j * (size.real / 2 + abs(span.imag) + 4))),
        ]
        points = _points_in(corners)
        places = ([each.moved(at) for each in pair] for pair in arrangements for at in points)
        return self._take_best(places)

    def _take_best(self, places: Iterable[list[Strip]]) -> list[Strip]:
        """The first that is free, or else the one that covers least."""
        taken, dashed = np.array(self._taken, object), np.array(self._dashed, object)
        tried = []
        for place in places:
            shapes = np.array([[_polygon(strip.corners)] for strip in place], object)
            cost = _COST_OF_ANYTHING_ELSE * shapely.intersects(shapes, taken).sum()
            cost += _COST_OF_A_DASHED_LINE * shapely.intersects(shapes, dashed).sum()
            tried.append((int(cost), place))
            if not cost:
                break
        _, best = min(tried, key=lambda each: each[0])
        self._taken += [_polygon(strip.corners) for strip in best]
        return best


def inset(corners: Sequence[Point], distance: float) -> Iterator[list[Point]]:
    """The closed lines that lie this far inside an outline; or itself, if it is crossed or thin."""
    if len(corners) < 3:
        return
    outline = _polygon(corners)
    inner = outline.buffer(-distance, join_style="mitre")
    if not outline.is_valid or inner.is_empty:
        inner = outline
    for ring in shapely.get_parts(inner.boundary):
        yield [complex(x, y) for x, y in ring.coords]


def _points_in(corners: Sequence[Point]) -> list[Point]:
    """Nearest the middle first. A lone point stands for a small square about it."""
    if len(corners) < 3:
        corners = Strip.about(corners[0], 1, 90 + 90j).corners
    outline = _polygon(corners)
    left, top, right, bottom = outline.bounds
    xs, ys = np.meshgrid(np.linspace(left, right, _STEPS), np.linspace(top, bottom, _STEPS))
    inside = (xs + 1j * ys)[shapely.contains_xy(outline, xs, ys)].tolist()
    middle = complex(outline.centroid.x, outline.centroid.y)
    return sorted(inside, key=lambda point: abs(point - middle)) or [middle]


def _pairs(points: Iterable[Point]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def _polygon(corners: Iterable[Point]) -> shapely.Polygon:
    return shapely.Polygon(_pairs(corners))
