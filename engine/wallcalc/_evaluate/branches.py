"""Takes each wall down the first branch of a rule that holds for it."""

from collections.abc import Sequence

import numpy as np

from wallcalc._evaluate.conditions import symbols_tested
from wallcalc._evaluate.encoding import NAN, encoded, placeholder
from wallcalc._evaluate.measures import measured_value
from wallcalc._evaluate.roots import value_of_root
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, either, rows_where, without
from wallcalc._evaluate.tables import Lookup, look_up
from wallcalc._evaluate.undecided import add_reasons, missing_in
from wallcalc._evaluate.working import Working
from wallcalc._model.branches import Branch, Constant, Equation, Measured, Refusal, body_symbols
from wallcalc._model.data import Datum, Values
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.tables import Table


def value_by_branches(working: Working, quantity: Quantity, rows: Rows) -> Values:
    value: Values = NAN
    waiting = rows if quantity.branches else NONE
    for index, branch in enumerate(quantity.branches):
        taking, passing_on = waiting, NONE
        if branch.when:
            taking, passing_on = working.holds(branch.when, waiting, "branch")
            if working.undecided and missing_in(working.undecided):
                unknown = without(waiting, either(taking, passing_on))
                _ask_ahead(working, quantity.branches[index:], unknown)
        if taking is not NONE:
            working.taken[index] = taking
            found = _value_of_branch(working, quantity, index, taking)
            if found is not NAN:
                value = found if value is NAN else np.where(taking, found, value)
        waiting = passing_on
        if waiting is NONE:
            break
    _refuse_case(working, quantity, waiting, "None of its branches holds for this wall.")
    return placeholder(quantity) if value is NAN else value


def _value_of_branch(working: Working, quantity: Quantity, index: int, rows: Rows) -> Values:
    branch = quantity.branches[index]
    match branch.body:
        case Equation() as equation:
            number = working.formula(equation.formula, rows, equation.empirical)
            if equation.empirical is None or number is NAN:
                return number
            return number * quantity.unit.factor
        case Constant(constant):
            return _constant(working, quantity, constant, rows)
        case Root() as root:
            return value_of_root(working, quantity, root, rows)
        case Table() as table:
            if lookup := _looked_up(working, quantity, table, branch.cites or quantity.cites, rows):
                working.lookups[index] = lookup
                return lookup.value
        case Measured() as measured:
            value, undecided = measured_value(working.source, quantity, measured)
            working.meet(quantity.lists, None, rows)
            add_reasons(working.undecided, undecided, rows)
            return value
        case Refusal(message):
            _refuse_case(working, quantity, rows, message)
    return NAN


def _constant(working: Working, quantity: Quantity, constant: Datum, rows: Rows) -> Values:
    if not isinstance(constant, tuple):
        return encoded(quantity, constant)
    fits = working.meet([PLAIN], len(constant), rows)
    return np.array(constant).reshape(-1, 1) if fits else NAN


def _looked_up(
    working: Working, quantity: Quantity, table: Table, cites: Sequence[str], rows: Rows
) -> Lookup | None:
    steps = [working.read(axis.symbol, rows) for axis in table.axes]
    if working.decided(rows) is NONE:
        return None
    clause = working.source.wall.system.clauses.get(cites[0])
    label = clause.label if clause else "its table"
    lookup = look_up(table, [(step.quantity, step.value) for step in steps], label)
    remedy = "Stay within the table, or override the value with your own."
    for (cause, symbol), refused in lookup.refusals.items():
        if quantity.catalogue:
            cause = "The catalogue has no value here: its cell is blank."
            remedy = "Choose another item, fill the cell in, or override the value with your own."
        shown = [symbol] if symbol else body_symbols(table)
        working.refuse(both(rows, rows_where(refused)), cause, remedy, shown)
    return lookup


def _refuse_case(working: Working, quantity: Quantity, rows: Rows, message: str) -> None:
    if rows is not NONE:
        conditions = [branch.when for branch in quantity.branches if branch.when]
        working.refuse(rows, message, symbols=symbols_tested(working, conditions))


def _ask_ahead(working: Working, branches: Sequence[Branch], rows: Rows) -> None:
    """While the branch is unknown, ask already for what every possible one will need."""
    if rows is NONE:
        return
    trial = working.source.trial()
    lacked_by_each = []
    for branch in branches:
        ahead = Working(trial, working.name, working.scope, working.within)
        taking = ALL
        if branch.when:
            taking, _ = ahead.holds(branch.when, ALL, "branch")
        is_possible = taking is not NONE or ahead.undecided
        if is_possible and not isinstance(branch.body, Refusal):
            # The sides of a root need the very value that is being worked out.
            symbols = () if isinstance(branch.body, Root | Measured) else body_symbols(branch.body)
            for symbol in symbols:
                ahead.read(symbol, ALL)
            lacked_by_each.append(missing_in(ahead.undecided))
        if taking is ALL:
            break
    if not lacked_by_each:
        return
    for reason in lacked_by_each[0]:
        if all(reason in lacked for lacked in lacked_by_each):
            add_reasons(working.undecided, {reason: rows})
