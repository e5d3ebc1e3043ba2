"""Chooses, for each rule that runs over lists, the item that a report works in full.

It is the item at which the gravest check that uses the rule governs, so that the working reads as
one calculation. Under a sum it is the greatest term, and under min or max the term that wins.
"""

from collections.abc import Mapping

import numpy as np

from wallcalc._document.counted_items import counted_rows, is_bookkeeping
from wallcalc._evaluate.checks import gravity_of
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.one_item import outcome_at, step_at
from wallcalc._evaluate.rows import ALL, both, union
from wallcalc._evaluate.steps import Outcome, Step, Tally
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._model.data import Values
from wallcalc._model.lists import At


def governing_item(outcome: Outcome) -> At:
    return {name: int(index) for name, index in outcome.at.items()}


def worked_items(trace: Trace, steps: Mapping[str, Step], favoured: At) -> dict[str, At]:
    """The `favoured` item comes before all that, wherever its value is not zero."""
    if not any(step.quantity.lists for step in steps.values()):
        return {}
    chosen: dict[str, At] = {}

    def follow(waiting: list[tuple[str, At]]) -> None:
        """A rule that is needed both at the item in hand and under a sum is worked at that item."""
        under_sums: list[tuple[str, At]] = []
        while waiting or under_sums:
            name, wanted = (waiting or under_sums).pop()
            if name in steps and name not in chosen:
                step = steps[name]
                chosen[name] = _item_of(trace, step, trace.wall.with_owners(wanted), favoured)
                at = wanted | _winning_terms(step_at(step, chosen[name]).tallies) | chosen[name]
                leaves_item = any(at[each] != wanted[each] for each in wanted.keys() - chosen[name])
                stack = under_sums if leaves_item else waiting
                stack += [(needed, at) for needed in step.quantity.scope.values()]

    # The gravest check is followed first, and whatever no check uses comes last.
    by_gravity = sorted(trace.outcomes.values(), key=lambda each: float(gravity_of(each)))
    for outcome in reversed(by_gravity):
        at = governing_item(outcome)
        at = _winning_terms(outcome_at(outcome, at).tallies) | at
        follow([(name, at) for name in outcome.check.scope.values()])
    follow([(name, {}) for name in steps])
    return chosen


def _winning_terms(tallies: Mapping[str, Tally]) -> At:
    at: At = {}
    for tally in tallies.values():
        if tally.counted.any() and np.ndim(tally.value) == 0:
            arrays = (by_item(each, tally.over.values()) for each in (tally.terms, tally.counted))
            terms, counted = np.broadcast_arrays(*arrays)
            with np.errstate(invalid="ignore"):  # A term that is not counted may be infinite.
                distance = np.where(counted, abs(terms - tally.value), np.inf)
            index = np.unravel_index(np.argmin(distance), distance.shape)
            at |= {name: int(each) for name, each in zip(tally.over, index, strict=False)}
    return at


def _item_of(trace: Trace, step: Step, wanted: At, favoured: At) -> At:
    """The one that is wanted, if the rule has a value there; or else its greatest."""
    lists = step.quantity.lists
    if not lists:
        return {}
    has_value = both(counted_rows(trace, lists), ~undecided_rows(step.undecided))
    if step.origin == "rule":
        has_value = has_value & union(step.taken.values())
    if has_value is ALL and not favoured and lists.keys() <= wanted.keys():
        return {name: wanted[name] for name in lists}
    arrays = (by_item(each, lists.values()) for each in (step.value, has_value))
    values, has_value = (each[..., 0] for each in np.broadcast_arrays(*arrays))
    sizes = np.nan_to_num(abs(values.astype(float)), posinf=0)
    score = sizes / (sizes.max() or 1) / 2
    for name, indexes in zip(lists, np.indices(values.shape), strict=True):
        # Of the rows of a measured list, most have nothing to do with any one rule.
        is_telling = sizes > 0 if is_bookkeeping(trace.wall, name) else True
        score = score + (indexes == wanted.get(name)) * is_telling
        score = score + 2 * _is_favoured(trace, name, np.asarray(indexes), favoured) * (sizes > 0)
    best = np.unravel_index(np.argmax(np.where(has_value, score, -1)), values.shape)
    return {name: int(index) for name, index in zip(lists, best, strict=True)}


def _is_favoured(trace: Trace, list_name: str, indexes: Values, favoured: At) -> Values | bool:
    """Whether each item is the favoured one, or is owned by it."""
    system = trace.wall.system
    for name, index in favoured.items():
        if name == list_name:
            return np.asarray(indexes == index)
        if route := system.ownership.route(list_name, name):
            owners = by_item(trace.evaluator.owners(route), [system.axes[list_name]])[..., 0]
            return np.asarray(owners[indexes] == index)
    return False
