"""What is done for a wall that chooses no checks, and what its report says is left undone."""

from typing import NamedTuple

from wallcalc._library.linker import Linker
from wallcalc._library.pack import is_built_in
from wallcalc._library.uses import arrivals
from wallcalc._model.checks import Check


class Defaults(NamedTuple):
    """The `added` checks are made besides `checks`, wherever the wall has the inputs for them."""

    checks: tuple[str, ...]
    added: tuple[str, ...]
    find: tuple[str, ...]
    not_checked: tuple[str, ...]
    cautions: tuple[str, ...]


def defaults_of(linker: Linker, system: str) -> Defaults:
    """Those that its files state, those of each system that it uses whole, and a pack's checks."""
    files = linker.files[system]

    def stated(key: str) -> list[str]:
        return [each for file in files for each in file.listed(key)]

    checks, find = stated("default_checks"), stated("default_find")
    not_checked, cautions = stated("not_checked"), stated("cautions")
    states_its_own = bool(checks or find)
    added = list(linker.added_checks(system))
    linking = linker.linkings[system]
    wholes = [each for each in linking.brought if each.use.system and each.use.take is None]
    for use, whole, *_ in wholes:
        theirs = defaults_of(linker, use.system)
        here = {(isinstance(old, Check), old.name): new.name for old, new in arrivals(use, whole)}
        their_checks = [here[True, name] for name in theirs.checks if (True, name) in here]
        (added if states_its_own else checks).extend(their_checks)
        added += [here[True, name] for name in theirs.added]
        if not states_its_own:
            find += [here[False, name] for name in theirs.find if (False, name) in here]
        not_checked += theirs.not_checked
        cautions += theirs.cautions
    if (checks or find or added) and not states_its_own and wholes:
        # Otherwise the wall would pass on the other system's checks, with this one's never made.
        own = [check for part in linking.parts for check in part.checks]
        added += [check.name for check in own if not is_built_in(check.place)]
    added = [name for name in added if name not in checks]
    parts = checks, added, find, not_checked, cautions
    return Defaults(*(tuple(dict.fromkeys(part)) for part in parts))
