"""Makes seeded random walls of a system: near those of its examples, or within its ranges."""

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import NDArray

from wallcalc._model.data import Cell, Datum, Numbers, Values
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._model.subjects import Given, Subject, Wall
from wallcalc._model.system import System
from wallcalc._project.lists import with_items_from_columns
from wallcalc._project.walls import with_inputs

Column = Numbers | NDArray[np.str_] | NDArray[np.bool_]
"""A value for each wall; or a row of those for each item, with NaN where an item gives none."""

_SPREAD = 3
"""A number is varied by up to this factor, either way."""
_SHARE_OF_NUMBERS_VARIED = 0.5
_SHARE_OF_CHOICES_VARIED = 0.25
_DIGITS = 3
_ITEMS = 2


def starting_walls(system: System, examples: Iterable[Subject]) -> list[Subject]:
    """A wall for each set of inputs that the examples give, and one made from the ranges alone."""
    # More load may rightly call up a larger part, so none may have a size that is left open.
    fixed = (w for w in examples if not w.overrides and not any(p.choice for p in w.parts))
    walls = {frozenset(wall.inputs): wall for wall in fixed}
    required = {
        name: Given(_typical(quantity), "", system.place)
        for name, quantity in system.inputs.items()
        if not quantity.branches
    }
    for field in given_by_wall(system):
        if field.field_of and not field.branches:
            value = _typical(field)
            column = (value[0] if isinstance(value, tuple) else value,) * _ITEMS
            required[field.name] = Given(column, "", system.place)
    from_ranges = Wall("Wall", system, None, (), required, {}, system.place)
    return [*walls.values(), with_items_from_columns(from_ranges)]


def given_by_wall(system: System) -> list[Quantity]:
    """Its inputs, and the fields of the lists that a wall gives."""
    return [q for q in system.quantities.values() if q.entry and not system.holds_column_of(q)]


def varied_inputs(wall: Subject, count: int, random: np.random.Generator) -> dict[str, Column]:
    """`count` values of each input and field that the wall gives or takes by default."""
    columns: dict[str, Column] = {}
    # A field such as a wall's storey makes the items of another list, which a batch must share.
    held = {name for each in wall.system.lists.values() for name in each.groups}
    held.update(wall.inputs_from_parts, (part.attachment.slot for part in wall.parts))
    for quantity in given_by_wall(wall.system):
        name = quantity.name
        if name in held or (quantity.field_of and quantity.field_of not in wall.lists):
            continue
        default = quantity.entry.default if quantity.entry else None
        value = wall.inputs[name].value if name in wall.inputs else default
        if isinstance(value, float | str | bool):
            columns[name] = _varied(quantity, value, count, random)
        elif isinstance(value, tuple) and quantity.field_of:
            cells = [default if cell is None else cell for cell in value]
            if quantity.kind == "number" or None not in cells:
                items: list[Values] = [_varied(quantity, each, count, random) for each in cells]
                columns[name] = np.stack(items)
        elif isinstance(value, tuple) and (quantity.is_load or quantity.is_strength):
            columns[name] = np.outer(np.array(value), np.ones(count))
    return columns


def with_columns(wall: Subject, columns: Mapping[str, Column]) -> Subject:
    values: dict[str, Cell | tuple[Cell, ...]] = {}
    for name, column in columns.items():
        if column.ndim == 1:
            values[name] = column
        else:
            values[name] = tuple(None if _is_left_out(item) else item for item in column)
    return with_inputs(wall, values)


def _is_left_out(item: Column) -> bool:
    return item.dtype.kind == "f" and bool(np.isnan(item).all())


def _varied(quantity: Quantity, value: object, count: int, random: np.random.Generator) -> Column:
    if isinstance(value, float):
        return _varied_numbers(quantity, value, count, random)
    if isinstance(value, str | bool):
        return _varied_choices(quantity, value, count, random)
    return np.full(count, np.nan)


def as_allowed(quantity: Quantity, numbers: Numbers) -> Numbers:
    """The numbers within the input's range, rounded so that they can be typed exactly."""
    entry = quantity.entry or Entry()
    shown = numbers / quantity.unit.factor
    size = np.floor(np.log10(np.abs(np.where(shown == 0, 1, shown))))
    last_digit = 1.0 if entry.whole else 10.0 ** (size - _DIGITS + 1)
    rounded = np.round(shown / last_digit) * last_digit * quantity.unit.factor
    least = -np.inf if entry.min is None else entry.min
    greatest = np.inf if entry.max is None else entry.max
    return np.clip(rounded, least, greatest)


def typical_number(quantity: Quantity) -> float:
    """The middle of its range on a logarithmic scale, or else one of its unit."""
    entry = quantity.entry or Entry()
    least = max(entry.min or 0, entry.above or 0)
    if entry.max is None:
        middle = max(quantity.unit.factor, least * _SPREAD)
    elif entry.max > 0:
        middle = np.sqrt(max(least, entry.max / 1000) * entry.max)
    else:
        middle = entry.max
    return float(as_allowed(quantity, np.array(middle)))


def _typical(quantity: Quantity) -> Datum:
    default = quantity.entry.default if quantity.entry else None
    if isinstance(default, float | str | bool):
        return default
    if quantity.kind != "number":
        return next(iter(quantity.choices), False)
    number = typical_number(quantity)
    return (number,) * 5 if quantity.is_list else number


def _varied_numbers(
    quantity: Quantity, value: float, count: int, random: np.random.Generator
) -> Column:
    factors = _SPREAD ** random.uniform(-1, 1, count)
    if value == 0:
        # No factor moves a zero, and a load of zero hides whatever that load would do.
        others = typical_number(quantity) * factors**2 / _SPREAD**2
    else:
        others = value * factors
    is_varied = random.random(count) < _SHARE_OF_NUMBERS_VARIED
    return np.where(is_varied, as_allowed(quantity, others), value)


def _varied_choices(
    quantity: Quantity, value: str | bool, count: int, random: np.random.Generator
) -> Column:
    options = np.array(list(quantity.choices)) if quantity.choices else np.array([False, True])
    others = random.choice(options, count)
    return np.where(random.random(count) < _SHARE_OF_CHOICES_VARIED, others, value)
