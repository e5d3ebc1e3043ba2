"""Typesets the PDF with Typst, and attaches its record."""

import gc
import io
import json
from collections.abc import Sequence

import pypdf

from wallcalc._audit.record import ATTACHMENT, record_of
from wallcalc._audit.seals import pdf_parts, sealed
from wallcalc._base.templates import render
from wallcalc._document.document import document_of, should_abridge
from wallcalc._document.options import Options, from_data_uri
from wallcalc._evaluate.trace import Trace
from wallcalc._maths.notations import TYPST
from wallcalc._maths.typesetter import Typesetter
from wallcalc._writers.fonts import needs_installed_fonts, warn_of_missing_characters
from wallcalc._writers.long_reports import (
    is_long,
    refuse_too_many,
    refuse_too_many_for_one_piece,
)
from wallcalc._writers.pdf_in_parts import Pieces, pieces_of, typeset_in_parts
from wallcalc._writers.typesetting import Typst


def pdf_report(traces: Sequence[Trace], options: Options) -> bytes:
    refuse_too_many(traces, options, "PDF")
    source = _source(traces, options)
    installed_fonts = needs_installed_fonts(source, options.templates)
    if installed_fonts:
        warn_of_missing_characters(source)
    files = {"logo": from_data_uri(options.logo)} if options.logo else {}
    typst = Typst(files, options, installed_fonts)
    if pieces := _pieces(source, traces, options):
        del source
        joiner = typeset_in_parts(pieces, typst)
        del pieces
        gc.collect()  # Sealing is the peak of memory, and pypdf's readers hold circles.
        writer = joiner.writer
        # No seal covers links, and the pages are far quicker to read without them.
        shown = pdf_parts(pypdf.PdfReader(io.BytesIO(_bytes_of(writer))))
        gc.collect()
        joiner.add_links()
    else:
        refuse_too_many_for_one_piece(traces, options)
        reader = pypdf.PdfReader(io.BytesIO(typst.whole(source, "pdf")))
        shown = pdf_parts(reader)
        writer = pypdf.PdfWriter(clone_from=reader)
        # It is false, as by default, but some readers complain of it.
        writer.root_object.get("/MarkInfo", {}).pop("/Suspects", None)
        writer.pdf_header = reader.pdf_header
    record = sealed(record_of(traces, options), **shown)
    writer.add_attachment(ATTACHMENT, json.dumps(record).encode())
    return _bytes_of(writer)


def _source(traces: Sequence[Trace], options: Options) -> str:
    # A building's working is set in smaller type.
    width = 75 if should_abridge(traces, options) else 66
    document = document_of(traces, options, Typesetter(TYPST, width))
    return render("report.typ.j2", options.templates, doc=document)


def _pieces(source: str, traces: Sequence[Trace], options: Options) -> Pieces | None:
    """None if the report is to be typeset whole."""
    if not is_long(traces, options):
        return None
    pieces = pieces_of(source)
    if pieces and options.templates:
        # An office's own text may count, refer or set a style from one wall to the next.
        built_in = pieces_of(_source(traces, options._replace(templates=None)))
        if built_in != pieces._replace(style=built_in.style if built_in else ""):
            return None
    return pieces


def _bytes_of(writer: pypdf.PdfWriter) -> bytes:
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()
