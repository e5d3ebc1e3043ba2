"""Picks one item out of a step or a check that runs over lists, so that it can be shown alone."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

import numpy as np

from wallcalc._evaluate.items import at_item
from wallcalc._evaluate.rows import NONE, Rows, rows_where
from wallcalc._evaluate.steps import Outcome, Step, Tally, Tested
from wallcalc._evaluate.tables import Lookup, Position
from wallcalc._evaluate.undecided import Reason
from wallcalc._model.lists import At, Axes

Key = TypeVar("Key", int, Reason)

Indexes = Mapping[int, int]
"""For some axes of an array, an index along each."""


def step_at(step: Step, at: At) -> Step:
    """The step as if its rule had been worked for this item alone. `at` may name other lists."""
    lists = step.quantity.lists
    if not lists:
        return step
    indexes = _indexes(lists, at)
    taken = _rows_at(step.taken, indexes)
    return step._replace(
        quantity=step.quantity._replace(lists={n: a for n, a in lists.items() if n not in at}),
        value=at_item(step.value, indexes),
        taken=taken,
        lookups={n: _lookup_at(each, indexes) for n, each in step.lookups.items() if n in taken},
        undecided=_rows_at(step.undecided, indexes),
        tested=_tested_at(step.tested, indexes),
        tallies={text: _tally_at(tally, indexes) for text, tally in step.tallies.items()},
    )


def outcome_at(outcome: Outcome, at: At) -> Outcome:
    items = outcome.by_item
    if items is None:
        return outcome
    indexes = _indexes(outcome.check.lists, at)
    return items._replace(
        demand=at_item(items.demand, indexes),
        capacity=at_item(items.capacity, indexes),
        utilisation=at_item(items.utilisation, indexes),
        passes=rows_where(at_item(items.passes, indexes)),
        applies=rows_where(at_item(items.applies, indexes)),
        undecided=_rows_at(items.undecided, indexes),
        tested=_tested_at(items.tested, indexes),
        tallies={text: _tally_at(tally, indexes) for text, tally in items.tallies.items()},
    )


def _indexes(lists: Axes, at: At) -> Indexes:
    return {axis: at[name] for name, axis in lists.items() if name in at}


def _rows_at(sets: Mapping[Key, Rows], indexes: Indexes) -> dict[Key, Rows]:
    picked = {key: rows_where(at_item(rows, indexes)) for key, rows in sets.items()}
    return {key: rows for key, rows in picked.items() if rows is not NONE}


def _tested_at(tests: Iterable[Tested], indexes: Indexes) -> list[Tested]:
    """Those that were made for this item."""
    picked = (
        tested._replace(
            rows=rows_where(at_item(tested.rows, indexes)),
            held=rows_where(at_item(tested.held, indexes)),
            sides=tuple(at_item(side, indexes) for side in tested.sides),
        )
        for tested in tests
    )
    return [tested for tested in picked if tested.rows is not NONE]


def _tally_at(tally: Tally, indexes: Indexes) -> Tally:
    """Its terms still run over the lists of the call, even where the value is for one item."""
    others = {axis: index for axis, index in indexes.items() if axis not in tally.over.values()}
    terms, counted = at_item(tally.terms, others), at_item(tally.counted, others)
    if tally.owners and len(others) < len(indexes):
        of_terms, of_values = tally.owners
        counted = counted & (of_terms == at_item(of_values, indexes))
        terms = np.broadcast_to(terms, np.broadcast_shapes(terms.shape, counted.shape))
    return Tally(at_item(tally.value, indexes), terms, counted, tally.over)


def _lookup_at(lookup: Lookup, indexes: Indexes) -> Lookup:
    positions = [
        Position(*(at_item(np.asarray(part), indexes) for part in position))
        for position in lookup.positions
    ]
    low, high = (at_item(values, indexes) for values in lookup.in_rows)
    return Lookup(at_item(lookup.value, indexes), (low, high), tuple(positions), {})
