"""Sets the values that run over lists out as tables, with a row to each item."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

import numpy as np

from wallcalc._document.counted_items import (
    counted_indexes,
    counted_rows,
    counted_values,
)
from wallcalc._document.item_tables import Column, blocks_of, column_of_words, lines_in
from wallcalc._document.links import giver_of, link_note
from wallcalc._document.views import Block, Cell, Heading, ItemTable, Legend
from wallcalc._document.wall_layout import WallLayout
from wallcalc._document.worked_items import governing_item
from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.lists import length_of
from wallcalc._evaluate.rows import NONE, both
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._maths.notations import glyphs_of
from wallcalc._model.branches import Measured
from wallcalc._model.data import Nested
from wallcalc._model.lists import PLAIN, At
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Part, Subject
from wallcalc._units.comparing import TOLERANCE
from wallcalc._units.display import DIGITS, EXACT_DIGITS, figure

GOVERNS = "◄"
NOT_GIVEN = "†"
MEASURED = "Measured from the drawing"
_MEASURED = "*"
_BRANCHES_DIFFER = "‡"

_MOST_LINES = 90
"""A table of pairs that would be longer keeps only the cases that govern."""

Items = dict[str, Sequence[int]]
"""Some lists, each with the indexes of those of its items that are shown."""

Texts = Sequence[tuple[Step, Mapping[tuple[int, ...], str]]]
"""Each step of a table, with the text of its value for each item."""


def given_tables(layout: WallLayout, steps: Iterable[Step]) -> list[ItemTable]:
    """Each value is defined here, so this is where its symbol leads."""
    wall = layout.trace.wall
    tables = []
    for group in _side_by_side(layout.trace, steps):
        is_standing = all(wall.system.holds_column_of(each.quantity) for each in group)
        # Unmarked, such a table is the same for every wall, and can be given once.
        marked = {} if is_standing else _where_checks_govern(layout.trace, group)
        columns = [step for step in group if not _is_left_to_default(layout, step)] or group
        is_received = wall.list_that_fills(group[0].quantity.field_of)
        digits = DIGITS if is_received else EXACT_DIGITS
        table = _table(layout, columns, marked, digits, meaning="governs")
        legend = tuple(_given_legend(layout, step) for step in group)
        notes = list(table.notes)
        if is_received:
            givers = (giver_of(layout.trace, step.quantity.name) for step in group)
            giver = next(filter(None, givers), "building")
            notes.insert(0, f"From the {giver}. A load that has no column is zero.")
        if any(_items_not_given(layout, step) for step in columns):
            notes.append(f"{NOT_GIVEN} Not given for this item: its default, or by its rule.")
        tables.append(
            table._replace(legend=legend, notes=tuple(notes), defines=True, is_standing=is_standing)
        )
    return tables


def worked_tables(layout: WallLayout, steps: Iterable[Step]) -> list[ItemTable]:
    """A measured value has no step, so it is defined here. Its column comes first."""
    tables = []
    for group in _side_by_side(layout.trace, steps):
        measured = [step for step in group if is_measured(step)]
        worked = [step for step in group if not is_measured(step)]
        if layout.is_abridged and not measured:
            worked = _worth_a_column(layout, worked)
        if not measured and not worked:
            continue
        marked = {step.quantity.name: layout.worked[step.quantity.name] for step in worked}
        meaning = "is worked in full above"
        table = _table(layout, measured + worked, marked, DIGITS, meaning, needed=layout.worked)
        table = _with_branch_marks(table, worked)
        if measured:
            legend = [
                each._replace(anchor="")
                if each.name in marked
                else each._replace(title=each.title + _MEASURED)
                for each in table.legend
            ]
            notes = (f"{_MEASURED} {MEASURED}.", *table.notes)
            table = table._replace(legend=tuple(legend), notes=notes, defines=True)
        tables.append(table)
    return tables


def result_tables(layout: WallLayout, steps: Iterable[Step]) -> list[ItemTable]:
    """Each value is defined here."""
    tables = []
    for group in _side_by_side(layout.trace, steps):
        table = _with_branch_marks(_table(layout, group, {}, DIGITS, needed=layout.worked), group)
        tables.append(table._replace(defines=True))
    return tables


def plain_tables(layout: WallLayout, steps: Iterable[Step]) -> list[ItemTable]:
    return [_table(layout, group, {}, DIGITS) for group in _side_by_side(layout.trace, steps)]


def is_measured(step: Step) -> bool:
    return any(isinstance(branch.body, Measured) for branch in step.branches)


def is_alike_for_all(trace: Trace, step: Step) -> bool:
    """Whether every item has a value, and the same one. That holds of any single value."""
    if not step.quantity.lists:
        return True
    counted = counted_rows(trace, step.quantity.lists)
    taken = [rows for rows in step.taken.values() if both(rows, counted) is not NONE]
    if both(undecided_rows(step.undecided), counted) is not NONE or len(taken) != 1:
        return False
    values = counted_values(trace, step)
    return bool(np.allclose(values, values[0], rtol=TOLERANCE, atol=0))


def _worth_a_column(layout: WallLayout, steps: list[Step]) -> list[Step]:
    """Not a few rows of a long list; and of pairs, only the values that enter a check."""
    trace, lists = layout.trace, steps[0].quantity.lists
    if lists.keys() & layout.excerpts.keys():
        return []
    if len(lists) == 1:
        return steps
    checked = {name for each in trace.outcomes.values() for name in each.check.scope.values()}
    return [step for step in steps if step.quantity.name in checked]


def _with_branch_marks(table: ItemTable, steps: Iterable[Step]) -> ItemTable:
    branching = {step.quantity.name for step in steps if len(step.taken) > 1}
    if not branching:
        return table
    legend = [
        each._replace(title=each.title + _BRANCHES_DIFFER) if each.name in branching else each
        for each in table.legend
    ]
    note = f"{_BRANCHES_DIFFER} Its formula is not the same for every item."
    return table._replace(legend=tuple(legend), notes=(*table.notes, note))


def empty_lists(trace: Trace) -> list[str]:
    """The names of the optional lists that the calculation looked at, and found empty."""
    wall = trace.wall
    given = [name for name, each in wall.system.lists.items() if not (each.is_found or each.key)]
    empty = [name for name in given if wall.item_names(name) == ()]
    if not empty:
        return []
    looked_at = {name for outcome in trace.outcomes.values() for name in outcome.check.lists}
    for step in trace.steps.values():
        looked_at.update(step.quantity.lists)
        looked_at.update(name for tally in step.tallies.values() for name in tally.over)
    return [name for name in empty if name in looked_at]


def named_values(layout: WallLayout, step: Step, digits: int) -> str:
    """On one line, for a template that knows nothing of tables."""
    if list(step.quantity.lists) == [PLAIN]:
        return layout.value(step, digits)
    wall = layout.trace.wall
    parts = []
    values = _values_of(wall, step)
    lists = step.quantity.lists
    for item in product(*(counted_indexes(layout.trace, n, step.plain_length) for n in lists)):
        value = values[item]
        names = (wall.item_name(*pair) for pair in zip(step.quantity.lists, item, strict=True))
        parts.append(f"{', '.join(names)}: {in_words(step.quantity, value, layout.units, digits)}")
    return "; ".join(parts)


def list_title(wall: Subject, name: str) -> str:
    return "Item" if name == PLAIN else wall.system.lists[name].title


def main_list(wall: Subject, lengths: Mapping[str, int]) -> str:
    """The list of the things that are designed. Any other is a list of cases."""

    def rank(name: str) -> tuple[bool, int]:
        is_the_walls_own = name == PLAIN or wall.system.lists[name].items is None
        return is_the_walls_own, lengths[name]

    return max(lengths, key=rank)


def name_columns(wall: Subject, rows: Sequence[At], marked: Sequence[bool]) -> list[Column]:
    """A column for each list, naming the item of each row."""
    columns = []
    for name in rows[0]:
        is_last = name == list(rows[0])[-1]
        cells = []
        for at, is_marked in zip(rows, marked, strict=True):
            mark = f" {GOVERNS}" if is_marked and is_last else ""
            cells.append(Cell(wall.item_name(name, at[name]) + mark, is_strong=is_marked))
        columns.append(column_of_words(list_title(wall, name), cells))
    return columns


def heading_of(layout: WallLayout, quantity: Quantity, case: str = "") -> Heading:
    if quantity.kind != "number":
        return Heading(quantity.title, case=case)
    unit = quantity.unit_in(layout.units).text
    return Heading(layout.symbol(quantity), unit, case, is_number=True)


def cell_text(layout: WallLayout, quantity: Quantity, value: Nested, digits: int) -> str:
    """A number stands without its unit, which is in the heading."""
    if isinstance(value, float):
        return str(figure(quantity.unit_in(layout.units).from_si(value), digits))
    return in_words(quantity, value, layout.units)


def legend_of(layout: WallLayout, step: Step, note: str = "") -> Legend:
    quantity = step.quantity
    anchor = layout.anchor_of(quantity.name)
    return Legend(anchor, quantity.name, layout.symbol(quantity), quantity.title, note)


def _side_by_side(trace: Trace, steps: Iterable[Step]) -> Iterator[list[Step]]:
    """The steps that can share a table, since they run over the same items."""
    families = _plain_families(trace)
    groups: dict[object, list[Step]] = {}
    for step in steps:
        key = (*step.quantity.lists, families.get(step.quantity.name))
        groups.setdefault(key, []).append(step)
    yield from groups.values()


def _plain_families(trace: Trace) -> dict[str, str]:
    """Plain lists belong together only if a rule pairs their items. Each names one of its kin."""
    plain = {name: step for name, step in trace.decided.items() if PLAIN in step.quantity.lists}
    family = {name: name for name in plain}
    for name, step in plain.items():
        for needed in step.quantity.scope.values():
            if needed in plain and plain[needed].plain_length == step.plain_length:
                old, new = family[name], family[needed]
                family = {each: new if head == old else head for each, head in family.items()}
    return family


def _where_checks_govern(trace: Trace, steps: Sequence[Step]) -> dict[str, At]:
    if not trace.governing or PLAIN in steps[0].quantity.lists:
        return {}
    at = governing_item(trace.outcomes[trace.governing])
    lists = steps[0].quantity.lists
    if not lists.keys() <= at.keys():
        return {}
    return {step.quantity.name: {name: at[name] for name in lists} for step in steps}


def _table(
    layout: WallLayout,
    steps: Sequence[Step],
    marked: Mapping[str, At],
    digits: int,
    meaning: str = "",
    needed: Mapping[str, At] | None = None,
) -> ItemTable:
    """Only a table whose values are each `needed` at some item may leave pairs out."""
    wall = layout.trace.wall
    lists = steps[0].quantity.lists
    items: Items = {
        name: layout.excerpts.get(name)
        or counted_indexes(layout.trace, name, steps[0].plain_length)
        for name in lists
    }
    lengths = {name: len(indexes) for name, indexes in items.items()}
    main = main_list(wall, lengths)
    texts = [(step, _texts_of(layout, step, digits)) for step in steps]
    blocks = _shortest(layout, texts, items, main, marked)
    notes = []
    marks = [marked[step.quantity.name] for step in steps if step.quantity.name in marked]
    if marks:
        notes.append(f"{GOVERNS} The item that {meaning}.")
    if needed and len(lists) > 1:
        kept = [needed[step.quantity.name] for step in steps]
        kept += [governing_item(outcome) for outcome in layout.trace.outcomes.values()]
        fewer = blocks
        if layout.is_abridged:
            kept += needed.values()
            pairs = {tuple(at[name] for name in lists) for at in kept if lists.keys() <= at.keys()}
            pairs &= set(product(*items.values()))
            if 0 < len(pairs) < math.prod(lengths.values()):
                rows = [dict(zip(lists, pair, strict=True)) for pair in sorted(pairs)]
                fewer = _blocks(layout, texts, rows, [{}], marked)
        elif lines_in(blocks) > _MOST_LINES:
            for name in lists.keys() - {main}:
                governing = {at[name] for at in kept if name in at}
                items[name] = [index for index in items[name] if index in governing] or items[name]
            fewer = _shortest(layout, texts, items, main, marked)
        if fewer != blocks:
            blocks = fewer
            notes.append("Only the cases that govern are shown.")
    for name in lists.keys() & layout.excerpts.keys():
        notes.append(_excerpt_note(layout, name))
    legend = [legend_of(layout, step) for step in steps]
    title = " and ".join(list_title(wall, name).lower() for name in lists)
    return ItemTable(f"For each {title}", blocks, tuple(legend), tuple(notes))


def _excerpt_note(layout: WallLayout, list_name: str) -> str:
    shown, count = len(layout.excerpts[list_name]), len(counted_indexes(layout.trace, list_name))
    if isinstance(layout.trace.wall, Part) and layout.trace.wall.list_that_fills(list_name):
        return f"Only {shown} of the {count} items are shown. The others put no load on it."
    which = ", chosen for the working" if layout.worked else ""
    return f"Only {shown} of the {count} items are shown{which}. An exhaustive report has them all."


def _shortest(
    layout: WallLayout, texts: Texts, items: Items, main: str, marked: Mapping[str, At]
) -> tuple[Block, ...]:
    """Pairs stand a row to each, or as a grid with one list across the page."""
    layouts = []
    for across in ("", *(name for name in items if name != main)):
        down = {name: indexes for name, indexes in items.items() if name != across}
        rows = [dict(zip(down, item, strict=True)) for item in product(*down.values())]
        cases: list[At] = [{across: index} for index in items[across]] if across else [{}]
        layouts.append(_blocks(layout, texts, rows, cases, marked))
    return min(layouts, key=lines_in)


def _blocks(
    layout: WallLayout,
    texts: Texts,
    rows: Sequence[At],
    cases: Sequence[At],
    marked: Mapping[str, At],
) -> tuple[Block, ...]:
    wall = layout.trace.wall
    lists = texts[0][0].quantity.lists
    items_by_case = [[_item(row | case, lists) for row in rows] for case in cases]
    columns = []
    for step, text_of in texts:
        quantity = step.quantity
        label = str(glyphs_of(quantity.symbol)) if quantity.kind == "number" else quantity.title
        strong = _item(marked[quantity.name], lists) if quantity.name in marked else None
        for case, items in zip(cases, items_by_case, strict=True):
            cells = [Cell(text_of[item], is_strong=item == strong) for item in items]
            case_name = "".join(wall.item_name(*each) for each in case.items())
            columns.append(Column(heading_of(layout, quantity, case_name), label, cells))
    is_marked = [any(column.cells[n].is_strong for column in columns) for n in range(len(rows))]
    return blocks_of(name_columns(wall, rows, is_marked), columns)


def _item(at: At, lists: Iterable[str]) -> tuple[int, ...]:
    return tuple([at[name] for name in lists])


def _texts_of(layout: WallLayout, step: Step, digits: int) -> dict[tuple[int, ...], str]:
    values = _values_of(layout.trace.wall, step)
    if step.quantity.name in layout.trace.wall.inputs_from_parts:
        digits = DIGITS
    text_of = {each: cell_text(layout, step.quantity, each, digits) for each in {*values.values()}}
    not_given = _items_not_given(layout, step)
    return {
        item: text_of[value] + (NOT_GIVEN if item[0] in not_given else "")
        for item, value in values.items()
    }


def _values_of(wall: Subject, step: Step) -> dict[tuple[int, ...], Nested]:
    """By item. An axis of length one holds the same value for every item."""
    lengths = [length_of(wall, name, step.plain_length) for name in step.quantity.lists]
    values = np.broadcast_to(np.array(step.datum(), dtype=object), lengths)
    return dict(zip(product(*map(range, lengths)), values.flat, strict=True))


def _items_not_given(layout: WallLayout, step: Step) -> set[int]:
    given = layout.trace.wall.supplied.get(step.quantity.name)
    if given is None or not step.quantity.field_of:
        return set()
    return {index for index, cell in enumerate(given.cells) if cell is None}


def _is_left_to_default(layout: WallLayout, step: Step) -> bool:
    """A building asks much of its walls that few give. The legend then stands for the column."""
    wall = layout.trace.wall
    if not isinstance(wall, Building) or wall.system.holds_column_of(step.quantity):
        return False
    return step.origin == "default" and len({*_values_of(wall, step).values()}) == 1


def _given_legend(layout: WallLayout, step: Step) -> Legend:
    wall = layout.trace.wall
    quantity = step.quantity
    if step.origin == "override":
        remarks = [f"Override. {wall.overrides[quantity.name].reason}"]
    elif _is_left_to_default(layout, step):
        value = next(iter(_values_of(wall, step).values()))
        remarks = [f"By default, {in_words(quantity, value, layout.units)} for all."]
    elif step.origin == "default" and not wall.system.holds_column_of(quantity):
        remarks = ["Default.", quantity.note]
    else:
        remarks = [quantity.note]
    if wall.list_that_fills(quantity.field_of):
        remarks = []
    else:
        remarks.append(link_note(layout.trace, quantity))
    cites = step.cites
    if wall.system.holds_column_of(quantity):
        state = layout.trace.evaluator.states.get(quantity.field_of)
        items = state.variant if state and state.variant else wall.system.lists[quantity.field_of]
        cites = cites or items.cites
    legend = legend_of(layout, step, " ".join(filter(None, remarks)).strip())
    return legend._replace(cites=layout.cites(cites))
