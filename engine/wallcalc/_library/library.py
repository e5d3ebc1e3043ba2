"""The Library: the built-in rules and a user's packs, parsed only when the cache lacks them."""

import hashlib
from collections.abc import Iterable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from wallcalc._base.cache import cached
from wallcalc._base.faults import Faults, ReadError, quoted, suggest
from wallcalc._base.resources import shipped
from wallcalc._library.pack import (
    Pack,
    built_in_pack,
    built_in_stamp,
    built_in_systems,
    is_built_in,
    read_pack,
)
from wallcalc._model.system import System

if TYPE_CHECKING:
    from wallcalc._library.linker import Linker


class Library:
    def __init__(self, packs: tuple[Pack, ...]) -> None:
        self.packs = packs
        digests = built_in_stamp() + "".join(pack.digest for pack in packs)
        self.digest = hashlib.sha256(digests.encode()).hexdigest()
        self._systems: dict[str, System] = {}
        self._stand_ins: dict[str, str] = {}
        self._linker: Linker | None = None
        self._assembled: dict[str, System] = {}

    def new_linker(self, faults: Faults) -> "Linker":
        from wallcalc._library.contents import Contents
        from wallcalc._library.linker import Linker
        from wallcalc._library.namesakes import own_systems

        contents = Contents(built_in_pack(), self.packs, faults)
        contents.make_room_for_systems(own_systems(contents.namesakes(), self.packs))
        return Linker(contents)

    @cached_property
    def system_names(self) -> list[str]:
        """Asking for these checks the user's packs, whole."""
        if not self.packs:
            return built_in_systems()
        return cached(
            ("names", self.digest), lambda: self._checked_linker().contents.system_names()
        )

    def system(self, name: str) -> System:
        if name not in self._systems:
            if name not in self.system_names:
                listed = (
                    f"Use one of: {', '.join(self.system_names)}; or name the pack that has it."
                )
                remedy = suggest(name, self.system_names, listed)
                raise ReadError(f"There is no system {quoted(name)}.", remedy)
            self._systems[name] = cached(
                ("system", self.digest, name), lambda: self._assemble(name)
            )
        return self._systems[name]

    def system_in_building(self, name: str) -> System:
        """The one that checks such a wall in a building. The named one need not be loaded."""
        if name not in self._stand_ins:
            key = ("in_building", self.digest, name)
            self._stand_ins[name] = cached(key, lambda: self.system(name).in_building or name)
        return self.system(self._stand_ins[name])

    def _checked_linker(self) -> "Linker":
        from wallcalc._library.assemble import assemble_all

        if self._linker is None:
            self._linker = self.new_linker(Faults())
            self._assembled = assemble_all(self._linker, built_in=False)
        own_faults(self._linker.faults).raise_if_any()
        return self._linker

    def _assemble(self, name: str) -> System:
        from wallcalc._library.assemble import assemble_system
        from wallcalc._library.written import written_form

        linker = self._checked_linker()
        system = self._assembled.get(name) or assemble_system(linker, name)
        own_faults(linker.faults).raise_if_any()
        return system._replace(
            digest=self.digest,
            written=written_form(linker, name),
            has_catalogue=any(each.catalogue for each in system.quantities.values()),
        )


def own_faults(faults: Faults) -> Faults:
    """Those in the user's files, if any: faults in the built-in ones then only follow from them."""
    return Faults(fault for fault in faults if not is_built_in(fault.place)) or faults


def load_library(folders: Iterable[str | Path] = ()) -> Library:
    """The packs are read afresh on each call, so an edited rule is never missed."""
    distinct = {Path(folder).resolve(): Path(folder) for folder in folders}
    distinct.pop(shipped(), None)
    return _library_of(tuple(map(read_pack, distinct.values())))


_library_of = lru_cache(maxsize=8)(Library)
