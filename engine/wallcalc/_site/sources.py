"""The page of a source: each clause, with its rules and a "where" list of their symbols."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wallcalc._authoring.explain import Explanation, explanation_of
from wallcalc._authoring.lists import ListExplanation, lists_of
from wallcalc._authoring.survey import Survey
from wallcalc._authoring.validation import SourceResults
from wallcalc._base.faults import Place
from wallcalc._document.wall_layout import clause_anchor
from wallcalc._library.assemble import assemble_clause
from wallcalc._model.checks import Check
from wallcalc._model.clauses import KEPT_NAMES, Clause, Source
from wallcalc._model.mentions import cites_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._site.addresses import clause_address, slug
from wallcalc._site.definitions import has_working, linking_style
from wallcalc._site.pages import Pages, Searchable
from wallcalc._site.symbols import Meaning, SymbolFinder

Item = Quantity | Check


class Passage(NamedTuple):
    """What a clause defines itself; or the rules and checks of one `system` that cite it.

    A symbol means one thing within a passage. `anchor` begins every anchor in it.
    """

    system: System | None
    anchor: str
    lists: Sequence[ListExplanation]
    definitions: Sequence[Explanation]
    where: Sequence[Meaning]


class ClauseEntry(NamedTuple):
    """`users` are the systems that work with it, each with its rules and checks that do."""

    clause: Clause
    anchor: str
    passages: Sequence[Passage]
    users: Sequence[tuple[System, Sequence[Item]]]
    variants: Sequence[ListExplanation]
    """The items that it puts in place of those of another clause's list."""


def add_sources(pages: Pages, survey: Survey, results: Sequence[SourceResults]) -> None:
    finder = SymbolFinder(survey)
    citing = {name: _by_citation(system) for name, system in survey.systems.items()}
    contents = survey.linker.contents
    variants = _variants_by_citation(survey)
    by_source: dict[Source, list[ClauseEntry]] = {}
    for name in contents.source_names():
        for cite, (clause, _) in contents.clauses(name).items():
            users = [
                (survey.systems[system], items[cite])
                for system, items in citing.items()
                if cite in items
            ]
            passages = list(_passages(survey, finder, clause, users))
            entry = ClauseEntry(
                clause, clause_anchor(cite), passages, users, variants.get(cite, ())
            )
            by_source.setdefault(clause.source, []).append(entry)
    shorts = Counter(source.short for source in by_source)
    for source, entries in by_source.items():
        title = source.short if shorts[source.short] == 1 else f"{source.short} ({source.name})"
        own_results = next((each for each in results if each.source == source.name), None)
        _add_source(pages, title, entries, own_results)


def _add_source(
    pages: Pages, title: str, entries: Sequence[ClauseEntry], results: SourceResults | None
) -> None:
    errata = []
    for run in results.runs if results else ():
        errata += [(run.example, found) for found in run.findings if found.standing == "erratum"]
    source = entries[0].clause.source
    pages.add(
        "Sources/Earlier releases" if source.name == KEPT_NAMES else "Sources",
        title,
        f"sources/{slug(source.name)}",
        "source",
        source=source,
        entries=entries,
        errata=errata,
        has_examples=results is not None,
    )
    for entry in entries:
        items = [each.item for passage in entry.passages for each in passage.definitions]
        text = " · ".join(f"{item.title}: {item.name}" for item in items)
        pages.searchable.append(Searchable(clause_address(entry.clause), entry.clause.title, text))


def _variants_by_citation(survey: Survey) -> dict[str, list[ListExplanation]]:
    """Only a linked system has both such items and their fields. The first that has them serves."""
    found: dict[str, dict[str, ListExplanation]] = {}
    for system in survey.systems.values():
        if any(each.variants for each in system.lists.values()):
            for variant in (other for each in lists_of(system) for other in each.variants):
                for cite in variant.declared.cites:
                    found.setdefault(cite, {}).setdefault(variant.origin, variant)
    return {cite: list(variants.values()) for cite, variants in found.items()}


def _by_citation(system: System) -> dict[str, list[Item]]:
    citing: dict[str, list[Item]] = {}
    for item in system.items:
        if isinstance(item, Check) or item.branches or system.holds_column_of(item):
            for cite in cites_of(item):
                citing.setdefault(cite, []).append(item)
    return citing


def _passages(
    survey: Survey,
    finder: SymbolFinder,
    clause: Clause,
    users: Sequence[tuple[System, Sequence[Item]]],
) -> Iterator[Passage]:
    anchor = clause_anchor(clause.cite)
    alone = assemble_clause(survey.linker, clause.cite)
    own_places = _places_defined_by(survey, clause.cite)
    own = [item for item in alone.items if item.place in own_places]
    lists = [each for each in lists_of(alone) if each.declared.place in own_places]
    if own or lists:
        where = finder.in_clause(clause, alone, own, anchor)
        yield Passage(None, anchor, lists, _definitions(alone, own, where), where)
    for system, items in users:
        own_places = _places_defined_by(survey, system.name)
        own = [item for item in items if item.place in own_places]
        if own:
            held = [each for each in lists_of(system) if each.rows and any(map(each.holds, own))]
            within = f"{anchor}--{slug(system.name)}"
            where = finder.in_system(system, own, within)
            yield Passage(system, within, held, _definitions(system, own, where), where)


def _places_defined_by(survey: Survey, owner: str) -> set[Place]:
    """Of what a clause or a system defines itself, as against what it brings in."""
    places = set()
    for part in survey.linker.linkings[owner].parts:
        places |= {quantity.place for quantity in part.quantities}
        places |= {check.place for check in part.checks}
        places |= {declared.place for declared in part.lists}
    return places


def _definitions(
    system: System, items: Sequence[Item], where: Sequence[Meaning]
) -> list[Explanation]:
    anchors = {meaning.name: meaning.anchor for meaning in where}
    titles = {meaning.name: meaning.title for meaning in where}
    style = linking_style(titles, anchors.__getitem__)
    return [explanation_of(system, item, style) for item in items if has_working(item)]
