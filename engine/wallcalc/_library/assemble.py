"""Assembles whole, checked systems from the packs: the slow path that the cache spares."""

from typing import Any

from wallcalc._base.faults import NOWHERE, Faults, Place, suggest
from wallcalc._library.buildings import with_further_gives
from wallcalc._library.chapters import with_chapters
from wallcalc._library.defaults import defaults_of
from wallcalc._library.kept_names import kept_clause_for
from wallcalc._library.linker import Linker
from wallcalc._library.loads import answering_checks
from wallcalc._library.namespace import Namespace
from wallcalc._library.plots import read_plot
from wallcalc._library.sketches import read_sketch
from wallcalc._library.validate import validated
from wallcalc._model.system import System
from wallcalc._yaml.nodes import Pairs

_STATED_ONCE = (
    "title",
    "summary",
    "scope",
    "units",
    "in_building",
)


def assemble_system(linker: Linker, name: str) -> System:
    faults = linker.faults
    linked = linker.system(name)
    files = linker.files[name]
    head = _stated_once(files, faults)
    space = with_further_gives(linked, files, faults)

    if not space.quantities and not space.checks:
        others = set(linker.contents.system_names()) - {name}
        remedy = suggest(name, others, "Give it inputs, rules and checks.")
        faults.add(files[0].at("system"), name, "This system defines nothing.", remedy)

    systems = linker.contents.system_names()
    if head.text("in_building", name) not in systems:
        remedy = suggest(head["in_building"], systems)
        faults.add(head.at("in_building"), "in_building", "There is no such system.", remedy)

    def gathered(key: str) -> tuple[Any, ...]:
        return tuple(item for file in files for item in file.listed(key))

    for key, known in (("default_checks", space.checks), ("default_find", space.quantities)):
        for wanted, place in (each for file in files for each in file.listed(key).placed()):
            if wanted not in known:
                remedy = suggest(wanted, known, "Define it, or remove it here.")
                faults.add(place, key, f'"{wanted}" is not defined.', remedy)
    defaults = defaults_of(linker, name)
    system = _bare_system(name, space, head.at("title"))._replace(
        title=head.text("title", name),
        summary=head.text("summary"),
        scope=head.text("scope"),
        units=head.get("units", ""),
        in_building=head.text("in_building"),
        default_checks=(*defaults.checks, *defaults.added),
        added_checks=defaults.added,
        default_find=defaults.find,
        not_checked=defaults.not_checked,
        cautions=defaults.cautions,
        sketches=tuple(read_sketch(record, faults) for record in gathered("sketches")),
        plots=tuple(map(read_plot, gathered("plots"))),
    )
    return validated(with_chapters(system, files), faults)


def assemble_all(linker: Linker, *, built_in: bool) -> dict[str, System]:
    """Every system and clause of the user's packs, and if asked, of the built-in library too."""
    contents = linker.contents
    names = contents.system_names(built_in=built_in)
    systems = {name: assemble_system(linker, name) for name in names}
    used = {cite for system in systems.values() for cite in system.clauses}
    # One that stands for a whole source is, like that source's clauses, complete only in a system.
    used.update(map(kept_clause_for, contents.source_names()))
    for source in contents.source_names(built_in=built_in):
        for cite in contents.clauses(source).keys() - used:
            assemble_clause(linker, cite)
    return systems


def assemble_clause(linker: Linker, cite: str) -> System:
    """A clause as a system of its own. A symbol that it leaves open is no fault here."""
    space = linker.clause(cite, NOWHERE, "") or Namespace({}, {}, {}, {})
    system = _bare_system(cite, space, space.clauses[cite].place)
    return validated(system, linker.faults, allow_unknown_symbols=True)


def _bare_system(name: str, space: Namespace, place: Place) -> System:
    names = {quantity.symbol: quantity.name for quantity in reversed(space.quantities.values())}
    given_away = [name for each in space.lists.values() for name in each.gives.values()]
    given_away += [each.name for each in space.quantities.values() if each.given_as]
    loads = answering_checks(space.quantities, space.checks, given_away)
    return System(
        name, place, space.quantities, space.checks, names, space.clauses, space.lists, loads
    )


def _stated_once(files: list[Pairs], faults: Faults) -> Pairs:
    head = Pairs(files[0].place)
    for file in files:
        for key, value, place in file.placed():
            if key in head:
                cause = f"The system already states this, at {head.at(key)}."
                faults.add(place, key, cause, "State it once, or give your system another name.")
            elif key in _STATED_ONCE:
                head.add(key, value, place)
    return head
