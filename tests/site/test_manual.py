"""Follows the pages of the manual: saves their files, runs their commands, and reads the output."""

import re
import shlex
from pathlib import Path

import pypdf
import pytest
import yaml

from support import ROOT, cli, dong, edit, without_parts, write

BLOCK = re.compile(r'(?ms)^```(\w+)(?: title="(.*?)")?\n(.*?)^```')


def squeezed(text):
    return " ".join(text.split())


def lines_but(mark, diff):
    return "".join(line[1:] + "\n" for line in diff.splitlines() if line[0] != mark)


@pytest.mark.parametrize(
    "name",
    ["index", "wall-files", "schedules", "writing-rules", "office-rules", "rule-language", "lists"],
)
def test_a_page_does_what_it_says(name):
    follow(name)


def test_the_tutorial_on_parts_leaves_none_to_design():
    follow("parts")
    assert "not designed" not in cli("check", "north.yaml").out


def test_the_tutorial_on_buildings_draws_the_example():
    follow("buildings")
    drawn, example = (
        yaml.safe_load(path.read_text(encoding="utf-8"))
        for path in (Path("house.yaml"), without_parts("l_house.yaml"))
    )
    assert drawn | {"project": example["project"]} == example


def follow(name):
    commands = 0
    for kind, path, body in BLOCK.findall((ROOT / f"site/{name}.md").read_text(encoding="utf-8")):
        if kind == "diff":
            edit(path, lines_but("+", body), lines_but("-", body))
        elif path:
            write(path, body)
        for exchange in body.split("$ wallcalc ")[1:] if kind == "console" else ():
            command, *shown = exchange.splitlines()
            run = cli(*shlex.split(command))
            for line in shown:
                assert squeezed(line) in squeezed(run.out + run.err)
            commands += 1
    assert commands


def test_the_python_examples_run():
    names = {}
    for _, _, program in BLOCK.findall((ROOT / "site/python.md").read_text(encoding="utf-8")):
        exec(program, names)
    assert names["result"].system == "rammed_earth"


def test_the_office_templates_work():
    for _, path, body in BLOCK.findall((ROOT / "site/reports.md").read_text(encoding="utf-8")):
        if path:
            write(path, body)
    run = cli("check", write("w.yaml", dong()), "--templates=office", "--out=r.pdf", "--out=r.html")
    assert run.status == 0, run.err
    assert "Our practice, job" in Path("r.html").read_text(encoding="utf-8")
    last = squeezed(pypdf.PdfReader("r.pdf").pages[-1].extract_text())
    assert re.search(r"Our practice: North wall, sheet (\d) of \1 PROJECT", last)
