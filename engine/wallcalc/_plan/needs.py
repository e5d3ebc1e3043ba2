"""Finds what some checks and values can need, directly or through other rules."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from wallcalc._formula.logic import verdict_of
from wallcalc._formula.tree import (
    Condition,
    Is,
    IsGiven,
    ListCall,
    Logic,
    Not,
    Test,
    Yes,
    symbols_in,
)
from wallcalc._library.graph import Node, graph_of, node_of, upstream
from wallcalc._library.measures import names_needed_by
from wallcalc._model.branches import body_symbols
from wallcalc._model.checks import Check
from wallcalc._model.mentions import formulas_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.system import System
from wallcalc._plan.per_system import once_per_system


def needed(
    system: System,
    checks: Collection[str],
    find: Collection[str] = (),
    *,
    supplied: Collection[str] = (),
    choices: Mapping[str, object] | None = None,
    left_out: Collection[str] = (),
) -> list[Quantity | Check]:
    """In the system's order; cut at supplied values, and at branches that the choices rule out.

    `left_out` names the inputs that the wall does not give. An input that is supplied in place of
    being worked out does not need those that its conditions look at only when they are given.
    """
    needs = _needs_in(system)

    def names_needed(item: Quantity | Check) -> set[str]:
        not_given: Collection[str] = ()
        if isinstance(item, Quantity) and item.name in supplied:
            # An override sets a rule aside, but for its balance. An input keeps its conditions.
            if not item.entry:
                balances = tuple(valid for valid in item.valid if valid.is_balance)
                item = item._replace(valid=balances, cautions=(), beside="")
            elif item.branches:
                not_given = left_out
            item = item._replace(branches=())
        elif not choices or choices.keys().isdisjoint(item.scope.values()):
            return needs.whatever_is_chosen(item)
        return needs.of(_Reach(item, choices or {}, not_given))

    graph = graph_of(system.quantities, system.checks, names_needed)
    nodes = upstream(graph, [*(Node(name, True) for name in checks), *map(Node, find)])
    return [item for item in system.items if node_of(item) in nodes]


class _Needs:
    """The names that each rule and check of one system needs directly."""

    def __init__(self, system: System) -> None:
        self.by_list = {
            name: {system.built_in_name(each) for each in names_needed_by(declared)}
            & system.quantities.keys()
            for name, declared in system.lists.items()
        }
        self.known: dict[Node, set[str]] = {}

    def whatever_is_chosen(self, item: Quantity | Check) -> set[str]:
        node = node_of(item)
        if node not in self.known:
            self.known[node] = self.of(_Reach(item, {}, ()))
        return self.known[node]

    def of(self, reach: "_Reach") -> set[str]:
        item = reach.item
        names = {item.scope[symbol] for symbol in reach.symbols()}
        lists = {*item.lists, *(name for call in _calls_in(item) for name in call.over)}
        return names.union(*(self.by_list.get(name, ()) for name in lists)) - {item.name}


_needs_in = once_per_system(_Needs)


def _calls_in(item: Quantity | Check) -> Iterator[ListCall]:
    return (call for formula in formulas_of(item) for call in formula.list_calls)


def inputs_among(items: Iterable[Quantity | Check]) -> list[Quantity]:
    quantities = (item for item in items if isinstance(item, Quantity))
    return [each for each in quantities if each.entry and not each.is_from_part]


class _Reach:
    """The symbols that evaluating one rule or check can come to, given some choices."""

    def __init__(
        self, item: Quantity | Check, choices: Mapping[str, object], not_given: Collection[str]
    ) -> None:
        self.item = item
        self.choices = choices
        self.not_given = not_given

    def symbols(self) -> Iterator[str]:
        item = self.item
        if isinstance(item, Check):
            yield from self.consulted(item.when)
            if self.verdict(item.when) is False:
                return
            yield from (*item.demand.symbols, *item.capacity.symbols)
        else:
            yield from filter(None, [item.beside])
            for branch in item.branches:
                yield from self.consulted(branch.when)
                if (verdict := self.verdict(branch.when)) is not False:
                    yield from body_symbols(branch.body)
                    yield from (s for c in branch.cautions for s in self.consulted(c.when))
                if verdict:
                    break
        for when in [v.when for v in item.valid] + [c.when for c in item.cautions if c.when]:
            yield from self.consulted(when)

    def consulted(self, condition: Condition | None) -> Iterator[str]:
        if isinstance(condition, Logic):
            yield from self.consulted(condition.left)
            if self.verdict(condition.left) is not (condition.operator == "or"):
                yield from self.consulted(condition.right)
        elif isinstance(condition, Not):
            yield from self.consulted(condition.inner)
        elif condition and not isinstance(condition, IsGiven):
            yield from symbols_in(condition)

    def verdict(self, condition: Condition | None) -> bool | None:
        return verdict_of(condition, self.judge) if condition else True

    def judge(self, test: Test) -> bool | None:
        if isinstance(test, IsGiven) and self.item.scope[test.symbol] in self.not_given:
            return False
        if isinstance(test, Is | Yes) and (name := self.item.scope[test.symbol]) in self.choices:
            return self.choices[name] == (test.choice if isinstance(test, Is) else True)
        return None
