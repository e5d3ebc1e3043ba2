"""A pack keeps its own names and symbols. A built-in one that came later is renamed around them.

The renaming is that of an ordinary use, so a record carries it like any other.
"""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from wallcalc._library.namespace import Definition, Namespace, can_stand_in, derivation_of
from wallcalc._library.pack import is_built_in
from wallcalc._library.released import Released
from wallcalc._library.uses import arrivals
from wallcalc._model.checks import Check
from wallcalc._model.mentions import symbols_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import BUILT_IN
from wallcalc._model.uses import Use

_SUBSCRIPT = "lib"
_READING_SUBSCRIPT = "own"


class Claim(NamedTuple):
    """A definition that keeps its name and symbol. `is_brought_in` if a use or citation did so."""

    definition: Definition
    is_brought_in: bool = False


def giving_way(
    use: Use,
    other: Namespace,
    claims: Iterable[Claim],
    known: Released,
    never_replaced: Collection[str] = (),
) -> Use:
    """The use, with a new name or symbol for each built-in one that is claimed.

    `known` are the names of `other` that were released. `never_replaced` are inputs that cannot
    act as parameters.
    """
    claims = list(claims)
    by_name = {_slot(claim.definition): claim for claim in reversed(claims)}
    meant = {*known.first, *(use.take or ()), *use.names}
    names = dict(use.names)
    derived = {derivation_of(c.definition): c for c in reversed(claims)}
    for there, here in arrivals(use, other):
        twin = derived.get(derivation_of(here)) if derivation_of(here) else None
        if twin and there.name not in meant and _could_clash(here, twin):
            names[there.name] = twin.definition.name
            continue
        claim = by_name.get(_slot(here))
        if claim is None or there.name in meant or not _could_clash(here, claim):
            continue
        was_released = there.name in known.later
        is_between_built_ins = is_built_in(claim.definition.place)
        if was_released and is_between_built_ins:
            continue
        is_parameter = _is_parameter(here, claim, may_be_replaced=there.name not in never_replaced)
        if not (is_parameter and (was_released or is_between_built_ins)):
            names[there.name] = BUILT_IN + here.name
    use = use._replace(names=names)
    return use._replace(symbols=use.symbols | _new_symbols(use, other, claims, known))


def _new_symbols(
    use: Use, other: Namespace, claims: list[Claim], known: Released
) -> dict[str, str]:
    holders = {
        claim.definition.symbol: claim
        for claim in reversed(claims)
        if isinstance(claim.definition, Quantity)
    }
    taken = {*holders, *(quantity.symbol for quantity in other.quantities.values())}
    symbols = {}
    for there, here in arrivals(use, other):
        if not isinstance(here, Quantity) or there.name in use.symbols:
            continue
        claim = holders.get(here.symbol)
        if claim is None or claim.definition.name == here.name or not _could_clash(here, claim):
            continue
        if not (is_built_in(claim.definition.place) and known.has(there.name)):
            symbols[there.name] = unused_symbol(here.symbol, _SUBSCRIPT, taken)
    return symbols


def symbols_for_readings(space: Namespace, own: Iterable[Quantity | Check]) -> dict[str, str]:
    """A new symbol, by name, for each rule that a reading adds under a built-in symbol.

    The clause's formulas are linked already, so this changes only how the rule is printed. If a
    pack's `own` definitions here use the symbol, the clash is left to be reported.
    """
    quantities = space.quantities.values()
    built_in = {each.symbol for each in quantities if is_built_in(each.place)}
    for item in own:
        if not is_built_in(item.place):
            built_in -= {symbol for symbol, _ in symbols_of(item)}
    taken = {each.symbol for each in quantities}
    return {
        each.name: unused_symbol(each.symbol, _READING_SUBSCRIPT, taken)
        for each in quantities
        if each.symbol in built_in and not is_built_in(each.place)
    }


def unused_symbol(symbol: str, subscript: str, taken: Collection[str]) -> str:
    while symbol in taken:
        symbol = f"{symbol}_{subscript}"
    return symbol


def _slot(definition: Definition) -> tuple[str, bool]:
    """A check may share its name with a rule, but a list may not."""
    return definition.name, isinstance(definition, Check)


def _could_clash(arriving: Definition, claim: Claim) -> bool:
    return is_built_in(arriving.place) and arriving.place != claim.definition.place


def _is_parameter(arriving: Definition, claim: Claim, *, may_be_replaced: bool) -> bool:
    """Whether one of the two is an input that can give way to the other."""
    held = claim.definition
    if not isinstance(arriving, Quantity) or not isinstance(held, Quantity):
        return False
    if claim.is_brought_in and held.entry and not held.field_of and can_stand_in(arriving, held):
        return True
    is_input = bool(arriving.entry) and not arriving.field_of
    return may_be_replaced and is_input and can_stand_in(held, arriving)


def as_built_in(use: Use, alone: Namespace, renaming: Use) -> Use:
    """A built-in use of a system in which a pack has caused this renaming, made to undo it.

    `alone` is that system without the pack.
    """

    def now(name: str) -> str:
        return renaming.names.get(name, name)

    arrived = arrivals(use, alone)
    return use._replace(
        take=tuple(now(there.name) for there, _ in arrived if there.name not in alone.lists),
        bind={now(name): here for name, here in use.bind.items()},
        names={now(there.name): here.name for there, here in arrived},
        symbols={now(t.name): here.symbol for t, here in arrived if isinstance(here, Quantity)},
    )
