"""Lists everything that loads a building, with where it lies and what it first bears on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._base.faults import quoted, suggest
from wallcalc._base.spelling import known_spelling
from wallcalc._geometry.hips import along_edge, faces_of
from wallcalc._geometry.layout import Wall
from wallcalc._geometry.one_way import Strips
from wallcalc._geometry.shapes import (
    TOLERANCE,
    Segment,
    common,
    grown,
    polygons_in,
    united,
    without,
)
from wallcalc._geometry.sheet import Findings, GeometryError, Sheet
from wallcalc._geometry.sides import far_side_share, stated_far_side_share
from wallcalc._geometry.supports import Bearing, Support, of_wall
from wallcalc._geometry.surfaces import Surface
from wallcalc._geometry.tributaries import Tributaries
from wallcalc._geometry.walling import Walling

Spread = Sequence[tuple[Segment, float]]
"""Lines or points on the plan, each with the amount that lies evenly along it."""


class Load(NamedTuple):
    """The amounts of its `bearings` are shares of its `size`: an area, a length, or 1 for a force.

    `mass` is where its weight lies on the plan. A load that adds no weight has none.
    """

    name: str
    kind: str
    storey: int
    owners: Mapping[str, int]
    size: float
    bearings: Sequence[Bearing]
    mass: BaseGeometry | Spread | None


def loads_of_surfaces(
    sheet: Sheet, walling: Walling, supports: Sequence[Sequence[Support]], findings: Findings
) -> Iterator[Load]:
    cover = walling.cover
    drawn = [each for each in cover.surfaces if each.index is not None]
    if cover.is_stated:
        findings.fill(roof_overhang_ratio=0.0, eaves_ratio=0.0)
        for roof in (each for each in drawn if each.kind == "roof" and each.shape == "hip"):
            yield from _hip_ends(sheet, walling, roof, supports[roof.storey])
        drawn = [each for each in drawn if each.kind == "floor"]
    spanning: list[Strips] = []
    for surface in drawn:
        named = _named_supports(sheet, surface, supports[surface.storey])
        tributaries = Tributaries(cover, surface, supports[surface.storey], named)
        spanning += [] if tributaries.is_all_faces else [tributaries.strips]
        list_name, index = surface.item
        name = sheet.names[list_name][index]
        owner: dict[str, int] = {surface.kind: index}
        for kind, words, region in _regions(walling, surface):
            bearings = list(tributaries.bearings(region))
            yield Load(name + words, kind, surface.storey, owner, region.area, bearings, region)
        findings.fill(**{f"{surface.kind}_overhang_ratio": tributaries.strips.overhang})
        if surface.kind == "roof":
            yield from _eaves(name, tributaries, sheet.values["eaves_of_roof"][index])
            findings.fill(eaves_ratio=tributaries.strips.eaves_ratio)
    _report_sides(sheet, walling, spanning, findings)


def _eaves(name: str, tributaries: Tributaries, overhang: float) -> Iterator[Load]:
    roof = tributaries.surface
    eaves = list(tributaries.eaves(overhang)) if overhang else []
    if area := sum(area for _, area in eaves):
        bearings = [each for pair in eaves for each in tributaries.of_eaves(*pair)]
        if not tributaries.is_all_faces:
            bearings += tributaries.strips.leverage_of_eaves([edge for edge, _ in eaves], overhang)
        owner = {"roof": roof.item[1]}
        yield Load(f"{name}, eaves", "eaves", roof.storey, owner, area, bearings, eaves)


def _report_sides(
    sheet: Sheet, walling: Walling, spanning: Sequence[Strips], findings: Findings
) -> None:
    cover = walling.cover
    for kind in ("roof", "floor"):
        widths = sheet.values[f"{kind}_width"]
        for wall in cover.layout.walls:
            over = [s for s in spanning if s.surface.kind == kind and wall in s.surface.walls]
            if wall in cover.outer_walls:
                share = 0.0
            elif widths[wall.index]:
                share = stated_far_side_share(wall, cover.layout.storeys[wall.storey], widths)
            else:
                share = far_side_share(wall, over)
            findings.fill(**{f"far_side_of_{kind}": share})


def _named_supports(sheet: Sheet, surface: Surface, supports: Sequence[Support]) -> list[Support]:
    list_name = f"{surface.kind}_supports"
    every = list(enumerate(sheet.names[list_name]))
    known = [each.name for each in supports if each.kind != "post"]
    names = set()
    for number, name in sheet.by_owner((list_name, surface.kind), every)[surface.item[1]]:
        names.add(known_spelling(name, known))
        if not names <= set(known):
            cause = f"No wall or beam that reaches this {surface.kind} is named {quoted(name)}."
            raise GeometryError((list_name, number), cause, suggest(name, known))
    return [each for each in supports if each.kind != "post" and each.name in names]


def _regions(walling: Walling, surface: Surface) -> Iterator[tuple[str, str, BaseGeometry]]:
    """The kind of each part, and words for it. The wind gets under a roof that is over no room."""
    cover = walling.cover
    if surface.kind == "floor" or not cover.layout.roof_outlines:
        yield surface.kind, "", surface.outline
        return
    reach = cover.reach_of(surface.storey)
    outside = polygons_in(without(surface.outline, cover.insides[surface.storey]))
    is_open = united(each for each in outside if not grown(each, -reach).is_empty)
    inner = without(surface.outline, is_open)
    if is_open.is_empty or grown(inner, -TOLERANCE).is_empty:
        yield "roof" if is_open.is_empty else "open_roof", "", surface.outline
    else:
        yield "roof", "", inner
        yield "open_roof", ", open part", is_open


def _hip_ends(
    sheet: Sheet, walling: Walling, roof: Surface, supports: Sequence[Support]
) -> Iterator[Load]:
    """Where widths are stated: the faces of a hip over the walls that the trusses run beside."""
    cover = walling.cover
    walls, widths = cover.layout.walls, sheet.values["roof_width"]
    carried = {True: 0.0, False: 0.0}
    for wall in walls:
        carried[roof.runs_along_span(wall.axis)] += widths[wall.index] * wall.axis.length
    ends_run_along = carried[True] <= carried[False]
    above = united(cover.insides[roof.storey + 1 :])
    faces = faces_of(roof, roof.edges)
    for support in (each for each in supports if each.kind == "wall"):
        is_an_end = roof.runs_along_span(support.axis) == ends_run_along
        is_under_storey = above.dwithin(support.axis.line.centroid, support.reach)
        if (is_an_end or not widths[support.number]) and not is_under_storey:
            bearings = [each for pair in faces.items() for each in _part_over(support, *pair)]
            if area := sum(each.amount for each in bearings):
                name, owners = f"Hip over {support.name}", {"roof": 0, "wall": support.number}
                yield Load(name, "hip_end", roof.storey, owners, area, bearings, None)


def _part_over(support: Support, edge: Segment, face: BaseGeometry) -> Iterator[Bearing]:
    if beside := edge.beside(support.line, support.reach):
        for (start, end), area in along_edge(face, edge):
            first, last = max(start, beside[0]), min(end, beside[1])
            if last > first:
                part = area * (last - first) / (end - start)
                yield support.bearing(edge.at(first), edge.at(last), part)


def loads_of_walls(sheet: Sheet, walling: Walling) -> Iterator[Load]:
    """A wall's own walling bears on nothing at its head, and is taken down apart."""
    cover, values = walling.cover, sheet.values
    roofs, floors = _stated_areas(sheet, walling, "roof"), _stated_areas(sheet, walling, "floor")
    for wall in cover.layout.walls:
        support, index, axis = of_wall(wall), wall.index, wall.axis
        along = [(axis, 1.0)]
        parts = [part for part, _ in walling.elevations[index].walling()]
        spread = [(axis.part(start, end), area) for start, end, area in parts]
        yield _of_wall(wall, "walling", "", sum(area for _, area in spread), [], spread)
        if parts := cover.gables[wall].parts:
            bearings = [Bearing(support, *part) for part in parts]
            spread = [(axis.part(start, end), area) for start, end, area in parts]
            area = sum(area for _, area in spread)
            yield _of_wall(wall, "gable", "Gable over ", area, bearings, spread)
        evenly = [Bearing(support, 0, axis.length, axis.length)]
        added = ("added_dead_load", "added_uplift", "wall_bond_beam_weight")
        if any(values[name][index] for name in added):
            yield _of_wall(wall, "added", "Added to ", axis.length, evenly, along)
        if cover.is_stated and (values["roof_width"][index] or values["wall_external"][index]):
            mass = roofs.get(wall.storey, along)
            load = _of_wall(wall, "stated_roof", "Roof on ", axis.length, evenly, mass)
            yield load._replace(owners={**load.owners, "roof": 0})
        if values["floor_width"][index]:
            mass = floors.get(wall.storey, along)
            yield _of_wall(wall, "stated_floor", "Floor on ", axis.length, evenly, mass)


def _of_wall(
    wall: Wall,
    kind: str,
    words: str,
    size: float,
    bearings: Sequence[Bearing],
    mass: BaseGeometry | Spread,
) -> Load:
    return Load(words + wall.name, kind, wall.storey, {"wall": wall.index}, size, bearings, mass)


def _stated_areas(sheet: Sheet, walling: Walling, kind: str) -> dict[int, BaseGeometry]:
    """Where a roof or floor of stated widths lies in each storey: between the walls that carry it.

    If the widths come to much less than that, it is left on those walls.
    """
    cover, widths = walling.cover, sheet.values[f"{kind}_width"]
    areas = {}
    for storey, walls in enumerate(cover.layout.storeys):
        if carrying := [wall for wall in walls if widths[wall.index]]:
            covered = [cover.insides[storey], *(s.outline for s in cover.surfaces_of(storey))]
            between = common(_hull(wall.extended for wall in carrying), united(covered))
            stated = sum(widths[wall.index] * wall.axis.length for wall in carrying)
            if 0 < between.area <= 2 * stated:
                areas[storey] = between
    return areas


def _hull(segments: Iterable[Segment]) -> BaseGeometry:
    points = [point for each in segments for point in (each.start, each.end)]
    return shapely.convex_hull(shapely.multipoints(points))


def point_loads(sheet: Sheet, walling: Walling) -> Iterator[Load]:
    walls = walling.cover.layout.walls
    for index, place in enumerate(sheet.values["point_load_at"]):
        wall = walls[sheet.owners["point_loads", "wall"][index]]
        name = f"{sheet.names['point_loads'][index]} on {wall.name}"
        bearings = [Bearing(of_wall(wall), place, place, 1)]
        spot = [(wall.axis.part(place, place), 1.0)]
        yield Load(name, "point", wall.storey, {"point_load": index}, 1, bearings, spot)
