"""Lists whose items have fields: storeys, openings, load combinations."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._formula.lists import Derivation

PLAIN = "items"
"""The name that stands for the list of any quantity marked `list: yes`.

Such lists go item by item with each other, so they share one axis, whatever their lengths.
"""

MAX_ITEMS = 200
MAX_LISTS = 16
"""In one system. Lists that belong to each other count as one."""
MAX_LISTS_OF_A_VALUE = 4
MAX_PAIRS = 1_000_000
"""The values of one rule for one wall, where it runs over several lists."""
MAX_BATCH_VALUES = 10_000_000
"""The same, for all the walls of a batch together."""

NOBODY = -1
"""In place of an owner's index, for an item that has no owner in some role."""

Axes = dict[str, int]
"""Some lists, each with the axis of an array along which its items lie. Walls lie along -1."""

At = dict[str, int]
"""Some lists, each with the index of one of its items."""


class Variant(NamedTuple):
    """The items that a list has in place of its own, `when` a rule is yes."""

    when: str
    items: tuple[str, ...]
    columns: Mapping[str, tuple[float | str | bool | None, ...]]
    cites: tuple[str, ...]


class ItemList(NamedTuple):
    """Its fields are quantities, each of which names it in `field_of`.

    `items` are the names of its items, where the rules hold them. A list with a `source` takes its
    items from that one, as its `derivation` says. The wall gives the items of any other.
    The list of a building's `members` says what it `gives`: an input of a wall, and a name here.
    """

    name: str
    title: str
    cites: tuple[str, ...]
    note: str
    place: Place
    digest: str
    items: tuple[str, ...] | None = None
    is_optional: bool = False
    derivation: Derivation | None = None
    source: str = ""
    members: bool = False
    gives: Mapping[str, str] = {}
    chapter: str = ""
    owners: Mapping[str, str] = {}
    """The list to which its items belong, in each role."""
    key: str = ""
    """Its items are written inside those of its first owner, under this key."""
    groups: tuple[str, ...] = ()
    """It has an item for each value of the first of these that the grouped items have."""
    measure: str = ""
    """The part of the geometry that finds its items."""
    only: str = ""
    """A yes/no rule. The items for which it is no count in no sum and no check."""
    points: Mapping[str, tuple[str, ...]] = {}
    """Keys under which an item may write two of its fields together, as [x, y]."""
    default_item: str = ""
    shows: tuple[str, ...] = ()
    """Of what it gives: the inputs that each wall shows among its values, needed or not."""
    given_by_packs: frozenset[str] = frozenset()
    """The keys of `gives` that packs have added."""
    variants: tuple[Variant, ...] = ()
    written_items: object = None
    """Until it is linked, a variant is a list with these: for its `source`, if `only` is yes."""

    @property
    def is_found(self) -> bool:
        """Whether its items are known only once the building is being evaluated."""
        return bool(self.groups or self.measure)

    @property
    def is_given_by_wall(self) -> bool:
        return self.items is None and not self.source and not self.is_found

    @property
    def written_in(self) -> str:
        return next(iter(self.owners.values())) if self.key and self.owners else ""


@cache
def numbered(count: int) -> tuple[str, ...]:
    """The names of items that have none of their own."""
    return tuple(str(number) for number in range(1, count + 1))
