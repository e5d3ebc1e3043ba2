"""A long array is converted to SI as it is read, which saves the time and memory of a copy."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import NDArray

LONG = 500_000


class ScaledArray(NDArrayOperatorsMixin):
    """Behaves as `numbers * factor` when it is read. Taking a part multiplies only that."""

    def __init__(self, numbers: NDArray[np.float64], factor: float) -> None:
        self.numbers = numbers
        self.factor = factor

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """So that `isinstance` takes it for an array."""
        return np.ndarray

    @cached_property
    def _whole(self) -> NDArray[np.float64]:
        return self.numbers * self.factor

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, index: Any) -> Any:
        return self.numbers[index] * self.factor

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return np.array(self._whole, dtype, copy=copy)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if any(type(each) is ScaledArray for each in options.get("out", ())):
            return NotImplemented
        whole = [each._whole if type(each) is ScaledArray else each for each in inputs]
        return getattr(ufunc, method)(*whole, **options)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._whole, name)

    def __reduce_ex__(self, protocol: Any) -> Any:
        return self._whole.__reduce_ex__(protocol)


def numbers_and_factor(array: Any) -> tuple[Any, float | None]:
    """The array as it is held, and any factor by which it is still to be multiplied."""
    return (array.numbers, array.factor) if type(array) is ScaledArray else (array, None)
