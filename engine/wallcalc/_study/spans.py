"""Reads the values over which an input is varied: 100mm:300mm:41, or 0.05,0.10,0.15."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from wallcalc._base.faults import ReadError, quoted
from wallcalc._library.values import read_typed, read_value
from wallcalc._model.data import Values
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Subject
from wallcalc._model.system import System
from wallcalc._project.walls import input_named
from wallcalc._study.places import placing_field
from wallcalc._units.typed import Typed
from wallcalc._units.unit import Unit

NO_BEARING = "Choose another input, or remove any given value or override that stands in its way."
_USUAL_COUNT = 41
_MOST_VALUES = 10_000


class Span(NamedTuple):
    """`values` are in SI; `unit` is the one in which they were typed."""

    quantity: Quantity
    values: Values
    unit: Unit
    is_range: bool


def input_to_vary(wall: Subject, building: Building | None, name: str) -> Quantity:
    if field := placing_field(wall, building, name):
        return field
    if building and name not in wall.system.inputs:
        if name in building.system.inputs:
            cause = "The building reads this, and only a wall's own inputs can be varied."
            raise ReadError(cause, 'Try each value with "wallcalc check".')
        if name in building.members.points:
            raise ReadError("A point cannot be varied.", "Move the wall by its x or its y.")
    return input_to_try(wall.system, name)


def input_to_try(system: System, name: str) -> Quantity:
    """Parts are attached as a file is read, so no other type can be tried afterwards."""
    quantity = input_named(system, name)
    if quantity.slot:
        remedy = 'To have a part sized, give its type "choose", under "parts".'
        raise ReadError("It names a type of part, which cannot be varied.", remedy)
    return quantity


def read_span(wall: Subject, building: Building | None, text: str) -> Span:
    name, _, values = text.partition("=")
    values = values.strip()
    quantity = input_to_vary(wall, building, name.strip())
    remedy = "Write INPUT=FROM:TO:COUNT or INPUT=A,B,C."
    if not values:
        raise ReadError(f"{quoted(text)} gives no values.", remedy)
    if quantity.is_list:
        raise ReadError("A list cannot be varied.", remedy)
    if ":" in values:
        return _read_range(quantity, values)
    return _read_list(quantity, values)


def _read_list(quantity: Quantity, text: str) -> Span:
    # Semicolons between the values leave commas free to be decimal marks.
    separator = ";" if ";" in text else ","
    words = [word.strip() for word in text.split(separator)]
    if quantity.kind != "number":
        choices = read_value(quantity, np.array(words))
        return Span(quantity, np.asarray(choices), quantity.unit, is_range=False)
    numbers = _numbers(quantity, words)
    values = np.array([number.si for number in numbers])
    return Span(quantity, values, numbers[-1].unit, is_range=False)


def _read_range(quantity: Quantity, text: str) -> Span:
    ends = text
    count = _USUAL_COUNT
    if text.count(":") > 1:
        ends, _, count_text = text.rpartition(":")
        count = _read_count(count_text)
    first, last = read_ends(quantity, ends)
    return Span(quantity, np.linspace(first.si, last.si, count), last.unit, is_range=True)


def _read_count(text: str) -> int:
    is_whole_number = re.fullmatch(r"[0-9]{1,9}", text.strip())
    if not is_whole_number or not 2 <= int(text) <= _MOST_VALUES:
        raise ReadError(f"{quoted(text)} is not a count.", f"Give 2 to {_MOST_VALUES} values.")
    return int(text)


def read_ends(quantity: Quantity, text: str) -> list[Typed]:
    ends = _numbers(quantity, text.split(":")) if quantity.kind == "number" else []
    if len(ends) != 2 or ends[0].si == ends[1].si:
        raise ReadError(f"{quoted(text)} is not a range of numbers.", "Write FROM:TO.")
    return ends


def _numbers(quantity: Quantity, words: Sequence[str]) -> list[Typed]:
    """The last unit serves for numbers that have none, as in 100:300mm."""
    unit = None
    with suppress(ReadError):
        unit = read_typed(quantity, words[-1]).unit
    return [read_typed(quantity, word, bare=unit) for word in words]
