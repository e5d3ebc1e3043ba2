"""Tables: their keys, the reading of their cells, and the checking of their headings."""

import math

from wallcalc._base.faults import Faults, ReadError
from wallcalc._formula.tokens import with_plain_primes
from wallcalc._library.released import choices_to_cover
from wallcalc._library.scope import Scope
from wallcalc._library.values import read_value
from wallcalc._model.quantities import Quantity
from wallcalc._model.tables import Axis, Table
from wallcalc._units.typed import read_quantity
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Text

BLANK = "-"

_EDGE = Text("refuse", "hold")
_AXIS = Record(
    {
        "by": Key(Text(), "The symbol with which the table is entered.", required=True),
        "at": Key(ListOf(Text()), "The heading of each column."),
        "between": Key(
            Text("refuse", "interpolate", "lower", "higher"),
            "What a value between two headings gets. Left out: refuse.",
        ),
        "below": Key(_EDGE, "Below the first heading: refuse, or hold the first entry."),
        "above": Key(_EDGE, "Above the last heading: refuse, or hold the last entry."),
        "below_means": Key(Text(), 'A refusal below the first heading in words: "too thin".'),
        "above_means": Key(Text(), 'A refusal above the last heading in words: "too slender".'),
    },
    short="by",
)
TABLE = Record(
    {
        "rows": Key(_AXIS, "What picks the row.", required=True),
        "columns": Key(_AXIS, "What picks the column, in a two-way table."),
        "values": Key(MapOf(ListOf(Text())), 'Each row\'s heading and cells; "-" is blank.', True),
    }
)


def read_table(quantity: Quantity, record: Pairs, faults: Faults) -> Table | None:
    """None if a required key is missing, which the format has already reported."""
    rows = record.pairs("rows")
    columns = record.pairs("columns")
    values = record.pairs("values")
    lacks_column_headings = bool(columns) and not columns.get("at")
    lacks_row_headings = "values" in record and not values
    if "at" in rows or lacks_column_headings or lacks_row_headings:
        remedy = 'Head the rows under "values", and the columns under "at" in "columns".'
        if lacks_column_headings and "by" in columns:
            example = f"columns: {{by: {columns['by']}, at: [A, B]}}"
            remedy = f"Head the columns, as in {example}, and give each row its cells in [ ]."
        raise ReadError("The table's headings are missing or misplaced.", remedy)
    if "by" not in rows or (columns and "by" not in columns) or not values:
        return None
    axes = [_read_axis(rows, tuple(values))]
    width = 1
    if columns:
        axes.append(_read_axis(columns, tuple(columns["at"])))
        width = len(columns["at"])
    cells = []
    for heading, row, place in values.placed():
        with faults.at(place, quantity.name):
            if len(row) != width:
                cause = f"The table is ragged: row {heading} has {len(row)} cells, not {width}."
                raise ReadError(cause, f'Give one for each column, and "{BLANK}" for a blank.')
            cells.append(tuple(_read_cell(quantity, text) for text in row))
    return Table(tuple(axes), tuple(cells))


def _read_axis(record: Pairs, headings: tuple[str, ...]) -> Axis:
    between = record.text("between", "refuse")
    if between != "refuse" and not ("below" in record and "above" in record):
        remedy = 'Add "below" and "above", each "refuse" or "hold".'
        raise ReadError(f"The table does not state its edges in {record['by']}.", remedy)
    below = record.text("below", "refuse")
    above = record.text("above", "refuse")
    axis = Axis(with_plain_primes(record["by"]), headings, between, below, above, record.place)
    return axis._replace(
        below_means=record.text("below_means"), above_means=record.text("above_means")
    )


def _read_cell(quantity: Quantity, text: str) -> float:
    if text == BLANK:
        return math.nan
    return read_quantity(text, quantity.unit, bare=quantity.unit).si


def validated_table(table: Table, scope: Scope) -> Table:
    """The table with its headings read as values of the quantities that enter it."""
    axes = tuple(_validated_axis(axis, scope.quantity(axis.symbol)) for axis in table.axes)
    return table._replace(axes=axes)


def _validated_axis(axis: Axis, entered: Quantity) -> Axis:
    one_item = entered._replace(is_list=False)
    keys = tuple(read_value(one_item, heading) for heading in axis.headings)
    axis = axis._replace(keys=keys)
    if entered.kind == "number":
        _require_rising_order(axis.headings, keys)
    else:
        _require_each_choice_once(axis, entered)
    return axis


def _require_rising_order(headings: tuple[str, ...], numbers: tuple[float, ...]) -> None:
    for index in range(1, len(numbers)):
        if numbers[index - 1] >= numbers[index]:
            cause = f"The table is out of order: {headings[index]} follows {headings[index - 1]}."
            raise ReadError(cause, "Put the headings in rising order, each once.")


def _require_each_choice_once(axis: Axis, entered: Quantity) -> None:
    has_repeats = len(set(axis.keys)) < len(axis.keys)
    if axis.between != "refuse" or has_repeats:
        cause = f"The table repeats or interpolates the choices of {axis.symbol}."
        raise ReadError(cause, 'List each choice once, with no "between".')
    words = choices_to_cover(entered)
    missed = [word for word in words if read_value(entered, word) not in axis.keys]
    if missed:
        cause = f"The table misses {axis.symbol} = {', '.join(missed)}."
        raise ReadError(cause, f'Add it, with "{BLANK}" where there is no value.')
