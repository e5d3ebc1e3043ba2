"""Shows a table look-up: the cells that were used, and the interpolation between them."""

from collections.abc import Sequence
from typing import NamedTuple

from wallcalc._document.operands import operand_of, stated
from wallcalc._document.views import Excerpt, Phrase
from wallcalc._document.wall_layout import WallLayout, symbol_alone
from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.steps import Step
from wallcalc._evaluate.tables import Position
from wallcalc._formula.parse import parse_formula
from wallcalc._maths.equations import numbers_and_answers, rows_of
from wallcalc._maths.substitution import Operand, substitute
from wallcalc._maths.typesetter import Row
from wallcalc._model.tables import Axis, Table
from wallcalc._units.display import EXACT_DIGITS, show

_LINEAR = parse_formula("a + (x - x_a) / (x_b - x_a) * (b - a)")


def excerpt_of(layout: WallLayout, step: Step, table: Table) -> tuple[Excerpt, tuple[Row, ...]]:
    (lookup,) = step.lookups.values()
    axes = []
    for axis, position in zip(table.axes, lookup.positions, strict=True):
        looked_up = layout.step(step.quantity.scope[axis.symbol])
        axes.append(_AxisUsed(layout, axis, looked_up, position))
    down = axes[0]
    across = axes[1] if len(axes) > 1 else None
    columns = across.used if across else [0]
    cells = [[table.cells[row][column] for column in columns] for row in down.used]
    return _excerpt(step, down, across, cells), _interpolation(step, down, across, cells)


def _excerpt(
    step: Step, down: "_AxisUsed", across: "_AxisUsed | None", cells: Sequence[Sequence[float]]
) -> Excerpt:
    layout = down.layout
    unit = step.quantity.unit_in(layout.units)
    rows = []
    for heading, row in zip(down.headings(), cells, strict=True):
        shown = tuple(show(cell, unit, EXACT_DIGITS) for cell in row)
        rows.append((heading, shown))
    remarks = [down.remark("row", is_level=cells[0] == cells[-1])]
    if across:
        remarks.append(across.remark("column", is_level=all(row[0] == row[-1] for row in cells)))
    return Excerpt(
        rows_by=down.label(),
        columns_by=across.label() if across else layout.symbol(step.quantity),
        columns=tuple(across.headings()) if across else (),
        rows=tuple(rows),
        remarks=tuple(remark for remark in remarks if remark),
    )


def _interpolation(
    step: Step, down: "_AxisUsed", across: "_AxisUsed | None", cells: Sequence[Sequence[float]]
) -> tuple[Row, ...]:
    """First along each row that was used, and then between the rows."""
    (lookup,) = step.lookups.values()
    layout = down.layout
    typesetter = layout.typesetter
    symbol = step.quantity.symbol
    unit = step.quantity.unit_in(layout.units)

    def working(
        name: str, axis: _AxisUsed, ends: Sequence[float], result: float
    ) -> tuple[Row, ...]:
        if ends[0] == ends[1]:
            return ()
        low, high = (Operand(end, unit) for end in ends)
        operands = (low, *axis.operands(), high)
        line = substitute(_LINEAR, operands, Operand(result, unit), layout.units)
        stages = numbers_and_answers(typesetter, line)
        return rows_of(typesetter, symbol_alone(typesetter, name), stages)

    rows: tuple[Row, ...] = ()
    in_rows = [float(value) for value in lookup.in_rows]
    if across and across.interpolates:
        names = [f"{symbol}_low", f"{symbol}_high"] if down.interpolates else [symbol]
        for name, ends, value in zip(names, cells, in_rows, strict=False):
            rows += working(name, across, ends, value)
    if down.interpolates:
        rows += working(symbol, down, in_rows, float(step.value))
    return rows


class _AxisUsed(NamedTuple):
    """An axis of the table, the value that was looked up on it, and where that value fell."""

    layout: WallLayout
    axis: Axis
    step: Step
    position: Position

    @property
    def used(self) -> list[int]:
        return sorted({int(self.position.low), int(self.position.high)})

    @property
    def interpolates(self) -> bool:
        return len(self.used) == 2

    def label(self) -> str:
        return self.layout.symbol(self.step.quantity) or self.step.quantity.title

    def headings(self) -> list[str]:
        quantity = self.step.quantity
        keys = [self.axis.keys[index] for index in self.used]
        units = self.layout.units
        return [
            quantity.choices.get(key) or in_words(quantity, key, units, EXACT_DIGITS)
            for key in keys
        ]

    def operands(self) -> list[Operand]:
        """The value, and the headings on either side of it."""
        value = operand_of(self.layout, self.step)
        return [value, *(Operand(self.axis.keys[index], value.unit) for index in self.used)]

    def remark(self, line: str, *, is_level: bool) -> Phrase:
        """Says what was done with a value that is on no heading."""
        if self.layout.value(self.step, EXACT_DIGITS) in self.headings():
            return ()
        entered = stated(self.layout, self.step)
        value = self.step.value
        keys = self.axis.keys
        if self.interpolates and is_level:
            return entered, f"lies between two {line}s, which agree."
        if self.interpolates:
            return entered, f"lies between two {line}s: interpolate."
        if keys[0] < value < keys[-1]:
            return entered, f"takes the next {self.axis.between} {line}."
        edge = "below the first" if value < keys[0] else "beyond the last"
        return entered, f"is {edge} {line}, which holds there."
