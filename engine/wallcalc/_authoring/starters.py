"""The files with which a new wall, pack or set of templates starts."""

import json
import os
from collections.abc import Sequence
from pathlib import Path

from wallcalc._authoring.inputs import inputs_needed, needed_by_building
from wallcalc._authoring.parts import SlotEntry
from wallcalc._authoring.schemas import schema_files, wall_schema
from wallcalc._base.resources import shipped
from wallcalc._base.templates import OFFICE_TEMPLATES, render
from wallcalc._library.pack_paths import SECTIONS
from wallcalc._model.system import System

_SCHEMAS = ".wallcalc"
_SCHEMA_LINE = "# yaml-language-server: $schema={}\n"


def new_wall(
    system: System,
    checks: Sequence[str],
    path: Path,
    packs: Sequence[Path],
    slots: Sequence[SlotEntry] = (),
    also_find: Sequence[str] = (),
) -> dict[Path, bytes]:
    """The wall file, or a building's project file, then the schema at which it points."""
    schema = f"{_SCHEMAS}/{_file_name(system.name)}.schema.json"
    by_default = tuple(checks) == system.default_checks
    find = (*(system.default_find if by_default else ()), *also_find)
    needed = needed_by_building if system.members else inputs_needed
    text = render(
        "new_building.txt.j2" if system.members else "new_wall.txt.j2",
        system=system,
        checks=checks,
        by_default=by_default,
        asked=needed(system, checks, find),
        also_find=also_find,
        slots=[each for each in slots if each.systems],
        packs=[json.dumps(_seen_from(path.parent, pack), ensure_ascii=False) for pack in packs],
    )
    return {
        path: (_SCHEMA_LINE.format(schema) + text).encode(),
        path.parent / schema: wall_schema(system),
    }


def usual_path(system: System) -> Path:
    return Path(f"{_file_name(system.name)}.yaml")


def new_pack(folder: Path) -> dict[Path, bytes]:
    starter = shipped("examples", "pack")
    files = {}
    for source in sorted(starter.rglob("*.yaml")):
        relative = source.relative_to(starter)
        section = relative.parts[0]
        kind = section.removesuffix("s") if section in SECTIONS else "wall"
        up_to_pack = "../" * len(relative.parent.parts)
        schema = f"{up_to_pack}{_SCHEMAS}/{kind}.schema.json"
        files[folder / relative] = _SCHEMA_LINE.format(schema).encode() + source.read_bytes()
    return files | {folder / _SCHEMAS / name: schema for name, schema in schema_files().items()}


def new_templates(folder: Path) -> dict[Path, bytes]:
    return {folder / n: shipped("report_templates", n).read_bytes() for n in OFFICE_TEMPLATES}


def _file_name(name: str) -> str:
    return "".join(letter if letter.isalnum() else "_" for letter in name)


def _seen_from(folder: Path, pack: Path) -> str:
    try:
        return Path(os.path.relpath(pack, folder)).as_posix()
    except ValueError:  # On Windows, another drive has no relative path.
        return pack.resolve().as_posix()
