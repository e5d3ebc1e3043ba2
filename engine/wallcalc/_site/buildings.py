"""What a building takes from its walls and gives to them, and which systems can stand in it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System


class Gift(NamedTuple):
    """The building's `value` becomes `wall_input` in each of the `takers`."""

    wall_input: str
    value: Quantity
    takers: Sequence[System]


class GivenList(NamedTuple):
    """The items of the building's list that belong to a wall become those of its `wall_list`."""

    wall_list: str
    items: ItemList


class Exchange(NamedTuple):
    """`takes` are the fields that a wall's system supplies; `asks`, those the engineer writes."""

    members: Sequence[System]
    takes: Sequence[Quantity]
    asks: Sequence[Quantity]
    gives: Sequence[Gift]
    lists: Sequence[GivenList]
    owned: Sequence[ItemList]
    """The lists that are written inside a wall, or taken from it."""


def exchange_of(building: System, systems: Mapping[str, System]) -> Exchange:
    assert building.members is not None
    fields = building.fields_of(building.members.name)
    owned = building.lists_written_in(building.members.name)
    taken = [field for each in owned for field in building.fields_of(each.name) if field.take]
    members = [
        system
        for system in systems.values()
        if not system.in_building and _can_stand_in(system, building)
    ]
    gives, lists = [], []
    for wall_input, name in building.members.gives.items():
        if name in building.lists:
            lists.append(GivenList(wall_input, building.lists[name]))
            continue
        takers = [system for system in members if _has_input(system, wall_input)]
        gives.append(Gift(wall_input, building.quantities[name], takers))
    return Exchange(
        members=members,
        takes=[*(field for field in fields if field.take and not field.is_kept), *taken],
        asks=[field for field in fields if not field.take],
        gives=gives,
        lists=lists,
        owned=owned,
    )


def _has_input(system: System, name: str) -> bool:
    """It may stand alone, or be a field of a list."""
    return name in system.quantities and system.quantities[name].entry is not None


def hosts_of(system: System, systems: Mapping[str, System]) -> list[System]:
    """The buildings in which a wall of this system can stand."""
    standing = systems.get(system.in_building, system)
    return [building for building in systems.values() if _can_stand_in(standing, building)]


def _can_stand_in(system: System, building: System) -> bool:
    """It must offer each value that the building takes and cannot do without."""
    if building.members is None or system.members is not None:
        return False
    for field in building.fields_of(building.members.name):
        is_required = field.entry and field.entry.default is None and not field.branches
        if field.take and is_required and field.take not in system.quantities:
            return False
    return True
