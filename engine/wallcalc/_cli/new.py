"""wallcalc new"""

from argparse import Namespace
from pathlib import Path

from wallcalc._authoring.parts import slots_of, systems_in, values_taken_from
from wallcalc._authoring.starters import new_pack, new_templates, new_wall, usual_path
from wallcalc._base.faults import NOWHERE, Place, ReadError, input_error, reading, suggest
from wallcalc._base.files import write_files
from wallcalc._library.library import load_library


def run(arguments: Namespace) -> int:
    if arguments.system:
        return _write_wall(arguments)
    if arguments.templates:
        write_files(new_templates(_empty_folder(arguments.templates)))
        print(f"Copied the templates to {arguments.templates}. Delete those you leave unchanged.")
        return 0
    if len(arguments.pack) != 1:
        systems = ", ".join(load_library().system_names)
        remedy = f"Name a system ({systems}), or start a pack with --pack DIR."
        raise input_error(NOWHERE, "new", "It is not clear what to make.", remedy)
    folder = _empty_folder(arguments.pack[0])
    write_files(new_pack(folder))
    print(f"Started a pack in {folder}. Try:")
    print(f"  wallcalc lint {folder}\n  wallcalc test {folder}")
    print(f"  wallcalc check {folder / 'wall.yaml'} --steps")
    return 0


def _empty_folder(folder: Path) -> Path:
    if folder.is_file() or any(folder.glob("[!.]*")):
        raise input_error(Place(str(folder)), "", "This is not an empty folder.", "Name a new one.")
    return folder


def _write_wall(arguments: Namespace) -> int:
    with reading("system"):
        library = load_library(arguments.pack)
        system = library.system(arguments.system)
    checks = tuple(arguments.check or system.default_checks)
    if not checks and not system.default_find:
        checks = tuple(system.checks)
    with reading("--check"):
        for name in checks:
            if name not in system.checks:
                cause = f'"{name}" is not a check of this system.'
                raise ReadError(cause, suggest(name, system.checks))
    path = arguments.out or usual_path(system)
    slots = slots_of(system, systems_in(library)) if system.slots else []
    # A material has no check, and is asked for what walls take from it.
    asks_nothing = not (checks or system.default_find or system.members)
    also_find = values_taken_from(system, systems_in(library)) if asks_nothing else []
    files = new_wall(system, checks, path, arguments.pack, slots, also_find)
    if str(path) == "-":
        _schema_line, _, text = files[path].decode().partition("\n")
        print(text, end="")
        return 0
    if path.exists():
        raise input_error(Place(str(path)), "", "It already exists.", "Name another with --out.")
    write_files(files)
    print(f"Wrote {path}. Fill it in, then run: wallcalc check {path}")
    return 0
