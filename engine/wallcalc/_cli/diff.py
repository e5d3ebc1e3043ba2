"""wallcalc diff"""

import sys
from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from wallcalc._audit.changes import changed_entries, changes_between
from wallcalc._audit.digest import digest_of
from wallcalc._audit.issued import read_issued
from wallcalc._audit.record import WallRecord, wall_record
from wallcalc._base.faults import Fault, Place
from wallcalc._base.templates import render
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._project.files import SCHEDULE_SUFFIXES, load_project


class _Side(NamedTuple):
    """`report` holds the options that a file wrote, or else those with which a report was made."""

    walls: list[WallRecord]
    title_block: Mapping[str, str]
    report: Mapping[str, object]
    packs: list[str]
    is_issued: bool


def run(arguments: Namespace) -> int:
    old, new = (_side(path, arguments.pack) for path in (arguments.old, arguments.new))
    changes = changes_between(old.walls, new.walls, with_remarks=True)
    digest = None if arguments.all else digest_of(changes)
    project = _changes_of_project(old, new)
    text = render("terminal/changes.txt.j2", project=project, changes=changes, digest=digest)
    print(text.strip("\n") or "No input, rule or result differs.")
    return 0


def _side(path: Path, packs: list[Path]) -> _Side:
    """A report as it was issued; a wall file as it comes out today."""
    if path.suffix.lower() in (".yaml", ".yml", *SCHEDULE_SUFFIXES):
        project = load_project(path, packs)
        walls = [wall_record(trace) for trace in evaluate_all(project.subjects)]
        return _Side(walls, project.title_block, project.report, list(project.packs), False)
    issued = read_issued(path)
    if issued.broken_seals():
        cause = "It was edited after issue. Its record is compared, and not what it shows."
        print(Fault(Place(str(path)), "", cause, "Verify it.").as_warning(), file=sys.stderr)
    record = issued.record
    return _Side(list(record["walls"]), record["project"], record["report"], record["packs"], True)


def _changes_of_project(old: _Side, new: _Side) -> list[str]:
    def written(side: _Side, other: _Side) -> dict[str, object]:
        names = [wall["wall"]["name"] for wall in side.walls]
        in_both = {wall["wall"]["name"] for wall in other.walls}
        return {
            "title block": side.title_block,
            # A report's options may have come from the command line, which no file shows.
            "report": side.report if side.is_issued == other.is_issued else {},
            "packs": side.packs,
            "order of the walls": [name for name in dict.fromkeys(names) if name in in_both],
        }

    return changed_entries(written(old, new), written(new, old))
