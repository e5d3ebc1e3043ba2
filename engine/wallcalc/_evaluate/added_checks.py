"""The checks that a pack adds are made by default. One that cannot be made is named."""

from collections.abc import Iterable, Iterator, Mapping

from wallcalc._evaluate.checks import failing_rows, outcome_of
from wallcalc._evaluate.encoding import NAN
from wallcalc._evaluate.rows import ALL, NONE, Rows, rows_where, union, without
from wallcalc._evaluate.steps import Outcome, StepSource
from wallcalc._evaluate.undecided import Reason, Undecided, add_reasons, missing_in
from wallcalc._model.checks import Check
from wallcalc._model.subjects import Subject


def outcome_where_possible(source: StepSource, check: Check) -> Outcome:
    """An added check has no verdict for the walls that lack an input for it."""
    wall = source.wall
    if wall.chosen_checks is not None or check.name not in wall.system.added_checks:
        return outcome_of(source, check)
    # Tried on a copy, so that a check which is not made leaves no steps behind.
    tried = outcome_of(source.trial(), check)
    missing = missing_in(tried.undecided)
    refused = [rows for reason, rows in tried.undecided.items() if reason not in missing]
    must_be_made = union([*refused, failing_rows(tried), _rows_relying_on(check, wall)])
    lacking: Undecided = {}
    add_reasons(lacking, {reason: tried.undecided[reason] for reason in missing}, ~must_be_made)
    not_made = rows_where(union(lacking.values()))
    if not_made is ALL:
        check = check._replace(otherwise=f"It is not made, as it needs {_listed(wall, lacking)}.")
        return Outcome(check, NAN, NAN, NAN, applies=NONE, lacking=lacking)
    outcome = outcome_of(source, check)
    undecided: Undecided = {}
    add_reasons(undecided, outcome.undecided, ~not_made)
    applies = without(outcome.applies, not_made)
    return outcome._replace(applies=applies, undecided=undecided, lacking=lacking)


def _rows_relying_on(check: Check, wall: Subject) -> Rows:
    """The walls that are given a load which only added checks, such as this one, answer."""
    system = wall.system
    return union(
        rows_where(load.acts)
        for name, load in wall.loads.items()
        if check.name in system.loads[name] and set(system.loads[name]) <= set(system.added_checks)
    )


def checks_not_made(wall: Subject, outcomes: Mapping[str, Outcome]) -> Iterator[tuple[str, Rows]]:
    """A caution for each, with the walls for which it holds."""
    for name in wall.system.added_checks:
        opening = f"Check not made: {wall.system.checks[name].title} ({name})."
        if name not in outcomes:
            if outcomes:
                yield f"{opening} The choice of checks leaves it out.", ALL
        elif lacking := outcomes[name].lacking:
            yield f"{opening} It needs {_listed(wall, lacking)}.", union(lacking.values())


def _listed(wall: Subject, missing: Iterable[Reason]) -> str:
    system = wall.system
    inputs = [system.quantities.get(each.name) or system.lists[each.name] for each in missing]
    return "; ".join(dict.fromkeys(f"{each.title} ({each.name})" for each in inputs))
