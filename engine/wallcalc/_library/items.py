"""Reads the items of a list as they are written in YAML, by a pack or by a wall."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wallcalc._base.faults import Fault, Faults, Place, ReadError, counted, quoted, suggest
from wallcalc._yaml.nodes import Items, Pairs
from wallcalc._yaml.schema import split_hint

_WHAT_WAS_TYPED = re.compile(r'".*"|[-+]?\d[\d.,]*(?:e[-+]?\d+)?')


class WrittenItem(NamedTuple):
    """`cells` holds what it gives for each field, by key and not yet read."""

    name: str
    place: Place
    cells: Pairs

    def subject(self, list_name: str, key: str) -> str:
        return f"{list_name}, {self.name}, {key}"


class ColumnFaults(Faults):
    """Says a fault once if it is repeated down a column, at its first item, and counts the rest."""

    def __init__(self) -> None:
        super().__init__()
        self.counts: Counter[tuple[str, str]] = Counter()

    def add(self, place: Place, subject: str, cause: str, remedy: str = "") -> None:
        *_, field = subject.split(", ")
        kind = field, _WHAT_WAS_TYPED.sub("", cause)
        self.counts[kind] += 1
        if self.counts[kind] == 1:
            super().add(place, subject, cause, remedy)

    def counted(self) -> Iterator[Fault]:
        for fault, count in zip(self, self.counts.values(), strict=True):
            more = f" The same goes for {counted(count - 1, 'more row')}." if count > 1 else ""
            yield fault._replace(cause=fault.cause + more)


def written_items(
    list_name: str, node: object, keys: list[str], most: int, faults: Faults
) -> list[WrittenItem]:
    """Either a list of maps, each with its `name`, or a map from each name to its fields."""
    if not isinstance(node, Items | Pairs):
        example = ", ".join(f"{key}: ..." for key in ("name", *keys[:2]))
        raise ReadError("This is a list of items.", f"Write each on a line, as - {{{example}}}.")
    if isinstance(node, Pairs) and _is_one_bare_item(node, keys):
        remedy = "Put it in [ ], or start it with a dash, even if it is the only one."
        raise ReadError("This is one item, but it takes a list of items.", remedy)
    require_at_most(len(node), most)
    entries = node.placed() if isinstance(node, Pairs) else (("", *each) for each in node.placed())
    items = []
    for number, (name, cells, place) in enumerate(entries, 1):
        if not isinstance(cells, Pairs):
            remedy = f"Write its fields in {{ }}, from: {', '.join(keys)}."
            faults.add(place, list_name, f"Item {name or number} is not a map of fields.", remedy)
            cells = Pairs(place)
        own_name = cells.get("name")
        item = WrittenItem(str(name or own_name or number).strip(), place, cells)
        _report_unknown_keys(list_name, item, keys, faults)
        items.append(item)
    report_repeated_names(list_name, items, faults)
    return items


def _is_one_bare_item(node: Pairs, keys: list[str]) -> bool:
    return any(key in keys and not isinstance(value, Pairs) for key, value, _ in node.placed())


def require_at_most(count: int, most: int) -> None:
    if count > most:
        raise ReadError(f"It has {count} items, beyond the limit of {most}.", "Shorten the list.")


def report_repeated_names(list_name: str, items: Sequence[WrittenItem], faults: Faults) -> None:
    seen = set()
    for item in items:
        if item.name in seen:
            cause = f"Another item is named {quoted(item.name)}."
            faults.add(item.place, list_name, cause, "Give each item its own name.")
        seen.add(item.name)


def _report_unknown_keys(
    list_name: str, item: WrittenItem, keys: list[str], faults: Faults
) -> None:
    for key, value, place in item.cells.placed():
        if key != "name" and key not in keys:
            remedy = split_hint(key, value) or suggest(key, keys)
            faults.add(place, item.subject(list_name, key), "The list has no such field.", remedy)
