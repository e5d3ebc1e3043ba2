"""Decides whether an issued report still stands. This is a recomputation, not a signature."""

import difflib
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Literal, NamedTuple

from wallcalc._audit.as_issued import (
    Rules,
    built_in_rules_with_carried_packs,
    extract,
    projects_of,
    rules_as_issued,
)
from wallcalc._audit.changes import Changes, changes_between, changes_of, with_parts
from wallcalc._audit.issued import Issued, read_issued
from wallcalc._audit.record import Record, WallRecord, wall_record
from wallcalc._base.faults import InputError, Place, input_error, quoted
from wallcalc._document.options import Options
from wallcalc._evaluate.loads import Unanswered
from wallcalc._evaluate.trace import Trace
from wallcalc._evaluate.walls import evaluate, evaluate_all
from wallcalc._library.library import load_library
from wallcalc._library.pack import built_in_pack
from wallcalc._library.pack_paths import SECTIONS
from wallcalc._model.subjects import Subject
from wallcalc._project.files import relative_to, subjects_from_mapping

_MOST_EDITS = 8
_MOST_WORDS = 6

ReportWriter = Callable[[Path, Sequence[Trace], Options], bytes]
Finding = Literal["stands", "follows as issued", "does not stand", "cannot tell"]


class Verdict(NamedTuple):
    """Whether it `follows` from the rules as issued, and `holds` under today's. None: not asked."""

    finding: Finding
    reasons: Sequence[str]
    changes: Sequence[Changes] = ()
    follows: bool | None = None
    holds: bool | None = None
    carries_rules: bool = False


class _Answer(NamedTuple):
    """The walls recomputed under some rules; or else the `obstacles` to that."""

    traces: Sequence[Trace] = ()
    changes: Sequence[Changes] = ()
    obstacles: Sequence[str] = ()

    @property
    def is_same(self) -> bool | None:
        return not any(wall.moves_results for wall in self.changes) if self.traces else None


def verify(
    path: Path, packs: Sequence[Path], write: ReportWriter, extract_to: Path | None = None
) -> Verdict:
    """`write` makes the report afresh, so that any edit can be pointed out."""
    issued = read_issued(path)
    record = issued.record
    carried = record.get("carried", ())
    then = _under_carried_rules(record, rules_as_issued) if carried else _Answer()
    if extract_to is not None:
        _extract(path, record, then, extract_to)
    found, missing = _packs(record, packs, path.parent)
    missing_packs = [_missing_pack(name) for name in missing]
    if carried and all(file["built_in"] for file in carried):
        missing_packs = []
    today = _Answer() if carried and missing_packs else _under_todays_rules(record, found)
    if missing_packs and (today.changes or not today.traces):
        today = _Answer(obstacles=missing_packs)

    broken_seals = issued.broken_seals()
    if "record" in broken_seals:
        verdict = Verdict("does not stand", ["Its record was edited after issue."], today.changes)
    elif "shown" in broken_seals:
        unchanged = today.traces and not today.changes
        edits = _edits(path, issued, today.traces, write) if unchanged else []
        reasons = ["What it shows was edited after issue.", *edits]
        verdict = Verdict("does not stand", reasons, today.changes)
    elif "frames" in broken_seals:
        reason = "It was edited after issue: a page was cropped, turned or resized."
        verdict = Verdict("does not stand", [reason], today.changes)
    elif record.get("draft"):
        verdict = Verdict("cannot tell", ["It is a draft. Issue the report without --draft."])
    elif then.is_same is False:
        reason = "Recomputed with the rules that it carries, its results differ."
        verdict = Verdict("does not stand", [reason], then.changes)
    elif then.is_same and missing_packs:
        verdict = _without_its_packs(record, missing_packs)
    else:
        verdict = _by_todays_rules(record, today)
        verdict = verdict._replace(reasons=[*verdict.reasons, *then.obstacles])
    if "layout" in broken_seals and verdict.finding in ("stands", "follows as issued"):
        reason = "Its words and results hold, but its styling was changed, or marks were laid over "
        verdict = Verdict("cannot tell", [reason + "it, after issue. That can hide what it says."])
    holds = today.is_same if verdict.holds is None else verdict.holds
    return verdict._replace(follows=then.is_same, holds=holds, carries_rules=bool(carried))


def _missing_pack(name: str) -> str:
    is_unnamed = PureWindowsPath(name).name in ("", "..")
    pack = "the pack that held its project file" if is_unnamed else f"the pack {quoted(name)}"
    return f"It was made with {pack}. Give its folder with --pack."


def _by_todays_rules(record: Record, today: _Answer) -> Verdict:
    changes = today.changes
    if today.obstacles:
        return Verdict("cannot tell", today.obstacles)
    if not today.is_same:
        return Verdict("does not stand", ["Recomputed today, its results differ."], changes)
    overlooked = _overlooked_loads(record["walls"], today.traces)
    remarks = [f"{trace.wall.name}: {unanswered.caution}" for trace, unanswered in overlooked]
    if any(_falls_by_default(trace) for trace, _ in overlooked):
        reason = "Today's default checks answer a load that it left out, and the verdict changes."
        return Verdict("does not stand", [reason, *remarks], changes, holds=False)
    reason = f"Recomputed from its record (wallcalc {record['engine']}), every result is the same."
    if changes:
        remarks.append("Some rules have changed since.")
    return Verdict("stands", [reason, *remarks], changes)


def _without_its_packs(record: Record, missing_packs: Sequence[str]) -> Verdict:
    """Anyone can claim that a pack is lost, so a built-in system still answers for its walls."""
    built_in = built_in_pack().names("rules")
    stand_ins = record.get("stand_ins", {})
    files = [*(wall["wall"] for wall in record["walls"]), *record.get("sources", ())]
    systems = {file["system"].strip() for file in files}
    systems |= {part["system"].strip() for part in record.get("parts", {}).values()}
    systems |= {stand_ins[name] for name in systems if name in stand_ins}
    if not systems.isdisjoint(built_in):
        answer = _under_carried_rules(record, built_in_rules_with_carried_packs)
        traces = [each for trace in answer.traces for each in (trace, *trace.parts)]
        if not answer.is_same or any(map(_replaces_built_in_rules, traces)):
            reason = (
                "It names a built-in system, and today's built-in rules do not give its results. "
                "The rules that it carries cannot stand in for them."
            )
            reasons = [reason, *answer.obstacles, *missing_packs]
            return Verdict("cannot tell", reasons, answer.changes)
    caution = "Nothing here vouches for the rules that it carries. Read them with --extract."
    return Verdict("follows as issued", [*missing_packs, caution])


def _replaces_built_in_rules(trace: Trace) -> bool:
    """A pack can define a name that a built-in system would have brought in from a clause."""
    system = trace.wall.system
    library = load_library()
    if system.name not in library.system_names:
        return False
    built_in = library.system(system.name)
    definitions = {(type(each), each.name): (each.digest, each.scope) for each in built_in.items}
    for each in system.items:
        original = definitions.get((type(each), each.name))
        if original and original != (each.digest, each.scope):
            return True
    return False


def _extract(path: Path, record: Record, then: _Answer, folder: Path) -> None:
    if not then.traces:
        cause = " ".join(then.obstacles) or "Its record carries no rules."
        raise input_error(Place(str(path)), "", cause, "Verify it without --extract.")
    extract(record, folder)


def _under_todays_rules(record: Record, packs: Sequence[Path]) -> _Answer:
    try:
        traces = _recomputed(record, Rules(load_library(packs)))
    except InputError as error:
        return _Answer(obstacles=[f"It cannot be recomputed: {fault}" for fault in error.faults])
    return _Answer(traces, changes_between(record["walls"], list(map(wall_record, traces))))


def _under_carried_rules(record: Record, rules_of: Callable[[Record], Rules]) -> _Answer:
    """Only results are compared: carried rules go by other names, and hold fewer items."""
    try:
        traces = _recomputed(record, rules_of(record))
    except InputError as error:
        faults = error.faults[:_MOST_EDITS]
        return _Answer(obstacles=[f"The rules that it carries cannot be used: {f}" for f in faults])

    def in_results(recorded: WallRecord, fresh: WallRecord) -> Changes:
        changes = changes_of(recorded, {**fresh, "wall": recorded["wall"]})
        return changes._replace(inputs=(), rules=())

    changes = []
    for recorded, trace in zip(record["walls"], traces, strict=True):
        changes += with_parts(recorded, wall_record(trace), in_results)
    return _Answer(traces, [wall for wall in changes if wall.moves_results])


def _recomputed(record: Record, rules: Rules) -> list[Trace]:
    shown = record["walls"]
    projects = projects_of(record, rules.systems)
    walls = [wall for each in projects for wall in subjects_from_mapping(each, rules.library)]
    walls[: len(shown)] = map(_passing_on, walls, shown)
    return evaluate_all(walls)[: len(shown)]


def _passing_on(wall: Subject, recorded: WallRecord) -> Subject:
    """The report shows the values that other walls took, even if it leaves those walls out."""
    names = [name for name in recorded.get("passed_on", ()) if name in wall.system.quantities]
    return replace(wall, passed_on=tuple(dict.fromkeys([*names, *wall.passed_on])))


def _overlooked_loads(
    walls: Sequence[WallRecord], traces: Sequence[Trace]
) -> list[tuple[Trace, Unanswered]]:
    """Loads that no check answers, and of which the report gave no warning."""
    overlooked = []
    for trace, wall in zip(traces, walls, strict=True):
        warned_of = wall.get("unanswered", ())
        for unanswered in trace.unanswered:
            if any(load.name not in warned_of for load in unanswered.loads):
                overlooked.append((trace, unanswered))
    return overlooked


def _falls_by_default(trace: Trace) -> bool:
    """A record spells its checks out. If they are the defaults, the wall's loads may add more."""
    wall = trace.wall
    if trace.status != "pass" or set(wall.checks) != set(wall.system.default_checks):
        return False
    linked = [other.wall for other in trace.evaluator.others.values()]
    return bool(evaluate(replace(wall, chosen_checks=None), linked).status != "pass")


def _packs(record: Record, given: Sequence[Path], folder: Path) -> tuple[list[Path], list[str]]:
    """The packs to load, and the names of those not found. A pack may have been renamed."""
    named = record["packs"]
    found = list(given)
    missing: list[str] = []
    if len(given) >= len(named):
        return found, missing
    given_names = {pack.resolve().name for pack in given}
    for name in named:
        if PureWindowsPath(name).name in given_names:
            continue
        beside = _at_its_path(folder, name) if record["format"] == 1 else _by_its_name(folder, name)
        if beside and any((beside / section).is_dir() for section in SECTIONS):
            found.append(beside)
        else:
            missing.append(name)
    return found, missing


def _at_its_path(folder: Path, name: str) -> Path | None:
    """A report is someone else's file, so it may not send us to a network share."""
    return None if name.startswith(("\\\\", "//")) else relative_to(folder, name)


def _by_its_name(folder: Path, name: str) -> Path | None:
    """The report's own folder, or one that stands in it. The path itself is not followed."""
    if PureWindowsPath(name) == PureWindowsPath():
        return folder
    last_part = PureWindowsPath(name).name
    return next((entry for entry in folder.glob("*") if entry.name == last_part), None)


def _edits(path: Path, issued: Issued, traces: Sequence[Trace], write: ReportWriter) -> list[str]:
    """Short passages in which the report differs from the same report made today."""
    settings = issued.record["report"]
    options = Options(
        issued.record["project"],
        units=settings["units"],
        paper=settings["paper"],
        detail=settings["detail"],
    )
    fresh = write(path, traces, options)
    today = read_issued(path, fresh).text().split()
    shown = issued.text().split()
    edits = []
    differences = difflib.SequenceMatcher(None, today, shown).get_opcodes()
    for kind, today_start, today_end, shown_start, shown_end in differences:
        words = max(today_end - today_start, shown_end - shown_start)
        if kind == "equal" or words > _MOST_WORDS:
            continue
        lead_start = max(shown_start - _MOST_WORDS, 0)
        lead = " ".join(shown[lead_start:shown_start])
        edited = " ".join(shown[shown_start:shown_end])
        expected = " ".join(today[today_start:today_end])
        edits.append(f'After "{lead}" it shows "{edited}"; made today it would show "{expected}".')
    return edits[:_MOST_EDITS]
