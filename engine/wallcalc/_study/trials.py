"""Checks some walls together at trial values of one input, following their links."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wallcalc._base.faults import ReadError, UndecidedError, reading
from wallcalc._evaluate.faults import fault_of, reasons_of
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import Reason
from wallcalc._evaluate.walls import evaluate, evaluate_all, sources_first
from wallcalc._model.data import Cell, Numbers, Values
from wallcalc._model.lists import PLAIN
from wallcalc._model.quantities import Quantity
from wallcalc._model.roots import Root
from wallcalc._model.subjects import Subject, Wall
from wallcalc._project.lists import with_items_from_columns
from wallcalc._project.walls import with_inputs
from wallcalc._study.places import building_among, moved
from wallcalc._study.spans import NO_BEARING

_BLOCK = 65_536
"""The values of one rule that are held at once, over all the walls and their items."""
_COST_OF_A_ROOT = 20
"""How many times longer a wall takes, roughly, if it has a root to find."""


class Scan(NamedTuple):
    """The verdict on all the walls together, and their greatest utilisation, at each value."""

    status: Values
    utilisation: Numbers


class Trials(NamedTuple):
    """`varied` take each value, and `judged` must pass. `project` holds any that they link to."""

    quantity: Quantity
    varied: Sequence[Subject]
    judged: Sequence[Subject]
    project: Sequence[Subject] = ()

    def traces_at(self, value: Cell) -> list[Trace]:
        """One for each wall that is judged. The value is a text, or an array in SI."""
        walls = {wall.name: wall for wall in (*self.project, *self.judged)}
        for wall in self.varied:
            walls |= subjects_varied(walls[wall.name], walls.values(), {self.quantity.name: value})
        judged = [walls[wall.name] for wall in self.judged]
        if len(judged) == 1:
            return [evaluate(judged[0], walls.values())]
        traces = {trace.wall.name: trace for trace in evaluate_all(sources_first(judged, walls))}
        return [traces[wall.name] for wall in judged]

    def for_verdicts(self) -> "Trials":
        """Without the values that the walls only report."""
        return self._replace(judged=[replace(wall, find=()) for wall in self.judged])

    def scan(self, values: Values) -> Scan:
        """A block at a time, so that memory stays small."""
        items = sum(map(most_items, self._walls_worked))
        length = max(_BLOCK // items, 1)
        blocks = []
        is_used = False
        for start in range(0, len(values), length):
            block = values[start : start + length]
            traces = self.traces_at(block)
            is_used |= any(self.quantity.name in each.steps or each.undecided for each in traces)
            blocks.append(_scan_of(traces, len(block)))
            # Linked evaluators hold each other, which would keep their arrays in memory.
            for trace in traces:
                trace.evaluator.others.clear()
        if not is_used:
            names = " or ".join(wall.name for wall in self.judged)
            with reading(self.quantity.name):
                raise ReadError(f"No check of {names} depends on it.", NO_BEARING)
        return Scan(
            np.concatenate([block.status for block in blocks]),
            np.concatenate([block.utilisation for block in blocks]),
        )

    def cost(self) -> int:
        """Of one trial, where that of one wall with no list and no root is 1."""
        return sum(
            most_items(wall) * (_COST_OF_A_ROOT if _has_root(wall) else 1)
            for wall in self._walls_worked
        )

    @property
    def _walls_worked(self) -> list[Subject]:
        """A building's are evaluated as they stand, since only that finds their lists' items."""
        walls = sources_first(self.judged, {w.name: w for w in (*self.project, *self.judged)})
        return [trace.wall for trace in evaluate_all(walls)] if building_among(walls) else walls

    def is_undecided_at(self, value: float | str | bool) -> bool:
        return any(trace.undecided for trace in self.traces_at(np.array([value])))

    def require_some_verdict(self, values: Values, scan: Scan) -> None:
        """Otherwise it says why, at a value within the input's own range if there is one."""
        if not (scan.status == "undecided").all():
            return
        entry = self.quantity.entry
        if entry and self.quantity.kind == "number" and np.any(entry.allows(values)):
            values = values[entry.allows(values)]
        traces = self.traces_at(values[[len(values) // 2]])
        raise UndecidedError(
            fault_of(trace, reason, 0) for trace, reason in reasons_at_source(traces)
        )


def reasons_at_source(traces: Sequence[Trace]) -> list[tuple[Trace, Reason]]:
    """Why walls are undecided, without those that only follow by a link, unless all do."""
    reasons = [each for trace in traces for each in reasons_of(trace)]
    return [(trace, reason) for trace, reason in reasons if reason.kind != "link"] or reasons


def with_values(wall: Subject, values: Mapping[str, Cell]) -> Subject:
    """A field takes its value for every item."""
    return with_items_from_columns(with_inputs(wall, values))


def subjects_varied(
    wall: Subject, project: Iterable[Subject], values: Mapping[str, Cell]
) -> dict[str, Subject]:
    """By name: the wall, and its building too if any of the values places the wall in that."""
    own = {name: value for name, value in values.items() if name in wall.system.quantities}
    placing = {name: value for name, value in values.items() if name not in own}
    wall, building = with_values(wall, own), building_among(project)
    if building and placing and isinstance(wall, Wall):
        return {each.name: each for each in moved(wall, building, placing)}
    return {wall.name: wall}


def worst_of(traces: Sequence[Trace]) -> Trace:
    """Of single walls: one that fails, or else is undecided, or else is worked the hardest."""

    def gravity(trace: Trace) -> tuple[bool, bool, float]:
        utilisation = float(np.nan_to_num(np.ravel(trace.utilisation)[0], nan=-1))
        return "fail" in np.ravel(trace.status), bool(trace.undecided), utilisation

    return max(traces, key=gravity)


def where_it_governs(trace: Trace, position: int = 0) -> str:
    """As in " (Storey Upper)"; empty if the governing check runs over no list."""
    outcome = trace.outcomes.get(str(np.ravel(trace.governing)[position]))
    return where_it_is_worst(trace, outcome, position) if outcome else ""


def where_it_is_worst(trace: Trace, outcome: Outcome, position: int = 0) -> str:
    if not outcome.at:
        return ""
    labels = [
        trace.wall.item_label(name, int(np.ravel(trace.per_wall(indexes))[position]))
        for name, indexes in outcome.at.items()
    ]
    return f" ({', '.join(labels)})"


def all_pass(traces: Sequence[Trace]) -> bool:
    return bool(_scan_of(traces, 1).status[0] == "pass")


def _scan_of(traces: Sequence[Trace], count: int) -> Scan:
    """A wall that is asked for no check, and only passes values on, needs no verdict."""
    statuses = np.array([np.broadcast_to(trace.status, count) for trace in traces])
    ratios = np.array([np.broadcast_to(trace.utilisation, count) for trace in traces])
    for trace, of_trace in zip(traces, statuses, strict=True):
        # Nor does a building, whose checks are of beams and posts that it may not have.
        if trace.wall.system.members:
            of_trace[of_trace == "no_verdict"] = "pass"
    checked = statuses[[bool(trace.outcomes) for trace in traces]]
    is_undecided = (statuses == "undecided").any(axis=0)
    status = np.select(
        [is_undecided, (checked == "fail").any(axis=0), (checked == "pass").all(axis=0)],
        ["undecided", "fail", "pass"],
        "no_verdict",
    )
    return Scan(status, np.where(is_undecided, np.nan, np.fmax.reduce(ratios)))


def most_items(wall: Subject) -> int:
    """The most values that a rule or check can have for this wall, whichever branch is taken."""
    system = wall.system
    lengths = {name: len(wall.item_names(name) or ()) for name in system.lists}
    plain = [given for name, given in wall.inputs.items() if system.quantities[name].is_list]
    lengths[PLAIN] = max((len(given.cells) for given in plain), default=1)
    counts = [np.prod([lengths.get(name) or 1 for name in each.lists]) for each in system.items]
    return int(max(counts, default=1))


def _has_root(wall: Subject) -> bool:
    rules = wall.system.quantities.values()
    return any(isinstance(branch.body, Root) for rule in rules for branch in rule.branches)
