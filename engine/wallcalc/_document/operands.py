"""Gives each value of a working the unit in which it is printed."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from wallcalc._document.wall_layout import Scope, WallLayout
from wallcalc._evaluate.steps import Step
from wallcalc._formula.radians import dimension_shared_by
from wallcalc._formula.tree import ListCall, Number, Symbol, Tree, walk
from wallcalc._maths.substitution import Operand, printed
from wallcalc._maths.unit_choice import with_length
from wallcalc._units.display import counterpart
from wallcalc._units.spelling import si_unit
from wallcalc._units.unit import LENGTH, PURE, Unit


def stated(layout: WallLayout, step: Step) -> Markup | str:
    """The symbol with its value, to stand in a sentence."""
    typesetter = layout.typesetter
    if step.quantity.kind != "number" or step.quantity.lists:
        return layout.value(step)
    si, unit = operand_of(layout, step)
    number = typesetter.after("=", [typesetter.number(printed(si, unit))])
    return typesetter.inline([typesetter.symbol(step.quantity.symbol), *number])


def operand_of(layout: WallLayout, step: Step) -> Operand:
    return Operand(float(step.value), step.quantity.unit_in(layout.units))


def unit_for(layout: WallLayout, trees: Sequence[Tree], scope: Scope) -> Unit:
    """One in which to show what these come to, made from the units that stand in them."""
    dimension = dimension_shared_by(trees, lambda s: layout.quantity(scope[s]).unit) or PURE
    units = [unit for tree in trees for unit in _units_in(layout, tree, scope)]
    plain = counterpart(si_unit(dimension), layout.units)
    lengths = [unit.terms[0][0] for unit in units if unit.dimension == LENGTH]
    candidates = (*units, *(with_length(length, plain) for length in lengths), plain)
    return next(unit for unit in candidates if unit.dimension == dimension)


def _units_in(layout: WallLayout, tree: Tree, scope: Scope) -> Iterator[Unit]:
    for node in walk(tree):
        if isinstance(node, ListCall):
            yield from _units_in(layout, node.body.tree, scope)
        elif isinstance(node, Symbol):
            yield layout.quantity(scope[node.name]).unit_in(layout.units)
        elif isinstance(node, Number):
            yield counterpart(node.unit, layout.units)
