"""Parts in the verdict, the schedule, the working, JSON and the record."""

import json
import re
import shutil
from pathlib import Path

import numpy as np
import pypdf
import pytest

import wallcalc
from support import cli, write
from wallcalc._audit.seals import json_parts, sealed
from wallcalc._writers import long_reports

STORED = Path(__file__).parents[1] / "stored"
PACK = STORED / "with-parts" / "pack"
# In a storm a rail's moment is 2 L² / 8: 1 kN·m over 2 m, 2.25 over 3 m, and 4 over 4 m.
JOB = """
packs: [{pack}]
parts:
  R1: {{system: rail, {rail}}}
  Oak: {{system: stuff, inputs: {{weighings: [2 kN/m, 4 kN/m]}}}}
inputs: {{rail: R1, made_of: Oak}}
walls:
  - name: West
    system: fence
    inputs: {{bays: [{{name: A, width: 2 m}}, {{name: B, width: 4 m}}]}}
  - name: East
    system: fence
    inputs: {{bays: [{{name: C, width: 3 m}}, {{name: D, width: 1 m, rail: none}}]}}
"""
MIDDLE = "inputs: {size: Middle box}"


def job(rail=MIDDLE, name="job.yaml"):
    write(name, JOB.format(pack=PACK, rail=rail))
    return name


def words(*arguments, out):
    cli("check", *arguments, "--out", out)
    if out.endswith(".pdf"):
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(out).pages)
    else:
        text = Path(out).read_text(encoding="utf-8").partition("wallcalc-record")[0]
    return " ".join(re.sub(r"<[^>]*>|[*\\|]|&\w+;", " ", text).split())


def lines(run):
    return [" ".join(line.split()) for line in run.out.splitlines()]


def test_the_terminal_has_the_verdict_and_a_line_for_each_type():
    run = cli("check", job())
    assert run.status == 0
    assert lines(run)[-2:] == ["PASS, with 1 part not designed.", "2 walls: 2 passing."]
    assert "Not designed: Rail at D." in lines(run)
    assert "Rail R1 West, B Middle box bending 0.800 PASS" in lines(run)
    assert "Material Oak West, East g = 3 kN/m" in lines(run)
    assert "West, A" not in run.out
    assert "not needed" not in run.out


def test_the_terminal_adds_a_line_for_each_size_and_each_failure():
    chosen = lines(cli("check", job("choose: size, each: yes")))
    assert "West, A Small box (chosen from 3) bending 1.000 PASS" in " ".join(chosen)
    assert "West, B Middle box (chosen from 3) bending 0.800 PASS" in " ".join(chosen)
    assert "East, C" not in " ".join(chosen)
    failing = lines(cli("check", job("choose: size, among: [Small box]")))
    assert "Rail R1 West, B Small box (none of 1 passes) bending 4.000 FAIL" in failing
    assert "East, C Small box (none of 1 passes) bending 2.250 FAIL" in failing


@pytest.mark.parametrize("out", ["r.html", "r.md", "r.pdf", "r.txt"])
def test_a_report_has_the_schedule_the_notices_and_the_worst_part_worked(out):
    text = words(job(), out=out)
    for expected in (
        "PASS, with 1 part not designed",
        "Rail at D",
        "East, C Middle box",
        "Rail R1 at B: It is a long rail.",
        "Rail R1: The result rests on Rails 1",
        "Rot.",
        "Strength of a rail",
        "From West: Width (width)",
        "Rail R1 in its other places",
    ):
        assert expected in text
    assert "Rail R1 at B of West Rail" in text.replace("(", "")
    assert "Rail R1 at C of East Rail" not in text.replace("(", "")


def test_an_exhaustive_report_works_every_part_and_a_material_once():
    cli("check", job(), "--detail", "exhaustive", "--out", "r.md")
    headings = re.findall(r"(?m)^## \d+ (.*)", Path("r.md").read_text(encoding="utf-8"))
    assert headings[2:] == [
        "Material Oak",
        "Rail R1 at A of West",
        "Rail R1 at B of West",
        "Rail R1 at C of East",
    ]


@pytest.mark.parametrize("detail", ["summary", "full", "exhaustive"])
def test_a_walls_check_points_to_its_part_and_every_link_arrives(detail):
    cli("check", job(), "--detail", detail, "--out", "r.html")
    page = Path("r.html").read_text(encoding="utf-8")
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#(p\d[^"]*)"', page)) <= set(ids)
    assert ">Rail R1 at B<" in page


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_a_lone_wall_has_its_own_schedule(detail):
    project = STORED / "with-parts" / "project.yaml"
    text = words(project, "--detail", detail, out="r.pdf")
    assert "Middle box (chosen from 3) Bending 0.800" in text
    assert "Not checked: Rot." in text


def test_a_pdf_made_in_pieces_holds_its_parts(monkeypatch):
    monkeypatch.setattr(long_reports, "WALLS_OF_A_SHORT_REPORT", 3)
    assert "Rail R1 in its other places" in words(job(), out="r.pdf")
    assert "/StructTreeRoot" not in pypdf.PdfReader("r.pdf").root_object
    assert wallcalc.verify("r.pdf", packs=[PACK]).finding == "stands"


def test_the_oldest_templates_hide_neither_a_failure_nor_what_is_not_designed():
    text = words(
        job("inputs: {size: Small box}"), "--templates", STORED / "templates-1", out="r.pdf"
    )
    assert "FAIL, with 1 part not designed" in text
    assert "Not designed Rail at D." in text
    assert "Rail R1 at B" in text


def test_programs_see_the_parts_and_what_they_rest_on():
    west, east = json.loads(cli("check", job("choose: size"), "--json").out)["walls"]
    assert (east["status"], east["not_designed"]) == ("pass", ["Rail at D"])
    assert "not_designed" not in west
    (long,) = [part for part in west["parts"] if part["item"] == "B"]
    assert (long["type"], long["slot"], long["chosen"]) == ("R1", "rail", "size")
    assert long["values"]["size"]["value"] == "Middle box"
    assert long["checks"]["bending"]["utilisation"] == pytest.approx(0.8)
    assert west["cautions"] == ["Rail R1 at B of West: It is a long rail."]
    assert west["unconfirmed"] == ["rails 1"]


def test_a_batch_and_a_schedule_say_what_is_not_designed():
    bays = [{"name": "A", "width": "2 m", "load": (np.array([0.0, 1.0]), "kN/m")}]
    result = wallcalc.check({"system": "fence", "inputs": {"bays": bays}}, packs=[PACK])
    assert result.not_designed == ("Rail at A",)
    write("s.csv", "name,system,width (m),standing\nFlat,fence,2,no\nUp,fence,2,yes\n")
    assert cli("check", "s.csv", "--pack", PACK, "--out", "out.csv").status == 0
    _, flat, up = Path("out.csv").read_text(encoding="utf-8").splitlines()
    assert ("Not designed" in flat, "Not designed: Rail at 1." in up) == (False, True)


def test_diff_names_a_changed_input_and_a_changed_choice():
    cli("check", job("choose: size"), "--out", "old.json")
    assert cli("diff", "old.json", "job.yaml").out.startswith("No input")
    changed = job("choose: size, inputs: {quality: 0.5}", "new.yaml")
    out = cli("diff", "old.json", changed, "--all").out
    assert re.search(r"Rail R1 at B of West\s+Inputs(\n    .*)*quality: not given -> 0.5", out)
    assert "size: Middle box -> Large box" in out


def test_verify_sees_a_part_that_changes_though_its_wall_does_not():
    shutil.copytree(PACK, "pack")
    write("job.yaml", JOB.format(pack="pack", rail=MIDDLE))
    cli("check", "job.yaml", "--out", "r.json")
    assert wallcalc.verify("r.json").finding == "stands"
    rules = Path("pack/rules/rail.yaml")
    rules.write_text(rules.read_text().replace("capacity: 10[m]", "capacity: 20[m]"))
    verification = wallcalc.verify("r.json")
    assert (verification.finding, verification.follows_as_issued) == ("does not stand", True)
    assert "Rail R1 at A of West" in verification.message


def test_verify_sees_a_parts_result_edited_in_the_record():
    cli("check", job(), "--out", "r.json")
    report = json.loads(Path("r.json").read_text())
    report["record"]["walls"][0]["parts"][-1]["checks"]["bending"]["utilisation"] = 0.1
    report["record"] = sealed(report["record"], **json_parts(report["walls"]))
    write("r.json", json.dumps(report))
    assert wallcalc.verify("r.json").follows_as_issued is False


@pytest.mark.parametrize("name", ["report.json", "report.html"])
def test_a_stored_report_with_parts_stands_and_is_reproduced(name):
    assert wallcalc.verify(STORED / "with-parts" / name).finding == "stands"
    shutil.copy(STORED / "with-parts" / name, name)
    assert wallcalc.verify(name, extract="out").finding == "follows as issued"
    assert wallcalc.check("out/project.yaml").utilisation == pytest.approx(0.8)


def test_a_record_carries_the_spellings_of_just_the_sizes_that_it_holds():
    shutil.copytree(PACK, "pack")
    rules = Path("pack/rules/rail.yaml")
    spellings = "choose: size\n    spellings: {Large box: [L], Middle box: [M]}"
    rules.write_text(rules.read_text().replace("choose: size", spellings))
    write("job.yaml", JOB.format(pack="pack", rail="inputs: {size: M}"))
    cli("check", "job.yaml", "--out", "r.json")
    assert wallcalc.verify("r.json").follows_as_issued is True


def test_the_contents_of_a_lone_wall_give_each_part_one_line():
    wall = {"name": "West", "system": "fence", "packs": [str(PACK)]}
    wall["inputs"] = {"rail": "R1", "made_of": "Oak", "bays": [{"name": "A", "width": "2 m"}]}
    wall["parts"] = {
        "R1": {"system": "rail", "inputs": {"size": "Middle box"}},
        "Oak": {"system": "stuff", "inputs": {"weighings": ["2 kN/m", "4 kN/m"]}},
    }
    entries = re.findall(r"(\w+) (?:\. ){9}", words(write("wall.yaml", wall), out="r.pdf"))
    assert "West" in entries
    assert entries.count("Inputs") == 1
