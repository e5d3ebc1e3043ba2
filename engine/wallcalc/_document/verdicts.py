"""Puts verdicts into words, and counts them."""

from collections import Counter

from wallcalc._base.faults import counted

VERDICTS = {
    "undecided": "CANNOT BE DECIDED",
    "fail": "FAIL",
    "pass": "PASS",
    "no_verdict": "NO VERDICT",
}
"""Worst first."""
FAILS_AND_UNDECIDED = "FAIL, PARTLY UNDECIDED"

_TALLIES = {
    "undecided": "undecided",
    "fail": "failing",
    "pass": "passing",
    "no_verdict": "unchecked",
}


def tally(counts: Counter[str]) -> str:
    parts = ", ".join(
        f"{counts[status]} {word}" for status, word in _TALLIES.items() if counts[status]
    )
    return f"{counted(counts.total(), 'wall')}: {parts}"


def verdict_in_words(status: str, *, fails: bool) -> str:
    return FAILS_AND_UNDECIDED if fails and status == "undecided" else VERDICTS[status]
