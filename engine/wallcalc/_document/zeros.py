"""Finds the steps that only carry a zero, whose working tells the reader nothing."""

from wallcalc._document.counted_items import counted_values
from wallcalc._document.wall_layout import WallLayout
from wallcalc._evaluate.steps import Step, Tested
from wallcalc._formula.tree import (
    Binary,
    Brackets,
    Call,
    Comparison,
    Is,
    IsGiven,
    Negative,
    Number,
    Symbol,
    Tree,
    Yes,
)
from wallcalc._model.branches import Body, Constant, Equation

NONE_HERE = "None here"


def only_carries_zero(layout: WallLayout, step: Step) -> bool:
    """Not a zero that was found, as by a difference, a table or a comparison of two sizes."""
    if step.quantity.kind != "number" or step.quantity.beside:
        return False
    if counted_values(layout.trace, step).any():
        return False
    tests = [each for each in step.tested if each.purpose == "branch"]
    if layout.is_abridged:
        # What a building is, such as its shape, says what it lacks.
        tests = [each for each in tests if not isinstance(each.test, Is | Yes)]
    if not all(map(_asks_only_of_absence, tests)):
        return False
    decided = layout.trace.decided
    zeros = {
        symbol
        for symbol, name in step.quantity.scope.items()
        if name in decided and not decided[name].value.any()
    }

    def is_zero(body: Body) -> bool:
        if isinstance(body, Equation):
            return _is_zero(body.formula.tree, zeros)
        return isinstance(body, Constant) and layout.is_abridged

    return all(is_zero(branch.body) for branch in step.branches)


def _asks_only_of_absence(tested: Tested) -> bool:
    if isinstance(tested.test, Comparison):
        return not any(side.any() for side in tested.sides)
    return isinstance(tested.test, IsGiven)


def _is_zero(tree: Tree, zeros: set[str]) -> bool:
    match tree:
        case Number():
            return tree.number == 0
        case Symbol():
            return tree.name in zeros
        case Brackets(inner) | Negative(inner):
            return _is_zero(inner, zeros)
        case Binary("+" | "-", left, right):
            return _is_zero(left, zeros) and _is_zero(right, zeros)
        case Binary("*", left, right):
            return _is_zero(left, zeros) or _is_zero(right, zeros)
        case Binary():
            return _is_zero(tree.left, zeros)
        case Call():
            return all(_is_zero(argument, zeros) for argument in tree.arguments)
