import csv
import datetime
import io
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from support import cli, dong_ratio

CLEAN = """\
name,system,checks,thickness (mm),height [m],length,unit_weight (kN/m³),flexural_strength,hazard_factor,soil_class
Café,rammed_earth,seismic_bending,200,3,1 m,19,0.38 MPa,0.15,Ce
B,rammed_earth,seismic_bending,100,2.7,1 m,19,0.38 MPa,0.15,Ce
"""  # noqa: E501
RATIOS = [dong_ratio(), dong_ratio(t=0.1, height=2.7)]
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def with_column(heading, *cells):
    return "".join(
        f"{line},{cell}\n" for line, cell in zip(CLEAN.splitlines(), (heading, *cells), strict=True)
    )


def check(text, *options, encoding="utf-8"):
    Path("walls.csv").write_bytes(text.encode(encoding))
    return cli("check", "walls.csv", *options)


def ratios(run):
    return [wall["checks"]["seismic_bending"]["utilisation"] for wall in run.json["walls"]]


def results(delimiter=","):
    return list(
        csv.DictReader(io.StringIO(Path("o.csv").read_text("utf-8-sig")), delimiter=delimiter)
    )


def workbook(text, change=lambda book, sheet: None):
    with xlsxwriter.Workbook("walls.xlsx", {"strings_to_numbers": True}) as book:
        book.add_worksheet("Cover").write(0, 0, "A cover sheet")
        sheet = book.add_worksheet("Walls")
        for number, row in enumerate(csv.reader(text.splitlines())):
            sheet.write_row(number + 2, 1, row)
        change(book, sheet)
    return "walls.xlsx"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-8-sig"),
        (CLEAN.replace("\n", "\r\n"), "cp1252"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        (EUROPEAN, "cp1252"),
        ("sep=;\n" + EUROPEAN.replace("2,7", "2,700"), "utf-8"),
        ("Job 12, wall schedule,,\n,,,\n" + CLEAN.replace("\nB", "\n,,,,\n\nB") + ",,,\n", "utf-8"),
        (CLEAN.replace("thickness", " Thickness").replace("unit_weight", "Unit weight"), "utf-8"),
        (CLEAN.replace("rammed_earth,seismic_bending", "Rammed Earth,Seismic bending"), "utf-8"),
        (CLEAN.replace(",200,", ",0.2 m,").replace(",", ", "), "utf-8"),
        (with_column("Remarks", '"two\nlines, and a comma"', ""), "utf-8"),
        (with_column("cracked", "FALSE", ""), "utf-8"),
        (CLEAN.replace(" (mm)", "").replace("\nCafé", "\n,,,(mm),,,,,-,\nCafé"), "utf-8"),
    ],
)
def test_a_file_as_excel_saves_it_gives_the_same_result(text, encoding):
    run = check(text, "--json", encoding=encoding)
    assert ratios(run) == pytest.approx(RATIOS)
    assert run.json["walls"][0]["name"] == "Café"


def test_a_workbook_gives_the_same_result():
    assert ratios(cli("check", workbook(CLEAN), "--json")) == pytest.approx(RATIOS)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda book, sheet: sheet.write_formula("L4", "=1/0", None, "#DIV/0!"),
        lambda book, sheet: sheet.write_formula("L4", "=500*2", None, ""),
        lambda book, sheet: sheet.write(
            "L4", datetime.date(2024, 1, 2), book.add_format({"num_format": 14})
        ),
    ],
    ids=["an error", "never calculated", "a date"],
)
def test_a_spoilt_cell_does_not_take_the_default(spoil):
    run = cli("check", workbook(with_column("return_period", "", ""), spoil))
    assert run.status == 2
    assert "walls.xlsx:4: column L (return_period)" in run.err


def test_a_merged_cell_counts_for_each_of_its_rows():
    def merge(book, sheet):
        sheet.merge_range("L2:L3", "cracked")
        sheet.merge_range("L4:L5", "yes")

    walls = cli("check", workbook(CLEAN, merge), "--json").json["walls"]
    assert [wall["values"]["cracked"]["si"] for wall in walls] == [True, True]


def test_an_error_in_a_merged_cell_spoils_each_of_its_rows():
    def merge(book, sheet):
        sheet.merge_range("L2:L3", "return_period")
        sheet.merge_range("L4:L5", "")
        sheet.write_formula("L4", "=NA()", None, "#N/A")

    run = cli("check", workbook(CLEAN, merge), "--json")
    assert [wall["status"] for wall in run.json["walls"]] == ["undecided", "undecided"]
    assert "walls.xlsx:5: column L (return_period)" in run.err


def test_a_filled_column_with_no_heading_is_named():
    assert "warning: column K: This column is not used" in check(with_column("", "yes", "")).err


def test_two_sheets_of_walls_need_a_choice():
    workbook(CLEAN, lambda book, _: book.add_worksheet("More").write_row(0, 0, ["name", "system"]))
    assert "Choose one with --sheet" in cli("check", "walls.xlsx").err
    assert cli("check", "walls.xlsx", "--sheet", "Walls").status == 0


def test_results_keep_the_users_rows_and_columns_and_can_be_checked_again():
    run = check(with_column("Remarks", "keep me", ""), "--out", "o.csv")
    assert run.status == 0
    assert "walls.csv:1: warning: column K (Remarks): This column is not used" in run.err
    first = results()
    assert (first[0]["name"], first[0]["Remarks"], first[0]["status"]) == (
        "Café",
        "keep me",
        "pass",
    )
    assert [float(row["seismic_bending_utilisation"]) for row in first] == pytest.approx(RATIOS)
    Path("o.csv").rename("again.csv")
    cli("check", "again.csv", "--out", "o.csv")
    assert results() == first


def test_results_go_out_with_the_marks_that_came_in():
    check(EUROPEAN, "--out", "o.csv")
    assert results(";")[0]["utilisation"] == "0,6118125"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (",200,", ",thick,", 'column D (thickness (mm)): "thick" does not begin with a number'),
        (",200,", ",20000,", "column D (thickness (mm)): 20000 mm is out of range"),
        (",200,", ",,", "column D (thickness (mm)): The wall lacks this input"),
        (",200,3,", ",200,3,0,", "more cells than there are headings"),
        (
            "Café,rammed_earth",
            "Café,ramed_earth",
            'column B (system): There is no system "ramed_earth"',
        ),
        ("seismic_bending,200", "seismic,200", "column C (checks): "),
    ],
)
def test_a_bad_row_is_marked_and_the_others_are_checked(old, new, words):
    run = check(CLEAN.replace(old, new), "--out", "o.csv", "--out", "o.html", "--json")
    bad, good = results()
    assert (run.status, bad["status"], good["status"]) == (2, "undecided", "pass")
    assert [wall["status"] for wall in run.json["walls"]] == ["undecided", "pass"]
    assert bad["message"].startswith("Row 2")
    assert words in bad["message"]
    assert "walls.csv:2: " in run.err
    assert not Path("o.html").exists()


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("craked", 'Did you mean "cracked"'),
        ("Is it cracked", 'Did you mean "cracked"'),
        ("Component importance", 'Did you mean "importance_factor"'),
        ("Overide moment_capacity", 'Head it "override moment_capacity"'),
        ("moment_capacity override", 'Head it "override moment_capacity"'),
        ("Thickness (in)", "repeats column D"),
        ("base_height (kN)", "is a force"),
        ("moment_capacity (kNm)", 'head it "override moment_capacity"'),
    ],
)
def test_a_bad_heading_is_an_error(heading, words):
    run = check(with_column(heading, "1", "1"))
    assert (run.status, run.out) == (2, "")
    assert words in run.err


def test_an_override_column():
    run = check(with_column("override moment_demand (kNm)", "0.855", ""), "--json")
    assert ratios(run) == pytest.approx([0.5, RATIOS[1]])


def test_a_doubtful_mark_is_refused_unless_told():
    text = (
        CLEAN.replace(",", ";")
        .replace("0.38 MPa", "380 kPa")
        .replace("0.15", "15 %")
        .replace("2.7", "2.700")
    )
    assert "could mean 2700 or 2.7" in check(text).err
    assert ratios(check(text, "--decimal", "point", "--json")) == pytest.approx(RATIOS)


def test_text_never_becomes_a_formula():
    check(CLEAN.replace("Café", "=1+1").replace("\nB", "\n@SUM(A1)"), "--out=o.csv", "--out=o.xlsx")
    assert [row["name"] for row in results()] == ["'=1+1", "'@SUM(A1)"]
    sheet = openpyxl.load_workbook("o.xlsx").active
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["D2"].value) == ("=1+1", "s", 200)


def test_a_schedule_gives_a_report_that_can_be_verified():
    assert check(EUROPEAN, "--out", "o.html").status == 0
    assert cli("verify", "o.html").status == 0


def test_the_schedule_itself_is_never_overwritten():
    assert check(CLEAN, "--out", "walls.csv").status == 2
    assert Path("walls.csv").read_text(encoding="utf-8") == CLEAN


def test_rows_with_only_a_name_and_a_system_are_undecided_and_stop_no_others():
    run = check(CLEAN + "C,rammed_earth\nD,rammed_earth\n", "--out", "out.csv")
    assert run.status == 2
    assert "walls.csv:5: column F (length)" in run.err
    rows = csv.DictReader(io.StringIO(Path("out.csv").read_text(encoding="utf-8-sig")))
    assert [row["status"] for row in rows][2:] == ["undecided", "undecided"]


def test_a_column_that_names_a_lintel_is_only_a_remark():
    text = (
        "name,system,checks,thickness,height,length,unit_weight,Lintel,Bond beam type\n"
        "A,rammed_earth_with_openings,height_limit,300 mm,2.7 m,4 m,19 kN/m3,L1,BB1\n"
    )
    assert check(text).status == 0
