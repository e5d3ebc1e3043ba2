"""Carries a recording's operations out on other walls, in a few arrays that it uses over and over.

This leaves out the evaluator's own time for each rule, so the arrays can be small enough to stay in
the processor's cache, and several threads can work without waiting for each other.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from wallcalc._evaluate.recording import Recorded, Recording, is_recorded
from wallcalc._model.data import Values


class _Instruction(NamedTuple):
    """Makes the value at `position`, or takes it from an input, and holds it to its limits."""

    position: int
    function: Callable[..., Any] | None
    arguments: list[int]
    least: float | None
    greatest: float | None


class Replay:
    """For `length` walls at a time. It holds their values, so each thread needs its own."""

    def __init__(
        self, recording: Recording, inputs: Sequence[Values], wanted: Iterable[object], length: int
    ) -> None:
        self.odd_walls: list[int] = []
        """One that broke a limit, from each run in which any did."""
        self._inputs = dict(zip(recording.inputs, inputs, strict=True))
        self._values: list[Any] = [None] * len(recording.values)
        """By their positions in the recording. Constants follow."""
        self._instructions: list[_Instruction] = []
        kept = {each.position for each in wanted if type(each) is Recorded}
        last_uses = _last_uses(recording, kept)
        spare: dict[object, list[Values]] = defaultdict(list)
        for position in sorted(last_uses):
            function, arguments = recording.operations.get(position, (None, ()))
            if function in (np.minimum, np.maximum):
                # NumPy does these twice as quickly between arrays as with a single number.
                arguments = [a if is_recorded(a) else np.full(length, a) for a in arguments]
            places = [self._place_of(argument) for argument in arguments]
            limits = recording.least.get(position), recording.greatest.get(position)
            self._instructions.append(_Instruction(position, function, places, *limits))
            if function is None:
                continue
            for place in {*places} & recording.operations.keys() - kept:
                if last_uses[place] == position:
                    spare[self._values[place].dtype].append(self._values[place])
            dtype = recording.values[position].dtype
            self._values[position] = spare[dtype].pop() if spare[dtype] else np.empty(length, dtype)
            if last_uses[position] == position and position not in kept:
                spare[dtype].append(self._values[position])

    def _place_of(self, argument: Any) -> int:
        if is_recorded(argument):
            return int(argument.position)
        self._values.append(argument)
        return len(self._values) - 1

    def run(self, rows: slice) -> bool:
        """False if any of these walls breaks a limit or has no value."""
        values = self._values
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise", under="ignore"):
                for position, function, arguments, least, greatest in self._instructions:
                    if function is None:
                        value = values[position] = self._inputs[position][rows]
                    else:
                        value = values[position]
                        function(*[values[place] for place in arguments], out=value)
                    # A NaN shows in both extremes, and meets neither limit.
                    if least is not None and not np.minimum.reduce(value) >= least:
                        self.odd_walls.append(rows.start + int(value.argmin()))
                        return False
                    if greatest is not None and not np.maximum.reduce(value) <= greatest:
                        self.odd_walls.append(rows.start + int(value.argmax()))
                        return False
        except FloatingPointError:
            return False
        return True

    def value_of(self, wanted: Any) -> Any:
        """For the walls of the last run. What was not recorded is the same for every wall."""
        return self._values[wanted.position] if is_recorded(wanted) else wanted


def _last_uses(recording: Recording, wanted: set[int]) -> dict[int, int]:
    """Each value that must be made, with the last that is made from it, or else itself."""
    needed = {*wanted, *recording.watched, *recording.least, *recording.greatest}
    last_uses: dict[int, int] = {}
    for position in reversed(range(len(recording.values))):
        if position in needed:
            last_uses.setdefault(position, position)
        if position in last_uses and position in recording.operations:
            for argument in filter(is_recorded, recording.operations[position].arguments):
                last_uses.setdefault(argument.position, position)
    return last_uses
