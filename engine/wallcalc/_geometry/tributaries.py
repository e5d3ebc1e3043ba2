"""Finds each support's part of a roof or a floor, and of a roof's eaves."""

from collections.abc import Iterable, Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.cover import Cover
from wallcalc._geometry.hips import along_edge, faces_of
from wallcalc._geometry.one_way import Strips
from wallcalc._geometry.shapes import NOISE, TOLERANCE, Interval, Segment, gaps, grown, steps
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

    def _neighbours(self) -> list[Surface]:
        others = self.cover.surfaces_of(self.surface.storey)
        is_top = self.surface.storey == len(self.cover.insides) - 1
        return [s for s in others if s is not self.surface and (s.kind == "roof" or not is_top)]

    def _shared_parts(self, edge: Segment, neighbours: Iterable[Surface]) -> list[Interval]:
        reach = 2 * self.cover.reach_of(self.surface.storey)
        others = (other for each in neighbours for other in each.edges)
        return [part for other in others if (part := edge.beside(other, reach))]

    def _is_hipped(self, edge: Segment) -> bool:
        """An end that runs into another pitched roof, or into a higher storey, has no hip."""
        in_the_way = [each for each in self._neighbours() if each.has_ridge or each.kind == "floor"]
        shared = sum(end - start for start, end in self._shared_parts(edge, in_the_way))
        return not self.surface.runs_along_span(edge) or shared <= edge.length / 2

    def bearings(self, region: BaseGeometry) -> Iterator[Bearing]:
        """Of some part of the surface."""
        is_whole = region is self.surface.outline
        for edge, face in self.faces.items():
            yield from self.of_face(edge, face if is_whole else face & region)
        if not self.faces:
            yield from self.strips.bearings(region)
        elif not self.is_all_faces:
            yield from self.strips.bearings(region - shapely.union_all(list(self.faces.values())))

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
        for candidates in (in_line, self.supports):
            support, distance = nearest(candidates, point)
            if support and distance <= reach:
                return support.bearing_near(point, area)
        cause = "A hip bears on every side, but this one has no support."
        remedy = "Add a wall or a beam there; or correct its outline, shape or supports."
        raise self.cover.layout.error(self.surface.item, cause, remedy, point)

    def eaves(self, overhang: float) -> Iterator[tuple[Segment, float]]:
        """Each free part of an edge, with the area of its eaves and of half of their corners."""
        surface, neighbours = self.surface, self._neighbours()
        roofs = [each.outline for each in neighbours if each.kind == "roof"]
        taken = shapely.union_all([surface.outline, *(each.outline for each in neighbours)])
        for edge in surface.edges:
            for start, end in gaps(self._shared_parts(edge, neighbours), 0, edge.length):
                if end - start > TOLERANCE:
                    free = edge.part(start, end)
                    strip = self._eaves_along(free, overhang, roofs)
                    yield free, (strip - taken).area if neighbours else strip.area

    def _eaves_along(
        self, free: Segment, overhang: float, roofs: Sequence[BaseGeometry]
    ) -> BaseGeometry:
        """Its ends are mitred to the edges that it meets, whether of this roof or of another."""
        edges = self.surface.edges
        if roofs:
            whole = shapely.union_all([self.surface.outline, *roofs])
            edges = Surface("roof", None, 0, grown(grown(whole, TOLERANCE), -TOLERANCE)).edges
        mitres = []
        for point, sign in ((free.start, -1), (free.end, 1)):
            meeting = [
                edge
                for edge in edges
                if Segment(point, edge.start if sign > 0 else edge.end).length <= TOLERANCE
            ]
            turn = sign * free.sine_to(meeting[0]) if meeting else 0
            alike = free.cos * meeting[0].cos + free.sin * meeting[0].sin if meeting else 1
            mitres.append(overhang * min(max(turn / max(1 + alike, NOISE), -2), 2))
        outer = -mitres[0], max(free.length + mitres[1], -mitres[0])
        corners = [free.start, *(free.at(place, -overhang) for place in outer), free.end]
        return shapely.Polygon(corners)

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
