"""Reads a quantity as engineers type it: 200mm, 0,2 m, 3 000 mm, 8'-6", 7 1/2 in, 3.8e5 Pa."""

import math
import re
import unicodedata
from typing import NamedTuple

from wallcalc._base.faults import ReadError, quoted
from wallcalc._units.hints import likely_units
from wallcalc._units.slopes import ROOFERS_RUN, fraction_or_slope, rise_and_run, slope_unit
from wallcalc._units.spelling import describe, kind_of, read_declared_unit, read_unit, wanted_for
from wallcalc._units.temperatures import on_scale_of, require_above_absolute_zero
from wallcalc._units.unit import ANGLE, LENGTH, NO_UNIT, PURE, Unit

UNKNOWN_MARK = "?"
"""As a file's decimal mark: it may be the comma, so even 1.500 has two readings."""

_MAX_LENGTH = 200
_TO_PLAIN_SIGNS = str.maketrans(
    "−–—‐‑’‘′´ʹ“”″ʺ⁄∕∙º˚", "-----'''''\"\"\"\"//·°°", "\u200b\u200e\u200f\u2060\ufeff"
)
_FRACTION_CHARACTER = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/[₀-₉]+")
_USUAL_DENOMINATORS = (3, 4, 8, 16, 32, 64)
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")

_FRACTION = r"(?:(?P<whole>\d+)(?: +| *- *))?(?P<top>\d+) ?/ ?(?P<bottom>\d+)(?![\d.,])"
_DIGITS = r"(?P<digits>[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
_EXPONENT = r"(?:(?:[eE]| *[x×*·] *10 *(?:\^|\*\*) *)(?P<exponent>[+-]?\d{1,3})(?!\d))?"
_NUMBER = re.compile(rf"(?P<sign>[+-]?) *(?:{_FRACTION}|{_DIGITS}{_EXPONENT})")
_PLAIN_DEGREES = re.compile(r"[\d.]+ ?(?:deg|°)")
_RATIO = re.compile(r"([\d.,]+) *(?::|in) *([\d.,]+)")
_FEET_AND_INCHES = re.compile(
    r"(?P<minus>-?)(?P<feet>\d+) *(?:'|ft\.?|feet|foot) *(?:-|, )? *"
    r"(?P<inches>\d[\d.,/ -]*?) *(?:\"|''|in\.?|inch|inches)?",
    re.I,
)


class Typed(NamedTuple):
    """A number, its unit, and the worth of the last digit written."""

    number: float
    unit: Unit
    last_digit: float

    @property
    def si(self) -> float:
        return float(self.unit.to_si(self.number))


def read_quantity(
    text: str,
    like: Unit | None,
    *,
    bare: Unit | None = None,
    decimal: str = "",
    span: tuple[float, float] | None = None,
) -> Typed:
    """Read a quantity that has the dimension of `like`, or any dimension if that is None.

    `bare` is the unit of a number that stands alone; without it only zero and pure numbers may.
    `decimal` is the file's decimal mark, where the file shows one.
    `span` is the least and greatest value allowed, in SI, by which a missing unit is hinted at.
    """
    plain = _tidy(text)
    ratio_or_slope = _ratio_or_slope(plain, text, like, bare, decimal)
    if ratio_or_slope:
        return ratio_or_slope
    if feet := _FEET_AND_INCHES.fullmatch(plain):
        typed = _feet_and_inches(feet, text, decimal)
    else:
        number, last_digit, rest = _leading_number(plain, decimal, like)
        if not rest:
            unit = bare or _unit_of_bare_number(number, text, like, span)
        elif like is None:
            unit = read_declared_unit(rest)
        else:
            unit = unit_for(like, rest, text)
        typed = Typed(number, unit, last_digit)
    if like is not None and typed.unit.dimension != like.dimension:
        cause = f"{quoted(text)} is {describe(typed.unit.dimension)}."
        raise ReadError(cause, _how_to_write(like))
    if not math.isfinite(typed.si):
        raise ReadError(f"{quoted(text)} is too large.", "Check the exponent.")
    if like is not None:
        require_above_absolute_zero(typed.si, like, text)
    return typed


def unit_for(like: Unit, spelling: str, text: str) -> Unit:
    """The unit that `spelling` means for such a quantity. `text` is all that was typed."""
    unit = read_unit(spelling, like.dimension)
    if like.dimension == ANGLE and unit.dimension == PURE and _is_gradient(unit):
        return slope_unit(unit.text, unit.factor)
    return on_scale_of(like, unit, text)


def _is_gradient(unit: Unit) -> bool:
    """A share, such as % or ‰, or a length over a length, such as mm/m or in/ft."""
    kinds = [read_unit(name).dimension for name, _ in unit.terms]
    return kinds in ([PURE], [LENGTH, LENGTH])


def _ratio_or_slope(
    plain: str, text: str, like: Unit | None, bare: Unit | None, decimal: str
) -> Typed | None:
    """Two numbers joined, as in 1:6: a ratio for a pure number, or a slope for an angle."""
    if like is None:
        return None
    if like.dimension == ANGLE:
        return None if _PLAIN_DEGREES.fullmatch(plain) else _slope(plain, bare, decimal)
    ratio = _RATIO.fullmatch(plain) if like.dimension == PURE else None
    if ratio is None:
        return None
    top, _ = _read_digits(ratio[1], decimal)
    bottom, _ = _read_digits(ratio[2], decimal)
    return Typed(_divide(top, bottom, text), NO_UNIT, 0.0)


def _slope(plain: str, bare: Unit | None, decimal: str) -> Typed | None:
    def number_in(part: str) -> float:
        number, _, rest = _leading_number(part, decimal, None)
        if rest:
            raise ReadError(f"{quoted(plain)} is not a slope.", "Write its numbers as decimals.")
        return number

    if found := rise_and_run(plain, number_in, bare):
        rise, run = found
        return Typed(rise, slope_unit(f"in {run:.14g}", 1 / run), 0.0)
    _refuse_twelfths_of_a_degree(plain)
    return _degrees_and_minutes(plain)


def _degrees_and_minutes(plain: str) -> Typed | None:
    match = re.fullmatch(r"(-?)(\d+) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d) ?(?:\"|''))?", plain)
    if match is None:
        return None
    sign, degrees, minutes, seconds = match.groups()
    number = int(degrees) + int(minutes) / 60 + int(seconds or 0) / 3600
    return Typed(-number if sign else number, read_unit("deg"), 0.0)


def _refuse_twelfths_of_a_degree(plain: str) -> None:
    """Nobody measures in them, so 14/12 ° is most likely a pitch."""
    number = _NUMBER.match(plain)
    if not number or not number["bottom"] or int(number["bottom"]) != ROOFERS_RUN:
        return
    if number["whole"]:
        raise ReadError(f"{quoted(plain)} is not a slope.", "Write its numbers as decimals.")
    unit = read_unit(plain[number.end() :])
    if unit.dimension == ANGLE:
        raise fraction_or_slope(plain, float(number["top"]), ROOFERS_RUN, unit)


def _tidy(text: str) -> str:
    if len(text) > _MAX_LENGTH:
        raise ReadError(f"{quoted(text)} is too long to be a quantity.", "Write a number and unit.")
    if "\n" in text and re.search(r"\d\s*\n\s*\d", text):
        cause = f"{quoted(' '.join(text.split()))} has numbers on several lines."
        raise ReadError(cause, "Write one number, on one line.")
    if not text.isascii():
        text = _in_plain_characters(text)
    return " ".join(text.split())


def _in_plain_characters(text: str) -> str:
    """Normalising alone would read 7½ as 71/2, 10³ as 103, and 150① as 1501."""
    plain = re.sub("⁰(?=[CF]$)", "°", text).translate(_TO_PLAIN_SIGNS)
    plain = _FRACTION_CHARACTER.sub(
        lambda found: " " + unicodedata.normalize("NFKC", found[0]), plain
    )
    plain = _SUPERSCRIPTS.sub(lambda found: "^" + unicodedata.normalize("NFKC", found[0]), plain)
    for character in plain:
        if unicodedata.category(character) == "No":
            cause = f'{quoted(text)} has the mark "{character}", which may be a footnote\'s.'
            raise ReadError(cause, "Leave it out, or write it as an ordinary digit.")
    return unicodedata.normalize("NFKC", plain).translate(_TO_PLAIN_SIGNS)


def _leading_number(plain: str, decimal: str, like: Unit | None) -> tuple[float, float, str]:
    """The number that the text begins with, the worth of its last digit, and the rest."""
    match = _NUMBER.match(plain)
    if match is None:
        raise ReadError(f"{quoted(plain)} does not begin with a number.", _how_to_write(like))
    if match["top"]:
        fraction = _divide(float(match["top"]), float(match["bottom"]), plain)
        if match["whole"] and fraction >= 1:
            raise ReadError(f"{quoted(plain)} is not a mixed number.", "Write it as a decimal.")
        if not match["whole"] and like is not None and like.dimension not in (PURE, ANGLE):
            _refuse_unusual_fraction(int(match["top"]), int(match["bottom"]), like, plain)
        number = float(match["whole"] or 0) + fraction
        last_digit = 0.0
    else:
        number, places = _read_digits(match["digits"], decimal)
        exponent = int(match["exponent"] or 0)
        if exponent:
            number = float(f"{number:.{places}f}e{exponent}")
        last_digit = float(f"1e{exponent - places}")
    if match["sign"] == "-":
        number = -number
    rest = plain[match.end() :].strip()
    return number, last_digit, rest


def _refuse_unusual_fraction(top: int, bottom: int, like: Unit, plain: str) -> None:
    """10/15 kN is likelier to be two loads, and 11/4 in to be 1 1/4 in that has lost its space."""
    if top <= 1 or (top < bottom and bottom in _USUAL_DENOMINATORS):
        return
    if like.dimension == LENGTH and top < 10 and bottom in (2, 4, 8):
        return
    cause = f"{quoted(plain)} could be a fraction, or the two values {top} and {bottom}."
    whole, rest = divmod(top, 10)
    if whole and 0 < rest < bottom < top:
        cause = f"{quoted(plain)} could mean {top / bottom:g} or {whole} {rest}/{bottom}."
    raise ReadError(cause, "Write one value, as a decimal.")


def _read_digits(digits: str, file_mark: str) -> tuple[float, int]:
    """The value of digits with grouping and decimal marks, and the number of decimal places."""
    unspaced = digits.replace(" ", "").replace("'", "")
    marks = [character for character in unspaced if character in ".,"]
    if not marks:
        return float(unspaced), 0
    last_mark = marks[-1]
    other_mark = "," if last_mark == "." else "."
    if unspaced == digits and _is_in_thousands(digits, last_mark):
        if len(marks) > 1 or file_mark == other_mark:
            return float(digits.replace(last_mark, "")), 0
        is_doubtful = last_mark == "," or file_mark == UNKNOWN_MARK
        if is_doubtful and file_mark != last_mark:
            raise _thousands_or_decimal_error(digits, last_mark)
    whole, _, places = unspaced.rpartition(last_mark)
    is_well_grouped = re.fullmatch(r"\d*", whole) or _is_in_thousands(whole, other_mark)
    if not is_well_grouped or not (whole or places):
        raise ReadError(f'"{digits}" is not a number.', "Write it with one decimal mark.")
    whole = whole.replace(other_mark, "")
    return float(f"{whole or 0}.{places or 0}"), len(places)


def _is_in_thousands(digits: str, mark: str) -> bool:
    """Whether the mark could be grouping them, as the comma does in 1,500 or 12,000,000."""
    return bool(re.fullmatch(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+", digits))


def _thousands_or_decimal_error(digits: str, mark: str) -> ReadError:
    thousands = digits.replace(mark, "")
    fraction = digits.replace(",", ".")
    cause = f'"{digits}" could mean {thousands} or {float(fraction):g}.'
    return ReadError(cause, f'Write "{thousands}" or "{_unmistakable(fraction)}" in its place.')


def _unmistakable(fraction: str) -> str:
    """Three places would raise the same doubt again, so a fourth is added."""
    short = f"{float(fraction):g}"
    return f"{short}0" if short == fraction else short


def _divide(top: float, bottom: float, text: str) -> float:
    if bottom == 0:
        raise ReadError(f"{quoted(text)} divides by zero.", "Write it as a decimal.")
    return top / bottom


def _feet_and_inches(match: re.Match[str], text: str, decimal: str) -> Typed:
    inch = read_unit("in")
    inches, last_digit, rest = _leading_number(match["inches"], decimal, inch)
    if rest or inches >= 12:
        remedy = "Write whole feet and less than 12 inches, or inches alone."
        raise ReadError(f"{quoted(text)} is not a length in feet and inches.", remedy)
    total = 12 * float(match["feet"]) + inches
    return Typed(-total if match["minus"] else total, inch, last_digit)


def _unit_of_bare_number(
    number: float, text: str, like: Unit | None, span: tuple[float, float] | None
) -> Unit:
    if like is None or not like.terms or number == 0:
        return like or NO_UNIT
    cause = f"{quoted(text)} has no unit."
    if like.dimension == PURE:
        share = f"{number / like.factor:.12g} {like.text}"
        remedy = f'Write "{share}" if it is a plain ratio, or else "{text.strip()} {like.text}".'
        raise ReadError(cause, remedy)
    if like.dimension == ANGLE:
        remedy = f'If it is in degrees, write "{text.strip()} deg". Write a slope as "RISE in RUN".'
        raise ReadError(cause, remedy)
    if units := likely_units(number, like, span) if span else []:
        examples = " or ".join(f'"{text.strip()} {unit}"' for unit in units)
        raise ReadError(cause, f"Write {kind_of(like)}, such as {examples}.")
    raise ReadError(cause, _how_to_write(like))


def _how_to_write(like: Unit | None) -> str:
    if like is None:
        return "Write a number and its unit."
    if not like.terms:
        return "Write a pure number, with no unit."
    return f"Write {wanted_for(like)}."
