import json
import re
from pathlib import Path

import jsonschema
import pytest
import sympy
import yaml

from drawn_house import drawn_house, inputs_of
from support import DONG, EXAMPLES, ROOT, cli, dong_ratio, edit, pack, write
from wallcalc._authoring.closed_form import closed_form
from wallcalc._authoring.schemas import schema_files
from wallcalc._base.faults import NOWHERE
from wallcalc._library.library import load_library
from wallcalc._project.given import given

THIRD = """
    inputs: {a: {unit: m}}
    rules: {y: {title: A third, formula: a / 3, unit: m, cite: mechanics}}
    examples: [{title: One, inputs: {a: 2 m}, %s}]
"""


@pytest.mark.parametrize(
    ("claim", "status"),
    [
        ("expect: {y: 0.67 m}", 0),
        ("expect: {y: 667 mm}", 0),
        ("expect: {y: 0.670 m}", 1),
        ("expect: {y: 0.66 m}", 1),
        ("errata: [{of: y, printed: 0.66 m, right: 0.67 m, reason: Cut short.}]", 0),
        ("errata: [{of: y, printed: 0.7 m, right: 0.67 m, reason: None.}]", 1),
        ("not_reproduced: [{what: Y, of: y, printed: 0.7 m, reason: None.}]", 1),
        ("refused: {y: anything}", 1),
        ("expect: {y: 1 kN}", 2),
        ("expect: {y: 0.66 m}, within: {y: 7 mm}", 0),
        ("expect: {y: 0.7 m}, within: {y: 30 mm}", 1),
        ("expect: {y: 0.67 m}, within: {y: 1 kN}", 2),
        ("expect: {y: 0.67 m}, within: {y: -1 m}", 2),
        ("expect: {y: 0.67 m}, within: {a: 1 m}", 2),
    ],
)
def test_an_example_holds_to_the_digits_written(claim, status):
    assert cli("test", pack(THIRD % claim)).status == status


def test_a_miss_shows_wanted_got_and_the_steps():
    out = cli("test", pack(THIRD % "expect: {y: 0.5 m}")).out
    assert "toy.yaml:4: y: Wanted 0.5 m, got 0.66667 m. (One)" in out
    assert "y = a / 3 = 2 m / 3 = 0.6667 m" in out


def test_a_measurement_stands_beside_its_prediction():
    out = cli("test", pack(THIRD % "measured: [{of: y, value: 500 mm}]")).out
    assert "predicted 666.67 mm; measured 500 mm; ratio 1.33" in out


def test_a_new_pack_works_and_is_never_overwritten():
    assert cli("new", "--pack", "office").status == 0
    assert cli("lint", "office").out == "0 errors, 0 warnings.\n"
    assert cli("test", "office").out.endswith("2 passed, 0 failed\n")
    assert cli("check", "office/wall.yaml").status == 0
    assert cli("new", "--pack", "office").status == 2
    for path in Path("office").rglob("*.yaml"):
        assert_meets_the_schema_it_points_at(path)


def assert_meets_the_schema_it_points_at(path):
    text = path.read_text(encoding="utf-8")
    schema = json.loads((path.parent / re.match(r"# .*\$schema=(.*)", text)[1]).read_text())
    jsonschema.validate(yaml.safe_load(text), schema)


BUILDING_SYSTEMS = ["au_building", "us_building"]


@pytest.mark.parametrize("system", BUILDING_SYSTEMS)
def test_a_new_building_is_a_project_that_says_where_each_wall_stands(system):
    assert cli("new", system).status == 0
    edit(f"{system}.yaml", "    system:\n", "    system: rammed_earth\n")
    assert_meets_the_schema_it_points_at(Path(f"{system}.yaml"))
    file = yaml.safe_load(Path(f"{system}.yaml").read_text(encoding="utf-8"))
    asked = file["building"]["inputs"].keys()
    assert {"roof_pitch", "roof_shape", "eaves_overhang", "roof_dead_pressure"} <= asked
    assert not {"plan_length", "roof_height"} & asked
    assert list(file["walls"][0]["inputs"]) == ["start", "end"]


def test_a_new_building_runs_once_it_is_filled_in_and_its_schema_takes_a_drawn_one():
    cli("new", "au_building", "--out", "new.yaml")
    first_line, text = Path("new.yaml").read_text(encoding="utf-8").split("\n", 1)
    file, house = yaml.safe_load(text), drawn_house()
    answers = inputs_of(house, "Building") | {"roof_shape": "gable", "floor_dead_pressure": None}
    file["building"]["inputs"] = {name: answers.get(name) for name in file["building"]["inputs"]}
    write("new.yaml", file | {"inputs": house["inputs"], "walls": house["walls"]})
    assert cli("check", "new.yaml").status == 0
    drawn = write("drawn.yaml", f"{first_line}\n{yaml.safe_dump(house)}")
    assert_meets_the_schema_it_points_at(drawn)


def test_a_building_is_listed_and_explained_as_it_is_written():
    building, wall = (cli("list", name).out for name in ("au_building", "rammed_earth"))
    offered = set(re.findall(r"(?m)^  (\w+)(?: \(.*\))?: ", building))
    assert {"start", "end", "outline", "supports", "point_loads", "span_direction"} <= offered
    assert not {"end_x", "x", "openings"} & offered
    lists = set(re.findall(r"Each item of (\w+)", building))
    assert lists == {"point_loads", "roofs", "floors", "beams", "posts"}
    assert re.findall(r"Each item of (\w+)", wall) == ["point_loads", "openings", "listed_rods"]
    for name, words in (
        ("stretches", "Its items are measured from the drawing."),
        ("storeys", "It has an item for each value of wall_storey."),
        ("roof_corners", "Each item of roofs may have some, under outline."),
        ("roof_area", "It is measured from the drawing."),
        ("height_of_storey", "per storey"),
    ):
        assert words in " ".join(cli("explain", "au_building", name).out.split())


def test_the_tools_show_a_list_by_the_keys_of_its_items():
    system = "rammed_earth_with_openings"
    started = cli("new", system, "--out", "-").out
    assert "# - {name: A, at: ..., width: ..." in started
    assert "dead_factor" not in started
    assert "Each item of openings\n  at (" in cli("list", system).out
    assert "opening_width (" in cli("explain", system, "openings").out


@pytest.mark.parametrize("system", sorted({*load_library().system_names} - {*BUILDING_SYSTEMS}))
def test_a_new_wall_lacks_only_its_inputs(system):
    assert cli("new", system).status == 0
    assert_meets_the_schema_it_points_at(Path(f"{system}.yaml"))
    errors = cli("check", f"{system}.yaml").err.splitlines()
    assert errors
    assert all(re.search(r"lacks this input|has no item|Give (the )?standard", e) for e in errors)
    assert cli("new", system).status == 2


def test_a_new_wall_filled_in():
    cli("new", "rammed_earth", "--check", "seismic_bending", "--out", "wall.yaml")
    for name, value in DONG.items():
        edit("wall.yaml", f"  {name}:\n", f"  {name}: {value}\n")
    (wall,) = cli("check", "wall.yaml", "--json").json["walls"]
    assert wall["checks"]["seismic_bending"]["utilisation"] == pytest.approx(dong_ratio())


def test_the_schemas_accept_the_library_and_refuse_a_misspelt_key():
    files = {
        "rule": ROOT.glob("rules/*/*.yaml"),
        "clause": ROOT.glob("clauses/*.yaml"),
        "wall": EXAMPLES,
    }
    for kind, paths in files.items():
        schema = json.loads(schema_files()[f"{kind}.schema.json"])
        jsonschema.Draft7Validator.check_schema(schema)
        validator = jsonschema.Draft7Validator(schema)
        for path in paths:
            content = yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
            content = json.loads(json.dumps(content, default=str))
            validator.validate(content)
        assert not validator.is_valid(content | {"titel": "A"})


def test_list_shows_what_each_check_needs():
    out = " ".join(cli("list").out.split())
    solid = out.partition("Solid rammed earth wall")[2]
    needs = re.search(r"seismic_bending\*: .*? needs (.*?) may use", solid)[1]
    assert set(needs.split(", ")) == DONG.keys()
    assert "at least 50 mm" in cli("list", "rammed_earth").out


def test_explain_shows_formula_source_needs_and_users():
    out = " ".join(cli("explain", "rammed_earth", "M_cv").out.split())
    assert "M_cv = min(φ·f′_mt + f_d, 3·φ·f′_mt)·Z_d" in out
    assert "[as3700-2011 7.4.2]: secondary" in out
    assert re.search("Needs .*section_modulus.* Needed by .*seismic_bending", out)


@pytest.mark.parametrize("name", load_library().system_names)
def test_checks_have_closed_forms_of_readable_length(name):
    system = load_library().system(name)
    # Each check of a building takes in most of its rules, so one stands for them all.
    for check in ["building_sliding"] if system.members else system.checks:
        out = cli("explain", name, check, "--closed-form").out
        assert "utilisation = " in out
        assert max(len(line) for line in out.splitlines()) < 2500


def test_a_closed_form_shows_a_root_and_each_table_within_branches():
    edges = "between: interpolate, below: hold, above: hold"
    folder = pack(f"""
    inputs: {{a: {{unit: ""}}, b: {{unit: ""}}}}
    rules:
      cube: {{formula: x^3, unit: "", cite: mechanics}}
      x:
        unit: ""
        cite: mechanics
        branches:
          - {{when: a > 1, root: {{of: cube == a, between: [0, a]}}}}
          - {{value: 1}}
      k:
        unit: ""
        cite: mechanics
        branches:
          - {{when: a > 2, table: {{rows: {{by: b, {edges}}}, values: {{0: 1, 1: 2}}}}}}
          - {{table: {{rows: {{by: b, {edges}}}, values: {{0: 5, 1: 7}}}}}}
      y: {{formula: k * x, unit: "", cite: mechanics}}
    """)
    root = "  x = if(a > 1, root(x^3 == a between 0 and a), 1)"
    lines = cli("explain", "toy", "y", "--pack", folder, "--closed-form").out.splitlines()
    assert {"  y = k*x", root, "  k = if(a > 2, table_1(b), table_2(b))"} <= set(lines)
    out = cli("explain", "toy", "x", "--pack", folder, "--closed-form").out
    assert out.splitlines().count(root) == 1
    assert "no closed form" not in out


def test_long_rules_are_set_out_below_the_closed_form_and_give_the_same_value():
    rules = "".join(
        f"      y{n}: {{title: Y, formula: y{n - 1} * (a + y{n - 1}), unit: '', cite: mechanics}}\n"
        for n in range(1, 13)
    )
    folder = pack(f"""
    inputs: {{a: {{unit: ""}}, y0: {{unit: ""}}}}
    rules:
{rules}""")
    system = load_library([Path(folder)]).system("toy")
    form = closed_form(system, system.quantities["y12"], {})
    assert form.parts

    values = {"a": 0.9, "y0": 0.05}

    def value_of(expression):
        return float(expression.subs({s: values[s.name] for s in expression.free_symbols}))

    for name, part in reversed(form.parts.items()):
        values[system.quantities[name].symbol] = value_of(part)
    expected = 0.05
    for _ in range(12):
        expected *= 0.9 + expected
    assert value_of(form.expression) == pytest.approx(expected)


def test_where_its_caps_do_not_bind_seismic_bending_is_dongs_eq_4():
    system = load_library().system("rammed_earth")
    paper = {"unit_weight": "19 kN/m^3", "base_height": "0 m"}
    paper |= dict.fromkeys(("importance_factor", "amplification_factor", "ductility_factor"), "1")
    chosen = {name: given(system.quantities[name], text, NOWHERE) for name, text in paper.items()}
    ours = closed_form(system, system.checks["seismic_bending"], chosen).expression
    named = {symbol.name: symbol for symbol in ours.free_symbols}
    at = {"t": 0.2, "H": 3, "h_n": 3, "L": 1, "f'_t": 380e3, "Z": 0.15, "C_h0": 1.3}
    point = {named[name]: value for name, value in at.items() if name in named}

    ours = ours.replace(sympy.Piecewise, lambda *cases: next(e for e, c in cases if c.subs(point)))
    for cap, pick in ((sympy.Min, min), (sympy.Max, max)):
        ours = ours.replace(cap, lambda *terms, pick=pick: pick(terms, key=lambda e: e.subs(point)))

    t, height, z, c_h, f_t = (named[name] for name in ("t", "H", "Z", "C_h0", "f'_t"))
    top = 57 * z * c_h * (1 + sympy.Rational("0.085") * height) * height**2
    eq_4 = top / (4 * (sympy.Rational("0.6") * f_t / 1000 + sympy.Rational("9.5") * height) * t)
    assert sympy.simplify(ours - eq_4) == 0
