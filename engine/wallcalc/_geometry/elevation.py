"""A wall as it is seen from the side: its top, its openings, and the piers between them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wallcalc._geometry.shapes import NOISE, Interval, bands, gaps, joined, steps

_STUB = 0.01
"""An end pier that stands no further than this out of the corner is part of the corner."""


class Top(NamedTuple):
    """The heights of a wall's top at its start, at any peak, and at its end."""

    places: tuple[float, ...]
    heights: tuple[float, ...]

    def at(self, along: float) -> float:
        if self.is_level:
            return self.heights[0]
        return float(np.interp(along, self.places, self.heights))

    @property
    def is_level(self) -> bool:
        return max(self.heights) - min(self.heights) <= NOISE

    @property
    def lowest(self) -> float:
        return min(self.heights)

    def highest_between(self, start: float, end: float) -> float:
        return max(self.at(place) for place in (start, end, *self.places) if start <= place <= end)

    def even_parts(self, start: float, end: float) -> list[Interval]:
        """Steps of the stretch, over each of which the top may be taken as level."""
        if self.is_level:
            return [(start, end)]
        cuts = [start, end, *(place for place in self.places if start < place < end)]
        return [step for band in bands(cuts) for step in steps(*band)]


class Opening(NamedTuple):
    start: float
    end: float
    sill: float
    head: float


class Reaction(NamedTuple):
    """A share of some load, which comes down between two places along the wall's foot."""

    start: float
    end: float
    share: float


class Elevation:
    """Openings that lie one above another make one bay.

    A load that is concentrated on a pier has `spread` this far each way when it reaches the foot.
    """

    def __init__(
        self, top: Top, openings: Sequence[Opening], corners: tuple[float, float], spread: float
    ) -> None:
        self.top, self.spread = top, spread
        self.length = length = top.places[-1]
        # An opening that runs beyond the wall is the wall's own fault to report.
        self.openings = [o._replace(end=min(o.end, length)) for o in openings if o.start < length]
        self.bays = joined((each.start, each.end) for each in self.openings)
        if self.bays and corners[0] and self.bays[0][0] <= corners[0] + _STUB:
            self.bays[0] = 0, self.bays[0][1]
        if self.bays and corners[1] and length - self.bays[-1][1] <= corners[1] + _STUB:
            self.bays[-1] = self.bays[-1][0], length
        self.piers = list(gaps(self.bays, 0, length))

    def is_over_opening(self, place: float, margin: float = 0) -> bool:
        return any(each.start + margin < place < each.end - margin for each in self.openings)

    def solid_from(self, place: float, *, forward: bool) -> float:
        """The length of unbroken walling that lies on one side of a place."""
        for start, end in self.piers:
            if start - NOISE <= place <= end + NOISE:
                return end - place if forward else place - start
        return 0.0

    def walling(self) -> Iterator[tuple[Reaction, bool]]:
        """Each part, with its area as its share, and whether it stands on the wall's foot."""
        cuts = [0, self.length, *(place for each in self.openings for place in each[:2])]
        for first, last in bands(cuts):
            here = [each for each in self.openings if each.start < (first + last) / 2 < each.end]
            under = min((each.sill for each in here), default=0)
            if under:
                yield Reaction(first, last, under * (last - first)), True
            not_carried = under + sum(each.head - each.sill for each in here)
            for start, end in self.top.even_parts(first, last):
                height = self.top.at((start + end) / 2) - not_carried
                yield Reaction(start, end, max(height, 0) * (end - start)), False

    def reactions(self, start: float, end: float) -> tuple[list[Reaction], list[float]]:
        """Where a load on the head comes down; and the shares that go into each corner instead."""
        at_foot: list[Reaction] = []
        into_corners = [0.0, 0.0]
        cuts = sorted(place for bay in self.bays for place in bay if start < place < end)
        for first, last in pairwise([start, *cuts, end]):
            share = (last - first) / (end - start) if end > start else 1
            middle = min(max((first + last) / 2, 0), self.length)
            on_pier = any(a - NOISE <= middle <= b + NOISE for a, b in self.piers)
            if on_pier and end > start:
                at_foot.append(Reaction(first, last, share))
            elif on_pier:
                at_foot.append(self._spread_from(middle, share))
            else:
                bay = next(bay for bay in self.bays if middle <= bay[1] + NOISE)
                far = (middle - bay[0]) / (bay[1] - bay[0])
                for side, part in enumerate((1 - far, far)):
                    if NOISE < bay[side] < self.length - NOISE:
                        at_foot.append(self._spread_from(bay[side], share * part))
                    else:
                        into_corners[side] += share * part
        return at_foot, into_corners

    def _spread_from(self, place: float, share: float) -> Reaction:
        start = place - min(self.spread, self.solid_from(place, forward=False))
        return Reaction(
            start, place + min(self.spread, self.solid_from(place, forward=True)), share
        )
