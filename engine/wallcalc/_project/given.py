"""Reads one value that a wall supplies: a quantity, a list of them, or a link."""

import numpy as np

from wallcalc._base.faults import Place
from wallcalc._library.values import items_in, read_value, written
from wallcalc._model.data import Typed
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Given
from wallcalc._project.links import read_link


def given(quantity: Quantity, raw: object, place: Place, reason: str = "") -> Given:
    """A value from a file or a Python caller, with the text that a report prints for it."""
    if isinstance(raw, dict):
        link = read_link(raw)
        return Given(link, {"from": link.wall, "take": link.take}, place, reason)
    if quantity.lists and not quantity.is_list and (cells := _several(quantity, raw)):
        column = [None if cell is None else given_cell(quantity, cell, place) for cell in cells]
        return column_of(column, place)._replace(reason=reason)
    value = read_value(quantity, raw)
    text: Typed
    if isinstance(value, np.ndarray):
        text = ""
    elif isinstance(raw, str):
        text = raw
    elif isinstance(raw, list) and all(isinstance(item, str) for item in raw):
        text = list(raw)
    else:
        text = written(quantity, value)
    return Given(value, text, place, reason)


def given_cell(quantity: Quantity, raw: object, place: Place) -> Given:
    """The value of one item."""
    return given(quantity._replace(is_list=False, lists={}), raw, place)


def column_of(cells: list[Given | None], place: Place) -> Given:
    values = tuple(cell.cells[0] if cell else None for cell in cells)
    return Given(values, [cell.text if cell else None for cell in cells], place)


def _several(quantity: Quantity, raw: object) -> list[object]:
    """The items, if it is a list or several values on one line."""
    if isinstance(raw, str) and ";" in raw:
        return list(items_in(raw))
    if not isinstance(raw, list):
        return []
    if quantity.unit.terms and any(isinstance(cell, str) and cell.isdigit() for cell in raw):
        # [0,66 MPa] arrives as "0" and "66 MPa". Reading it as a plain list refuses that.
        read_value(quantity._replace(is_list=True), raw)
    return raw
