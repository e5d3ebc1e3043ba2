"""Sizes a wall, for programs."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from wallcalc._api.arguments import AnyPath, DictOrPath, project_of, units_of
from wallcalc._api.results import Result
from wallcalc._base.faults import NOWHERE, input_error
from wallcalc._model.subjects import Building
from wallcalc._study.sizing import Question, solve_each, solve_together
from wallcalc._study.solution import in_a_sentence


@dataclass(frozen=True, kw_only=True)
class Solution:
    """`value` is as a wall file would give it, and `results` are the walls checked at that value.

    Where nothing passes, they are None and empty. `message` says so, or what sets the limit.
    """

    value: str | None
    results: tuple[Result, ...]
    message: str

    def __str__(self) -> str:
        return self.message


def solve(
    project: DictOrPath,
    name: str,
    *,
    wall: str | None = None,
    step: str | float | None = None,
    goal: Literal["least", "greatest"] | None = None,
    within: tuple[str | float, str | float] | None = None,
    packs: Iterable[AnyPath] = (),
) -> Solution:
    """Find the one value of the input `name` at which every wall passes, or the `wall` named.

    `step` rounds it to the safe side, and `within` gives the two ends of the search.
    """
    if goal not in ("least", "greatest", None):
        raise input_error(NOWHERE, "goal", "It is not known.", 'Use "least" or "greatest".')
    if within is not None and (not isinstance(within, tuple | list) or len(within) != 2):
        remedy = 'Give both ends, as in ("100 mm", "400 mm").'
        raise input_error(NOWHERE, "within", "This is not a pair.", remedy)
    loaded = project_of(project, packs)
    if any(each.size is not None for each in loaded.subjects):
        raise input_error(NOWHERE, "inputs", "A batch cannot be solved.", "Give single values.")
    units = units_of(loaded)
    ends = ":".join(map(str, within or ()))
    question = Question(name, "" if step is None else str(step), goal, ends, units)
    walls = loaded.walls_named(wall)
    if len(walls) > 1 or loaded.building:
        found = solve_together(loaded.subjects, question, wall)
    else:
        [found] = solve_each(walls, question, loaded.subjects)
    traces = [trace for trace in found.traces if not isinstance(trace.wall, Building)]
    return Solution(
        value=found.text or None,
        results=tuple(Result(trace, units) for trace in traces),
        message=in_a_sentence(found),
    )
