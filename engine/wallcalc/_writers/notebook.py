"""Shows a result in a notebook: the derivation of one wall, or a short table of a batch."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wallcalc._base.templates import render
from wallcalc._document.document import document_of
from wallcalc._document.options import Options
from wallcalc._document.verdicts import VERDICTS, tally
from wallcalc._evaluate.result import Result
from wallcalc._evaluate.trace import Trace
from wallcalc._units.display import UnitSystem, show_utilisation
from wallcalc._writers.html import HTML_TYPESETTER

_MOST_ROWS = 10


class _Row(NamedTuple):
    position: int
    governing: str
    utilisation: str
    verdict: str


def notebook_html(trace: Trace, units: UnitSystem) -> str:
    if trace.size is None:
        document = document_of([trace], Options({}, units=units), HTML_TYPESETTER)
        return render("notebook/wall.html.j2", doc=document)
    statuses, counts = np.unique(trace.status, return_counts=True)
    return render(
        "notebook/batch.html.j2",
        wall=trace.wall.name,
        tally=tally(Counter(dict(zip(statuses.tolist(), counts.tolist(), strict=True)))),
        rows=[_row(trace, position) for position in range(min(trace.size, _MOST_ROWS))],
        cautions=Result(trace).cautions,
        not_designed=[each.label for each in trace.undesigned],
        left_out=trace.size - _MOST_ROWS,
    )


def _row(trace: Trace, position: int) -> _Row:
    governing = str(trace.governing[position])
    return _Row(
        position,
        trace.wall.system.checks[governing].title if governing else "-",
        show_utilisation(float(trace.utilisation[position])) if governing else "-",
        VERDICTS[trace.status[position]],
    )
