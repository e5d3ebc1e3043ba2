"""Formulas and their tests: their reading, and the checking of their dimensions after linking."""

from collections.abc import Collection, Mapping, Sequence

from wallcalc._base.faults import ReadError, quoted, suggest_choice
from wallcalc._formula.dimensions import TO_CANCEL_AN_ANGLE, differ_by_an_angle, inside_trigonometry
from wallcalc._formula.parse import parse_formula
from wallcalc._formula.radians import dimension_shared_by
from wallcalc._formula.tokens import with_plain_primes
from wallcalc._formula.tree import Comparison, Formula, Is, IsGiven, Test, Yes, tests_in
from wallcalc._library.released import LATER_CHOICES
from wallcalc._library.scope import Scope
from wallcalc._model.branches import Equation
from wallcalc._model.quantities import Quantity
from wallcalc._units.spelling import describe, read_declared_unit
from wallcalc._units.unit import ANGLE, NO_UNIT, PURE, Dimension, Unit
from wallcalc._yaml.nodes import Pairs

_MAX_LIST_LEVELS = 3


def read_equation(record: Pairs) -> Equation:
    formula = parse_formula(record["formula"])
    if "empirical" not in record:
        return Equation(formula, None)
    units = {
        with_plain_primes(symbol): read_declared_unit(text or "")
        for symbol, text in record["empirical"].items()
    }
    return Equation(formula, units)


def validate_equation(equation: Equation, quantity: Quantity, scope: Scope) -> None:
    formula, empirical_units = equation
    if empirical_units is None:
        require_dimension(formula, shared_dimension([formula], scope, quantity.unit), quantity.unit)
    else:
        _validate_empirical(formula, empirical_units, scope)
    if quantity.is_list and not quantity.lists:
        raise ReadError("The formula gives one value.", 'Remove "list".')


def validate_test(test: Test, scope: Scope) -> None:
    if isinstance(test, Comparison):
        shared_dimension([test.left, test.right], scope)
        return
    quantity = scope.quantity(test.symbol)
    words = (*quantity.choices, *LATER_CHOICES.get(quantity.name, ())) if quantity.choices else ()
    if isinstance(test, Is) and test.choice not in words:
        remedy = (
            suggest_choice(test.choice, quantity.choices) if quantity.choices else "Use < or >."
        )
        raise ReadError(f'"{test.choice}" is not a choice of {test.symbol}.', remedy)
    if isinstance(test, Yes) and quantity.kind != "yes_no":
        raise ReadError(f"{test.symbol} is not yes or no.", "Compare it with something.")
    if isinstance(test, IsGiven) and not quantity.entry:
        raise ReadError(f"{test.symbol} is not an input.", "Use given() on inputs only.")


def shared_dimension(
    formulas: Sequence[Formula],
    scope: Scope,
    wanted: Unit | None = None,
    bare_numbers: Collection[str] = (),
) -> Dimension | None:
    def unit_of_symbol(symbol: str) -> Unit:
        quantity = scope.quantity(symbol)
        if quantity.kind != "number":
            raise ReadError(f'"{symbol}" is not a number.', "Use it in a branch or a table.")
        return NO_UNIT if symbol in bare_numbers else quantity.unit

    for formula in formulas:
        _validate_list_calls(formula, scope)
    return dimension_shared_by([formula.tree for formula in formulas], unit_of_symbol, wanted)


def require_dimension(formula: Formula, dimension: Dimension | None, unit: Unit) -> None:
    if dimension is not None and dimension != unit.dimension:
        cause = (
            f"{quoted(formula.text)} is {describe(dimension)}, but its unit, "
            f"{unit.text or 'none'}, is that of {describe(unit.dimension)}."
        )
        remedy = 'Correct the formula or the unit. A fitted formula needs "empirical".'
        if differ_by_an_angle(dimension, unit.dimension):
            remedy = "An angle cancels only if its unit is rad; and Hz needs the factor 2*pi. "
            remedy += TO_CANCEL_AN_ANGLE
        raise ReadError(cause, remedy)


def _validate_empirical(formula: Formula, units: Mapping[str, Unit], scope: Scope) -> None:
    for symbol, unit in units.items():
        if symbol not in formula.symbols or unit.dimension != scope.quantity(symbol).unit.dimension:
            cause = f'The formula has no symbol "{symbol}" that can be taken in {unit.text}.'
            raise ReadError(cause, 'Correct it under "empirical".')
        if unit.dimension == ANGLE and symbol in inside_trigonometry(formula.tree):
            cause = f"As a bare number, the angle {symbol} would be taken for radians."
            raise ReadError(cause, 'Leave it out of "empirical".')
    if shared_dimension([formula], scope, bare_numbers=units) not in (None, PURE):
        remedy = 'Under "empirical", give a unit to every symbol that has one.'
        raise ReadError("An empirical formula must come out as a plain number.", remedy)


def _validate_list_calls(formula: Formula, scope: Scope, level: int = 1) -> None:
    for call in formula.list_calls:
        if level > _MAX_LIST_LEVELS:
            cause = f"It nests functions of a list beyond the limit of {_MAX_LIST_LEVELS} levels."
            raise ReadError(cause, "Make the inner one a rule of its own.")
        for inner in call.formulas:
            _validate_list_calls(inner, scope, level + 1)
        if call.where:
            for test in tests_in(call.where):
                validate_test(test, scope)
        try:
            scope.lists.span(call)
        except ReadError:
            if not scope.rests_on_a_broken_rule(formula.symbols):
                raise
