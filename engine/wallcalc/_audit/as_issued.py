"""Makes a project and a pack of what a record carries. All of it is a stranger's, and untrusted."""

import hashlib
import json
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from wallcalc._audit.record import Record
from wallcalc._base.faults import NOWHERE, Place, input_error
from wallcalc._base.files import MAX_FILE_BYTES, write_files
from wallcalc._library.library import Library
from wallcalc._library.pack import Pack, PackFile, built_in_pack
from wallcalc._model.written import Yaml
from wallcalc._yaml.nodes import from_python

_FOLDER = Path("<record>")
"""No such folder exists, so a file that carried rules name is never found."""
_MOST_FILES = 2000
_QuickDumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


class Rules(NamedTuple):
    """A library, and the name in it of each system that the record calls otherwise."""

    library: Library
    systems: Mapping[str, str] = {}


class _File(NamedTuple):
    section: str
    built_in: bool
    content: Yaml

    @property
    def name(self) -> str:
        return str(self.content.get("system" if self.section == "rules" else "source", "")).strip()


def rules_as_issued(record: Record) -> Rules:
    """What bears a built-in name is renamed, so that it neither joins nor replaces the built-in."""
    files = _files(record)
    systems = _new_names(files, "rules", "_as_issued")
    sources = _new_names(files, "clauses", "-as-issued")
    renamed = []
    for file in files:
        content = _with_names(file.content, systems, sources)
        if file.section == "rules":
            content["system"] = systems.get(file.name, file.name)
        elif file.name in sources:
            content["source"] = sources[file.name]
            if "title" in content:
                content.setdefault("short", file.name)
        renamed.append(file._replace(content=content))
    stand_ins = {name: systems.get(other, other) for name, other in _stand_ins(record).items()}
    return Rules(Library((_pack_of(renamed),)), {**systems, **stand_ins})


def built_in_rules_with_carried_packs(record: Record) -> Rules:
    """Today's built-in rules, which what came from a pack may add to but may not replace."""
    built_in = built_in_pack()
    files = [file for file in _files(record) if not file.built_in]
    for file in files:
        if file.name in built_in.names("clauses"):
            file.content.pop("readings", None)
    stand_ins = _stand_ins(record)
    own = {name: stand_ins[name] for name in stand_ins.keys() - built_in.names("rules")}
    return Rules(Library((_pack_of(files),)), systems=own)


def _stand_ins(record: Record) -> dict[str, str]:
    return record.get("stand_ins", {})


def _files(record: Record) -> list[_File]:
    carried = record.get("carried", ())
    try:
        files = [_File(f["section"], f["built_in"], json.loads(f["text"])) for f in carried]
    except (ValueError, RecursionError):
        files = []
    if not 0 < len(files) <= _MOST_FILES or not all(isinstance(f.content, dict) for f in files):
        raise input_error(NOWHERE, "", "The rules that it carries are damaged.")
    for file in files:
        from_python(file.content, Place(str(_FOLDER)))  # This refuses what nests too deeply.
    return files


def _new_names(files: Sequence[_File], section: str, suffix: str) -> dict[str, str]:
    built_in = built_in_pack().names(section)
    names = {file.name for file in files if file.section == section}
    while any(name + suffix in (*names, *built_in) for name in names):
        suffix += "2"
    return {name: name + suffix for name in names.intersection(built_in)}


def _with_names(node: Any, systems: Mapping[str, str], sources: Mapping[str, str]) -> Any:
    """A copy in which each citation and each use has the new name."""

    def cite_of(cite: object) -> str:
        source, _, number = " ".join(str(cite).split()).partition(" ")
        return f"{sources.get(source, source)} {number}".strip()

    def use_of(use: object) -> object:
        if isinstance(use, dict) and "clause" in use:
            return use | {"clause": cite_of(use["clause"])}
        if isinstance(use, dict) and str(use.get("system")) in systems:
            return use | {"system": systems[use["system"]]}
        return use

    if isinstance(node, list):
        return [_with_names(each, systems, sources) for each in node]
    if not isinstance(node, dict):
        return node
    copy = {key: _with_names(value, systems, sources) for key, value in node.items()}
    if isinstance(copy.get("cite"), list):
        copy["cite"] = list(map(cite_of, copy["cite"]))
    if isinstance(copy.get("uses"), list):
        copy["uses"] = list(map(use_of, copy["uses"]))
    return copy


def _pack_of(files: Sequence[_File]) -> Pack:
    """The files are numbered, to keep their order. A name reaches a path only as plain letters."""
    pack_files = []
    digest = hashlib.sha256(b"carried")
    for number, file in enumerate(files, 1):
        name = f"{number:04}_{re.sub(r'[^A-Za-z0-9]+', '_', file.name)[:60]}"
        path = _FOLDER / file.section / f"{name}.yaml"
        content = _as_yaml(file.content)
        if len(content) > MAX_FILE_BYTES:
            cause = f"The file is larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB."
            raise input_error(Place(str(path)), "", cause)
        pack_files.append(PackFile(file.section, name, str(path), content))
        digest.update(repr((str(path), len(content))).encode() + content)
    return Pack(_FOLDER, tuple(pack_files), digest.hexdigest())


def _as_yaml(content: object) -> bytes:
    options: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "width": 100}
    try:
        text: str = yaml.dump(content, Dumper=_QuickDumper, **options)
    except UnicodeError:  # libyaml cannot write half of a surrogate pair.
        text = yaml.safe_dump(content, **options)
    return text.encode()


def projects_of(record: Record, systems: Mapping[str, str]) -> list[Yaml]:
    """Walls with links make one project. Others each make their own, as their names may repeat."""

    def with_system(file: Any) -> Yaml:
        return {**file, "system": systems.get(file["system"], file["system"])}

    files = [with_system(wall["wall"]) for wall in record["walls"]]
    types = {name: with_system(each) for name, each in record.get("parts", {}).items()}
    parts = {"parts": types} if types else {}
    if record["walls"][0].get("is_building"):
        return [{**parts, "building": files[0], "walls": files[1:]}]
    if "sources" in record or parts:
        return [{**parts, "walls": [*files, *map(with_system, record.get("sources", ()))]}]
    return [{"walls": [file]} for file in files]


def extract(record: Record, folder: Path) -> None:
    """Writes project.yaml and pack/, neither of which may be there already."""
    for taken in (folder / "project.yaml", folder / "pack"):
        if os.path.lexists(taken):
            remedy = "Extract into a new or empty folder."
            raise input_error(Place(str(taken)), "", "This is there already.", remedy)
    library, systems = rules_as_issued(record)
    projects = projects_of(record, systems)
    settings: Mapping[str, object] = record["report"]
    project = {
        "project": record["project"],
        "packs": ["pack"],
        "report": {key: settings[key] for key in ("units", "paper", "detail") if settings.get(key)},
        **projects[0],
        "walls": _with_distinct_names([wall for each in projects for wall in each["walls"]]),
    }
    contents = {folder / "project.yaml": _as_yaml(project)}
    for file in library.packs[0].files:
        contents[folder / "pack" / file.section / f"{file.name}.yaml"] = file.content
    write_files(contents)


def _with_distinct_names(walls: Sequence[Yaml]) -> list[Yaml]:
    """A schedule may repeat a name, but a project may not."""
    named: dict[str, Yaml] = {}
    for number, wall in enumerate(walls, 1):
        name = wall["name"]
        while name in named:
            name += f" ({number})"
        named[name] = wall | {"name": name}
    return list(named.values())
