import csv
from pathlib import Path

import openpyxl
import pytest
from PIL import Image

from support import cli, dong, dong_ratio, without_parts, write

THICKNESS = "--vary=thickness=100mm:300mm:5"
HAZARDS = "--vary=hazard_factor=0.10,0.15"


def sweep(*options):
    return cli("sweep", write("wall.yaml", dong("$x$ <b>")), *options)


def test_a_sweep_in_a_building_says_that_it_judges_one_wall_and_varies_no_site():
    house = without_parts("house.yaml"), "--wall=Hall"
    assert "Only Hall is judged" in cli("sweep", *house, "--vary=thickness=200mm,300mm").out
    assert "The building reads this" in cli("sweep", *house, "--vary=roof_pitch=5deg,9deg").err


def test_tables_hold_every_combination():
    assert sweep(THICKNESS, HAZARDS, "--out=t.csv", "--out=t.xlsx").status == 0
    rows = list(csv.DictReader(Path("t.csv").read_text().splitlines()))
    assert len(rows) == 10
    for row in rows:
        ratio = dong_ratio(t=float(row["thickness (mm)"]) / 1000, z=float(row["hazard_factor"]))
        assert float(row["utilisation"]) == pytest.approx(ratio)
        assert row["status"] == ("pass" if ratio <= 1 else "fail")
    assert openpyxl.load_workbook("t.xlsx").active["E2"].value == pytest.approx(
        dong_ratio(0.1, z=0.1)
    )


def test_a_chart_has_its_limit_its_labels_and_its_units():
    assert sweep(THICKNESS, HAZARDS, "--out=c.svg", "--out=c.png").status == 0
    svg = Path("c.svg").read_text(encoding="utf-8")
    for words in ("Wall thickness (mm)", "Limit", "Hazard factor 0.15", "$x$ &lt;b&gt;"):
        assert words in svg
    assert Image.open("c.png").width > 800


def test_two_ranges_give_a_map_that_marks_what_cannot_be_decided():
    assert sweep("--vary=thickness=20:200mm", "--vary=height=2m:5m:9", "--out=c.svg").status == 0
    svg = Path("c.svg").read_text(encoding="utf-8")
    assert all(f">{word}<" in svg for word in ("Pass", "Fail", "Undecided"))


def test_a_value_against_a_choice():
    lines = sweep("--vary=soil_class=ae,Ce", "--show=spectral_shape_factor").out.splitlines()
    assert [line.split() for line in lines[1:3]] == [["Ae", "0.8"], ["Ce", "1.3"]]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--vary=thickness=100:300:5"], "has no unit"),
        (["--vary=thickness=1m:2m:1"], "not a count"),
        (["--vary=thickness"], "gives no values"),
        (["--vary=thickness=10m:20m"], "out of range"),
        (["--vary=roof_pitch=1deg:9deg"], "Nothing that is charted depends on it"),
        ([THICKNESS, THICKNESS], "varied twice"),
        ([THICKNESS, "--show=moment_capacity", "--show=thickness"], "cannot share an axis"),
        ([THICKNESS, "--out=c.pdf"], "names no format"),
    ],
)
def test_bad_requests(options, words):
    run = sweep(*options)
    assert run.status == 2
    assert words in run.err


def test_a_value_that_cannot_be_decided_is_a_dash():
    lines = sweep("--vary=thickness=-200mm,200mm", "--show=moment_capacity").out.splitlines()
    assert [line.split() for line in lines[1:3]] == [["-200", "-"], ["200", "1.71"]]
