import math
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wallcalc
from support import cli, dong, dong_ratio, kandamby, pack, without_parts, write


def solved(wall, name, *options):
    run = cli("solve", write("wall.yaml", wall), "--for", name, "--json", *options)
    assert run.status in (0, 1), run.err
    return run.json["solved"][0]


def curve(demand):
    pack(f"""
        inputs: {{x: {{unit: "", min: 0, max: 10}}}}
        checks: {{fits: {{demand: "{demand}", capacity: "1", cite: mechanics}}}}
    """)
    return {"system": "toy", "checks": ["fits"], "packs": ["pack"]}


def test_dongs_wall_needs_122_4_mm():
    run = cli(
        "solve", write("wall.yaml", dong(thickness=None)), "--for", "thickness", "--out", "r.txt"
    )
    assert run.out.splitlines()[0] == (
        "North wall: The least wall thickness that passes is 122.4 mm: at 122.3 mm, "
        '"Vertical bending under earthquake" fails, '
        f"with a utilisation of {dong_ratio(0.1223):.3f}."
    )
    assert "t = 122.4 mm" in Path("r.txt").read_text(encoding="utf-8")


def test_a_greatest_value_is_rounded_down():
    answer = solved(dong(), "hazard_factor")
    assert answer["goal"] == "greatest"
    assert answer["si"] == math.floor(0.15 / dong_ratio() * 1e4) / 1e4


@settings(max_examples=25)
@given(
    st.floats(2.5, 4.5),
    st.floats(0.1, 0.22),
    st.sampled_from([(1, "mm"), (25, "mm"), (0.25, "in")]),
)
def test_a_solved_value_passes_and_one_step_less_does_not(height, z, step):
    wall, (size, unit) = dong(height=f"{height} m", hazard_factor=z), step
    number = float(solved(wall, "thickness", "--step", f"{size}{unit}")["value"].split()[0])
    assert number / size == round(number / size)
    metres = 0.001 if unit == "mm" else 0.0254
    assert dong_ratio(number * metres, height, z) <= 1 + 1e-9
    assert dong_ratio((number - size) * metres, height, z) > 1
    inputs = wall["inputs"] | {"thickness": (number - size, unit)}
    assert wallcalc.check(wall | {"inputs": inputs}, strict=False).status != "pass"


def test_it_stops_at_the_edge_of_a_table():
    answer = solved(kandamby(compressive_strength="20 MPa"), "thickness")
    assert answer["value"] == "151.7 mm"  # 2730 / 18
    assert answer["limit"] == "refusal"
    sentence = answer["remarks"][0]
    assert 'at 151.6 mm, "Reduction factor for slenderness and eccentricity" cannot be' in sentence
    assert "too slender: 18.01 exceeds 18, the last row of NZS 4297 Table 6.1." in sentence
    assert "utilisation" not in sentence


def test_it_names_the_check_that_fails_next_and_not_the_one_that_governs():
    pack("""
        inputs: {x: {title: Span, unit: "", min: 0, max: 10}}
        checks:
          level: {title: Bearing, demand: "0.9 + x / 1000", capacity: "1", cite: mechanics}
          steep: {title: Sag, demand: x^2, capacity: "6", cite: mechanics}
    """)
    wall = {"system": "toy", "checks": ["level", "steep"], "packs": ["pack"]}
    answer = solved(wall, "x", "--step", "1")
    assert answer["governing"] == "level"
    assert answer["remarks"] == [
        'The greatest span that passes is 2: at 3, "Sag" fails, with a utilisation of 1.500.'
    ]
    assert "and no check sets it" in solved(wall, "x", "--within", "1:2")["remarks"][0]


def test_a_house_is_answered_in_brief_and_by_the_wall_that_sets_the_size():
    house = without_parts("house.yaml")
    run = cli("solve", house, "--for=thickness", "--step=50mm", "--within=100:300mm")
    answer, *rest = run.out.splitlines()
    assert answer.startswith("Building: The least wall thickness that passes is ")
    assert " in North (" in answer
    assert "_" not in answer
    assert sum(" PASS " in line for line in rest) == 6
    assert len(rest) < 60
    assert 'Did you mean "wind_region"' in cli("solve", house, "--for=wind_regoin").err
    assert "It is a list" in cli("solve", house, "--for=openings").err


def test_a_table_by_key_gives_one_of_its_keys():
    assert solved(dong(), "return_period")["value"] == "1500"  # k_p 1.5; 1.7 × 0.612 fails


def test_of_two_passing_ranges_it_finds_the_outer_and_warns_of_the_gap():
    wall = curve("min(abs(x - 2), abs(x - 7))")
    least, greatest = (solved(wall, "x", "--goal", goal) for goal in ("least", "greatest"))
    assert (least["si"], greatest["si"]) == (1, 8)
    assert "Not every greater value passes" in least["remarks"][1]


def test_it_finds_a_pass_narrower_than_its_scan():
    assert solved(curve("1e6 * abs(x - pi)"), "x")["si"] == pytest.approx(math.pi, abs=1e-6)


def test_it_says_so_when_nothing_passes():
    run = cli("solve", write("w.yaml", curve("2 + abs(x - 4)")), "--for", "x", "--out", "r.html")
    assert run.status == 1
    assert 'No X from 0 to 10 passes: the nearest is 4, at which "Fits" fails' in run.out
    assert "utilisation of 2.000" in run.out
    assert not Path("r.html").exists()


@pytest.mark.parametrize(
    ("wall", "options", "words"),
    [
        (dong(), ["thicknes"], 'Did you mean "thickness"'),
        (dong(), ["soil_class", "--step", "1"], "not a number"),
        (dong(), ["compressive_strength"], "No check of North wall depends on it"),
        (dong(), ["thickness", "--step", "25"], '--step: "25" has no unit'),
        (dong(), ["thickness", "--step", "0mm"], "more than zero"),
        (dong(), ["thickness", "--step", "1m", "--within", "50:60mm"], "--step: No multiple"),
        (dong(), ["thickness", "--within", "1m"], "--within: "),
        (dong(), ["thickness", "--wall", "South"], "--wall: No wall"),
        (dong(height=None), ["thickness"], "height: North wall lacks this input"),
    ],
)
def test_bad_requests(wall, options, words):
    run = cli("solve", write("wall.yaml", wall), "--for", *options)
    assert run.status == 2
    assert words in run.err


def test_it_warns_of_an_override_that_does_not_follow_the_input():
    remark = solved(kandamby(), "load_above", "--goal", "greatest")["remarks"][1]
    assert re.search('"Design axial .*" keeps the value that the wall gives it', remark)


def test_a_check_that_is_level_does_not_turn_the_search_around():
    wall = kandamby(compressive_strength="20 MPa") | {
        "checks": ["compression", "eccentricity_limit"]
    }
    assert solved(wall, "thickness")["goal"] == "least"


def test_no_value_is_called_the_nearest_where_none_has_any_capacity():
    rules = """
        default_checks: [grip, size]
        inputs: {x: {title: Width, unit: m, min: 1 m, max: 9 m}, hold: {unit: m}}
        checks:
          size: {demand: "5[m]", capacity: x, cite: mechanics}
          grip: {title: Grip, demand: x, capacity: hold, cite: mechanics}
    """
    write("w.yaml", {"packs": [pack(rules)], "system": "toy", "inputs": {"hold": "0 m"}})
    out = " ".join(cli("solve", "w.yaml", "--for", "x", "--step", "1 m").out.split())
    assert 'none comes near: at 5 m, "Grip" fails, having no capacity.' in out
