"""Gives a pack a released clause as it was, where today's has other names or other inputs.

The source of kept names has a clause for each such source, which holds the whole of it.
"""

from collections.abc import Iterator

from wallcalc._library.namespace import Namespace
from wallcalc._library.pack import is_built_in
from wallcalc._library.released import Released, first_clauses_of, released
from wallcalc._model.clauses import KEPT_NAMES
from wallcalc._model.uses import Use


def kept_clause_for(cite: str) -> str:
    return f"{KEPT_NAMES} {cite.partition(' ')[0]}"


def released_for_kept_clause(cite: str) -> Released | None:
    """The names of all the released clauses for which this one stands, if it stands for any."""
    source, _, replaced = cite.partition(" ")
    cites = first_clauses_of(replaced) if source == KEPT_NAMES else ()
    parts = [part for part in map(released, cites) if part]
    if not parts:
        return None
    first = frozenset(name for part in parts for name in part.first)
    return Released(first, frozenset(name for part in parts for name in part.later) - first)


def already_worked_out(arriving: Namespace, space: Namespace) -> Iterator[tuple[str, str]]:
    """Bindings for the rules that turn old inputs into new, where a built-in system needs none."""
    for name, each in arriving.quantities.items():
        held = space.quantities.get(name)
        is_own_rule = held and not held.entry and not held.is_kept and is_built_in(held.place)
        if is_own_rule and each.is_kept and not each.entry:
            yield name, name


def part_of_kept_clause(use: Use, known: Released, kept: str, whole: Namespace) -> Use:
    """A use of `kept`, which takes what the released clause had.

    If that was all that a building then gave its walls in loads, it takes all that one gives today.
    """
    if use.take is not None:
        return use._replace(clause=kept)
    gives = {name for each in whole.lists.values() for name in each.gives.values()}
    loads = {name for name in gives if name in whole.quantities and whole.quantities[name].is_load}
    ever = released_for_kept_clause(kept) or known
    if loads & ever.first <= known.first:
        return use._replace(clause=kept)
    later_loads = loads - ever.first
    take = [name for name in whole.quantities if known.has(name) or name in later_loads]
    return use._replace(clause=kept, take=tuple(take))
