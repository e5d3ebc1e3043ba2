"""Arranges the results of evaluated walls, with no inputs, working or pictures.

The terminal prints no more than this. A report adds the rest, in `document.py`.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from wallcalc._base.version import __version__
from wallcalc._document.checked_items import demanded_value, lacks_items
from wallcalc._document.counted_items import with_items
from wallcalc._document.excerpts import excerpts_of
from wallcalc._document.found import found_steps, found_tables
from wallcalc._document.lists import named_values
from wallcalc._document.notices import notices_of
from wallcalc._document.options import Options
from wallcalc._document.parts import parts_of, schedule_of
from wallcalc._document.results import check_result, step_result
from wallcalc._document.shared import gathered_notices, said_once
from wallcalc._document.verdicts import VERDICTS, bar_of, tally, verdict_in_words
from wallcalc._document.views import (
    CheckView,
    Cite,
    Document,
    Shared,
    SourceView,
    StepView,
    WallView,
)
from wallcalc._document.wall_layout import WallLayout, clause_anchor, unit_of_check
from wallcalc._document.worked_items import governing_item
from wallcalc._evaluate.faults import faults_in_words
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.trace import Trace
from wallcalc._formula.tree import IsGiven, tests_in
from wallcalc._maths.typesetter import Typesetter
from wallcalc._model.clauses import Clause
from wallcalc._model.subjects import Building, Part, Subject
from wallcalc._units.display import DIGITS, show

DRAFT = "DRAFT, NOT FOR ISSUE"

_BUILDING_TALLIES = {
    "undecided": "; the building cannot be decided",
    "fail": "; the building fails a check of its own",
}


def summary_of(traces: Sequence[Trace], options: Options, typesetter: Typesetter) -> Document:
    """For the terminal, where a building's wall that fails no check has only one line."""
    walls = []
    for number, trace in enumerate(traces, 1):
        layout = WallLayout(
            trace,
            typesetter,
            options.units or trace.wall.system.units,
            f"w{number}",
            at={},
            sums_shown=set(),
            pictures_shown=set(),
            steps={},
            worked={},
            excerpts={},
        )
        if isinstance(traces[0].wall, Building) and _needs_only_a_line(trace):
            walls.append(wall_summary(layout, check_summaries(layout, _outcomes_of_note(trace))))
        else:
            layout = layout._replace(steps=with_items(trace), excerpts=excerpts_of(trace, {}))
            view = wall_summary(layout, check_summaries(layout, trace.outcomes.values()))
            walls.append(with_found(view, layout, full=False))
    walls += unread_walls(options)
    return assembled(traces, options, walls, *said_once(walls))


def _needs_only_a_line(trace: Trace) -> bool:
    wall = trace.wall
    return bool(wall.membership) and not trace.fails and not _named_to_find(wall)


def _outcomes_of_note(trace: Trace) -> list[Outcome]:
    """The one that leads, and those that do not simply pass."""
    return [
        each
        for each in trace.outcomes.values()
        if each is trace.leading or each.undecided or not (each.applies and each.passes)
    ]


def assembled(
    traces: Sequence[Trace],
    options: Options,
    walls: Sequence[WallView],
    shared: Sequence[Shared],
    sections: Sequence[WallView],
) -> Document:
    """The walls, under the title and the verdict of the whole."""
    counts = Counter(wall.status for wall in walls if not wall.is_building)
    status = min((wall.status for wall in walls), key=list(VERDICTS).index)
    of_building = _BUILDING_TALLIES.get(walls[0].status, "") if walls[0].is_building else ""
    title_block = options.title_block
    default_title = walls[0].name if len(walls) == 1 else "Walls"
    title = title_block.get("name") or default_title
    if options.draft:
        # The title heads every page, in an office's own templates too.
        title = f"{DRAFT}: {title}"
        title_block = {**title_block, "name": title}
    parts = schedule_of(traces, options.units, options.detail)
    if len(walls) == 1:
        walls, sections = [walls[0]._replace(parts=parts)], [sections[0]._replace(parts=parts)]
    return Document(
        title=title,
        title_block=title_block,
        draft=options.draft,
        logo=options.logo,
        paper=options.paper,
        full=options.detail != "summary",
        version=__version__,
        status=status,
        verdict=verdict_in_words(
            status,
            fails=any(trace.fails for trace in traces),
            not_designed=sum(len(wall.not_designed) for wall in walls),
        ),
        tally=tally(counts) + of_building,
        notices=gathered_notices(walls),
        walls=walls,
        sources=_sources([*traces, *(part for trace in traces for part in trace.parts)]),
        shared=shared,
        sections=sections,
        plans=(),
        not_checked=(),
        parts=parts,
    )


def unread_walls(options: Options) -> list[WallView]:
    return [
        WallView(
            anchor=f"u{number}",
            name=wall.name,
            system=wall.system,
            status="undecided",
            verdict=VERDICTS["undecided"],
            faults=[str(fault) for fault in wall.faults],
        )
        for number, wall in enumerate(options.unread, 1)
    ]


def wall_summary(layout: WallLayout, checks: Sequence[CheckView]) -> WallView:
    trace = layout.trace
    wall = trace.wall
    system = wall.system
    leading = trace.leading.check.name if trace.leading else ""
    return WallView(
        anchor=layout.anchor,
        name=wall.name,
        note=wall.note,
        system=system.title,
        scope=system.scope,
        status=trace.status,
        verdict=verdict_in_words(
            trace.status, fails=bool(trace.fails), not_designed=len(trace.undesigned)
        ),
        governing=next((check for check in checks if check.governs), None),
        checks=checks,
        notices=notices_of(trace, layout.units),
        not_checked=system.not_checked,
        not_run=tuple(
            check.title
            for name, check in system.checks.items()
            if name not in trace.outcomes and wall.suits(name)
        ),
        faults=faults_in_words(trace),
        unused=_unused(trace),
        is_building=isinstance(wall, Building),
        named_to_find=_named_to_find(wall),
        is_member=wall.membership is not None,
        leading=next((check for check in checks if check.name == leading), None),
        not_designed=[each.label for each in trace.undesigned],
        is_part=isinstance(wall, Part),
    )


def _named_to_find(wall: Subject) -> list[str]:
    return [name for name in wall.find if name not in wall.system.default_find]


def with_found(wall: WallView, layout: WallLayout, *, full: bool) -> WallView:
    found = found_steps(layout)
    scheduled = {
        demanded_value(layout.trace.wall.system.checks[check.name])
        for check in wall.checks
        if check.is_to_design or (not full and check.status == "no_verdict" and check.demand != "-")
    }
    return wall._replace(
        found=[_found_view(layout, step, scheduled) for step in found.values()],
        found_tables=found_tables(layout, found),
    )


def _unused(trace: Trace) -> list[str]:
    """Of what the engineer gave: not of what a building, its walls and their parts exchange."""
    wall = trace.wall
    handed = {*wall.membership.received, *wall.membership.fields} if wall.membership else set()
    if isinstance(wall, Building):
        handed = {name for name in wall.inputs if wall.system.quantities[name].take}
    if isinstance(wall, Part):
        handed = set(wall.attachment.received)
    idle_slots = {part.attachment.slot for part in wall.parts}
    idle_slots -= {placed.part.attachment.slot for placed in parts_of([trace])}
    handed |= {slot.name for slot in wall.system.slots} - idle_slots
    handed |= wall.inputs_from_parts
    given = [name for name in wall.inputs if name not in handed]
    return [name for name in (*given, *wall.overrides) if name not in trace.steps]


def _found_view(layout: WallLayout, step: Step, scheduled: set[str]) -> StepView:
    view = step_result(layout, step)
    if not step.quantity.lists:
        return view._replace(is_scheduled=view.name in scheduled)
    return view._replace(result=named_values(layout, step, DIGITS), is_list=True)


def check_summaries(layout: WallLayout, outcomes: Iterable[Outcome]) -> list[CheckView]:
    return [check_summary(layout, outcome, check_result(layout, outcome)) for outcome in outcomes]


def check_summary(layout: WallLayout, outcome: Outcome, step: StepView) -> CheckView:
    trace = layout.trace
    unit = unit_of_check(outcome.check, trace.wall.system.quantities, layout.units)
    status = trace.status_of(outcome)
    ratio = float(outcome.utilisation)
    judged = status in ("pass", "fail")
    reported = status == "no_verdict" and math.isfinite(outcome.demand)
    in_building = isinstance(trace.wall, Building) or trace.wall.membership is not None
    is_of_a_part = isinstance(trace.wall, Part)
    is_force = not outcome.check.is_limit and float(outcome.demand) > 0
    at = ""
    if judged:
        step = step._replace(cites=(*step.cites, *_part_checked(layout, outcome)))
    if outcome.by_item and (judged or reported):
        at = layout._replace(at=governing_item(outcome)).item_in_words(outcome.check.lists)
    return CheckView(
        name=outcome.check.name,
        status=status,
        verdict=VERDICTS[status],
        demand=show(float(outcome.demand), unit) if judged or reported else "-",
        capacity=show(float(outcome.capacity), unit) if judged else "-",
        utilisation=step.result,
        bar=bar_of(ratio),
        governs=outcome.check.name == trace.governing,
        step=step,
        at=at,
        is_limit=outcome.check.is_limit,
        is_to_design=in_building and reported and is_force,
        is_lacking=bool(step.because) and (is_of_a_part or lacks_items(trace.wall, outcome.check)),
        is_worked=False,
        is_left_open=status == "no_verdict" and _is_left_open(trace.wall, outcome),
    )


def _is_left_open(wall: Subject, outcome: Outcome) -> bool:
    """Something acts, or the check waits for an input. Any other does not apply to this wall."""
    check = outcome.check
    if (
        check.without_part
        or check.left_to_design
        or lacks_items(wall, check)
        or outcome.demand == 0
    ):
        return False
    tests = tests_in(check.when) if check.when else ()
    return math.isfinite(outcome.demand) or any(isinstance(test, IsGiven) for test in tests)


def _part_checked(layout: WallLayout, outcome: Outcome) -> list[Cite]:
    """The part at which a check of parts governs, as a link to its own checks."""
    if not outcome.check.with_part:
        return []
    governing = layout.trace.wall.with_owners(governing_item(outcome))
    return [
        Cite(placed.label, layout.part_anchors.get(placed.part.name, ""))
        for placed in parts_of([layout.trace])
        if (at := placed.part.attachment).slot == outcome.check.slot_needed
        and at.item == governing.get(at.of_list)
    ]


def _sources(traces: Sequence[Trace]) -> tuple[SourceView, ...]:
    used = {cite: clause for trace in traces for cite, clause in trace.clauses.items()}
    by_source: dict[str, list[Clause]] = {}
    for clause in sorted(
        used.values(), key=lambda clause: (clause.source.short, clause.place.line)
    ):
        by_source.setdefault(clause.source.name, []).append(clause)
    views = []
    for clauses in by_source.values():
        with_anchors = tuple((clause_anchor(clause.cite), clause) for clause in clauses)
        views.append(SourceView(clauses[0].source, with_anchors))
    return tuple(views)
