"""Reads the links by which a wall takes a value from another, and checks what they point to."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from wallcalc._base.faults import Faults, ReadError, quoted, suggest, suggest_choice
from wallcalc._base.spelling import plain_spelling
from wallcalc._model.links import Link
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Part, Subject
from wallcalc._units.spelling import describe
from wallcalc._units.temperatures import zero_of


def read_link(record: Mapping[str, object]) -> Link:
    keys = {plain_spelling(key): value for key, value in record.items()}
    wall, take = keys.get("from"), keys.get("take")
    if len(record) != 2 or wall is None or not isinstance(take, str):
        remedy = "Write a value, such as 200 mm, or a link, as {from: WALL, take: VALUE}."
        raise ReadError("This is neither a value nor a link.", remedy)
    return Link(str(wall).strip(), take.strip())


def with_links_checked(walls: Sequence[Subject], faults: Faults) -> list[Subject]:
    """The walls and their parts, each told which of its values the others take."""
    by_name: dict[str, Subject] = {part.name: part for wall in walls for part in wall.parts}
    for wall in walls:
        if by_name.setdefault(wall.name, wall) is not wall:
            faults.add(wall.place, wall.name, "A part has this name.", "Rename the wall.")
    passed_on: dict[str, dict[str, None]] = {name: {} for name in by_name}
    offered: dict[str, dict[str, None]] = {name: {} for name in by_name}
    for wall in by_name.values():
        for name, given in wall.supplied.items():
            for link in (cell for cell in given.cells if isinstance(cell, Link)):
                with faults.at(given.place, name):
                    taker, taken = wall.system.quantities[name], _taken(link, by_name)
                    if isinstance(wall, Part) and name in wall.attachment.received:
                        taken = taken._replace(
                            lists={}
                        )  # Its lists were matched as it was attached.
                    _require_alike(taker, taken, link, is_whole=bool(given.link))
                    if isinstance(by_name[link.wall], Part):
                        continue  # A part is worked out only where its wall comes to need it.
                    can_wait = taken.given_as or (taker.is_kept and taker.take)
                    (offered if can_wait else passed_on)[link.wall][link.take] = None
        if wall.membership:
            for load in wall.membership.loads.values():
                passed_on[load.link.wall][load.link.take] = None
    return [
        replace(wall, passed_on=tuple(passed_on[wall.name]), offered=tuple(offered[wall.name]))
        for wall in walls
    ]


def _taken(link: Link, walls: Mapping[str, Subject]) -> Quantity:
    if link.wall not in walls:
        raise ReadError(f"No wall is named {quoted(link.wall)}.", suggest_choice(link.wall, walls))
    taken = walls[link.wall].quantity_named(link.take)
    if taken is None:
        remedy = suggest(
            link.take, list(walls[link.wall].system.live_names), "Name one of its inputs or rules."
        )
        raise ReadError(f"{link.wall} has no value named {quoted(link.take)}.", remedy)
    return taken


def _require_alike(taker: Quantity, taken: Quantity, link: Link, *, is_whole: bool) -> None:
    """`is_whole` is false where the link gives one item of a list."""
    what = f"{link.take} of {link.wall}"
    takes_plain_list = is_whole and list(taker.lists) == [PLAIN]
    if link.item is None and list(taken.lists) != ([PLAIN] if takes_plain_list else []):
        has = f"a value for each of {' and '.join(taken.lists)}" if taken.lists else "one value"
        remedy = "Take a value of the same form, such as a sum or a greatest value."
        raise ReadError(f"{what} has {has}, and cannot stand here.", remedy)
    if not _is_same_sort(taker, taken):
        cause = f"{what} is {_sort_of(taken)}, but this is {_sort_of(taker)}."
        raise ReadError(cause, "Take a value of the same dimension.")
    if zero_of(taker.unit) != zero_of(taken.unit):
        raise ReadError(f"{what} is on another scale of temperature.", "Declare both on one scale.")
    if unknown := [choice for choice in taken.choices if choice not in taker.choices]:
        cause = f"{what} can be {quoted(unknown[0])}, which is not a choice here."
        raise ReadError(cause, "Give the choice itself.")


def _is_same_sort(first: Quantity, second: Quantity) -> bool:
    if first.kind == second.kind == "number":
        return first.unit.dimension == second.unit.dimension
    return first.kind == second.kind


def _sort_of(quantity: Quantity) -> str:
    if quantity.kind == "number":
        return describe(quantity.unit.dimension)
    return "a choice" if quantity.kind == "choice" else "yes or no"
