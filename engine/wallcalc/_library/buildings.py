"""The keys that make a system a building, and their checking after linking."""

from dataclasses import replace

from wallcalc._base.faults import Faults, ReadError, suggest
from wallcalc._library.namespace import Namespace
from wallcalc._library.pack import is_built_in
from wallcalc._library.released import EXCHANGED
from wallcalc._model.lists import ItemList
from wallcalc._model.system import BUILT_IN, System
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Text, YesNo

MEMBER_KEYS = {
    "members": Key(YesNo(), "Makes the system a building: a project's walls fill this list."),
    "gives": Key(MapOf(Text()), "An input or a list of each wall, and its name here."),
    "shows": Key(ListOf(Text()), "Of what it gives: what each wall shows among its values."),
}
TAKE = Key(Text(), "In a list of members: the name of the value that each wall supplies for it.")
IN_BUILDING = Key(Text(), "The system that takes this one's place for the walls of a building.")
GIVES = Key(MapOf(Text()), "What this building gives its walls, besides what its list does.")


def with_further_gives(space: Namespace, files: list[Pairs], faults: Faults) -> Namespace:
    """Adds what the rule files give to the list of members, which may be a shared clause's."""
    lists = dict(space.lists)
    members = next((declared for declared in lists.values() if declared.members), None)
    if members:
        lists[members.name] = members = _without_later_gives_if_lacking(members, space)
    for file in files:
        for wall_input, name, place in file.pairs("gives").placed():
            with faults.at(place, wall_input):
                if members is None:
                    raise ReadError("Only a building gives values.", "Add a list of members.")
                if _is_shared(members) and not is_built_in(place) and wall_input not in EXCHANGED:
                    members = _making_room_for(wall_input, members)
                if wall_input in members.gives:
                    raise ReadError("The building already gives this.", "Give it once.")
                if name not in space.quantities:
                    remedy = suggest(name or "", space.quantities, "Name an input or a rule.")
                    raise ReadError(f'It gives "{name or ""}", which is not defined.', remedy)
                members = members._replace(gives={**members.gives, wall_input: name})
                lists[members.name] = members
    return replace(space, lists=lists)


def _is_shared(members: ItemList) -> bool:
    """Whether it is the built-in list, whose source a record may have renamed."""
    return any("building-statics" in cite for cite in members.cites[:1])


def _making_room_for(key: str, members: ItemList) -> ItemList:
    """A pack keeps its key, and a built-in one that came later is renamed."""
    if key in members.given_by_packs:
        return members
    gives = {BUILT_IN + key if each == key else each: name for each, name in members.gives.items()}
    return members._replace(gives=gives, given_by_packs=members.given_by_packs | {key})


def _without_later_gives_if_lacking(members: ItemList, space: Namespace) -> ItemList:
    """A pack's building may use only some released clauses, and work the rest out for itself.

    It then gives just what those gave, and any later load, which a wall must not overlook.
    """
    later = {key: name for key, name in members.gives.items() if key not in EXCHANGED}
    if not _is_shared(members) or {*later.values()} <= {*space.quantities, *space.lists}:
        return members
    loads = {name for name, each in space.quantities.items() if each.is_load}
    gives = {key: name for key, name in members.gives.items() if key not in later or name in loads}
    return members._replace(gives=gives)


def validate_members(system: System, faults: Faults, *, allow_unknown_names: bool) -> None:
    for declared in system.lists.values():
        with faults.at(declared.place, declared.name):
            takes = any(field.take for field in system.fields_of(declared.name))
            is_inside_members = system.members and declared.written_in == system.members.name
            if not declared.members and (declared.gives or (takes and not is_inside_members)):
                raise ReadError('"take" and "gives" belong to members.', 'Add "members: yes".')
            if declared.members and (
                declared is not system.members or not declared.is_given_by_wall
            ):
                raise ReadError("A building has one list of members, with no items.", "Remove it.")
        for name in declared.gives.values():
            if name not in system.lists and (name in system.quantities or not allow_unknown_names):
                with faults.at(declared.place, declared.name):
                    _require_one_value_for_each(system, declared, name)


def _require_one_value_for_each(system: System, members: ItemList, name: str) -> None:
    if name not in system.quantities:
        remedy = suggest(name, system.quantities, "Name an input or a rule.")
        raise ReadError(f'It gives "{name}", which is not defined.', remedy)
    own = {members.name, *members.gives.values()}
    own.update(map(system.ownership.end_of, system.ownership.routes_from(members.name)))
    if others := system.quantities[name].lists.keys() - own:
        cause = f"It gives {name}, which runs over {min(others)} too."
        raise ReadError(cause, "Reduce it to one value for each wall, with sum or max.")
