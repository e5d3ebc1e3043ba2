"""Sees that every load which a wall gives is answered by a check, or named as unanswered."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from wallcalc._evaluate.rows import ALL, NONE, Rows, either, rows_where, union, without
from wallcalc._evaluate.steps import Outcome, Step
from wallcalc._evaluate.undecided import Reason, Undecided
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import ForeignLoad, Subject

_MOST_REMEDIES = 3
_MOST_TITLES = 3


class Unanswered(NamedTuple):
    """Loads that go unanswered for one reason, and the walls on which any of them acts."""

    loads: tuple[Quantity | ForeignLoad, ...]
    reason: str
    rows: Rows

    @property
    def caution(self) -> str:
        noun = "load" if len(self.loads) == 1 else "loads"
        if len(self.loads) > _MOST_TITLES:
            listed = ", ".join(load.name for load in self.loads)
        else:
            listed = "; ".join(f"{load.title} ({load.name})" for load in self.loads)
        return f"Unanswered {noun}: {listed}. {self.reason}"


def rows_calling_for(check: str, wall: Subject) -> Rows:
    """A check that only a load calls for is not made for those walls of a batch that lack it."""
    is_default = check in wall.system.default_checks or wall.system.checks[check].with_part
    if wall.chosen_checks is not None or is_default:
        return ALL
    answering = wall.system.loads
    return union(
        rows_where(load.acts) for name, load in wall.loads.items() if check in answering[name]
    )


def unanswerable_loads(wall: Subject) -> Undecided:
    """A load that no check can answer leaves a wall undecided, unless its checks were chosen."""
    if wall.chosen_checks is not None:
        return {}
    cause = f"This load is given, but no check of {wall.system.name} answers it."
    remedy = 'Design for it by other means, and name under "checks" those to be made here.'
    return {
        Reason("rule", name, cause, remedy): rows_where(load.acts)
        for name, load in wall.loads.items()
        if not wall.system.loads[name] and not (wall.membership and name in wall.membership.loads)
    }


def unanswered_loads(
    wall: Subject,
    outcomes: Mapping[str, Outcome],
    evaluated: Mapping[str, Step],
    undecided: Rows,
    from_building: Mapping[str, Rows],
) -> list[Unanswered]:
    """`from_building` tells where each load that a building gives is not zero."""
    found: dict[str, Unanswered] = {}

    def note(load: Quantity | ForeignLoad, reason: str, rows: Rows) -> None:
        if rows is not NONE:
            before = found.get(reason, Unanswered((), reason, NONE))
            found[reason] = Unanswered((*before.loads, load), reason, either(before.rows, rows))

    for name, given in wall.loads.items():
        load = wall.system.quantities[name]
        answering = list(filter(wall.suits, wall.system.loads[name]))
        if any(_is_replaced(wall, check) for check in wall.system.loads[name]):
            continue  # The part that replaces that check takes the load.
        is_listed = wall.membership and load.field_of in wall.membership.lists
        if is_listed and (name not in evaluated or not evaluated[name].value.any()):
            continue  # The building's list has no such load for this wall.
        is_from_building = name in from_building and name not in wall.overrides
        rows = from_building[name] if is_from_building else rows_where(given.acts)
        if left_out := [check for check in answering if check not in outcomes]:
            note(load, _left_out(wall, left_out), rows)
            continue
        # What was never reached on the way to a refusal says nothing of the load.
        rows = without(rows, undecided)
        if not answering:
            note(load, "This system has no check for that.", rows)
        elif name not in evaluated:
            note(load, "The checks that were made do not use what was given.", rows)
        elif (judged := union(outcomes[check].applies for check in answering)) is not ALL:
            remedy = _remedies(wall, answering) if wall.membership else []
            reason = " ".join(["No check gives a verdict on that.", *remedy])
            note(load, reason, without(rows, judged))
    for foreign in wall.foreign_loads:
        note(foreign, foreign.reason, ALL)
    return list(found.values())


def _is_replaced(wall: Subject, name: str) -> bool:
    check = wall.system.checks[name]
    return any(part.attachment.slot == check.slot_replacing for part in wall.parts)


def _remedies(wall: Subject, names: Iterable[str]) -> list[str]:
    """The user never typed a building's load, so its name alone does not say what to give."""
    checks = (wall.system.checks[name] for name in names)
    remedies = [f"{check.title}: {check.otherwise}" for check in checks if check.otherwise]
    if len(remedies) > _MOST_REMEDIES:
        return ["Each check that has no verdict says what to give or to design."]
    return remedies


def _left_out(wall: Subject, checks: Iterable[str]) -> str:
    titles = "; ".join(wall.system.checks[name].title for name in checks)
    return f"The choice of checks leaves out: {titles}."
