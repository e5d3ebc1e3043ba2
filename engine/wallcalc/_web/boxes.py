"""The boxes and tables of a form, each with the address at which the page keeps its value."""

import math
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from wallcalc._authoring.inputs import Field, field_of, written_fields
from wallcalc._evaluate.ranges import range_in_words
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._units.display import EXACT_DIGITS, UnitSystem, figure
from wallcalc._units.unit import Unit
from wallcalc._web.addresses import Address

_DIGITS_FOR_THE_EYE = 3

Sharing = Literal["shared", "overrides_shared", "own", "alone"]
"""A wall takes the shared value, sets it aside, has one that none share, or has no fellows."""


class Box(NamedTuple):
    """An optional one has a default, or serves only to work out another input."""

    name: str
    address: Address
    sharing: Sharing
    field: Field
    is_optional: bool
    can_be_sized: bool = False


class Table(NamedTuple):
    """In a wide one, which has points or outlines, each item is a group of boxes."""

    name: str
    address: Address
    sharing: Sharing
    declared: ItemList
    columns: list[Field]
    row_count: int
    stray_keys: list[str]
    is_wide: bool = False
    is_optional: bool = False
    slots: Sequence[Field] = ()
    """In a narrow one, an item's types of part are on a line of their own, under its row."""

    @property
    def cells(self) -> list[tuple[str, str, Field | None]]:
        """The key, title and field of each cell in a row. One with no field holds plain text."""
        fields = [(each.quantity.key, each.quantity.title, each) for each in self.columns]
        return [("name", "Name", None), *fields, *((key, key, None) for key in self.stray_keys)]


def fields_for_form(system: System, declared: ItemList, units: UnitSystem) -> list[Field]:
    """One for each box of an item."""
    plain = {field.name for field in system.fields_of(declared.name)}
    fields = written_fields(system, declared, units)
    return [field_for_form(f.quantity, units) if f.quantity.name in plain else f for f in fields]


def field_for_form(quantity: Quantity, units: UnitSystem) -> Field:
    field = field_of(quantity, units)
    entry = quantity.entry
    unit = quantity.unit_in(units)
    if entry is None or unit == quantity.unit:
        return field
    # Rounded inward, so that every value within the range shown is allowed.
    rounded = entry._replace(
        min=_rounded(entry.min, unit, math.ceil),
        above=_rounded(entry.above, unit, math.ceil),
        max=_rounded(entry.max, unit, math.floor),
    )
    return field._replace(range=range_in_words(quantity._replace(entry=rounded), units))


def _rounded(limit: float | None, unit: Unit, inward: Callable[[float], int]) -> float | None:
    if not limit:
        return limit
    number = float(unit.from_si(limit))
    step = figure(number, _DIGITS_FOR_THE_EYE).last_digit or 1
    return float(unit.to_si(inward(round(number / step, EXACT_DIGITS)) * step))
