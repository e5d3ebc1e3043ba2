"""Shortens a building's report: one wall of each system is worked, and the rest give results."""

from collections.abc import Sequence

from wallcalc._document.catalogues import chooser_of
from wallcalc._document.checked_items import demanded_value
from wallcalc._document.counted_items import counted_indexes, is_bookkeeping
from wallcalc._document.lists import is_alike_for_all, result_tables
from wallcalc._document.plain_steps import is_all_zero, is_plain_statics
from wallcalc._document.results import step_result
from wallcalc._document.views import Chapter, Folded, StepView, WallView
from wallcalc._document.wall_layout import WallLayout
from wallcalc._document.zeros import NONE_HERE
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.trace import Trace
from wallcalc._model.parts import UTILISATION

_FEW_ITEMS = 6

_Method = tuple[str, str, int | None]
"""A system, one of its rules and the branch taken; or a system, one of its checks and None."""


def sample_of(traces: Sequence[Trace]) -> Trace:
    """The wall that works hardest; or of those that are equal, the first."""

    def utilisation(trace: Trace) -> float:
        leading = trace.leading
        if leading and _only_repeats_a_part(trace, leading):
            own = [each for each in _own_outcomes(trace) if each.applies]
            strengths = [float(each.utilisation) for each in own if not each.check.is_limit]
            return max(strengths, default=-1)
        return float(leading.utilisation) if leading else -1

    return max(traces, key=utilisation)


def _only_repeats_a_part(trace: Trace, outcome: Outcome) -> bool:
    """Such a check is worked in the part's own section."""
    slot = trace.wall.system.quantities.get(outcome.check.slot_needed)
    takes = slot.slot.takes.items() if slot and slot.slot else ()
    taken = [slot.scope[symbol] for symbol, name in takes if slot and name == UTILISATION]
    return demanded_value(outcome.check) in taken


def _own_outcomes(trace: Trace) -> list[Outcome]:
    return [each for each in trace.outcomes.values() if not _only_repeats_a_part(trace, each)]


def _is_sound_itself(trace: Trace) -> bool:
    """It passes, or fails only because a part does."""
    fails = any(trace.status_of(each) == "fail" for each in _own_outcomes(trace))
    return trace.status in ("pass", "fail") and not fails


def abridged(walls: Sequence[WallView], layouts: Sequence[WallLayout]) -> list[WallView]:
    """A wall that does not pass keeps all its working, unless only its parts fail.

    Any other keeps the steps that no wall before it shows, unless they are of plain statics.
    """
    members = [layout.trace for layout in layouts if layout.trace.wall.membership]
    by_name = {wall.name: wall for wall in walls if wall.is_member}
    samples = {
        system: sample_of([each for each in members if each.wall.system.name == system])
        for system in {each.wall.system.name for each in members}
    }
    shown: set[_Method] = set()
    others = []
    for number, layout in enumerate(layouts):
        wall = walls[number]
        system = layout.trace.wall.system.name
        if (
            wall.is_member
            and _is_sound_itself(layout.trace)
            and layout.trace is not samples[system]
        ):
            others.append(number)
        else:
            shown |= _methods(system, wall)
    values = {name: _single_values(by_name[s.wall.name], s) for name, s in samples.items()}
    sections = list(walls)
    for number in others:
        system = layouts[number].trace.wall.system.name
        sample = samples[system].wall.name
        sections[number] = _as_results(
            walls[number], layouts[number], sample, values[system], shown
        )
        shown |= _methods(system, walls[number])
    return sections


def _methods(system: str, wall: WallView) -> set[_Method]:
    worked = [step for chapter in wall.chapters for step in chapter.steps]
    worked += [check.step for check in wall.checks if check.step.rows]
    return {(system, step.name, step.branch) for step in worked}


def _single_values(wall: WallView, trace: Trace) -> dict[str, str]:
    alike = (each for each in wall.steps if is_alike_for_all(trace, trace.steps[each.name]))
    return {step.name: step.result for step in alike}


def _as_results(
    wall: WallView, layout: WallLayout, sample: str, there: dict[str, str], shown: set[_Method]
) -> WallView:
    """`there` are the single values of the wall that is worked in full."""
    trace = layout.trace

    def is_new(step: StepView) -> bool:
        return bool(step.pictures) or (trace.wall.system.name, step.name, step.branch) not in shown

    new = {
        step.name: step
        for chapter in wall.chapters
        for step in chapter.steps
        if is_new(step) and (step.pictures or not is_plain_statics(layout, trace.steps[step.name]))
    }
    checked = {name for each in trace.outcomes.values() for name in each.check.scope.values()}
    linked = {*trace.wall.find, *checked}
    linked.update(need for name in new for need in trace.steps[name].quantity.scope.values())
    columns = []
    singles: list[StepView] = []
    zeros: list[StepView] = []
    not_repeated = []
    for view in wall.steps:
        step = trace.steps[view.name]
        if view.name not in linked or view.name in new or chooser_of(step):
            continue
        view = view._replace(title=view.subject)
        if view.name not in checked or view.name in trace.wall.find or _is_for_cases(layout, step):
            not_repeated.append(view)
        elif not is_alike_for_all(trace, step):
            columns.append(step)
        elif there.get(view.name) == view.result:
            not_repeated.append(view)
        else:
            (zeros if is_all_zero(layout, step) else singles).append(view)
    folded = [
        Folded(NONE_HERE, zeros),
        Folded("Single values, and those alike for every item", singles),
    ]
    chapters = [
        Chapter(
            "Results",
            folded=[each for each in folded if each.steps],
            tables=result_tables(layout, columns),
        )
    ]
    if new:
        chapters.append(Chapter("Steps not worked elsewhere", steps=list(new.values())))
    inputs, left_out = _without_long_tables(wall, layout)
    return wall._replace(
        follows=(
            f"The steps and checks are worked for {sample}. These are the values that enter the "
            f"checks, but for those that are the same for {sample} or differ from case to case. "
            "An exhaustive report has all the working, and every load that the building lists."
        ),
        input_chapters=inputs,
        as_there=[*not_repeated, *left_out],
        chapters=chapters,
        checks=[
            check._replace(is_worked=check.is_worked and is_new(check.step))
            for check in wall.checks
        ],
        item_results=None,
    )


def _without_long_tables(
    wall: WallView, layout: WallLayout
) -> tuple[list[Chapter], list[StepView]]:
    """Its inputs, less any long list from the building; and the fields that are so left out."""
    trace = layout.trace
    long = {
        name
        for name in trace.wall.system.lists
        if is_bookkeeping(trace.wall, name) and len(counted_indexes(trace, name)) > _FEW_ITEMS
    }
    chapters, left_out = [], []
    for chapter in wall.input_chapters:
        tables = []
        for table in chapter.tables:
            fields = [trace.steps[entry.name] for entry in table.legend]
            if any(each.quantity.field_of in long for each in fields):
                left_out += [step_result(layout, each) for each in fields]
            else:
                tables.append(table)
        chapters.append(chapter._replace(tables=tables))
    return chapters, left_out


def _is_for_cases(layout: WallLayout, step: Step) -> bool:
    """The list of checks already gives the demand and the capacity in the case that governs."""
    wall, lists = layout.trace.wall, step.quantity.lists
    if is_alike_for_all(layout.trace, step):
        return False
    standing = (name for name, each in wall.system.lists.items() if each.items is not None)
    return any(name in lists for name in standing) or any(is_bookkeeping(wall, n) for n in lists)
