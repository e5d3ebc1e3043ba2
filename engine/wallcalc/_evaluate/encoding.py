"""Turns the values of a wall into the arrays that the evaluator works on."""

from typing import cast

import numpy as np

from wallcalc._evaluate.rows import NONE
from wallcalc._model.data import Numbers, Values
from wallcalc._model.quantities import Quantity

NAN = cast(Numbers, np.float64("nan"))
"""Stands for a number that has not been found."""


def encoded(quantity: Quantity, datum: float | str | bool | Values) -> Values:
    """A choice becomes its position among the choices."""
    if quantity.kind == "choice":
        if isinstance(datum, str):
            return cast(Values, np.intp(list(quantity.choices).index(datum)))
        words = np.asarray(datum)
        positions = np.zeros(words.shape, np.intp)
        for position, word in enumerate(quantity.choices):
            positions[words == word] = position
        return positions
    dtype = np.bool_ if quantity.kind == "yes_no" else np.float64
    values = datum if isinstance(datum, np.ndarray) else np.asarray(datum)
    return unwrapped(values.astype(dtype, copy=False))


def unwrapped(values: Values) -> Values:
    """An array of no axes becomes a NumPy scalar, on which arithmetic is much quicker."""
    return values[()]


def placeholder(quantity: Quantity) -> Values:
    """Stands where there is no value, so that evaluation can go on and find what else is wrong."""
    if quantity.kind == "choice":
        return cast(Values, np.intp(0))
    if quantity.kind == "yes_no":
        return NONE
    return NAN
