"""Makes the view of one step or one check, with its working."""

import numpy as np

from wallcalc._document.conditions import facts_of
from wallcalc._document.counted_items import counted_rows
from wallcalc._document.formulas import check_rows, equation_rows
from wallcalc._document.operands import stated
from wallcalc._document.results import check_result, has_governing_item, step_result
from wallcalc._document.roots import root_rows, root_statement
from wallcalc._document.tables import excerpt_of
from wallcalc._document.views import Phrase, StepView
from wallcalc._document.wall_layout import WallLayout
from wallcalc._document.worked_items import governing_item
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.one_item import outcome_at, step_at
from wallcalc._evaluate.rows import NONE, Rows, both, without
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._maths.typesetter import Row
from wallcalc._model.branches import Equation
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.tables import Table
from wallcalc._units.unit import Unit


def step_view(layout: WallLayout, step: Step) -> StepView:
    """Of a step that runs over lists, the layout says which item is shown. With none, all are."""
    lists = step.quantity.lists
    of_all_items = step
    step = step_at(step, layout.at)
    quantity = step.quantity
    view = step_result(layout, step, lists)
    branch = step.branches[0]
    table = None
    rows: tuple[Row, ...] = ()
    notes: list[Phrase] = []
    if isinstance(branch.body, Equation):
        rows = equation_rows(layout, step, branch.body)
        if branch.body.empirical:
            notes.append(_empirical_note(layout, quantity, branch.body.empirical))
    elif isinstance(branch.body, Table):
        table, rows = excerpt_of(layout, step, branch.body)
    if not layout.is_abridged:
        counted = counted_rows(layout.trace, lists)
        for index, taken in of_all_items.taken.items():
            has_value = without(both(taken, counted), undecided_rows(of_all_items.undecided))
            if index not in step.taken and has_value is not NONE:
                notes.append(_other_branch_note(layout, of_all_items.quantity, index, has_value))
    if quantity.beside:
        other = layout.step(quantity.scope[quantity.beside])
        notes.append(("Cross-check:", stated(layout, other), f"({other.quantity.title})."))
    if quantity.note:
        notes.append((quantity.note,))
    why, valid = facts_of(layout, step.tested, quantity.scope)
    if isinstance(branch.body, Root):
        why += (root_statement(layout, step, branch.body),)
        rows = root_rows(layout, step, branch.body)
    return view._replace(
        branch=next(iter(step.taken)),
        because=branch.because,
        why=why,
        valid=valid,
        table=table,
        rows=rows,
        notes=tuple(notes),
    )


def check_view(layout: WallLayout, outcome: Outcome) -> StepView:
    """A check that runs over lists is shown at the item that governs."""
    check = outcome.check
    if has_governing_item(outcome):
        layout = layout._replace(at=governing_item(outcome))
        outcome = outcome_at(outcome, layout.at)
    view = check_result(layout, outcome)
    if outcome.undecided:
        return view
    why, valid = facts_of(layout, outcome.tested, check.scope)
    rows = check_rows(layout, outcome) if outcome.applies else ()
    return view._replace(why=why, valid=valid, rows=rows)


def _other_branch_note(layout: WallLayout, quantity: Quantity, index: int, items: Rows) -> Phrase:
    """How the items that take another branch get the values that the table gives them."""
    typesetter = layout.typesetter
    takes_it = by_item(items, quantity.lists.values())
    first = np.unravel_index(np.argmax(takes_it), takes_it.shape)
    layout = layout._replace(at=dict(zip(quantity.lists, map(int, first), strict=False)))
    opening = f"Another branch, as at {layout.item_in_words(quantity.lists)}:"
    branch = quantity.branches[index]
    because = (f"({branch.because.rstrip('.')})",) if branch.because else ()
    if isinstance(branch.body, Equation):
        formula = typesetter.after("=", layout.written(branch.body.formula, quantity.scope))
        return opening, typesetter.inline([typesetter.symbol(quantity.symbol), *formula]), *because
    return opening, stated(layout, layout.step(quantity.name)), *because


def _empirical_note(layout: WallLayout, quantity: Quantity, units: dict[str, Unit]) -> Phrase:
    phrase: list[str] = ["An empirical formula, with"]
    for symbol, unit in units.items():
        entering = layout.symbol(layout.quantity(quantity.scope[symbol]))
        if unit.terms:
            phrase += [entering, f"in {unit.text},"]
    return (*phrase, f"giving {quantity.unit.text or 'a pure number'}.")
