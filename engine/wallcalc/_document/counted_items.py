"""Finds the items that count, since a list may be empty, or may leave some out by its `only`."""

import numpy as np

from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.lists import length_of
from wallcalc._evaluate.rows import ALL, Rows, both, rows_where
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.trace import Trace
from wallcalc._model.lists import PLAIN, Axes
from wallcalc._model.subjects import Building, Subject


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
    """The decided steps, less those over a list in which no item counts, and idle fields."""
    empty = {name for name in trace.wall.system.lists if not counted_indexes(trace, name)}
    return {
        name: step
        for name, step in trace.decided.items()
        if empty.isdisjoint(step.quantity.lists) and not _is_an_idle_field(trace.wall, step)
    }


def _is_an_idle_field(wall: Subject, step: Step) -> bool:
    """A listed load that is handed over as zero; or "along: x", of the case "Wind along x"."""
    system, field = wall.system, step.quantity
    if wall.list_that_fills(field.field_of):
        return field.is_load and not step.value.any()
    if isinstance(wall, Building) and system.holds_column_of(field):
        return all(each.kind != "number" for each in system.fields_of(field.field_of))
    return False


def counted_values(trace: Trace, step: Step) -> np.ndarray:
    """Those of a step, in one row."""
    values, counts = np.broadcast_arrays(step.value, counted_rows(trace, step.quantity.lists))
    return np.asarray(values[counts])


def is_bookkeeping(wall: Subject, list_name: str) -> bool:
    """Whether the list is measured, handed over by a building or a wall, or derived from such."""
    if list_name == PLAIN:
        return False
    declared = wall.system.lists[list_name]
    if declared.source:
        return is_bookkeeping(wall, declared.source)
    return bool(declared.measure or wall.list_that_fills(list_name))
