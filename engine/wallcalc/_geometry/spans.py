"""Measures how far each wall spans sideways, once the rules have said which cross walls hold it."""

from collections import defaultdict

from wallcalc._geometry.shapes import bands
from wallcalc._geometry.sheet import Findings, Sheet
from wallcalc._geometry.walling import Walling


def measure(sheet: Sheet, walling: Walling, findings: Findings) -> None:
    held: dict[int, list[float]] = defaultdict(list)
    for joint, holds in zip(walling.joints, sheet.values["joint_holds"], strict=False):
        if holds:
            held[joint.chain].append(joint.place)
    longest = {}
    for number, chain in enumerate(walling.chains):
        spans = bands([0, chain[-1].end, *held[number]])
        for link in chain:
            margin = min(link.wall.reach, link.wall.axis.length / 4)
            own = (b - a for a, b in spans if a < link.end - margin and b > link.offset + margin)
            longest[link.wall] = max(own, default=link.wall.axis.length)
    findings.values["plan_support_spacing"] = [longest[w] for w in walling.cover.layout.walls]
