"""Writes the report as plain text, for a file or the terminal."""

from collections.abc import Sequence

from wallcalc._base.templates import render
from wallcalc._document.options import Options
from wallcalc._document.summary import summary_of
from wallcalc._evaluate.trace import Trace
from wallcalc._maths.notations import TEXT
from wallcalc._maths.typesetter import Typesetter

TEXT_TYPESETTER = Typesetter(TEXT, 84)


def text_report(traces: Sequence[Trace], options: Options, template: str = "report.txt.j2") -> str:
    """For the terminal: a summary, followed in full detail by the derivation."""
    # An office's own template may print anything.
    if options.detail == "summary" and options.templates is None:
        document = summary_of(traces, options, TEXT_TYPESETTER)
    else:
        from wallcalc._document.document import document_of

        document = document_of(
            traces, options, TEXT_TYPESETTER, sketches=False, by_title=False, has_summary=False
        )
    return render(template, options.templates, doc=document)
