"""wallcalc check, on a schedule."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from wallcalc._base.faults import Fault, UndecidedError, counted
from wallcalc._base.files import write_files
from wallcalc._cli.output import (
    announce,
    check_outputs,
    exit_status,
    not_written,
    report_options,
    terminal_text,
    wrapped,
)
from wallcalc._document.options import Options, UnreadWall
from wallcalc._document.verdicts import tally
from wallcalc._evaluate.trace import Trace
from wallcalc._library.library import load_library
from wallcalc._model.project import Project
from wallcalc._project.schedules.grid import read_grid
from wallcalc._project.schedules.read_schedule import read_schedule
from wallcalc._project.schedules.repeats import said_once
from wallcalc._project.schedules.schedule import Schedule
from wallcalc._study.schedules import CheckedSchedule, check_schedule, single_traces
from wallcalc._writers.formats import FORMATS, TABLE_FORMATS, report_for, table_bytes
from wallcalc._writers.json import json_text, json_unread_wall, json_wall
from wallcalc._writers.results_table import Dialect
from wallcalc._writers.terminal_table import aligned

_DECIMAL_MARKS = {"point": ".", "comma": ",", None: ""}
_MOST_PRINTED = 200


def run(arguments: Namespace) -> int:
    check_outputs(arguments, (*TABLE_FORMATS, *FORMATS))
    library = load_library(arguments.pack)
    packs = tuple(pack.folder.resolve().name for pack in library.packs)
    options = report_options(Project((), {}, {}, packs=packs), arguments)
    grid = read_grid(arguments.file, arguments.sheet, arguments.encoding)
    schedule = read_schedule(grid, library, _DECIMAL_MARKS[arguments.decimal], _with_progress)
    for warning in said_once(schedule.warnings)[:_MOST_PRINTED]:
        print(warning.as_warning(), file=sys.stderr)
    checked = check_schedule(schedule)

    tables = [path for path in arguments.out if path.suffix.lower() in TABLE_FORMATS]
    reports = [path for path in arguments.out if path not in tables]
    withheld: list[Path] = []
    if checked.faults and not options.draft:
        withheld = reports
        reports = []
    needs_each_wall = arguments.json or arguments.steps or reports
    traces_by_row = single_traces(schedule, _with_progress) if needs_each_wall else {}

    contents = {}
    for path in tables:
        contents[path] = table_bytes(path, checked.table(), _dialect(schedule), checked.notices)
    for path in reports:
        with_unread = options._replace(unread=_unread_walls(schedule))
        contents[path] = report_for(path, list(traces_by_row.values()), with_unread)
    write_files(contents)
    _print_results(checked, traces_by_row, options, arguments)
    announce(contents, arguments)
    if faults := _faults_to_print(checked, tables):
        raise UndecidedError([*faults, *not_written(withheld)])
    return exit_status(checked.counts)


def _unread_walls(schedule: Schedule) -> tuple[UnreadWall, ...]:
    return tuple(
        UnreadWall(schedule.name(row), schedule.text(row, "system"), faults)
        for row, faults in schedule.unread.items()
    )


def _faults_to_print(checked: CheckedSchedule, tables: Sequence[Path]) -> list[Fault]:
    """A long list is cut short if a table of results holds it all."""
    faults = said_once(fault for row_faults in checked.faults.values() for fault in row_faults)
    left_over = len(faults) - _MOST_PRINTED
    if not tables or left_over <= 0:
        return faults
    whole_file = faults[0].place._replace(line=0)
    see_table = Fault(whole_file, "", f"See {tables[0]} for {counted(left_over, 'more fault')}.")
    return [*faults[:_MOST_PRINTED], see_table]


def _with_progress(rows: Sequence[int]) -> Iterable[int]:
    if not sys.stderr.isatty():
        return rows
    from tqdm import tqdm

    return tqdm(rows, desc="Checking", unit=" rows", delay=0.3, leave=False)


def _dialect(schedule: Schedule) -> Dialect:
    """The results go out as the schedule came in, except that tabs are only for a .tsv file."""
    grid = schedule.grid
    semicolons_imply_commas = grid.delimiter == ";" and schedule.decimal != "."
    has_decimal_commas = schedule.decimal == "," or semicolons_imply_commas
    decimal_mark = "," if has_decimal_commas else "."
    delimiter = grid.delimiter
    if delimiter in ("", "\t"):
        delimiter = ";" if has_decimal_commas else ","
    numeric = frozenset(
        column.position for column in schedule.columns.values() if column.holds_values
    )
    return Dialect(delimiter, decimal_mark, grid.header, numeric)


def _print_results(
    checked: CheckedSchedule,
    traces_by_row: dict[int, Trace],
    options: Options,
    arguments: Namespace,
) -> None:
    if arguments.json and checked.schedule.unread:
        sys.stdout.write(_json_with_unread_rows(checked, traces_by_row, options))
        return
    if traces_by_row and (arguments.json or arguments.steps):
        sys.stdout.write(terminal_text(list(traces_by_row.values()), options, arguments))
    if not arguments.json:
        if len(checked.results) <= _MOST_PRINTED or not arguments.out:
            print(aligned(checked.summary()), end="\n\n")
        sys.stdout.write(wrapped(checked.notices))
        print(f"{tally(checked.counts)}.")


def _json_with_unread_rows(
    checked: CheckedSchedule, traces_by_row: dict[int, Trace], options: Options
) -> str:
    schedule = checked.schedule
    walls = []
    for row in checked.results:
        if row in traces_by_row:
            walls.append(json_wall(traces_by_row[row], options))
        else:
            system = schedule.text(row, "system")
            walls.append(json_unread_wall(schedule.name(row), system, checked.faults[row]))
    return json_text(walls)
