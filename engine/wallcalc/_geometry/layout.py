"""Lays the walls out: the axes of the plan, and which walls meet.

All later geometry is done in the plan's axes, which follow the direction of most of its walling.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from wallcalc._geometry.shapes import NOISE, TOLERANCE, Segment, turned
from wallcalc._geometry.sheet import Findings, GeometryError, Point, Sheet

_RIGHT_ANGLE = math.pi / 2
_ALIKE = math.radians(0.5)
"""Walls whose directions differ by less run the same way."""


class Meeting(NamedTuple):
    """The end of a wall meets `other`. Their centre lines cross `beyond` that end."""

    other: "Wall"
    beyond: float
    taken_up: float
    """How much of the wall's length lies within the other's thickness."""


@dataclass(eq=False)
class Wall:
    """`ends` holds what its start and its end meet. `neighbours` are all that come near it."""

    index: int
    name: str
    storey: int
    axis: Segment
    thickness: float
    ends: tuple[list[Meeting], list[Meeting]] = field(default_factory=lambda: ([], []))
    neighbours: list["Wall"] = field(default_factory=list)
    corners: tuple[float, float] = (0, 0)

    @property
    def reach(self) -> float:
        """What comes this near to its centre line touches it."""
        return self.thickness / 2 + TOLERANCE

    @property
    def extended(self) -> Segment:
        """Its centre line, carried on to those of the walls that it meets."""
        before, after = (max([0, *(each.beyond for each in end)]) for end in self.ends)
        return self.axis.part(-before, self.axis.length + after)

    def point(self, end: int) -> Point:
        return self.axis.end if end else self.axis.start

    def nearer_end(self, point: Point) -> int:
        return int(self.axis.locate(point)[0] > self.axis.length / 2)


class Post(NamedTuple):
    number: int
    name: str
    storey: int
    at: Point


@dataclass
class Layout:
    """`angle` is that from the drawing's x axis to the plan's. Storeys are counted from 0."""

    angle: float
    walls: list[Wall] = field(default_factory=list)
    posts: list[Post] = field(default_factory=list)
    storeys: list[list[Wall]] = field(default_factory=list)
    roof_outlines: dict[int, Polygon] = field(default_factory=dict)

    def on_plan(self, drawn: Sequence[float]) -> Point:
        x, y = turned((drawn[0], drawn[1]), -self.angle)
        return round(x, 9), round(y, 9)

    def error(self, item: tuple[str, int], cause: str, remedy: str, at: Point) -> GeometryError:
        return GeometryError(item, cause, remedy, turned(at, self.angle))

    def outlines(self, sheet: Sheet, kind: str) -> dict[int, Polygon]:
        """Of each roof, or each floor, that is drawn."""
        points = [self.on_plan(row) for row in sheet.rows(f"{kind}_corner_x", f"{kind}_corner_y")]
        by_owner = sheet.by_owner((f"{kind}_corners", kind), points)
        return {index: self._outline(f"{kind}s", index, each) for index, each in by_owner.items()}

    def _outline(self, list_name: str, index: int, corners: list[Point]) -> Polygon:
        item, remedy = (list_name, index), "Give its corners in order, going once around it."
        if len(set(corners)) < 3:
            raise self.error(item, "Its outline has fewer than three corners.", remedy, corners[0])
        outline = Polygon(corners)
        if not outline.is_valid:
            x, y = shapely.is_valid_reason(outline).partition("[")[2].rstrip("]").split()[:2]
            raise self.error(item, "Its outline crosses itself.", remedy, (float(x), float(y)))
        if outline.area <= TOLERANCE * outline.length:
            remedy = "Correct its corners, or their unit."
            raise self.error(item, "Its outline encloses next to nothing.", remedy, corners[0])
        return outline


def measure(sheet: Sheet, _: object, findings: Findings) -> Layout:
    rows = sheet.rows("wall_x", "wall_y", "wall_end_x", "wall_end_y")
    layout = Layout(_plan_angle([Segment(row[:2], row[2:]) for row in rows]))
    sizes = sheet.rows("wall_storey", "wall_thickness")
    for index, (name, row, (storey, thickness)) in enumerate(
        zip(sheet.names["walls"], rows, sizes, strict=True)
    ):
        axis = Segment(layout.on_plan(row[:2]), layout.on_plan(row[2:]))
        if axis.length <= TOLERANCE:
            cause, remedy = "This wall starts where it ends.", "Correct its start or its end."
            raise layout.error(("walls", index), cause, remedy, axis.start)
        layout.walls.append(Wall(index, name, int(storey) - 1, axis, thickness))
    for index, (x, y, storey) in enumerate(sheet.rows("post_x", "post_y", "post_storey")):
        name = sheet.names["posts"][index]
        layout.posts.append(Post(index, name, int(storey) - 1, layout.on_plan((x, y))))
    storey_count = max(wall.storey for wall in layout.walls) + 1
    layout.storeys = [[w for w in layout.walls if w.storey == n] for n in range(storey_count)]
    for walls in layout.storeys:
        _join(layout, walls)
    layout.roof_outlines = layout.outlines(sheet, "roof")
    _report(layout, sheet, findings)
    return layout


def _plan_angle(axes: Sequence[Segment]) -> float:
    """The direction that has most walling along it or across it, within 45° of the x axis."""
    angles = np.array([math.atan2(axis.sin, axis.cos) for axis in axes])
    lengths = np.array([axis.length for axis in axes])
    apart = (angles - angles[:, None] + _RIGHT_ANGLE / 2) % _RIGHT_ANGLE - _RIGHT_ANGLE / 2
    weights = lengths * (abs(apart) <= _ALIKE)
    totals = weights.sum(axis=1)
    means = angles + (weights * apart).sum(axis=1) / np.maximum(totals, NOISE)
    points = np.array([point for axis in axes for point in (axis.start, axis.end)])

    def enclosed_area(angle: float) -> float:
        cos, sin = math.cos(angle), math.sin(angle)
        return float(np.ptp(points @ [[cos, -sin], [sin, cos]], axis=0).prod())

    leading = means[totals >= totals.max() - TOLERANCE]
    within_45 = _RIGHT_ANGLE / 2 - (_RIGHT_ANGLE / 2 - leading) % _RIGHT_ANGLE
    return float(min(set(np.round(within_45, 12).tolist()), key=enclosed_area)) + 0.0


def _join(layout: Layout, walls: Sequence[Wall]) -> None:
    lines = shapely.linestrings([(wall.axis.start, wall.axis.end) for wall in walls])
    near = 2 * max(wall.reach for wall in walls)
    pairs = shapely.STRtree(np.asarray(lines)).query(lines, "dwithin", near)
    for one, other in sorted(pairs.T.tolist()):
        if one != other:
            wall = walls[one]
            wall.neighbours.append(walls[other])
            _refuse_overlap(layout, wall, walls[other])
            for end, meeting in _meetings(wall, walls[other]):
                wall.ends[end].append(meeting)
    for wall in walls:
        wall.corners = _corner_at(layout, wall, 0), _corner_at(layout, wall, 1)


def _refuse_overlap(layout: Layout, wall: Wall, other: Wall) -> None:
    shared = wall.axis.beside(other.axis, (wall.thickness + other.thickness) / 2 - TOLERANCE)
    if shared and shared[1] - shared[0] > TOLERANCE:
        cause = f"This wall overlaps another of its storey, {other.name}."
        place = wall.axis.at(shared[0])
        raise layout.error(("walls", wall.index), cause, "Move or shorten one of them.", place)


def _meetings(wall: Wall, other: Wall) -> Iterator[tuple[int, Meeting]]:
    """An end meets another wall if it comes within the tolerance of that wall's face or end."""
    axis, reach = wall.axis, max(wall.reach, other.reach)
    crosses_at = None
    if not axis.is_parallel_to(other.axis):
        along_other = other.axis.crossing(axis)
        if -wall.reach <= along_other <= other.axis.length + wall.reach:
            crosses_at = axis.crossing(other.axis)
    # Through a wall that it meets at a slant, a centre line has further to go.
    half_way_through = other.thickness / 2 / max(abs(axis.sine_to(other.axis)), 0.5)
    for end in (0, 1):
        if crosses_at is not None and end == (crosses_at > axis.length / 2):
            beyond = crosses_at - axis.length if end else -crosses_at
            if abs(beyond) <= half_way_through + TOLERANCE:
                yield end, Meeting(other, beyond, half_way_through - beyond)
                continue
        point = wall.point(end)
        other_end = other.point(other.nearer_end(point))
        if math.dist(point, other_end) <= reach and wall.nearer_end(other_end) == end:
            yield end, Meeting(other, 0, 0)


def _corner_at(layout: Layout, wall: Wall, end: int) -> float:
    """How much of the wall another takes up, or a post. It is zero only if nothing stands there."""
    taken_up = [meeting.taken_up for meeting in wall.ends[end]]
    for post in layout.posts:
        if post.storey == wall.storey and math.dist(post.at, wall.point(end)) <= wall.reach:
            taken_up.append(wall.thickness / 2)
    return max([*taken_up, 0.001]) if taken_up else 0.0


def squared(axis: Segment) -> Point:
    """Its cosine and sine, made exact if it lies along an axis of the plan within the tolerance."""
    if min(abs(axis.cos), abs(axis.sin)) * axis.length <= TOLERANCE:
        return float(round(axis.cos)), float(round(axis.sin))
    return axis.cos, axis.sin


def _report(layout: Layout, sheet: Sheet, findings: Findings) -> None:
    extents: dict[int, list[float]] = defaultdict(list)
    for wall in layout.walls:
        cos, sin = squared(wall.axis)
        x, y = wall.axis.middle
        findings.fill(wall_cosine=cos, wall_sine=sin, wall_place_x=x, wall_place_y=y)
        findings.fill(corner_at_start=wall.corners[0], corner_at_end=wall.corners[1])
        for point in within_corners(wall):
            extents[0].append(point[0])
            extents[1].append(point[1])
    findings.values["plan_angle"] = layout.angle
    for axis, name in enumerate("xy"):
        findings.values[f"extent_{name}"] = max(extents[axis]) - min(extents[axis])
        findings.values[f"plan_centre_{name}"] = (max(extents[axis]) + min(extents[axis])) / 2
    for index in range(len(sheet.names["roofs"])):
        outline = layout.roof_outlines.get(index)
        x0, y0, x1, y1 = outline.bounds if outline else (0, 0, 0, 0)
        short_way = _RIGHT_ANGLE if x1 - x0 >= y1 - y0 else 0.0
        findings.fill(drawn_roof_area=outline.area if outline else 0.0, roof_short_way=short_way)


def within_corners(wall: Wall) -> list[Point]:
    """Its ends, less any part that runs on through the thickness of the wall that it meets."""
    before, after = (min([0, *(each.beyond for each in end)]) for end in wall.ends)
    return [wall.axis.at(-before), wall.axis.at(wall.axis.length + after)]
