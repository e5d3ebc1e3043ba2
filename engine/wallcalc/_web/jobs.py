"""A job is the project as the page holds it: plain data, as typed, and possibly wrong.

It never holds a path, so nothing that a request says can make the server read a file.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NotRequired, TypedDict, cast

import yaml

from wallcalc._base.faults import Faults, ReadError
from wallcalc._base.files import decode
from wallcalc._library.library import Library
from wallcalc._library.values import read_value, written
from wallcalc._model.system import System
from wallcalc._project.files import parse_project
from wallcalc._project.part_types import input_to_choose
from wallcalc._project.spelling import respelt, with_names_respelt
from wallcalc._project.wall_format import WALL
from wallcalc._project.walls import takes_shared
from wallcalc._web.items import cells_for_boxes, items_for_boxes
from wallcalc._web.systems import checking_system
from wallcalc._web.typed import completed
from wallcalc._yaml.nodes import Pairs

PATH_OPTIONS = ("logo", "templates")
_BLANKS: tuple[object, ...] = (None, "", {})

Sent = Mapping[str, Any]
"""The JSON of a request, which nothing has checked yet."""

Part = dict[str, Any]
"""The keys of a wall, a building or a type. What they hold is not known until it is read."""


class Job(TypedDict):
    project: NotRequired[dict[str, str]]
    report: NotRequired[dict[str, str]]
    parts: NotRequired[dict[str, Part]]
    building: NotRequired[Part]
    inputs: NotRequired[dict[str, object]]
    walls: list[Part]


def parse_file(data: bytes, file: str) -> Pairs:
    faults = Faults()
    record = parse_project(decode(data, file), file, faults)
    faults.raise_if_any()
    return record


def job_of(record: Pairs, library: Library) -> Job:
    """An input that is left empty stays, since it says whether the walls share it."""
    faults = Faults()
    record = respelt(record, library, faults)
    faults.raise_if_any()
    has_building = "building" in record
    job = tidied({"project": record.get("project"), "report": record.get("report")})
    buildings = list(_known(library, record["building"]["system"])) if has_building else []
    systems = []
    for wall in record.get("walls", [record]):
        own = list(_known(library, wall["system"], in_building=has_building))
        job["walls"].append(_part_of(wall, own, buildings))
        systems += own
    if has_building:
        job["building"] = _part_of(record["building"], buildings)
    if types := record.pairs("parts"):
        job["parts"] = {name: _type_of(each, library) for name, each in types.items()}
    if "walls" in record:
        job["inputs"] = _for_form(record.pairs("inputs"), systems, buildings)
    return job


def _known(library: Library, name: str, *, in_building: bool = False) -> Iterator[System]:
    if system := checking_system(library, name, in_building=in_building):
        yield system


def _part_of(record: Pairs, systems: Sequence[System], buildings: Sequence[System] = ()) -> Part:
    part = {key: record[key] for key in WALL.keys if key in record}
    return part | {"inputs": _for_form(record.pairs("inputs"), systems, buildings)}


def _type_of(record: Pairs, library: Library) -> Part:
    """Its menus need what is chosen by the name of its input, and a yes or no as a word."""
    faults = Faults()
    record = with_names_respelt(record, library, None, faults)
    faults.raise_if_any()
    systems = list(_known(library, record["system"]))
    part = dict(record) | {"inputs": _for_form(record.pairs("inputs"), systems, ())}
    if "each" in part:
        part["each"] = "yes" if part["each"] else "no"
    if "choose" in part and systems:
        with suppress(ReadError):
            part["choose"] = input_to_choose(record["choose"], systems[0]).name
    return part


def _for_form(
    inputs: Pairs, systems: Sequence[System], buildings: Sequence[System]
) -> dict[str, object]:
    """A table needs its items in a list, and a menu needs the choice's own spelling."""
    shown = {name: "" if value is None else value for name, value in inputs.items()}
    for name, value in inputs.items():
        for system in systems:
            quantity = system.inputs.get(name)
            if name in system.lists:
                shown[name] = items_for_boxes(shown[name], system.lists[name], system)
            elif quantity and quantity.kind != "number":
                with suppress(ReadError):
                    shown[name] = written(quantity, read_value(quantity, value or ""))
    for building in buildings:
        if building.members:
            shown = cells_for_boxes(shown, building.members, building)
    return shown


def with_shared_copied(job: Job, library: Library) -> Job:
    """Each wall complete in itself, for a program that sends the walls back one at a time."""
    job = tidied(job)
    if "building" in job:
        return job
    shared = job.pop("inputs", {})
    taken_by_wall = []
    for wall in job["walls"]:
        systems = list(_known(library, wall["system"]))
        taken_by_wall.append(
            {name for name in shared for each in systems if takes_shared(each, name, shared[name])}
        )
    # One that no wall takes goes to them all, so that its error is seen.
    unknown = set(shared).difference(*taken_by_wall)
    for wall, taken in zip(job["walls"], taken_by_wall, strict=True):
        copied = {name: value for name, value in shared.items() if name in taken | unknown}
        wall["inputs"] = copied | wall.get("inputs", {})
    return tidied(job)


def tidied(sent: Sent) -> Job:
    """What the page sent, as a project file would hold it: no blanks, and no paths."""
    options = sent.get("report") or {}
    report = {key: text for key, text in options.items() if key not in PATH_OPTIONS}
    kept = {key: sent.get(key) for key in ("project", "parts", "building", "inputs", "walls")}
    job = _without_blanks(kept | {"report": report})
    job.setdefault("walls", [])
    return cast(Job, job)


def is_from_box(value: object) -> bool:
    """The page keeps what was typed for a number together with the unit beside its box."""
    return isinstance(value, dict) and value.keys() == {"typed", "unit"}


def _without_blanks(value: Any) -> Any:
    if is_from_box(value):
        return completed(value["typed"], value["unit"])
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, list):
        return [_without_blanks(item) for item in value]
    if isinstance(value, dict):
        items = {key: _without_blanks(item) for key, item in value.items()}
        # An override with no value yet stays, so that the form asks for it.
        return {key: item for key, item in items.items() if item not in _BLANKS or key == "value"}
    return value


def as_yaml(job: Job, packs: Sequence[Path], paths: Mapping[str, str]) -> bytes:
    """Packs, logo and templates go by full path, since nobody knows where it will be saved."""
    in_full = {key: Path(path).resolve().as_posix() for key, path in paths.items()}
    file = {
        "project": job.get("project"),
        "report": job.get("report", {}) | in_full,
        "packs": [pack.resolve().as_posix() for pack in packs],
        "parts": job.get("parts"),
        "building": job.get("building"),
        "inputs": job.get("inputs"),
    }
    kept = {key: value for key, value in file.items() if value} | {"walls": job["walls"]}
    return yaml.safe_dump(kept, sort_keys=False, allow_unicode=True).encode("utf-8", "replace")
