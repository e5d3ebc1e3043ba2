"""Sorts what bears on one support into stretches, along each of which every load is even."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from wallcalc._geometry.shapes import NOISE, bands

Route = Literal["direct", "ledger", "above", "corner"]
"""How a load arrives: on the head, on a wall's face, down a wall above, or from a corner lintel."""

Shares = dict[tuple[int, Route], float]
"""Some loads by their indexes, each with the share of it that is here."""


class Stretch(NamedTuple):
    """It is a point if it ends where it starts."""

    start: float
    end: float
    shares: Shares

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


def scaled(shares: Shares, factor: float, route: Route | None = None) -> Shares:
    """A part of the same loads, which may now arrive by another route."""
    part: Shares = {}
    for (load, own_route), share in shares.items():
        key = load, route or own_route
        part[key] = part.get(key, 0) + share * factor
    return part


def in_stretches(pieces: Iterable[Stretch], fixed_cuts: Sequence[float] = ()) -> list[Stretch]:
    """In order along the support. None overlaps another, or crosses a point or a fixed cut."""
    spread = []
    points: dict[float, Stretch] = {}
    for piece in pieces:
        if piece.end - piece.start > 10 * NOISE:
            spread.append(piece)
        else:
            place = round(piece.middle, 6)
            _add(points.setdefault(place, Stretch(place, place, {})).shares, piece.shares, 1)
    cuts = [*fixed_cuts, *(place for piece in spread for place in piece[:2])]
    stretches = [Stretch(*band, {}) for band in bands(cuts)]
    middles = [each.middle for each in stretches]
    for start, end, shares in spread:
        within = stretches[bisect_right(middles, start) : bisect_right(middles, end)]
        length = sum(each.end - each.start for each in within)
        for each in within:
            _add(each.shares, shares, (each.end - each.start) / length)
    merged = _merged([each for each in stretches if each.shares], fixed_cuts)
    return sorted([*merged, *points.values()], key=lambda each: (each.start + each.end, each.end))


def _add(total: Shares, more: Shares, factor: float) -> None:
    for key, share in more.items():
        total[key] = total.get(key, 0) + share * factor


def _merged(stretches: Sequence[Stretch], fixed_cuts: Sequence[float]) -> list[Stretch]:
    merged: list[Stretch] = []
    for stretch in stretches:
        is_cut = any(abs(stretch.start - cut) <= 10 * NOISE for cut in fixed_cuts)
        if merged and not is_cut and _carries_on(merged[-1], stretch):
            _add(merged[-1].shares, stretch.shares, 1)
            merged[-1] = merged[-1]._replace(end=stretch.end)
        else:
            merged.append(stretch)
    return merged


def _carries_on(first: Stretch, second: Stretch) -> bool:
    if second.start - first.end > 10 * NOISE or first.shares.keys() != second.shares.keys():
        return False
    ratio = (second.end - second.start) / (first.end - first.start)
    pairs = ((share * ratio, second.shares[key]) for key, share in first.shares.items())
    return all(math.isclose(*pair, rel_tol=1e-6) for pair in pairs)
