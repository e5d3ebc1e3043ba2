"""Takes a value from another wall of the project."""

import numpy as np

from wallcalc._evaluate.encoding import encoded, placeholder
from wallcalc._evaluate.items import along, at_item, by_item
from wallcalc._evaluate.owners import brought_down
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, rows_where
from wallcalc._evaluate.steps import Step, StepSource
from wallcalc._evaluate.undecided import BUILDING_UNDECIDED, Reason, add_reasons, undecided_rows
from wallcalc._evaluate.working import Working
from wallcalc._model.data import Values
from wallcalc._model.links import Link
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity


def value_by_link(working: Working, quantity: Quantity, link: Link, rows: Rows) -> Values:
    """What the other wall cannot decide, this one cannot either."""
    step = working.source.follow(quantity.name, link)
    value, undecided = step.value, undecided_rows(step.undecided)
    wall, other = working.source.wall, working.source.others[link.wall]
    theirs = wall.list_that_fills(quantity.field_of)
    if theirs and theirs.take in step.quantity.lists:
        value, undecided = _for_each_item_given(working, quantity, step, theirs)
    elif link.item is not None:
        value, undecided = of_one_item(other, step, link.item, link.of_list)
    elif PLAIN in step.quantity.lists:
        working.meet([PLAIN], step.plain_length, rows)
    if undecided is not NONE:
        reason = Reason("link", quantity.name, f"{link.wall} cannot decide {link.take}.")
        if step.quantity.is_kept:
            # The other wall does not report it, having no need of the value itself.
            causes = " ".join(dict.fromkeys(each.cause for each in step.undecided))
            reason = reason._replace(cause=f"{reason.cause} {causes}".strip())
        elif wall.membership and link.wall == wall.membership.building and link.item is not None:
            reason = BUILDING_UNDECIDED
        add_reasons(working.undecided, {reason: both(rows, undecided)})
    if quantity.kind != "choice":
        return value if value.size else placeholder(quantity)
    # The two systems may list their choices in different orders.
    words = np.array(list(step.quantity.choices))[value]
    return encoded(quantity, words if np.ndim(words) else str(words))


def of_one_item(other: StepSource, step: Step, item: int, of_list: str = "") -> tuple[Values, Rows]:
    """The value, and the walls for which it is undecided. An item also has its owners' values."""
    value, undecided = step.value, undecided_rows(step.undecided)
    system = other.wall.system
    of_list = of_list or (system.members.name if system.members else "")
    for name, axis in step.quantity.lists.items():
        route = system.ownership.route(of_list, name)
        if route:
            owners = other.owners(route)
            value, undecided = (brought_down(each, owners, axis) for each in (value, undecided))
        value, undecided = at_item(value, {axis: item}), at_item(undecided, {axis: item})
    return value, rows_where(undecided)


def _for_each_item_given(
    working: Working, field: Quantity, step: Step, theirs: Link
) -> tuple[Values, Rows]:
    """A field of a list that another subject fills with some of the items of its own."""
    sources = working.source.states[field.field_of].sources
    assert sources is not None
    working.meet(field.lists, None, ALL)

    def own(values: Values) -> Values:
        axes = dict(step.quantity.lists)
        axis = axes.pop(theirs.take)
        values = at_item(values, dict.fromkeys(axes.values(), theirs.item or 0))
        table = by_item(values, [axis])
        picked = table[sources % len(table), np.arange(table.shape[1])]
        return along(picked, field.lists[field.field_of])

    undecided = undecided_rows(step.undecided)
    return own(step.value), rows_where(own(undecided)) if undecided.ndim else undecided
