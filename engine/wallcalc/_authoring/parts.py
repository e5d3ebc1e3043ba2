"""What a system exchanges with each kind of part, and which systems can be that part."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from wallcalc._library.library import Library
from wallcalc._model.checks import Check
from wallcalc._model.parts import UTILISATION
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System


class SlotEntry(NamedTuple):
    """`gives` and `takes` pair a name in the part with a value of the system that has the slot."""

    slot: Quantity
    gives: Sequence[tuple[str, Quantity]]
    takes: Sequence[tuple[str, Quantity]]
    systems: Sequence[System]


def systems_in(library: Library) -> dict[str, System]:
    return {name: library.system(name) for name in library.system_names}


def slots_of(host: System, systems: Mapping[str, System]) -> list[SlotEntry]:
    entries = []
    for each in host.slots:
        assert each.slot is not None
        known = {symbol: host.quantities[name] for symbol, name in each.scope.items()}
        entries.append(
            SlotEntry(
                each,
                gives=[(name, known[symbol]) for name, symbol in each.slot.gives.items()],
                takes=[(name, known[symbol]) for symbol, name in each.slot.takes.items()],
                systems=[system for system in systems.values() if fits(system, each)],
            )
        )
    return entries


def roles_of(system: System, systems: Mapping[str, System]) -> dict[str, list[System]]:
    """By the name of each slot that it can fill: the systems that have that slot."""
    roles: dict[str, list[System]] = {}
    for host in systems.values():
        for each in host.slots:
            if fits(system, each):
                roles.setdefault(each.name, []).append(host)
    return roles


def values_taken_from(system: System, systems: Mapping[str, System]) -> list[str]:
    """The names of its values that any slot which it can fill would take."""
    slots = [each for host in systems.values() for each in host.slots if fits(system, each)]
    names = dict.fromkeys(name for each in slots if each.slot for name in each.slot.takes.values())
    return [name for name in names if name in system.quantities]


def slots_in_words(check: Check) -> list[str]:
    """Sentences that say how parts bear on a check."""
    sentences = []
    if check.with_part:
        sentences.append(f"It is made only where {check.slot_needed} names a type of part.")
    elif check.helped_by:
        sentences.append(f"It counts on any part that {check.slot_needed} names.")
    if check.slot_replacing:
        sentences.append(f"A part that {check.slot_replacing} names replaces it.")
    return sentences


def fits(system: System, quantity: Quantity) -> bool:
    """It has every input that it would be given, and has checks only if they would be heeded."""
    assert quantity.slot is not None
    known, taken = system.quantities, set(quantity.slot.takes.values())
    if system.members or not all(n in known and known[n].entry for n in quantity.slot.gives):
        return False
    if UTILISATION in taken:
        return bool(system.default_checks)
    return not system.default_checks and not taken.isdisjoint(known)
