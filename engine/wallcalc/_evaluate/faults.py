"""Words the reasons why a wall is undecided as faults, with the values that explain them."""

import numpy as np

from wallcalc._base.faults import Fault, Place
from wallcalc._evaluate.items import at_item
from wallcalc._evaluate.one_item import step_at
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import THE_VALUE, Reason, missing_in
from wallcalc._model.data import Nested
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Subject
from wallcalc._units.display import DIGITS, EXACT_DIGITS, UnitSystem, show
from wallcalc._units.spelling import wanted_for


def reasons_of(trace: Trace) -> list[tuple[Trace, Reason]]:
    """Its own, and those that arise in its parts. What a type of part lacks is said once."""
    in_parts: dict[tuple[object, ...], tuple[Trace, Reason]] = {}
    for part in trace.parts:
        for reason in (each for each in part.undecided if each.kind != "link"):
            source = part.wall.place if reason.kind == "missing" else part.wall.name
            in_parts.setdefault((source, reason), (part, reason))
    names = tuple(part.wall.name for part in trace.parts)
    own = [each for each in trace.undecided if not each.cause.startswith(names)]
    if not own and not in_parts:
        own = list(trace.undecided)
    return [*((trace, reason) for reason in own), *in_parts.values()]


def faults_of(trace: Trace) -> list[Fault]:
    """One for each reason. In a batch it is shown on the first wall that has it."""
    faults = []
    for source, reason in reasons_of(trace):
        rows = source.undecided[reason]
        row = int(np.argmax(rows))
        fault = fault_of(source, reason, row)
        if np.ndim(rows):
            where = f"In {rows.sum()} of {rows.size} walls, first at index {row}: "
            fault = fault._replace(cause=where + fault.cause)
        faults.append(fault)
    # The two halves of a point that is lacking make one fault.
    return list(dict.fromkeys(faults))


def faults_in_words(trace: Trace) -> list[str]:
    """For the report of one wall, whose reader knows things by their titles."""
    sentences = []
    for source, reason in reasons_of(trace):
        system = source.wall.system
        named = system.quantities.get(reason.name) or system.checks.get(reason.name)
        subject = named.title if named and reason.kind != "missing" else ""
        fault = fault_of(source, reason, 0, by_title=True)
        sentences.append(fault._replace(subject=subject).message)
    return list(dict.fromkeys(sentences))


def fault_of(trace: Trace, reason: Reason, row: int, *, by_title: bool = False) -> Fault:
    wall = trace.wall
    if reason.kind == "missing":
        is_list = reason.name not in wall.system.quantities
        return _missing_list(wall, reason.name) if is_list else _missing_input(wall, reason)
    items = "; ".join(wall.item_label(name, index) for name, index in reason.at)
    if reason.kind == "range":
        value = _as_supplied(trace, reason, row) + (f" ({items})" if items else "")
        cause = f"{value} is out of range. {reason.cause}"
    else:
        at = f", at {items}" if items else ""
        cause = f"{wall.name} cannot be decided{at}. {explained(trace, reason, row, by_title)}"
    return Fault(_place_of(wall, reason), reason.name, cause, reason.remedy)


def _missing_list(wall: Subject, name: str) -> Fault:
    cause = f"{wall.name} has no item in this list ({wall.system.lists[name].title})."
    needed = [
        field.key
        for field in wall.system.fields_of(name)
        if field.entry
        and field.entry.default is None
        and not (field.branches or field.is_from_part)
    ]
    example = ", ".join(f"{key}: ..." for key in ("name", *needed))
    remedy = f"Give at least one, as in [{{{example}}}]."
    return Fault(wall.blanks.get(name, wall.place), name, cause, remedy)


def _missing_input(wall: Subject, reason: Reason) -> Fault:
    quantity = wall.system.quantities[reason.name]
    remedy = f"Give {what_to_give(quantity, wall.system.units)}"
    if reason.shown:
        others = (_as_typed_beside(wall, name, quantity) for name in reason.shown)
        remedy += f"; or, to have it worked out, give {', '.join(dict.fromkeys(others))}"
    if not quantity.field_of:
        cause = f"{wall.name} lacks this input ({quantity.title})."
        return Fault(wall.blanks.get(reason.name, wall.place), reason.name, cause, f"{remedy}.")
    items = wall.lists.get(quantity.field_of)
    count = len(wall.item_names(quantity.field_of) or ())
    lacking = [
        index
        for index in range(count)
        if _item_lacks(wall, reason.name, index)
        and (not reason.shown or any(_item_lacks(wall, name, index) for name in reason.shown))
    ]
    label = wall.item_label(quantity.field_of, *lacking)
    place = items.places[lacking[0]] if items and lacking else wall.place
    # A point is asked for as it is written, and before anything that it would give.
    for name in (reason.name, *reason.shown):
        if point := _point_of(wall, name, quantity.field_of):
            instead = "" if name == reason.name else f"; or give {quantity.key}"
            each = what_to_give(wall.system.quantities[name], wall.system.units)
            remedy = f"Give it as [x, y], each {each}{instead}."
            return Fault(place, point, f"{wall.name} lacks this point in {label}.", remedy)
    cause = f"{wall.name} lacks this field ({quantity.title}) in {label}."
    return Fault(place, quantity.key, cause, f"{remedy}.")


def _point_of(wall: Subject, name: str, list_name: str) -> str:
    """The key of the point in which a list's items write this field, if they do."""
    points = wall.system.lists[list_name].points
    return next((key for key, fields in points.items() if name in fields), "")


def _as_typed_beside(wall: Subject, name: str, quantity: Quantity) -> str:
    """A field goes by its key, and that of another list says whose it is."""
    other = wall.system.quantities.get(name)
    if other is None or not other.field_of:
        return name
    key = _point_of(wall, name, other.field_of) or other.key
    return key if other.field_of == quantity.field_of else f'{key} under "{other.field_of}"'


def _item_lacks(wall: Subject, name: str, index: int) -> bool:
    given = wall.inputs.get(name)
    return given is None or given.cells[index : index + 1] == (None,)


def _place_of(wall: Subject, reason: Reason) -> Place:
    """The line of the item concerned, or else of the input, or else of the wall."""
    for list_name, index in (*reason.at, *wall.with_owners(dict(reason.at)).items()):
        if list_name in wall.lists and wall.lists[list_name].places:
            return wall.lists[list_name].places[index]
    is_of_override = reason.kind == "range" or reason.name in wall.void_overrides
    supplied = wall.supplied if is_of_override else wall.inputs
    return supplied[reason.name].place if reason.name in supplied else wall.place


def _as_supplied(trace: Trace, reason: Reason, row: int) -> str:
    given = trace.wall.supplied.get(reason.name)
    if given and given.text and isinstance(given.text, str):
        return given.text
    return _value_at(trace, trace.steps[reason.name], reason, row, EXACT_DIGITS)


def explained(trace: Trace, reason: Reason, row: int, by_title: bool) -> str:
    """The cause of a refusal, with the values that explain it."""
    steps = _steps_shown(trace, reason)
    cause = reason.cause
    before, marker, after = cause.partition(f": {THE_VALUE} ")
    if marker and len(steps) == len(reason.shown) == 1:
        step = trace.steps[steps[0]]
        value = _value_at(trace, step, reason, row, DIGITS)
        if f" {value}," in after:
            # Rounded, it would seem to lie on the very edge that it is beyond.
            value = _value_at(trace, step, reason, row, EXACT_DIGITS)
        cause = f"{before}: {value} {after}"
        if by_title:
            return cause
    values = []
    for name in steps:
        step = trace.steps[name]
        label = step.quantity.title if by_title else name
        values.append(f"{label} = {_value_at(trace, step, reason, row, DIGITS)}")
    return f"{cause} (Here {'; '.join(values)}.)" if values else cause


def _steps_shown(trace: Trace, reason: Reason) -> list[str]:
    """Those that explain the reason, where they have one value or a plain list."""
    at = trace.wall.with_owners(dict(reason.at))
    settled = {PLAIN, *at}
    names = []
    for name in reason.shown:
        step = trace.steps.get(name)
        if step is None or not step.value.size or not step.quantity.lists.keys() <= settled:
            continue
        if not missing_in(step_at(step, at).undecided):
            names.append(name)
    return names


def _value_at(trace: Trace, step: Step, reason: Reason, row: int, digits: int) -> str:
    one = step_at(step._replace(undecided={}), trace.wall.with_owners(dict(reason.at)))
    if not one.quantity.lists:
        one = one._replace(value=at_item(one.value, {-1: row}))
    return in_words(step.quantity, one.datum(row), trace.wall.system.units, digits)


def what_to_give(quantity: Quantity, units: UnitSystem) -> str:
    if quantity.slot:
        return 'the name of a type under "parts"'
    if quantity.kind != "number":
        return f"one of: {', '.join(quantity.choices)}" if quantity.choices else "yes or no"
    kind = wanted_for(quantity.unit_in(units))
    return f"a list, each item {kind}" if quantity.is_list else kind


def in_words(quantity: Quantity, value: Nested, units: UnitSystem, digits: int = DIGITS) -> str:
    """A value as it is printed."""
    if isinstance(value, tuple):
        separator = "; " if value and isinstance(value[0], tuple) else ", "
        return separator.join(in_words(quantity, item, units, digits) for item in value)
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else show(value, quantity.unit_in(units), digits)
