"""The conditions that guard a rule or a check, or that caution its reader."""

from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._formula.tree import Condition


class Caution(NamedTuple):
    text: str
    when: Condition | None
    place: Place


class Validity(NamedTuple):
    """`is_balance` marks an `adds_up`, which only an override can break, and none sets aside."""

    when: Condition
    message: str
    place: Place
    is_balance: bool = False
