"""Finds the items that count, since a list may be empty, or may leave some out by its `only`."""

import numpy as np

from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.lists import length_of
from wallcalc._evaluate.rows import ALL, Rows, both, rows_where
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.trace import Trace
from wallcalc._model.lists import PLAIN, Axes


def counted_rows(trace: Trace, lists: Axes) -> Rows:
    rows = ALL
    for name in lists.keys() - {PLAIN}:
        only = trace.steps.get(trace.wall.system.lists[name].only)
        if only and only.value.size and not only.undecided:
            rows = both(rows, rows_where(only.value))
    return rows


def counted_indexes(trace: Trace, list_name: str, plain_length: int | None = None) -> list[int]:
    wall = trace.wall
    length = length_of(wall, list_name, plain_length)
    lists = wall.system.axes_of([list_name])
    rows = counted_rows(trace, lists)
    if rows is ALL:
        return list(range(length))
    counts = np.broadcast_to(by_item(rows, lists.values())[..., 0], length)
    return [int(index) for index in np.flatnonzero(counts)]


def with_items(trace: Trace) -> dict[str, Step]:
    """The decided steps, less those that run over a list in which no item counts."""
    empty = {name for name in trace.wall.system.lists if not counted_indexes(trace, name)}
    decided = trace.decided
    return {name: step for name, step in decided.items() if empty.isdisjoint(step.quantity.lists)}


def counted_values(trace: Trace, step: Step) -> np.ndarray:
    """Those of a step, in one row."""
    values, counts = np.broadcast_arrays(step.value, counted_rows(trace, step.quantity.lists))
    return np.asarray(values[counts])
