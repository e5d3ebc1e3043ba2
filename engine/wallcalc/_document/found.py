"""Sets out the values that were asked for, and the balances that a building proves."""

from collections.abc import Mapping
from itertools import product

from wallcalc._document.counted_items import counted_indexes
from wallcalc._document.item_tables import Column, blocks_of
from wallcalc._document.lists import cell_text, name_columns, plain_tables
from wallcalc._document.views import Cell, Heading, ItemTable
from wallcalc._document.wall_layout import WallLayout
from wallcalc._evaluate.steps import Step
from wallcalc._formula.tree import symbols_in
from wallcalc._model.subjects import Building
from wallcalc._units.display import DIGITS


def found_steps(layout: WallLayout) -> dict[str, Step]:
    """A building's usual forces, such as those of its beams, are left out where there are none."""
    wall = layout.trace.wall
    names = (*wall.find, *layout.passed_on)
    found = {name: layout.steps[name] for name in names if name in layout.steps}
    usual = wall.system.default_find if isinstance(wall, Building) or wall.membership else ()
    return {
        name: step
        for name, step in found.items()
        if name not in usual or not step.quantity.lists or step.value.any()
    }


def found_tables(layout: WallLayout, found: Mapping[str, Step]) -> list[ItemTable]:
    balances = _balances_among(layout, found)
    balanced = {step.quantity.name for pair in balances for step in pair}
    others = [step for name, step in found.items() if step.quantity.lists and name not in balanced]
    wall = layout.trace.wall
    if isinstance(wall, Building) or not found.keys() <= set(wall.system.default_find):
        # Beams are designed from these tables, and what is named under "find" is wanted whole.
        layout = layout._replace(excerpts={})
    return [*(_balance_table(layout, pair) for pair in balances), *plain_tables(layout, others)]


def _balances_among(layout: WallLayout, found: Mapping[str, Step]) -> list[tuple[Step, Step]]:
    """Pairs of a building's values over the same lists, of which the second must match the first.

    The rules say so by naming the first in a condition under which the second is valid.
    """
    pairs = []
    for step in found.values() if isinstance(layout.trace.wall, Building) else ():
        quantity = step.quantity
        symbols = (symbol for valid in quantity.valid for symbol in symbols_in(valid.when))
        for name in dict.fromkeys(quantity.scope[symbol] for symbol in symbols):
            other = found.get(name, step)
            is_alike = (other.quantity.lists, other.quantity.unit) == (
                quantity.lists,
                quantity.unit,
            )
            if other is not step and is_alike and quantity.lists and not step.undecided:
                pairs.append((other, step))
    return pairs


def _balance_table(layout: WallLayout, pair: tuple[Step, Step]) -> ItemTable:
    """It is headed in words, and by the title of its clause, since it is read without the rest."""
    trace, quantity = layout.trace, pair[1].quantity
    items = product(*(counted_indexes(trace, name) for name in quantity.lists))
    rows = [dict(zip(quantity.lists, item, strict=True)) for item in items]
    columns = []
    for each in (step.quantity for step in pair):
        values = (layout._replace(at=at).step(each.name).datum() for at in rows)
        cells = [Cell(cell_text(layout, each, value, DIGITS)) for value in values]
        heading = Heading(each.title, each.unit_in(layout.units).text, is_number=True)
        columns.append(Column(heading, each.title, cells))
    titles = [trace.clauses[cite].title for cite in pair[1].cites if cite in trace.clauses]
    blocks = blocks_of(name_columns(trace.wall, rows, [False] * len(rows)), columns)
    return ItemTable(next(iter(titles), quantity.title), blocks, is_balance=True)
