"""Finds the value of one input or rule, and applies its conditions."""

import numpy as np

from wallcalc._evaluate.branches import value_by_branches
from wallcalc._evaluate.conditions import add_cautions, require_valid
from wallcalc._evaluate.encoding import encoded, placeholder
from wallcalc._evaluate.items import spread
from wallcalc._evaluate.ranges import out_of_range
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, union
from wallcalc._evaluate.steps import Extent, Origin, Step, StepSource, Tested
from wallcalc._evaluate.supplied import supplied_value
from wallcalc._evaluate.undecided import Reason, Undecided, add_reasons, missing_in
from wallcalc._evaluate.variants import in_variant
from wallcalc._evaluate.working import Working
from wallcalc._formula.tree import symbols_in
from wallcalc._model.conditions import Validity
from wallcalc._model.data import Cell, Column, Values
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.subjects import Subject


def add_step(source: StepSource, quantity: Quantity, extent: Extent) -> None:
    for name in quantity.lists:
        if name in source.states and (variant := source.states[name].variant):
            quantity = in_variant(quantity, source.wall.system.lists[name], variant)
    working = Working(source, quantity.name, quantity.scope, quantity.within)
    origin, supplied = _supplied(source.wall, quantity)
    if extent.lacking and not extent.is_empty:
        add_reasons(working.undecided, extent.lacking)
    # Over an empty list nothing is needed. A field of a list that is lacking asks for the list.
    if extent.is_empty or (extent.lacking and quantity.field_of and working.decided(ALL) is NONE):
        source.steps[quantity.name] = _step(
            working, quantity, extent, placeholder(quantity), origin
        )
        return
    if supplied is None:
        value = _worked_out(working, quantity, ALL)
    else:
        value = _as_supplied(working, quantity, supplied)
    if quantity.kind == "number" and (quantity.entry or origin == "override"):
        add_reasons(working.undecided, out_of_range(quantity, value), working.decided(ALL))
    # Its own conditions may look at its value, so the step goes in before they are applied.
    source.steps[quantity.name] = step = _step(working, quantity, extent, value, origin)
    if _has_conditions(step):
        if not _is_set_aside(source.wall, quantity):
            _apply_conditions(working, step)
        if source.wall.overrides:
            require_valid(working, [valid for valid in quantity.valid if valid.is_balance], ALL)
        # They may have needed further steps, and a step follows all that it needs. A root stays
        # where it is, since those that were worked out meanwhile need it.
        if not quantity.roots:
            del source.steps[quantity.name]
        source.steps[quantity.name] = _step(working, quantity, extent, step.value, origin)


def _is_set_aside(wall: Subject, quantity: Quantity) -> bool:
    """An input or a field keeps its conditions, as does a rule that some items still follow."""
    override = wall.overrides.get(quantity.name)
    return bool(override and not (override.has_gaps or quantity.entry or quantity.catalogue))


def _has_conditions(step: Step) -> bool:
    quantity = step.quantity
    for index in step.taken:
        branch = quantity.branches[index]
        if branch.cautions or isinstance(branch.body, Root):
            return True
    return bool(quantity.valid or quantity.cautions or quantity.beside)


def _supplied(wall: Subject, quantity: Quantity) -> tuple[Origin, Cell | Column]:
    if quantity.name in wall.overrides:
        return "override", wall.overrides[quantity.name].value
    if quantity.name in wall.inputs:
        return "given", wall.inputs[quantity.name].value
    if quantity.entry and quantity.entry.default is not None:
        return "default", quantity.entry.default
    return "rule", None


def _as_supplied(working: Working, quantity: Quantity, supplied: Cell | Column) -> Values:
    value, gaps = supplied_value(working, quantity, supplied)
    if gaps is NONE:
        return value
    default = quantity.entry.default if quantity.entry else None
    if isinstance(default, float | str | bool):
        return np.where(gaps, encoded(quantity, default), value)
    return np.where(gaps, _worked_out(working, quantity, gaps), value)


def _worked_out(working: Working, quantity: Quantity, rows: Rows) -> Values:
    if quantity.valid:
        beforehand = [valid for valid in _limits(quantity) if not _looks_at(valid, quantity)]
        require_valid(working, beforehand, rows)
    value = value_by_branches(working, quantity, rows)
    if quantity.entry:
        working.undecided = _asking_for(quantity, working.undecided, rows)
    return value


def _step(
    working: Working, quantity: Quantity, extent: Extent, value: Values, origin: Origin
) -> Step:
    working.settle_lists_beyond(quantity.lists)
    if quantity.lists:
        lengths = extent.lengths
        if working.plain_length and PLAIN in quantity.lists:
            lengths = {**lengths, quantity.lists[PLAIN]: working.plain_length}
        value = spread(value, lengths)
    findings = working.undecided, working.cautions, working.tested, working.tallies
    return Step(quantity, value, origin, working.taken, working.lookups, *findings)


def _apply_conditions(working: Working, step: Step) -> None:
    """Those that had to wait for the value, the cautions, and any cross-check."""
    quantity = step.quantity
    for index, rows in step.taken.items():
        body = quantity.branches[index].body
        if isinstance(body, Root):
            _work_sides_out(working, body, working.decided(rows))
    for valid in _limits(quantity):
        if step.origin != "rule" or _looks_at(valid, quantity):
            require_valid(working, [valid], ALL)
    for index, rows in step.taken.items():
        add_cautions(working, quantity.branches[index].cautions, rows)
    add_cautions(working, quantity.cautions, ALL)
    if quantity.beside:
        working.read(quantity.beside, ALL)


def _work_sides_out(working: Working, root: Root, rows: Rows) -> None:
    """At the root itself, so that the report can show both sides, and the steps that they need."""
    if rows is NONE:
        return
    sides = tuple(working.formula(side, rows) for side in root.sides)
    working.tested.append(Tested("root", root.equation, rows, ALL, sides))


def _asking_for(quantity: Quantity, undecided: Undecided, rows: Rows) -> Undecided:
    """An input that cannot be worked out is asked for itself, ahead of what it is worked from."""
    lacking = missing_in(undecided)
    if quantity.branches and not lacking:
        return undecided
    if quantity.branches:
        rows = both(rows, union(undecided[reason] for reason in lacking))
    asked = Reason("missing", quantity.name, shown=tuple(reason.name for reason in lacking))
    others = {reason: each for reason, each in undecided.items() if reason not in lacking}
    return {**others, asked: rows}


def _limits(quantity: Quantity) -> list[Validity]:
    return [valid for valid in quantity.valid if not valid.is_balance]


def _looks_at(valid: Validity, quantity: Quantity) -> bool:
    return any(quantity.scope[symbol] == quantity.name for symbol in symbols_in(valid.when))
