"""The statics that the separate calculations share, in any consistent units."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np


class Opening(NamedTuple):
    start: float
    width: float
    sill: float
    head: float

    @property
    def end(self):
        return self.start + self.width


class Pier(NamedTuple):
    """`before` and `after` are the openings beside it, if there are any."""

    start: float
    end: float
    before: Opening | None
    after: Opening | None

    @property
    def length(self):
        return self.end - self.start

    @property
    def beside(self):
        return [each for each in (self.before, self.after) if each]

    @property
    def width_carried(self):
        return self.length + sum(each.width for each in self.beside) / 2


def piers_of(length, openings):
    return [
        Pier(before.end if before else 0, after.start if after else length, before, after)
        for before, after in pairwise([None, *openings, None])
    ]


class PierLoad(NamedTuple):
    """The moment is about the pier's middle. `least` and `most` are the worst per length."""

    force: float
    moment: float
    least: float
    most: float


class LineLoad:
    """A load along a wall, in parts that may overlap. Each is a start, an end and an intensity."""

    def __init__(self, *parts):
        self.parts = parts

    def __add__(self, other):
        return LineLoad(*self.parts, *other.parts)

    def __rmul__(self, factor):
        return LineLoad(*((start, end, factor * load) for start, end, load in self.parts))

    def between(self, first, last):
        cut = ((max(start, first), min(end, last), load) for start, end, load in self.parts)
        return LineLoad(*(part for part in cut if part[1] - part[0] > 1e-9))

    @property
    def total(self):
        return sum(load * (end - start) for start, end, load in self.parts)

    def moment_about(self, place):
        return sum(load * (b - a) * ((a + b) / 2 - place) for a, b, load in self.parts)

    def intensities(self, first, last):
        cuts = sorted(
            {first, last, *(x for part in self.between(first, last).parts for x in part[:2])}
        )
        return [self.between(a, b).total / (b - a) for a, b in pairwise(cuts) if b - a > 1e-6]

    def reactions(self, first, last):
        """Of a simple span."""
        on_span = self.between(first, last)
        far = on_span.moment_about(first) / (last - first)
        return on_span.total - far, far

    def at_jambs(self, pier):
        before, after = pier.before, pier.after
        return (
            self.reactions(before.start, before.end)[1] if before else 0,
            self.reactions(after.start, after.end)[0] if after else 0,
        )

    def on(self, pier, lintel_bearing=0):
        direct = self.between(pier.start, pier.end)
        near, far = self.at_jambs(pier)
        arm = (pier.length - min(lintel_bearing, pier.length / 2)) / 2
        moment = direct.moment_about((pier.start + pier.end) / 2) + (far - near) * arm
        heaped = [w + (near + far) / pier.length for w in self.intensities(pier.start, pier.end)]
        return PierLoad(direct.total + near + far, moment, min(heaped), max(heaped))

    def at_foot(self, piers, spread):
        """It goes straight down a pier. From a jamb it spreads this far into the pier."""
        foot = LineLoad()
        for pier in piers:
            near, far = self.at_jambs(pier)
            width = min(spread, pier.length)
            foot += self.between(pier.start, pier.end)
            foot += LineLoad((pier.start, pier.start + width, near / width))
            foot += LineLoad((pier.end - width, pier.end, far / width))
        return foot


def even(length, load=1):
    return LineLoad((0, length, load))


def walling(length, height, openings):
    """The area of face that the piers carry, and that which stands under the sills."""
    holes = LineLoad(*((each.start, each.end, -each.head) for each in openings))
    sills = LineLoad(*((each.start, each.end, each.sill) for each in openings))
    return even(length, height) + holes, sills


def hip_face(length, span, step):
    """The width of a hip roof on one of its walls. Where that varies, it is taken in steps."""
    parts = [(span / 2, length - span / 2, span / 2)]
    for a, b in pairwise(np.linspace(0, span / 2, math.ceil(span / 2 / step) + 1).tolist()):
        parts += [(a, b, (a + b) / 2), (length - b, length - a, (a + b) / 2)]
    return LineLoad(*parts)


def eaves(length, overhang):
    """A wall has the eaves along it, and half of each corner."""
    return even(length, overhang + overhang**2 / length)


def cantilever(length, height):
    """Its stiffness over modulus and thickness, in bending and shear, with G = 0.4 E."""
    return 1 / (height**3 / (3 * length**3 / 12) + 1.2 * height / (0.4 * length))


def fixed_at_both_ends(length, height):
    return 1 / (height**3 / (12 * length**3 / 12) + 1.2 * height / (0.4 * length))


def as_cantilevers(length, height, openings):
    return sum(cantilever(pier.length, height) for pier in piers_of(length, openings))


def by_the_textbook(length, height, openings):
    """The solid wall's drift, less that of the strip of openings, plus that of its fixed piers."""
    if not openings:
        return cantilever(length, height)
    strip = max(each.head for each in openings) - min(each.sill for each in openings)
    piers = piers_of(length, openings)
    solid_per_pier = length / sum(pier.length for pier in piers)
    of_piers = 0
    for pier in piers:
        clear = max(each.head - each.sill for each in pier.beside)
        # A pier that is shorter than the strip stands on its part of the solid walling, in shear.
        beneath = 1.2 * (strip - clear) / (0.4 * pier.length * solid_per_pier)
        of_piers += 1 / (1 / fixed_at_both_ends(pier.length, clear) + beneath)
    return 1 / (
        1 / cantilever(length, height) - 1 / fixed_at_both_ends(length, strip) + 1 / of_piers
    )


def by_lever(load, lines, line):
    """One line's part of a load that spans simply between lines. The last takes all beyond it."""
    lines = sorted(lines)
    index = lines.index(line)
    before = load.reactions(lines[index - 1], line)[1] if index else load.between(-1e9, line).total
    if line == lines[-1]:
        return before + load.between(line, 1e9).total
    return before + load.reactions(line, lines[index + 1])[0]
