"""Shortens a building's report: one wall of each system is worked, and the rest give results."""

from collections.abc import Sequence

from wallcalc._document.lists import is_alike_for_all, result_tables
from wallcalc._document.views import Chapter, Folded, StepView, WallView
from wallcalc._document.wall_layout import WallLayout
from wallcalc._document.zeros import NONE_HERE
from wallcalc._evaluate.trace import Trace

_Method = tuple[str, str, int | None]
"""A system, one of its rules and the branch taken; or a system, one of its checks and None."""


def sample_of(traces: Sequence[Trace]) -> Trace:
    """The wall that works hardest; or of those that are equal, the first."""

    def utilisation(trace: Trace) -> float:
        return float(trace.leading.utilisation) if trace.leading else -1

    return max(traces, key=utilisation)


def abridged(walls: Sequence[WallView], layouts: Sequence[WallLayout]) -> list[WallView]:
    """A wall that does not pass keeps all its working. So does any step not shown elsewhere."""
    members = [layout.trace for layout in layouts if layout.trace.wall.membership]
    by_name = {wall.name: wall for wall in walls if wall.is_member}
    samples = {
        system: sample_of([each for each in members if each.wall.system.name == system]).wall.name
        for system in {each.wall.system.name for each in members}
    }
    shown: set[_Method] = set()
    others = []
    for number, layout in enumerate(layouts):
        wall = walls[number]
        system = layout.trace.wall.system.name
        if wall.is_member and wall.status == "pass" and wall.name != samples[system]:
            others.append(number)
        else:
            shown |= _methods(system, wall)
    sections = list(walls)
    for number in others:
        system = layouts[number].trace.wall.system.name
        sample = by_name[samples[system]]
        sections[number] = _as_results(walls[number], layouts[number], sample, shown)
        shown |= _methods(system, walls[number])
    return sections


def _methods(system: str, wall: WallView) -> set[_Method]:
    worked = [step for chapter in wall.chapters for step in chapter.steps]
    worked += [check.step for check in wall.checks if check.step.rows]
    return {(system, step.name, step.branch) for step in worked}


def _single_values(wall: WallView) -> dict[str, str]:
    tables = [table for chapter in wall.chapters for table in chapter.tables]
    tabled = {entry.name for table in tables for entry in table.legend}
    return {step.name: step.result for step in wall.steps if step.name not in tabled}


def _as_results(
    wall: WallView, layout: WallLayout, sample: WallView, shown: set[_Method]
) -> WallView:
    trace = layout.trace

    def is_new(step: StepView) -> bool:
        return bool(step.pictures) or (trace.wall.system.name, step.name, step.branch) not in shown

    steps = [step for chapter in wall.chapters for step in chapter.steps]
    new = [step for step in steps if is_new(step)]
    zeros = [step for chapter in wall.chapters for each in chapter.folded for step in each.steps]
    columns = []
    singles = []
    for step in steps:
        if not is_alike_for_all(trace, trace.steps[step.name]):
            columns.append(trace.steps[step.name])
        elif not is_new(step):
            singles.append(step._replace(title=step.subject))
    there = _single_values(sample)
    own = [step for step in singles if there.get(step.name) != step.result]
    folded = [
        Folded(NONE_HERE, zeros),
        Folded("Single values, and those alike for every item", own),
    ]
    results = Chapter(
        "Results",
        folded=[each for each in folded if each.steps],
        tables=result_tables(layout, columns, {step.name for step in new}),
    )
    return wall._replace(
        follows=(
            f"The steps and checks are worked for {sample.name}, or else for another wall. "
            f"Single values that are the same for {sample.name} are not repeated."
        ),
        as_there=[step for step in singles if step not in own],
        chapters=[results, Chapter("Steps not worked elsewhere", steps=new)] if new else [results],
        checks=[
            check._replace(is_worked=check.is_worked and is_new(check.step))
            for check in wall.checks
        ],
    )
