"""Finds which items a list has, where the rules hold more than one set of them."""

from wallcalc._evaluate.rows import ALL, NONE, rows_where
from wallcalc._evaluate.steps import ListState, StepSource
from wallcalc._evaluate.undecided import Reason
from wallcalc._model.lists import ItemList, Variant
from wallcalc._model.quantities import Quantity


def find_variant(source: StepSource, declared: ItemList) -> ListState | None:
    """None if the list keeps its own items. Otherwise the first variant that applies gives them."""
    for variant in declared.variants:
        step = source.step(variant.when)
        applies = rows_where(step.value)
        if step.undecided:
            return ListState(undecided=step.undecided)
        if applies is NONE:
            continue
        if applies is not ALL:
            cause = f"The walls of this batch differ in their {declared.name}."
            reason = Reason("rule", variant.when, cause, "Check them apart.")
            return ListState(undecided={reason: ALL})
        source.wall.found.names[declared.name] = variant.items
        return ListState(variant=variant)
    return None


def in_variant(quantity: Quantity, declared: ItemList, variant: Variant) -> Quantity:
    """A field takes the variant's column, and whatever cited the list's items cites these."""
    cites = [cite for cite in quantity.cites if cite not in declared.cites]
    if len(cites) < len(quantity.cites):
        quantity = quantity._replace(cites=(*variant.cites, *cites))
    if quantity.entry and quantity.field_of == declared.name:
        entry = quantity.entry._replace(default=variant.columns[quantity.name])
        return quantity._replace(entry=entry)
    return quantity
