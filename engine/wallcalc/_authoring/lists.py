"""Describes a list or a catalogue apart from any wall: its fields, and any items that it holds."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from wallcalc._authoring.inputs import Field, field_of
from wallcalc._base.faults import ReadError
from wallcalc._evaluate.faults import in_words
from wallcalc._formula.tree import Is
from wallcalc._model.branches import Constant
from wallcalc._model.checks import Check
from wallcalc._model.clauses import Clause
from wallcalc._model.lists import PLAIN, ItemList, Variant
from wallcalc._model.mentions import formulas_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._model.tables import Table
from wallcalc._project.points import keys_of_points
from wallcalc._units.display import EXACT_DIGITS, figure

_Cell = float | str | bool | None


class ListExplanation(NamedTuple):
    """`origin` says where its items come from. A catalogue has a `chooser`, which picks one.

    `rows` are the items that the rules hold: a name, and then a cell for each field.
    """

    declared: ItemList
    origin: str
    fields: Sequence[Field]
    rows: Sequence[Sequence[str]]
    clauses: Sequence[Clause]
    chooser: Quantity | None = None
    variants: Sequence["ListExplanation"] = ()
    """The same list, with each other set of items that may stand in place of its own."""

    @property
    def kind(self) -> str:
        return "catalogue" if self.chooser else "list"

    @property
    def headings(self) -> list[str]:
        """Those of `rows`, as a catalogue's CSV file would have them."""
        columns = [field.quantity for field in self.fields]
        return ["name", *(f"{c.key} ({c.unit.text})" if c.unit.text else c.key for c in columns)]

    def holds(self, item: Quantity | Check) -> bool:
        return item is self.chooser or any(item is field.quantity for field in self.fields)


def lists_of(system: System) -> list[ListExplanation]:
    """Its lists, and then its catalogues."""
    lists = [_list(system, declared) for declared in system.lists.values()]
    catalogues: dict[tuple[str, str], list[Quantity]] = {}
    for quantity in system.quantities.values():
        if chooser := chooser_of(quantity):
            catalogues.setdefault((quantity.catalogue, chooser), []).append(quantity)
    for (name, chooser), fields in catalogues.items():
        lists.append(_catalogue(system, name, system.quantities[chooser], fields))
    return lists


def chooser_of(quantity: Quantity) -> str:
    """The name of the choice that picks its value, if it is a field of a catalogue."""
    if not quantity.catalogue:
        return ""
    first = quantity.branches[0]
    if isinstance(first.body, Table):
        return quantity.scope[first.body.axes[0].symbol]
    return quantity.scope[first.when.symbol] if isinstance(first.when, Is) else ""


def lists_in_words(system: System, item: Quantity | Check) -> list[str]:
    """Sentences that say what lists it belongs to, has values for, and runs over."""
    sentences = []
    if isinstance(item, Check):
        if item.lists:
            sentences.append(f"It is made for {for_each(item.lists)}, and the worst governs.")
    elif chooser := chooser_of(item):
        sentences.append(f"It is a field of the catalogue {item.catalogue}, picked by {chooser}.")
    elif item.field_of:
        sentences.append(f"It is the field “{item.key}” of each item of {item.field_of}.")
    elif item.lists and not item.entry:
        sentences.append(f"It has a value for {for_each(item.lists)}.")
    if called := [name for name in lists_called_over(system, item) if name != PLAIN]:
        sentences.append(f"It runs over the items of {' and '.join(called)}.")
    return sentences


def for_each(lists: Iterable[str]) -> str:
    names = ("a plain list" if name == PLAIN else name for name in lists)
    return " with ".join(f"each item of {name}" for name in names)


def lists_called_over(system: System, item: Quantity | Check) -> list[str]:
    """Those that its sums and other functions of a list run over, whether or not it names them."""
    calls = [call for formula in formulas_of(item) for call in formula.list_calls]
    if not calls:
        return []
    scope = system.list_scope(item.scope)
    names: set[str] = set()
    for call in calls:
        try:
            names |= scope.span(call).over
        except ReadError:  # A clause on its own may leave it to the system that uses it.
            names.update(call.over)
    return list(system.axes_of(names))


def _list(system: System, declared: ItemList) -> ListExplanation:
    fields = system.fields_of(declared.name)
    if declared.source and not declared.chapter:
        declared = declared._replace(chapter=system.lists[declared.source].chapter)
    columns = []
    if declared.items is not None:
        columns = [_held_column(field, declared.items) for field in fields]
    own = _explained(system, declared, " ".join(_in_words(system, declared)), fields, columns)
    return own._replace(variants=[_variant(system, declared, each) for each in declared.variants])


def _variant(system: System, declared: ItemList, variant: Variant) -> ListExplanation:
    fields = system.fields_of(declared.name)
    columns = [[_held_text(each, cell) for cell in variant.columns[each.name]] for each in fields]
    origin = f"Where {variant.when} is yes, these are the items of {declared.name}."
    declared = declared._replace(items=variant.items, cites=variant.cites)
    return _explained(system, declared, origin, fields, columns)


def _in_words(system: System, declared: ItemList) -> Iterator[str]:
    yield _origin(declared)
    if declared.owners:
        owners = (f"one of {name}, as its {role}" for role, name in declared.owners.items())
        yield f"An item belongs to {'; and to '.join(owners)}."
    for point, keys in keys_of_points(declared, system).items():
        yield f"It may write {point}: [{', '.join(keys)}]."
    if declared.only:
        yield f"It counts only if {declared.only} is yes."


def _origin(declared: ItemList) -> str:
    if declared.members:
        return "The project's walls are its items."
    if declared.derivation == "between":
        return f"It has an item for each gap between the items of {declared.source}, and each end."
    if declared.derivation == "copy_of":
        return f"It has the items of {declared.source} again, to pair each with all the rest."
    if declared.items is not None:
        return "The rules hold its items."
    if declared.measure:
        return "Its items are measured from the drawing."
    if declared.groups:
        return f"It has an item for each value of {' or else '.join(declared.groups)}."
    if declared.written_in:
        return f"Each item of {declared.written_in} may have some, under {declared.key}."
    if declared.default_item:
        return f"Its items are given under {declared.name}. With none given, it has one."
    if declared.is_optional:
        return f"The wall gives its items under {declared.name}, and may have none."
    return f"The wall gives its items under {declared.name}."


def _held_column(field: Quantity, items: Sequence[str]) -> list[str]:
    column = field.entry.default if field.entry else None
    cells = column if isinstance(column, tuple) else (column,) * len(items)
    return [_held_text(field, cell) for cell in cells]


def _held_text(field: Quantity, cell: _Cell) -> str:
    return "worked out" if cell is None and field.branches else _text(field, cell)


def _catalogue(
    system: System, name: str, chooser: Quantity, fields: Sequence[Quantity]
) -> ListExplanation:
    declared = ItemList(
        name=name,
        title=chooser.title,
        cites=tuple(dict.fromkeys(cite for field in fields for cite in field.cites)),
        note=chooser.note,
        place=chooser.place,
        digest="",
        items=tuple(chooser.choices),
        chapter=chooser.chapter,
    )
    origin = f"One item is picked by {chooser.name}."
    if chooser.entry and chooser.entry.default:
        origin += f" If that is not given, it is {chooser.entry.default}."
    columns = []
    for field in fields:
        cells = _catalogue_cells(field)
        columns.append([_text(field, cells.get(item)) for item in chooser.choices])
    return _explained(system, declared, origin, fields, columns)._replace(chooser=chooser)


def _catalogue_cells(field: Quantity) -> dict[str, _Cell]:
    """By item. A field of numbers is a table, and any other has a branch for each item."""
    cells: dict[str, _Cell] = {}
    for branch in field.branches:
        match branch.when, branch.body:
            case _, Table(axes, rows):
                cells |= {item: row[0] for item, row in zip(axes[0].headings, rows, strict=True)}
            case Is(_, item), Constant(str() | bool() as value):
                cells[item] = value
    return cells


def _text(field: Quantity, cell: _Cell) -> str:
    """A number is in the field's own unit, which heads its column."""
    if not isinstance(cell, float):
        return in_words(field, cell, "")
    return "-" if math.isnan(cell) else str(figure(field.unit.from_si(cell), EXACT_DIGITS))


def _explained(
    system: System,
    declared: ItemList,
    origin: str,
    fields: Sequence[Quantity],
    columns: Sequence[Sequence[str]],
) -> ListExplanation:
    return ListExplanation(
        declared=declared,
        origin=origin,
        fields=[field_of(field, system.units) for field in fields],
        rows=list(zip(declared.items or (), *columns, strict=True)),
        clauses=[system.clauses[cite] for cite in declared.cites if cite in system.clauses],
    )
