"""Sources and their clauses, with the evidence for each."""

from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._model.pictures import Image

MECHANICS = "mechanics"
"""The citation for plain statics."""

KEPT_NAMES = "kept-names"
"""The source whose clauses hold what an earlier release gave, and today's rules do not need."""


class Source(NamedTuple):
    name: str
    title: str
    short: str
    authors: str
    edition: str
    later_editions: str
    note: str
    place: Place


class Erratum(NamedTuple):
    printed: str
    right: str
    reason: str


class Reading(NamedTuple):
    """An engineer's own reading of a clause, which confirms or replaces the library's."""

    by: str
    replaces: bool


class Clause(NamedTuple):
    source: Source
    number: str
    title: str
    summary: str
    evidence: str
    through: str
    cautions: tuple[str, ...]
    errata: tuple[Erratum, ...]
    place: Place
    reading: Reading | None = None
    picture: Image | None = None

    @property
    def cite(self) -> str:
        return f"{self.source.name} {self.number}"

    @property
    def label(self) -> str:
        return f"{self.source.short} {self.number}"

    @property
    def is_unconfirmed(self) -> bool:
        return self.evidence == "unconfirmed"
