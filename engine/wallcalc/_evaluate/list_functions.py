"""The arithmetic of the functions of a list. Its terms are already spread over its items."""

from collections.abc import Callable

import numpy as np

from wallcalc._evaluate.items import along, length_along, spread
from wallcalc._evaluate.rows import Rows
from wallcalc._model.data import Numbers, Values
from wallcalc._units.comparing import TOLERANCE

NOISE = 1e-14
_STEPS_IN_A_KEY = 2.0**32
"""Keys are told apart to some ten digits, so that 6 in ties with 152.4 mm."""


def _count(terms: Numbers, counted: Rows, axes: tuple[int, ...]) -> Numbers:
    count: Numbers = np.add.reduce(counted, axes, np.float64, keepdims=True)
    return count


def _sum(terms: Numbers, counted: Rows, axes: tuple[int, ...]) -> Numbers:
    """Terms that cancel give nothing, not a speck to be divided by."""
    total = np.add.reduce(terms, axes, keepdims=True, where=counted)
    size = np.maximum.reduce(abs(terms), axes, keepdims=True, where=counted, initial=0)
    return np.where(abs(total) <= NOISE * size, 0.0, total)


def _least(terms: Numbers, counted: Rows, axes: tuple[int, ...]) -> Numbers:
    return np.asarray(np.minimum.reduce(terms, axes, keepdims=True, where=counted, initial=np.inf))


def _greatest(terms: Numbers, counted: Rows, axes: tuple[int, ...]) -> Numbers:
    return np.asarray(np.maximum.reduce(terms, axes, keepdims=True, where=counted, initial=-np.inf))


def _mean(terms: Numbers, counted: Rows, axes: tuple[int, ...]) -> Numbers:
    return _sum(terms, counted, axes) / _count(terms, counted, axes)


def _stdev(terms: Numbers, counted: Rows, axes: tuple[int, ...]) -> Numbers:
    squares = _sum((terms - _mean(terms, counted, axes)) ** 2, counted, axes)
    return np.sqrt(squares / np.maximum(_count(terms, counted, axes) - 1, 0))


REDUCTIONS: dict[str, Callable[[Numbers, Rows, tuple[int, ...]], Numbers]] = {
    "sum": _sum,
    "count": _count,
    "min": _least,
    "max": _greatest,
    "mean": _mean,
    "stdev": _stdev,
}
"""Each gives one value from the terms that are counted. With too few, it is not finite."""


def order_of(keys: Numbers | None, terms: Numbers, axis: int) -> Values:
    """The indexes of the items by rising key. Ties, and lists with no key, stay as written."""
    count = length_along(terms, axis)
    if keys is None:
        return along(np.arange(count).reshape(count, 1), axis)
    fraction, exponent = np.frexp(keys)
    rounded = np.ldexp(np.rint(fraction * _STEPS_IN_A_KEY), exponent)
    return np.argsort(spread(rounded, {axis: count}), axis, kind="stable")


def running_sum(ordered: Numbers, axis: int) -> Numbers:
    """As in a sum, terms that cancel give nothing."""
    totals = ordered.cumsum(axis)
    sizes = np.maximum.accumulate(abs(ordered), axis)
    return np.where(abs(totals) <= NOISE * sizes, 0.0, totals)


def taken(terms: Values, indexes: Values, axis: int) -> Values:
    dimensions = max(terms.ndim, indexes.ndim)
    if indexes.size == length_along(indexes, axis):  # One order serves all, which is quicker.
        return _padded(terms, dimensions).take(indexes.ravel(), axis)
    return np.take_along_axis(_padded(terms, dimensions), _padded(indexes, dimensions), axis)


def _padded(values: Values, dimensions: int) -> Values:
    return values.reshape((1,) * (dimensions - values.ndim) + values.shape)


def item_at(ordered: Numbers, position: Numbers, axis: int) -> Numbers:
    """Counts from 1. A position that the list lacks gives NaN."""
    index = np.rint(np.nan_to_num(position)) - 1
    exists = (index >= 0) & (index < ordered.shape[axis]) & (abs(position - 1 - index) < TOLERANCE)
    if not exists.any():
        return np.full(np.shape(position), np.nan)
    found = taken(ordered, np.where(exists, index, 0).astype(np.intp), axis)
    return np.where(exists, found, np.nan)


def shifted(ordered: Numbers, axis: int, function: str) -> tuple[Numbers, Rows]:
    """The neighbour of each item, or of each gap between items, and where there is none."""
    count = ordered.shape[axis]
    indexes = {
        "previous": np.arange(count) - 1,
        "next": np.arange(count) + 1,
        "before": np.arange(count + 1) - 1,
        "after": np.arange(count + 1),
    }[function]
    is_lacking = along(((indexes < 0) | (indexes >= count)).reshape(-1, 1), axis)
    if not count:
        return np.zeros(is_lacking.shape), is_lacking
    return np.take(ordered, indexes, axis, mode="clip"), is_lacking


def moved(values: Values, source: int, target: int) -> Values:
    """The same values, laid along the axis of another list."""
    return np.swapaxes(_padded(values, max(values.ndim, -source, -target)), source, target)
