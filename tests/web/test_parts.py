"""A job's types of part, as the page asks about them."""

import io
import re

import openpyxl
import pytest
import yaml

import wallcalc
from support import wall_with_lintels


@pytest.fixture
def job(client):
    content = yaml.safe_dump(wall_with_lintels())
    return client.post("/api/open?name=wall.yaml", content=content).json()["job"]


def view(client, job, opened="type-0"):
    return client.post("/api/view", json=job | {"open": opened}).json()


def boxes(answer):
    return set(re.findall(r'data-box="([^"]+)"', answer["form"]))


def size(client, job, among):
    return client.post("/api/size", json=job | {"open": "type-0", "name": "depth", "among": among})


def test_the_saved_file_has_the_types_and_gives_the_same_results(client, job):
    saved = yaml.safe_load(client.post("/api/download.yaml", json=job).text)
    assert saved["parts"] == wall_with_lintels()["parts"]
    (again,), (original,) = map(wallcalc.check_project, (saved, wall_with_lintels()))
    assert repr(again.checks) == repr(original.checks)


def test_a_workbook_says_that_it_lacks_the_types_and_cannot_be_checked_again(client, job):
    book = openpyxl.load_workbook(io.BytesIO(client.post("/api/download.xlsx", json=job).content))
    cells = [cell for sheet in book for row in sheet.values for cell in row]
    assert "system" not in cells
    assert "lintel_utilisation" not in cells
    assert any("leaves out the types of part" in str(cell) for cell in cells)


def test_a_type_has_no_box_for_what_its_wall_gives_or_for_what_is_chosen(client, job):
    job["parts"]["L2"] = {"system": "timber_beam"}
    in_use, unused = view(client, job), view(client, job, "type-1")
    assert boxes(in_use) >= {"grade", "breadth", "choose", "among", "each"}
    assert not boxes(in_use) & {"span", "position", "depth"}
    assert in_use["result"].count("(chosen from 4)") == 2
    assert "depth" in boxes(unused)
    assert not boxes(unused) & {"span", "position", "among"}
    assert "not in use" in unused["faults"][0]


def test_a_wall_and_each_opening_are_offered_the_types_that_suit(client, job):
    job["parts"]["M1"] = {"system": "wall_material"}
    answer = view(client, job, 0)
    for box, types in {"lintel": ["L1"], "openings.1.lintel": ["L1"], "made_of": ["M1"]}.items():
        menu = re.search(rf'(?s)data-box="{box}".*?</select>', answer["form"])[0]
        assert re.findall(r'value="(\w+)"', menu) == ["none", *types]
    assert not [box for box in boxes(answer) if "utilisation" in box]
    assert "Schedule of parts" in answer["result"]


@pytest.mark.parametrize(
    ("change", "box", "words"),
    [
        ({"breadth": "290 kN"}, "breadth", "is a force"),
        ({"breadth": "2 mm"}, "breadth", "out of range"),
        ({"span": "2 m"}, "span", "which it gets from"),
        ({"among": "90 mm; 3 kN"}, "among", "is a force"),
        ({"among": ""}, "choose", "no catalogue"),
        ({"grade": ""}, "grade", None),
    ],
)
def test_a_fault_in_a_type_shows_at_its_box_and_leaves_no_verdict(client, job, change, box, words):
    lintel = job["parts"]["L1"]
    (lintel if "among" in change else lintel["inputs"]).update(change)
    answer = view(client, job)
    assert box in boxes(answer)
    assert words in answer["errors"][box] if words else box in answer["lacking"]
    assert "PASS" not in answer["overview"] + answer["result"]


def test_sizing_gives_the_lightest_with_which_the_wall_passes(client, job):
    def status_at(depth):
        project = wall_with_lintels()
        inputs = project["parts"]["L1"]["inputs"] | {"depth": depth}
        project["parts"]["L1"] = {"system": "timber_beam", "inputs": inputs}
        return wallcalc.check_project(project)[0].status

    assert [status_at(depth) for depth in ("90 mm", "190 mm")] == ["fail", "pass"]
    assert size(client, job, "290; 90; 190").json()["value"] == "190 mm"
    none = size(client, job, "45; 90").json()
    assert (none["value"], none["message"]) == (
        "",
        "No depth passes: even 90 mm fails at North, D1.",
    )
    del job["parts"]["L1"]["inputs"]["grade"]
    assert "Grade" in size(client, job, "190").json()["faults"][0]


def test_a_type_is_typed_in_the_units_of_its_walls(client):
    job = {"parts": {"L1": {"system": "timber_beam"}}, "walls": [{"system": "straw_bale"}]}
    assert (
        re.search(r'data-box="breadth"[^>]* data-unit="(\w+)"', view(client, job)["form"])[1]
        == "in"
    )


def test_a_part_is_not_offered_as_a_wall_of_a_building(client):
    offered = client.post("/api/systems", json={}).json()["walls_in"]["au_building"]
    assert "rammed_earth" in offered
    assert not offered.keys() & {"timber_beam", "concrete_footing", "rod", "wall_material"}
