"""Reads the items of a list from a CSV file in its pack."""

import csv
import io
import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from wallcalc._base.faults import (
    Faults,
    InputError,
    Place,
    ReadError,
    closest,
    differ_in_numbers,
    quoted,
)
from wallcalc._base.files import decode
from wallcalc._base.spelling import plain_spelling
from wallcalc._library.items import WrittenItem, report_repeated_names, require_at_most
from wallcalc._library.values import read_typed, written
from wallcalc._model.quantities import Quantity
from wallcalc._units.spelling import describe, read_unit
from wallcalc._units.typed import UNKNOWN_MARK, unit_for
from wallcalc._units.unit import Unit
from wallcalc._yaml.nodes import Pairs

_HEADING = re.compile(r"(?s)(?P<name>.*?)\s*(?:[(\[（](?P<unit>.*)[)\]）])?")
_DECIMAL_COMMA = re.compile(r"\d,(?:\d{1,2}|\d{4,})(?!\d)|(?<!\d)0,\d")
_POINT_OR_GROUPING = re.compile(r"[1-9]\d{0,2}\.\d{3}(?!\d)")
_BEGINS_AS_NUMBER = re.compile(r"[-+−.,]?\d(?!/[A-Za-z°])")
_DASHES = ("-", "–")
_Row = tuple[Place, list[str]]


class _Column(NamedTuple):
    position: int
    field: Quantity
    unit: Unit | None


def csv_items(
    list_name: str,
    item_words: Sequence[str],
    path: Path,
    data: bytes,
    fields: Sequence[Quantity],
    most: int,
    faults: Faults,
) -> list[WrittenItem]:
    """A column that matches no field is passed over, since a maker's table has many.

    `item_words` say what one item is, such as "section", and may head the column of names.
    """
    rows, delimiter = _rows(path, data)
    if not rows:
        raise ReadError(
            f"{path.name} is empty.", "Give it a row of headings, and one for each item."
        )
    (heading_place, headings), *body = _below_any_title(rows, fields)
    names_at = _column_of_names(headings, body, [list_name, *item_words], fields)
    columns = _columns(headings, names_at, fields, heading_place, faults)
    if body and _is_row_of_units(body[0][1], names_at, columns):
        (units_place, units), *body = body
        columns = [_with_unit_below(each, units, units_place, faults) for each in columns]
    require_at_most(len(body), most)
    values = [_cell(row, each.position) for _, row in body for each in columns]
    decimal = "," if any(_DECIMAL_COMMA.search(value) for value in values) else ""
    # A file with semicolons may come from where a point groups thousands.
    is_point_doubtful = delimiter == ";" and not decimal and not _shows_decimal_point(values)
    if decimal and _shows_decimal_point(values):
        decimal = UNKNOWN_MARK
    items = []
    for place, row in body:
        item = WrittenItem(_cell(row, names_at), place, Pairs(place))
        if not item.name or any(row[len(headings) :]):
            cause = "The row has no name, or more cells than there are headings."
            faults.add(place, list_name, cause, "Name it, and quote any cell that has a comma.")
        for column in columns:
            text = _cell(row, column.position)
            with faults.at(place, item.subject(list_name, column.field.key)):
                if is_point_doubtful and _POINT_OR_GROUPING.match(text):
                    cause = f"The point in {quoted(text)} could mark decimals or thousands."
                    raise ReadError(cause, "Leave out any mark between thousands.")
                if text in _DASHES:
                    item.cells.add(column.field.key, "-", place)
                elif text:
                    item.cells.add(column.field.key, _with_its_unit(column, text, decimal), place)
        items.append(item)
    report_repeated_names(list_name, items, faults)
    return items


def _rows(path: Path, data: bytes) -> tuple[list[_Row], str]:
    """Those that are not empty, and the delimiter."""
    try:
        text = decode(data, str(path))
    except InputError as error:
        raise ReadError(f"{path.name}: {error.faults[0].cause}", error.faults[0].remedy) from None
    first_lines = [line for line in text.split("\n", 20)[:20] if re.search("[,;\t]", line)]
    delimiter = max(",;\t", key="".join(first_lines[:1]).count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(Place(str(path), reader.line_num), [c.strip() for c in row]) for row in reader]
    except csv.Error as error:
        raise ReadError(f"{path.name} is not CSV ({error}).", "Check its quotes.") from None
    return [(place, row) for place, row in rows if any(row)], delimiter


def _shows_decimal_point(values: Sequence[str]) -> bool:
    with_points = (value for value in values if "," not in value)
    return any(_DECIMAL_COMMA.search(value.replace(".", ",")) for value in with_points)


def _cell(row: Sequence[str], position: int) -> str:
    return row[position] if position < len(row) else ""


def _name_and_unit(heading: str) -> tuple[str, str]:
    parts = _HEADING.fullmatch(heading)
    return (parts["name"], parts["unit"] or "") if parts else (heading, "")


def _below_any_title(rows: list[_Row], fields: Sequence[Quantity]) -> list[_Row]:
    """From the first row that heads a field. If none does, the first row is taken for that."""
    for index, (_, cells) in enumerate(rows):
        # A title stands alone in its row, and may well be the word that heads a field.
        headings = cells if any(cells[1:]) else []
        if any(_field_headed(heading, fields) for heading in headings):
            return rows[index:]
    return rows


def _column_of_names(
    headings: Sequence[str],
    body: Sequence[_Row],
    item_words: Sequence[str],
    fields: Sequence[Quantity],
) -> int:
    """That headed "name"; or else the first, unless a field needs it or its cells repeat."""
    plain = [plain_spelling(heading) for heading in headings]
    if "name" in plain:
        return plain.index("name")
    headed = [_field_headed(heading, fields) for heading in headings]
    free = [position for position, field in enumerate(headed) if field is None and plain[position]]
    words = {plain_spelling(word) for word in item_words}
    headed_as_items = [position for position in free if plain[position] in words]
    if headed[0] and headed[0] not in headed[1:]:
        return next(iter(headed_as_items + free), 0)
    first_cells_repeat = len({row[0] for _, row in body}) < len(body)
    return headed_as_items[0] if headed_as_items and first_cells_repeat else 0


def _is_row_of_units(row: Sequence[str], names_at: int, columns: Sequence[_Column]) -> bool:
    """It has no number where an item has them, and a unit or no name to tell it from an item."""
    numeric = [_cell(row, each.position) for each in columns if each.field.kind == "number"]
    texts = [text for text in numeric if text and text not in _DASHES]
    if not texts or any(_BEGINS_AS_NUMBER.match(text) for text in texts):
        return False
    if plain_spelling(_cell(row, names_at).strip("()[]")) in ("", "unit", "units", *_DASHES):
        return True
    try:
        return all(read_unit(_without_brackets(text)).terms for text in texts)
    except ReadError:
        return False


def _without_brackets(text: str) -> str:
    name, unit = _name_and_unit(text)
    return text if name else unit


def _with_unit_below(column: _Column, row: Sequence[str], place: Place, faults: Faults) -> _Column:
    with faults.at(place, column.field.key):
        unit = _unit_of_column(column.field, _without_brackets(_cell(row, column.position)))
        if unit and column.unit and not math.isclose(unit.to_si(1), column.unit.to_si(1)):
            cause = f"Its heading says {column.unit.text}, and the row below says {unit.text}."
            raise ReadError(cause, "Keep one of the two.")
        return column._replace(unit=unit or column.unit)
    return column._replace(unit=column.field.unit)


def _unit_of_column(field: Quantity, text: str) -> Unit | None:
    if field.kind != "number" or not text or text in _DASHES:
        return None
    unit = unit_for(field.unit, text, text)
    if unit.dimension != field.unit.dimension:
        cause = f"{quoted(text)} is the unit of {describe(unit.dimension)}."
        raise ReadError(cause, f"Give the unit of {describe(field.unit.dimension)}.")
    return unit


def _columns(
    headings: Sequence[str], names_at: int, fields: Sequence[Quantity], place: Place, faults: Faults
) -> list[_Column]:
    columns: dict[str, _Column] = {}
    unmatched = []
    for position, heading in enumerate(headings):
        if position == names_at:
            continue
        name, unit = _name_and_unit(heading)
        field = _field_headed(heading, fields)
        with faults.at(place, heading):
            if field is None:
                unmatched.append(name)
            elif field.key in columns:
                raise ReadError("This field has two columns.", "Keep one.")
            else:
                # If its unit is at fault, the field's own spares each cell a fault that follows.
                columns[field.key] = _Column(position, field, field.unit)
                columns[field.key] = _Column(position, field, _unit_of_column(field, unit))
    for field in fields:
        likely = closest(field.key, unmatched, 0.8)
        is_required = field.entry and field.entry.default is None and not field.branches
        if field.key not in columns and (likely or is_required):
            remedy = "Add one."
            if likely and not differ_in_numbers(likely, field.key):
                remedy = f"Is it {quoted(likely)}? Head it {field.key}."
            faults.add(place, field.key, "This field has no column.", remedy)
    return list(columns.values())


def _field_headed(heading: str, fields: Sequence[Quantity]) -> Quantity | None:
    """A symbol must match exactly, since D and d differ. A key or a title need not."""
    name, _ = _name_and_unit(heading)
    plain = plain_spelling(name)
    exact = [field for field in fields if name in (field.key, field.symbol)]
    alike = [f for f in fields if plain in (plain_spelling(f.key), plain_spelling(f.title))]
    return next(iter(exact + alike), None)


def _with_its_unit(column: _Column, text: str, decimal: str) -> object:
    """The cell as YAML would hold it."""
    field = column.field
    if field.kind != "number":
        return text
    return written(field, read_typed(field, text, decimal, bare=column.unit).si)
