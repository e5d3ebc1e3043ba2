"""wallcalc test"""

from argparse import Namespace

from wallcalc._authoring.validation import misses_in_words, moves_in_words, validation_of
from wallcalc._base.templates import render
from wallcalc._cli.lint import survey_asked_for


def run(arguments: Namespace) -> int:
    survey = survey_asked_for(arguments)
    runs = survey.runs_or_raise()
    misses = [miss for example_run in runs for miss in misses_in_words(example_run)]
    for miss in misses:
        print(miss)
    built_in_runs = list(survey.built_in_runs())
    for line in moves_in_words(built_in_runs):
        print(line)
    hunts = list(survey.hunts())
    building_hunts = list(survey.building_hunts())
    found = [reversal.fault for hunt in hunts for reversal in hunt.reversals]
    found += [breach for hunt in building_hunts for breach in hunt.breaches]
    for fault in found:
        print(fault, end="\n\n")
    groups = validation_of(runs, survey.linker.contents)
    text = render(
        "terminal/test.txt.j2",
        groups=groups,
        hunts=hunts,
        building_hunts=building_hunts,
        verbose=arguments.verbose,
    )
    print(text, end="")
    passed = sum(len(example_run.findings) for example_run in runs) - len(misses)
    failed = len(misses) + len(found)
    none = "The pack has no example of its own." if built_in_runs else "There is no example to run."
    print(f"{passed} passed, {failed} failed" if runs or failed else none)
    return 1 if failed else 0
