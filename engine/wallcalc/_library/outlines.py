"""What each rule and check read in the last release, for those that have changed since.

`released_outlines.json` holds their conditions and symbols, but none of their arithmetic. It tells
which values that release gave for a wall, and what an override then bore on.
"""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from wallcalc._base.cache import cached
from wallcalc._formula.tree import Condition, Formula, compared_in, formulas_within, symbols_in
from wallcalc._library.graph import Node, node_of
from wallcalc._library.pack import is_built_in
from wallcalc._model.system import System

_MAX_IN_MEMORY = 64


class Outline(NamedTuple):
    """Each branch has its condition, and the symbols of its body. `guards` are other conditions."""

    branches: list[tuple[Condition | None, list[str]]]
    guards: list[Condition]
    scope: dict[str, str]

    @property
    def formulas(self) -> Iterator[Formula]:
        for condition in (*self.guards, *(when for when, _ in self.branches if when)):
            for side in compared_in(condition):
                yield from formulas_within(side)

    @property
    def worked_from(self) -> set[str]:
        symbols = [symbol for _, body in self.branches for symbol in body]
        symbols += [symbol for when, _ in self.branches if when for symbol in symbols_in(when)]
        return {self.scope[symbol] for symbol in symbols}


_changed: dict[tuple[str, str, str], dict[Node, Outline]] = {}


def changed_rules(system: System) -> dict[Node, Outline]:
    key = ("outlines", system.digest, system.name)
    if key not in _changed:
        if len(_changed) >= _MAX_IN_MEMORY:
            _changed.clear()
        _changed[key] = cached(key, lambda: dict(_changed_in(system)))
    return _changed[key]


@cache
def _stored() -> dict[str, Any]:
    text = Path(__file__).with_name("released_outlines.json").read_text(encoding="utf-8")
    stored: dict[str, Any] = json.loads(text)
    return stored


def _changed_in(system: System) -> Iterator[tuple[Node, Outline]]:
    """A pack's own system is held against the released one with which it has most in common."""
    from wallcalc._formula.parse import parse_condition

    systems, outlines = _stored()["systems"], _stored()["outlines"]
    if system.name not in systems and is_built_in(system.place):
        return
    items = {_key(node_of(each)): each for each in system.items if is_built_in(each.place)}
    numbers = systems.get(system.name) or max(systems.values(), key=lambda s: len(items.keys() & s))
    for key in items.keys() & numbers:
        item, then = items[key], outlines[numbers[key]]
        scope = {symbol: system.built_in_name(name) for symbol, name in then["scope"].items()}
        today = {system.quantities[name].copy_of or name for name in item.scope.values()}
        is_same = item.digest == then["digest"] and today == {*scope.values()}
        if not is_same and {*scope.values()} <= system.quantities.keys():
            branches = [
                (parse_condition(when) if when else None, body.split())
                for when, body in then.get("branches", ())
            ]
            guards = list(map(parse_condition, then.get("guards", ())))
            yield node_of(item), Outline(branches, guards, scope)


def _key(node: Node) -> str:
    return f"check {node.name}" if node.is_check else node.name
