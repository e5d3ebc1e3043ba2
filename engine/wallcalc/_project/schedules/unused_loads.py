"""Tells, by its unit, a load in a column that no input takes. It must not drop out in silence."""

import re
from functools import lru_cache

from wallcalc._base.faults import ReadError
from wallcalc._project.schedules.cells import text_of
from wallcalc._project.schedules.columns import Column
from wallcalc._project.workbooks.cells import Cell
from wallcalc._units.spelling import read_unit

# Strengths are in MPa or psi, and energies in joules, so those are left out.
_OF_LOADS = {"N", "daN", "kN", "MN", "kgf", "tf", "lbf", "kip", "plf", "klf"}
_OF_LOADS |= {"Pa", "kPa", "psf", "ksf", "s", "mph", "kph"}
_KINDS = ("N", "N/m", "N*m", "Pa", "m/s")
_LEAST_UNIT_OF_STRENGTH = 5e4
"""In pascals: between ksf and kgf/cm²."""


def columns_with_loads(cells: list[Cell], unused: list[Column]) -> tuple[Column, ...]:
    return tuple(
        column
        for column in unused
        if column.position < len(cells) and _is_load(cells[column.position], column.unit)
    )


def _is_load(cell: Cell, unit_in_heading: str) -> bool:
    if not unit_in_heading and not isinstance(cell, str):
        return False
    match = re.fullmatch(r"[-+−]?([\d.,]+) *(\D.{0,11})?", text_of(cell))
    if match is None or not match[1].strip("0.,"):
        return False
    return _is_unit_of_load(match[2] or unit_in_heading)


@lru_cache(maxsize=1024)
def _is_unit_of_load(spelling: str) -> bool:
    try:
        unit = read_unit(re.sub(r"\blbs?\b", "lbf", spelling))
    except ReadError:
        return False
    kind = next((kind for kind in _KINDS if read_unit(kind).dimension == unit.dimension), None)
    if kind is None or (kind == "Pa" and unit.factor > _LEAST_UNIT_OF_STRENGTH):
        return False
    return any(name in _OF_LOADS for name, _ in unit.terms)
