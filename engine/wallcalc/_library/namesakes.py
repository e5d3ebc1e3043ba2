"""Tells a pack's own system from its additions to a built-in system of the same name."""

from collections.abc import Mapping, Sequence

from wallcalc._base.faults import Faults
from wallcalc._library.contents import Contents
from wallcalc._library.linker import Linker
from wallcalc._library.pack import Pack, built_in_pack
from wallcalc._library.released import released, releases
from wallcalc._model.checks import Check
from wallcalc._model.mentions import symbols_of
from wallcalc._yaml.nodes import Pairs


def own_systems(namesakes: Mapping[str, list[Pairs]], packs: Sequence[Pack]) -> list[str]:
    """A system is the pack's own if it has a title, or is whole without the new built-in one.

    No pack can be older than the systems of the first release, so their names are never its own.
    """
    return [
        name
        for name, files in namesakes.items()
        if name not in releases()[0]
        and (
            any("title" in file for file in files)
            or (not released(name) and _is_whole(name, packs))
        )
    ]


def _is_whole(name: str, packs: Sequence[Pack]) -> bool:
    contents = Contents(built_in_pack(), packs, Faults())
    contents.make_room_for_systems([name])
    space = Linker(contents).system(name)
    worked_out = [each for each in space.items if isinstance(each, Check) or each.branches]
    is_closed = all(symbol in each.scope for each in worked_out for symbol, _ in symbols_of(each))
    return bool(worked_out) and is_closed
