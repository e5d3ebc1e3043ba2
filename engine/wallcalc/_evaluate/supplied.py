"""Turns what a wall or its rules supply into a value: a number, a link, or a column of them."""

import numpy as np

from wallcalc._evaluate.encoding import encoded, placeholder
from wallcalc._evaluate.items import along
from wallcalc._evaluate.links import value_by_link
from wallcalc._evaluate.rows import ALL, NONE, Rows, rows_where
from wallcalc._evaluate.working import Working
from wallcalc._model.data import Cell, Column, Values
from wallcalc._model.links import Link
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity


def supplied_value(
    working: Working, quantity: Quantity, supplied: Cell | Column
) -> tuple[Values, Rows]:
    """The value, and the items for which nothing is supplied."""
    if not isinstance(supplied, tuple):
        return _cell(working, quantity, supplied, ALL), ALL if supplied is None else NONE
    # A rule marked `list: yes` runs over a named list, where that stands in for a plain one.
    list_name = quantity.field_of or next(iter(quantity.lists))
    axis = quantity.lists[list_name]
    names = None if list_name == PLAIN else working.source.wall.item_names(list_name)
    if names and len(names) != len(supplied):
        cause = f"It and the other fields of {list_name} differ in length."
        working.refuse(ALL, cause, "Give one value for each item.")
        return placeholder(quantity), NONE
    working.meet([list_name], len(supplied) if list_name == PLAIN else None, ALL)
    if all(type(cell) is float for cell in supplied):
        return along(np.array(supplied).reshape(-1, 1), axis), NONE
    indexes = along(np.arange(len(supplied)).reshape(-1, 1), axis)
    cells = [
        _cell(working, quantity, cell, rows_where(indexes == index))
        for index, cell in enumerate(supplied)
    ]
    is_batch = any(cell.ndim for cell in cells)
    column = np.array(np.broadcast_arrays(*cells) if is_batch else cells).reshape(len(cells), -1)
    gaps = np.array([[cell is None] for cell in supplied])
    return along(column, axis), rows_where(along(gaps, axis))


def _cell(working: Working, quantity: Quantity, cell: Cell, rows: Rows) -> Values:
    if cell is None:
        return placeholder(quantity)
    if isinstance(cell, Link):
        return value_by_link(working, quantity, cell, rows)
    return encoded(quantity, cell)
