"""Arranges the derivation by chapter. Within one, each step follows those that it needs."""

from collections.abc import Mapping

from wallcalc._document.catalogues import chooser_of
from wallcalc._document.counted_items import counted_indexes
from wallcalc._document.derivation import step_view
from wallcalc._document.inputs import heading_among
from wallcalc._document.lists import MEASURED, is_alike_for_all, is_measured, worked_tables
from wallcalc._document.pictures import new_pictures
from wallcalc._document.plain_steps import (
    has_no_arithmetic,
    is_all_zero,
    is_plain_statics,
    shares_out_a_received_list,
)
from wallcalc._document.views import Chapter, Folded, StepView
from wallcalc._document.wall_layout import WallLayout
from wallcalc._document.zeros import NONE_HERE, only_carries_zero
from wallcalc._evaluate.steps import Step
from wallcalc._model.chapters import by_chapter
from wallcalc._model.lists import PLAIN
from wallcalc._model.subjects import Building

_TAKEN = "With no arithmetic"
_SHARED_OUT = "Worked only in an exhaustive report"


def derivation_of(layout: WallLayout) -> tuple[list[StepView], list[Chapter]]:
    """Every step in the order of evaluation; and the same by chapter, with the lists as tables."""
    rules = {name: step for name, step in layout.steps.items() if step.origin == "rule"}
    # The fields of a catalogue stand among the inputs, as one table.
    views = {name: step_view(layout, step) for name, step in rules.items() if chooser_of(step)}
    worked = [step.quantity for name, step in rules.items() if name not in views]
    grouped = by_chapter(layout.trace.wall.system, worked)
    chapters = []
    for heading, quantities in grouped.items():
        under = {quantity.name for quantity in quantities}
        steps = {name: step for name, step in rules.items() if name in under}
        own = {name: _worked_view(layout, step) for name, step in steps.items()}
        chapters.append(_chapter(layout, heading_among(heading, grouped), own))
        views |= own
    return [views[name] for name in rules], chapters


def _worked_view(layout: WallLayout, step: Step) -> StepView:
    at = layout.worked.get(step.quantity.name, {})
    view = step_view(layout._replace(at=at), step)
    if is_measured(step):
        return view._replace(because=f"{MEASURED}.")
    if layout.is_abridged and is_alike_for_all(layout.trace, step):
        view = _for_every_item(layout, view, step)
    return view._replace(pictures=new_pictures(layout, step.cites, step.quantity) or ())


def _chapter(layout: WallLayout, heading: str, views: Mapping[str, StepView]) -> Chapter:
    worked, columns = [], []
    folded: dict[str, list[StepView]] = {MEASURED: [], NONE_HERE: [], _TAKEN: [], _SHARED_OUT: []}
    for name, view in views.items():
        step = layout.steps[name]
        has_column = bool(step.quantity.lists) and not (
            layout.is_abridged and is_alike_for_all(layout.trace, step)
        )
        lead = _reason_to_fold(layout, step, view, has_column=has_column)
        if lead:
            whose = view.item if lead == _SHARED_OUT else _items_of(layout, step)
            title = f"{view.subject} ({whose})" if whose else view.subject
            folded[lead].append(view._replace(title=title))
        elif not is_measured(step):
            worked.append(view)
        if has_column and not lead:
            columns.append(step)
    return Chapter(
        heading,
        steps=worked,
        tables=worked_tables(layout, columns),
        folded=[Folded(lead, steps) for lead, steps in folded.items() if steps],
    )


def _items_of(layout: WallLayout, step: Step) -> str:
    """Away from its table, a title such as "It slopes" must say what it speaks of."""
    wall = layout.trace.wall
    lists = [wall.system.lists[name] for name in step.quantity.lists if name != PLAIN]
    titles = [
        each.title.lower() for each in lists if isinstance(wall, Building) and not each.members
    ]
    return f"each {' and '.join(titles)}" if titles else ""


def _reason_to_fold(layout: WallLayout, step: Step, view: StepView, *, has_column: bool) -> str:
    """The words that lead the values which need no working; or none, if this one needs it."""
    if is_measured(step):
        return "" if has_column else MEASURED
    if view.pictures:
        return ""
    if only_carries_zero(layout, step):
        return NONE_HERE
    if not layout.is_abridged or not is_plain_statics(layout, step):
        return ""
    if is_all_zero(layout, step):
        return NONE_HERE
    if shares_out_a_received_list(layout, step):
        return _SHARED_OUT
    return _TAKEN if has_no_arithmetic(step) and not has_column else ""


def _for_every_item(layout: WallLayout, view: StepView, step: Step) -> StepView:
    """Its value has no column in a table, so its title says that the other items have it too."""
    lists = step.quantity.lists
    if all(len(counted_indexes(layout.trace, name, step.plain_length)) == 1 for name in lists):
        return view
    item = f"{view.item}, and alike for all"
    return view._replace(title=f"{view.subject} ({item})", item=item)
