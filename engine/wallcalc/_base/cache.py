"""Keeps slow results in the user's own cache folder. Any trouble with it only costs time."""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar, cast

from wallcalc._base.faults import InputError
from wallcalc._base.files import write_files
from wallcalc._base.resources import PACKAGE
from wallcalc._base.version import __version__

T = TypeVar("T")

_MAX_ENTRIES = 2000
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_PACKAGES_THAT_FILL_THE_CACHE = (
    "_base",
    "_units",
    "_formula",
    "_model",
    "_yaml",
    "_library",
    "_plan",
    "_audit",
)
_LIBRARIES_THAT_FILL_THE_CACHE = {
    "jinja2": "jinja2",
    "networkx": "networkx",
    "numpy": "numpy",
    "pint": "pint",
    "sympy": "sympy",
    "yaml": "pyyaml",
}
"""The name by which each is imported, and that by which it is installed."""


def cached(key: tuple[object, ...], make: Callable[[], T]) -> T:
    """What `make` returns, kept under a key that must name all the content it depends on."""
    name = _hash_of((_engine_stamp(), key))[:40]
    path = _folder() / f"{name}.entry"
    with suppress(Exception):  # A damaged entry can fail in any way at all.
        data = memoryview(path.read_bytes())
        checksum, kept = data[:_CHECKSUM_BYTES], data[_CHECKSUM_BYTES:]
        if checksum == _checksum(name, kept):
            return cast(T, pickle.loads(kept))
    value = make()
    with suppress(OSError, InputError, RecursionError):
        body = _pickled(value)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_files({path: _checksum(name, body) + body})
        _remove_oldest_if_full(path.parent)
    return value


def _pickled(value: object) -> bytes:
    file = io.BytesIO()
    _Pickler(file, pickle.HIGHEST_PROTOCOL).dump(value)
    return file.getvalue()


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A named tuple is read back as `_make` does it, which calls no Python code."""
        if isinstance(value, tuple) and hasattr(value, "_fields"):
            return tuple.__new__, (type(value), tuple(value))
        return NotImplemented


def _hash_of(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()


def _checksum(name: str, body: bytes | memoryview) -> bytes:
    checksum = hashlib.sha256(name.encode())
    checksum.update(body)
    return checksum.digest()


def _folder() -> Path:
    # A relative setting would put the cache in whichever project the user happens to be in.
    chosen = Path(os.environ.get("WALLCALC_CACHE", ""))
    if chosen.is_absolute():
        return chosen
    from platformdirs import user_cache_path

    usual = user_cache_path("wallcalc", appauthor=False)
    return usual if usual.is_absolute() else Path.home() / ".cache" / "wallcalc"


@cache
def _engine_stamp() -> str:
    """Changes whenever the code that makes entries does, in a checkout as in a release."""
    files = []
    for package in _PACKAGES_THAT_FILL_THE_CACHE:
        for entry in os.scandir(PACKAGE / package):
            if entry.is_file():
                status = entry.stat()
                files.append((entry.name, status.st_mtime_ns, status.st_size))
    return _hash_of((__version__, sys.version, sorted(files), _library_versions()))


def _library_versions() -> list[str]:
    """From the names of folders, as "pint-0.25.3.dist-info". importlib.metadata takes 50 ms."""
    listing = cache(os.listdir)
    versions = []
    for module, library in _LIBRARIES_THAT_FILL_THE_CACHE.items():
        with suppress(OSError):  # A library in a zip file has no folder.
            found = find_spec(module)
            if found and found.origin:
                neighbours = listing(Path(found.origin).parent.parent)
                versions += [name for name in neighbours if name.lower().startswith(f"{library}-")]
    return sorted(versions)


def _remove_oldest_if_full(folder: Path) -> None:
    entries = [entry for entry in os.scandir(folder) if entry.name.endswith(".entry")]
    if len(entries) > _MAX_ENTRIES:
        entries.sort(key=lambda entry: entry.stat().st_mtime)
        for entry in entries[: _MAX_ENTRIES // 2]:
            Path(entry.path).unlink(missing_ok=True)
