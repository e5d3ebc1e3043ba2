"""Finds the least or greatest value of one input at which all of a wall's checks pass.

Nothing is assumed of how utilisation varies. The whole range is checked as a batch, and then the
edge of the passing values is closed in on.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from wallcalc._base.faults import ReadError, UndecidedError, reading
from wallcalc._evaluate.faults import faults_of
from wallcalc._library.values import read_typed, written
from wallcalc._model.data import Numbers
from wallcalc._model.quantities import Entry, Quantity
from wallcalc._model.subjects import Subject
from wallcalc._model.system import System
from wallcalc._study.obstacles import obstacle_at
from wallcalc._study.search import SMALLEST, Search, search_of
from wallcalc._study.solution import Goal, Limit, Solution, fixed_value_warnings, within_a_sentence
from wallcalc._study.spans import input_to_try, read_ends
from wallcalc._study.trials import Scan, Trials, all_pass
from wallcalc._units.comparing import at_least, at_most
from wallcalc._units.display import DIGITS, UnitSystem, figure, show
from wallcalc._units.unit import Unit

_AT_END = "the range searched ends there, and no check sets it"
_REACH = 1000
"""How far from the wall's own value to look, as a factor, where an input has no limit."""


def solve(
    wall: Subject,
    name: str,
    *,
    step: str = "",
    goal: Goal | None = None,
    within: str = "",
    units: UnitSystem = "",
) -> Solution:
    """For a numeric input of one wall that has no links."""
    with reading(name):
        quantity = input_to_solve_for([wall], name)
        if quantity.kind != "number":
            raise ReadError("It is not a single number.", "Solve for a numeric input.")
    return solve_for_number(Trials(quantity, [wall], [wall]), step, goal, within, units)


def solve_for_number(
    trials: Trials, step: str, goal: Goal | None, within: str, units: UnitSystem
) -> Solution:
    quantity = trials.quantity
    name = quantity.name
    with reading("within"):
        ranges = [
            _range_to_search(wall, wall.system.quantities.get(name, quantity), within)
            for wall in trials.varied
        ]
    low = min(first for first, _ in ranges)
    high = max(last for _, last in ranges)
    unit = quantity.unit_in(units or trials.varied[0].system.units)
    is_whole_number = quantity.entry and quantity.entry.whole
    step_size = 1.0 if is_whole_number else 0.0
    if step:
        with reading("step"):
            unit, step_size = _read_step(quantity, step)
    search = search_of(trials, unit)
    values, scan = _scan(search, low, high, step_size)
    goal = goal or _natural_goal(scan)
    names = ", ".join(wall.name for wall in trials.judged)
    unsolved = Solution(names, name, goal, span=(low, high))
    passing = np.flatnonzero(scan.status == "pass")
    if not passing.size:
        return unsolved._replace(sentence=search.why_nothing_passes(values, scan))

    outward = -1 if goal == "least" else 1
    index = int(passing[0] if goal == "least" else passing[-1])
    outside = values[np.clip(index + outward, 0, len(values) - 1)]
    is_at_end = values[index] == outside
    is_exhaustive = search.tries_every_multiple(low, high, step_size)
    edge = search.last_passing(values[index], outside, step_size if is_exhaustive else 0)

    # The answer is the first round value that passes when it is typed and checked as usual.
    for value, increment in _round_values(edge, -outward, step_size, unit):
        text = str(written(quantity, value, unit))
        traces = trials.traces_at(text)
        if all_pass(traces) and at_least(value, low) and at_most(value, high):
            limit: Limit = "range"
            stop = _AT_END
            if not is_at_end:
                limit, stop = _what_stops(search, value + outward * increment, unit)
            found = f"The {goal} {within_a_sentence(quantity.title)} that passes is {text}"
            remarks = fixed_value_warnings(traces, name)
            remarks += search.failures_beyond(values, scan, index, goal)
            return unsolved._replace(
                text=text, traces=traces, limit=limit, sentence=f"{found}: {stop}.", remarks=remarks
            )
    if faults := [fault for trace in traces for fault in faults_of(trace)]:
        raise UndecidedError(faults)
    sentence = f"It passes at {show(edge, unit)}, but not at the next multiple of {step}."
    return unsolved._replace(sentence=sentence)


def _what_stops(search: Search, further: float, unit: Unit) -> tuple[Limit, str]:
    """What happens one step beyond the answer."""
    trials = search.trials
    limit: Limit = "refusal" if trials.is_undecided_at(further) else "check"
    return limit, f"at {written(trials.quantity, further, unit)}, {obstacle_at(trials, further)}"


def _scan(search: Search, low: float, high: float, step_size: float) -> tuple[Numbers, Scan]:
    """Values over the whole range, and the verdict at each of them."""
    values = search.candidates(low, high, step_size)
    scan = search.trials.scan(values)
    if "pass" not in scan.status and not search.tries_every_multiple(low, high, step_size):
        values = search.with_more_near_best(values, scan)
        scan = search.trials.scan(values)
    return values, scan


def input_to_solve_for(walls: Sequence[Subject], name: str) -> Quantity:
    """As the first of the walls has it."""
    wall = walls[0]
    quantity = single_input_named(wall.system, name)
    if not any(each.checks for each in walls):
        raise ReadError(f"{wall.name} has no check to pass.", 'List some under "checks".')
    return quantity


def single_input_named(system: System, name: str) -> Quantity:
    if name in system.lists and name not in system.quantities:
        remedy = "Solve for one of its fields, or for the input that chooses from it."
        raise ReadError("It is a list.", remedy)
    quantity = input_to_try(system, name)
    if quantity.is_list:
        raise ReadError("It is not a single number.", "Solve for an input that has one value.")
    return quantity


def _range_to_search(wall: Subject, quantity: Quantity, within: str) -> tuple[float, float]:
    if within:
        first, last = read_ends(quantity, within)
        return min(first.si, last.si), max(first.si, last.si)
    entry = quantity.entry or Entry()
    given = wall.inputs.get(quantity.name)
    lower_limits = [limit for limit in (entry.min, entry.above) if limit is not None]
    own = given.numbers if given else []
    sizes = [*own, entry.max or 0, quantity.unit.factor, *lower_limits]
    reach = _REACH * max(abs(size) for size in sizes)
    high = reach if entry.max is None else entry.max
    if lower_limits:
        return max(lower_limits), high
    # An input with no stated least value is taken as a size, unless the wall shows otherwise.
    low = -reach if min(sizes) < 0 else 0.0
    return low, high


def _read_step(quantity: Quantity, text: str) -> tuple[Unit, float]:
    step = read_typed(quantity, text)
    if step.unit.offset or step.unit.meaning == "slope":
        cause = "A step cannot be a slope, or be on another scale of temperature."
        raise ReadError(cause, f"Give it in {quantity.unit.text}.")
    if step.si < SMALLEST:
        raise ReadError("A step must be more than zero.", "Write a positive one.")
    return step.unit, step.si


def _natural_goal(scan: Scan) -> Goal:
    """Toward the side on which the wall stops passing, or else on which it is worked harder."""
    statuses = scan.status
    passing = np.flatnonzero(statuses == "pass")
    if not passing.size:
        return "least"
    first, last = passing[0], passing[-1]
    # The very first value may be a bound that the input's range excludes.
    stops_below = first > 1 or statuses[0] == "fail"
    stops_above = last < len(statuses) - 1
    if stops_below != stops_above:
        return "least" if stops_below else "greatest"
    if "fail" in statuses[:first]:
        return "least"
    if "fail" in statuses[last:]:
        return "greatest"
    eases_as_it_grows = at_most(scan.utilisation[last], scan.utilisation[first])
    return "least" if eases_as_it_grows else "greatest"


def _round_values(
    edge: float, inward: int, step_size: float, unit: Unit
) -> Iterator[tuple[float, float]]:
    """Round values from the edge inward, each with its increment. Finer ones follow."""
    number = edge / unit.factor
    if step_size:
        increments = [step_size / unit.factor]
    else:
        increments = [figure(number, digits).last_digit or 1 for digits in range(DIGITS, 13)]
    for increment in increments:
        nearest = round(number / increment)
        for count in (nearest, nearest + inward):
            yield count * increment * unit.factor, increment * unit.factor
