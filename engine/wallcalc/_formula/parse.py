"""Parses formulas and conditions. Only what this grammar names can ever be evaluated."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from wallcalc._base.faults import ReadError, quoted, suggest
from wallcalc._formula.functions import FUNCTIONS
from wallcalc._formula.lists import LIST_FUNCTIONS, require_fitting_parts
from wallcalc._formula.tokens import REMAINDER, USE_BRANCHES, Tokens
from wallcalc._formula.tree import (
    Binary,
    Brackets,
    Call,
    Comparison,
    Condition,
    Formula,
    Is,
    IsGiven,
    ListCall,
    Logic,
    Negative,
    Not,
    Number,
    Symbol,
    Tree,
    Yes,
    children,
    formula_of,
)
from wallcalc._units.spelling import read_declared_unit

MAX_NESTING = 30
MAX_DEPTH = 100

RESERVED = frozenset({"pi", "π", "given"})
"""A function's name is free to be a symbol, so that a new function breaks no stored pack."""

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_AFTER_A_CONDITION = ("and", "or", "else", ")", "")
_IN_PLACE_OF = {
    "log": "Programs differ on its base. Write ln or log10.",
    "atan2": "Programs differ on the order of its arguments. Write angle(x, y).",
    "mod": REMAINDER,
}


@lru_cache(maxsize=8192)
def parse_formula(text: str) -> Formula:
    tokens = Tokens(text)
    formula = _Parser(tokens).formula()
    tokens.finish()
    return formula


@lru_cache(maxsize=8192)
def parse_condition(text: str) -> Condition:
    tokens = Tokens(text)
    condition = _Parser(tokens).condition()
    tokens.finish()
    return condition


class _Parser:
    """Recursive descent. Words such as "and" and "over" are keywords only where one can stand."""

    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.take = tokens.take
        self.nesting = 0

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.nesting += 1
        try:
            if self.nesting > MAX_NESTING:
                cause = f"The formula nests deeper than the limit of {MAX_NESTING} levels."
                raise ReadError(cause, "Split it into several rules.")
            yield
        finally:
            self.nesting -= 1

    def formula(self) -> Formula:
        start = self.tokens.next.start
        tree = self.sum()
        _require_shallow(tree)
        return formula_of(tree, self.tokens.text_since(start))

    def sum(self) -> Tree:
        tree = self.product()
        while operator := self.take("+", "-"):
            tree = Binary(operator, tree, self.product())
        return tree

    def product(self) -> Tree:
        tree = self.signed()
        while operator := self.take("*", "/"):
            tree = Binary(operator, tree, self.signed())
        return tree

    def signed(self) -> Tree:
        with self.nested():
            if self.take("-"):
                return Negative(self.signed())
            self.take("+")
            base = self.operand()
            return Binary("^", base, self.signed()) if self.take("^") else base

    def operand(self) -> Tree:
        start = self.tokens.next.start
        tree = self.plain_operand()
        if self.tokens.next.text != "of":
            return tree
        body = formula_of(tree, self.tokens.text_since(start))
        self.take("of")
        role = self.tokens.take_kind("word", wanted="the role of an owner")
        return ListCall(self.tokens.text_since(start), "of", body, role=role)

    def plain_operand(self) -> Tree:
        if self.take("("):
            inner = self.sum()
            self.tokens.close_bracket()
            return Brackets(inner)
        if self.tokens.next.kind == "number":
            return self.number()
        start = self.tokens.next.start
        word = self.tokens.take_kind("word", wanted="a number or a symbol")
        if word in ("pi", "π"):
            return Number("π", math.pi)
        return self.call(word, start) if self.take("(") else Symbol(word)

    def number(self) -> Number:
        text = self.tokens.take_kind("number", wanted="a number")
        if not math.isfinite(float(text)):
            raise ReadError(f"{quoted(text)} is too large.", "Check the exponent.")
        if self.tokens.next.kind != "unit":
            return Number(text, float(text))
        unit = read_declared_unit(self.tokens.take_kind("unit", wanted="a unit"))
        return Number(text, float(text), unit)

    def call(self, name: str, start: int) -> Call | ListCall:
        if name not in FUNCTIONS and name not in LIST_FUNCTIONS:
            raise _no_such_function(name)
        first = self.formula()
        # min and max are of both kinds: given several arguments, they work item by item.
        has_several = self.tokens.next.text == ","
        if name in LIST_FUNCTIONS and not (name in FUNCTIONS and has_several):
            return self.list_call(name, first, start)
        arguments = [first.tree]
        while self.take(","):
            arguments.append(self.sum())
        if name in LIST_FUNCTIONS and self.tokens.next.text in ("over", "where", "else"):
            cause = f"In {quoted(self.tokens.text)}, {name} has both several values and a list."
            raise ReadError(cause, f"Use it twice, as in {name}({name}(a, b) over LIST).")
        self.tokens.close_bracket()
        least, most = FUNCTIONS[name].arguments
        if not least <= len(arguments) <= most:
            wanted = str(least) if least == most else f"{least} to {most}"
            raise ReadError(f"{name} has {len(arguments)} arguments.", f"Give it {wanted}.")
        return Call(name, tuple(arguments))

    def list_call(self, name: str, body: Formula, start: int) -> ListCall:
        # The position of an item may stand before the other parts, or after them.
        position = self.formula() if self.take(",") else None
        over: list[str] = []
        while self.take("and" if over else "over"):
            over.append(self.tokens.take_kind("word", wanted="the name of a list"))
        role = self.tokens.take_kind("word", wanted="an owner") if self.take("per") else ""
        by = self.formula() if self.take("by") else None
        where = self.condition() if self.take("where") else None
        fallback = self.formula() if self.take("else") else None
        if not position and self.take(","):
            position = self.formula()
        self.tokens.close_bracket()
        text = self.tokens.text_since(start)
        call = ListCall(text, name, body, tuple(over), by, where, fallback, position, role)
        require_fitting_parts(call)
        return call

    def condition(self) -> Condition:
        condition = self.conjunction()
        while self.take("or"):
            condition = Logic("or", condition, self.conjunction())
        return condition

    def conjunction(self) -> Condition:
        condition = self.negation()
        while self.take("and"):
            condition = Logic("and", condition, self.negation())
        return condition

    def negation(self) -> Condition:
        with self.nested():
            if self.take("not"):
                return Not(self.negation())
            if self.take("given"):
                return self.given()
            # Brackets hold a condition, unless arithmetic or a comparison goes on after them.
            if self.tokens.next.text == "(" and self.tokens.after_brackets() in _AFTER_A_CONDITION:
                self.take("(")
                inner = self.condition()
                self.tokens.close_bracket()
                return inner
            return self.test()

    def given(self) -> IsGiven:
        if not self.take("("):
            raise self.tokens.unexpected('the "(" of given')
        symbol = self.tokens.take_kind("word", wanted="the symbol of an input")
        self.tokens.close_bracket()
        return IsGiven(symbol)

    def test(self) -> Condition:
        left = self.formula()
        if self.tokens.next.text in _COMPARISONS:
            return self.comparisons(left)
        if not isinstance(left.tree, Symbol) or isinstance(left.tree, ListCall):
            raise self.tokens.unexpected("a comparison such as <=")
        if not self.take("is"):
            return Yes(left.tree.name)
        is_negated = self.take("not")
        test = Is(left.tree.name, self.choice())
        return Not(test) if is_negated else test

    def choice(self) -> str:
        choice = self.tokens.take_kind("word", "text", "number", wanted="a choice")
        if self.tokens.next.text not in _AFTER_A_CONDITION:
            cause = f"In {quoted(self.tokens.text)}, more follows the choice {quoted(choice)}."
            remedy = 'Put a choice that is not one plain word in quotes, as in grade is "C30/37".'
            raise ReadError(cause, remedy)
        return choice

    def comparisons(self, left: Formula) -> Condition:
        """0 < x <= 1 is read as 0 < x and x <= 1."""
        operator = self.tokens.take_kind("sign", wanted="a comparison")
        right = self.formula()
        condition: Condition = Comparison(operator, left, right)
        while operator := self.take(*_COMPARISONS):
            left, right = right, self.formula()
            condition = Logic("and", condition, Comparison(operator, left, right))
        return condition


def _require_shallow(tree: Tree) -> None:
    level = [tree]
    for _ in range(MAX_DEPTH):
        level = [child for node in level for child in children(node)]
        if not level:
            return
    cause = f"The formula chains more than the limit of {MAX_DEPTH} operations."
    raise ReadError(cause, "Split it into several rules.")


def _no_such_function(name: str) -> ReadError:
    cause = f"{quoted(name)} is not a function."
    if name.lower() in ("if", "ifs", "iif"):
        return ReadError(cause, USE_BRANCHES)
    if name.lower() in _IN_PLACE_OF:
        return ReadError(cause, _IN_PLACE_OF[name.lower()])
    known = list({**FUNCTIONS, **LIST_FUNCTIONS})
    listed = f'To multiply, write "{name} * (...)". The functions are: {", ".join(known)}.'
    return ReadError(cause, suggest(name, known, listed))
