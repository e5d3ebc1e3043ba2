"""Sizes an input of the open wall; or, if it is a shared one, of all the walls that share it."""

from collections.abc import Mapping, Sequence
from typing import TypedDict

import numpy as np

from wallcalc._base.faults import InputError
from wallcalc._document.options import data_uri
from wallcalc._evaluate.trace import Trace
from wallcalc._model.data import Numbers
from wallcalc._model.subjects import Subject
from wallcalc._study.sizing import Question, solve_together
from wallcalc._study.solution import Solution, in_a_sentence
from wallcalc._study.spans import Span
from wallcalc._study.sweep import Series, sweep
from wallcalc._study.trials import with_values
from wallcalc._units.display import UnitSystem
from wallcalc._web.addresses import BUILDING, Address
from wallcalc._web.jobs import Sent
from wallcalc._web.typed import completed

_CHART_POINTS = 120
_CHART_LINES = 5


class Sized(TypedDict):
    """`chart` is an SVG, as a data URI. A choice has none."""

    value: str
    message: str
    chart: str


def size(sent: Sent, parts: Mapping[Address, Subject], part: Address, units: UnitSystem) -> Sized:
    name = sent["name"]
    opened = parts[part]
    units = units or opened.system.units
    varied = _sharing(name, sent, parts, part) or [opened]
    quantity = opened.system.quantities.get(name)
    unit = quantity.unit_in(units).text if quantity else ""
    question = Question(name, str(completed(sent.get("step", ""), unit)), units=units)
    others = {wall.name for wall in parts.values()} - {wall.name for wall in varied}
    try:
        if len(varied) == 1:
            solution = solve_together(list(parts.values()), question, only=opened.name)
        else:
            solution = solve_together(list(parts.values()), question, keeping_own=others)
    except InputError as error:
        subjects = {"step": "In steps of", name: quantity.title if quantity else name}
        faults = [f._replace(subject=subjects.get(f.subject, f.subject)) for f in error.faults]
        raise InputError(faults) from None
    varied.sort(key=lambda wall: wall is not opened)
    chart = _chart(solution, varied, list(parts.values()), units)
    return {"value": solution.text, "message": in_a_sentence(solution), "chart": chart}


def _sharing(
    name: str, sent: Sent, parts: Mapping[Address, Subject], opened: Address
) -> list[Subject]:
    """The walls that take the shared value, if the open one is among them."""
    if name not in (sent.get("inputs") or {}):
        return []
    sharing = {
        part: wall
        for part, wall in parts.items()
        if part != BUILDING
        and name in wall.system.quantities
        and name not in (sent["walls"][part[1]].get("inputs") or {})
    }
    return list(sharing.values()) if opened in sharing else []


def _chart(
    solution: Solution, varied: Sequence[Subject], project: Sequence[Subject], units: UnitSystem
) -> str:
    """Of the wall that is worked the hardest; or, if no value passes, of the first."""
    from wallcalc._study.chart import chart_of

    worst = solution.trace.wall.name if solution.trace else varied[0].name
    wall = next((wall for wall in varied if wall.name == worst), None)
    if solution.is_choice or wall is None or not wall.checks:
        return ""
    values = _values_to_chart(wall, solution)
    quantity = wall.system.quantities[solution.name]
    span = Span(quantity, values, quantity.unit_in(units), is_range=True)
    at_each_value = [with_values(each, {solution.name: values}) for each in varied]
    shown = _greatest_checks(solution.trace) if solution.trace else ()
    swept = sweep(wall, [span], shown, project=[*project, *at_each_value])
    if len(swept.shown) > _CHART_LINES:
        swept = swept._replace(shown=sorted(swept.shown, key=_least_of)[-_CHART_LINES:])
    title = f"Utilisation of {wall.name}"
    return data_uri("svg+xml", chart_of(swept, "svg", title=title, small=len(swept.shown) <= 2))


def _least_of(series: Series) -> float:
    """A check that stays high, whatever the value, is what stands in the way."""
    judged = series.numbers[~np.isnan(series.numbers)]
    return float(judged.min()) if judged.size else -1


def _greatest_checks(trace: Trace) -> list[str]:
    ratios = {name: float(outcome.utilisation) for name, outcome in trace.outcomes.items()}
    judged = [name for name, ratio in ratios.items() if not np.isnan(ratio)]
    return sorted(judged, key=lambda name: -ratios[name])[:_CHART_LINES]


def _values_to_chart(wall: Subject, solution: Solution) -> Numbers:
    """From half the answer to twice it, reaching the wall's own value, within the input's range."""
    marks: list[float] = []
    if solution.name in wall.inputs:
        marks += wall.inputs[solution.name].numbers
    if solution.trace:
        marks += solution.trace.wall.inputs[solution.name].numbers
    low, high = solution.span
    if marks and max(marks) > 0:
        low = max(low, min(marks) / 2)
        high = min(high, max(marks) * 2)
    return np.unique([*np.linspace(low, high, _CHART_POINTS), *marks])
