"""Puts verdicts into words, and counts them."""

import math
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

_BAR_END = 1.25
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


def verdict_in_words(status: str, *, fails: bool, not_designed: int = 0) -> str:
    words = FAILS_AND_UNDECIDED if fails and status == "undecided" else VERDICTS[status]
    return f"{words}, with {counted(not_designed, 'part')} not designed" if not_designed else words


def bar_of(utilisation: float) -> float:
    return 0 if math.isnan(utilisation) else round(min(utilisation / _BAR_END, 1), 3)
