"""Makes a check: holds its demand against its capacity, and gives the verdict."""

import numpy as np

from wallcalc._evaluate.conditions import add_cautions, require_valid
from wallcalc._evaluate.encoding import NAN, unwrapped
from wallcalc._evaluate.items import alike, any_item, by_item, spread, trimmed
from wallcalc._evaluate.lists import has_no_items, length_of
from wallcalc._evaluate.loads import rows_calling_for
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, rows_where, without
from wallcalc._evaluate.steps import Outcome, StepSource
from wallcalc._evaluate.undecided import add_reasons, named_by_item, undecided_rows
from wallcalc._evaluate.working import Working
from wallcalc._model.checks import Check
from wallcalc._model.data import Numbers, Values
from wallcalc._model.lists import PLAIN
from wallcalc._units.comparing import TOLERANCE


def outcome_of(source: StepSource, check: Check) -> Outcome:
    extent = source.prepare(check.lists)
    if extent.is_empty:
        return _over_nothing(source, check)
    working = Working(source, check.name, check.scope, check.within)
    applies = rows_calling_for(check.name, source.wall)
    add_reasons(working.undecided, extent.lacking, applies)
    applies = working.present(check.lists, applies)
    if check.with_part:
        applies = both(applies, working.is_given(check.slot_needed))
    if check.slot_replacing:
        applies = without(applies, working.is_given(check.slot_replacing))
    if check.when:
        applies, _ = working.holds(check.when, applies, "branch")
    demand = capacity = NAN
    if applies is not NONE:
        require_valid(working, check.valid, applies)
        demand = working.formula(check.demand, applies)
        capacity = working.formula(check.capacity, applies)
        add_cautions(working, check.cautions, applies)
    remedy = "Check the sign of each load: give its size, not its direction."
    working.refuse(both(applies, rows_where(demand < 0)), "The demand is negative.", remedy)
    working.settle_lists_beyond(check.lists)
    utilisation, passes = _compared(demand, capacity, strict=check.strict)
    if working.undecided or applies is not ALL:
        utilisation = unwrapped(np.where(working.decided(applies), utilisation, NAN))
    findings = working.undecided, working.cautions, working.tested, working.tallies
    outcome = Outcome(check, demand, capacity, utilisation, passes, applies, *findings)
    return _of_governing_item(working, outcome) if check.lists else outcome


def _over_nothing(source: StepSource, check: Check) -> Outcome:
    """A check over an empty list has no verdict, and says why."""
    wall = source.wall
    empty = next(name for name in check.lists if name != PLAIN and not wall.item_names(name))
    because = f"There is no {wall.system.lists[empty].title.lower()}."
    return Outcome(check._replace(otherwise=because), NAN, NAN, NAN, applies=NONE)


def _compared(demand: Numbers, capacity: Numbers, *, strict: bool) -> tuple[Numbers, Rows]:
    """The utilisation, and the walls that pass."""
    utilisation = demand / capacity
    no_capacity = rows_where(capacity <= 0)
    if no_capacity is not NONE:
        all_or_nothing = np.where(demand > capacity, np.inf, 0.0)
        utilisation = unwrapped(np.where(no_capacity, all_or_nothing, utilisation))
    if strict:
        return utilisation, without(rows_where(utilisation < 1 - TOLERANCE), no_capacity)
    return utilisation, rows_where(utilisation <= 1 + TOLERANCE)


def gravity_of(outcome: Outcome) -> Numbers:
    """Ranks outcomes: a failure above any pass, and a pass above one with no utilisation."""
    judged = outcome.utilisation
    if outcome.passes is not ALL:
        judged = np.where(outcome.passes, 0, 2) + judged
    return np.where(np.isnan(judged), -1, judged)


def failing_rows(outcome: Outcome) -> Rows:
    """The walls for which the check, or any one item of it, is decided and fails."""
    if outcome.by_item:
        return any_item(failing_rows(outcome.by_item), outcome.check.lists.values())
    decided = without(outcome.applies, undecided_rows(outcome.undecided))
    return without(decided, outcome.passes)


def _of_governing_item(working: Working, items: Outcome) -> Outcome:
    """Where no item has a verdict, the one with the greatest demand is shown."""
    lists, wall = items.check.lists, working.source.wall
    axes = list(lists.values())
    lengths = {axis: length_of(wall, name, working.plain_length) for name, axis in lists.items()}
    rank = (
        gravity_of(items)
        if items.applies is not NONE
        else np.where(np.isnan(items.demand), -1, items.demand)
    )
    numbers = (items.demand, items.capacity, items.utilisation)
    stacked = np.array(alike(spread(rank, lengths), *numbers))
    wall_count = stacked.shape[-1]
    tables = by_item(stacked, [-stacked.ndim, *axes]).reshape(len(stacked), -1, wall_count)
    governing = tables[0].argmax(axis=0)
    demand, capacity, utilisation = map(trimmed, tables[1:, governing, np.arange(wall_count)])
    indexes: tuple[Values, ...] = np.unravel_index(governing, tuple(lengths.values()))
    undecided = named_by_item(items.undecided, lists)
    if undecided:
        utilisation = unwrapped(np.where(undecided_rows(undecided), NAN, utilisation))
    return items._replace(
        demand=demand,
        capacity=capacity,
        utilisation=utilisation,
        passes=~any_item(without(items.applies, items.passes), axes),
        applies=any_item(items.applies, axes),
        undecided=undecided,
        at={name: trimmed(index) for name, index in zip(lists, indexes, strict=True)},
        by_item=items,
    )


def with_known_demand(source: StepSource, outcome: Outcome) -> Outcome:
    """A check with no verdict still shows its demand, if all that it needs is already known."""
    check = outcome.check
    if outcome.applies is not NONE or outcome.lacking or has_no_items(source.wall, check.lists):
        return outcome
    needed = (source.wall.system.quantities[check.scope[each]] for each in check.demand.symbols)
    if any((quantity.copy_of or quantity.name) not in source.steps for quantity in needed):
        return outcome
    working = Working(source, check.name, check.scope, check.within)
    present = working.present(check.lists, ALL)
    demand = working.formula(check.demand, present)
    if present is not ALL:
        demand = np.where(present, demand, NAN)
    if working.undecided:
        return outcome
    if outcome.by_item:
        return _of_governing_item(working, outcome.by_item._replace(demand=demand))
    return outcome._replace(demand=demand)
