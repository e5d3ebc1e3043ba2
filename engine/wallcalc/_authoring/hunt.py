"""Hunts for wrong passes: walls that fail a check, yet pass it with more load or less strength."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wallcalc._authoring.random_walls import (
    Column,
    as_allowed,
    given_by_wall,
    starting_walls,
    varied_inputs,
    with_columns,
)
from wallcalc._base.faults import Fault
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate
from wallcalc._library.graph import Node, graph_of, upstream, worked_from
from wallcalc._library.loads import nodes_of
from wallcalc._library.values import written
from wallcalc._model.checks import Check
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Given, Subject, typed_in_words
from wallcalc._model.system import System
from wallcalc._units.display import show_utilisation

_SEED = 1
_WALLS_PER_SYSTEM = 4000
_LEAST_WALLS_PER_START = 100
_MOST_VALUES = 500_000
"""Of one rule, over all the walls, rungs and items that are checked at once."""
_IN_MEANS = "head_loads_in_means"
"""It is held at no. With yes, more of a listed load only takes load from elsewhere on the wall."""
_LADDER = np.array([0, 0.03, 0.1, 0.3, 0.5, 0.7, 1, 1.4, 2, 3, 5, 10, 30])
"""The multiples of a load, or of a strength, at which each wall is checked."""


class Reversal(NamedTuple):
    """Two walls that differ in one input alone. The one that passes should be the worse off."""

    check: Check
    varied: Quantity
    failing: Trace
    passing: Trace

    @property
    def fault(self) -> Fault:
        name = self.varied.name
        before, after = (
            typed_in_words(trace.wall.inputs[name].text) for trace in (self.failing, self.passing)
        )
        ratio = show_utilisation(float(self.failing.outcomes[self.check.name].utilisation))
        others = ", ".join(
            f"{other}: {typed_in_words(given.text)}"
            for other, given in self.failing.wall.inputs.items()
            if other != name and (other in self.failing.steps or other in self.passing.steps)
        )
        cause = (
            f"It fails with {name} = {before} (utilisation {ratio}), yet not with {after}. "
            f"The other inputs are {{{others}}}."
        )
        remedy = f'Mend the rule, or say why under "relieved_by: {{{self.varied.symbol}: ...}}".'
        return Fault(self.check.place, self.check.name, cause, remedy)


class Hunt(NamedTuple):
    """`walls` counts those for which some check gave a verdict."""

    system: str
    walls: int
    reversals: list[Reversal]


def hunt(
    system: System, examples: Iterable[Subject], suspected: Collection[str] | None = None
) -> Hunt:
    """At most one reversal is reported for each check, or each `suspected` one, and input."""
    suspects = _suspects(system)
    if suspected is not None:
        suspects = {check: suspects[check] for check in suspected}
    if not any(suspects.values()):
        return Hunt(system.name, 0, [])
    random = np.random.default_rng(_SEED)
    starts = starting_walls(system, examples)
    count = max(_WALLS_PER_SYSTEM // len(starts), _LEAST_WALLS_PER_START)
    judged = 0
    found: dict[tuple[str, str], Reversal] = {}
    for start in starts:
        wall = replace(start, chosen_checks=tuple(suspects), find=())
        most_items = evaluate(wall).evaluator.most_items if system.lists else 1
        room = max(_MOST_VALUES // (most_items * len(_LADDER)), 1)
        columns = varied_inputs(wall, min(count, room), random)
        if (held := system.built_in_name(_IN_MEANS)) in columns:
            columns[held] = np.zeros(columns[held].shape, dtype=bool)
        trace = evaluate(with_columns(wall, columns))
        checks = [name for name in trace.outcomes if _is_judged(trace, name).any()]
        judged += int(np.any([_is_judged(trace, name) for name in checks], axis=0).sum())
        for name in columns:
            affected = [c for c in checks if name in suspects[c] and (c, name) not in found]
            if affected:
                for reversal in _reversals(wall, columns, system.quantities[name], affected):
                    found[reversal.check.name, name] = reversal
    return Hunt(system.name, judged, list(found.values()))


def _suspects(system: System) -> dict[str, set[str]]:
    """For each check, the loads and strengths that it uses, less those declared to relieve it."""
    graph = graph_of(system.quantities, system.checks, worked_from)
    marked = {
        quantity.name
        for quantity in given_by_wall(system)
        if quantity.kind == "number" and (quantity.is_load or quantity.is_strength)
    }
    suspects = {}
    for name, check in system.checks.items():
        used = upstream(graph, [Node(name, is_check=True)])
        declared = upstream(graph, nodes_of(check, check.relieved_by))
        suspects[name] = marked & {node.name for node in used - declared if not node.is_check}
    return suspects


def _is_judged(trace: Trace, check: str) -> Column:
    outcome = trace.outcomes[check]
    return np.isin(trace.status_of(outcome), ("pass", "fail"))


def _reversals(
    wall: Subject, columns: dict[str, Column], varied: Quantity, checks: list[str]
) -> Iterator[Reversal]:
    """Take each wall up the ladder, so that the input is worse for it at every rung."""
    ladder = _LADDER if varied.is_load else _LADDER[::-1]
    climbing = {name: column.repeat(len(ladder), axis=-1) for name, column in columns.items()}
    # All the items of a list climb together.
    factors = np.tile(ladder, columns[varied.name].shape[-1])
    climbing[varied.name] = as_allowed(varied, climbing[varied.name].astype(np.float64) * factors)
    trace = evaluate(with_columns(wall, climbing))
    for check in checks:
        status = trace.status_of(trace.outcomes[check]).reshape(-1, len(ladder))
        has_failed = np.logical_or.accumulate(status == "fail", axis=1)
        reversed_at = np.flatnonzero(has_failed & np.isin(status, ("pass", "no_verdict")))
        if reversed_at.size:
            passing = int(reversed_at[0])
            failing = int(np.flatnonzero(status.ravel()[:passing] == "fail")[-1])
            traces = (_checked_alone(wall, climbing, row, check) for row in (failing, passing))
            yield Reversal(wall.system.checks[check], varied, *traces)


def _checked_alone(wall: Subject, columns: dict[str, Column], row: int, check: str) -> Trace:
    quantities = wall.system.quantities
    inputs = {
        name: given._replace(text=given.text or written(quantities[name], tuple(given.numbers)))
        for name, given in wall.inputs.items()
        if name not in columns
    }
    for name, column in columns.items():
        inputs[name] = _given(quantities[name], column[..., row], wall)
    return evaluate(replace(wall, chosen_checks=(check,), inputs=inputs))


def _given(quantity: Quantity, values: Column, wall: Subject) -> Given:
    """What one wall of the batch gives: a value, or one for each item."""
    if values.ndim == 0:
        return Given(values.item(), written(quantity, values.item()), wall.place)
    cells = [None if isinstance(c, float) and np.isnan(c) else c for c in values.tolist()]
    texts = [None if cell is None else written(quantity, cell) for cell in cells]
    return Given(tuple(cells), texts, wall.place)
