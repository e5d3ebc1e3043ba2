"""The record that a report carries, from which it can be recomputed."""

import hashlib
import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NotRequired, SupportsFloat, TypedDict

from wallcalc._audit.carried import CarriedFile, carried_files
from wallcalc._audit.fingerprints import MOST_IN_FULL, fingerprint_of
from wallcalc._base.version import __version__
from wallcalc._document.options import Options
from wallcalc._document.parts import Placed, parts_of
from wallcalc._evaluate.evaluator import Evaluator
from wallcalc._evaluate.steps import Outcome
from wallcalc._evaluate.trace import Trace
from wallcalc._model.checks import Check
from wallcalc._model.clauses import Clause
from wallcalc._model.data import Nested, Typed
from wallcalc._model.quantities import Quantity
from wallcalc._model.subjects import Building, Part
from wallcalc._project.lists import typed_inputs
from wallcalc._project.points import items_in_short, with_points_joined
from wallcalc._project.unused_loads import written_unused_loads
from wallcalc._units.display import UnitSystem

FORMAT = 2
ATTACHMENT = "wallcalc-record.json"
HTML_OPENING = '<script type="application/json" id="wallcalc-record">'
HTML_CLOSING = "</script>"

RecordedValue = tuple[Nested, str]
"""A value in SI, and the unit in which to show it. Read back from JSON, tuples are lists."""


class RecordedOverride(TypedDict):
    value: Typed
    reason: str


class RecordedCheck(TypedDict):
    status: str
    utilisation: float | None
    at: NotRequired[dict[str, str]]


class WallFile(TypedDict):
    name: str
    system: str
    note: str
    checks: list[str]
    find: list[str]
    inputs: dict[str, Typed]
    overrides: dict[str, RecordedOverride]
    carried_by: NotRequired[dict[str, str]]
    unused_loads: NotRequired[list[dict[str, str]]]


class WallRecord(TypedDict):
    """`rules`, `check_rules` and `clauses` hold a hash of each one that was used.

    `items` names the items of each list, `lists` says which of them a value runs over, and `fields`
    gives the name of each field by its list and key. `passed_on` are values that other walls took.
    The values that are `condensed` hold a fingerprint in place of their many numbers.
    Each of its `parts` is recorded like a wall, with the inputs of its type and any chosen size.
    Their `place`, such as "lintel at D1", does not change with their type.
    """

    wall: WallFile
    rules: dict[str, str]
    check_rules: dict[str, str]
    clauses: dict[str, str]
    status: str
    is_building: NotRequired[bool]
    unanswered: NotRequired[list[str]]
    values: dict[str, RecordedValue]
    checks: dict[str, RecordedCheck]
    items: NotRequired[dict[str, list[str]]]
    lists: NotRequired[dict[str, list[str]]]
    fields: NotRequired[dict[str, dict[str, str]]]
    passed_on: NotRequired[list[str]]
    condensed: NotRequired[list[str]]
    parts: NotRequired[list["WallRecord"]]
    place: NotRequired[str]


class ReportSettings(TypedDict):
    units: UnitSystem
    paper: str
    detail: str


class Record(TypedDict):
    """`project` is the title block. The seals are added once the report is written.

    `sources` is there if any wall has a link. It holds the walls that are linked to but not shown.
    From format 2, `carried` holds the rules that were used, and `stand_ins` the system that took
    the place of each other in a building. `parts` holds any types of part.
    """

    format: int
    engine: str
    project: dict[str, str]
    report: ReportSettings
    draft: NotRequired[bool]
    packs: list[str]
    walls: list[WallRecord]
    sources: NotRequired[list[WallFile]]
    parts: NotRequired[dict[str, dict[str, Any]]]
    carried: NotRequired[list[CarriedFile]]
    stand_ins: NotRequired[dict[str, str]]
    seals: NotRequired[dict[str, str]]


def record_of(traces: Sequence[Trace], options: Options) -> Record:
    record: Record = {
        "format": FORMAT,
        "engine": __version__,
        "project": dict(options.title_block),
        "report": {"units": options.units, "paper": options.paper, "detail": options.detail},
        "draft": options.draft,
        "packs": list(options.packs),
        "walls": [wall_record(trace) for trace in traces],
    }
    if any(trace.wall.links for trace in traces):
        record["sources"] = _sources_not_shown(traces)
    evaluators = {trace.evaluator: None for trace in traces}
    for trace in traces:
        evaluators.update(dict.fromkeys(trace.evaluator.others.values()))
    if parts := _types_used(evaluators):
        record["parts"] = parts
    record["carried"] = carried_files(evaluators)
    walls = [each.wall for each in evaluators]
    if stand_ins := {w.system_name: w.system.name for w in walls if w.system_name != w.system.name}:
        record["stand_ins"] = stand_ins
    return record


def _types_used(evaluators: Iterable[Evaluator]) -> dict[str, dict[str, Typed]]:
    """A choice is narrowed to the sizes that were chosen, since no others are carried."""
    parts = [each.wall for each in evaluators if isinstance(each.wall, Part)]
    types = {part.attachment.type: dict(part.attachment.written) for part in parts}
    for part in parts:
        if choice := part.choice:
            alike = [each for each in parts if each.attachment.type == part.attachment.type]
            chosen = [each.inputs[choice.name].text for each in alike]
            types[part.attachment.type] |= {
                "choose": choice.name,
                "among": [size.text for size in choice.among if size.text in chosen],
                "each": "yes" if choice.is_for_each else "no",
            }
    return types


def _sources_not_shown(traces: Sequence[Trace]) -> list[WallFile]:
    shown = {trace.wall.name for trace in traces}
    linked = {name: each for trace in traces for name, each in trace.evaluator.others.items()}
    return [
        {
            **as_wall_file(each),
            "checks": [c for c in each.wall.checks if c not in each.wall.system.added_checks],
        }
        for name, each in linked.items()
        if name not in shown and not isinstance(each.wall, Part)
    ]


def wall_record(trace: Trace) -> WallRecord:
    """A check that was not made is left out: named in a wall file, it would demand its inputs."""
    made = {name: each for name, each in trace.outcomes.items() if not each.lacking}
    record: WallRecord = {
        "wall": {**as_wall_file(trace.evaluator), "checks": list(made)},
        "rules": {name: _rule_hash(step.quantity) for name, step in trace.steps.items()},
        "check_rules": {name: _rule_hash(outcome.check) for name, outcome in made.items()},
        "clauses": {cite: _clause_hash(clause) for cite, clause in trace.clauses.items()},
        "status": trace.status,
        "unanswered": [load.name for group in trace.unanswered for load in group.loads],
        "values": {
            name: (step.datum(), step.quantity.unit_in(trace.wall.system.units).text)
            for name, step in trace.decided.items()
        },
        "checks": {name: _check_record(trace, each) for name, each in made.items()},
    }
    wall = trace.wall
    if wall.system.lists:
        _record_lists(record, trace)
    if isinstance(wall, Building):
        record["is_building"] = True
    if wall.passed_on:
        record["passed_on"] = list(wall.passed_on)
    if trace.parts:
        record["parts"] = [_part_record(placed) for placed in parts_of([trace])]
    return record


def _part_record(placed: Placed) -> WallRecord:
    slot = placed.part.attachment.slot
    return {
        **wall_record(placed.trace),
        "place": f"{slot} at {placed.item}" if placed.item else slot,
    }


def _record_lists(record: WallRecord, trace: Trace) -> None:
    wall, system = trace.wall, trace.wall.system
    found = trace.evaluator.states.keys()
    record["lists"] = {}
    for name, step in trace.decided.items():
        is_bookkeeping = isinstance(wall, Part) or found & step.quantity.lists.keys()
        if step.value.size > MOST_IN_FULL and is_bookkeeping:
            value, unit = record["values"][name]
            record["values"][name] = fingerprint_of(value), unit
            record.setdefault("condensed", []).append(name)
        elif step.quantity.lists:
            record["lists"][name] = list(step.quantity.lists)
    in_use = {name for lists in record["lists"].values() for name in lists}
    record["items"] = {
        name: [wall.item_name(name, index) for index in range(len(wall.item_names(name) or ()))]
        for name in system.lists
        if name in in_use or name not in found
    }
    record["fields"] = {
        name: {field.key: field.name for field in system.fields_of(name)}
        for name in wall.lists
        if not system.lists[name].written_in
    }


def _check_record(trace: Trace, outcome: Outcome) -> RecordedCheck:
    status = trace.status_of(outcome)
    record: RecordedCheck = {"status": status, "utilisation": finite(outcome.utilisation)}
    if outcome.at and status in ("pass", "fail"):
        record["at"] = trace.governing_items(outcome)
    return record


def as_wall_file(evaluator: Evaluator) -> WallFile:
    """The wall with its values as typed, and its checks spelt out in case the defaults change."""
    wall = evaluator.wall
    file: WallFile = {
        "name": wall.name,
        "system": wall.system_name,
        "note": wall.note,
        "checks": list(wall.checks),
        "find": list(wall.find),
        "inputs": _inputs_as_written(evaluator),
        "overrides": {
            name: {"value": given.text, "reason": given.reason}
            for name, given in wall.overrides.items()
        },
    }
    loads = wall.membership.loads if wall.membership else {}
    if carried := {name: load.carried_by for name, load in loads.items() if load.carried_by}:
        file["carried_by"] = carried
    if unused := written_unused_loads(wall):
        file["unused_loads"] = unused
    return file


def _inputs_as_written(evaluator: Evaluator) -> dict[str, Typed]:
    wall = evaluator.wall
    inputs = typed_inputs(wall)
    for slot in wall.system.slots:
        if slot.field_of and wall.item_names(slot.field_of) == ():
            inputs.pop(slot.name, None)  # A type that the project shares has no item here.
    for name in inputs.keys() & wall.lists.keys():
        inputs[name] = items_in_short(inputs[name], wall.system.lists[name], wall.system)
    building = evaluator.others[wall.membership.building].wall.system if wall.membership else None
    if building and building.members and not building.members.points.keys() & inputs.keys():
        return with_points_joined(inputs, building.members, building)
    return inputs


def finite(number: SupportsFloat) -> float | None:
    """JSON has no infinity and no NaN."""
    return float(number) if math.isfinite(number) else None


@lru_cache(maxsize=4096)
def _hash(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:16]


def _rule_hash(item: Quantity | Check) -> str:
    bindings = [f" {symbol}={name}" for symbol, name in sorted(item.scope.items())]
    return _hash(item.digest + "".join(bindings))


def _clause_hash(clause: Clause) -> str:
    parts = [clause.evidence, clause.summary, *clause.cautions]
    if clause.reading:
        parts.append(clause.reading.by)
    return _hash("\n".join(part for part in parts if part))
