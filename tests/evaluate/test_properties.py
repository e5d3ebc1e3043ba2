import numpy as np
import pint
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import wallcalc
from support import LOOSE_WALLS, dong, dong_ratio

PINT = pint.UnitRegistry()
LENGTHS = st.sampled_from(["mm", "cm", "m", "inch", "ft"])
STRESSES = st.sampled_from(["Pa", "kPa", "MPa", "N/mm^2", "psi", "ksi", "lbf/ft^2"])
WEIGHTS = st.sampled_from(["kN/m^3", "N/mm^3", "lbf/ft^3"])
FORMS = st.sampled_from(
    [lambda q, unit: f"{q.magnitude!r} {unit}", lambda q, unit: (q.magnitude, unit), lambda q, _: q]
)


@given(st.floats(0.1, 0.6), st.floats(2, 4), LENGTHS, LENGTHS, STRESSES, WEIGHTS, FORMS)
def test_a_result_does_not_depend_on_the_units_typed(t, height, across, up, stress, weight, form):
    def typed(number, unit, other):
        return form(PINT.Quantity(float(number), unit).to(other), other)

    wall = dong(
        thickness=typed(t, "m", across),
        height=typed(height, "m", up),
        flexural_strength=typed(380, "kPa", stress),
        unit_weight=typed(19, "kN/m^3", weight),
    )
    assert wallcalc.check(wall).utilisation == pytest.approx(dong_ratio(t, height), rel=1e-10)


# The specimens have a list of results, and no single number to scatter.
SCATTERED = [path for path in LOOSE_WALLS if path.stem != "specimens"]


@pytest.mark.parametrize("path", SCATTERED, ids=lambda path: path.stem)
@settings(max_examples=6)
@given(seed=st.integers(0, 2**32), data=st.data())
def test_a_row_of_a_batch_equals_the_same_wall_alone(path, seed, data):
    """Three inputs of an example are scattered widely, across branches, tables and limits."""
    project = yaml.safe_load(path.read_text(encoding="utf-8"))
    wall = data.draw(st.sampled_from(project.get("walls", [project])))
    wall = wall | {"inputs": project.get("inputs", {}) | wall.get("inputs", {})}
    values = wallcalc.check(wall).values
    numbers = [n for n, v in values.items() if v.origin == "given" and isinstance(v.si, float)]
    random = np.random.default_rng(seed)
    varied = {
        name: (values[name].value * random.lognormal(0, 0.8, 12), values[name].unit)
        for name in random.permutation(numbers)[:3].tolist()
    }

    def checked(inputs):
        return wallcalc.check(wall | {"inputs": wall["inputs"] | inputs}, strict=False)

    batch = checked(varied)
    for row in range(12):
        alone = checked({name: (array[row], unit) for name, (array, unit) in varied.items()})
        assert (batch.status[row], batch.governing[row]) == (alone.status, alone.governing)
        for name, check in alone.checks.items():
            assert batch.checks[name].status[row] == check.status
            got = batch.checks[name].utilisation[row]
            assert got == pytest.approx(check.utilisation, rel=1e-12, nan_ok=True)
