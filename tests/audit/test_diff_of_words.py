"""`diff` shows what the engineer changed, even where no number moves."""

import pytest

from support import cli, write

RULES = """
    system: shed
    lists: {walls: {members: yes, fields: {b: {take: length, unit: m}}, gives: {shear: share}}}
    rules: {share: {unit: kN, cite: mechanics, load: yes, formula: "b * 1[kN/m]"}}
"""
PANEL = """
    system: panel
    default_checks: [sliding]
    inputs: {length: {unit: m}, shear: {unit: kN, load: yes}}
    checks: {sliding: {demand: shear, capacity: "length * 5[kN/m]", cite: mechanics}}
"""
FIRST = "- {name: A, system: panel, note: As built, carried_by: {shear: Posts}}\n"
SECOND = "- {name: B, system: panel}\n"
SHED = f"""\
project: {{name: Shed, revision: A}}
packs: [pack]
building: {{system: shed}}
inputs: {{length: 2 m}}
walls:
{FIRST}{SECOND}"""


@pytest.fixture(autouse=True)
def _shed():
    write("pack/rules/shed.yaml", RULES)
    write("pack/rules/panel.yaml", PANEL)
    write("old.yaml", SHED)


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("Posts", "A portal", 'carried_by, shear: "Posts" -> "A portal"'),
        (", carried_by: {shear: Posts}", "", 'carried_by, shear: "Posts" -> none'),
        ("As built", "As drawn", 'note: "As built" -> "As drawn"'),
        ("{system: shed}", "{system: shed, note: Open}", 'note: none -> "Open"'),
        ("revision: A", "revision: B", 'title block, revision: "A" -> "B"'),
        ("packs:", "report: {units: us}\npacks:", 'report, units: none -> "us"'),
        ("name: B,", "name: B, find: length,", "find: none -> [length]"),
        (FIRST + SECOND, SECOND + FIRST, "order of the walls: [Building, A, B] -> [Building, B,"),
    ],
)
def test_each_change_is_shown(old, new, line):
    assert line in cli("diff", "old.yaml", write("new.yaml", SHED.replace(old, new))).out


def test_a_report_differs_from_its_file_only_where_the_file_has_changed():
    cli("check", "old.yaml", "--out", "issued.html")
    assert cli("diff", "issued.html", "old.yaml").out == "No input, rule or result differs.\n"
    write("new.yaml", SHED.replace("revision: A", "revision: B"))
    out = cli("diff", "issued.html", "new.yaml").out
    assert out == 'Project\n  title block, revision: "A" -> "B"\n'
