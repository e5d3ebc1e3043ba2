"""Lists with fields: their keys and their reading."""

from collections.abc import Sequence

from wallcalc._base.faults import Faults, ReadError
from wallcalc._formula.lists import Derivation
from wallcalc._library.attachments import read_attachment
from wallcalc._library.buildings import MEMBER_KEYS, TAKE
from wallcalc._library.catalogues import MAX_CATALOGUE_ITEMS, catalogue_quantities
from wallcalc._library.citations import CITE, read_cites, report_uncited
from wallcalc._library.digests import digest_of
from wallcalc._library.items import ColumnFaults, WrittenItem, written_items
from wallcalc._library.items_csv import csv_items
from wallcalc._library.measures import MEASURED
from wallcalc._library.naming import NOTE, TITLE, check_name, read_title
from wallcalc._library.owners import OWNER_KEYS
from wallcalc._library.quantities import INPUT, KEY, as_field, read_input
from wallcalc._library.series import SERIES, series_items
from wallcalc._library.units import UNREADABLE_UNIT
from wallcalc._library.values import read_value
from wallcalc._library.variants import VARIANT_KEYS
from wallcalc._model.lists import MAX_ITEMS, PLAIN, ItemList
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Supplied, Text, YesNo

_FIELD = Record({**INPUT.keys, "key": KEY, "take": TAKE})
LIST = Record(
    {
        "title": TITLE._replace(meaning='What one item is, such as "Storey".'),
        "fields": Key(MapOf(_FIELD), "What each item has, each declared like an input."),
        "items": Key(Supplied(), "The items, by name. Left out: the wall gives them."),
        "file": Key(Text(), "A CSV file of the items, by its path from this file."),
        "series": Key(SERIES, "Even steps, with an item for each. The list has one field."),
        "optional": Key(YesNo(), "A wall may have none. Left out: it must give at least one."),
        "choose": Key(Text(), "Makes it a catalogue: the name of the input that picks one item."),
        "default": Key(Text(), "The item that is taken if the wall names none, or gives none."),
        "spellings": Key(MapOf(ListOf(Text())), "An item of a catalogue, and its other names."),
        "only": Key(Text(), "A yes/no rule. Only the items for which it is yes are counted."),
        "points": Key(MapOf(ListOf(Text())), "A key, and two fields that it gives as [x, y]."),
        **OWNER_KEYS,
        "measured": MEASURED,
        "between": Key(
            Text(), "It has an item for each gap between those of this list, and each end."
        ),
        "copy_of": Key(
            Text(), "It has the items of this list again, to pair each with the others."
        ),
        **VARIANT_KEYS,
        **MEMBER_KEYS,
        "cite": CITE,
        "note": NOTE,
    }
)

_DERIVATIONS: tuple[Derivation, ...] = ("between", "copy_of")
_HOLDERS = ("items", "file", "series")
"""The keys by which the rules hold a list's items."""
_WITHOUT_FIELDS = (*_DERIVATIONS, "groups", "measured")
_ORIGINS = (*_HOLDERS, *_WITHOUT_FIELDS)


def read_list(
    name: str, record: Pairs, enclosing_clause: str, faults: Faults
) -> tuple[ItemList | None, list[Quantity]]:
    """The list and its fields. A catalogue is quantities alone."""
    check_name(name, record.place, faults)
    derivation = next((key for key in _DERIVATIONS if key in record), None)
    declared = ItemList(
        name=name,
        title=read_title(name, record),
        cites=read_cites(record, enclosing_clause),
        note=record.text("note"),
        place=record.place,
        digest=digest_of(record),
        is_optional=record.get("optional", False),
        derivation=derivation,
        source=record.text(derivation or ""),
        members=record.get("members", False),
        gives={name: given for name, given in record.pairs("gives").items() if given},
        shows=tuple(record.listed("shows")),
        owners={role: owner for role, owner in record.pairs("belongs_to").items() if owner},
        key=record.text("key"),
        groups=tuple(record.listed("groups")),
        measure=record.text("measured"),
        only=record.text("only"),
        points={key: tuple(names) for key, names in record.pairs("points").items()},
        default_item=record.text("default"),
    )
    if record.keys() & VARIANT_KEYS.keys():
        return _as_variant(declared, record, faults), []
    fields = [
        _read_field(field_name, field, declared, enclosing_clause, faults)
        for field_name, field in record.pairs("fields").items()
        if field is not None
    ]
    with faults.at(record.place, name):
        _require_fitting_keys(name, record)
    if any(key in record for key in _HOLDERS):
        declared, fields = _with_own_items(declared, fields, record, faults)
        if not declared.cites and not all(field.cites for field in fields):
            report_uncited(name, record.place, faults)
    if "choose" in record:
        return None, catalogue_quantities(declared, fields, record, faults)
    return declared, fields


def _as_variant(declared: ItemList, record: Pairs, faults: Faults) -> ItemList | None:
    """Its items are read once it is linked, since their fields are those of another list."""
    if record.keys() - {"title", "cite", "note"} != {"items", *VARIANT_KEYS}:
        remedy = 'Give it just "in_place_of", "when" and "items".'
        faults.add(record.place, declared.name, "These items stand for another list's.", remedy)
        return None
    if not declared.cites:
        report_uncited(declared.name, record.place, faults)
    source, when = record["in_place_of"], record["when"]
    return declared._replace(source=source, only=when, written_items=record["items"])


def with_items_written_out(name: str, record: Pairs, enclosing_clause: str) -> dict[str, object]:
    """A list that was read without fault, with any items each named, and in no CSV file."""
    if ("items" not in record and "file" not in record) or "in_place_of" in record:
        return record
    faults = Faults()
    fields = [
        read_input(key, field, enclosing_clause, faults)._replace(key=field.text("key", key))
        for key, field in record.pairs("fields").items()
    ]
    items = _own_items(name, record, fields, faults)
    rows = [{"name": item.name, **item.cells.without("name")} for item in items]
    return {**record.without("file"), "items": rows}


def _read_field(
    name: str, record: Pairs, declared: ItemList, enclosing_clause: str, faults: Faults
) -> Quantity:
    if "cite" not in record and declared.cites:
        record.add("cite", record.listed("cite"), record.place)
        record["cite"].extend(declared.cites)
    return as_field(read_input(name, record, enclosing_clause, faults), declared.name, record)


def _require_fitting_keys(name: str, record: Pairs) -> None:
    origins = [key for key in _ORIGINS if key in record]
    if name == PLAIN:
        raise ReadError(f'The name "{PLAIN}" is taken by the language.', "Choose another.")
    if len(origins) > 1:
        raise ReadError(f"It has both {origins[0]} and {origins[1]}.", "Keep one.")
    if origins and "optional" in record:
        raise ReadError("Only a list that the wall gives can be optional.", 'Remove "optional".')
    if "series" in record and "choose" in record:
        raise ReadError("A catalogue's items need names.", 'Give "items" in place of "series".')
    if "default" in record and origins and "choose" not in record:
        raise ReadError("Only a catalogue has a default item.", 'Add "choose", or remove it.')
    if "spellings" in record and "choose" not in record:
        raise ReadError("Only a catalogue's items have spellings.", 'Add "choose", or remove them.')
    for key, names in record.pairs("points").items():
        if len(names) != 2 or not set(names) <= record.pairs("fields").keys():
            raise ReadError(f"The point {key} is not two of its fields.", "Name its x and its y.")
    is_derived = any(key in record for key in _WITHOUT_FIELDS)
    if is_derived and "fields" in record:
        raise ReadError("A derived list has rules in place of fields.", 'Move them under "rules".')
    if not is_derived and not record.pairs("fields") and "key" not in record:
        raise ReadError("The list has no fields.", 'Declare each under "fields", like an input.')


def _with_own_items(
    declared: ItemList, fields: Sequence[Quantity], record: Pairs, faults: Faults
) -> tuple[ItemList, list[Quantity]]:
    in_file = ColumnFaults()
    found = in_file if "file" in record else faults
    items = _own_items(declared.name, record, fields, found)
    declared = declared._replace(items=tuple(item.name for item in items))
    # A cell of a file that could not be read would be reported again, as lacking.
    further = ColumnFaults() if in_file else found
    columns = [_with_column(field, declared, items, record, further) for field in fields]
    faults.extend(in_file.counted())
    return declared, columns


def _own_items(
    name: str, record: Pairs, fields: Sequence[Quantity], faults: Faults
) -> list[WrittenItem]:
    most = MAX_CATALOGUE_ITEMS if "choose" in record else MAX_ITEMS
    key = next(key for key in _HOLDERS if key in record)
    with faults.at(record.at(key), name):
        if any(field.unit is UNREADABLE_UNIT for field in fields):
            return []
        if key == "items":
            items = written_items(name, record["items"], [f.key for f in fields], most, faults)
        elif key == "series":
            items = series_items(record.pairs("series"), fields, most)
        else:
            path, data = read_attachment(record["file"], record.at("file"), (".csv",))
            item_words = record.text("choose"), record.text("title")
            items = csv_items(name, item_words, path, data, fields, most, faults)
        if not items:
            raise ReadError("The list has no item.", "Add one.")
        return items
    return []


def _with_column(
    field: Quantity, declared: ItemList, items: Sequence[WrittenItem], record: Pairs, faults: Faults
) -> Quantity:
    """The field with the value of each item, in the place of its default."""
    entry = field.entry or Entry()
    may_be_blank = "choose" in record or bool(field.branches)
    column: list[float | str | bool | None] = []
    for item in items:
        cell = None
        if "choose" in record and item.cells.get(field.key) == "-":
            # The maker gives no value for this item, so no default may stand in.
            column.append(None)
            continue
        with faults.at(item.cells.at(field.key), item.subject(declared.name, field.key)):
            cell = _cell(field, entry, item.cells.get(field.key))
            if cell is None and not may_be_blank:
                raise ReadError(
                    "The item lacks this field.", "Add it, or give the field a default."
                )
        column.append(cell)
    # A report's record must notice a change in the items, which may lie in another file.
    digest = digest_of([field.digest, declared.items, column])
    entry = entry._replace(default=tuple(column), item_default=_cell(field, entry, None))
    return field._replace(entry=entry, is_list=False, digest=digest)


def _cell(field: Quantity, entry: Entry, raw: object) -> float | str | bool | None:
    if raw is None or raw == "-":
        return None if isinstance(entry.default, tuple) else entry.default
    cell: float | str | bool = read_value(field._replace(is_list=False), raw)
    if isinstance(cell, float) and not entry.allows(cell):
        raise ReadError(f"{raw} is outside the field's range.", "Correct one of them.")
    return cell
