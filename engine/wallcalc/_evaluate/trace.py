"""The Trace is the working behind a Result, which its reports set out."""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from wallcalc._evaluate.added_checks import checks_not_made
from wallcalc._evaluate.buildings import building_loads, cautions_on_own_loads, load_from_building
from wallcalc._evaluate.checks import failing_rows, gravity_of
from wallcalc._evaluate.encoding import NAN
from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.kept_names import cautions_on_kept_names
from wallcalc._evaluate.loads import Unanswered, unanswered_loads
from wallcalc._evaluate.parts import (
    Undesigned,
    cautions_on_parts,
    loads_from_host,
    undesigned_parts,
)
from wallcalc._evaluate.rows import ALL, NONE, Rows, union, without
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.undecided import Undecided, undecided_rows
from wallcalc._model.clauses import Clause
from wallcalc._model.data import Values
from wallcalc._model.subjects import Subject

STATUSES = np.array(["pass", "fail", "undecided", "no_verdict"])
_PASS, _FAIL, _UNDECIDED, _NO_VERDICT = range(4)

PerWall = Any
"""Plain Python for a single wall, and an array for a batch. Callers know which they asked for."""


@dataclass(frozen=True, eq=False, repr=False)
class Trace:
    """`steps` are in the order of evaluation, so each follows all that it needs."""

    evaluator: Evaluator
    steps: dict[str, Step]
    outcomes: dict[str, Outcome]
    undecided: Undecided
    building: "Trace | None" = None
    parts: tuple["Trace", ...] = ()
    """Those in use. The wall's own checks say whether they pass."""

    @property
    def wall(self) -> Subject:
        return self.evaluator.wall

    @property
    def size(self) -> int | None:
        return self.evaluator.size

    def per_wall(self, values: Values) -> PerWall:
        return values.item() if self.size is None else np.broadcast_to(values, self.size)

    @cached_property
    def decided(self) -> dict[str, Step]:
        """The steps that have a value for some wall or item."""
        return {
            name: step
            for name, step in self.steps.items()
            if undecided_rows(step.undecided) is not ALL and step.value.size
        }

    @cached_property
    def status(self) -> PerWall:
        outcomes = self.outcomes.values()
        failing = union(without(outcome.applies, outcome.passes) for outcome in outcomes)
        judged = union(outcome.applies for outcome in outcomes)
        return self.per_wall(statuses(undecided_rows(self.undecided), judged, failing))

    def status_of(self, outcome: Outcome) -> PerWall:
        undecided = undecided_rows(outcome.undecided)
        return self.per_wall(statuses(undecided, outcome.applies, ~outcome.passes))

    def governing_items(self, outcome: Outcome) -> dict[str, PerWall]:
        """The name of the item at which a check governs, in each list that it runs over."""
        names = {}
        for list_name, indexes in outcome.at.items():
            known = [self.wall.item_name(list_name, n) for n in range(int(indexes.max()) + 1)]
            names[list_name] = self.per_wall(np.array(known)[indexes])
        return names

    @cached_property
    def fails(self) -> Rows:
        """The walls that fail some check, even if another cannot be decided."""
        return union(map(failing_rows, self.outcomes.values()))

    @cached_property
    def governing(self) -> PerWall:
        """The name of the failed check, or else the check, with the greatest utilisation."""
        # The first entry stands for no check. It outranks only those that have no utilisation.
        ranks = np.broadcast_arrays(-0.5, *map(gravity_of, self.outcomes.values()))
        best = np.where(undecided_rows(self.undecided), 0, np.argmax(ranks, axis=0))
        return self.per_wall(np.array(["", *self.outcomes])[best])

    @cached_property
    def leading(self) -> Outcome | None:
        """Of a single wall: the check that governs, or the greatest strength if that is a limit."""
        governing = self.outcomes.get(self.governing)
        if governing is None or not governing.check.is_limit:
            return governing
        # A wall that fails is never headed by a check that it passes.
        status = self.status_of(governing)
        strengths = [
            outcome
            for outcome in self.outcomes.values()
            if not outcome.check.is_limit and self.status_of(outcome) == status
        ]
        return max(strengths, key=lambda outcome: float(outcome.utilisation), default=governing)

    @cached_property
    def utilisation(self) -> PerWall:
        """The greatest of the checks; NaN where the wall has no verdict."""
        ratios = [outcome.utilisation for outcome in self.outcomes.values()]
        greatest = reduce(np.fmax, ratios) if ratios else NAN
        if self.undecided:
            greatest = np.where(undecided_rows(self.undecided), NAN, greatest)
        return self.per_wall(greatest)

    @cached_property
    def clauses(self) -> dict[str, Clause]:
        """Those that were used, in order of first use."""
        cites = [cite for step in self.decided.values() for cite in step.cites]
        for outcome in self.outcomes.values():
            if outcome.applies is not NONE:
                cites += outcome.check.cites
        known = self.wall.system.clauses
        return {cite: known[cite] for cite in cites if cite in known}

    @cached_property
    def cautions(self) -> tuple[str, ...]:
        parts: list[Step | Outcome] = [*self.outcomes.values(), *self.decided.values()]
        texts = [*self.not_made, *(each.caution for each in self.unanswered)]
        if self.building and self.building.fails is not NONE:
            texts.insert(0, "The building fails a check of its own.")
        texts += cautions_on_parts(self.wall, self.outcomes)
        texts += cautions_on_own_loads(self.wall)
        texts += cautions_on_kept_names(self.wall, self.steps, self.outcomes)
        texts += self.wall.system.cautions
        texts += [text for part in parts for text in part.cautions]
        texts += [text for clause in self.clauses.values() for text in clause.cautions]
        return tuple(dict.fromkeys(texts))

    @cached_property
    def undesigned(self) -> list[Undesigned]:
        """The parts that it needs and nothing has judged. Of an undecided wall, that is unknown."""
        with np.errstate(all="ignore"):
            parts = undesigned_parts(self.evaluator, self.outcomes)
        undecided = undecided_rows(self.undecided)
        parts = [each._replace(rows=without(each.rows, undecided)) for each in parts]
        return [each for each in parts if each.rows is not NONE]

    @cached_property
    def not_made(self) -> dict[str, Rows]:
        """A caution for each added check that was not made, with the walls for which it holds."""
        return dict(checks_not_made(self.wall, self.outcomes))

    @cached_property
    def unanswered(self) -> list[Unanswered]:
        undecided = undecided_rows(self.undecided)
        from_building = {
            name: load_from_building(self.evaluator, load).acts
            for name, load in building_loads(self.wall).items()
        } | loads_from_host(self.evaluator)
        return unanswered_loads(self.wall, self.outcomes, self.steps, undecided, from_building)


def statuses(undecided: Rows, judged: Rows, failing: Rows) -> Values:
    verdict = np.where(judged, np.where(failing, _FAIL, _PASS), _NO_VERDICT)
    return np.asarray(STATUSES[np.where(undecided, _UNDECIDED, verdict)])
