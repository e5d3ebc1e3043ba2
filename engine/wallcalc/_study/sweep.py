"""Checks a wall at every combination of the values of some inputs."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wallcalc._base.faults import ReadError, UndecidedError, reading, suggest
from wallcalc._evaluate.faults import fault_of
from wallcalc._evaluate.result import Result
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate
from wallcalc._model.data import Numbers, Values
from wallcalc._model.subjects import Building, Subject
from wallcalc._study.spans import NO_BEARING, Span, read_span
from wallcalc._study.trials import reasons_at_source, subjects_varied
from wallcalc._units.display import UnitSystem
from wallcalc._units.temperatures import zero_of
from wallcalc._units.unit import NO_UNIT, Unit

_MOST_WALLS = 1_000_000


class Series(NamedTuple):
    """Numbers of `unit`, with one axis for each span. NaN where there is none."""

    name: str
    title: str
    unit: Unit
    numbers: Numbers


class Sweep(NamedTuple):
    """`shown` holds the values that were asked for, or else the utilisation of each check."""

    trace: Trace
    spans: Sequence[Span]
    shown: Sequence[Series]
    of_checks: bool

    @property
    def caution(self) -> str:
        wall = self.trace.wall
        if wall.membership is None:
            return ""
        return f"Only {wall.name} is judged here. Changing it may make another wall fail."

    def grid(self, per_wall: Values) -> Values:
        """The values of the batch, laid out with one axis for each span."""
        return np.reshape(per_wall, [len(span.values) for span in self.spans])


def read_spans(
    wall: Subject, texts: Sequence[str], units: UnitSystem = "", building: Building | None = None
) -> list[Span]:
    spans = []
    for text in texts:
        name, _, _ = text.partition("=")
        with reading(name.strip()):
            span = read_span(wall, building, text)
        if units:
            span = span._replace(unit=span.quantity.unit_in(units))
        spans.append(span)
    # Ranges come first, since a chart runs along the first span.
    return sorted(spans, key=lambda span: not span.is_range)


def sweep(
    wall: Subject,
    spans: Sequence[Span],
    show: Sequence[str] = (),
    units: UnitSystem = "",
    project: Sequence[Subject] = (),
) -> Sweep:
    """`project` holds any walls that this one links to."""
    with reading("--vary"):
        check_spans(spans)
    with reading("--show"):
        _check_shown(wall, show)
    of_checks = all(_is_check(wall, name) for name in show)
    deciding = _checks_that_decide_sizes(wall)
    if of_checks:
        wall = replace(wall, chosen_checks=tuple(show) or wall.chosen_checks, find=())
    else:
        wall = replace(wall, chosen_checks=(), find=tuple(show))
    if unshown := tuple(name for name in deciding if name not in wall.checks):
        trace = trace_over(replace(wall, chosen_checks=wall.checks + unshown), spans, project)
        trace = replace(trace, outcomes={name: trace.outcomes[name] for name in wall.checks})
    else:
        trace = trace_over(wall, spans, project)
    _check_chartable(trace, spans)
    shape = [len(span.values) for span in spans]
    return Sweep(trace, spans, _series_of(trace, shape, units), of_checks)


def _is_check(wall: Subject, name: str) -> bool:
    """A value comes before a check of the same name, but a slot has nothing to chart."""
    namesake = wall.system.quantities.get(name)
    return name in wall.system.checks and (namesake is None or namesake.slot is not None)


def _checks_that_decide_sizes(wall: Subject) -> list[str]:
    """They are made even if they are not shown, or else each part would stay at its lightest."""
    slots = {part.attachment.slot for part in wall.parts if part.choice}
    return [name for name in wall.checks if wall.system.checks[name].slot_needed in slots]


def trace_over(wall: Subject, spans: Sequence[Span], project: Sequence[Subject]) -> Trace:
    varied = subjects_varied(wall, project, combinations_of(spans))
    return evaluate(varied[wall.name], [*project, *varied.values()])


def combinations_of(spans: Sequence[Span]) -> dict[str, Values]:
    """For each input that is varied, its value in each wall of the batch."""
    grids = np.meshgrid(*(span.values for span in spans), indexing="ij")
    return {span.quantity.name: grid.ravel() for span, grid in zip(spans, grids, strict=True)}


def _series_of(trace: Trace, shape: list[int], units: UnitSystem) -> list[Series]:
    system = trace.wall.system
    find = trace.wall.find
    result = Result(trace)
    series = []
    for name in trace.outcomes:
        numbers = result.checks[name].utilisation.reshape(shape)
        series.append(Series(name, system.checks[name].title, NO_UNIT, numbers))
    for name in find:
        # The values share an axis, so all take the unit of the first.
        unit = system.quantities[find[0]].unit_in(units or system.units)
        numbers = (result.values[name].si.reshape(shape) - zero_of(unit)) / unit.factor
        series.append(Series(name, system.quantities[name].title, unit, numbers))
    return series


def check_spans(spans: Sequence[Span]) -> None:
    names = {span.quantity.name for span in spans}
    wall_count = math.prod(len(span.values) for span in spans)
    if len(names) < len(spans) or wall_count > _MOST_WALLS:
        cause = "This is too many walls, or an input is varied twice."
        raise ReadError(cause, f"Keep to {_MOST_WALLS} walls.")


def _check_shown(wall: Subject, show: Sequence[str]) -> None:
    quantities = wall.system.quantities
    numbers = [name for name, q in quantities.items() if q.kind == "number" and not q.lists]
    values = [name for name in show if not _is_check(wall, name)]
    for name in values:
        if name in quantities and quantities[name].lists and not quantities[name].is_list:
            cause = f'"{name}" has a value for each of {" and ".join(quantities[name].lists)}.'
            raise ReadError(cause, "Show a check, or a single number such as a sum.")
        if name not in numbers:
            remedy = suggest(name, [*numbers, *wall.system.checks], "Name a check or a value.")
            raise ReadError(f'"{name}" is neither a check nor a single number.', remedy)
    dimensions = {quantities[name].unit.dimension if name in values else None for name in show}
    if len(dimensions) > 1:
        raise ReadError("These cannot share an axis.", "Show checks, or values of one dimension.")
    if not show and not wall.checks:
        raise ReadError(f"{wall.name} has no check to chart.", "Name a check or a value.")


def _check_chartable(trace: Trace, spans: Sequence[Span]) -> None:
    if (trace.status == "undecided").all():
        reasons = reasons_at_source([*filter(None, [trace.building]), trace])
        raise UndecidedError(
            fault_of(part, reason, int(np.argmax(part.undecided[reason])))
            for part, reason in reasons
        )
    used = {*trace.steps, *(trace.building.steps if trace.building else ())}
    for span in spans:
        is_own = span.quantity.name in trace.wall.system.quantities
        if span.quantity.name not in (trace.steps if is_own else used):
            with reading(span.quantity.name):
                raise ReadError("Nothing that is charted depends on it.", NO_BEARING)


def table_of(swept: Sweep) -> list[list[str | float]]:
    """One row for each wall, below a header."""
    combinations = combinations_of(swept.spans)
    columns: dict[str, Values] = {}
    for span in swept.spans:
        values = combinations[span.quantity.name]
        if span.quantity.kind == "number":
            values = np.asarray(span.unit.from_si(values))
        is_own = span.quantity.name in swept.trace.wall.system.quantities
        columns[heading_of(span.quantity.name if is_own else span.quantity.key, span.unit)] = values
    if swept.of_checks:
        columns["status"] = swept.trace.status
        columns["governing_check"] = swept.trace.governing
        columns["utilisation"] = swept.trace.utilisation
    for series in swept.shown:
        name = f"{series.name}_utilisation" if swept.of_checks else series.name
        columns[heading_of(name, series.unit)] = series.numbers
    cells_by_column = [np.ravel(column).tolist() for column in columns.values()]
    rows = [list(cells) for cells in zip(*cells_by_column, strict=True)]
    return [list(columns), *rows]


def heading_of(name: str, unit: Unit) -> str:
    return f"{name} ({unit.text})" if unit.text else name
