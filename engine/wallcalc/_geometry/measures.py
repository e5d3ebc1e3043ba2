"""The parts of the geometry, with the names that each reads and gives.

This module is read whenever rules are, so it imports shapely only when something is measured.
"""

import importlib
from collections.abc import Mapping
from typing import Any, NamedTuple

from wallcalc._geometry.sheet import Findings, Sheet


class Measure(NamedTuple):
    """`gives` names the values by their list, or by "" if there is one for the whole building.

    `finds` are the lists whose items it finds, and `links` the owners that it reads.
    """

    builds_on: str
    reads: tuple[str, ...]
    gives: Mapping[str, tuple[str, ...]]
    finds: tuple[str, ...] = ()
    links: tuple[tuple[str, str], ...] = ()


MEASURES: dict[str, Measure] = {}


def measured(name: str, sheet: Sheet, earlier: object) -> tuple[Any, Findings]:
    """What later measures build on, and what the rules are given."""
    findings = Findings()
    module = importlib.import_module(f"wallcalc._geometry.{name}")
    return module.measure(sheet, earlier, findings), findings
