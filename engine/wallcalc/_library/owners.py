"""The keys by which a list belongs to others, or groups their items; and their checking."""

from wallcalc._base.faults import Faults, ReadError, suggest
from wallcalc._formula.owners import Ownership
from wallcalc._model.lists import ItemList
from wallcalc._model.system import System
from wallcalc._yaml.schema import Key, ListOf, MapOf, Text

OWNER_KEYS = {
    "belongs_to": Key(MapOf(Text()), "What each item belongs to: a role, and the owners' list."),
    "key": Key(Text(), "Its items are written inside their owner, under this key."),
    "groups": Key(
        ListOf(Text()),
        "It has an item for each value of this field, or of this value of a building's walls.",
    ),
}


def ownership_of(system: System, faults: Faults) -> Ownership:
    """An owner that is not a list, or that would make a list its own owner, is left out."""
    owners: dict[str, dict[str, str]] = {}
    for declared in system.lists.values():
        for role, owner in declared.owners.items():
            with faults.at(declared.place, declared.name):
                _require_fit_to_own(system, owner, declared, Ownership(owners))
                owners.setdefault(declared.name, {})[role] = owner
        with faults.at(declared.place, declared.name):
            _require_a_way_to_find_owners(system, declared)
    return Ownership(owners)


def _require_fit_to_own(system: System, owner: str, owned: ItemList, so_far: Ownership) -> None:
    if owner not in system.lists:
        remedy = suggest(owner, system.lists, "Name a list.")
        raise ReadError(f'It belongs to "{owner}", which is not a list.', remedy)
    if owner == owned.name or so_far.route(owner, owned.name):
        raise ReadError(f"It and {owner} belong to each other.", "Keep one of the two.")
    if system.lists[owner].source or owned.source or owned.items is not None:
        remedy = "Use lists that the wall gives, or that are grouped or measured."
        raise ReadError("A derived list, or one held by the rules, cannot belong.", remedy)


def _require_a_way_to_find_owners(system: System, declared: ItemList) -> None:
    if declared.key and not declared.owners:
        raise ReadError('"key" is for a list that belongs to another.', 'Add "belongs_to".')
    if declared.groups and not any(
        declared.name in e.owners.values() for e in system.lists.values()
    ):
        raise ReadError("No list belongs to these groups.", 'Give that list "belongs_to".')
    if not declared.is_given_by_wall:
        return
    named_by_a_field = {field.key for field in system.fields_of(declared.name)}
    for number, (role, owner) in enumerate(declared.owners.items()):
        is_written_inside = number == 0 and declared.key
        is_found = owner not in system.lists or not system.lists[owner].is_given_by_wall
        if not (is_written_inside or is_found or role in named_by_a_field):
            remedy = f'Give the list a "key", or a field whose key is "{role}".'
            raise ReadError(f"Nothing says to which {role} an item belongs.", remedy)
