"""Makes the Word report: pandoc turns Markdown into native equations, and python-docx styles it."""

import gc
import io
import re
import subprocess
import zipfile
from collections.abc import Sequence
from functools import cache, partial
from typing import Any

import docx
import pypandoc
from docx.document import Document as WordDocument
from docx.oxml import OxmlElement, parse_xml
from docx.shared import Mm
from PIL import Image, ImageOps

from wallcalc._base.escaping import one_line
from wallcalc._base.faults import NOWHERE, input_error
from wallcalc._base.templates import render
from wallcalc._document.document import document_of
from wallcalc._document.options import Options, data_uri, from_data_uri
from wallcalc._document.views import Document
from wallcalc._evaluate.trace import Trace
from wallcalc._maths.notations import TEX
from wallcalc._maths.typesetter import Typesetter
from wallcalc._writers.docx_joining import Joiner
from wallcalc._writers.fonts import needs_installed_fonts
from wallcalc._writers.long_reports import (
    grouped,
    is_long,
    made_side_by_side,
    refuse_too_many,
    refuse_too_many_for_one_piece,
)
from wallcalc._writers.typesetting import Typst

# No raw markup and no metadata, and in the sandbox no file is read, whatever the text holds.
_PANDOC = (
    "--sandbox",
    "--from=markdown_strict+all_symbols_escapable+pipe_tables+tex_math_dollars+link_attributes"
    "+fenced_divs+intraword_underscores-raw_html",
    "--to=docx",
    "--columns=20",
    "--output=-",
)
_PAPER_SIZES_MM = {"a4": (210, 297), "letter": (215.9, 279.4)}
_SECONDS_PER_WALL = 60
_CHARACTERS_IN_A_PART = 200_000
_MOST_PARTS_AT_ONCE = 2
_MARGIN_MM = 18
_HEADER_DISTANCE_MM = 12
_LOGO_HEIGHT_MM = 9
_LOGO_PIXELS = 1600
_LONGEST_TITLE = 255
_EARLIEST_ZIP_DATE = (1980, 1, 1, 0, 0, 0)


def docx_report(traces: Sequence[Trace], options: Options) -> bytes:
    refuse_too_many(traces, options, "Word")
    has_own_text = options.templates and (options.templates / "report.md.j2").is_file()
    in_parts = is_long(traces, options) and not has_own_text
    if not in_parts:
        refuse_too_many_for_one_piece(traces, options)
    document = document_of(traces, options, Typesetter(TEX, 62))
    text = _markdown(document, options)
    parts = [text]
    if in_parts:
        parts = grouped(re.split("(?m)^(?=## )", text), _CHARACTERS_IN_A_PART)
    sections = len(document.sections) + len(document.part_sections)
    convert = partial(_converted_by_pandoc, timeout=_SECONDS_PER_WALL * sections)
    converted = made_side_by_side("Typesetting", convert, parts, _MOST_PARTS_AT_ONCE)
    word = _opened(next(converted))
    joiner = Joiner(word)
    for part in converted:
        joiner.add(_opened(part))
        # The part's XML is held in a circle, and Python cannot see how large it is.
        gc.collect(generation=0)
    _set_page_size(word, document.paper)
    _set_styles(word, document, options)
    _set_header(word, document, options)
    _set_properties(word, document.title)
    saved = io.BytesIO()
    word.save(saved)
    return _joined_without_dates(saved, joiner)


def _markdown(document: Document, options: Options) -> str:
    @cache
    def drawn(svg: str) -> str:
        return data_uri("png", _png(svg.encode(), options))

    return render(
        "report.md.j2",
        options.templates,
        doc=document,
        for_word=True,
        image=lambda picture: drawn(picture.svg),
    )


def _converted_by_pandoc(markdown: str, timeout: int) -> bytes:
    command = [pypandoc.get_pandoc_path(), *_PANDOC]
    source = markdown.encode("utf-8", "replace")
    try:
        pandoc = subprocess.run(
            command, input=source, capture_output=True, check=True, timeout=timeout
        )
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as error:
        complaint = (error.stderr or b"it took too long").decode(errors="replace").strip()
        cause = f"The Word report could not be made: {complaint}."
        remedy = "Check any template of your own, and any formula of many stacked powers."
        raise input_error(NOWHERE, "", cause, remedy) from None
    return pandoc.stdout


def _opened(converted: bytes) -> WordDocument:
    word = docx.Document(io.BytesIO(converted))
    _align_equations_left(word)
    _keep_rows_whole(word)
    # pandoc describes each picture by its address, which here is the whole picture again.
    for picture in word.element.xpath("//pic:cNvPr"):
        picture.attrib.pop("descr", None)
    return word


def _png(image: bytes, options: Options) -> bytes:
    page = '#set page(width: auto, height: auto, margin: 0pt)\n#image("picture")'
    installed_fonts = needs_installed_fonts(image.decode(errors="ignore"), office=None)
    return Typst({"picture": image}, options, installed_fonts).whole(page, "png")


def _jpeg_as_png(jpeg: bytes) -> bytes:
    """python-docx knows only some kinds of JPEG, and Word shows CMYK in the wrong colours."""
    png = io.BytesIO()
    try:
        with Image.open(io.BytesIO(jpeg)) as image:
            image.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
            upright = ImageOps.exif_transpose(image) or image
            upright.convert("RGB").save(png, "PNG", icc_profile=None)
    except (OSError, Image.DecompressionBombError):
        cause = "The logo cannot be read as a JPEG."
        raise input_error(NOWHERE, "logo", cause, "Save it again, or as a PNG.") from None
    return png.getvalue()


def _xml_elements(template: str, document: Document, options: Options) -> list[Any]:
    xml = render(template, options.templates, doc=document)
    return list(parse_xml(xml.encode("utf-8", "replace")))


def _set_page_size(word: WordDocument, paper: str) -> None:
    section = word.sections[0]
    width, height = _PAPER_SIZES_MM[paper]
    section.page_width = Mm(width)
    section.page_height = Mm(height)
    margin = Mm(_MARGIN_MM)
    section.left_margin = section.right_margin = margin
    section.top_margin = section.bottom_margin = margin
    section.header_distance = section.footer_distance = Mm(_HEADER_DISTANCE_MM)


def _set_styles(word: WordDocument, document: Document, options: Options) -> None:
    styles = word.styles.element
    for style in _xml_elements("word/styles.xml.j2", document, options):
        old_style = styles.get_by_id(style.styleId)
        if old_style is not None:
            styles.remove(old_style)
        styles.append(style)


def _set_header(word: WordDocument, document: Document, options: Options) -> None:
    """The logo, if there is one, and under it the title block."""
    logo_paragraph = word.sections[0].header.paragraphs[0]
    header = logo_paragraph._element.getparent()
    if document.logo:
        logo = from_data_uri(document.logo)
        if document.logo.startswith("data:image/svg"):
            logo = _png(logo, options)
        elif document.logo.startswith("data:image/jpeg"):
            logo = _jpeg_as_png(logo)
        logo_paragraph.add_run().add_picture(io.BytesIO(logo), height=Mm(_LOGO_HEIGHT_MM))
    else:
        header.remove(logo_paragraph._element)
    header.extend(_xml_elements("word/header.xml.j2", document, options))


def _align_equations_left(word: WordDocument) -> None:
    for justification in word.element.xpath("//m:oMathParaPr/m:jc"):
        attribute = next(iter(justification.attrib))
        justification.set(attribute, "left")


def _keep_rows_whole(word: WordDocument) -> None:
    """Else a check may stand on one page, and the rest of its name on the next."""
    for row in word.element.xpath("//w:tr"):
        row.get_or_add_trPr().insert(0, OxmlElement("w:cantSplit"))


def _set_properties(word: WordDocument, title: str) -> None:
    properties = word.core_properties
    properties.title = one_line(title)[:_LONGEST_TITLE]
    for date in properties._element.xpath("dcterms:created|dcterms:modified"):
        properties._element.remove(date)


def _joined_without_dates(saved: io.BytesIO, joiner: Joiner) -> bytes:
    """Without dates, the same input gives the same bytes."""
    output = io.BytesIO()
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(output, "w") as new:
        for name in old.namelist():
            entry = zipfile.ZipInfo(name, _EARLIEST_ZIP_DATE)
            entry.compress_type = zipfile.ZIP_DEFLATED
            pieces = [old.read(name)]
            if name == "word/document.xml":
                pieces = joiner.whole_text(pieces[0])
            with new.open(entry, "w") as file:
                file.writelines(pieces)
    return output.getvalue()
