"""Reads wall files and project files, with the packs that they name."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from wallcalc._base.faults import NOWHERE, Faults, InputError, Place, input_error, quoted, suggest
from wallcalc._base.files import decode, read_bytes
from wallcalc._library.library import Library, load_library
from wallcalc._model.project import Project
from wallcalc._model.subjects import Building, ForeignLoad, Subject, Wall
from wallcalc._model.system import System
from wallcalc._project.buildings import BuildingReader, building_reader
from wallcalc._project.links import with_links_checked
from wallcalc._project.part_types import PartTypes, read_part_types, with_types_as_choices
from wallcalc._project.parts import with_parts
from wallcalc._project.spelling import hint_in_building, respelt
from wallcalc._project.unused_loads import unused_loads_of
from wallcalc._project.wall_format import PROJECT_FILE, TEXT_KEYS, WALL_FILE
from wallcalc._project.walls import subject_of, takes_shared
from wallcalc._yaml.nodes import Pairs, from_python, parse_yaml
from wallcalc._yaml.schema import split_hint

SCHEDULE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def load_project(path: Path, packs: Iterable[str | Path] = ()) -> Project:
    if path.suffix.lower() in SCHEDULE_SUFFIXES:
        cause = 'Only "wallcalc check" takes a schedule.'
        raise input_error(Place(str(path)), "", cause, "Give a wall file or a project file.")
    faults = Faults()
    text = decode(read_bytes(path), str(path))
    record = parse_project(text, str(path), faults)
    return _read_project(record, packs, path.parent, faults)


def project_from_mapping(mapping: Mapping[str, Any], packs: Iterable[str | Path] = ()) -> Project:
    """A caller's dict, in the form of a wall file or a project file."""
    faults = Faults()
    record = _check_format(from_python(mapping, NOWHERE), faults)
    return _read_project(record, packs, Path(), faults)


def subjects_from_mapping(mapping: Mapping[str, Any], library: Library) -> tuple[Subject, ...]:
    """Any building, then the walls. A pack that the mapping names is not read."""
    return subjects_from_node(from_python(mapping, NOWHERE), library)


def subjects_from_node(node: Pairs, library: Library) -> tuple[Subject, ...]:
    """The same, for a caller that gives each value its own place."""
    faults = Faults()
    subjects = _read_subjects(_check_format(node, faults), library, faults)
    return tuple(sorted(subjects, key=lambda each: isinstance(each, Wall)))


def relative_to(folder: Path, path: str) -> Path:
    """A path from a user's file, which may have been written on Windows."""
    return folder / path.replace("\\", "/")


def parse_project(text: str, file: str, faults: Faults) -> Pairs:
    node = parse_yaml(text, file, faults, TEXT_KEYS)
    if not isinstance(node, Pairs):
        remedy = 'Start from "wallcalc new SYSTEM".'
        raise input_error(Place(file, 1), "", "This file describes no wall.", remedy)
    return _check_format(node, faults)


def _check_format(node: Pairs, faults: Faults) -> Pairs:
    """The keys that fit the format. Each of the others is a fault."""
    node = node.respelt(PROJECT_FILE.keys, faults)
    file_format = PROJECT_FILE if "walls" in node or "building" in node else WALL_FILE
    return file_format.check(node, node.place, "", faults) or Pairs(node.place)


def _read_project(
    record: Pairs, further_packs: Iterable[str | Path], folder: Path, faults: Faults
) -> Project:
    own_packs = [relative_to(folder, path) for path in record.listed("packs")]
    library = load_library([*own_packs, *further_packs])
    subjects = _read_subjects(record, library, faults)
    return Project(
        walls=tuple(each for each in subjects if isinstance(each, Wall)),
        building=next((each for each in subjects if isinstance(each, Building)), None),
        title_block=dict(record.pairs("project")),
        report=dict(record.pairs("report")),
        folder=folder,
        packs=_pack_names(record, library, folder),
    )


def _read_subjects(record: Pairs, library: Library, faults: Faults) -> tuple[Subject, ...]:
    """The walls of a project file, with any building; or the one wall of a wall file."""
    record = respelt(record, library, faults)
    is_project_file = "walls" in record
    wall_records: list[Pairs] = record.listed("walls") if is_project_file else [record]
    shared_inputs = record.pairs("inputs") if is_project_file else Pairs(record.place)
    if not wall_records:
        faults.add(record.at("walls"), "walls", "The list is empty.", "Add a wall.")
    types = read_part_types(record.pairs("parts"), library, faults)
    building = _building_of(record, library, types, faults)
    members = []
    walls: dict[str, Wall] = {}
    for index, wall_record in enumerate(wall_records):
        system = _system_of(wall_record, library, types, faults, in_building=bool(building))
        if system is None:
            continue
        if building:
            members.append(building.member(wall_record, system, shared_inputs, index))
            wall = members[-1].wall
        else:
            default_name = f"Wall {index + 1}" if is_project_file else "Wall"
            wall = subject_of(Wall, wall_record, system, faults, shared_inputs, default_name)
            _refuse_keys_of_a_building(wall_record, faults)
        wall = replace(wall, foreign_loads=unused_loads_of(wall_record))
        if wall.name in walls:
            cause = f"Another wall is named {quoted(wall.name)}."
            faults.add(wall_record.at("name"), "name", cause, "Give each wall its own name.")
        walls[wall.name] = wall
    # A shared input may be meant for a wall that could not be read.
    if len(walls) == len(wall_records):
        systems = [wall.system for wall in walls.values()]
        for_walls = shared_inputs.without(*building.keys) if building else shared_inputs
        _refuse_unused_shared_inputs(for_walls, systems, building, faults)
    subjects: list[Subject] = list(_with_foreign_loads(walls.values(), shared_inputs))
    if building:
        subjects.append(building.with_members(members))
    faults.raise_if_any()
    subjects = [with_parts(each, types, shared_inputs, faults) for each in subjects]
    faults.raise_if_any()
    linked = with_links_checked(subjects, faults)
    faults.raise_if_any()
    return tuple(linked)


def _building_of(
    record: Pairs, library: Library, types: PartTypes, faults: Faults
) -> BuildingReader | None:
    """Walls cannot be read without their building, so a fault in its system ends the reading."""
    if "building" not in record:
        return None
    own = record.pairs("building")
    system = _system_of(own, library, types, faults)
    with faults.at(own.at("system"), "system"):
        if system:
            return building_reader(own, system, library, faults)
    raise InputError(faults)


def _refuse_keys_of_a_building(wall_record: Pairs, faults: Faults) -> None:
    if "carried_by" in wall_record:
        cause = "This is for a load that a building gives, and there is no building."
        faults.add(wall_record.at("carried_by"), "carried_by", cause, "Leave the load out instead.")


def _pack_names(record: Pairs, library: Library, folder: Path) -> tuple[str, ...]:
    """Each pack that was loaded: as the file names it, or else by its folder's name."""
    as_written = {relative_to(folder, path).resolve(): path for path in record.listed("packs")}
    pack_folders = [pack.folder.resolve() for pack in library.packs]
    return tuple(as_written.get(path, path.name) for path in pack_folders)


def _with_foreign_loads(walls: Collection[Wall], shared_inputs: Pairs) -> tuple[Wall, ...]:
    """Tell each wall of the shared loads that pass it by, so that its report can name them."""
    reason = "The project gives that to its walls, but this system cannot take it."
    shared_loads = {}
    for wall in walls:
        for name, load in wall.loads.items():
            if name in shared_inputs and load.place == shared_inputs.at(name):
                shared_loads[name] = ForeignLoad(wall.system.quantities[name].title, name, reason)

    told = []
    for wall in walls:
        own = wall.system.quantities
        foreign = tuple(load for load in shared_loads.values() if load.name not in own)
        told.append(replace(wall, foreign_loads=wall.foreign_loads + foreign))
    return tuple(told)


def _system_of(
    record: Pairs, library: Library, types: PartTypes, faults: Faults, *, in_building: bool = False
) -> System | None:
    """None if the system is missing or unknown, which is a fault."""
    if "system" in record:
        with faults.at(record.at("system"), "system"):
            name = record["system"]
            system = library.system_in_building(name) if in_building else library.system(name)
            return with_types_as_choices(system, types)
    return None


def _refuse_unused_shared_inputs(
    shared_inputs: Pairs, systems: list[System], building: BuildingReader | None, faults: Faults
) -> None:
    for name, raw, place in shared_inputs.placed():
        if any(takes_shared(system, name, raw) for system in systems):
            continue
        known = {each for system in systems for each in (*system.inputs, *system.lists)}
        if building:
            hint = hint_in_building(name, known, building.building.system, "Remove it.")
        else:
            hint = suggest(name, known, "Remove it.")
        remedy = split_hint(name, raw) or hint
        faults.add(place, name, "No wall here has an input of this name.", remedy)
