"""Finds the piers of each wall, the runs that walls make in line, and the walls that cross them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, groupby
from typing import NamedTuple

from wallcalc._geometry.chains import Link, carrying_on, chains_of
from wallcalc._geometry.cover import Cover
from wallcalc._geometry.elevation import Elevation, Opening
from wallcalc._geometry.layout import Wall
from wallcalc._geometry.rooms import facing_across_gap, loose_ends
from wallcalc._geometry.shapes import NOISE, TOLERANCE, Interval
from wallcalc._geometry.sheet import Findings, Sheet

_BEYOND = ("pier_beyond_start", "pier_beyond_end")


class Joint(NamedTuple):
    """A cross wall meets a chain of walls, at this place along it."""

    chain: int
    place: float
    cross_wall: Wall


class _JoinedPier(NamedTuple):
    """One pier, or several that touch across joints."""

    parts: list[tuple[Link, Interval]]
    width: float
    top: float


@dataclass
class Walling:
    """`chains` are the walls that span sideways as one. `piers` gives each pier's index."""

    cover: Cover
    elevations: list[Elevation]
    chains: list[list[Link]] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)
    piers: dict[tuple[Wall, Interval], int] = field(default_factory=dict)


def measure(sheet: Sheet, cover: Cover, findings: Findings) -> Walling:
    rows = sheet.rows(*(f"wall_opening_{each}" for each in ("start", "width", "sill", "head")))
    every = [Opening(start, start + width, sill, head) for start, width, sill, head in rows]
    openings = sheet.by_owner(("wall_openings", "wall"), every)
    walls, spreads = cover.layout.walls, sheet.values["load_spread"]
    elevations = [
        Elevation(cover.tops[n], openings[n], wall.corners, spreads[n])
        for n, wall in enumerate(walls)
    ]
    for wall, elevation in zip(walls, elevations, strict=True):
        if sum(part.share for part, _ in elevation.walling()) <= NOISE:
            cause, remedy = "Its openings leave nothing of this wall.", "Draw it as a beam instead."
            raise cover.layout.error(("walls", wall.index), cause, remedy, wall.axis.middle)
    walling = Walling(cover, elevations)
    findings.values.update({name: [0.0] * len(walls) for name in _BEYOND})
    bend = sheet.values["least_corner_angle"]
    kinds = list(zip(sheet.owners["walls", "material"], sheet.values["wall_bracing"], strict=True))
    for storey in cover.layout.storeys:
        followers = {(w, end): carrying_on(w, end, bend) for w in storey for end in (0, 1)}
        alike = {
            (wall, end): other
            for (wall, end), other in followers.items()
            if other and kinds[other.index] == kinds[wall.index]
        }
        for run in chains_of(storey, alike):
            _add_run(walling, run, findings)
        if sheet.values["framed_gaps"]:
            followers |= _across_gaps(cover, storey)
        walling.chains += chains_of(storey, followers)
    for number, chain in enumerate(walling.chains):
        _add_joints(walling, number, chain, bend, findings)
    distances = dict(pair for chain in walling.chains for pair in _corner_distances(cover, chain))
    findings.values["corner_distance"] = [distances[wall] for wall in walls]
    return walling


def _across_gaps(cover: Cover, walls: Sequence[Wall]) -> dict[tuple[Wall, int], Wall | None]:
    """A bond beam goes on over what is framed between two outer walls."""
    outer = [wall for wall in walls if wall in cover.outer_walls]
    return {(w, end): facing_across_gap(w, end, outer) for w in outer for end in loose_ends(w)}


def _add_run(walling: Walling, run: Sequence[Link], findings: Findings) -> None:
    """Piers that touch across the joint between two walls are also measured as one."""
    name = " + ".join(link.wall.name for link in run)
    number = findings.add("runs", name, {"storey": run[0].wall.storey})
    for link in run:
        findings.owners["walls", "run"][link.wall.index] = number
    for group, width, top in _joined_piers(walling, run):
        widths = [end - start for _, (start, end) in group]
        clear = max(_clear_height(walling.elevations[link.wall.index], p) for link, p in group)
        for place, (link, pier) in enumerate(group):
            elevation = walling.elevations[link.wall.index]
            beyond = sum(widths[:place]), sum(widths[place + 1 :])
            for name, length in zip(_BEYOND, beyond[:: -1 if link.is_reversed else 1], strict=True):
                findings.values[name][link.wall.index] += length
            walling.piers[link.wall, pier] = findings.add(
                "wall_piers",
                f"{elevation.piers.index(pier) + 1} of {link.wall.name}",
                {"wall": link.wall.index},
                pier_middle=sum(pier) / 2,
                pier_width=pier[1] - pier[0],
                pier_top=elevation.top.highest_between(*pier),
                pier_joined_width=width,
                pier_joined_top=top,
                pier_clear_height=clear,
            )
    if len(run) > 1:
        for first, last in combinations(range(len(run) + 1), 2):
            _add_joining(walling, run[first:last], findings, is_whole=last - first == len(run))


def _add_joining(
    walling: Walling, links: Sequence[Link], findings: Findings, *, is_whole: bool
) -> None:
    """Some walls that follow each other in a run, with their piers as if they were one wall."""
    name = links[0].wall.name + (f" to {links[-1].wall.name}" if len(links) > 1 else "")
    run = findings.owners["walls", "run"][links[0].wall.index]
    joining = findings.add("joinings", name, {"run": run}, joining_is_whole=is_whole)
    for group, width, top in _joined_piers(walling, links):
        for link, pier in group:
            index = walling.piers[link.wall, pier]
            findings.add(
                "joining_piers",
                f"{findings.names['wall_piers'][index]}, in {name}",
                {"pier": index, "joining": joining},
                joining_pier_width=width,
                joining_pier_top=top,
            )


def _joined_piers(walling: Walling, links: Sequence[Link]) -> Iterator[_JoinedPier]:
    groups: list[list[tuple[Link, Interval]]] = []
    is_open = False
    for link in links:
        piers = walling.elevations[link.wall.index].piers
        for pier in reversed(piers) if link.is_reversed else piers:
            start, end = link.stretch(pier)
            if not (is_open and start <= link.offset + NOISE):
                groups.append([])
            groups[-1].append((link, pier))
            is_open = end >= link.end - NOISE
        is_open = is_open and bool(piers)
    for group in groups:
        top = max(walling.elevations[link.wall.index].top.highest_between(*p) for link, p in group)
        yield _JoinedPier(group, sum(end - start for _, (start, end) in group), top)


def _clear_height(elevation: Elevation, pier: Interval) -> float:
    """From the lowest sill to the highest head, of the taller bay beside it."""
    heights = [0.0]
    for start, end in elevation.bays:
        if abs(end - pier[0]) <= NOISE or abs(start - pier[1]) <= NOISE:
            own = [each for each in elevation.openings if start <= each.start < end]
            heights.append(max(each.head for each in own) - min(each.sill for each in own))
    return max(heights)


def _add_joints(
    walling: Walling, number: int, chain: Sequence[Link], least_angle: float, findings: Findings
) -> None:
    """Those at the ends of the chain are left out, since they divide nothing."""
    for link in chain:
        wall = link.wall
        for other in wall.neighbours:
            sine = abs(wall.axis.sine_to(other.axis))
            if sine < math.sin(least_angle):
                continue
            here, there = wall.axis.crossing(other.axis), other.axis.crossing(wall.axis)
            touches = -wall.reach / sine <= there <= other.axis.length + wall.reach / sine
            is_on_wall = -other.reach <= here <= wall.axis.length + other.reach
            place = link.place(here)
            if touches and is_on_wall and other.reach < place < chain[-1].end - other.reach:
                walling.joints.append(Joint(number, place, other))
                theirs = walling.elevations[other.index]
                findings.add(
                    "joints",
                    f"{other.name} on {wall.name}",
                    {"wall": wall.index},
                    joint_height=theirs.top.at(other.axis.nearest(other.axis.at(there))),
                    joint_return=_return_length(theirs, there, wall.thickness / 2 / sine),
                    joint_in_opening=walling.elevations[wall.index].is_over_opening(here),
                )


def _return_length(cross_wall: Elevation, crossing: float, to_face: float) -> float:
    """How far the cross wall runs unbroken from a face of the wall that it meets."""
    ahead, behind = max(crossing + to_face, 0), min(crossing - to_face, cross_wall.length)
    return max(
        cross_wall.solid_from(ahead, forward=True), cross_wall.solid_from(behind, forward=False)
    )


def _corner_distances(cover: Cover, chain: Sequence[Link]) -> Iterator[tuple[Wall, float]]:
    """From each wall to the nearer end of the outer walling that it is part of."""
    for _, group in groupby(chain, key=lambda link: link.wall in cover.outer_walls):
        links = list(group)
        for link in links:
            distance = min(link.offset - links[0].offset, links[-1].end - link.end)
            yield link.wall, distance if distance > TOLERANCE else 0.0
