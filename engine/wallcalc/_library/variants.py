"""Other items for a list that the rules hold, such as another code's load combinations."""

from wallcalc._base.faults import Faults, ReadError, suggest
from wallcalc._library.items import WrittenItem, written_items
from wallcalc._library.values import read_value
from wallcalc._model.lists import MAX_ITEMS, ItemList, Variant
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._yaml.schema import Key, Text

VARIANT_KEYS = {
    "in_place_of": Key(Text(), "A list that the rules hold, for whose items these may stand."),
    "when": Key(Text(), "The yes/no rule that says whether they do."),
}


def with_variants(system: System, faults: Faults, *, allow_unknown_names: bool) -> System:
    """Each such declaration becomes part of the list for which it stands."""
    lists = {name: each for name, each in system.lists.items() if each.written_items is None}
    for each in system.lists.values():
        if each.written_items is not None and (each.source in lists or not allow_unknown_names):
            with faults.at(each.place, each.name):
                variant = _variant(each, system, faults)
                whole = lists[each.source]
                lists[each.source] = whole._replace(variants=(*whole.variants, variant))
    return system._replace(lists=lists)


def _variant(declared: ItemList, system: System, faults: Faults) -> Variant:
    held = [name for name, each in system.lists.items() if each.items is not None]
    if declared.source not in held:
        remedy = suggest(declared.source, held, 'Name a list that has "items".')
        raise ReadError(f'It cannot stand for "{declared.source}".', remedy)
    when = system.quantities.get(declared.only)
    if when is None or when.kind != "yes_no":
        raise ReadError(f'"{declared.only}" is not a yes or no.', 'Name such a rule under "when".')
    fields = system.fields_of(declared.source)
    keys = [field.key for field in fields]
    items = written_items(declared.name, declared.written_items, keys, MAX_ITEMS, faults)
    if not items:
        raise ReadError("The list has no item.", "Add one.")
    columns = {field.name: tuple(_cell(field, item) for item in items) for field in fields}
    return Variant(when.name, tuple(item.name for item in items), columns, declared.cites)


def _cell(field: Quantity, item: WrittenItem) -> float | str | bool | None:
    assert field.entry is not None
    raw = item.cells.get(field.key)
    cell = field.entry.item_default if raw is None else read_value(field, raw)
    if cell is None and not field.branches:
        raise ReadError(f"{item.name} lacks {field.key}.", "Add it, or give the field a default.")
    if isinstance(cell, float) and not field.entry.allows(cell):
        raise ReadError(f"{raw} is outside the range of {field.key}.", "Correct one of them.")
    return cell
