"""A pack of the first release has a symbol, and a system's name, that were built in later."""

from pathlib import Path

import pytest

import wallcalc
from support import cli, dong_ratio

FOLDER = Path(__file__).parent / "release-92992d3"


def test_its_project_gives_the_same_results():
    wall, lintel = cli("check", FOLDER / "project.yaml", "--json").json["walls"]
    assert wall["checks"]["rail_bending"]["demand"] == pytest.approx(600 * 3 / 4)
    assert wall["checks"]["seismic_bending"]["utilisation"] == pytest.approx(dong_ratio(), rel=0.01)
    assert lintel["checks"]["bending"]["utilisation"] == pytest.approx(10 * 4**2 / 8 / 25)


def test_its_report_stands():
    assert wallcalc.verify(FOLDER / "report.json").finding == "stands"
