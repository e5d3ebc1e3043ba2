"""The forms of a building that is drawn from point to point, and of one in the earlier form."""

import re

import pytest
import yaml

import wallcalc
from drawn_house import drawn_house, inputs_of
from wallcalc._web.typed import completed


def opened(client, house):
    return client.post("/api/open?name=house.yaml", content=yaml.safe_dump(house)).json()["job"]


@pytest.fixture
def job(client):
    return opened(client, drawn_house())


def view(client, job, name):
    names = [wall["name"] for wall in job["walls"]]
    request = {"open": names.index(name) if name in names else "building", "result_later": True}
    return client.post("/api/view", json=job | request).json()


def boxes(form):
    return set(re.findall(r'data-box="([^"]+)"', form))


def up_front(form):
    return boxes(re.sub(r'(?s)<details class="optional".*?</details>', "", form))


def test_each_value_has_a_box_and_the_saved_file_gives_the_same_results(client, job):
    roof = inputs_of(job, "Building")["roofs"][1]
    assert roof["outline"] == "0 m, -2 m; 6 m, -2 m; 6 m, 0 m; 0 m, 0 m"
    assert roof["supports"] == "South; Veranda beam"
    building, north = (view(client, job, name) for name in ("Building", "North"))
    assert boxes(building["form"]) >= {
        *("roofs.1.outline", "roofs.1.supports", "floors.0.outline", "beams.0.end", "posts.1.at")
    }
    assert boxes(north["form"]) >= {"start", "end", "peak_height", "point_loads.0.dead"}
    assert not boxes(north["form"]) & {"x", "end_x", "load_start"}
    assert "add-head_loads" not in north["form"]
    assert (north["worked"]["length"], north["has_result"]) == ("6 m", True)
    saved = yaml.safe_load(client.post("/api/download.yaml", json=job).text)
    again, original = (wallcalc.check_project(each) for each in (saved, drawn_house()))
    assert [repr(wall.checks) for wall in again] == [repr(wall.checks) for wall in original]
    assert client.post("/api/download.xlsx", json=job).status_code == 200


@pytest.mark.parametrize(
    ("typed", "saved"),
    [
        ("6, 0", "6 m, 0 m"),
        ("4,5, 300 mm", "4,5 m, 300 mm"),
        ("0, 0; 12 - 0.3, 0;", "0 m, 0 m; 11.7 m, 0 m"),
        ("[[0 m, 0 m], [6, -2]]", "0 m, 0 m; 6 m, -2 m"),
    ],
)
def test_a_point_takes_the_unit_beside_its_box(typed, saved):
    assert completed(typed, "m, m") == saved


@pytest.mark.parametrize(
    ("name", "box", "text", "shown_at", "words"),
    [
        ("East", "end", "6 m", "end", "not a point"),
        ("North", "point_loads.0.at", "7 m", "point_loads.0.at", "beyond the end"),
        ("North", "point_loads.0.dead", "-1 kN", "point_loads.0.dead", "out of range"),
        ("Building", "roofs.0.outline", "0 m, 0 m; 6 m, 4", "roofs.0.outline", "no unit"),
        ("Building", "roofs.1.supports", "South; Beam", "roofs.1.supports", "Veranda beam"),
        ("Building", "floors.0.storey", "3", "floors.0.storey", "No wall has this storey"),
        ("Building", "posts.0.at", "0 m, -3 m", "beams.0.name", "[0 m, -2 m]"),
    ],
)
def test_a_fault_finds_its_box(client, job, name, box, text, shown_at, words):
    *path, key = (int(part) if part.isdigit() else part for part in box.split("."))
    cells = inputs_of(job, name)
    for part in path:
        cells = cells[part]
    cells[key] = text
    answer = view(client, job, name)
    assert words in answer["errors"][shown_at]
    assert shown_at in boxes(answer["form"])
    assert "PASS" not in answer["overview"]


def test_a_fault_in_where_a_wall_stands_is_shown_with_that_wall(client, job):
    inputs_of(job, "Hearth").update(start="9 m, 0 m", end="9 m, 4 m")
    (fault,) = view(client, job, "Hearth")["faults"]
    assert "No roof or floor covers this wall" in fault


@pytest.mark.parametrize("system", ["au_building", "us_building"])
def test_a_new_building_asks_for_its_roof_and_for_the_ends_of_its_wall(client, system):
    job = client.post("/api/new", json={"building": system, "system": "adobe"}).json()["job"]
    building, wall = (view(client, job, name) for name in ("Building", "Wall 1"))
    asked = up_front(building["form"])
    assert {"roof_pitch", "roof_shape", "eaves_overhang"} <= asked
    assert not {"plan_length", "roof_height", "ridge_direction"} & {*asked, *building["lacking"]}
    assert {"start", "end"} <= up_front(wall["form"]) & set(wall["lacking"])
    assert not {"x", "direction", "length"} & {*up_front(wall["form"]), *wall["lacking"]}
    for answer in (building, wall):
        assert set(answer["lacking"]) <= boxes(answer["form"])


def test_a_roof_with_no_pitch_asks_for_one(client, job):
    building = inputs_of(job, "Building")
    del building["roof_pitch"]
    assert "roofs.0.pitch" in view(client, job, "Building")["lacking"]
    building |= {"roofs": [], "roof_shape": "gable"}
    assert view(client, job, "Building")["lacking"] == ["roof_pitch"]


def test_a_wall_with_a_direction_and_a_length_keeps_those_boxes(client):
    house = drawn_house()
    house["walls"][3]["inputs"] = {"direction": "y", "x": "0 m", "y": "0 m", "length": "4 m"}
    job = opened(client, house)
    west = view(client, job, "West")
    assert {"x", "y", "direction", "length"} <= up_front(west["form"])
    assert west["has_result"]
    for key in ("direction", "y", "length"):
        value = inputs_of(job, "West").pop(key)
        assert view(client, job, "West")["lacking"] == [key]
        inputs_of(job, "West")[key] = value
