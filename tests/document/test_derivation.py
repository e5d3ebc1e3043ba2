import re
from functools import cache

import pytest

from calculator import from_mathml, half_of_last_digit, keyed_in
from support import cli, dong, kandamby, library_survey, pack, write
from wallcalc._document.document import document_of
from wallcalc._document.options import Options
from wallcalc._writers.html import HTML_TYPESETTER


def steps_of(wall, *options):
    return " ".join(cli("check", write("wall.yaml", wall), "--steps", *options).out.split())


text_of = cache(from_mathml)


def workings(rows):
    """Each subject's lines, joined and cut at the equals signs."""
    texts = []
    for row in rows:
        text = text_of(str(row.math))
        opens_a_sum = not (row.subject or row.continues or text.lstrip().startswith("="))
        if row.opens or opens_a_sum:
            texts.append("")
        texts[-1] += text
    return [re.split("[=≤≥<>]", text)[1:] for text in texts]


@pytest.fixture(scope="module")
def traces():
    return [run.trace for run in library_survey().runs()]


@pytest.mark.parametrize(("units", "every"), [("si", 1), ("us", 4)])
def test_each_substituted_line_of_the_examples_keys_in_to_its_printed_result(traces, units, every):
    traces = traces[::every]
    walls = document_of(traces, Options({}, units), HTML_TYPESETTER, sketches=False).walls
    steps = [step for wall in walls for step in (*wall.steps, *(c.step for c in wall.checks))]
    lines = set()
    for stages in (stages for step in steps for stages in workings(step.rows)):
        numeric = [stage for stage in stages if "SYMBOL" not in stage]
        if len(numeric) > 1 and re.search(r"[+−/(]|×(?!10\^)", numeric[0].replace("^(", "^")):
            numbers, answer = numeric[:2]
            if answer.endswith("*deg") and not re.search("sin|cos|tan", numbers):
                # Angles that are only added or compared stay in degrees.
                numbers = numbers.replace("*deg", "")
            lines.add((numbers, answer.removesuffix("*deg")))
    assert len(lines) > 500
    for numbers, answer in lines:
        off = abs(keyed_in(numbers) - keyed_in(answer))
        # Terms that cancel are printed to six figures, so they key in to nearly nothing.
        largest = max(map(float, re.findall(r"\d+\.?\d*", numbers)), default=0)
        cancels = abs(keyed_in(answer)) <= 1e-12 * largest
        allowed = 1e-4 * largest if cancels else half_of_last_digit(answer)
        assert off <= allowed, (numbers, answer)


def test_a_step_shows_clause_formula_numbers_and_result():
    text = steps_of(dong())
    assert "Seismic moment at mid-height [Dong et al. Eq. 3] M_dv = w·H^2 / 8 = " in text
    assert "kN/m × (3 m)^2 / 8 = 1.046 kN·m" in text
    assert "Wall thickness: t = 200 mm (given)" in text
    assert "Already cracked: no (default)" in text


def test_us_units():
    assert "Capacity = M_cv = 1.261 kip·ft" in steps_of(dong(), "--units", "us")


def test_a_branch_says_why_it_was_taken():
    text = steps_of(dong(cracked="yes"))
    assert "A crack carries no tension. Why: Already cracked = yes." in text
    assert "Why: h_n = 3 m < 12 m." in text
    assert "Given, but not needed by these checks: flexural_strength" in text


def test_a_look_up_shows_its_cells_and_its_interpolation():
    text = steps_of(kandamby())
    assert "S_r = 10, r_e = 0.1: 0.67" in text
    assert "S_r = 12, r_e = 0.2: 0.45" in text
    assert "k = 0.6464 + (10.92 − 10) / (12 − 10) × (0.5977 − 0.6464) = 0.624" in text
    assert "Cross-check: k_AS" in text


def test_an_angle_is_in_degrees_unless_the_line_says_otherwise():
    pack("""
        inputs: {a: {unit: rad}, f: {unit: MPa}}
        rules:
          x: {formula: sin(pi / 4), unit: "", cite: mechanics}
          y: {formula: sqrt(f) * tan(a), empirical: {f: MPa}, unit: MPa, cite: mechanics}
    """)
    wall = {"system": "toy", "find": ["x", "y"], "inputs": {"a": "20 deg", "f": "4 MPa"}}
    text = steps_of(wall, "--pack", "pack")
    assert "sin((π / 4) × 1 rad) = 0.7071" in text
    assert "√(4) × tan(20°) = 0.7279 MPa" in text
