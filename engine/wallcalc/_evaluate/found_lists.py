"""Finds the items of the lists that a wall does not write out, and the owner of every item.

The walls of a batch may differ in how many items they have. A list is then as long as the longest,
and is marked where it is only filled out.
"""

from collections.abc import Sequence

import numpy as np

from wallcalc._evaluate.encoding import placeholder
from wallcalc._evaluate.items import along, any_item, by_item, spread
from wallcalc._evaluate.rows import ALL, Rows, rows_where
from wallcalc._evaluate.steps import ListState, Step, StepSource
from wallcalc._evaluate.undecided import (
    BUILDING_UNDECIDED,
    Reason,
    Undecided,
    add_reasons,
    named_by_item,
)
from wallcalc._evaluate.working import Working
from wallcalc._formula.owners import Link as OwnerLink
from wallcalc._formula.owners import Route
from wallcalc._model.data import Values
from wallcalc._model.links import Link
from wallcalc._model.lists import NOBODY, ItemList, numbered


def filled_out(columns: Sequence[Sequence[object]], filler: object) -> Values:
    """An array of items by walls. A short column repeats its last item, or else the filler."""
    longest = max(map(len, columns))
    filled = [[*each, *[each[-1] if each else filler] * (longest - len(each))] for each in columns]
    return np.array(filled, type(filler)).reshape(len(columns), longest).T


def present_in(counts: Sequence[int] | Values, axis: int) -> Rows:
    if min(counts) == max(counts):
        return ALL
    return along(np.arange(max(counts)).reshape(-1, 1) < np.array(counts), axis)


def derived_from_filled_out(source: StepSource, declared: ItemList) -> ListState:
    """A copy lacks the items that its source lacks. The gaps are one more than the items."""
    axes, state = source.wall.system.axes, source.states[declared.source]
    present = by_item(state.present, [axes[declared.source]])
    if declared.derivation == "between":
        present = np.arange(len(present) + 1).reshape(-1, 1) <= present.sum(axis=0)
    return ListState(rows_where(along(present, axes[declared.name])), state.undecided)


def table_of(source: StepSource, step: Step) -> Values:
    """A value as an array of items by walls, with a choice as its word."""
    lists = step.quantity.lists
    lengths = {axis: len(source.wall.item_names(name) or ()) for name, axis in lists.items()}
    if 0 in lengths.values():
        return np.empty((0, 1), placeholder(step.quantity).dtype)
    values = by_item(spread(step.value, lengths), lists.values())
    return np.array(list(step.quantity.choices))[values] if step.quantity.choices else values


def owners_along(source: StepSource, route: Route) -> Values:
    """For each item of the route's first list, the index of the item at which the route ends."""
    owners = _owners_by(source, route[0])
    for link in route[1:]:
        further = _owners_by(source, link)
        further = np.concatenate([further, np.full((1, further.shape[1]), NOBODY)])
        owners = further[owners, np.arange(further.shape[1])]
    return along(owners, source.wall.system.axes[route[0][0]])


def _owners_by(source: StepSource, link: OwnerLink) -> Values:
    wall, (name, role) = source.wall, link
    declared = wall.system.lists[name]
    source.prepare([name])
    source.prepare([declared.owners[role]])
    if link not in wall.found.owners:
        names = wall.item_names(name)
        written = wall.lists[name].owners if name in wall.lists else ()
        if written and role == next(iter(declared.owners)):
            wall.found.owners[link] = np.array(written).reshape(-1, 1)
        elif names and any(field.key == role for field in wall.system.fields_of(name)):
            wall.found.owners[link] = _owners_named_by_field(source, declared, role)
        else:
            wall.found.owners[link] = np.zeros((1 if names is None else len(names), 1), int)
    return wall.found.owners[link]


def _owners_named_by_field(source: StepSource, declared: ItemList, role: str) -> Values:
    """An item that names no such owner has none, and so has no value that comes from one."""
    system = source.wall.system
    field = next(each for each in system.fields_of(declared.name) if each.key == role)
    words = _words(table_of(source, source.step(field.name)))
    names = source.wall.item_names(declared.owners[role]) or ()
    indexes = {name: index for index, name in enumerate(names)}
    return np.array([[indexes.get(word, NOBODY) for word in item] for item in words])


def _words(values: Values) -> list[list[str]]:
    """Of an array of items by walls, as the names of items: 2.0 is "2"."""
    is_number = values.dtype.kind == "f"
    return [[f"{each:g}" if is_number else str(each) for each in item] for item in values.tolist()]


def find_groups(source: StepSource, declared: ItemList) -> ListState:
    """One item for each value; or, if the groups have an owner, for each value within each."""
    wall, system = source.wall, source.wall.system
    undecided: Undecided = {}
    name = system.built_in_name(declared.groups[0])
    if system.members and not source.others.keys() & (wall.item_names(system.members.name) or ()):
        # A building that is checked alone has its walls' values as fields of its list.
        fields = system.fields_of(system.members.name)
        name = next((each.name for each in fields if each.take in declared.groups), name)
    if name in system.quantities and system.quantities[name].field_of:
        step = source.step(name)
        grouped = step.quantity.field_of
        add_reasons(undecided, named_by_item(step.undecided, step.quantity.lists))
        words = _words(table_of(source, step)) or [[""]]
    else:
        grouped = system.members.name if system.members else ""
        words = _words_of_members(source, grouped, declared.groups)
    own_role = next(iter(declared.owners), "")
    within = np.zeros((len(words), 1), int)
    if own_role:
        route = system.ownership.route_to_role(grouped, own_role)
        within = by_item(owners_along(source, route), [system.axes[grouped]])
    owners, values = np.broadcast_arrays(within, np.array(words))
    keys = list(zip(owners.ravel().tolist(), values.ravel().tolist(), strict=True))
    groups = sorted(set(keys), key=lambda key: (key[0], len(key[1]), key[1]))
    indexes = {key: index for index, key in enumerate(groups)}
    of_items = np.array([indexes[key] for key in keys]).reshape(owners.shape)
    role = next(r for r, owner in system.lists[grouped].owners.items() if owner == declared.name)
    wall.found.names[declared.name] = tuple(word or "1" for _, word in groups)
    wall.found.owners[grouped, role] = of_items
    if own_role:
        wall.found.owners[declared.name, own_role] = np.array([[owner] for owner, _ in groups])
    has_items = (of_items == np.arange(len(groups)).reshape(-1, 1, 1)).any(axis=1)
    return ListState(rows_where(along(has_items, system.axes[declared.name])), undecided)


def _words_of_members(source: StepSource, members: str, names: Sequence[str]) -> list[list[str]]:
    """Each wall's value for the first of these names that they all have; or else that it has."""
    walls = source.wall.item_names(members) or ("",)
    fields = {field.key: field for field in source.wall.system.fields_of(members)}

    def offered(index: int, name: str) -> str:
        member = source.others.get(walls[index])
        membership = member.wall.membership if member else None
        if member is None or (membership and name in membership.own_names):
            return ""
        return member.wall.system.first_of([name])

    def is_typed(index: int, name: str) -> bool:
        given = source.wall.inputs.get(fields[name].name) if name in fields else None
        return given is not None and given.cells[index % len(given.cells)] is not None

    def words_of(index: int, name: str) -> list[str]:
        if own_name := offered(index, name):
            member = source.others[walls[index]]
            return _words(table_of(member, member.step(own_name)).reshape(1, -1))[0]
        return _words(table_of(source, source.step(fields[name].name)))[index]

    has = [[n for n in names if offered(i, n) or is_typed(i, n)] for i in range(len(walls))]
    common = [name for name in names if all(name in each for each in has)]
    words = [words_of(index, (common or own)[0]) if own else [""] for index, own in enumerate(has)]
    longest = max(map(len, words))
    return [each * (longest // len(each)) for each in words]


def find_given_by_other(source: StepSource, list_name: str, theirs: Link) -> ListState:
    """The items of a building's list that are this wall's, or of a wall's that are this part's."""
    wall, other = source.wall, source.others[theirs.wall]
    system, axis = other.wall.system, other.wall.system.axes[theirs.take]
    extent = other.prepare([theirs.take])
    working = Working(other, theirs.take, {})
    is_own = ALL if extent.is_empty else working.present([theirs.take], ALL)
    owner_list = theirs.of_list or (system.members.name if system.members else "")
    if theirs.item is not None and (route := system.ownership.route(theirs.take, owner_list)):
        is_own = is_own & (other.owners(route) == theirs.item)
    count = len(other.wall.item_names(theirs.take) or ())
    by_wall = by_item(spread(is_own, {axis: count}), [axis]).T
    columns = [np.flatnonzero(each).tolist() for each in by_wall]
    sources = filled_out(columns, 0)
    wall.found.names[list_name] = numbered(len(sources))
    undecided: Undecided = {}
    reason = Reason("link", list_name, f"{theirs.wall} cannot decide {theirs.take}.")
    if wall.membership:
        reason = BUILDING_UNDECIDED
    elif len(columns) == 1:
        wall.found.names[list_name] = tuple(
            other.wall.item_name(theirs.take, i) for i in columns[0]
        )
    for rows in (*extent.lacking.values(), *working.undecided.values()):
        add_reasons(undecided, {reason: any_item(rows, [axis])})
    present = present_in(list(map(len, columns)), wall.system.axes[list_name])
    return ListState(present, undecided, sources)
