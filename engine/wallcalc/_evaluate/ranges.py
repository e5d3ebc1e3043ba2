"""Checks given numbers against the range that their input allows."""

from wallcalc._evaluate.recording import is_recorded
from wallcalc._evaluate.rows import ALL, NONE, rows_where
from wallcalc._evaluate.undecided import Reason, Undecided
from wallcalc._model.data import Numbers
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._units.display import EXACT_DIGITS, UnitSystem, show


def range_in_words(quantity: Quantity, units: UnitSystem = "") -> str:
    entry, unit = _limits_of(quantity), quantity.unit_in(units)
    limits = {"at least": entry.min, "more than": entry.above, "at most": entry.max}
    bounds = " and ".join(
        f"{words} {show(limit, unit, EXACT_DIGITS)}"
        for words, limit in limits.items()
        if limit is not None
    )
    if not entry.whole:
        return bounds
    return f"a whole number, {bounds}" if bounds else "a whole number"


def out_of_range(quantity: Quantity, value: Numbers) -> Undecided:
    entry = _limits_of(quantity)
    if _is_plainly_allowed(entry, value):
        return {}
    refused = rows_where(~entry.allows(value)) if value.ndim else ALL
    if refused is NONE:
        return {}
    wanted = range_in_words(quantity) or "a finite number"
    cause, remedy = f"It must be {wanted}.", "Check the value and unit."
    reason = Reason("range", quantity.name, cause, remedy, lists=frozenset(quantity.lists))
    return {reason: refused}


def _limits_of(quantity: Quantity) -> Entry:
    return quantity.entry or quantity.catalogue_range or Entry()


def _is_plainly_allowed(entry: Entry, value: Numbers) -> bool:
    """The extremes settle the usual case in two passes over a batch. A NaN shows in both."""
    if not value.ndim:
        return bool(entry.allows(float(value)))
    if entry.whole or is_recorded(value):
        return False
    return bool(entry.allows(float(value.min())) and entry.allows(float(value.max())))
