"""Measures how far each wall spans sideways, once the rules have said which cross walls hold it."""

from collections import defaultdict
from collections.abc import Sequence

from wallcalc._geometry.chains import Link
from wallcalc._geometry.shapes import Interval, bands
from wallcalc._geometry.sheet import Findings, Sheet
from wallcalc._geometry.walling import Joint, Walling


def measure(sheet: Sheet, walling: Walling, findings: Findings) -> None:
    """The wall spans between all that hold it, and its bond beam between those that also brace."""
    held: dict[int, list[Joint]] = defaultdict(list)
    for joint, holds in zip(walling.joints, sheet.values["joint_holds"], strict=False):
        if holds:
            held[joint.chain].append(joint)
    spacings, unbraced, overhangs = {}, {}, {}
    bracing = sheet.values["wall_bracing"]
    for number, chain in enumerate(walling.chains):
        braced = [joint for joint in held[number] if bracing[joint.cross_wall.index]]
        spans, beam_spans = _spans(chain, held[number]), _spans(chain, braced)
        passing = [span for span in beam_spans if span not in spans]
        ends = ((beam_spans[0], chain[0], 0), (beam_spans[-1], chain[-1], 1))
        free = [span for span, link, end in ends if not _meets_bracing(link, end, bracing)]
        for link in chain:
            spacings[link.wall] = _longest_on(link, spans) or link.wall.axis.length
            unbraced[link.wall] = _longest_on(link, passing)
            overhangs[link.wall] = _longest_on(link, free)
    walls = walling.cover.layout.walls
    findings.values["plan_support_spacing"] = [spacings[wall] for wall in walls]
    findings.values["plan_unbraced_span"] = [unbraced[wall] for wall in walls]
    findings.values["plan_overhang"] = [overhangs[wall] for wall in walls]


def _spans(chain: Sequence[Link], joints: Sequence[Joint]) -> list[Interval]:
    return list(bands([0, chain[-1].end, *(joint.place for joint in joints)]))


def _longest_on(link: Link, spans: Sequence[Interval]) -> float:
    """Of those spans that take in some of this wall."""
    margin = min(link.wall.reach, link.wall.axis.length / 4)
    own = [b - a for a, b in spans if a < link.end - margin and b > link.offset + margin]
    return max(own, default=0.0)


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
