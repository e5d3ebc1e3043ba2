"""Compares the records of two calculations, wall by wall."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from wallcalc._audit.fingerprints import fingerprint_of
from wallcalc._audit.lists import TypedCell, typed_cells, values_by_item
from wallcalc._audit.record import RecordedCheck, RecordedOverride, RecordedValue, WallRecord
from wallcalc._base.faults import ReadError
from wallcalc._document.verdicts import VERDICTS
from wallcalc._model.data import Typed
from wallcalc._model.subjects import typed_in_words
from wallcalc._units.comparing import TOLERANCE
from wallcalc._units.display import DIGITS, show, show_utilisation
from wallcalc._units.spelling import read_unit
from wallcalc._units.typed import read_quantity

_MOST_DIGITS = 12
_MOST_ITEMS = 6
_SPECK = 1e-13
"""Beside the greatest value of its list. Machines differ in what rounding leaves of a zero."""
_NOT_GIVEN = TypedCell("not given", None)


class Changes(NamedTuple):
    """What differs for one wall, in words. `verdict` is empty unless it flips.

    Of its `checks`, the `flipped_checks` have another result, and one is now the most utilised.
    """

    name: str
    inputs: Sequence[str] = ()
    rules: Sequence[str] = ()
    values: Sequence[str] = ()
    checks: Sequence[str] = ()
    verdict: str = ""
    flipped_checks: Sequence[str] = ()
    greatest_check: str = ""
    is_wall: bool = True

    @property
    def moves_results(self) -> bool:
        return bool(self.values or self.checks or self.verdict)


def changes_between(
    old: Sequence[WallRecord], new: Sequence[WallRecord], *, with_remarks: bool = False
) -> list[Changes]:
    """Walls are paired by name, unless there is only one on each side.

    `with_remarks` adds to the inputs whatever else was written for a wall, such as its note.
    """

    def compared(before: WallRecord, after: WallRecord) -> Changes:
        changes = changes_of(before, after)
        remarks = changed_entries(_remarks(before), _remarks(after)) if with_remarks else []
        return changes._replace(inputs=[*changes.inputs, *remarks])

    if len(old) == len(new) == 1:
        return _without_unchanged(with_parts(old[0], new[0], compared))
    before, after = _by_name(old), _by_name(new)
    changes = []
    for key in {**before, **after}:
        name, _ = key
        if key in before and key in after:
            changes += with_parts(before[key], after[key], compared)
        elif key in before:
            changes.append(Changes(name, verdict=f"wall removed ({_verdict(before[key])})"))
        else:
            changes.append(Changes(name, verdict=f"wall added ({_verdict(after[key])})"))
    return _without_unchanged(changes)


def with_parts(
    old: WallRecord, new: WallRecord, compared: Callable[[WallRecord, WallRecord], Changes]
) -> list[Changes]:
    """The changes of a wall, and then those of its parts, which are paired by their places."""
    before, after = ({part["place"]: part for part in wall.get("parts", ())} for wall in (old, new))
    changes = [compared(old, new)]
    for place, part in (before | after).items():
        if place in before and place in after:
            of_part = compared(before[place], after[place])
        else:
            how = "added" if place in after else "removed"
            of_part = Changes(part["wall"]["name"], verdict=f"part {how} ({_verdict(part)})")
        changes.append(of_part._replace(is_wall=False))
    return changes


def changed_entries(old: Mapping[str, Any], new: Mapping[str, Any], lead: str = "") -> list[str]:
    """A line for each text or list that differs. A map is compared entry by entry."""
    lines = []
    for key in {**old, **new}:
        before, after = old.get(key) or None, new.get(key) or None
        if isinstance(before or after, Mapping):
            lines += changed_entries(before or {}, after or {}, f"{lead}{key}, ")
        elif before != after:
            lines.append(f"{lead}{key}: {_as_written(before)} -> {_as_written(after)}")
    return lines


def _as_written(typed: Typed) -> str:
    if isinstance(typed, str):
        return f'"{" ".join(typed.split())}"'
    return "none" if typed is None else typed_in_words(typed)


def _remarks(wall: WallRecord) -> dict[str, Any]:
    """A change in the checks chosen shows among the checks."""
    compared_apart = ("system", "checks", "inputs", "overrides", "carried_by")
    return {key: value for key, value in wall["wall"].items() if key not in compared_apart}


def _by_name(walls: Sequence[WallRecord]) -> dict[tuple[str, int], WallRecord]:
    """A schedule may repeat a name, so each is counted."""
    named: dict[tuple[str, int], WallRecord] = {}
    counts: dict[str, int] = {}
    for wall in walls:
        name = wall["wall"]["name"]
        counts[name] = counts.get(name, 0) + 1
        named[name, counts[name]] = wall
    return named


def _without_unchanged(changes: list[Changes]) -> list[Changes]:
    """A material is recorded with every wall that is made of it, and is listed once."""
    changed = [wall for wall in changes if wall.inputs or wall.rules or wall.moves_results]
    return list({id(wall) if wall.is_wall else repr(wall): wall for wall in changed}.values())


def changes_of(old: WallRecord, new: WallRecord) -> Changes:
    moved = _moved_values(old, new)
    inputs = list(_inputs(old, new))
    listed_as_inputs: set[str] = set()
    if inputs:
        for wall in (old["wall"], new["wall"]):
            # What a link brings can move while the link itself reads the same.
            typed = [name for name, text in wall["inputs"].items() if not isinstance(text, Mapping)]
            listed_as_inputs.update(typed, wall["overrides"])
    checks = _moved_checks(old["checks"], new["checks"])
    flipped = [name for name in checks if _status(old, name) != _status(new, name)]
    greatest = max(checks, key=lambda name: _utilisation(new, name), default="")
    return Changes(
        name=new["wall"]["name"],
        inputs=inputs,
        rules=list(_rules(old, new, same_inputs=not inputs)),
        values=[f"{name}: {text}" for name, text in moved.items() if name not in listed_as_inputs],
        checks=list(checks.values()),
        verdict="" if old["status"] == new["status"] else f"{_verdict(old)} -> {_verdict(new)}",
        flipped_checks=[checks[name] for name in flipped],
        greatest_check=checks.get(greatest, ""),
    )


def _moved_values(old: WallRecord, new: WallRecord) -> dict[str, str]:
    moved = {}
    for name, before in old["values"].items():
        after = new["values"].get(name)
        if after is None:
            continue
        if name in old.get("condensed", ()) or name in new.get("condensed", ()):
            if not _same(_fingerprint(old, name), _fingerprint(new, name)):
                moved[name] = "some of its many values differ"
        elif not _same(before[0], after[0]):
            moved[name] = _moved_items(old, new, name) or _from_to(before, after)
    return moved


def _fingerprint(wall: WallRecord, name: str) -> object:
    value, _ = wall["values"][name]
    return value if name in wall.get("condensed", ()) else fingerprint_of(value)


def _moved_items(old: WallRecord, new: WallRecord, name: str) -> str:
    """Empty unless the value runs over lists on both sides."""
    before = values_by_item(old, name)
    after = values_by_item(new, name)
    if not before or not after:
        return ""
    _, old_unit = old["values"][name]
    _, new_unit = new["values"][name]
    moved = [item for item in before | after if not _same(before.get(item), after.get(item))]
    texts = [
        f"({item}) {_from_to((before.get(item), old_unit), (after.get(item), new_unit))}"
        for item in moved[:_MOST_ITEMS]
    ]
    if len(moved) > _MOST_ITEMS:
        texts.append(f"and {len(moved) - _MOST_ITEMS} more")
    return "; ".join(texts) or "the same values, in another order"


def _inputs(old: WallRecord, new: WallRecord) -> Iterator[str]:
    old_wall = old["wall"]
    new_wall = new["wall"]
    if old_wall["system"] != new_wall["system"]:
        yield f"system: {old_wall['system']} -> {new_wall['system']}"
    old_cells = typed_cells(old, new)
    new_cells = typed_cells(new, old)
    for name in old_cells | new_cells:
        old_cell = old_cells.get(name, _NOT_GIVEN)
        new_cell = new_cells.get(name, _NOT_GIVEN)
        # 0.2 m for 200 mm is no change, and nor is a default that is spelt out.
        old_value = _value_of(old, name, old_cell)
        same_value = old_value is not None and _same(old_value, _value_of(new, name, new_cell))
        if not same_value:
            yield from _changed_texts(name, old_cell.text, new_cell.text)
    for name in {**old_wall["overrides"], **new_wall["overrides"]}:
        before = _override(old_wall["overrides"].get(name))
        after = _override(new_wall["overrides"].get(name))
        if before != after:
            yield f"override of {name}: {before} -> {after}"
    carriers = old_wall.get("carried_by", {}), new_wall.get("carried_by", {})
    yield from changed_entries(*carriers, "carried_by, ")


def _changed_texts(name: str, old: Typed, new: Typed) -> Iterator[str]:
    """Of an outline that keeps its number of corners, only those that have moved."""
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        if all(isinstance(point, list) for point in (*old, *new)):
            for number, (before, after) in enumerate(zip(old, new, strict=True), 1):
                yield from _changed_texts(f"{name}, corner {number}", before, after)
            return
        if all(map(_same_quantity, old, new)):
            return
    if not _same_quantity(old, new):
        yield f"{name}: {typed_in_words(old)} -> {typed_in_words(new)}"


def _same_quantity(old: Typed, new: Typed) -> bool:
    """For a text that has no value of its own in the record, such as half of a point."""
    if old != new and isinstance(old, str) and isinstance(new, str):
        with suppress(ReadError):
            before = read_quantity(old, None)
            return bool(before.unit.terms) and _same(before.si, read_quantity(new, before.unit).si)
    return old == new


def _value_of(wall: WallRecord, name: str, cell: TypedCell) -> object:
    return wall["values"][name][0] if name in wall["values"] else cell.value


def _override(override: RecordedOverride | None) -> str:
    if override is None:
        return "none"
    value = typed_in_words(override["value"])
    return f"{value} ({override['reason']})" if override["reason"] else value


def _rules(old: WallRecord, new: WallRecord, *, same_inputs: bool) -> Iterator[str]:
    """Other inputs or checks bring other rules into use, which is no change in the rules."""
    if old["wall"]["system"] != new["wall"]["system"]:
        return  # Another system has other rules, whatever they are called.
    same_checks = old["wall"]["checks"] == new["wall"]["checks"]
    same_find = old["wall"]["find"] == new["wall"]["find"]
    same_question = same_inputs and same_checks and same_find
    sections = (
        ("rule", old["rules"], new["rules"]),
        ("check", old["check_rules"], new["check_rules"]),
        ("clause", old["clauses"], new["clauses"]),
    )
    for noun, old_hashes, new_hashes in sections:
        for name in {**old_hashes, **new_hashes}:
            before = old_hashes.get(name)
            after = new_hashes.get(name)
            if before and after and before != after:
                yield f"{noun} {name} has changed"
            elif same_question and before != after:
                yield f"{noun} {name} is {'now' if after else 'no longer'} used"


def _moved_checks(
    old: Mapping[str, RecordedCheck], new: Mapping[str, RecordedCheck]
) -> dict[str, str]:
    moved = {}
    for name in {**old, **new}:
        before = old.get(name)
        after = new.get(name)
        if not _same_outcome(before, after):
            moved[name] = f"{name}: {_outcome(before)} -> {_outcome(after)}"
    return moved


def _status(wall: WallRecord, check: str) -> str:
    return wall["checks"][check]["status"] if check in wall["checks"] else ""


def _utilisation(wall: WallRecord, check: str) -> float:
    """A record holds no infinity, so a failure with no figure is taken as the greatest."""
    ratio = wall["checks"][check]["utilisation"] if check in wall["checks"] else None
    if ratio is None:
        return math.inf if _status(wall, check) == "fail" else -math.inf
    return ratio


def _same_outcome(old: RecordedCheck | None, new: RecordedCheck | None) -> bool:
    if not old or not new:
        return False
    same_item = "at" not in old or "at" not in new or old["at"] == new["at"]
    same_status = old["status"] == new["status"]
    return same_item and same_status and _same(old["utilisation"], new["utilisation"])


def _outcome(check: RecordedCheck | None) -> str:
    if check is None:
        return "not made"
    ratio = check["utilisation"]
    text = _verdict(check) if ratio is None else f"{show_utilisation(ratio)} {_verdict(check)}"
    return f"{text} ({', '.join(check['at'].values())})" if "at" in check else text


def _verdict(item: WallRecord | RecordedCheck) -> str:
    return VERDICTS.get(item["status"], str(item["status"]))


def _same(old: object, new: object, speck: float = 0) -> bool:
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        sizes = (abs(each) for each in old if isinstance(each, float) and math.isfinite(each))
        speck = _SPECK * max(sizes, default=0)
        return len(old) == len(new) and all(
            _same(*pair, speck) for pair in zip(old, new, strict=True)
        )
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=speck)
    return old == new


def _from_to(old: RecordedValue, new: RecordedValue) -> str:
    """Both values, with digits enough to tell them apart."""
    for digits in range(DIGITS, _MOST_DIGITS):
        before, after = (_shown(value, unit, digits) for value, unit in (old, new))
        if before != after:
            break
    return f"{before} -> {after}"


def _shown(value: object, unit: str, digits: int) -> str:
    if value is None:
        return "no value"
    if isinstance(value, list | tuple):
        return typed_in_words([_shown(item, unit, digits) for item in value])
    return show(value, read_unit(unit), digits) if isinstance(value, float) else str(value)
