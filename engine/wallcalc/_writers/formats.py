"""The formats of reports and tables, by extension. Most are imported only when needed."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from wallcalc._base.faults import NOWHERE, Place, input_error
from wallcalc._document.options import Options
from wallcalc._evaluate.trace import Trace
from wallcalc._writers.results_table import Dialect, TableRow
from wallcalc._writers.text import text_report

Writer = Callable[[Sequence[Trace], Options], str | bytes]


def _html_report(traces: Sequence[Trace], options: Options) -> str:
    from wallcalc._writers.html import html_report

    return html_report(traces, options)


def _json_report(traces: Sequence[Trace], options: Options) -> str:
    from wallcalc._writers.json import json_report

    return json_report(traces, options)


def _markdown_report(traces: Sequence[Trace], options: Options) -> str:
    from wallcalc._writers.markdown import markdown_report

    return markdown_report(traces, options)


def _pdf_report(traces: Sequence[Trace], options: Options) -> bytes:
    from wallcalc._writers.pdf import pdf_report

    return pdf_report(traces, options)


def _docx_report(traces: Sequence[Trace], options: Options) -> bytes:
    try:
        from wallcalc._writers.docx import docx_report
    except ImportError:
        cause = 'Word reports need wallcalc\'s "docx" extra, which is not installed.'
        remedy = "Run: pip install pypandoc_binary python-docx"
        raise input_error(NOWHERE, "", cause, remedy) from None
    return docx_report(traces, options)


FORMATS: dict[str, Writer] = {
    ".html": _html_report,
    ".htm": _html_report,
    ".pdf": _pdf_report,
    ".docx": _docx_report,
    ".md": _markdown_report,
    ".json": _json_report,
    ".txt": text_report,
}
TABLE_FORMATS = (".csv", ".tsv", ".xlsx")


def suffix_of(path: Path, known: Sequence[str] = tuple(FORMATS)) -> str:
    suffix = path.suffix.lower()
    if suffix not in known:
        cause = "Its extension names no format that can be written here."
        raise input_error(Place(str(path)), "", cause, f"Use one of: {', '.join(known)}.")
    return suffix


def report_for(path: Path, traces: Sequence[Trace], options: Options) -> bytes:
    """The report in the format that the extension of the path names."""
    report = FORMATS[suffix_of(path)](traces, options)
    return report.encode("utf-8", "replace") if isinstance(report, str) else report


def table_bytes(
    path: Path,
    rows: Iterable[TableRow],
    dialect: Dialect | None = None,
    notices: Sequence[str] = (),
) -> bytes:
    """A workbook lists the notices on a sheet of their own."""
    from wallcalc._writers.csv import csv_table

    dialect = dialect or Dialect()
    suffix = path.suffix.lower()
    if suffix == ".tsv":
        return csv_table(rows, dialect._replace(delimiter="\t"))
    if suffix == ".csv":
        return csv_table(rows, dialect)
    from wallcalc._writers.xlsx import xlsx_table

    return xlsx_table(path, rows, dialect, notices)
