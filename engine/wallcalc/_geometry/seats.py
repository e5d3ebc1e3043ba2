"""Finds what each upper wall stands on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wallcalc._geometry.layout import Layout, Wall
from wallcalc._geometry.shapes import NOISE, TOLERANCE
from wallcalc._geometry.sheet import Findings
from wallcalc._geometry.supports import Bearing, Support, along_line, nearest


class Seat(NamedTuple):
    """Between these places along its foot, a wall stands on this support."""

    start: float
    end: float
    support: Support


def seats_of(layout: Layout, wall: Wall, supports: Sequence[Support]) -> list[Seat]:
    """An end may run on a little, over a wall that crosses the one beneath."""
    seats = []
    beneath = [
        each._replace(reach=wall.reach) if each.kind == "beam" else each for each in supports
    ]
    originals = dict(zip(beneath, supports, strict=True))
    for (start, end), support in along_line(beneath, wall.axis):
        if support is None and end - start <= wall.reach:
            in_line = [each for each in beneath if each.line.is_parallel_to(wall.axis)]
            found, distance = nearest(in_line, wall.axis.at((start + end) / 2))
            support = found if distance <= wall.reach else None
        if support is None:
            cause = "This wall does not stand wholly on full-height walls of the storey below."
            remedy = "Move it, or add a wall or a beam beneath it."
            raise layout.error(
                ("walls", wall.index), cause, remedy, wall.axis.at((start + end) / 2)
            )
        seats.append(Seat(start, end, originals[support]))
    return seats


def onto_seats(wall: Wall, seats: Sequence[Seat], start: float, end: float) -> Iterator[Bearing]:
    """The shares of a load that comes down between two places along the wall's foot."""
    for seat in seats:
        first, last = max(start, seat.start), min(end, seat.end)
        if end - start <= NOISE and first <= last + NOISE:
            place = seat.support.axis.nearest(wall.axis.at(start))
            yield Bearing(seat.support, place, place, 1)
            return
        if last > first:
            places = sorted(seat.support.axis.nearest(wall.axis.at(each)) for each in (first, last))
            share = (last - first) / (end - start)
            if places[1] - places[0] >= (last - first) / 2:
                yield Bearing(seat.support, places[0], places[1], share)
            else:
                yield seat.support.bearing_near(wall.axis.at(first), share)


def report_seats(layout: Layout, seats: dict[Wall, list[Seat]], findings: Findings) -> None:
    """Each wall with every wall above it, and the share of that one's length that it carries."""
    above: dict[Wall, dict[Wall, float]] = {wall: {} for wall in layout.walls}
    for upper in (wall for storey in reversed(layout.storeys[1:]) for wall in storey):
        on_walls = [seat for seat in seats[upper] if seat.support.kind == "wall"]
        for start, end, support in on_walls:
            carried = above[layout.walls[support.number]]
            for wall, share in {upper: 1.0, **above[upper]}.items():
                carried[wall] = carried.get(wall, 0) + share * (end - start) / upper.axis.length
    for wall, carried in above.items():
        for upper, share in carried.items():
            if share * upper.axis.length > TOLERANCE:
                offset = abs(
                    wall.axis.locate(upper.axis.at(upper.axis.nearest(wall.axis.middle)))[1]
                )
                findings.add(
                    "seats",
                    f"{upper.name} on {wall.name}",
                    {"wall": wall.index, "upper": upper.index},
                    seat_share=share,
                    seat_offset=offset if offset > 0.002 else 0.0,
                    seat_is_direct=upper.storey == wall.storey + 1,
                )
