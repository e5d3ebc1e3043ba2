"""Says where a value came from, if another wall, the building or a part gave it."""

from wallcalc._evaluate.trace import Trace
from wallcalc._model.links import Link
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Part


def giver_of(trace: Trace, name: str) -> str:
    """One of "building", "wall" and "part", if an input is handed over with no link typed."""
    wall = trace.wall
    if isinstance(wall, Part) and name in wall.attachment.received:
        host = trace.evaluator.others[wall.attachment.host].wall
        return "building" if isinstance(host, Building) else "wall"
    if wall.membership and name in wall.membership.received:
        return "building"
    return "part" if name in wall.inputs_from_parts else ""


def link_note(trace: Trace, quantity: Quantity) -> str:
    wall = trace.wall
    given = wall.supplied.get(quantity.name)
    if given is None:
        return ""
    links = {index: cell for index, cell in enumerate(given.cells) if isinstance(cell, Link)}
    if not links:
        return ""
    if given.link and quantity.is_from_part:
        return f"From {given.link.wall}."
    if given.link:
        return f"From {given.link.wall}: {_taken(trace, given.link)}."
    if quantity.take:
        return "From each wall."
    list_name = quantity.field_of or next(iter(quantity.lists))
    if quantity.name in wall.inputs_from_parts:
        return f"From {'; '.join(dict.fromkeys(link.wall for link in links.values()))}."
    return " ".join(
        f"{wall.item_label(list_name, index)} is from {link.wall}: {_taken(trace, link)}."
        for index, link in links.items()
    )


def _taken(trace: Trace, link: Link) -> str:
    source = trace.evaluator.others[link.wall].wall.quantity_named(link.take)
    assert source is not None
    return f"{source.title} ({link.take})"
