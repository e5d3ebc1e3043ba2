"""Takes the lists of a record apart, so that a change can be named by its item and field."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from wallcalc._audit.record import WallRecord
from wallcalc._model.data import Nested, Typed
from wallcalc._model.lists import numbered


class TypedCell(NamedTuple):
    """`value` is that of one item, in SI. It is None for all else."""

    text: Typed
    value: Nested


def values_by_item(wall: WallRecord, name: str) -> dict[str, Nested]:
    """By labels such as "Upper", or "Upper, Dead" for two lists. Empty if it runs over none."""
    lists = wall.get("lists", {}).get(name)
    if not lists:
        return {}
    values: dict[tuple[str, ...], Nested] = {(): wall["values"][name][0]}
    for list_name in lists:
        inner = {}
        for labels, value in values.items():
            if not isinstance(value, list | tuple):
                return {}
            items = wall.get("items", {}).get(list_name) or numbered(len(value))
            for item, part in zip(_told_apart(items), value, strict=False):
                inner[*labels, item] = part
        values = inner
    return {", ".join(labels): value for labels, value in values.items()}


def _told_apart(names: Sequence[str]) -> Iterator[str]:
    """The geometry may give two items one name."""
    counts: Counter[str] = Counter()
    for name in names:
        counts[name] += 1
        yield name if counts[name] == 1 else f"{name} ({counts[name]})"


def typed_cells(wall: WallRecord, other: WallRecord) -> dict[str, TypedCell]:
    """Every input; but a list as the names of its items, and then as one cell after another.

    Lists stay whole if the `other` record, with which this one is compared, has none.
    """
    inputs = dict(wall["wall"]["inputs"])
    cells = {}
    lists = wall.get("fields", {}) if "fields" in other else {}
    for list_name, fields in lists.items():
        items = wall.get("items", {})[list_name]
        rows = inputs.pop(list_name, None) or ()
        cells[list_name] = TypedCell(items, None)
        for item, row in zip(items, rows, strict=False):
            if isinstance(row, Mapping):
                others = {key: text for key, text in row.items() if key not in ("name", *fields)}
                cells |= _cells_within(others, f"{list_name}, {item}, ")
        for key, name in fields.items():
            texts = [row.get(key) for row in rows if isinstance(row, Mapping)]
            column = inputs.pop(name, None)
            if column is not None:
                texts = column if isinstance(column, list) else [column] * len(items)
            values = values_by_item(wall, name)
            for item, text in zip(items, texts, strict=False):
                if text is not None:
                    cells[f"{list_name}, {item}, {key}"] = TypedCell(text, values.get(item))
    if "fields" not in other or "fields" not in wall:
        return {name: TypedCell(text, None) for name, text in inputs.items()} | cells
    return _cells_within(inputs, "") | cells


def _cells_within(texts: Mapping[str, Typed], lead: str) -> dict[str, TypedCell]:
    """Items that are written inside another, such as a wall's point loads, go cell by cell too."""
    cells = {}
    for key, text in texts.items():
        rows = [row for row in text if isinstance(row, Mapping)] if isinstance(text, list) else []
        if not rows or rows != text or not all("name" in row for row in rows):
            cells[lead + key] = TypedCell(text, None)
            continue
        cells[lead + key] = TypedCell([row["name"] for row in rows], None)
        for row in rows:
            fields = {field: cell for field, cell in row.items() if field != "name"}
            cells |= _cells_within(fields, f"{lead}{key}, {row['name']}, ")
    return cells
