"""What is checked, a wall, a building or a part: its system, what is asked of it, its inputs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

import numpy as np

from wallcalc._base.faults import NOWHERE, Place
from wallcalc._formula.owners import Link as OwnerLink
from wallcalc._model.buildings import Membership
from wallcalc._model.data import Cell, Column, Typed, Values
from wallcalc._model.links import Link
from wallcalc._model.lists import NOBODY, PLAIN, At, ItemList, numbered
from wallcalc._model.parts import UTILISATION
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._units.unit import NO_UNIT


def typed_in_words(typed: Typed) -> str:
    """On one line, as it could be written in a wall file."""
    if typed is None or isinstance(typed, str):
        return "null" if typed is None else typed
    if isinstance(typed, Mapping):
        pairs = (f"{key}: {typed_in_words(value)}" for key, value in typed.items())
        return f"{{{', '.join(pairs)}}}"
    return f"[{', '.join(map(typed_in_words, typed))}]"


class Given(NamedTuple):
    """A value that the engineer supplied, and its text as typed. An array has no text."""

    value: Cell | Column
    text: Typed
    place: Place
    reason: str = ""

    @property
    def cells(self) -> Column:
        return self.value if isinstance(self.value, tuple) else (self.value,)

    @property
    def has_gaps(self) -> bool:
        """Whether it is a column that leaves some items to their default or their rule."""
        return any(cell is None for cell in self.cells)

    @property
    def numbers(self) -> list[float]:
        """Its one number, or those of its items. An array or a link has none."""
        return [cell for cell in self.cells if isinstance(cell, float)]

    @property
    def link(self) -> Link | None:
        return self.value if isinstance(self.value, Link) else None

    @property
    def acts(self) -> Values | bool:
        """As a load: for each wall, whether it is anything but zero or no. A link always acts."""
        acts: Values | bool = False
        for cell in self.cells:
            acts = acts | (cell.astype(bool) if isinstance(cell, np.ndarray) else bool(cell))
        return acts


class GivenItems(NamedTuple):
    """The items that a wall gives to a list. Their values are among its inputs, field by field.

    `owners` are the indexes of the items inside which they are written, if they are.
    """

    names: tuple[str, ...]
    places: tuple[Place, ...]
    owners: tuple[int, ...] = ()


class Found(NamedTuple):
    """What evaluation has found of a wall's lists: the names of items, and who owns each.

    An array of owners has a row for each item, and a column for each wall of a batch that differs.
    """

    names: dict[str, tuple[str, ...]]
    owners: dict[OwnerLink, Values]


class Choice(NamedTuple):
    """An input of a part that is left to be chosen: for each part, or for all of its type."""

    name: str
    among: tuple[Given, ...]
    is_for_each: bool


class Attachment(NamedTuple):
    """Where a part is: in a slot of its `host`, and perhaps at one `item` of a list there.

    A part that is given nothing has no host, and serves all that name its type. `received` are the
    inputs that the host gives, and `lists` those of the part's that a list of the host fills.
    """

    type: str = ""
    written: Mapping[str, Typed] = {}
    """The type, as a file would hold it."""
    slot: str = ""
    choice: Choice | None = None
    host: str = ""
    of_list: str = ""
    item: int | None = None
    received: frozenset[str] = frozenset()
    lists: Mapping[str, str] = {}


class ForeignLoad(NamedTuple):
    """A load that a project or a schedule gives, and for which the wall's system has no input."""

    title: str
    name: str
    reason: str


@dataclass(frozen=True, eq=False, repr=False)
class Subject:
    """One calculation, or a batch of them if any value is an array.

    `chosen_checks` is None where the engineer has left the choice to the system.
    """

    name: str
    system: System
    chosen_checks: tuple[str, ...] | None
    find: tuple[str, ...]
    inputs: Mapping[str, Given]
    overrides: Mapping[str, Given]
    place: Place
    note: str = ""
    blanks: Mapping[str, Place] = field(default_factory=dict)
    """Where inputs were left empty."""
    foreign_loads: tuple[ForeignLoad, ...] = ()
    lists: Mapping[str, GivenItems] = field(default_factory=dict)
    passed_on: tuple[str, ...] = ()
    """The values that other walls take from this one."""
    offered: tuple[str, ...] = ()
    """The values that other walls may take for their kept names. None is worked out until then."""
    unreached: Mapping[str, tuple[tuple[str, bool], ...]] = field(default_factory=dict)
    """For an override: what it no longer bears on, each by its name and whether it is a check."""
    void_overrides: Mapping[str, str] = field(default_factory=dict)
    """Those that no longer bear on anything, each with what to do instead."""
    parts: tuple["Part", ...] = ()
    found: Found = field(default_factory=lambda: Found({}, {}))
    """Each evaluator fills in one of its own."""

    @property
    def membership(self) -> Membership | None:
        """Only a wall can have a place in a building."""
        return None

    @property
    def system_name(self) -> str:
        """As the wall gave it. In a building, another system may stand in for that one."""
        return self.membership.system if self.membership else self.system.name

    def quantity_named(self, name: str) -> Quantity | None:
        """Of what another subject may take from this one."""
        return self.system.quantities.get(name)

    def list_that_fills(self, list_name: str) -> Link | None:
        """Another subject's list, if its items stand for those of this one."""
        if self.membership and list_name in self.membership.lists:
            theirs = self.membership.lists[list_name]
            return Link(self.membership.building, theirs, self.membership.position)
        return None

    @property
    def supplied(self) -> dict[str, Given]:
        return {**self.inputs, **self.overrides}

    @property
    def loads(self) -> dict[str, Given]:
        """Those that act on the wall, or on some wall of the batch."""
        supplied = self.supplied
        loads = {name: supplied[name] for name in self.system.loads if name in supplied}
        return {name: load for name, load in loads.items() if np.count_nonzero(load.acts)}

    @property
    def checks(self) -> tuple[str, ...]:
        """Those chosen; or else the default checks, and those that the wall's loads call for."""
        if self.chosen_checks is not None:
            return self.chosen_checks
        checks = self.system.checks
        called = {check for load in self.loads for check in self.system.loads[load]}
        in_order = [name for name in checks if name in called or checks[name].with_part]
        return tuple(filter(self.suits, dict.fromkeys([*self.system.default_checks, *in_order])))

    def suits(self, check_name: str) -> bool:
        """Not if it needs an input or a part that is lacking, or if parts replace it throughout."""
        check = self.system.checks[check_name]
        if check.with_input and check.scope.get(check.with_input) not in self.supplied:
            return False
        if check.with_part and not any(p.attachment.slot == check.slot_needed for p in self.parts):
            return False
        named = self.inputs.get(check.slot_replacing)
        return named is None or named.has_gaps

    @property
    def inputs_from_parts(self) -> set[str]:
        """The names of those that a part gives, for some item at least."""
        parts = {part.name for part in self.parts}
        return {
            name
            for name, given in (self.inputs.items() if parts else ())
            if any(isinstance(cell, Link) and cell.wall in parts for cell in given.cells)
        }

    @property
    def links(self) -> list[Link]:
        """From it or its parts, to other walls or a building."""
        inner = {part.name for part in self.parts}
        of_parts = [link for part in self.parts for link in part.links if link.wall != self.name]
        cells = (cell for given in self.supplied.values() for cell in given.cells)
        links = [cell for cell in cells if isinstance(cell, Link) and cell.wall not in inner]
        if self.membership:
            links += [load.link for load in self.membership.loads.values()]
        return links + of_parts

    @property
    def size(self) -> int | None:
        """The number of walls in a batch; None for a single wall."""
        return next(iter(self.array_sizes.values()), None)

    @property
    def array_sizes(self) -> dict[str, int]:
        """Of each input that is an array, or has one for some item."""
        sizes: dict[str, int] = {}
        for name, given in self.supplied.items():
            for number, cell in enumerate(given.cells, 1):
                if isinstance(cell, np.ndarray):
                    sizes[f"{name} of item {number}" if name in sizes else name] = len(cell)
        return sizes

    def item_names(self, list_name: str) -> tuple[str, ...] | None:
        """None where the wall must give the list, and does not."""
        if list_name in self.found.names:
            return self.found.names[list_name]
        declared = self.system.lists[list_name]
        if declared.source:
            names = self.item_names(declared.source)
            if names is None or declared.derivation == "copy_of":
                return names
            return numbered(len(names) + 1)
        if declared.items is not None:
            return declared.items
        given = self.lists.get(list_name)
        if given and given.names:
            return given.names
        if declared.default_item:
            return (declared.default_item,)
        return () if declared.is_optional else None

    def item_name(self, list_name: str, index: int) -> str:
        names = None if list_name == PLAIN else self.item_names(list_name)
        name = names[index] if names else str(index + 1)
        given = self.lists.get(list_name)
        if given and given.owners:
            owner_list = self.system.lists[list_name].written_in
            return f"{name} of {self.item_name(owner_list, given.owners[index])}"
        return name

    def with_owners(self, at: At) -> At:
        """Some items of a single wall, and those to which they belong. Later ones prevail."""
        ownership, complete = self.system.ownership, {}
        for name, index in at.items():
            for route in reversed(ownership.routes_from(name)):
                owner = index
                for link in route:
                    owners = self.found.owners.get(link)
                    owner = NOBODY if owners is None or owner == NOBODY else int(owners[owner, 0])
                if owner != NOBODY:
                    complete[ownership.end_of(route)] = owner
            complete[name] = index
        return complete

    def item_label(self, list_name: str, *indexes: int) -> str:
        """Some items of a list, for a message, as in "Storey Upper, Ground"."""
        title = "Item" if list_name == PLAIN else self.system.lists[list_name].title
        names = ", ".join(self.item_name(list_name, index) for index in indexes)
        return names if f"{names} ".startswith(f"{title} ") else f"{title} {names}"


@dataclass(frozen=True, eq=False, repr=False)
class Wall(Subject):
    """What a wall file or a project's list of walls describes, whatever its system."""

    membership: Membership | None = None


class Building(Subject):
    """Its system has a list of members, which the walls of the project fill."""

    @property
    def members(self) -> ItemList:
        members = self.system.members
        assert members is not None
        return members

    def suits(self, check_name: str) -> bool:
        """Nor does the check of a part for each item, such as a beam, if none is drawn."""
        slot = self.system.quantities.get(self.system.checks[check_name].slot_lacking)
        is_idle = bool(slot and slot.field_of and not self.item_names(slot.field_of))
        return super().suits(check_name) and not is_idle


@dataclass(frozen=True, eq=False, repr=False)
class Part(Subject):
    """One of a project's types, such as L1, in one place."""

    attachment: Attachment = field(default_factory=Attachment)

    @property
    def choice(self) -> Choice | None:
        return self.attachment.choice

    def quantity_named(self, name: str) -> Quantity | None:
        return UTILISATION_OF_A_PART if name == UTILISATION else super().quantity_named(name)

    def list_that_fills(self, list_name: str) -> Link | None:
        at = self.attachment
        theirs = at.lists.get(list_name)
        return Link(at.host, theirs, at.item, at.of_list) if theirs else None


UTILISATION_OF_A_PART = Quantity(
    name=UTILISATION,
    title="Greatest utilisation",
    symbol="u",
    kind="number",
    unit=NO_UNIT,
    other_unit=None,
    is_list=False,
    choices={},
    entry=None,
    branches=(),
    beside="",
    valid=(),
    cautions=(),
    cites=(),
    note="",
    place=NOWHERE,
    digest="",
    scope={},
)

AnySubject = TypeVar("AnySubject", bound=Subject)
