"""Builds a Plan with networkx and sympy. Only a cache miss imports this."""

import marshal
from collections.abc import Collection, Iterable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import sympy
from sympy.printing.printer import Printer

from wallcalc._formula.symbolic import expression_of
from wallcalc._formula.tree import Formula, Number, Symbol, formulas_within
from wallcalc._library.graph import Node, downstream, graph_of, node_of
from wallcalc._library.measures import names_needed_by
from wallcalc._library.outlines import changed_rules
from wallcalc._model.branches import Equation, body_symbols
from wallcalc._model.checks import Check
from wallcalc._model.mentions import formulas_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.sketches import sketch_formulas, sketch_symbols
from wallcalc._model.system import System
from wallcalc._plan.calls import CallKey, PlannedCall, key_of, planned_call
from wallcalc._plan.needs import needed
from wallcalc._plan.per_system import once_per_system
from wallcalc._plan.plan import Code, Plan

if TYPE_CHECKING:
    from wallcalc._library.graph import Graph


def build_plan(
    system: System, checks: Collection[str], find: Collection[str], overrides: Collection[str]
) -> Plan:
    drawn = [symbol for sketch in system.sketches for symbol in sketch_symbols(sketch)]
    drawn += [symbol for plot in system.plots for symbol in plot.symbols]
    wanted = [*find, *(system.names_by_symbol[symbol] for symbol in drawn)]
    for_lists = (name for each in system.lists.values() for name in names_needed_by(each))
    wanted += [name for name in map(system.built_in_name, for_lists) if name in system.quantities]
    grouped_by = {name for each in system.lists.values() for name in each.groups}
    wanted += [each.name for each in system.quantities.values() if each.take in grouped_by]
    items = needed(system, checks, wanted, supplied=overrides)
    planner = _planner_of(system)
    parts = list(map(planner.planned, items))
    code = {text: each for part in parts for text, each in part.code.items()}
    formulas: list[Formula] = []
    for sketch in system.sketches:
        formulas += [inner for each in sketch_formulas(sketch) for inner in formulas_within(each)]
    if system.quantities.keys() <= {*find}:
        formulas += [
            each for outline in changed_rules(system).values() for each in outline.formulas
        ]
    quantities = [item for item in items if isinstance(item, Quantity)]
    return Plan(
        code=code | _code_by_text(formulas),
        always={quantity.name: _always(quantity, overrides) for quantity in quantities},
        dependents={q.name: planner.dependents_of(q.name) for q in quantities if q.roots},
        calls={key: call for part in parts for key, call in part.calls.items()},
    )


class _Planned(NamedTuple):
    """What one rule or check adds to any plan."""

    code: dict[str, Code]
    calls: dict[CallKey, PlannedCall]


class _Planner:
    """Works out each part of a system's plans once, when a plan first needs it."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.known: dict[Node, _Planned] = {}

    def planned(self, item: Quantity | Check) -> _Planned:
        node = node_of(item)
        if node not in self.known:
            formulas = list(formulas_of(item))
            self.known[node] = _Planned(_code_by_text(formulas), self._calls(formulas, item.scope))
        return self.known[node]

    def _calls(self, formulas: list[Formula], names: dict[str, str]) -> dict[CallKey, PlannedCall]:
        calls = [call for formula in formulas for call in formula.list_calls]
        if not calls:
            return {}
        scope = self.system.list_scope(names)
        return {key_of(call, names): planned_call(self.system, scope, call) for call in calls}

    @cached_property
    def graph(self) -> "Graph":
        return graph_of(self.system.quantities, {})

    def dependents_of(self, name: str) -> frozenset[str]:
        return frozenset(node.name for node in downstream(self.graph, [Node(name)]))


_planner_of = once_per_system(_Planner)


def _code_by_text(formulas: Iterable[Formula]) -> dict[str, Code]:
    return {formula.text: code_of(formula) for formula in formulas}


def _always(quantity: Quantity, overrides: Collection[str]) -> tuple[str, ...]:
    if quantity.entry or quantity.name in overrides:
        return ()
    first = quantity.branches[0]
    if first.when or isinstance(first.body, Root):
        return ()
    symbols = body_symbols(first.body)
    if isinstance(first.body, Equation):
        # A list call may find no item to work on, and then needs nothing.
        symbols = tuple(each.name for each in first.body.formula.operands if type(each) is Symbol)
    return tuple(quantity.scope[symbol] for symbol in symbols)


@lru_cache(maxsize=8192)
def code_of(formula: Formula) -> Code:
    constants: list[float] = []

    def leaf(node: Number | Symbol) -> Any:
        if isinstance(node, Symbol):
            return sympy.Symbol(f"x{formula.operands.index(node)}")
        constants.append(node.number * node.unit.factor)
        return sympy.Symbol(f"c{len(constants) - 1}")

    body = _InOrder().doprint(expression_of(formula.tree, leaf, as_written=True))
    names = [f"c{i}" for i in range(len(constants))]
    names += [f"x{i}" for i in range(len(formula.operands))]
    source = f"lambda {', '.join(names)}: {body}"
    return Code(source, marshal.dumps(compile(source, "<formula>", "eval")), tuple(constants))


class _InOrder(Printer):  # type: ignore[misc]
    """Prints each operation in its own brackets, so that floats combine in the author's order."""

    def emptyPrinter(self, expression: Any) -> str:  # noqa: N802
        if expression.is_Symbol:
            return str(expression.name)
        if expression.is_Function:
            return f"{expression.func.__name__}({', '.join(map(self._print, expression.args))})"
        left, right = expression.args
        if left is sympy.S.NegativeOne:
            return f"(-{self._print(right)})"
        operator = {sympy.Add: "+", sympy.Mul: "*", sympy.Pow: "**"}[expression.func]
        if operator == "+" and right.is_Mul and right.args[0] is sympy.S.NegativeOne:
            return f"minus({self._print(left)}, {self._print(right.args[1])})"
        if operator == "*" and right.is_Pow and right.exp is sympy.S.NegativeOne:
            operator, right = "/", right.base
        return f"({self._print(left)} {operator} {self._print(right)})"
