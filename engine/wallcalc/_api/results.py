"""The results that programs are given."""

from collections.abc import Sequence

from wallcalc._base.faults import InputError, UndecidedError
from wallcalc._evaluate import result
from wallcalc._evaluate.result import CheckResult, Value

__all__ = ["CheckResult", "Result", "Value", "raise_if_undecided", "with_building"]


class Result(result.Result):
    """A wall, or a batch of walls, checked. A notebook shows its derivation, or a table."""

    def _repr_html_(self) -> str:
        from wallcalc._writers.notebook import notebook_html

        return notebook_html(self._trace, self._chosen_units)


def with_building(results: Sequence[Result]) -> list[Result]:
    building = results[0].building if results else None
    return [building, *results] if building else list(results)


def raise_if_undecided(results: Sequence[Result]) -> None:
    """An override that can have no effect is a fault of the input, though the file opens."""
    subjects = with_building(results)
    if faults := [fault for each in subjects for fault in each.faults]:
        is_void = any(result.trace_of(each).wall.void_overrides for each in subjects)
        raise InputError(faults) if is_void else UndecidedError(faults)
