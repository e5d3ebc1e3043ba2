"""Finds the formulas of an .xls file whose stored results cannot be trusted.

xlrd gives a formula's result as a plain value, and drops the flags that tell whether it was ever
calculated. They are read here from the file's records, which bear their names in [MS-XLS].
"""

import io
import struct
from collections.abc import Iterator

from xlrd.compdoc import SIGNATURE, CompDoc

_FORMULA = 0x0006
_EOF = 0x000A
_CALC_MODE = 0x000D
_UNCALCED = 0x005E
_CALC_SAVE_RECALC = 0x005F
_BOUND_SHEET = 0x0085
_RECALC_ID = 0x01C1

_WORKSHEET = 0
_OFF = b"\0\0"
_ALWAYS_CALCULATE = 1
_CALCULATE_ON_OPENING = 2

Places = set[tuple[int, int]]


def uncalculated_by_sheet(data: bytes) -> dict[int, Places]:
    """The row and column of each such formula, by the number of its worksheet."""
    stream = _workbook_stream(data)
    starts = []
    calculated_by = None
    for kind, body in _records(stream, 0):
        if kind == _BOUND_SHEET:
            start, sheet_type = struct.unpack_from("<IxB", body)
            if sheet_type == _WORKSHEET:
                starts.append(start)
        elif kind == _RECALC_ID:
            (calculated_by,) = struct.unpack_from("<4xI", body)
    return {
        number: _uncalculated(stream, start, calculated_by) for number, start in enumerate(starts)
    }


def _uncalculated(stream: bytes, start: int, calculated_by: int | None) -> Places:
    """`calculated_by` is the build of Excel that last calculated the workbook, if it names one."""
    formulas = []
    settings = {}
    for kind, body in _records(stream, start):
        if kind == _FORMULA:
            formulas.append(struct.unpack_from("<HH2xdH", body))
        elif kind in (_CALC_MODE, _CALC_SAVE_RECALC, _UNCALCED):
            settings[kind] = body
    is_switched_off = settings.get(_CALC_MODE) == settings.get(_CALC_SAVE_RECALC) == _OFF
    is_sheet_stale = is_switched_off or _UNCALCED in settings or calculated_by == 0
    places = set()
    for row, column, result, flags in formulas:
        # Excel also leaves these signs beside true results, but a program stores 0 as its result.
        may_be_placeholder = result == 0 and (flags & _ALWAYS_CALCULATE or calculated_by is None)
        if is_sheet_stale or flags & _CALCULATE_ON_OPENING or may_be_placeholder:
            places.add((row, column))
    return places


def _workbook_stream(data: bytes) -> bytes:
    if not data.startswith(SIGNATURE):
        return data
    document = CompDoc(data, logfile=io.StringIO())
    return bytes(document.get_named_stream("Workbook") or document.get_named_stream("Book") or b"")


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The kind and body of each, to the first end mark. A sheet's cells precede its charts."""
    while position < len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        if kind == _EOF:
            return
        position += 4 + length
        yield kind, stream[position - length : position]
