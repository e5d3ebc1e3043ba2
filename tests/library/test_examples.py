"""Collects the worked examples of the built-in rules, one test for each."""

import re

import pytest

from support import EXAMPLES, ROOT, cli, library_survey
from wallcalc._authoring.examples import run_example
from wallcalc._base.faults import Faults

SURVEY = library_survey()


@pytest.mark.parametrize(
    "example", SURVEY.examples, ids=lambda e: f"{e.wall.system.name}: {e.title}"
)
def test_worked_example(example):
    run = run_example(example, faults := Faults())
    assert run.findings or run.measured
    assert [*faults, *(f"{f.name}: {f.miss}" for f in run.findings if f.miss)] == []


def test_the_library_is_sound_and_every_rule_and_branch_is_reached():
    assert cli("lint") == (0, "0 errors, 0 warnings.\n", "")


def test_files_bear_the_names_by_which_they_are_found():
    for path in ROOT.glob("rules/*/*.yaml"):
        assert re.search(rf"(?m)^system: {path.parent.name}$", path.read_text(encoding="utf-8"))
    for path in ROOT.glob("clauses/*.yaml"):
        assert re.search(rf"(?m)^source: {path.stem}$", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("system", SURVEY.systems.values(), ids=lambda system: system.name)
def test_each_system_states_its_limits_and_has_an_example(system):
    assert all((system.scope, system.not_checked))
    assert system.sketches or not (system.checks or system.members)
    if system.members:
        assert system.default_find
    else:
        assert system.default_checks or not system.checks
        assert ROOT / "examples" / f"{system.name}.yaml" in EXAMPLES


@pytest.mark.parametrize("path", [*EXAMPLES, ROOT / "examples/schedule.csv"], ids=lambda p: p.name)
def test_each_example_file_passes(path):
    assert cli("check", path).status == 0


def test_the_engine_names_no_system_and_no_source():
    names = {*SURVEY.systems, *SURVEY.linker.contents.source_names()} - {"kept-names"}
    pattern = re.compile(rf"(?i)\b({'|'.join(map(re.escape, names))}|rammed|straw|seismic)\b")
    found = {
        p.name: pattern.findall(p.read_text(encoding="utf-8")) for p in ROOT.glob("engine/**/*.py")
    }
    assert {name: words for name, words in found.items() if words} == {}
