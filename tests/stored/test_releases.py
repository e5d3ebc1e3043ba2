"""What users made with each release must still open. Never edit the samples.

A building's numbers may be corrected later, so these tests hold its names, and the numbers that
belong to the office's own rules.
"""

import json
from pathlib import Path

import pytest

import wallcalc
from support import cli

SECOND = Path(__file__).parent / "release-ffb89b4"


def names_in(results):
    names = {"keys": {key for result in results for key in result}}
    for part in ("values", "checks"):
        entries = [entry for result in results for entry in result[part].items()]
        names[part] = {name for name, _ in entries}
        names[f"keys of {part}"] = {key for _, entry in entries for key in entry}
    return names


@pytest.mark.parametrize("name", ["house", "two_storey_house", "straw_house"])
def test_a_building_gives_every_name_that_it_gave(name):
    stored = json.loads((SECOND / f"{name}.names.json").read_text(encoding="utf-8"))
    run = cli("check", SECOND / f"{name}.yaml", "--json")
    assert run.status in (0, 1), run.err
    assert set(stored["keys"].split()) <= set(run.json)
    for part, results in (("building", [run.json["building"]]), ("walls", run.json["walls"])):
        for kind, names in names_in(results).items():
            assert set(stored[part][kind].split()) - names == set(), f"{kind} of the {part}"


def test_a_schedule_opens():
    run = cli("check", SECOND / "schedule.csv", "--json")
    assert [wall["name"] for wall in run.json["walls"]] == ["North", "East", "South", "Hall"]
    assert {wall["status"] for wall in run.json["walls"]} <= {"pass", "fail"}


def test_a_job_kept_in_a_browser_opens(client):
    kept = json.loads((SECOND / "browser_job.json").read_text(encoding="utf-8"))
    view = client.post("/api/view", json=kept["draft"]).json()
    assert "Living room" in view["overview"]
    assert "UNDECIDED" not in view["overview"]


def test_a_pack_adds_to_a_building_and_its_walls():
    result = cli("check", SECOND / "hut.yaml", "--json").json
    building, north = result["building"], result["walls"][0]
    assert building["values"]["parallel_length"]["value"] == pytest.approx([12, 12, 8, 8])
    density = 2 * 4 * 0.3 / (6 * 4)
    assert building["checks"]["office_density"]["utilisation"] == pytest.approx(0.04 / density)
    assert north["values"]["office_face_weight"]["value"] == pytest.approx(19 * 0.3 * 2.4)
    assert north["checks"]["office_slenderness"]["utilisation"] == pytest.approx(2.4 / 0.3 / 12)


def test_an_office_template_works():
    run = cli("check", SECOND / "hut.yaml", "--templates", SECOND / "templates", "--out=r.html")
    assert run.status == 0, run.err
    assert "Our practice, job 2603" in Path("r.html").read_text(encoding="utf-8")


def test_the_report_of_a_building_follows_from_the_rules_that_it_carries():
    assert wallcalc.verify(SECOND / "hut.pdf").follows_as_issued
    assert "edited" not in cli("verify", SECOND / "hut.pdf").out
