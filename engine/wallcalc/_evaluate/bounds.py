"""The range in which an operation's result must lie, given the ranges of its arguments."""

import math
import operator
from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

# Rounding keeps numbers in order, so the extremes of these lie at the ends of their arguments.
_AT_THE_ENDS: dict[object, Callable[[float, float], float]] = {
    np.add: operator.add,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.minimum: min,
    np.maximum: max,
}


class Bounds(NamedTuple):
    least: float = -math.inf
    greatest: float = math.inf

    @property
    def is_known(self) -> bool:
        """Only then is the value sure to be a number at all."""
        return math.isfinite(self.least) and math.isfinite(self.greatest)


def bounds_of_result(function: object, arguments: Sequence[Bounds]) -> Bounds:
    if function is np.square:
        function, arguments = np.multiply, [*arguments, *arguments]
    if function not in _AT_THE_ENDS or not all(each.is_known for each in arguments):
        return Bounds()
    if function is np.divide and arguments[1].least <= 0 <= arguments[1].greatest:
        return Bounds()
    ends = [_AT_THE_ENDS[function](*pair) for pair in product(*arguments)]
    return Bounds(min(ends), max(ends))


def changes_nothing(function: object, value: Bounds, constant: float) -> bool:
    """As with a cap that the value cannot reach. Adding zero does change a negative zero."""
    if not value.is_known:
        return False
    if function is np.add:
        return constant == 0 and value.least > 0
    if function is np.maximum:
        return value.least > constant
    return function is np.minimum and value.greatest < constant
