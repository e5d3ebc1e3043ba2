"""Puts the items of a file's lists in the one form that the page's boxes can show.

Whatever is not understood stays as it is, for the ordinary reader to explain.
"""

from typing import Any

from wallcalc._authoring.inputs import is_on_one_line
from wallcalc._model.lists import ItemList
from wallcalc._model.system import System
from wallcalc._project.points import with_points_joined


def items_for_boxes(items: Any, declared: ItemList, system: System) -> Any:
    """A list of items, each with its name. An outline, or a list of names, becomes one text."""
    if isinstance(items, dict) and all(isinstance(cells, dict) for cells in items.values()):
        items = [{**cells, "name": name} for name, cells in items.items()]
    if not isinstance(items, list):
        return items
    rows = [cells_for_boxes(r, declared, system) if isinstance(r, dict) else r for r in items]
    if not is_on_one_line(system, declared):
        return rows
    key = next(iter(declared.points), "name")
    texts: list[Any] = [r.get(key) if _has_only(r, key) else _point_as_text(r) for r in rows]
    is_plain = all(isinstance(text, str) and ";" not in text for text in texts)
    return "; ".join(texts) if is_plain else items


def cells_for_boxes(cells: dict[str, Any], declared: ItemList, system: System) -> dict[str, Any]:
    """Each point becomes one text, as "6 m, 0 m"."""
    shown: dict[str, Any] = dict(cells)
    if not declared.points.keys() & cells.keys():
        shown = with_points_joined(cells, declared, system)
    for key in declared.points.keys() & shown.keys():
        shown[key] = _point_as_text(shown[key])
    for inner in system.lists_written_in(declared.name):
        if inner.key in cells:
            shown[inner.key] = items_for_boxes(cells[inner.key], inner, system)
    return shown


def _has_only(row: Any, key: str) -> bool:
    return isinstance(row, dict) and row.keys() <= {key, "name"}


def _point_as_text(point: Any) -> Any:
    is_a_pair = isinstance(point, list) and len(point) == 2
    return ", ".join(point) if is_a_pair and all(isinstance(e, str) for e in point) else point
