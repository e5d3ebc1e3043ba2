"""Inputs and rules, which are both quantities."""

import math
from typing import Any, NamedTuple

from wallcalc._base.faults import Place
from wallcalc._model.branches import Branch
from wallcalc._model.clauses import KEPT_NAMES
from wallcalc._model.conditions import Caution, Validity
from wallcalc._model.data import Datum, Kind
from wallcalc._model.lists import Axes
from wallcalc._model.parts import Slot
from wallcalc._model.pictures import Image
from wallcalc._model.roots import Root
from wallcalc._units.comparing import COMPARISONS
from wallcalc._units.display import UnitSystem, counterpart
from wallcalc._units.unit import Unit


class Entry(NamedTuple):
    """What a wall may enter for an input. Limits are in SI.

    Where the rules hold the items of a list, the `default` of each field is its column.
    """

    default: Datum | tuple[float | str | bool | None, ...] | None = None
    min: float | None = None
    above: float | None = None
    max: float | None = None
    whole: bool = False
    suffixes: tuple[str, ...] = ()
    spellings: tuple[tuple[str, str], ...] = ()
    """Other ways to type a value, each with the value as the rules write it."""
    item_default: float | str | bool | None = None
    """Of a field whose `default` is its column: that for an item which gives none."""

    def allows(self, value: Any) -> Any:
        """Of a number, or of each number in an array."""
        allowed = abs(value) < math.inf
        for limit, sign in ((self.min, ">="), (self.above, ">"), (self.max, "<=")):
            if limit is not None:
                allowed = allowed & COMPARISONS[sign](value, limit)
        return allowed & (value % 1 == 0) if self.whole else allowed


class Quantity(NamedTuple):
    """An input, which has an entry, or a rule. An input with branches is worked out if not given.

    `scope` maps each symbol, as its author wrote it, to the name that it means in this system.
    `is_list` is its `list: yes`, while `lists` are all those for whose items it has a value.
    A field names its list in `field_of`, or its `catalogue`; items give it under `key`.
    That of a catalogue is a rule, and holds an override to its `catalogue_range`.
    A field of a building's members may `take` a value from each of them.
    It `still_takes` some loads where they are carried, through a `copy_of` each step between.
    """

    name: str
    title: str
    symbol: str
    kind: Kind
    unit: Unit
    other_unit: Unit | None
    is_list: bool
    choices: dict[str, str]
    entry: Entry | None
    branches: tuple[Branch, ...]
    beside: str
    valid: tuple[Validity, ...]
    cautions: tuple[Caution, ...]
    cites: tuple[str, ...]
    note: str
    place: Place
    digest: str
    scope: dict[str, str]
    is_load: bool = False
    is_strength: bool = False
    still_takes: tuple[str, ...] = ()
    copy_of: str = ""
    lists: Axes = {}  # noqa: RUF012 (replaced, never changed)
    within: Axes = {}  # noqa: RUF012 (replaced, never changed)
    """Of each family of related lists, the one to whose items all that it reads is brought down."""
    field_of: str = ""
    for_each: str = ""
    """A list for whose items a rule has a value, even if it is the same for many of them."""
    catalogue: str = ""
    catalogue_range: Entry | None = None
    key: str = ""
    take: str = ""
    chapter: str = ""
    picture: Image | None = None
    given_as: str = ""
    """The input of each wall to which a building gives it, should the wall's rules read that."""
    same_as: str = ""
    """The owner's value that a kept name repeats, and to which an override of it is carried."""
    replaced_by: tuple[str, ...] = ()
    """What to give or override in place of a kept name."""
    slot: Slot | None = None
    """It names a type of part, with which these values are exchanged."""
    is_from_part: bool = False
    """An input that only a part gives, and nobody types."""
    is_lightest: bool = False

    @property
    def is_kept(self) -> bool:
        """The source may have been renamed around that name, as it is in a record."""
        return bool(self.cites) and KEPT_NAMES in self.cites[0].partition(" ")[0]

    @property
    def roots(self) -> list[Root]:
        return [branch.body for branch in self.branches if isinstance(branch.body, Root)]

    def unit_in(self, system: UnitSystem) -> Unit:
        usual = counterpart(self.unit, system)
        return self.other_unit if self.other_unit and usual.text != self.unit.text else usual
