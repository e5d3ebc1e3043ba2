"""Picks out the rules, clauses and catalogue items that some walls use, for a record to carry.

Definitions stay as they were written. Each use is narrowed to the names that are wanted of it, so
that the part links as the whole did.
"""

from __future__ import annotations

import hashlib
import json
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, TypedDict

from wallcalc._base.cache import cached
from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._model.subjects import Part, Subject

if TYPE_CHECKING:
    from wallcalc._model.written import Owner, WrittenFile, WrittenUse, Yaml

_DEFINITIONS = ("inputs", "lists", "rules", "checks")
_OF_A_WALLS_OWN_SYSTEM = ("summary", "scope", "not_checked", "cautions", "gives")

_Wanted = tuple[str, bytes, tuple[str, ...]]
"""A system's name, its written form, and the names that are wanted of it."""


class CarriedFile(TypedDict):
    """`text` is a rule file or a clause file, as JSON."""

    section: Literal["rules", "clauses"]
    built_in: bool
    text: str


def carried_files(evaluators: Iterable[Evaluator]) -> list[CarriedFile]:
    wanted: dict[tuple[str, bytes], set[str]] = defaultdict(set)
    choices: set[str] = set()
    for evaluator in evaluators:
        system = evaluator.wall.system
        wanted[system.name, system.written].update(_names_asked_of(evaluator.wall))
        wanted[system.name, system.written].update(evaluator.steps.keys() & evaluator.wall.offered)
        if isinstance(evaluator.wall, Part):
            wanted[system.name, system.written].update(evaluator.steps)
        if system.has_catalogue:
            choices.update(_choices_made(evaluator))
    if not all(written for _, written in wanted):
        return []
    systems = tuple((*system, tuple(sorted(names))) for system, names in wanted.items())
    return _carried(systems, tuple(sorted(choices)))


def _names_asked_of(wall: Subject) -> list[str]:
    """The checks that answer its loads come too, so that a load left unanswered stays so."""
    names = [*wall.checks, *wall.find, *wall.passed_on, *wall.supplied, *wall.lists]
    loads = wall.system.loads
    names += [check for name in wall.supplied if name in loads for check in loads[name]]
    if members := wall.system.members:
        names += [members.name, *members.gives.values()]
    if isinstance(wall, Part):
        names += [each.name for each in wall.system.quantities.values() if each.is_lightest]
    if wall.membership:
        names += wall.membership.shown
    return names


def _choices_made(evaluator: Evaluator) -> Iterator[str]:
    waiting: list[object] = [given.value for given in evaluator.wall.supplied.values()]
    for step in evaluator.steps.values():
        if step.quantity.choices and step.value.size:
            waiting.append(step.datum())
    while waiting:
        value = waiting.pop()
        if isinstance(value, str):
            yield value
        elif type(value) is tuple:
            waiting += value


@lru_cache(maxsize=64)
def _carried(systems: tuple[_Wanted, ...], choices: tuple[str, ...]) -> list[CarriedFile]:
    contents = [
        (system, hashlib.sha256(written).digest(), names) for system, written, names in systems
    ]
    return cached(("carried", contents, choices), lambda: _picked_out(systems, frozenset(choices)))


def _picked_out(systems: tuple[_Wanted, ...], choices: frozenset[str]) -> list[CarriedFile]:
    owners: dict[str, Owner] = {}
    for _, written, _ in systems:
        owners |= json.loads(zlib.decompress(written))
    selection = _Selection(owners)
    for system, _, names in systems:
        # A system must define something, even if the wall asks nothing of it.
        selection.keep(system, names or owners[system]["takeable"][:1])
    named_by_walls = {system for system, _, _ in systems}
    items = choices | selection.words_beside_catalogues()
    files: list[CarriedFile] = []
    sources: dict[tuple[str, bool], Yaml] = {}
    for key in selection.kept:
        if owners[key]["source"]:
            _add_clause(sources, selection, key, items)
        else:
            files += _rule_files(selection, key, items, key in named_by_walls)
    for (_, built_in), content in sources.items():
        files.append({"section": "clauses", "built_in": built_in, "text": _as_text(content)})
    return files


class _Selection:
    """The names that are kept in each system and clause, and those taken by each of its uses."""

    def __init__(self, owners: dict[str, Owner]) -> None:
        self.owners = owners
        self.kept: dict[str, set[str]] = {}
        self.taken: dict[tuple[str, int], set[str]] = defaultdict(set)

    def keep(self, key: str, names: Iterable[str]) -> None:
        waiting = [(key, name) for name in sorted(names)]
        while waiting:
            key, name = waiting.pop()
            owner = self.owners[key]
            kept = self.kept.setdefault(key, set())
            if name in kept or name not in owner["needs"]:
                continue
            kept.add(name)
            waiting += [(key, needed) for needed in owner["needs"][name]]
            for cite in owner["cites"].get(name, ()):
                self.kept.setdefault(cite, set())
            for number, there in _suppliers(owner, name):
                waiting += self._take(key, number, there)

    def _take(self, key: str, number: int, name: str) -> Iterator[tuple[str, str]]:
        """A name comes with all that it needs, as far as any binding. Both sides must keep them."""
        use = self.owners[key]["uses"][number]
        needs = self.owners[use["owner"]]["needs"]
        taken = self.taken[key, number]
        waiting = [name]
        while waiting:
            there = waiting.pop()
            if there not in taken and there in use["names"]:
                taken.add(there)
                yield use["owner"], there
                yield from ((key, here) for here in use["names"][there])
                if there not in use["bound"]:
                    waiting += needs[there]

    def uses(self, key: str, file: int | None) -> list[Yaml]:
        """Those written in one file; or, for None, those that its citations stand for."""
        owner = self.owners[key]
        narrowed = []
        for number, use in enumerate(owner["uses"]):
            taken = self.taken.get((key, number))
            if taken and next(iter(use["position"]), None) == file:
                narrowed.append(self._narrowed(owner, use, taken))
        if file is None:
            narrowed += [{"clause": cite, "take": []} for cite in self._merely_cited(key)]
        return narrowed

    def _narrowed(self, owner: Owner, use: WrittenUse, taken: set[str]) -> Yaml:
        written = dict(use["written"])
        # Two clauses may cite each other, and then one has no names yet to take.
        takes_all = owner["source"] and not use["position"]
        arriving = self.kept[use["owner"]] if takes_all else taken
        for key in written.keys() & {"bind", "names", "symbols"}:
            written[key] = {name: new for name, new in written[key].items() if name in arriving}
        if takes_all:
            return written
        takeable = self.owners[use["owner"]]["takeable"]
        return written | {"take": sorted(taken.intersection(takeable).difference(use["bound"]))}

    def _merely_cited(self, key: str) -> list[str]:
        """Clauses whose citation would bring in what is kept there for the sake of others."""
        owner = self.owners[key]
        cited = {cite for name in self.kept[key] for cite in owner["cites"].get(name, ())}
        used = {use["owner"] for n, use in enumerate(owner["uses"]) if self.taken.get((key, n))}
        return sorted(cite for cite in cited - used if self.kept[cite])

    def words_beside_catalogues(self) -> set[str]:
        """Items that a kept condition or table names, without which it could not be read."""
        items: set[str] = set()
        texts: list[str] = []
        for key, kept in self.kept.items():
            for file in self.owners[key]["files"]:
                content = _with_only(file["content"], kept)
                for name, written in content.get("lists", {}).items():
                    if "choose" in written:
                        items.update(item["name"] for item in written["items"])
                        content["lists"][name] = written["fields"]
                texts += _conditions_and_tables(content | _drawings_of(file, kept))
        text = "\n".join(texts)
        named = (item for item in items if item in text)
        return {item for item in named if re.search(rf"(?<!\w){re.escape(item)}(?!\w)", text)}


def _conditions_and_tables(node: object) -> Iterator[str]:
    if isinstance(node, list):
        for each in node:
            yield from _conditions_and_tables(each)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key in ("when", "formula", "demand", "capacity", "of", "table", "choices"):
                yield _as_text(value)
            else:
                yield from _conditions_and_tables(value)


def _suppliers(owner: Owner, name: str) -> Iterator[tuple[int, str]]:
    """The first use to supply the name, and what it calls it. A check may share a rule's name."""
    for kind in ("Quantity", "Check", "ItemList"):
        for number, use in enumerate(owner["uses"]):
            if there := use["supplies"].get(f"{kind} {name}"):
                yield number, there
                break


def _with_only(content: Yaml, kept: set[str]) -> Yaml:
    part = dict(content)
    for key in part.keys() & _DEFINITIONS:
        part[key] = {name: each for name, each in content[key].items() if name in kept}
    for key in part.keys() & {"default_checks", "default_find"}:
        part[key] = [name for name in content[key] if name in kept]
    if "chapters" in part:
        part["chapters"] = {
            heading: [name for name in names or () if name in kept]
            for heading, names in content["chapters"].items()
        }
    return part


def _drawings_of(file: WrittenFile, kept: set[str]) -> Yaml:
    """Those that what is kept can draw, less the arrows of loads that the walls do not have."""
    drawings: Yaml = {}
    for drawing in file["drawings"]:
        if kept.issuperset(drawing["needs"]):
            content = drawing["content"]
            if drawing["shows"]:
                labelled = zip(content["shapes"], drawing["shows"], strict=True)
                shapes = [shape for shape, name in labelled if not name or name in kept]
                content = content | {"shapes": shapes}
            drawings.setdefault(drawing["key"], []).append(content)
    return drawings


def _part_of(content: Yaml, kept: set[str], uses: Sequence[Yaml], items: frozenset[str]) -> Yaml:
    part = _with_only(content, kept)
    part["uses"] = uses
    for name, written in part.get("lists", {}).items():
        if "choose" in written:
            part["lists"][name] = _catalogue_of(written, items)
    return {key: value for key, value in part.items() if value}


def _catalogue_of(written: Yaml, chosen: frozenset[str]) -> Yaml:
    """It must have an item, even if it stands in a branch that no wall took."""
    every = written["items"]
    items = [item for item in every if item["name"] in chosen] or every[:1]
    catalogue = written | {"items": items}
    names = {_plain(item["name"]) for item in items}
    if _plain(written.get("default", "")) not in names:
        catalogue.pop("default", None)
    spellings: Yaml = written.get("spellings") or {}
    catalogue.pop("spellings", None)
    if kept := {name: others for name, others in spellings.items() if _plain(name) in names}:
        catalogue["spellings"] = kept
    return catalogue


def _plain(name: str) -> str:
    return "".join(name.casefold().split())


def _rule_files(
    selection: _Selection, system: str, items: frozenset[str], is_named_by_a_wall: bool
) -> Iterator[CarriedFile]:
    files = selection.owners[system]["files"]
    for number, file in enumerate(files):
        part = _part_of(
            file["content"], selection.kept[system], selection.uses(system, number), items
        )
        if is_named_by_a_wall:
            part |= _drawings_of(file, selection.kept[system])
        else:
            part = {key: value for key, value in part.items() if key not in _OF_A_WALLS_OWN_SYSTEM}
        if part.keys() - {"system", "chapter"}:
            yield {"section": "rules", "built_in": file["is_built_in"], "text": _as_text(part)}
    if cited := selection.uses(system, None):
        built_in = any(file["is_built_in"] for file in files)
        text = _as_text({"system": system, "uses": cited})
        yield {"section": "rules", "built_in": built_in, "text": text}


def _add_clause(
    sources: dict[tuple[str, bool], Yaml], selection: _Selection, cite: str, items: frozenset[str]
) -> None:
    """What a pack adds to a built-in source has a file of its own."""
    owner = selection.owners[cite]
    source, _, number = cite.partition(" ")
    clause, head, *readings = owner["files"]
    kept = selection.kept[cite]

    def file(is_built_in: bool) -> Yaml:
        return sources.setdefault((source, is_built_in), {"source": source})

    file(head["is_built_in"]).update(head["content"])
    uses = [*selection.uses(cite, 0), *selection.uses(cite, None)]
    clauses = file(clause["is_built_in"]).setdefault("clauses", {})
    clauses[number] = _part_of(clause["content"], kept, uses, items)
    for reading in readings:
        written = file(reading["is_built_in"]).setdefault("readings", {})
        written[number] = _part_of(reading["content"], kept, (), items)


def _as_text(content: object) -> str:
    return json.dumps(content, separators=(",", ":"), ensure_ascii=False)
