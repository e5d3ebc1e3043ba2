"""Sets of walls in a batch: ALL, NONE, or an array of booleans that holds both values.

Keeping to these three forms lets the usual case be told by identity, with no pass over an array.
Where a rule runs over lists, a row is one item of one wall, and the array has the lists' axes too.
"""

from collections.abc import Iterable
from functools import reduce
from typing import cast

import numpy as np
from numpy.typing import NDArray

Rows = NDArray[np.bool_]

ALL = cast(Rows, np.True_)
NONE = cast(Rows, np.False_)


def rows_where(mask: NDArray[np.bool_] | np.bool_ | bool) -> Rows:
    if not isinstance(mask, np.ndarray):
        return ALL if mask else NONE
    count = np.count_nonzero(mask)
    if not count:
        return NONE
    return ALL if count == mask.size else mask


def both(first: Rows, second: Rows) -> Rows:
    if first is ALL or second is NONE:
        return second
    if second is ALL or first is NONE:
        return first
    return rows_where(first & second)


def either(first: Rows, second: Rows) -> Rows:
    if first is NONE or second is ALL:
        return second
    if second is NONE or first is ALL:
        return first
    return rows_where(first | second)


def without(rows: Rows, removed: Rows) -> Rows:
    if removed is NONE:
        return rows
    return NONE if removed is ALL else both(rows, ~removed)


def union(sets: Iterable[Rows]) -> Rows:
    return reduce(either, sets, NONE)
