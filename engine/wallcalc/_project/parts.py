"""Attaches a part wherever a wall or an item names a type, by links in both directions."""

from collections.abc import Iterator
from dataclasses import replace

from wallcalc._base.faults import Faults, Place, ReadError, input_error
from wallcalc._library.graph import worked_from
from wallcalc._model.data import Column
from wallcalc._model.links import Link
from wallcalc._model.parts import NO_PART, UTILISATION
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import AnySubject, Given, Part, Subject
from wallcalc._model.system import System
from wallcalc._project.part_types import PartTypes
from wallcalc._yaml.nodes import Pairs


def with_parts(host: AnySubject, types: PartTypes, shared: Pairs, faults: Faults) -> AnySubject:
    """A part's value takes the place of an input that the project shares, but not of the host's."""
    for slot in host.system.slots:
        if slot.name not in host.inputs:
            continue
        host = _without_none(host, slot)
        parts: dict[int | None, Part] = {}
        for item, name, place in _types_named(host, slot):
            with faults.at(place, f"{host.name}, {slot.key or slot.name}"):
                if part := types[name]:
                    parts[item] = _attached(part, host, slot, item)
        inputs = dict(host.inputs) | _taken(host, slot, parts, shared, faults)
        distinct = {part.name: part for part in (*host.parts, *parts.values())}
        host = replace(host, inputs=inputs, parts=tuple(distinct.values()))
    return host


def _without_none(host: AnySubject, slot: Quantity) -> AnySubject:
    """The word "none" has done its work once it has displaced a type that is shared."""
    inputs, given = dict(host.inputs), host.inputs[slot.name]
    if not all(isinstance(cell, str | None) for cell in given.cells):
        return host
    cells = tuple(None if cell == NO_PART else cell for cell in given.cells)
    if not any(cells):
        del inputs[slot.name]
    elif isinstance(given.value, tuple):
        names = [cell if isinstance(cell, str) else None for cell in cells]
        inputs[slot.name] = given._replace(value=cells, text=names)
    return replace(host, inputs=inputs)


def _types_named(host: Subject, slot: Quantity) -> Iterator[tuple[int | None, str, Place]]:
    """Each item that has a part, with its type and its line. The host itself is the item None."""
    given = host.inputs.get(slot.name)
    if given is None:
        return
    named: list[tuple[int | None, object, Place]] = [(None, given.value, given.place)]
    if slot.field_of:
        places = host.lists[slot.field_of].places if slot.field_of in host.lists else ()
        cells = given.cells if isinstance(given.value, tuple) else given.cells * len(places)
        named = [(item, *each) for item, each in enumerate(zip(cells, places, strict=False))]
    for item, name, place in named:
        if isinstance(name, str):
            yield item, name, place
        elif name is not None:
            raise input_error(place, slot.name, "This takes no link or array.", "Name one type.")


def _attached(part: Part, host: Subject, slot: Quantity, item: int | None) -> Part:
    assert slot.slot is not None
    attachment, gives = part.attachment._replace(slot=slot.name), slot.slot.gives
    _require_fit(part, slot, host.system)
    if not gives:
        # It knows nothing of where it is, so one calculation serves the whole project.
        # It finds what is taken, so that it says why if it cannot.
        taken = (n for n in slot.slot.takes.values() if n != UTILISATION and _offers(part, n))
        find = tuple(dict.fromkeys((*part.find, *taken)))
        return replace(part, name=f"{slot.title} {part.name}", attachment=attachment, find=find)
    received: dict[str, Given] = {}
    lists: dict[str, str] = {}
    for name, symbol in gives.items():
        ours, theirs = host.system.quantities[slot.scope[symbol]], part.system.quantities[name]
        if not _can_offer(host, ours) and not ours.branches:
            continue
        if name in part.inputs or (part.choice and part.choice.name == name):
            cause = f"{part.name} gives {name}, which it gets from {host.name}."
            place = part.inputs[name].place if name in part.inputs else part.place
            raise input_error(place, name, cause, f"Remove it from {part.name}.")
        for further in host.system.lists_beyond(ours, slot.field_of):
            if not theirs.field_of or lists.setdefault(theirs.field_of, further) != further:
                cause = f"{name} of {part.system.name} cannot take a value for each of {further}."
                raise ReadError(cause, "Make it a field of a list that takes only those.")
        link = Link(host.name, ours.name, item, slot.field_of)
        received[name] = Given(link, None, part.place)
    where = "" if item is None else f" at {host.item_name(slot.field_of, item)}"
    attachment = attachment._replace(
        host=host.name, of_list=slot.field_of, item=item, received=frozenset(received), lists=lists
    )
    return replace(
        part,
        name=f"{slot.title} {part.name}{where} of {host.name}",
        inputs={**part.inputs, **received},
        attachment=attachment,
    )


def _require_fit(part: Part, slot: Quantity, host: System) -> None:
    """A part that lacked an input would pass without the load that it stands for."""
    assert slot.slot is not None
    known, role = part.system.quantities, slot.title.lower()
    remedy = f"Name a type whose system can be a {role}."
    if lacking := [name for name in slot.slot.gives if not (name in known and known[name].entry)]:
        cause = f"{part.name} is a {part.system.name}, which has no input for {lacking[0]}."
        raise ReadError(cause, remedy)
    is_judged = _is_judged(slot, host)
    if is_judged != bool(part.checks):
        checked = "has checks, which nothing here heeds" if part.checks else "has no check"
        raise ReadError(f"{part.name} is a {part.system.name}, which {checked}.", remedy)
    if not is_judged and not any(_offers(part, name) for name in slot.slot.takes.values()):
        raise ReadError(f"{part.name} gives nothing that is needed here.", remedy)


def _is_judged(slot: Quantity, host: System) -> bool:
    """Whether the host has a check that fails when the part does."""
    assert slot.slot is not None
    taken = {slot.scope[symbol] for symbol, name in slot.slot.takes.items() if name == UTILISATION}
    checks = (check for check in host.checks.values() if check.slot_needed == slot.name)
    return any(taken & worked_from(check) for check in checks)


def _taken(
    host: Subject, slot: Quantity, parts: dict[int | None, Part], shared: Pairs, faults: Faults
) -> dict[str, Given]:
    """The host's inputs that come from these parts, each of which is by its item."""
    assert slot.slot is not None
    taken: dict[str, Given] = {}
    for symbol, value in slot.slot.takes.items():
        name = slot.scope[symbol]
        links = {i: Link(p.name, value) for i, p in parts.items() if _offers(p, value)}
        if not links:
            continue
        own = host.inputs.get(name)
        before = _for_each_item(own, host, slot)
        is_shared = own is not None and name in shared and own.place == shared.at(name)
        if own and not is_shared and any(before[item or 0] is not None for item in links):
            cause = f"{host.name} takes this from its {slot.title.lower()}."
            faults.add(own.place, name, cause, f'Remove it, or give "{slot.name}: {NO_PART}".')
        cells = tuple(links.get(item, cell) for item, cell in enumerate(before))
        place = host.inputs[slot.name].place
        texts = own.text if own and isinstance(own.text, list) else [own and own.text] * len(cells)
        column = Given(cells, [None if i in links else t for i, t in enumerate(texts)], place)
        taken[name] = column if slot.field_of else Given(links[None], None, place)
    return taken


def _for_each_item(given: Given | None, host: Subject, slot: Quantity) -> Column:
    count = len(host.item_names(slot.field_of) or ()) if slot.field_of else 1
    if given and isinstance(given.value, tuple):
        return given.value
    return (given.cells[0] if given else None,) * count


def _offers(part: Part, name: str) -> bool:
    quantity = part.system.quantities.get(name)
    is_chosen = part.choice is not None and part.choice.name == name
    return name == UTILISATION or is_chosen or bool(quantity and _can_offer(part, quantity))


def _can_offer(subject: Subject, quantity: Quantity) -> bool:
    """An input cannot be offered if neither it nor anything that it is worked from is given."""
    if not quantity.entry or quantity.entry.default is not None:
        return True
    waiting, seen = [quantity.name], {quantity.name}
    while waiting:
        name = waiting.pop()
        if name in subject.inputs or name in subject.overrides:
            return True
        further = worked_from(subject.system.quantities[name]) - seen
        seen |= further
        waiting += further
    return False
