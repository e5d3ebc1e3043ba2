"""Picks and evaluates the example whose report a system's page offers."""

from collections.abc import Sequence
from pathlib import Path

import yaml

from wallcalc._authoring.examples import Run
from wallcalc._base.resources import shipped
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._library.library import Library
from wallcalc._project.files import load_project


def worked_examples(library: Library, runs: Sequence[Run]) -> dict[str, list[Trace]]:
    """By system: its example file, or else the fullest of the examples in its rules."""
    worked = {}
    decided = [run.trace for run in runs if not run.trace.undecided]
    for trace in sorted(decided, key=lambda trace: (len(trace.outcomes), len(trace.steps))):
        worked[trace.wall.system.name] = [trace]
    packs = [pack.folder for pack in library.packs]
    for name, path in _example_files().items():
        if name in library.system_names:
            worked[name] = evaluate_all(load_project(path, packs).subjects)
    return worked


def _example_files() -> dict[str, Path]:
    """A file is named after its system. A building takes the project with the fewest walls."""
    paths = sorted(shipped("examples").glob("*.yaml"))
    buildings = []
    for path in paths:
        project = yaml.load(path.read_bytes(), yaml.BaseLoader)
        if "building" in project:
            buildings.append((len(project["walls"]), path, project["building"]["system"]))
    smallest = {name: path for _, path, name in sorted(buildings, reverse=True)}
    return smallest | {path.stem: path for path in paths}
