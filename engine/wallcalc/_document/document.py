"""Arranges evaluated walls as a Document for the templates."""

from collections.abc import Iterator, Sequence

from wallcalc._document.abridged import abridged, sample_of
from wallcalc._document.buildings import shading_of
from wallcalc._document.chapters import derivation_of
from wallcalc._document.checked_items import checked_items, item_results
from wallcalc._document.counted_items import with_items
from wallcalc._document.derivation import check_view
from wallcalc._document.excerpts import excerpts_of
from wallcalc._document.inputs import inputs_of
from wallcalc._document.options import Options
from wallcalc._document.part_sections import checks_of_others
from wallcalc._document.parts import by_type, part_anchors, taken_from, worst_of
from wallcalc._document.pictures import new_pictures
from wallcalc._document.plots import plots_of
from wallcalc._document.shared import said_once
from wallcalc._document.sketches import picture_of
from wallcalc._document.summary import (
    assembled,
    check_summaries,
    check_summary,
    unread_walls,
    wall_summary,
    with_found,
)
from wallcalc._document.titles import with_titles
from wallcalc._document.views import CheckView, Document, Picture, WallView
from wallcalc._document.wall_layout import WallLayout, unit_of_check
from wallcalc._document.worked_items import worked_items
from wallcalc._evaluate.sketches import drawings_of
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import Trace
from wallcalc._maths.typesetter import Typesetter
from wallcalc._model.lists import At
from wallcalc._model.pictures import Image
from wallcalc._model.subjects import Building


def document_of(
    traces: Sequence[Trace],
    options: Options,
    typesetter: Typesetter,
    *,
    sketches: bool = True,
    by_title: bool = True,
    has_summary: bool = True,
) -> Document:
    """Without `by_title`, sentences keep the names that an engineer types.

    A format that `has_summary` says there, and not under each wall, what is not checked.
    """
    full = options.detail != "summary"
    is_abridged = should_abridge(traces, options)
    walls = []
    layouts = []
    pictures: set[Image] = set()
    anchors = part_anchors(traces, options.detail)
    for number, trace in enumerate(traces, 1):
        favoured = _sample_item(trace, traces[1:]) if is_abridged and number == 1 else {}
        layout = _layout_of(trace, f"w{number}", options, typesetter, pictures, favoured)
        layouts.append(layout._replace(is_abridged=is_abridged, part_anchors=anchors))
        view = _wall_view(layouts[-1], full=full, sketches=sketches)
        walls.append(with_titles(view, trace) if by_title else view)
    part_sections = [
        with_titles(view, trace) if by_title else view
        for view, trace in _worked_parts(traces, options, typesetter, pictures, sketches=sketches)
    ]
    walls += unread_walls(options)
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
    document = assembled(traces, options, walls, shared, sections)
    if has_summary and len(walls) > 1:
        of_parts = [(each.system, each.not_checked) for each in document.parts if each.not_checked]
        not_checked += dict.fromkeys(of_parts)
    return document._replace(
        plans=plans, not_checked=not_checked, is_abridged=is_abridged, part_sections=part_sections
    )


def _layout_of(
    trace: Trace,
    anchor: str,
    options: Options,
    typesetter: Typesetter,
    pictures: set[Image],
    favoured: At,
) -> WallLayout:
    steps = with_items(trace)
    worked = {} if options.detail == "summary" else worked_items(trace, steps, favoured)
    return WallLayout(
        trace,
        typesetter,
        options.units or trace.wall.system.units,
        anchor,
        at={},
        sums_shown=set(),
        pictures_shown=pictures,
        steps=steps,
        worked=worked,
        excerpts={} if options.detail == "exhaustive" else excerpts_of(trace, worked),
    )


def _worked_parts(
    hosts: Sequence[Trace],
    options: Options,
    typesetter: Typesetter,
    pictures: set[Image],
    *,
    sketches: bool,
) -> Iterator[tuple[WallView, Trace]]:
    """The worst part of each type, with the checks of the rest; or in an exhaustive report, all."""
    anchors = part_anchors(hosts, options.detail)
    is_exhaustive = options.detail == "exhaustive"
    for alike in by_type(hosts) if anchors else ():
        for placed in alike if is_exhaustive else [worst_of(alike)]:
            in_units = options._replace(units=options.units or placed.hosts[0].wall.system.units)
            anchor = anchors[placed.part.name]
            layout = _layout_of(placed.trace, anchor, in_units, typesetter, pictures, {})
            layout = layout._replace(is_abridged=not is_exhaustive, passed_on=taken_from(placed))
            view = _wall_view(layout, full=True, sketches=sketches)
            if not is_exhaustive:
                others = [each for each in alike if each is not placed]
                view = view._replace(item_results=checks_of_others(others, layout))
            yield view, placed.trace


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


def _wall_view(layout: WallLayout, *, full: bool, sketches: bool) -> WallView:
    outcomes = layout.trace.outcomes.values()
    if full:
        # The steps come first, since a sum is written out where it first appears.
        steps, chapters = derivation_of(layout)
        view = wall_summary(layout, [_worked_check(layout, outcome) for outcome in outcomes])
        view = view._replace(steps=steps, chapters=chapters)
    else:
        view = wall_summary(layout, check_summaries(layout, outcomes))
    if sketches:
        view = view._replace(sketches=_pictures_of(layout, full=full))
    return _with_inputs_and_items(with_found(view, layout, full=full), layout, full=full)


def _worked_check(layout: WallLayout, outcome: Outcome) -> CheckView:
    check, trace = outcome.check, layout.trace
    status = trace.status_of(outcome)
    step = check_view(layout, outcome)
    if status in ("pass", "fail"):
        step = step._replace(pictures=new_pictures(layout, check.cites, check))
    view = check_summary(layout, outcome, step)
    if layout.is_abridged:
        return view._replace(is_worked=status != "no_verdict")
    unit = unit_of_check(check, trace.wall.system.quantities, layout.units)
    return view._replace(is_worked=True, table=checked_items(layout, outcome, unit))


def _pictures_of(layout: WallLayout, *, full: bool) -> list[Picture]:
    trace, wall = layout.trace, layout.trace.wall
    drawings = [] if isinstance(wall, Building) else drawings_of(trace, layout.units)
    pictures = [picture_of(each, is_of_a_member=bool(wall.membership)) for each in drawings]
    pictures += plots_of(layout)
    if full:
        # A clause that only inputs cite has no step at which to show its picture.
        pictures += new_pictures(layout, trace.clauses)
    return pictures


def _with_inputs_and_items(wall: WallView, layout: WallLayout, *, full: bool) -> WallView:
    inputs, chapters = inputs_of(layout)
    has_a_table_each = full and not layout.is_abridged
    items = None if has_a_table_each else item_results(layout, with_passes=full)
    return wall._replace(
        inputs=inputs,
        input_chapters=chapters,
        lacking=[each for each in inputs if each.is_lacking],
        item_results=items,
    )
