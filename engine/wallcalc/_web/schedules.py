"""Opens a schedule as a job, and writes a job out as one."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from wallcalc._base.faults import NOWHERE, InputError, Place, input_error
from wallcalc._document.notices import notices_in_words
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate
from wallcalc._library.library import Library
from wallcalc._library.values import written
from wallcalc._model.data import Nested
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building
from wallcalc._project.lists import typed_inputs
from wallcalc._project.schedules.cells import text_of
from wallcalc._project.schedules.columns import Column
from wallcalc._project.schedules.grid import grid_of
from wallcalc._project.schedules.read_schedule import read_schedule
from wallcalc._project.schedules.repeats import said_once
from wallcalc._project.schedules.schedule import RESULT_HEADINGS, Batch, Schedule
from wallcalc._study.schedules import results_of
from wallcalc._units.display import UnitSystem
from wallcalc._units.unit import Unit
from wallcalc._web.jobs import Job, Part
from wallcalc._writers.formats import table_bytes
from wallcalc._writers.results_table import Cell

MOST_WALLS = 500
_WITHOUT_TYPES = "This workbook leaves out the types of part. The project file has them."


def job_of_schedule(data: bytes, file: str, library: Library) -> tuple[Job, list[str]]:
    """With its warnings. A row that cannot be read stops it, since the job would lack that wall."""
    schedule = read_schedule(grid_of(data, file), library, "", lambda rows: rows)
    if schedule.unread:
        raise InputError(said_once(fault for row in schedule.unread.values() for fault in row))
    if sum(len(batch.rows) for batch in schedule.batches) > MOST_WALLS:
        cause = f"It has more walls than the {MOST_WALLS} that the workbench opens."
        raise input_error(Place(file), "", cause, 'Run "wallcalc check" on it.')
    walls = {row: part for batch in schedule.batches for row, part in _parts(schedule, batch)}
    name_counts = Counter(part["name"] for part in walls.values())
    for row, part in walls.items():
        # Rows may share a name, but the walls of a job may not.
        if name_counts[part["name"]] > 1:
            part["name"] += f" (row {row + 1})"
    job: Job = {"walls": [walls[row] for row in sorted(walls)]}
    return job, [warning.as_warning() for warning in said_once(schedule.warnings)]


def _parts(schedule: Schedule, batch: Batch) -> Iterator[tuple[int, Part]]:
    """Each wall of the batch as a wall file would hold it, with its row."""
    spelt_out = _need_checks_spelt_out(schedule, batch)
    for position, row in enumerate(batch.rows):
        wall = schedule.wall(batch, position)
        part: Part = {"name": wall.name, "system": wall.system.name, "inputs": typed_inputs(wall)}
        if wall.chosen_checks is not None or position in spelt_out:
            part["checks"] = list(wall.checks)
        if wall.overrides:
            part["overrides"] = {name: {"value": own.text} for name, own in wall.overrides.items()}
        cells = schedule.grid.rows[row]
        for column in batch.unused_loads:
            load = {"column": column.letters, "heading": column.heading}
            load["value"] = _with_unit(text_of(cells[column.position]), column)
            part.setdefault("unused_loads", []).append(load)
        yield row, part


def _with_unit(text: str, column: Column) -> str:
    """The unit may stand in a row under the heading, which a job does not keep."""
    is_bare_number = re.fullmatch(r"[-+−]?[\d.,]+", text)
    return f"{text} {column.unit}" if is_bare_number else text


def _need_checks_spelt_out(schedule: Schedule, batch: Batch) -> set[int]:
    """The positions of those walls that would otherwise get another verdict or notice in a job.

    A wall of a job that names no checks also finds its system's `default_find`. A row does not,
    and so need not give the inputs for it.
    """
    system = batch.system
    if batch.checks is not None or not system.default_checks or not system.default_find:
        return set()
    walls = schedule.wall(batch)
    as_rows = evaluate(walls)
    as_job = evaluate(replace(walls, find=system.default_find))
    gains_notices = notices_in_words([as_job]) != notices_in_words([as_rows])
    differs = np.not_equal(as_rows.status, as_job.status) | gains_notices
    is_decided = np.not_equal(as_rows.status, "undecided")
    return set(np.flatnonzero(np.broadcast_to(differs & is_decided, len(batch.rows))).tolist())


def schedule_of(job: Job, traces: Sequence[Trace], units: UnitSystem) -> bytes:
    """Every input of every wall, and its results.

    Values that walls take from a building or from each other would go stale in a workbook, and
    it holds no types of part. Such a one has no column headed "system", so that it cannot be
    checked again.
    """
    walls = [trace for trace in traces if not isinstance(trace.wall, Building)]
    is_record_only = any(trace.wall.links or trace.wall.parts for trace in walls)
    unit_of: dict[str, Unit] = {}
    values = [dict(_values_of(trace, units, unit_of)) for trace in walls]
    headings = [f"{name} ({unit.text})" if unit.text else name for name, unit in unit_of.items()]
    unused = [_unused_loads_of(part) for part in job["walls"]]
    unused_columns = list(dict.fromkeys(column for loads in unused for column in loads))
    headings += [heading for _, heading in unused_columns]
    system = "checked as" if is_record_only else "system"
    rows: list[list[Cell]] = [["name", system, "checks", *headings, *RESULT_HEADINGS, "message"]]
    for trace, own, loads in zip(walls, values, unused, strict=True):
        wall = trace.wall
        if wall.chosen_checks == () and not is_record_only:
            cause = "It asks for no check, but in a schedule that means the usual checks."
            raise input_error(NOWHERE, wall.name, cause, "Choose a check, or remove the wall.")
        checks = " ".join(wall.chosen_checks or ())
        inputs = [own.get(name, "") for name in unit_of]
        inputs += [loads.get(column, "") for column in unused_columns]
        rows.append([wall.name, wall.system_name, checks, *inputs, *results_of(trace)])
    notices = [*notices_in_words(traces), *([_WITHOUT_TYPES] if "parts" in job else [])]
    return table_bytes(Path("walls.xlsx"), rows, notices=notices)


def _unused_loads_of(part: Part) -> dict[tuple[str, str], str]:
    """By the letter and heading of their columns. Checked again, they are still unanswered."""
    return {
        (load["column"], load["heading"]): load.get("value", "")
        for load in part.get("unused_loads", ())
    }


def _values_of(
    trace: Trace, units: UnitSystem, unit_of: dict[str, Unit]
) -> Iterator[tuple[str, Cell]]:
    """By column. The first wall that has a column adds its unit to `unit_of`."""
    wall = trace.wall
    for name in wall.supplied:
        quantity = wall.system.quantities[name]
        if quantity.is_from_part:
            continue
        column = f"override {name}" if name in wall.overrides else name
        unit = unit_of.setdefault(column, quantity.unit_in(units or wall.system.units))
        yield column, _cell(quantity, _value_of(trace, name), unit)


def _value_of(trace: Trace, name: str) -> Nested:
    """As it was used, with links followed and defaults filled in; or else as it was given."""
    if name in trace.decided:
        return trace.decided[name].datum()
    given = trace.wall.supplied[name]
    cells = tuple(cell if isinstance(cell, float | str | bool) else None for cell in given.cells)
    return cells if isinstance(given.value, tuple) else cells[0]


def _cell(quantity: Quantity, value: Nested, unit: Unit) -> Cell:
    """Another system may have an input of this name in another dimension, so it gives its own."""
    if isinstance(value, tuple):
        return "; ".join(str(_cell(quantity, item, unit)) for item in value)
    if value is None:
        return ""
    if isinstance(value, float) and unit.dimension == quantity.unit.dimension:
        return float(f"{unit.from_si(value):.14g}")
    return str(written(quantity, value))
