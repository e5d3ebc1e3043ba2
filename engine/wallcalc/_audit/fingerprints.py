"""Condenses a long table of the geometry's book-keeping, so that a record stays small.

A hash would not do, since another machine may differ in the last digit of any number.
"""

import math
import zlib
from collections.abc import Iterator

from wallcalc._model.data import Nested

MOST_IN_FULL = 100
"""A value over a list that the building finds is condensed if it has more numbers than this."""

_GOLDEN_RATIO = (1 + math.sqrt(5)) / 2


def fingerprint_of(value: Nested) -> tuple[float, float]:
    """Two sums, of the positive and of the negative numbers, in which no two weigh the same."""
    terms = [each * (1 + n * _GOLDEN_RATIO % 1) for n, each in enumerate(_numbers_in(value))]
    return math.fsum(t for t in terms if t > 0), math.fsum(t for t in terms if t < 0)


def _numbers_in(value: object) -> Iterator[float]:
    if isinstance(value, list | tuple):
        for item in value:
            yield from _numbers_in(item)
    elif isinstance(value, str):
        yield zlib.crc32(value.encode("utf-8", "replace"))
    else:
        yield float(value) if isinstance(value, float | bool) and math.isfinite(value) else 0.0
