"""Reads a point, written as [x, y], into the two fields that hold it, and writes it back."""

from collections.abc import Mapping

from wallcalc._base.faults import Faults, ReadError
from wallcalc._library.values import items_in
from wallcalc._model.data import Typed
from wallcalc._model.lists import ItemList
from wallcalc._model.system import System
from wallcalc._yaml.nodes import Pairs


def with_points_split(
    cells: Pairs, declared: ItemList, system: System, faults: Faults, subject: str
) -> Pairs:
    """A copy, in which each point's x and y stand under the keys of their own fields."""
    split = cells.without(*declared.points)
    for key, fields in declared.points.items():
        if cells.get(key) is None:
            continue
        keys = [system.quantities[name].key for name in fields]
        with faults.at(cells.at(key), f"{subject}, {key}"):
            if twice := [each for each in keys if cells.get(each) is not None]:
                raise ReadError(f"{twice[0]} gives the same place.", "Keep one of the two.")
            for field_key, coordinate in zip(keys, _coordinates(cells[key]), strict=True):
                split.add(field_key, coordinate, cells.at(key))
    return split


def keys_of_points(declared: ItemList, system: System) -> dict[str, list[str]]:
    """For each point, the keys of its x and its y."""
    return {
        key: [system.quantities[name].key for name in names]
        for key, names in declared.points.items()
    }


def is_only_a_point(declared: ItemList, system: System) -> bool:
    """An item of such a list may be written as [x, y] alone."""
    return len(declared.points) == 1 and len(system.fields_of(declared.name)) == 2


def with_points_joined(
    cells: Mapping[str, Typed], declared: ItemList, system: System
) -> dict[str, Typed]:
    """One item as a person writes it. One that lacks a point keeps its x and y apart."""
    points = keys_of_points(declared, system)
    parts = [key for keys in points.values() for key in keys]
    joined: dict[str, Typed] = dict(cells)
    if all(key in cells for key in parts):
        joined = {"name": cells["name"]} if "name" in cells else {}
        joined |= {point: [cells[key] for key in keys] for point, keys in points.items()}
        joined |= {key: text for key, text in cells.items() if key not in parts}
    for inner in system.lists_written_in(declared.name):
        if inner.key in joined:
            joined[inner.key] = items_in_short(joined[inner.key], inner, system)
    return joined


def items_in_short(items: Typed, declared: ItemList, system: System) -> Typed:
    """With their points joined. An item that is only a name, or only a point, becomes that."""
    if not isinstance(items, list):
        return items
    short: list[Typed] = []
    for number, item in enumerate(items, 1):
        if isinstance(item, Mapping):
            item = with_points_joined(item, declared, system)
            if declared.written_in and not system.fields_of(declared.name):
                item = item.get("name", item)
            elif declared.written_in and is_only_a_point(declared, system):
                is_unnamed = item.get("name", str(number)) == str(number)
                item = item.get(next(iter(declared.points)), item) if is_unnamed else item
        short.append(item)
    return short


def _coordinates(raw: object) -> list[object]:
    pair: object = items_in(raw.strip("()")) if isinstance(raw, str) else raw
    if not isinstance(pair, list | tuple) or len(pair) != 2 or any(each is None for each in pair):
        remedy = (
            'Write its x and its y, as in [3 m, 4.5 m]. Put a decimal comma in quotes: "4,5 m".'
        )
        raise ReadError("This is not a point.", remedy)
    return list(pair)
