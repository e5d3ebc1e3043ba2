"""What the page can ask for. Each answer is plain data; the routes only carry it."""

import warnings
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, TypedDict

from wallcalc._authoring.survey import survey_of
from wallcalc._base.faults import NOWHERE, Fault, InputError, UndecidedError, input_error, reading
from wallcalc._base.files import read_bytes
from wallcalc._document.options import Options, from_data_uri, logo_uri, options_of
from wallcalc._document.titles import in_titles
from wallcalc._evaluate.faults import fault_of
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._library.library import Library, load_library
from wallcalc._model.project import Project
from wallcalc._model.subjects import Subject
from wallcalc._project.files import SCHEDULE_SUFFIXES, project_from_mapping, relative_to
from wallcalc._study.trials import reasons_at_source
from wallcalc._web.addresses import BUILDING, Address, is_type, wall_at
from wallcalc._web.choosing import size_type
from wallcalc._web.jobs import (
    PATH_OPTIONS,
    Job,
    Sent,
    as_yaml,
    job_of,
    parse_file,
    tidied,
    with_shared_copied,
)
from wallcalc._web.schedules import job_of_schedule, schedule_of
from wallcalc._web.sizing import Sized, size
from wallcalc._web.starting import example_paths, new_job
from wallcalc._web.systems import building_titles, wall_titles
from wallcalc._web.view import View, open_part, view_of
from wallcalc._writers.formats import report_for


class RulesAnswer(TypedDict):
    """`stamp` changes whenever the rules do."""

    stamp: str
    faults: list[str]


class SystemsAnswer(TypedDict):
    """Titles by name. `walls_in` has those that can stand in each kind of building."""

    walls: dict[str, str]
    buildings: dict[str, str]
    walls_in: dict[str, dict[str, str]]


class Opened(TypedDict):
    """`draft` is the `job` with its shared inputs copied into each wall."""

    job: Job
    draft: Job
    notice: str


class Workbench(NamedTuple):
    """`packs` and `paths` (a logo, templates) come from the command line and its file alone."""

    packs: tuple[Path, ...]
    paths: Mapping[str, str]
    start: Job | None = None
    start_notice: str = ""

    @property
    def library(self) -> Library:
        return load_library(self.packs)

    def rules(self, _: Sent | None = None) -> RulesAnswer:
        """The page polls this, to learn when a pack has been saved."""
        try:
            library = self.library
        except InputError as error:
            return {"stamp": str(error), "faults": list(map(str, error.faults))}
        return {"stamp": library.digest, "faults": _lint_errors(library)}

    def systems(self, _: Sent) -> SystemsAnswer:
        library = self.library
        buildings = building_titles(library)
        walls_in = {name: wall_titles(library, library.system(name)) for name in buildings}
        return {"walls": wall_titles(library), "buildings": buildings, "walls_in": walls_in}

    def new(self, request: Sent) -> Opened:
        with reading("system"):
            return self._answer(new_job(self.library, request["system"], request.get("building")))

    def example(self, request: Sent) -> Opened:
        path = example_paths()[request["name"]]
        return self.opened(read_bytes(path), path.name)

    def opened(self, data: bytes, name: str) -> Opened:
        # A doubt about the file's code page is a Python warning, which the page must show.
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always", UnicodeWarning)
            job, notices = self._read(data, name)
        notices += [str(each.message) for each in doubts if each.category is UnicodeWarning]
        return self._answer(job, "\n".join(notices))

    def _read(self, data: bytes, name: str) -> tuple[Job, list[str]]:
        if name.lower().endswith(SCHEDULE_SUFFIXES):
            return job_of_schedule(data, name, self.library)
        record = parse_file(data, name)
        named = {*record, *record.pairs("report")}
        ignored = [key for key in ("packs", *PATH_OPTIONS) if key in named]
        notice = f"The file's {', '.join(ignored)} were not loaded; run wallcalc serve on it."
        return job_of(record, self.library), [notice] if ignored else []

    def view(self, request: Sent) -> View:
        return view_of(request, self.library, self._screen_options(request))

    def size(self, request: Sent) -> Sized:
        opened, units = open_part(request), self._screen_options(request).units
        if is_type(opened):
            return size_type(request, str(opened[1]), self.packs, units)
        project = project_from_mapping(tidied(request), self.packs)
        parts: dict[Address, Subject] = {BUILDING: project.building} if project.building else {}
        parts |= {wall_at(index): wall for index, wall in enumerate(project.walls)}
        return size(request, parts, opened, units)

    def download(self, request: Sent, suffix: str) -> bytes:
        job = tidied(request)
        if suffix == ".yaml":
            return as_yaml(job, self.packs, self.paths)
        project = project_from_mapping(job, self.packs)
        traces = evaluate_all(project.subjects)
        options = options_of(project, self.paths)
        if suffix == ".xlsx":
            return schedule_of(job, traces, options.units)
        if any(trace.undecided for trace in traces):
            raise _no_report(traces)
        if request.get("logo"):
            options = options._replace(logo=_logo_sent(request["logo"]))
        return report_for(Path(f"report{suffix}"), traces, options)

    def _answer(self, job: Job, notice: str = "") -> Opened:
        return {"job": job, "draft": with_shared_copied(job, self.library), "notice": notice}

    def _screen_options(self, request: Sent) -> Options:
        units = (request.get("report") or {}).get("units") or None
        return options_of(Project((), {}, {}), {"units": units})


def workbench_for(file: Path | None, packs: Sequence[Path]) -> Workbench:
    """A fault in a pack does not stop it: the page shows that, for the author to mend."""
    if file is None:
        return Workbench(tuple(packs), {})
    data = read_bytes(file)
    if file.suffix.lower() in SCHEDULE_SUFFIXES:
        job, notices = job_of_schedule(data, str(file), load_library(packs))
        return Workbench(tuple(packs), {}, job, "\n".join(notices))
    record = parse_file(data, str(file))
    packs = (*(relative_to(file.parent, path) for path in record.listed("packs")), *packs)
    report = record.pairs("report")
    paths = {
        key: str(relative_to(file.parent, report[key])) for key in PATH_OPTIONS if key in report
    }
    return Workbench(packs, paths, job_of(record, load_library(packs)))


@lru_cache(maxsize=1)
def _lint_errors(library: Library) -> list[str]:
    if not library.packs:
        return []
    return [str(fault) for fault in sorted(set(survey_of(library, library.packs[0].folder).faults))]


def _no_report(traces: Sequence[Trace]) -> UndecidedError:
    """One missing input leaves every wall of a building waiting, so only causes are given."""
    faults = [Fault(NOWHERE, "", "No report is written while a wall cannot be decided.")]
    for trace, reason in reasons_at_source(traces):
        message = fault_of(trace, reason, 0, by_title=True)._replace(subject="").message
        faults.append(Fault(NOWHERE, "", in_titles(message, trace.wall.system)))
    return UndecidedError(faults)


def _logo_sent(uri: str) -> str:
    """An SVG can name other files, so one is taken only from the command line's file."""
    logo = logo_uri(from_data_uri(uri), "The logo")
    if logo.startswith("data:image/svg"):
        raise input_error(NOWHERE, "The logo", "The page takes no SVG.", "Use PNG or JPEG.")
    return logo
