"""Records the NumPy operations by which the evaluator checks a sample of a batch's walls.

The evaluator is given a `Recorded` in place of each array, and runs as it always does. Whenever it
learns that something holds for every wall of the sample, or for none, it takes a short cut; so that
is recorded too, as a limit that other walls must meet. For walls that meet all the limits, the same
operations give the same results as the evaluator would. `replay.py` carries them out.
"""

import math
from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from wallcalc._evaluate.bounds import Bounds, bounds_of_result, changes_nothing
from wallcalc._model.data import Values

_MOST_OPERATIONS = 5000
_MIRRORED: dict[object, np.ufunc] = {
    np.less: np.greater,
    np.less_equal: np.greater_equal,
    np.greater: np.less,
    np.greater_equal: np.less_equal,
}
_NEGATED: dict[object, np.ufunc] = {
    np.less: np.greater_equal,
    np.less_equal: np.greater,
    np.greater: np.less_equal,
    np.greater_equal: np.less,
}


class Operation(NamedTuple):
    """Each argument is a constant, or the result of an earlier operation or an input."""

    function: Callable[..., Any]
    arguments: Sequence[Any]


class Recording:
    """`values` are in the order in which they were made. Their positions there key the rest."""

    def __init__(self) -> None:
        self.values: list[Recorded] = []
        self.inputs: list[int] = []
        self.operations: dict[int, Operation] = {}
        self.least: dict[int, float] = {}
        self.greatest: dict[int, float] = {}
        self.watched: set[int] = set()
        """The operations of formulas, which leave a wall undecided if they have no value."""
        self._implied: dict[int, Bounds] = {}
        """What follows for each result from the limits that were set before it was made."""
        self._already_made: dict[Hashable, Recorded] = {}

    def input(self, sample: Values) -> "Recorded":
        self.inputs.append(len(self.values))
        return self._added(sample)

    def result_of(self, function: Callable[..., Any], arguments: Sequence[Any]) -> "Recorded":
        if len(self.values) > _MOST_OPERATIONS:
            raise TypeError("There are too many operations to record.")
        function, arguments = _quicker(function, arguments)
        if function is np.positive or self._changes_nothing(function, arguments):
            unchanged: Recorded = next(filter(is_recorded, arguments))
            return unchanged
        key = (function, *map(_identity, arguments))
        if key not in self._already_made:
            sample = function(*(each.sample if is_recorded(each) else each for each in arguments))
            self.operations[len(self.values)] = Operation(function, arguments)
            self._implied[len(self.values)] = bounds_of_result(
                function, [self._bounds_of(each) for each in arguments]
            )
            self._already_made[key] = self._added(sample)
        result = self._already_made[key]
        if np.geterr()["divide"] == "raise":
            self.watched.add(result.position)
        return result

    def _bounds_of(self, argument: Any) -> Bounds:
        if isinstance(argument, float):
            return Bounds(float(argument), float(argument))
        if not is_recorded(argument) or argument.dtype != np.float64:
            return Bounds()
        least, greatest = self._implied.get(argument.position, Bounds())
        return Bounds(
            max(least, self.least.get(argument.position, least)),
            min(greatest, self.greatest.get(argument.position, greatest)),
        )

    def _changes_nothing(self, function: object, arguments: Sequence[Any]) -> bool:
        constants = [each for each in arguments if isinstance(each, float)]
        value = next(filter(is_recorded, arguments))
        return bool(constants) and changes_nothing(function, self._bounds_of(value), constants[0])

    def _added(self, sample: Values) -> "Recorded":
        self.values.append(Recorded(self, len(self.values), sample))
        return self.values[-1]

    def require(self, condition: "Recorded", holds: bool) -> None:
        """That it holds for every wall, or for none.

        Where possible this becomes a limit on a number, since a value's least and greatest then
        settle all the conditions on it at once.
        """
        operation = self.operations.get(condition.position)
        function, arguments = operation or (None, ())
        recorded = [each for each in arguments if is_recorded(each)]
        if function is np.invert:
            self.require(recorded[0], not holds)
        elif function is (np.bitwise_and if holds else np.bitwise_or) and len(recorded) == 2:
            for each in recorded:
                self.require(each, holds)
        elif function in _MIRRORED and len(recorded) == 1 and recorded[0].dtype == np.float64:
            left, right = arguments
            comparison = cast(np.ufunc, function) if holds else _NEGATED[function]
            if is_recorded(left):
                self._limit(left, comparison, right)
            else:
                self._limit(right, _MIRRORED[comparison], left)
        else:
            self._limit(condition, np.greater_equal if holds else np.less_equal, holds)

    def _limit(self, value: "Recorded", comparison: Callable[..., Any], limit: float) -> None:
        if math.isnan(limit):
            raise TypeError("A comparison with no number sets no limit.")
        position = value.position
        bounds = self._bounds_of(value)
        if bounds.is_known and all(comparison(end, limit) for end in bounds):
            return
        if comparison in (np.greater, np.greater_equal):
            least = math.nextafter(limit, math.inf) if comparison is np.greater else limit
            self.least[position] = max(least, self.least.get(position, least))
            return
        operation = self.operations.get(position)
        if operation and operation.function is np.absolute:
            self._limit(operation.arguments[0], comparison, limit)
            self._limit(operation.arguments[0], _MIRRORED[comparison], -limit)
            return
        greatest = math.nextafter(limit, -math.inf) if comparison is np.less else limit
        self.greatest[position] = min(greatest, self.greatest.get(position, greatest))


class Recorded(NDArrayOperatorsMixin):
    """Stands for an array with one value for each wall.

    It is no true array, so nothing can read the sample unrecorded. What it does not provide for,
    such as looking up a table, raises TypeError or AttributeError.
    """

    ndim = 1

    def __init__(self, recording: Recording, position: int, sample: Values) -> None:
        self.recording = recording
        self.position = position
        self.sample = sample
        self.dtype = sample.dtype
        self.size = sample.size

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """So that `isinstance` takes it for an array."""
        return np.ndarray

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__" or options or ufunc.nout != 1 or ufunc.signature:
            return NotImplemented
        return self.recording.result_of(ufunc, inputs)

    def __array_function__(self, function: Any, _: Any, arguments: Any, options: Any) -> Any:
        if function is np.where and len(arguments) == 3:
            return self.recording.result_of(_where, arguments)
        if function is np.count_nonzero and len(arguments) == 1 and not options:
            # The evaluator only tells all from some and none. Taking "some" is never a short cut.
            count = np.count_nonzero(self.sample)
            if count in (0, self.size):
                self.recording.require(self.astype(bool), holds=bool(count))
            return count
        return NotImplemented

    def all(self) -> bool:
        holds = bool(self.sample.all())
        if holds:
            self.recording.require(self.astype(bool), holds)
        return holds

    def astype(self, dtype: type, *, copy: bool = True) -> "Recorded":
        if self.dtype == dtype:
            return self
        if np.dtype(dtype) != bool:
            raise TypeError("This conversion cannot be recorded.")
        return self.recording.result_of(np.not_equal, (self, 0))

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: object) -> "Recorded":
        if type(index) is not tuple or index:
            raise TypeError("Taking some of the walls cannot be recorded.")
        return self

    def __bool__(self) -> bool:
        raise TypeError("Its truth cannot be recorded.")

    def __array__(self, *_: object, **__: object) -> Values:
        raise TypeError("What is done with a true array cannot be recorded.")


def is_recorded(value: object) -> bool:
    return type(value) is Recorded


def _identity(argument: Any) -> Hashable:
    if is_recorded(argument):
        return int(argument.position)
    constant = np.asarray(argument)
    if constant.ndim:
        raise TypeError("An operation over the items of a list cannot be recorded.")
    # As bytes, since 0.0 equals -0.0 and False.
    return type(argument).__name__, constant.dtype.str, constant.tobytes()


def _quicker(function: Callable[..., Any], arguments: Sequence[Any]) -> Operation:
    """An operation that gives the very same result. `np.positive` stands for doing nothing."""
    if len(arguments) == 2:
        left, right = arguments
        if function is np.multiply and isinstance(left, float):
            left, right = right, left
        if function is np.bitwise_xor and right is True and left.dtype == bool:
            return Operation(np.invert, [left])
        if isinstance(right, float) and left.dtype == np.float64:
            if function in (np.multiply, np.divide) and right == 1:
                return Operation(np.positive, [left])
            if function is np.divide and right in (2, 4, 8):
                return Operation(np.multiply, [left, 1 / right])
            if function is np.power and right == 2:
                return Operation(np.square, [left])
    return Operation(function, arguments)


def _where(condition: Any, chosen: Any, otherwise: Any, out: Values | None = None) -> Values:
    result: Values = np.where(condition, chosen, otherwise)
    if out is not None:
        out[:] = result
    return result
