"""The names that each release gave to the built-in systems and clauses.

A pack that repeats a name which it could have known means to. One that repeats a name which came
later does not. `released.json` holds, release by release, what each system and clause gained.
"""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Released(NamedTuple):
    """The names that a system or a clause had in its first release, and those of later ones."""

    first: frozenset[str] = frozenset()
    later: frozenset[str] = frozenset()

    def has(self, name: str) -> bool:
        return name in self.first or name in self.later


@cache
def releases() -> list[dict[str, str]]:
    """Oldest first. Each gives the names that were new in it, by system or citation."""
    text = Path(__file__).with_name("released.json").read_text(encoding="utf-8")
    return list(json.loads(text).values())


def released(owner: str) -> Released | None:
    """None for a system or a clause that is new since the last release."""
    gains = [release[owner].split() for release in releases() if owner in release]
    if not gains:
        return None
    return Released(frozenset(gains[0]), frozenset(name for later in gains[1:] for name in later))


def first_clauses_of(source: str) -> set[str]:
    """The citations that the source had in its first release; none if it is new."""
    for release in releases():
        if cites := {owner for owner in release if owner.startswith(f"{source} ")}:
            return cites
    return set()
