"""Says why a branch was taken, or why a rule is valid, as facts about the wall."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from wallcalc._document.operands import unit_for
from wallcalc._document.views import Phrase
from wallcalc._document.wall_layout import Scope, WallLayout
from wallcalc._evaluate.steps import Tested
from wallcalc._formula.tree import Comparison, Formula, IsGiven, Number
from wallcalc._maths.notations import SIGNS
from wallcalc._maths.substitution import printed
from wallcalc._maths.typesetter import Piece
from wallcalc._units.display import DIGITS

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_DIGITS = 12


class Facts(NamedTuple):
    """Those that chose the branch, and those that make it valid. Each is stated once."""

    why: tuple[Phrase, ...]
    valid: tuple[Phrase, ...]


def facts_of(layout: WallLayout, tests: Iterable[Tested], scope: Scope) -> Facts:
    why: list[Phrase] = []
    valid: list[Phrase] = []
    for tested in tests:
        if _runs_over_a_list(layout, tested, scope):
            continue
        if tested.purpose == "branch":
            why.append(tuple(_fact(layout, tested, scope)))
        elif tested.purpose == "valid" and _is_worth_stating(layout, tested):
            valid.append(tuple(_fact(layout, tested, scope)))
    return Facts(why=tuple(dict.fromkeys(why)), valid=tuple(dict.fromkeys(valid)))


def _is_worth_stating(layout: WallLayout, tested: Tested) -> bool:
    """A building's tests of its geometry search its lists, and take many lines to say little."""
    test = tested.test
    if isinstance(test, Comparison) and layout.is_abridged:
        return not any(
            call.where or call.by for call in test.left.list_calls + test.right.list_calls
        )
    return not isinstance(test, IsGiven)


def _runs_over_a_list(layout: WallLayout, tested: Tested, scope: Scope) -> bool:
    """A condition that was tested on every item of another list has no one fact to state."""
    if isinstance(tested.test, Comparison):
        return any(side.ndim or math.isnan(side) for side in tested.sides)
    quantity = layout.quantity(scope[tested.test.symbol])
    if isinstance(tested.test, IsGiven) and quantity.is_list:
        return False
    return not quantity.lists.keys() <= layout.trace.wall.with_owners(layout.at).keys()


def _fact(layout: WallLayout, tested: Tested, scope: Scope) -> Phrase:
    test = tested.test
    if isinstance(test, Comparison):
        return layout.typesetter.lines(_relation(layout, tested, test, scope))
    title = layout.quantity(scope[test.symbol]).title
    if isinstance(test, IsGiven):
        return [f"{title} is {'given' if tested.held else 'not given'}"]
    return [f"{title} = {layout.value(layout.step(scope[test.symbol]))}"]


def _relation(layout: WallLayout, tested: Tested, test: Comparison, scope: Scope) -> list[Piece]:
    """The relation that does hold, with digits enough to tell the two sides apart."""
    typesetter = layout.typesetter
    unit = unit_for(layout, [test.left.tree, test.right.tree], scope)
    sign = test.operator if tested.held else _OPPOSITES[test.operator]
    for digits in range(DIGITS, _MOST_DIGITS):
        left, right = (printed(float(side), unit, digits) for side in tested.sides)
        if left.number != right.number or sign in ("<=", ">=", "=="):
            break

    def side(formula: Formula, value: Number) -> list[Piece]:
        if isinstance(formula.tree, Number):
            return [typesetter.number(value)]
        return [*layout.written(formula, scope), *typesetter.after("=", [typesetter.number(value)])]

    # "n = 0 = 0" and "n = 0 ≤ 0" say no more than "n = 0".
    adds_nothing = sign == "==" or not any(each.any() for each in tested.sides)
    if adds_nothing and isinstance(test.right.tree, Number):
        return side(test.left, left)
    if sign == "==" and not isinstance(test.left.tree, Number):
        return [*layout.written(test.left, scope), *typesetter.after("=", side(test.right, right))]
    return side(test.left, left) + typesetter.after(SIGNS[sign], side(test.right, right))
