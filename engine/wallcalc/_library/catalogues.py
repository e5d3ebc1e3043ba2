"""A catalogue is a list from which a wall chooses one item.

It needs nothing of its own in the evaluator: the choice becomes an input, and each field a rule
that looks its value up by that choice.
"""

import math
from collections.abc import Sequence

from wallcalc._base.faults import Faults, ReadError
from wallcalc._formula.tree import Is
from wallcalc._library.naming import check_name
from wallcalc._library.quantities import read_spellings
from wallcalc._library.values import read_value
from wallcalc._model.branches import Branch, Constant, Refusal
from wallcalc._model.data import Column
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._model.tables import Axis, Table
from wallcalc._units.unit import NO_UNIT
from wallcalc._yaml.nodes import Pairs

MAX_CATALOGUE_ITEMS = 2000


def catalogue_quantities(
    declared: ItemList, fields: Sequence[Quantity], record: Pairs, faults: Faults
) -> list[Quantity]:
    """The input that chooses, then the fields. Each field comes with its column as its default."""
    chooser = _chooser(declared, record, faults)
    rules = []
    for field in fields:
        if field.branches:
            cause = 'A field of a catalogue has no "otherwise".'
            faults.add(field.place, field.name, cause, "Fill its column in, or make it a rule.")
        column = field.entry.default if field.entry else None
        branches = _looking_up(field, column if isinstance(column, tuple) else (), chooser)
        limits = (field.entry or Entry())._replace(default=None)
        rule = field._replace(entry=None, branches=branches, field_of="")
        rules.append(rule._replace(catalogue=declared.name, catalogue_range=limits))
    return [chooser, *rules]


def _chooser(declared: ItemList, record: Pairs, faults: Faults) -> Quantity:
    name = record["choose"]
    check_name(name, record.at("choose"), faults)
    chooser = Quantity(
        name=name,
        title=declared.title,
        symbol=name,
        kind="choice",
        unit=NO_UNIT,
        other_unit=None,
        is_list=False,
        choices=dict.fromkeys(declared.items or (), ""),
        entry=Entry(),
        branches=(),
        beside="",
        valid=(),
        cautions=(),
        cites=declared.cites,
        note=declared.note,
        place=record.at("choose"),
        digest=name,
        scope={},
    )
    entry = Entry(spellings=read_spellings(chooser, record.pairs("spellings"), faults))
    with faults.at(record.at("default"), declared.name):
        if declared.items is None:
            raise ReadError("A catalogue needs items.", 'Give "items" or "file".')
        if "default" in record and chooser.choices:
            entry = entry._replace(default=read_value(chooser, record["default"]))
    return chooser._replace(entry=entry)


def _looking_up(field: Quantity, column: Column, chooser: Quantity) -> tuple[Branch, ...]:
    if field.kind == "number" and chooser.choices:
        headings = tuple(chooser.choices)
        axis = Axis(chooser.symbol, headings, "refuse", "refuse", "refuse", field.place)
        cells = tuple((cell if isinstance(cell, float) else math.nan,) for cell in column)
        return (Branch(None, Table((axis,), cells), field.place),)
    branches = [
        Branch(Is(chooser.symbol, item), Constant(cell), field.place)
        for item, cell in zip(chooser.choices, column, strict=False)
        if isinstance(cell, str | bool)
    ]
    blank = Refusal(f"The catalogue has no {field.title.lower()} for this item. Choose another.")
    return (*branches, Branch(None, blank, field.place))
