"""Sets out an equation: as written, then with its numbers, then its result."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from markupsafe import Markup

from wallcalc._document.list_calls import call_operand, call_rows, call_stages
from wallcalc._document.operands import operand_of
from wallcalc._document.wall_layout import Scope, WallLayout, unit_of_check
from wallcalc._evaluate.steps import Outcome, Step, Tally
from wallcalc._formula.parse import parse_formula
from wallcalc._formula.tree import Formula, ListCall, Number
from wallcalc._maths.equations import numbers_and_answers, rows_of, stages_in_numbers
from wallcalc._maths.substitution import Operand, as_entered, substitute
from wallcalc._maths.typesetter import Row
from wallcalc._model.branches import Equation
from wallcalc._units.display import Figure, show_utilisation
from wallcalc._units.unit import NO_UNIT, Unit

_RATIO = parse_formula("demand / capacity")


def equation_rows(layout: WallLayout, step: Step, equation: Equation) -> tuple[Row, ...]:
    quantity = step.quantity
    line = _Line(equation.formula, quantity.scope, step.tallies, operand_of(layout, step))
    if equation.empirical is None:
        return _rows(layout, layout.symbol(quantity), line)
    return _rows(layout, layout.symbol(quantity), line, equation.empirical, quantity.unit)


def side_rows(
    layout: WallLayout, word: str, formula: Formula, of: Step | Outcome, result: Operand
) -> tuple[Row, ...]:
    """One side of a check or of a root's equation, under a word such as "Demand"."""
    scope = of.quantity.scope if isinstance(of, Step) else of.check.scope
    subject = layout.typesetter.inline([layout.typesetter.word(word)])
    return _rows(layout, subject, _Line(formula, scope, of.tallies, result))


class _Line(NamedTuple):
    formula: Formula
    scope: Scope
    tallies: Mapping[str, Tally]
    result: Operand


def _rows(
    layout: WallLayout,
    subject: Markup,
    line: _Line,
    empirical: Mapping[str, Unit] | None = None,
    empirical_unit: Unit | None = None,
) -> tuple[Row, ...]:
    """Any sums come first, each on a line of its own."""
    formula, scope, tallies, result = line
    written = layout.written(formula, scope)
    if isinstance(formula.tree, ListCall) and empirical is None:
        tally = tallies[formula.tree.name]
        stages = call_stages(layout, formula.tree, tally, scope, result, in_full=True)
        return rows_of(layout.typesetter, subject, (written, *stages))
    rows: tuple[Row, ...] = ()
    operands = []
    for node in formula.operands:
        if isinstance(node, ListCall):
            tally = tallies[node.name]
            operand = call_operand(layout, node, tally, scope, is_empirical=empirical is not None)
            rows += call_rows(layout, node, tally, scope, operand, in_full=empirical is None)
        else:
            operand = operand_of(layout, layout.step(scope[node.name]))
            if empirical is not None:
                operand = as_entered(operand, empirical.get(node.name))
        operands.append(operand)
    stages = stages_in_numbers(
        layout.typesetter, layout.units, formula, tuple(operands), result, empirical_unit
    )
    return rows + rows_of(layout.typesetter, subject, (written, *stages))


def check_rows(layout: WallLayout, outcome: Outcome) -> tuple[Row, ...]:
    check = outcome.check
    typesetter = layout.typesetter
    unit = unit_of_check(check, layout.trace.wall.system.quantities, layout.units)
    demand = Operand(float(outcome.demand), unit)
    capacity = Operand(float(outcome.capacity), unit)

    rows = side_rows(layout, "Demand", check.demand, outcome, demand)
    rows += side_rows(layout, "Capacity", check.capacity, outcome, capacity)
    ratio = float(outcome.utilisation)
    if outcome.capacity <= 0 or not math.isfinite(ratio):
        return rows
    text = show_utilisation(ratio)
    _, _, decimals = text.partition(".")
    rounded = Figure(text, exponent=0, last_digit=10.0 ** -len(decimals))
    line = substitute(
        _RATIO, (demand, capacity), Operand(ratio, NO_UNIT), layout.units, rounded=rounded
    )
    numbers, answer = numbers_and_answers(typesetter, line)
    sign = _sign_against_one(outcome)
    verdict = (*answer, *typesetter.after(sign, [typesetter.number(Number("1", 1))]))
    return rows + rows_of(
        typesetter, typesetter.inline([typesetter.word("Utilisation")]), (numbers, verdict)
    )


def _sign_against_one(outcome: Outcome) -> str:
    strict = outcome.check.strict
    if outcome.passes:
        return "<" if strict else "≤"
    return "≥" if strict else ">"
