"""Finds the lists over which each rule and check runs, once its system is linked."""

from collections.abc import Mapping
from contextlib import suppress

from wallcalc._base.faults import Faults, ReadError, suggest
from wallcalc._formula.lists import ListScope
from wallcalc._library.graph import Node, graph_of, worked_from
from wallcalc._library.owners import ownership_of
from wallcalc._model.branches import Constant, Measured, body_formulas, body_symbols
from wallcalc._model.checks import Check
from wallcalc._model.lists import MAX_LISTS, MAX_LISTS_OF_A_VALUE, PLAIN, Axes
from wallcalc._model.mentions import conditions_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._model.tables import Table

Lists = frozenset[str]


def with_lists(system: System, faults: Faults) -> System:
    """A rule runs over the lists of all that it is worked from, less those that it reduces."""
    system = system._replace(ownership=ownership_of(system, faults))
    system = system._replace(axes=_axes(system))
    _validate_declarations(system, faults)
    known = {name: _declared_lists(each) for name, each in system.quantities.items()}
    graph = graph_of(system.quantities, {}, worked_from)
    waiting = list(reversed(system.quantities))
    # A root and the rules in its sides need each other, so this goes on until nothing changes.
    while waiting:
        name = waiting.pop()
        quantity = system.quantities[name]
        lists = known[name] | _lists_of_method(quantity, system.list_scope(quantity.scope, known))
        with suppress(ReadError):
            lists = system.ownership.finest(lists)
        if lists != known[name]:
            known[name] = lists
            waiting += [node.name for node in graph.successors(Node(name))]
    quantities = {n: _running_over(q, known[n], system) for n, q in system.quantities.items()}
    checks = {
        name: check._replace(lists=system.axes_of(_lists_of_check(check, system, known)))
        for name, check in system.checks.items()
    }
    system = system._replace(quantities=quantities, checks=checks)
    for item in system.items:
        _validate_span(item, faults)
    _validate_selections(system, faults)
    if not system.ownership:
        return system
    return system._replace(
        quantities={
            n: q._replace(within=_within(q, system, faults)) for n, q in quantities.items()
        },
        checks={n: c._replace(within=_within(c, system, faults)) for n, c in checks.items()},
    )


def _axes(system: System) -> Axes:
    """A value runs over just one list of a family, so they can all lie along one axis."""
    families = {name: system.ownership.families.get(name, name) for name in system.lists}
    axes = {family: -3 - index for index, family in enumerate(dict.fromkeys(families.values()))}
    return {name: axes[family] for name, family in families.items()} | {PLAIN: -2}


def _within(item: Quantity | Check, system: System, faults: Faults) -> Axes:
    """A condition may look at the items of a family in which the value itself has none."""
    ownership, scope = system.ownership, system.list_scope(item.scope)
    lists = set(item.lists)
    for condition, _ in conditions_of(item):
        with suppress(ReadError):
            lists |= scope.of_condition(condition)
    with faults.at(item.place, item.name):
        finest = ownership.finest(lists)
        if not item.lists.keys() <= finest:
            cause = "A condition looks at each of the items that belong to one of its own."
            raise ReadError(cause, 'Reduce them first, as with "count(... per OWNER where ...)".')
        return system.axes_of(finest & ownership.families.keys())
    return {}


def _validate_selections(system: System, faults: Faults) -> None:
    for each in system.quantities.values():
        if (list_name := each.field_of or each.for_each) and list_name not in system.lists:
            remedy = suggest(list_name, system.lists, "Name a list.")
            faults.add(each.place, each.name, f'There is no list "{list_name}".', remedy)
    for declared in system.lists.values():
        rule = system.quantities.get(declared.only)
        is_sound = rule and rule.kind == "yes_no" and rule.lists.keys() == {declared.name}
        if declared.only and not is_sound:
            cause = f'"{declared.only}" is not a yes or no for each of its items.'
            faults.add(declared.place, declared.name, cause, 'Name such a rule under "only".')


def _declared_lists(quantity: Quantity) -> Lists:
    if quantity.field_of or quantity.for_each:
        return frozenset([quantity.field_of or quantity.for_each])
    return frozenset([PLAIN] if quantity.is_list and quantity.entry else [])


def _lists_of_method(quantity: Quantity, scope: ListScope) -> Lists:
    """A list call that is at fault counts for nothing here. Validation reports it."""
    lists: set[str] = set()
    for branch in quantity.branches:
        body = branch.body
        with suppress(ReadError):
            if branch.when:
                lists |= scope.of_condition(branch.when)
            if isinstance(body, Measured):
                lists.update(filter(None, [body.of_list]))
            elif isinstance(body, Table):
                lists.update(*map(scope.lists_of_symbol, body_symbols(body)))
            elif isinstance(body, Constant) and isinstance(body.value, tuple):
                lists.add(PLAIN)
            lists.update(*map(scope.of_formula, body_formulas(body)))
    return frozenset(lists)


def _lists_of_check(check: Check, system: System, known: Mapping[str, Lists]) -> Lists:
    scope = system.list_scope(check.scope, known)
    try:
        lists = scope.of_formula(check.demand) | scope.of_formula(check.capacity)
        return system.ownership.finest(
            lists | scope.of_condition(check.when) if check.when else lists
        )
    except ReadError:
        return frozenset()


def _running_over(quantity: Quantity, lists: Lists, system: System) -> Quantity:
    is_plain_rule = not quantity.entry and quantity.kind == "number" and lists == {PLAIN}
    return quantity._replace(lists=system.axes_of(lists), is_list=quantity.is_list or is_plain_rule)


def _validate_span(item: Quantity | Check, faults: Faults) -> None:
    if len(item.lists) > MAX_LISTS_OF_A_VALUE:
        cause = (
            f"It runs over {', '.join(item.lists)}: "
            f"more than the limit of {MAX_LISTS_OF_A_VALUE} lists at once."
        )
        faults.add(item.place, item.name, cause, "Reduce over one of them first, with sum or max.")


def _validate_declarations(system: System, faults: Faults) -> None:
    derived = set()
    for each in system.lists.values():
        with faults.at(each.place, each.name):
            if -2 - system.axes[each.name] > MAX_LISTS:
                raise ReadError(f"A system is limited to {MAX_LISTS} lists.", "Split the system.")
            if each.name in system.quantities:
                raise ReadError("A list and a quantity share this name.", "Rename one of them.")
            keys = [field.key for field in system.fields_of(each.name)]
            if "name" in keys:
                raise ReadError('An item keeps the key "name" for its own name.', "Choose another.")
            if not each.source:
                continue
            plain = [name for name, other in system.lists.items() if not other.source]
            if each.source not in plain:
                remedy = suggest(each.source, plain, "Name a list that has fields.")
                raise ReadError(f'It cannot be derived from "{each.source}".', remedy)
            if (each.derivation, each.source) in derived:
                raise ReadError("Another list is derived in the same way.", "Use that one.")
            derived.add((each.derivation, each.source))
