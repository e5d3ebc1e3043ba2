"""Why a value cannot be decided, and for which walls of a batch."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from wallcalc._evaluate.items import any_item, at_item, marked_items
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, either, rows_where, union, without
from wallcalc._model.lists import Axes


class Reason(NamedTuple):
    """`name` is the input, rule or check where it arose; `shown` are names whose values explain it.

    For a missing input, `shown` are the inputs from which it could be worked out instead.
    `at` gives the item at which it arose in some lists, and `lists` those in which that is not
    yet settled.
    """

    kind: Literal["missing", "range", "rule", "link"]
    name: str
    cause: str = ""
    remedy: str = ""
    shown: tuple[str, ...] = ()
    lists: frozenset[str] = frozenset()
    at: tuple[tuple[str, int], ...] = ()


THE_VALUE = "the value"
"""In the cause of a reason that shows one value, these words give way to it after a colon."""

BUILDING_UNDECIDED = Reason("link", "building", "Its building cannot be decided.")

Undecided = dict[Reason, Rows]
"""Each reason, with the walls that it leaves undecided. Empty if every wall is decided."""


def add_reasons(undecided: Undecided, more: Mapping[Reason, Rows], within: Rows = ALL) -> None:
    for reason, rows in more.items():
        affected = both(rows, within)
        if affected is not NONE:
            undecided[reason] = either(undecided.get(reason, NONE), affected)


def undecided_rows(undecided: Mapping[Reason, Rows]) -> Rows:
    return union(undecided.values()) if undecided else NONE


def named_by_item(undecided: Mapping[Reason, Rows], lists: Axes) -> Undecided:
    """The reasons for whole lists in place of their items, each naming its first item."""
    named = dict(undecided)
    for list_name, axis in lists.items():
        by_item, named = named, {}
        for reason, rows in by_item.items():
            add_reasons(named, _named_in(reason, rows, list_name, axis))
    return named


def _named_in(reason: Reason, rows: Rows, list_name: str, axis: int) -> Undecided:
    if list_name not in reason.lists:
        return {reason: any_item(rows, [axis])}
    named: Undecided = {}
    covered = NONE
    for index in marked_items(rows, axis):
        first_here = without(rows_where(at_item(rows, {axis: index})), covered)
        at = (*reason.at, (list_name, index))
        add_reasons(named, {reason._replace(lists=reason.lists - {list_name}, at=at): first_here})
        covered = either(covered, first_here)
    return named


def missing_in(reasons: Iterable[Reason]) -> list[Reason]:
    return [reason for reason in reasons if reason.kind == "missing"]


def asked_once(undecided: Undecided) -> Undecided:
    """Leaves out, as the alternative to one missing input, any that is asked for in any case."""
    always_asked = {reason.name for reason in missing_in(undecided) if undecided[reason] is ALL}
    kept: Undecided = {}
    for reason, rows in undecided.items():
        if reason.kind != "missing" or not reason.shown:
            kept[reason] = rows
            continue
        alternatives = tuple(name for name in reason.shown if name not in always_asked)
        if alternatives:
            kept[reason._replace(shown=alternatives)] = rows
    return kept
