"""Reads the files of a pack, without parsing them."""

import hashlib
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from wallcalc._base.faults import Place, input_error
from wallcalc._base.files import read_bytes
from wallcalc._base.resources import shipped
from wallcalc._library.attachments import attachments_of
from wallcalc._library.pack_paths import SECTIONS, pack_paths


class PackFile(NamedTuple):
    """`name` is the folder or file directly under the section."""

    section: str
    name: str
    path: str
    content: bytes


class Pack(NamedTuple):
    folder: Path
    files: tuple[PackFile, ...]
    digest: str

    def names(self, section: str) -> list[str]:
        return [file.name for file in self.files if file.section == section]


def read_pack(folder: Path) -> Pack:
    files = [
        PackFile(section, name, str(path), read_bytes(path))
        for section, name, path in pack_paths(folder, is_built_in=folder == shipped())
    ]
    if not files:
        cause = "This is not a pack." if folder.is_dir() else "There is no such pack folder."
        remedy = "Name a folder that has YAML files under rules/ or clauses/."
        raise input_error(Place(str(folder)), "", cause, remedy)
    digest = hashlib.sha256()
    for file in files:
        digest.update(repr((file.path, len(file.content))).encode() + file.content)
        for attachment in attachments_of(Path(file.path), file.content):
            digest.update(hashlib.sha256(attachment).digest())
    return Pack(folder, tuple(files), digest.hexdigest())


@cache
def built_in_pack() -> Pack:
    return read_pack(shipped())


def is_built_in(place: Place) -> bool:
    return place.file in _built_in_paths()


@cache
def _built_in_paths() -> frozenset[str]:
    return frozenset(path for path, _, _ in _built_in_statuses() if path.endswith(".yaml"))


@cache
def built_in_stamp() -> str:
    """Changes whenever a built-in file does. A warm start need then read none of them."""
    return hashlib.sha256(repr(_built_in_statuses()).encode()).hexdigest()


@cache
def _built_in_statuses() -> list[tuple[str, int, int]]:
    return sorted(each for section in SECTIONS for each in _statuses_under(str(shipped(section))))


def built_in_systems() -> list[str]:
    """Each has a folder of its name."""
    return sorted(entry.name for entry in os.scandir(shipped("rules")) if entry.is_dir())


def _statuses_under(folder: str) -> Iterator[tuple[str, int, int]]:
    for entry in os.scandir(folder):
        if entry.is_dir():
            yield from _statuses_under(entry.path)
        else:
            status = entry.stat()
            yield entry.path, status.st_mtime_ns, status.st_size
