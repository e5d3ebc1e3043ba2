"""A rectangle at any angle on the paper: a wall on a plan, or the room that a name takes."""

import cmath
import math
from typing import NamedTuple

Point = complex
"""x + yj on the paper, where y runs down."""


class Strip(NamedTuple):
    """`start` and `end` are the ends of its centre line."""

    start: Point
    end: Point
    width: float

    @classmethod
    def about(cls, middle: Point, along: Point, size: Point) -> "Strip":
        """`size` is its length + its width j."""
        return cls(middle - along * size.real / 2, middle + along * size.real / 2, size.imag)

    @property
    def middle(self) -> Point:
        return (self.start + self.end) / 2

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def along(self) -> Point:
        return (self.end - self.start) / self.length if self.length else 1

    @property
    def corners(self) -> list[Point]:
        half = self.along * 0.5j * self.width
        return [self.start - half, self.end - half, self.end + half, self.start + half]

    @property
    def turn_of_text(self) -> float:
        """In degrees, so that text along it reads from the bottom or the right of the page."""
        return round((math.degrees(cmath.phase(self.along)) + 91) % 180 - 91, 1)

    def moved(self, by: Point) -> "Strip":
        return Strip(self.start + by, self.end + by, self.width)
