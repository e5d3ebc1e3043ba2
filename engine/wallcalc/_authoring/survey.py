"""Loads a whole library with its examples, for the tools that look at all of it."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from wallcalc._authoring.building_hunt import BuildingHunt, hunt_buildings, is_drawn
from wallcalc._authoring.built_walls import Construction, constructions
from wallcalc._authoring.examples import Example, Run, read_examples, run_example
from wallcalc._authoring.hunt import Hunt, hunt
from wallcalc._base.faults import Faults, Place, ReadError, suggest
from wallcalc._library.assemble import assemble_all, assemble_system
from wallcalc._library.graph import Node, downstream, graph_of, node_of
from wallcalc._library.library import Library, own_faults
from wallcalc._library.linker import Linker
from wallcalc._model.system import System
from wallcalc._project.buildings import not_offered


class Survey(NamedTuple):
    """`folder` is the pack under study; None means the whole library."""

    library: Library
    linker: Linker
    systems: dict[str, System]
    examples: list[Example]
    folder: Path | None

    @property
    def faults(self) -> Faults:
        return self.linker.faults

    def covers(self, place: Place) -> bool:
        return self.folder is None or Path(place.file).is_relative_to(self.folder)

    def runs(self) -> Iterator[Run]:
        """Only for a survey with no faults: a broken rule cannot be evaluated."""
        for example in self.examples:
            if self.covers(example.record.place):
                yield run_example(example, self.faults)

    def built_in_runs(self) -> Iterator[Run]:
        """The other examples of each system in which the pack has replaced a rule or an input."""
        changed = {name for name, system in self.systems.items() if self._changes(system)}
        for example in self.examples:
            if example.wall.system.name in changed and not self.covers(example.record.place):
                yield run_example(example, Faults())

    def _changes(self, system: System) -> bool:
        own = {name for name, each in system.quantities.items() if self.covers(each.place)}
        others = [item for item in system.items if not self.covers(item.place)]
        readings = [clause.reading for clause in system.clauses.values() if clause.reading]
        return any(not own.isdisjoint(item.scope.values()) for item in others) or (
            bool(own) and any(reading.replaces for reading in readings)
        )

    def hunts(self) -> Iterator[Hunt]:
        """One for each system, of those checks on which the pack has any bearing."""
        for system in self.systems.values():
            own = [node_of(item) for item in system.items if self.covers(item.place)]
            affected = downstream(graph_of(system.quantities, system.checks), own)
            if checks := [name for name in system.checks if Node(name, is_check=True) in affected]:
                walls = [e.wall for e in self.examples if e.wall.system.name == system.name]
                yield hunt(system, walls, checks)

    def building_hunts(self) -> Iterator[BuildingHunt]:
        """One for each building on which the pack has any bearing, from its own examples first."""
        for system in self.systems.values():
            if is_drawn(system) and self._bears_on(system):
                examples = [each for each in self.examples if each.wall.system is system]
                examples.sort(key=lambda e: (not self.covers(e.record.place), -len(e.wall.lists)))
                own = [s for s in self.systems.values() if _fits(s, system) and self._bears_on(s)]
                # With no wall system of the pack's own, any one of the others will serve.
                others = map(self.library.system_in_building, self.library.system_names)
                walls = (self._constructions(s, system) for s in own or others if _fits(s, system))
                yield hunt_buildings(system, examples, walls, None if own else 1)

    def _bears_on(self, system: System) -> bool:
        return any(self.covers(item.place) for item in system.items)

    def _constructions(self, walls: System, building: System) -> Iterator[Construction]:
        examples = [each for each in self.examples if each.wall.system.name == walls.name]
        examples = examples or survey_of(self.library, only=walls.name).examples
        return constructions(self.library, building, examples)

    def runs_or_raise(self) -> list[Run]:
        """The runs, or an error if the rules have a fault or running them brings one out."""
        self.faults.raise_if_any()
        runs = list(self.runs())
        self.faults.raise_if_any()
        return runs


def _fits(walls: System, building: System) -> bool:
    return not (walls.members or walls.in_building or not_offered(building, walls))


def survey_of(library: Library, folder: Path | None = None, only: str | None = None) -> Survey:
    """`only` names the one system to look at."""
    linker = library.new_linker(Faults())
    known = linker.contents.system_names()
    if only is None:
        needs_built_in = folder is None or linker.contents.amends_built_in_source
        assembled = assemble_all(linker, built_in=needs_built_in)
    elif only in known:
        assembled = {only: assemble_system(linker, only)}
    else:
        raise ReadError(f'There is no system "{only}".', suggest(only, known))
    return _with_examples(library, linker, assembled, folder)


def survey_of_users(survey: Survey, files: set[str]) -> Survey:
    """Of every system that has a rule or a check from one of these files."""
    linker = survey.library.new_linker(Faults())
    assembled = {}
    for name in linker.contents.system_names(built_in=survey.folder is None):
        space = linker.system(name)
        places = [quantity.place for quantity in space.quantities.values()]
        places += [check.place for check in space.checks.values()]
        if any(place.file in files for place in places):
            assembled[name] = assemble_system(linker, name)
    return _with_examples(survey.library, linker, assembled, survey.folder)


def _with_examples(
    library: Library, linker: Linker, assembled: dict[str, System], folder: Path | None
) -> Survey:
    systems = {name: system._replace(digest=library.digest) for name, system in assembled.items()}
    examples = []
    for system in systems.values():
        examples += read_examples(library, linker, system)
    linker.faults[:] = own_faults(linker.faults)
    return Survey(library, linker, systems, examples, folder)
