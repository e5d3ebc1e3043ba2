"""Works out the values that the last release gave for a wall, and that today's checks did not need.

It follows that release's rules down from the checks, taking the branches that they would take.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress

import numpy as np

from wallcalc._base.faults import InputError, ReadError
from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.rows import ALL, NONE
from wallcalc._evaluate.undecided import Reason, Undecided
from wallcalc._evaluate.working import Working
from wallcalc._formula.tree import IsGiven, symbols_in
from wallcalc._library.graph import Node
from wallcalc._library.outlines import Outline, changed_rules
from wallcalc._library.released import released
from wallcalc._model.subjects import Building, Subject
from wallcalc._plan.store import whole_plan_for

_ONLY_IF_DRAWN = "drawn_end_x"
"""A building with this input is in a form that came after the kept names."""


def with_kept_names(evaluator: Evaluator, checks: Collection[str]) -> Evaluator:
    """A copy of the evaluator, in which those values have steps too."""
    wall = evaluator.wall
    building = evaluator.others[wall.membership.building].wall if wall.membership else wall
    if building.system.built_in_name(_ONLY_IF_DRAWN) in building.inputs:
        return evaluator
    outlines = changed_rules(wall.system)
    if not outlines and not wall.offered:
        return evaluator
    aside = evaluator.aside()
    aside.plan = whole_plan_for(wall)
    waiting = [Node(name, is_check=True) for name in checks]
    waiting += map(Node, (*wall.find, *_taken_then(evaluator)))
    seen = set()
    while waiting:
        node = waiting.pop()
        if node not in seen:
            seen.add(node)
            # A value that is beyond the limits of a batch is left out, as no verdict rests on it.
            with suppress(InputError, ReadError), np.errstate(all="ignore"):
                waiting += map(Node, _needs(aside, node, outlines.get(node)))
    return aside


def _taken_then(evaluator: Evaluator) -> Iterator[str]:
    """A building gave a value only to the systems that then had an input for it."""
    wall = evaluator.wall
    if not isinstance(wall, Building):
        yield from (*wall.passed_on, *wall.offered)
        return
    for member in (each.wall for each in evaluator.others.values()):
        known = released(member.system.name)
        for name, given in member.supplied.items():
            if given.link and given.link.wall == wall.name and (not known or known.has(name)):
                yield given.link.take
        if member.membership:
            yield from (load.link.take for load in member.membership.loads.values())


def _needs(evaluator: Evaluator, node: Node, outline: Outline | None) -> list[str]:
    """Works the value out, and names those that the release read for it."""
    system = evaluator.wall.system
    item = system.checks[node.name] if node.is_check else system.quantities[node.name]
    origin = "rule" if node.is_check else evaluator.step(node.name).origin
    if outline is None:
        return [name for name in item.scope.values() if name in evaluator.steps]
    if origin == "override" or evaluator.prepare(item.lists).is_empty:
        return []
    working = Working(evaluator, node.name, outline.scope)
    symbols: list[str] = []
    rows = ALL if origin == "rule" else NONE
    for when, body in outline.branches:
        if rows is NONE:
            break
        taking, rows = working.holds(when, rows, "branch") if when else (rows, NONE)
        symbols += body if taking is not NONE else ()
    for guard in outline.guards if symbols or not node.is_check else ():
        working.holds(guard, ALL, "valid")
    tests = [each.test for each in working.tested if not isinstance(each.test, IsGiven)]
    tested = [outline.scope[symbol] for test in tests for symbol in symbols_in(test)]
    return [*map(outline.scope.__getitem__, symbols), *filter(evaluator.steps.__contains__, tested)]


def overrides_with_no_effect(wall: Subject) -> Undecided:
    """The file still opens, but a verdict that ignored the engineer's value could be wrong."""
    cause = "No check is worked from this any more, so the override would have no effect."
    return {
        Reason("rule", name, cause, remedy): ALL for name, remedy in wall.void_overrides.items()
    }


def cautions_on_kept_names(
    wall: Subject, evaluated: Collection[str], checks: Collection[str]
) -> Iterator[str]:
    if wall.membership and wall.membership.takes_means_only:
        yield (
            f"The checks of {wall.system.name} take each load as even along the wall. The building "
            "finds where it lies, as under a hip or an upper pier: confirm that no part is loaded "
            "too heavily, or have the system take head_loads."
        )
    for name, unreached in wall.unreached.items():
        made = [each for each, is_check in unreached if each in (checks if is_check else evaluated)]
        if made:
            yield (
                f"The override of {name} does not bear on {', '.join(made)}, as it did in an "
                "earlier release. Override what those are worked from too, if they should follow."
            )
