"""Reads a stored value through its number format. Rounding for display is not applied."""

import math
import operator
import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from wallcalc._base.faults import quoted
from wallcalc._project.workbooks.cells import (
    PLAIN,
    Cell,
    Font,
    Fraction,
    Measure,
    Unreadable,
    marked,
    stored_number,
    struck_out,
)

EPOCH_1900 = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)

_TOKEN = re.compile(
    r"""(?isx)
      "(?P<quoted>[^"]*)"? | [\\](?P<escaped>.) | (?P<padding>[_*].)
    | \[(?P<comparison><=|>=|<>|<|>|=)\s*(?P<bound>[-+]?\d*\.?\d+(?:e[-+]?\d+)?)\]
    | \[\$(?P<currency>[^]-]*)[^]]*\]
    | (?P<date>\[(?:h+|m+|s+)\] | [dmyhs])
    | (?P<colour>\[[^]]*\])
    | (?P<number>general | @ | [0#?]+\s*/\s*(?:[1-9]\d*|[0#?]+)
        | \.?[0#?](?:[0#?,.](?![0#?]*\s*/\s*[\d#?]))*(?:e[-+][0#?]+)?)
    | (?P<other>.)
    """
)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DASHES = ("-", "−", "–", "—")
# Words that describe a value and leave it as it is, as in "200 mm thick".
_DESCRIPTION = re.compile(r"(?i)(?:^|\s+)(?:thk|thick|high|long|wide|deep|typ|nom|no|off)\.?$")
_MULTIPLES = ("", "k", "K", "M")


@dataclass
class _Section:
    """One of the parts between a format's semicolons."""

    comparison: str = ""
    bound: float = 0.0
    before: str = ""
    digits: str = ""
    after: str = ""
    percents: int = 0
    is_date: bool = False
    has_words_among_digits: bool = False

    def add_words(self, words: str) -> None:
        if self.digits:
            self.after += words
        else:
            self.before += words

    def add_digits(self, digits: str) -> None:
        if self.after.strip():
            self.has_words_among_digits = True
        self.after = ""
        self.digits += digits

    @property
    def thousands(self) -> int:
        """Each comma that ends the whole part or the decimals divides by a thousand."""
        return sum(len(commas) for commas in re.findall(r",+(?=\.|$)", self.digits))


class Style(NamedTuple):
    """What a cell's style does to its meaning."""

    code: str = "General"
    font: Font = PLAIN
    epoch: datetime = EPOCH_1900

    def show(self, stored: Cell) -> Cell:
        cell = stored
        if self.code != "General":
            if type(stored) is float:
                cell = _number(stored, self.code, self.epoch)
            elif type(stored) is str and stored.strip():
                cell = _text(stored, self.code)
        if self.font.struck:
            return struck_out(cell)
        # A mark that begins a cell's text is stored as the font of the whole cell.
        if (self.font.raised or self.font.lowered) and type(cell) is str and cell[:1].isdigit():
            return marked(cell)
        return cell

    def show_conditionally(self, cell: Cell) -> Cell:
        """The conditions are formulas, so there is no telling whether such a format applies."""
        number = stored_number(cell)
        if number is None or Style(self.code).show(number) == cell:
            return cell
        cause = "Conditional formatting may show this number with another unit or value."
        return Unreadable(f"{number:.15g}", cause, "Take the number format out of the rule.")


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code):
        section = sections[-1]
        if token["other"] == ";":
            sections.append(_Section())
        elif token["comparison"]:
            section.comparison = token["comparison"]
            section.bound = float(token["bound"])
        elif token["date"]:
            section.is_date = True
        elif token["number"]:
            section.add_digits(token["number"])
        elif token["other"] == "," and section.digits:
            section.digits += ","
        elif not token["padding"] and not token["colour"]:
            section.percents += token["other"] == "%"
            words = token["quoted"] or token["escaped"] or token["currency"] or token["other"]
            section.add_words(words or "")
    return sections


def _refused(text: str, code: str, effect: str) -> Unreadable:
    cause = f"The cell's number format, {quoted(code)}, {effect}."
    return Unreadable(text, cause, "Format the cell as General, and check its value.")


def _text(stored: str, code: str) -> Cell:
    sections = _sections(code)
    section = sections[-1]
    if "@" not in section.digits and len(sections) < 4:
        return stored
    if section.digits != "@":
        return _refused(stored, code, "hides its text")
    return section.before + stored + section.after


def _section_for(number: float, code: str) -> tuple[_Section | None, bool]:
    """The section that shows the number, and whether Excel supplies a minus sign for it."""
    sections = _sections(code)[:3]
    if len(sections) > 1 and "@" in sections[-1].digits:
        sections = sections[:-1]
    if not any(section.comparison for section in sections):
        if number < 0 and len(sections) > 1:
            return sections[1], False
        return sections[2 if number == 0 and len(sections) > 2 else 0], True
    others_take_positives = False
    for index, section in enumerate(sections):
        if not section.comparison:
            if index == 1 and len(sections) == 3:
                return (section, False) if number < 0 else (sections[2], True)
            return section, not others_take_positives
        if _COMPARISONS[section.comparison](number, section.bound):
            is_for_negatives = section.comparison in ("<", "<=", "=") and section.bound <= 0
            return section, not is_for_negatives
        if section.comparison in (">", ">=") and section.bound <= 0:
            others_take_positives = True
    return None, False


def _number(number: float, code: str, epoch: datetime) -> Cell:
    if code == "BOOLEAN":
        return bool(number)
    stored = f"{number:.15g}"
    section, is_signed = _section_for(number, code)
    if section is None:
        return _refused(stored, code, "hides its value")
    if section.is_date:
        return _date(number, code, epoch)
    before, after = section.before.strip(), _DESCRIPTION.sub("", section.after.strip())
    if number == 0 and before in _DASHES and not re.search(r"\d", after):
        # Excel's Comma format shows zero as a dash. Each program pads it with its own digit marks.
        return number
    if not section.digits:
        if not before or before in _DASHES or re.search(r"\d", before):
            return _refused(stored, code, "hides its value")
        return before
    if section.has_words_among_digits or re.search(r"\d", before + after[:1]):
        return _refused(stored, code, "puts other characters among its digits")
    if number < 0 and not is_signed:
        if before.startswith("(") and ")" in after:
            before, after = before[1:], after.replace(")", "", 1).strip()
        elif before.startswith(_DASHES):
            before = before[1:]
        else:
            return _refused(stored, code, "hides its minus sign")
    if before.endswith(_DASHES) and not before[:1].isalpha():
        return _refused(stored, code, "changes its sign")
    if section.thousands and (after in _MULTIPLES or (section.thousands > 1 and after == "m")):
        return _refused(stored, code, "shows it in thousands or millions, with no unit")
    before = before.removeprefix("+")
    if before.endswith("="):
        # A label, as in "t = 200", says nothing about the value.
        before = ""
    if not before and after in ("", "."):
        return Fraction(number) if "/" in section.digits else number
    shown = number * math.pow(100, section.percents) * math.pow(0.001, section.thousands)
    digits = f"{shown:.15g}"
    if re.search(r"\.\d{3}$", digits):
        # In a table of results with decimal commas, 1.125 could be taken for 1125.
        digits += "0"
    measure = Measure(f"{before}{digits} {after}".strip())
    measure.stored = number
    return measure


def _date(days: float, code: str, epoch: datetime) -> Cell:
    try:
        moment = epoch + timedelta(seconds=round(days * 86400))
    except (OverflowError, ValueError):
        return _refused(f"{days:.15g}", code, "shows it as a date")
    if 0 <= days < 1:
        return moment.time()
    return moment.date() if days.is_integer() else moment
