"""Brings values down from owners to their items, and reduces items to one value for each owner.

`owners` is an array laid along the axis that the related lists share. For each item it holds the
index of its owner, or NOBODY.
"""

from collections.abc import Mapping

import numpy as np

from wallcalc._evaluate.items import alike, length_along, marked_items
from wallcalc._evaluate.list_functions import NOISE, taken
from wallcalc._evaluate.rows import Rows, rows_where
from wallcalc._evaluate.undecided import Reason, Undecided, add_reasons
from wallcalc._model.data import Numbers, Values
from wallcalc._model.lists import NOBODY


def brought_down(values: Values, owners: Values, axis: int) -> Values:
    """An item with no owner gets NaN for a number, and no for a yes or no."""
    if length_along(values, axis) > 1:
        values = taken(values, owners, axis)
    if values.dtype.kind == "i" or owners.min(initial=0) != NOBODY:
        return values
    return np.where(owners == NOBODY, np.nan if values.dtype.kind == "f" else False, values)


def reasons_brought_down(
    undecided: Mapping[Reason, Rows], owner_list: str, owners: Values, axis: int
) -> Undecided:
    reasons: Undecided = {}
    for reason, rows in undecided.items():
        of_items = rows_where(brought_down(rows, owners, axis)) if rows.ndim > 1 else rows
        add_reasons(reasons, {_naming_first(reason, rows, owner_list, axis): of_items})
    return reasons


def reasons_taken_up(
    undecided: Mapping[Reason, Rows], item_list: str, owners: Values, axis: int, count: int
) -> Undecided:
    reasons: Undecided = {}
    for reason, rows in undecided.items():
        of_owners = rows
        if rows.ndim > 1:
            of_owners = rows_where(_combined(np.add, 0, np.ones(()), rows, owners, axis, count) > 0)
        add_reasons(reasons, {_naming_first(reason, rows, item_list, axis): of_owners})
    return reasons


def _naming_first(reason: Reason, rows: Rows, list_name: str, axis: int) -> Reason:
    """The item must be named before its rows pass to another list."""
    if list_name not in reason.lists:
        return reason
    at = (*reason.at, (list_name, marked_items(rows, axis)[0]))
    return reason._replace(lists=reason.lists - {list_name}, at=at)


def reduced_by_owner(
    function: str, terms: Numbers, counted: Rows, owners: Values, axis: int, count: int
) -> Numbers:
    """One value for each of `count` owners. With too few items, it is not finite."""

    def combined(how: np.ufunc, start: float, each: Numbers) -> Numbers:
        return _combined(how, start, each, counted, owners, axis, count)

    if function == "min":
        return combined(np.minimum, np.inf, terms)
    if function == "max":
        return combined(np.maximum, -np.inf, terms)
    if function == "count":
        return combined(np.add, 0, np.ones(()))
    total = combined(np.add, 0, terms)
    if terms.min(initial=0) < 0:
        total = np.where(abs(total) <= NOISE * combined(np.maximum, 0, abs(terms)), 0.0, total)
    return total if function == "sum" else total / combined(np.add, 0, np.ones(()))


def running_sum_by_owner(terms: Numbers, owners: Values, axis: int) -> Numbers:
    """The items are taken as they stand. Each owner's total starts afresh."""
    totals = np.zeros(np.broadcast_shapes(terms.shape, owners.shape))
    for owner in np.unique(owners):
        is_own = owners == owner
        totals += np.where(is_own, np.where(is_own, terms, 0).cumsum(axis), 0)
    return totals


def _combined(
    how: np.ufunc,
    start: float,
    terms: Numbers,
    counted: Rows,
    owners: Values,
    axis: int,
    count: int,
) -> Numbers:
    terms, counted, owners = alike(terms, counted & (owners != NOBODY), owners)
    shape = list(terms.shape)
    shape[axis] = count
    result = np.full(shape, float(start))
    places = list(counted.nonzero())
    places[axis] = owners[counted]
    how.at(result, tuple(places), terms[counted])
    return result
