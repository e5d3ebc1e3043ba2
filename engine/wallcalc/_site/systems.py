"""The page of a system: its limits, a worked report, and all that it holds, chapter by chapter."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from wallcalc._authoring.explain import explanation_of
from wallcalc._authoring.inputs import Field, field_of
from wallcalc._authoring.lists import ListExplanation, lists_of
from wallcalc._authoring.parts import roles_of, slots_of
from wallcalc._document.document import document_of
from wallcalc._document.options import Options
from wallcalc._document.views import Picture, WallView
from wallcalc._evaluate.trace import Trace
from wallcalc._model.chapters import by_chapter
from wallcalc._model.checks import Check
from wallcalc._model.clauses import KEPT_NAMES
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building
from wallcalc._model.system import System
from wallcalc._site.addresses import item_address, item_anchor, slug
from wallcalc._site.buildings import exchange_of, hosts_of
from wallcalc._site.definitions import has_working, is_rule, linking_style
from wallcalc._site.diagram import diagram_of
from wallcalc._site.pages import Pages, Searchable
from wallcalc._writers.html import HTML_TYPESETTER, html_report


class Chapter(NamedTuple):
    heading: str
    inputs: Sequence[Field] = ()
    lists: Sequence[ListExplanation] = ()
    rules: Sequence[Quantity] = ()
    checks: Sequence[Check] = ()
    is_kept: bool = False


class WorkedReport(NamedTuple):
    walls: Sequence[WallView]
    sketches: Sequence[Picture]
    is_summary: bool


def add_system(
    pages: Pages, system: System, systems: Mapping[str, System], traces: Sequence[Trace] | None
) -> None:
    path = f"systems/{slug(system.name)}"
    titles = {name: quantity.title for name, quantity in system.quantities.items()}
    style = linking_style(titles, lambda name: str(item_anchor(system.quantities[name])))
    pages.add(
        "Systems",
        system.title,
        path,
        "system",
        system=system,
        report=_add_report(pages, path, system, traces) if traces else None,
        exchange=exchange_of(system, systems) if system.members else None,
        hosts=hosts_of(system, systems),
        slots=slots_of(system, systems),
        roles=roles_of(system, systems),
        stand_in=systems.get(system.in_building),
        chapters=_chapters(system),
        explained=lambda item: explanation_of(system, item, style),
        has_working=has_working,
        diagram=partial(diagram_of, system),
    )
    for item in system.items:
        text = f"{item.name} {item.note}".strip()
        pages.searchable.append(Searchable(item_address(system, item), item.title, text))


def _add_report(pages: Pages, path: str, system: System, traces: Sequence[Trace]) -> WorkedReport:
    """That of a building is a summary: in full, it would take as long as the rest of the site."""
    in_summary = Options({"name": system.title}, detail="summary")
    is_summary = isinstance(traces[0].wall, Building)
    options = in_summary if is_summary else in_summary._replace(detail="full")
    pages.files[f"{path}.report.html"] = html_report(traces, options).encode()
    walls = document_of(traces, in_summary, HTML_TYPESETTER).walls
    # Where several walls have a sketch of the same title, the first wall's is kept.
    sketches: dict[str, Picture] = {}
    for trace, wall in zip(traces, walls, strict=True):
        if system.name in (trace.wall.system.name, trace.wall.system_name):
            for sketch in wall.sketches:
                sketches.setdefault(sketch.title, sketch)
    return WorkedReport(walls, list(sketches.values()), is_summary)


def _chapters(system: System) -> list[Chapter]:
    """A system that has none is set out by the kinds of its parts."""
    lists = lists_of(system)
    every: list[Quantity | ItemList | Check] = [*system.items, *(each.declared for each in lists)]
    parts = [part for part in every if not _is_kept(part)]
    chapters = [
        _chapter(system, heading or "Other", under, lists)
        for heading, under in by_chapter(system, parts).items()
    ]
    if not system.chapters and chapters:
        (whole,) = chapters
        chapters = [
            Chapter("Inputs", inputs=whole.inputs),
            Chapter("Lists", lists=whole.lists),
            Chapter("Rules", rules=whole.rules),
            Chapter("Checks", checks=whole.checks),
        ]
    kept = _chapter(system, "Kept names", list(filter(_is_kept, every)), lists)
    chapters.append(kept._replace(is_kept=True))
    return [each for each in chapters if each.inputs or each.lists or each.rules or each.checks]


def _is_kept(part: Quantity | ItemList | Check) -> bool:
    return any(cite.partition(" ")[0] == KEPT_NAMES for cite in part.cites)


def _chapter(
    system: System,
    heading: str,
    parts: Sequence[Quantity | ItemList | Check],
    lists: Sequence[ListExplanation],
) -> Chapter:
    quantities = [part for part in parts if isinstance(part, Quantity)]
    inputs = [each for each in quantities if each.entry and not each.field_of]
    return Chapter(
        heading,
        inputs=[field_of(each, system.units) for each in inputs],
        lists=[each for part in parts for each in lists if each.declared is part],
        rules=[each for each in quantities if is_rule(each)],
        checks=[part for part in parts if isinstance(part, Check)],
    )
