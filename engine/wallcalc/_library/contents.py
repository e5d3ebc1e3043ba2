"""Parses the files of the packs into sources, clauses and unlinked systems.

A user's packs are parsed whole. The built-in library, which the tests lint, is parsed only as far
as it is needed: there a system's folder and a source's file bear its name.

Where a pack already had the name of a system, a source or a clause that was built in later, the
built-in one is renamed, in every built-in file.
"""

import pickle
from collections.abc import Collection, Iterator, Sequence
from functools import cache

from wallcalc._base.faults import Faults, InputError, Place, suggest
from wallcalc._base.files import decode
from wallcalc._library.citations import single_spaced
from wallcalc._library.clauses import RecordedClause, read_source
from wallcalc._library.pack import Pack, PackFile
from wallcalc._library.pack_format import CLAUSE_FILE, RULE_FILE
from wallcalc._library.released import first_clauses_of
from wallcalc._library.rewriting import rewritten
from wallcalc._model.system import BUILT_IN
from wallcalc._yaml.nodes import Items, Pairs, parse_yaml

_AFTER_A_MOVED_CLAUSE = "(built in)"


class Contents:
    def __init__(self, built_in: Pack, packs: Sequence[Pack], faults: Faults) -> None:
        self.faults = faults
        self._built_in = built_in
        self._own_systems: dict[str, list[Pairs]] = {}
        self._own_sources: dict[str, list[Pairs]] = {}
        self._rule_files: dict[str, list[Pairs]] = {}
        self._clause_files: dict[str, list[Pairs]] = {}
        self._clauses: dict[str, dict[str, RecordedClause]] = {}
        for pack in packs:
            for file in pack.files:
                self._add_own_file(file)
        self.has_packs = bool(packs)
        self._moved_systems: dict[str, str] = {}
        self._moved_sources: dict[str, str] = {}
        self._moved_clauses: set[str] = set()
        for source in self._own_sources.keys() & built_in.names("clauses"):
            self._make_room_for_source(source, self._own_sources[source])

    def _make_room_for_source(self, source: str, files: list[Pairs]) -> None:
        if first_clauses := first_clauses_of(source):
            numbers = [number for file in files for number in file.pairs("clauses")]
            self._moved_clauses |= {single_spaced(f"{source} {n}") for n in numbers} - first_clauses
        elif any("title" in file for file in files):
            self._moved_sources[source] = f"built-in-{source}"

    def namesakes(self) -> dict[str, list[Pairs]]:
        """The packs' files, for each system that has the name of a built-in one."""
        built_in = set(self._built_in.names("rules")) - self._moved_systems.keys()
        return {name: files for name, files in self._own_systems.items() if name in built_in}

    def make_room_for_systems(self, names: Collection[str]) -> None:
        """These systems are the packs' own. Call this before any built-in file is asked for."""
        self._moved_systems = {name: BUILT_IN + name for name in names}

    def extensions_standing_for(self, stand_in: str) -> Iterator[tuple[str, list[Pairs]]]:
        """Each built-in system with this stand-in to which packs add, with their files."""
        for name, files in self.namesakes().items():
            if any(file.get("in_building") == stand_in for file in self.rule_files(name)):
                yield name, files

    def _add_own_file(self, file: PackFile) -> None:
        record = _parse(file, self.faults)
        if file.section == "rules" and "system" in record:
            self._own_systems.setdefault(record["system"], []).append(record)
        elif "source" in record:
            self._own_sources.setdefault(record["source"], []).append(record)

    def system_names(self, *, built_in: bool = True) -> list[str]:
        names = set(self._own_systems)
        if built_in:
            names.update(self._built_in.names("rules"), self._moved_systems.values())
        return sorted(names)

    def source_names(self, *, built_in: bool = True) -> list[str]:
        names = set(self._own_sources)
        if built_in:
            names.update(self._built_in.names("clauses"), self._moved_sources.values())
        return sorted(names)

    @property
    def amends_built_in_source(self) -> bool:
        """If not, the packs can change no built-in system but those to which they add files."""
        return not self._own_sources.keys().isdisjoint(self._built_in.names("clauses"))

    def rule_files(self, system: str) -> list[Pairs]:
        if system not in self._rule_files:
            own = self._own_systems.get(system, [])
            files = [*self._parse_built_in("rules", system), *own]
            # The file that introduces the system comes first, and with it the main inputs.
            files.sort(key=lambda file: "title" not in file)
            self._rule_files[system] = self._with_sketches_of_clauses(files)
        return self._rule_files[system]

    def _with_sketches_of_clauses(self, files: list[Pairs]) -> list[Pairs]:
        """A clause's sketches become those of the first file that names it under "uses"."""
        seen: set[str] = set()
        drawn = []
        for file in files:
            cites = [single_spaced(use.text("clause")) for use in file.listed("uses")]
            new = [cite for cite in dict.fromkeys(cites) if cite not in seen]
            seen.update(new)
            sketches = Items(file.at("sketches"))
            for record in (file, *(each for cite in new for each in self._written_as(cite))):
                for sketch, place in record.listed("sketches").placed():
                    sketches.add(sketch, place)
            copy = file
            if len(sketches) > len(file.listed("sketches")):
                copy = file.without("sketches")
                copy.add("sketches", sketches, sketches.place)
            drawn.append(copy)
        return drawn

    def _written_as(self, cite: str) -> Iterator[Pairs]:
        source, _, number = cite.partition(" ")
        for file in self.clause_files(source):
            for written_number, record in file.pairs("clauses").items():
                if record and single_spaced(written_number) == number:
                    yield record

    def clause_files(self, source: str) -> list[Pairs]:
        if source not in self._clause_files:
            own = self._own_sources.get(source, [])
            self._clause_files[source] = [*self._parse_built_in("clauses", source), *own]
        return self._clause_files[source]

    def clauses(self, source: str) -> dict[str, RecordedClause]:
        """The clauses of a source by citation, with any readings applied."""
        if source not in self._clauses:
            files = self.clause_files(source)
            if not files:
                return {}
            self._clauses[source] = read_source(source, files, self.source_names(), self.faults)
        return self._clauses[source]

    def recorded(
        self, cite: str, place: Place, subject: str, faults: Faults
    ) -> RecordedClause | None:
        source = cite.partition(" ")[0]
        clauses = self.clauses(source)
        if cite not in clauses:
            otherwise = 'Record it under clauses/, and cite it as "source clause".'
            if clauses:
                remedy = suggest(cite, clauses, otherwise)
            else:
                remedy = suggest(source, self.source_names(), otherwise)
            faults.add(place, subject, f'It cites "{cite}", which is no clause.', remedy)
        return clauses.get(cite)

    def _parse_built_in(self, section: str, name: str) -> list[Pairs]:
        moved = self._moved_systems if section == "rules" else self._moved_sources
        files = []
        for file in self._built_in.files:
            if file.section == section and moved.get(file.name, file.name) == name:
                record, faults = pickle.loads(_parsed_and_pickled(file))
                files.append(record)
                self.faults.extend(faults)
        if self._moved_systems or self._moved_sources or self._moved_clauses:
            return [self._with_moves(file) for file in files]
        return files

    def _with_moves(self, file: Pairs) -> Pairs:
        moved: Pairs = rewritten(file, self._moved_reference)
        clauses = moved.pairs("clauses")
        for number, record, place in list(clauses.placed()):
            if single_spaced(f"{file['source']} {number}") in self._moved_clauses:
                del clauses[number]
                clauses.add(f"{number} {_AFTER_A_MOVED_CLAUSE}", record, place)
        return moved

    def _moved_reference(self, key: str, text: str) -> str:
        if key in ("system", "in_building"):
            return self._moved_systems.get(text, text)
        if key not in ("source", "cite", "clause"):
            return text
        if single_spaced(text) in self._moved_clauses:
            return f"{text} {_AFTER_A_MOVED_CLAUSE}"
        source, space, number = text.partition(" ")
        return self._moved_sources.get(source, source) + space + number


def _parse(file: PackFile, faults: Faults) -> Pairs:
    place = Place(file.path, 1)
    try:
        node = parse_yaml(decode(file.content, file.path), file.path, faults)
    except InputError as error:
        faults.extend(error.faults)
        return Pairs(place)
    if node is None:
        return Pairs(place)
    schema = RULE_FILE if file.section == "rules" else CLAUSE_FILE
    return schema.check(node, place, "", faults) or Pairs(place)


@cache
def _parsed_and_pickled(built_in: PackFile) -> bytes:
    """Its record and its faults. Reading a record changes it, so each library needs a copy."""
    faults = Faults()
    return pickle.dumps((_parse(built_in, faults), faults), pickle.HIGHEST_PROTOCOL)
