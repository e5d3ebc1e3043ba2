"""Finds the outline that a building shows to the wind, level by level, along each axis of its plan.

A point of an outline is its place across the wind, and its height above the base.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.cover import Cover
from wallcalc._geometry.shapes import TOLERANCE, Interval, common, polygons_in, united, without
from wallcalc._geometry.sheet import Sheet
from wallcalc._geometry.surfaces import Surface


class Face(NamedTuple):
    """The wind along `axis` (0 for x) that meets this outline goes to the heads of `storey`."""

    storey: int
    axis: int
    is_sloping: bool
    outline: BaseGeometry


class _Outlines:
    """A level takes the wind from mid-height of its storey to mid-height of the next."""

    def __init__(self, sheet: Sheet, cover: Cover, axis: int) -> None:
        self.values, self.cover, self.axis = sheet.values, cover, axis
        self.margin = max(wall.thickness for wall in cover.layout.walls) / 2
        self.feet: list[float] = self.values["storey_foot"]
        roofs = [each for each in cover.surfaces if each.kind == "roof"]
        self.top_storey = len(self.feet) - 1
        # With stated widths nothing shows where a lower roof lies, so the whole plan is counted.
        self.plans = [roofs[-1].outline if cover.is_stated else each for each in cover.insides]

    def across(self, shape: BaseGeometry, margin: float = 0) -> list[Interval]:
        bounds = (each.bounds[1 - self.axis :: 2] for each in polygons_in(shape))
        return [(first - margin, last + margin) for first, last in bounds]

    def block(self, shape: BaseGeometry, foot: float, head: float) -> list[Polygon]:
        spans = self.across(shape, self.margin) if head > foot else []
        return [shapely.box(first, foot, last, head) for first, last in spans]

    def middle(self, storey: int) -> float:
        lowest = min((each.base for each in self.cover.surfaces_of(storey)), default=0)
        return self.feet[storey] + lowest / 2

    def roofs(self, storey: int) -> list[Surface]:
        is_shown = storey == self.top_storey or not self.cover.is_stated
        return [s for s in self.cover.surfaces_of(storey) if s.kind == "roof" and is_shown]

    def eaves_level(self, roof: Surface) -> float:
        upstand = self.values["upstand_height"] if roof.storey == self.top_storey else 0
        return float(self.feet[roof.storey] + roof.base + upstand)

    def upright(self, storey: int) -> Iterator[BaseGeometry]:
        foot, middle = self.feet[storey], self.middle(storey)
        if storey < self.top_storey:
            yield from self.block(self.plans[storey + 1], middle, self.middle(storey + 1))
        for roof in self.roofs(storey):
            rooms = common(roof.outline, self.plans[storey])
            inner = [each for each in polygons_in(rooms) if each.area > self.margin * each.length]
            yield from self.block(shapely.MultiPolygon(inner), middle, self.eaves_level(roof))
        for wall in self.cover.layout.storeys[storey]:
            top = self.cover.tops[wall.index]
            if wall in self.cover.outer_walls and not self.cover.has_free_head[wall.index]:
                places = [wall.axis.at(place)[1 - self.axis] for place in top.places]
                head = [
                    (x, max(foot + h, middle)) for x, h in zip(places, top.heights, strict=True)
                ]
                if abs(places[-1] - places[0]) > TOLERANCE and head[1][1] > middle:
                    yield Polygon([*head, (places[-1], middle), (places[0], middle)]).convex_hull

    def of_roof(self, roof: Surface) -> tuple[Polygon, bool]:
        """Its outline, and whether it slopes. Only a plain end is a triangle."""
        extra = self.values["added_rise"] if roof.storey == self.top_storey else 0
        foot = self.eaves_level(roof)
        head = foot + roof.rise + extra
        first, last = roof.outline.bounds[1 - self.axis :: 2]
        off_span = abs(math.sin(roof.span_angle - self.axis * math.pi / 2))
        if off_span <= TOLERANCE and roof.shape != "skillion":
            overhang = self.values["eaves_of_roof"][roof.item[1]]
            is_sloping = roof.shape != "gable" or roof.is_rectangle
            return shapely.box(first - overhang, foot, last + overhang, head), is_sloping
        if (
            off_span >= 1 - TOLERANCE**2
            and roof.is_rectangle
            and (roof.has_ridge or roof.high_side)
        ):
            towards = math.cos(roof.span_angle - (1 - self.axis) * math.pi / 2) * roof.high_side
            peak = (first + last) / 2 + towards * (last - first) / 2
            return Polygon([(first, foot), (last, foot), (peak, head)]), roof.shape == "hip"
        return shapely.box(first, foot, last, head), roof.shape in ("hip", "flat")


def faces_of(sheet: Sheet, cover: Cover) -> Iterator[Face]:
    """What is behind a higher storey's outline, or behind an upright face, is not counted again."""
    for axis in (0, 1):
        outlines = _Outlines(sheet, cover, axis)
        counted: BaseGeometry = Polygon()
        for storey in reversed(range(len(cover.insides))):
            roofs = [outlines.of_roof(roof) for roof in outlines.roofs(storey)]
            for is_sloping in (False, True):
                parts: list[BaseGeometry]
                parts = [part for part, slopes in roofs if slopes == is_sloping and part.area]
                parts += [] if is_sloping else outlines.upright(storey)
                whole = united(parts)
                outline = without(whole, counted)
                counted = united([counted, whole])
                if not outline.is_empty:
                    yield Face(storey, axis, is_sloping, outline)
