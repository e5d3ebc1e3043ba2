"""Reads the value of an input: text from a file, or a number, array or pint Quantity."""

import re
from contextlib import suppress
from typing import Any

import numpy as np

from wallcalc._base.faults import ReadError, misspelt_choice, quoted
from wallcalc._base.spelling import plain_spelling, without_typographic_quotes
from wallcalc._model.data import Datum, Values
from wallcalc._model.lists import MAX_ITEMS
from wallcalc._model.quantities import Quantity
from wallcalc._units.long_arrays import LONG, ScaledArray
from wallcalc._units.spelling import describe
from wallcalc._units.temperatures import on_scale_of, require_above_absolute_zero, scale_of
from wallcalc._units.typed import Typed, read_quantity, unit_for
from wallcalc._units.unit import Unit, named_units
from wallcalc._yaml.schema import YES_NO

_MOST_CHOICES_RECITED = 12
_PINT_SCALES = {"degree_Celsius": "degC", "degree_Fahrenheit": "degF"}


def read_value(quantity: Quantity, raw: Any, decimal: str = "") -> Any:
    """A Datum, or an array with one entry for each wall of a batch."""
    if isinstance(raw, dict):
        raise ReadError("This is a map.", "Write a value, such as 200 mm.")
    if quantity.kind != "number":
        read = _choice if quantity.kind == "choice" else _yes_no
        if not isinstance(raw, np.ndarray):
            return read(quantity, _not_a_list(raw))
        words, positions = np.unique(_one_dimensional(raw).astype(str), return_inverse=True)
        return np.array([read(quantity, str(word)) for word in words])[positions]
    if quantity.is_list:
        return _list(quantity, raw, decimal)
    return _number(quantity, _not_a_list(raw), decimal)


def read_typed(quantity: Quantity, text: str, decimal: str = "", bare: Unit | None = None) -> Typed:
    """One number for this quantity, with its unit as typed, or `bare` if it has none."""
    text = _as_the_rules_spell(quantity, text)
    for suffix in quantity.entry.suffixes if quantity.entry else ():
        text = re.sub(rf"(?i)(?<=\d)[\s-]*{re.escape(suffix)}\s*$", "", text)
    return read_quantity(text, quantity.unit, bare=bare, decimal=decimal, span=_span(quantity))


def _span(quantity: Quantity) -> tuple[float, float] | None:
    """None if it has no greatest value, since nothing then tells 2700 mm from 2700 m."""
    entry = quantity.entry or quantity.catalogue_range
    if entry is None or entry.max is None:
        return None
    lower_limits = [limit for limit in (entry.min, entry.above) if limit is not None]
    return max(lower_limits, default=-entry.max), entry.max


def items_in(text: str) -> list[str]:
    """The items of a list typed on one line. A comma between two digits is a decimal mark."""
    return [
        part.strip()
        for part in re.split(r";|,(?!\d)|(?<!\d),|\n", text.strip("[] "))
        if part.strip()
    ]


def written(quantity: Quantity, value: Datum, unit: Unit | None = None) -> str | list[str]:
    """A value as a wall file would hold it, with no digit lost."""
    if isinstance(value, tuple):
        return [str(written(quantity, item, unit)) for item in value]
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    unit = unit or quantity.unit
    return f"{unit.from_si(value):.14g} {unit.text}".strip()


def _not_a_list(raw: Any) -> Any:
    if isinstance(raw, list):
        raise ReadError("This is a list, but it takes one value.", "Remove the [ ].")
    return raw


def _as_the_rules_spell(quantity: Quantity, text: str) -> str:
    """The value for which the text is one of the input's `spellings`; or else the text itself."""
    for other, value in quantity.entry.spellings if quantity.entry else ():
        if plain_spelling(other) == plain_spelling(text):
            return value
    return text


def _choice(quantity: Quantity, raw: Any) -> str:
    typed = str(raw)
    if typed in quantity.choices:
        return typed
    word = _as_the_rules_spell(quantity, without_typographic_quotes(typed.strip()))
    if word in quantity.choices:
        return word
    plain = _plain_choice(word)
    for spellings in ({choice: choice for choice in quantity.choices}, quantity.choices):
        matches = [c for c, text in spellings.items() if text and _plain_choice(text) == plain]
        if len(matches) == 1:
            return matches[0]
    raise ReadError(f"{quoted(typed)} is not one of its choices.", _how_to_choose(quantity, word))


def _plain_choice(word: str) -> str:
    """A size in a catalogue is typed 140x45 for "140 × 45", and a stroke may stand for a space."""
    size = re.sub(r"\s*([^\w\s-])\s*", r"\1", word.replace("×", "x").replace("/", " "))
    return plain_spelling(size)


def _how_to_choose(quantity: Quantity, word: str) -> str:
    likely = misspelt_choice(word, quantity.choices)
    if len(quantity.choices) <= _MOST_CHOICES_RECITED:
        listing = f"Use one of: {', '.join(quantity.choices)}."
    else:
        listing = f'"wallcalc list SYSTEM" shows all {len(quantity.choices)}.'
    hint = f'Did you mean "{likely}"?' if likely else ""
    return " ".join(f"{hint} {listing} {quantity.note}".split())


def _yes_no(quantity: Quantity, raw: Any) -> bool:
    answer = YES_NO.get(_as_the_rules_spell(quantity, str(raw)).strip().lower())
    if answer is None:
        raise ReadError(f"{quoted(str(raw))} is neither yes nor no.", "Write yes or no.")
    return answer


def _list(quantity: Quantity, raw: Any, decimal: str) -> tuple[float, ...]:
    if isinstance(raw, str):
        raw = items_in(raw)
    if not isinstance(raw, list):
        items = np.atleast_1d(_number(quantity, raw, decimal)).tolist()
    elif quantity.unit.terms and any(str(item).strip().isdigit() for item in raw):
        # [0,66 MPa] arrives as "0" and "66 MPa", so here even a zero needs its unit.
        remedy = "Give each item its unit, and put one that has a decimal comma in quotes."
        raise ReadError("An item of the list has no unit.", remedy)
    else:
        items = [_number(quantity, _not_a_list(item), decimal) for item in raw[: MAX_ITEMS + 1]]
    return as_list(items)


def as_list(items: list[Any]) -> tuple[float, ...]:
    if not 0 < len(items) <= MAX_ITEMS or not all(isinstance(item, float) for item in items):
        raise ReadError("This list cannot be used.", f"Give 1 to {MAX_ITEMS} single values.")
    return tuple(items)


def _number(quantity: Quantity, raw: Any, decimal: str) -> Any:
    if isinstance(raw, str):
        return read_typed(quantity, raw, decimal).si
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        return _from_pint(raw, quantity.unit)
    is_pair = isinstance(raw, tuple) and len(raw) == 2 and isinstance(raw[1], str)
    numbers, text = raw if is_pair else (raw, "")
    array = _numbers(numbers)
    if not text and quantity.unit.terms:
        remedy = f'Give text, a pint Quantity, or a pair such as (value, "{quantity.unit.text}").'
        raise ReadError("The number has no unit.", remedy)
    unit = unit_for(quantity.unit, text, text)
    if unit.dimension != quantity.unit.dimension:
        cause = f"{quoted(text)} is the unit of {describe(unit.dimension)}."
        raise ReadError(cause, f"Give {describe(quantity.unit.dimension)}.")
    return _in_si(array, unit, quantity.unit)


def _in_si(numbers: Any, unit: Unit, like: Unit) -> Any:
    if unit.offset or unit.meaning == "slope":
        values = unit.to_si(numbers)
    elif unit.factor == 1:
        values = numbers
    else:
        is_long = np.size(numbers) >= LONG
        values = ScaledArray(numbers, unit.factor) if is_long else unit.to_si(numbers)
    if like.meaning == "temperature":
        require_above_absolute_zero(np.min(values), like, f"{np.min(numbers):g} {unit.text}")
    return values


def _temperature_from_pint(raw: Any, like: Unit) -> Any:
    """pint tells a temperature (degC) from a difference (delta_degC); its kelvin is either."""
    name = format(raw.units, "D")
    is_difference = "delta_" in name
    if is_difference and like.meaning == "temperature":
        cause = f"{quoted(name)} is a difference, where a temperature is needed."
        raise ReadError(cause, "Give it in degC, degF or kelvin.")
    if is_difference:
        return _numbers(raw.to("kelvin").magnitude)
    scale = _PINT_SCALES.get(name, "K")
    if scale != "K" and like.meaning == "difference":
        cause = f"{quoted(name)} is a temperature, where a difference is needed."
        raise ReadError(cause, f"Give it in delta_{scale} or kelvin.")
    numbers = _numbers((raw if name in _PINT_SCALES else raw.to("kelvin")).magnitude)
    return _in_si(numbers, on_scale_of(like, named_units()[scale], name), like)


def _from_pint(raw: Any, unit: Unit) -> Any:
    """The caller's own registry converts, since only it knows what its units mean."""
    if scale_of(unit) and dict(raw.dimensionality) == {"[temperature]": 1}:
        return _temperature_from_pint(raw, unit)
    names = ("meter", "kilogram", "second", "kelvin", "radian")
    powers = zip(names, unit.dimension, strict=True)
    target = " * ".join(f"{name} ** {power}" for name, power in powers if power)
    # To pint an angle is a pure number, so it would convert either to the other.
    root_units = (1 * raw.units).to_root_units().units
    has_angle = "radian" in format(root_units, "D")
    needs_angle = "radian" in target
    if has_angle == needs_angle:
        with suppress(TypeError):  # pint's DimensionalityError is one.
            return _numbers(raw.to(target).magnitude)
    cause = f"{quoted(str(raw.units))} is the wrong kind of unit."
    raise ReadError(cause, f"Give {describe(unit.dimension)}.")


def _numbers(raw: Any) -> Any:
    try:
        array = np.asarray(raw)
    except ValueError:
        array = np.asarray(None)
    if array.dtype.kind not in "iuf" or np.any(getattr(raw, "_mask", False)):
        raise ReadError("This is not a number, or a plain array of them.", "Give numbers.")
    if array.ndim == 0:
        return float(array)
    return _one_dimensional(array).astype(np.float64, copy=False)


def _one_dimensional(array: Values) -> Values:
    if array.ndim != 1 or not array.size:
        raise ReadError(f"The array has the shape {array.shape}.", "Give one value for each wall.")
    return array
