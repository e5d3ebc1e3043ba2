"""What is always in view: the job's verdict, its schedule of walls, and a building's plan."""

from collections import Counter
from typing import NamedTuple

from wallcalc._base.templates import render
from wallcalc._document.buildings import shading_of
from wallcalc._document.notices import notices_of
from wallcalc._document.parts import worst_of
from wallcalc._document.sketches import picture_of
from wallcalc._document.titles import in_titles
from wallcalc._document.verdicts import VERDICTS, tally, verdict_in_words
from wallcalc._document.views import Picture
from wallcalc._evaluate.faults import fault_of
from wallcalc._evaluate.sketches import drawings_of
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import Trace
from wallcalc._library.library import Library
from wallcalc._model.subjects import Building
from wallcalc._units.display import UnitSystem, show_utilisation
from wallcalc._web.addresses import BUILDING, Address, type_named, wall_at
from wallcalc._web.checking import CheckedJob
from wallcalc._web.jobs import Job
from wallcalc._web.parts import part_titles, parts_of_type, slots_in


class Row(NamedTuple):
    """`opens` is a wall's index, "building", or as "type-0". `remark` is a check, or a task."""

    opens: str | int
    name: str
    remark: str
    status: str = "undecided"
    verdict: str = "UNDECIDED"
    utilisation: str = ""
    notices: tuple[str, ...] = ()


def overview_of(job: Job, checked: CheckedJob, library: Library, units: UnitSystem) -> str:
    walls = [
        _row(wall_at(index), wall.get("name") or f"Wall {index + 1}", checked)
        for index, wall in enumerate(job["walls"])
    ]
    rows = walls
    if "building" in job:
        rows = [_row(BUILDING, job["building"].get("name") or "Building", checked), *walls]
    types = [_type_row(index, name, checked) for index, name in enumerate(job.get("parts", {}))]
    slots = slots_in(job, library)
    # A fault in a type that nothing names still stops the job's report.
    statuses = [row.status for row in (*rows, *types) if row in rows or row.status == "undecided"]
    status = min(statuses, key=list(VERDICTS).index)
    not_designed = sum(len(trace.undesigned) for trace in checked.trusted.values())
    if status == "pass" and any(map(_asks_for_nothing, checked.trusted.values())):
        status = "no_verdict"
    fails = any(trace.fails for trace in checked.trusted.values())
    of_all = [kind for kind in walls[0].notices if all(kind in row.notices for row in walls)]
    return render(
        "workbench/overview.html.j2",
        of_all=of_all,
        status=status,
        verdict=verdict_in_words(status, fails=fails, not_designed=not_designed),
        tally=tally(Counter(row.status for row in walls)),
        rows=rows,
        types=types,
        new_type=next(iter(part_titles(slots, library)), ""),
        slots=[{"name": each.name, "list": each.field_of, "key": each.key} for each in slots],
        faults=_building_faults(checked),
        plans=_plans(checked, len(walls), units),
    )


def _type_row(index: int, name: str, checked: CheckedJob) -> Row:
    address, opens = type_named(name), f"type-{index}"
    if parts := parts_of_type(name, checked.trusted.values()):
        row = _row(address, name, checked, worst_of(parts).trace)
        if row.status != "undecided" and not parts[0].part.checks:
            return Row(opens, name, parts[0].part.system.title, "no_verdict", "")
        return row._replace(opens=opens, notices=())
    if checked.problems_of(address) or parts_of_type(name, checked.traces.values()):
        return _row(address, name, checked)._replace(opens=opens)
    return Row(opens, name, "Not in use", "no_verdict", "")


def _row(part: Address, name: str, checked: CheckedJob, trace: Trace | None = None) -> Row:
    row = Row(part[-1], name, "")
    trace = trace or checked.trusted.get(part)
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
    """Where a part would do the work, the notice of parts that are not designed says so."""
    check = outcome.check
    is_force = not (check.is_limit or check.slot_lacking) and float(outcome.demand) > 0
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
