"""What a clause or a system defines, and what it brings in from others."""

from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._model.checks import Check
from wallcalc._model.lists import ItemList
from wallcalc._model.quantities import Quantity


class Use(NamedTuple):
    """Brings in a clause or a system."""

    place: Place
    clause: str
    system: str
    take: tuple[str, ...] | None
    bind: dict[str, str]
    prefix: str
    subscript: str
    label: str
    names: dict[str, str]
    symbols: dict[str, str]
    subject: str = "uses"
    """What a fault in it is reported against."""


class Definitions(NamedTuple):
    """What one clause or one system defines itself, before linking."""

    uses: tuple[Use, ...]
    quantities: tuple[Quantity, ...]
    checks: tuple[Check, ...]
    lists: tuple[ItemList, ...]
