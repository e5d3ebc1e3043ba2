"""The workbench's answers for whole projects: buildings, shared inputs, links and schedules."""

import base64
import io
import re
from pathlib import Path

import openpyxl
import pytest
import yaml
from PIL import Image

from support import EXAMPLES, ROOT, cli, dong, dong_ratio


@pytest.fixture
def house(client):
    return client.post("/api/example", json={"name": "house"}).json()["job"]


def view(client, job, opened=0):
    return client.post("/api/view", json=job | {"open": opened}).json()


def marks(answer):
    """The job's verdict, then that of each row that has one."""
    return re.findall(r'class="mark \w+">([^<]+)', answer["overview"])


def saved(client, job, suffix):
    path = Path(f"saved{suffix}")
    response = client.post(f"/api/download{suffix}", json=job)
    assert response.status_code == 200, response.text
    path.write_bytes(response.content)
    return path


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_is_saved_as_it_was_written(client, path):
    job = client.post("/api/example", json={"name": path.stem}).json()["job"]
    written, original = (
        yaml.load(each.read_text(encoding="utf-8"), yaml.BaseLoader)
        for each in (saved(client, job, ".yaml"), path)
    )
    if "walls" in original:
        assert written.get("inputs", {}).keys() == original.get("inputs", {}).keys()
    assert written.get("building", {}).keys() == original.get("building", {}).keys()
    assert written.get("parts", {}).keys() == original.get("parts", {}).keys()
    has_no_check = path.stem in ("specimens", "wall_material")
    assert marks(view(client, job))[0].startswith("NO VERDICT" if has_no_check else "PASS")


def test_a_saved_building_gives_the_same_numbers_on_the_command_line(client, house):
    files = saved(client, house, ".yaml"), ROOT / "examples/house.yaml"
    again, original = (cli("check", each, "--json").json for each in files)
    assert again == original


def test_one_failing_wall_heads_the_job_while_another_is_open(client):
    job = {"walls": [dong("North"), dong("South", thickness="100 mm")]}
    answer = view(client, job)
    assert marks(answer) == ["FAIL", "PASS", "FAIL"]
    assert f"{dong_ratio(t=0.1):.3f}" in answer["overview"]


def test_an_error_in_one_wall_of_a_building_leaves_no_wall_passing(client, house):
    # Left out, the sill would default to zero, and the house would still be decided.
    house["walls"][0]["inputs"]["openings"][1]["sill"] = "low"
    assert "does not begin with a number" in view(client, house)["errors"]["openings.1.sill"]
    other = view(client, house, opened=2)
    assert "PASS" not in str(other)
    assert other["errors"] == {}


def test_an_error_spoils_the_walls_that_take_from_it_and_no_others(client):
    link = {"from": "Source", "take": "thickness"}
    job = {"walls": [dong("Source", cracked="maybe"), dong("Taker", thickness=link), dong("Apart")]}
    assert marks(view(client, job)) == ["CANNOT BE DECIDED", "UNDECIDED", "UNDECIDED", "PASS"]
    del job["walls"][0]["inputs"]["cracked"]
    assert f"{dong_ratio():.3f}" in view(client, job, opened=1)["result"]


@pytest.mark.parametrize(
    "spoil",
    [
        {"inputs": {"crack": "yes"}},
        {"inputs": {"cracked": "maybe"}},
        {"report": {"paper": "foolscap"}},
        {"building": {"system": "rammed_earth"}},
        {"walls": [dong(), dong()]},
        {"walls": [dong() | {"checks": ["seismic_bending", "wind"]}]},
        {"walls": [dong() | {"overrides": {"moment_capacity": {"value": ""}}}]},
        {"walls": [dong(thickness={"from": "North wall", "take": "thickness"})]},
    ],
)
def test_whatever_cannot_be_read_is_named_and_gives_no_pass(client, spoil):
    job = {"walls": [dong()]} | spoil
    answer = view(client, job, opened=len(job["walls"]) - 1)
    assert marks(answer)[0] == "CANNOT BE DECIDED"
    assert answer["result"] == ""
    assert answer["errors"] or answer["faults"] or "Correct an input" in answer["overview"]


@pytest.mark.parametrize("carrier", ["no", "None", "n/a", "-", "0"])
def test_a_word_that_names_no_carrier_takes_no_load_away(client, house, carrier):
    house["walls"][0]["carried_by"] = {"face_wind_pressure": carrier}
    assert "names nothing" in view(client, house)["errors"]["carried_by.face_wind_pressure"]


def test_a_wall_with_every_check_unticked_keeps_the_job_from_passing(client):
    job = {"walls": [dong("North") | {"checks": []}, dong("South")]}
    assert marks(view(client, job))[0] == "NO VERDICT"
    assert client.post("/api/download.xlsx", json=job).status_code == 422


def test_missing_inputs_are_marked_on_the_wall_and_the_item_that_lack_them(client, house):
    del house["walls"][1]["inputs"]["end"]
    del house["walls"][0]["inputs"]["openings"][1]["width"]
    assert view(client, house)["lacking"] == ["openings.1.width"]
    assert view(client, house, opened=1)["lacking"] == ["end"]


def test_sizing_a_shared_input_leaves_a_wall_its_own_value(client):
    walls = [dong("Low", thickness=None, height="2.4 m"), dong("High", thickness=None), dong("Own")]
    walls[2]["inputs"] |= {"thickness": "400 mm", "height": "4 m"}
    job = {"inputs": {"thickness": "100 mm"}, "walls": walls, "name": "thickness", "step": "25"}
    assert dong_ratio(t=0.125) < 1 < min(dong_ratio(t=0.1), dong_ratio(t=0.125, height=4))
    assert client.post("/api/size", json=job).json()["value"] == "125 mm"
    assert "In steps of: " in client.post("/api/size", json=job | {"step": "some"}).text


def test_a_schedule_goes_in_and_comes_out_with_the_same_results(client):
    schedule = ROOT / "examples/schedule.csv"
    job = client.post("/api/open?name=walls.csv", content=schedule.read_bytes()).json()["job"]
    job["walls"][0]["name"] = "=1+1"
    again, original = (
        [wall["checks"] for wall in cli("check", each, "--json").json["walls"]]
        for each in (saved(client, job, ".xlsx"), schedule)
    )
    assert again == original
    assert openpyxl.load_workbook("saved.xlsx").active["A2"].data_type == "s"


def test_a_schedule_with_a_bad_row_is_not_opened_without_it(client):
    rows = b"name,system,thickness\nA,rammed_earth,300 mm\nB,rammed_earth,300\n"
    response = client.post("/api/open?name=walls.csv", content=rows)
    assert response.status_code == 422
    assert "walls.csv:3: column C (thickness)" in response.json()["faults"][0]


def test_a_guessed_code_page_is_told_to_the_page(client):
    rows = "name,system,thickness\nСеверная стена дома,rammed_earth,300 mm\n".encode("cp1251")
    assert "warning" in client.post("/api/open?name=walls.csv", content=rows).json()["notice"]


def test_the_schedule_of_a_building_cannot_be_checked_without_its_building(client, house):
    headings, north, *_ = openpyxl.load_workbook(saved(client, house, ".xlsx")).active.values
    row = dict(zip(headings, north, strict=True))
    assert (row["name"], row["status"], row["opening_start (m)"]) == ("North", "pass", "2.4; 7.8")
    assert row["wind_shear (kN)"] > 0
    assert cli("check", "saved.xlsx").status == 2


def test_a_logo_is_taken_as_a_picture_but_not_as_an_svg(client):
    def with_logo(data):
        logo = f"data:image/png;base64,{base64.b64encode(data).decode()}"
        return client.post("/api/download.html", json={"walls": [dong()], "logo": logo})

    Image.new("RGB", (4, 4)).save(picture := io.BytesIO(), "png")
    assert base64.b64encode(picture.getvalue()) in with_logo(picture.getvalue()).content
    assert with_logo(b"<svg/>").status_code == 422


def test_sizing_says_so_when_nothing_passes_however_many_checks_there_are(client):
    job = client.post("/api/example", json={"name": "rammed_earth_with_openings"}).json()["job"]
    job["walls"][0]["inputs"]["height"] = "6 m"
    job["walls"][0]["inputs"]["thickness"] = "200 mm"
    job["walls"][0]["inputs"]["head_fixing_across_capacity"] = "0.001 kN/m"
    answer = client.post("/api/size", json=job | {"name": "thickness"}).json()
    assert answer["value"] == ""
    assert "passes" in answer["message"]
    assert answer["chart"].startswith("data:image/svg")


def test_a_half_drawn_plan_shows_one_fault_in_the_words_of_the_form(client, house):
    house["walls"] = [house["walls"][2] | {"name": "Wall 1"}]
    overview = view(client, house)["overview"]
    assert overview.count('class="alert"') == 1
    assert "Add a bracing wall in that direction" in overview
    building = view(client, house, "building")
    assert building["errors"] == {}
    assert "Add a bracing wall in that direction" in building["result"]
    assert "plan_length" not in re.sub("<[^>]*>", "", building["result"])


def test_a_workbook_of_two_schedules_is_refused_without_naming_a_flag(client):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("Upper")):
        sheet.append(["name", "system"])
        sheet.append(["A", "adobe"])
    book.save("two.xlsx")
    answer = client.post("/api/open?name=two.xlsx", content=Path("two.xlsx").read_bytes())
    assert "Save a copy" in answer.text
    assert "--" not in answer.text


def test_the_verdict_counts_the_parts_that_are_not_designed(client, house):
    house["walls"][0]["inputs"]["lintel"] = "none"
    assert marks(view(client, house))[0] == "PASS, with 2 parts not designed"


def test_a_report_is_refused_for_its_one_cause_and_not_for_each_wall_that_waits(client, house):
    del house["building"]["inputs"]["soil_class"]
    _, cause = client.post("/api/download.pdf", json=house).json()["faults"]
    assert cause.startswith("Building lacks this input (Site sub-soil class).")
