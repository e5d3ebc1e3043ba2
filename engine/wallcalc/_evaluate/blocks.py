"""Finds the verdicts of a very large batch, a block of walls at a time.

A block's working is dropped once it has given its verdicts, so memory stays small. Most blocks need
no evaluator: what it did for a sample of the walls is recorded, and replayed on them.
"""

import math
import os
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from wallcalc._evaluate.encoding import NAN
from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.recording import Recording
from wallcalc._evaluate.replay import Replay
from wallcalc._evaluate.rows import ALL, NONE, Rows, rows_where
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate
from wallcalc._model.data import Cell, Numbers, Values
from wallcalc._model.subjects import Given, Subject
from wallcalc._plan.store import plan_for
from wallcalc._units.long_arrays import numbers_and_factor

_BLOCK = 262_144
"""The values of one rule in one block. Fewer, and Python's own time for each rule takes over."""
_SAMPLE = 1024
_MOST_RECORDINGS = 3
_REPLAYED_AT_ONCE = 65_536
_MOST_THREADS = 4


def verdicts_by_blocks(wall: Subject) -> Trace | None:
    """A Trace with each check's status and utilisation, but no step, demand or capacity.

    None if the batch is small or linked, or if some wall cannot be decided: the whole working is
    then needed anyway, to say why.
    """
    size = wall.size
    if size is None or wall.links or wall.parts:
        return None
    most_items = (
        evaluate(_block_of(wall, slice(1))).evaluator.most_items if wall.system.lists else 1
    )
    length = max(_BLOCK // most_items, 1)
    if size < 2 * length:
        return None
    gathered = {name: _Gathered(size) for name in wall.checks}
    blocks = _divided(size, length)
    for rows in _not_replayed(wall, blocks, gathered):
        trace = evaluate(_block_of(wall, rows))
        if trace.undecided:
            return None
        for name, check in gathered.items():
            check.add(rows, *_verdict_of(trace, name))
    outcomes = {
        name: Outcome(wall.system.checks[name], NAN, NAN, each.utilisation, *each.verdicts())
        for name, each in gathered.items()
    }
    return Trace(Evaluator(wall, plan_for(wall), size), {}, outcomes, {})


class _Gathered:
    """The outcome of one check, filled in block by block."""

    def __init__(self, size: int) -> None:
        self.utilisation = np.empty(size)
        self.passes = np.empty(size, bool)
        self.applies = np.empty(size, bool)

    def add(self, rows: slice, utilisation: Numbers, passes: Rows, applies: Rows) -> None:
        self.utilisation[rows] = utilisation
        self.passes[rows] = passes
        self.applies[rows] = applies

    def verdicts(self) -> tuple[Rows, Rows]:
        return rows_where(self.passes), rows_where(self.applies)


def _verdict_of(trace: Trace, check: str) -> tuple[Numbers, Rows, Rows]:
    """There is no outcome where no wall of the block has a load that calls for the check."""
    outcome = trace.outcomes.get(check)
    return (outcome.utilisation, outcome.passes, outcome.applies) if outcome else (NAN, ALL, NONE)


class _Method(NamedTuple):
    """How some walls' verdicts follow from their arrays. `pattern` is all else that they give."""

    pattern: Subject
    recording: Recording
    verdicts: dict[str, tuple[Numbers, Rows, Rows]]


_latest_method: deque[_Method] = deque(maxlen=1)
"""A study checks batch after batch in which only the arrays differ."""


def _not_replayed(
    wall: Subject, blocks: list[slice], gathered: dict[str, _Gathered]
) -> list[slice]:
    """Gathers each block whose walls go the ways that a sample's went, and returns the others."""
    pattern = _with_arrays(wall, _kind_of)
    sample = np.linspace(0, blocks[-1].stop - 1, _SAMPLE, dtype=np.intp)
    for latest in list(_latest_method):
        is_alike = latest.pattern.system is wall.system and vars(latest.pattern) == vars(pattern)
        if is_alike and latest.verdicts.keys() == gathered.keys():
            blocks, _ = _replay(latest, wall, blocks, gathered)
    for _ in range(_MOST_RECORDINGS):
        method = _recorded(wall, pattern, sample) if blocks else None
        if method is None:
            break
        _latest_method.append(method)
        blocks, odd_walls = _replay(method, wall, blocks, gathered)
        if not odd_walls:
            break
        # Such as the rare wall that fails. With it in the sample, its like can be replayed too.
        sample = np.append(sample, odd_walls)
    return blocks


def _kind_of(array: Values) -> str:
    numbers, factor = numbers_and_factor(array)
    return f"{numbers.dtype} times {factor}"


def _recorded(wall: Subject, pattern: Subject, sample: Values) -> _Method | None:
    """None if the evaluator does what cannot be recorded, or cannot decide the sample."""
    recording = Recording()

    def recorded(array: Values) -> Any:
        numbers, factor = numbers_and_factor(array)
        given = recording.input(numbers[sample])
        return given if factor is None else given * factor

    try:
        trace = evaluate(_with_arrays(wall, recorded))
    except (TypeError, AttributeError):
        return None
    verdicts = {name: _verdict_of(trace, name) for name in wall.checks}
    return None if trace.undecided else _Method(pattern, recording, verdicts)


def _replay(
    method: _Method, wall: Subject, blocks: list[slice], gathered: dict[str, _Gathered]
) -> tuple[list[slice], list[int]]:
    """The blocks that could not be replayed, and some walls in them that are unlike the sample."""
    _, recording, verdicts = method
    arrays: list[Values] = []
    _with_arrays(wall, lambda array: arrays.append(numbers_and_factor(array)[0]))
    wanted = [value for verdict in verdicts.values() for value in verdict]
    sizes = [block.stop - block.start for block in blocks]
    length = min(*sizes, math.ceil(max(sizes) / math.ceil(max(sizes) / _REPLAYED_AT_ONCE)))

    waiting = deque(blocks)
    missed = []
    odd_walls = []

    def work() -> None:
        replay = Replay(recording, arrays, wanted, length)

        def is_replayed(rows: slice) -> bool:
            if not replay.run(rows):
                return False
            for name, verdict in verdicts.items():
                gathered[name].add(rows, *map(replay.value_of, verdict))
            return True

        for block in _taken_from(waiting):
            if not all(map(is_replayed, _covering(block, length))):
                missed.append(block)
        odd_walls.extend(replay.odd_walls)

    _on_each_core(work)
    return missed, odd_walls


def _taken_from(waiting: deque[slice]) -> Iterator[slice]:
    """Threads take blocks as they are ready, so one on a busy core holds up no other."""
    with suppress(IndexError):
        while True:
            yield waiting.popleft()


def _on_each_core(work: Callable[[], None]) -> None:
    """NumPy lets other threads run while it calculates."""
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(_MOST_THREADS) as pool:
        others = [pool.submit(work) for _ in range(1, min(os.cpu_count() or 1, _MOST_THREADS))]
        work()
        for other in others:
            other.result()


def _divided(count: int, most: int) -> list[slice]:
    """Into the fewest parts that are no longer than this, and as nearly equal as can be."""
    parts = math.ceil(count / most)
    edges = [count * part // parts for part in range(parts + 1)]
    return [slice(start, stop) for start, stop in pairwise(edges)]


def _covering(block: slice, length: int) -> list[slice]:
    """Parts of just this length. The last may overlap the one before."""
    last = block.stop - length
    return [slice(start, start + length) for start in (*range(block.start, last, length), last)]


def _block_of(wall: Subject, rows: slice) -> Subject:
    return _with_arrays(wall, lambda array: array[rows])


def _with_arrays(wall: Subject, changed: Callable[[Values], Any]) -> Subject:
    """They are taken in the order of their names, which is how a replay tells them apart."""

    def of_cell(cell: Cell) -> Cell:
        return changed(cell) if isinstance(cell, np.ndarray) else cell

    def of_all(supplied: Mapping[str, Given]) -> dict[str, Given]:
        block = dict(supplied)
        for name, given in sorted(supplied.items()):
            cells = tuple(map(of_cell, given.cells))
            block[name] = given._replace(
                value=cells if isinstance(given.value, tuple) else cells[0]
            )
        return block

    return replace(wall, inputs=of_all(wall.inputs), overrides=of_all(wall.overrides))
