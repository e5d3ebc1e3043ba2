"""A schedule that has been read: its rows, in batches of like walls."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wallcalc._base.faults import Fault, Place
from wallcalc._library.values import written
from wallcalc._model.data import Datum
from wallcalc._model.subjects import Given, Wall
from wallcalc._model.system import System
from wallcalc._project.lists import with_items_from_columns
from wallcalc._project.schedules.cells import text_of
from wallcalc._project.schedules.columns import Column
from wallcalc._project.schedules.grid import Grid
from wallcalc._project.unused_loads import unused_load

RESULT_HEADINGS = ("status", "governing_check", "utilisation")

Progress = Callable[[Sequence[int]], Iterable[int]]
"""Passes rows through, showing how far it has got."""


class Batch(NamedTuple):
    """Rows with one system, the same checks, the same columns filled and lists that are alike."""

    system: System
    checks: tuple[str, ...] | None
    columns: tuple[Column, ...]
    rows: list[int]
    values: list[list[Datum]]
    """For each row, the value in each of `columns`."""
    unused_loads: tuple[Column, ...] = ()
    """The columns in which these rows hold a load that no input takes."""

    def part(self, rows: slice) -> "Batch":
        return self._replace(rows=self.rows[rows], values=self.values[rows])


class Schedule(NamedTuple):
    """Rows are indexes into the grid. `width` leaves out the results of any earlier run."""

    grid: Grid
    width: int
    decimal: str
    columns: dict[str, Column]
    batches: list[Batch]
    unread: dict[int, list[Fault]]
    warnings: list[Fault]

    def place(self, row: int) -> Place:
        return Place(self.grid.file, row + 1)

    def text(self, row: int, name: str) -> str:
        """What the row holds in the column of this name; empty if there is no such cell."""
        column = self.columns.get(name)
        cells = self.grid.rows[row]
        if column is None or column.position >= len(cells):
            return ""
        return text_of(cells[column.position])

    def name(self, row: int) -> str:
        return self.text(row, "name") or f"Row {row + 1}"

    def wall(self, batch: Batch, position: int | None = None) -> Wall:
        """The whole batch, or the one wall at a position in it."""
        is_whole_batch = position is None
        row = batch.rows[position or 0]
        row_values = batch.values[position or 0]
        place = self.place(row)
        inputs: dict[str, Given] = {}
        overrides: dict[str, Given] = {}
        for index, column in enumerate(batch.columns):
            quantity = batch.system.quantities[column.name]
            if is_whole_batch and not quantity.is_list:
                by_row = np.array([values[index] for values in batch.values])
                # A field has an array of rows for each of its items.
                given = Given(tuple(by_row.T) if by_row.ndim > 1 else by_row, "", place)
            else:
                given = Given(row_values[index], written(quantity, row_values[index]), place)
            if column.overrides:
                overrides[column.name] = given
            else:
                inputs[column.name] = given
        name = "The wall" if is_whole_batch else self.name(row)
        is_find_only = batch.checks is None and not batch.system.default_checks
        find = batch.system.default_find if is_find_only else ()
        wall = Wall(name, batch.system, batch.checks, find, inputs, overrides, place)
        unused = (unused_load(column.heading, column.letters) for column in batch.unused_loads)
        wall = replace(wall, foreign_loads=tuple(unused))
        return with_items_from_columns(wall, inputs) if batch.system.lists else wall
