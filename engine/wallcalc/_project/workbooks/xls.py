"""Reads .xls files, with xlrd."""

import io
from functools import partial

import xlrd

from wallcalc._project.workbooks.cells import (
    Cell,
    Font,
    Run,
    Unknown,
    error,
    joined,
    not_calculated,
)
from wallcalc._project.workbooks.number_formats import EPOCH_1900, EPOCH_1904, Style
from wallcalc._project.workbooks.sheet import Area, Sheet, Tab
from wallcalc._project.workbooks.xls_formulas import Places, uncalculated_by_sheet

_SUPERSCRIPT = 1
_SUBSCRIPT = 2
_CENTRED_ACROSS = 6
_RECALCULATE = "Open the workbook in Excel, press F9 and save it as .xlsx."


def tabs(data: bytes) -> list[Tab]:
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        uncalculated = uncalculated_by_sheet(data)
    except Exception as fault:
        # On a damaged file xlrd raises errors of many types, assertions among them.
        raise ValueError(fault) from fault
    found = []
    for number, source in enumerate(book.sheets()):
        read = partial(_sheet, book, source, uncalculated.get(number, set()))
        found.append(Tab(source.name, source.visibility != 0, read))
    return found


def _font(book: xlrd.Book, index: int) -> Font:
    font = book.font_list[index]
    return Font(
        font.escapement == _SUPERSCRIPT, font.escapement == _SUBSCRIPT, bool(font.struck_out)
    )


def _style(book: xlrd.Book, record: xlrd.formatting.XF) -> Style:
    number_format = book.format_map[record.format_key]
    # The only built-in formats that xlrd has no code for are those of East Asia, chiefly dates.
    code = number_format.format_str or "yyyy-mm-dd"
    epoch = EPOCH_1904 if book.datemode else EPOCH_1900
    return Style(code, _font(book, record.font_index), epoch)


def _sheet(book: xlrd.Book, source: xlrd.sheet.Sheet, uncalculated: Places) -> Sheet:
    sheet = Sheet()
    styles = [_style(book, record) for record in book.xf_list]
    centred = set()
    for row in range(source.nrows):
        for column, cell in enumerate(source.row(row)):
            alignment = book.xf_list[cell.xf_index or 0].alignment
            if alignment and alignment.hor_align == _CENTRED_ACROSS:
                centred.add((row, column))
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            changes = source.rich_text_runlist_map.get((row, column))
            stored = _styled_text(book, cell, changes) if changes else _stored(cell)
            if (row, column) in uncalculated and cell.ctype != xlrd.XL_CELL_ERROR:
                stored = not_calculated("…", _RECALCULATE)
            sheet.put(row, column, styles[cell.xf_index or 0].show(stored))
    for top, below, left, beyond in source.merged_cells:
        sheet.merges.append(Area(top, left, below - 1, beyond - 1))
    sheet.merge_centred(centred)
    # xlrd's type stubs leave this setting out.
    if not getattr(source, "show_zero_values", True):
        sheet.refuse_hidden_zeros()
    sheet.hidden_rows = {row for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = {column for column, info in source.colinfo_map.items() if info.hidden}
    return sheet


def _stored(cell: xlrd.sheet.Cell) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error(xlrd.error_text_from_code.get(int(cell.value), "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype != xlrd.XL_CELL_TEXT:
        return float(cell.value)
    if not cell.value:
        # Programs that write .xls store empty text in place of a formula's result.
        cause = "The cell holds empty text, which in .xls may be a formula never calculated."
        return Unknown("", cause, "Open the workbook in Excel, and save it as .xlsx.")
    return str(cell.value)


def _styled_text(book: xlrd.Book, cell: xlrd.sheet.Cell, changes: list[tuple[int, int]]) -> Cell:
    """Each change gives the place in the text at which a font begins."""
    text = str(cell.value)
    starts = [(0, book.xf_list[cell.xf_index or 0].font_index), *changes]
    ends = [*(start for start, _ in changes), len(text)]
    runs = [
        Run(text[start:end], _font(book, font))
        for (start, font), end in zip(starts, ends, strict=True)
    ]
    return joined([run for run in runs if run.text])
