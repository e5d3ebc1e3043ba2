"""What linking found for one system or clause, and what packs had to do with it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from wallcalc._library.namespace import Definition, Namespace
from wallcalc._library.pack import is_built_in
from wallcalc._library.uses import arrivals
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import BUILT_IN
from wallcalc._model.uses import Definitions, Use


class Brought(NamedTuple):
    """A use, or a citation that acts as one: all that is there, and what came of it."""

    use: Use
    whole: Namespace
    renamed: Namespace
    position: tuple[int, ...] = ()
    """That of the part, and of the use in it. A citation has none."""


class Linking(NamedTuple):
    """How one system or clause was linked."""

    space: Namespace
    parts: list[Definitions]
    brought: list[Brought]

    def renamed_for_packs(self) -> Iterator[tuple[Definition, Definition]]:
        """Each built-in definition that gave up its name here, after the one that has it."""
        space = self.space
        values: Mapping[str, Definition] = {**space.quantities, **space.lists}
        kinds: list[Mapping[str, Definition]] = [space.checks, values]
        for kind in kinds:
            for name, definition in kind.items():
                if BUILT_IN + name in kind:
                    yield definition, kind[BUILT_IN + name]

    @property
    def checks_of_packs(self) -> tuple[str, ...]:
        """Those that a pack writes, or brings in by a use, and that no built-in use brings."""
        space, _, brought = self
        added = {name for name, check in space.checks.items() if not is_built_in(check.place)}
        for use, _, renamed, position in brought:
            if position and not is_built_in(use.place) and (use.clause or use.take):
                added.update(renamed.checks)
        for use, _, renamed, _ in brought:
            if is_built_in(use.place):
                added -= renamed.checks.keys()
        return tuple(name for name in space.checks if name in added)


def with_symbols(brought: Brought, symbols: Mapping[str, str], space: Namespace) -> Brought:
    """Gives these symbols to what a built-in use has brought into the space."""
    use = brought.use
    for there, here in arrivals(use, brought.whole) if is_built_in(use.place) else ():
        if isinstance(here, Quantity) and (symbol := symbols.get(here.name)):
            space.quantities[here.name] = space.quantities[here.name]._replace(symbol=symbol)
            use = use._replace(symbols={**use.symbols, there.name: symbol})
    return brought._replace(use=use)
