"""wallcalc solve"""

from argparse import Namespace
from collections.abc import Sequence

from wallcalc._base.escaping import one_line
from wallcalc._base.faults import NOWHERE, input_error
from wallcalc._cli.arguments import naming_flags
from wallcalc._cli.output import check_outputs, deliver, report_options, terminal_text, wrapped
from wallcalc._document.notices import notices_in_words
from wallcalc._evaluate.trace import Trace
from wallcalc._model.project import Project
from wallcalc._project.files import load_project
from wallcalc._study.sizing import Question, solve_each, solve_together
from wallcalc._study.solution import Solution
from wallcalc._units.display import show_utilisation
from wallcalc._writers.json import json_report
from wallcalc._writers.results_table import Cell
from wallcalc._writers.terminal_table import aligned


def run(arguments: Namespace) -> int:
    check_outputs(arguments)
    project = load_project(arguments.file, arguments.pack)
    options = report_options(project, arguments)
    question = Question(
        arguments.name, arguments.step or "", arguments.goal, arguments.within or "", options.units
    )
    if arguments.together and arguments.wall:
        raise input_error(NOWHERE, "--together", "It is for all the walls.", "Leave out --wall.")
    with naming_flags("step", "within", "wall"):
        solutions = _solve(project, question, arguments)
    traces = [trace for solution in solutions for trace in solution.traces]
    if arguments.json:
        text = json_report(traces, options, solved=list(map(_as_json, solutions)))
    else:
        text = "".join(_answer(project, solution, arguments) for solution in solutions)
        if traces and project.building and not arguments.steps:
            text += f"\n{_in_brief(traces)}"
        elif traces:
            text += f"\n{terminal_text(traces, options, arguments)}"
    if any(solution.trace is None for solution in solutions):
        print(text, end="")
        if not arguments.json:
            for path in arguments.out:
                print(f"{path} was not written.")
        return 1
    return deliver(traces, options, arguments, text)


def _solve(project: Project, question: Question, arguments: Namespace) -> list[Solution]:
    walls = project.walls_named(arguments.wall)
    # In a building, a change to any wall alters the share of every other.
    if arguments.together or project.building:
        return [solve_together(project.subjects, question, arguments.wall)]
    return solve_each(walls, question, project.subjects)


def _answer(project: Project, solution: Solution, arguments: Namespace) -> str:
    subject = (arguments.wall or project.building.name) if project.building else solution.wall
    lines = [f"{subject}: {solution.sentence}", *(f"  {remark}" for remark in solution.remarks)]
    return "".join(f"{one_line(line)}\n" for line in lines)


def _in_brief(traces: Sequence[Trace]) -> str:
    """A line for each wall of a building, since all their checks would bury the answer."""
    table: list[list[Cell]] = [["Wall", "Result", "Governing check", "Utilisation"]]
    unjudged = []
    for trace in traces:
        checks = trace.wall.system.checks
        if trace.governing:
            title = checks[trace.governing].title
            ratio = show_utilisation(trace.utilisation)
            table.append([trace.wall.name, trace.status.upper(), title, ratio])
        for outcome in trace.outcomes.values():
            if trace.status_of(outcome) == "no_verdict":
                unjudged.append(outcome.check.title)
    notices = notices_in_words(traces)
    for trace in traces:
        if trace.wall.system.not_checked and not trace.outcomes:
            notices.append(f"Not checked: {' '.join(trace.wall.system.not_checked)}")
    if unjudged:
        notices.append(f"No verdict, in some walls or all: {'; '.join(dict.fromkeys(unjudged))}.")
    notices.append("To see every check of each wall, add --steps or --out.")
    return f"{aligned(table)}\n\n{wrapped(notices)}"


def _as_json(solution: Solution) -> dict[str, object]:
    trace = solution.trace
    return {
        "wall": solution.wall,
        "input": solution.name,
        "goal": solution.goal,
        "value": solution.text or None,
        "si": _value_in_si(solution),
        "governing": trace.governing if trace else None,
        "limit": solution.limit if trace else None,
        "remarks": [solution.sentence, *solution.remarks],
    }


def _value_in_si(solution: Solution) -> object:
    supplied = (trace.wall.inputs.get(solution.name) for trace in solution.traces)
    return next((given.value for given in supplied if given and given.text == solution.text), None)
