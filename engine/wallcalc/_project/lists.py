"""Reads the lists that a wall gives: item by item, or as a column of values for each field."""

from collections.abc import Collection, Iterator, Mapping

from wallcalc._base.faults import Faults, ReadError, counted
from wallcalc._library.graph import worked_from
from wallcalc._library.items import require_at_most, written_items
from wallcalc._model.data import Typed
from wallcalc._model.lists import MAX_ITEMS, PLAIN, ItemList, numbered
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._model.wall import Given, GivenItems, Wall
from wallcalc._project.given import column_of, given_cell
from wallcalc._yaml.nodes import Pairs


def read_items(
    declared: ItemList, raw: object, system: System, inputs: dict[str, Given], faults: Faults
) -> GivenItems:
    """Puts each field's column among `inputs`. A value already there serves the other items."""
    if not declared.is_given_by_wall:
        raise ReadError("The rules supply the items of this list.", "Remove it.")
    fields = system.fields_of(declared.name)
    items = written_items(declared.name, raw, fields, MAX_ITEMS, faults)
    for field in fields:
        cells: list[Given | None] = [None] * len(items)
        for index, item in enumerate(items):
            place = item.cells.at(field.key)
            with faults.at(place, item.subject(declared.name, field.key)):
                if item.cells.get(field.key) is not None:
                    cells[index] = given_cell(field, item.cells[field.key], place)
        if not any(cells):
            continue
        for_all = inputs.get(field.name)
        if for_all and isinstance(for_all.value, tuple):
            cause = f"It is given here as a list, and again in the items of {declared.name}."
            faults.add(for_all.place, field.name, cause, "Keep one of the two.")
        inputs[field.name] = column_of([cell or for_all for cell in cells], items[0].place)
    return GivenItems(tuple(item.name for item in items), tuple(item.place for item in items))


def with_items_from_columns(wall: Wall, own: Collection[str] = ()) -> Wall:
    """A list that is given only through its fields has numbered items.

    `own` are the inputs that were written for this wall alone. A field among them always makes an
    item, so that an opening which lacks a field is not taken for no opening.
    """
    lists = dict(wall.lists)
    for name, given in wall.inputs.items():
        list_name = wall.system.quantities[name].field_of
        if not list_name or list_name in wall.lists:
            continue
        is_column = isinstance(given.value, tuple)
        if is_column or name in own or _lone_values_make_an_item(wall, list_name):
            count = len(given.cells)
            if list_name not in lists or count > len(lists[list_name].names):
                lists[list_name] = GivenItems(numbered(count), (given.place,) * count)
    return wall._replace(lists=lists)


def _lone_values_make_an_item(wall: Wall, list_name: str) -> bool:
    """In an optional list they must describe it whole: a project may share just one field."""
    if not wall.system.lists[list_name].is_optional:
        return True
    fields = wall.system.fields_of(list_name)
    # A field that only stands in for another, as an opening's height for its head, may be absent.
    given = [field for field in fields if field.name in wall.inputs]
    spared = {name for field in given for name in worked_from(field)}
    required = [
        field.name
        for field in fields
        if field.entry and field.entry.default is None and not field.branches
    ]
    return all(name in wall.inputs or name in spared for name in required)


def report_hidden_values(wall: Wall, own_inputs: Pairs, faults: Faults) -> None:
    """A wall's value for all items counts for nothing if each item has its own."""
    for name, raw, place in own_inputs.placed():
        given = wall.inputs.get(name)
        if given and raw is not None and name in _hidden_by_items(wall, own_inputs):
            cause = "Every item gives its own, so this value would not be used."
            faults.add(place, name, cause, "Remove it, or remove it from the items.")


def _hidden_by_items(wall: Wall, own_inputs: Pairs) -> Iterator[str]:
    for list_name in wall.lists:
        written = own_inputs.get(list_name)
        items = list(written.values()) if isinstance(written, Pairs) else written or []
        for field in wall.system.fields_of(list_name):
            if items and all(isinstance(i, Pairs) and i.get(field.key) is not None for i in items):
                yield field.name


def report_unequal_columns(wall: Wall, faults: Faults) -> None:
    for name, given in wall.supplied.items():
        if isinstance(given.value, tuple):
            with faults.at(given.place, name):
                _require_one_for_each_item(wall, wall.system.quantities[name], len(given.value))


def _require_one_for_each_item(wall: Wall, quantity: Quantity, count: int) -> None:
    require_at_most(count, MAX_ITEMS)
    lists = [quantity.field_of] if quantity.field_of else list(quantity.lists)
    has_named_items = any(not name.isdigit() for name in _given_names(wall, quantity.field_of))
    if quantity.entry and quantity.is_list and not has_named_items:
        return  # Plain lists are compared only where a rule comes to need them.
    if len(lists) > 1:
        raise ReadError(f"It runs over {' and '.join(lists)}.", "Give one value for them all.")
    names = None if lists == [PLAIN] else wall.item_names(lists[0])
    if names is None and lists != [PLAIN]:
        if wall.system.lists[lists[0]].members:
            return  # A building is read before its walls, and compared again once it has them.
        raise ReadError(f"It has a value for each of {lists[0]}, which is not given.", "Give it.")
    if names is not None and len(names) != count:
        counts = f"{counted(count, 'value')} for {counted(len(names), 'item')}"
        cause = f"It and {lists[0]} differ in length: {counts}."
        raise ReadError(cause, "Give one value for each item.")


def _given_names(wall: Wall, list_name: str) -> tuple[str, ...]:
    return wall.lists[list_name].names if list_name in wall.lists else ()


def typed_inputs(wall: Wall) -> dict[str, Typed]:
    """The inputs as a wall file would hold them, with each list's items put together again."""
    typed = {name: given.text for name, given in wall.inputs.items()}
    if wall.membership:
        own = {name: text for name, text in typed.items() if name not in wall.membership.received}
        typed = {**wall.membership.fields, **own}
    for list_name, items in wall.lists.items():
        columns = _typed_columns(wall, list_name)
        if wall.is_building and wall.system.lists[list_name].members:
            # Each wall holds its own.
            typed = {name: text for name, text in typed.items() if name not in columns}
            continue
        is_numbered = items.names == numbered(len(items.names))
        if is_numbered and columns and all(None not in texts for texts in columns.values()):
            continue
        rows: list[Typed] = []
        for index, item_name in enumerate(items.names):
            cells = {wall.system.quantities[n].key: texts[index] for n, texts in columns.items()}
            rows.append({"name": item_name, **{key: text for key, text in cells.items() if text}})
        typed = {name: text for name, text in typed.items() if name not in columns}
        typed[list_name] = rows
    for name in wall.inputs:
        # Among the wall's own inputs, a field that the project shares would make an item.
        list_name = wall.system.quantities[name].field_of
        if list_name and name in typed and wall.item_names(list_name) == ():
            typed[list_name] = []
    return typed


def _typed_columns(wall: Wall, list_name: str) -> Mapping[str, list[Typed]]:
    columns: dict[str, list[Typed]] = {}
    for field in wall.system.fields_of(list_name):
        given = wall.inputs.get(field.name)
        if given and isinstance(given.text, list):
            columns[field.name] = list(given.text)
    return columns
