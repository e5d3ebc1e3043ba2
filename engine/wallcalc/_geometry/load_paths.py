"""Follows each load down to the ground, through beams, posts, lintels and piers.

It is all done in shares of each load. The rules say how heavy each one is.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from wallcalc._geometry.beams import Seated, beams_of, reactions, seated_beams, span_under
from wallcalc._geometry.layout import Wall
from wallcalc._geometry.loads import Load, loads_of_surfaces, loads_of_walls, point_loads
from wallcalc._geometry.seats import Seat, onto_seats, report_seats, seats_of
from wallcalc._geometry.shapes import NOISE, TOLERANCE
from wallcalc._geometry.sheet import Findings, Sheet
from wallcalc._geometry.stretches import Route, Shares, Stretch, in_stretches, scaled
from wallcalc._geometry.supports import Bearing, Support, of_post, of_wall, under_point
from wallcalc._geometry.walling import Walling

_BY_LENGTH = ("added", "stated_roof", "stated_floor", "beam")
_BY_NUMBER = ("point", "toe")


class LoadPaths:
    """`supports` are those of each storey on which something can stand."""

    def __init__(self, sheet: Sheet, walling: Walling, findings: Findings) -> None:
        self.walling, self.findings = walling, findings
        self.layout = layout = walling.cover.layout
        self.loads: list[Load] = []
        self.beams = beams_of(sheet, layout)
        self.supports: list[list[Support]] = [[] for _ in layout.storeys]
        for wall in layout.walls:
            if wall in walling.cover.bearing_walls:
                self.supports[wall.storey].append(of_wall(wall))
        for storey, support in [*self.beams, *((p.storey, of_post(p)) for p in layout.posts)]:
            self.supports[storey].append(support)
        self.seats: dict[Wall, list[Seat]] = {
            wall: seats_of(layout, wall, self.supports[wall.storey - 1])
            for wall in layout.walls
            if wall.storey
        }
        self._pieces: dict[tuple[str, int], list[Stretch]] = defaultdict(list)
        self._walling_load: dict[int, int] = {}
        self._toes_on_lintels: set[int] = set()

    def add(self, load: Load) -> None:
        index = self.findings.add(
            "loads",
            load.name,
            {"storey": load.storey, **load.owners},
            load_kind=load.kind,
            load_area=0.0 if load.kind in (*_BY_LENGTH, *_BY_NUMBER) else load.size,
            load_length=load.size if load.kind in _BY_LENGTH else 0.0,
        )
        self.loads.append(load)
        for bearing in load.bearings:
            route: Route = "ledger" if self._is_on_ledger(load, bearing) else "direct"
            self._put([bearing], {(index, route): 1 / (load.size or 1)})
        if load.kind == "walling":
            self._walling_load[load.owners["wall"]] = index
        if load.kind == "toe" and load.bearings[0].support.kind == "wall":
            # That wall is given the whole moment from above. Those under a beam have only this.
            self._toes_on_lintels.add(index)

    def _is_on_ledger(self, load: Load, bearing: Bearing) -> bool:
        """Whether it is a roof that meets a wall's face, more than a thickness below its head."""
        if load.kind not in ("roof", "open_roof") or bearing.support.kind != "wall":
            return False
        cover, wall = self.walling.cover, self.layout.walls[bearing.support.number]
        if cover.gables[wall].bared <= wall.thickness:
            return False
        roof = next(each for each in cover.surfaces if each.item == ("roofs", load.owners["roof"]))
        place = (bearing.start + bearing.end) / 2
        level = roof.base + roof.rise_at(wall.axis.at(place))
        return cover.tops[wall.index].at(place) - level > wall.thickness

    def _put(self, bearings: Iterable[Bearing], shares: Shares, route: Route | None = None) -> None:
        for support, start, end, amount in bearings:
            if shares and amount:
                piece = Stretch(start, end, scaled(shares, amount, route))
                self._pieces[support.kind, support.number].append(piece)

    def loads_of_beams(self) -> Iterator[Load]:
        for storey, beam in self.beams:
            length = beam.axis.length
            evenly = [Bearing(beam, 0, length, length)]
            owners = {"beam": beam.number}
            yield Load(beam.name, "beam", storey, owners, length, evenly, [(beam.axis, 1.0)])

    def toes(self) -> Iterator[Load]:
        """The ends of upper piers that stand over an opening or on a beam."""
        for (wall, pier), index in self.walling.piers.items():
            for place in pier if wall.storey else ():
                inside = place + (TOLERANCE if place == pier[0] else -TOLERANCE)
                for seat in onto_seats(wall, self.seats[wall], inside, inside):
                    below, is_beam = seat.support, seat.support.kind == "beam"
                    if is_beam or self.walling.elevations[below.number].is_over_opening(seat.start):
                        at = below.axis.nearest(wall.axis.at(place))
                        name = f"End of a pier of {wall.name}"
                        bearings = [Bearing(below, at, at, 1)]
                        owners = {"wall": wall.index, "pier": index}
                        yield Load(name, "toe", wall.storey - 1, owners, 1, bearings, None)

    def take_down(self, storey: int) -> None:
        walls = self.layout.storeys[storey]
        for seated in seated_beams(self.layout, self.supports[storey]):
            self._through_beam(seated)
        for wall in walls:
            self._into_corners(wall)
        for wall in walls:
            self._down_wall(wall)
        for post in (each for each in self.supports[storey] if each.kind == "post"):
            self._down_post(post, storey)

    def _through_beam(self, seated: Seated) -> None:
        beam, seats = seated
        pieces = self._pieces["beam", beam.number]
        points = [each.start for each in pieces if each.end - each.start <= NOISE]
        stretches = in_stretches(pieces, [*points, *(place for place, _ in seats)])
        for number, ((start, _), (end, _)) in enumerate(pairwise(seats), 1):
            name = f"{beam.name}, span {number}" if len(seats) > 2 else beam.name
            owner = {"beam": beam.number}
            span = self.findings.add("beam_spans", name, owner, beam_span_length=end - start)
            own = [each for each in stretches if span_under(seated, each) == number - 1]
            for count, stretch in enumerate(own, 1):
                first, last = (_from_seat(place, start, end) for place in stretch[:2])
                label, places = (
                    f"{count} of {name}",
                    {"beam_stretch_start": first, "beam_stretch_end": last},
                )
                index = self.findings.add("beam_stretches", label, {"beam_span": span}, **places)
                self._report(stretch.shares, label, {"beam_stretch": index})
        for (_, under), shares in zip(
            seats, reactions(self.layout, seated, stretches), strict=True
        ):
            self._put(under, shares)

    def _coming_down(self, wall: Wall, stretches: Iterable[Stretch]) -> Iterator[Stretch]:
        """What piers and lintels carry: the loads on the head, and the walling above the sills."""
        for start, end, shares in stretches:
            lasting = {key: shares[key] for key in shares if key[0] not in self._toes_on_lintels}
            yield Stretch(start, end, lasting)
        yield from self._walling(wall, on_foot=False)

    def _walling(self, wall: Wall, *, on_foot: bool) -> Iterator[Stretch]:
        load = self._walling_load[wall.index]
        for (start, end, area), is_on_foot in self.walling.elevations[wall.index].walling():
            if is_on_foot == on_foot:
                yield Stretch(start, end, {(load, "above"): area / self.loads[load].size})

    def _into_corners(self, wall: Wall) -> None:
        """A lintel with no pier at one end bears on the cross wall or post that stands there."""
        elevation = self.walling.elevations[wall.index]
        if not any(start == 0 or end == elevation.length for start, end in elevation.bays):
            return
        for start, end, shares in self._coming_down(wall, list(self._pieces["wall", wall.index])):
            for side, share in enumerate(elevation.reactions(start, end)[1]):
                if share:
                    self._put(self._in_corner(wall, side), scaled(shares, share), "corner")

    def _in_corner(self, wall: Wall, side: int) -> list[Bearing]:
        met = {meeting.other.index for meeting in wall.ends[side]}
        point = wall.extended.end if side else wall.extended.start
        standing = [
            each._replace(reach=each.reach + wall.reach)
            for each in self.supports[wall.storey]
            if each.kind == "post"
            or (each.kind == "wall" and each.number in met and self._is_solid_at(each, point))
        ]
        if bearings := under_point(standing, point):
            return bearings
        cause = "An opening runs into this corner, and nothing there can bear its lintel."
        remedy = "Add a post at the corner, or leave a pier."
        raise self.layout.error(("walls", wall.index), cause, remedy, point)

    def _is_solid_at(self, wall: Support, point: tuple[float, float]) -> bool:
        place = wall.axis.nearest(point)
        _, into_corners = self.walling.elevations[wall.number].reactions(place, place)
        return not any(into_corners)

    def _down_wall(self, wall: Wall) -> None:
        stretches = in_stretches(self._pieces["wall", wall.index])
        for number, (start, end, shares) in enumerate(stretches, 1):
            # The rules cannot tell a trace of arithmetic from a true distance, next to zero.
            first, last = (place if place > 10 * NOISE else 0.0 for place in (start, end))
            label, places = (
                f"{number} of {wall.name}",
                {"stretch_start": first, "stretch_end": last},
            )
            index = self.findings.add("stretches", label, {"wall": wall.index}, **places)
            self._report(shares, label, {"stretch": index})
        if not wall.storey:
            return
        elevation, seats = self.walling.elevations[wall.index], self.seats[wall]
        at_foot = list(self._walling(wall, on_foot=True))
        for start, end, shares in self._coming_down(wall, stretches):
            for first, last, share in elevation.reactions(start, end)[0]:
                at_foot.append(Stretch(first, last, scaled(shares, share, "above")))
        for start, end, shares in in_stretches(at_foot):
            self._put(onto_seats(wall, seats, start, end), shares)

    def _down_post(self, post: Support, storey: int) -> None:
        stretches = in_stretches(self._pieces["post", post.number])
        for stretch in stretches:
            self._report(stretch.shares, post.name, {"post": post.number})
        if not storey:
            return
        under = under_point(self.supports[storey - 1], post.axis.start)
        if not under:
            cause = "This post stands on nothing."
            remedy = "Add a wall, a beam or a post of the storey below beneath it."
            raise self.layout.error(("posts", post.number), cause, remedy, post.axis.start)
        for stretch in stretches:
            self._put(under, stretch.shares, "above")

    def _report(self, shares: Shares, carrier: str, owner: Mapping[str, int]) -> None:
        for (load, route), share in shares.items():
            name, owners = f"{self.loads[load].name} to {carrier}", {**owner, "load": load}
            self.findings.add("shares", name, owners, load_share=share, share_route=route)


def _from_seat(place: float, start: float, end: float) -> float:
    """The distance from the start of a span. A place that is all but on a seat is put on it."""
    on_seat = [seat for seat in (start, end) if abs(place - seat) <= 10 * NOISE]
    return (on_seat[0] if on_seat else place) - start


def measure(sheet: Sheet, walling: Walling, findings: Findings) -> LoadPaths:
    paths = LoadPaths(sheet, walling, findings)
    for loads in (
        loads_of_surfaces(sheet, walling, paths.supports, findings),
        loads_of_walls(sheet, walling),
        point_loads(sheet, walling),
        paths.loads_of_beams(),
        paths.toes(),
    ):
        for load in loads:
            paths.add(load)
    for storey in reversed(range(len(paths.supports))):
        paths.take_down(storey)
    report_seats(paths.layout, paths.seats, findings)
    return paths
