"""What passes between the rules and the geometry: plain numbers in SI, item by item."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

Point = tuple[float, float]


class Sheet(NamedTuple):
    """The values that a measure reads, of one building, and the items to which they belong.

    `owners` gives, for a list and a role, the index of each item's owner.
    """

    values: Mapping[str, Any]
    names: Mapping[str, Sequence[str]]
    owners: Mapping[tuple[str, str], Sequence[int]]

    def rows(self, *names: str) -> list[tuple[Any, ...]]:
        """The values of some fields of one list, an item at a time."""
        return list(zip(*(self.values[name] for name in names), strict=True))

    def by_owner(self, link: tuple[str, str], items: Sequence[Any]) -> dict[int, list[Any]]:
        """Something for each item of a list, sorted by the index of the item's owner."""
        groups: dict[int, list[Any]] = defaultdict(list)
        for owner, item in zip(self.owners[link], items, strict=True):
            groups[owner].append(item)
        return groups


class Findings:
    """What a measure gives back: values, the items of the lists that it finds, and their owners."""

    def __init__(self) -> None:
        self.values: dict[str, Any] = defaultdict(list)
        self.names: dict[str, list[str]] = defaultdict(list)
        self.owners: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)

    def add(self, list_name: str, name: str, owners: Mapping[str, int], **values: object) -> int:
        """Adds an item to a list, and gives its index."""
        index = len(self.names[list_name])
        self.names[list_name].append(name)
        for role, owner in owners.items():
            self.owners[list_name, role][index] = owner
        self.fill(**values)
        return index

    def fill(self, **values: object) -> None:
        """Gives these values to the next item of their list."""
        for name, value in values.items():
            self.values[name].append(value)


class GeometryError(Exception):
    """The drawing cannot be built. `item` is a list and an index in it, and `at` the place."""

    def __init__(
        self, item: tuple[str, int], cause: str, remedy: str, at: Point | None = None
    ) -> None:
        super().__init__(cause)
        self.item, self.cause, self.remedy, self.at = item, cause, remedy, at
