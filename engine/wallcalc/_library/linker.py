"""Links a system or a clause with all that it cites and uses into one namespace."""

from collections.abc import Iterable, Iterator, Sequence

from wallcalc._base.faults import Faults, Place, suggest
from wallcalc._library.chapters import in_chapter, place_listed
from wallcalc._library.contents import Contents
from wallcalc._library.definitions import read_definitions
from wallcalc._library.extensions import around_definitions, definitions_alone
from wallcalc._library.kept_names import (
    already_worked_out,
    kept_clause_for,
    part_of_kept_clause,
    released_for_kept_clause,
)
from wallcalc._library.linkings import Brought, Linking, with_symbols
from wallcalc._library.namespace import (
    Definition,
    Namespace,
    add_list_to,
    add_to,
    merge_into,
    with_symbols_resolved,
)
from wallcalc._library.pack import is_built_in
from wallcalc._library.precedence import Claim, as_built_in, giving_way, symbols_for_readings
from wallcalc._library.released import Released, released
from wallcalc._library.stand_ins import Extended, handed_on
from wallcalc._library.uses import arrivals, brought_in_by, check_binding, check_used_names
from wallcalc._model.checks import Check
from wallcalc._model.clauses import KEPT_NAMES, MECHANICS, Clause
from wallcalc._model.mentions import cites_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import BUILT_IN
from wallcalc._model.uses import Definitions, Use
from wallcalc._yaml.nodes import Pairs


class Linker:
    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self.faults = contents.faults
        # By system or citation. None marks one that is still being linked.
        self._linked: dict[str, Namespace | None] = {}
        self._known_to: dict[str, Released] = {}
        self.linkings: dict[str, Linking] = {}
        self.files: dict[str, list[Pairs]] = {}
        """Those from which each system was linked."""
        self._renamings: dict[str, Use] = {}
        self._parts: dict[int, tuple[Pairs, Definitions]] = {}

    def system(self, name: str) -> Namespace:
        linked = self._linked.get(name)
        if linked is None:
            self._linked[name] = None
            extended = self._extended_for(name)
            files = self._with_room_for_packs(name, extended)
            linked = self._link_files(name, files)
            if extended and not self.faults:
                linked = self._link_files(name, files, handed_on(extended, name, linked))
        return linked

    def added_checks(self, system: str) -> tuple[str, ...]:
        """Those that packs add to a built-in system, by writing them or by using them."""
        if not any(is_built_in(file.place) for file in self.files[system]):
            return ()
        return self.linkings[system].checks_of_packs

    def _extended_for(self, stand_in: str) -> Extended | None:
        """The built-in system whose place this one takes in a building, if a pack adds to that."""
        for name, files in self.contents.extensions_standing_for(stand_in):
            if not any(use.system == stand_in for f in files for use in self._part(f).uses):
                return Extended(name, self.system(name), files, self.added_checks(name))
        return None

    def _with_room_for_packs(self, name: str, extended: Extended | None) -> list[Pairs]:
        """The system's files. Built-in ones are split if a pack has claimed a name or a symbol."""
        files = self.contents.rule_files(name)
        built_in = [file for file in files if is_built_in(file.place)]
        own = [file for file in files if not is_built_in(file.place)]
        if not built_in or not (own or extended):
            return files
        inner = BUILT_IN + name
        alone = self._link_files(inner, definitions_alone(built_in, inner))
        known = released(name) or Released(_names_of(alone.definitions))
        claims = self._claims([self._part(file) for file in own])
        for each in extended.additions if extended else ():
            if not known.has(each.name):
                # Only its name: the files of this system mean this system's symbols.
                claims.append(Claim(each._replace(symbol="") if type(each) is Quantity else each))
        stated = _names_of(q for part in self.linkings[inner].parts for q in part.quantities)
        whole = Use(built_in[0].place, "", inner, None, {}, "", "", "", {}, {})
        renaming = giving_way(whole, alone, claims, known, never_replaced=stated)
        if renaming == whole:
            return files
        self._renamings[name] = renaming
        return [*around_definitions(built_in, alone, renaming), *own]

    def _part(self, file: Pairs) -> Definitions:
        """Each file is read once, so that its faults are reported once."""
        if id(file) not in self._parts:
            part = in_chapter(read_definitions(file, self.faults), file.text("chapter"))
            self._parts[id(file)] = file, part
        return self._parts[id(file)][1]

    def _link_files(self, name: str, files: list[Pairs], last: Pairs | None = None) -> Namespace:
        self.files[name] = files = [*files, last] if last else files
        parts = [self._part(file) for file in files]
        linked = self._link(name, parts, {}, late=parts[-1].uses if last else ())
        place_listed(linked, files, self.faults)
        return linked

    def clause(self, cite: str, place: Place, subject: str) -> Namespace | None:
        recorded = self.contents.recorded(cite, place, subject, self.faults)
        if recorded is None:
            return None
        if cite not in self._linked:
            return self._link(cite, [recorded.definitions], {cite: recorded.clause})
        # Two clauses may cite each other: the one still being linked supplies its own rules.
        return self._linked[cite] or Namespace({}, {}, {cite: recorded.clause}, {})

    def _link(
        self,
        key: str,
        parts: list[Definitions],
        clauses: dict[str, Clause],
        late: Sequence[Use] = (),
    ) -> Namespace:
        """The `late` uses follow the citations, so that they cannot hide a clause from one."""
        self._linked[key] = None
        names = frozenset(quantity.name for part in parts for quantity in part.quantities)
        space = Namespace({}, {}, clauses, {}, names)
        for declared in (each for part in parts for each in part.lists):
            add_list_to(space, declared, self.faults)
        own: list[Quantity | Check] = [quantity for part in parts for quantity in part.quantities]
        own += [check for part in parts for check in part.checks]
        for item in own:
            add_to(space, item, None, self.faults)
        uses = {(n, i): use for n, part in enumerate(parts) for i, use in enumerate(part.uses)}
        claims = self._claims(parts) if self.contents.has_packs else []
        brought: list[Brought] = []
        for position, use in uses.items():
            if use not in late:
                self._bring_in(space, use, claims, brought, position)
        for use in _citations(own):
            if use.clause not in space.clauses or self._lacks_kept_names(use, space):
                self._bring_in(space, use, claims, brought)
        for position, use in uses.items():
            if use in late:
                self._bring_in(space, use, [], brought, position)
        if self.contents.has_packs and (symbols := symbols_for_readings(space, own)):
            brought = [with_symbols(each, symbols, space) for each in brought]
        # Only now is every name known that a binding may point to.
        for use, whole, *_ in brought:
            for name in use.bind:
                check_binding(space, use, whole.quantities[name], self.faults)
        unresolved = {item.place for item in own}.union(*(each.whole.left_open for each in brought))
        linked = with_symbols_resolved(space, unresolved)
        self._linked[key] = linked
        self.linkings[key] = Linking(linked, parts, brought)
        return linked

    def _bring_in(
        self,
        space: Namespace,
        use: Use,
        claims: list[Claim],
        brought: list[Brought],
        position: tuple[int, ...] = (),
    ) -> None:
        use = self._with_kept_names(use)
        other = self._namespace_used_by(use, self.faults)
        if other is None:
            return
        if is_built_in(use.place) and use.system in self._renamings:
            renaming = self._renamings[use.system]
            use = as_built_in(use, self.system(renaming.system), renaming)
        if not check_used_names(other, use, self.faults):
            return
        if not is_built_in(use.place):
            bound = [*self._bindings_of_kept_sources(brought), *already_worked_out(other, space)]
            also = {name: here for name, here in bound if name in other.quantities}
            use = use._replace(bind=also | use.bind) if also else use
        if claims and not is_built_in(use.place):
            use = giving_way(use, other, claims, self._released_in(use.system or use.clause))
        is_plain_citation = not (position or use.names or use.symbols or use.take)
        renamed = other if is_plain_citation else brought_in_by(use, other)
        merge_into(space, renamed, use.place, self.faults)
        brought.append(Brought(use, other, renamed, position))

    def _with_kept_names(self, use: Use) -> Use:
        """A pack that uses a released clause also gets the names that the clause has since lost."""
        known = released(use.clause)
        if is_built_in(use.place) or known is None:
            return use
        kept = kept_clause_for(use.clause)
        # A reading stands within the source, on which the kept clause is built.
        unfinished = (kept_clause_for(key) for key, linked in self._linked.items() if not linked)
        if kept not in self.contents.clauses(KEPT_NAMES) or kept in unfinished:
            return use
        whole = self.clause(kept, use.place, use.subject)
        return part_of_kept_clause(use, known, kept, whole) if whole else use

    def _lacks_kept_names(self, citation: Use, space: Namespace) -> bool:
        """Today's clause may have come in by way of another, with less than it once had."""
        known = released(citation.clause)
        is_kept = known and self._with_kept_names(citation) != citation
        return bool(known and is_kept and known.first - _names_of(space.definitions))

    def _bindings_of_kept_sources(self, brought: Iterable[Brought]) -> Iterator[tuple[str, str]]:
        """Those that built-in files make in clauses which a pack could once use again unbound."""
        for use in (each.use for each in brought if is_built_in(each.use.place)):
            if use.system in self.linkings:
                yield from self._bindings_of_kept_sources(self.linkings[use.system].brought)
            elif use.bind and kept_clause_for(use.clause) in self.contents.clauses(KEPT_NAMES):
                yield from use.bind.items()

    def _claims(self, parts: Sequence[Definitions]) -> list[Claim]:
        """What packs define in these parts or bring into them, and what those packs could know."""
        defined: list[Definition] = []
        for part in parts:
            defined += [*part.quantities, *part.checks, *part.lists]
        own = [each for each in defined if not is_built_in(each.place)]
        claims = [Claim(each) for each in own]
        uses = [use for part in parts for use in part.uses if not is_built_in(use.place)]
        citing = [each for each in own if isinstance(each, Quantity | Check)]
        elders = []
        for use in map(self._with_kept_names, (*uses, *_citations(citing))):
            other = self._namespace_used_by(use, Faults())
            if other is not None and check_used_names(other, use, Faults()):
                known = self._released_in(use.system or use.clause)
                for there, here in arrivals(use, other):
                    if not is_built_in(here.place):
                        claims.append(Claim(here, is_brought_in=True))
                    elif known.has(there.name):
                        elders.append(Claim(here, is_brought_in=True))
        return [*claims, *elders]

    def _released_in(self, owner: str) -> Released:
        """Of a pack's system or clause: all that it could know of what it uses."""
        if known := released(owner) or released_for_kept_clause(owner):
            return known
        if owner not in self.linkings:
            return Released()
        if owner not in self._known_to:
            self._known_to[owner] = self._known_through_uses(owner)
        return self._known_to[owner]

    def _known_through_uses(self, owner: str) -> Released:
        space, _, brought = self.linkings[owner]
        place = space.clauses[owner].place if owner in space.clauses else self.files[owner][0].place
        if is_built_in(place):
            return Released(_names_of(space.definitions))
        first: set[str] = set()
        later: set[str] = set()
        for use, whole, *_ in brought:
            known = self._released_in(use.system or use.clause)
            for there, here in arrivals(use, whole):
                if there.name in known.first:
                    first.add(here.name)
                elif there.name in known.later:
                    later.add(here.name)
        return Released(frozenset(first), frozenset(later))

    def _namespace_used_by(self, use: Use, faults: Faults) -> Namespace | None:
        if not use.system:
            found = use.clause and self.contents.recorded(
                use.clause, use.place, use.subject, faults
            )
            return self.clause(use.clause, use.place, use.subject) if found else None
        known = self.contents.system_names()
        if use.system not in known and use.system not in self.files:
            cause = f'There is no system "{use.system}".'
            faults.add(use.place, "uses", cause, suggest(use.system, known))
        elif use.system in self._linked and self._linked[use.system] is None:
            cause = f'The system "{use.system}" comes to use itself.'
            faults.add(use.place, "uses", cause, "Move the shared rules into a clause.")
        else:
            return self.system(use.system)
        return None


def _citations(items: Iterable[Quantity | Check]) -> Iterator[Use]:
    """A citation acts as a use of the whole clause."""
    for item in items:
        for cite in cites_of(item):
            if cite != MECHANICS:
                yield Use(item.place, cite, "", None, {}, "", "", "", {}, {}, item.name)


def _names_of(definitions: Iterable[Definition]) -> frozenset[str]:
    return frozenset(each.name for each in definitions)
