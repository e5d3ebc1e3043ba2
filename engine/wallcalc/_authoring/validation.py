"""Sums up the runs of the examples, source by source, and words their misses."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from wallcalc._authoring.examples import Run
from wallcalc._document.options import Options
from wallcalc._evaluate.walls import evaluate
from wallcalc._library.contents import Contents
from wallcalc._writers.text import text_report


class SourceResults(NamedTuple):
    """The examples of one source. `counts` holds each standing, and "missed"."""

    source: str
    label: str
    runs: list[Run]
    counts: Counter[str]


def validation_of(runs: Sequence[Run], contents: Contents) -> list[SourceResults]:
    sources = sorted({run.example.source for run in runs if run.example.source})
    if any(not run.example.source for run in runs):
        sources.append("")  # Examples worked for the pack itself come last.
    results = []
    for source in sources:
        own_runs = [run for run in runs if run.example.source == source]
        label = _label(source, contents)
        results.append(SourceResults(source, label, own_runs, counts_of(own_runs)))
    return results


def counts_of(runs: Sequence[Run]) -> Counter[str]:
    findings = [finding for run in runs for finding in run.findings]
    return Counter("missed" if finding.miss else finding.standing for finding in findings)


def _label(source: str, contents: Contents) -> str:
    clauses = list(contents.clauses(source).values())
    if clauses:
        return clauses[0].clause.source.short
    return source or "Worked separately"


def misses_in_words(run: Run) -> Iterator[str]:
    """Each miss, followed by the steps that led to it."""
    wall = run.example.wall
    for finding in run.findings:
        if finding.miss:
            find = tuple(name for name in wall.find if name == finding.name)
            checks = tuple(name for name in wall.checks if name == finding.name)
            trace = evaluate(replace(wall, find=find, chosen_checks=checks))
            steps = text_report([trace], Options({}), "terminal/steps.txt.j2")
            yield f"{finding.place}: {finding.name}: {finding.miss} ({run.example.title})\n{steps}"


def moves_in_words(runs: Sequence[Run]) -> Iterator[str]:
    """What a pack does to the built-in examples: each number that moves, then their count."""
    for run in runs:
        if moved := [finding for finding in run.findings if finding.miss]:
            yield f"{run.example.wall.system.name}: {run.example.title}"
        for finding in moved:
            if finding.standing in ("reproduced", "erratum"):
                before = finding.right or finding.printed
                yield f"  {finding.name}: {before} becomes {finding.computed}"
            else:
                yield f"  {finding.name}: {finding.miss}"
    counts = counts_of(runs)
    if runs:
        total = counts.total()
        yield f"The pack moves {counts['missed']} of {total} results in the built-in examples.\n"
