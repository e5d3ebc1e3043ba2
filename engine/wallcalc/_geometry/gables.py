"""Finds what stands between the top of a wall and the roof or floor, or stands above them."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely

from wallcalc._geometry.elevation import Reaction, Top
from wallcalc._geometry.layout import Wall
from wallcalc._geometry.shapes import NOISE, TOLERANCE, Interval, bands, steps
from wallcalc._geometry.sheet import Point
from wallcalc._geometry.surfaces import Surface


class Gable(NamedTuple):
    """A gable lies above the eaves, and its `parts` have their areas as their shares.

    The infill takes in any gap below the eaves too. The wall itself is `bared` to some height,
    where the roof on one side of it is lower than its top.
    """

    parts: list[Reaction]
    height: float
    infill_height: float
    bared: float


class _Section(NamedTuple):
    gable: float
    infill: float
    bared: float


def gable_over(wall: Wall, top: Top, surfaces: Sequence[Surface]) -> Gable:
    beside = [
        (surface, stretch)
        for surface in surfaces
        for edge in surface.edges
        if (stretch := wall.axis.beside(edge, wall.reach))
    ]
    cuts = [place for _, stretch in beside for place in stretch]
    cuts += [*top.places, *(place for surface in surfaces for place in _under_ridge(wall, surface))]
    parts, sections = [], [_Section(0, 0, 0)]
    for band in bands(cuts) if beside else ():
        here = [each for each, (start, end) in beside if start < sum(band) / 2 < end]
        if not here:
            continue
        ends = [_section(wall, top, here, place) for place in _just_inside(band)]
        sections += ends
        if max(each.gable for each in ends) > TOLERANCE:
            for step in steps(*band):
                height = _section(wall, top, here, sum(step) / 2).gable
                parts.append(Reaction(*step, height * (step[1] - step[0])))
    gable, infill, bared = (max(each) for each in zip(*sections, strict=True))
    return Gable(parts, gable if parts else 0.0, infill if infill > TOLERANCE else 0.0, bared)


def height_above(wall: Wall, top: Top, surfaces: Sequence[Surface]) -> float:
    """The most by which a wall rises above the highest of the surfaces that lie on it."""
    if max(top.heights) <= min((each.base for each in surfaces), default=0) + TOLERANCE:
        return 0.0
    heights = [0.0]
    for place in {place for step in top.even_parts(0, wall.axis.length) for place in step}:
        point = wall.axis.at(place)
        reach = max(wall.reach, *wall.corners)
        here = [each for each in surfaces if each.outline.dwithin(shapely.Point(point), reach)]
        if here:
            heights.append(top.at(place) - max(_level_at(each, point) for each in here))
    return max(heights) if max(heights) > TOLERANCE else 0.0


def _level_at(surface: Surface, point: Point) -> float:
    if surface.shape != "hip":
        return surface.base + surface.rise_at(point)
    from_eaves = surface.outline.boundary.distance(shapely.Point(point))
    return surface.base + surface.slope * from_eaves


def _just_inside(band: Interval) -> Interval:
    return band[0] + NOISE / 4, band[1] - NOISE / 4


def _under_ridge(wall: Wall, surface: Surface) -> list[float]:
    axis = surface.spanwise_segment(wall.axis)
    if surface.shape != "gable" or abs(axis.sin) <= NOISE:
        return []
    place = (sum(surface.span_through(axis.middle)) / 2 - axis.start[1]) / axis.sin
    return [place] if 0 < place < axis.length else []


def _section(wall: Wall, top: Top, surfaces: Sequence[Surface], place: float) -> _Section:
    """At one place, where these surfaces have an edge along the wall."""
    head, point = top.at(place), wall.axis.at(place)
    if floors := [each.base for each in surfaces if each.kind == "floor"]:
        return _Section(0, max(max(floors) - head, 0), 0)
    levels = sorted((each.base + each.rise_at(point), each.base) for each in surfaces)
    highest, its_eaves = levels[-1]
    # Between two roofs, only what rises above the lower one is out of doors.
    lower = levels[-2][0] if len(levels) > 1 else head
    infill = max(highest - max(head, lower), 0)
    return _Section(min(infill, highest - its_eaves), infill, max(head - lower, 0))
