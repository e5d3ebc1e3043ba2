"""Reading files however they were saved, and writing them whole or not at all."""

import codecs
import errno
import locale
import os
import re
import stat
import sys
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from wallcalc._base.faults import NOWHERE, Fault, InputError, Place, input_error, quoted
from wallcalc._base.full_disk import is_full_disk

MAX_FILE_BYTES = 4_000_000
_USUAL_FILE_BYTES = 65_536
"""Read first, since making room for the limit takes longer than reading a small file."""

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = [f"cp{n}" for n in (874, 932, 936, 949, 950, 1250, 1251, *range(1253, 1259))]
"""Those of Windows, other than the Western one, cp1252."""
_UNDECODED = "\ufffd"
_DECODED_BEYOND_ASCII = "[^\0-\x7f\ufffd]"


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    place = Place(str(path))
    if path.is_dir():
        raise input_error(place, "", "This is a folder.", "Name a file.")
    try:
        with path.open("rb") as file:
            data = file.read(_USUAL_FILE_BYTES)
            if _USUAL_FILE_BYTES == len(data) <= limit:
                data += file.read(limit + 1 - len(data))
    except FileNotFoundError:
        raise input_error(place, "", "There is no such file.", "Check the path.") from None
    except OSError as error:
        remedy = "Close it in any other program, and check that you may read it."
        raise input_error(place, "", f"It cannot be read ({error.strerror}).", remedy) from None
    if len(data) > limit:
        cause = f"The file is larger than the limit of {limit // 1_000_000} MB."
        raise input_error(place, "", cause, "Split it into smaller files.")
    return data


def decode(data: bytes, file: str, named: str | None = None) -> str:
    """Text in a Unicode encoding or a Windows code page, with its line ends made plain."""
    text: str | None
    # A byte-order mark is surer than the encoding that the user names.
    if named and not _encoding_by_mark(data):
        text = _in_named_encoding(data, file, named)
    else:
        text = _in_likeliest_encoding(data, file)
    if text is None or "\0" in text:
        cause = "This is not text in UTF-8, UTF-16 or a Windows code page."
        raise input_error(Place(file), "", cause, "Save it as plain text in UTF-8.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    # Old Windows tools end a file with Ctrl+Z.
    return text.lstrip("\ufeff").rstrip("\x1a")


def _in_named_encoding(data: bytes, file: str, encoding: str) -> str:
    remedy = "Give --encoding a name such as utf-8, cp1250 or shift_jis."
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        place = _place_of_byte(data, file, error.start)
        raise input_error(place, "", f"A character here is not {encoding}.", remedy) from None
    except (LookupError, ValueError):
        cause = f"There is no encoding {quoted(encoding)}."
        raise input_error(Place(file), "", cause, remedy) from None


def _in_likeliest_encoding(data: bytes, file: str) -> str | None:
    """None if the data is not text."""
    encoding = _encoding_by_mark(data) or _encoding_by_zero_bytes(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8" or b"\0" in data:
            return None
        _refuse_damaged_utf8(data, _place_of_byte(data, file, error.start))
        return _in_code_page(data, file)


def _encoding_by_mark(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    return None


def _encoding_by_zero_bytes(data: bytes) -> str:
    """In UTF-16, every other byte of plain English is zero."""
    start = data[:400]
    even_zeros = start[0::2].count(0)
    odd_zeros = start[1::2].count(0)
    if even_zeros + odd_zeros < 4:
        return "utf-8"
    return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"


def _place_of_byte(data: bytes, file: str, position: int) -> Place:
    return Place(file, data.count(b"\n", 0, position) + 1)


def _refuse_damaged_utf8(data: bytes, first_fault: Place) -> None:
    """Text that is mostly good UTF-8 would be garbled by any code page."""
    text = data.decode(errors="replace")
    decoded = len(re.findall(_DECODED_BEYOND_ASCII, text))
    if decoded > text.count(_UNDECODED):
        cause = "The file is UTF-8, but a character here is not."
        raise input_error(first_fault, "", cause, "Retype the line, and save it as UTF-8.")


def _in_code_page(data: bytes, file: str) -> str | None:
    """This computer's own code page, or else Windows-1252. Any other is a guess, and says so."""
    own_encoding = locale.getencoding()
    with suppress(UnicodeDecodeError):
        if own_encoding in _CODE_PAGES:
            return data.decode(own_encoding)
        # Western words seldom have three accented letters in a row; others have little else.
        if not re.search(rb"[\x80-\xff]{3}", data):
            return data.decode("cp1252")
    from charset_normalizer import from_bytes

    guess = from_bytes(data, cp_isolation=[*_CODE_PAGES, "cp1252"]).best()
    if guess is None:
        return None
    doubt = f"It is not UTF-8, and was read as {guess.encoding}: check the names in it."
    warnings.warn(Fault(Place(file), "", doubt).as_warning(), UnicodeWarning, stacklevel=2)
    return str(guess)


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write each file beside its target, then swap them in, so that a failure loses nothing.

    A link stays a link, and a file keeps its permissions.
    """
    targets = {path: Path(os.path.realpath(path)) for path in contents}
    drafts: dict[Path, Path] = {}
    written: list[Path] = []
    try:
        for path in contents:
            _require_writable(targets[path])
        for path, target in targets.items():
            drafts[path] = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp")
            _write_draft(drafts[path], target, contents[path])
        for path, target in targets.items():
            drafts[path].replace(target)
            written.append(path)
    except OSError as error:
        others = [other for other in contents if other != path]
        raise InputError([_write_fault(path, error), *_fates_of(others, written)]) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _require_writable(target: Path) -> None:
    """Windows will not open for writing what Acrobat or Excel holds. Opening changes nothing."""
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return
    if not stat.S_ISREG(mode):
        # A link may lead to a device or a pipe, which must never be replaced.
        raise OSError(errno.EINVAL, "it is a folder" if stat.S_ISDIR(mode) else "it is not a file")
    target.open("r+b").close()


def _write_draft(draft: Path, target: Path, data: bytes) -> None:
    if not target.parent.is_dir():
        target.parent.mkdir(parents=True, exist_ok=True)
    with draft.open("xb") as file:
        # Before the data, so that a private report is never open to others.
        _copy_permissions(target, draft)
        file.write(data)


def _copy_permissions(target: Path, draft: Path) -> None:
    """As far as the disk and the user's rights allow. A new file has none to copy."""
    with suppress(OSError):
        status = target.stat()
        if sys.platform != "win32":
            with suppress(OSError):
                os.chown(draft, -1, status.st_gid)
                os.chown(draft, status.st_uid, -1)
        draft.chmod(stat.S_IMODE(status.st_mode))


def _write_fault(path: Path, error: OSError) -> Fault:
    if isinstance(error, PermissionError):
        cause = "It cannot be written: it is open in another program, or it is read-only."
        return Fault(Place(str(path)), "", cause, "Close it, or choose another name.")
    cause = f"It cannot be written ({error.strerror})."
    if is_full_disk(error):
        return Fault(
            Place(str(path)), "", cause, "The disk is full: free some space, or use another."
        )
    return Fault(Place(str(path)), "", cause, "Choose another name or folder.")


def _fates_of(others: Sequence[Path], written: Sequence[Path]) -> list[Fault]:
    """What became of the other files, when one could not be written."""
    if others and not written:
        return [Fault(NOWHERE, "", "No file was written or replaced.")]
    return [
        Fault(Place(str(path)), "", "It was written." if path in written else "It was not written.")
        for path in others
    ]
