"""The commands that describe systems, and those that vary walls, where there are parts."""

import csv
import re
from pathlib import Path

import pytest

import wallcalc
from support import cli, pack, wall_with_lintels, write

WALL = "rammed_earth_with_openings"


def words(*arguments):
    return " ".join(cli(*arguments).out.split())


def test_list_says_which_systems_fill_each_slot_and_which_checks_rest_on_it():
    listed = words("list", WALL)
    assert "or as lintel in one): concrete_beam, steel_beam, timber_beam" in listed
    assert "It is made only where lintel names a type of part." in listed
    assert "lintel_utilisation" not in listed
    assert "it can be: bond_beam, lintel" in words("list", "timber_beam")


def test_explain_knows_slots_what_only_parts_give_and_other_items_of_a_list():
    assert "It gives back: utilisation (here lintel_utilisation)" in words(
        "explain", WALL, "lintel"
    )
    assert "Only a part gives it." in words("explain", WALL, "lintel_utilisation")
    assert "these are the items of combinations" in words("explain", WALL, "combinations")


def test_a_new_wall_file_says_how_to_name_a_part():
    assert "bond_beam: a type whose system is concrete_beam" in words("new", WALL, "--out", "-")


def utilisation_with(load, check):
    project = wall_with_lintels()
    project["walls"][0]["inputs"]["dead_load_above"] = load
    return wallcalc.check_project(project)[0].checks[check].utilisation


@pytest.mark.parametrize("check", ["lintel", "compression"])
def test_a_sweep_chooses_sizes_as_a_check_does_whatever_it_shows(check):
    loads = ["1 kN/m", "9 kN/m"]
    file = write("wall.yaml", wall_with_lintels())
    cli("sweep", file, f"--vary=dead_load_above={','.join(loads)}", "--show", check, "--out=s.csv")
    rows = list(csv.DictReader(Path("s.csv").read_text("utf-8-sig").splitlines()))
    assert [row["governing_check"] for row in rows] == [check, check]
    swept = [float(row[f"{check}_utilisation"]) for row in rows]
    assert swept == pytest.approx([utilisation_with(load, check) for load in loads], rel=1e-6)


def test_solve_goes_as_far_as_the_largest_size_allows():
    file = write("wall.yaml", wall_with_lintels())
    asked = ("--for=dead_load_above", "--goal=greatest", "--step=1 kN/m", "--within=1 kN/m:20 kN/m")
    load = int(re.search(r"that passes is (\d+) kN/m", words("solve", file, *asked))[1])
    at_it, beyond = (utilisation_with(f"{each} kN/m", "lintel") for each in (load, load + 1))
    assert at_it <= 1 < beyond


@pytest.mark.parametrize("asked", [("solve", "--for=lintel"), ("sweep", "--vary=lintel=L1,none")])
def test_a_type_cannot_be_varied(asked):
    run = cli(asked[0], write("wall.yaml", wall_with_lintels()), asked[1])
    assert (run.status, 'give its type "choose"' in run.err) == (2, True)


PROPPED = """
default_checks: [sliding]
inputs:
  push: {symbol: V, unit: kN, load: yes}
  prop: {part: {takes: {P: strength}}}
  prop_strength: {symbol: P, unit: kN, default: 0 kN, from_part: yes}
checks:
  sliding: {demand: "10[kN]", capacity: V, when: "P > 900[kN]", otherwise: None., cite: mechanics}
examples:
  - title: Propped
    parts: {P1: {system: prop, inputs: {strength: 1000 kN}}}
    inputs: {push: 20 kN, prop: P1}
    expect: {sliding: pass}
"""


def test_the_hunt_starts_from_an_example_that_has_a_part():
    folder = pack(PROPPED)
    write(f"{folder}/rules/prop.yaml", "system: prop\ninputs: {strength: {symbol: P, unit: kN}}")
    assert "sliding: It fails with push" in cli("test", folder).out
