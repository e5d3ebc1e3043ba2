"""Describes the inputs of a wall as they are in a building, where some are added and some given."""

from typing import NamedTuple

from wallcalc._authoring.inputs import Field, ListInput, fields_in_order, list_inputs
from wallcalc._library.library import Library
from wallcalc._model.system import System
from wallcalc._project.buildings import not_offered


class InBuilding(NamedTuple):
    """`system` checks the wall there. It takes `fields` and `lists`, and the building `gives` more.

    `placing` are the inputs that the buildings ask of each wall, each with those that ask for it.
    """

    system: System
    buildings: list[str]
    fields: list[Field]
    lists: list[ListInput]
    placing: list[tuple[Field, list[str]]]
    placing_lists: list[ListInput]
    gives: list[str]


def in_building(named: System, library: Library) -> InBuilding | None:
    """None if no building can hold a wall of this system."""
    system = library.system(named.in_building or named.name)
    buildings = [
        building
        for building in map(library.system, library.system_names)
        if building.members and not system.members and not not_offered(building, system)
    ]
    if not buildings:
        return None
    inner: dict[str, ListInput] = {}
    placing: dict[str, tuple[Field, list[str]]] = {}
    given_by_each = []
    for building in buildings:
        for members in (each for each in list_inputs(building) if each.declared.members):
            given_by_each.append(set(members.declared.gives))
            inner |= {
                each.key: each
                for each in list_inputs(building)
                if each.declared.written_in == members.declared.name
            }
            for field in members.fields:
                _, asking = placing.setdefault(field.quantity.key, (field, []))
                asking.append(building.name)
    gives = [name for name in system.inputs if any(name in given for given in given_by_each)]
    always_given = set.intersection(*given_by_each)
    return InBuilding(
        system=system,
        buildings=[building.name for building in buildings],
        fields=[each for each in fields_in_order(system) if each.quantity.name not in always_given],
        lists=[each for each in list_inputs(system) if each.declared.name not in always_given],
        placing=[each for key, each in placing.items() if key not in system.inputs],
        placing_lists=list(inner.values()),
        gives=gives,
    )
