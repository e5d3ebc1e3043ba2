"""The quantities, checks and clauses that linking gathers, and which gives way to which."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from wallcalc._base.faults import Faults, Place
from wallcalc._library.graph import graph_of
from wallcalc._library.units import UNREADABLE_UNIT
from wallcalc._model.checks import Check
from wallcalc._model.clauses import Clause
from wallcalc._model.lists import ItemList
from wallcalc._model.mentions import symbols_of
from wallcalc._model.quantities import Quantity
from wallcalc._units.spelling import describe

if TYPE_CHECKING:
    from wallcalc._library.graph import Graph

Item = TypeVar("Item", Quantity, Check)
Definition = Quantity | Check | ItemList


@dataclass(frozen=True)
class Namespace:
    """`clauses` are those whose rules are in it already, so citing them brings in nothing more.

    `left_open` are the places of the definitions with a symbol that has no meaning here.
    """

    quantities: dict[str, Quantity]
    checks: dict[str, Check]
    clauses: dict[str, Clause]
    lists: dict[str, ItemList]
    own_names: frozenset[str] = frozenset()
    left_open: frozenset[Place] = frozenset()

    @property
    def items(self) -> list[Quantity | Check]:
        return [*self.quantities.values(), *self.checks.values()]

    @property
    def definitions(self) -> list[Definition]:
        return [*self.items, *self.lists.values()]

    @cached_property
    def graph(self) -> "Graph":
        """Ask only once it is linked. Every use of it shares this graph, so none may change it."""
        return graph_of(self.quantities, self.checks)


def merge_into(space: Namespace, other: Namespace | None, place: Place, faults: Faults) -> None:
    if other is not None:
        for item in other.items:
            add_to(space, item, place, faults)
        for declared in other.lists.values():
            add_list_to(space, declared, faults)
        space.clauses.update(other.clauses)


def add_list_to(space: Namespace, declared: ItemList, faults: Faults) -> None:
    first = space.lists.setdefault(declared.name, declared)
    is_derived_alike = derivation_of(declared) and derivation_of(declared) == derivation_of(first)
    if first._replace(chapter=declared.chapter) != declared and not is_derived_alike:
        cause = f"This list is declared twice, at {first.place} and at {declared.place}."
        faults.add(declared.place, declared.name, cause, "Rename one of them.")


def derivation_of(definition: Definition) -> tuple[str, str] | None:
    """How a list is derived, and from which. A system has one list for each such pair."""
    if isinstance(definition, ItemList) and definition.derivation:
        return definition.derivation, definition.source
    return None


def add_to(
    space: Namespace, item: Quantity | Check, brought_at: Place | None, faults: Faults
) -> None:
    """An input that is brought in gives way to anything else of its name."""
    if isinstance(item, Check):
        first_check = space.checks.setdefault(item.name, item)
        if first_check is not item:
            _report_if_defined_twice(first_check, item, brought_at, faults)
        return
    first = space.quantities.setdefault(item.name, item)
    if first is item:
        return
    # A field is tied to its list, so it never gives way.
    if brought_at and item.entry and not item.field_of:
        check_stand_in(first, item, faults)
    elif brought_at and first.entry and not first.field_of and item.name not in space.own_names:
        space.quantities[item.name] = item
        check_stand_in(item, first, faults)
    else:
        _report_if_defined_twice(first, item, brought_at, faults)


def _report_if_defined_twice(
    first: Quantity | Check, item: Quantity | Check, brought_at: Place | None, faults: Faults
) -> None:
    came_by_two_routes = brought_at is not None and _is_same(first, item)
    if not came_by_two_routes:
        cause = f"This name is defined twice, at {first.place} and at {item.place}."
        remedy = 'Rename one; under "uses", "names" or "prefix" renames what is brought in.'
        faults.add(brought_at or item.place, item.name, cause, remedy)


def can_stand_in(new: Quantity, old: Quantity) -> bool:
    # A field may stand for a single value, which then differs by item, or for a plain list.
    if new.field_of:
        new = new._replace(is_list=old.is_list)
    return UNREADABLE_UNIT in (new.unit, old.unit) or _sort_of(new) == _sort_of(old)


def check_stand_in(new: Quantity, old: Quantity, faults: Faults) -> None:
    if not can_stand_in(new, old):
        cause = f"It is {_sort_of(new)}, but stands for {old.name} at {old.place}, which is "
        remedy = "Make them agree."
        if _sort_of(new._replace(is_list=True)) == _sort_of(old):
            remedy = 'If it has a value for each item of a list, add "list: yes".'
        faults.add(new.place, new.name, f"{cause}{_sort_of(old)}.", remedy)


def _is_same(first: Quantity | Check, second: Quantity | Check) -> bool:
    """One definition that arrives by two routes. On one, some symbols may still be open."""
    agree = all(first.scope.get(symbol, name) == name for symbol, name in second.scope.items())
    return agree and (first.place, first.digest) == (second.place, second.digest)


def _sort_of(quantity: Quantity) -> str:
    if quantity.kind != "number":
        return "a choice" if quantity.choices else "yes or no"
    sort = describe(quantity.unit.dimension)
    return f"{sort} in a list" if quantity.is_list else sort


def with_symbols_resolved(space: Namespace, unresolved: Collection[Place]) -> Namespace:
    """Give each symbol its name. One that a clause leaves open is left to the system.

    Only the definitions at the `unresolved` places can have a symbol without a name.
    """
    left_open: set[Place] = set()
    names = {quantity.symbol: name for name, quantity in reversed(space.quantities.items())}

    def resolve(item: Item) -> Item:
        if item.place not in unresolved:
            return item
        scope = {}
        for symbol, _ in symbols_of(item):
            name = item.scope.get(symbol) or names.get(symbol)
            if name:
                scope[symbol] = name
            else:
                left_open.add(item.place)
        return item._replace(scope=scope)

    quantities = {name: resolve(quantity) for name, quantity in space.quantities.items()}
    checks = {name: resolve(check) for name, check in space.checks.items()}
    return Namespace(quantities, checks, space.clauses, space.lists, left_open=frozenset(left_open))
