"""A very large batch is checked in blocks, and gives what it would give whole."""

import numpy as np
import pytest

import wallcalc
from support import dong, dong_ratio

SIZE = 600_000


def test_a_large_batch_has_its_verdicts_and_on_demand_its_working():
    thickness = np.linspace(0.1, 0.3, SIZE)
    result = wallcalc.check(dong(thickness=(thickness, "m")))
    expected = dong_ratio(t=thickness)
    np.testing.assert_allclose(result.checks["seismic_bending"].utilisation, expected)
    assert np.array_equal(result.status == "pass", expected <= 1)
    assert set(result.governing) == {"seismic_bending"}
    np.testing.assert_allclose(result.values["section_modulus"].si, thickness**2 / 6)
    check = result.checks["seismic_bending"]
    np.testing.assert_allclose(check.demand / check.capacity, expected)


def test_a_long_array_keeps_its_unit_wherever_it_is_read():
    numbers = np.linspace(10, 30, SIZE)
    for unit, metres in (("cm", 0.01), ("in", 0.0254)):
        result = wallcalc.check(dong(thickness=(numbers, unit)))
        np.testing.assert_allclose(result.utilisation, dong_ratio(t=numbers * metres))
    np.testing.assert_allclose(result.values["thickness"].si, numbers * 0.0254)
    with pytest.raises(wallcalc.UndecidedError, match="10 mm"):
        wallcalc.check(dong(thickness=(numbers, "mm")))


def test_one_bad_wall_in_the_last_block_is_found():
    thickness = np.append(np.full(SIZE, 0.2), -1)
    with pytest.raises(wallcalc.UndecidedError, match=f"first at index {SIZE}"):
        wallcalc.check(dong(thickness=(thickness, "m")))
