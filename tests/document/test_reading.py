"""How a report reads: a building's plan, limits, and what is said only once."""

import re
from pathlib import Path

import pypdf
import pytest

from support import cli, pack, without_parts, write

EXAMPLES = Path(__file__).parents[2] / "examples"
STORED_TEMPLATES = Path(__file__).parents[1] / "stored" / "templates-1"
SHED = """
    system: shed
    title: Shed
    default_find: [total_length]
    inputs: {force: {symbol: F, unit: kN}, snow: {symbol: s, unit: kN, default: 0 kN, load: yes}}
    lists:
      walls:
        title: Wall
        members: yes
        fields:
          wall_length: {take: length, symbol: L, unit: m}
          position: {key: y, symbol: y, unit: m}
        gives: {shear: share, snow: snow, spare: force}
    rules:
      total_length: {symbol: L_t, unit: m, cite: mechanics, formula: sum(L where y >= 0)}
      share: {symbol: V, unit: kN, cite: mechanics, load: yes, formula: F / count(L)}
    checks:
      span: {demand: L_t, capacity: "20[m]", cite: mechanics}
    sketches:
      - title: Plan
        shapes: [{draw: box, from: [0, y], to: [L, "y + 0.3[m]"], fill: utilisation}]
"""
PANEL = """
    system: panel
    title: Panel
    default_checks: [sliding, length_limit, hold_down]
    not_checked: [Termites.]
    cautions: [Keep it dry.]
    inputs:
      length: {symbol: L, unit: m}
      shear: {symbol: V, unit: kN, load: yes}
      spare: {symbol: S, unit: kN}
      grip: {title: Grip of the footing, symbol: g, unit: kN/m, default: 10 kN/m}
      sag: {symbol: d, unit: kN, default: 0 kN}
    rules:
      design_grip: {symbol: g_d, unit: kN/m, cite: mechanics, formula: g / 2}
      design_sag: {symbol: d_d, unit: kN, cite: mechanics, formula: 2 * d}
      resistance:
        symbol: R
        unit: kN
        cite: mechanics
        formula: L * g_d - d_d
        cautions: [{when: "L < 3[m]", text: It is short.}]
    checks:
      sliding: {demand: V, capacity: R, cite: mechanics}
      length_limit: {demand: L, capacity: "8[m]", limit: yes, cite: mechanics}
      hold_down:
        {demand: V / 2, capacity: R, when: "L > 90[m]", otherwise: Design it., cite: mechanics}
"""


@pytest.fixture(autouse=True)
def _pack():
    write("pack/rules/shed.yaml", SHED)
    write("pack/rules/panel.yaml", PANEL)


def shed(lengths=(2, 6), building=None, **first):
    """Each of two walls takes 12 kN, and resists 5 kN for each metre."""
    walls = [
        {"name": f"W{n}", "system": "panel", "inputs": {"length": f"{length} m", "y": f"{3 * n} m"}}
        for n, length in enumerate(lengths)
    ]
    walls[0] |= first
    building = {"system": "shed", "inputs": {"force": "24 kN"}} | (building or {})
    return write("shed.yaml", {"packs": ["pack"], "building": building, "walls": walls})


def report(project, suffix, *flags):
    cli("check", project, "--out", f"report{suffix}", *flags)
    if suffix == ".pdf":
        pages = pypdf.PdfReader("report.pdf").pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())
    return Path(f"report{suffix}").read_text(encoding="utf-8").partition("<script")[0]


def test_the_plan_comes_first_with_each_wall_named_and_shaded():
    page = report(shed(), ".html")
    assert re.findall(r'data-wall="(\d)"[^>]* fill="(#\w+)"', page) == [
        ("0", "#6e0f0f"),
        ("1", "#fff"),
    ]
    assert page.index("W0: 1.200 FAIL") < page.index("W1: 0.400") < page.index("<h2>")


@pytest.mark.parametrize("start", ["no_such_value", "grip"])
def test_a_wall_that_lacks_the_lengths_of_its_gaps_is_drawn_whole(start):
    gaps = f"fill: utilisation, gaps: {{along: x, start: {start}, end: length}}"
    write("pack/rules/shed.yaml", SHED.replace("fill: utilisation", gaps))
    page = report(shed(), ".html")
    assert page.count("data-wall") == 2
    assert 'stroke="#fff"' not in page


def test_only_the_box_of_a_wall_has_gaps():
    gaps = "gaps: {along: x, start: length, end: length}"
    write("pack/rules/shed.yaml", SHED.replace("fill: utilisation", gaps))
    assert "Only the box of a building's wall has gaps" in cli("check", shed()).err


def test_the_building_is_no_wall_in_the_tally_but_counts_in_the_verdict():
    text = report(shed((7, 7, 7), {"checks": ["span"]}), ".md")
    assert "**FAIL.** 3 walls: 3 passing; the building fails a check of its own." in text


@pytest.mark.parametrize("suffix", [".html", ".md", ".txt", ".pdf"])
def test_what_the_walls_share_is_said_once(suffix):
    text = report(shed(), suffix)
    assert (text.count("Keep it dry."), text.count("Termites.")) == (1, 1)
    assert text.count("Grip of the footing") == 1
    assert "not needed" not in text


@pytest.mark.parametrize("suffix", [".html", ".pdf"])
@pytest.mark.parametrize("templates", [[], ["--templates", str(STORED_TEMPLATES)]])
def test_a_load_carried_elsewhere_is_printed_with_its_size(suffix, templates):
    text = report(shed(carried_by={"shear": "A steel frame"}), suffix, *templates)
    assert "Share, 12 kN, is carried by: A steel frame." in text
    assert "Total length" in text


def test_an_office_that_replaces_the_summary_loses_no_caution():
    own = '{% extends "wallcalc/report.html.j2" %}{% block summary %}{% endblock %}'
    write("office/report.html.j2", own)
    page = report(shed(), ".html", "--templates", "office")
    assert "Keep it dry." in page
    assert "Termites." in page


def test_a_limit_that_is_met_does_not_hide_the_strength():
    text = report(shed(), ".md")
    assert "Governing strength check: Sliding, at a utilisation of **0.400**" in text
    assert "| Length limit | 6 m | 8 m | limit | MET |" in text


def test_a_limit_that_is_not_met_heads_the_wall():
    text = report(shed((9, 6)), ".md")
    assert "**FAIL.** Governing limit: Length limit, which is not met." in text


def test_a_demand_with_no_verdict_is_scheduled():
    assert "| Hold down | 6 kN | Design it. |" in report(shed(), ".md")


def test_only_zeros_and_exact_repeats_are_folded():
    text = report(shed(), ".md", "--detail", "exhaustive")
    assert [text.count(f"#### {title}") for title in ("Design sag", "Design grip")] == [0, 1]
    assert text.count("#### Resistance") == 2
    assert "**As worked for W0:** Design grip" in text


def sections_of(text):
    return dict(re.findall(r"(?ms)^## \d+ (\w+)\n(.*?)(?=^## )", text))


def test_the_wall_that_works_hardest_is_worked_and_the_others_give_their_results():
    walls = sections_of(report(shed((6, 4)), ".md"))
    assert ["#### Resistance" in walls[name] for name in ("W0", "W1")] == [False, True]
    assert "worked for W1" in walls["W0"]
    assert "Resistance, $" in walls["W0"]
    assert "**30 kN**" in walls["W0"]


def test_every_wall_that_fails_is_worked():
    walls = sections_of(report(shed((1, 1.5, 6)), ".md"))
    assert ["#### Sliding" in walls[f"W{n}"] for n in range(3)] == [True, True, False]


def test_a_branch_that_the_worked_wall_did_not_take_is_worked_once():
    cases = 'branches: [{when: "L > 5[m]", formula: g / 4}, {formula: g / 2}]'
    write("pack/rules/panel.yaml", PANEL.replace("formula: g / 2", cases))
    walls = sections_of(report(shed((6, 7, 2)), ".md"))
    assert ["#### Design grip" in walls[f"W{n}"] for n in range(3)] == [True, False, True]


def test_a_reason_for_no_verdict_names_things_by_title():
    write("pack/rules/panel.yaml", PANEL.replace("Design it.", "Raise design_grip."))
    assert "| Raise “Design grip”. |" in report(shed(), ".md")


@pytest.mark.parametrize("suffix", [".html", ".md", ".txt", ".pdf"])
def test_what_the_building_does_not_check_is_said_once(suffix):
    write("pack/rules/shed.yaml", SHED + "    not_checked: [The purlins.]\n")
    assert report(shed(), suffix).count("The purlins.") == 1


def test_the_house_says_once_what_it_lacks_and_what_its_walls_share():
    page = report(str(without_parts("house.yaml")), ".html")
    assert page.count("Factor on wind") == 1
    assert page.count("Imposed load through upper walls") == 1
    assert "There is no opening.</td>" not in page
    places = re.findall(r' id="([^"]+)"', page)
    assert len(places) == len(set(places))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(places)
    for wall in re.findall(r'(?s)<section id="w[2-7]">.*?</section>', page):
        assert wall.index("<svg") < wall.index("<table")


def test_every_link_still_finds_its_value():
    page = report(shed(), ".html")
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


def test_a_caution_that_a_wall_set_off_comes_before_the_standing_ones():
    text = report(shed(), ".md")
    assert text.index("It is short.") < text.index("Keep it dry.")


def test_the_terminal_lists_many_walls_and_sets_out_those_that_fail():
    out = cli("check", shed((9, *[6] * 11))).out
    assert out.count("Demand") == 1
    assert len(re.findall(r"W\d+ +sliding +0.067 +PASS", out)) == 11


@pytest.mark.parametrize(
    ("words", "length", "sentence"),
    [
        (", above_means: too long", 6, "It is too long: 6 m exceeds 5 m, the last row"),
        ("", 6, "Length is too high: 6 m exceeds 5 m"),
        ("", 5.00001, "5.00001 m exceeds 5 m"),
        ("", 0.5, "Length is too low: 0.5 m is less than 1 m, the first row"),
    ],
)
def test_a_table_refuses_in_plain_words_with_no_internal_name(words, length, sentence):
    rows = f"{{by: L, between: interpolate, below: refuse, above: refuse{words}}}"
    table = f"table: {{rows: {rows}, values: {{1 m: [5], 5 m: [4]}}}}"
    write("pack/rules/panel.yaml", PANEL.replace("formula: g / 2", table))
    text = report(shed((length, 2)), ".md", "--draft")
    assert sentence in text
    assert "Design grip: W0 cannot be decided." in text


def test_a_caution_names_things_by_title_except_in_the_terminal():
    write("pack/rules/panel.yaml", PANEL.replace("Keep it dry.", "Mind design_grip."))
    assert "Mind “Design grip”." in report(shed(), ".md")
    assert "Mind design_grip." in cli("check", shed()).out


def test_a_summary_gives_each_wall_one_page():
    house = EXAMPLES / "kandamby_house.yaml"
    cli("check", str(house), "--detail", "summary", "--out", "report.pdf")
    pages = [page.extract_text() for page in pypdf.PdfReader("report.pdf").pages]
    headed = [number for number, page in enumerate(pages) if "at a utilisation of" in page]
    assert headed == [1, 2, 3]


@pytest.mark.parametrize(
    ("first", "second", "shown"),
    [
        ("70 kN/m", "3 m", "210 kN"),
        ("70 kN", "3 m", "210 kN·m"),
        ("2 MPa", "105 mm", "210 kN/m"),
        ("21 kN/m^3", "10 m", "210 kPa"),
        ("70 klf", "3 ft", "210 kip"),
        ("70 mm", "3 mm", "210 mm²"),
    ],
)
def test_a_check_with_no_unit_takes_a_usual_one(first, second, shown):
    pack(f"""
        inputs: {{a: {{unit: {first.split()[1]}}}, b: {{unit: {second.split()[1]}}}}}
        checks: {{fits: {{demand: a * b, capacity: 2 * a * b, cite: mechanics}}}}
    """)
    wall = {"system": "toy", "checks": ["fits"], "inputs": {"a": first, "b": second}}
    assert f" {shown} " in cli("check", write("wall.yaml", wall), "--pack=pack").out


@pytest.mark.parametrize("options", [[], ["--templates", STORED_TEMPLATES]])
def test_the_items_that_the_rules_hold_are_no_defaults(options):
    pack("""
        lists:
          cases: {cite: mechanics, fields: {k: {unit: ""}}, items: {Up: {k: 0.9}, Down: {k: 1.35}}}
        checks: {fits: {demand: k, capacity: "2", cite: mechanics}}
    """)
    wall = write("wall.yaml", {"system": "toy", "checks": ["fits"], "packs": ["pack"]})
    assert cli("check", wall, "--out=r.pdf", *options).status == 0
    shown = " ".join(page.extract_text() for page in pypdf.PdfReader("r.pdf").pages)
    assert "0.9" in shown
    assert "default" not in shown.lower()


@pytest.mark.parametrize(
    ("example", "an_input"),
    [("earthbag", "Bag length"), ("cavity_rammed_earth_with_openings", "Wall length")],
)
def test_a_crowded_summary_still_holds_its_cautions_and_sources_on_one_page(example, an_input):
    cli("check", str(EXAMPLES / f"{example}.yaml"), "--detail", "summary", "--out", "report.pdf")
    (page,) = pypdf.PdfReader("report.pdf").pages
    text = " ".join(page.extract_text().split())
    assert all(words in text for words in ("Caution", "(unconfirmed)", an_input))


@pytest.mark.parametrize("suffix", [".html", ".md", ".pdf"])
def test_the_summary_names_what_its_verdict_leaves_to_design(suffix):
    text = re.sub(r"</?b>|\*", "", report(shed((6, 6)), suffix))
    assert text.index("Left for the engineer to design. Hold down.") < text.index("Termites.")


@pytest.mark.parametrize("suffix", [".html", ".md", ".pdf"])
def test_several_plans_do_not_push_the_notices_from_the_verdict(suffix):
    sketch = SHED[SHED.index("      - title: Plan") :]
    write("pack/rules/shed.yaml", SHED + sketch.replace("Plan", "Loft"))
    text = report(shed(), suffix)
    assert text.index("Keep it dry.") < text.index("Plan") < text.index("Loft")


def test_a_field_that_no_wall_gives_has_no_column():
    field = "          tilt: {title: Tilt, symbol: q, unit: m, default: 7 m}\n        gives:"
    rules = SHED.replace("        gives:", field).replace("y >= 0", "y + q >= 0")
    write("pack/rules/shed.yaml", rules)
    text = report(shed(), ".md")
    assert "Tilt (By default, 7 m for all.)" in text
    assert "${q}$ (m)" not in text
    assert "${y}$ (m)" in text


def test_the_terminal_says_once_what_a_building_cautions_and_what_its_walls_leave_unused():
    write("pack/rules/shed.yaml", SHED + "    cautions: [Mind the gutter.]\n")
    write("pack/rules/panel.yaml", PANEL.replace("      sag:", "      hue: {unit: m}\n      sag:"))
    project = shed((6, 6))
    write(project, project.read_text() + "inputs: {hue: 1 m}\n")
    out = cli("check", project).out
    assert out.count("Mind the gutter.") == 1
    assert "not needed by the checks of W0, W1: hue." in out
