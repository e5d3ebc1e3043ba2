"""Finds what each beam stands on: its ends and any posts along it. An end may overhang a post."""

import graphlib
from collections.abc import Sequence
from typing import NamedTuple

from wallcalc._geometry.layout import Layout
from wallcalc._geometry.shapes import NOISE, TOLERANCE, Segment
from wallcalc._geometry.sheet import Sheet
from wallcalc._geometry.stretches import Shares, Stretch
from wallcalc._geometry.supports import Bearing, Support, under_point


class Seated(NamedTuple):
    """`seats` are the places along the beam at which it bears, each with what lies under it."""

    beam: Support
    seats: list[tuple[float, list[Bearing]]]


def beams_of(sheet: Sheet, layout: Layout) -> list[tuple[int, Support]]:
    """Each with its storey."""
    beams: list[tuple[int, Support]] = []
    rows = sheet.rows("beam_x", "beam_y", "beam_end_x", "beam_end_y", "beam_storey")
    for index, row in enumerate(rows):
        axis = Segment(layout.on_plan(row[:2]), layout.on_plan(row[2:4]))
        if axis.length <= 2 * TOLERANCE:
            cause, remedy = "This beam starts where it ends.", "Correct its start or its end."
            raise layout.error(("beams", index), cause, remedy, axis.start)
        beam = Support("beam", index, sheet.names["beams"][index], axis, axis, TOLERANCE)
        storey = int(row[4]) - 1
        _refuse_overlap(layout, beam, [other for level, other in beams if level == storey])
        beams.append((storey, beam))
    return beams


def _refuse_overlap(layout: Layout, beam: Support, others: Sequence[Support]) -> None:
    for other in others:
        shared = beam.axis.beside(other.axis, TOLERANCE)
        if shared and shared[1] - shared[0] > 2 * TOLERANCE:
            cause = f"This beam overlaps another of its storey, {other.name}."
            place = beam.axis.at(shared[0])
            raise layout.error(("beams", beam.number), cause, "Move or shorten one of them.", place)


def seated_beams(layout: Layout, supports: Sequence[Support]) -> list[Seated]:
    """The beams among the supports of one storey, each before any on which it stands."""
    seated = {each: _seated(layout, each, supports) for each in supports if each.kind == "beam"}
    order: graphlib.TopologicalSorter[Support] = graphlib.TopologicalSorter()
    for beam, (_, seats) in seated.items():
        order.add(beam)
        for below in (each.support for _, under in seats for each in under):
            if below.kind == "beam":
                order.add(below, beam)
    try:
        return [seated[beam] for beam in order.static_order()]
    except graphlib.CycleError as cycle:
        beam, other = cycle.args[1][:2]
        cause = f"This beam and {other.name} only hold each other up."
        place = min(beam.axis.start, beam.axis.end, key=other.axis.distance_to)
        raise layout.error(("beams", beam.number), cause, _ADD_A_SUPPORT, place) from None


_ADD_A_SUPPORT = "Add a post there, or end the beam on a wall of its storey."
_LEAST_LIFT = 1e-5
"""A smaller share of a load is the rounding of a place that is on a seat."""


def _seated(layout: Layout, beam: Support, supports: Sequence[Support]) -> Seated:
    axis, others = beam.axis, [each for each in supports if each is not beam]
    places = [0.0, axis.length]
    for post in (each for each in others if each.kind == "post"):
        along, left = axis.locate(post.axis.start)
        if abs(left) <= TOLERANCE and TOLERANCE < along < axis.length - TOLERANCE:
            places.append(along)
    seats = [(place, under_point(others, axis.at(place))) for place in sorted(set(places))]
    borne = [(place, under) for place, under in seats if under]
    if len(borne) < 2:
        place = next(place for place, under in seats if not under)
        cause = "An end of this beam is in the air."
        raise layout.error(("beams", beam.number), cause, _ADD_A_SUPPORT, axis.at(place))
    return Seated(beam, borne)


def reactions(layout: Layout, seated: Seated, stretches: Sequence[Stretch]) -> list[Shares]:
    """What each seat takes, by the lever rule. An overhang levers on the span next to it."""
    beam, seats = seated
    places = [place for place, _ in seats]
    taken: list[Shares] = [{} for _ in seats]
    for stretch in stretches:
        span = span_under(seated, stretch)
        to_far = (stretch.middle - places[span]) / (places[span + 1] - places[span])
        for shares, part in (taken[span], 1 - to_far), (taken[span + 1], to_far):
            for key, share in stretch.shares.items():
                shares[key] = shares.get(key, 0) + share * part
    overhangs = [each for each in stretches if not places[0] <= each.middle <= places[-1]]
    levering = {key for each in overhangs for key, share in each.shares.items() if share > 0}
    for (place, under), shares in zip(seats, taken, strict=True):
        is_lifted = any(shares.get(key, 0) < -_LEAST_LIFT for key in levering)
        if is_lifted and not all(_is_ground_post(layout, each.support) for each in under):
            cause = f"A load on this beam's overhang lifts it off {under[0].support.name}."
            remedy = "Add a post under the overhang, or shorten it."
            raise layout.error(("beams", beam.number), cause, remedy, beam.axis.at(place))
    return [{key: share for key, share in each.items() if abs(share) > 1e-12} for each in taken]


def span_under(seated: Seated, stretch: Stretch) -> int:
    """Counted from 0. An overhang belongs to the span next to it."""
    return sum(place + NOISE < stretch.middle for place, _ in seated.seats[1:-1])


def _is_ground_post(layout: Layout, support: Support) -> bool:
    """Such a post only reports its load, which may be a pull. A wall's loads cannot be."""
    return support.kind == "post" and layout.posts[support.number].storey == 0
