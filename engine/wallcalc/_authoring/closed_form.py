"""Collapses a rule or a check, with sympy, to one formula in the inputs. All values are in SI."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import sympy

from wallcalc._base.faults import NOWHERE
from wallcalc._evaluate.walls import evaluate
from wallcalc._formula.symbolic import expression_of
from wallcalc._formula.tree import (
    Comparison,
    Condition,
    Formula,
    Is,
    IsGiven,
    ListCall,
    Logic,
    Not,
    Number,
    Symbol,
    symbols_in,
)
from wallcalc._model.branches import Body, Constant, Equation, Measured, body_symbols
from wallcalc._model.checks import Check
from wallcalc._model.data import Datum
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._model.roots import Root
from wallcalc._model.subjects import Given, Wall
from wallcalc._model.system import System
from wallcalc._model.tables import Table
from wallcalc._plan.needs import needed
from wallcalc._units.unit import Unit

_Units = Mapping[str, Unit] | None
"""Those in which an empirical formula takes its symbols."""

_UNDECIDED = sympy.Symbol("undecided")
_MOST_TERMS = 60
"""A rule with more numbers and symbols than this stays a symbol in the formulas that use it.

Without a limit, a formula can double in length with each rule that is put into it.
"""
_MOST_TERMS_IN_LONG_RULE = 5
"""A rule that is long itself takes in only the shortest of the rules that it uses."""


class ClosedForm(NamedTuple):
    """`symbols` are the inputs and rules left in it; `fixed`, the inputs given a value.

    `parts` holds, by name, the formula of each rule that is not put into the others: one that is
    too long, a root, or a table.
    """

    expression: sympy.Expr
    symbols: list[Quantity]
    fixed: dict[str, Datum]
    parts: dict[str, sympy.Expr]


class _Collapsed(NamedTuple):
    expression: sympy.Expr
    is_long: bool


class _Case(NamedTuple):
    value: sympy.Expr
    when: sympy.Basic


class _Choice(sympy.Symbol):  # type: ignore[misc]
    """A choice that has been made."""


def closed_form(system: System, item: Quantity | Check, chosen: Mapping[str, Given]) -> ClosedForm:
    """For a check, its utilisation. An input that picks a branch or a cell takes its default."""
    fixed = _defaults_that_pick(system, item)
    for name, given in chosen.items():
        if isinstance(given.value, float | str | bool):
            fixed[name] = given.value
    collapser = _Collapser(system, chosen, fixed)
    if isinstance(item, Check):
        demand = collapser.formula(item.demand, item.scope)
        capacity = collapser.formula(item.capacity, item.scope)
        expression = demand / capacity
    elif item.branches:
        expression = collapser.subject(item)
    else:
        expression = collapser.value(item.name)
    remaining = collapser.symbols_of(expression)
    parts: dict[str, sympy.Expr] = {}
    # A rule is collapsed after those that it uses, so going backward meets each user first.
    # A root and its sides use each other, so that is done until nothing is added.
    count = -1
    while len(parts) > count:
        count = len(parts)
        for name, part in reversed(collapser.parts.items()):
            if system.quantities[name].symbol in remaining:
                parts[name] = part
                remaining |= collapser.symbols_of(part)
    if isinstance(item, Quantity) and item.symbol in remaining and expression != _symbol(item):
        remaining.remove(item.symbol)
        parts.pop(item.name, None)
    symbols = [quantity for quantity in system.quantities.values() if quantity.symbol in remaining]
    return ClosedForm(expression, symbols, collapser.fixed_and_used, parts)


def _defaults_that_pick(system: System, item: Quantity | Check) -> dict[str, Datum]:
    if isinstance(item, Check):
        items = needed(system, checks=[item.name])
    else:
        items = needed(system, checks=[], find=[item.name])
    picking = set(_names_that_pick(rule for rule in items if isinstance(rule, Quantity)))
    defaults: dict[str, Datum] = {}
    # The default of a field is left free: it is there for some items, and not for all.
    for name, quantity in system.inputs.items():
        default = quantity.entry.default if quantity.entry else None
        if name in picking and isinstance(default, float | str | bool):
            defaults[name] = default
    return defaults


def _names_that_pick(rules: Iterable[Quantity]) -> Iterator[str]:
    """The values by which these rules choose a branch, or a cell of a table."""
    for rule in rules:
        for branch in rule.branches:
            if branch.when:
                yield from (rule.scope[symbol] for symbol in symbols_in(branch.when))
            if isinstance(branch.body, Table):
                yield from (rule.scope[symbol] for symbol in body_symbols(branch.body))


def as_text(expression: sympy.Basic) -> str:
    """On one line, with decimals for any fraction that an engineer would not write as one."""
    # Branches are kept whole, for the printer to take apart. If sympy rebuilt them, it would
    # merge the conditions of like branches, and multiply them out at great length.
    replacements = {branches: branches for branches in expression.atoms(sympy.Piecewise)}
    for fraction in expression.atoms(sympy.Rational):
        if fraction.denominator > 1 and max(abs(fraction.numerator), fraction.denominator) > 9:
            replacements[fraction] = sympy.Float(fraction, 8)
    for power in expression.atoms(sympy.Pow):
        if power.base.is_Rational and power.exp.is_Rational and power.base > 9:
            replacements[power] = power.evalf(8)
    printer = _SpreadsheetPrinter({"full_prec": False})
    text: str = printer.doprint(expression.xreplace(replacements))
    return text.replace("**", "^")


class _SpreadsheetPrinter(sympy.StrPrinter):  # type: ignore[misc]
    """Writes branches as if(condition, then, otherwise), which engineers know from Excel."""

    def _print_Piecewise(self, expression: sympy.Piecewise) -> str:  # noqa: N802
        *cases, otherwise = expression.args
        text = as_text(otherwise.expr)
        for value, when in reversed(cases):
            text = f"if({as_text(when)}, {as_text(value)}, {text})"
        return text

    def _print_Relational(self, relation: sympy.Rel) -> str:  # noqa: N802
        sign = relation.rel_op
        if isinstance(relation.rhs, _Choice):
            sign = "is" if sign == "==" else "is not"
        return f"{self._print(relation.lhs)} {sign} {self._print(relation.rhs)}"

    def _print_And(self, both: sympy.And) -> str:  # noqa: N802
        return " and ".join(map(self._condition, sympy.ordered(both.args)))

    def _print_Or(self, either: sympy.Or) -> str:  # noqa: N802
        return " or ".join(map(self._condition, sympy.ordered(either.args)))

    def _print_Not(self, denial: sympy.Not) -> str:  # noqa: N802
        return f"not {self._condition(denial.args[0])}"

    def _condition(self, part: sympy.Basic) -> str:
        text: str = self._print(part)
        return f"({text})" if isinstance(part, sympy.And | sympy.Or) else text


class _Collapser:
    """Writes each rule in terms of the inputs, by putting in the rules that it uses."""

    def __init__(
        self, system: System, chosen: Mapping[str, Given], fixed: Mapping[str, Datum]
    ) -> None:
        self.system = system
        self.chosen = chosen
        self.fixed = fixed
        self.fixed_and_used: dict[str, Datum] = {}
        self.parts: dict[str, sympy.Expr] = {}
        self._in_long_rule = False
        self._tables: set[sympy.Symbol] = set()
        self._values: dict[str, sympy.Basic] = {}
        self._inside_calls: dict[sympy.Symbol, list[sympy.Basic]] = {}

    def symbols_of(self, expression: sympy.Basic) -> set[str]:
        return {term.name for term in self._terms(expression) if term.is_Symbol}

    def _count_terms(self, expression: sympy.Basic) -> int:
        return sum(1 for _ in self._terms(expression))

    def _terms(self, expression: sympy.Basic) -> Iterator[sympy.Basic]:
        """Its numbers and symbols, with those inside its list calls."""
        for part in sympy.preorder_traversal(expression):
            if part.is_Atom:
                yield part
                for inner in self._inside_calls.get(part, ()):
                    yield from self._terms(inner)

    def subject(self, quantity: Quantity) -> sympy.Expr:
        """The formula of the rule that was asked for. Within it, a root is its symbol."""
        if quantity.roots:
            self._values[quantity.name] = _symbol(quantity)
        return self.rule(quantity).expression

    def value(self, name: str) -> sympy.Basic:
        if name not in self._values:
            self._values[name] = self._collapse(self.system.quantities[name])
        value = self._values[name]
        if self._in_long_rule and self._count_terms(value) > _MOST_TERMS_IN_LONG_RULE:
            return self._set_apart(self.system.quantities[name], value)
        return value

    def _set_apart(self, quantity: Quantity, expression: sympy.Expr) -> sympy.Symbol:
        self.parts[quantity.name] = expression
        return _symbol(quantity)

    def _collapse(self, quantity: Quantity) -> sympy.Basic:
        if quantity.name in self.fixed and not quantity.is_list:
            self.fixed_and_used[quantity.name] = self.fixed[quantity.name]
            return _constant(self.fixed[quantity.name])
        if quantity.entry or quantity.kind != "number":
            return _symbol(quantity)
        if quantity.roots:
            return self._set_apart(quantity, self.subject(quantity))
        expression, is_long = self.rule(quantity)
        if expression.free_symbols & self._tables:
            return self._set_apart(quantity, expression)
        # Put into another formula, a rule on a plain list would read as arithmetic on one number.
        if is_long or (quantity.is_list and expression != _symbol(quantity)):
            return self._set_apart(quantity, expression)
        return expression

    def rule(self, quantity: Quantity) -> _Collapsed:
        within_long_rule = self._in_long_rule
        self._in_long_rule = False
        expression = self._branches(quantity)
        is_long = self._count_terms(expression) > _MOST_TERMS
        if is_long:
            self._in_long_rule = True
            expression = self._branches(quantity)
        self._in_long_rule = within_long_rule
        return _Collapsed(expression, is_long)

    def _branches(self, quantity: Quantity) -> sympy.Expr:
        cases = self._cases(quantity)
        if len(cases) == 1:
            return cases[0].value
        # What all the branches share goes outside, where it may cancel.
        factors = [set(sympy.Mul.make_args(case.value)) - {0} for case in cases]
        shared = sympy.Mul(*set.intersection(*factors))
        remainders = [(case.value / shared, case.when) for case in cases]
        return shared * sympy.Piecewise(*remainders, evaluate=False)

    def _cases(self, quantity: Quantity) -> list[_Case]:
        """The branches that can be taken. The last case always holds."""
        cases = []
        for branch in quantity.branches:
            when = self._condition(branch.when, quantity.scope) if branch.when else sympy.true
            if when is sympy.false:
                continue
            cases.append(_Case(self._body(quantity, branch.body), when))
            if when is sympy.true:
                return cases
        return [*cases, _Case(_UNDECIDED, sympy.true)]

    def _body(self, quantity: Quantity, body: Body) -> sympy.Basic:
        if isinstance(body, Equation):
            scale = 1 if body.empirical is None else _exact(quantity.unit.factor)
            try:
                return scale * self.formula(body.formula, quantity.scope, body.empirical)
            except ValueError:
                # It divides by an input that is fixed at zero, which sympy cannot compare.
                return _UNDECIDED
        if isinstance(body, Constant):
            return _symbol(quantity) if quantity.is_list else _constant(body.value)
        if isinstance(body, Measured):
            return _symbol(quantity)
        if isinstance(body, Table):
            return self._table(quantity, body)
        return self._root(quantity, body) if isinstance(body, Root) else _UNDECIDED

    def _root(self, quantity: Quantity, root: Root) -> sympy.Symbol:
        """Its sides take in only the shortest rules."""
        within_long_rule = self._in_long_rule
        self._in_long_rule = True
        inside = [self.formula(each, quantity.scope) for each in (*root.sides, *root.bounds)]
        self._in_long_rule = within_long_rule
        left, right, low, high = map(as_text, inside)
        return self._opaque(f"root({left} == {right} between {low} and {high})", inside)

    def _opaque(self, text: str, inside: list[sympy.Basic]) -> sympy.Symbol:
        """To sympy it is one symbol. As a function, branches within it would be moved outside."""
        symbol = sympy.Symbol(text, real=True)
        self._inside_calls[symbol] = inside
        return symbol

    def _table(self, quantity: Quantity, table: Table) -> sympy.Expr:
        """It is looked up if all that enters it is fixed. Otherwise it shows what does."""
        entered = [self.value(quantity.scope[symbol]) for symbol in body_symbols(table)]
        is_free = any(value.free_symbols for value in entered if not isinstance(value, _Choice))
        if is_free and quantity.catalogue:
            return _symbol(quantity)
        if is_free or quantity.lists:
            tables = [each.body for each in quantity.branches if isinstance(each.body, Table)]
            name = f"table_{tables.index(table) + 1}" if len(tables) > 1 else "table"
            symbol = self._opaque(f"{name}({', '.join(map(as_text, entered))})", entered)
            self._tables.add(symbol)
            return symbol
        wall = Wall("", self.system, (), (quantity.name,), self.chosen, {}, NOWHERE)
        step = evaluate(wall).steps[quantity.name]
        return _UNDECIDED if step.undecided else _exact(float(step.value))

    def formula(
        self, formula: Formula, scope: Mapping[str, str], units: _Units = None
    ) -> sympy.Expr:
        def leaf(node: Number | Symbol) -> sympy.Expr:
            if isinstance(node, Number):
                return sympy.pi if node.text == "π" else _exact(node.number * node.unit.factor)
            if isinstance(node, ListCall):
                return self._list_call(node, scope, units)
            value = self.value(scope[node.name])
            if units and node.name in units:
                return value / _exact(units[node.name].factor)
            return value

        return expression_of(formula.tree, leaf, as_written=False)

    def _list_call(self, call: ListCall, scope: Mapping[str, str], units: _Units) -> sympy.Symbol:
        """The call as it is written, with its lists named. It takes in only the shortest rules."""
        inside: list[sympy.Basic] = []

        def text_of(part: sympy.Basic) -> str:
            inside.append(part)
            return as_text(part)

        within_long_rule = self._in_long_rule
        self._in_long_rule = True
        text = text_of(self.formula(call.body, scope, units))
        span = self.system.list_scope(scope).span(call)
        is_plain = span.inside == {PLAIN} or (call.function == "other" and len(span.inside) == 1)
        if not is_plain:
            text += f" over {' and '.join(self.system.axes_of(span.over))}"
        if call.by:
            text += f" by {text_of(self.formula(call.by, scope, units))}"
        if call.where:
            text += f" where {text_of(self._condition(call.where, scope, units))}"
        if call.fallback:
            text += f" else {text_of(self.formula(call.fallback, scope, units))}"
        if call.position:
            text += f", {text_of(self.formula(call.position, scope, units))}"
        self._in_long_rule = within_long_rule
        return self._opaque(f"{call.function}({text})", inside)

    def _condition(
        self, condition: Condition, scope: Mapping[str, str], units: _Units = None
    ) -> sympy.Basic:
        match condition:
            case Comparison(operator, left, right):
                sides = (self.formula(side, scope, units) for side in (left, right))
                return sympy.Rel(*sides, operator)
            case Not(inner):
                return sympy.Not(self._condition(inner, scope, units))
            case Logic():
                return self._logic(condition, scope, units)
            case IsGiven(symbol):
                if scope[symbol] in self.chosen:
                    return sympy.true
                return sympy.Symbol(f"given({symbol})")
            case Is(symbol, choice):
                value = self.value(scope[symbol])
                if isinstance(value, _Choice):
                    return _constant(value.name == choice)
                return sympy.Eq(value, _Choice(choice), evaluate=False)
        return self.value(scope[condition.symbol])

    def _logic(self, logic: Logic, scope: Mapping[str, str], units: _Units) -> sympy.Basic:
        """The right side is looked at only if the left does not settle it."""
        left = self._condition(logic.left, scope, units)
        if logic.operator == "and":
            if left is sympy.false:
                return left
            return sympy.And(left, self._condition(logic.right, scope, units))
        if left is sympy.true:
            return left
        return sympy.Or(left, self._condition(logic.right, scope, units))


def _exact(number: float) -> sympy.Rational:
    return sympy.Rational(f"{number:.12g}")


def _constant(value: Datum) -> sympy.Basic:
    if isinstance(value, bool):
        return sympy.true if value else sympy.false
    if isinstance(value, str):
        return _Choice(value)
    assert not isinstance(value, tuple), "A list stays a symbol."
    return _exact(value)


def _symbol(quantity: Quantity) -> sympy.Symbol:
    """What its range says of its sign lets sympy drop branches that cannot be taken."""
    if quantity.kind != "number":
        return sympy.Symbol(quantity.symbol)
    entry = quantity.entry or Entry()
    starts_above_zero = entry.min is not None and entry.min > 0
    excludes_zero = entry.above is not None and entry.above >= 0
    if starts_above_zero or excludes_zero:
        return sympy.Symbol(quantity.symbol, positive=True)
    if entry.min == 0:
        return sympy.Symbol(quantity.symbol, nonnegative=True)
    return sympy.Symbol(quantity.symbol, real=True)
