"""The terminal's summary builds only the views that it prints."""

import subprocess
import sys

import pytest

from support import cli, without_parts, write

HOUSE = without_parts("house.yaml").read_text(encoding="utf-8")
HOUSES = {
    "passing": HOUSE,
    "failing": HOUSE.replace("hold_down_capacity: 8 kN/m", "hold_down_capacity: 4 kN/m"),
    "asking": HOUSE.replace("  - name: Hall\n", "  - name: Hall\n    find: [thickness]\n"),
}


@pytest.mark.parametrize("house", HOUSES)
def test_leaving_views_out_changes_no_word(house):
    assert house == "passing" or HOUSES[house] != HOUSE
    # With an office's templates every view is built. This office replaces no text template.
    write("office/report.css", "")
    write("house.yaml", HOUSES[house])
    brief = cli("check", "house.yaml")
    assert brief.status == (house == "failing")
    assert brief == cli("check", "house.yaml", "--templates", "office")


def test_the_summary_does_not_import_what_makes_a_report():
    program = (
        "import sys; from wallcalc._cli.main import main;"
        "main(['check', 'house.yaml']);"
        "print([name for name in ('summary', 'derivation', 'sketches')"
        " if f'wallcalc._document.{name}' in sys.modules])"
    )
    write("house.yaml", HOUSE)
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert run.stdout.splitlines()[-1] == b"['summary']"
