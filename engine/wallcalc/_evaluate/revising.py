"""Changes an input of a part, keeping all the work that does not follow from it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._library.measures import names_needed_by
from wallcalc._model.links import Link
from wallcalc._model.parts import UTILISATION
from wallcalc._model.subjects import Part

_Input = tuple[str, str]
"""The name of a subject, and that of one of its inputs."""


def revised(evaluator: Evaluator, part: Part, name: str) -> Evaluator:
    """A copy, for the same part with another value of one input. Its wall knows nothing of it."""
    stale = _following_from(evaluator, {name})
    if stale is not None:
        return evaluator.without(stale, part)
    fresh = Evaluator(part, evaluator.plan, evaluator.size)
    fresh.others = evaluator.others
    return fresh


def revise_all(evaluators: dict[str, Evaluator], changed: Iterable[tuple[Part, str]]) -> bool:
    """Puts in these parts, each with the input that differs. Whatever took a value forgets it.

    It changes nothing, and returns False, if the items of some list could change.
    """
    parts = {part.name: (part, name) for part, name in changed}
    stale: dict[str, set[str]] = defaultdict(set)
    takers = _takers(evaluators)
    waiting = {subject: {name} for subject, (_, name) in parts.items()}
    while waiting:
        subject, names = waiting.popitem()
        following = _following_from(evaluators[subject], stale[subject] | names)
        if following is None:
            return False
        stale[subject] = following
        for value in (*following, UTILISATION):
            for taker, name in takers.get((subject, value), ()):
                if name not in stale[taker]:
                    waiting.setdefault(taker, set()).add(name)
    for subject, names in stale.items():
        evaluator = evaluators[subject]
        new = parts[subject][0] if subject in parts else evaluator.wall
        evaluators[subject] = evaluator.without(names, new)
    return True


def _following_from(evaluator: Evaluator, names: Collection[str]) -> set[str] | None:
    """These names, and the steps worked from them. None if the items of a list rest on any."""
    stale, count = set(names), 0
    while len(stale) > count:
        count = len(stale)
        for name, step in evaluator.steps.items():
            if not stale.isdisjoint(step.quantity.scope.values()):
                stale.add(name)
    lists = evaluator.wall.system.lists.values()
    return stale if all(stale.isdisjoint(names_needed_by(each)) for each in lists) else None


def _takers(evaluators: Mapping[str, Evaluator]) -> dict[tuple[str, str], list[_Input]]:
    """For each value of each subject: the inputs that have taken it so far."""
    takers = defaultdict(list)
    for subject, evaluator in evaluators.items():
        for name, given in evaluator.wall.supplied.items():
            for cell in given.cells if name in evaluator.steps else ():
                if isinstance(cell, Link):
                    takers[cell.wall, cell.take].append((subject, name))
    return takers
