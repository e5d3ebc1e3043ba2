"""Hands what a pack adds to a built-in system on to the one that stands in for it in a building.

The stand-in is given a file that uses the other system. Each value that both have is bound to the
stand-in's, so the pack's check sees the building's loads, and each pier.
"""

from collections.abc import Collection
from typing import Any, NamedTuple

from wallcalc._base.faults import NOWHERE, Faults
from wallcalc._formula.tree import IsGiven, tests_in
from wallcalc._library.graph import Node, downstream, node_of, without
from wallcalc._library.list_spans import with_lists
from wallcalc._library.namespace import Definition, Namespace, can_stand_in
from wallcalc._library.pack import is_built_in
from wallcalc._library.precedence import unused_symbol
from wallcalc._library.released import Released, released
from wallcalc._library.uses import arrivals
from wallcalc._model.checks import Check
from wallcalc._model.lists import ItemList
from wallcalc._model.mentions import conditions_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._model.uses import Use
from wallcalc._yaml.nodes import Pairs, from_python

_SUBSCRIPT = "alt"


class Extended(NamedTuple):
    """A built-in system, with the files and the checks that packs add to it."""

    name: str
    space: Namespace
    files: list[Pairs]
    checks: tuple[str, ...]

    @property
    def additions(self) -> list[Quantity | Check]:
        """Not those that replace an input of the built-in system."""
        known = released(self.name) or Released()
        own = [each for each in self.space.quantities.values() if not is_built_in(each.place)]
        new = [each for each in own if not known.has(each.name)]
        return [*new, *(self.space.checks[name] for name in self.checks)]


def handed_on(extended: Extended, system: str, stand_in: Namespace) -> Pairs:
    """The file for `system`. Whatever a pack has also written for that system is left to it."""
    wanted = [each for each in extended.additions if not _is_rewritten(each, stand_in)]
    shared = _shared(extended, stand_in)
    graph = extended.space.graph
    after_shared = downstream(graph, map(Node, shared))
    by_item = _by_item(stand_in, shared) - _by_item(extended.space, shared)
    after_items = {node.name for node in downstream(graph, map(Node, by_item))}
    graph = without(graph, set(map(Node, shared)))
    # A rule for the whole wall must not meet a value for one pier, so what needs a rule that the
    # stand-in lacks is worked out wholly as the other system would.
    lacking = [
        node_of(each)
        for each in extended.space.quantities.values()
        if is_built_in(each.place) and each.name not in shared and node_of(each) in after_shared
    ]
    as_a_whole = downstream(graph, lacking)
    wanted = [each for each in wanted if node_of(each) in graph]
    direct = [each for each in wanted if node_of(each) not in as_a_whole]
    whole = [each for each in wanted if node_of(each) in as_a_whole]

    taker = _Taker(extended, stand_in)
    uses = [taker.use(direct, shared), taker.use(whole, shared - by_item, after_items)]
    cautions = [
        f"{each.title}: this check needs rules that only {extended.name} has. It treats the wall "
        "as that system does, with any further loads as the wall itself gives them."
        for each in whole
        if isinstance(each, Check)
    ]
    content = {
        "system": system,
        "uses": [use for use in uses if use["take"]],
        "not_checked": [text for file in extended.files for text in file.listed("not_checked")],
        "cautions": [*(t for file in extended.files for t in file.listed("cautions")), *cautions],
    }
    file: Pairs = from_python(content, extended.files[0].place)
    return file


def _is_rewritten(item: Quantity | Check, stand_in: Namespace) -> bool:
    twin = (stand_in.checks if isinstance(item, Check) else stand_in.quantities).get(item.name)
    return twin is not None and (twin.place == item.place or not is_built_in(twin.place))


def _shared(extended: Extended, stand_in: Namespace) -> set[str]:
    """The names of the values that mean the same in both."""
    space = extended.space
    own_rules = {each.name for each in extended.additions if type(each) is Quantity}
    own_rules -= {name for name, each in space.quantities.items() if each.entry}
    must_be_inputs = {
        item.scope.get(test.symbol)
        for item in space.items
        for condition, _ in conditions_of(item)
        for test in tests_in(condition)
        if isinstance(test, IsGiven)
    }
    return {
        name
        for name, old in space.quantities.items()
        if (new := stand_in.quantities.get(name))
        and can_stand_in(new, old)
        and new.choices.keys() == old.choices.keys()
        and (new.entry or name not in must_be_inputs)
        and (name not in own_rules or _is_rewritten(old, stand_in))
    }


def _by_item(space: Namespace, names: Collection[str]) -> set[str]:
    """Those of the names that have a value for each item of some list."""
    bare = System("", NOWHERE, space.quantities, {}, {}, {}, space.lists, {})
    quantities = with_lists(bare, Faults()).quantities
    return {name for name in names if quantities[name].lists}


class _Taker:
    """Writes the uses, so that nothing which they bring has a name or a symbol that is taken."""

    def __init__(self, extended: Extended, stand_in: Namespace) -> None:
        self.extended = extended
        self.stand_in = stand_in
        self.symbols = {each.symbol for each in stand_in.quantities.values()}
        self.names: set[str] = set()

    def use(
        self, wanted: list[Quantity | Check], bound: set[str], reworked: Collection[str] = ()
    ) -> dict[str, Any]:
        """`reworked` are the names that have another value here than in an earlier use."""
        system, space = self.extended.name, self.extended.space
        take = [each.name for each in wanted]
        bind = {name: name for name in sorted(bound)}
        use = Use(NOWHERE, "", system, tuple(take), bind, "", "", "", {}, {})
        names, symbols = {}, {}
        arrived = [there for there, _ in arrivals(use, space)]
        for each in arrived:
            is_reworked = each.name in self.names and each.name in reworked
            if is_reworked or self._is_taken(each):
                names[each.name] = f"{system}_{each.name}"
            if isinstance(each, Quantity) and (is_reworked or each.name not in self.names):
                symbol = unused_symbol(each.symbol, _SUBSCRIPT, self.symbols)
                self.symbols.add(symbol)
                if symbol != each.symbol:
                    symbols[each.name] = symbol
        self.names.update(each.name for each in arrived)
        return {"system": system, "take": take, "bind": bind, "names": names, "symbols": symbols}

    def _is_taken(self, each: Definition) -> bool:
        stand_in = self.stand_in
        if isinstance(each, Check):
            return each.name in stand_in.checks
        if isinstance(each, ItemList) and each.name in stand_in.lists:
            return stand_in.lists[each.name].place != each.place
        return each.name in stand_in.quantities or each.name in stand_in.lists
