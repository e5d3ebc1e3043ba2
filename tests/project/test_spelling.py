"""Files as people type them: what has one meaning is read, and no hint leads astray."""

import warnings

import pytest

import wallcalc
from support import cli, pack, toy, write
from wallcalc._base.faults import misspelt_choice, suggest
from wallcalc._library.library import load_library
from wallcalc._library.values import read_value

BUILDING = """
    system: tin_shed
    inputs: {wind_force: {symbol: F, unit: kN}}
    lists:
      walls:
        title: Wall
        members: yes
        fields:
          wall_length: {take: length, symbol: L, unit: m}
          roof_width: {symbol: b, unit: m, default: 0 m}
        gives: {wind_shear: share}
    rules:
      weight: {symbol: w, unit: m, cite: mechanics, formula: L + b}
      share: {symbol: V, unit: kN, cite: mechanics, load: yes, formula: F * w / sum(w)}
"""
PANEL = """
    system: flat_panel
    default_checks: [base_sliding]
    inputs:
      length: {symbol: L, unit: m}
      roof_lift: {unit: kN, default: 0 kN}
      wind_shear: {symbol: V, unit: kN, load: yes}
    lists:
      door_ways: {optional: yes, fields: {clear_width: {symbol: b, unit: m}}}
    rules:
      net_length: {symbol: L_n, unit: m, cite: mechanics, formula: L - sum(b)}
    checks: {base_sliding: {demand: V, capacity: "L_n * 5[kN/m]", cite: mechanics}}
"""
SHED = """
    Packs: [pack]
    BUILDING: {System: Tin shed, Inputs: {Wind force: 20 kN}}
    Inputs: {Length: “3 m”}
    Walls:
      - Name: “North”
        System: Flat-Panel
        Checks: [Base sliding]
        Find: [NET LENGTH]
        Inputs:
          Roof width: 2 m
          Door ways: [{Name: D1, Clear-width: 1 m}]
      - name: South
        system: FlatPanel
        Overrides: {Wind shear: {Value: 3 kN, Reason: Measured}}
"""


@pytest.fixture
def shed():
    write("pack/rules/shed.yaml", BUILDING)
    write("pack/rules/panel.yaml", PANEL)
    return lambda old="", new="": write("shed.yaml", SHED.replace(old, new))


def test_names_are_read_in_any_case_and_with_spaces_or_hyphens(shed):
    north, south = wallcalc.check_project(shed())
    # North takes 20 × 5/8 kN on 2 m, and South the 3 kN that it is told on 3 m.
    assert (north.name, north.system) == ("North", "flat_panel")
    assert (north.utilisation, south.utilisation) == pytest.approx((12.5 / 10, 3 / 15))


def test_a_load_that_something_else_carries_is_named_as_loosely(shed):
    file = shed("Overrides: {Wind shear: {Value: 3 kN,", "Carried by: {Wind-shear: Posts}\n#")
    assert cli("check", file).status == 1
    assert "Posts" in cli("check", file).out


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("{Length: “3 m”}", "{Length: 3 m, length: 4 m}", 3),
        ("Find: [NET LENGTH]", "checks: []", 8),
        ("Clear-width: 1 m", "Clear-width: 1 m, clear_width: 2 m", 11),
        ("Inputs: {Length", "packs: []\n    Inputs: {Length", 3),
        ("{Value: 3 kN,", "{Value: 3 kN, value: 4 kN,", 14),
    ],
)
def test_two_spellings_of_one_key_are_refused(shed, old, new, line):
    run = cli("check", shed(old, new))
    assert run.status == 2
    assert run.err.startswith(f"shed.yaml:{line}: ")
    assert "This key is given twice" in run.err


def test_a_key_that_could_spell_two_names_is_not_guessed():
    pack("inputs: {set_up: {unit: m}, setup: {unit: m}}")
    assert toy(["setup"], setup="1 m", set_up="2 m").values["setup"].si == 1
    with pytest.raises(wallcalc.InputError, match="no input of this name"):
        toy(["setup"], **{"Set up": "1 m"})


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("Roof width", "roof_widht", 'Did you mean "roof_width"?'),
        ("{Length:", "{roof_widht: 1 m, Length:", 'Did you mean "roof_width"?'),
        ("Roof width: 2 m", "Wind force: 2 kN", "It belongs to the building"),
        ("{Length:", "{wind_force: 1 kN, Length:", "It belongs to the building"),
    ],
)
def test_a_hint_for_a_wall_knows_the_keys_of_its_building(shed, old, new, hint):
    run = cli("check", shed(old, new))
    assert (run.status, run.err.count("\n")) == (2, 1)
    assert hint in run.err


def test_a_building_overrides_a_value_with_one_for_each_wall(shed):
    override = "Overrides: {weight: {value: [1 m, 3 m]}}, System: Tin"
    north, _ = wallcalc.check_project(shed("System: Tin", override))
    assert north.values["wind_shear"].value == pytest.approx(20 / 4)
    run = cli("check", shed("System: Tin", override.replace("3 m", "3 m, 2 m")))
    assert "3 values for 2 items" in run.err


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("name: South", "name: Wall #3", 'shed.yaml:12: warning: name: This is read as "Wall"'),
        ("name: South", "name: Wall # 3", '"# 3"'),
        ("name: South", "name: Süd\n        Note: See grid #B", '"#B"'),
        ("Packs:", "project:\n      job: #1234\n    Packs:", "job: This is read as empty"),
        ("[NET LENGTH]", "\n          - length #2", '"#2"'),
        ("name: South", "name: South  # was the garage", None),
        ("name: South", 'name: "Wall #3" #4', None),
        ("Roof width: 2 m", "Roof width: 2 m #half the span", None),
    ],
)
def test_text_that_yaml_cuts_short_is_warned_of(shed, old, new, warning):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        wallcalc.check_project(shed(old, new))
    assert [warning in str(each.message) for each in caught] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("old", "new", "remedy"),
    [
        ("Name: D1", "Name: Door #1", '" #" in quotes'),
        ("“North”", "“A: B”", "curly quotes"),
        ("Packs:", "```yaml\n    Packs:", "Delete the lines"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*for a comment")
def test_yaml_that_such_typing_breaks_is_explained(shed, old, new, remedy):
    assert remedy in cli("check", shed(old, new)).err


CHOICES = """
    inputs:
      terrain: {choices: [TC1, TC2, TC2.5], note: Take the most open., spellings: {TC2: [2, open]}}
      level: {unit: "", spellings: {2: IL2}}
"""


@pytest.mark.parametrize("typed", ["tc 2", "TC-2", 2, "Open", "‘TC2’"])
def test_a_choice_is_read_by_any_of_its_spellings(typed):
    pack(CHOICES)
    values = toy(["terrain", "level"], terrain=typed, level="il 2").values
    assert (values["terrain"].value, values["level"].value) == ("TC2", 2)


@pytest.mark.parametrize("typed", ["TC1.5", "TC25", "TC3.5", "-2"])
def test_an_unlisted_choice_is_shown_the_list_and_the_note(typed):
    pack(CHOICES)
    with pytest.raises(wallcalc.InputError) as error:
        toy(["terrain"], terrain=typed)
    assert error.value.faults[0].remedy == "Use one of: TC1, TC2, TC2.5. Take the most open."


def test_a_long_list_of_choices_is_not_recited():
    pack(f"inputs: {{town: {{choices: {[f'Town {n}' for n in range(40)]}, note: Or give z.}}}}")
    with pytest.raises(wallcalc.InputError) as error:
        toy(["town"], town="Nowhere")
    assert "Town 7" not in str(error.value)
    assert str(error.value).endswith("all 40. Or give z.")


@pytest.mark.parametrize(
    ("spellings", "fault"), [("{c: x}", "not one of its"), ("{a: x, b: X}", "two meanings")]
)
def test_a_spelling_must_have_one_meaning(spellings, fault):
    pack(f"inputs: {{kind: {{choices: [a, b], spellings: {spellings}}}}}")
    with pytest.raises(wallcalc.InputError, match=fault):
        toy(["kind"], kind="a")


def test_a_new_spelling_is_no_change_to_a_rule():
    def digest(more):
        pack(f"inputs: {{kind: {{choices: [a, b]{more}}}}}")
        return load_library(["pack"]).system("toy").quantities["kind"].digest

    assert digest("") == digest(", spellings: {a: x}") != digest(", default: a")


@pytest.mark.parametrize(
    ("typed", "choice"),
    [
        ("N7", "N2"),
        ("200UB26", "200UB25"),
        ("200UC25", "200UB25"),
        ("140x35", "140 × 45"),
        ("class De", "class Ce"),
        ("category III", "category II"),
        ("100x100 RHS", "100x100 SHS"),
        ("reinforced", "unreinforced"),
        ("Albany", "Albury"),
    ],
)
def test_another_grade_is_never_suggested(typed, choice):
    assert misspelt_choice(typed, [choice]) is None


def test_a_slip_of_the_keys_is_suggested():
    assert misspelt_choice("Melborne", ["Melton", "Melbourne"]) == "Melbourne"
    loads = ["floor_load_1", "floor_load_2"]
    assert suggest("floor_lod_2", loads) == 'Did you mean "floor_load_2"?'
    assert suggest("floor_load_3", loads, "Remove it.") == "Remove it."


def wall_with(shared=None, **opening):
    inputs = {"length": "4 m", "height": "2.7 m", "thickness": "300 mm", "unit_weight": "20 kN/m3"}
    if opening:
        inputs["openings"] = [{"name": "W1", "at": "1 m", "width": "1 m"} | opening]
    wall = {"system": "rammed_earth_with_openings", "checks": [], "inputs": inputs}
    project = {"inputs": shared or {}, "walls": [wall | {"find": ["opening_end", "opening_head"]}]}
    return wallcalc.check_project(project)[0].values["opening_head"].si


@pytest.mark.parametrize(
    "opening",
    [
        {"height": "2100 mm"},
        {"sill": "0.9 m", "Height": "1.2 m"},
        {"sill": "0.9 m", "height": "1.2 m", "head": "2.1 m"},
    ],
)
def test_an_opening_s_height_gives_its_head(opening):
    assert wall_with(**opening) == pytest.approx([2.1])


def test_an_opening_s_height_may_not_contradict_its_head():
    with pytest.raises(wallcalc.UndecidedError, match=r"Opening W1.*not its sill plus its height"):
        wall_with(height="1.2 m", head="2.1 m")
    with pytest.raises(wallcalc.WallcalcError, match="to have it worked out, give height"):
        wall_with(sill="0.9 m")


def test_a_shared_opening_needs_no_height_beside_its_head():
    shared = {"opening_start": "1 m", "opening_width": "1 m", "opening_head": "2 m"}
    assert wall_with(shared) == pytest.approx([2])


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [
        ("roof_shape", "Hipped", "hip"),
        ("importance_level", "IL 3", 3),
        ("terrain_category", 2.5, "TC2.5"),
        ("terrain_category", "Cat 3", "TC3"),
    ],
)
def test_the_built_in_rules_know_the_usual_spellings(name, typed, meant):
    assert read_value(load_library().system("au_building").inputs[name], typed) == meant


@pytest.mark.parametrize(
    ("declared", "typed", "remedy"),
    [
        ("unit: m, min: 1 m, max: 15 m", "2700", 'such as "2700 mm".'),
        ("unit: m, min: 1 m, max: 15 m", "2.7", 'such as "2.7 m".'),
        ("unit: mm, min: 0 m, max: 1 m", "0.05", 'such as "0.05 mm" or "0.05 m".'),
        ("unit: kPa, min: 0.1 kPa, max: 5 kPa", "400", 'such as "400 Pa".'),
        ("unit: m, min: 1 m, max: 15 m", "27000000", "(m, or another unit)."),
        ("unit: m, min: 0 m", "600", "(m, or another unit)."),
    ],
)
def test_a_unit_is_offered_only_if_it_puts_the_number_in_range(declared, typed, remedy):
    pack(f"inputs: {{size: {{{declared}}}}}")
    with pytest.raises(wallcalc.InputError) as error:
        toy(["size"], size=typed)
    assert str(error.value).endswith(remedy)


@pytest.mark.parametrize("typed", ["8’-6”", "8′ 6″", "“8’-6””", "8‘ 6’’", "“102 in”"])
def test_typographic_marks_are_feet_and_inches(typed):
    pack("inputs: {size: {unit: m}}")
    write("wall.yaml", f"system: toy\npacks: pack\nfind: size\ninputs: {{size: {typed}}}")
    assert wallcalc.check("wall.yaml").values["size"].si == pytest.approx(102 * 0.0254)


@pytest.mark.parametrize("heading", ["floor load", "floor_load_3"])
def test_a_heading_like_a_numbered_input_is_not_passed_over(heading):
    run = cli("check", write("walls.csv", f"system,{heading} (kN/m)\nrammed_earth,3\n"))
    assert "It looks like a misspelt input" in run.err
    assert ("Did you mean" in run.err) == (heading == "floor load")


def test_a_wall_s_inputs_are_listed_as_they_are_in_a_building(shed):
    _, _, housed = cli("list", "Flat panel", "--pack", "pack").out.partition("In a building (")
    assert housed.startswith("tin_shed)\n  The building gives the wall: wind_shear.")
    assert "roof_width (b)" in housed
