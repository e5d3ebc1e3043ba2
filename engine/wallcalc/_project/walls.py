"""Reads one wall: what is asked of it, its inputs and its overrides."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from wallcalc._base.faults import Faults, Place, ReadError, quoted, suggest
from wallcalc._model.data import Cell, Column
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import AnySubject, Given, GivenItems, Subject, Wall
from wallcalc._model.system import System
from wallcalc._project.given import given
from wallcalc._project.kept_names import with_overrides_carried
from wallcalc._project.lists import (
    read_items,
    report_hidden_values,
    report_unequal_columns,
    with_items_from_columns,
)
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import split_hint

_InputEntry = tuple[str, object, Place]
"""An input's name, its value as written (None if it is left empty), and where it stands."""


def subject_of(
    kind: type[AnySubject],
    record: Pairs,
    system: System,
    faults: Faults,
    shared_inputs: Pairs | None = None,
    default_name: str = "Wall",
) -> AnySubject:
    """The wall, the building or the type of part that a record describes.

    Whatever cannot be read is left out, and is a fault.
    """
    checks = _known_names(record, "checks", system.checks, faults)
    find = _known_names(record, "find", system.quantities, faults, system.live_names)
    has_chosen_checks = "checks" in record
    if not has_chosen_checks:
        find = tuple(dict.fromkeys(system.default_find + find))
    entries = _input_entries(record, system, shared_inputs)
    inputs = _read_inputs(entries, system, faults)
    lists = _read_lists(entries, system, inputs, faults)
    wall = kind(
        name=record.text("name") or default_name,
        system=system,
        chosen_checks=checks if has_chosen_checks else None,
        find=find,
        inputs=inputs,
        lists=lists,
        overrides=_read_overrides(record.pairs("overrides"), system, faults),
        place=record.at("name" if "name" in record else "system"),
        note=record.text("note"),
        blanks={name: place for name, raw, place in entries if raw is None},
    )
    own = [name for name, raw in record.pairs("inputs").items() if raw is not None]
    wall = with_items_from_columns(wall, own)
    wall = with_overrides_carried(wall, faults)
    report_unequal_columns(wall, faults)
    report_hidden_values(wall, record.pairs("inputs"), faults)
    if not has_chosen_checks and kind is Wall:
        _require_something_to_work_out(wall, record.place, faults)
    _require_arrays_of_one_length(wall, record.place, faults)
    return wall


def with_inputs(wall: AnySubject, values: Mapping[str, Cell | Column]) -> AnySubject:
    """The wall with these inputs set: each a text, or a value or an array of values in SI.

    A field takes the value for every item.
    """
    inputs = dict(wall.inputs)
    for name, value in values.items():
        if isinstance(value, str):
            inputs[name] = given(wall.system.quantities[name], value, wall.place)
        else:
            inputs[name] = Given(value, "", wall.place)
    overrides = {name: value for name, value in wall.overrides.items() if name not in values}
    return replace(wall, inputs=inputs, overrides=overrides)


def input_named(system: System, name: str, value: object = "") -> Quantity:
    quantity = system.quantities.get(name)
    if quantity is None:
        see_list = f'"wallcalc list {system.name}" shows its inputs.'
        remedy = split_hint(name, value) or suggest(name, [*system.inputs, *system.lists], see_list)
        raise ReadError(f"{system.name} has no input of this name.", remedy)
    if quantity.is_from_part:
        raise ReadError("Only a part gives this.", 'Name a type of part, from those under "parts".')
    if not quantity.entry or system.holds_column_of(quantity):
        remedy = 'To use your own value, put it under "overrides".'
        raise ReadError("This is worked out by a rule, not given.", remedy)
    return quantity


def _rule_named(system: System, name: str) -> Quantity:
    quantity = system.quantities.get(name)
    if quantity is None:
        rules = [q.name for q in system.quantities.values() if q.branches and not q.is_kept]
        remedy = suggest(name, rules, "Name a rule of the system.")
        raise ReadError(f"{system.name} has no rule of this name.", remedy)
    if not quantity.branches and not system.holds_column_of(quantity):
        raise ReadError("This is an input, not a rule.", 'Move it under "inputs".')
    return quantity


def takes_shared(system: System, name: str, raw: object) -> bool:
    """One system's list may have the name of another's plain input, such as a count of storeys."""
    return name in system.quantities or (name in system.lists and isinstance(raw, list | dict))


def _input_entries(record: Pairs, system: System, shared_inputs: Pairs | None) -> list[_InputEntry]:
    """The shared inputs that the system knows; then the wall's own, which take their place."""
    entries: list[_InputEntry] = []
    if shared_inputs:
        for name, raw, place in shared_inputs.placed():
            if takes_shared(system, name, raw):
                entries.append((name, raw, place))
    entries.extend(record.pairs("inputs").placed())
    return entries


def _read_inputs(
    entries: Sequence[_InputEntry], system: System, faults: Faults
) -> dict[str, Given]:
    inputs = {}
    for name, raw, place in entries:
        if name in system.lists:
            continue
        with faults.at(place, name):
            quantity = input_named(system, name, raw)
            if raw is not None:
                inputs[name] = given(quantity, raw, place)
    return inputs


def _read_lists(
    entries: Sequence[_InputEntry], system: System, inputs: dict[str, Given], faults: Faults
) -> dict[str, GivenItems]:
    """Their fields are added to `inputs`."""
    latest = {name: (raw, place) for name, raw, place in entries if raw is not None}
    lists: dict[str, GivenItems] = {}
    for name, declared in system.lists.items():
        if name in latest:
            raw, place = latest[name]
            with faults.at(place, name):
                lists |= read_items(declared, raw, system, inputs, faults)
    return lists


def _read_overrides(records: Pairs, system: System, faults: Faults) -> dict[str, Given]:
    overrides = {}
    for name, record, place in records.placed():
        with faults.at(place, name):
            quantity = _rule_named(system, name)
            if record and "value" in record:
                overrides[name] = given(quantity, record["value"], place, record.text("reason"))
    return overrides


def _known_names(
    record: Pairs, key: str, known: Collection[str], faults: Faults, offered: Iterable[str] = ()
) -> tuple[str, ...]:
    """The names listed under "checks" or "find", each once. An unknown one is a fault."""
    names = []
    for name, place in record.listed(key).placed():
        if name in known:
            names.append(name)
        else:
            otherwise = "" if key == "checks" else "Name an input or a rule of the system."
            cause = f"{quoted(name)} is not known to this system."
            faults.add(place, key, cause, suggest(name, list(offered) or known, otherwise))
    return tuple(dict.fromkeys(names))


def _require_something_to_work_out(wall: Subject, place: Place, faults: Faults) -> None:
    if wall.checks or wall.find:
        return
    system = wall.system
    if system.checks:
        remedy = f'Add "checks", from: {", ".join(system.checks)}.'
    else:
        remedy = 'Under "find", name the values that you want.'
    faults.add(place, "checks", f"{system.name} has no default checks.", remedy)


def _require_arrays_of_one_length(wall: Subject, place: Place, faults: Faults) -> None:
    sizes = wall.array_sizes
    if len(set(sizes.values())) > 1:
        lengths = ", ".join(f"{name} {size}" for name, size in sizes.items())
        cause = f"The arrays differ in length: {lengths}."
        faults.add(place, "inputs", cause, "Give each one value for each wall.")
