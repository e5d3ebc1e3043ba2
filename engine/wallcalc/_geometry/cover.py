"""Sets the roofs and floors on the walls, and finds what is inside and what faces the weather."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.elevation import Top
from wallcalc._geometry.gables import Gable, gable_over, height_above
from wallcalc._geometry.hips import span_of
from wallcalc._geometry.layout import Layout, Wall, within_corners
from wallcalc._geometry.rooms import facing_across_gap, loose_ends, rooms_of
from wallcalc._geometry.shapes import NOISE, TOLERANCE, common, grown, polygons_in, united, without
from wallcalc._geometry.sheet import Findings, GeometryError, Point, Sheet
from wallcalc._geometry.surfaces import Surface


@dataclass
class Cover:
    """`insides` are the rooms of each storey that have something over them.

    The roof `is_stated` if the walls say what width of it they carry, and none is drawn.
    """

    layout: Layout
    is_stated: bool
    tops: list[Top]
    has_free_head: list[bool]
    insides: list[BaseGeometry] = field(default_factory=list)
    surfaces: list[Surface] = field(default_factory=list)
    gables: dict[Wall, Gable] = field(default_factory=dict)
    outer_walls: set[Wall] = field(default_factory=set)
    bearing_walls: set[Wall] = field(default_factory=set)
    """Those on which a roof, a floor, a beam or another wall can stand."""

    def surfaces_of(self, storey: int) -> list[Surface]:
        return [surface for surface in self.surfaces if surface.storey == storey]

    def reach_of(self, storey: int) -> float:
        return max(wall.reach for wall in self.layout.storeys[storey])


def measure(sheet: Sheet, layout: Layout, findings: Findings) -> Cover:
    heights = sheet.rows("wall_height", "wall_peak_height", "wall_height_at_end", "wall_peak_at")
    tops = [
        Top((0, min(row[3], wall.axis.length), wall.axis.length), row[:3])
        for wall, row in zip(layout.walls, heights, strict=True)
    ]
    is_free = [head == "free" for head in sheet.values["wall_head"]]
    cover = Cover(layout, sheet.values["roof_is_stated"], tops, is_free)
    close_gaps = sheet.values["framed_gaps"]
    spaces = [rooms_of(walls, close_gaps=close_gaps) for walls in layout.storeys]
    rooms = [united(each) for each in spaces]
    cover.surfaces = [*_roofs(sheet, cover, rooms), *_floors(sheet, layout)]
    _refuse_overlaps(cover, sheet)
    for storey, enclosed in enumerate(rooms):
        inside = _covered(cover, storey, spaces[storey]) if layout.roof_outlines else enclosed
        cover.insides.append(inside)
        courtyards = _courtyards(cover, storey, spaces[storey], close_gaps=close_gaps)
        findings.fill(enclosed_area=inside.area, courtyard_area=round(courtyards.area, 3))
        x, y = _centre_of(inside)
        findings.fill(enclosed_centre_x=x, enclosed_centre_y=y)
    _add_floors_under_storeys(cover, findings)
    for storey in range(len(layout.storeys)):
        _set_on_walls(cover, storey)
    _report_walls(cover, findings)
    for index in range(len(sheet.names["roofs"])):
        roof = max(
            (s for s in cover.surfaces if s.item == ("roofs", index)), key=lambda s: s.storey
        )
        findings.fill(roof_area=roof.outline.area, eaves_height=roof.base, ridge_rise=roof.rise)
        x, y = _centre_of(roof.outline)
        findings.fill(roof_centre_x=x, roof_centre_y=y)
    return cover


def _centre_of(shape: BaseGeometry) -> Point:
    return (0.0, 0.0) if shape.is_empty else (shape.centroid.x, shape.centroid.y)


def _roofs(sheet: Sheet, cover: Cover, rooms: Sequence[BaseGeometry]) -> Iterator[Surface]:
    layout = cover.layout
    rows = sheet.rows("roof_storey", "span_angle_of_roof", "shape_of_roof", "pitch_of_roof")
    for index, (storey, angle, shape, pitch) in enumerate(rows):
        outline: BaseGeometry | None = layout.roof_outlines.get(index)
        if outline is None and len(rows) > 1:
            remedy = "Give each roof its outline, unless there is only one."
            raise GeometryError(("roofs", index), "This roof has no outline.", remedy)
        outline = outline or _whole_roof(sheet, cover, rooms)
        for level in range(len(rooms)) if cover.is_stated else [int(storey) - 1]:
            # The widths may put some of the roof on a lower storey, where the next is set back.
            roof = Surface("roof", index, level, outline, angle, shape, math.tan(pitch))
            roof.rise = roof.slope * _run_of(roof)
            yield roof


def _run_of(roof: Surface) -> float:
    """On plan, from its eaves to its highest point."""
    if roof.shape == "skillion":
        low, high = roof.spanwise_bounds[1]
        return high - low
    if roof.shape == "hip" and not roof.is_rectangle:
        return span_of(roof) / 2
    return roof.longest_span / 2 if roof.has_ridge else 0


def _whole_roof(sheet: Sheet, cover: Cover, rooms: Sequence[BaseGeometry]) -> BaseGeometry:
    """The roof that is taken where none is drawn."""
    layout = cover.layout
    length, width = sheet.values["stated_roof_length"], sheet.values["stated_roof_width"]
    if length and width:
        return _stated_plan(layout, length, width)
    outline = united(rooms if cover.is_stated else rooms[-1:])
    if outline.is_empty:
        walls = layout.storeys[-1]
        wall = next((each for each in walls if loose_ends(each)), walls[0])
        cause = "The outer walls do not enclose this storey: an end of this one meets no other."
        remedy = (
            "Write doors and windows as openings of a wall, so that its piers take their wind; "
            'or give the building "framed_gaps: yes".'
        )
        end = next(iter(loose_ends(wall)), 0)
        raise layout.error(("walls", wall.index), cause, remedy, wall.point(end))
    return outline


def _stated_plan(layout: Layout, length: float, width: float) -> BaseGeometry:
    """It is centred on the walls. Where they leave part of it open, it starts at the origin."""
    ends = [point for wall in layout.walls for point in within_corners(wall)]
    least, most, size = np.min(ends, axis=0), np.max(ends, axis=0), np.array([length, width])
    is_filled = size - (most - least) <= max(wall.thickness for wall in layout.walls) + TOLERANCE
    corner = np.where(is_filled, (least + most - size) / 2, np.clip(0, most - size, least))
    x, y = map(float, corner)
    return shapely.box(x, y, x + length, y + width)


def _floors(sheet: Sheet, layout: Layout) -> Iterator[Surface]:
    outlines = layout.outlines(sheet, "floor")
    for index, (storey, angle) in enumerate(sheet.rows("floor_storey", "floor_span_direction")):
        if index not in outlines:
            remedy = 'Give its corners under "outline", as in [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m]].'
            raise GeometryError(("floors", index), "This floor has no outline.", remedy)
        yield Surface("floor", index, int(storey) - 1, outlines[index], angle - layout.angle)


def _refuse_overlaps(cover: Cover, sheet: Sheet) -> None:
    """A loft may lie under a roof, but no other two surfaces may share a place."""
    for one, other in combinations(cover.surfaces, 2):
        if one.storey == other.storey and one.kind == other.kind:
            shared = grown(common(one.outline, other.outline), -cover.reach_of(one.storey))
            if not shared.is_empty:
                cause = f"It overlaps {sheet.names[other.item[0]][other.item[1]]}."
                remedy = "Let their outlines meet along a line; or correct the storey of one."
                place = shared.representative_point()
                raise cover.layout.error(one.item, cause, remedy, (place.x, place.y))


def _covered(cover: Cover, storey: int, rooms: Sequence[BaseGeometry]) -> BaseGeometry:
    """A space that is not wholly under roofs and floors is open to the weather."""
    over = _overhead(cover, storey)
    return united([room for room in rooms if over.covers(room)])


def _overhead(cover: Cover, storey: int) -> BaseGeometry:
    over = united([s.outline for s in cover.surfaces if s.storey >= storey])
    return grown(over, cover.reach_of(storey))


def _courtyards(
    cover: Cover, storey: int, spaces: Sequence[BaseGeometry], *, close_gaps: bool
) -> BaseGeometry:
    """The open spaces within the walls. Open ground that only a gap closes off is outside them."""
    inside = cover.insides[storey]
    bare = [each for each in spaces if not inside.contains(each.representative_point())]
    if close_gaps and bare:
        walled = united(rooms_of(cover.layout.storeys[storey], close_gaps=False))
        over = _overhead(cover, storey)
        bare = [
            each
            for each in bare
            if walled.contains(each.representative_point())
            or common(each, over).area > each.area / 2
        ]
    return united(bare)


def _add_floors_under_storeys(cover: Cover, findings: Findings) -> None:
    findings.fill(floored_area=cover.insides[0].area)
    for storey, above in enumerate(cover.insides[1:]):
        drawn = [each.outline for each in cover.surfaces_of(storey) if each.kind == "floor"]
        findings.fill(floored_area=common(united(drawn), above).area)
        for roof in (each for each in cover.surfaces_of(storey) if each.kind == "roof"):
            _keep_clear_of_storey_above(cover, roof, above)
        if not above.is_empty:
            cover.surfaces.append(Surface("floor", None, storey, above))


def _keep_clear_of_storey_above(cover: Cover, roof: Surface, above: BaseGeometry) -> None:
    reach = cover.reach_of(roof.storey)
    if cover.is_stated:
        if grown(without(roof.outline, above), -reach).is_empty:
            cover.surfaces.remove(roof)
    elif within := polygons_in(grown(common(roof.outline, above), -reach)):
        cause = f"It bears on storey {roof.storey + 1}, and so lies inside the storey above."
        remedy = 'Give it the "storey" on whose walls it bears, or cut its outline back.'
        place = within[0].representative_point()
        raise cover.layout.error(roof.item, cause, remedy, (place.x, place.y))


def _set_on_walls(cover: Cover, storey: int) -> None:
    walls, surfaces = cover.layout.storeys[storey], cover.surfaces_of(storey)
    lines = shapely.linestrings([(wall.axis.start, wall.axis.end) for wall in walls])
    reach = cover.reach_of(storey)
    for surface in surfaces:
        under = shapely.length(shapely.intersection(lines, grown(surface.outline, reach)))
        surface.walls = [
            wall
            for wall, length in zip(walls, under, strict=True)
            if length > min(2 * reach + TOLERANCE, wall.axis.length - NOISE)
        ]
    for surface in surfaces:
        held = [wall for wall in surface.walls if not cover.has_free_head[wall.index]]
        # A wall between two roofs may rise to the higher one, so it shows neither's level.
        others = [s for s in surfaces if s is not surface and "roof" in (s.kind, surface.kind)]
        own = [wall for wall in held if not any(wall in other.walls for other in others)]
        if surface.shape == "skillion":
            surface.high_side = _high_side(cover, surface, held, own)
        levels = [_eaves_level(cover, surface, wall) for wall in own or held]
        tallest = max(cover.tops[wall.index].lowest for wall in walls)
        # A veranda leans on the house, and need not rise to the tallest wall that it touches.
        over_rooms = common(surface.outline, cover.insides[storey]).area if not own else math.inf
        leans = over_rooms < surface.outline.area / 2
        surface.base = min(levels, default=tallest) if leans else max(levels, default=tallest)


def _high_side(cover: Cover, roof: Surface, walls: Sequence[Wall], own: Sequence[Wall]) -> int:
    """It rises towards the higher walls. Among walls of one height, it leans on the building."""
    ends = [(wall, end) for wall in walls for end in (0, 1)]
    places = np.array([roof.spanwise(wall.point(end))[1] for wall, end in ends])
    heights = np.array([cover.tops[wall.index].heights[-end] for wall, end in ends])
    if not ends:
        return 0
    tilt = float(np.mean((places - places.mean()) * (heights - heights.mean())))
    if abs(tilt) <= TOLERANCE**2:
        shared = [roof.spanwise(wall.axis.middle)[1] for wall in walls if wall not in own]
        tilt = float(np.mean(shared)) - sum(roof.spanwise_bounds[1]) / 2 if shared else 0
        return int(np.sign(tilt)) if abs(tilt) > TOLERANCE else 0
    return int(np.sign(tilt))


def _eaves_level(cover: Cover, surface: Surface, wall: Wall) -> float:
    """The lowest at which the surface clears both ends of the wall, but for a level wall's rake."""
    heights = cover.tops[wall.index].heights
    if surface.shape == "skillion" and not surface.high_side:
        return min(heights)
    return min(heights[-end] - surface.rise_at(wall.point(end)) for end in (0, 1))


def _report_walls(cover: Cover, findings: Findings) -> None:
    found: dict[Wall, dict[str, object]] = {}
    for storey, walls in enumerate(cover.layout.storeys):
        surfaces = cover.surfaces_of(storey)
        over = grown(united([each.outline for each in surfaces]), cover.reach_of(storey))
        lines = shapely.linestrings([(wall.axis.start, wall.axis.end) for wall in walls])
        uncovered = shapely.length(shapely.difference(lines, over))
        clear = [wall.axis.part(*_between_corners(wall)) for wall in walls]
        lines = shapely.linestrings([(each.start, each.end) for each in clear])
        is_inner = shapely.covers(grown(cover.insides[storey], -TOLERANCE), lines)
        for wall, length, inner in zip(walls, uncovered, is_inner, strict=True):
            found[wall] = _of_wall(cover, wall, is_inner=inner) | {"uncovered_length": length}
    for wall in cover.layout.walls:
        findings.fill(**found[wall])


def _between_corners(wall: Wall) -> tuple[float, float]:
    middle = wall.axis.length / 2
    start, end = (corner + TOLERANCE for corner in wall.corners)
    if start + end < wall.axis.length:
        return start, wall.axis.length - end
    # A nib may lie wholly within another wall. Its free end shows which side of that it is on.
    place = middle if all(wall.corners) else wall.axis.length if wall.corners[0] else 0
    return place - NOISE, place + NOISE


def _of_wall(cover: Cover, wall: Wall, *, is_inner: bool) -> dict[str, object]:
    top = cover.tops[wall.index]
    every = cover.surfaces_of(wall.storey)
    surfaces = [each for each in every if wall in each.walls]
    is_top_storey = wall.storey == len(cover.layout.storeys) - 1
    # A loft does not close the space above it, as the floor of an upper storey does.
    closing = [each for each in surfaces if each.kind == "roof" or not is_top_storey]
    gable = cover.gables[wall] = gable_over(wall, top, closing)
    is_outer = not is_inner or gable.bared > TOLERANCE
    shortfall = min((each.base for each in surfaces or every), default=0) - top.lowest
    if is_outer and any(each.shape == "skillion" for each in surfaces):
        shortfall = 0
    if is_outer:
        cover.outer_walls.add(wall)
    if not cover.has_free_head[wall.index] and (is_outer or shortfall <= TOLERANCE):
        cover.bearing_walls.add(wall)
    loose = [end for end in (0, 1) if not wall.corners[end]]
    walls = cover.layout.storeys[wall.storey]
    return {
        "wall_is_exposed": is_outer,
        "head_shortfall": shortfall if shortfall > TOLERANCE else 0.0,
        "head_excess": height_above(wall, top, surfaces),
        "infill_height": gable.infill_height,
        "gable_height": gable.height,
        "wall_has_loose_end": bool(loose),
        "wall_faces_a_gap": is_outer and any(facing_across_gap(wall, e, walls) for e in loose),
    }
