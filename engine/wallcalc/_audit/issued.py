"""Reads an issued report: its record, and what it now shows."""

import html
import io
import json
import logging
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from wallcalc._audit.record import ATTACHMENT, FORMAT, HTML_CLOSING, HTML_OPENING, Record
from wallcalc._audit.seals import html_parts, json_parts, seals_of
from wallcalc._base.faults import Place, input_error
from wallcalc._base.files import decode, read_bytes
from wallcalc._library.pack_paths import SECTIONS

_MAX_BYTES = 200_000_000


class Issued(NamedTuple):
    """`parts` are what the seals cover. `text` extracts the words shown, which may be slow.

    `shown_as_once_sealed` gives the part "shown" as an earlier release may have hashed it.
    """

    record: Record
    parts: dict[str, bytes]
    text: Callable[[], str]
    shown_as_once_sealed: Callable[[], bytes] | None = None

    def broken_seals(self) -> set[str]:
        """The names of the parts that were edited after issue."""
        seals = seals_of(self.record, **self.parts)
        if self.shown_as_once_sealed and seals["shown"] != self.record["seals"].get("shown"):
            seals |= seals_of(self.record, shown=self.shown_as_once_sealed())
        if self.record["format"] == 1:
            seals.pop("frames", None)
        return {name for name, seal in seals.items() if self.record["seals"].get(name) != seal}


def read_issued(path: Path, data: bytes | None = None) -> Issued:
    """`data` stands for the file's content, if it is already at hand."""
    place = Place(str(path))
    read = READERS.get(path.suffix.lower())
    if data is None:
        data = read_bytes(path, _MAX_BYTES)
    remedy = "Use the HTML, PDF or JSON report as wallcalc wrote it."
    try:
        issued = read(data, str(path)) if read else None
        if issued and issued.record["format"] > FORMAT:
            cause = "Its record was made by a later wallcalc."
            raise input_error(place, "", cause, "Upgrade wallcalc.")
        if issued and not _is_well_formed(issued.record):
            raise ValueError
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise input_error(place, "", "It is damaged, or its record is.", remedy) from None
    if issued is None:
        raise input_error(place, "", "It carries no record.", remedy)
    return issued


def _is_well_formed(record: Record) -> bool:
    walls = record["walls"]
    mappings: list[object] = [record["seals"], record["project"], record["report"]]
    texts: list[object] = [record["engine"], *record["packs"]]
    texts += record.get("stand_ins", {}).values()
    for file in record.get("carried", ()):
        texts.append(file["text"])
        if file["section"] not in SECTIONS or not isinstance(file["built_in"], bool):
            return False
    texts += [wall["system"] for wall in record.get("sources", ())]
    texts += [part["system"] for part in record.get("parts", {}).values()]
    parts = [part for wall in walls for part in wall.get("parts", ())]
    texts += [part["place"] for part in parts]
    for wall in (*walls, *parts):
        texts.append(wall["wall"]["system"])
        mappings += [wall["wall"], wall["values"], wall["checks"]]
        mappings += [wall["rules"], wall["check_rules"], wall["clauses"]]
        texts.append(wall["status"])
    mappings_hold = all(isinstance(mapping, dict) for mapping in mappings)
    texts_hold = all(isinstance(text, str) for text in texts)
    return bool(walls) and mappings_hold and texts_hold


def _read_html(data: bytes, file: str) -> Issued | None:
    before, found, rest = decode(data, file).rpartition(HTML_OPENING)
    if not found:
        return None
    record, _, after = rest.partition(HTML_CLOSING)
    page = before + after

    def text() -> str:
        return html.unescape(re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", page))

    return Issued(json.loads(record), html_parts(page), text)


def _read_json(data: bytes, file: str) -> Issued | None:
    report = json.loads(decode(data, file))
    if "record" not in report:
        return None
    record = report["record"]
    walls = [report["building"], *report["walls"]] if "building" in report else report["walls"]
    return Issued(record, json_parts(walls), lambda: json.dumps(walls))


def _read_pdf(data: bytes, file: str) -> Issued | None:
    import pypdf

    from wallcalc._audit.seals import pdf_parts, pdf_shown_by_old_pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = pypdf.PdfReader(io.BytesIO(data))
        if ATTACHMENT not in reader.attachments:
            return None
        record = json.loads(reader.attachments[ATTACHMENT][0])
        parts = pdf_parts(reader)
    except (pypdf.errors.DependencyError, pypdf.errors.FileNotDecryptedError, NotImplementedError):
        cause = "It is protected or encoded in a way that wallcalc cannot read."
        remedy = "Use the PDF as it was issued, or a copy saved without protection."
        raise input_error(Place(file), "", cause, remedy) from None
    except pypdf.errors.PyPdfError as error:
        raise ValueError from error

    def text() -> str:
        return " ".join(page.extract_text() for page in reader.pages)

    return Issued(record, parts, text, lambda: pdf_shown_by_old_pypdf(reader))


READERS = {".html": _read_html, ".htm": _read_html, ".json": _read_json, ".pdf": _read_pdf}
