"""What is always in view: the job's verdict, its schedule of walls, and a building's plan."""

from collections import Counter
from typing import NamedTuple

from wallcalc._base.templates import render
from wallcalc._document.buildings import shading_of
from wallcalc._document.notices import notices_of
from wallcalc._document.sketches import picture_of
from wallcalc._document.titles import in_titles
from wallcalc._document.verdicts import VERDICTS, tally, verdict_in_words
from wallcalc._document.views import Picture
from wallcalc._evaluate.faults import fault_of
from wallcalc._evaluate.sketches import drawings_of
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import Trace
from wallcalc._model.subjects import Building
from wallcalc._units.display import UnitSystem, show_utilisation
from wallcalc._web.addresses import BUILDING, Address, wall_at
from wallcalc._web.checking import CheckedJob
from wallcalc._web.jobs import Job


class Row(NamedTuple):
    """`opens` is the wall's index, or "building". `remark` is its governing check, or a task."""

    opens: str | int
    name: str
    remark: str
    status: str = "undecided"
    verdict: str = "UNDECIDED"
    utilisation: str = ""
    notices: tuple[str, ...] = ()


def overview_of(job: Job, checked: CheckedJob, units: UnitSystem) -> str:
    walls = [
        _row(wall_at(index), wall.get("name") or f"Wall {index + 1}", checked)
        for index, wall in enumerate(job["walls"])
    ]
    rows = walls
    if "building" in job:
        rows = [_row(BUILDING, job["building"].get("name") or "Building", checked), *walls]
    status = min((row.status for row in rows), key=list(VERDICTS).index)
    if status == "pass" and any(map(_asks_for_nothing, checked.trusted.values())):
        status = "no_verdict"
    fails = any(trace.fails for trace in checked.trusted.values())
    of_all = [kind for kind in walls[0].notices if all(kind in row.notices for row in walls)]
    return render(
        "workbench/overview.html.j2",
        of_all=of_all,
        status=status,
        verdict=verdict_in_words(status, fails=fails),
        tally=tally(Counter(row.status for row in walls)),
        rows=rows,
        faults=_building_faults(checked),
        plans=_plans(checked, len(walls), units),
    )


def _row(part: Address, name: str, checked: CheckedJob) -> Row:
    row = Row(part[-1], name, "")
    trace = checked.trusted.get(part)
    problems = checked.problems_of(part)
    if any(problem.message for problem in problems):
        row = row._replace(remark="Correct an input")
    elif problems:
        row = row._replace(remark="Fill in its inputs")
    if trace is None:
        return row._replace(remark=row.remark or "Waits on an error elsewhere")
    if trace.status == "undecided":
        verdict = "FAIL, UNDECIDED" if trace.fails else row.verdict
        remark = row.remark or _why_undecided(trace)
        notices = ("Unanswered load",) if trace.unanswered else ()
        return row._replace(remark=remark, verdict=verdict, notices=notices)
    row = row._replace(status=trace.status, notices=_grave_notices(trace))
    leading = trace.leading
    if leading is None and isinstance(trace.wall, Building):
        return row._replace(remark="Site, plan and loads", verdict="")
    if leading is None:
        return row._replace(remark="No check is asked for", verdict=VERDICTS[trace.status])
    ratio = "limit" if leading.check.is_limit else show_utilisation(float(leading.utilisation))
    verdict = VERDICTS[trace.status]
    return row._replace(remark=leading.check.title, verdict=verdict, utilisation=ratio)


def _asks_for_nothing(trace: Trace) -> bool:
    """As when the last of a wall's checks has been unticked."""
    wall = trace.wall
    return not (isinstance(wall, Building) or wall.checks or wall.find)


def _why_undecided(trace: Trace) -> str:
    waits = all(reason.kind == "link" for reason in trace.undecided)
    return "Waits on values from elsewhere" if waits else "Open it to see why"


def _grave_notices(trace: Trace) -> tuple[str, ...]:
    kinds = [notice.kind for notice in notices_of(trace) if notice.kind != "Caution"]
    if trace.wall.membership and any(_is_to_design(trace, o) for o in trace.outcomes.values()):
        kinds.append("Details left to design")
    if trace.unanswered:
        kinds.insert(0, "Unanswered load")
    if trace.not_made:
        kinds.insert(0, "Check not made")
    return tuple(dict.fromkeys(kinds))


def _is_to_design(trace: Trace, outcome: Outcome) -> bool:
    is_force = not outcome.check.is_limit and float(outcome.demand) > 0
    return is_force and trace.status_of(outcome) == "no_verdict"


def _building_faults(checked: CheckedJob) -> list[str]:
    """A plan that does not add up stops every wall, so the reason stays in view."""
    building = checked.trusted.get(BUILDING)
    if building is None:
        return []
    refusals = [reason for reason in building.undecided if reason.kind == "rule"]
    faults = [fault_of(building, reason, 0, by_title=True) for reason in refusals]
    return [in_titles(each._replace(subject="").message, building.wall.system) for each in faults]


def _plans(checked: CheckedJob, wall_count: int, units: UnitSystem) -> list[Picture]:
    """A plan numbers its walls, so none is drawn while one of them cannot be read."""
    building = checked.traces.get(BUILDING)
    if building is None or len(checked.traces) <= wall_count:
        return []
    shadings = tuple(shading_of(each) for each in checked.trusted.values() if each is not building)
    drawings = drawings_of(building, units or building.wall.system.units)
    pictures = [picture_of(drawing, shadings) for drawing in drawings]
    return [picture for picture in pictures if picture.is_plan]
