"""Sizes the walls of a project: each in its turn, or all together with one value."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from wallcalc._base.faults import ReadError, closest, reading
from wallcalc._evaluate.walls import evaluate, sharing_a_size, sources_first
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Subject, Wall
from wallcalc._study.choices import solve_for_choice
from wallcalc._study.places import building_among, placing_field
from wallcalc._study.solution import Goal, Solution
from wallcalc._study.solve import input_to_solve_for, single_input_named, solve_for_number
from wallcalc._study.trials import Trials, with_values
from wallcalc._units.display import UnitSystem


class Question(NamedTuple):
    """The input to solve for, and the options as they were typed."""

    name: str
    step: str = ""
    goal: Goal | None = None
    within: str = ""
    units: UnitSystem = ""


def solve_each(
    walls: Sequence[Subject], question: Question, project: Sequence[Subject]
) -> list[Solution]:
    """A value for each wall, found after those of its sources. All are then checked together."""
    name = question.name
    current = {wall.name: wall for wall in project}
    wanted = {wall.name for wall in walls}
    solutions: dict[str, Solution] = {}
    for wall in sources_first(walls, current):
        if wall.name not in wanted:
            continue
        with reading(name):
            quantity = input_to_solve_for([wall], name)
        solution = _solve(Trials(quantity, [wall], [wall], list(current.values())), question)
        warnings = _link_warnings(wall, name, solutions)
        solutions[wall.name] = solution._replace(remarks=[*solution.remarks, *warnings])
        if solution.text:
            current[wall.name] = with_values(wall, {name: solution.text})
    return [_checked_again(solutions[wall.name], current) for wall in walls]


def solve_together(
    walls: Sequence[Subject],
    question: Question,
    only: str | None = None,
    keeping_own: Collection[str] = (),
) -> Solution:
    """One value at which the walls that have the input pass, with all that take from them.

    `walls` must hold every wall that is linked to. A wall that takes the input by a link keeps it.
    `only` names the one wall whose input is varied, and `keeping_own` any whose input is not.
    """
    name = question.name
    if trials := _trials_of_a_place(walls, question, only):
        return _solve(trials, question)._replace(name=name)
    having = [wall for wall in walls if _has_input(wall, name) and only in (None, wall.name)]
    having = [wall for wall in having if wall.name not in keeping_own]
    with reading(name):
        if not having:
            _refuse_as_no_input([wall for wall in walls if only in (None, wall.name)], name)
        varied = [wall for wall in having if not _is_linked(wall, name)]
        if not varied:
            raise ReadError("Every wall takes it by a link.", "Solve for the value that they take.")
        judged = _with_takers(having, walls)
        quantity = input_to_solve_for([*varied, *judged], name)
        for wall in varied:
            _require_alike(quantity, wall)
    return _solve(Trials(quantity, varied, judged, walls), question)


def _trials_of_a_place(
    walls: Sequence[Subject], question: Question, only: str | None
) -> Trials | None:
    """None unless the input is one that places a wall in its building."""
    chosen = [wall for wall in walls if isinstance(wall, Wall) and only in (None, wall.name)]
    fields = [placing_field(wall, building_among(walls), question.name) for wall in chosen]
    field = fields[0] if fields and all(fields) else None
    if field is None or any(_has_input(wall, question.name) for wall in walls):
        return None
    with reading(question.name):
        if only is None:
            raise ReadError("Each wall has its own.", "Name the wall whose value is to be found.")
        if field.kind == "number" and not question.within:
            raise ReadError("It has no natural range.", "Give the ends within which to search.")
    return Trials(field, chosen, walls, walls)


def _solve(trials: Trials, question: Question) -> Solution:
    if trials.quantity.kind == "number":
        return solve_for_number(
            trials, question.step, question.goal, question.within, question.units
        )
    if question.step or question.within:
        with reading("step" if question.step else "within"):
            raise ReadError(f"{question.name} is not a number.", "Leave this out.")
    return solve_for_choice(trials, question.goal or "least")


def _has_input(wall: Subject, name: str) -> bool:
    quantity = wall.system.quantities.get(name)
    return bool(quantity and quantity.entry and not wall.system.holds_column_of(quantity))


def _refuse_as_no_input(walls: Sequence[Subject], name: str) -> None:
    """In the words of the system that has the name, or else the name most like it."""
    systems = {
        known: wall.system
        for wall in walls
        for known in (*wall.system.quantities, *wall.system.lists)
    }
    single_input_named(systems.get(closest(name, systems) or name, walls[-1].system), name)


def _is_linked(wall: Subject, name: str) -> bool:
    return name in wall.inputs and wall.inputs[name].link is not None


def _with_takers(sources: Sequence[Subject], walls: Sequence[Subject]) -> list[Subject]:
    """These walls, and those that take a value or a part's size from them at any remove."""
    names = {wall.name for wall in sources}
    while True:
        takers = {wall.name for wall in walls if any(link.wall in names for link in wall.links)}
        takers.update(name for w in walls if w.name in names for name in sharing_a_size(w, walls))
        if takers <= names:
            return [wall for wall in walls if wall.name in names]
        names |= takers


def _require_alike(quantity: Quantity, wall: Subject) -> None:
    own = wall.system.quantities[quantity.name]
    same_form = own.kind == quantity.kind and own.is_list == quantity.is_list
    same_unit = own.unit.dimension == quantity.unit.dimension
    if not same_form or not same_unit or set(own.choices) != set(quantity.choices):
        cause = f"In {wall.name} it is another kind of value, or has other choices."
        raise ReadError(cause, "Solve the walls one by one.")


def _link_warnings(wall: Subject, name: str, earlier: dict[str, Solution]) -> list[str]:
    title = wall.system.quantities[name].title
    warnings = []
    if _is_linked(wall, name):
        warnings.append(f'Beware: this takes the place of the link that gives "{title}".')
    for source in dict.fromkeys(link.wall for link in wall.links):
        if source in earlier and not earlier[source].text:
            warnings.append(f'Beware: it takes from {source}, which keeps its own "{title}".')
    return warnings


def _checked_again(solution: Solution, solved: dict[str, Subject]) -> Solution:
    """Where links run both ways, solving a later wall may have changed an earlier one."""
    wall = solved[solution.wall]
    if not solution.text or not wall.links:
        return solution
    trace = evaluate(wall, solved.values())
    if trace.status == "pass":
        return solution._replace(traces=[trace])
    sentence = (
        f"It passed at {solution.text}, but does not once the walls that it takes from are sized "
        "too: find one value for all the walls together."
    )
    return solution._replace(text="", traces=(), sentence=sentence, remarks=())
