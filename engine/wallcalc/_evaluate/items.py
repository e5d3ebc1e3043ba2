"""Handles the axes along which the items of lists lie in an array.

Walls lie along the last axis, and each list of a system has an axis of its own before that. An axis
of length one, or one that is absent, means the same for every item. So NumPy's broadcasting pairs
the items of two lists with no further help.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from wallcalc._evaluate.encoding import unwrapped
from wallcalc._evaluate.rows import Rows, rows_where
from wallcalc._model.data import Values

Shape = tuple[int, ...]

_QUICKER_TO_COPY = 256
"""Up to so many values are repeated by copying them. More are given a view, to save memory."""


def length_along(values: Values, axis: int) -> int:
    return values.shape[axis] if values.ndim >= -axis else 1


def along(column: Values, axis: int) -> Values:
    """An array of items by walls, with its items moved to this axis."""
    count, walls = column.shape
    return column.reshape(count, *[1] * (-axis - 2), walls)


def spread(values: Values, lengths: Mapping[int, int]) -> Values:
    """The same values, with these lengths along these axes."""
    values = np.asarray(values)
    for axis, length in lengths.items():
        if values.ndim < -axis or length not in (1, values.shape[axis]):
            break
    else:
        return values
    shape = [1] * (-min(lengths, default=0) - values.ndim) + list(values.shape)
    for axis, length in lengths.items():
        if length != 1:
            shape[axis] = length
    return _repeated(values, shape)


def alike(*arrays: Values) -> list[Values]:
    """As `np.broadcast_arrays`, which takes longer than most arithmetic on short lists."""
    shape = np.broadcast(*arrays).shape
    return [each if each.shape == shape else _repeated(each, shape) for each in arrays]


def _repeated(values: Values, shape: Sequence[int]) -> Values:
    size = math.prod(shape)
    if size and size == values.size:
        return values.reshape(shape)
    if size > _QUICKER_TO_COPY:
        return np.broadcast_to(values, shape)
    copy = np.empty(shape, values.dtype)
    copy[...] = values
    return copy


def trimmed(values: Values) -> Values:
    """Without leading axes of length one. What all items and walls share becomes a scalar."""
    if values.size == 1:
        return unwrapped(values.reshape(()))
    shape = values.shape
    while shape[0] == 1:
        shape = shape[1:]
    return values.reshape(shape)


def at_item(values: Values, indexes: Mapping[int, int]) -> Values:
    """The values at one index along each of these axes."""
    if not isinstance(values, np.ndarray) or not values.ndim:
        return values
    for axis, index in indexes.items():
        if length_along(values, axis) > 1:
            earlier_axes = (slice(None),) * (values.ndim + axis)
            values = values[(*earlier_axes, slice(index, index + 1))]
    return trimmed(values)


def by_item(values: Values, axes: Iterable[int]) -> Values:
    """An array with just these axes, in this order, and then that of the walls."""
    values = np.asarray(values)
    padded, order, shape = _rearrangement(values.shape, (*axes, -1))
    return values.reshape(padded).transpose(order).reshape(shape)


@lru_cache(maxsize=1024)
def _rearrangement(shape: Shape, kept: tuple[int, ...]) -> tuple[Shape, tuple[int, ...], Shape]:
    """A shape that has the kept axes, the order that puts those last, and their lengths."""
    padded = (1,) * (-min(kept) - len(shape)) + shape
    others = [axis for axis in range(-len(padded), 0) if axis not in kept]
    return padded, (*others, *kept), tuple(padded[axis] for axis in kept)


def any_item(rows: Rows, axes: Iterable[int]) -> Rows:
    """The rows in which any item along these axes is marked."""
    if rows.ndim < 2:
        return rows
    present = tuple(axis for axis in axes if -axis <= rows.ndim)
    return rows_where(trimmed(np.logical_or.reduce(rows, present, keepdims=True)))


def marked_items(rows: Rows, axis: int) -> list[int]:
    """The indexes along one axis at which anything is marked."""
    if length_along(rows, axis) == 1:
        return [0]
    marked = np.moveaxis(rows, axis, 0).reshape(rows.shape[axis], -1).any(axis=1)
    return [int(index) for index in np.flatnonzero(marked)]
