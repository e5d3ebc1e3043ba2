"""The workbench gives a schedule the verdicts and notices that the command line gives."""

import html
import io
import re
from pathlib import Path

import openpyxl
import pypdf
import pytest
import yaml

from support import ROOT, cli, write

SCHEDULE = """
    name,system,checks,thickness,height,length,unit_weight,flexural_strength,hazard_factor,soil_class,Remark,Snow drift,Crane
    ,,,mm,m,m,kN/m3,MPa,,,,kN/m,
    North,rammed_earth,seismic_bending,300,2.7,1,19,0.38,0.15,Ce,,3.5,
    Thin,rammed_earth,seismic_bending handbook_height,100,3,1,19,0.38,0.15,Ce,,,40 kN
    Twin,rammed_earth,seismic_bending,300,2.7,1,19,0.38,0.15,Ce,,0,
    Twin,rammed_earth,seismic_bending,250,2.7,1,19,0.38,0.15,Ce,,2,
"""  # noqa: E501


def opened(client, path):
    return client.post(f"/api/open?name={path.name}", content=path.read_bytes()).json()["job"]


def download(client, job, suffix):
    response = client.post(f"/api/download{suffix}", json=job)
    assert response.status_code == 200, response.text
    Path(f"saved{suffix}").write_bytes(response.content)
    return Path(f"saved{suffix}")


def results(path):
    """The verdict and message of each wall in a workbook, and its sheet of notices."""
    table, *notices = openpyxl.load_workbook(path).worksheets
    headings, *rows = table.values
    walls = [dict(zip(headings, row, strict=True)) for row in rows]
    keys = ("status", "governing_check", "utilisation", "message")
    verdicts = [[wall[key] for key in keys] for wall in walls if wall["status"]]
    for verdict in verdicts:
        verdict[2] = verdict[2] and round(verdict[2], 10)
    return verdicts, {row for sheet in notices for row in sheet.values}


def judged(path):
    walls = cli("check", path, "--json").json["walls"]
    return [(wall["status"], wall["cautions"], list(wall["checks"])) for wall in walls]


def words(page):
    return " ".join(html.unescape(re.sub(r"(?s)<script.*?</script>|<[^>]*>", " ", page)).split())


@pytest.fixture
def schedule():
    return write("walls.csv", SCHEDULE)


def test_on_the_screen(client, schedule):
    job = opened(client, schedule)
    expected = judged(schedule)
    assert [status for status, *_ in expected] == ["pass", "fail", "pass", "pass"]
    for index, (status, warnings, _) in enumerate(expected):
        view = client.post("/api/view", json=job | {"open": index}).json()
        assert re.findall(r'class="mark (\w+)"', view["overview"])[1 + index] == status
        shown = words(view["result"])
        assert [text for text in warnings if text not in shown] == []
        assert ("Unanswered load" in shown) == (index != 2)
    assert view["overview"].count("unanswered load") == 3
    assert "Snow drift: 2 kN/m" in view["form"]


def test_in_the_workbook(client, schedule):
    cli("check", schedule, "--out", "command.xlsx")
    saved = download(client, opened(client, schedule), ".xlsx")
    assert results(saved) == results("command.xlsx")
    cautions = [str(warnings) for _, warnings, _ in judged(saved)]
    assert ["Unanswered load" in each for each in cautions] == [True, True, False, True]


def test_in_the_project_file(client, schedule):
    saved = download(client, opened(client, schedule), ".yaml")
    assert judged(saved) == judged(schedule)
    assert opened(client, saved)["walls"] == opened(client, schedule)["walls"]


@pytest.mark.parametrize("suffix", [".html", ".pdf"])
def test_in_the_reports(client, schedule, suffix):
    def text(path):
        if suffix == ".html":
            return words(path.read_text(encoding="utf-8"))
        pages = pypdf.PdfReader(io.BytesIO(path.read_bytes())).pages
        return words(" ".join(page.extract_text() for page in pages))

    # The workbench numbers walls that share a name.
    write(schedule, SCHEDULE.replace("Twin", "South", 1))
    cli("check", schedule, "--out", f"command{suffix}")
    shown = text(download(client, opened(client, schedule), suffix))
    assert "Unanswered load: Crane (column M)" in shown
    assert shown == text(Path(f"command{suffix}"))


def test_an_undecided_wall_keeps_its_caution_and_its_failure(client, schedule):
    write(schedule, SCHEDULE.replace("100,3,1,19,0.38", "100,4,1,19,"))
    job = opened(client, schedule)
    assert client.post("/api/view", json=job).json()["overview"].count("unanswered load") == 3
    status, _, _, message = results(download(client, job, ".xlsx"))[0][1]
    assert status == "undecided"
    assert message.startswith("It fails handbook_height. Unanswered load: Crane")


@pytest.mark.parametrize("example", ["cavity_rammed_earth", "straw_bale"])
def test_a_row_with_the_default_checks(client, example):
    """These systems find values by default in a wall file, but not in a schedule."""
    wall = yaml.safe_load((ROOT / f"examples/{example}.yaml").read_text(encoding="utf-8"))
    row = {"system": wall["system"], **wall["inputs"]}
    path = write("walls.csv", f"{','.join(row)}\n{','.join(map(str, row.values()))}\n")
    assert judged(download(client, opened(client, path), ".yaml")) == judged(path)
