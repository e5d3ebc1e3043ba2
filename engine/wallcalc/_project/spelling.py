"""Respells the names in a wall file or project file as its systems spell them.

This is done before anything else reads the names, so the other readers compare them exactly.
"""

from collections.abc import Collection, Sequence
from typing import Any

from wallcalc._base.faults import Faults, suggest
from wallcalc._base.spelling import known_spelling
from wallcalc._library.library import Library
from wallcalc._model.system import System
from wallcalc._yaml.nodes import Items, Pairs
from wallcalc._yaml.schema import split_hint


def respelt(file: Pairs, library: Library, faults: Faults) -> Pairs:
    """A copy. A name that spells nothing known is left as it is, for its reader to report."""
    if "walls" not in file and "building" not in file:
        return with_names_respelt(file, library, None, faults)
    file = file.without()
    building = _system_of(file.pairs("building"), library, None)
    if "building" in file:
        file["building"] = with_names_respelt(file["building"], library, None, faults)
    if "walls" in file:
        walls = Items(file.at("walls"))
        for wall, place in file["walls"].placed():
            walls.add(with_names_respelt(wall, library, building, faults), place)
        file["walls"] = walls
    if "inputs" in file:
        systems = [_system_of(wall, library, building) for wall in file.listed("walls")]
        distinct = {system.name: system for system in systems if system}
        file["inputs"] = _inputs(file["inputs"], list(distinct.values()), building, faults)
    return file


def keys_for_walls(building: System | None) -> list[str]:
    """What a wall may write for its building, such as where it stands, and what it is given."""
    if building is None or building.members is None:
        return []
    kept = [each.given_as for each in building.quantities.values() if each.given_as]
    return [*building.keys_of(building.members.name), *building.members.gives, *kept]


def hint_in_building(name: str, known: Collection[str], building: System, otherwise: str) -> str:
    """The remedy for an input that no wall has. `known` are those that the walls' systems have."""
    if known_spelling(name, building.inputs) in building.inputs:
        return 'It belongs to the building: move it to the "inputs" under "building".'
    fields = building.fields_of(building.members.name) if building.members else []
    given_to_walls = building.members.gives if building.members else {}
    taken = {field.key for field in fields if field.take}
    taken.update(each.given_as for each in building.quantities.values())
    may_write = [*known, *(key for key in keys_for_walls(building) if key not in taken)]
    return suggest(name, [key for key in may_write if key not in given_to_walls], otherwise)


def _system_of(part: Pairs, library: Library, building: System | None) -> System | None:
    """The system that checks it, which in a building may stand in for the one that it names."""
    name = known_spelling(part.text("system"), library.system_names)
    if name not in library.system_names:
        return None
    return library.system_in_building(name) if building else library.system(name)


def with_names_respelt(
    part: Pairs, library: Library, building: System | None, faults: Faults
) -> Pairs:
    """Of a wall, a type of part, or the building itself."""
    system = _system_of(part, library, building)
    if system is None:
        return part
    part = part.without()
    part["system"] = known_spelling(part["system"], library.system_names)
    for key, known in (("checks", system.checks), ("find", system.quantities)):
        if key in part:
            part[key] = _names(part[key], known)
    for key in ("overrides", "carried_by"):
        if key in part:
            part[key] = part[key].respelt([*system.quantities, *keys_for_walls(building)], faults)
    if "inputs" in part:
        part["inputs"] = _inputs(part["inputs"], [system], building, faults)
        if building:
            part["inputs"] = _without_unknown(part["inputs"], system, building, faults)
    return part


def _names(names: Items, known: Collection[str]) -> Items:
    spelt = Items(names.place)
    for name, place in names.placed():
        spelt.add(known_spelling(name, known), place)
    return spelt


def _inputs(
    inputs: Pairs, systems: Sequence[System], building: System | None, faults: Faults
) -> Pairs:
    known = {name for system in systems for name in (*system.quantities, *system.lists)}
    inputs = inputs.respelt(known.union(keys_for_walls(building)), faults)
    for name, value in inputs.items():
        if having_list := [system for system in systems if name in system.lists]:
            inputs[name] = _items(value, name, having_list, faults)
    if building and building.members:
        _respell_inner_lists(inputs, building.members.name, [building], faults)
    return inputs


def _respell_inner_lists(
    item: Pairs, list_name: str, systems: Sequence[System], faults: Faults
) -> None:
    for inner in (each for system in systems for each in system.lists_written_in(list_name)):
        if inner.key in item:
            item[inner.key] = _items(item[inner.key], inner.name, systems, faults)


def _items(items: Any, list_name: str, systems: Sequence[System], faults: Faults) -> Any:
    """A list of items, or a map from the name of each to its fields."""
    keys = [key for system in systems for key in system.keys_of(list_name)]

    def with_keys_respelt(item: Any) -> Any:
        if isinstance(item, Pairs):
            item = item.respelt(["name", *keys], faults)
            _respell_inner_lists(item, list_name, systems, faults)
        return item

    spelt: Items | Pairs
    if isinstance(items, Items):
        spelt = Items(items.place)
        for item, place in items.placed():
            spelt.add(with_keys_respelt(item), place)
    elif isinstance(items, Pairs):
        spelt = Pairs(items.place)
        for name, item, place in items.placed():
            spelt.add(name, with_keys_respelt(item), place)
    else:
        return items
    return spelt


def _without_unknown(inputs: Pairs, system: System, building: System, faults: Faults) -> Pairs:
    """A wall's own reader knows nothing of the building, so its hint could miss the right key."""
    known = {*system.quantities, *system.lists, *keys_for_walls(building)}
    unknown = [name for name in inputs if name not in known]
    for name in unknown:
        see_list = f'"wallcalc list {system.name}" shows its inputs.'
        hint = hint_in_building(name, [*system.inputs, *system.lists], building, see_list)
        cause = f"{system.name} has no input of this name."
        faults.add(inputs.at(name), name, cause, split_hint(name, inputs[name]) or hint)
    return inputs.without(*unknown)
