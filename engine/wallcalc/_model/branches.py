"""The ways in which a rule gets its value."""

from typing import NamedTuple

from wallcalc._base.faults import Place
from wallcalc._formula.tree import Condition, Formula
from wallcalc._model.conditions import Caution
from wallcalc._model.data import Datum
from wallcalc._model.roots import Root
from wallcalc._model.tables import Table
from wallcalc._units.unit import Unit


class Equation(NamedTuple):
    """An empirical one takes each symbol as a number of the unit given."""

    formula: Formula
    empirical: dict[str, Unit] | None = None


class Constant(NamedTuple):
    value: Datum


class Measured(NamedTuple):
    """A value that some part of the geometry, its `measure`, finds from the values that it reads.

    It has one for each item of `of_list`, if that is named.
    """

    measure: str
    of_list: str
    reads: tuple[str, ...]


class Refusal(NamedTuple):
    message: str


Body = Equation | Constant | Table | Root | Measured | Refusal


class Branch(NamedTuple):
    """One way of getting a value. A rule with no cases has one branch, with no condition."""

    when: Condition | None
    body: Body
    place: Place
    because: str = ""
    cites: tuple[str, ...] = ()
    cautions: tuple[Caution, ...] = ()


def body_formulas(body: Body) -> tuple[Formula, ...]:
    if isinstance(body, Root):
        return *body.bounds, *body.sides
    return (body.formula,) if isinstance(body, Equation) else ()


def body_symbols(body: Body) -> tuple[str, ...]:
    if isinstance(body, Table):
        return tuple(axis.symbol for axis in body.axes)
    if isinstance(body, Measured):
        return body.reads
    return tuple(symbol for formula in body_formulas(body) for symbol in formula.symbols)
