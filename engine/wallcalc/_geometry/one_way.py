"""Shares a roof or a floor among its supports, as strips that span one way between them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.layout import Layout
from wallcalc._geometry.shapes import (
    NOISE,
    TOLERANCE,
    Interval,
    Segment,
    bands,
    cross_section,
    edges_of,
    steps,
    y_at,
)
from wallcalc._geometry.sheet import GeometryError, Point
from wallcalc._geometry.supports import Bearing, Support, nearest
from wallcalc._geometry.surfaces import Surface

_Crossed = list[tuple[float, Support]]
"""The supports that a strip crosses, in order, each with its place along the strip."""


class _Lever(NamedTuple):
    """A band of strips whose eaves, at `edge`, reach past their `last` support."""

    band: Interval
    edge: Segment
    last: Support
    before: Support
    span: float

    @property
    def width(self) -> float:
        return self.band[1] - self.band[0]

    def is_like(self, other: "_Lever") -> bool:
        """Whether both have their supports on the same two lines."""
        return all(
            own.axis.is_parallel_to(its.axis)
            and abs(own.axis.locate(its.axis.middle)[1]) <= max(own.reach, its.reach)
            for own, its in ((self.last, other.last), (self.before, other.before))
        )


class Strips:
    """The strips run along y in the surface's own axes. Each span is simply supported.

    With `outermost`, a strip passes over all but its first and last supports.
    `overhang` is the greatest ratio so far of a strip's overhang to the span behind it, and
    `eaves_ratio` is the same for eaves that none at the strip's other end balance.
    """

    def __init__(
        self, layout: Layout, surface: Surface, supports: Sequence[Support], *, outermost: bool
    ) -> None:
        self.layout, self.surface = layout, surface
        self.outermost = outermost
        self.overhang = self.eaves_ratio = 0.0
        lines = ((surface.spanwise_segment(each.line), each) for each in supports)
        self._across = [(line, s) for line, s in lines if abs(line.cos) * line.length > TOLERANCE]
        ends = [sorted((line.start[0], line.end[0])) for line, _ in self._across]
        self._firsts, self._lasts = np.array(ends).reshape(-1, 2).T
        self._reach = max((each.reach for each in supports), default=0)

    def bearings(self, region: BaseGeometry) -> Iterator[Bearing]:
        """Of some part of the surface. Their amounts are areas."""
        edges = [self.surface.spanwise_segment(edge) for edge in edges_of(region)]
        own = [edge.start[0] for edge in edges]
        others = [edge.start[0] for edge in self.surface.spanwise_edges]
        others += [point[0] for line, _ in self._across for point in (line.start, line.end)]
        first, last = min(own, default=0), max(own, default=0)
        for band in bands([*own, *(x for x in others if first < x < last)]):
            width = band[1] - band[0]
            probes = (band[0] + width / 4, band[1] - width / 4)
            one, other = (self._reactions(cross_section(edges, x), x, width) for x in probes)
            is_even = all(abs(one.get(s, 0) - other.get(s, 0)) <= NOISE for s in {*one, *other})
            for start, end in [band] if is_even else steps(*band):
                middle = (start + end) / 2
                found = (
                    one if is_even else self._reactions(cross_section(edges, middle), middle, width)
                )
                for support, length in found.items():
                    yield self._bearing(support, (start, end), length * (end - start))

    def bearings_of_point(self, point: Point, amount: float) -> Iterator[Bearing]:
        """Of a small load at the surface's edge, which the nearest strip carries."""
        x, y = self.surface.spanwise(point)
        first, last = self.surface.spanwise_bounds[0]
        x = min(max(x, first + TOLERANCE), last - TOLERANCE)
        for support, length in self._reactions([(y - NOISE, y + NOISE)], x, 0).items():
            yield support.bearing_near(self._on(support, x), amount * length / (2 * NOISE))

    def leverage_of_eaves(
        self, free_edges: Sequence[Segment], overhang: float
    ) -> Iterator[Bearing]:
        """Eaves add to the last support of a strip what they take from the one before it.

        They lever on the mean span between two lines of support, however each line is divided.
        """
        groups: list[list[_Lever]] = []
        for lever in self._levers(free_edges):
            if group := next((each for each in groups if lever.is_like(each[0])), None):
                group.append(lever)
            else:
                groups.append([lever])
        for group in groups:
            width = sum(each.width for each in group)
            span = sum(each.width * each.span for each in group) / width
            for lever in group if width > self._reach else ():
                length = overhang / abs(lever.edge.cos)
                self.eaves_ratio = max(self.eaves_ratio, length / span)
                area = lever.width * length**2 / span / 2
                yield self._bearing(lever.last, lever.band, area)
                yield self._bearing(lever.before, lever.band, -area)

    def _levers(self, free_edges: Sequence[Segment]) -> Iterator[_Lever]:
        across = [each for each in free_edges if not self.surface.runs_along_span(each)]
        edges = [self.surface.spanwise_segment(each) for each in across]
        lines = [*edges, *(line for line, _ in self._across)]
        for band in bands(point[0] for line in lines for point in (line.start, line.end)):
            x = sum(band) / 2
            here = [edge for edge in edges if (edge.start[0] < x) != (edge.end[0] < x)]
            for edge in here if band[1] - band[0] > TOLERANCE else ():
                span = self.surface.span_through((x, y_at(edge, x)))
                crossed = self._crossed(x, span)
                ends = [e for e in here if span[0] - TOLERANCE <= y_at(e, x) <= span[1] + TOLERANCE]
                if len(crossed) < 2 or len(crossed) == len(ends) == 2:
                    continue
                if y_at(edge, x) > sum(span) / 2:
                    crossed.reverse()
                (near, last), (far, before) = crossed[:2]
                yield _Lever(band, edge, last, before, abs(far - near))

    def span_from(self, wall: int, point: Point) -> float:
        """The length of the span that passes through a point beside a wall, if it bears on it."""
        x, y = self.surface.spanwise(point)
        crossed = self._crossed(x, self.surface.span_through((x, y)))
        for (near, one), (far, other) in pairwise(crossed):
            if near < y < far and ("wall", wall) in (one[:2], other[:2]):
                return far - near
        return 0.0

    def _bearing(self, support: Support, band: Interval, area: float) -> Bearing:
        bearing = support.bearing(self._on(support, band[0]), self._on(support, band[1]), area)
        if bearing.end - bearing.start < (band[1] - band[0]) / 2:
            return support.bearing_near(self._on(support, sum(band) / 2), area)
        return bearing

    def _on(self, support: Support, x: float) -> Point:
        line = self.surface.spanwise_segment(support.line)
        is_across = abs(line.cos) * line.length > TOLERANCE
        return self.surface.from_spanwise((x, y_at(line, x)) if is_across else line.middle)

    def _reactions(
        self, loaded: Sequence[Interval], x: float, width: float
    ) -> dict[Support, float]:
        """The length of the strip at x that each support carries."""
        lengths: dict[Support, float] = {}
        for start, end in loaded:
            span = self.surface.span_through((x, (start + end) / 2))
            crossed = self._crossed(x, span)
            ends = crossed[:1] + crossed[1:][-1:]
            overhangs = [abs(y - edge) - s.reach for (y, s), edge in zip(ends, span, strict=False)]
            is_sliver = min(width, span[1] - span[0]) <= self._reach
            if len(crossed) > 1 and not (is_sliver and width and max(overhangs) > 0):
                self._note_overhangs(crossed, overhangs)
                shares = _by_lever(crossed, start, end)
            elif is_sliver:
                shares = self._of_sliver(crossed, x, span, (start, end))
            else:
                raise self._unsupported(crossed, x, span)
            for support, length in shares:
                if length > 0:
                    lengths[support] = lengths.get(support, 0) + length
        return lengths

    def _crossed(self, x: float, span: Interval) -> _Crossed:
        """Of supports that lie together, a beam is taken; or else the squarest to the span."""
        found = []
        for index in np.flatnonzero((self._firsts <= x) & (x <= self._lasts)).tolist():
            line, support = self._across[index]
            y, reach = y_at(line, x), support.reach / abs(line.cos)
            if span[0] - reach <= y <= span[1] + reach:
                off_its_end = support.axis.distance_to(self.surface.from_spanwise((x, y)))
                rank = support.kind != "beam", -round(abs(line.cos), 2), off_its_end
                found.append((rank, y, support))
        crossed: _Crossed = []
        for _, y, support in sorted(found, key=lambda each: each[0]):
            if all(abs(y - at) > max(support.reach, other.reach) for at, other in crossed):
                crossed.append((y, support))
        for end, outward in zip(span, (-1, 1), strict=True):
            # A skew wall beyond the end of the span counts only if nothing is at that end.
            if any(abs(y - end) <= each.reach for y, each in crossed):
                crossed = [(y, each) for y, each in crossed if (y - end) * outward <= each.reach]
        crossed.sort(key=lambda each: each[0])
        return [crossed[0], crossed[-1]] if self.outermost and len(crossed) > 2 else crossed

    def _note_overhangs(self, crossed: _Crossed, overhangs: Sequence[float]) -> None:
        behind = crossed[1][0] - crossed[0][0], crossed[-1][0] - crossed[-2][0]
        ratios = (overhang / span for overhang, span in zip(overhangs, behind, strict=True))
        self.overhang = max(self.overhang, *ratios)

    def _of_sliver(
        self, crossed: _Crossed, x: float, span: Interval, loaded: Interval
    ) -> list[tuple[Support, float]]:
        """A strip that just misses the end of a support, or lies in a sharp corner."""
        across = [each for _, each in self._across]
        ends = [nearest(across, self.surface.from_spanwise((x, y))) for y in span]
        found = [each for each, distance in ends if each and distance <= 2 * self._reach]
        if len(found) == len(span):
            return _by_lever(list(zip(span, found, strict=True)), *loaded)
        if len(crossed) > 1:
            return _by_lever(crossed, *loaded)
        raise self._unsupported(crossed, x, span)

    def _unsupported(self, crossed: _Crossed, x: float, span: Interval) -> GeometryError:
        """Names the end of the span that is further from any support."""
        bare = max(span, key=lambda end: min((abs(end - y) for y, _ in crossed), default=0))
        bears = f"It bears on {crossed[0][1].name}, but has" if crossed else "It has"
        cause = f"{bears} no support at {'the other' if crossed else 'either'} end of its span."
        remedy = "Add a wall or a beam there; or correct its outline, span_direction or supports."
        return self.layout.error(
            self.surface.item, cause, remedy, self.surface.from_spanwise((x, bare))
        )


def _by_lever(crossed: _Crossed, start: float, end: float) -> list[tuple[Support, float]]:
    """The first and last spans take any overhang, with its leverage, but lift no support."""
    lengths = [0.0] * len(crossed)
    for number, ((near, _), (far, _)) in enumerate(pairwise(crossed)):
        first = start if number == 0 else max(start, near)
        last = end if number == len(crossed) - 2 else min(end, far)
        if last > first:
            to_far = min(max(((first + last) / 2 - near) / (far - near), 0), 1)
            lengths[number] += (last - first) * (1 - to_far)
            lengths[number + 1] += (last - first) * to_far
    return [(support, length) for (_, support), length in zip(crossed, lengths, strict=True)]
