"""Turns a building that has been read back into a drawing, in the form that `redrawing` takes."""

import math
from typing import Any

from wallcalc._authoring.redrawing import Drawing, Item
from wallcalc._library.values import written
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Subject

_DRAWN_LISTS = {
    *("walls", "wall_openings", "point_loads", "beams", "posts"),
    *("roofs", "roof_corners", "floors", "floor_corners"),
}
_LENGTHS = {
    *("x", "y", "end_x", "end_y", "length", "at", "width"),
    *("height", "height_at_end", "peak_height", "peak_at"),
}


def drawing_of(building: Subject) -> Drawing:
    """Walls that are placed by a direction and a length are given a start and an end instead."""
    system = building.system
    drawing: Drawing = {
        name: _as_drawn(system.quantities[name], given.value)
        for name, given in building.inputs.items()
        if system.quantities[name].field_of not in building.lists
    }
    for name in building.lists:
        if not system.lists[name].written_in:
            drawing[name] = _items_of(building, name)
    return drawing


def _items_of(building: Subject, list_name: str) -> list[Any]:
    items: list[Item] = [{"name": name} for name in building.lists[list_name].names]
    for field in building.system.fields_of(list_name):
        if given := building.inputs.get(field.name):
            cells = given.value if isinstance(given.value, tuple) else [given.value] * len(items)
            for item, cell in zip(items, cells, strict=True):
                item |= {} if cell is None else {field.key: _as_drawn(field, cell)}
    for inner in building.system.lists_written_in(list_name):
        if given_items := building.lists.get(inner.name):
            pairs = zip(given_items.owners, _items_of(building, inner.name), strict=True)
            for owner, each in pairs:
                items[owner].setdefault(inner.key, []).append(each)
    return [_with_points(list_name, item) for item in items]


def _as_drawn(field: Quantity, value: Any) -> Any:
    if field.field_of in _DRAWN_LISTS and field.key in _LENGTHS:
        return float(value)
    if field.field_of in _DRAWN_LISTS and field.key == "span_direction":
        return math.degrees(value)
    return written(field, value)


def _with_points(list_name: str, item: Item) -> Any:
    if list_name in ("roof_supports", "floor_supports"):
        return item["name"]
    if list_name in ("roof_corners", "floor_corners"):
        return item["x"], item["y"]
    if list_name == "posts":
        item["at"] = item.pop("x"), item.pop("y")
    if list_name in ("walls", "beams"):
        x, y = item["start"] = item.pop("x"), item.pop("y")
        length, direction = item.pop("length", 0), item.pop("direction", None)
        end = (x + length, y) if direction == "x" else (x, y + length)
        item["end"] = item.pop("end_x", end[0]), item.pop("end_y", end[1])
    return item
