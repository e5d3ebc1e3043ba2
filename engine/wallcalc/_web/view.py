"""All that the page shows of a job, with a wall, a type of part or the building open."""

from collections.abc import Iterator, Sequence
from typing import Any, TypedDict

from wallcalc._base.templates import render
from wallcalc._document.document import document_of
from wallcalc._document.options import Options
from wallcalc._document.parts import Placed, schedule_of, worst_of
from wallcalc._document.sketches import picture_of
from wallcalc._document.views import Picture
from wallcalc._evaluate.faults import in_words
from wallcalc._evaluate.one_item import step_at
from wallcalc._evaluate.sketches import drawings_of
from wallcalc._evaluate.trace import Trace
from wallcalc._library.library import Library
from wallcalc._model.subjects import Building
from wallcalc._model.system import System
from wallcalc._units.display import UnitSystem
from wallcalc._web.addresses import BUILDING, Address, box_at, is_type, part_of, type_named, wall_at
from wallcalc._web.checking import CheckedJob, check_job
from wallcalc._web.form import Form
from wallcalc._web.jobs import Job, Sent, is_from_box, tidied
from wallcalc._web.maths import TYPESETTER
from wallcalc._web.overview import overview_of
from wallcalc._web.parts import (
    FromHosts,
    from_hosts,
    part_titles,
    parts_of_type,
    slots_in,
    types_of,
    units_of_types,
    with_types_offered,
)
from wallcalc._web.systems import building_titles, checking_system, wall_titles
from wallcalc._web.typed import completed, is_as_typed


class View(TypedDict):
    """`overview`, `form`, `sketches` and `result` are HTML. A part with a problem has no result.
    Setting it out takes as long as all the rest, so a request may leave it for `result_later`.

    `errors` go beside their boxes, and `faults` belong to no box. `worked` holds the value that the
    rules give to an empty box, and `sums` the answer to a sum in one.
    """

    overview: str
    systems: dict[str, str]
    form: str
    errors: dict[str, str]
    lacking: list[str]
    faults: list[str]
    worked: dict[str, str]
    sums: dict[str, str]
    sketches: str
    has_result: bool
    result: str


def open_part(sent: Sent) -> Address:
    """The first wall, unless the request says otherwise."""
    opened = sent.get("open", 0)
    if str(opened).startswith("type-"):
        return type_named(list(sent["parts"])[int(opened.removeprefix("type-"))])
    return BUILDING if opened == "building" else wall_at(int(opened))


def view_of(sent: Sent, library: Library, options: Options) -> View:
    job = tidied(sent)
    part = open_part(sent)
    checked = check_job(job, library)
    problems = checked.problems_of(part)
    errors = {each.box: each.message for each in reversed(problems) if each.box and each.message}
    lacking = [each.box for each in problems if each.box and each.box not in errors]
    system, building = _systems_of(job, part, library)
    overview = overview_of(job, checked, library, options.units)
    if is_type(part):
        options = options._replace(units=options.units or units_of_types(job, library))
    units = options.units or (system.units if system else "")
    trusted = checked.trusted.get(part)
    worked = _worked_out(trusted, units) if trusted else {}
    faults = [each.message for each in problems if not each.box]
    parts = parts_of_type(str(part[1]), checked.trusted.values()) if is_type(part) else []
    if parts:
        trusted = worst_of(parts).trace
        worked = _worked_out_for_all(parts, units)
    elif is_type(part) and not problems:
        faults = [_why_no_part(str(part[1]), checked)]
    form = ""
    if system:
        given = _from_hosts(job, part, checked, library, system)
        system, types = with_types_offered(system, job, library), types_of(job, library)
        form = Form(sent, part, library, system, building, units, types, given).html(
            {*errors, *lacking}
        )
    has_result = trusted is not None and not problems
    if trusted and has_result and not sent.get("result_later"):
        result, sketches = _result(trusted, options)
        result = _schedule(parts, options.units) + result if parts else result
    else:
        result, sketches = "", _drawn(checked.traces.get(part), units)
    return {
        "overview": overview,
        "systems": _titles(job, part, library, building),
        "form": form,
        "errors": errors,
        "lacking": lacking,
        "faults": faults,
        "worked": worked,
        "sums": dict(_sums_in(sent, (), part)),
        "sketches": render("workbench/sketches.html.j2", pictures=sketches),
        "has_result": has_result,
        "result": result,
    }


def _systems_of(job: Job, part: Address, library: Library) -> tuple[System | None, System | None]:
    """That which checks this part, and that of any building in which it stands."""
    if is_type(part):
        return checking_system(library, job["parts"][str(part[1])].get("system", "")), None
    building = None
    if "building" in job:
        building = checking_system(library, job["building"].get("system", ""))
    if part == BUILDING:
        return building, None
    name = job["walls"][int(part[1])].get("system", "")
    return checking_system(library, name, in_building="building" in job), building


def _titles(job: Job, part: Address, library: Library, building: System | None) -> dict[str, str]:
    if is_type(part):
        return part_titles(slots_in(job, library), library)
    return building_titles(library) if part == BUILDING else wall_titles(library, building)


def _from_hosts(
    job: Job, part: Address, checked: CheckedJob, library: Library, system: System
) -> FromHosts:
    if not is_type(part):
        return FromHosts()
    parts = parts_of_type(str(part[1]), checked.traces.values())
    return from_hosts(system, parts, slots_in(job, library))


def _why_no_part(name: str, checked: CheckedJob) -> str:
    if len(checked.trusted) < len(checked.traces) or not checked.traces:
        return f"{name} waits on an error elsewhere."
    return f"{name} is not in use. Pick it under Parts, in the form of a wall or the building."


def _schedule(parts: Sequence[Placed], units: UnitSystem) -> str:
    """Of these parts alone, though their walls have others."""
    hosts = list({host.wall.name: host for each in parts for host in each.hosts}.values())
    names = {each.type_name for each in parts}
    schedule = [each for each in schedule_of(hosts, units, "summary") if each.name in names]
    worst = worst_of(parts).part.name
    return render("workbench/type_result.html.j2", schedule=schedule, worst=worst)


def _result(trace: Trace, options: Options) -> tuple[str, Sequence[Picture]]:
    """The sketches stand apart, so that they can stay while an input is being mended."""
    document = document_of([trace], options, TYPESETTER)
    wall = document.walls[0]
    html = render("workbench/result.html.j2", doc=document, wall=wall._replace(sketches=[]))
    return html, [picture for picture in wall.sketches if not picture.is_plan]


def _drawn(trace: Trace | None, units: UnitSystem) -> Sequence[Picture]:
    if trace is None or isinstance(trace.wall, Building):
        return []
    return [picture_of(drawing) for drawing in drawings_of(trace, units)]


def _worked_out(trace: Trace, units: UnitSystem) -> dict[str, str]:
    worked = {
        name: in_words(step.quantity, step.datum(), units)
        for name, step in trace.decided.items()
        if step.quantity.entry and step.quantity.branches and name not in trace.wall.supplied
    }
    return worked | dict(_worked_out_by_building(trace, units))


def _worked_out_for_all(parts: Sequence[Placed], units: UnitSystem) -> dict[str, str]:
    first, *others = (_worked_out(each.trace, units) for each in parts)
    return {name: text for name, text in first.items() if all(o.get(name) == text for o in others)}


def _worked_out_by_building(trace: Trace, units: UnitSystem) -> Iterator[tuple[str, str]]:
    building = trace.building
    members = building.wall.system.members if building else None
    if building and members:
        index = building.wall.lists[members.name].names.index(trace.wall.name)
        for field in building.wall.system.fields_of(members.name):
            if field.branches and field.name in building.decided:
                step = step_at(building.decided[field.name], {members.name: index})
                if not step.undecided:
                    yield field.key, in_words(field, step.datum(), units)


def _sums_in(value: Any, address: Address, part: Address) -> Iterator[tuple[str, str]]:
    if is_from_box(value):
        if part_of(address) in (part, ()) and not is_as_typed(value["typed"], value["unit"]):
            yield box_at(address), str(completed(value["typed"], value["unit"]))
    elif isinstance(value, dict | list):
        entries = value.items() if isinstance(value, dict) else enumerate(value)
        for key, item in entries:
            yield from _sums_in(item, (*address, key), part)
