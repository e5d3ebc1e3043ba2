"""A wall system, linked and checked."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._formula.lists import ListScope
from wallcalc._formula.owners import NO_OWNERS, Ownership
from wallcalc._model.checks import Check
from wallcalc._model.clauses import Clause
from wallcalc._model.lists import PLAIN, Axes, ItemList
from wallcalc._model.plots import Plot
from wallcalc._model.quantities import Quantity
from wallcalc._model.sketches import Sketch
from wallcalc._units.display import UnitSystem

BUILT_IN = "built_in_"
"""Stands before a built-in name that a pack already had for something of its own."""


class System(NamedTuple):
    """A wall system with all that it cites and uses linked in. A symbol here means one thing."""

    name: str
    place: Place
    quantities: dict[str, Quantity]
    checks: dict[str, Check]
    names_by_symbol: dict[str, str]
    clauses: dict[str, Clause]
    lists: dict[str, ItemList]
    loads: dict[str, tuple[str, ...]]
    """Each load, with the checks that answer it."""
    title: str = ""
    summary: str = ""
    scope: str = ""
    units: UnitSystem = ""
    in_building: str = ""
    """The system that takes this one's place for the walls of a building."""
    default_checks: tuple[str, ...] = ()
    added_checks: tuple[str, ...] = ()
    """Those default checks that are named as not made, if a wall lacks an input for them."""
    default_find: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    sketches: tuple[Sketch, ...] = ()
    plots: tuple[Plot, ...] = ()
    chapters: Mapping[str, tuple[str, ...]] = {}
    """Every heading in order, with the names that it lists. Each part knows its own chapter."""
    digest: str = ""
    """Of all the files from which it could have been made."""
    written: bytes = b""
    """The rules as they were written, in compressed JSON: see `written.py`."""
    has_catalogue: bool = False
    ownership: Ownership = NO_OWNERS
    axes: Axes = {PLAIN: -2}  # noqa: RUF012 (replaced, never changed)
    """Of every list, in the order in which they are declared."""

    @property
    def inputs(self) -> dict[str, Quantity]:
        """Those that stand alone. The fields of a list are given with its items."""
        return {
            name: each
            for name, each in self.quantities.items()
            if each.entry and not each.field_of and not each.is_from_part
        }

    @property
    def live_names(self) -> Iterator[str]:
        """Of the inputs and rules that a hint may offer, which the kept names are not."""
        return (name for name, each in self.quantities.items() if not each.is_kept)

    @property
    def members(self) -> ItemList | None:
        """The list that a project's walls fill, if this is the system of a building."""
        return next((each for each in self.lists.values() if each.members), None)

    @property
    def slots(self) -> list[Quantity]:
        """The inputs and fields that name a type of part."""
        return [each for each in self.quantities.values() if each.slot]

    def lists_beyond(self, quantity: Quantity, list_name: str) -> list[str]:
        """Those over which it still runs, once one item of this list has been picked."""
        owners = map(self.ownership.end_of, self.ownership.routes_from(list_name))
        settled = {list_name, *owners}
        return [name for name in quantity.lists if name not in settled]

    def built_in_name(self, name: str) -> str:
        """What the built-in input, rule or list of this name is called here."""
        renamed = BUILT_IN + name
        return renamed if renamed in self.quantities or renamed in self.lists else name

    def first_of(self, names: Iterable[str]) -> str:
        """The first of these single values that it has; or "" if it has none of them."""
        own = (self.quantities.get(self.built_in_name(name)) for name in names)
        return next((each.name for each in own if each and not each.lists), "")

    def fields_of(self, list_name: str) -> list[Quantity]:
        return [each for each in self.quantities.values() if each.field_of == list_name]

    def lists_written_in(self, list_name: str) -> list[ItemList]:
        return [each for each in self.lists.values() if each.written_in == list_name]

    def keys_of(self, list_name: str) -> list[str]:
        """What an item of the list may write: its fields, its points, and the lists inside it."""
        points = self.lists[list_name].points if list_name in self.lists else ()
        inner = [each.key for each in self.lists_written_in(list_name)]
        typed = [field.key for field in self.fields_of(list_name) if not field.is_from_part]
        return [*typed, *points, *inner]

    def holds_column_of(self, quantity: Quantity) -> bool:
        """Whether it is a field of a list whose items are part of the rules."""
        return bool(quantity.field_of) and self.lists[quantity.field_of].items is not None

    def axes_of(self, lists: Collection[str]) -> Axes:
        """In the order in which the system declares them."""
        return {name: axis for name, axis in self.axes.items() if name in lists}

    def list_scope(
        self, scope: Mapping[str, str], known: Mapping[str, frozenset[str]] | None = None
    ) -> ListScope:
        """For formulas whose symbols mean these names. `known` stands in for the lists of each."""
        meant = {s: self.quantities[name] for s, name in scope.items() if name in self.quantities}

        def lists_of(symbol: str) -> frozenset[str]:
            if symbol not in meant:
                return frozenset()
            return known[meant[symbol].name] if known else frozenset(meant[symbol].lists)

        whole = frozenset(s for s, each in meant.items() if each.is_list or not each.field_of)
        derived = {
            (each.derivation, each.source): each.name
            for each in self.lists.values()
            if each.derivation
        }
        return ListScope(lists_of, whole, frozenset(self.axes), derived, self.ownership)

    @property
    def items(self) -> list[Quantity | Check]:
        return [*self.quantities.values(), *self.checks.values()]
