"""Runs the worked examples of the rule files."""

import math
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from wallcalc._base.faults import Faults, Place, ReadError, counted, suggest
from wallcalc._evaluate.faults import fault_of
from wallcalc._evaluate.items import by_item
from wallcalc._evaluate.trace import STATUSES, Trace
from wallcalc._evaluate.walls import evaluate
from wallcalc._library.library import Library
from wallcalc._library.linker import Linker
from wallcalc._library.pack import is_built_in
from wallcalc._library.values import read_value
from wallcalc._model.data import Nested
from wallcalc._model.subjects import Subject, Wall
from wallcalc._model.system import System
from wallcalc._project.links import with_links_checked
from wallcalc._project.part_types import read_part_types, with_types_as_choices
from wallcalc._project.parts import with_parts
from wallcalc._project.wall_format import PARTS, WALL
from wallcalc._project.walls import subject_of
from wallcalc._units.comparing import TOLERANCE
from wallcalc._units.display import figure, with_unit
from wallcalc._units.typed import read_quantity
from wallcalc._units.unit import NO_UNIT, Unit
from wallcalc._yaml.nodes import Pairs, from_python

Standing = Literal["reproduced", "erratum", "not reproduced", "refused", "cautioned"]
Expected = str | list["Expected"] | None
"""A value as an example writes it."""

_DIGITS = 5


class Example(NamedTuple):
    """`source` is empty for an example that was worked for the pack itself."""

    title: str
    source: str
    at: str
    wall: Subject
    record: Pairs


class Finding(NamedTuple):
    """One number of an example. `miss` says what is wrong, and is empty if nothing is."""

    standing: Standing
    name: str
    printed: str
    computed: str
    place: Place
    miss: str = ""
    right: str = ""
    reason: str = ""


class Measured(NamedTuple):
    """`ratio` is the prediction over the test result, which is `si`, and was written in `unit`.

    A demand, such as a deflection, is unsafe if it is predicted too low. A strength is the reverse.
    """

    name: str
    predicted: str
    measured: str
    ratio: float
    note: str
    si: float
    unit: Unit
    is_demand: bool

    @property
    def is_unsafe(self) -> bool:
        """Judged to the two decimals that are printed."""
        ratio = round(self.ratio, 2)
        return ratio < 1 if self.is_demand else ratio > 1


class Run(NamedTuple):
    example: Example
    trace: Trace
    findings: list[Finding]
    measured: list[Measured]


class _Comparison(NamedTuple):
    """`computed` is in words, and in the unit of the expected value."""

    computed: str
    agrees: bool
    ratio: float = math.nan


def read_examples(library: Library, linker: Linker, system: System) -> list[Example]:
    """Those that can be read. The faults of the others go to `linker.faults`."""
    contents = linker.contents
    examples = []
    for file in linker.files[system.name]:
        # A built-in example may give an input that a pack has replaced with a rule.
        faults = Faults() if contents.has_packs and is_built_in(file.place) else contents.faults
        for record in file.listed("examples"):
            faults_before = len(faults)
            source = record.text("source")
            if source and source not in contents.source_names():
                remedy = suggest(source, contents.source_names())
                faults.add(record.at("source"), "source", f'"{source}" is no source.', remedy)
            wall = _wall_of(record, system, library, faults)
            for link in wall.links:
                cause = f"It takes a value from {link.wall}, but an example is one wall alone."
                faults.add(record.at("inputs"), "inputs", cause, "Give the value itself.")
            if len(faults) == faults_before:
                title = record.text("title")
                examples.append(Example(title, source, record.text("at"), wall, record))
    return examples


def _wall_of(record: Pairs, system: System, library: Library, faults: Faults) -> Subject:
    nothing = Pairs(record.place)
    written = PARTS.schema.check(record.pairs("parts"), record.at("parts"), "parts", faults)
    types = read_part_types(written or nothing, library, faults)
    system = with_types_as_choices(system, types)
    wall = subject_of(Wall, _as_wall(record, system, faults), system, faults)
    if not types:
        return wall
    return with_links_checked([with_parts(wall, types, nothing, faults)], faults)[0]


def _names_tested(record: Pairs) -> Iterator[tuple[str, Place]]:
    for key in ("expect", "refused", "governs"):
        for name, _, place in record.pairs(key).placed():
            yield name, place
    for key in ("errata", "not_reproduced", "measured"):
        for item in record.listed(key):
            if "of" in item:
                yield item["of"], item.place


def _as_wall(record: Pairs, system: System, faults: Faults) -> Pairs:
    """The example as a wall file that asks for just the values and checks that it tests."""
    tested = list(_names_tested(record))
    find = []
    checks = []
    for name, place in tested:
        if name in system.quantities and not system.quantities[name].slot:
            find.append(name)
        elif name in system.checks:
            checks.append(name)
        else:
            remedy = suggest(name, [*system.quantities, *system.checks], "Name a rule or a check.")
            faults.add(place, name, f"{system.name} has no value or check of this name.", remedy)
    if not tested and not record.listed("not_reproduced"):
        faults.add(record.place, "examples", "This example expects nothing.", 'Add "expect".')
    keys = {"name": record.text("title"), "system": system.name, "checks": checks, "find": find}
    wall = from_python(keys, record.place)
    for key in ("inputs", "overrides"):
        wall.add(key, record.get(key), record.at(key))
    return WALL.check(wall, record.place, "", faults) or Pairs(record.place)


def run_example(example: Example, faults: Faults) -> Run:
    """A number that cannot be read is a fault of the file; one that is not met is a miss."""
    trace = evaluate(example.wall)
    record = example.record
    findings = []
    for name, expected, place in record.pairs("expect").placed():
        with faults.at(place, name):
            within = record.pairs("within").text(name)
            findings.append(_expectation(trace, name, expected, place, within))
    for name, _, place in record.pairs("within").placed():
        if name not in record.pairs("expect"):
            faults.add(place, name, "Nothing is expected of this.", 'Add it under "expect".')
    for name, items, place in record.pairs("governs").placed():
        with faults.at(place, name):
            findings.append(_governing_item(trace, name, items or {}, place))
    for item in record.listed("errata"):
        with faults.at(item.place, item["of"]):
            findings.append(_erratum(trace, item))
    for item in record.listed("not_reproduced"):
        with faults.at(item.place, item["what"]):
            findings.append(_not_reproduced(trace, item))
    for name, words, place in record.pairs("refused").placed():
        findings.append(_refusal(trace, name, words, place))
    for words, place in record.listed("cautions").placed():
        findings.append(_caution(trace, words, place))
    measured = []
    for item in record.listed("measured"):
        with faults.at(item.place, item["of"]):
            measured.append(_against_test(trace, item))
    return Run(example, trace, findings, measured)


def _expectation(trace: Trace, name: str, expected: Expected, place: Place, within: str) -> Finding:
    comparison = _compare(trace, name, expected, within)
    printed = _as_text(expected)
    if within:
        printed += f" (within {within})"
    miss = "" if comparison.agrees else f"Wanted {printed}, got {comparison.computed}."
    return Finding("reproduced", name, printed, comparison.computed, place, miss)


def _governing_item(trace: Trace, name: str, items: Mapping[str, str], place: Place) -> Finding:
    outcome = trace.outcomes.get(name)
    if outcome is None or not outcome.check.lists:
        raise ReadError("This is not a check that runs over a list.", "Name one that does.")
    lists = outcome.check.lists
    if not items or any(list_name not in lists for list_name in items):
        raise ReadError(f"It runs over {' and '.join(lists)}.", "Write {LIST: ITEM}.")
    has_verdict = trace.status_of(outcome) in ("pass", "fail")
    governing = trace.governing_items(outcome) if has_verdict else {}
    found = [governing.get(list_name, "no item") for list_name in items]
    printed = ", ".join(map(str, items.values()))
    computed = ", ".join(found)
    agrees = found == list(items.values())
    miss = "" if agrees else f"Wanted it to govern at {printed}, got {computed}."
    return Finding("reproduced", f"{name} governs at", printed, computed, place, miss)


def _erratum(trace: Trace, item: Pairs) -> Finding:
    name = item["of"]
    printed = _as_text(item["printed"])
    right = _as_text(item["right"])
    comparison = _compare(trace, name, item["right"])
    computed = comparison.computed
    miss = "" if comparison.agrees else f"Wanted {right}, got {computed}."
    if _compare(trace, name, item["printed"]).agrees:
        miss = f"The printed {printed} is met by {computed}, so it is no erratum."
    return Finding("erratum", name, printed, computed, item.place, miss, right, item["reason"])


def _not_reproduced(trace: Trace, item: Pairs) -> Finding:
    computed = ""
    miss = ""
    if "of" in item:
        comparison = _compare(trace, item["of"], item["printed"])
        computed = comparison.computed
        if comparison.agrees:
            miss = f"It is reproduced after all, as {computed}."
        else:
            miss = _why_undecided(trace, item["of"])
    printed = _as_text(item["printed"])
    return Finding(
        "not reproduced", item["what"], printed, computed, item.place, miss, reason=item["reason"]
    )


def _refusal(trace: Trace, name: str, words: str, place: Place) -> Finding:
    refusal = _why_undecided(trace, name)
    if refusal and (words or "").lower() in refusal.lower():
        miss = ""
    else:
        miss = f'Wanted a refusal that says "{words}", got: {refusal or "a value."}'
    return Finding("refused", name, words, refusal, place, miss)


def _caution(trace: Trace, words: str, place: Place) -> Finding:
    cautions = " ".join(trace.cautions)
    if words.lower() in cautions.lower():
        miss = ""
    else:
        miss = f'Wanted a caution that says "{words}", got: {cautions or "none."}'
    return Finding("cautioned", "cautions", words, "", place, miss)


def _against_test(trace: Trace, item: Pairs) -> Measured:
    name = item["of"]
    step = trace.steps.get(name)
    is_single_number = step is None or (step.quantity.kind == "number" and not step.quantity.lists)
    why_undecided = _why_undecided(trace, name)
    if why_undecided or not is_single_number:
        raise ReadError(f"There is no single number to compare. {why_undecided}".strip())
    comparison = _compare_number(trace, name, _numbers(trace, name)[0], item["value"])
    result = read_quantity(item["value"], step.quantity.unit if step else NO_UNIT)
    return Measured(
        name=name,
        predicted=comparison.computed,
        measured=item["value"],
        ratio=comparison.ratio,
        note=item.text("note"),
        si=result.si,
        unit=result.unit,
        # What is compared for a check is its utilisation.
        is_demand=item.get("demand", step is None),
    )


def _as_text(expected: Expected) -> str:
    if not isinstance(expected, list):
        return str(expected)
    parts = [f"[{_as_text(part)}]" if isinstance(part, list) else str(part) for part in expected]
    return ", ".join(parts)


def _why_undecided(trace: Trace, name: str) -> str:
    """Empty if the rule or check has a value."""
    step_or_outcome = trace.steps.get(name) or trace.outcomes.get(name)
    if step_or_outcome is None:
        return ""
    return " ".join(fault_of(trace, reason, 0).message for reason in step_or_outcome.undecided)


def _compare(trace: Trace, name: str, expected: Expected, within: str = "") -> _Comparison:
    if expected is None:
        raise ReadError("No value is written.", "Write the value that is expected.")
    if why_undecided := _why_undecided(trace, name):
        return _Comparison(f"no value ({why_undecided})", agrees=False)
    step = trace.steps.get(name)
    if step is None and expected in STATUSES.tolist():
        status = str(trace.status_of(trace.outcomes[name]))
        return _Comparison(status, agrees=status == expected)
    if step and step.quantity.lists and not step.quantity.is_list:
        return _compare_items(trace, name, step.datum(), expected, within)
    if step and step.quantity.kind != "number":
        agrees = step.datum() == read_value(step.quantity, expected)
        return _Comparison(str(step.datum()), agrees)
    texts = expected if isinstance(expected, list) else [expected]
    numbers = _numbers(trace, name)
    comparisons = [
        _compare_number(trace, name, number, str(text), within)
        for number, text in zip(numbers, texts, strict=False)
    ]
    computed = ", ".join(comparison.computed for comparison in comparisons)
    if len(numbers) > len(texts):
        computed += ", ..."
    all_agree = all(comparison.agrees for comparison in comparisons)
    return _Comparison(computed, agrees=all_agree and len(texts) == len(numbers))


def _compare_items(
    trace: Trace, name: str, value: Nested, expected: Expected, within: str
) -> _Comparison:
    """Item by item, with one list within another for a value that runs over two."""
    if not isinstance(value, tuple):
        quantity = trace.steps[name].quantity
        if value is None or expected is None or isinstance(expected, list):
            return _Comparison("no value" if value is None else "one value", agrees=False)
        if isinstance(value, float):
            return _compare_number(trace, name, value, expected, within)
        return _Comparison(str(value), agrees=value == read_value(quantity, expected))
    parts = expected if isinstance(expected, list) else [expected]
    if len(parts) != len(value):
        return _Comparison(counted(len(value), "item"), agrees=False)
    comparisons = [
        _compare_items(trace, name, item, part, within)
        for item, part in zip(value, parts, strict=True)
    ]
    is_nested = any(isinstance(part, tuple) for part in value)
    texts = [f"[{each.computed}]" if is_nested else each.computed for each in comparisons]
    return _Comparison(", ".join(texts), agrees=all(each.agrees for each in comparisons))


def _numbers(trace: Trace, name: str) -> list[float]:
    """The value of a rule, or the items of its list, or the utilisation of a check."""
    step = trace.steps.get(name)
    value = trace.outcomes[name].utilisation if step is None else step.value
    if step and step.quantity.lists:
        value = by_item(value, step.quantity.lists.values())
    return [float(number) for number in value.ravel()]


def _compare_number(trace: Trace, name: str, si: float, text: str, within: str = "") -> _Comparison:
    """A value holds to the digits written, within half of the last one, unless `within` is set."""
    step = trace.steps.get(name)
    expected = read_quantity(text, step.quantity.unit if step else NO_UNIT)
    number = expected.unit.from_si(si)
    margin = _margin(within, expected.unit) if within else expected.last_digit / 2
    allowance = margin + TOLERANCE * abs(expected.number)
    digits_written = sum(character.isdigit() for character in text)
    return _Comparison(
        computed=with_unit(figure(number, max(_DIGITS, digits_written)), expected.unit),
        agrees=abs(number - expected.number) <= allowance,
        ratio=number / expected.number if expected.number else math.nan,
    )


def _margin(within: str, unit: Unit) -> float:
    """As a number of `unit`. It is a difference, so a temperature's zero plays no part."""
    margin = read_quantity(within, unit)
    if margin.number <= 0:
        raise ReadError(f'"within" is {within}.', "Write a margin above zero.")
    return float(unit.from_si(margin.si) - unit.from_si(margin.unit.to_si(0.0)))
