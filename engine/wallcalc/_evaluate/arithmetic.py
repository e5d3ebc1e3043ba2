"""Runs a formula's code, and finds the walls for which any part of it has no value."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from wallcalc._evaluate.encoding import unwrapped
from wallcalc._evaluate.rows import ALL, NONE, Rows, either, rows_where
from wallcalc._model.data import Numbers
from wallcalc._plan.plan import Code


def calculate(code: Code, values: Sequence[Numbers]) -> tuple[Numbers, Rows]:
    """The result, and the walls for which it is undefined, as in min(1/0, 5)."""
    arguments: list[Numbers | np.float64] = [*map(np.float64, code.constants), *values]
    try:
        return _calculate_or_raise(code, arguments), NONE
    except FloatingPointError:
        return _calculate_watching(code, arguments)


@np.errstate(divide="raise", invalid="raise", over="raise", under="ignore")
def _calculate_or_raise(code: Code, arguments: Sequence[Numbers | np.float64]) -> Numbers:
    result: Numbers = code.function(*arguments)
    return result


def _calculate_watching(
    code: Code, arguments: Sequence[Numbers | np.float64]
) -> tuple[Numbers, Rows]:
    """The slow way, which looks at the result of every operation."""
    undefined = NONE

    class Watched(np.ndarray[Any, Any]):
        def __array_ufunc__(self, ufunc: Any, method: Any, *inputs: Any, **options: Any) -> Any:
            nonlocal undefined
            options.pop("out", None)
            result = np.asarray(getattr(ufunc, method)(*map(np.asarray, inputs), **options))
            undefined = either(undefined, rows_where(~np.isfinite(result)))
            return result.view(Watched)

    watched = [np.asarray(argument).view(Watched) for argument in arguments]
    with np.errstate(all="ignore"):
        result = unwrapped(np.asarray(code.function(*watched)))
    if undefined is NONE:
        # Something was undefined, but it was not seen where, so no wall can be trusted.
        return result, ALL
    return result, undefined
