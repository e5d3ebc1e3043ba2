"""wallcalc check"""

from argparse import Namespace

from wallcalc._cli.output import check_outputs, deliver, report_options, terminal_text
from wallcalc._evaluate.walls import evaluate_all
from wallcalc._project.files import SCHEDULE_SUFFIXES, load_project


def run(arguments: Namespace) -> int:
    if arguments.file.suffix.lower() in SCHEDULE_SUFFIXES:
        from wallcalc._cli import check_schedule

        return check_schedule.run(arguments)
    check_outputs(arguments)
    project = load_project(arguments.file, arguments.pack)
    options = report_options(project, arguments)
    traces = evaluate_all(project.subjects)
    return deliver(traces, options, arguments, terminal_text(traces, options, arguments))
