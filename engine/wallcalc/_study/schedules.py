"""Evaluates a schedule, and adds the results to its rows."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wallcalc._base.faults import Fault
from wallcalc._document.notices import notices_in_words
from wallcalc._document.parts import parts_of, result_in_words
from wallcalc._evaluate.checks import failing_rows
from wallcalc._evaluate.faults import fault_of, faults_in_words
from wallcalc._evaluate.rows import Rows, both
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.undecided import undecided_rows
from wallcalc._evaluate.walls import evaluate
from wallcalc._project.schedules.schedule import RESULT_HEADINGS, Batch, Progress, Schedule
from wallcalc._study.trials import most_items, where_it_governs
from wallcalc._writers.results_table import Cell

_BLOCK = 131_072
"""The values of one rule that are held at once, over all the rows and their items."""


class RowResult(NamedTuple):
    """`utilisations` follow the schedule's checks, but stop short of any found after this row."""

    status: str
    governing: str
    utilisation: Cell
    utilisations: Sequence[Cell]

    @property
    def verdict(self) -> list[Cell]:
        """The cells below RESULT_HEADINGS."""
        return [self.status, self.governing, self.utilisation]


class CheckedSchedule(NamedTuple):
    """`results`, `faults` and `remarks` go by the number of the row, counted from 0.

    `remarks` must stand beside a row's status: an unanswered load, a failure that it hides, or
    the item at which it is worst.
    """

    schedule: Schedule
    notices: list[str]
    checks: list[str]
    results: dict[int, RowResult]
    faults: dict[int, list[Fault]]
    remarks: dict[int, list[str]]

    @property
    def counts(self) -> Counter[str]:
        return Counter(result.status for result in self.results.values())

    def summary(self) -> list[list[Cell]]:
        """The short table for the terminal."""
        headings: list[Cell] = ["row", "name", *RESULT_HEADINGS]
        if self.remarks:
            headings.append("message")
        table = [headings]
        for row, result in self.results.items():
            cells = [row + 1, self.schedule.name(row), *result.verdict]
            if self.remarks:
                # The first sentence of a remark names the check or the load.
                sentences = [remark.split(". ")[0] for remark in self.remarks.get(row, ())]
                cells.append(" ".join(sentences))
            table.append(cells)
        return table

    def table(self) -> Iterator[list[Cell]]:
        """The user's own rows and columns, with the results to their right."""
        grid = self.schedule.grid
        width = self.schedule.width
        for row, cells in enumerate(grid.rows):
            padding = [""] * (width - len(cells))
            own_cells = cells[:width] + padding
            if row == grid.header:
                check_headings = [f"{check}_utilisation" for check in self.checks]
                yield [*own_cells, *RESULT_HEADINGS, *check_headings, "message"]
            elif row in self.results:
                result = self.results[row]
                message = self._message(row)
                beyond_headings = cells[len(grid.rows[grid.header]) :]
                blanks = [""] * (len(self.checks) - len(result.utilisations))
                own_results = [*result.verdict, *result.utilisations, *blanks, message]
                yield [*own_cells, *own_results, *beyond_headings]
            else:
                yield list(cells)

    def _message(self, row: int) -> str:
        faults = [f"Row {row + 1}, {fault.message}" for fault in self.faults.get(row, ())]
        return " ".join([*self.remarks.get(row, ()), *faults])


def check_schedule(schedule: Schedule) -> CheckedSchedule:
    """A block of rows at a time, whose working is then dropped, so that memory stays small."""
    unread = RowResult("undecided", "", "", utilisations=())
    results = dict.fromkeys(schedule.unread, unread)
    faults = dict(schedule.unread)
    remarks: dict[int, list[str]] = {}
    checks: list[str] = []
    notices: list[str] = []
    for block in _blocks(schedule):
        trace = evaluate(schedule.wall(block))
        checks += [check for check in trace.outcomes if check not in checks]
        notices += [notice for notice in notices_in_words([trace]) if notice not in notices]
        results.update(zip(block.rows, _results(trace, checks), strict=True))
        for remark, rows in _remarks(trace):
            for position in _positions(trace, rows):
                remarks.setdefault(block.rows[position], []).append(remark)
        for position, remark in _governing_items(trace):
            remarks.setdefault(block.rows[position], []).append(remark)
        for row, fault in _faults(schedule, block, trace):
            faults.setdefault(row, []).append(fault)
    results = dict(sorted(results.items()))
    faults = dict(sorted(faults.items()))
    notices.sort(key=lambda notice: notice.startswith("Not checked"))
    return CheckedSchedule(schedule, notices, checks, results, faults, remarks)


def results_of(trace: Trace) -> list[Cell]:
    """Of a single wall: the cells below RESULT_HEADINGS, and then its message."""
    (result,) = _results(trace, [])
    remarks = [remark for remark, rows in _remarks(trace) if _positions(trace, rows)]
    remarks += [remark for _, remark in _governing_items(trace)]
    remarks += map(result_in_words, parts_of([trace]))
    return [*result.verdict, " ".join([*remarks, *faults_in_words(trace)])]


def _blocks(schedule: Schedule) -> Iterator[Batch]:
    """The longer a batch's lists, the fewer of its rows go in a block."""
    for batch in schedule.batches:
        length = max(_BLOCK // most_items(schedule.wall(batch, 0)), 1)
        if schedule.wall(batch.part(slice(1))).size is None:
            length = 1  # Rows that fill no column make no arrays, and are each a single wall.
        for start in range(0, len(batch.rows), length):
            yield batch.part(slice(start, start + length))


def _governing_items(trace: Trace) -> Iterator[tuple[int, str]]:
    """By position in the batch."""
    if any(outcome.at for outcome in trace.outcomes.values()):
        for position, check in enumerate(np.atleast_1d(trace.governing)):
            if where := where_it_governs(trace, position):
                yield position, f"{check} governs{where}."


def _positions(trace: Trace, rows: Rows) -> list[int]:
    """Where these walls stand in their batch."""
    return list(np.flatnonzero(trace.per_wall(rows)).tolist())


def _results(trace: Trace, checks: list[str]) -> Iterator[RowResult]:
    """One for each wall of the batch."""
    statuses = np.atleast_1d(trace.status).tolist()
    by_check = np.full((len(statuses), len(checks)), np.nan)
    for column, check in enumerate(checks):
        if check in trace.outcomes:
            by_check[:, column] = trace.outcomes[check].utilisation
    governing = np.atleast_1d(trace.governing).tolist()
    utilisations = np.atleast_1d(trace.utilisation).tolist()
    return map(RowResult, statuses, governing, utilisations, by_check.tolist())


def _faults(schedule: Schedule, batch: Batch, trace: Trace) -> Iterator[tuple[int, Fault]]:
    """Each with its row, and named for the user's own column where there is one."""
    for reason, rows in trace.undecided.items():
        column = schedule.columns.get(reason.name)
        for position in _positions(trace, rows):
            row = batch.rows[position]
            fault = fault_of(trace, reason, position)
            subject = column.label if column else fault.subject
            yield row, fault._replace(place=schedule.place(row), subject=subject)


def _remarks(trace: Trace) -> Iterator[tuple[str, Rows]]:
    undecided = undecided_rows(trace.undecided)
    for name, outcome in trace.outcomes.items():
        yield f"It fails {name}.", both(failing_rows(outcome), undecided)
    yield from trace.not_made.items()
    for part in trace.undesigned:
        yield f"Not designed: {part.label}.", part.rows
    for unanswered in trace.unanswered:
        yield unanswered.caution, unanswered.rows


def single_traces(schedule: Schedule, progress: Progress) -> dict[int, Trace]:
    """Each readable row checked alone, as a report needs it."""
    walls = {}
    for batch in schedule.batches:
        for position, row in enumerate(batch.rows):
            walls[row] = schedule.wall(batch, position)
    return {row: evaluate(walls[row]) for row in progress(sorted(walls))}
