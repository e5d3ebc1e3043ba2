"""Replaying what the evaluator did for a sample gives, to the last bit, what it gives itself."""

import numpy as np
import pytest

import wallcalc
from support import LOOSE_WALLS, dong, dong_ratio, pack, toy
from wallcalc._evaluate import blocks
from wallcalc._evaluate.walls import evaluate
from wallcalc._project.files import load_project
from wallcalc._project.walls import with_inputs

SIZE = 1003
UNSAMPLED = 501
RULES = """
    inputs:
      x: {unit: "", min: -100, max: 100}
      y: {unit: "", above: 0}
      is_halved: {yes_no: yes, default: no}
      extra: {unit: "", default: 0}
    rules:
      a:
        unit: ""
        cite: mechanics
        branches:
          - {when: x > 50, formula: 3 * x}
          - {when: is_halved or x < 2 and not y >= 4, formula: abs(x) / 2}
          - {formula: "max(x - y, 1)^2 / (x - 7)^2"}
        valid:
          - {when: x != 13 and x <= 60 * y, message: It is unlucky.}
        cautions:
          - {when: 1 / (x - 9) > 1e9, text: It is nearly nine.}
    checks:
      fits: {demand: a + extra, capacity: "min(y, 4.5) - 0.5", cite: mechanics}
      some: {when: y > 3, demand: abs(x), capacity: "4", cite: mechanics, otherwise: It is small.}
"""


@pytest.fixture(autouse=True)
def evaluated(monkeypatch):
    """Makes blocks small, and lists those that were left to the evaluator."""
    monkeypatch.setattr(blocks, "_BLOCK", 300)
    monkeypatch.setattr(blocks, "_REPLAYED_AT_ONCE", 70)
    monkeypatch.setattr(blocks, "_SAMPLE", 20)
    blocks._latest_method.clear()
    not_replayed, left = blocks._not_replayed, []

    def watched(*arguments):
        left[:] = not_replayed(*arguments)
        return left

    monkeypatch.setattr(blocks, "_not_replayed", watched)
    return left


def assert_as_evaluated(wall):
    whole, by_blocks = evaluate(wall), blocks.verdicts_by_blocks(wall)
    assert (by_blocks is None) == bool(whole.undecided)
    for name, outcome in by_blocks.outcomes.items() if by_blocks else ():
        expected = whole.outcomes[name]
        np.testing.assert_array_equal(outcome.utilisation, whole.per_wall(expected.utilisation))
        np.testing.assert_array_equal(by_blocks.status_of(outcome), whole.status_of(expected))


def test_like_walls_need_no_evaluator(evaluated):
    random = np.random.default_rng(1)
    t, height, z = (random.uniform(*ends, SIZE) for ends in ((0.1, 0.4), (2, 3), (0.08, 0.22)))
    result = wallcalc.check(dong(thickness=(t, "m"), height=(height, "m"), hazard_factor=z))
    expected = dong_ratio(t, height, z)
    np.testing.assert_allclose(result.utilisation, expected, rtol=1e-12)
    assert np.array_equal(result.status == "fail", expected > 1)
    assert evaluated == []


def test_a_recording_serves_the_next_batch_only_as_far_as_it_holds():
    t, height = np.linspace(0.2, 0.4, SIZE), np.linspace(2, 3, SIZE)

    def check(t, z, *, is_reversed=False):
        wall = dong(thickness=(t, "m"), height=(height, "m"), hazard_factor=z)
        if is_reversed:
            wall["inputs"] = dict(reversed(wall["inputs"].items()))
        result, expected = wallcalc.check(wall), dong_ratio(t, height, z)
        np.testing.assert_allclose(result.utilisation, expected, rtol=1e-12)
        assert np.array_equal(result.status == "fail", expected > 1)
        return blocks._latest_method[0]

    first = check(t, 0.15)
    assert check(1.1 * t, 0.15, is_reversed=True) is first
    with_failures = check(t / 3.5, 0.15)
    assert with_failures is not first
    assert check(t, 0.2) is not with_failures


def toy_wall(**arrays):
    random = np.random.default_rng(1)
    inputs = {"x": random.uniform(0, 6, SIZE), "y": random.uniform(1, 5, SIZE)}
    inputs |= {"is_halved": random.random(SIZE) < 0.3, "extra": np.zeros(SIZE)}
    for name, value in arrays.items():
        inputs[name][UNSAMPLED] = value
    pack(RULES)
    return toy(checks=["fits", "some"], strict=False, **inputs)._verdicts.wall


def test_walls_that_take_different_branches_need_no_evaluator(evaluated):
    assert_as_evaluated(toy_wall())
    assert evaluated == []


@pytest.mark.parametrize(
    "odd",
    [
        *({"x": x} for x in (13, 9, 100.001, -100.001, np.nan, np.inf, -np.inf)),
        *({"y": y} for y in (0, 0.5, np.nan, np.inf)),
        {"x": 7, "is_halved": False},
        {"extra": -1000},
    ],
    ids=str,
)
def test_a_wall_with_no_value_or_capacity_sends_only_its_block_to_the_evaluator(evaluated, odd):
    assert_as_evaluated(toy_wall(**odd))
    assert [rows.start <= UNSAMPLED < rows.stop for rows in evaluated] == [True]


@pytest.mark.parametrize("odd", [{"x": 55}, {"y": 0.2}, {"extra": 1e6}], ids=str)
def test_a_rare_wall_joins_the_sample(evaluated, odd):
    assert_as_evaluated(toy_wall(**odd))
    assert evaluated == []


@pytest.mark.parametrize(
    "formula",
    ["max(x * y, -50)", "min(x^2, 99)", "min(x / y, 9)", "max(1 / y, 0.2) + 0", "min(y / x, 50)"],
)
@pytest.mark.parametrize("odd", [(-10, 10), (10, 1), (0.001, 10), (-10, 1)], ids=str)
def test_only_a_cap_that_no_allowed_wall_can_reach_is_left_out(formula, odd):
    pack(f"""
        inputs:
          x: {{unit: "", min: -10, max: 10}}
          y: {{unit: "", min: 1, max: 10}}
        checks:
          fits: {{demand: "20 + {formula}", capacity: "1000", cite: mechanics}}
    """)
    x, y = np.full(SIZE, 2.0), np.full(SIZE, 2.0)
    x[UNSAMPLED], y[UNSAMPLED] = odd
    assert_as_evaluated(toy(checks=["fits"], strict=False, x=x, y=y)._verdicts.wall)


def test_an_array_of_choices_is_left_to_the_evaluator(evaluated):
    result = wallcalc.check(dong(soil_class=np.array(["Ce", "Be"] * 500)))
    np.testing.assert_allclose(result.utilisation[::2], dong_ratio())
    assert (result.utilisation[1::2] < dong_ratio()).all()
    assert len(evaluated) == 4


@pytest.mark.parametrize("path", LOOSE_WALLS, ids=lambda path: path.stem)
def test_the_examples_with_their_numbers_varied(path, monkeypatch):
    random = np.random.default_rng(1)
    wall = next(wall for wall in load_project(path).walls if not wall.links)
    monkeypatch.setattr(blocks, "_BLOCK", 300 * evaluate(wall).evaluator.most_items)
    names = [name for name, given in wall.inputs.items() if isinstance(given.value, float)]
    for name in random.permutation(names)[:3]:
        values = wall.inputs[name].value * random.uniform(0.9, 1.1, SIZE)
        assert_as_evaluated(with_inputs(wall, {name: values}))
