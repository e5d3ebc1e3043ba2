"""The trees of formulas and conditions. They keep the author's order and brackets."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import dataclass_transform

from wallcalc._units.unit import NO_UNIT, Unit


@dataclass_transform(frozen_default=True)
class _Node:
    """Each kind of node is a dataclass that is never changed, and compares by its content.

    They share these methods, since compiling them for each kind would slow every start.
    """

    def __init_subclass__(cls) -> None:
        dataclass(cls, eq=False, repr=False)

    def _content(self) -> object:
        return tuple(vars(self).values())

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and other._content() == self._content()

    def __hash__(self) -> int:
        return hash(self._content())

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """Without the names of its fields, a node is quicker to read back from the cache."""
        return type(self), tuple(vars(self).values())

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, vars(self).values()))})"


class Number(_Node):
    """A literal: `text` as written, worth `number` of `unit`."""

    text: str
    number: float
    unit: Unit = NO_UNIT


class Symbol(_Node):
    """A name that stands for a value."""

    name: str


class ListCall(Symbol):
    """A function of a list, such as sum(W * h over storeys where h > 0), or "W of upper".

    It is worked out by itself. To the arithmetic around it, it is one more symbol, whose name is
    its text.
    """

    function: str
    body: "Formula"
    over: tuple[str, ...] = ()
    by: "Formula | None" = None
    where: "Condition | None" = None
    fallback: "Formula | None" = None
    position: "Formula | None" = None
    role: str = ""
    """The owner that is named after "per" or "of"."""

    def _content(self) -> object:
        return self.name

    @property
    def formulas(self) -> list["Formula"]:
        """All that stand directly in it, but for those of its condition."""
        return [part for part in (self.body, self.by, self.fallback, self.position) if part]


class Brackets(_Node):
    """As the author wrote them."""

    inner: "Tree"


class Negative(_Node):
    """A minus sign before an operand."""

    operand: "Tree"


class Binary(_Node):
    """One of + - * / and ^, between two operands."""

    operator: str
    left: "Tree"
    right: "Tree"


class Call(_Node):
    """A function of numbers, such as sqrt(x)."""

    function: str
    arguments: tuple["Tree", ...]


Tree = Number | Symbol | Brackets | Negative | Binary | Call


class Formula(_Node):
    """An arithmetic expression.

    `operands` are the symbols and list calls that its arithmetic takes, each once and in order.
    `symbols` are all that it mentions, those inside list calls too.
    `list_calls` are those of its operands that are list calls.
    """

    text: str
    tree: Tree
    operands: tuple[Symbol, ...]
    symbols: tuple[str, ...]
    list_calls: tuple[ListCall, ...]

    def _content(self) -> object:
        return self.text

    @property
    def operand_names(self) -> list[str]:
        return [operand.name for operand in self.operands]


class Comparison(_Node):
    """Two formulas, with a sign such as <= between them."""

    operator: str
    left: Formula
    right: Formula


class Is(_Node):
    """A choice has this value."""

    symbol: str
    choice: str


class Yes(_Node):
    """A yes/no quantity is yes."""

    symbol: str


class IsGiven(_Node):
    """The wall itself supplies this input."""

    symbol: str


class Not(_Node):
    """The opposite of a condition."""

    inner: "Condition"


class Logic(_Node):
    """Two conditions, joined by "and" or "or"."""

    operator: str
    left: "Condition"
    right: "Condition"


Test = Comparison | Is | Yes | IsGiven
Condition = Test | Not | Logic


def children(tree: Tree) -> tuple[Tree, ...]:
    match tree:
        case Binary(_, left, right):
            return left, right
        case Brackets(inner) | Negative(inner):
            return (inner,)
        case Call(_, arguments):
            return arguments
    return ()


def walk(tree: Tree) -> Iterator[Tree]:
    """Every node, left to right. A list call counts as one node."""
    stack = [tree]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def with_operands(tree: Tree, replace: Callable[[Symbol], Tree]) -> Tree:
    """A copy in which each symbol and list call is replaced."""
    match tree:
        case Symbol():
            return replace(tree)
        case Brackets(inner):
            return Brackets(with_operands(inner, replace))
        case Negative(inner):
            return Negative(with_operands(inner, replace))
        case Binary(operator, left, right):
            return Binary(operator, with_operands(left, replace), with_operands(right, replace))
        case Call(function, arguments):
            return Call(function, tuple(with_operands(each, replace) for each in arguments))
    return tree


def formula_of(tree: Tree, text: str) -> Formula:
    operands = dict.fromkeys(node for node in walk(tree) if isinstance(node, Symbol))
    symbols = dict.fromkeys(symbol for operand in operands for symbol in _symbols_of(operand))
    list_calls = tuple(operand for operand in operands if isinstance(operand, ListCall))
    return Formula(text, tree, tuple(operands), tuple(symbols), list_calls)


def _symbols_of(operand: Symbol) -> list[str]:
    if not isinstance(operand, ListCall):
        return [operand.name]
    symbols = [symbol for formula in operand.formulas for symbol in formula.symbols]
    return [*symbols, *symbols_in(operand.where)] if operand.where else symbols


def formulas_within(formula: Formula) -> Iterator[Formula]:
    """The formula, and every one inside its list calls."""
    yield formula
    for call in formula.list_calls:
        compared = compared_in(call.where) if call.where else []
        for inner in (*call.formulas, *compared):
            yield from formulas_within(inner)


def compared_in(condition: Condition) -> Iterator[Formula]:
    for test in tests_in(condition):
        if isinstance(test, Comparison):
            yield from (test.left, test.right)


def tests_in(condition: Condition) -> Iterator[Test]:
    match condition:
        case Not(inner):
            yield from tests_in(inner)
        case Logic(_, left, right):
            yield from tests_in(left)
            yield from tests_in(right)
        case _:
            yield condition


def symbols_in(condition: Condition) -> Iterator[str]:
    for test in tests_in(condition):
        if isinstance(test, Comparison):
            yield from (*test.left.symbols, *test.right.symbols)
        else:
            yield test.symbol


def source_of(tree: Tree) -> str:
    """The tree as an author would type it, for messages."""
    match tree:
        case Number(text, _, unit):
            return f"{text}[{unit.text}]" if unit.terms else text
        case Symbol(name):
            return name
        case Brackets(inner):
            return f"({source_of(inner)})"
        case Negative(operand):
            return f"-{source_of(operand)}"
        case Binary("^", left, right):
            return f"{source_of(left)}^{source_of(right)}"
        case Binary(operator, left, right):
            return f"{source_of(left)} {operator} {source_of(right)}"
        case Call(function, arguments):
            return f"{function}({', '.join(map(source_of, arguments))})"
