"""Finds each support's part of a roof or a floor, and of a roof's eaves."""

import math
from collections.abc import Iterable, Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.cover import Cover
from wallcalc._geometry.hips import along_edge, faces_of
from wallcalc._geometry.one_way import Strips
from wallcalc._geometry.shapes import (
    NOISE,
    TOLERANCE,
    Interval,
    Segment,
    common,
    gaps,
    steps,
    united,
    without,
)
from wallcalc._geometry.supports import Bearing, Support, along_line, nearest
from wallcalc._geometry.surfaces import Surface


class Tributaries:
    """The amount of each bearing is an area. `named` are the only supports, if there are any."""

    def __init__(
        self, cover: Cover, surface: Surface, supports: Sequence[Support], named: Sequence[Support]
    ) -> None:
        self.cover, self.surface = cover, surface
        self.supports = supports
        self.is_all_faces = surface.shape == "hip" and not named
        outermost = surface.kind == "roof" and not named
        self.strips = Strips(cover.layout, surface, named or supports, outermost=outermost)
        self.faces: dict[Segment, BaseGeometry] = {}
        if surface.shape == "hip":
            faces = faces_of(surface, [edge for edge in surface.edges if self._is_hipped(edge)])
            # With supports of its own choosing, all but the ends of the roof spans between them.
            self.faces = {e: f for e, f in faces.items() if not named or surface.runs_along_span(e)}

    def _neighbours(self, surface: Surface) -> list[Surface]:
        others = self.cover.surfaces_of(surface.storey)
        is_top = surface.storey == len(self.cover.insides) - 1
        # A floor stands for the storey above it. A loft is in no roof's way.
        return [s for s in others if s is not surface and (s.kind == "roof" or not is_top)]

    def _shared_parts(self, edge: Segment, neighbours: Iterable[Surface]) -> list[Interval]:
        reach = 2 * self.cover.reach_of(self.surface.storey)
        others = (other for each in neighbours for other in each.edges)
        parts = (edge.beside(other, reach) for other in others)
        return [part for part in parts if part and part[1] - part[0] > reach / 2]

    def _is_hipped(self, edge: Segment) -> bool:
        """An end that runs into another pitched roof, or into a higher storey, has no hip."""
        in_the_way = [s for s in self._neighbours(self.surface) if s.has_ridge or s.kind == "floor"]
        shared = sum(end - start for start, end in self._shared_parts(edge, in_the_way))
        return not self.surface.runs_along_span(edge) or shared <= edge.length / 2

    def bearings(self, region: BaseGeometry) -> Iterator[Bearing]:
        """Of some part of the surface."""
        is_whole = region is self.surface.outline
        for edge, face in self.faces.items():
            yield from self.of_face(edge, face if is_whole else common(face, region))
        if not self.faces:
            yield from self.strips.bearings(region)
        elif not self.is_all_faces:
            yield from self.strips.bearings(without(region, united(self.faces.values())))

    def of_face(self, edge: Segment, face: BaseGeometry) -> Iterator[Bearing]:
        """What lies beyond an end of the edge comes down its valley, to that end."""
        under = list(along_line(self.supports, edge))
        for (start, end), area in along_edge(face, edge):
            for (first, last), support in [
                ((start, 0.0), None),
                *under,
                ((edge.length, end), None),
            ]:
                first, last = max(first, start), min(last, end)
                if last - first > NOISE:
                    part = area * (last - first) / (end - start)
                    yield self._on_edge(edge, (first, last), support, part)

    def _on_edge(
        self, edge: Segment, stretch: Interval, support: Support | None, area: float
    ) -> Bearing:
        if support:
            return support.bearing(edge.at(stretch[0]), edge.at(stretch[1]), area)
        point = edge.at(edge.nearest(edge.at(sum(stretch) / 2)))
        in_line = [each for each in self.supports if each.line.is_parallel_to(edge)]
        reach = self.cover.reach_of(self.surface.storey)
        # At a corner, the support under this edge comes before one that carries on from it.
        margin = min(reach, edge.length / 2)
        inside = edge.at(min(max(sum(stretch) / 2, margin), edge.length - margin))
        for candidates, place in ((in_line, inside), (in_line, point), (self.supports, point)):
            support, distance = nearest(candidates, place)
            if support and distance <= reach:
                return support.bearing_near(point, area)
        cause = "A hip bears on every side, but this one has no support."
        remedy = "Add a wall or a beam there; or correct its outline, shape or supports."
        raise self.cover.layout.error(self.surface.item, cause, remedy, point)

    def eaves(self, overhang: float) -> Iterator[tuple[Segment, float]]:
        """Each free part of an edge, with the area of its eaves and of half of their corners."""
        neighbours = self._neighbours(self.surface)
        own = self._free_edges(self.surface)
        others = [e for each in neighbours if each.kind == "roof" for e in self._free_edges(each)]
        taken = united(each.outline for each in (self.surface, *neighbours))
        for free in own:
            before, after = (overhang * self._mitre(free, end, own + others) for end in (0, 1))
            outer = -before, max(free.length + after, -before)
            corners = [free.start, *(free.at(each, -overhang) for each in outer), free.end]
            strip = shapely.convex_hull(shapely.multipoints(corners))
            yield free, (without(strip, taken) if neighbours else strip).area

    def _free_edges(self, roof: Surface) -> list[Segment]:
        """The parts of its edges that lie against no other roof, and no higher storey.

        A jog, as between walls that are flush on one face, has no eaves of its own.
        """
        neighbours, reach = self._neighbours(roof), self.cover.reach_of(roof.storey)
        return [
            edge.part(start, end)
            for edge in roof.edges
            for start, end in gaps(self._shared_parts(edge, neighbours), 0, edge.length)
            if end - start > reach
        ]

    def _mitre(self, free: Segment, end: int, edges: Sequence[Segment]) -> float:
        """How far the eaves run on to meet those of the next edge, for each unit of overhang."""
        pairs = [(free, other) if end else (other, free) for other in edges if other is not free]
        gap = {pair: math.dist(pair[0].end, pair[1].start) for pair in pairs}
        limit = min(min(gap.values(), default=0), self.cover.reach_of(self.surface.storey))
        turns = [
            math.atan2(one.sine_to(other), one.cos * other.cos + one.sin * other.sin)
            for one, other in pairs
            if gap[one, other] <= limit + TOLERANCE / 2
        ]
        return min(max(math.tan(min(turns, default=0) / 2), -2), 2)

    def of_eaves(self, free: Segment, area: float) -> Iterator[Bearing]:
        """They bear on what is under the edge. If nothing is, they span as the roof does."""
        for (start, end), support in along_line(self.supports, free):
            for first, last in [(start, end)] if support else steps(start, end):
                part = area * (last - first) / free.length
                if support:
                    yield support.bearing(free.at(first), free.at(last), part)
                elif self.is_all_faces:
                    yield self._on_edge(free, (first, last), None, part)
                else:
                    yield from self.strips.bearings_of_point(free.at((first + last) / 2), part)
