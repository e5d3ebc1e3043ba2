"""Turns what is typed in a box into what a wall file would hold.

Whatever is not understood here stays as it was typed, for the ordinary reader to explain.
"""

import math
import re

from wallcalc._base.faults import ReadError
from wallcalc._formula.dimensions import constant_of, dimension_of
from wallcalc._formula.parse import parse_formula
from wallcalc._library.values import items_in
from wallcalc._units.spelling import read_unit
from wallcalc._units.temperatures import scale_of
from wallcalc._units.typed import read_quantity
from wallcalc._units.unit import ANGLE, LENGTH, NO_UNIT, PURE, Unit

_LONGEST = 200
_OF_A_POINT = ", "
"""Parts the x of a point from its y, as in the unit beside its box: "m, m"."""
_BETWEEN_POINTS = re.compile(r";|\] *, *\[")
_LINK = re.compile(r"=\s*(?P<wall>[^!]+)!\s*(?P<take>\w+)")
_DECIMAL = r"[+-]?[\d .,]*[\d.,¼-¾⅐-⅞](?:[eE][+-]?\d+)?"
_FRACTION = r"(?:\d+[ -])?\d+ ?/ ?\d+"
_BARE_NUMBER = re.compile(f"{_DECIMAL}|{_FRACTION}")
_SIGNS = ("+", "-", "*", "/", "(", ")")
# Not the sign of an exponent, the dash in 8'-6", nor the * or / within a unit.
_OPERATOR = re.compile(r"((?<!\d[eE])(?<![\^'])[+-]|[*/](?= *[\d.(])|[()])")
_FEET_OR_INCHES = re.compile(r"""(?<![a-z])(?:ft|feet|in)(?![a-z])|['"]""")


def completed(text: str, unit: str) -> str | dict[str, str]:
    """`unit` is the one that stood beside the box."""
    text = text.strip()
    if link := _LINK.fullmatch(text):
        return {"from": link["wall"].strip(), "take": link["take"]}
    if _OF_A_POINT in unit:
        units = unit.partition(_OF_A_POINT)[0]
        points = ([_one_value(each, units) for each in point] for point in _points_in(text))
        return "; ".join(map(_OF_A_POINT.join, points))
    return "; ".join(_one_value(item.strip(), unit) for item in text.split(";"))


def _points_in(text: str) -> list[list[str]]:
    """From "0, 0; 6, 0", or from "[[0, 0], [6, 0]]" as a file has it."""
    parts = _BETWEEN_POINTS.split(text)
    return [items_in(part) for part in parts if part.strip("[] ")]


def is_as_typed(text: str, unit: str) -> bool:
    """False of a sum, whose answer the page shows beside it."""
    items = [item.strip() for item in text.split(";")]
    if _OF_A_POINT in unit:
        items = [each for point in _points_in(text) for each in point]
        unit = unit.partition(_OF_A_POINT)[0]
    return all(_one_value(item, unit) in (item, _with_unit(item, unit)) for item in items)


def _one_value(text: str, unit: str) -> str:
    if len(text) > _LONGEST:
        return text
    plain = text.removeprefix("=").strip()
    if _BARE_NUMBER.fullmatch(plain):
        return _with_unit(plain, unit)
    try:
        like = read_unit(unit) if unit else NO_UNIT
        if _is_one_quantity(plain, like):
            return plain
        return _with_unit(f"{_answer_to(plain, like):.12g}", unit)
    except ReadError:
        return text


def _with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}".strip()


def _is_one_quantity(text: str, like: Unit) -> bool:
    try:
        read_quantity(text, like)
    except ReadError:
        return False
    return True


def _answer_to(text: str, like: Unit) -> float:
    """A sum, as a number of the box's unit. Its terms all have units, or else none has."""
    _refuse_if_doubtful(text, like)
    text = text.replace("×", "*").replace("−", "-")
    pieces = _pieces(text.removesuffix(like.text))
    if not all(each in _SIGNS or _BARE_NUMBER.fullmatch(each) for each in pieces):
        pieces = _pieces(text)
    formula = " ".join(_in_formula(piece, like) for piece in pieces)
    tree = parse_formula(formula).tree
    answer = constant_of(tree)
    wanted = LENGTH if "[m]" in formula else PURE
    is_right_kind = dimension_of(tree, lambda _: None) in (None, wanted)
    if answer is None or not math.isfinite(answer) or not is_right_kind:
        raise ReadError("This sum has no answer of the right kind.")
    return answer


def _pieces(text: str) -> list[str]:
    return [piece.strip() for piece in _OPERATOR.split(text) if piece.strip()]


def _refuse_if_doubtful(text: str, like: Unit) -> None:
    """4/12 may be a slope, 20 °C + 5 °C has no meaning, and 8-6 may be feet and inches."""
    has_close_dash = "-" in text.replace(" - ", "").replace("'-", "")
    is_imperial = _FEET_OR_INCHES.search(f"{text} {like.text}")
    if like.dimension == ANGLE or scale_of(like) or (has_close_dash and is_imperial):
        raise ReadError("This may not be a sum.")


def _in_formula(piece: str, like: Unit) -> str:
    """A metre stands for the box's unit, so that the check of dimensions can judge the sum."""
    if piece in _SIGNS:
        return piece
    if _BARE_NUMBER.fullmatch(piece):
        return repr(read_quantity(piece, NO_UNIT).number)
    number = read_quantity(piece, like).si / like.factor
    return f"{number!r}[m]"
