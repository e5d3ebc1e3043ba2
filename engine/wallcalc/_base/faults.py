"""Faults say where, what and what to do, and are reported together."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple


class Place(NamedTuple):
    """A file and a line in it. Line 0 means the whole file; no file means a Python caller."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.file and self.line else self.file


NOWHERE = Place()
MAX_FAULTS = 200
_MAX_QUOTED_LENGTH = 80
_SLIP_OF_THE_KEYS = 0.8
_NUMBER = re.compile(r"\d+")
_PART = re.compile(r"\d+|[^\W\d_]+")
_GRADE = re.compile(r"\d+|\w\w?|[ivx]+")
"""A number, a letter or two, or a Roman numeral."""


class Fault(NamedTuple):
    """One thing wrong with the input, or one reason why a wall cannot be decided."""

    place: Place
    subject: str
    cause: str
    remedy: str = ""

    @property
    def message(self) -> str:
        """All but the place."""
        cause_and_remedy = f"{self.cause} {self.remedy}".strip()
        return _joined_by_colon(self.subject, cause_and_remedy)

    def as_warning(self) -> str:
        return f"{self.place}: warning: {self.message}"

    def __str__(self) -> str:
        return _joined_by_colon(str(self.place), self.message)


def _joined_by_colon(first: str, second: str) -> str:
    if first and second:
        return f"{first}: {second}"
    return first or second


class WallcalcError(Exception):
    """The base of wallcalc's errors. `faults` lists everything that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class InputError(WallcalcError):
    """A wall, a pack or an option could not be read, or an output could not be written."""


class UndecidedError(WallcalcError):
    """The wall was read, but its rules cannot decide it."""


class InputWarning(UnicodeWarning):
    """A file's text was read, but perhaps not as it was meant.

    A doubt about a file's encoding is a UnicodeWarning, so one filter shows or hides both.
    """


class ReadError(Exception):
    """Raised by code that knows what is wrong with a text but not where the text came from."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(f"{cause} {remedy}".strip())
        self.cause = cause
        self.remedy = remedy


class Faults(list[Fault]):
    """Collects faults, so that one run reports them all."""

    def add(self, place: Place, subject: str, cause: str, remedy: str = "") -> None:
        if len(self) >= MAX_FAULTS:
            raise InputError([*self, Fault(NOWHERE, "", "There are more.", "Mend these first.")])
        self.append(Fault(place, subject, cause, remedy))

    @contextmanager
    def at(self, place: Place, subject: str) -> Iterator[None]:
        """Turn a ReadError raised in the block into a fault at this place, and carry on."""
        try:
            yield
        except ReadError as error:
            self.add(place, subject, error.cause, error.remedy)

    def raise_if_any(self) -> None:
        if self:
            raise InputError(sorted(self, key=lambda fault: fault.place))


@contextmanager
def reading(subject: str, place: Place = NOWHERE) -> Iterator[None]:
    """Turn a ReadError raised in the block into an InputError."""
    try:
        yield
    except ReadError as error:
        raise input_error(place, subject, error.cause, error.remedy) from None


def input_error(place: Place, subject: str, cause: str, remedy: str = "") -> InputError:
    return InputError([Fault(place, subject, cause, remedy)])


def closest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known word that this one most resembles, whatever its letter case."""
    import difflib

    folded = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word.casefold()[:100], folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def differ_in_numbers(word: str, other: str) -> bool:
    """If so they are two things, however alike: clause 6.2 is no slip for clause 6.3."""
    numbers, others = _NUMBER.findall(word), _NUMBER.findall(other)
    return bool(numbers and others) and numbers != others


def misspelt_choice(word: str, choices: Iterable[str]) -> str | None:
    """The choice of which this is a slip of the keys. Another grade, class or size never is."""
    typed = _PART.findall(word.casefold())

    def is_slip_for(choice: str) -> bool:
        parts = _PART.findall(choice.casefold())
        return len(parts) == len(typed) and all(map(_is_same_word, typed, parts))

    return closest(word, filter(is_slip_for, choices))


def _is_same_word(typed: str, known: str) -> bool:
    """A word's first letters often reverse it, as in "unreinforced", so they must agree."""
    if typed == known:
        return True
    if _GRADE.fullmatch(typed) or _GRADE.fullmatch(known):
        return False
    return typed[0] == known[0] and closest(typed, [known], _SLIP_OF_THE_KEYS) is not None


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A remedy for an unknown word: the nearest known one, or else the choice."""
    names = list(known)
    if match := closest(word, (name for name in names if not differ_in_numbers(word, name))):
        return f'Did you mean "{match}"?'
    return otherwise or f"Use one of: {', '.join(names)}."


def suggest_choice(word: str, choices: Iterable[str]) -> str:
    """The same, for things that one letter may tell apart, such as grades or the names of walls."""
    names = list(choices)
    match = misspelt_choice(word, names)
    return f'Did you mean "{match}"?' if match else f"Use one of: {', '.join(names)}."


def quoted(text: str) -> str:
    """A user's text for a message: in quotes, on one line, and cut short if it is long."""
    if len(text) > _MAX_QUOTED_LENGTH:
        text = text[: _MAX_QUOTED_LENGTH - len("...")] + "..."
    line = "".join(c if c.isprintable() else " " for c in text)
    return f'"{line}"'


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"
