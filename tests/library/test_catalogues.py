from pathlib import Path

import numpy as np
import pytest

import wallcalc
from support import edit, pack, toy, write

RULES = """
    inputs: {moment: {symbol: M, unit: kN*m}}
    lists:
      sections:
        cite: mechanics
        choose: section
        file: %s
        fields:
          resistance: {symbol: R, unit: kN*m, above: 0}
          factor: {symbol: k, unit: "", default: 1}
          treated: {yes_no: yes, default: no}
    checks: {bending: {demand: M, capacity: k * R, cite: mechanics}}
"""
TABLE = "name,resistance (N*m),factor,maker\n90 × 90,2400,,A\n140 x 140,9100,0.5,B\nOdd,-,1,C\n"


def bending(section, table=TABLE, file="posts.csv"):
    pack(RULES % file)
    write("pack/rules/posts.csv", table)
    return toy(["treated"], ["bending"], section=section, moment="1.2 kN*m")


def test_the_chosen_item_gives_plain_values():
    result = bending("90x90")
    assert (result.utilisation, result.values["treated"].si) == (pytest.approx(0.5), False)
    both = bending(np.array(["90 × 90", "140 x 140"]))
    assert both.utilisation == pytest.approx([0.5, 1.2 / 4.55])


def test_a_file_from_a_european_excel_is_read():
    table = "\ufeffName;Resistance [kN·m];Treated\r\nSmall;2,4;yes\r\nLarge;1.200;no\r\n"
    assert bending(np.array(["Small", "Large"]), table).utilisation == pytest.approx([0.5, 0.001])


@pytest.mark.parametrize("above", ["sep=;", "Posts of 2024", "Posts, seasoned;;\n;;"])
def test_lines_above_the_headings_are_passed_over(above):
    table = f"{above}\nName;Resistance（kN·m）;Treated\nSmall;2,4;yes\n"
    assert bending("Small", table).utilisation == pytest.approx(0.5)


@pytest.mark.parametrize(
    "table",
    [
        "name,resistance,factor\n,N*m,-\nA,2400,1\nB,9,1",
        "Name,Resistance\nUnits,(kNm)\nA,2.4\nB,9",
        "Post,resistance (kN*m)\nsize,[kN·m]\nA,2.4\nB,9",
        "resistance (kN*m),maker,Name\n2.4,X,A\n9,Y,B",
        "resistance (kN*m),maker,Section\n2.4,X,A\n9,Y,B",
        "resistance,Designation\nkN*m,\n2.4,A\n9,B",
        "maker,Section,resistance (kN*m)\nX,A,2.4\nX,B,9",
        "code,Section,resistance (kN*m)\nA,B,2.4\nB,A,9",
    ],
)
def test_units_may_have_a_row_and_names_any_column(table):
    assert bending("A", table).utilisation == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("heading", "sign", "words"),
    [
        ("resistance", "", "posts.csv:2: .*no unit. The same goes for 299 more rows."),
        ("resistance (kN*m)", "-", "posts.csv:2: .*range. The same goes for 299 more rows."),
        ("resistance (mm)", "", "posts.csv:1: .*the unit of a length"),
    ],
)
def test_a_fault_repeated_down_a_column_is_said_once(heading, sign, words):
    rows = "".join(f"P{number},{sign}{number}.5\n" for number in range(300))
    with pytest.raises(wallcalc.InputError, match=words) as error:
        bending("P1", f"name,{heading}\n{rows}")
    assert len(error.value.faults) == 1


def test_a_file_with_both_decimal_marks_settles_no_doubt():
    table = "name;resistance (kN*m)\nSmall;2,4\nMiddle;2.5\nLarge;3.125\n"
    with pytest.raises(wallcalc.WallcalcError, match=r"could mean 3125 or 3\.125"):
        bending("Large", table)


def test_an_edit_to_the_file_is_never_hidden_by_the_cache():
    assert bending("90x90").status == "pass"
    edit("pack/rules/posts.csv", "2400", "1000")
    assert toy(checks=["bending"], section="90x90", moment="1.2 kN*m").status == "fail"


@pytest.mark.parametrize(
    ("section", "table", "words"),
    [
        ("Odd", TABLE, "The catalogue has no value here.*Choose another item"),
        ("A", "name,resistance (kN*m),factor\nA,3,-\n", "factor: .*its cell is blank"),
        ("A", "name,resistance (kN*m)\n,N*m\nA,3\n", "heading says kN·m, and the row below"),
        ("A", "name,resistance\n,10^3 N*m\nA,3\n", "posts.csv:2: .*no name"),
        ("Huge", TABLE, "not one of its choices"),
        ("A", "name,resistance\nA,3\n", "posts.csv:2: sections, A, resistance: .* no unit"),
        ("A", "name,resistance (kN*m),factr\nA,3,0.5\n", 'Is it "factr"'),
        ("A", "name,resistance (kN*m)\nA,3\nA,4\n", "posts.csv:3: .*Another item"),
        ("A", "name,resistance (kN*m)\nA,3,5\n", "more cells than"),
        ("A", "name,resistance (kN*m)\nA,-3\n", "outside the field's range"),
        ("A", "name;resistance (kN*m)\nA;1.200\n", "decimals or thousands"),
    ],
)
def test_catalogues_that_will_not_do(section, table, words):
    with pytest.raises(wallcalc.WallcalcError, match=words):
        bending(section, table)


def test_a_file_with_no_items_is_one_fault():
    with pytest.raises(wallcalc.InputError) as raised:
        bending("A", "name,resistance (kN*m)\n")
    assert [fault.cause for fault in raised.value.faults] == ["The list has no item."]


def test_a_file_outside_the_pack_is_refused():
    outside = write("posts.csv", TABLE).resolve()
    Path("pack/rules").mkdir(parents=True)
    Path("pack/rules/link.csv").symlink_to(outside)
    for file in ("../../posts.csv", outside, "link.csv"):
        with pytest.raises(wallcalc.InputError, match="outside the pack"):
            bending("90x90", file=file)


@pytest.mark.parametrize(
    ("value", "words"), [("-2 kN*m", "must be more than 0"), ("60 kN*m", "Too strong")]
)
def test_an_override_is_held_to_the_fields_range_and_conditions(value, words):
    bending("90x90")
    valid = 'valid: [{when: "R < 50[kN*m]", message: Too strong.}]'
    edit("pack/rules/toy.yaml", "above: 0", f"above: 0, {valid}")

    def overridden(value):
        overrides = {"resistance": {"value": value, "reason": "Tested"}}
        return toy(checks=["bending"], overrides=overrides, section="90x90", moment="1 kN*m")

    assert overridden("4 kN*m").utilisation == 0.25
    with pytest.raises(wallcalc.UndecidedError, match=words):
        overridden(value)
