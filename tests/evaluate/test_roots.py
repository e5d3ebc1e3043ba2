import math

import numpy as np
import pytest

import wallcalc
from support import cli, pack, toy, write

CRACKED = """
    inputs:
      width: {symbol: b, unit: mm}
      depth: {symbol: d, unit: mm}
      steel: {symbol: A, unit: mm^2}
    rules:
      axis: {symbol: x, unit: mm, cite: mechanics, root: {of: S == A * (d - x), between: [0, d]}}
      moment: {symbol: S, unit: mm^3, cite: mechanics, formula: b * x^2 / 2}
"""


def neutral_axis(b, d, area):
    return (-area + np.sqrt(area**2 + 2 * b * area * d)) / b


def root_of(equation, bounds="[0, 4]", more="", **inputs):
    pack(f"""
        inputs: {{a: {{unit: ""}}}}
        rules:
          x: {{unit: "", cite: mechanics, root: {{of: "{equation}", between: {bounds}}}}}
          {more}
    """)
    return toy(["x"], **inputs).values["x"].si


def test_the_sides_may_use_rules_that_depend_on_the_root():
    pack(CRACKED)
    values = toy(["moment"], width="300 mm", depth="500 mm", steel="9000 mm^2").values
    x = neutral_axis(300, 500, 9000)
    assert (values["axis"].value, values["moment"].value) == pytest.approx((x, 150 * x**2), 1e-12)


def test_a_batch_is_solved_at_once_and_a_wall_with_no_root_stops_no_other():
    pack(CRACKED)
    areas = np.array([100.0, 9000.0, -50.0])
    result = toy(["axis"], strict=False, width="300 mm", depth="500 mm", steel=(areas, "mm^2"))
    assert result.values["axis"].value[:2] == pytest.approx(neutral_axis(300, 500, areas[:2]))
    assert result.status.tolist() == ["no_verdict", "no_verdict", "undecided"]


def test_each_item_of_a_list_has_its_own_root():
    pack(CRACKED.replace("A, unit: mm^2", "A, unit: mm^2, list: yes"))
    result = toy(["axis"], width="300 mm", depth="500 mm", steel=["100 mm^2", "900 mm^2"])
    assert result.values["axis"].value == pytest.approx(
        neutral_axis(300, 500, np.array([100, 900]))
    )


@pytest.mark.parametrize(
    ("equation", "expected"),
    [
        ("1 / x == 2", 0.5),
        ("x == 0", 0),
        ("x == 4", 4),
        ("x^2 - 2 == 0", math.sqrt(2)),
        ("x == 1e-7", 1e-7),
    ],
)
def test_awkward_roots(equation, expected):
    assert root_of(equation) == pytest.approx(expected)


def test_two_roots_may_depend_on_each_other():
    other = 'y: {unit: "", cite: mechanics, root: {of: y == 2*x, between: [0, 9]}}'
    assert root_of("x + y == 3", more=other) == pytest.approx(1)


@pytest.mark.parametrize(
    ("equation", "bounds", "words"),
    [
        ("x == 5", "[0, 4]", "no root between 0 and 4"),
        ("(x - 1) * (x - 3) == 0", "[0, 4]", "more than one root"),
        ("1 / (x - 1.01) == 0", "[0, 4]", "by a jump"),
        ("floor(x) == 1.5", "[0, 4]", "by a jump"),
        ("x == a", "[0, 4]", "a: Wall lacks"),
        ("a == 2", "[0, 4]", "Neither side"),
        ("x == 1", "[0, x]", "in a loop"),
        ("x <= 1", "[0, 4]", "not an equation"),
        ("x == 1[m]", "[0, 4]", "dimensions differ"),
    ],
)
def test_roots_that_cannot_be_had(equation, bounds, words):
    with pytest.raises(wallcalc.WallcalcError, match=words):
        root_of(equation, bounds)


def test_the_report_prints_the_root_once_and_both_sides_at_it():
    inputs = {"width": "200 mm", "depth": "300 mm", "steel": "5000 mm^2"}
    wall = {"system": "toy", "checks": [], "find": ["axis"], "inputs": inputs}
    text = cli("check", write("w.yaml", wall), "--pack", pack(CRACKED), "--steps").out
    assert text.count("x = 100 mm") == 1
    assert "Left = S = 1×10^6 mm³" in text
    assert "Right = A·(d − x)" in text


@pytest.mark.parametrize("third", [3, 30])
def test_several_roots_are_seen_near_the_start_of_generous_bounds(third):
    with pytest.raises(wallcalc.UndecidedError, match="more than one root"):
        root_of(f"(x - 1) * (x - 2) * (x - {third}) == 0", "[0, 100]")


def test_a_range_over_part_of_which_the_sides_have_no_value_is_not_said_to_hold_no_solution():
    with pytest.raises(wallcalc.UndecidedError, match="narrow the bounds to where both sides"):
        root_of("sqrt(x - 1) == 0.1", "[0, 50]")
    assert root_of("sqrt(x - 1) == 0.1", "[1, 50]") == pytest.approx(1.01, 1e-12)


def test_a_root_is_the_same_to_the_last_bit_whatever_else_is_in_the_batch():
    equation = "x^9 + floor(x / 3) * 1e6 == a"
    pack(f"""
        inputs: {{a: {{unit: ""}}}}
        rules: {{x: {{unit: "", cite: mechanics, root: {{of: {equation}, between: [0, 4]}}}}}}
    """)
    sizes = [1e-5, 2.0, 5e5, 900.0]  # The third lies within the jump.
    batch = toy(["x"], strict=False, a=np.array(sizes))
    assert batch.status.tolist() == ["no_verdict", "no_verdict", "undecided", "no_verdict"]
    for index in (0, 1, 3):
        alone = toy(["x"], a=sizes[index]).values["x"].si
        assert batch.values["x"].si[index] == alone == pytest.approx(sizes[index] ** (1 / 9), 1e-12)


def test_a_root_that_fails_names_its_item():
    pack("""
        lists: {posts: {title: Post, fields: {a: {unit: ""}}}}
        rules: {x: {unit: "", cite: mechanics, root: {of: x^2 == a, between: [0, 4]}}}
    """)
    with pytest.raises(wallcalc.UndecidedError, match=r"at Post B. Its equation has no root"):
        toy(["x"], posts={"A": {"a": 4}, "B": {"a": 25}})
