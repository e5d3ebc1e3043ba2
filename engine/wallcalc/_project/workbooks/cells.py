"""What a cell holds, whatever the file's format, and how styled text is read."""

import re
from collections.abc import Sequence
from datetime import date, time
from typing import NamedTuple, Self

Cell = str | float | bool | date | time

_SUPERSCRIPTS = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_POWER = re.compile(r"[-−]?[1-4]")
_RECALCULATE = "Open the workbook in Excel, press F9 and save it."


class Unreadable(str):
    """The text of a cell that must not be taken as a value, with the reason."""

    cause: str
    remedy: str

    def __new__(cls, text: str, cause: str, remedy: str) -> Self:
        cell = super().__new__(cls, text)
        cell.cause = cause
        cell.remedy = remedy
        return cell


class Unknown(Unreadable):
    """An error, or a formula without a result: there is no telling what was meant."""


class Covered(Unreadable):
    """An empty place under a cell that is merged across from the left."""

    merged: Cell


class Measure(str):
    """A number with the words that its format shows. Its decimal mark is the point."""

    stored: float


class Fraction(float):
    """A number shown as a fraction, which for an angle would look like rise over run."""


class Font(NamedTuple):
    raised: bool = False
    lowered: bool = False
    struck: bool = False


PLAIN = Font()


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    font: Font


def error(code: str) -> Unknown:
    return Unknown(code, f"The cell holds the error {code}.", "Correct its formula.")


def not_calculated(formula: str, remedy: str = "") -> Unknown:
    cause = "The formula has not been calculated, or its stored result may be out of date."
    return Unknown(f"={formula}", cause, remedy or _RECALCULATE)


def struck_out(cell: Cell) -> Cell:
    if isinstance(cell, Unreadable) or not str(cell).strip():
        return cell
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return Unreadable(text, "The cell has struck-out text.", "Delete what does not apply.")


def marked(text: str) -> Unreadable:
    cause = "The cell has a raised or lowered mark, such as a footnote's."
    return Unreadable(text, cause, "Move the mark to a column of remarks.")


def stored_number(cell: Cell) -> float | None:
    if isinstance(cell, Measure):
        return cell.stored
    return cell if isinstance(cell, float) else None


def covered_by(merged: Cell) -> Covered:
    cause = "The cell is merged with the one on its left, or that one is centred across it."
    cell = Covered("", cause, "Unmerge them, and give each column its own value.")
    cell.merged = merged
    return cell


def joined(runs: Sequence[Run]) -> Cell:
    """Styled text as one string. A unit's power is kept; a footnote mark is not a digit."""
    text = ""
    has_mark = False
    is_all_raised = all(run.font.raised for run in runs)
    for run in runs:
        word = run.text.strip()
        if run.font.raised and word and not is_all_raised:
            if text[-1:].isdigit() and word in ("o", "°", "º"):
                text += run.text.replace(word, "°")
                continue
            is_power = text[-1:].isalpha() and _POWER.fullmatch(word)
            has_mark = has_mark or not is_power
            text += run.text.translate(_SUPERSCRIPTS)
            continue
        if run.font.lowered and word[:1].isdigit() and not text[-1:].isalpha():
            has_mark = True
        text += run.text
    if any(run.font.struck and run.text.strip() for run in runs):
        return struck_out(text)
    if has_mark:
        return marked(text)
    return text
