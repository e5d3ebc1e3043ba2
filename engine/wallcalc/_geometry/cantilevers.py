"""Measures the parts of a roof or floor that run on past a line of bracing and come to no other.

Such a part is a cantilever in its own plane. Its moment is a push along one side and a pull along
the other, which go into any bracing that stands along those sides. Points are turned as in `lines`.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from wallcalc._geometry.lines import Cell, Lines, Numbers
from wallcalc._geometry.shapes import TOLERANCE, cross_section, edges_of


class Cantilever(NamedTuple):
    """It springs from `line`, and is `depth` across there.

    `sides` are two of the lines at right angles to that one, or none.
    """

    line: int
    outline: BaseGeometry
    length: float
    depth: float
    sides: list[int]


def cantilevers_of(lines: Lines, crossing: Lines) -> Iterator[Cantilever]:
    """`crossing` are the lines of the same storey along the other axis."""
    for line, outline in lines.cantilevers:
        place = lines.lines[line].place
        root, tip = sorted(outline.bounds[::2], key=lambda end: abs(end - place))
        spans = cross_section(edges_of(outline), root + np.sign(tip - root) * TOLERANCE / 2)
        depth = sum(end - start for start, end in spans)
        if depth > TOLERANCE:
            depth = max(depth, outline.area / abs(tip - root))
            yield Cantilever(
                line, outline, abs(tip - place), depth, _sides(outline, lines, crossing)
            )


def _sides(outline: BaseGeometry, lines: Lines, crossing: Lines) -> list[int]:
    """The outermost lines with a wall within it, if they lie in the outer quarters of its width."""
    near = outline.buffer(lines.reach, join_style="mitre")
    within = []
    for number, line in enumerate(crossing.lines):
        ends = [[lines.turned(wall.point(end)) for end in (0, 1)] for wall in line.walls]
        if shapely.intersection(near, shapely.multilinestrings(ends)).length > 2 * lines.reach:
            within.append(number)
    _, foot, _, head = outline.bounds
    places = crossing.places[within]
    quarter = (head - foot) / 4
    if not within or places[0] > foot + quarter or places[-1] < head - quarter:
        return []
    return [within[0], within[-1]]


def couples(
    cantilevers: Sequence[Cantilever], lines: Lines, crossing: Lines, cells: Sequence[Cell]
) -> Numbers:
    """For each cell and crossing line: the force along that line, for each unit on the cell."""
    forces = np.zeros((len(cells), len(crossing.lines)))
    along, across, _ = np.array(cells).reshape(-1, 3).T
    for each in (each for each in cantilevers if each.sides):
        points = shapely.points(across, along)
        # Eaves lie outside the plan, and go with the part of it that is nearest.
        gaps = shapely.distance(each.outline, points) - shapely.distance(lines.plan, points)
        place = lines.lines[each.line].place
        arms = np.maximum((across - place) * np.sign(each.outline.centroid.x - place), 0)
        lever = np.ptp(crossing.places[each.sides])
        forces[:, each.sides] += np.where(gaps <= lines.reach, arms / lever, 0)[:, None]
    return forces
