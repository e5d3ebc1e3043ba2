"""What `check` and `solve` do with evaluated walls: print them, write reports, set the status."""

import sys
import textwrap
from argparse import Namespace
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from wallcalc._base.escaping import one_line
from wallcalc._base.faults import Fault, Place, UndecidedError, input_error
from wallcalc._base.files import write_files
from wallcalc._document.notices import notices_in_words
from wallcalc._document.options import Options, options_of
from wallcalc._evaluate.faults import faults_of, reasons_of
from wallcalc._evaluate.trace import Trace
from wallcalc._model.project import Project
from wallcalc._model.subjects import Building
from wallcalc._project.wall_format import REPORT_OPTIONS
from wallcalc._writers.formats import FORMATS, report_for, suffix_of
from wallcalc._writers.text import text_report

_COLUMNS = 100


def check_outputs(arguments: Namespace, formats: Iterable[str] = FORMATS) -> None:
    """Refuse a bad --out before any work is done."""
    for path in arguments.out:
        suffix_of(path, tuple(formats))
        if path.exists() and arguments.file.exists() and path.samefile(arguments.file):
            raise input_error(Place(str(path)), "", "This is the input.", "Choose another name.")


def report_options(project: Project, arguments: Namespace) -> Options:
    options = options_of(project, {key: getattr(arguments, key) for key in REPORT_OPTIONS.keys})
    return options._replace(draft=getattr(arguments, "draft", False))


def terminal_text(traces: Sequence[Trace], options: Options, arguments: Namespace) -> str:
    if arguments.json:
        from wallcalc._writers.json import json_report

        return json_report(traces, options)
    outcomes = [outcome for trace in traces for outcome in trace.outcomes.values()]
    no_check_is_decided = all(outcome.undecided for outcome in outcomes)
    no_wall_is_decided = all(trace.undecided for trace in traces)
    if no_check_is_decided and no_wall_is_decided and not arguments.steps:
        return ""  # The faults say all that there is to say.
    detail = "exhaustive" if arguments.steps else "summary"
    return text_report(traces, options._replace(detail=detail))


def deliver(traces: Sequence[Trace], options: Options, arguments: Namespace, text: str) -> int:
    """While any wall is undecided, no report is written but a draft."""
    faults = _first_causes(traces)
    withheld = arguments.out if faults and not options.draft else []
    paths = [path for path in arguments.out if path not in withheld]
    write_files({path: report_for(path, traces, options) for path in paths})
    sys.stdout.write(text)
    announce(paths, arguments)
    if faults:
        raise UndecidedError([*faults, *not_written(withheld)])
    return exit_status({trace.status for trace in traces})


def _first_causes(traces: Sequence[Trace]) -> list[Fault]:
    """In a building, one fault leaves every wall waiting on it. Their echoes would bury it."""
    faults = [
        (reason, fault)
        for trace in traces
        for (_, reason), fault in zip(reasons_of(trace), faults_of(trace), strict=True)
    ]
    causes = [fault for reason, fault in faults if reason.kind != "link"]
    has_building = any(isinstance(trace.wall, Building) for trace in traces)
    return causes if causes and has_building else [fault for _, fault in faults]


def not_written(paths: Iterable[Path]) -> list[Fault]:
    remark = "It was not written, because a wall cannot be decided."
    remedy = "Mend the wall, or ask for a marked draft with --draft."
    return [Fault(Place(str(path)), "", remark, remedy) for path in paths]


def print_notices(traces: Sequence[Trace]) -> None:
    sys.stdout.write(wrapped(notices_in_words(traces)))


def wrapped(notices: Iterable[str]) -> str:
    return "".join(
        textwrap.fill(one_line(notice), _COLUMNS, subsequent_indent="  ") + "\n"
        for notice in notices
    )


def announce(paths: Iterable[Path], arguments: Namespace) -> None:
    if arguments.json:
        return  # Nothing but the JSON may be printed.
    for path in paths:
        print(f"Wrote {path}")


def exit_status(statuses: Collection[str]) -> int:
    if "undecided" in statuses:
        return 2
    if "fail" in statuses:
        return 1
    return 0
