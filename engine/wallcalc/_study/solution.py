"""What sizing finds, and how it is said."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from wallcalc._evaluate.trace import Trace
from wallcalc._model.subjects import Building
from wallcalc._study.trials import worst_of

Goal = Literal["least", "greatest"]
Limit = Literal["check", "refusal", "range"]


class Solution(NamedTuple):
    """`text` is the value as it would be typed, and `traces` the ordinary checks at that value.

    Where nothing passes, both are empty. `limit` is what stops the value from going further.
    `sentence` says what was found and what sets it, by titles; `remarks` are warnings beside it.
    """

    wall: str
    name: str
    goal: Goal
    text: str = ""
    traces: Sequence[Trace] = ()
    remarks: Sequence[str] = ()
    span: tuple[float, float] = (0, 0)
    limit: Limit = "check"
    is_choice: bool = False
    sentence: str = ""

    @property
    def trace(self) -> Trace | None:
        """That of the wall that is worked the hardest."""
        return worst_of(self.traces) if self.traces else None


def in_a_sentence(solution: Solution) -> str:
    """Its sentence, followed by any warnings."""
    return " ".join([solution.sentence, *solution.remarks])


def within_a_sentence(title: str) -> str:
    """Without its opening capital, unless that belongs to a name, as in "Young's modulus"."""
    first_word = title.partition(" ")[0].rstrip(",").partition("-")[0]
    is_plain_word = first_word.isalpha() and first_word[1:].islower()
    return title[0].lower() + title[1:] if is_plain_word else title


def _is_fixed(trace: Trace, name: str) -> bool:
    """What a wall and its building hand each other is worked out afresh for each trial."""
    wall, step = trace.wall, trace.steps[name]
    is_handed_over = isinstance(wall, Building) or (
        wall.membership and name in wall.membership.received
    )
    is_given = step.origin == "override" or (step.origin != "rule" and not is_handed_over)
    return is_given and bool(step.quantity.branches)


def fixed_value_warnings(traces: Sequence[Trace], name: str) -> list[str]:
    """Warns of values that a wall fixes, but whose rules would have followed the input."""
    warnings = []
    for trace in traces:
        system = trace.wall.system
        wall = trace.wall.name if len(traces) > 1 else "the wall"
        for fixed, step in trace.steps.items():
            if fixed == name or name not in system.quantities or not _is_fixed(trace, fixed):
                continue
            from wallcalc._plan.needs import needed

            if system.quantities[name] in needed(system, checks=(), find=[fixed]):
                keeps = f'"{step.quantity.title}" keeps the value that {wall} gives it'
                varied = system.quantities[name].title
                warnings.append(f'Beware: {keeps}, though it depends on "{varied}".')
    return warnings
