"""Reads a point, written as [x, y], into the two fields that hold it."""

from wallcalc._base.faults import Faults, ReadError
from wallcalc._library.values import items_in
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


def _coordinates(raw: object) -> list[object]:
    pair: object = items_in(raw.strip("()")) if isinstance(raw, str) else raw
    if not isinstance(pair, list | tuple) or len(pair) != 2 or any(each is None for each in pair):
        remedy = (
            'Write its x and its y, as in [3 m, 4.5 m]. Put a decimal comma in quotes: "4,5 m".'
        )
        raise ReadError("This is not a point.", remedy)
    return list(pair)
