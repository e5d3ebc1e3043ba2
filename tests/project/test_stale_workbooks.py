"""What .xls and .ods files keep apart from their cells: calculation, and conditional formats."""

import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from support import cli
from wallcalc._project.workbooks.cells import Unknown
from wallcalc._project.workbooks.opening import read_sheets

COMMA = '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)'


def record(kind, layout="", *fields):
    body = struct.pack(f"<{layout}", *fields)
    return struct.pack("<HH", kind, len(body)) + body


def xls(cell, build=101716, settings=b"", code="General"):
    """A workbook whose second sheet holds the one cell A1, in a style with this number format."""

    def begin(kind):
        return record(0x809, "HHHHII", 0x600, kind, 3515, 1996, 0, 6)

    def book(first, second):
        return b"".join(
            [
                begin(5),
                record(0x31, "HHHHHBBBxBB5s", 200, 0, 8, 400, 0, 0, 0, 0, 5, 0, b"Arial"),
                record(0x41E, f"HHB{len(code)}s", 164, len(code), 0, code.encode()),
                record(0xE0, "HHH14x", 0, 164, 0xFFF4),
                record(0x85, "IBBBB1s", first, 0, 0, 1, 0, b"A"),
                record(0x85, "IBBBB1s", second, 0, 0, 1, 0, b"B"),
                b"" if build is None else record(0x1C1, "HxxI", 0x1C1, build),
                record(0xA),
            ]
        )

    empty_sheet = begin(0x10) + record(0xA)
    start = len(book(0, 0))
    sheet = begin(0x10) + settings + cell + record(0xA)
    return book(start, start + len(empty_sheet)) + empty_sheet + sheet


def formula(result, flags):
    """=200*3"""
    return record(6, "HHHdH4xH7s", 0, 0, 0, result, flags, 7, b"\x1e\xc8\0\x1e\3\0\5")


def first_cell(data):
    return read_sheets(data, "walls.xls", "B")[0]["B"].get(0, 0)


MANUAL = record(0xD, "H", 0)


@pytest.mark.parametrize(
    "data",
    [
        pytest.param(xls(formula(0, 3)), id="both flags"),
        pytest.param(xls(formula(60, 2)), id="to be calculated on opening"),
        pytest.param(xls(formula(0, 1)), id="always to be calculated, and zero"),
        pytest.param(xls(formula(0, 0), build=None), id="never calculated, and zero"),
        pytest.param(xls(formula(60, 0), build=0), id="the book asks to be calculated"),
        pytest.param(xls(formula(60, 0), settings=record(0x5E, "H", 0)), id="the sheet does"),
        pytest.param(xls(formula(60, 0), settings=MANUAL + record(0x5F, "H", 0)), id="manual"),
    ],
)
def test_an_uncalculated_xls_formula_is_not_read(data):
    cell = first_cell(data)
    assert isinstance(cell, Unknown)
    assert "has not been calculated" in cell.cause


@pytest.mark.parametrize(
    ("data", "result"),
    [
        pytest.param(xls(formula(600, 0)), 600, id="calculated"),
        pytest.param(xls(formula(0, 0)), 0, id="a true zero"),
        pytest.param(xls(formula(600, 1)), 600, id="volatile"),
        pytest.param(xls(formula(600, 0), build=None), 600, id="by another program"),
        pytest.param(xls(formula(600, 0), settings=MANUAL + record(0x5F, "H", 1)), 600, id="saved"),
    ],
)
def test_a_calculated_xls_formula_is_read(data, result):
    assert first_cell(data) == result


def ods(load, after_rows="", calculates="true"):
    """One wall, whose load is the cell F2."""
    names = ("office", "table", "text", "style", "number", "config", "calcext")
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in names)
    # The Comma format is as LibreOffice saves it.
    styles = """
      <number:number-style style:name="N1"><number:number/><number:text> plf</number:text>
      </number:number-style>
      <style:style style:name="US_20_load" style:display-name="US load" style:family="table-cell"
        style:data-style-name="N1"/>
      <style:style style:name="Red" style:family="table-cell"/>
      <number:number-style style:name="P0"><number:number/></number:number-style>
      <number:number-style style:name="P1"><number:text>(</number:text><number:number/>
        <number:text>)</number:text></number:number-style>
      <number:number-style style:name="P2"><number:text> </number:text>
        <number:fill-character> </number:fill-character><number:text>-</number:text>
        <number:number number:decimal-places="0" number:min-integer-digits="0"/>
        <number:text> </number:text></number:number-style>
      <number:text-style style:name="N2"><number:text-content/>
        <style:map style:condition="value()&gt;0" style:apply-style-name="P0"/>
        <style:map style:condition="value()&lt;0" style:apply-style-name="P1"/>
        <style:map style:condition="value()=0" style:apply-style-name="P2"/></number:text-style>
      <style:style style:name="Comma" style:family="table-cell" style:data-style-name="N2"/>"""
    headings = ["system", "checks", "thickness", "height", "name", "load_above (kN/m)"]
    wall = ["rammed_earth", "handbook_height", "250 mm", "2 m", "North"]
    rows = [
        "".join(f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text in row)
        for row in (headings, wall)
    ]
    rows[1] += load
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows) + after_rows
    setting = f'<config:config-item config:name="AutoCalculate">{calculates}</config:config-item>'
    with zipfile.ZipFile("walls.ods", "w") as book:
        for part, xml in {
            "styles": f"<office:styles>{styles}</office:styles>",
            "content": f'<table:table table:name="Walls">{table}</table:table>',
            "settings": setting,
        }.items():
            book.writestr(f"{part}.xml", f"<office:document {spaces}>{xml}</office:document>")
    return "walls.ods"


def number(value, settings=""):
    stored = f'office:value-type="float" office:value="{value}" {settings}'
    return f"<table:table-cell {stored}><text:p>{value}</text:p></table:table-cell>"


@pytest.mark.parametrize(
    ("settings", "calculates", "status"),
    [
        ('table:formula="of:=2*3"', "true", 0),
        ('table:formula="of:=2*3"', "false", 2),
        ("", "false", 0),
    ],
)
def test_an_ods_formula_is_read_only_if_calculation_is_on(settings, calculates, status):
    run = cli("check", ods(number(6, settings), calculates=calculates))
    assert (run.status, "AutoCalculate" in run.err) == (status, status == 2)


def test_every_cell_of_a_stale_ods_array_is_unknown():
    spans = 'table:number-matrix-columns-spanned="2" table:number-matrix-rows-spanned="1"'
    path = ods(number(1, f'table:formula="of:={{1;2}}" {spans}') + number(2), calculates="false")
    sheets, _ = read_sheets(Path(path).read_bytes(), path, None)
    assert [type(cell) for cell in sheets["Walls"].rows[1][4:]] == [str, Unknown, Unknown]


@pytest.mark.parametrize(
    ("cells", "style", "status"),
    [
        ("Walls.F2:Walls.F9", "US load", 2),
        ("Walls.A1 $'Z9. Old walls'.$F$2", "US_20_load", 2),
        ("Walls.F3:Walls.G1048576", "US load", 0),
        ("A1.G2:A1.G9", "US load", 0),
        ("Walls.F2:Walls.F9", "Red", 0),
    ],
)
def test_a_unit_in_a_calcext_conditional_format_is_refused(cells, style, status):
    rule = f"""<calcext:conditional-formats>
      <calcext:conditional-format calcext:target-range-address="{cells}">
      <calcext:condition calcext:apply-style-name="{style}" calcext:value="&gt;0"/>
      </calcext:conditional-format></calcext:conditional-formats>"""
    run = cli("check", ods(number(6), rule))
    assert (run.status, "Conditional formatting" in run.err) == (status, status == 2)


@pytest.mark.parametrize("code", [COMMA, COMMA.replace('"-"??', "\\-#"), "0;-0;\\-0", '0;(0);"–"'])
def test_a_zero_in_the_comma_format_is_zero(code):
    with xlsxwriter.Workbook("walls.xlsx") as book:
        book.add_worksheet("B").write("A1", 0, book.add_format({"num_format": code}))
    zero = record(0x203, "HHHd", 0, 0, 0, 0)
    assert first_cell(Path("walls.xlsx").read_bytes()) == 0
    assert first_cell(xls(zero, code=code.replace("–", "-"))) == 0
    assert cli("check", ods(number(0, 'table:style-name="Comma"'))).status == 0
