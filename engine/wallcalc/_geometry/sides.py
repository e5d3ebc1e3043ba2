"""Finds how evenly a floor or a roof loads an inner wall from its two sides."""

from collections.abc import Sequence

from wallcalc._geometry.layout import Wall
from wallcalc._geometry.one_way import Strips
from wallcalc._geometry.shapes import steps


def far_side_share(wall: Wall, surfaces: Sequence[Strips]) -> float:
    """Of drawn surfaces: the share on the lighter side, where along the wall that is least."""
    shares = []
    for step in steps(0, wall.axis.length) if surfaces else ():
        place = sum(step) / 2
        left, right = (
            sum(each.span_from(wall.index, wall.axis.at(place, side)) for each in surfaces)
            for side in (wall.reach, -wall.reach)
        )
        if left + right:
            shares.append(min(left, right) / (left + right))
    return min(shares, default=0.0)


def stated_far_side_share(wall: Wall, walls: Sequence[Wall], widths: Sequence[float]) -> float:
    """A stated width goes first to the longer span, up to half of it, and the rest to the other.

    Each span runs to the nearest parallel wall that also states a width.
    """
    offsets = [
        wall.axis.locate(other.axis.middle)[1]
        for other in walls
        if widths[other.index]
        and (shared := wall.axis.beside(other.axis, float("inf")))
        and shared[1] - shared[0] > wall.thickness
    ]
    spans = [
        min((side * each for each in offsets if side * each > wall.thickness), default=0)
        for side in (1, -1)
    ]
    width = widths[wall.index]
    return max(min(width - max(spans) / 2, min(spans) / 2), 0) / width
