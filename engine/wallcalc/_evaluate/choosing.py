"""Chooses the lightest size that passes, for each type of part that leaves its size open.

Every such part starts at its lightest. One that fails moves on, and its wall is then worked again,
since the wall may take the part's weight or strength. No part moves back, so this ends.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.parts import rows_passing_with
from wallcalc._evaluate.revising import revise_all, revised
from wallcalc._evaluate.rows import ALL, NONE, Rows, both, rows_where, without
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._model.data import Values
from wallcalc._model.subjects import Given, Part, Subject
from wallcalc._units.comparing import TOLERANCE

Evaluators = dict[str, Evaluator]


class _Group:
    """Parts that must have one size, each with its host. `position` is by wall of a batch."""

    def __init__(self, members: Sequence[tuple[Subject, Part]]) -> None:
        choice = members[0][1].choice
        assert choice is not None
        self.members = members
        self.name = choice.name
        self.sizes = list(choice.among)
        self.position: Values = np.zeros((), int)

    def sized(self, part: Part, size: Given | None = None) -> Part:
        return replace(part, inputs={**part.inputs, self.name: size or self._size})

    @property
    def _size(self) -> Given:
        if not self.position.ndim:
            return self.sizes[int(self.position)]
        values = np.array([size.value for size in self.sizes])
        return Given(values[self.position], "", self.sizes[0].place)

    def _trial(self, part: Part, size: Given, evaluators: Evaluators) -> Evaluator:
        """The part in another size, under the loads that it has now."""
        return revised(evaluators[part.name], self.sized(part, size), self.name)

    def put_lightest_first(self, evaluators: Evaluators) -> None:
        """With no rule to weigh them by, they stay in the order in which they are written."""
        part = self.members[0][1]
        weight = next((each for each in part.system.quantities.values() if each.is_lightest), None)

        def weight_of(size: Given) -> float:
            assert weight is not None
            value = float(np.mean(self._trial(part, size, evaluators).step(weight.name).value))
            return np.inf if np.isnan(value) else value

        if weight:
            self.sizes.sort(key=weight_of)

    def move_on(self, evaluators: Evaluators) -> bool:
        """To the next size that passes the parts' own checks. False if it stays as it is."""
        passing = ALL
        in_use = []
        for host, part in self.members:
            passes = rows_passing_with(evaluators[host.name], part)
            passing = both(passing, passes)
            if passes is not ALL:
                in_use.append(part)
        waiting = without(rows_where(self.position < len(self.sizes) - 1), passing)
        if waiting is NONE:
            return False
        start = self.position
        for position in range(int(np.min(start)) + 1, len(self.sizes)):
            moving = both(waiting, rows_where(start < position))
            self.position = np.where(moving, position, self.position)
            for part in in_use:
                if moving is not NONE:
                    trial = self._trial(part, self.sizes[position], evaluators)
                    moving = both(moving, _rows_passing(trial))
            waiting = without(waiting, moving)
            if waiting is NONE:
                break
        return True


def with_sizes_chosen(
    hosts: Sequence[Subject], linked: Callable[[Mapping[str, Part]], Evaluators]
) -> Evaluators:
    """`linked` makes the evaluators of the hosts and their parts, with some parts replaced."""
    members: dict[str, list[tuple[Subject, Part]]] = {}
    for host in hosts:
        for part in host.parts:
            if part.choice:
                key = part.name if part.choice.is_for_each else part.attachment.type
                members.setdefault(key, []).append((host, part))
    groups = [_Group(each) for each in members.values()]

    def evaluators() -> Evaluators:
        return linked({part.name: g.sized(part) for g in groups for _, part in g.members})

    current = evaluators()
    for group in groups:
        group.put_lightest_first(current)
    moved = groups
    while moved:
        changed = [(g.sized(part), g.name) for g in moved for _, part in g.members]
        if not revise_all(current, changed):
            current = evaluators()
        moved = [group for group in groups if group.move_on(current)]
    return current


def _rows_passing(trial: Evaluator) -> Rows:
    step = trial.utilisation()
    return without(rows_where(step.value <= 1 + TOLERANCE), undecided_rows(step.undecided))
