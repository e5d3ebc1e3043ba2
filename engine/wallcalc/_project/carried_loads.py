"""Takes a carried load off a wall, and leaves it on the rules and checks that still take it.

The wall's own input becomes zero. Whatever `still_takes` the load is pointed at a copy of that
input, which has the building's value, and at copies of any rules between the two.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace

from wallcalc._library.graph import worked_from
from wallcalc._library.namespace import Item
from wallcalc._model.buildings import BuildingLoad
from wallcalc._model.checks import Check
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Given, Wall
from wallcalc._model.system import System


def with_loads_carried(wall: Wall) -> Wall:
    """For a wall of a building, whose inputs hold all of the building's loads so far."""
    membership = wall.membership
    if membership is None:
        return wall
    loads = dict(membership.loads)
    carried = [name for name, load in loads.items() if load.carried_by and name in wall.inputs]
    if not carried:
        return wall
    copier = _Copier(wall, [name for name in carried if name not in wall.overrides])
    system = copier.system()
    whole = {
        name: wall.inputs[copy.copy_of]
        for name, copy in copier.copies.items()
        if copy.copy_of in carried
    }
    withheld = {name: Given(0.0, None, wall.inputs[name].place) for name in carried}
    wall = replace(wall, system=system, inputs={**wall.inputs, **withheld, **whole})
    for name in copier.carried:
        loads[name] = _with_checks_named(loads[name], name, wall)
    received = membership.received.union(whole)
    return replace(wall, membership=membership._replace(received=received, loads=loads))


class _Copier:
    def __init__(self, wall: Wall, carried: Collection[str]) -> None:
        self.wall = wall
        self.carried = frozenset(carried)
        self.copies: dict[str, Quantity] = {}
        self._names: dict[tuple[str, frozenset[str]], str] = {}

    def system(self) -> System:
        system = self.wall.system
        quantities = {name: self._taking(each) for name, each in system.quantities.items()}
        checks = {name: self._taking(each) for name, each in system.checks.items()}
        return system._replace(
            quantities=quantities | self.copies,
            checks=checks,
            digest=f"{system.digest} {sorted(self._names.values())} {sorted(self.carried)}",
        )

    def _taking(self, item: Item, loads: frozenset[str] = frozenset()) -> Item:
        """The item, worked from the whole of these loads and of those that it still takes."""
        loads |= self._still_taken_by(item)
        if not loads:
            return item
        used = worked_from(item)
        scope = {
            symbol: self._whole(name, loads) if name in used else name
            for symbol, name in item.scope.items()
        }
        return item._replace(scope=scope)

    def _still_taken_by(self, item: Quantity | Check) -> frozenset[str]:
        return self.carried.intersection(item.scope[symbol] for symbol in item.still_takes)

    def _whole(self, name: str, loads: frozenset[str]) -> str:
        """The name of the quantity that stands for this one with these loads on."""
        quantities = self.wall.system.quantities
        original = quantities[name]
        loads &= _sources({name}, quantities, self.wall.supplied)
        if loads <= self._still_taken_by(original):
            return name
        if (name, loads) not in self._names:
            with_loads = f"{name}_with_{'_and_'.join(sorted(loads))}"
            new_name = f"whole_{name}" if name in loads else with_loads
            self._names[name, loads] = new_name
            self.copies[new_name] = self._taking(original, loads)._replace(
                name=new_name,
                title=f"{original.title}, with what is carried",
                symbol=f"{original.symbol}_all",
                copy_of=name,
                is_load=False,
                valid=(),
                cautions=(),
                beside="",
            )
        return self._names[name, loads]


def _sources(
    names: Collection[str], quantities: Mapping[str, Quantity], supplied: Collection[str]
) -> set[str]:
    """These names and all that they are worked from, as far as the values that are supplied."""
    found = set(names)
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        if name not in supplied:
            new = worked_from(quantities[name]) - found
            found |= new
            waiting += new
    return found


def _with_checks_named(load: BuildingLoad, name: str, wall: Wall) -> BuildingLoad:
    quantities, supplied = wall.system.quantities, wall.supplied
    leaves: list[str] = []
    stays_on: list[str] = []
    for check in wall.system.checks.values():
        sources = _sources(worked_from(check), quantities, supplied)
        if any(quantities[source].copy_of == name for source in sources):
            stays_on.append(check.name)
        elif name in sources:
            leaves.append(check.name)
    return load._replace(leaves=tuple(leaves), stays_on=tuple(stays_on))
