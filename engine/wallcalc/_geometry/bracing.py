"""Finds each level's masses and wind faces, and the share of each that a line of bracing takes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.cantilevers import Cantilever, cantilevers_of, couples
from wallcalc._geometry.layout import Wall
from wallcalc._geometry.lines import Cell, Lines, Numbers
from wallcalc._geometry.load_paths import LoadPaths
from wallcalc._geometry.loads import Load, Spread
from wallcalc._geometry.shapes import (
    NOISE,
    TOLERANCE,
    bands,
    cross_section,
    edges_of,
    grown,
    welded,
)
from wallcalc._geometry.sheet import Findings, Point, Sheet
from wallcalc._geometry.wind_faces import Face, faces_of


class Mass(NamedTuple):
    """Some or all of a load, which shakes with the heads of `storey`."""

    name: str
    storey: int
    place: BaseGeometry | Spread
    wall: Wall | None


class _Shares(NamedTuple):
    """Rows of masses and then wind faces, by columns of lines.

    The columns of `turning` are the lines of the other axis, which hold the sides of a cantilever.
    """

    balancing: Numbers
    design: Numbers
    turning: Numbers


class _Diaphragm(NamedTuple):
    """A roof or floor under a load along `lines`."""

    lines: Lines
    crossing: Lines
    cantilevers: list[Cantilever]


def measure(sheet: Sheet, paths: LoadPaths, findings: Findings) -> None:
    cover = paths.walling.cover
    masses = [m for pair in enumerate(paths.loads) for m in _masses_of(*pair, paths, findings)]
    faces = list(faces_of(sheet, cover))
    for face in faces:
        part = "Slopes" if face.is_sloping else "Walls"
        findings.add(
            "wind_faces",
            f"{part} of storey {face.storey + 1}, along {'xy'[face.axis]}",
            {"storey": face.storey},
            face_axis="xy"[face.axis],
            face_slopes=face.is_sloping,
            face_area=face.outline.area,
            face_centre=face.outline.centroid.x,
        )
    above: list[tuple[Lines, _Shares]] = []
    for storey, walls in reversed(list(enumerate(cover.layout.storeys))):
        bracing = [wall for wall in walls if sheet.values["wall_bracing"][wall.index]]
        over = [cover.insides[storey], *(each.outline for each in cover.surfaces_of(storey))]
        plan = welded(over).simplify(NOISE)
        if plan.is_empty:
            plan = grown(shapely.multilinestrings([w.axis.line for w in walls]), NOISE).envelope
        both = [Lines(axis, bracing, plan, cover.reach_of(storey)) for axis in (0, 1)]
        ways = [_Diaphragm(a, b, list(cantilevers_of(a, b))) for a, b in (both, both[::-1])]
        shares = [_shares(way, storey, masses, faces) for way in ways]
        if above:
            shares = _with_lines_above(shares, ways, above)
        above = list(zip(both, shares, strict=True))
        for way, own, other in zip(ways, shares, shares[::-1], strict=True):
            _report(way, storey, own, other.turning, masses, findings)


def _masses_of(index: int, load: Load, paths: LoadPaths, findings: Findings) -> Iterator[Mass]:
    """Half of a wall's walling goes to its foot, but for any that rises above its eaves."""
    if load.mass is None:
        return
    wall = paths.layout.walls[load.owners["wall"]] if "wall" in load.owners else None
    parts = [(load.name, load.storey, 1.0)]
    if wall and load.kind == "walling":
        top = paths.walling.cover.tops[wall.index]
        rake = np.trapezoid(top.heights, top.places) - top.lowest * wall.axis.length
        at_head = (1 + float(rake) / load.size) / 2
        parts = [(f"{load.name}, upper half", load.storey, at_head)]
        if load.storey:
            parts.append((f"{load.name}, lower half", load.storey - 1, 1 - at_head))
    x, y = wall.axis.middle if wall and load.kind.startswith("stated") else _centre_of(load.mass)
    is_on_wall = not isinstance(load.mass, BaseGeometry)
    for name, storey, share in parts:
        owners = {"storey": storey, "load": index}
        findings.add("masses", name, owners, mass_share=share, mass_x=x, mass_y=y)
        yield Mass(name, storey, load.mass, wall if is_on_wall else None)


def _centre_of(place: BaseGeometry | Spread) -> Point:
    if isinstance(place, BaseGeometry):
        centre = place.centroid
        return centre.x, centre.y
    total = sum(amount for _, amount in place) or 1
    x, y = (sum(each.middle[n] * amount for each, amount in place) / total for n in (0, 1))
    return x, y


def _shares(way: _Diaphragm, storey: int, masses: Sequence[Mass], faces: Sequence[Face]) -> _Shares:
    """Of the masses and faces of this storey's own level."""
    lines = way.lines
    line_of = {wall: line for line in lines.lines for wall in line.walls}
    areas: dict[int, list[Cell]] = {}
    every: list[list[Cell]] = []
    for _, level, place, wall in masses:
        if level != storey:
            every.append([])
        elif wall in line_of:
            every.append([(sum(line_of[wall].extent) / 2, line_of[wall].place, 1)])
        elif isinstance(place, BaseGeometry):
            if id(place) not in areas:
                areas[id(place)] = lines.cells_of_area(place)
            every.append(areas[id(place)])
        else:
            every.append([cell for part in place for cell in lines.cells_of_line(*part)])
    totals = [sum(cell[2] for cell in cells) for cells in every]
    behind = []
    for face in faces:
        is_here = (face.storey, face.axis) == (storey, lines.axis)
        own, others = _cells_of_face(lines, face) if is_here else ([], [])
        every.append(own)
        behind.append(others)
        totals.append(face.outline.area)
    shares = _gathered(way, every, totals)
    sheltered = _gathered(way, behind, totals[len(masses) :])
    shares.design[len(masses) :] += sheltered.design
    shares.turning[len(masses) :] += sheltered.turning
    return shares


def _cells_of_face(lines: Lines, face: Face) -> tuple[list[Cell], list[Cell]]:
    """Where one wing stands behind another, each is designed for the whole wind on that width."""
    sides = edges_of(face.outline.simplify(NOISE))
    corners = [side.start[0] for side in sides]
    inner = [*lines.places.tolist(), *lines.bounds, *(edge.start[0] for edge in lines.edges)]
    own: list[Cell] = []
    others: list[Cell] = []
    for first, last in bands([*corners, *(x for x in inner if min(corners) < x < max(corners))]):
        half, middle = (last - first) / 2, (first + last) / 2
        on_plan = min(max(middle, lines.bounds[0] + lines.reach), lines.bounds[1] - lines.reach)
        spans = cross_section(lines.edges, on_plan)
        wings = [(start + end) / 2 for start, end in spans if end - start > TOLERANCE]
        # Between buildings that do not touch, nothing shows where along the wind it acts.
        wings = wings or [sum(edge.start[1] for edge in lines.edges) / len(lines.edges)]
        for place in (middle - half / 3**0.5, middle + half / 3**0.5):
            area = half * sum(top - foot for foot, top in cross_section(sides, place))
            own += [(along, place, area / len(wings)) for along in wings]
            others += [
                (along, place, area - area / len(wings)) for along in wings[len(wings) < 2 :]
            ]
    return own, others


def _gathered(way: _Diaphragm, every: Sequence[Sequence[Cell]], totals: Sequence[float]) -> _Shares:
    cells = [cell for each in every for cell in each]
    rows = np.repeat(np.arange(len(every)), [len(each) for each in every])
    weights = np.array([cell[2] for cell in cells]) / np.maximum(totals, NOISE**2)[rows]
    parts = (*way.lines.by_lever(cells), couples(way.cantilevers, way.lines, way.crossing, cells))
    gathered = _Shares(*(np.zeros((len(every), part.shape[1])) for part in parts))
    for total, of_cells in zip(gathered, parts, strict=True):
        np.add.at(total, rows, of_cells * weights[:, None])
    return gathered


def _with_lines_above(
    shares: Sequence[_Shares], ways: Sequence[_Diaphragm], above: Sequence[tuple[Lines, _Shares]]
) -> list[_Shares]:
    """Each argument has an item for each axis."""
    downs = [_handed_down(way, lines) for way, (lines, _) in zip(ways, above, strict=True)]
    return [
        _Shares(
            own.balancing + upper.balancing @ down.balancing,
            own.design + upper.design @ down.design,
            own.turning + upper.design @ down.turning + upper.turning @ crossing.design,
        )
        for own, (_, upper), down, crossing in zip(shares, above, downs, downs[::-1], strict=True)
    ]


def _handed_down(way: _Diaphragm, upper_lines: Lines) -> _Shares:
    """A row for each upper line, whose force comes down where its walls stand."""
    lines = way.lines
    line_of = {wall: line for line in lines.lines for wall in line.walls}
    every = []
    for line in upper_lines.lines:
        middles = [(lines.turned(wall.axis.middle), wall) for wall in line.walls]
        beneath = [
            each.place
            for below, each in line_of.items()
            if any(below.axis.beside(wall.axis, below.reach) for wall in line.walls)
        ]
        is_on_one_line = beneath and max(beneath) - min(beneath) <= NOISE
        place = beneath[0] if is_on_one_line else line.place
        every.append([(along, place, wall.axis.length) for (_, along), wall in middles])
    return _gathered(way, every, [sum(cell[2] for cell in cells) for cells in every])


def _report(
    way: _Diaphragm,
    storey: int,
    shares: _Shares,
    turning: Numbers,
    masses: Sequence[Mass],
    findings: Findings,
) -> None:
    """`turning` is what a load along the other axis puts into these lines."""
    lines = way.lines
    first, last = lines.bounds
    depth = lines.plan.area / (last - first)
    for number, (line, (short, long)) in enumerate(zip(lines.lines, lines.sides(), strict=True)):
        sizes = [(each.length, each.depth) for each in way.cantilevers if each.line == number]
        worst = max(sizes, key=lambda size: size[0] ** 2 / size[1], default=(0.0, depth))
        name = " + ".join(wall.name for wall in line.walls)
        index = findings.add(
            "lines",
            name,
            {"storey": storey},
            line_axis="xy"[lines.axis],
            line_overhang=lines.overhang_beyond(number),
            diaphragm_breadth=last - first,
            diaphragm_depth=depth,
            cantilever_length=worst[0],
            cantilever_depth=worst[1],
            line_length=long.length,
            short_side_length=short.length,
            short_side_share=short.breadth / max(short.breadth + long.breadth, NOISE),
        )
        for wall in line.walls:
            findings.add("line_walls", wall.name, {"line": index, "wall": wall.index})
        columns = (each[:, number].tolist() for each in (shares.balancing, shares.design, turning))
        for row, (exact, share, couple) in enumerate(zip(*columns, strict=True)):
            if max(share, -exact, couple) > 1e-12:
                is_mass = row < len(masses)
                owner = {"mass": row} if is_mass else {"wind_face": row - len(masses)}
                source = findings.names["masses" if is_mass else "wind_faces"][max(owner.values())]
                findings.add(
                    "line_shares",
                    f"{source} to {name}",
                    {"line": index, **owner},
                    line_share=share,
                    balancing_share=exact,
                    couple_share=couple,
                    share_is_of_wind=not is_mass,
                )
