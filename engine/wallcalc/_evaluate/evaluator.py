"""The one evaluator. A value is a float64 in SI, or an array with one for each wall and item.

Each rule is evaluated once, on demand, for the whole batch. A value carries the reasons why some
walls are undecided, and a branch passes them on only for the walls that take it. So an input that
only a branch not taken needs is not demanded, and one bad wall does not stop the rest.
"""

import copy
import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from wallcalc._base.faults import input_error
from wallcalc._evaluate.found_lists import (
    derived_from_filled_out,
    find_given_by_other,
    find_groups,
    owners_along,
)
from wallcalc._evaluate.lists import extent_of, length_of
from wallcalc._evaluate.measures import take_measurement
from wallcalc._evaluate.parts import utilisation_of
from wallcalc._evaluate.quantities import add_step
from wallcalc._evaluate.rows import ALL
from wallcalc._evaluate.steps import Extent, ListState, Measurement, Step
from wallcalc._evaluate.variants import find_variant
from wallcalc._formula.owners import Route
from wallcalc._model.data import Values
from wallcalc._model.links import Link
from wallcalc._model.lists import MAX_BATCH_VALUES, MAX_PAIRS, PLAIN
from wallcalc._model.parts import UTILISATION
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Found, Part, Subject
from wallcalc._plan.plan import Plan
from wallcalc._plan.store import whole_plan_for


class Evaluator:
    """`size` is the number of walls in the batch. `others` evaluate the walls that it links to."""

    def __init__(self, wall: Subject, plan: Plan, size: int | None) -> None:
        self.wall = replace(wall, found=Found({}, {})) if wall.system.lists else wall
        self.plan = plan
        self.size = size
        self.steps: dict[str, Step] = {}
        self.others: dict[str, Evaluator] = {}
        self.trail: list[tuple[str, str]] = []
        """The links being followed, as wall and input. Linked evaluators share it."""
        self.most_items = 1
        """The most values that any rule has had for one wall."""
        self.states: dict[str, ListState] = {}
        """Of each list whose items have had to be found."""
        self._measurements: dict[str, Measurement] = {}
        self._owners: dict[Route, Values] = {}
        self._extents: dict[tuple[str, ...], Extent] = {}
        self._assumed: dict[str, Step] = {}
        self._is_trial = False
        self._aside: Evaluator | None = None

    def step(self, name: str) -> Step:
        steps = self.steps
        if name in steps:
            return steps[name]
        if name not in self.plan.always:
            self.plan = whole_plan_for(self.wall)
        # A stack rather than recursion, so that a chain of rules may be of any length.
        stack = [self._with_needs(name)]
        while name not in steps:
            quantity, extent, needs = stack[-1]
            for need in needs:
                if need not in steps:
                    stack.append(self._with_needs(need))
                    break
            else:
                stack.pop()
                if quantity.name not in steps:
                    add_step(self, quantity, extent)
        return steps[name]

    def _with_needs(self, name: str) -> tuple[Quantity, Extent, Iterator[str]]:
        """The names are those that it needs on any branch. Over an empty list there are none."""
        quantity = self.wall.system.quantities[name]
        extent = self.prepare(quantity.lists)
        return quantity, extent, iter(() if extent.is_empty else self.plan.always[name])

    def trial(self) -> "Evaluator":
        """A copy with which to look ahead, leaving this one's steps as they are."""
        if self._is_trial:
            return self
        trial = copy.copy(self)
        trial.steps = dict(self.steps)
        trial._is_trial = True
        return trial

    def aside(self) -> "Evaluator":
        """A lasting copy in which to work out more values, leaving this one's findings alone."""
        if self._aside is None:
            originals = self.others or {self.wall.name: self}
            copies = {name: each._copy() for name, each in originals.items()}
            for name, each in originals.items():
                each._aside = copies[name]
                copies[name].others = copies if self.others else {}
        assert self._aside is not None
        return self._aside

    def _copy(self) -> "Evaluator":
        twin = copy.copy(self)
        names, owners = self.wall.found
        twin.wall = replace(self.wall, found=Found(dict(names), dict(owners)))
        for name in ("steps", "states", "_measurements", "_owners", "_extents"):
            setattr(twin, name, copy.copy(getattr(self, name)))
        return twin

    def without(self, names: Collection[str], subject: Subject) -> "Evaluator":
        """A copy that has forgotten these steps, for a subject whose lists have the same items."""
        twin = self._copy()
        twin.wall = replace(subject, found=twin.wall.found)
        twin.steps = {name: step for name, step in self.steps.items() if name not in names}
        return twin

    def assuming(self, root: Step) -> "Evaluator":
        """A copy in which a root has a trial value, and all that depends on it is forgotten."""
        name = root.quantity.name
        trial = copy.copy(self)
        trial._assumed = {**self._assumed, name: root}
        forgotten = self.plan.dependents[name]
        trial.steps = {key: step for key, step in self.steps.items() if key not in forgotten}
        trial.steps.update(trial._assumed)
        return trial

    def follow(self, name: str, link: Link) -> Step:
        """The other wall's step, for this wall's input `name`."""
        here = (self.wall.name, name)
        if here in self.trail:
            loop = [*self.trail[self.trail.index(here) :], here]
            path = " -> ".join(f"{taker} of {wall}" for wall, taker in loop)
            cause = f"These take their values from each other in a loop: {path}."
            place = self.wall.supplied[name].place
            raise input_error(place, name, cause, "Give one of them a value of its own.")
        self.trail.append(here)
        other = self.others[link.wall]
        try:
            is_utilisation = link.take == UTILISATION and isinstance(other.wall, Part)
            return other.utilisation() if is_utilisation else other.step(link.take)
        finally:
            self.trail.pop()

    def utilisation(self) -> Step:
        return utilisation_of(self)

    def prepare(self, lists: Iterable[str]) -> Extent:
        """Find the items of these lists, before any work is done on a rule that runs over them."""
        key = tuple(lists)
        if key not in self._extents:
            named = [name for name in key if name != PLAIN]
            for name in named:
                self._find_items(name)
            self._require_room(frozenset(named))
            self._extents[key] = extent_of(self, named)
        return self._extents[key]

    def _find_items(self, name: str) -> None:
        if name in self.states:
            return
        declared = self.wall.system.lists[name]
        if declared.measure:
            self.measurement(declared.measure)
        elif declared.groups:
            self.states[name] = find_groups(self, declared)
        elif theirs := self.wall.list_that_fills(name):
            self.states[name] = find_given_by_other(self, name, theirs)
        elif declared.variants:
            if state := find_variant(self, declared):
                self.states[name] = state
        elif declared.source:
            self._find_items(declared.source)
            if declared.source in self.states and self.states[declared.source].present is not ALL:
                self.states[name] = derived_from_filled_out(self, declared)

    def measurement(self, name: str) -> Measurement:
        if name not in self._measurements:
            self._measurements[name] = take_measurement(self, name)
        return self._measurements[name]

    def owners(self, route: Route) -> Values:
        if route not in self._owners:
            self._owners[route] = owners_along(self, route)
        return self._owners[route]

    def _require_room(self, named: frozenset[str]) -> None:
        count = math.prod(length_of(self.wall, name, None) for name in named)
        self.most_items = max(self.most_items, count)
        subject = " × ".join(sorted(named))
        if count > MAX_PAIRS and not named & self.states.keys():
            cause = f"These lists make {count} pairs of items, beyond the limit of {MAX_PAIRS}."
            raise input_error(self.wall.place, subject, cause, "Shorten one of them.")
        if count * (self.size or 1) > MAX_BATCH_VALUES:
            cause = (
                f"{self.size} walls with {count} items each are beyond the limit of "
                f"{MAX_BATCH_VALUES} values."
            )
            raise input_error(self.wall.place, subject, cause, "Check fewer walls at a time.")
