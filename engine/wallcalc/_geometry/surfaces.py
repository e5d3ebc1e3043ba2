"""A roof or a floor: where it lies, which way it spans, and how high it is at each place."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.layout import Wall
from wallcalc._geometry.shapes import (
    NOISE,
    TOLERANCE,
    Interval,
    Segment,
    bands,
    cross_section,
    edges_of,
    turned,
)
from wallcalc._geometry.sheet import Point


@dataclass(eq=False)
class Surface:
    """It bears on the heads of `storey`. `base` is the height of its eaves over that storey's foot.

    Under an upper storey there is taken to be a floor, with no `index` if none is drawn.
    A skillion's `high_side` is 1 or -1 along its span, or 0 if the walls do not show it.
    """

    kind: Literal["roof", "floor"]
    index: int | None
    storey: int
    outline: BaseGeometry
    span_angle: float = 0
    shape: str = "flat"
    slope: float = 0
    base: float = 0
    high_side: int = 0
    rise: float = 0
    """From its eaves to its ridge."""
    walls: list[Wall] = field(default_factory=list)
    """Those that stand under it, or along its edge."""

    @property
    def item(self) -> tuple[str, int]:
        return f"{self.kind}s", self.index or 0

    @property
    def has_ridge(self) -> bool:
        return self.shape in ("gable", "hip")

    @cached_property
    def edges(self) -> list[Segment]:
        """A point at which the outline goes straight on, but for rounding, is no corner."""
        return edges_of(self.outline.simplify(TOLERANCE / 5))

    def spanwise(self, point: Point) -> Point:
        """The point in the surface's own axes, whose y lies along the span."""
        return turned(point, math.pi / 2 - self.span_angle)

    def from_spanwise(self, point: Point) -> Point:
        return turned(point, self.span_angle - math.pi / 2)

    def spanwise_segment(self, segment: Segment) -> Segment:
        return Segment(self.spanwise(segment.start), self.spanwise(segment.end))

    def runs_along_span(self, segment: Segment) -> bool:
        """Whether it lies nearer to the direction of the span than to the other."""
        return abs(self.spanwise_segment(segment).cos) < math.sqrt(0.5)

    @cached_property
    def spanwise_edges(self) -> list[Segment]:
        return [self.spanwise_segment(edge) for edge in self.edges]

    @cached_property
    def spanwise_bounds(self) -> tuple[Interval, Interval]:
        xs, ys = zip(*(edge.start for edge in self.spanwise_edges), strict=True)
        return (min(xs), max(xs)), (min(ys), max(ys))

    def span_through(self, point: Point) -> Interval:
        """The ends of the span that passes through a spanwise point, or nearest to it."""
        first, last = self.spanwise_bounds[0]
        x = min(max(point[0], first + TOLERANCE), last - TOLERANCE)
        spans = cross_section(self.spanwise_edges, x) or [self.spanwise_bounds[1]]
        return min(spans, key=lambda span: max(span[0] - point[1], point[1] - span[1]))

    @cached_property
    def longest_span(self) -> float:
        cuts = bands(edge.start[0] for edge in self.spanwise_edges)
        places = [x for first, last in cuts for x in (first + NOISE / 4, last - NOISE / 4)]
        return max(b - a for x in places for a, b in cross_section(self.spanwise_edges, x))

    @property
    def is_rectangle(self) -> bool:
        """To within a hundredth of its area, and square to its span."""
        (x0, x1), (y0, y1) = self.spanwise_bounds
        return (x1 - x0) * (y1 - y0) <= 1.01 * self.outline.area

    def rise_at(self, point: Point) -> float:
        """Of a gable or a skillion. A hip has level eaves all round."""
        x, y = self.spanwise(point)
        if self.shape == "gable":
            low, high = self.span_through((x, y))
            return self.slope * max(min(y - low, high - y), 0)
        if self.shape != "skillion":
            return 0
        low, high = self.spanwise_bounds[1]
        from_low_side = {1: y - low, -1: high - y, 0: high - low}[self.high_side]
        return self.slope * min(max(from_low_side, 0), high - low)
