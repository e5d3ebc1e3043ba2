"""Chooses the rows to print of a long list that the engine made, such as the shares of loads."""

from collections.abc import Iterator, Mapping

import numpy as np

from wallcalc._document.counted_items import counted_indexes, is_bookkeeping
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.one_item import step_at
from wallcalc._evaluate.trace import Trace
from wallcalc._model.lists import At
from wallcalc._model.subjects import Part

_MOST_ROWS = 16
"""A list with no more items is printed whole."""
_ROWS_OF_AN_EXCERPT = 8
_FEWEST_ROWS = 4


def excerpts_of(trace: Trace, worked: Mapping[str, At]) -> dict[str, list[int]]:
    """The items that are worked come first, then the terms of the shortest worked sums."""
    wall = trace.wall
    excerpts = {}
    for name in wall.system.lists:
        every = counted_indexes(trace, name) if is_bookkeeping(wall, name) else []
        if isinstance(wall, Part) and wall.list_that_fills(name):
            loaded = _items_with_a_load(trace, name) | {
                at[name] for at in worked.values() if name in at
            }
            if 0 < len(loaded) < len(every):
                excerpts[name] = sorted(loaded)
        elif len(every) > _MOST_ROWS:
            used = [at[name] for at in worked.values() if name in at]
            sums = sorted(_terms_of_sums(trace, worked, name), key=len)
            used += [index for terms in sums for index in terms]
            if len(set(used)) < _FEWEST_ROWS:
                used += every[:_FEWEST_ROWS]
            excerpts[name] = sorted(list(dict.fromkeys(used))[:_ROWS_OF_AN_EXCERPT])
    return excerpts


def _items_with_a_load(trace: Trace, list_name: str) -> set[int]:
    """A part is handed all the loads that its wall lists, though most fall elsewhere."""
    fields = (each for each in trace.wall.system.fields_of(list_name) if each.is_load)
    steps = [trace.decided[each.name] for each in fields if each.name in trace.decided]
    columns = (by_item(step.value, step.quantity.lists.values()) for step in steps)
    return {int(index) for column in columns for index in np.flatnonzero(column)}


def _terms_of_sums(trace: Trace, worked: Mapping[str, At], list_name: str) -> Iterator[list[int]]:
    """For each worked call over the list, the items whose terms are not zero."""
    for name, at in worked.items():
        step = trace.steps[name]
        if any(list_name in tally.over for tally in step.tallies.values()):
            for tally in step_at(step, at).tallies.values():
                if list(tally.over) == [list_name] and np.ndim(tally.value) == 0:
                    adds = tally.counted & (tally.terms != 0)
                    yield np.flatnonzero(by_item(adds, tally.over.values())).tolist()
