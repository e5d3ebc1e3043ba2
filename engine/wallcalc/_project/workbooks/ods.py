"""Reads .ods files. The XML is streamed, where the ODS libraries would hold all of it at once."""

import re
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from openpyxl.utils.cell import column_index_from_string

from wallcalc._project.workbooks.cells import (
    Cell,
    Font,
    Run,
    Unreadable,
    error,
    joined,
    not_calculated,
)
from wallcalc._project.workbooks.number_formats import Style
from wallcalc._project.workbooks.ods_styles import Styles, attributes, local
from wallcalc._project.workbooks.sheet import MAX_COLUMNS, MAX_ROWS, Area, Sheet, Tab

_OFFICE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")
_MOST_SPACES = 100
_QUOTED_SHEET_NAME = re.compile(r"'[^']*'")
_CELL_ADDRESS = re.compile(r"(?:^|[.:])\$?([A-Z]{1,3})\$?(\d+)(?=:|$)")
_SWITCH_ON = "In LibreOffice, turn AutoCalculate on, press Ctrl+Shift+F9 and save the workbook."


def tabs(archive: ZipFile) -> list[Tab]:
    styles = Styles()
    if "styles.xml" in archive.namelist():
        for group in fromstring(archive.read("styles.xml")).iterfind("{*}styles"):
            styles.add(group)
    hides_zeros = _is_switched_off("ShowZeroValues", archive)
    is_stale = _is_switched_off("AutoCalculate", archive)
    found = []
    table = _Table(styles, is_stale)
    with archive.open("content.xml") as stream:
        for _, element in iterparse(stream):
            tag = local(element.tag)
            if tag == "automatic-styles":
                styles.add(element)
            elif tag == "table-column":
                table.add_columns(attributes(element))
            elif tag == "table-row":
                table.add_rows(element)
                element.clear()
            elif tag == "conditional-format":
                table.refuse_conditional_formats(element)
            elif tag == "table":
                settings = attributes(element)
                display = styles.setting("table", settings.get("style-name", ""), "display")
                found.append(Tab(settings.get("name", ""), display == "false", table.finished))
                if hides_zeros:
                    table.sheet.refuse_hidden_zeros()
                table = _Table(styles, is_stale)
    return found


def _is_switched_off(setting: str, archive: ZipFile) -> bool:
    if "settings.xml" not in archive.namelist():
        return False
    pattern = rf"""["']{setting}["'][^>]*>\s*(false|0)\s*<"""
    return bool(re.search(pattern.encode(), archive.read("settings.xml")))


def _areas(addresses: str) -> Iterator[Area]:
    """From a list such as "Walls.D2:Walls.D9 'Old walls'.F2"."""
    for address in _QUOTED_SHEET_NAME.sub("", addresses).split():
        corners = _CELL_ADDRESS.findall(address)
        rows = [int(number) - 1 for _, number in corners]
        columns = [column_index_from_string(letters) - 1 for letters, _ in corners]
        if corners:
            yield Area(min(rows), min(columns), max(rows), max(columns))
        else:
            # Whole rows or columns, which LibreOffice itself never writes so.
            yield Area(0, 0, MAX_ROWS, MAX_COLUMNS)


class _Table:
    def __init__(self, styles: Styles, is_stale: bool) -> None:
        """`is_stale` means that no formula's stored result can be trusted."""
        self.styles = styles
        self.is_stale = is_stale
        self.stale_arrays: list[Area] = []
        self.sheet = Sheet()
        self.column_styles: dict[int, str] = {}
        self.row = 0

    def finished(self) -> Sheet:
        for area in self.stale_arrays:
            for row, column in self.sheet.places_in(area):
                self.sheet.put(row, column, not_calculated("{…}", _SWITCH_ON))
        return self.sheet

    def refuse_conditional_formats(self, element: Element) -> None:
        """LibreOffice lists these after the rows. Only some are in the cells' styles too."""
        rules = map(attributes, element)
        names = [rule.get("apply-style-name") or rule.get("style", "") for rule in rules]
        for style in self.styles.with_number_formats(names):
            for area in _areas(attributes(element).get("target-range-address", "")):
                for row, column in self.sheet.places_in(area):
                    cell = self.sheet.get(row, column)
                    self.sheet.put(row, column, style.show_conditionally(cell))

    def add_columns(self, settings: dict[str, str]) -> None:
        first = len(self.column_styles)
        count = int(settings.get("number-columns-repeated", "1"))
        for column in range(first, min(first + count, MAX_COLUMNS)):
            self.column_styles[column] = settings.get("default-cell-style-name", "")
            if settings.get("visibility", "visible") != "visible":
                self.sheet.hidden_columns.add(column)

    def add_rows(self, element: Element) -> None:
        row_settings = attributes(element)
        rows = range(self.row, self.row + int(row_settings.get("number-rows-repeated", "1")))
        self.row = rows.stop
        if row_settings.get("visibility", "visible") != "visible":
            self.sheet.hidden_rows.update(range(rows.start, min(rows.stop, MAX_ROWS)))
        columns = range(0)
        for child in element:
            settings = attributes(child)
            count = int(settings.get("number-columns-repeated", "1"))
            columns = range(columns.stop, columns.stop + count)
            name = settings.get("style-name") or row_settings.get("default-cell-style-name")
            stored = self._stored(child, settings)
            if self.is_stale and "number-matrix-rows-spanned" in settings:
                bottom = rows.start + int(settings["number-matrix-rows-spanned"]) - 1
                right = columns.start + int(settings.get("number-matrix-columns-spanned", "1")) - 1
                self.stale_arrays.append(Area(rows.start, columns.start, bottom, right))
            if stored == "" and local(child.tag) != "table-cell":
                continue
            down = int(settings.get("number-rows-spanned", "1")) - 1
            across = int(settings.get("number-columns-spanned", "1")) - 1
            if stored == "" and not down and not across:
                continue
            for column in columns:
                style_name = name or self.column_styles.get(column, "")
                style: Style = self.styles.of_cell(style_name)
                if style.code == "General" and settings.get("value-type") == "percentage":
                    style = style._replace(code="0%")
                cell = style.show(stored)
                for conditional in self.styles.conditional_on(style_name):
                    cell = conditional.show_conditionally(cell)
                for row in rows:
                    self.sheet.put(row, column, cell)
                    if down or across:
                        self.sheet.merges.append(Area(row, column, row + down, column + across))

    def _stored(self, element: Element, settings: dict[str, str]) -> Cell:
        kind = element.get(_OFFICE_TYPE)
        # An error is stored as nought or as empty text, and only its paragraph gives it away.
        is_error = "formula" in settings and bool(_ERROR.fullmatch(element.findtext("{*}p", "")))
        is_error = is_error or settings.get("value-type") == "error"
        if self.is_stale and "formula" in settings and not is_error:
            return not_calculated(settings["formula"].partition("=")[2], _SWITCH_ON)
        if kind in ("float", "percentage", "currency") and not is_error:
            if settings.get("value") and (len(element) or "formula" not in settings):
                return float(settings["value"])
            if "formula" in settings:
                return not_calculated(settings["formula"].partition("=")[2])
        runs: list[Run] = []
        # A comment has paragraphs too, but they lie deeper.
        for paragraph in element.iterfind("{*}p"):
            if runs:
                runs.append(Run("\n", Font()))
            runs.extend(self._runs(paragraph, Font()))
        text = joined(runs)
        if is_error:
            return error(str(text) or "#N/A")
        if "formula" in settings and not len(element) and "string-value" not in settings:
            return not_calculated(settings["formula"].partition("=")[2])
        if kind == "boolean":
            return settings["boolean-value"] in ("true", "1")
        if kind == "date":
            return datetime.fromisoformat(settings["date-value"]).replace(tzinfo=None)
        if kind == "time":
            return Style("h:mm").show(_days(settings["time-value"]))
        if isinstance(text, Unreadable):
            return text
        # Where both are given, the paragraphs already have the words of the number format.
        return settings.get("string-value") or text

    def _runs(self, element: Element, font: Font) -> Iterator[Run]:
        if element.text:
            yield Run(element.text, font)
        for child in element:
            tag, settings = local(child.tag), attributes(child)
            if tag == "s":
                yield Run(" " * min(int(settings.get("c", "1")), _MOST_SPACES), font)
            elif tag in ("tab", "line-break"):
                yield Run("\n", font)
            elif tag not in ("ruby-text", "annotation"):
                inner = self.styles.font("text", settings.get("style-name", ""), font)
                yield from self._runs(child, inner)
            if child.tail:
                yield Run(child.tail, font)


def _days(duration: str) -> float:
    """A duration such as PT01H30M00S, in days."""
    per_day = {"D": 1, "H": 24, "M": 1440, "S": 86400}
    parts = re.findall(r"([\d.]+)([DHMS])", duration)
    return float(sum(float(number) / per_day[unit] for number, unit in parts))
