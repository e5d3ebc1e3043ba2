"""Arranges evaluated walls as a Document for the templates."""

import math
from collections import Counter
from collections.abc import Sequence

from wallcalc._base.faults import counted
from wallcalc._base.version import __version__
from wallcalc._document.abridged import abridged, sample_of
from wallcalc._document.buildings import shading_of
from wallcalc._document.chapters import derivation_of
from wallcalc._document.checked_items import (
    checked_items,
    demanded_value,
    item_results,
    lacks_items,
)
from wallcalc._document.counted_items import with_items
from wallcalc._document.derivation import check_view, step_view
from wallcalc._document.excerpts import excerpts_of
from wallcalc._document.found import found_steps, found_tables
from wallcalc._document.inputs import inputs_of
from wallcalc._document.lists import named_values
from wallcalc._document.notices import notices_of
from wallcalc._document.options import Options, UnreadWall
from wallcalc._document.pictures import new_pictures
from wallcalc._document.plots import plots_of
from wallcalc._document.shared import gathered_notices, said_once
from wallcalc._document.sketches import picture_of
from wallcalc._document.titles import with_titles
from wallcalc._document.views import (
    CheckView,
    Document,
    SourceView,
    StepView,
    WallView,
)
from wallcalc._document.wall_layout import WallLayout, clause_anchor, unit_of_check
from wallcalc._document.worked_items import governing_item, worked_items
from wallcalc._evaluate.faults import faults_in_words
from wallcalc._evaluate.sketches import drawings_of
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.trace import Trace
from wallcalc._maths.typesetter import Typesetter
from wallcalc._model.clauses import Clause
from wallcalc._model.lists import At
from wallcalc._model.pictures import Image
from wallcalc._model.subjects import Building
from wallcalc._units.display import DIGITS, show

VERDICTS = {
    "undecided": "CANNOT BE DECIDED",
    "fail": "FAIL",
    "pass": "PASS",
    "no_verdict": "NO VERDICT",
}
"""Worst first."""
FAILS_AND_UNDECIDED = "FAIL, PARTLY UNDECIDED"
DRAFT = "DRAFT, NOT FOR ISSUE"

_TALLIES = {
    "undecided": "undecided",
    "fail": "failing",
    "pass": "passing",
    "no_verdict": "unchecked",
}
_BUILDING_TALLIES = {
    "undecided": "; the building cannot be decided",
    "fail": "; the building fails a check of its own",
}
_BAR_END = 1.25


def document_of(
    traces: Sequence[Trace],
    options: Options,
    typesetter: Typesetter,
    *,
    sketches: bool = True,
    by_title: bool = True,
    has_summary: bool = True,
    is_brief: bool = False,
) -> Document:
    """Without `by_title`, sentences keep the names that an engineer types.

    A format that `has_summary` says there, and not under each wall, what is not checked.
    One that `is_brief` prints no inputs, and one line for a building's wall that fails no check.
    """
    full = options.detail != "summary"
    is_abridged = should_abridge(traces, options)
    walls = []
    layouts = []
    pictures: set[Image] = set()
    for number, trace in enumerate(traces, 1):
        units = options.units or trace.wall.system.units
        favoured = _sample_item(trace, traces[1:]) if is_abridged and number == 1 else {}
        steps = with_items(trace)
        worked = worked_items(trace, steps, favoured) if full else {}
        layout = WallLayout(
            trace,
            typesetter,
            units,
            f"w{number}",
            at={},
            sums_shown=set(),
            pictures_shown=pictures,
            steps=steps,
            worked=worked,
            excerpts={} if options.detail == "exhaustive" else excerpts_of(trace, worked),
            is_abridged=is_abridged,
        )
        layouts.append(layout)
        view = _wall_view(layout, full=full, sketches=sketches)
        if not (is_brief and isinstance(traces[0].wall, Building) and _needs_only_a_line(view)):
            view = _with_found(view, layout, full=full)
        if not is_brief:
            view = _with_inputs_and_items(view, layout, full=full)
        walls.append(with_titles(view, trace.wall.system) if by_title else view)
    for number, unread in enumerate(options.unread, 1):
        walls.append(_unread_wall_view(unread, anchor=f"u{number}"))
    if sketches and walls[0].is_building:
        walls[0] = _with_plans(walls[0], layouts[0], traces[1:])
    plans = [picture for picture in walls[0].sketches if picture.is_plan]
    shared, sections = said_once(abridged(walls, layouts) if is_abridged else walls)
    if plans and len(walls) > 1:
        others = [picture for picture in walls[0].sketches if not picture.is_plan]
        sections[0] = sections[0]._replace(sketches=others)
    not_checked = _not_checked(walls) if has_summary and len(walls) > 1 else []
    if not_checked:
        sections = [section._replace(not_checked=()) for section in sections]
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
    return Document(
        title=title,
        title_block=title_block,
        draft=options.draft,
        logo=options.logo,
        paper=options.paper,
        full=full,
        version=__version__,
        status=status,
        verdict=verdict_in_words(status, fails=any(trace.fails for trace in traces)),
        tally=tally(counts) + of_building,
        notices=gathered_notices(walls),
        walls=walls,
        sources=_sources(traces),
        plans=plans,
        shared=shared,
        sections=sections,
        not_checked=not_checked,
        is_abridged=is_abridged,
    )


def should_abridge(traces: Sequence[Trace], options: Options) -> bool:
    return options.detail == "full" and len(traces) > 1 and isinstance(traces[0].wall, Building)


def _sample_item(building: Trace, walls: Sequence[Trace]) -> At:
    """The building's loads are followed down to the wall that is worked in full."""
    assert isinstance(building.wall, Building)
    members = building.wall.members
    names = building.wall.item_names(members.name) or ()
    return {members.name: names.index(sample_of(walls).wall.name)}


def _not_checked(walls: Sequence[WallView]) -> list[tuple[str, Sequence[str]]]:
    return list(
        dict.fromkeys((wall.system, wall.not_checked) for wall in walls if wall.not_checked)
    )


def _with_plans(building: WallView, layout: WallLayout, walls: Sequence[Trace]) -> WallView:
    """The results of its walls shade a building's sketches."""
    shadings = tuple(map(shading_of, walls))
    drawings = drawings_of(layout.trace, layout.units)
    pictures = [picture_of(drawing, shadings) for drawing in drawings]
    return building._replace(sketches=[*pictures, *building.sketches])


def tally(counts: Counter[str]) -> str:
    parts = ", ".join(
        f"{counts[status]} {word}" for status, word in _TALLIES.items() if counts[status]
    )
    return f"{counted(counts.total(), 'wall')}: {parts}"


def verdict_in_words(status: str, *, fails: bool) -> str:
    return FAILS_AND_UNDECIDED if fails and status == "undecided" else VERDICTS[status]


def _unread_wall_view(wall: UnreadWall, anchor: str) -> WallView:
    return WallView(
        anchor=anchor,
        name=wall.name,
        system=wall.system,
        status="undecided",
        verdict=VERDICTS["undecided"],
        faults=[str(fault) for fault in wall.faults],
    )


def _wall_view(layout: WallLayout, *, full: bool, sketches: bool) -> WallView:
    trace = layout.trace
    wall = trace.wall
    system = wall.system
    # The steps come first, since a sum is written out where it first appears.
    steps, chapters = derivation_of(layout) if full else ([], [])
    checks = [_check_summary(layout, outcome, full) for outcome in trace.outcomes.values()]
    leading = trace.leading.check.name if trace.leading else ""
    pictures = []
    if sketches:
        drawings = [] if isinstance(wall, Building) else drawings_of(trace, layout.units)
        pictures = [picture_of(each, is_of_a_member=bool(wall.membership)) for each in drawings]
        pictures += plots_of(layout)
    if sketches and full:
        # A clause that only inputs cite has no step at which to show its picture.
        pictures += new_pictures(layout, trace.clauses)
    return WallView(
        anchor=layout.anchor,
        name=wall.name,
        note=wall.note,
        system=system.title,
        scope=system.scope,
        status=trace.status,
        verdict=verdict_in_words(trace.status, fails=bool(trace.fails)),
        governing=next((check for check in checks if check.governs), None),
        checks=checks,
        notices=notices_of(trace, layout.units),
        not_checked=system.not_checked,
        not_run=tuple(
            clause.title for name, clause in system.checks.items() if name not in trace.outcomes
        ),
        faults=faults_in_words(trace),
        sketches=pictures,
        unused=_unused(trace),
        steps=steps,
        chapters=chapters,
        is_building=isinstance(wall, Building),
        named_to_find=[name for name in wall.find if name not in system.default_find],
        is_member=wall.membership is not None,
        leading=next((check for check in checks if check.name == leading), None),
    )


def _needs_only_a_line(wall: WallView) -> bool:
    fails = any(check.status == "fail" for check in wall.checks)
    return wall.is_member and not fails and not wall.named_to_find


def _with_found(wall: WallView, layout: WallLayout, *, full: bool) -> WallView:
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


def _with_inputs_and_items(wall: WallView, layout: WallLayout, *, full: bool) -> WallView:
    inputs, chapters = inputs_of(layout)
    items = None if _has_a_table_each(layout, full) else item_results(layout, with_passes=full)
    return wall._replace(
        inputs=inputs,
        input_chapters=chapters,
        lacking=[each for each in inputs if each.is_lacking],
        item_results=items,
    )


def _has_a_table_each(layout: WallLayout, full: bool) -> bool:
    return full and not layout.is_abridged


def _unused(trace: Trace) -> list[str]:
    """Of what the engineer gave: not of what a building and its walls hand to each other."""
    wall = trace.wall
    handed = {*wall.membership.received, *wall.membership.fields} if wall.membership else set()
    if isinstance(wall, Building):
        handed = {name for name in wall.inputs if wall.system.quantities[name].take}
    given = [name for name in wall.inputs if name not in handed]
    return [name for name in (*given, *wall.overrides) if name not in trace.steps]


def _found_view(layout: WallLayout, step: Step, scheduled: set[str]) -> StepView:
    view = step_view(layout, step, worked=False)
    if not step.quantity.lists:
        return view._replace(is_scheduled=view.name in scheduled)
    return view._replace(result=named_values(layout, step, DIGITS), is_list=True)


def _check_summary(layout: WallLayout, outcome: Outcome, full: bool) -> CheckView:
    trace = layout.trace
    unit = unit_of_check(outcome.check, trace.wall.system.quantities, layout.units)
    status = trace.status_of(outcome)
    ratio = float(outcome.utilisation)
    judged = status in ("pass", "fail")
    reported = status == "no_verdict" and math.isfinite(outcome.demand)
    step = check_view(layout, outcome, worked=full)
    if full and judged:
        step = step._replace(pictures=new_pictures(layout, outcome.check.cites, outcome.check))
    in_building = isinstance(trace.wall, Building) or trace.wall.membership is not None
    is_force = not outcome.check.is_limit and float(outcome.demand) > 0
    at = ""
    if outcome.by_item and (judged or reported):
        at = layout._replace(at=governing_item(outcome)).item_in_words(outcome.check.lists)
    return CheckView(
        name=outcome.check.name,
        status=status,
        verdict=VERDICTS[status],
        demand=show(float(outcome.demand), unit) if judged or reported else "-",
        capacity=show(float(outcome.capacity), unit) if judged else "-",
        utilisation=step.result,
        bar=0 if math.isnan(ratio) else round(min(ratio / _BAR_END, 1), 3),
        governs=outcome.check.name == trace.governing,
        step=step,
        at=at,
        table=checked_items(layout, outcome, unit) if _has_a_table_each(layout, full) else None,
        is_limit=outcome.check.is_limit,
        is_to_design=in_building and reported and is_force,
        is_lacking=bool(step.because) and lacks_items(trace.wall, outcome.check),
        is_worked=full and (status != "no_verdict" or not layout.is_abridged),
    )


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
