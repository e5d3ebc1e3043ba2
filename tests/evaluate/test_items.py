"""The quick ways of shaping short lists must agree with NumPy's own, on long lists too."""

import numpy as np
import pytest

from wallcalc._evaluate.items import alike, by_item, spread


@pytest.mark.parametrize("count", [0, 1, 3, 1000])
def test_values_are_repeated_as_numpy_would(count):
    of_items = np.arange(count, dtype=float).reshape(count, 1, 1)
    of_walls = np.array([True, False])
    arrays = (of_items, of_walls, np.float64(7))
    for ours, theirs in zip(alike(*arrays), np.broadcast_arrays(*arrays), strict=True):
        np.testing.assert_array_equal(ours, theirs, strict=True)
    expected = np.broadcast_to(of_walls, (count, 1, 2))
    np.testing.assert_array_equal(spread(of_walls, {-3: count}), expected, strict=True)


def test_a_large_batch_is_not_copied_for_each_item():
    of_walls = np.zeros(10_000)
    assert np.shares_memory(spread(of_walls, {-2: 50}), of_walls)


def test_axes_are_taken_in_the_order_asked():
    values = np.arange(6).reshape(2, 1, 3, 1)
    assert by_item(values, [-2, -4])[..., 0].tolist() == [[0, 3], [1, 4], [2, 5]]
    assert by_item(np.float64(1), [-3]).shape == (1, 1)
