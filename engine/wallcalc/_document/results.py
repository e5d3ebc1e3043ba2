"""Makes the view of a step or a check, as far as its result. `derivation.py` adds the working."""

import math
from collections.abc import Collection

from markupsafe import Markup

from wallcalc._document.views import StepView
from wallcalc._document.wall_layout import WallLayout
from wallcalc._document.worked_items import governing_item
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._units.display import show_utilisation


def step_result(layout: WallLayout, step: Step, lists: Collection[str] = ()) -> StepView:
    """If the step has been cut down to the layout's item of some `lists`, the view names it."""
    quantity = step.quantity
    return StepView(
        anchor=layout.anchor_of(quantity.name),
        name=quantity.name,
        title=_titled(quantity.title, layout.item_in_words(lists)),
        cites=layout.cites(step.cites),
        symbol=layout.symbol(quantity),
        result=layout.value(step),
        subject=quantity.title,
        item=layout.item_in_brief(lists),
    )


def check_result(layout: WallLayout, outcome: Outcome) -> StepView:
    check = outcome.check
    if has_governing_item(outcome):
        layout = layout._replace(at=governing_item(outcome))
    # The sources leave out the clause of a check that does not apply, so it cannot be linked to.
    cites = tuple(
        view if cite in layout.trace.clauses else view._replace(anchor="")
        for cite, view in zip(check.cites, layout.cites(check.cites), strict=True)
    )
    return StepView(
        anchor=layout.anchor_of(f"check-{check.name}"),
        name=check.name,
        title=_titled(check.title, layout.item_in_words(check.lists)),
        cites=cites,
        symbol=Markup(),
        result=show_utilisation(float(outcome.utilisation)),
        because="" if outcome.applies or outcome.undecided else check.otherwise,
        notes=((check.note,),) if check.note else (),
        subject=check.title,
        item=layout.item_in_brief(check.lists),
    )


def has_governing_item(outcome: Outcome) -> bool:
    return bool(outcome.by_item and not outcome.undecided and math.isfinite(outcome.demand))


def _titled(title: str, item: str) -> str:
    return f"{title} ({item})" if item else title
