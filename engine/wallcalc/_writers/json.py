"""The results as JSON, in the form that other programs rely on."""

import json
from collections.abc import Sequence
from typing import NotRequired, TypedDict

import numpy as np

from wallcalc._audit.record import finite, record_of
from wallcalc._audit.seals import json_parts, sealed
from wallcalc._base.faults import Fault
from wallcalc._document.options import Options
from wallcalc._document.parts import Placed, parts_of
from wallcalc._evaluate.result import CheckResult, Result, Value
from wallcalc._evaluate.trace import Trace
from wallcalc._model.data import Nested, Values
from wallcalc._model.subjects import Building

FORMAT = 1
"""That of the results. The record has a format of its own."""


class JsonValue(TypedDict):
    """`lists` gives the items over which `si` and `value` run, outermost first."""

    si: Nested
    value: Nested
    lists: NotRequired[dict[str, tuple[str, ...]]]
    unit: str
    cite: list[str]
    origin: str


class JsonCheck(TypedDict):
    """A number is None where it is not finite."""

    status: str
    utilisation: float | None
    demand: float | None
    capacity: float | None
    at: NotRequired[dict[str, str]]
    cite: list[str]


class JsonWall(TypedDict):
    """A row of a schedule that could not be read lacks the keys that are not required."""

    name: str
    system: str
    status: str
    governing: NotRequired[str | None]
    values: dict[str, JsonValue]
    checks: dict[str, JsonCheck]
    cautions: NotRequired[list[str]]
    unconfirmed: NotRequired[list[str]]
    not_checked: NotRequired[list[str]]
    faults: list[str]
    not_designed: NotRequired[list[str]]
    parts: NotRequired[list["JsonPart"]]


class JsonPart(JsonWall):
    """`slot` is the input that names its type, and `item` the opening or other item that has it."""

    type: str
    slot: str
    item: str | None
    chosen: str | None
    """The name of the input whose value was chosen."""


def json_report(traces: Sequence[Trace], options: Options, **other_keys: object) -> str:
    walls = [json_wall(trace, options) for trace in traces]
    for unread in options.unread:
        walls.append(json_unread_wall(unread.name, unread.system, unread.faults))
    if options.draft:
        other_keys["draft"] = True
    record = sealed(record_of(traces, options), **json_parts(walls))
    if traces and isinstance(traces[0].wall, Building):
        other_keys["building"] = walls.pop(0)
    return json_text(walls, **other_keys, record=record)


def json_text(walls: Sequence[JsonWall], **other_keys: object) -> str:
    return json.dumps({"format": FORMAT, "walls": walls, **other_keys}, indent=1) + "\n"


def json_unread_wall(name: str, system: str, faults: Sequence[Fault]) -> JsonWall:
    return {
        "name": name,
        "system": system,
        "status": "undecided",
        "values": {},
        "checks": {},
        "faults": [str(fault) for fault in faults],
    }


def json_wall(trace: Trace, options: Options) -> JsonWall:
    result = Result(trace, options.units)
    wall: JsonWall = {
        "name": result.name,
        "system": result.system,
        "status": result.status,
        "governing": result.governing or None,
        "values": {name: _json_value(value) for name, value in result.values.items()},
        "checks": {name: _json_check(check) for name, check in result.checks.items()},
        "cautions": list(result.cautions),
        "unconfirmed": list(result.unconfirmed),
        "not_checked": list(trace.wall.system.not_checked),
        "faults": [fault.message for fault in result.faults],
    }
    if result.not_designed:
        wall["not_designed"] = list(result.not_designed)
    if trace.parts:
        wall["parts"] = [_json_part(placed, options) for placed in parts_of([trace])]
    return wall


def _json_part(placed: Placed, options: Options) -> JsonPart:
    at = placed.part.attachment
    entry = json_wall(placed.trace, options)
    chosen = at.choice.name if at.choice else None
    return {
        "type": at.type,
        "slot": at.slot,
        "item": placed.item or None,
        "chosen": chosen,
        **entry,
    }


def _json_value(value: Value) -> JsonValue:
    written: JsonValue = {
        "si": _plain(value.si),
        "value": _plain(value.value),
        "unit": value.unit,
        "cite": list(value.cite),
        "origin": value.origin,
    }
    if value.lists:
        written["lists"] = dict(value.lists)
    return written


def _plain(value: Values | np.generic | float | str | bool) -> Nested:
    """An item that is undecided has no number."""
    if isinstance(value, np.ndarray):
        return tuple(map(_plain, value))
    plain: float | str | bool = value.item() if isinstance(value, np.generic) else value
    return finite(plain) if isinstance(plain, float) else plain


def _json_check(check: CheckResult) -> JsonCheck:
    written: JsonCheck = {
        "status": check.status,
        "utilisation": finite(check.utilisation),
        "demand": finite(check.demand),
        "capacity": finite(check.capacity),
        "cite": list(check.cite),
    }
    if check.at and check.status in ("pass", "fail"):
        written["at"] = dict(check.at)
    return written
