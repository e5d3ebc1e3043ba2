"""Reads the lists that a wall gives: item by item, or as a column of values for each field."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from wallcalc._base.faults import Faults, Place, ReadError, counted
from wallcalc._library.graph import worked_from
from wallcalc._library.items import WrittenItem, require_at_most, written_items
from wallcalc._model.data import Typed
from wallcalc._model.links import Link
from wallcalc._model.lists import MAX_ITEMS, PLAIN, ItemList, numbered
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import AnySubject, Building, Given, GivenItems, Part, Subject
from wallcalc._model.system import System
from wallcalc._project.given import column_of, given_cell
from wallcalc._project.points import with_points_split
from wallcalc._yaml.nodes import Items, Pairs


def read_items(
    declared: ItemList, raw: object, system: System, inputs: dict[str, Given], faults: Faults
) -> dict[str, GivenItems]:
    """The list, and those written inside its items. Each field's column is put among `inputs`."""
    if not declared.is_given_by_wall:
        raise ReadError("The rules supply the items of this list.", "Remove it.")
    if declared.written_in:
        remedy = f'Write them under "{declared.key}" in each item of {declared.written_in}.'
        raise ReadError(f"Each of these belongs to one of {declared.written_in}.", remedy)
    items = _items_written(declared, raw, system, faults)
    return _with_inner_lists(declared, items, (), system, inputs, faults)


def read_inner_items(
    declared: ItemList,
    owners: Sequence[WrittenItem],
    system: System,
    inputs: dict[str, Given],
    faults: Faults,
) -> dict[str, GivenItems]:
    """A list whose items are written inside these, each of which may have some."""
    items: list[WrittenItem] = []
    indexes: list[int] = []
    for index, owner in enumerate(owners):
        if (raw := owner.cells.get(declared.key)) is not None:
            with faults.at(owner.cells.at(declared.key), f"{owner.name}, {declared.key}"):
                in_full = _in_full(declared, raw, owner.cells.at(declared.key), system)
                items += _items_written(declared, in_full, system, faults)
                indexes += [index] * (len(items) - len(indexes))
    return _with_inner_lists(declared, items, indexes, system, inputs, faults) if items else {}


def _in_full(declared: ItemList, raw: object, place: Place, system: System) -> object:
    """An item that is only a name, or only a point, may be written as that."""
    fields = system.fields_of(declared.name)
    is_a_point = len(fields) == 2 and len(declared.points) == 1
    if (fields and not is_a_point) or isinstance(raw, Pairs):
        return raw
    short = list(raw.placed()) if isinstance(raw, Items) else []
    if isinstance(raw, str):
        short = [(part, place) for part in raw.split(";") if part.strip()]
    items = Items(place)
    for item, where in short:
        cells = item if isinstance(item, Pairs) else Pairs(where)
        if cells is not item:
            cells.add(next(iter(declared.points), "name"), item, where)
        items.add(cells, where)
    return items if short else raw


def _items_written(
    declared: ItemList, raw: object, system: System, faults: Faults
) -> list[WrittenItem]:
    items = written_items(declared.name, raw, system.keys_of(declared.name), MAX_ITEMS, faults)
    return [
        item._replace(cells=with_points_split(item.cells, declared, system, faults, item.name))
        for item in items
    ]


def _with_inner_lists(
    declared: ItemList,
    items: Sequence[WrittenItem],
    owners: Sequence[int],
    system: System,
    inputs: dict[str, Given],
    faults: Faults,
) -> dict[str, GivenItems]:
    _read_columns(declared, items, system, inputs, faults)
    names, places = tuple(item.name for item in items), tuple(item.place for item in items)
    lists = {declared.name: GivenItems(names, places, tuple(owners))}
    for inner in system.lists_written_in(declared.name):
        lists |= read_inner_items(inner, items, system, inputs, faults)
    return lists


def _read_columns(
    declared: ItemList,
    items: Sequence[WrittenItem],
    system: System,
    inputs: dict[str, Given],
    faults: Faults,
) -> None:
    """A value that is already among `inputs` serves the items that give none."""
    for field in system.fields_of(declared.name):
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


def with_items_from_columns(wall: AnySubject, own: Collection[str] = ()) -> AnySubject:
    """A list that is given only through its fields has numbered items.

    `own` are the inputs that were written for this wall alone. A field among them always makes an
    item, so that an opening which lacks a field is not taken for no opening.
    """
    lists = dict(wall.lists)
    for name, given in wall.inputs.items():
        list_name = wall.system.quantities[name].field_of
        if not list_name or list_name in wall.lists or wall.system.lists[list_name].written_in:
            continue
        if wall.system.quantities[name].slot:
            continue  # A type for every lintel makes no opening.
        is_column = isinstance(given.value, tuple)
        if is_column or name in own or _lone_values_make_an_item(wall, list_name):
            count = len(given.cells)
            if list_name not in lists or count > len(lists[list_name].names):
                lists[list_name] = GivenItems(numbered(count), (given.place,) * count)
    return replace(wall, lists=lists)


def _lone_values_make_an_item(wall: Subject, list_name: str) -> bool:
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
        if field.entry
        and field.entry.default is None
        and not (field.branches or field.is_from_part)
    ]
    return all(name in wall.inputs or name in spared for name in required)


def report_hidden_values(wall: Subject, own_inputs: Pairs, faults: Faults) -> None:
    """A wall's value for all items counts for nothing if each item has its own."""
    for name, raw, place in own_inputs.placed():
        given = wall.inputs.get(name)
        if given and raw is not None and name in _hidden_by_items(wall, own_inputs):
            cause = "Every item gives its own, so this value would not be used."
            faults.add(place, name, cause, "Remove it, or remove it from the items.")


def _hidden_by_items(wall: Subject, own_inputs: Pairs) -> Iterator[str]:
    for list_name in wall.lists:
        written = own_inputs.get(list_name)
        items = list(written.values()) if isinstance(written, Pairs) else written or []
        for field in wall.system.fields_of(list_name):
            if items and all(isinstance(i, Pairs) and i.get(field.key) is not None for i in items):
                yield field.name


def report_unequal_columns(wall: Subject, faults: Faults) -> None:
    for name, given in wall.supplied.items():
        if isinstance(given.value, tuple):
            with faults.at(given.place, name):
                _require_one_for_each_item(wall, wall.system.quantities[name], len(given.value))


def _require_one_for_each_item(wall: Subject, quantity: Quantity, count: int) -> None:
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
    variants = wall.system.lists[lists[0]].variants if names else ()
    if names is not None and count not in (len(names), *(len(each.items) for each in variants)):
        counts = f"{counted(count, 'value')} for {counted(len(names), 'item')}"
        cause = f"It and {lists[0]} differ in length: {counts}."
        raise ReadError(cause, "Give one value for each item.")


def _given_names(wall: Subject, list_name: str) -> tuple[str, ...]:
    return wall.lists[list_name].names if list_name in wall.lists else ()


def typed_inputs(wall: Subject) -> dict[str, Typed]:
    """The inputs as a wall file would hold them, with each list's items put together again."""
    wall = _without_parts_values(wall)
    typed = {name: given.text for name, given in wall.inputs.items()}
    if wall.membership:
        own = {name: text for name, text in typed.items() if name not in wall.membership.received}
        typed = {**wall.membership.fields, **own}
    for list_name, items in wall.lists.items():
        columns = _typed_columns(wall, list_name)
        declared = wall.system.lists[list_name]
        if declared.written_in or (isinstance(wall, Building) and declared.members):
            # Each owner holds its own.
            typed = {name: text for name, text in typed.items() if name not in columns}
            continue
        is_numbered = items.names == numbered(len(items.names))
        is_flat = is_numbered and not wall.system.lists_written_in(list_name)
        if is_flat and columns and all(None not in texts for texts in columns.values()):
            continue
        typed = {name: text for name, text in typed.items() if name not in columns}
        typed[list_name] = _typed_items(wall, list_name)
    for name in wall.inputs:
        # Among the wall's own inputs, a field that the project shares would make an item.
        list_name = wall.system.quantities[name].field_of
        is_inner = list_name and wall.system.lists[list_name].written_in
        if list_name and not is_inner and name in typed and wall.item_names(list_name) == ():
            typed[list_name] = []
    return typed


def _without_parts_values(wall: Subject) -> Subject:
    """Nobody typed what a wall and its parts give each other."""
    exchanged = wall.attachment.received if isinstance(wall, Part) else frozenset()
    if not wall.parts and not exchanged:
        return wall
    parts = {part.name for part in wall.parts}
    inputs = {}
    for name, given in wall.inputs.items():
        is_typed = [
            not (isinstance(c, Link) and c.wall in parts) for c in given.cells if c is not None
        ]
        if name not in exchanged and any(is_typed):
            inputs[name] = given
    return replace(wall, inputs=inputs)


def _typed_items(wall: Subject, list_name: str) -> list[Typed]:
    system, columns = wall.system, _typed_columns(wall, list_name)
    rows: list[dict[str, Typed]] = []
    for index, item_name in enumerate(wall.lists[list_name].names):
        cells = {system.quantities[name].key: texts[index] for name, texts in columns.items()}
        rows.append({"name": item_name, **{key: text for key, text in cells.items() if text}})
    for inner in system.lists_written_in(list_name):
        if inner.name in wall.lists:
            owned = list(
                zip(wall.lists[inner.name].owners, _typed_items(wall, inner.name), strict=True)
            )
            for index in set(wall.lists[inner.name].owners):
                rows[index][inner.key] = [item for owner, item in owned if owner == index]
    return list(rows)


def _typed_columns(wall: Subject, list_name: str) -> Mapping[str, list[Typed]]:
    columns: dict[str, list[Typed]] = {}
    for field in wall.system.fields_of(list_name):
        given = wall.inputs.get(field.name)
        if given and isinstance(given.text, list):
            columns[field.name] = list(given.text)
    return columns
