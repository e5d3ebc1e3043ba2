"""Writes a sum, or another function of a list, out over its items."""

from functools import reduce

import numpy as np

from wallcalc._document.operands import operand_of, unit_for
from wallcalc._document.wall_layout import Scope, WallLayout
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.steps import Tally
from wallcalc._formula.tree import (
    Binary,
    Brackets,
    Call,
    ListCall,
    Number,
    Symbol,
    Tree,
    formula_of,
    with_operands,
)
from wallcalc._maths.equations import Stage, rows_of, stages_in_numbers
from wallcalc._maths.substitution import Operand, printed
from wallcalc._maths.typesetter import Row
from wallcalc._units.unit import NO_UNIT

_WRITTEN_OUT = ("sum", "mean", "stdev", "min", "max")
_MOST_IN_FULL = 6
"""With more items than this, each term is given as one number."""
_FEW = 3
"""In a building's report, an extreme of more terms gives each as a number, unless all are equal."""
_MOST_TERMS = 60
_MOST_REPEATED = 12
"""Terms that are just a column of the list's table are not repeated beyond this many."""


def call_operand(
    layout: WallLayout, call: ListCall, tally: Tally, scope: Scope, *, is_empirical: bool = False
) -> Operand:
    """Its value, in the unit in which the line around it takes it."""
    return Operand(float(tally.value), NO_UNIT if is_empirical else unit_for(layout, [call], scope))


def call_rows(
    layout: WallLayout,
    call: ListCall,
    tally: Tally,
    scope: Scope,
    result: Operand,
    *,
    in_full: bool,
) -> tuple[Row, ...]:
    """A line of its own for a call within a formula, unless an earlier step has shown it."""
    formula = formula_of(call, call.name)
    meaning = (call.name, *(scope[symbol] for symbol in formula.symbols), result.si)
    if meaning in layout.sums_shown:
        return ()
    layout.sums_shown.add(meaning)
    stages = call_stages(layout, call, tally, scope, result, in_full=in_full)
    if len(stages) == 1:
        return ()
    typesetter = layout.typesetter
    return rows_of(typesetter, None, (layout.written(formula, scope), *stages))


def call_stages(
    layout: WallLayout,
    call: ListCall,
    tally: Tally,
    scope: Scope,
    result: Operand,
    *,
    in_full: bool,
) -> tuple[Stage, ...]:
    """The terms and the answer; or the answer alone, where the terms would add nothing."""
    answer = ((layout.typesetter.number(printed(*result)),),)
    if call.function not in _WRITTEN_OUT or not tally.terms.size:
        return answer
    axes = tally.over.values()
    values = by_item(tally.terms, axes)[..., 0]
    items = [tuple(item) for item in np.argwhere(by_item(tally.counted, axes)[..., 0]).tolist()]
    most = _MOST_REPEATED if type(call.body.tree) is Symbol else _MOST_TERMS
    if call.function == "sum" and len(items) > _MOST_IN_FULL:
        # In a long sum, the terms that count would be lost among the zeros.
        items = [item for item in items if values[item]]
        in_full = False
        if len(items) < 2:
            return answer
    if not 0 < len(items) <= (_MOST_REPEATED if layout.is_abridged else most):
        return answer
    if layout.is_abridged and call.function in ("min", "max"):
        if len(items) > _FEW and len({float(values[item]) for item in items}) == 1:
            return answer
        in_full = in_full and len(items) <= _FEW
    in_full = in_full and len(items) <= _MOST_IN_FULL and not call.body.list_calls
    operands: dict[str, Operand] = {}
    terms: list[Tree] = []
    for number, item in enumerate(items):
        if in_full:
            of_item = layout._replace(at=layout.at | dict(zip(tally.over, item, strict=True)))
            terms.append(_term_in_full(of_item, call, scope, number, operands))
        else:
            operands[f"#{number}"] = Operand(float(values[item]), result.unit)
            terms.append(Symbol(f"#{number}"))
    formula = formula_of(_joined(call.function, terms), f"{call.name} of {len(terms)}, {in_full}")
    in_order = tuple(operands[name] for name in formula.operand_names)
    return stages_in_numbers(layout.typesetter, layout.units, formula, in_order, result)


def _term_in_full(
    layout: WallLayout, call: ListCall, scope: Scope, number: int, operands: dict[str, Operand]
) -> Tree:
    """The body of the call for one item. Its values are added to `operands`."""

    def of_this_item(symbol: Symbol) -> Symbol:
        name = f"{symbol.name}#{number}"
        operands[name] = operand_of(layout, layout.step(scope[symbol.name]))
        return Symbol(name)

    term = with_operands(call.body.tree, of_this_item)
    is_sum = isinstance(term, Binary) and term.operator in "+-"
    return Brackets(term) if is_sum and call.function in ("sum", "mean") else term


def _joined(function: str, terms: list[Tree]) -> Tree:
    if function not in ("sum", "mean"):
        return Call(function, tuple(terms))
    total = reduce(lambda so_far, term: Binary("+", so_far, term), terms)
    if function == "sum":
        return total
    return Binary("/", Brackets(total), Number(str(len(terms)), len(terms)))
