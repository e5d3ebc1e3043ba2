"""Checks walls and writes their reports, for programs."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from wallcalc._api.arguments import AnyPath, DictOrPath, naming_arguments, project_of, units_of
from wallcalc._api.results import Result, raise_if_undecided, with_building
from wallcalc._base.faults import NOWHERE, input_error
from wallcalc._base.files import write_files
from wallcalc._evaluate.blocks import verdicts_by_blocks
from wallcalc._evaluate.result import trace_of
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._model.project import Project
from wallcalc._model.subjects import Building


def check(wall: DictOrPath, *, packs: Iterable[AnyPath] = (), strict: bool = True) -> Result:
    """Check one wall, or a batch of them if any input is an array.

    `wall` is a dict in the form of a wall file, or the path of one. Bad input raises InputError.
    A wall that cannot be decided raises UndecidedError; with `strict=False` it gets the status
    "undecided" instead, and a utilisation of NaN.
    """
    project = project_of(wall, packs)
    if len(project.walls) > 1:
        raise input_error(NOWHERE, "walls", "There are several.", "Use wallcalc.check_project.")
    return _results(project, strict)[0]


def check_project(
    project: DictOrPath, *, packs: Iterable[AnyPath] = (), strict: bool = True
) -> list[Result]:
    """Check each wall of a project, given as a dict or a path. The rest is as for `check`."""
    return _results(project_of(project, packs), strict)


def write_report(
    project: DictOrPath,
    path: AnyPath,
    *,
    packs: Iterable[AnyPath] = (),
    units: Literal["si", "us"] | None = None,
    paper: Literal["a4", "letter"] | None = None,
    detail: Literal["summary", "full", "exhaustive"] | None = None,
    draft: bool = False,
) -> list[Result]:
    """Check a wall or a project, and write its report in the format that the extension names.

    A draft is marked as one on every page, and may hold walls that cannot be decided.
    """
    from wallcalc._document.options import options_of
    from wallcalc._writers.formats import report_for

    loaded = project_of(project, packs)
    if any(wall.size is not None for wall in loaded.subjects):
        raise input_error(NOWHERE, "inputs", "A batch has no report.", "Give single values.")
    options = options_of(loaded, {"units": units, "paper": paper, "detail": detail})
    options = options._replace(draft=draft)
    results = _results(loaded, strict=not draft)
    traces = [trace_of(result) for result in with_building(results)]
    with naming_arguments():
        report = report_for(Path(path), traces, options)
    write_files({Path(path): report})
    return results


def _results(project: Project, strict: bool) -> list[Result]:
    units = units_of(project)
    if len(project.subjects) == 1 and (verdicts := verdicts_by_blocks(project.walls[0])):
        return [Result(verdicts, units, has_working=False)]
    traces = evaluate_all(project.subjects)
    results = [Result(trace, units) for trace in traces if not isinstance(trace.wall, Building)]
    if strict:
        raise_if_undecided(results)
    return results
