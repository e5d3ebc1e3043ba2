"""Says where a value came from, if another wall or the building gave it."""

from wallcalc._evaluate.trace import Trace
from wallcalc._model.links import Link
from wallcalc._model.quantities import Quantity


def link_note(trace: Trace, quantity: Quantity) -> str:
    wall = trace.wall
    given = wall.supplied.get(quantity.name)
    if given is None:
        return ""
    links = {index: cell for index, cell in enumerate(given.cells) if isinstance(cell, Link)}
    if not links:
        return ""
    if given.link:
        return f"From {given.link.wall}: {_taken(trace, given.link)}."
    if quantity.take:
        return "From each wall."
    list_name = quantity.field_of or next(iter(quantity.lists))
    return " ".join(
        f"{wall.item_label(list_name, index)} is from {link.wall}: {_taken(trace, link)}."
        for index, link in links.items()
    )


def _taken(trace: Trace, link: Link) -> str:
    source = trace.evaluator.others[link.wall].wall.quantity_named(link.take)
    assert source is not None
    return f"{source.title} ({link.take})"
