"""What a wall takes from its parts, and which parts it still lacks."""

from collections.abc import Iterator, Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from wallcalc._evaluate.checks import outcome_of
from wallcalc._evaluate.encoding import NAN, unwrapped
from wallcalc._evaluate.items import any_item, at_item
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, either, rows_where, union, without
from wallcalc._evaluate.steps import Outcome, Step, StepSource
from wallcalc._evaluate.undecided import Reason, Undecided, add_reasons, undecided_rows
from wallcalc._evaluate.working import Working
from wallcalc._model.checks import Check
from wallcalc._model.parts import UTILISATION
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import UTILISATION_OF_A_PART, Part, Subject

_LEAST_THAT_FAILS = 1.001
_GREATEST = 999.0
"""An input must be finite, and a demand on no capacity is not."""


class Undesigned(NamedTuple):
    """A part that is needed, and has neither a type nor a capacity. `item` may be empty."""

    title: str
    item: str
    rows: Rows
    """The walls of a batch that lack it."""

    @property
    def label(self) -> str:
        return f"{self.title} at {self.item}" if self.item else self.title


def utilisation_of(part: StepSource) -> Step:
    """The greatest of the part's checks. It is over 1 wherever any of them fails."""
    outcomes = [outcome_of(part, part.wall.system.checks[name]) for name in part.wall.checks]
    undecided: Undecided = {}
    for outcome in outcomes:
        add_reasons(undecided, outcome.undecided)
    unjudged = ~union(outcome.applies for outcome in outcomes)
    add_reasons(undecided, {Reason("rule", UTILISATION, "No check gives a verdict."): unjudged})
    # A limit that is met says nothing of how hard the part works.
    ratios = (
        np.where(each.passes, 0 * each.utilisation, each.utilisation)
        if each.check.is_limit
        else each.utilisation
        for each in outcomes
    )
    greatest = reduce(np.fmax, ratios, NAN)
    fails = union(without(outcome.applies, outcome.passes) for outcome in outcomes)
    value = np.minimum(np.where(fails, np.fmax(greatest, _LEAST_THAT_FAILS), greatest), _GREATEST)
    return Step(UTILISATION_OF_A_PART, unwrapped(np.asarray(value)), "rule", undecided=undecided)


def parts_in_use(host: StepSource, outcomes: Mapping[str, Outcome]) -> Iterator[Part]:
    """A part with checks is in use where a check of it applies; any other, if a value is taken."""
    for part in host.wall.parts:
        slot = host.wall.system.quantities[part.attachment.slot]
        assert slot.slot is not None
        of_part = [each for each in outcomes.values() if each.check.slot_needed == slot.name]
        at = _axis_and_item(slot, part)
        is_judged = any(
            at_item((each.by_item or each).applies, at).any() or each.undecided for each in of_part
        )
        is_taken = any(slot.scope[symbol] in host.steps for symbol in slot.slot.takes)
        if is_judged if part.checks else is_taken:
            yield part


def cautions_on_parts(wall: Subject, outcomes: Mapping[str, Outcome]) -> list[str]:
    """A part is judged through a check of its wall, which a choice of checks can leave out."""
    checks = wall.system.checks.values()
    left_out = {
        c.slot_needed
        for c in checks
        if c.with_part and c.name not in outcomes and wall.suits(c.name)
    }
    unjudged = [part.name for part in wall.parts if part.attachment.slot in left_out]
    if not unjudged or not outcomes:
        return []
    return [f"The choice of checks leaves out a check of: {'; '.join(unjudged)}."]


def loads_from_host(part: StepSource) -> dict[str, Rows]:
    """For each load that a part is given: the walls for which it is not zero."""
    if not isinstance(part.wall, Part):
        return {}
    given = part.wall.attachment.received.intersection(part.wall.system.loads)
    with np.errstate(all="ignore"):
        steps = map(part.trial().step, given)
        return {
            step.quantity.name: any_item(rows_where(step.value != 0), step.quantity.lists.values())
            for step in steps
        }


def rows_passing_with(host: StepSource, part: Part) -> Rows:
    """The walls for which no check that rests on the part fails, or is undecided, at its item."""
    slot = host.wall.system.quantities[part.attachment.slot]
    checks = [host.wall.system.checks[name] for name in host.wall.checks]
    passing = ALL
    for check in (each for each in checks if each.slot_needed == slot.name):
        outcome = outcome_of(host, check)
        items = outcome.by_item or outcome
        bad = union([without(items.applies, items.passes), undecided_rows(items.undecided)])
        here = at_item(bad, _axis_and_item(slot, part))
        passing = without(passing, any_item(rows_where(here), check.lists.values()))
    return passing


def _axis_and_item(slot: Quantity, part: Part) -> dict[int, int]:
    item = part.attachment.item
    return {} if item is None else {slot.lists[slot.field_of]: item}


def undesigned_parts(host: StepSource, outcomes: Mapping[str, Outcome]) -> list[Undesigned]:
    """A check that a part would replace lacks a verdict, and something acts."""
    undesigned = _with_no_slot(host, outcomes)
    for slot in host.wall.system.slots:
        assert slot.slot is not None
        replaced = [each for each in outcomes.values() if each.check.slot_lacking == slot.name]
        lacking = union(_rows_left_open(host, each, slot) for each in replaced)
        if slot.slot.needed and lacking is not NONE:
            needed = host.trial().step(slot.scope[slot.slot.needed])
            lacking = both(lacking, rows_where(needed.value))
        names = host.wall.item_names(slot.field_of) or () if slot.field_of else ("",)
        for item, name in enumerate(names):
            here = at_item(lacking, dict.fromkeys(slot.lists.values(), item))
            if here.any():
                undesigned.append(Undesigned(slot.title, name, rows_where(here)))
    return undesigned


def _with_no_slot(host: StepSource, outcomes: Mapping[str, Outcome]) -> list[Undesigned]:
    """Those for which only a capacity can be given. Without it, a check may not even be made."""
    wall = host.wall
    lacking: dict[str, Rows] = {}
    for name, check in wall.system.checks.items():
        if check.left_to_design:
            is_left_out = wall.chosen_checks is None and not wall.suits(name)
            rows = _rows_loaded(host.trial(), check) if is_left_out else NONE
            if name in outcomes:
                rows = _rows_left_open(host, outcomes[name])
            lacking[check.left_to_design] = either(lacking.get(check.left_to_design, NONE), rows)
    return [Undesigned(title, "", rows) for title, rows in lacking.items() if rows is not NONE]


def _rows_loaded(host: StepSource, check: Check) -> Rows:
    """The walls for which a check that was left out would have had a demand."""
    if host.prepare(check.lists).is_empty:
        return NONE
    working = Working(host, check.name, check.scope, check.within)
    present = working.present(check.lists, ALL)
    unloaded = rows_where(working.formula(check.demand, present) == 0)
    return any_item(without(present, unloaded), check.lists.values())


def _rows_left_open(host: StepSource, outcome: Outcome, slot: Quantity | None = None) -> Rows:
    check = outcome.check
    items = outcome.by_item or outcome
    if host.prepare(check.lists).is_empty:
        return NONE
    working = Working(host, check.name, check.scope, check.within)
    unjudged = without(working.present(check.lists, ALL), items.applies)
    own_lists = slot.lists if slot else {}
    if slot:
        unjudged = without(unjudged, working.is_given(slot.name))
    demand = outcome.demand if outcome.applies is NONE and not own_lists else items.demand
    rows = without(unjudged, rows_where(demand == 0))
    return any_item(rows, [axis for name, axis in check.lists.items() if name not in own_lists])
