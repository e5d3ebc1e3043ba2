"""The lines of bracing of one storey along one axis, and the lever rule between them.

A point is here its place along the load, and its place across it.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.layout import Wall
from wallcalc._geometry.shapes import (
    NOISE,
    TOLERANCE,
    Interval,
    Segment,
    bands,
    common,
    cross_section,
    edges_of,
    polygons_in,
)
from wallcalc._geometry.sheet import Point

Numbers = NDArray[np.float64]

Cell = tuple[float, float, float]
"""Part of a load: its place along the axis, its place across it, and its amount."""


class Line(NamedTuple):
    """It lies at `place` across the load, and the roof or floor runs on along it for `extent`."""

    place: float
    extent: Interval
    walls: list[Wall]


class Side(NamedTuple):
    """The roof or floor meets a line for `length`, and the line takes a mean `breadth` of it."""

    length: float
    breadth: float


class FreeWing(NamedTuple):
    """Part of the roof or floor that cantilevers from a line."""

    line: int
    outline: BaseGeometry


class Lines:
    """A wall within 45° of the axis braces along it. Walls in one line act at their middle."""

    def __init__(self, axis: int, walls: Sequence[Wall], plan: BaseGeometry, reach: float) -> None:
        self.axis, self.reach = axis, reach
        self.edges, self._drawn_plan = self.edges_of(plan), plan
        self.bounds: Interval = plan.bounds[1 - axis], plan.bounds[3 - axis]
        along = [w for w in walls if abs((w.axis.cos, w.axis.sin)[axis]) >= math.sqrt(0.5) - 0.01]
        groups: list[list[Wall]] = []
        for wall in sorted(along, key=lambda each: self._place([each])):
            if group := next((each for each in groups if self._is_in_line(each, wall)), None):
                group.append(wall)
            else:
                groups.append([wall])
        self.lines: list[Line] = []
        for group in sorted(groups, key=self._place):
            if self.lines and self._is_in_one_place(self.lines[-1].walls, group):
                group = self.lines.pop().walls + group
            self.lines.append(Line(self._place(group), self._extent(group), group))
        self.places = np.array([line.place for line in self.lines])
        self._extents = np.array([line.extent for line in self.lines]).reshape(-1, 2)
        self.plan = shapely.transform(plan, self._all_turned)
        self._free_wings = list(self._wings_beyond_lines(self.plan))
        self.cantilevers = [*self._free_wings, *self._wings_beyond_outermost()]

    def _all_turned(self, points: Numbers) -> Numbers:
        return points[:, [1 - self.axis, self.axis]]

    def _wings_beyond_lines(self, plan: BaseGeometry) -> Iterator[FreeWing]:
        """The parts of the plan that lie beyond a line, and have no bracing of their own.

        Other wings reach further, to another line.
        """
        first, start, last, end = plan.bounds
        middles = np.array([self.turned(w.axis.middle) for each in self.lines for w in each.walls])
        for number, line in enumerate(self.lines):
            near, far = line.place - self.reach, line.place + self.reach
            for low, high in ((first - 1, near), (far, last + 1)):
                beyond = middles[(low < middles[:, 0]) & (middles[:, 0] < high)]
                if not len(beyond) or high - low <= 1:
                    continue
                parts = polygons_in(common(plan, shapely.box(low, start - 1, high, end + 1)))
                for part in parts if len(parts) > 1 else ():
                    _, foot, _, head = part.bounds
                    is_attached = foot < line.extent[1] and head > line.extent[0]
                    is_braced = shapely.dwithin(part, shapely.points(beyond), self.reach).any()
                    if is_attached and not is_braced:
                        yield FreeWing(number, part)

    def _wings_beyond_outermost(self) -> Iterator[FreeWing]:
        first, start, last, end = self.plan.bounds
        least = min((line.place for line in self.lines), default=0) + NOISE
        greatest = max((line.place for line in self.lines), default=0) - NOISE
        for number, line in enumerate(self.lines):
            sides = [(first, line.place - self.reach)] * (line.place <= least)
            sides += [(line.place + self.reach, last)] * (line.place >= greatest)
            for low, high in sides:
                if high - low > TOLERANCE:
                    beyond = common(self.plan, shapely.box(low, start - 1, high, end + 1))
                    yield from (FreeWing(number, part) for part in polygons_in(beyond))

    def overhang_beyond(self, number: int) -> float:
        """How far the roof or floor reaches past a line, where it comes to no other."""
        place = self.lines[number].place
        ends = [x for line, wing in self._free_wings if line == number for x in wing.bounds[::2]]
        ends += [min(self.bounds[0], place)] if place <= self.places.min() + NOISE else []
        ends += [max(self.bounds[1], place)] if place >= self.places.max() - NOISE else []
        return max((abs(end - place) for end in ends), default=0.0)

    def sides(self) -> Iterator[list[Side]]:
        """For each line, its shorter side and its longer. An outer line has its one side twice."""
        cells = self.cells_of_area(self._drawn_plan)
        _, across, areas = np.array(cells).reshape(-1, 3).T
        for line, shares in zip(self.lines, self.by_lever(cells)[1].T, strict=False):
            start, end = line.extent
            sides = []
            for way in (-1, 1):
                spans = cross_section(self.edges, line.place + way * self.reach)
                length = sum(max(min(b, end) - max(a, start), 0) for a, b in spans)
                if length > TOLERANCE:
                    area = (shares * areas)[(across - line.place) * way > 0].sum()
                    sides.append(Side(length, float(area) / length))
            sides = sorted(sides) or [Side(end - start, 0)]
            yield [sides[0], sides[-1]]

    def turned(self, point: Point) -> Point:
        """With the place across the load first, so that a cross-section runs along the load."""
        return point[1 - self.axis], point[self.axis]

    def edges_of(self, shape: BaseGeometry) -> list[Segment]:
        return [Segment(self.turned(e.start), self.turned(e.end)) for e in edges_of(shape)]

    def _place(self, walls: Sequence[Wall]) -> float:
        total = sum(wall.axis.length * self.turned(wall.axis.middle)[0] for wall in walls)
        return total / sum(wall.axis.length for wall in walls)

    def _extent(self, walls: Sequence[Wall]) -> Interval:
        """Of the walls, and of the roof or floor that lies unbroken along either side of them."""
        ends = [self.turned(wall.point(end))[1] for wall in walls for end in (0, 1)]
        start, end, place = min(ends), max(ends), self._place(walls)
        sides = (place - self.reach, place + self.reach)
        touched = [
            span
            for side in sides
            for span in cross_section(self.edges, side)
            if span[0] <= end + self.reach and span[1] >= start - self.reach
        ]
        return min([start, *(a for a, _ in touched)]), max([end, *(b for _, b in touched)])

    def _is_in_line(self, group: Sequence[Wall], wall: Wall) -> bool:
        first = group[0]
        offset = abs(first.axis.locate(wall.axis.middle)[1])
        is_beside = offset <= max(wall.reach, first.reach) and first.axis.is_parallel_to(wall.axis)
        return is_beside and self._are_connected(group, [wall])

    def _is_in_one_place(self, one: Sequence[Wall], other: Sequence[Wall]) -> bool:
        is_level = abs(self._place(one) - self._place(other)) <= self.reach
        return is_level and self._are_connected(one, other)

    def _are_connected(self, one: Sequence[Wall], other: Sequence[Wall]) -> bool:
        (a, b), (c, d) = self._extent(one), self._extent(other)
        return max(a, c) <= min(b, d) + 2 * self.reach

    def cells_of_area(self, shape: BaseGeometry) -> list[Cell]:
        """Cut at every line, so that the lever rule is exact for each."""
        edges = self.edges_of(shape)
        corners = [edge.start[0] for edge in edges]
        cuts = [place for place in self.places.tolist() if min(corners) < place < max(corners)]
        cells = []
        for first, last in bands([*corners, *cuts]):
            # Two points of Gauss give the exact area and moment of a band with straight sides.
            half, middle = (last - first) / 2, (first + last) / 2
            for place in (middle - half / math.sqrt(3), middle + half / math.sqrt(3)):
                cells += [
                    ((a + b) / 2, place, (b - a) * half) for a, b in cross_section(edges, place)
                ]
        return cells

    def cells_of_line(self, segment: Segment, amount: float) -> list[Cell]:
        (first, start), (last, end) = sorted(map(self.turned, (segment.start, segment.end)))
        if last - first <= NOISE:
            return [((start + end) / 2, first, amount)]
        cuts = [place for place in self.places.tolist() if first < place < last]
        cells = []
        for a, b in bands([first, last, *cuts]):
            part = ((a + b) / 2 - first) / (last - first)
            cells.append(
                (start + part * (end - start), (a + b) / 2, amount * (b - a) / (last - first))
            )
        return cells

    def by_lever(self, cells: Sequence[Cell]) -> tuple[Numbers, Numbers]:
        """For each cell and line: the share that balances the cell, and the share for design.

        For design, no line is relieved by an overhang. Nor is the nearer line relieved by one that
        the roof or floor does not run on to.
        """
        along, across, _ = np.array(cells).reshape(-1, 3).T[..., None]
        balancing = np.zeros((len(cells), len(self.lines)))
        if len(self.lines) < 2:
            return balancing + 1, balancing + 1
        across = np.clip(across, *self.bounds)
        gaps = np.maximum(self._extents[:, 0] - along, along - self._extents[:, 1])
        is_cut_off = gaps > self.reach
        apart = self.places - across
        cost = np.where(is_cut_off, 1e6 + gaps, 0) + abs(apart)
        rows = np.arange(len(cells))
        near = cost.argmin(axis=1)
        is_free = np.zeros((len(cells), 1), dtype=bool)
        for line, wing in self._free_wings:
            is_within = shapely.dwithin(wing, shapely.points(np.hstack([across, along])), TOLERANCE)
            is_free[:, 0] |= is_within & (near == line)
        # The second line lies on the other side of the cell; or, beyond the last, behind the first.
        from_near = self.places - self.places[near, None]
        side = np.sign(across - self.places[near, None])
        is_other = abs(from_near) > TOLERANCE
        is_opposite = is_other & (apart * side >= 0) & ~is_free
        is_behind = is_other & (from_near * side < 0)
        far = np.where(is_opposite, cost, np.where(is_behind, cost + 1e12, np.inf)).argmin(axis=1)
        has_far = (is_opposite | is_behind)[rows, far]
        span = np.where(has_far, from_near[rows, far], 1)
        to_far = np.where(has_far, (across[:, 0] - self.places[near]) / span, 0)
        balancing[rows, far] = to_far
        balancing[rows, near] = 1 - to_far
        design = np.maximum(balancing, 0)
        stands_alone = gaps[rows, far] > np.maximum(gaps[rows, near], 0) + self.reach
        design[rows, near] = np.maximum(design[rows, near], stands_alone)
        return balancing, design
