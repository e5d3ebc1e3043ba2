"""The Result, as programs see it. Each number is a float, or an array when any input is one."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from wallcalc._base.faults import Fault
from wallcalc._evaluate.faults import faults_of
from wallcalc._evaluate.items import by_item, length_along
from wallcalc._evaluate.kept_names import with_kept_names
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._evaluate.walls import evaluate
from wallcalc._units.display import UnitSystem
from wallcalc._units.temperatures import zero_of


class Value:
    """One value that was evaluated. It has an axis for each list, before that of a batch."""

    def __init__(self, trace: Trace, step: Step, units: UnitSystem) -> None:
        self._trace, self._step, self._unit = trace, step, step.quantity.unit_in(units)

    @cached_property
    def si(self) -> Any:
        """Unrounded, in metres, kilograms, seconds and kelvins.

        A choice is its word, and yes/no is a bool.
        """
        zero = zero_of(self._unit)
        return self._held + zero if zero else self._held

    @cached_property
    def _held(self) -> Any:
        step, value = self._step, self._step.value
        if step.quantity.choices:
            value = np.array(list(step.quantity.choices))[value]
        elif step.undecided and step.quantity.kind == "number":
            value = np.where(undecided_rows(step.undecided), np.nan, value)
        if not step.quantity.lists:
            return self._trace.per_wall(value)
        items = by_item(value, step.quantity.lists.values())
        size = self._trace.size
        if size is None:
            return items[..., 0].copy()
        return np.broadcast_to(items, (*items.shape[:-1], size))

    @property
    def lists(self) -> Mapping[str, tuple[str, ...]]:
        """The lists that it runs over, in the order of its axes, with the names of their items."""
        wall, value = self._trace.wall, self._step.value
        return {
            name: tuple(wall.item_name(name, index) for index in range(length_along(value, axis)))
            for name, axis in self._step.quantity.lists.items()
        }

    @property
    def value(self) -> Any:
        """Unrounded, in `unit`."""
        is_number = self._step.quantity.kind == "number"
        return self._held / self._unit.factor if is_number else self._held

    @property
    def unit(self) -> str:
        return self._unit.text

    @property
    def cite(self) -> tuple[str, ...]:
        return self._step.cites

    @property
    def origin(self) -> str:
        """One of "given", "default", "override" and "rule"."""
        return self._step.origin

    def __repr__(self) -> str:
        return f"Value({self.value!r}, {self.unit!r})"


class _Values(Mapping[str, Value]):
    """The kept names are worked out only when they are asked for, or when all the values are."""

    def __init__(self, trace: Trace, units: UnitSystem) -> None:
        self._trace, self._units = trace, units
        self._evaluated = self._values_of(trace)

    def _values_of(self, trace: Trace) -> dict[str, Value]:
        return {name: Value(trace, step, self._units) for name, step in trace.decided.items()}

    @cached_property
    def _all(self) -> dict[str, Value]:
        evaluator = with_kept_names(self._trace.evaluator, self._trace.outcomes)
        fuller = replace(self._trace, evaluator=evaluator, steps=evaluator.steps)
        return self._values_of(fuller) | self._evaluated

    def __getitem__(self, name: str) -> Value:
        return self._evaluated.get(name) or self._all[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    def __repr__(self) -> str:
        return repr(self._all)


class CheckResult:
    """The outcome of one check."""

    def __init__(self, result: "Result", name: str) -> None:
        self._result = result
        self._name = name

    @property
    def _outcome(self) -> Outcome:
        return self._result._trace.outcomes[self._name]

    @cached_property
    def status(self) -> Any:
        """One of "pass", "fail", "undecided" and "no_verdict"."""
        verdicts = self._result._verdicts
        return verdicts.status_of(verdicts.outcomes[self._name])

    @property
    def utilisation(self) -> Any:
        """Demand over capacity: infinite where there is no capacity, NaN where no verdict."""
        verdicts = self._result._verdicts
        return verdicts.per_wall(verdicts.outcomes[self._name].utilisation)

    @property
    def demand(self) -> Any:
        """In SI."""
        return self._result._trace.per_wall(self._outcome.demand)

    @property
    def capacity(self) -> Any:
        """In SI."""
        return self._result._trace.per_wall(self._outcome.capacity)

    @property
    def at(self) -> Mapping[str, Any]:
        """For a check that runs over lists: the item of each at which it governs."""
        return self._result._trace.governing_items(self._outcome)

    @property
    def cite(self) -> tuple[str, ...]:
        return self._result._verdicts.outcomes[self._name].check.cites

    def __repr__(self) -> str:
        return f"CheckResult({self.status!r}, utilisation={self.utilisation!r})"


class Result:
    """A wall, or a batch of walls, checked."""

    def __init__(self, trace: Trace, units: UnitSystem = "", *, has_working: bool = True) -> None:
        self._verdicts = trace
        self._has_working = has_working
        self._chosen_units = units
        self._units: UnitSystem = units or trace.wall.system.units

    @cached_property
    def _trace(self) -> Trace:
        """A very large batch keeps only its verdicts, until more is asked of it."""
        return self._verdicts if self._has_working else evaluate(self._verdicts.wall)

    @property
    def name(self) -> str:
        return self._verdicts.wall.name

    @property
    def system(self) -> str:
        return self._verdicts.wall.system_name

    @property
    def status(self) -> Any:
        """One of "pass", "fail", "undecided" and, when no check was asked for, "no_verdict"."""
        return self._verdicts.status

    @property
    def governing(self) -> Any:
        """The name of the check that governs; empty where there is no verdict."""
        return self._verdicts.governing

    @property
    def utilisation(self) -> Any:
        """The greatest of its checks; NaN where there is no verdict."""
        return self._verdicts.utilisation

    @cached_property
    def checks(self) -> Mapping[str, CheckResult]:
        return {name: CheckResult(self, name) for name in self._verdicts.outcomes}

    @cached_property
    def values(self) -> Mapping[str, Value]:
        """Everything that was evaluated, and what earlier releases evaluated for such a wall."""
        return _Values(self._trace, self._units)

    @cached_property
    def building(self) -> Self | None:
        """The result of the building in which the wall stands, if it stands in one."""
        building = self._verdicts.building
        return None if building is None else type(self)(building, self._chosen_units)

    @cached_property
    def parts(self) -> tuple[Self, ...]:
        """The results of its lintels, footing and other parts. Its own checks take them in."""
        return tuple(type(self)(part, self._chosen_units) for part in self._verdicts.parts)

    @property
    def not_designed(self) -> tuple[str, ...]:
        """The parts that it needs and nothing has judged, such as "Lintel at D1"."""
        return tuple(each.label for each in self._trace.undesigned)

    @property
    def cautions(self) -> tuple[str, ...]:
        """Its own, and then those of its parts, each after the part's name."""
        of_parts = (f"{part.name}: {text}" for part in self.parts for text in part.cautions)
        return (*self._trace.cautions, *of_parts)

    @property
    def unconfirmed(self) -> tuple[str, ...]:
        """The clauses used, here or in a part, that nobody has checked against their source."""
        own = [clause.cite for clause in self._trace.clauses.values() if clause.is_unconfirmed]
        of_parts = [cite for part in self.parts for cite in part.unconfirmed]
        return tuple(dict.fromkeys([*own, *of_parts]))

    @cached_property
    def faults(self) -> tuple[Fault, ...]:
        """Why the wall, or some walls of the batch, cannot be decided."""
        return tuple(faults_of(self._verdicts))

    def __repr__(self) -> str:
        return f"Result({self.name!r}, {self.status!r}, checks={self.checks!r})"


def trace_of(result: Result) -> Trace:
    """The working behind a Result, for wallcalc's own reports."""
    return result._trace
