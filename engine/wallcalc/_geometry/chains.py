"""Strings together the walls that carry on from each other's ends."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from wallcalc._geometry.layout import Wall
from wallcalc._geometry.shapes import TOLERANCE, Interval

Followers = Mapping[tuple[Wall, int], Wall | None]
"""For a wall's start (0) or end (1), the wall that carries on from it, if any does."""


class Link(NamedTuple):
    """A wall, where along its chain it begins, and whether it runs against the chain."""

    wall: Wall
    offset: float
    is_reversed: bool

    def place(self, along_wall: float) -> float:
        return self.offset + (
            self.wall.axis.length - along_wall if self.is_reversed else along_wall
        )

    def stretch(self, along_wall: Interval) -> Interval:
        first, second = map(self.place, along_wall)
        return min(first, second), max(first, second)

    @property
    def end(self) -> float:
        return self.offset + self.wall.axis.length


def carrying_on(wall: Wall, end: int, greatest_bend: float) -> Wall | None:
    """The straightest of the walls that start within a thickness of this end."""
    point, outward = wall.point(end), 1 if end else -1
    bends = {}
    for other in wall.neighbours:
        its_end = other.nearer_end(point)
        along, left = wall.axis.locate(other.point(its_end))
        gap = along - wall.axis.length if end else -along
        thickness = max(wall.thickness, other.thickness)
        alike = wall.axis.cos * other.axis.cos + wall.axis.sin * other.axis.sin
        bend = math.acos(max(min(alike * outward * (-1 if its_end else 1), 1), -1))
        is_near = abs(gap) <= thickness + TOLERANCE and abs(left) <= thickness / 2 + TOLERANCE
        if is_near and bend < greatest_bend:
            bends[other] = bend
    return min(bends, key=lambda other: bends[other], default=None)


def chains_of(walls: Sequence[Wall], followers: Followers) -> Iterator[list[Link]]:
    """Each wall is in one chain. A ring of walls is cut open at one of them."""
    following: dict[tuple[Wall, int], tuple[Wall, int]] = {}
    for wall in walls:
        for end in (0, 1):
            other = followers.get((wall, end))
            its_end = other.nearer_end(wall.point(end)) if other else 0
            if other and (wall, end) not in following and (other, its_end) not in following:
                following[wall, end], following[other, its_end] = (other, its_end), (wall, end)
    starts = [(wall, end) for wall in walls for end in (0, 1) if (wall, end) not in following]
    seen: set[Wall] = set()
    for wall, entered_at in [*starts, *((each, 0) for each in walls)]:
        chain: list[Link] = []
        offset = 0.0
        while wall not in seen:
            seen.add(wall)
            chain.append(Link(wall, offset, bool(entered_at)))
            left_at = wall.point(1 - entered_at)
            wall, entered_at = following.get((wall, 1 - entered_at), (wall, entered_at))
            along, _ = wall.axis.locate(left_at)
            offset = chain[-1].end + (along - wall.axis.length if entered_at else -along)
        if chain:
            yield chain
