"""Reads what was written for an earlier release: its overrides, and a pack's wall in a building."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from wallcalc._base.faults import Faults, ReadError
from wallcalc._library.graph import Node, node_of, worked_from
from wallcalc._library.outlines import changed_rules
from wallcalc._library.pack import is_built_in
from wallcalc._library.released import EXCHANGED
from wallcalc._model.branches import Branch, Equation
from wallcalc._model.conditions import Validity
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import AnySubject, Subject
from wallcalc._model.system import BUILT_IN, System

_Users = Mapping[str, list[Node]]
"""For each name, the rules and checks that are worked from it."""


def with_overrides_carried(wall: AnySubject, faults: Faults) -> AnySubject:
    """An override that has lost its effect is carried to what replaced it, or else is noted.

    The wall cannot be decided if it has lost all of its effect, and is cautioned if only part.
    """
    if not wall.overrides:
        return wall
    system, unreached, void = wall.system, {}, {}
    today, then = _users_today_and_then(system)
    for name, given in wall.overrides.items():
        quantity = system.quantities[name]
        reached = _reach(name, today, lambda _: True)
        lost = _first_lost(name, then, reached, system)
        is_unread = quantity.is_kept and not (quantity.entry or quantity.given_as)
        with faults.at(given.place, name):
            if quantity.same_as and not given.has_gaps:
                wall = _carried_to_owner(wall, quantity)
            elif is_unread or (lost and not _bears_on_results(wall, {Node(name), *reached})):
                void[name] = _remedy(quantity, lost, system)
            elif lost:
                unreached[name] = tuple(lost)
    return replace(wall, unreached=unreached, void_overrides=void)


def _users_today_and_then(system: System) -> tuple[_Users, _Users]:
    outlines = changed_rules(system)
    today, then = defaultdict(list), defaultdict(list)
    for item in system.items if outlines else ():
        node, sources = node_of(item), worked_from(item)
        for name in sources:
            today[name].append(node)
        for name in outlines[node].worked_from if node in outlines else sources:
            then[name].append(node)
    return today, then


def _reach(name: str, users: _Users, passes_through: Callable[[Node], bool]) -> list[Node]:
    reached = dict.fromkeys(users.get(name, ()))
    waiting = list(reached)
    for node in waiting:
        if not node.is_check and passes_through(node):
            new = [each for each in users.get(node.name, ()) if each not in reached]
            reached.update(dict.fromkeys(new))
            waiting += new
    return list(reached)


def _first_lost(name: str, then: _Users, reached: Collection[Node], system: System) -> list[Node]:
    """The nearest live rules and checks that were worked from it, and no longer are."""
    still = set(reached)

    def is_passed_over(node: Node) -> bool:
        return node in still or (not node.is_check and system.quantities[node.name].is_kept)

    return [node for node in _reach(name, then, is_passed_over) if not is_passed_over(node)]


def _bears_on_results(wall: Subject, reached: Collection[Node]) -> bool:
    """Another wall, or a building, may take any value of a wall, so only its checks are certain."""
    members = wall.system.members
    wanted = {*wall.find, *(members.gives.values() if members else EXCHANGED)}
    return any(node.is_check or node.name in wanted for node in reached)


def _remedy(quantity: Quantity, lost: Collection[Node], system: System) -> str:
    named = [*quantity.replaced_by, *filter(None, [quantity.same_as])]
    instead = [system.built_in_name(name) for name in named]
    if quantity.name == "material_number":
        instead = [system.built_in_name("material")]
    if instead := instead or [node.name for node in lost if not node.is_check]:
        return f"Remove it, and set {' or '.join(instead)} instead."
    if lost:
        shown = " or ".join(node.name for node in lost)
        return f'Remove it, and override a value that "{shown}" is worked from.'
    return "Remove it."


def _carried_to_owner(wall: AnySubject, kept: Quantity) -> AnySubject:
    """The owner's rule takes its value from the override, which has one for each of its items."""
    from wallcalc._formula.parse import parse_condition, parse_formula

    system = wall.system
    owner = system.quantities[system.built_in_name(kept.same_as)]
    if owner.name in wall.supplied:
        raise ReadError(f"This is the same as {owner.name}, which is set too.", "Remove one.")
    route = system.ownership.route(next(iter(kept.lists)), next(iter(owner.lists)))
    assert route is not None
    of_items = f"{kept.symbol} per {route[-1][1]}"
    agree = Validity(
        parse_condition(f"min({of_items}) == max({of_items})"),
        f"The override of {kept.name} differs within one {route[-1][1]}. Give each the same value.",
        owner.place,
    )
    owner = owner._replace(
        branches=(Branch(None, Equation(parse_formula(f"max({of_items})")), owner.place),),
        valid=(*owner.valid, agree),
        scope={**owner.scope, kept.symbol: kept.name},
    )
    quantities = {**system.quantities, owner.name: owner}
    digest = f"{system.digest} {kept.name}"
    return replace(wall, system=system._replace(quantities=quantities, digest=digest))


def _knows_only_the_first_buildings(wall: System, typed: Collection[str]) -> bool:
    """Those asked every wall for a material_number, where today's ask for its material."""
    number = wall.quantities.get("material_number")
    if number is None:
        return "material_number" in typed
    return not number.is_kept and not is_built_in(number.place)


def names_kept_by_pack(wall: System, building: System, typed: Collection[str]) -> frozenset[str]:
    """The names that a pack gave the wall's system, and that buildings have since come to use.

    A pack that states the wall's material itself means them as the building does.
    """
    members = building.members
    assert members is not None
    defined: dict[str, Quantity | ItemList] = {**wall.quantities, **wall.lists}
    inner = building.lists_written_in(members.name)
    taking = [each.name for each in inner if any(f.take for f in building.fields_of(each.name))]
    only_for_building = [*members.points, *(each.key for each in inner if each.name not in taking)]
    own = {key for key in only_for_building if key in wall.inputs or key in wall.lists}
    material = wall.quantities.get(wall.built_in_name("material"))
    is_built_on = material and is_built_in(material.place)
    if is_built_on or _knows_only_the_first_buildings(wall, typed):
        fields = [each for name in (members.name, *taking) for each in building.fields_of(name)]
        used = {each.take or each.key for each in fields} | members.gives.keys()
        used.update(name for each in building.lists.values() for name in each.groups)
        later = {name for name in used - EXCHANGED if name in defined}
        later -= {name for name in later if BUILT_IN + name in defined}
        own.update(name for name in later if not is_built_in(defined[name].place))
    return frozenset(own)


def takes_means_only(wall: System, building: System, typed: Collection[str]) -> bool:
    """Whether the wall's checks overlook the lists in which a building says where its loads lie."""
    members = building.members
    if members is None:
        return False
    lists = [key for key, name in members.gives.items() if name in building.lists]
    takes_all = lists and all(wall.built_in_name(key) in wall.lists for key in lists)
    if takes_all and not _knows_only_the_first_buildings(wall, typed):
        return False
    return any(each.given_as for each in building.quantities.values())
