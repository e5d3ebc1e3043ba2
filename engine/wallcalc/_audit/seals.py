"""The seals on a record: hashes by which a later edit of the report is noticed."""

import hashlib
import json
import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from wallcalc._audit.record import Record

if TYPE_CHECKING:
    from pypdf import PageObject, PdfReader

_TAGS = re.compile(rb"<(?:style>[^<]*</style|[^>]*)>")


def seals_of(record: Record, **parts: bytes) -> dict[str, str]:
    """Hashes of the record and of what the report showed, by which a later edit is noticed."""
    unsealed = {key: part for key, part in record.items() if key != "seals"}
    contents = {"record": json.dumps(unsealed, sort_keys=True).encode(), **parts}
    return {name: hashlib.sha256(content).hexdigest() for name, content in contents.items()}


def sealed(record: Record, **parts: bytes) -> Record:
    return {**record, "seals": seals_of(record, **parts)}


def html_parts(page: str) -> dict[str, bytes]:
    """The words of a page, and the whole of it, less white space, which changes in transit."""
    whole = page.encode("utf-8", "replace").translate(None, b" \t\r\n")
    return {"shown": b"".join(_TAGS.split(whole)), "layout": whole}


def json_parts(walls: object) -> dict[str, bytes]:
    return {"shown": json.dumps(walls, sort_keys=True).encode()}


def pdf_parts(reader: "PdfReader") -> dict[str, bytes]:
    """All that the pages draw, the marks over them, and their frames. A signature is no mark."""
    marks: list[str] = []
    for page in reader.pages:
        for reference in page.get("/Annots", ()):
            annotation = reference.get_object()
            is_link = annotation.get("/Subtype") == "/Link"
            is_signature = annotation.get("/FT") == "/Sig"
            if not is_link and not is_signature:
                marks.append(str(annotation.get("/Subtype")))
    frames = json.dumps([_frame_of(page) for page in reader.pages]).encode()
    shown = _drawn(reader, lambda stream: stream.removesuffix(b"\n") + b"\n")
    return {"shown": shown, "layout": " ".join(marks).encode(), "frames": frames}


def pdf_shown_by_old_pypdf(reader: "PdfReader") -> bytes:
    """What earlier releases sealed as shown, if they ran with a pypdf older than 6.11.

    They left it to pypdf to join a page's content streams, and it then added a line break to each,
    even to one that ended with a line break.
    """
    return _drawn(reader, lambda stream: stream + b"\n")


def _drawn(reader: "PdfReader", ended: Callable[[bytes], bytes]) -> bytes:
    """Each page's content, and its resources. Content in several streams has each one `ended`.

    Issued seals depend on every byte of this, so pypdf only finds and decompresses the streams.
    """
    from pypdf.generic import StreamObject

    drawn: list[bytes] = []
    seen: set[int] = set()
    for page in reader.pages:
        contents = page["/Contents"] if "/Contents" in page else None  # noqa: SIM401 (as below)
        if isinstance(contents, list):
            streams = (reference.get_object().get_data() for reference in contents)
            drawn.append(b"".join(map(ended, streams)))
        else:
            drawn.append(contents.get_data() if isinstance(contents, StreamObject) else b"")
        drawn.extend(_streams(page.get("/Resources"), seen))
    return b"\0".join(drawn)


def _frame_of(page: "PageObject") -> list[float]:
    """Its size, its visible part, its scale and its turn. Saving again may round the first two."""
    size = page["/MediaBox"]
    visible = page["/CropBox"] if "/CropBox" in page else size  # noqa: SIM401 (get leaves references)
    edges = [round(float(edge.get_object()), 1) + 0.0 for box in (size, visible) for edge in box]  # type: ignore[attr-defined]
    return [*edges, float(page.user_unit), page.rotation % 360]


def _streams(node: object, seen: set[int]) -> Iterator[bytes]:
    """The fonts, images and drawings that a page uses, each once."""
    from pypdf.generic import IndirectObject, StreamObject

    if isinstance(node, IndirectObject):
        if node.idnum in seen:
            return
        seen.add(node.idnum)
        node = node.get_object()
    if isinstance(node, StreamObject):
        yield node.get_data()
    if isinstance(node, dict):
        for key in sorted(node):
            yield from _streams(dict.get(node, key), seen)
    elif isinstance(node, list):
        for item in node:
            yield from _streams(item, seen)
