"""Builds the sympy expression of a tree. Rule text itself never reaches sympy."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy

from wallcalc._formula.functions import FUNCTIONS
from wallcalc._formula.tree import Binary, Brackets, Call, Negative, Number, Symbol, Tree


def expression_of(tree: Tree, leaf: Callable[[Number | Symbol], Any], *, as_written: bool) -> Any:
    """The expression, with `leaf` supplying its numbers and symbols.

    As written, nothing is simplified: sympy would cancel x/x and so hide a division by zero.
    """

    def build(node: Tree) -> Any:
        match node:
            case Brackets(inner):
                return build(inner)
            case Negative(operand):
                return sympy.Mul(-1, build(operand), evaluate=not as_written)
            case Binary("-", left, right):
                return build(Binary("+", left, Negative(right)))
            case Binary("/", left, right):
                divisor = sympy.Pow(build(right), -1, evaluate=not as_written)
                return sympy.Mul(build(left), divisor, evaluate=not as_written)
            case Binary(operator, left, right):
                operation = {"+": sympy.Add, "*": sympy.Mul, "^": sympy.Pow}[operator]
                return operation(build(left), build(right), evaluate=not as_written)
            case Call(name, arguments):
                if as_written:
                    return sympy.Function(name)(*map(build, arguments))
                return _called(name, *map(build, arguments))
        return leaf(node)

    return build(tree)


@lru_cache(maxsize=4096, typed=True)
def _called(name: str, *arguments: Any) -> Any:
    """sympy tries hard to rank the arguments of each Min and Max, and does not keep the result."""
    known = FUNCTIONS[name].sympy_name
    function = getattr(sympy, known) if known else sympy.Function(name)
    return function(*arguments)
