"""Reads the rows of a schedule, and sorts them into batches of like walls."""

import re
from collections.abc import Hashable
from functools import cache

from wallcalc._base.faults import Fault, Faults, ReadError, quoted, suggest
from wallcalc._library.library import Library
from wallcalc._model.data import Datum
from wallcalc._model.system import System
from wallcalc._project.lists import report_unequal_columns
from wallcalc._project.schedules.cells import CellReader, all_blank, is_blank, text_of
from wallcalc._project.schedules.columns import Column, as_name
from wallcalc._project.schedules.headings import merged_headings
from wallcalc._project.schedules.schedule import Batch, Schedule
from wallcalc._project.schedules.unused_loads import columns_with_loads
from wallcalc._project.workbooks.cells import Cell, Unreadable

_BETWEEN_CHECKS = re.compile(r"[,;+/\n]")


class RowReader:
    """Adds each row to the schedule: to a batch, or with its faults to the unread rows."""

    def __init__(
        self,
        schedule: Schedule,
        all_columns: list[Column],
        library: Library,
        systems: dict[str, System],
        faults: Faults,
    ) -> None:
        """`systems` are by their texts in the schedule. `faults` takes those of the headings."""
        self.schedule = schedule
        self.library = library
        self.systems = systems
        used = schedule.columns.values()
        self.value_columns = [column for column in used if column.holds_values]
        self.deciding_columns = [column for column in used if column.name != "name"]
        positions = {column.position for column in used}
        self.unused_columns = [c for c in all_columns if c.heading and c.position not in positions]
        self.heading_count = len(schedule.grid.rows[schedule.grid.header])
        self.under_merged_heading = self._under_merged_headings(all_columns)
        self.cell_readers = self._cell_readers(faults)
        self.batches: dict[Hashable, Batch] = {}
        self.checks_named = cache(self._checks_named)

    def _under_merged_headings(self, all_columns: list[Column]) -> dict[int, Column]:
        """Each position that has no heading of its own, with the column whose heading covers it."""
        deciding = {column.position: column for column in self.deciding_columns}
        covered = {}
        for position, start in merged_headings(self.schedule.grid).items():
            lacks_heading = position < len(all_columns) and not all_columns[position].heading
            if lacks_heading and start in deciding:
                covered[position] = deciding[start]
        return covered

    def _cell_readers(self, faults: Faults) -> dict[tuple[str, int], CellReader]:
        """By a system's name and a column's position, where the system has a use for the column."""
        place = self.schedule.place(self.schedule.grid.header)
        readers = {}
        for system in self.systems.values():
            for column in self.value_columns:
                quantity = system.quantities.get(column.name)
                if quantity is None:
                    continue
                if system.holds_column_of(quantity):
                    can_be_given = column.overrides
                else:
                    can_be_given = bool(quantity.branches if column.overrides else quantity.entry)
                if can_be_given:
                    with faults.at(place, column.label):
                        reader = CellReader(quantity, column, self.schedule.decimal)
                        readers[system.name, column.position] = reader
        return readers

    def read(self, row: int) -> None:
        schedule = self.schedule
        cells = schedule.grid.rows[row]
        filled = [
            column
            for column in self.value_columns
            if column.position < len(cells) and not is_blank(cells[column.position])
        ]
        system_text = schedule.text(row, "system")
        if not system_text and not filled:
            if not all_blank(cells):
                schedule.warnings.append(Fault(schedule.place(row), "", "This row holds no wall."))
            return
        is_workbook = not schedule.grid.delimiter
        faults = self._mark_unreadable_cells(row) if is_workbook else []
        if not faults:
            faults = self._read_wall(row, system_text, filled)
        if faults:
            schedule.unread[row] = faults

    def _read_wall(self, row: int, system_text: str, filled: list[Column]) -> list[Fault]:
        """Add the row's wall to its batch, or else return what is wrong with it."""
        schedule = self.schedule
        cells = schedule.grid.rows[row]
        try:
            self._refuse_extra_cells(cells)
            system = self._system_named(system_text)
        except ReadError as error:
            return [self._fault(row, schedule.columns["system"], error)]
        try:
            checks = self.checks_named(system.name, schedule.text(row, "checks"))
        except ReadError as error:
            column = schedule.columns.get("checks", schedule.columns["system"])
            return [self._fault(row, column, error)]

        faults = Faults()
        values = []
        for column in filled:
            reader = self.cell_readers.get((system.name, column.position))
            try:
                if reader is None:
                    raise ReadError(f"{system.name} has no such input.", "Leave this cell empty.")
                values.append(reader.read(cells[column.position]))
            except ReadError as error:
                faults.add(schedule.place(row), column.label, error.cause, error.remedy)
        if not faults and system.lists and any(type(value) is tuple for value in values):
            alone = Batch(system, checks, tuple(filled), [row], [values])
            report_unequal_columns(schedule.wall(alone, 0), faults)
        if not faults:
            unused_loads = columns_with_loads(cells, self.unused_columns)
            batch = self._batch_for(system, checks, filled, values, unused_loads)
            batch.rows.append(row)
            batch.values.append(values)
        return faults

    def _fault(self, row: int, column: Column, error: ReadError) -> Fault:
        return Fault(self.schedule.place(row), column.label, error.cause, error.remedy)

    def _batch_for(
        self,
        system: System,
        checks: tuple[str, ...] | None,
        filled: list[Column],
        values: list[Datum],
        unused_loads: tuple[Column, ...],
    ) -> Batch:
        positions = [column.position for column in filled]
        # Rows may differ in the values of a field, so long as they have as many items.
        lists = [
            (column.position, value if system.quantities[column.name].is_list else len(value))
            for column, value in zip(filled, values, strict=True)
            if type(value) is tuple
        ]
        likeness = (system.name, checks, tuple(positions), tuple(lists), unused_loads)
        batch = self.batches.get(likeness)
        if batch is None:
            batch = Batch(system, checks, tuple(filled), [], [], unused_loads)
            self.batches[likeness] = batch
            self.schedule.batches.append(batch)
        return batch

    def _mark_unreadable_cells(self, row: int) -> list[Fault]:
        """Their faults. Each cell is marked, so that the table of results cannot pass it on."""
        cells = self.schedule.grid.rows[row]
        place = self.schedule.place(row)
        faults = []
        for column in self.deciding_columns:
            if column.position >= len(cells):
                continue
            cell = cells[column.position]
            if isinstance(cell, Unreadable):
                faults.append(Fault(place, column.label, cell.cause, cell.remedy))
                if not cell.startswith("#"):
                    cells[column.position] = f"#UNREAD {cell}".strip()
        for position, column in self.under_merged_heading.items():
            if position < len(cells) and not is_blank(cells[position]):
                cause = "The heading is merged across columns, and a later one is filled."
                remedy = "Give each column its own heading."
                faults.append(Fault(place, column.label, cause, remedy))
                cells[column.position] = f"#UNREAD {text_of(cells[column.position])}".strip()
        return faults

    def _refuse_extra_cells(self, cells: list[Cell]) -> None:
        if len(cells) > self.heading_count and not all_blank(cells[self.heading_count :]):
            remedy = "A cell with a comma in it may lack its quotes, which shifts those after it."
            raise ReadError("The row has more cells than there are headings.", remedy)

    def _system_named(self, text: str) -> System:
        if not text:
            raise ReadError("The row has values, but no system.", "Fill it in, or clear the row.")
        return self.systems.get(text) or self.library.system(text)

    def _checks_named(self, system_name: str, text: str) -> tuple[str, ...] | None:
        """None if the cell names no check, and so leaves the choice to the system."""
        system = self.library.system(system_name)
        known = {as_name(check): check for check in system.checks}
        checks = []
        for part in _BETWEEN_CHECKS.split(text.strip("[]")):
            # Spaces lie either within one check's name, or between several names.
            names = [part] if as_name(part) in known else part.split()
            for name in names:
                if as_name(name) not in known:
                    cause = f"{quoted(name)} is not a check of {system_name}."
                    raise ReadError(cause, suggest(name, system.checks))
                checks.append(known[as_name(name)])
        if checks:
            return tuple(dict.fromkeys(checks))
        if not system.default_checks and not system.default_find:
            remedy = f"Name some of: {', '.join(system.checks)}."
            raise ReadError(f"{system_name} has no default checks.", remedy)
        return None
