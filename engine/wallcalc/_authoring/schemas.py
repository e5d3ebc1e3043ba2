"""JSON Schemas for editors, made from the definitions that the loader itself checks against."""

import json
from typing import Any

from wallcalc._authoring.inputs import Field, fields_in_order, list_inputs
from wallcalc._library.pack_format import CLAUSE_FILE, RULE_FILE
from wallcalc._model.system import System
from wallcalc._project.wall_format import PROJECT_FILE, WALL_FILE

_DRAFT = "http://json-schema.org/draft-07/schema#"


def schema_files() -> dict[str, bytes]:
    return {
        "rule.schema.json": _file("wallcalc rule file", RULE_FILE.json_schema()),
        "clause.schema.json": _file("wallcalc clause file", CLAUSE_FILE.json_schema()),
        "wall.schema.json": wall_schema(None),
    }


def wall_schema(system: System | None) -> bytes:
    """For a wall or project file. Given a system, it completes that system's checks and inputs."""
    wall, project = WALL_FILE.json_schema(), PROJECT_FILE.json_schema()
    if system and system.members:
        _complete(project["properties"]["building"]["properties"], system)
    elif system:
        _complete(wall["properties"], system)
    either = {"if": {"required": ["walls"]}, "then": project, "else": wall}
    return _file("wallcalc wall file", either)


def _complete(keys: dict[str, Any], system: System) -> None:
    names = {"enum": list(system.checks)} if system.checks else {}
    keys["checks"]["anyOf"] = [{"type": "array", "items": names}, names]
    any_value = keys["inputs"]["additionalProperties"]
    inputs = {field.quantity.name: any_value | _hints(field) for field in fields_in_order(system)}
    for declared, fields in list_inputs(system):
        if not declared.members and not declared.written_in:
            cells = dict.fromkeys(system.keys_of(declared.name), any_value)
            cells |= {field.quantity.key: any_value | _hints(field) for field in fields}
            item = {"properties": {"name": any_value, **cells}, "additionalProperties": False}
            inputs[declared.name] = any_value | {"description": declared.title, "items": item}
    keys["inputs"]["properties"] = inputs
    keys["inputs"]["additionalProperties"] = False


def _hints(field: Field) -> dict[str, Any]:
    return {
        "description": f"{field.quantity.title}: {field.allowed}.",
        "examples": [*field.quantity.choices],
    }


def _file(title: str, schema: dict[str, Any]) -> bytes:
    return json.dumps({"$schema": _DRAFT, "title": title, **schema}, indent=1).encode() + b"\n"
