"""The record of a building that is drawn from point to point."""

import json

import pytest

from drawn_house import drawn_house, inputs_of
from support import cli, dong, write
from wallcalc._audit.as_issued import projects_of
from wallcalc._audit.changes import changes_between
from wallcalc._audit.fingerprints import MOST_IN_FULL, fingerprint_of
from wallcalc._geometry.measures import measured


def record_of(house):
    return cli("check", write("house.yaml", house), "--json").json["record"]


def test_it_holds_the_building_as_it_was_drawn():
    house = drawn_house()
    record = record_of(house)
    (recorded,) = projects_of(record, {})
    assert inputs_of(recorded, "Building") == inputs_of(house, "Building")
    assert inputs_of(recorded, "North") == house["inputs"] | inputs_of(house, "North")
    assert changes_between(record["walls"], record_of(recorded)["walls"]) == []


def test_diff_names_what_has_moved_in_the_words_of_the_file():
    house = drawn_house()
    building = inputs_of(house, "Building")
    inputs_of(house, "Hearth")["end"] = ["4 m", "1.5 m"]
    inputs_of(house, "West")["start"] = ["0 mm", "4000 mm"]
    inputs_of(house, "North")["point_loads"][0]["at"] = "2 m"
    building["floors"][0]["outline"][0] = ["3.5 m", "0 m"]
    building["beams"][0]["start"] = building["posts"][0]["at"] = ["0.2 m", "-2 m"]
    changes = changes_between(record_of(drawn_house())["walls"], record_of(house)["walls"])
    assert {wall.name: list(wall.inputs) for wall in changes if wall.inputs} == {
        "Building": [
            "floors, Loft, outline, corner 1: [4 m, 0 m] -> [3.5 m, 0 m]",
            "beams, Veranda beam, start: [0 m, -2 m] -> [0.2 m, -2 m]",
            "posts, P1, at: [0 m, -2 m] -> [0.2 m, -2 m]",
        ],
        "North": ["point_loads, Tank, at: 1.5 m -> 2 m"],
        "Hearth": ["end: [4 m, 2 m] -> [4 m, 1.5 m]"],
    }


@pytest.mark.parametrize(("finding", "most"), [("enclosed_area", MOST_IN_FULL), ("line_share", 10)])
def test_a_later_change_in_what_the_geometry_finds_is_noticed(monkeypatch, finding, most):
    monkeypatch.setattr("wallcalc._audit.record.MOST_IN_FULL", most)
    before = record_of(drawn_house())["walls"]
    assert (finding in before[0].get("condensed", ())) == (most == 10)

    def a_little_more(*arguments):
        model, findings = measured(*arguments)
        if finding in findings.values:
            findings.values[finding][0] *= 1 + 1e-5
        return model, findings

    monkeypatch.setattr("wallcalc._evaluate.measures.measured", a_little_more)
    building, *_ = changes_between(before, record_of(drawn_house())["walls"])
    assert any(line.startswith(f"{finding}: ") for line in building.values)


def test_a_fingerprint_tells_order_and_sign():
    tables = [(1.0, 2.0, 0.0), (2.0, 1.0, 0.0), (1.0, 0.0, 2.0), (1.0, -2.0, 0.0)]
    assert len(set(map(fingerprint_of, tables))) == len(tables)
    assert fingerprint_of(json.loads("[[1.0, 2.0], [0.0]]")) == fingerprint_of(tables[0])


def test_a_load_that_no_input_took_is_extracted_with_its_wall():
    wall = dong()
    rows = [["name", "system", "checks", *wall["inputs"], "snow"]]
    rows += [["A", "rammed_earth", "seismic_bending", *wall["inputs"].values(), "2 kN/m"]]
    write("walls.csv", "\n".join(map(",".join, rows)))
    issued = cli("check", "walls.csv", "--out", "walls.json")
    assert cli("verify", "walls.json", "--extract", "out").status == 0
    again = cli("check", "out/project.yaml")
    assert again.status == issued.status
    assert "snow (column K)" in " ".join(again.out.split())
