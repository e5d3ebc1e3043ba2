"""Measures how far each wall spans sideways, once the rules have said which cross walls hold it."""

from collections import defaultdict
from collections.abc import Sequence

from wallcalc._geometry.chains import Link
from wallcalc._geometry.shapes import bands
from wallcalc._geometry.sheet import Findings, Sheet
from wallcalc._geometry.walling import Walling


def measure(sheet: Sheet, walling: Walling, findings: Findings) -> None:
    held: dict[int, list[float]] = defaultdict(list)
    for joint, holds in zip(walling.joints, sheet.values["joint_holds"], strict=False):
        if holds:
            held[joint.chain].append(joint.place)
    longest, overhangs = {}, {}
    bracing = sheet.values["wall_bracing"]
    for number, chain in enumerate(walling.chains):
        spans = list(bands([0, chain[-1].end, *held[number]]))
        ends = ((spans[0], chain[0], 0), (spans[-1], chain[-1], 1))
        free = [span for span, link, end in ends if not _meets_bracing(link, end, bracing)]
        for link in chain:
            margin = min(link.wall.reach, link.wall.axis.length / 4)
            own = [(a, b) for a, b in spans if a < link.end - margin and b > link.offset + margin]
            longest[link.wall] = max((b - a for a, b in own), default=link.wall.axis.length)
            overhangs[link.wall] = max((b - a for a, b in own if (a, b) in free), default=0.0)
    walls, outer = walling.cover.layout.walls, walling.cover.outer_walls
    findings.values["plan_support_spacing"] = [longest[wall] for wall in walls]
    findings.values["plan_overhang"] = [overhangs[wall] if wall in outer else 0.0 for wall in walls]


def _meets_bracing(link: Link, end_of_chain: int, bracing: Sequence[bool]) -> bool:
    """Whether a bracing wall stands across this end of the chain."""
    wall = link.wall
    point = wall.point(1 - end_of_chain if link.is_reversed else end_of_chain)
    return any(
        bracing[other.index]
        and not other.axis.is_parallel_to(wall.axis)
        and other.axis.distance_to(point) <= wall.reach + other.reach
        for other in wall.neighbours
    )
