"""Shows a root: its equation and bounds, the value found, and both sides at that value."""

from wallcalc._document.formulas import side_rows
from wallcalc._document.operands import operand_of, unit_for
from wallcalc._document.views import Phrase
from wallcalc._document.wall_layout import WallLayout
from wallcalc._evaluate.steps import Step
from wallcalc._maths.equations import rows_of
from wallcalc._maths.substitution import Operand, printed
from wallcalc._maths.typesetter import Row
from wallcalc._model.roots import Root


def root_statement(layout: WallLayout, step: Step, root: Root) -> Phrase:
    typesetter, scope = layout.typesetter, step.quantity.scope
    low, high = (typesetter.inline(layout.written(bound, scope)) for bound in root.bounds)
    return "it is the value between", low, "and", high, "at which the two sides below are equal"


def root_rows(layout: WallLayout, step: Step, root: Root) -> tuple[Row, ...]:
    typesetter = layout.typesetter
    value = (typesetter.number(printed(*operand_of(layout, step))),)
    rows = rows_of(typesetter, layout.symbol(step.quantity), (value,))
    unit = unit_for(layout, [side.tree for side in root.sides], step.quantity.scope)
    left, right = next(tested.sides for tested in step.tested if tested.purpose == "root")
    # Beside a bare zero, the other side is zero but for the last bits of the search.
    if not left or not right:
        left = right = 0 * left
    for word, side, number in zip(("Left", "Right"), root.sides, (left, right), strict=True):
        rows += side_rows(layout, word, side, step, Operand(float(number), unit))
    return rows
