import pytest

from support import LOOSE_WALLS, cli, dong, pack, write


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"origin": "http://127.0.0.1:8765"}, 200),
        ({"host": "localhost:8765"}, 200),
        ({"host": "wallcalc.example"}, 403),
        ({"host": "127.0.0.1.wallcalc.example:8765"}, 403),
        ({"origin": "http://wallcalc.example"}, 403),
        ({"origin": "http://127.0.0.1:9999"}, 403),
        ({"origin": "null"}, 403),
    ],
)
def test_only_its_own_page_is_answered(client, headers, status):
    assert client.post("/api/rules", json={}, headers=headers).status_code == status


def test_a_large_request_is_refused(client):
    assert client.post("/api/open", content=b"#" * 4_000_001).status_code == 413


@pytest.mark.parametrize("body", [b"", b"[]", b"{}", b'{"walls": [5]}', b"[" * 100_000])
def test_a_senseless_request_gives_no_result(client, body):
    response = client.post("/api/view", content=body)
    assert response.status_code < 500
    assert response.json()["faults"]


def test_no_path_that_a_request_names_is_read(client, tmp_path):
    folder = str(tmp_path / pack("rules: {a: {value: 1 m, cite: mechanics}}"))
    write("office/report.html.j2", "An office template")
    paths = {"packs": [folder], "report": {"templates": "office", "logo": "absent.png"}}
    wall = {"system": "toy", "find": ["a"]}

    opened = client.post("/api/open", content=write("w.yaml", paths | wall).read_bytes()).json()
    assert opened["draft"] == {"walls": [wall]}
    assert "were not loaded" in opened["notice"]
    for route in ("view", "download.html"):
        assert (
            "There is no system"
            in client.post(f"/api/{route}", json=paths | {"walls": [wall]}).text
        )
    assert "0.612" in client.post("/api/download.html", json=paths | {"walls": [dong()]}).text
    assert client.post("/api/example", json={"name": "../examples/adobe"}).status_code == 400


def test_the_form_shows_only_the_inputs_that_the_checks_need(client):
    def form(**inputs):
        return client.post("/api/view", json={"walls": [dong(**inputs)]}).json()["form"]

    assert "input-flexural_strength" in form()
    assert "input-compressive_strength" not in form()
    assert "input-flexural_strength" not in form(cracked="yes")
    assert "input-city" not in form()
    assert "input-city" in form(hazard_factor=None)
    # The two are held against each other, so a city that is given must stay within reach.
    assert "input-city" in form(city="Perth")


@pytest.mark.parametrize("path", LOOSE_WALLS, ids=lambda path: path.stem)
def test_a_downloaded_file_gives_the_same_numbers_on_the_command_line(client, path, tmp_path):
    draft = client.post("/api/example", json={"name": path.stem}).json()["draft"]
    (tmp_path / "saved.yaml").write_bytes(client.post("/api/download.yaml", json=draft).content)
    saved, original = (cli("check", each, "--json").json["walls"] for each in ("saved.yaml", path))
    assert saved == original
    verdict = "PASS" if original[0]["checks"] else "NO VERDICT"
    assert verdict in client.post("/api/view", json=draft).json()["result"]


def test_each_wall_of_a_draft_can_be_sent_back_alone(client):
    draft = client.post("/api/example", json={"name": "kandamby_house"}).json()["draft"]
    for wall in draft["walls"]:
        assert "PASS" in client.post("/api/view", json={"walls": [wall]}).json()["result"]


def test_a_bare_number_in_a_file_is_still_refused(client):
    answer = client.post("/api/view", json={"walls": [dong(thickness="200")]}).json()
    assert "has no unit" in answer["errors"]["thickness"]
    assert answer["result"] == ""
