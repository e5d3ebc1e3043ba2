"""Lays a tree out in a notation, keeping its order and brackets, and breaks it into lines."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from wallcalc._formula.tree import (
    Binary,
    Brackets,
    Call,
    Comparison,
    Condition,
    Is,
    ListCall,
    Logic,
    Negative,
    Not,
    Number,
    Symbol,
    Tree,
    Yes,
    children,
)
from wallcalc._maths.notations import SIDE_BY_SIDE, SIGNS, Notation, glyphs_of

Piece = tuple[str, float]
"""Notation that is never broken, and its width in characters."""

Symbols = Mapping[str, tuple[str, str]]
"""For each symbol as written in a formula: the symbol to print, and the anchor it links to."""

_OPERATOR_WIDTH = 2.6
_POWER_OF_TEN_WIDTH = 7
_SYMBOL_LETTER_WIDTH = 1.4
_UNIT_LETTER_WIDTH = 1.15
_SCRIPT_SCALE = 0.75
_SURELY_FITS = 0.7


class Row(NamedTuple):
    """One line of working. `subject` is what it works out; `opens` is true of its first line."""

    subject: Markup
    math: Markup
    opens: bool
    continues: bool


class Typesetter(NamedTuple):
    """`width` is the room on a line, in characters."""

    notation: Notation
    width: float

    def lines(self, pieces: Sequence[Piece]) -> list[Markup]:
        lines = [""]
        widths = [0.0]
        room = self.width
        for text, width in pieces:
            if width > room and lines[-1]:
                lines.append("")
                widths.append(0)
                room = self.width
            lines[-1] += text
            widths[-1] += width
            room -= width
        return [self._line(*line) for line in zip(lines, widths, strict=True)]

    def inline(self, pieces: Sequence[Piece]) -> Markup:
        return self._line(*_joined(pieces))

    def _line(self, text: str, width: float) -> Markup:
        if width <= _SURELY_FITS * self.width:
            return Markup(self.notation.short_line(text))
        return Markup(self.notation.line(text))

    def after(self, operator: str, pieces: Sequence[Piece]) -> list[Piece]:
        width = 0.5 if operator == SIDE_BY_SIDE else _OPERATOR_WIDTH
        return _led_by((self.notation.operator(operator), width), pieces)

    def symbol(self, symbol: str, anchor: str = "") -> Piece:
        glyphs = glyphs_of(symbol)
        width = _SYMBOL_LETTER_WIDTH * len(glyphs.base) + _SCRIPT_SCALE * max(
            len(glyphs.subscript), len(glyphs.mark)
        )
        return self.notation.symbol(glyphs, anchor), width

    def word(self, text: str) -> Piece:
        return self.notation.word(text), len(text)

    def number(self, number: Number) -> Piece:
        notation = self.notation
        digits, _, exponent = number.text.lower().partition("e")
        text = self._signed(digits)
        width: float = len(digits)
        if exponent:
            times = notation.operator("×") if notation.is_stacked else "×"
            power = self._signed(str(int(exponent)))
            text += times + notation.power(notation.number("10"), power)
            width += _POWER_OF_TEN_WIDTH
        if number.unit.text:
            text += notation.unit(number.unit.text)
            width += _UNIT_LETTER_WIDTH * len(number.unit.text)
        return text, width

    def pieces(self, tree: Tree, symbols: Symbols) -> list[Piece]:
        """With no symbols, the tree is a line of numbers, and shows every multiplication sign."""
        match tree:
            case Number():
                return [self.number(tree)]
            case ListCall():
                return self._list_call(tree, symbols)
            case Symbol(name):
                return [self.symbol(*symbols[name])]
            case Brackets(inner):
                return self._bracketed(self.pieces(inner, symbols))
            case Negative(operand):
                return _led_by(self._sign("−"), self._operand(operand, symbols))
            case Binary("/", _, _):
                return self._quotient(tree, symbols)
            case Binary("^", _, _):
                return self._power(tree, symbols)
            case Binary(operator, left, right):
                sign = {"+": "+", "-": "−"}.get(operator) or _multiplication_sign(tree, symbols)
                pieces = self.pieces(left, symbols)
                pieces += self.after(sign, self._operand(right, symbols))
                # A line breaks between terms sooner than within one.
                return [_joined(pieces)] if operator == "*" and self._fits(pieces) else pieces
            case Call():
                return self._call(tree, symbols)

    def _signed(self, digits: str) -> str:
        minus = self.notation.sign("−") if digits.startswith("-") else ""
        return minus + self.notation.number(digits.lstrip("-"))

    def _sign(self, sign: str) -> Piece:
        return self.notation.sign(sign), 1

    def _operand(self, tree: Tree, symbols: Symbols) -> list[Piece]:
        """An operand that follows an operator: in brackets if it begins with a minus."""
        pieces = self.pieces(tree, symbols)
        first = _leftmost(tree)
        signed = isinstance(first, Negative) or (isinstance(first, Number) and first.number < 0)
        return self._bracketed(pieces) if signed else pieces

    def _fits(self, pieces: Sequence[Piece]) -> bool:
        return width_of(pieces) <= self.width - 2 * _OPERATOR_WIDTH

    def _bracketed(self, pieces: list[Piece]) -> list[Piece]:
        if self._fits(pieces):
            text, width = _joined(pieces)
            return [(self.notation.brackets(text), width + 2)]
        return _ended_by(_led_by(self._sign("("), pieces), self._sign(")"))

    def _quotient(self, tree: Binary, symbols: Symbols) -> list[Piece]:
        numerator = _without_brackets(tree.left)
        denominator = _without_brackets(tree.right)
        top = self.pieces(numerator, symbols)
        bottom = self.pieces(denominator, symbols)
        if self.notation.is_stacked and self._fits(top) and self._fits(bottom):
            # With a bare fraction above or below it, nobody could tell which bar is the main one.
            if _is_quotient(numerator):
                top = self._bracketed(top)
            if _is_quotient(denominator):
                bottom = self._bracketed(bottom)
            above, top_width = _joined(top)
            below, bottom_width = _joined(bottom)
            return [(self.notation.fraction(above, below), max(top_width, bottom_width) + 1)]
        if isinstance(tree.left, Brackets):
            top = self._bracketed(top)
        if not _is_simple(tree.right) and not isinstance(tree.right, Binary):
            bottom = self._bracketed(bottom)
        return top + self.after("/", bottom)

    def _power(self, tree: Binary, symbols: Symbols) -> list[Piece]:
        base = self.pieces(tree.left, symbols)
        if _is_compound_number(tree.left):
            base = self._bracketed(base)
        exponent = self._exponent(_without_brackets(tree.right), symbols)
        if self.notation.is_stacked and self._fits([base[-1], *exponent]):
            last, last_width = base[-1]
            raised, raised_width = _joined(exponent)
            width = last_width + _SCRIPT_SCALE * raised_width
            return [*base[:-1], (self.notation.power(last, raised), width)]
        if not _is_simple(tree.right):
            exponent = self._bracketed(exponent)
        return base + _led_by(self.word("^"), exponent)

    def _exponent(self, tree: Tree, symbols: Symbols) -> list[Piece]:
        """A simple fraction is written with a slash, as in x^(1/3), since it is set small."""
        is_fraction = isinstance(tree, Binary) and _is_quotient(tree)
        if is_fraction and self.notation.is_stacked and all(map(_is_simple, children(tree))):
            top, bottom = (self.pieces(part, symbols) for part in children(tree))
            return top + _led_by(self._sign("/"), bottom)
        return self.pieces(tree, symbols)

    def _call(self, call: Call, symbols: Symbols) -> list[Piece]:
        inner: list[Piece] = []
        for argument in call.arguments:
            if inner:
                inner = _ended_by(inner, self._sign(","))
            inner += self.pieces(argument, symbols)
        if call.function == "abs" and self._fits(inner):
            text, width = _joined(inner)
            return [(self.notation.bars(text), width + 2)]
        if call.function != "sqrt":
            return _led_by(self.word(call.function), self._bracketed(inner))
        if self.notation.is_stacked and self._fits(inner):
            text, width = _joined(inner)
            return [(self.notation.root(text), width + 2)]
        return _led_by(self.word("√"), self._bracketed(inner))

    def _list_call(self, call: ListCall, symbols: Symbols) -> list[Piece]:
        inner = self.pieces(call.body.tree, symbols)
        role = self.word(call.role.replace("_", " "))
        if call.function == "of":
            return [*inner, _pair(self._keyword("of"), role)]
        if call.over:
            lists = " and ".join(call.over).replace("_", " ")
            inner.append(_pair(self._keyword("over"), self.word(lists)))
        if call.role:
            inner.append(_pair(self._keyword("per"), role))
        if call.by:
            inner += _led_by(self._keyword("by"), self.pieces(call.by.tree, symbols))
        if call.where:
            inner += _led_by(self._keyword("where"), self._condition(call.where, symbols))
        if call.fallback:
            inner += _led_by(self._keyword("else"), self.pieces(call.fallback.tree, symbols))
        if call.position:
            inner = _ended_by(inner, self._sign(",")) + self.pieces(call.position.tree, symbols)
        name = "Σ" if call.function == "sum" else call.function.replace("_", " ")
        return _led_by(self.word(name), self._bracketed(inner))

    def _keyword(self, text: str) -> Piece:
        return self.notation.keyword(text), len(text) + 2

    def _condition(self, condition: Condition, symbols: Symbols) -> list[Piece]:
        def part(inner: Condition) -> list[Piece]:
            pieces = self._condition(inner, symbols)
            goes_on = isinstance(condition, Logic) and getattr(inner, "operator", "") == "and"
            return self._bracketed(pieces) if isinstance(inner, Logic) and not goes_on else pieces

        match condition:
            case Comparison(operator, left, right):
                right_side = self.after(SIGNS[operator], self.pieces(right.tree, symbols))
                pieces = self.pieces(left.tree, symbols) + right_side
                # At the head of a line, its equals sign would pass for one of the working.
                return [_joined(pieces)] if width_of(pieces) < _SURELY_FITS * self.width else pieces
            case Logic(operator, first, second):
                return part(first) + _led_by(self._keyword(operator), part(second))
            case Not(inner):
                return _led_by(self._keyword("not"), part(inner))
        symbol = self.symbol(*symbols[condition.symbol])
        if isinstance(condition, Yes):
            return [symbol]
        state = condition.choice if isinstance(condition, Is) else "given"
        return [_joined([symbol, self._keyword("is"), self.word(state)])]


def _multiplication_sign(product: Binary, symbols: Symbols) -> str:
    """Factors stand side by side, as sources print them, unless that could be misread."""
    last = product.left
    while isinstance(last, Binary) and last.operator == "*":
        last = last.right
    unclear = _is_quotient(last) or _is_compound_number(last)
    first = _leftmost(product.right)
    unclear |= isinstance(first, Number) and first.text != "π"
    return "×" if unclear or not symbols else SIDE_BY_SIDE


def _leftmost(tree: Tree) -> Tree:
    while isinstance(tree, Binary):
        if tree.operator == "^" and _is_compound_number(tree.left):
            break  # Its base is printed in brackets.
        tree = tree.left
    return tree


def _is_quotient(tree: Tree) -> bool:
    return isinstance(tree, Binary) and tree.operator == "/"


def _is_compound_number(tree: Tree) -> bool:
    return isinstance(tree, Number) and not _is_simple(tree)


def _without_brackets(tree: Tree) -> Tree:
    return tree.inner if isinstance(tree, Brackets) else tree


def _is_simple(tree: Tree) -> bool:
    """Whether it reads as one thing without brackets."""
    if isinstance(tree, Number):
        return tree.number >= 0 and not tree.unit.terms and "e" not in tree.text.lower()
    return isinstance(tree, Symbol | Call)


def _joined(pieces: Sequence[Piece]) -> Piece:
    if len(pieces) == 1:
        return pieces[0]
    return "".join([text for text, _ in pieces]), width_of(pieces)


def width_of(pieces: Sequence[Piece]) -> float:
    return sum([width for _, width in pieces])


def _led_by(lead: Piece, pieces: Sequence[Piece]) -> list[Piece]:
    return [_pair(lead, pieces[0]), *pieces[1:]]


def _ended_by(pieces: Sequence[Piece], end: Piece) -> list[Piece]:
    return [*pieces[:-1], _pair(pieces[-1], end)]


def _pair(left: Piece, right: Piece) -> Piece:
    left_text, left_width = left
    right_text, right_width = right
    return left_text + right_text, left_width + right_width
